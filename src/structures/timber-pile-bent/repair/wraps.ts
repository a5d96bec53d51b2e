import { STATICS } from "../../../calc/citation.ts";
import { lastOf, type NonEmpty } from "../../../calc/lists.ts";
import { given, type Term } from "../../../calc/term.ts";
import * as method from "../../../provisions/illinois/wrap.ts";
import { circleArea } from "../../../provisions/mechanics/members.ts";
import { eccentricitiesOf } from "../rating/capacity.ts";
import type { Bent, Pile } from "../schema/index.ts";

/** The FRP jacket of one posted pile. Heights are above the ground. */
export interface Wrap {
  readonly pile: Pile;
  readonly post: NonNullable<Pile["post"]>;
  readonly elastic: Term;
  readonly recommended: Term;
  readonly layers: Term;
  readonly thickness: Term;
  readonly ratio: Term;
  readonly bottom: number;
  readonly top: number;
  /** The heights of the joints. A post that reaches the cap has one. */
  readonly joints: NonEmpty<number>;
  readonly length: Term;
  readonly fabric: Term;
  readonly mortar: Term;
  /** The thickness of the mortar shell. */
  readonly shell: number;
  /** Thinner than any jacket that held a mortar wedge in the tests. */
  readonly isThin: boolean;
  /** The share of the pile's strength that is restored, where that is not all. */
  readonly weakness: Term | undefined;
}

/** The part of the section that an eccentric load keeps in compression: all of it, for a load within the kern. */
function compressedInertiaOf(D: Term, I: Term, e: Term): Term {
  if (e.value <= (D.value / 8) * (1 + 1e-6))
    return given("I_comp", "The load is within the kern, so all is in compression", I.value, "inertia", STATICS);
  const R = method.radius({ D });
  const y = method.neutralAxis({ R, c: method.compressedDepth({ D, I, A: circleArea({ D }), e }) });
  return method.compressedInertia({ R, y, x: method.halfChord({ R, y }) });
}

/** Whether the cap stops the wrap short of its length past the upper joint. */
export const isCutShort = ({ joints, top }: Wrap): boolean => top - lastOf(joints) < method.WRAP_REACH - 0.01;

export function wrapsOf(bent: Bent): Wrap[] {
  const { repair, piles } = bent.file;
  return bent.piles.flatMap((pile): Wrap[] => {
    const { post } = pile;
    if (!repair?.frp || !post) return [];
    const D = given("D", "Diameter", pile.diameter, "size");
    const t = given("t", "Thickness of a layer", repair.frp.layerThickness, "size");
    const E_f = given("E_f", "Modulus of the FRP", repair.frp.modulus, "modulus");
    const E_w = given("E_w", "Modulus of the wood, for stability", piles.timber.Emin, "modulus");
    const I = method.circleInertia({ D });
    const elastic = method.elasticLayers({
      D,
      t,
      I_comp: compressedInertiaOf(D, I, eccentricitiesOf(bent).live),
      I,
      E_w,
      E_f,
    });
    const recommended = method.recommendedLayers({ D, t, rho: method.DESIGN_RATIO, E_f });
    const n = method.layersUsed({ n_E: elastic, n_R: recommended });
    const t_j = method.jacketThickness({ n, t });
    const ratio = method.volumeRatio({ D, t_j });

    const [bottom, top] = [post.bottom - method.WRAP_REACH, Math.min(post.top + method.WRAP_REACH, pile.exposedLength)];
    const l_w = given("l_w", "Length of the wrap", top - bottom, "length", { basis: "Repair detail" });
    const t_m = given("t_m", "Thickness of the mortar shell", repair.mortarShell, "size", { basis: "Repair detail" });
    const isThin = ratio.value < method.THINNEST_TESTED;
    return [
      {
        pile,
        post,
        elastic,
        recommended,
        layers: n,
        thickness: t_j,
        ratio,
        bottom,
        top,
        joints: post.top < pile.exposedLength - 0.01 ? [post.bottom, post.top] : [post.bottom],
        length: l_w,
        fabric: method.fabricArea({ n, D, t_m, t_j, l_w }),
        mortar: method.shellVolume({ D, t_m, l_w }),
        shell: repair.mortarShell,
        isThin,
        weakness: isThin && repair.cavity === "mortar-wedge" ? method.WEDGE_STRENGTH : undefined,
      },
    ];
  });
}
