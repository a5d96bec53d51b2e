import { formula } from "../../calc/formula.ts";
import { uncheckedClause } from "../sources.ts";
import { CFRP_FATIGUE, cfrpReport } from "./source.ts";

export const MARIN = cfrpReport("App. B");

/** The report prints a = 1.43. The metric form of the same fit, 1.58 with MPa, converts to 1.34, which is lower. */
export const GROUND_FINISH = uncheckedClause(CFRP_FATIGUE, "Table B-1, ground");

/** For a tensile strength in ksi. */
export const FINISHES = {
  ground: { a: 1.34, b: -0.085, clause: GROUND_FINISH },
  machined: { a: 2.7, b: -0.265, clause: MARIN },
  "cold-drawn": { a: 2.7, b: -0.265, clause: MARIN },
  "hot-rolled": { a: 14.4, b: -0.718, clause: MARIN },
  "as-forged": { a: 39.9, b: -0.995, clause: MARIN },
} as const;

export const LOADINGS = { bending: 1, axial: 0.85, torsion: 0.59 } as const;

/** For a standard deviation of 8% in the endurance limit. */
export const RELIABILITIES: readonly (readonly [reliability: number, factor: number])[] = [
  [0.5, 1],
  [0.9, 0.897],
  [0.95, 0.868],
  [0.99, 0.814],
  [0.999, 0.753],
  [0.9999, 0.702],
  [0.99999, 0.659],
  [0.999999, 0.62],
];

/** The diameters, in inches, and the lowest temperature, in °F, that the fits cover. */
export const SIZE_RANGE = [0.11, 10] as const;
export const ROOM_TEMPERATURE = 70;

export const specimenLimit = formula({
  title: "Endurance limit of a rotating-beam specimen",
  symbol: "S'_e",
  expression: "min(0.5 * S_ut, 100 ksi)",
  measure: "steelStress",
  clause: MARIN,
});

export const surfaceFactor = formula({
  title: "Surface factor",
  symbol: "k_a",
  expression: "a * (S_ut / (1 ksi))^b",
  measure: "number",
  clause: MARIN,
});

export const effectiveDiameter = formula({
  title: "Effective diameter",
  symbol: "d_e",
  expression: "0.808 * sqrt(b * d)",
  measure: "size",
  clause: MARIN,
});

export const sizeFactor = formula({
  title: "Size factor",
  symbol: "k_b",
  expression: "if(d <= 2 in, 0.879 * (d / (1 in))^(-0.107), 0.91 * (d / (1 in))^(-0.157))",
  measure: "number",
  clause: MARIN,
});

export const temperatureFactor = formula({
  title: "Temperature factor",
  symbol: "k_d",
  expression: "0.975 + 0.432 * (T / 1000) - 1.15 * (T / 1000)^2 + 1.04 * (T / 1000)^3 - 0.595 * (T / 1000)^4",
  measure: "number",
  clause: MARIN,
});

export const enduranceLimit = formula({
  title: "Endurance limit",
  symbol: "S_e",
  expression: "k_a * k_b * k_c * k_d * k_e * k_f * S",
  measure: "steelStress",
  clause: MARIN,
});
