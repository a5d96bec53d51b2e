import { analyzeBent, type BentForces, type CapLoad } from "../../../analysis/bent.ts";
import type { Citation } from "../../../calc/citation.ts";
import { adjacentPairs, itemAt, lastOf, nonEmpty, required, sum, zip } from "../../../calc/lists.ts";
import { remembered } from "../../../calc/once.ts";
import { ROUNDOFF } from "../../../calc/quantity.ts";
import { SHEAR_MODULUS_RATIO } from "../../../provisions/arema/timber.ts";
import type { Bent, Post } from "../schema/bent-members.ts";
import { breadthOf, evenlySpaced, loadedWidth, pitchOf, placedPosts, timberOffsets, type Track } from "./layout.ts";
import { sectionOf, sizeOf } from "./post.ts";

export const BENT_MODEL: Citation = { basis: "Cap on elastic posts" };

/** The shear area of a rectangle, as a part of its area. */
const SHEAR_SHAPE = 5 / 6;

/**
 * A unit load on the cap, from the corbels or else the stringers. Each takes the strip of the loaded width that is over
 * it, so all take the same unless the floor is wider than that. Timbers that touch and are loaded alike are one load.
 */
export function capLoads(track: Track, bent: Bent, overWholeFloor = false): CapLoad[] {
  const { count, width } = bent.corbels ?? { count: 2 * track.stringers.perRail, width: track.stringers.width };
  const [pitch, half] = [pitchOf(track, bent, count, width), loadedWidth(track).value / 2];
  const offsets = timberOffsets(track, bent, count, width);
  const isWide =
    !overWholeFloor && count * pitch > 2 * half && offsets.some((it) => Math.abs(it) - pitch / 2 < half - ROUNDOFF);
  const strips = offsets.map((it) =>
    isWide ? Math.max(0, Math.min(it + pitch / 2, half) - Math.max(it - pitch / 2, -half)) : pitch,
  );
  const whole = sum(strips);
  const loads: CapLoad[] = [];
  zip(strips, offsets).forEach(([strip, offset], i) => {
    if (strip < ROUNDOFF) return;
    const from = offset - width / 2;
    const isJoined =
      from - (loads.at(-1)?.to ?? -Infinity) < ROUNDOFF && Math.abs(strip - itemAt(strips, i - 1)) < ROUNDOFF;
    const joined = isJoined ? loads.pop() : undefined;
    loads.push({ from: joined?.from ?? from, to: from + width, force: (joined?.force ?? 0) + strip / whole });
  });
  return loads;
}

/** From the center of the track to the outer edge of the outermost stringer or corbel. */
export const outerEdgeOfLoad = (track: Track, bent: Bent): number => lastOf(nonEmpty(capLoads(track, bent, true))).to;

/** Ballast loads the whole floor, and the train only the middle of it, so a bent under ballast is analyzed both ways. */
export const floorLoadings = ({ deck }: Track): boolean[] => (deck.ballast ? [false, true] : [false]);

interface Variation {
  /** The posts that carry nothing. */
  readonly without?: readonly Post[];
  /** For a cap whose timber is not given. */
  readonly capModulus?: number | undefined;
  readonly overWholeFloor?: boolean;
  /** A unit load from a steel span's girders, in place of the chords'. */
  readonly girders?: readonly CapLoad[] | undefined;
}

type Analyses = Map<string, BentForces | undefined>;

const byPattern = new WeakMap<Track["stringers"], Map<string, Analyses>>();
const byPosts = new WeakMap<Bent["posts"], Map<Bent["cap"], Analyses>>();

/** A trestle's bents are mostly alike. Those that differ at most in the spacing of their posts share their analyses. */
function analysesOf({ stringers }: Track, { cap, corbels, posts }: Bent): Analyses {
  const byCap = remembered(byPosts, posts, () => new Map<Bent["cap"], Analyses>());
  return remembered(byCap, cap, () => {
    const ofPosts = posts.map((post) => [Object.values(sizeOf(post)), post.timber.E?.value]);
    const pattern = [cap.width, cap.depth, cap.length, cap.timber?.E?.value, corbels?.count, corbels?.width, ofPosts];
    const patterns = remembered(byPattern, stringers, () => new Map<string, Analyses>());
    return remembered(patterns, pattern.join(), (): Analyses => new Map());
  });
}

/**
 * A bent under a unit load from the chords, so that its reactions are the posts' shares. There is no result if it
 * cannot stand on the posts that are left.
 */
export function modelBent(
  track: Track,
  bent: Bent,
  { without = [], capModulus, overWholeFloor = false, girders }: Variation = {},
): BentForces | undefined {
  const { cap, posts, spacings } = bent;
  const key = `${spacings}|${capModulus}|${girders ? JSON.stringify(girders) : overWholeFloor}|${without.map(({ number }) => number)}`;
  const known = analysesOf(track, bent);
  if (known.has(key)) return known.get(key);

  const capE = cap.timber?.E?.value ?? capModulus;
  const moduli = [capE, ...posts.map(({ timber }) => timber.E?.value)];
  // Only the ratios of the moduli matter, so where none is known they are all alike.
  const lowest = Math.min(...moduli.flatMap((it) => it ?? []));
  const orLowest = (E: number | undefined): number => E ?? (Number.isFinite(lowest) ? lowest : 1);
  const EA = orLowest(capE) * cap.width * cap.depth;
  const forces = analyzeBent({
    cap: { rigidity: (EA * cap.depth ** 2) / 12, shearRigidity: SHEAR_MODULUS_RATIO.value * SHEAR_SHAPE * EA },
    posts: placedPosts(bent).map(([post, at]) => ({
      at,
      stiffness: without.includes(post) ? 0 : (orLowest(post.timber.E?.value) * sectionOf(post).A.value) / post.height,
    })),
    loads: girders ?? capLoads(track, bent, overWholeFloor),
  });
  known.set(key, forces);
  return forces;
}

/** The load is centered between the outer posts, so a bent on all of its posts always stands. */
export function modelSoundBent(track: Track, bent: Bent, variation?: Omit<Variation, "without">): BentForces {
  return required(modelBent(track, bent, variation), "the forces in a sound bent");
}

export const reactionOf = ({ reactions }: BentForces, { number }: Post): number => itemAt(reactions, number - 1);

/** A cap is rated as a beam only with its own timber and post spacing, and never on an assumed spacing. */
export function isCapRated({ cap, spacings }: Bent): boolean {
  return cap.timber !== undefined && spacings !== undefined;
}

export const onAssumedSpacing = (bent: Bent): boolean => bent.isModeled && !bent.spacings;

/** Why a bent cannot be modeled as it is laid out, if it cannot. */
function layoutFault(track: Track, bent: Bent): [message: string, remedy: string] | undefined {
  const { cap, spacings, number } = bent;
  const overlaps = adjacentPairs(placedPosts(bent)).some(
    ([[post, at], [next, nextAt]]) => nextAt - at < (breadthOf(post) + breadthOf(next)) / 2 - ROUNDOFF,
  );
  if (overlaps) {
    return spacings
      ? [`has posts that overlap in bent ${number}.`, "Give spacing from center to center."]
      : [`has more posts than fit along the cap of bent ${number}.`, "Give spacing, and check the cap's length."];
  }
  if (outerEdgeOfLoad(track, bent) > cap.length / 2 + ROUNDOFF) {
    const timbers = bent.corbels ? "corbels" : "stringers";
    return [`has a cap that does not reach the outer ${timbers} of bent ${number}.`, "Check the cap's length."];
  }
  return undefined;
}

/** With no spacing given, the posts may also be as close as this: the outer ones under the outer edges of the load. */
function closeLayouts(track: Track, bent: Bent): Bent[] {
  const close = evenlySpaced(bent, (2 * outerEdgeOfLoad(track, bent)) / (bent.posts.length - 1));
  return bent.spacings || layoutFault(track, close) ? [] : [close];
}

/** A bent with the model's shares, if it has none of its own. A bad layout is refused only where a rating needs it. */
export function modeled(track: Track, bent: Bent, report: (message: string, remedy: string) => void): Bent {
  const { hasGivenShares, spacings, posts } = bent;
  if (hasGivenShares && !spacings) return bent;
  const fault = layoutFault(track, bent);
  if (fault && (!hasGivenShares || isCapRated(bent))) report(...fault);
  if (fault) return bent;
  if (hasGivenShares) return { ...bent, isModeled: true };
  const trials = [bent, ...closeLayouts(track, bent)].flatMap((it) =>
    floorLoadings(track).map((overWholeFloor) => modelSoundBent(track, it, { overWholeFloor })),
  );
  const shareOf = (post: Post): number => Math.max(...trials.map((forces) => reactionOf(forces, post)));
  return { ...bent, isModeled: true, posts: posts.map((post) => ({ ...post, share: shareOf(post) })) };
}
