import { cutsOn } from "./consist.ts";
import { courseOf, emptyHistory, type History, rangeOf, record } from "./history.ts";
import { area, type InfluenceLine, ordinate, reachOf } from "./influence-line.ts";
import { type Heading, loadingOf, type Placement, type Train, trainOf, trainsOn, type Vehicle } from "./vehicle.ts";

export interface Extreme {
  readonly value: number;
  /** None if the vehicle gives no effect of this sign, and the value is zero. */
  readonly placement: Placement | undefined;
}

export interface Extremes {
  readonly max: Extreme;
  readonly min: Extreme;
}

const NONE: Extreme = { value: 0, placement: undefined };
export const NO_EXTREMES: Extremes = { max: NONE, min: NONE };

/** An effect under this fraction of the greatest is roundoff. It also settles ties, in favor of the shorter train. */
const NOISE = 1e-10;
/** Cars are coupled until they cover every piece of a line that reaches this fraction of its greatest ordinate. */
const LEAST_ORDINATE = 1e-3;

const history = emptyHistory();

/** The extremes so far, widened by one crossing's history. With a `sign` of -1, the history is of the effect's negative. */
export function widened(
  known: Extremes,
  crossing: History,
  train: Train,
  heading: Heading,
  sign: 1 | -1 = 1,
): Extremes {
  if (crossing.count === 0) return known;
  const range = rangeOf(crossing);
  const noise = NOISE * Math.max(range.max, -range.min);
  const high = sign === 1 ? range.max : -range.min;
  const low = sign === 1 ? range.min : -range.max;
  const highAt = sign === 1 ? range.maxAt : range.minAt;
  const lowAt = sign === 1 ? range.minAt : range.maxAt;
  const isHigher = high > known.max.value + noise;
  const isLower = low < known.min.value - noise;
  if (!isHigher && !isLower) return known;
  return {
    max: isHigher ? { value: high, placement: { train, heading, front: heading * highAt } } : known.max,
    min: isLower ? { value: low, placement: { train, heading, front: heading * lowAt } } : known.min,
  };
}

/** The exact greatest and least effect of a vehicle, in both directions of travel and in any number that it couples. */
export function extremes(line: InfluenceLine, vehicle: Vehicle): Extremes {
  let found = NO_EXTREMES;
  const trains = trainsFor([line], vehicle);
  for (const heading of trains[0]!.headings) {
    const course = courseOf(line, heading);
    for (const train of trains) {
      record(course, train, history);
      found = widened(found, history, train, heading);
    }
  }
  return found;
}

/** The trains to run over some lines: every number of units, or every cut of a train, up to as many as can stand where the lines matter. */
export function trainsFor(lines: readonly InfluenceLine[], vehicle: Vehicle): Train[] {
  if (!vehicle.coupling && !vehicle.consist) return [trainOf(vehicle)];
  const reach = Math.max(...lines.map((line) => reachOf(line, LEAST_ORDINATE)));
  return vehicle.consist ? cutsOn(vehicle.consist, reach) : trainsOn(vehicle, reach);
}

/** One load's part in an effect: an axle times its ordinate, or a uniform load times the area under it. */
export type Contribution =
  | { readonly type: "axle"; readonly at: number; readonly load: number; readonly influence: number }
  | {
      readonly type: "uniform";
      readonly from: number;
      readonly to: number;
      readonly load: number;
      readonly influence: number;
    };

/** The sum that a checker would make by hand, for one position of the train. */
export function contributions(line: InfluenceLine, placement: Placement): Contribution[] {
  const { points, uniform } = loadingOf(placement, line.knots[0]!, line.knots.at(-1)!);
  const parts = points.map((point): Contribution => ({ type: "axle", ...point, influence: ordinate(line, point.at) }));
  if (uniform) parts.push({ type: "uniform", ...uniform, influence: area(line, uniform.from, uniform.to) });
  return parts;
}
