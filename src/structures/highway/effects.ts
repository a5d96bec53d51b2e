import { type Beam, supportsOf } from "../../analysis/beam.ts";
import { area, type InfluenceLine } from "../../analysis/influence-line.ts";
import type { Extreme } from "../../analysis/moving-load.ts";
import { highestBetween } from "../../analysis/polynomial.ts";
import { livePeak } from "../../analysis/span-peak.ts";
import { type AxleSet, greatestOfAxles, lobesOf, negated, patternLoad, positivePart } from "../../analysis/truck.ts";
import { type Placement, trainOf, type UniformLoad, weightOf } from "../../analysis/vehicle.ts";
import type { Citation } from "../../calc/citation.ts";
import { adjacentPairs, isNonEmpty, itemAt, sum, zip } from "../../calc/lists.ts";
import type { PlacementView } from "../../figures/placement.ts";
import { PAIR_SHARE, type Truck } from "../../provisions/vehicles/trucks.ts";
import type { LiveEffect } from "../common/load-position.ts";

/**
 * What an influence line is of, which decides a lane load's concentrated load and whether HL-93 has a second truck.
 * `pier` is the reaction of an interior support, and `reaction` that of an end.
 */
export type EffectKind = "moment" | "shear" | "reaction" | "pier" | "deflection";

/** The effect of one lane of a truck, without impact. */
export interface TruckEffect extends Extreme {
  /** The part of the loading that governs. */
  readonly loading: "truck" | "tandem" | "two trucks" | "lane load";
  /** The uniform loads that act with the axles of the placement. */
  readonly lanes: readonly UniformLoad[];
  /** The line that was loaded. For HL-93 it is zero wherever an axle would relieve the effect. */
  readonly line: InfluenceLine;
}

export const MOVING_LOAD: Citation = { basis: "Moving load" };

const UNIT_LOAD = { axles: [1], spacings: [] };

/** Equal loads at the peaks of the highest lobes. */
function concentrated(lobes: readonly InfluenceLine[], load: number, count: number): Extreme {
  const peaks = lobes
    .map((lobe) => greatestOfAxles(lobe, UNIT_LOAD))
    .filter((peak) => peak.placement)
    .sort((a, b) => b.value - a.value)
    .slice(0, count);
  const xs = peaks.flatMap((peak) => peak.placement?.front ?? []).sort((a, b) => b - a);
  if (!isNonEmpty(xs)) return { value: 0, placement: undefined };
  const train = trainOf({ axles: xs.map(() => load), spacings: adjacentPairs(xs).map(([a, b]) => a - b) });
  const placement: Placement = { train, heading: 1, front: xs[0] };
  return { value: load * sum(peaks, (peak) => peak.value), placement };
}

/** Each way of loading a line for its greatest positive effect. */
function loadings(line: InfluenceLine, truck: Truck, kind: EffectKind | "hogging"): TruckEffect[] {
  const lane = truck.notional ?? truck.lane;
  const alone = (): TruckEffect => ({ ...greatestOfAxles(line, truck), loading: "truck", lanes: [], line });
  if (!lane) return [alone()];

  const adverse = positivePart(line);
  const lobes = lobesOf(adverse);
  const withLane = (loading: TruckEffect["loading"], axles: Extreme, load: number, on: InfluenceLine): TruckEffect => {
    const { value, patches } = patternLoad(lobes, load);
    return { value: axles.value + value, placement: axles.placement, loading, lanes: patches, line: on };
  };
  if ("tandem" in lane) {
    const { tandem, pair, laneLoad } = lane;
    const isOverSupport = kind === "hogging" || kind === "pier";
    return [
      withLane("truck", greatestOfAxles(adverse, truck), laneLoad, adverse),
      withLane("tandem", greatestOfAxles(adverse, tandem), laneLoad, adverse),
      ...(isOverSupport
        ? [withLane("two trucks", greatestOfAxles(adverse, pair), PAIR_SHARE * laneLoad, adverse)]
        : []),
    ];
  }
  const load = ["moment", "hogging", "deflection"].includes(kind) ? lane.forMoment : lane.forShear;
  return [alone(), withLane("lane load", concentrated(lobes, load, kind === "hogging" ? 2 : 1), lane.load, line)];
}

/** The effect of a unit load, below which a line is taken to have no part of that sign. */
const NEGLIGIBLE = 1e-10;

/** A quick proof that a line's part above zero is no roundoff. */
function risesAtKnot({ knots, pieces }: InfluenceLine): boolean {
  let [top, size] = [0, 0];
  pieces.forEach(([a, b, c, d], i) => {
    const h = itemAt(knots, i + 1) - itemAt(knots, i);
    top = Math.max(top, a);
    size = Math.max(size, Math.abs(a) + h * (Math.abs(b) + h * (Math.abs(c) + h * Math.abs(d))));
  });
  return top > NEGLIGIBLE * size;
}

/**
 * A truck's exact greatest effect on an influence line, or with a `sign` of -1 its least: in both directions, at its
 * worst spacing, and as its lane load or tandem where that is worse.
 */
export function truckEffect(line: InfluenceLine, truck: Truck, kind: EffectKind, sign: 1 | -1 = 1): TruckEffect {
  const sought = sign === 1 ? line : negated(line);
  // Between the points of contraflexure, a uniform load on every span hogs.
  const isHogging = kind === "moment" && sign === -1 && area(line) < 0;
  const worst = loadings(sought, truck, isHogging ? "hogging" : kind).reduce((best, it) =>
    it.value > best.value * (1 + 1e-9) ? it : best,
  );
  const isNothing = (): boolean =>
    !risesAtKnot(sought) &&
    greatestOfAxles(sought, UNIT_LOAD).value <= NEGLIGIBLE * greatestOfAxles(negated(sought), UNIT_LOAD).value;
  if (!worst.placement || isNothing()) return { value: 0, placement: undefined, loading: "truck", lanes: [], line };
  return sign === 1 ? worst : { ...worst, value: -worst.value, line: negated(worst.line) };
}

/** The most load that any of a truck's loadings puts on one simple span's line of this length. */
export function mostLoadWithin(truck: Truck, length: number): number {
  const heaviest = ({ axles, spacings }: AxleSet): number => {
    const xs = supportsOf(spacings);
    const placed = zip(axles, xs);
    const from = (x: number): number => sum(placed, ([P, at]) => (at >= x && at <= x + length ? P : 0));
    return Math.max(...xs.map(from));
  };
  const { lane, notional } = truck;
  if (notional) return Math.max(heaviest(truck), heaviest(notional.tandem)) + notional.laneLoad * length;
  return Math.max(heaviest(truck), lane ? lane.load * length + Math.max(lane.forMoment, lane.forShear) : 0);
}

/** An effect with its section's distance from the span's left support. */
export interface TruckPeak extends TruckEffect {
  readonly at: number;
}

/** No section exceeds the peak that is found by more than this fraction. */
const TOLERANCE = 1e-4;
/** A short span beside a long one may hardly sag. No peak is sought below this fraction of its natural size. */
const NOTHING = 0.01;

/** The highest of the sections from 0 to L, by branch and bound. `ceiling` bounds the effect between two sections. */
function worstSection(
  peakAt: (at: number) => TruckPeak,
  L: number,
  ceiling: (first: number, last: number, h: number) => number,
): TruckPeak {
  const least = NOTHING * ceiling(0, 0, L);
  let best = peakAt(L / 2);
  const tryAt = (at: number): number => {
    const peak = peakAt(at);
    if (peak.value > best.value * (1 + 1e-12)) best = peak;
    return peak.value;
  };
  const center = best.value;
  let open = [
    { from: 0, first: tryAt(0), last: center },
    { from: L / 2, first: center, last: tryAt(L) },
  ];
  let h = L / 2;
  for (; open.length > 0; h /= 2) {
    open = open.flatMap(({ from, first, last }) => {
      if (ceiling(first, last, h) <= best.value + TOLERANCE * Math.max(best.value, least)) return [];
      const middle = tryAt(from + h / 2);
      return [
        { from, first, last: middle },
        { from: from + h / 2, first: middle, last },
      ];
    });
  }
  // The bound is met. A few more halvings about the best section settle its last digits.
  for (let step = 2 * h; step > 1e-6 * L; step /= 2) {
    for (const at of [best.at - step, best.at + step]) if (at > 0 && at < L) tryAt(at);
  }
  return best;
}

/** The greatest shear in a span, as a magnitude. Under downward loads it is at one end. */
export function truckShear(beam: Beam, span: number, truck: Truck): TruckPeak {
  const L = itemAt(beam.spans, span);
  const left = truckEffect(beam.shear(span, 0), truck, "shear");
  const right = truckEffect(beam.shear(span, L), truck, "shear", -1);
  return -right.value > left.value * (1 + 1e-9) ? { ...right, value: -right.value, at: L } : { ...left, at: 0 };
}

/** A truck's greatest sagging moment or downward deflection in a span, over every section. */
export function truckPeak(beam: Beam, span: number, truck: Truck, effect: "moment" | "deflection"): TruckPeak {
  const L = itemAt(beam.spans, span);
  // On a simple span every load helps and the line has one peak, so the shortest spacing governs.
  if (!truck.lane && !truck.notional && !(truck.variable && beam.isContinuous)) {
    const peak = livePeak(beam, span, truck, effect);
    return { ...peak, loading: "truck", lanes: [], line: beam[effect](span, peak.at) };
  }

  const peakAt = (at: number): TruckPeak => ({ ...truckEffect(beam[effect](span, at), truck, effect), at });
  if (effect === "moment" && !beam.isContinuous) {
    // With the section kept under one axle, the moment is a parabola in its position, of no more than this curvature.
    const { lane, notional } = truck;
    const bend = (2 * Math.max(weightOf(truck), lane?.forMoment ?? 0)) / L + (lane?.load ?? notional?.laneLoad ?? 0);
    return worstSection(peakAt, L, (first, last, h) => highestBetween(first, last, (bend * h * h) / 8));
  }
  // Under any one loading, the moment's slope is the shear, and the deflection's curvature is the moment over EI.
  if (effect === "moment") {
    const V = truckShear(beam, span, truck).value;
    return worstSection(peakAt, L, (first, last, h) => (first + last + V * h) / 2);
  }
  const M = Math.max(truckPeak(beam, span, truck, "moment").value, NOTHING * itemAt(truck.axles, 0) * L);
  return worstSection(peakAt, L, (first, last, h) => highestBetween(first, last, (M * h * h) / (8 * beam.rigidity)));
}

/** An effect as `loadPositionBlock` draws it. `section` and the supports are positions along the beam. */
export function liveEffectOf(effect: TruckEffect, section: number, supports: PlacementView["supports"]): LiveEffect {
  const { value, line, placement, lanes } = effect;
  const view = placement && { line, placement, lanes, section, supports };
  return { value, view: () => view };
}

/** "HS20", "HS20 lane load", "HL-93 tandem and lane load" */
export function loadingName(truck: Truck, { loading }: Pick<TruckEffect, "loading">): string {
  if (truck.notional)
    return `${truck.name} ${loading === "two trucks" ? "at 90% of two trucks" : loading} and lane load`;
  return loading === "truck" ? truck.name : `${truck.name} ${loading}`;
}
