import type { ChordDefinition, Ply } from "../../../analysis/staggered-chord.ts";
import { groupBy, itemAt, type NonEmpty, required, sum } from "../../../calc/lists.ts";
import { PARABOLIC_SHARES } from "../../../provisions/arema/timber-refined.ts";
import type { Trestle } from "../schema/index.ts";
import type { ModelName, Refined } from "./schema.ts";

/* The plies of a chord are counted from 0, from the outside in. */

/** One ply of a chord. Where the chords are mirror images in their joints and moduli, a ply stands for two stringers. */
export interface ChordPly {
  readonly stringers: NonEmpty<number>;
  /** By span. */
  readonly moduli: readonly number[];
}

/** Whether a stringer, by its number, has a joint over a bent, by its number. The joints repeat every two spans. */
export function isButted({ jointsAtBent2 }: Trestle["stringers"], stringer: number, bent: number): boolean {
  return required(jointsAtBent2, "the stringers' joints").includes(stringer) === (bent % 2 === 0);
}

/** The chords to analyze, each as its plies. */
export function plyChords({ stringers, spans }: Trestle, refined: Refined): ChordPly[][] {
  const n = stringers.perRail;
  const usual = required(stringers.timber.E, "the stringers' modulus").value;
  const byStringer = Array.from({ length: 2 * n }, () => spans.map(() => usual));
  const moduliOf = (number: number): number[] => itemAt(byStringer, number - 1);
  for (const { stringer, span, E } of refined.moduli) {
    for (const moduli of stringer.map(moduliOf)) {
      if (span) for (const it of span) moduli[it - 1] = E;
      else moduli.fill(E);
    }
  }
  const plyOf = (numbers: NonEmpty<number>): ChordPly => ({ stringers: numbers, moduli: moduliOf(numbers[0]) });
  const pairs = Array.from({ length: n }, (_, ply) => [ply + 1, 2 * n - ply] as const);
  const isSymmetric =
    isButted(stringers, 1, 2) === isButted(stringers, 2 * n, 2) &&
    pairs.every(([left, right]) => moduliOf(left).join() === moduliOf(right).join());
  if (isSymmetric) return [pairs.map(plyOf)];
  return [pairs.map(([left]) => plyOf([left])), pairs.map(([, right]) => plyOf([right]))];
}

/** A model of one chord, under loads that are given for the whole track. */
interface ChordModel {
  readonly definition: ChordDefinition;
  /** The member of the model that a ply is in, and the part of that member's forces that it takes in a span. */
  partOf(ply: ChordPly, span: number): { readonly member: number; readonly fraction: number };
}

export function chordModel(
  { stringers }: Trestle,
  refined: Refined,
  model: ModelName,
  chord: readonly ChordPly[],
  supports: readonly number[],
): ChordModel {
  const { perRail: n, width, depth } = stringers;
  // The semi-continuous model makes one member of the plies that have the same joints. They bend alike.
  const isGrouped = model === "semi-continuous";
  const memberOf = (ply: ChordPly): number => (isGrouped ? chord.indexOf(ply) % 2 : chord.indexOf(ply));
  const groups = groupBy(chord, memberOf);
  const modulusOf = (group: readonly ChordPly[], span: number): number =>
    sum(group, ({ moduli }) => itemAt(moduli, span));
  const shares = model === "parabolic" ? (refined.shares ?? PARABOLIC_SHARES) : undefined;

  const plies = groups.map((group, member): Ply => ({
    offset: member * width,
    deadShare: group.length / n / 2,
    liveShare: (shares?.[member] ?? group.length / n) / 2,
    rigidity: (span) => (modulusOf(group, span) * width * depth ** 3) / 12,
    isButtedAt: (bent) => isButted(stringers, group[0].stringers[0], bent + 1),
  }));
  return {
    definition: { supports, plies, bolt: isGrouped ? "level" : "tilting" },
    partOf: (ply, span) => ({
      member: memberOf(ply),
      fraction: modulusOf([ply], span) / modulusOf(itemAt(groups, memberOf(ply)), span),
    }),
  };
}
