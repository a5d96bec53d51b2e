import { area, type InfluenceLine } from "../../analysis/influence-line.ts";
import { positivePart } from "../../analysis/truck.ts";
import { GEOMETRY } from "../../calc/citation.ts";
import { formula } from "../../calc/formula.ts";
import { adjacentPairs, greatestBy } from "../../calc/lists.ts";
import { given, type Term } from "../../calc/term.ts";
import { choice, count, group } from "../../input/fields.ts";
import * as lrfd from "../../provisions/aashto/lrfd-distribution.ts";
import * as code from "../../provisions/aashto/lrfr.ts";
import type { Truck } from "../../provisions/vehicles/trucks.ts";
import type { Method, Segment } from "../../rating/method.ts";
import { type Evaluation, lrfrMethod } from "../../rating/methods/aashto-lrfr.ts";
import { when } from "../../report/when.ts";
import type { Circumstances } from "../common/kind.ts";
import { MOVING_LOAD, type TruckEffect, truckEffect } from "./effects.ts";
import { oneTo } from "./numbers.ts";

/* What every kind shares that is rated by LRFR. */

/** The `evaluation` of a bridge file. */
export const evaluation = group("The condition and the traffic, which set LRFR's factors.", {
  condition: choice(
    code.MEMBER_CONDITIONS,
    "The condition of the members. Good, fair and poor give condition factors of 1.00, 0.95 and 0.85, in the as-built and as-repaired ratings too. Without it, the condition is poor.",
  ).optional(),
  adtt: count(
    "The average daily truck traffic in one direction. Without it, 5,000 or more is assumed.",
    100_000,
    0,
  ).optional(),
}).default({});

/** The method for one bridge, with the agency's own factors if the project has any. */
export const lrfrFor = (written: Evaluation, { agency }: Circumstances): Method<Truck> =>
  lrfrMethod(written, agency?.lrfr);

/** The lanes that are loaded: those of the bridge file, or the code's for the roadway if that is more. */
export const loadedLanes = (lanes: number, roadway: number): number => Math.max(lanes, lrfd.designLanes(roadway));

/** What one girder's share of the live load is found from. */
export interface GirderShare {
  /** The trucks that fit abreast on the roadway. */
  readonly lanes: number;
  /** The bridge file's lanes. The table's factor for several is tried for them, even where only one truck fits. */
  readonly trafficLanes?: number;
  /** The number of girders that carry load. */
  readonly girders: number;
  readonly isExterior: boolean;
  /** None past the table's widest spacing. An exterior girder takes no less than these factors. */
  readonly tabulated: lrfd.TabulatedFactors | undefined;
  /** The most wheel lines that up to so many trucks abreast put on the girder, by the lever rule. */
  wheelLines(trucks: number): Term;
}

/** The greatest of the terms, as a printed max(…). */
function printedMax(terms: readonly Term[], symbol: string, title: string): Term {
  const [first, second] = terms;
  if (first && !second) return first;
  const named = Object.fromEntries(terms.map((term, i) => [`x_${i}`, term]));
  const expression = `max(${Object.keys(named).join(", ")})`;
  return formula({ title, symbol, expression, measure: "number", clause: lrfd.DISTRIBUTION })(named);
}

/** The lanes on each of so many girders, if they share the trucks equally. */
export function equalShareAmong(girders: number): (trucks: number) => Term {
  const N_g = given("N_g", "Girders that carry load", girders, "number", GEOMETRY);
  return (trucks) =>
    lrfd.equalLaneShare({
      m: lrfd.multiplePresence(trucks),
      N_L: given("N_L", "Lanes loaded", trucks, "number", GEOMETRY),
      N_g,
    });
}

/** Gives the lanes that a girder carries. A special permit takes one lane, without the multiple presence factor. */
export function laneDistribution(share: GirderShare): (truck: Truck) => Term {
  const { lanes, trafficLanes = 1, girders, isExterior, tabulated, wheelLines } = share;
  const counts = oneTo(lanes);
  const levers = (isExterior || !tabulated || tabulated.isOutOfRange ? counts : []).map((trucks) =>
    lrfd.leverFactor({ m: lrfd.multiplePresence(trucks), W: wheelLines(trucks) }, { symbol: `g_L${trucks}` }),
  );
  const equalShare = equalShareAmong(girders);
  const atLeast = (terms: readonly Term[], least: Term, symbol: string): Term =>
    printedMax(
      [
        ...terms,
        ...when(
          terms.every((it) => it.value < least.value),
          least,
        ),
      ],
      symbol,
      "Lanes on the girder",
    );

  const oneLane = [...(tabulated ? [tabulated.oneLane] : []), ...levers.slice(0, 1)];
  const severalLanes = [
    ...(tabulated && Math.max(lanes, trafficLanes) > 1 ? [tabulated.severalLanes] : []),
    ...levers.slice(1),
  ];
  const least = greatestBy(counts.map(equalShare), ({ value }) => value);
  const inTraffic = atLeast([...oneLane, ...severalLanes], least, "g");
  let alone: Term | undefined;
  const forSpecialPermit = (): Term => {
    const g = printedMax(oneLane, "g_one", "Lanes on the girder, one lane loaded");
    return atLeast([lrfd.withoutMultiplePresence({ g, m: lrfd.multiplePresence(1) })], equalShare(1), "g");
  };
  return (truck) => (truck.permit ? (alone ??= forSpecialPermit()) : inTraffic);
}

/** One lane's greatest effect on a steel member, with the dynamic allowance on its axles and none on a uniform load. */
export function dynamicEffect(
  line: InfluenceLine,
  truck: Truck,
  kind: "moment" | "shear" | "reaction",
): { term: Term; effect: TruckEffect } {
  const [symbol, measure] = kind === "moment" ? (["M", "moment"] as const) : (["V", "force"] as const);
  const withAllowance = (effect: TruckEffect): { term: Term; effect: TruckEffect } => {
    const uniform = effect.lanes[0] ? effect.lanes[0].load * area(positivePart(line)) : 0;
    const terms = {
      IM: code.DYNAMIC_ALLOWANCE,
      Q_axles: given(`${symbol}_axles`, "From the axles of one lane", effect.value - uniform, measure, MOVING_LOAD),
      Q_lane: given(`${symbol}_lane`, "From the uniform load of one lane", uniform, measure, MOVING_LOAD),
    };
    return {
      effect,
      term: (uniform > 0 ? code.dynamicAxlesAndLane : code.dynamicAxles)(terms, { symbol: `${symbol}_IM` }),
    };
  };
  const worst = withAllowance(truckEffect(line, truck, kind));
  if (worst.effect.loading !== "lane load") return worst;
  // The truck gains more from the allowance than the lane load that is tried in its place.
  const axles = withAllowance(truckEffect(line, { ...truck, lane: undefined }, kind));
  return axles.term.value > worst.term.value ? axles : worst;
}

const SEGMENTS_IN_SPAN = 400;

/**
 * The segments of a simple span from a truck's `peak` moment to `end`, where the dead moment is greatest. Both are
 * measured from the nearer support. Each segment takes the greater moments of its two ends, which is on the safe side.
 */
export function segmentsTo(end: number, peak: number, L: number, momentAt: (x: number) => number): Segment[] {
  const step = L / SEGMENTS_IN_SPAN;
  const first = Math.floor(peak / step) + 1;
  const marks = Array.from({ length: Math.ceil(end / step - 1e-9) - first }, (_, i) => (first + i) * step);
  if (marks.length === 0) return [];
  const atPeak = momentAt(peak);
  const sections = [...marks, end].map((x) => ({ x, M: momentAt(x) }));
  return adjacentPairs([{ x: peak, M: atPeak }, ...sections]).map(([before, { x, M }]) => ({
    dead: (x * (L - x)) / (end * (L - end)),
    live: Math.max(before.M, M) / atPeak,
  }));
}
