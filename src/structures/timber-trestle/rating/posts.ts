import { BRIDGE_FILE, STATICS } from "../../../calc/citation.ts";
import { type Label, total } from "../../../calc/formula.ts";
import { sum } from "../../../calc/lists.ts";
import { once, remembered } from "../../../calc/once.ts";
import { ROUNDOFF } from "../../../calc/quantity.ts";
import { given, type Term } from "../../../calc/term.ts";
import type { Level } from "../../../provisions/arema/rating.ts";
import { postDeadLoad, postLiveLoad } from "../../../provisions/arema/timber.ts";
import { capDeadLoad } from "../../../provisions/arema/timber-refined.ts";
import { postWeight, timbersWeight, timberWeight } from "../../../provisions/arema/weights.ts";
import { axialStress } from "../../../provisions/mechanics/members.ts";
import { INSPECTION } from "../../../provisions/mechanics/net-section.ts";
import { POSTED_LENGTH_FACTOR, SPLICE_BEARING, spliceStress } from "../../../provisions/mechanics/timber-repairs.ts";
import * as nds from "../../../provisions/nds/column.ts";
import type { NamedVehicle } from "../../../provisions/vehicles/rolling-stock.ts";
import { atEachLevel, type RailwayLocation } from "../../../rating/methods/arema.ts";
import { coinciding, type Loss, lossesOf } from "../../../repair/member.ts";
import { crosses, reduced, remaining } from "../../timber/net-section.ts";
import { BENT_MODEL } from "../model/bent.ts";
import { heightOf, isSlender, type PostSection, sectionOf, sizeOf, slendernessOf } from "../model/post.ts";
import { type Effects, reactionsOn } from "../model/reactions.ts";
import { type Bent, bentAt, type Post, type SawnTimber } from "../schema/bent-members.ts";
import type { Analysis } from "./checks.ts";
import { againstStress, type Damaged } from "./damage/remaining.ts";
import { type Allowable, increased, orGiven, stressLocation } from "./locations.ts";
import { LENGTH_FACTOR, ownOrTried, POST_MODULUS } from "./missing-inputs.ts";

function sizesOf(name: string, subscript: string, { width, depth, length }: SawnTimber): Record<"b" | "d" | "L", Term> {
  return {
    b: given(`b_${subscript}`, `${name} width`, width, "size"),
    d: given(`d_${subscript}`, `${name} depth`, depth, "size"),
    L: given(`L_${subscript}`, `${name} length`, length, "length"),
  };
}

type CapWeight = Record<"weight" | "b" | "d", Term>;
const capWeights = new WeakMap<Bent["cap"], CapWeight>();

/** What the bent's own timbers add to the load on its posts, and the cap's sides as that weight quotes them. */
export function capWeight(bent: Bent, gamma: Term): CapWeight {
  return remembered(capWeights, bent.cap, () => weigh(bent, gamma));
}

function weigh({ cap, corbels }: Bent, gamma: Term): CapWeight {
  const { b, d, L } = sizesOf("Cap", "cap", cap);
  const ofCap = timberWeight({ b, d, L, gamma }, { symbol: "W_cap", title: "Weight of the cap" });
  if (!corbels) return { weight: ofCap, b, d };
  const n = given("n_cor", "Corbels", corbels.count, "number");
  const ofCorbels = timbersWeight(
    { n, ...sizesOf("Corbel", "cor", corbels), gamma },
    { symbol: "W_cor", title: "Weight of the corbels" },
  );
  const weight = total([ofCap, ofCorbels], {
    symbol: "W",
    title: "Cap and corbels",
    measure: "force",
    clause: STATICS,
  });
  return { weight, b, d };
}

/** The weights of a bent's posts and its sill. */
export function weightsUnderCap({ posts, sill }: Bent, gamma: Term): Term[] {
  const ofPosts = posts.map((post) =>
    postWeight(
      { A: sectionOf(post).A, h: heightOf(post), gamma },
      { symbol: `W_post${post.number}`, title: `Weight of post ${post.number}` },
    ),
  );
  const label = { symbol: "W_sill", title: "Weight of the sill" };
  return [...ofPosts, ...(sill ? [timberWeight({ ...sizesOf("Sill", "sill", sill), gamma }, label)] : [])];
}

/** The whole load on a bent, with the weight of its cap. */
export function bentLoad({ chord, reactions }: Analysis, bent: Bent): Effects {
  const { total } = reactionsOn(reactions, bent);
  return { ...total, dead: capDeadLoad({ R: total.dead, W_cap: capWeight(bent, chord.timberWeight).weight }) };
}

/** The allowable stress of a post that is slender enough to buckle. */
function columnAllowable(post: Post, E_min: Term, h: Term, d: Term): Record<Level, Term> {
  const { timber } = post;
  const F_cE = nds.bucklingStress({ E_min, lambda: slendernessOf(post, h, d) });
  const crushing = increased(timber.Fc, "Allowable stress of a short post", "F*_c");
  return atEachLevel((level, subscript) => {
    const F_c = crushing[level];
    const alpha = nds.bucklingRatio({ F_cE, F_c }, { symbol: `alpha_${subscript}` });
    const C_P = nds.columnFactor({ alpha, c: nds.SAWN_COLUMN }, { symbol: `C_P_${subscript}` });
    return nds.columnStress({ C_P, F_c }, { symbol: `F'_c_${subscript}` });
  });
}

/** A post's size, as each of its checks quotes it. */
const sizes = new WeakMap<Post, PostSection & { h: Term }>();

export function termsOf(post: Post): PostSection & { h: Term } {
  return remembered(sizes, post, () => ({ ...sectionOf(post), h: heightOf(post) }));
}

/** The load on a post that takes a share of its bent's reaction. */
export function postLoad({ trestle, chord, reactions, forces }: Analysis, post: Post, share: number): Effects {
  const bent = bentAt(trestle, post.bent);
  const reaction = reactionsOn(reactions, bent).total;
  const source = bent.hasGivenShares && share === post.share ? BRIDGE_FILE : BENT_MODEL;
  const p = given("p", "Share of the bent's load", share, "percent", source);
  const { A, h } = termsOf(post);
  const W_post = postWeight({ A, h, gamma: chord.timberWeight }, { symbol: "W_post" });
  return orGiven(forces, post.name, "axial", {
    dead: postDeadLoad({ p, R: reaction.dead, W_cap: capWeight(bent, chord.timberWeight).weight, W_post }),
    live: once((vehicle: NamedVehicle) => {
      const { term: R, evidence } = reaction.live(vehicle);
      return { term: postLiveLoad({ p, R }), evidence };
    }),
  });
}

/** A post of its measured size, less `cut` from each side, where that is smaller than the bridge file's. */
export function asMeasured(post: Post, damaged: Damaged | undefined, cut = { width: 0, depth: 0 }): Post {
  if (!damaged) return post;
  const built = sizeOf(post);
  const left = (side: "width" | "depth"): number =>
    Math.min(built[side], Math.max(damaged.size[side] - cut[side], THINNEST));
  const [width, depth] = [left("width"), left("depth")];
  if (width === built.width && depth === built.depth) return post;
  return { ...post, section: built.isRound ? { diameter: Math.min(width, depth) } : { width, depth } };
}

/** A post with less than this left across it still has a slenderness, and carries next to nothing. */
const THINNEST = 0.1;

/**
 * A post as it buckles: of its measured size, less any damage that runs across a whole side. Where a split or a slot
 * through the heart runs for over half of its height, the two halves buckle by themselves.
 */
function asColumn(post: Post, damaged: Damaged | undefined): Post {
  if (!damaged) return post;
  const { member, size, regained } = damaged;
  // Filler holds the timber that is left in line.
  const findings = regained?.value ? [] : member.findings;
  const sections = coinciding(findings.flatMap(({ loss }) => loss ?? []));
  const slots = findings.flatMap(({ loss, defects }) =>
    loss &&
    loss.length > size.length / 2 + ROUNDOFF &&
    (loss.place ? loss.place === "heart" : defects.includes("split"))
      ? loss
      : [],
  );
  const cut = (side: number, thickness: (loss: Loss) => number, isAcross: (loss: Loss) => boolean): number => {
    const lost = Math.max(...sections.map((losses) => sum(losses.filter(isAcross), thickness)));
    return slots.some(isAcross) ? (side + lost) / 2 : lost;
  };
  const measured = asMeasured(post, damaged, {
    width: cut(
      size.width,
      (loss) => loss.width,
      (loss) => crosses(loss.height, size.depth),
    ),
    depth: cut(
      size.depth,
      (loss) => loss.height,
      (loss) => crosses(loss.width, size.width),
    ),
  });
  return size.length > post.height + ROUNDOFF ? { ...measured, height: size.length } : measured;
}

function allowableOf({ assumed }: Analysis, post: Post, damaged: Damaged | undefined, maySway: boolean): Allowable {
  const found = asColumn(post, damaged);
  const swayLength =
    found.height *
    Math.max(maySway ? (assumed.get(LENGTH_FACTOR) ?? 0) : 0, damaged?.isPosted ? POSTED_LENGTH_FACTOR : 0);
  const column = swayLength > (found.unbracedLength ?? found.height) ? { ...found, unbracedLength: swayLength } : found;
  const { Fc, E: own, Emin } = post.timber;
  const E = ownOrTried(own, POST_MODULUS, assumed);
  const E_min = isSlender(column) && (Emin ?? (E && nds.minimumModulus({ E })));
  if (!E_min)
    return increased(
      Fc,
      isSlender(column) ? "Allowable compression, buckling not checked" : "Allowable compression, L/d ≤ 11",
    );
  if (column === post) return columnAllowable(post, E_min, termsOf(post).h, termsOf(post).side());
  return columnAllowable(
    column,
    E_min,
    given("h_m", "Height, as inspected", column.height, "length", INSPECTION),
    given("d_min", "Least side, as inspected", sectionOf(column).side().value, "size", INSPECTION),
  );
}

/** A post in compression under each of its `loads`. It may sway if its bent's bracing is damaged. */
export function postLocations(
  analysis: Analysis,
  post: Post,
  found: Damaged | undefined,
  maySway: boolean,
  loads: readonly Effects[],
): RailwayLocation[] {
  // With no Fb, bending is held to the stress in compression, which is lower.
  const { Fc: F_c, Fb: F_b = F_c } = post.timber;
  const damaged = found && { ...againstStress(found, F_c), stresses: { F_c, F_b } };
  const left = damaged && remaining(damaged, "column", lossesOf(damaged.member), sizeOf(post));
  const capacity = allowableOf(analysis, post, left?.value === 0 ? undefined : damaged, maySway);
  const stress = (P: Term, label: Label): Term => axialStress({ P, A: termsOf(post).A }, label);
  const under = (allowable: Allowable): RailwayLocation[] =>
    loads.map((load) => reduced(stressLocation(allowable, load, "f_c", stress), left));
  if (!damaged?.isPosted) return under(capacity);
  const crushing = increased(F_c, "Allowable compression");
  const atSplice = atEachLevel((level, subscript) =>
    spliceStress({ k_s: SPLICE_BEARING, F: crushing[level] }, { symbol: `F_s_${subscript}` }),
  );
  return [...under(capacity), ...under(atSplice).map((it) => ({ ...it, location: "at the splice" }))];
}
