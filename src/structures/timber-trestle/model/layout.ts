import { itemAt, sum, zip } from "../../../calc/lists.ts";
import { given, orDefault, type Term } from "../../../calc/term.ts";
import { ballastSpread, TIE_LENGTH } from "../../../provisions/arema/timber.ts";
import type { Bent, Post } from "../schema/bent-members.ts";
import type { TrestleFile } from "../schema/keys.ts";
import { sizeOf } from "./post.ts";

/* Where things stand across the track, from its center. Post 1 and stringer 1 are on the negative side. */

/** What a bent carries. */
export type Track = Pick<TrestleFile, "deck" | "stringers">;

/** From the center of the track to the center of each rail, in standard gauge. */
export const RAIL_OFFSET = 29.75;
/** Where no spacing is given, the cap runs this many post widths past the center of each outer post. */
export const ASSUMED_OVERHANG = 1.25;

export const breadthOf = (post: Post): number => sizeOf(post).width;

/** Offsets from the center, of things laid out with the given gaps between them. */
function centered(gaps: readonly number[]): number[] {
  let offset = -sum(gaps) / 2;
  return [offset, ...gaps.map((gap) => (offset += gap))];
}

const evenly = (count: number, gap: number): number[] => centered(Array.from({ length: count - 1 }, () => gap));

/** Center to center of stringers or corbels: they are spread under a ballasted floor, and touch under an open deck. */
export function pitchOf({ deck }: Track, { cap }: Bent, count: number, width: number): number {
  const floor = deck.ballast && deck.planks ? Math.min(deck.planks.width, cap.length) : 0;
  return Math.max(width, (floor - width) / Math.max(count - 1, 1));
}

/** The width of deck that carries the live load: the ties' length, with what the ballast under them adds. */
export function loadedWidth({ deck: { ties, ballast } }: Track): Term {
  if (!ballast) return given("L_tie", "Tie length", ties?.length ?? 0, "length");
  const h = given("t_ballast", "Ballast thickness", ballast.depth, "size");
  return ballastSpread({ L: orDefault(ballast.tieLength, TIE_LENGTH), h });
}

/** Stringers or corbels: packed under each rail on an open deck, and spread under the floor of a ballasted one. */
export function timberOffsets(track: Track, bent: Bent, count: number, width: number): number[] {
  if (track.deck.ballast) return evenly(count, pitchOf(track, bent, count, width));
  const perRail = Math.floor(count / 2);
  const odd = count % 2;
  const chord = Math.max(RAIL_OFFSET, ((perRail + odd) * width) / 2);
  const under = (center: number): number[] => (perRail > 0 ? evenly(perRail, width).map((it) => center + it) : []);
  return [...under(-chord), ...(odd ? [0] : []), ...under(chord)];
}

export const stringerOffsets = (track: Track, bent: Bent): number[] =>
  timberOffsets(track, bent, 2 * track.stringers.perRail, track.stringers.width);

/** The posts at their given spacing, or else spread evenly along the cap. */
export function postOffsets({ posts, spacings, cap }: Bent): number[] {
  if (spacings) return centered(spacings);
  const ends = breadthOf(itemAt(posts, 0)) + breadthOf(itemAt(posts, posts.length - 1));
  return evenly(posts.length, Math.max(1, (cap.length - ASSUMED_OVERHANG * ends) / (posts.length - 1)));
}

/** Each post with its offset. */
export const placedPosts = (bent: Bent): [post: Post, offset: number][] => zip(bent.posts, postOffsets(bent));

export function evenlySpaced(bent: Bent, spacing: number): Bent {
  return { ...bent, spacings: new Array<number>(bent.posts.length - 1).fill(spacing) };
}
