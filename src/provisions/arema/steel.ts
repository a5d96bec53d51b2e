import type { Citation } from "../../calc/citation.ts";
import { check, formula } from "../../calc/formula.ts";
import { given } from "../../calc/term.ts";
import { arema } from "../sources.ts";

const SECTION = "2.3.2.2 and appendix 1";
export const METAL_TABLE = arema("15-7.3.3.3", "Table 4 and appendix 1");
const ELASTIC_CONSTANTS = arema("15-1.2.1", "2.2.2.1 and appendix 1");
export const NORMAL_STRESSES = arema("Table 15-1-11", SECTION);
export const MAXIMUM_STRESSES = arema("Table 15-7-1", SECTION);
const LOWER_MAXIMUM = arema("maximum rating of Bessemer, silicon and nickel steel");
export const NET_SECTION = arema("net section of girders");
export const STIFFENERS = arema("15-1.7.8", "appendix 1");
const SLENDER_WEB = arema("15-1.7.8, extended to a slender web");
const FLANGE_OUTSTAND = arema("outstand of a compression flange");
export const DEFLECTION = arema("deflection of steel spans", "the limits in Table 28");
export const FATIGUE_WAIVER = arema("15-7.3.3.2", "2.3.2.2");

interface Metal {
  readonly name: string;
  /** In psi. */
  readonly Fy: number;
  /** The maximum rating's basic stress, as a part of the yield stress, and where that comes from. */
  readonly k: number;
  readonly clause: Citation;
}

export const METALS = {
  "wrought-iron": { name: "wrought iron", Fy: 25_000, k: 0.8, clause: MAXIMUM_STRESSES },
  bessemer: { name: "Bessemer steel", Fy: 30_000, k: 0.7, clause: LOWER_MAXIMUM },
  "open-hearth": { name: "open-hearth steel", Fy: 30_000, k: 0.8, clause: MAXIMUM_STRESSES },
  silicon: { name: "silicon steel", Fy: 45_000, k: 0.7, clause: LOWER_MAXIMUM },
  nickel: { name: "nickel steel", Fy: 50_000, k: 0.65, clause: LOWER_MAXIMUM },
} as const satisfies Record<string, Metal>;

export const MODULUS = given("E", "Modulus of elasticity", 29e6, "modulus", ELASTIC_CONSTANTS);
export const SHEAR_MODULUS = given("G", "Shear modulus", 11.2e6, "modulus", ELASTIC_CONSTANTS);
export const POISSON = given("mu", "Poisson's ratio", 0.3, "number", ELASTIC_CONSTANTS);

const normal = { measure: "stress", clause: NORMAL_STRESSES } as const;
const maximum = { measure: "stress", clause: MAXIMUM_STRESSES } as const;

export const normalTension = formula({
  ...normal,
  title: "Allowable tension",
  symbol: "F_t_n",
  expression: "0.55 * F_y",
});

export const normalBuckling = formula({
  ...normal,
  title: "Allowable compression",
  symbol: "F_c_n",
  expression: "max(0.55 * F_y - 0.55 * F_y^2 / (6.3 * pi^2 * E) * (l / r_y)^2, 0 psi)",
});

export const normalTorsion = formula({
  ...normal,
  title: "Compression, by the flange's area",
  symbol: "F_2_n",
  expression: "0.131 * pi * E / (l * d * sqrt(1 + mu) / A_f)",
});

/** Rolled and welded members take the larger of the two formulas. Riveted and bolted ones have only the first. */
const solidCompression = { title: "Allowable compression", expression: "min(max(F_1, F_2), F_t)" };
export const normalSolidCompression = formula({ ...normal, ...solidCompression, symbol: "F_c_n" });
export const maximumSolidCompression = formula({ ...maximum, ...solidCompression, symbol: "F_c_m" });

export const normalShear = formula({ ...normal, title: "Allowable shear", symbol: "F_v_n", expression: "0.35 * F_y" });

export const maximumTension = formula({
  ...maximum,
  title: "Basic stress, allowed in tension",
  symbol: "K",
  expression: "k * F_y",
});

export const maximumBuckling = formula({
  ...maximum,
  title: "Allowable compression",
  symbol: "F_c_m",
  expression: "max(K - K * F_y / (1.8 * 10^9 * 1 psi) * (l / r_y)^2, 0 psi)",
});

export const maximumTorsion = formula({
  ...maximum,
  title: "Compression, by the flange's area",
  symbol: "F_2_m",
  expression: "K / (0.55 * F_y) * 10500 ksi / (l * d / A_f)",
});

export const widestOutstand = formula({
  title: "Widest outstand that does not buckle",
  symbol: "b_u",
  expression: "0.43 * t * sqrt(E / F_y)",
  measure: "size",
  clause: FLANGE_OUTSTAND,
});

/** An edge `b` wide, of an outstand `b_0` wide, buckles at a stress that falls with the square of its slenderness. */
export const slenderFlangeCompression = formula({
  title: "Allowable compression, with a slender edge",
  symbol: "F'_c",
  expression: "min(F_c, F_t * (1 - b / b_0 * (1 - (b_u / b)^2)))",
  measure: "stress",
  clause: FLANGE_OUTSTAND,
});

export const maximumShear = formula({ ...maximum, title: "Allowable shear", symbol: "F_v_m", expression: "0.75 * K" });

export const deflectionLimit = formula({
  title: "Deflection limit",
  symbol: "Delta_a",
  expression: "L / 640",
  measure: "deflection",
  clause: DEFLECTION,
});

export const unstiffenedDepth = formula({
  title: "Deepest web that needs no stiffeners",
  symbol: "h_u",
  expression: "2.12 * t_w * sqrt(E / F_y)",
  measure: "size",
  clause: STIFFENERS,
});

/** A plate's buckling stress falls with the square of its slenderness, from the full allowable at the clause's limit. */
export const unstiffenedShear = formula({
  title: "Allowable shear, as a web without stiffeners",
  symbol: "F'_v",
  expression: "F_v * (h_u / h_w)^2",
  measure: "stress",
  clause: SLENDER_WEB,
});

/** In inches. Stiffeners farther apart than this, or than the web is deep, do not count. */
export const WIDEST_STIFFENERS = 96;

/** The greatest clear spacing, at a shear stress `f_v`. */
export const stiffenerSpacing = formula({
  title: "Greatest clear spacing of stiffeners",
  symbol: "d_max",
  expression: `min(1.95 * t_w * sqrt(E / f_v), h_w, ${WIDEST_STIFFENERS} in)`,
  measure: "size",
  clause: STIFFENERS,
});

/** The spacing formula, solved for the stress. The report only checks the spacing, and takes the full allowable. */
export const stiffenedShear = formula({
  title: "Allowable shear, at this stiffener spacing",
  symbol: "F'_v",
  expression: "min(F_v, E * (1.95 * t_w / d_a)^2)",
  measure: "stress",
  clause: STIFFENERS,
});

export const needsNoStiffeners = check({
  title: "Web without stiffeners",
  expression: "h_w <= h_u",
  clause: STIFFENERS,
});
export const stiffenersAreClose = check({
  title: "Spacing, for the equipment",
  expression: "d_a <= d_max",
  clause: STIFFENERS,
});

/** From the best detail to the worst. */
const CATEGORIES = ["A", "B", "B'", "C'", "C", "D", "E", "E'"] as const;
type Category = (typeof CATEGORIES)[number];
export const isWorse = (one: Category, other: Category): boolean => CATEGORIES.indexOf(one) > CATEGORIES.indexOf(other);

/** Fatigue need not be checked below this many million gross tons a year, with no detail worse than this. */
export const WAIVER = { tonnage: 5, category: "D" } as const;

/** The best category that the end of a welded cover plate can have. */
export const WELDED_PLATE_END = "E";
