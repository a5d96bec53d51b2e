import { type Citation, GEOMETRY } from "../../calc/citation.ts";
import { formula } from "../../calc/formula.ts";
import { given } from "../../calc/term.ts";
import { DAILEY_BRANCH, ILLINOIS_PILES, NDS, uncheckedClause } from "../sources.ts";

export const COLUMN_STABILITY: Citation = {
  source: NDS,
  clause: "column stability",
  checkedAgainst: { source: ILLINOIS_PILES, place: "equations 2.3 and 2.4; equation 2.3 omits its last division by c" },
};

/** The greatest slenderness at which the column formula applies. No report confirms it. */
export const MOST_SLENDER = 50;

/** The Illinois report has only the constant for round piles. */
export const SAWN_COLUMN = given(
  "c",
  "Column constant, sawn timber",
  0.8,
  "number",
  uncheckedClause(NDS, "c, sawn timber"),
);

export const leastSide = formula({
  title: "Least side",
  symbol: "d_min",
  expression: "min(b, d)",
  measure: "size",
  clause: GEOMETRY,
});

export const equivalentSide = formula({
  title: "Side of a square of equal area",
  symbol: "d_eq",
  expression: "sqrt(A)",
  measure: "size",
  clause: COLUMN_STABILITY,
});

/** 0.25 is the coefficient of variation of visually graded sawn timber. */
export const minimumModulus = formula({
  title: "Modulus for stability",
  symbol: "E_min",
  expression: "E * (1 - 1.645 * 0.25) * 1.03 / 1.66",
  measure: "modulus",
  clause: { source: NDS, clause: "Appendix D", checkedAgainst: { source: DAILEY_BRANCH, place: "2.2.1.1" } },
});

export const bucklingStress = formula({
  title: "Buckling stress",
  symbol: "F_cE",
  expression: "0.822 * E_min / lambda^2",
  measure: "stress",
  clause: COLUMN_STABILITY,
});

export const bucklingRatio = formula({
  title: "Ratio of buckling to crushing",
  symbol: "alpha",
  expression: "F_cE / F_c",
  measure: "number",
  clause: COLUMN_STABILITY,
});

export const columnFactor = formula({
  title: "Column stability factor",
  symbol: "C_P",
  expression: "(1 + alpha) / (2 * c) - sqrt(((1 + alpha) / (2 * c))^2 - alpha / c)",
  measure: "number",
  clause: COLUMN_STABILITY,
});

export const columnStress = formula({
  title: "Allowable compression",
  symbol: "F'_c",
  expression: "C_P * F_c",
  measure: "stress",
  clause: COLUMN_STABILITY,
});
