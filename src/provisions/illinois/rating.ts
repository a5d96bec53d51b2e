import { type Citation, GEOMETRY, STATICS } from "../../calc/citation.ts";
import { type Formula, formula } from "../../calc/formula.ts";
import { type NonEmpty, zip } from "../../calc/lists.ts";
import type { MeasureName } from "../../calc/measures.ts";
import { given } from "../../calc/term.ts";
import { OPERATING_STRESS } from "../aashto/timber-stringers.ts";
import { ILLINOIS_PILES, NDS, ownText, uncheckedClause } from "../sources.ts";

export const illinois = (place: string): Citation => ownText(ILLINOIS_PILES, place);

/** Defines formulas of one measure. A text for `clause` is a place in the Illinois report. */
export function formulasOf(
  measure: MeasureName,
): (title: string, symbol: string, expression: string, clause: string | Citation) => Formula {
  return (title, symbol, expression, clause) =>
    formula({ title, symbol, expression, measure, clause: typeof clause === "string" ? illinois(clause) : clause });
}

const [number, size, stress] = [formulasOf("number"), formulasOf("size"), formulasOf("stress")];

export const DURATION = {
  dead: given("C_D_D", "Duration factor, dead load", 0.9, "number", illinois("Table 2-1")),
  live: given("C_D_L", "Duration factor, live load", 1.15, "number", illinois("Table 2-1")),
};

export const ROUND_COLUMN = given("c", "Column constant, round piles", 0.85, "number", illinois("2.1"));
export const DEPTH_TO_FIXITY = given("l_f", "Depth to fixity", 36, "length", illinois("2.1"));

/** The depth to fixity that the report's own model found, in stiff soil (section 3.4.3). */
export const DEEPER_FIXITY = 60;

/** The report rates at one level. This increase is the one that timber girders take. */
export const OPERATING_INCREASE = given("k_op", "Increase for the operating level", 1.33, "number", OPERATING_STRESS);

export const effectiveLength = formulasOf("length")("Effective length", "l_e", "l_x + l_f", "2.1");
export const slenderness = number("Slenderness", "lambda", "l_e / d", "eq. 2.4");
export const adjustedModulus = formulasOf("modulus")("Adjusted modulus", "E'_min", "E_min * C_t", "eq. 2.4");
export const otherFactors = number("Other adjustments", "C", "C_t * C_u * C_cs * C_sp", "eq. 2.2");
export const increasedFactors = number("The same, at the operating level", "C_op", "k * C", OPERATING_INCREASE.clause);
export const crushingStress = stress("Crushing stress", "F*_c", "F_c * C_D * C", "eq. 2.3");

/** The report keeps C_P here, where the NDS has none. It is the lower reading. */
export const bendingStress = stress("Allowable bending", "F'_b", "F_b * C_D * C * C_P", "eq. 2.6");

export const weakenedStress = stress("Reduced for the splice", "F''", "C_r * F", "Table 5-2");

export const soundArea = formulasOf("area")("Sound area", "A_s", "A * (1 - loss)", GEOMETRY);
export const coreRadius = size(
  "Radius of the sound core",
  "r",
  "D / 2 * sqrt(max(1 - loss * (360 deg) / theta, 0))",
  GEOMETRY,
);
export const centroidShift = size(
  "Shift of the centroid",
  "e_c",
  "2 * ((D / 2)^3 - r^3) * sin(theta / 2) / (3 * A)",
  GEOMETRY,
);

/** About the centroid of what is left, for bending toward the decay and across it. */
export const inertiaTowardDecay = formulasOf("inertia")(
  "Inertia, toward the decay",
  "I_1",
  "pi * D^4 / 64 - ((D / 2)^4 - r^4) * (theta / (1 rad) + sin(theta)) / 8 - A * e_c^2",
  GEOMETRY,
);
export const inertiaAcrossDecay = formulasOf("inertia")(
  "Inertia, across the decay",
  "I_2",
  "pi * D^4 / 64 - ((D / 2)^4 - r^4) * (theta / (1 rad) - sin(theta)) / 8",
  GEOMETRY,
);

/** The report takes a round pile as a square of equal area. For a decayed pile, this is the square of a round pile that is as slender. */
export const sideOfRealShape = size(
  "Side of the square, for the real shape",
  "d",
  "sqrt(min(A, 4 * pi * min(I_1, I_2) / A))",
  GEOMETRY,
);

export const shrunkenSide = size("Side of the square, with the central loss", "d", "d * sqrt(A / A_1)", GEOMETRY);

/** The beams of two spans meet over the middle of the cap, and each bears on its own half. */
export const usualEccentricity = size("Eccentricity of the bearing, by default", "e_b", "b / 4", GEOMETRY);

export const liveEccentricity = size("Eccentricity of live load", "e_L", "0.6 * e_b", "eq. 2.7");

/** 0 for equal spans, and 1 for a single span. */
export const imbalance = number("Imbalance of the spans", "u", "abs(L_1 - L_2) / (L_1 + L_2)", STATICS);

/** The spans' dead reactions can differ even where their lengths are equal. */
export const deadImbalance = number("Imbalance of the dead load", "u_D", "abs(R_1 - R_2) / (R_1 + R_2)", STATICS);

/** The 60% of equation 2.7 was found for equal spans, and statics gives 100% for a single span. */
export const unbalancedLiveEccentricity = size("Eccentricity of live load", "e_L", "(0.6 + 0.4 * u) * e_b", {
  basis: "From eq. 2.7 to statics",
});
export const deckEccentricity = size("Eccentricity of dead load", "e_D", "u * e_b", STATICS);
export const shiftedEccentricity = size("Eccentricity on the sound section", "e", "e_0 + e_c", STATICS);

/** Equation 2.6 with no eccentricity. */
export const concentricCapacity = stress(
  "Live stress allowed",
  "f_max",
  "max(F_L * (1 - f_D / F_D), 0 psi)",
  "eq. 2.6",
);

export const liveBending = stress("Bending stress", "f_b", "6 * f * e / d", "eq. 2.6");

/** Equation 2.6 leaves out the dead load's moment. */
export const totalBending = stress("Bending stress", "f_b", "6 * (f * e + f_D * e_D) / d", STATICS);

/** Equation 2.6 amplifies the bending by the live stress alone. The NDS is recalled to take all of the axial stress. */
export const TOTAL_AMPLIFICATION = uncheckedClause(NDS, "eccentric columns");
export const amplifyingStress = stress("Total axial stress", "f_a", "f + f_D", TOTAL_AMPLIFICATION);

export const bendingTerm = number(
  "Bending term",
  "B",
  "f_b * (1 + 0.234 * f / F_cE) / (F_b * (1 - f / F_cE))",
  "eq. 2.6",
);

/** Equation 2.6 at its limit, solved for the live stress in its first term. The capacity is the trial stress for which this gives the same stress. */
export const eccentricCapacity = stress(
  "Live stress allowed",
  "f_max",
  "max(F_L * (sqrt(max(1 - B, 0)) - f_D / F_D), 0 psi)",
  "eq. 2.6",
);

/** Table 3-2, whose ratings are HS numbers, and the ranges of Table 3-1 with the prototype's values, in inches and degrees. */
export const REGRESSION = {
  cases: [
    { profile: "ring", loss: 0, beta: [174.52, 22.54, 20.77, 73.6, 8.44] },
    { profile: "ring", loss: 0.6, beta: [155.04, 25.31, 0.92, 118.56, 1.0539] },
    { profile: "half", loss: 0.5, beta: [76.15, 9.1, 6.36, 51.74, 1.21] },
    { profile: "sector", loss: 0.4, beta: [78.94, 8.09, 9.39, 48.72, 1.78] },
  ],
  parameters: [
    { least: 19.9 * 12, most: 42.6 * 12, prototype: 30.7 * 12 },
    { least: 4, most: 7.5, prototype: 5.7 },
    { least: 24 * 12, most: 32 * 12, prototype: 28 * 12 },
    { least: 0, most: 45, prototype: 25 },
  ],
  embedment: 15 * 12,
} as const;

/** Equation 3.1 as an HS20 rating factor, or nothing outside the ranges that it was fitted to. */
export function screeningFactor(
  [constant, ...slopes]: NonEmpty<number>,
  bent: { span: number; eccentricity: number; exposedLength: number; skew: number },
): number | undefined {
  const xs = [bent.span, bent.eccentricity, bent.exposedLength + REGRESSION.embedment, (bent.skew * 180) / Math.PI];
  const terms = zip(REGRESSION.parameters, xs).map(([parameter, x]) => ({ ...parameter, x }));
  if (terms.some(({ least, most, x }) => x < least - 1e-6 || x > most + 1e-6)) return undefined;
  const rating = zip(terms, slopes).reduce((left, [{ x, prototype }, beta]) => left - (beta * x) / prototype, constant);
  return Math.max(rating, 0) / 20;
}
