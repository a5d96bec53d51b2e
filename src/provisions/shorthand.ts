import { type Citation, GEOMETRY, STATICS } from "../calc/citation.ts";
import { type Formula, formula } from "../calc/formula.ts";
import type { MeasureName } from "../calc/measures.ts";

/** Defines formulas that share a clause, each on one line. */
export const formulasUnder =
  (clause: Citation) =>
  (title: string, symbol: string, expression: string, measure: MeasureName = "number"): Formula =>
    formula({ title, symbol, expression, measure, clause });

export const statics = formulasUnder(STATICS);
export const geometry = formulasUnder(GEOMETRY);
