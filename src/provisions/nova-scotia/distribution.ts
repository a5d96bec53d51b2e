import { type Citation, GEOMETRY, type Source, STATICS } from "../../calc/citation.ts";
import { formula, type Formula } from "../../calc/formula.ts";
import { adjacentPairs } from "../../calc/lists.ts";
import { parseQuantity } from "../../calc/quantity.ts";
import { given, type Term } from "../../calc/term.ts";
import { CHBDC, ownText, uncheckedClause } from "../sources.ts";

const LIMAYE: Source = {
  label: "Limaye",
  reference:
    "V. Limaye, P. Vickers, H. C. Hoseinpour, A. Memon and J. Clarke, SHM Application in Development of New Live " +
    "Load Distribution Factors for Timber Bridges.",
};

export const limaye = (place: string): Citation => ownText(LIMAYE, place);

const factor = (title: string, symbol: string, expression: string, place: string): Formula =>
  formula({ title, symbol, expression, measure: "number", clause: limaye(place) });

/** Section 5. The skew must be under `skew`, and the spacings must vary by less than `variation`. */
export const LIMITS = {
  span: ["3 m", "15 m"],
  spacing: ["350 mm", "800 mm"],
  width: ["150 mm", "300 mm"],
  depth: ["250 mm", "800 mm"],
  skew: "45 deg",
  variation: 0.1,
} as const;

export const bearingSpan = formula({
  title: "Bearing span",
  symbol: "L",
  expression: "1.035 * L_clear",
  measure: "distance",
  clause: limaye("4.6.2"),
});

export const basicFactor = factor("Basic moment factor", "F_T", "S / (4.562 m) - L / (394 m) + 0.051", "eq. 1");
export const leastFactor = factor("Its least value", "F_Tmin", "S / (4.182 m) + 0.016", "eq. 1");
export const modifiedFactor = factor("Modified for girder size", "F_Tmod", "max(F_T, F_Tmin)^2 / F_Tmin", "eq. 1");
export const skewParameter = factor("Skew parameter", "epsilon", "L / S * tan(psi)", "eq. 2");
export const skewFactor = factor("Skew factor", "F_S", "1.2 - 2 / (epsilon + 10)", "eq. 2");

/** Table 10 in millimeters, from 1 with no asphalt. */
const ASPHALT = [
  [0, 1],
  [90, 1.08],
  [150, 1.15],
  [250, 1.25],
] as const;

/** The straight line between the two rows that the thickness lies between. It stops at the last row. */
export function asphaltFactor(t_a: Term): Term {
  const rows = adjacentPairs(ASPHALT).find(([, [t]]) => t_a.value <= t / 25.4);
  if (!rows) return given("F_A", "Asphalt factor, at its limit", ASPHALT[3][1], "number", limaye("Table 10"));
  const [[t1, F1], [t2, F2]] = rows;
  const expression = `${F1} + (${F2} - ${F1}) * (t_a - ${t1} mm) / (${t2} mm - ${t1} mm)`;
  return factor("Asphalt factor", "F_A", expression, "Table 10")({ t_a });
}

/** The paper gives no factor for a bridge in poor condition. */
export const CONDITION_FACTORS = { good: 1, "fair to good": 1.12, fair: 1.2 } as const;

export function conditionFactor(condition: keyof typeof CONDITION_FACTORS): Term {
  return given("F_C", `Condition factor, ${condition}`, CONDITION_FACTORS[condition], "number", limaye("Table 9"));
}

function lanesLoaded(
  n: number,
  name: string,
  F_L: number,
  R_L: number,
  gamma_lv: number,
): Record<"F_L" | "R_L" | "gamma_lv", Term> {
  return {
    F_L: given(`F_L${n}`, `Lanes factor, ${name}`, F_L, "number", limaye("Table 8")),
    R_L: given(`R_L${n}`, `Multilane factor, ${name}`, R_L, "number", limaye("4.6.5")),
    gamma_lv: given(`gamma_lv${n}`, `Lanes factor for shear, ${name}`, gamma_lv, "number", limaye("4.7.2")),
  };
}

const ONE_LANE = lanesLoaded(1, "one lane", 1, 1, 1);
const TWO_LANES = {
  evaluation: lanesLoaded(2, "two lanes in evaluation", 1.21, 0.85, 1.14),
  design: lanesLoaded(2, "two lanes in design", 1.21, 0.9, 1.14),
};

/** The paper has factors for two lanes and no more, so no reduction is taken for three. */
export const laneFactors = (
  lanes: number,
  purpose: "evaluation" | "design",
): Record<"F_L" | "R_L" | "gamma_lv", Term> => (lanes === 2 ? TWO_LANES[purpose] : ONE_LANE);

export const momentFactor = factor(
  "Moment distribution factor",
  "F_M",
  "F_Tmod * F_L * F_C * R_L / (F_A * F_S)",
  "eq. 3",
);
export const shearModifier = factor("Shear modifier", "gamma_v", "S / (2.532 m) - L / (134 m) + 0.247", "eq. 5");
export const shearFactor = factor(
  "Shear distribution factor",
  "F_V",
  "F_S^2 * F_M / (1.35 * gamma_v * gamma_lv)",
  "eq. 4",
);

/** A second truck takes no shear off a girder, although equation 4 gives less for two lanes than for one. */
export const greaterShearFactor = formula({
  title: "The greater of one lane and two",
  symbol: "F_Vmax",
  expression: "max(F_V1, F_V2)",
  measure: "number",
  clause: STATICS,
});

export const equalShare = formula({
  title: "The trucks, shared equally",
  symbol: "F_eq",
  expression: "n * R_L / N_g",
  measure: "number",
  clause: STATICS,
});

export const leastShare = formula({
  title: "No less than an equal share",
  symbol: "F",
  expression: "max(F, F_eq)",
  measure: "number",
  clause: STATICS,
});

/** Between a truck's wheels, and between the nearest wheels of two trucks abreast. */
export const WHEEL_SPACING = uncheckedClause(CHBDC, "wheel spacing");

/** From the outer wheel on one side to that on the other. */
export const wheelSpread = (lanes: number): number => parseQuantity(`${1.8 + 3 * (lanes - 1)} m`).value;

const lever = {
  title: "Share of a truck, by the lever rule",
  symbol: "F",
  measure: "number",
  clause: WHEEL_SPACING,
} as const;

/** Where the paper's factors do not apply: the deck is hinged over each girder, with one wheel on the girder. */
export const leverFactor = {
  oneLane: formula({ ...lever, expression: "(1 + max(1 - 1.8 m / S, 0)) / 2" }),
  moreLanes: formula({ ...lever, expression: "(1 + max(1 - 1.8 m / S, 0) + max(1 - 1.2 m / S, 0)) / 2" }),
};

export const girderMoment = formula({
  title: "Live moment in a girder",
  symbol: "M_L",
  expression: "F_M * M_T",
  measure: "moment",
  clause: limaye("4.6.8"),
});

export const heaviestWheel = formula({
  title: "Heaviest wheel",
  symbol: "P_w",
  expression: "P_axle / 2",
  measure: "force",
  clause: GEOMETRY,
});

export const girderShear = formula({
  title: "Live shear in a girder",
  symbol: "V_L",
  expression: "max(F_V * V_T, P_w / 1.35)",
  measure: "force",
  clause: limaye("4.7.2"),
});

export const ASPHALT_WEIGHT = given(
  "gamma_a",
  "Unit weight of asphalt",
  parseQuantity("23.5 kN/m^3").value,
  "unitWeight",
  uncheckedClause(CHBDC, "unit weights"),
);

const lineLoad = { measure: "lineLoad", clause: STATICS } as const;

export const timberLoad = formula({
  ...lineLoad,
  title: "Girder and deck",
  symbol: "w_t",
  expression: "gamma * (b * d + S * t_d)",
});

export const surfaceLoad = formula({
  ...lineLoad,
  title: "Asphalt and other load",
  symbol: "w_s",
  expression: "S * (gamma_a * t_a + q)",
});
