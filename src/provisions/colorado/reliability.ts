import { normalTail } from "../../analysis/normal-tail.ts";
import { formula } from "../../calc/formula.ts";
import { given, type Term } from "../../calc/term.ts";
import { colorado } from "./citations.ts";

const STRENGTH = colorado("eq. III.17");
const DEFLECTION = colorado("eq. II.2");

export const STRENGTH_VARIATION = {
  V_C: given("V_C", "Coefficient of variation, capacity", 0.22, "number", STRENGTH),
  V_D: given("V_D", "Coefficient of variation, dead load", 0.089, "number", STRENGTH),
  V_L: given("V_L", "Coefficient of variation, live load", 0.12, "number", STRENGTH),
} as const;

/** The deflection's coefficient was measured on bridge F-22-V, before its repair, under the loaded truck. */
export const DEFLECTION_VARIATION = {
  V_lim: given("V_lim", "Coefficient of variation, limit", 0.18, "number", DEFLECTION),
  V_delta: given("V_delta", "Coefficient of variation, deflection", 0.278, "number", colorado("II.5.2")),
} as const;

export const strengthIndex = formula({
  title: "Reliability index",
  symbol: "beta",
  expression: "ln(C / (D + L)) / sqrt(V_C^2 + V_D^2 + V_L^2)",
  measure: "number",
  clause: STRENGTH,
});

export const deflectionIndex = formula({
  title: "Reliability index",
  symbol: "beta",
  expression: "ln(delta_lim / delta) / sqrt(V_lim^2 + V_delta^2)",
  measure: "number",
  clause: DEFLECTION,
});

export function failureProbability(beta: Term): Term {
  const title = "Probability of failure, Φ(−β), from the standard normal distribution";
  return given("P_f", title, normalTail(beta.value), "number", colorado("eq. III.18"));
}
