import { combined } from "../../../analysis/built-up.ts";
import type { PlasticSection } from "../../../analysis/plastic-section.ts";
import { type Citation, GEOMETRY } from "../../../calc/citation.ts";
import type { Arguments } from "../../../calc/formula.ts";
import { exceeds } from "../../../calc/quantity.ts";
import { given, type Term } from "../../../calc/term.ts";
import * as lrfd from "../../../provisions/aashto/lrfd-steel.ts";
import { when } from "../../../report/when.ts";
import { PARTS, type SteelSection } from "../../steel-beam/section.ts";
import { SIDES } from "../../steel-beam/schema.ts";
import type { Shape } from "../../steel-beam/shape.ts";
import {
  flangeLeft,
  flangeOf,
  plasticOf,
  slabOn,
  slenderestEdge,
  thinnestWeb,
  webAbove,
  withTopLosses,
} from "../model/section.ts";

/* The strength of one section in bending. Its resistance factor is 1. */

export interface Slab {
  readonly width: number;
  readonly thickness: number;
  readonly strength: number;
  readonly modularRatio: number;
}

/** What a section's strength depends on, besides its shape. */
export interface Setting {
  readonly F_y: Term;
  /** None where the top flange is held all along. */
  readonly bracing: { readonly L_b: Term; readonly C_b: Term } | undefined;
  /** None, unless the slab is composite. */
  readonly slab: Slab | undefined;
}

export interface Bending {
  readonly M_n: Term;
  /** The moment that buckles an unbraced length that has this section all along. */
  readonly M_cr: Term | undefined;
  readonly plastic: PlasticSection;
  /** Whether it counts on a slab. */
  readonly isComposite: boolean;
  /** What puts the section outside the formulas' range. Its strength is then that at the limit, and too high. */
  readonly outOfRange: readonly string[];
}

const E = lrfd.ELASTIC_MODULUS;
const PLASTIC: Citation = { basis: "Table of plastic parts" };

const size = (symbol: string, title: string, value: number, clause = GEOMETRY): Term =>
  given(symbol, title, value, "size", clause);

const plasticMomentOf = ({ modulus }: PlasticSection, F_y: Term): Term =>
  lrfd.plasticMoment({ F_y, Z: given("Z", "Plastic modulus", modulus, "sectionModulus", PLASTIC) });

/** What is out of range with a slab or without. */
function beyondAnyRange({ hw, tw }: SteelSection, F_y: Term): string[] {
  return [
    ...when(exceeds(F_y.value, lrfd.RANGE.yieldStress), "a yield stress over 70 ksi"),
    ...when(
      exceeds(hw.value, lrfd.RANGE.web * tw.value),
      `a web that is more than ${lrfd.RANGE.web} times as deep as it is thick`,
    ),
  ];
}

function lateralBuckling(
  { shape, hw: D, tw }: SteelSection,
  terms: Arguments & { D_c: Term },
): { M_b: Term; M_cr: Term } {
  const [top, bottom] = [flangeOf(shape, "top"), flangeOf(shape, "bottom")];
  const r_t = lrfd.bucklingRadius({
    I_yc: given("I_yc", "Iy of the top flange", top.Iy, "inertia", GEOMETRY),
    A_fc: given("A_fc", "Area of the top flange", top.area, "area", GEOMETRY),
    D_c: terms.D_c,
    t_w: size("t_w0", "Web thickness as built", shape.base.web.thickness),
  });
  const [J_t, J_b] = SIDES.map((side) => {
    const b = size(`b_${side[0]}`, `Width of the ${side} flange`, shape.base.flanges[side].width);
    const t = size(`t_${side[0]}`, `Mean thickness of the ${side} flange, without plates`, flangeLeft(shape, side));
    return lrfd.flangeTorsion({ b, t }, { symbol: `J_${side[0]}`, title: `Torsion constant of the ${side} flange` });
  }) as [Term, Term];
  const h = size("h", "Between the flanges' centroids", top.y - bottom.y);
  const all = {
    ...terms,
    r_t,
    X: lrfd.torsionRatio({ ...terms, h, J: lrfd.torsionConstant({ J_t, J_b, D, t_w: tw }) }),
  };
  const M_cr = lrfd.elasticBuckling(all);
  return {
    M_cr,
    M_b: lrfd.lateralBuckling({ ...all, M_cr, L_p: lrfd.plasticLength(all), L_r: lrfd.elasticLength(all) }),
  };
}

/** The top flange's slenderness, or the limit if it is past that. */
function flangeSlenderness(shape: Shape): { lambda_f: Term; isSlender: boolean } {
  const { width, thickness } = slenderestEdge(shape);
  const isSlender = exceeds(width, lrfd.RANGE.flange * thickness);
  const lambda_f = isSlender
    ? given(
        "lambda_f",
        "Slenderness at the limit, which the flange is past",
        lrfd.RANGE.flange,
        "number",
        lrfd.STEEL_BENDING,
      )
    : lrfd.flangeSlenderness({
        b: size("b_e", "Half of the top flange, or its thinned edge", width),
        t: size("t_e", "Thickness of that part", thickness),
      });
  return { lambda_f, isSlender };
}

/** A loss that lowered Mp / My would make the web look more compact, so this is the greatest with either flange's losses, both or none. */
function greatestShapeFactor(shape: Shape): Term {
  const factors = [[], ["top"], ["bottom"], SIDES].map((sides) => {
    const some = shape.withLosses(shape.losses.filter(({ part }) => sides.some((side) => part === `${side} flange`)));
    const { Ix, y } = combined("Section", some.parts);
    return (plasticOf(some).modulus * Math.max(some.fiber.top - y, y - some.fiber.bottom)) / Ix;
  });
  return given(
    "k_p",
    "Shape factor Mp / My, the greatest with or without each flange's loss",
    Math.max(...factors),
    "number",
    GEOMETRY,
  );
}

function steelAlone(section: SteelSection, { F_y, bracing }: Omit<Setting, "slab">): Bending {
  const { shape } = section;
  const [plastic, worst] = [plasticOf(shape), withTopLosses(shape)];
  const axis = combined("Section", worst.parts).y;
  const [S_xc, S_xt] = SIDES.map((side) => section.forFiber(side).grossModulus[side]) as [Term, Term];
  const M_p = plasticMomentOf(plastic, F_y);
  const M_yc = lrfd.yieldMoment({ F_y, S: S_xc }, { symbol: "M_yc", title: "Yield moment, top flange" });
  const M_yt = lrfd.yieldMoment({ F_y, S: S_xt }, { symbol: "M_yt", title: "Yield moment, bottom flange" });

  const web = {
    ...{ E, F_y, M_p, M_yc, M_yt },
    D_c: size(
      "D_c",
      "Depth of the web in compression",
      Math.max(webAbove(shape, axis), shape.base.web.thickness),
      PARTS,
    ),
    D_cp: size("D_cp", "Depth of the web in compression at Mp", webAbove(shape, plasticOf(worst).axis), PLASTIC),
    t_w: size("t_wc", "Least thickness of the web in compression", thinnestWeb(shape, axis)),
  };
  const [lambda_w, lambda_rw] = [lrfd.webSlenderness(web), lrfd.slenderWeb(web)];
  const k_p = shape.losses.length > 0 ? greatestShapeFactor(shape) : lrfd.shapeFactor(web);
  const lambda_pw = lrfd.compactWeb({ ...web, k_p, k_D: lrfd.depthRatio(web) });
  const k_w = lrfd.webShortfall({ lambda_w, lambda_rw, lambda_pw });
  const M_w = lrfd.webLimitedMoment({ M_p, k_w, M_y: M_yc });
  const M_t = lrfd.webLimitedMoment({ M_p, k_w, M_y: M_yt }, { symbol: "M_t", title: "Yielding of the bottom flange" });

  const terms = { ...web, M_w, S_xc, F_yr: lrfd.residualYield({ F_y, S_xc, S_xt }) };
  const { lambda_f, isSlender } = flangeSlenderness(shape);
  const lambda_rf = lrfd.slenderFlange({ ...terms, k_c: lrfd.flangeCoefficient({ D: section.hw, t_w: section.tw }) });
  const M_f = lrfd.flangeBuckling({ ...terms, lambda_f, lambda_pf: lrfd.compactFlange(terms), lambda_rf });
  const lateral = bracing && lateralBuckling(section, { ...terms, ...bracing });
  const isLopsided = exceeds(lrfd.RANGE.flangeInertia * flangeOf(worst, "bottom").Iy, flangeOf(worst, "top").Iy);
  return {
    ...{ plastic, isComposite: false, M_cr: lateral?.M_cr },
    M_n: lateral ? lrfd.unbracedMoment({ M_w, M_f, M_t, ...lateral }) : lrfd.bracedMoment({ M_w, M_f, M_t }),
    outOfRange: [
      ...beyondAnyRange(section, F_y),
      ...when(exceeds(lambda_w.value, lambda_rw.value), "a slender web"),
      ...when(isSlender, `a top flange whose bf/2tf is over ${lrfd.RANGE.flange}`),
      ...when(isLopsided, `a top flange with less than ${lrfd.RANGE.flangeInertia} of the bottom flange's Iy`),
    ],
  };
}

/** None, unless the section is compact and ductile. */
function withItsSlab(section: SteelSection, F_y: Term, { width, thickness, strength }: Slab): Bending | undefined {
  const { shape } = section;
  const slab = slabOn(shape, (width * lrfd.STRESS_BLOCK * strength) / F_y.value, thickness);
  const axis = Math.min(...[shape.withLosses([]), withTopLosses(shape)].map((it) => plasticOf(it, slab).axis));
  const top = slab.y + thickness / 2;
  const D_p = size(
    "D_p",
    "From the top of the slab to the plastic axis, with no loss to raise the axis",
    top - axis,
    PLASTIC,
  );
  const D_t = size("D_t", "Depth of the girder and the slab", top - shape.fiber.bottom);
  const isCompact = !exceeds(2 * webAbove(shape, axis), lrfd.compositeWeb({ E, F_y }).value * thinnestWeb(shape, axis));
  if (!isCompact || exceeds(D_p.value, lrfd.RANGE.ductility * D_t.value)) return undefined;
  const plastic = plasticOf(shape, slab);
  const M_n = lrfd.compositeMoment({ M_p: plasticMomentOf(plastic, F_y), D_p, D_t });
  return { M_n, M_cr: undefined, plastic, isComposite: true, outOfRange: beyondAnyRange(section, F_y) };
}

/** A composite girder is as strong as its steel alone, and is rated so where the formula with the slab fails or gives less. */
export function bendingOf(section: SteelSection, setting: Setting): Bending {
  const alone = steelAlone(section, setting);
  const composite = setting.slab && withItsSlab(section, setting.F_y, setting.slab);
  return composite && (alone.outOfRange.length > 0 || composite.M_n.value > alone.M_n.value) ? composite : alone;
}
