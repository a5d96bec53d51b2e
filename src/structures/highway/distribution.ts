import { type Roadway, truckPositions, worstAbreast } from "../../analysis/lanes.ts";
import { GEOMETRY } from "../../calc/citation.ts";
import { total } from "../../calc/formula.ts";
import { itemAt, leastBy } from "../../calc/lists.ts";
import { exceeds } from "../../calc/quantity.ts";
import { given, type Term } from "../../calc/term.ts";
import { deckFactors, type TabulatedDeck } from "../../provisions/aashto/lrfd-distribution.ts";
import { bendingSystemFactor } from "../../provisions/aashto/lrfr.ts";
import { averageSpacing as meanOfTwo } from "../../provisions/aashto/timber-stringers.ts";
import * as aashto from "../../provisions/aashto/wheel-loads.ts";
import type { Truck } from "../../provisions/vehicles/trucks.ts";
import type { Layout, Placed } from "./layout.ts";
import { laneDistribution } from "./lrfr.ts";
import { averageSpacing, type Superstructure } from "./superstructure.ts";

/* How much of the deck, and of the wheels on it, one girder takes. */

interface Spacings {
  readonly before: Term;
  readonly after: Term;
  readonly mean: Term;
}

const knownSpacings = new WeakMap<Placed, Spacings>();

/** The spacings on a girder's two sides. An exterior girder's outer side counts as its bay as built. */
export function spacingsOf({ lines }: Pick<Superstructure, "lines">, girder: Placed): Spacings {
  const known = knownSpacings.get(girder);
  if (known) return known;
  const bay = (i: number): number => {
    const first = Math.min(Math.max(i, 0), lines.length - 2);
    return itemAt(lines, first + 1).y - itemAt(lines, first).y;
  };
  const [S_1, S_2] = [
    given("S_1", "Spacing to the girder before", girder.before ?? bay(girder.number - 2), "distance", GEOMETRY),
    given("S_2", "Spacing to the next girder", girder.after ?? bay(girder.number - 1), "distance", GEOMETRY),
  ];
  const S = given("S", "Girder spacing", S_1.value, "distance", GEOMETRY);
  const isEven = !exceeds(S_1.value, S_2.value) && !exceeds(S_2.value, S_1.value);
  const spacings = isEven
    ? { before: S, after: S, mean: S }
    : { before: S_1, after: S_2, mean: meanOfTwo({ S_1, S_2 }) };
  knownSpacings.set(girder, spacings);
  return spacings;
}

/** A girder's moment of inertia, and the lesser of two means: with its neighbors, and over the span. */
export interface Inertias {
  readonly own: number;
  readonly mean: number;
}

const spanSpacing = ({ lines }: Superstructure): Term =>
  given("S_all", "Average spacing of the span", averageSpacing(lines), "distance", GEOMETRY);

/** The spacing for a code's S/D, where the girders may be uneven. */
export function effectiveSpacing(bridge: Superstructure, girder: Placed, inertias?: Inertias): Term {
  const { mean } = spacingsOf(bridge, girder);
  const S_all = spanSpacing(bridge);
  const S = exceeds(S_all.value, mean.value) ? aashto.leastSpacing({ S: mean, S_all }) : mean;
  if (!inertias || !exceeds(inertias.own, inertias.mean)) return S;
  const inertia = (symbol: string, title: string, value: number): Term =>
    given(symbol, title, value, "inertia", GEOMETRY);
  return aashto.stiffnessSpacing({
    S,
    I: inertia("I", "Moment of inertia of the girder", inertias.own),
    I_m: inertia("I_m", "The lesser of its mean with its neighbors, and the span's mean", inertias.mean),
  });
}

/** In wheel lines. The deck is hinged over every other girder, and up to `trucks` stand abreast where they load this one most. */
export function leverRule(
  bridge: Superstructure,
  girder: Placed,
  trucks = bridge.road.trucks,
  symbol = "g_lever",
): Term {
  const road: Roadway = { ...bridge.road, trucks };
  const { before, after } = spacingsOf(bridge, girder);
  /** A wheel's distance from the girder toward a neighbor, which is negative on an overhang, and the spacing to that neighbor. */
  const arm = (y: number): { a: number; S: Term } => {
    const isBefore = girder.after === undefined || (y < girder.y && girder.before !== undefined);
    return isBefore ? { a: girder.y - y, S: before } : { a: y - girder.y, S: after };
  };
  const wheelsOf = (center: number): { a: number; S: Term }[] =>
    [center - road.gauge / 2, center + road.gauge / 2].map(arm).filter(({ a, S }) => a < S.value * (1 - 1e-9));
  const positions = truckPositions(road, [girder.y]);
  const effects = positions.map((center) => wheelsOf(center).reduce((sum, { a, S }) => sum + 1 - a / S.value, 0));
  const centers = worstAbreast(road, positions, effects);

  const shares = centers.flatMap(wheelsOf).map(({ a, S }, i) => {
    const title = `Wheel ${i + 1}, from the girder toward the next`;
    const distance = given(`a_${i + 1}`, title, Math.abs(a) < 1e-6 ? 0 : a, "distance", GEOMETRY);
    return aashto.leverShare({ a: distance, S }, { symbol: `r_${i + 1}` });
  });
  if (shares.length === 0)
    return given(symbol, "By the lever rule, no wheel reaches the girder", 0, "number", aashto.LEVER_RULE);
  return total(shares, {
    title: "Wheel lines, by the lever rule",
    symbol,
    measure: "number",
    clause: aashto.LEVER_RULE,
  });
}

/**
 * The lanes that one of so many `girders` carries under LRFR, by its deck's S/D. Without a `deck`, by the lever rule alone.
 * Just past the table's widest spacing the lever rule gives less than S/D did, so uneven girders keep the table as a floor.
 */
export function lanesByDeck(
  bridge: Superstructure,
  deck: TabulatedDeck | undefined,
  girder: Placed,
  girders: number,
  inertias?: Inertias,
): (truck: Truck) => Term {
  const inRange = deck && deckFactors(deck, effectiveSpacing(bridge, girder, inertias));
  const floor = deck && (deckFactors(deck, spacingsOf(bridge, girder).mean) ?? deckFactors(deck, spanSpacing(bridge)));
  return laneDistribution({
    lanes: bridge.road.trucks,
    trafficLanes: bridge.lanes,
    girders,
    isExterior: girder.member === "exterior girder",
    tabulated: inRange ?? (floor && { ...floor, isOutOfRange: true }),
    wheelLines: (trucks) => leverRule(bridge, girder, trucks, `W_${trucks}`),
  });
}

/** LRFR's system factor in bending. Losing a girder never raises it. */
export function systemFactorOf({ lines }: Superstructure, { girders }: Layout): Term {
  const factors = [lines, girders].map(({ length }) => bendingSystemFactor(length, averageSpacing(lines)));
  return leastBy(factors, ({ value }) => value);
}
