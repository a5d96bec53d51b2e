import { greatestBy, groupBy, nonEmpty } from "../../../calc/lists.ts";
import { once } from "../../../calc/once.ts";
import { ROUNDOFF } from "../../../calc/quantity.ts";
import { LEVELS } from "../../../provisions/arema/rating.ts";
import { NO_FORCES } from "../../../rating/given-forces.ts";
import type { RailwayLocation } from "../../../rating/methods/arema.ts";
import { lazily } from "../../../rating/structure.ts";
import { hasLosses } from "../../../repair/member.ts";
import { reduced, remaining } from "../../timber/net-section.ts";
import { sizeOf } from "../model/post.ts";
import { type Effects, reactionsOn } from "../model/reactions.ts";
import type { Bent, Post } from "../schema/bent-members.ts";
import { capName } from "../schema/bents.ts";
import { chordBearings, type CrossTimber, crossTimberOf, loadedLosses, postBearings } from "./bearings.ts";
import { capLocations, capPeaks } from "./caps.ts";
import type { Analysis, TrestleCheck } from "./checks.ts";
import type { Damaged } from "./damage/remaining.ts";
import { bestPath, factorOf, type LoadPath, onAllPosts, sharesOf } from "./load-path.ts";
import { CAP_FB, CAP_FV, layoutsOf, lowestOf, ownOrTried } from "./missing-inputs.ts";
import { postLoad, postLocations } from "./posts.ts";

/* A bent's cap, posts and sill, which are rated together because they share its load. */

type SupportPart = "post" | CrossTimber["type"];
const SUPPORT_PARTS: readonly SupportPart[] = ["post", "cap", "sill"];
const BEAM_CHECKS = ["bending", "shear"] as const;

export interface RatedBent {
  readonly bent: Bent;
  /** Whether the file gives enough to check the cap as a beam, without which no post is discounted. */
  readonly canSpan: boolean;
  readonly path: LoadPath;
  readonly checks: readonly TrestleCheck[];
}

export function ratedBent(analysis: Analysis, bent: Bent, damaged: readonly Damaged[]): RatedBent {
  const { trestle, forces, assumed } = analysis;
  const layouts = layoutsOf(bent, analysis.spacings.get(bent), assumed);
  const laidOut = nonEmpty([...new Set(layouts.map((it) => it.bent))]);
  const timbersWith = once((some: readonly Damaged[]) => ({
    cap: crossTimberOf(analysis, bent, "cap", some),
    sill: crossTimberOf(analysis, bent, "sill", some),
  }));
  const timbers = timbersWith(damaged);
  const [Fb, Fv] = [ownOrTried(bent.cap.timber?.Fb, CAP_FB, assumed), ownOrTried(bent.cap.timber?.Fv, CAP_FV, assumed)];
  const isSpaced = laidOut[0].spacings !== undefined;
  const canSpan = Fb !== undefined && Fv !== undefined && isSpaced;
  const damageTo = (post: Post): Damaged | undefined =>
    damaged.find(({ member }) => member.type === "post" && member.number === post.number);
  // Given forces are for a bent whose posts all carry load. Once a post is discounted, they are only a lower limit.
  const computed = { ...analysis, forces: NO_FORCES };
  // Given forces are also only a lower limit where the bent carries a steel span, which they may leave out.
  const { shared } = reactionsOn(analysis.reactions, bent);
  const onAllPostsBy = shared && forces !== NO_FORCES ? [analysis, computed] : [analysis];

  const beam = (path: LoadPath, check: (typeof BEAM_CHECKS)[number]): RailwayLocation[] => {
    const cap = timbers.cap.damaged;
    if (bent.posts.length === 0 || (!canSpan && !hasLosses(cap?.member))) return [];
    const left = cap && remaining(cap, check, loadedLosses(analysis, laidOut, cap.member), bent.cap);
    const F = check === "bending" ? (Fb ?? lowestOf(CAP_FB)) : (Fv ?? lowestOf(CAP_FV));
    const effect = check === "bending" ? "moment" : "shear";
    const locations = groupBy(path.cases(), ({ without }) => without.length > 0).flatMap((cases) => {
      const worst = greatestBy(cases, (it) => capPeaks(it)[effect]);
      return (worst.without.length > 0 ? [computed] : onAllPostsBy).flatMap((it) => capLocations(it, worst, check, F));
    });
    return locations.map((it) => reduced(it, left));
  };

  const loadsOn = once((path: LoadPath) =>
    once((post: Post): Effects[] => {
      const { onAll, moved } = sharesOf(bent, path, post);
      const isGiven = forces !== NO_FORCES;
      return [
        ...(onAll > 0 && (isGiven || onAll >= moved) ? onAllPostsBy.map((it) => postLoad(it, post, onAll)) : []),
        ...(moved > (isGiven ? 0 : onAll) ? [postLoad(computed, post, moved)] : []),
      ];
    }),
  );
  const UNDAMAGED: readonly Damaged[] = [];
  const partOfSupport = (path: LoadPath, post: Post, part: SupportPart, asIfSound: boolean): RailwayLocation[] => {
    const [own, all] = asIfSound ? [undefined, UNDAMAGED] : [damageTo(post), damaged];
    const loads = loadsOn(path)(post);
    if (part === "post") return postLocations(analysis, post, own, all.some(isDamagedBrace), loads);
    const timber = timbersWith(all)[part];
    // A sound bearing is not rated on shares that come only from an assumed spacing.
    return isSpaced || bent.hasGivenShares || own || timber.damaged
      ? postBearings(timber, post, own, laidOut, loads)
      : [];
  };
  const support = (path: LoadPath, post: Post, asIfSound: boolean): RailwayLocation[] =>
    SUPPORT_PARTS.flatMap((part) => partOfSupport(path, post, part, asIfSound));
  const wholeBeam = (path: LoadPath): RailwayLocation[] => BEAM_CHECKS.flatMap((check) => beam(path, check));

  const start = onAllPosts(trestle, layouts, shared?.girders);
  const path = canSpan && damaged.length > 0 ? bestPath(trestle, bent, start, { beam: wholeBeam, support }) : start;
  const carrying = bent.posts.filter((post) => !path.discounted.includes(post));
  const rest =
    path.discounted.length > 0 ? [...wholeBeam(path), ...carrying.flatMap((it) => support(path, it, false))] : [];

  // Losing a post must not make the bent better than it is with that post sound.
  const locationsAt = (post: Post, part: SupportPart): RailwayLocation[] =>
    carrying.includes(post)
      ? partOfSupport(path, post, part, false)
      : partOfSupport(path, post, part, true)
          .filter((it) => LEVELS.some((level) => factorOf([it], level) < factorOf(rest, level)))
          .map((it) => ({ ...it, location: `${it.location ?? ""} before post ${post.number} is discounted`.trim() }));

  /** Of sound posts that are alike, only the one with the greatest share can govern the bearing. */
  const bearingPosts = (): readonly Post[] => {
    if (damaged.length > 0 || forces !== NO_FORCES) return bent.posts;
    const shareOf = once((post: Post) => sharesOf(bent, path, post).onAll);
    return groupBy(bent.posts, (post) => Object.values(sizeOf(post)).join()).map((alike) =>
      alike.reduce((a, b) => (shareOf(b) > shareOf(a) + ROUNDOFF ? b : a)),
    );
  };
  const bearings = (type: CrossTimber["type"]): RailwayLocation[] => [
    ...bearingPosts().flatMap((post) => locationsAt(post, type)),
    ...(type === "cap" || bent.posts.length === 0 ? chordBearings(analysis, bent, timbers[type]) : []),
  ];
  const isRated = ({ Fcp, damaged }: CrossTimber): boolean => Fcp !== undefined || hasLosses(damaged?.member);

  const checks = [
    ...bent.posts.map((post) => lazily(post.name, "post", "compression", () => locationsAt(post, "post"))),
    ...BEAM_CHECKS.map((check) => lazily(capName(bent), "cap", check, () => beam(path, check))),
    ...[timbers.cap, timbers.sill]
      .filter(isRated)
      .map(({ type }) => lazily(`bent ${bent.number} ${type}`, type, "bearing", () => bearings(type))),
  ];
  return { bent, canSpan, path, checks };
}

const isDamagedBrace = ({ member }: Damaged): boolean => member.type === "brace" && hasLosses(member);
