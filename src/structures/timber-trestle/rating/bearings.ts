import type { CapLoad } from "../../../analysis/bent.ts";
import { GEOMETRY } from "../../../calc/citation.ts";
import { itemAt, type NonEmpty } from "../../../calc/lists.ts";
import { ROUNDOFF } from "../../../calc/quantity.ts";
import { given, type Term } from "../../../calc/term.ts";
import { capitalize } from "../../../calc/words.ts";
import { postLiveLoad } from "../../../provisions/arema/timber.ts";
import { axialStress, rectangleArea } from "../../../provisions/mechanics/members.ts";
import { postEndLost } from "../../../provisions/mechanics/net-section.ts";
import type { RailwayLocation } from "../../../rating/methods/arema.ts";
import { hasLosses, type Loss, lossesOf } from "../../../repair/member.ts";
import { lengthWithin, type Pad, padLeft } from "../../timber/cap.ts";
import { bothLeft, leftAfter, reduced, sidesOfLoss } from "../../timber/net-section.ts";
import { capLoads, outerEdgeOfLoad } from "../model/bent.ts";
import { postOffsets } from "../model/layout.ts";
import { sizeOf } from "../model/post.ts";
import { type Effects, mapEffects, reactionsOn } from "../model/reactions.ts";
import type { Bent, Post } from "../schema/bent-members.ts";
import type { Member } from "../schema/findings/members.ts";
import type { Analysis } from "./checks.ts";
import { againstStress, type Damaged } from "./damage/remaining.ts";
import { increased, stressLocation } from "./locations.ts";
import { FCP, lowestOf, ownOrTried } from "./missing-inputs.ts";
import { asMeasured, bentLoad, termsOf } from "./posts.ts";

/* A cap or a sill is crushed across the grain where a post or a chord bears on it. */

/** A cap or a sill, as it is in one condition. */
export interface CrossTimber {
  readonly type: "cap" | "sill";
  /** Along the track: the lesser of the bridge file's and the measured width. Infinite if neither is known. */
  readonly width: number;
  /** None where the file gives no timber, and none is being tried. */
  readonly Fcp: Term | undefined;
  readonly damaged: Damaged | undefined;
}

/** Sawn posts stand on a sill unless the file says that there is none. Round piles are taken to be driven. */
export function hasSill({ sill, absent, posts }: Bent): boolean {
  return sill !== undefined || (!absent.includes("sill") && posts.some((post) => !sizeOf(post).isRound));
}

export function crossTimberOf(
  { assumed }: Analysis,
  bent: Bent,
  type: CrossTimber["type"],
  all: readonly Damaged[],
): CrossTimber {
  const damaged = all.find(({ member }) => member.type === type);
  const isThere = type === "cap" || damaged || hasSill(bent);
  return {
    type,
    width: Math.min(bent[type]?.width ?? Infinity, damaged?.size.width ?? Infinity),
    Fcp: isThere ? ownOrTried(bent[type]?.timber?.Fcp, FCP[type], assumed) : undefined,
    damaged,
  };
}

export function bearingLocation(Fcp: Term, load: Effects, A: Term): RailwayLocation {
  return stressLocation(increased(Fcp, "Allowable bearing stress"), load, "f_perp", (P, label) =>
    axialStress({ P, A }, label),
  );
}

/** The part of a bearing that the cap's or the sill's own damage leaves. */
const ownPadLeft = ({ damaged }: CrossTimber, Fcp: Term, pad: Pad): Term | undefined =>
  damaged && padLeft(againstStress(damaged, Fcp), pad);

/** Where a post may bear in any of the `layouts`. A round pile bears as the square of its area. */
export function padOf(post: Post, layouts: readonly Bent[]): Pad {
  const size = sizeOf(post);
  const scale = size.isRound ? Math.sqrt(Math.PI) / 2 : 1;
  const length = scale * size.width;
  const centers = layouts.map((layout) => itemAt(postOffsets(layout), post.number - 1));
  return {
    from: Math.min(...centers) - length / 2,
    to: Math.max(...centers) + length / 2,
    length,
    width: scale * size.depth,
  };
}

/** The part of its bearing that a post's own damage leaves. Load cannot spread past a void within one side of the end. */
function postEndLeft(damaged: Damaged, end: CrossTimber["type"], c: Term, A: Term): Term | undefined {
  const { member, size } = damaged;
  const reach = Math.min(size.width, size.depth) - ROUNDOFF;
  const isNear = ({ from, length }: Loss): boolean =>
    from === undefined || (end === "sill" ? from : size.length - from - length) < reach;
  const parts = lossesOf(member)
    .filter(isNear)
    .map((loss, index, { length }) =>
      postEndLost({ ...sidesOfLoss(member, loss), c, A }, { symbol: length > 1 ? `r_p${index + 1}` : "r_p" }),
    );
  return parts.length > 0 ? leftAfter(damaged, parts) : undefined;
}

/** A post's bearing on the cap or the sill, on the area that both still have. Damaged timber with no grade takes the lowest. */
export function postBearings(
  timber: CrossTimber,
  post: Post,
  damaged: Damaged | undefined,
  layouts: readonly Bent[],
  loads: readonly Effects[],
): RailwayLocation[] {
  if (!timber.Fcp && !hasLosses(timber.damaged?.member)) return [];
  const { type, Fcp = lowestOf(FCP[type]) } = timber;
  const measured = asMeasured(post, damaged);
  const width = Number.isFinite(timber.width) ? timber.width : sizeOf(measured).depth;
  const c = given(`b_${type}`, `${capitalize(type)} width`, width, "size");
  const A = termsOf(measured).contact(c);
  const pad = timber.damaged && padOf(measured, layouts);
  const left = bothLeft(
    pad && ownPadLeft(timber, Fcp, { ...pad, width: Math.min(pad.width, width) }),
    damaged && postEndLeft(againstStress(damaged, Fcp), type, c, A),
  );
  const location = `${type === "cap" ? "on" : "under"} post ${post.number}`;
  return loads.map((load) => ({ ...reduced(bearingLocation(Fcp, load, A), left), location }));
}

export const pressureOf = ({ from, to, force }: CapLoad): number => force / (to - from);

/** The width of a cap that the stringers bear on, where it also carries a steel span. The girders have half. */
export const sharedBearingLength = ({ bearingLength, cap }: Bent): number =>
  Math.min(bearingLength ?? Infinity, cap.width / 2);

/** The bearing of the chords on a cap, or through the cap on a sill with no posts between, and that of any girders. */
export function chordBearings(analysis: Analysis, bent: Bent, timber: CrossTimber): RailwayLocation[] {
  if (!timber.Fcp && !hasLosses(timber.damaged?.member)) return [];
  const [loads, width] = [capLoads(analysis.trestle, bent), Math.min(timber.width, bent.cap.width)];
  const { shared } = reactionsOn(analysis.reactions, bent);
  const name = bent.corbels ? "corbels" : "stringers";
  if (!shared) return bearingsUnder(timber, name, loads, width, bentLoad(analysis, bent));
  const part = sharedBearingLength(bent) / bent.cap.width;
  return [
    ...bearingsUnder(timber, name, loads, part * width, shared.ofChords),
    ...shared.girders.flatMap((it) => bearingsUnder(timber, "girders", it, width / 2, shared.ofGirders)),
  ];
}

const BEARING_LOADS = {
  dead: { symbol: "P_D", title: "Dead load on the bearing" },
  live: { title: "Live load on the bearing" },
};

function bearingsUnder(
  timber: CrossTimber,
  name: string,
  loads: readonly CapLoad[],
  width: number,
  whole: Effects,
): RailwayLocation[] {
  const { type, Fcp = lowestOf(FCP[type]) } = timber;
  const hardest = loads.reduce((a, b) => (pressureOf(b) > pressureOf(a) + ROUNDOFF ? b : a));
  return loads.flatMap((it) => {
    const { from, to, force } = it;
    const left = ownPadLeft(timber, Fcp, { from, to, length: to - from, width });
    if ((!left && it !== hardest) || force === 0) return [];
    const p = given("p", "Share of the bent's load", force, "percent", GEOMETRY);
    const load = mapEffects(whole, (R, load) => postLiveLoad({ p, R }, BEARING_LOADS[load]));
    const sides = {
      b: given("c", "Bearing width", width, "size", GEOMETRY),
      d: given("l", "Bearing length", to - from, "size", GEOMETRY),
    };
    const A = rectangleArea(sides, { symbol: "A_b", title: "Bearing area" });
    const under = left && name !== "girders" ? `${from + to < 0 ? "first" : "second"} rail` : name;
    return { ...reduced(bearingLocation(Fcp, load, A), left), location: `under the ${under}` };
  });
}

/** The damage to a cap or sill between the outermost posts and loads. The timber beyond them carries nothing. */
export function loadedLosses({ trestle, reactions }: Analysis, layouts: NonEmpty<Bent>, member: Member): Loss[] {
  const [bent] = layouts;
  const outer = [bent.posts[0], bent.posts.at(-1)].flatMap((post) => (post ? padOf(post, layouts) : []));
  const girders = reactionsOn(reactions, bent).shared?.girders.flat() ?? [];
  const reach = Math.max(
    outerEdgeOfLoad(trestle, bent),
    ...[...outer, ...girders].flatMap(({ from, to }) => [-from, to]),
  );
  return lossesOf(member).filter((loss) => lengthWithin(member, loss, -reach, reach) > 0);
}
