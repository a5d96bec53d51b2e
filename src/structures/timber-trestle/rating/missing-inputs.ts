import { groupBy, itemAt, leastBy } from "../../../calc/lists.ts";
import { once } from "../../../calc/once.ts";
import { given, type Term } from "../../../calc/term.ts";
import { GRADE_TABLE, GRADES } from "../../../provisions/arema/timber-grades.ts";
import { SWAY_LENGTH_FACTOR } from "../../../provisions/mechanics/net-section.ts";
import type { MissingInput } from "../../../rating/gap.ts";
import type { Assumed } from "../../../rating/missing-inputs.ts";
import { modelSoundBent } from "../model/bent.ts";
import { breadthOf, evenlySpaced } from "../model/layout.ts";
import { sectionOf } from "../model/post.ts";
import type { Bent } from "../schema/bent-members.ts";
import { bentsText } from "../schema/bents.ts";
import type { Trestle } from "../schema/index.ts";

/* What a trestle's file may leave out, and the values that are tried in its place. */

interface DesignValue extends MissingInput {
  readonly symbol: string;
}

const SYMBOLS = { Fb: "F_b", Fv: "F_v", Fcp: "F_c_perp", E: "E" } as const;

/** From the lowest value of the table of grades, to one far above any timber's. */
function designValue(owner: string, property: keyof typeof SYMBOLS): DesignValue {
  const low = Math.min(...GRADES.map((grade) => grade[property]));
  const measure = property === "E" ? "modulus" : "stress";
  return { name: `the ${owner}s' ${property}`, symbol: SYMBOLS[property], measure, low, best: 10 * low };
}

export const CAP_FB = designValue("cap", "Fb");
export const CAP_FV = designValue("cap", "Fv");
export const POST_MODULUS = designValue("post", "E");
export const FCP = {
  stringer: designValue("stringer", "Fcp"),
  corbel: designValue("corbel", "Fcp"),
  cap: designValue("cap", "Fcp"),
  sill: designValue("sill", "Fcp"),
  block: designValue("block", "Fcp"),
};

export const LENGTH_FACTOR: MissingInput = {
  name: "the ratio of the posts' effective length to their height",
  measure: "number",
  low: SWAY_LENGTH_FACTOR,
  lowText: "the bents free to sway",
  best: 0.5,
};
export const FILLER_STRESS: MissingInput = {
  name: "the filler's design stress",
  measure: "stress",
  low: 0,
  lowText: "no credit for the filler",
  best: 4000,
};
export const BLOCK_COUNT: MissingInput = {
  name: "the number of blocks in each course",
  measure: "number",
  low: 2,
  lowText: "only two blocks in each course",
  best: 40,
  isCount: true,
};

export function lowestOf({ symbol, measure, low }: DesignValue, value = low): Term {
  return given(symbol, "Assumed design value", value, measure, GRADE_TABLE);
}

/** The file's own design value, or else the one that is being tried, if one is. */
export function ownOrTried(own: Term | undefined, input: DesignValue, assumed: Assumed): Term | undefined {
  return own ?? (assumed.has(input) ? lowestOf(input, assumed.get(input)) : undefined);
}

/** Bents of one pattern whose posts have no spacing. The spacing may be anything from touching to the whole length of the cap. */
export interface SpacingRange {
  readonly bents: readonly Bent[];
  readonly closest: MissingInput;
  readonly widest: MissingInput;
}

/** Of some even spacings, the one at which the cap is least stressed, in bending or in bearing on a post. */
function bestSpacing(trestle: Trestle, bent: Bent, closest: number, widest: number): number {
  const { width, depth, timber } = bent.cap;
  const bending = ((timber?.Fb.value ?? CAP_FB.low) * width * depth ** 2) / 6;
  const bearing = (timber?.Fcp.value ?? FCP.cap.low) * sectionOf(itemAt(bent.posts, 0)).A.value;
  const trials = Array.from({ length: 11 }, (_, i) => {
    const spacing = closest + ((i + 1) * (widest - closest)) / 12;
    const { reactions, sagging, hogging } = modelSoundBent(trestle, evenlySpaced(bent, spacing));
    const share = bent.hasGivenShares ? 0 : Math.max(...reactions);
    return { spacing, demand: Math.max(sagging.value / bending, -hogging.value / bending, share / bearing) };
  });
  return leastBy(trials, ({ demand }) => demand).spacing;
}

export function spacingRanges(trestle: Trestle): SpacingRange[] {
  const limitsOf = ({ posts, cap }: Bent): [closest: number, widest: number] => {
    const touching = Math.max(...posts.map(breadthOf));
    return [touching, Math.max(touching, (cap.length - touching) / (posts.length - 1))];
  };
  const unspaced = trestle.bents.filter((bent) => bent.posts.length > 0 && !bent.spacings);
  const groups = groupBy(unspaced, (bent) => [bent.posts.length, limitsOf(bent)].join());
  return groups.map((bents) => {
    const [closest, widest] = limitsOf(bents[0]);
    const best = once(() => bestSpacing(trestle, bents[0], closest, widest));
    const where = groups.length > 1 ? ` in ${bentsText(bents)}` : "";
    const limit = (word: string, low: number, layout: string): MissingInput => ({
      name: `the ${word} post spacing${where}`,
      lowText: `the posts${where} ${layout}`,
      measure: "size",
      low,
      get best() {
        return best() === low ? undefined : best();
      },
    });
    return {
      bents,
      closest: limit("closest", closest, "touching"),
      widest: limit("widest", widest, "spread along the whole cap"),
    };
  });
}

/** A bent as it may be, where the file leaves out its posts' spacing or its cap's timber. */
export interface Layout {
  readonly bent: Bent;
  readonly capModulus: number | undefined;
}

/** A post's share is greatest somewhere between the limits, so the range is tried in this many steps. */
const SPACING_STEPS = 4;
const MODULI = GRADES.map(({ E }) => E);

function spacingsTried({ closest, widest }: SpacingRange, assumed: Assumed): number[] {
  const [from, to] = [assumed.get(closest) ?? closest.low, assumed.get(widest) ?? widest.low];
  const step = (widest.low - closest.low) / SPACING_STEPS;
  const steps = Array.from({ length: SPACING_STEPS - 1 }, (_, i) => closest.low + (i + 1) * step);
  return [from, ...steps.filter((it) => it > from && it < to), to];
}

/** With nothing assumed, the one layout is the bent as the file gives it, or as it is drawn. */
export function layoutsOf(bent: Bent, range: SpacingRange | undefined, assumed: Assumed): Layout[] {
  const isTried = range && (assumed.has(range.closest) || assumed.has(range.widest));
  const bents = isTried ? spacingsTried(range, assumed).map((spacing) => evenlySpaced(bent, spacing)) : [bent];
  const moduli = !bent.cap.timber && assumed.has(FCP.cap) ? [Math.min(...MODULI), Math.max(...MODULI)] : [undefined];
  return bents.flatMap((it) => moduli.map((capModulus) => ({ bent: it, capModulus })));
}
