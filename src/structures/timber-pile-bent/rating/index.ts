import { STATICS } from "../../../calc/citation.ts";
import { within } from "../../../calc/error.ts";
import type { NonEmpty } from "../../../calc/lists.ts";
import { once } from "../../../calc/once.ts";
import { given, type Term } from "../../../calc/term.ts";
import { axialStress } from "../../../provisions/mechanics/members.ts";
import type { Truck } from "../../../provisions/vehicles/trucks.ts";
import type { DecidedRun } from "../../../rating/answer.ts";
import { atEachLevel, type HighwayLocation } from "../../../rating/methods/aashto-asr.ts";
import type { Demand, MemberCheck, Situation } from "../../../rating/structure.ts";
import type { Condition, Rating } from "../../../report/rating.ts";
import type { NamedSpan } from "../../common/carried.ts";
import { crossReference } from "../../highway/cross-reference.ts";
import type { Decay } from "../model/decay.ts";
import { type FrameLoads, loadsOn, lossesIn, type PileLoads, withImpactOf } from "../model/index.ts";
import type { Wrap } from "../repair/wraps.ts";
import type { InspectedBent } from "../schema/findings.ts";
import { type Bent, decayIn, type Pile } from "../schema/index.ts";
import { capacitiesOf, type Column, columnOf } from "./capacity.ts";

export const CHECK_TITLES = {
  compression: "Concentric",
  "compression-bending": "Eccentric",
  geotechnical: "Geotechnical",
} as const;

export type PileCheck = keyof typeof CHECK_TITLES;

/** One pile in one condition. */
export interface PileState {
  readonly pile: Pile;
  readonly condition: Condition;
  /** Whether the cap spans the pile, which is then taken as sound, so that losing a pile cannot raise the bent's rating. */
  readonly isSpanned: boolean;
  readonly decay: Decay | undefined;
  /** None for a pile that is wholly lost. */
  readonly column: Column | undefined;
  readonly loads: PileLoads;
}

/** What the sheets are made from. Its ratings are those of the piles. */
export interface RatedBent extends DecidedRun<Truck> {
  readonly bent: InspectedBent;
  /** The spans of other parts that it carries. There are none for a bent that is rated alone. */
  readonly carried: readonly NamedSpan[];
  readonly frame: FrameLoads | undefined;
  readonly states: readonly PileState[];
  readonly wraps: readonly Wrap[];
  readonly readings: NonEmpty<RatedReading>;
}

/** The piles' eccentric ratings for the first truck, as the bent stands, on one reading of the method. */
export interface RatedReading {
  readonly title: string;
  readonly ratings: readonly Rating[];
}

export function statesOf(
  bent: Bent,
  frame: FrameLoads | undefined,
  wraps: readonly Wrap[],
  { condition, forces }: Pick<Situation, "condition" | "forces">,
  spanned: readonly Pile[],
): PileState[] {
  const losses = lossesIn(bent, condition, spanned);
  return bent.loaded.map((pile) =>
    within(pile.name, () => {
      const splice = condition === "as-repaired" ? wraps.find((wrap) => wrap.pile === pile)?.weakness : undefined;
      const isSpanned = spanned.includes(pile);
      const decay = isSpanned ? undefined : decayIn(pile, condition);
      const column = columnOf(bent, pile, decay, splice);
      return { pile, condition, isSpanned, decay, column, loads: loadsOn(bent, frame, pile, losses, forces) };
    }),
  );
}

const demand = (term: Term): Demand => ({ term, evidence: () => [] });

const NOTHING_LEFT = given("P_a", "Capacity of a pile that is wholly lost", 0, "force", STATICS);

export function pileChecks(bent: Bent, { pile, column, loads, isSpanned }: PileState): MemberCheck[] {
  const dead = crossReference(loads.dead, "Pile loads");
  const live = (truck: Truck): Term => crossReference(loads.live(truck), "Pile loads");
  const byForce = (capacity: Term): HighwayLocation => ({
    capacity: atEachLevel(() => capacity),
    dead,
    live: (truck) => demand(live(truck)),
  });
  // Worked only when asked for, since a trial of a low value wants few of the checks.
  const capacities = once((it: Column) => within(pile.name, () => atEachLevel(capacitiesOf(bent, it, dead))));
  const structural = (which: "concentric" | "eccentric"): HighwayLocation =>
    column
      ? {
          get capacity() {
            return atEachLevel((level) => capacities(column)[level][which]);
          },
          dead: undefined,
          live: (truck) =>
            demand(axialStress({ P: live(truck), A: column.A }, { symbol: "f_L", title: "Live-load stress" })),
        }
      : byForce(NOTHING_LEFT);
  const locations = new Map<PileCheck, HighwayLocation>([
    ["compression", structural("concentric")],
    ["compression-bending", structural("eccentric")],
  ]);
  const { geotechnicalCapacity } = bent.file.piles;
  if (geotechnicalCapacity !== undefined)
    locations.set("geotechnical", byForce(given("P_g", "Geotechnical capacity", geotechnicalCapacity, "force")));
  return [...locations].map(([check, location]) => ({
    member: pile.name,
    element: "pile",
    check,
    locations: [isSpanned ? Object.assign(location, { location: "if it were sound" }) : location],
  }));
}

/** Whether trucks beyond the outer pile tip the cap. `capacity` is the reaction of a lane that would. */
export function tippingCheck(bent: Bent, frame: FrameLoads, capacity: Term): MemberCheck {
  const location: HighwayLocation = {
    capacity: atEachLevel(() => capacity),
    dead: undefined,
    live: (truck) => demand(withImpactOf(bent, frame.reaction(truck).term)),
  };
  return { member: "cap", element: "cap", check: "tipping", locations: [location] };
}
