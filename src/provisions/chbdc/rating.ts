import { check, type Formula, formula } from "../../calc/formula.ts";
import { CHBDC, uncheckedClause } from "../sources.ts";

/** The Nova Scotia paper has no capacity equation, and the code's text was not opened. */
export const CAPACITY = uncheckedClause(CHBDC, "section 14");

const effect = (title: string, symbol: string, expression: string): Formula =>
  formula({
    title,
    symbol,
    expression,
    measure: ([, length]) => (length === 0 ? "force" : "moment"),
    clause: CAPACITY,
  });

export const adjustedResistance = effect("Adjusted resistance", "R", "U * R_r");
export const factoredDead = effect("Factored dead load", "D_f", "alpha_t * D_t + alpha_s * D_s");
export const factoredGivenDead = effect("Factored dead load", "D_f", "max(alpha_t, alpha_s) * D");
export const factoredLive = effect("Factored live load", "L_f", "alpha_L * L * (1 + I)");

export const capacityFactor = formula({
  title: "Live load capacity factor",
  symbol: "RF",
  expression: "max((R - D_f) / L_f, 0)",
  measure: "ratingFactor",
  clause: CAPACITY,
});

export const resists = check({ title: "Check", expression: "D_f + L_f <= R", clause: CAPACITY });
