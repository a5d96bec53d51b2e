import { greatestBy } from "../../../calc/lists.ts";
import { keeping } from "../../../calc/once.ts";

/* eslint-disable @typescript-eslint/no-non-null-assertion -- matrix arithmetic in the search for the worst trucks */

/*
 * A decayed pile is softer, and sheds load to the others. The bent then acts as the sound one does with the shed load put
 * back on the cap over that pile, so each pile's load is a weighted sum of the loads on the sound piles.
 */

export type Row = readonly number[];

/** A plain loop, since the search for the worst trucks spends most of its time here. */
export function dot(a: Row, b: Row): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i]! * b[i]!;
  return sum;
}

/** Turns a response's part of each pile's load into its part of each sound pile's load. */
export const ofSoundPiles = (parts: Row, weights: readonly Row[]): Row =>
  parts.map((_, j) => parts.reduce((sum, part, i) => sum + part * weights[i]![j]!, 0));

/**
 * A row of weights for each pile, for the load that it would take from its settlement if it were sound.
 * `atHeads[j]` has the loads on the sound piles from a unit load over pile j.
 */
function weightsWith(atHeads: readonly Row[], losses: Row): Row[] {
  const sound: Row[] = losses.map((_, i) => losses.map((_, j) => (i === j ? 1 : 0)));
  return losses.reduce((weights, loss, j) => {
    if (loss === 0) return weights;
    const taken = weights.map((row) => dot(row, atHeads[j]!));
    const shed = weights[j]!.map((weight) => (weight * loss) / (1 - loss * taken[j]!));
    return weights.map((row, i) => row.map((weight, k) => weight + taken[i]! * shed[k]!));
  }, sound);
}

/** A pile that the cap has lifted off keeps a trace of its stiffness, so that no trial leaves the cap without support. */
const LIFTED = 1 - 1e-9;

/**
 * Gives the piles' loads where none can hold the cap down, from the loads on the sound piles where all can.
 * Changing the first pile that is wrong, each time, cannot cycle (Murty's rule).
 */
export function lifting(atHeads: readonly Row[]): (sound: Row, losses: Row) => Row {
  const known = keeping<Row[]>(Infinity);
  return (sound, losses) => {
    const noise = 1e-9 * sound.reduce((sum, load) => sum + Math.abs(load), 0);
    for (let mix = losses, tried = new Set<string>(); ;) {
      const key = mix.join();
      const settled = known(key, () => weightsWith(atHeads, mix)).map((row) => dot(row, sound));
      const wrong = settled.findIndex((load, i) => losses[i]! < 1 && (mix[i] === LIFTED ? load : -load) > noise);
      if (wrong < 0 || tried.has(key)) return settled.map((load, i) => Math.max((1 - mix[i]!) * load, 0));
      tried.add(key);
      mix = mix.with(wrong, mix[wrong] === LIFTED ? losses[wrong]! : LIFTED);
    }
  };
}

/** Which mixes of sound and decayed piles are tried for an effect. Piles are counted from 0. */
export interface MixSearch {
  /** The pile that the effect is nearest, or halfway between two. */
  readonly near: number;
  /** Where the effect is a pile's own load, that pile. */
  readonly pile?: number | undefined;
  /** Every mix of this many of the nearest decayed piles is tried. */
  readonly mixed: number;
}

/** A mix has the part of its area that each pile has lost. */
export type WorstDecay = <Trial extends { readonly value: number }>(
  losses: Row,
  search: MixSearch,
  load: (weights: readonly Row[], mix: Row) => Trial,
) => Trial;

/**
 * No decay is trusted to relieve anything: not a pile's own, and not that of a far pile, which can lever load off it.
 * So a pile is taken as sound, and each other pile as sound or decayed, whichever is worse. From the worst mix of the
 * nearest piles, the search switches one pile at a time for as long as the load rises.
 */
export function worstDecay(atHeads: readonly Row[]): WorstDecay {
  const known = keeping<Row[]>(Infinity);
  return (losses, { near, pile, mixed }, load) => {
    const switched = (mix: Row, j: number): Row => mix.with(j, losses[j]! - mix[j]!);
    const trial = (mix: Row): { mix: Row; result: ReturnType<typeof load> } => {
      const weights = known(mix.join(), () =>
        weightsWith(atHeads, mix).map((row, i) => row.map((weight) => (1 - mix[i]!) * weight)),
      );
      return { mix, result: load(weights, mix) };
    };
    const others = losses
      .flatMap((loss, j) => (loss > 0 && j !== pile ? j : []))
      .sort((a, b) => Math.abs(a - near) - Math.abs(b - near));
    const mixes = others
      .slice(0, mixed)
      .reduce<Row[]>((some, j) => some.flatMap((mix) => [mix, switched(mix, j)]), [losses.map(() => 0)]);
    let best = greatestBy(mixes.map(trial), ({ result }) => result.value);
    for (let step = 0, unchanged = 0; others.length > mixed && unchanged < others.length; step++) {
      const next = trial(switched(best.mix, others[step % others.length]!));
      [best, unchanged] = next.result.value > best.result.value + 1e-12 ? [next, 1] : [best, unchanged + 1];
    }
    return best.result;
  };
}
