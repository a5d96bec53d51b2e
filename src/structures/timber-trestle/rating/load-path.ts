import type { BentForces, CapLoad } from "../../../analysis/bent.ts";
import { itemAt, leastBy } from "../../../calc/lists.ts";
import { once } from "../../../calc/once.ts";
import { ROUNDOFF } from "../../../calc/quantity.ts";
import type { Level } from "../../../provisions/arema/rating.ts";
import { COOPER_E80 } from "../../../provisions/vehicles/rolling-stock.ts";
import { AREMA_METHOD, type RailwayLocation } from "../../../rating/methods/arema.ts";
import { floorLoadings, modelBent, modelSoundBent, reactionOf } from "../model/bent.ts";
import type { Bent, Post } from "../schema/bent-members.ts";
import type { Trestle } from "../schema/index.ts";
import type { Layout } from "./missing-inputs.ts";

/*
 * A damaged post either carries its share or is discounted, and the cap then spans over it. A bent is rated on the
 * better of these. The forces of a load path do not depend on how deep the damage is, and each member keeps the greatest
 * force that it has with any part of the discounted posts taken out. So more damage can never raise the rating.
 */

/** One analysis of a bent. */
interface LoadCase extends Layout {
  readonly overWholeFloor: boolean;
  readonly girders?: readonly CapLoad[];
  readonly without: readonly Post[];
  readonly forces: BentForces;
}

export interface LoadPath {
  readonly discounted: readonly Post[];
  /** Whether some of its cases are for a steel span's girders. */
  readonly hasGirders: boolean;
  /** Each layout, without each subset of the discounted posts. */
  cases(): readonly LoadCase[];
}

/** What a load path is judged on. */
interface PathChecks {
  /** The cap as a beam. */
  beam(path: LoadPath): readonly RailwayLocation[];
  /** A post with its bearings on the cap and the sill: as they are, or as if they were sound. */
  support(path: LoadPath, post: Post, asIfSound: boolean): readonly RailwayLocation[];
}

/** Each further post doubles the analyses. Beyond this many, a damaged post carries its share. */
const MOST_DISCOUNTED = 6;

export function onAllPosts(
  trestle: Trestle,
  layouts: readonly Layout[],
  byGirders: readonly (readonly CapLoad[])[] = [],
): LoadPath {
  const loadings = [
    ...floorLoadings(trestle).map((overWholeFloor) => ({ overWholeFloor })),
    ...byGirders.map((girders) => ({ overWholeFloor: false, girders })),
  ];
  const casesOf = (layout: Layout): LoadCase[] =>
    loadings.map((loading) => {
      const variation = { ...layout, ...loading, without: [] };
      return { ...variation, forces: modelSoundBent(trestle, layout.bent, variation) };
    });
  return { discounted: [], hasGirders: byGirders.length > 0, cases: once(() => layouts.flatMap(casesOf)) };
}

/** The path without one more post, if the others can hold the cap up. */
function discounting(trestle: Trestle, path: LoadPath, post: Post): LoadPath | undefined {
  const cases = [...path.cases()];
  for (const it of path.cases()) {
    const without = [...it.without, post];
    const forces = modelBent(trestle, it.bent, { ...it, without });
    if (!forces) return undefined;
    cases.push({ ...it, without, forces });
  }
  return { ...path, discounted: [...path.discounted, post], cases: () => cases };
}

/** The lowest Cooper E80 factor of some locations. Every vehicle loads a bent through its one reaction, so they rank alike. */
export function factorOf(locations: readonly RailwayLocation[], level: Level = "normal"): number {
  const factors = locations.map(
    ({ capacity, dead, live }) =>
      AREMA_METHOD.rate({ capacity: capacity[level], dead, live: live(COOPER_E80).term }, level, COOPER_E80).factor
        .value,
  );
  return Math.min(...factors);
}

/** Discounting a post only adds to the others' loads, so it can help only if that post is the weakest. */
export function bestPath(trestle: Trestle, bent: Bent, start: LoadPath, { beam, support }: PathChecks): LoadPath {
  let best = { path: start, factor: -1 };
  for (let path: LoadPath | undefined = start; path;) {
    const current: LoadPath = path;
    const ceiling = factorOf([...beam(current), ...bent.posts.flatMap((post) => support(current, post, true))]);
    const carrying = bent.posts
      .filter((post) => !current.discounted.includes(post))
      .map((post) => ({ post, factor: factorOf(support(current, post, false)) }));
    const weakest = leastBy(carrying, ({ factor }) => factor);
    const factor = Math.min(ceiling, weakest.factor);
    if (factor > best.factor + ROUNDOFF) best = { path, factor };
    if (ceiling <= best.factor + ROUNDOFF || path.discounted.length === MOST_DISCOUNTED) break;
    path = discounting(trestle, path, weakest.post);
  }
  return best.path;
}

/** A post's greatest share on all of the posts, and its greatest with some of them discounted. */
export function sharesOf(bent: Bent, path: LoadPath, post: Post): { onAll: number; moved: number } {
  if (bent.hasGivenShares && path.discounted.length === 0 && !path.hasGirders) return { onAll: post.share, moved: 0 };
  const greatest = (isMoved: boolean, cases = path.cases()): number => {
    const some = cases.filter(({ without }) => isMoved === without.length > 0);
    return Math.max(0, ...some.map(({ forces }) => reactionOf(forces, post)));
  };
  // With no spacing given or tried, a post has the greater share of the two layouts that the bent was read with.
  const isModeled = !bent.hasGivenShares && itemAt(path.cases(), 0).bent.spacings !== undefined;
  // The share that a post was read with is for the chords' load, and not for a steel span's girders.
  const underGirders = (): number =>
    greatest(
      false,
      path.cases().filter((it) => it.girders),
    );
  return { onAll: isModeled ? greatest(false) : Math.max(post.share, underGirders()), moved: greatest(true) };
}
