import { BRIDGE_FILE } from "../../../calc/citation.ts";
import { once } from "../../../calc/once.ts";
import { given, type Term } from "../../../calc/term.ts";
import * as options from "../../../provisions/colorado/retrofit-options.ts";
import * as steel from "../../../provisions/colorado/steel-beam.ts";
import { rectangleArea } from "../../../provisions/mechanics/members.ts";
import { crossReference } from "../../highway/cross-reference.ts";
import { modulusOf, type Properties } from "../model/properties.ts";

/** What one method of repair makes of a girder. */
export interface Retrofit {
  readonly method: options.RepairMethod;
  /** "HSS 12×8×5/16" */
  readonly name: string;
  readonly section?: steel.HollowSection;
  readonly y_rep: Term;
  readonly I_rep: Term;
  /** The stiffness over that of the plain girder. */
  readonly r_I: Term;
  readonly alpha_adj: Term;
  readonly addedLoad: Term | undefined;
  /** The part of its bending strength that the girder kept in tests, if the method lowered it. */
  readonly weakening?: Term | undefined;
  /** The same method on a girder of another size. */
  on(properties: Properties): Retrofit;
  /** The stress that stands for the repaired girder on the timber's own section. */
  bending(F: Term, kappa: Term, subscript: string): Term;
  /** The same in shear, from the `bending` stress. A method without it gives no credit in shear. */
  shear?(F_Beff: Term, F_v: Term, kappa: Term, subscript: string): Term;
}

export interface SteelBeamRetrofit extends Retrofit {
  readonly section: steel.HollowSection;
  readonly addedLoad: Term;
  on(properties: Properties): SteelBeamRetrofit;
  /** The greatest stress in the steel beam, under a moment on the beam and its girder. */
  steelStress(M: Term): Term;
}

const sourceOf = (section: steel.HollowSection): Term["clause"] =>
  steel.HOLLOW_SECTIONS.includes(section) ? steel.SECTION_TABLE : BRIDGE_FILE;

export function steelBeam(
  properties: Properties,
  section: steel.HollowSection,
  reading: steel.ShearReading = "psi",
): SteelBeamRetrofit {
  const { b, d, I } = properties;
  const h_s = given("h_s", `Depth of the ${section.name}`, section.depth, "size", sourceOf(section));
  const A_s = given("A_s", `Area of the ${section.name}`, section.area, "area", sourceOf(section));
  const n = steel.modularRatio({ E_s: steel.STEEL_MODULUS, E: modulusOf(properties) });
  const parts = { b, d, n, h_s, A_s };
  const y_rep = steel.neutralAxis(parts);
  const I_rep = steel.transformedInertia({ ...parts, y_rep, "b'_s": steel.transformedWidth(parts) });
  const alpha_adj = steel.capacityAdjustment({ I_rep, I, d, y_rep });
  const adjustment = crossReference(alpha_adj, "Repair");
  const plain = {
    F_v: properties.F_v.inventory,
    F_Vb: steel.effectiveShear.psi(
      { F_Beff: properties.F_b.inventory },
      { symbol: "F_Vb", title: "Shear stress that the plain timber's Fb implies" },
    ),
  };
  const others = once((other: Properties) => steelBeam(other, section, reading));
  const retrofit: SteelBeamRetrofit = {
    on: (other) => (other === properties ? retrofit : others(other)),
    method: "hss",
    name: section.name,
    section,
    y_rep,
    I_rep,
    r_I: options.stiffnessRatio({ I_rep, I }),
    alpha_adj,
    addedLoad: steel.steelLoad({ A_s, gamma_s: steel.STEEL_WEIGHT }),
    bending: (F, kappa, subscript) =>
      steel.effectiveBending({ alpha_adj: adjustment, kappa, F }, { symbol: `F_Beff_${subscript}` }),
    shear(F_Beff, F_v, kappa, subscript) {
      const byEquation = steel.effectiveShear[reading]({ F_Beff }, { symbol: `F_Veq_${subscript}` });
      const F_Veq =
        plain.F_v.value < plain.F_Vb.value
          ? steel.weakTimberShear({ ...plain, F_Veq: byEquation }, { symbol: `F_Vw_${subscript}` })
          : byEquation;
      return steel.repairedShear({ F_Veq, kappa, F_v }, { symbol: `F_Veff_${subscript}` });
    },
    steelStress: (M) => steel.steelStress({ n, M, y_rep, I_rep, h_s }),
  };
  return retrofit;
}

/** CFRP sheets or a lag-bolted steel strip under the girder, of the sizes that were installed in Colorado. */
export function soffitRetrofit(properties: Properties, method: "cfrp" | "lag-bolts"): Retrofit {
  const { b, d, I } = properties;
  const { CFRP_SHEETS: sheets, STEEL_STRIP: strip } = options;
  const isCfrp = method === "cfrp";
  const t_r = isCfrp ? options.layeredThickness({ N: sheets.layers, t: sheets.thickness }) : strip.thickness;
  const b_r = options.fittedWidth({ b_r: isCfrp ? sheets.width : strip.width, b });
  const A_r = rectangleArea({ b: b_r, d: t_r }, { symbol: "A_r", title: "Area added" });
  const n = steel.modularRatio({ E_s: isCfrp ? sheets.modulus : steel.STEEL_MODULUS, E: modulusOf(properties) });
  const y_rep = options.soffitNeutralAxis({ b, d, n, A_r, t_r });
  const I_rep = options.soffitInertia({ I, b, d, y_rep, n, A_r, t_r });
  const alpha_adj = steel.capacityAdjustment({ I_rep, I, d, y_rep });
  const r = options.supportedStrength({
    alpha_adj: crossReference(alpha_adj, "Repair"),
    r_test: options.TESTED_STRENGTH[method],
  });
  const others = once((other: Properties) => soffitRetrofit(other, method));
  const retrofit: Retrofit = {
    on: (other) => (other === properties ? retrofit : others(other)),
    weakening: isCfrp ? undefined : options.TESTED_STRENGTH[method],
    method,
    name: isCfrp ? "CFRP sheets" : "Lag-bolted strip",
    y_rep,
    I_rep,
    r_I: options.stiffnessRatio({ I_rep, I }),
    alpha_adj,
    addedLoad: isCfrp ? undefined : steel.steelLoad({ A_s: A_r, gamma_s: steel.STEEL_WEIGHT }),
    bending: (F, kappa, subscript) => options.retrofittedBending({ r, kappa, F }, { symbol: `F_Beff_${subscript}` }),
  };
  return retrofit;
}
