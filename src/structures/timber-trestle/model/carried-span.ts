import type { Beam } from "../../../analysis/beam.ts";
import type { CapLoad } from "../../../analysis/bent.ts";
import { superpose } from "../../../analysis/influence-line.ts";
import { polygonalLine } from "../../../analysis/stepped-beam.ts";
import { STATICS } from "../../../calc/citation.ts";
import type { Display } from "../../../calc/display.ts";
import { UserError } from "../../../calc/error.ts";
import { total } from "../../../calc/formula.ts";
import { itemAt, lastOf, type NonEmpty, zip } from "../../../calc/lists.ts";
import { once, remembered } from "../../../calc/once.ts";
import { exceeds } from "../../../calc/quantity.ts";
import { listOf } from "../../../calc/words.ts";
import type { NamedVehicle } from "../../../provisions/vehicles/rolling-stock.ts";
import type { Gap, MissingInput } from "../../../rating/gap.ts";
import type { Situation } from "../../../rating/structure.ts";
import type { Assumption } from "../../../report/chapter.ts";
import { when } from "../../../report/when.ts";
import type { NeighborSpan } from "../../common/carried.ts";
import type { LiveEffect } from "../../common/load-position.ts";
import type { Bent } from "../schema/bent-members.ts";
import type { Chord } from "./chord.ts";
import { greatestOn, liveEffect } from "./effects.ts";
import { type BentReactions, type Effects, reactionsOn } from "./reactions.ts";

/* An end bent that also carries a steel span, in a bridge of several parts. */

interface SharedBent {
  readonly span: NeighborSpan;
  readonly bent: Bent;
  /** Set where the bridge file does not say whether the bent carries the span. */
  readonly missingInput: MissingInput | undefined;
  /** The bent's reactions with the span on it. */
  reactionsIn(situation: Pick<Situation, "condition" | "assumed">): BentReactions;
}

/** The width of bearing, in inches, of a girder that stands on the very end of its cap. */
const NARROWEST_BEARING = 1;

/**
 * A unit load from the girders, for each way that the deck may share it. A bearing is centered on its girder, and
 * stops at the cap's end or halfway to the next girder.
 */
function girderLoads(
  beams: readonly number[],
  { width, shares }: NonNullable<NeighborSpan["bearings"]>,
  { cap }: Bent,
): CapLoad[][] {
  const pads = beams.map((at) => {
    const toOthers = beams.flatMap((other) => (other === at ? [] : Math.abs(other - at) / 2));
    const half = Math.max(NARROWEST_BEARING / 2, Math.min(width / 2, cap.length / 2 - Math.abs(at), ...toOthers));
    return { from: at - half, to: at + half };
  });
  return shares.map((own) => zip(pads, own).map(([pad, force]) => ({ ...pad, force })));
}

/** The greatest reactions of one train that stands on the trestle and the span together, and of the span alone. */
function liveReactions(
  chord: Chord,
  span: NeighborSpan,
  bent: Bent,
  display: Display,
): Record<"both" | "span", Effects["live"]> {
  const isFirst = span.end === "first";
  const outward = isFirst ? -1 : 1;
  // The girders bear in the middle of their half of the cap.
  const bearing = bent.x + (outward * bent.cap.width) / 4;
  const farEnd = { x: bearing + outward * span.length, name: "" };
  const greatest = (chordBeam: Beam | undefined, vehicle: NamedVehicle, isAlone = false): LiveEffect | undefined => {
    if (!chordBeam) return undefined;
    // A wheel between the girders' bearings and the chord's end is wholly on the bent.
    const chordEnd = itemAt(chordBeam.supports, bent.number - 1);
    const ofSpan = isFirst
      ? polygonalLine([farEnd.x, bearing, chordEnd], [0, 1, 1])
      : polygonalLine([chordEnd, bearing, farEnd.x], [1, 1, 0]);
    const line = isAlone
      ? ofSpan
      : superpose([
          [1, chordBeam.reaction(bent.number - 1)],
          [1, ofSpan],
        ]);
    const { value, view } = greatestOn({ beam: chordBeam, firstBent: 1 }, line, bent.x, vehicle);
    const withFarEnd: LiveEffect["view"] = () => {
      const shown = view();
      return shown && { ...shown, supports: [...shown.supports, farEnd].sort((a, b) => a.x - b.x) };
    };
    return { value, view: withFarEnd };
  };
  return {
    both: once((vehicle: NamedVehicle) => {
      const models = { simple: greatest(chord.onCenters, vehicle), continuous: greatest(chord.continuous, vehicle) };
      return liveEffect("reaction", models, display);
    }),
    span: once((vehicle: NamedVehicle) =>
      liveEffect("reaction", { simple: greatest(chord.onCenters, vehicle, true) }, display),
    ),
  };
}

/** A bent whose cap does not reach a span's girders cannot be carrying that span. */
export function sharedBents(
  neighbors: readonly NeighborSpan[],
  bents: NonEmpty<Bent>,
  chord: Chord,
  reactions: readonly BentReactions[],
  display: Display,
): SharedBent[] {
  return neighbors.flatMap((span) => {
    const bent = span.end === "first" ? bents[0] : lastOf(bents);
    if (!span.bearings || span.beams.some((at) => exceeds(Math.abs(at), bent.cap.length / 2))) {
      if (!span.isCarried) return [];
      throw new UserError(
        `The cap of bent ${bent.number} does not reach the girders of ${span.name}, which it is said to carry.`,
        "Check the cap's length and the girders' spacing, or give carries: none.",
      );
    }
    const [own, live, loads] = [
      reactionsOn(reactions, bent),
      liveReactions(chord, span, bent, display),
      girderLoads(span.beams, span.bearings, bent),
    ];
    const lowText = `${span.name} on bent ${bent.number}`;
    const known = new Map<number, BentReactions>();
    const reactionsIn: SharedBent["reactionsIn"] = (situation) => {
      const dead = { ...span.deadReaction(situation).DC, title: `Dead reaction of ${span.name}` };
      const label = {
        symbol: "R_D_all",
        title: "Dead reaction of both spans",
        measure: "force",
        clause: STATICS,
      } as const;
      return remembered(known, dead.value, () => ({
        ...own,
        total: { dead: total([own.total.dead, dead], label), live: live.both },
        shared: { ofChords: own.total, ofGirders: { dead, live: live.span }, girders: loads },
      }));
    };
    const missingInput = span.isCarried ? undefined : ({ name: lowText, measure: "number", low: 1, lowText } as const);
    return { span, bent, missingInput, reactionsIn };
  });
}

/** Every bent's reactions in a situation. The same list is given back for the same loads, so that its checks are made once. */
export function reactionsWith(
  shared: readonly SharedBent[],
  reactions: readonly BentReactions[],
): (situation: Pick<Situation, "condition" | "assumed">) => readonly BentReactions[] {
  const known: (readonly BentReactions[])[] = [reactions];
  return (situation) => {
    const carrying = shared.filter(({ missingInput }) => !missingInput || situation.assumed.has(missingInput));
    if (carrying.length === 0) return reactions;
    const all = carrying.reduce((list, it) => list.with(it.bent.number - 1, it.reactionsIn(situation)), reactions);
    const same = known.find((list) => list[0] === all[0] && list.at(-1) === all.at(-1));
    if (!same) known.push(all);
    return same ?? all;
  };
}

/** The reactions that shoring must hold: with every span that a bent may carry, and the weight of that span's repair. */
export function reactionsToHold(
  shared: readonly SharedBent[],
  reactionsIn: ReturnType<typeof reactionsWith>,
): readonly BentReactions[] {
  const assumed = new Map(shared.flatMap((it) => it.missingInput ?? []).map((input) => [input, input.low]));
  return reactionsIn({ condition: "as-repaired", assumed });
}

/** End stringers can rest on a bent whose cap does not reach the girders, so this is for every span beside the trestle. */
export function unratedLoadGaps(neighbors: readonly NeighborSpan[], bents: readonly Bent[]): Gap[] {
  return neighbors.flatMap(({ name, end, unratedLoads = [] }) =>
    when(unratedLoads.length, {
      id: "shared-bent-loads",
      text:
        `Bent ${end === "first" ? 1 : bents.length} is not rated for these loads from ${name}: ${listOf(unratedLoads)}. ` +
        "Check its cap and posts for them, or give carries: none if the span has a support of its own.",
    }),
  );
}

export function sharedBentGaps(shared: readonly SharedBent[]): Gap[] {
  return shared.flatMap(({ span, bent, missingInput }) => [
    ...(missingInput ? [missingInput] : []).map((input) => ({
      id: "shared-bent",
      text: `The bridge file does not say whether bent ${bent.number} carries ${span.name}. Give carries: ${span.name}, or carries: none if the span has a support of its own.`,
      inputs: [input],
    })),
    ...span.gaps.map((gap) => ({ ...gap, text: `For the load of ${span.name} on bent ${bent.number}: ${gap.text}` })),
  ]);
}

export function sharedBentAssumptions(shared: readonly SharedBent[]): Assumption[] {
  return shared.flatMap(({ span, bent, missingInput }) =>
    when(!missingInput, {
      text:
        `Bent ${bent.number} also carries ${span.name}, with one train running over both spans. Like all timber here, the bent takes no impact, ` +
        "and no centrifugal force. Its cap and posts take the worse of the whole load at the stringers and the whole load at the girders. " +
        "Each girder bears on the width of its bearing plate or its flange, over half of the cap, and the stringers bear on no more than the other half. " +
        "Forces that are given for this bent count only where they are more than the computed ones. The table of shares and the predictions for load tests leave the span out.",
    }),
  );
}
