import { type CapLoad, partOf } from "../../../analysis/bent.ts";
import { adjacentPairs, itemAt, lastOf, type NonEmpty, zip } from "../../../calc/lists.ts";
import { once } from "../../../calc/once.ts";
import { multiplePresence } from "../../../provisions/aashto/lrfd-distribution.ts";
import type { Truck } from "../../../provisions/vehicles/trucks.ts";
import { loadedLanes } from "../../highway/lrfr.ts";
import { type CapEffect, type CapLayout, placeOf, shearSections } from "../../timber/cap.ts";
import type { DeckSupport } from "../model/deck.ts";
import { type EffectSearch, type Envelope, envelopeOf, type Loading, type Response } from "../model/envelope.ts";
import type { BentModel } from "../model/index.ts";
import { roadwayOf } from "../model/lanes.ts";
import type { Bent } from "../schema/index.ts";

/** A part of the cap whose greatest moment or shear is rated, with the worst damage from one end of it to the other. */
export interface Stretch extends EffectSearch {
  readonly from: number;
  readonly to: number;
  locationOf(at: number): string;
}

export interface CapModel {
  readonly layout: CapLayout;
  readonly stretches: Readonly<Record<CapEffect, readonly Stretch[]>>;
  /** For each span, the load on each of its stringers, and the stringer's part of the span's weight. */
  readonly onStringers: readonly (readonly { readonly search: EffectSearch; readonly weight: CapLoad }[])[];
  /** One for each kind of traffic. */
  readonly envelopes: NonEmpty<Envelope>;
  envelopeFor(truck: Truck): Envelope;
}

/** A peak is at most half a step from a section, which misses no more than 0.25% of it. */
const STEPS_TO_A_BAY = 20;
/** A timber cap is flexible, so only the nearest piles' decay matters much. */
const MIXED = 3;
/** Shear is taken this much nearer its pile, so that a wheel right on the section counts in it. */
const JUST_SHORT = 1e-4;

/** By statics, from the forces to the left of the section. */
function forceAt(positions: readonly number[], effect: CapEffect, at: number, sign: number): Response {
  const arm = (x: number): number => sign * (effect === "moment" ? at - x : 1);
  const direct = (load: CapLoad): number => {
    const part = load.from < at ? partOf(load, -Infinity, at) : undefined;
    return part ? -part.force * arm((part.from + part.to) / 2) : 0;
  };
  return { at, piles: positions.map((x) => (x < at ? arm(x) : 0)), direct };
}

export function capModel(bent: Bent, { framing, sound, deck }: BentModel): CapModel {
  const { cap, positions } = framing;
  const supports = zip(bent.piles, positions).map(([{ number, diameter }, center]) => ({
    number,
    center,
    half: diameter / 2,
  }));
  const layout: CapLayout = { depth: cap.depth, noun: "pile", supports };
  const isLrfr = bent.file.code === "aashto-lrfr";
  const lanes = isLrfr ? loadedLanes(framing.lanes, framing.deck.roadway) : framing.lanes;
  const road = roadwayOf({ ...framing, lanes });

  // Beyond the outer piles and the outermost loads, the cap carries nothing but its own weight.
  const start = Math.min(positions[0] - bent.piles[0].diameter / 2, ...deck.weight.map(({ from }) => from));
  const end = Math.max(lastOf(positions) + lastOf(bent.piles).diameter / 2, ...deck.weight.map(({ to }) => to));
  const ends = [start, ...positions, end];
  const farthestWheel = deck.skewFactor * (road.to - (road.width - road.gauge) / 2);
  const peaks = [-farthestWheel, farthestWheel, ...deck.supports.flatMap(({ stringers }) => stringers)];
  const inBending = { mixed: MIXED, locationOf: (at: number) => placeOf(layout, at) };
  const sagging = adjacentPairs(positions).map(([from, to], i): Stretch => {
    const steps = Array.from({ length: STEPS_TO_A_BAY + 1 }, (_, step) => from + ((to - from) * step) / STEPS_TO_A_BAY);
    const sections = [...new Set([...steps, ...peaks.filter((at) => at > from && at < to)])];
    return {
      ...inBending,
      from,
      to,
      near: i + 0.5,
      responses: sections.map((at) => forceAt(positions, "moment", at, 1)),
    };
  });
  const hogging = positions.map((at, i): Stretch => {
    return {
      ...inBending,
      from: itemAt(ends, i),
      to: itemAt(ends, i + 2),
      near: i,
      responses: [forceAt(positions, "moment", at, -1)],
    };
  });
  const sections = shearSections(layout).filter(({ at }) => at > start && at < end);
  const shear = sections.map(({ at, location, beside, side }): Stretch => {
    const bay = [itemAt(ends, beside), itemAt(ends, beside + side)];
    return {
      from: Math.min(...bay),
      to: Math.max(...bay),
      near: beside - 1 + side / 2,
      mixed: MIXED,
      locationOf: () => location,
      responses: [forceAt(positions, "shear", at - side * JUST_SHORT, side)],
    };
  });

  const stringersOf = once((support: DeckSupport) =>
    zip(support.stringers, support.weight).map(([at, weight]) => {
      const direct = ({ from, force }: CapLoad): number => (from === weight.from ? force : 0);
      return { weight, search: { responses: [{ at, piles: positions.map(() => 0), direct }], near: 0, mixed: 0 } };
    }),
  );
  const marks = [...sagging.flatMap(({ responses }) => responses.map(({ at }) => at)), ...sections.map(({ at }) => at)];
  const under = (loadings: readonly Loading[]): Envelope =>
    envelopeOf(sound, deck, { road, loadings, marks, isUniform: false });
  const withPresence = Array.from({ length: lanes }, (_, i) => ({ trucks: i + 1, presence: multiplePresence(i + 1) }));
  // Under LRFR a special permit is rated on one lane, without the factor for multiple presence.
  const envelopes: NonEmpty<Envelope> = isLrfr
    ? [under(withPresence), under([{ trucks: 1 }])]
    : [under([{ trucks: lanes }])];
  return {
    ...{ layout, envelopes, stretches: { moment: [...sagging, ...hogging], shear } },
    onStringers: deck.supports.map(stringersOf),
    envelopeFor: ({ permit }) => (permit ? lastOf(envelopes) : envelopes[0]),
  };
}
