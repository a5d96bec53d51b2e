import type { Citation, Source } from "../../calc/citation.ts";
import { check, formula } from "../../calc/formula.ts";
import { CFRP_FATIGUE } from "../cfrp-fatigue/source.ts";
import { viaReport } from "../sources.ts";

const LRFD_2012: Source = {
  label: "AASHTO 2012",
  reference:
    "American Association of State Highway and Transportation Officials, LRFD Bridge Design Specifications, " +
    "6th edition, 2012.",
};

const lrfd = (clause: string, place: string): Citation => viaReport(CFRP_FATIGUE, LRFD_2012, clause, place);

export const DETAIL_CATEGORIES = lrfd("detail categories", "Table 2-1");
export const INFINITE_LIFE = lrfd("Fatigue I", "Eq. 2-1 and 2-2");
export const FINITE_LIFE = lrfd("Fatigue II", "Eq. 2-1, 2-3 and 2-4");
export const FATIGUE_LOAD = lrfd("fatigue load", "3.2.2");

export const LOAD_FACTORS = { infiniteLife: 1.5, finiteLife: 0.75 } as const;
/** The fatigue truck's id in the library of trucks. */
export const FATIGUE_TRUCK = "fatigue-truck";
export const FATIGUE_IMPACT = 0.15;
export const DESIGN_LIFE = 75 * 365 * 86_400;

function category(hundredMillions: number, threshold: number): { constant: number; threshold: number } {
  return { constant: hundredMillions * 1e8 * 1000 ** 3, threshold: threshold * 1000 };
}

/** The constant A, written in 10⁸ ksi³, and the constant-amplitude threshold, written in ksi. */
export const CATEGORIES = {
  A: category(250, 24),
  B: category(120, 16),
  "B'": category(61, 12),
  C: category(44, 10),
  "C'": category(44, 12),
  D: category(22, 7),
  E: category(11, 4.5),
  "E'": category(3.9, 2.6),
} as const;

export type Category = keyof typeof CATEGORIES;

export const factoredRange = formula({
  title: "Largest range at the Fatigue I factor",
  symbol: "Δf_I",
  expression: "gamma / gamma_0 * f",
  measure: "steelStress",
  clause: INFINITE_LIFE,
});

export const infiniteLife = check({ title: "Infinite life", expression: "f <= F", clause: INFINITE_LIFE });

export const designCycles = formula({
  title: "Cycles in the design life",
  symbol: "N",
  expression: "365 * Y / (1 yr) * n * T",
  measure: "number",
  clause: FINITE_LIFE,
});

export const finiteResistance = formula({
  title: "Fatigue resistance",
  symbol: "ΔF_n",
  expression: "(A / N)^(1/3)",
  measure: "steelStress",
  clause: FINITE_LIFE,
});

export const finiteLife = check({ title: "Finite life", expression: "f <= F", clause: FINITE_LIFE });
