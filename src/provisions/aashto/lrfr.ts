import { weightOf } from "../../analysis/vehicle.ts";
import type { Citation } from "../../calc/citation.ts";
import type { Dimension } from "../../calc/dimension.ts";
import { check, type Formula, formula } from "../../calc/formula.ts";
import { sum } from "../../calc/lists.ts";
import type { Measure } from "../../calc/measures.ts";
import { exceeds } from "../../calc/quantity.ts";
import { given, type Term } from "../../calc/term.ts";
import { LRFD, MBE, uncheckedClause } from "../sources.ts";
import type { SpecialPermit, Truck } from "../vehicles/trucks.ts";

/* Load and resistance factor rating. Public programs agree on these values, but the codes' own text was not opened. */

const mbe = (clause: string): Citation => uncheckedClause(MBE, clause);
export const lrfd = (clause: string): Citation => uncheckedClause(LRFD, clause);

/** A design truck is rated at the first two, a legal truck at the third, and any other at the last. */
export const LRFR_LEVELS = ["inventory", "operating", "legal", "permit"] as const;
export type LrfrLevel = (typeof LRFR_LEVELS)[number];

const EQUATION = mbe("LRFR equation");
export const LOAD_FACTORS = mbe("load factors");
export const PERMIT_FACTORS = mbe("permit load factors");
export const CONDITION_AND_SYSTEM = mbe("condition and system factors");
export const POSTING = mbe("LRFR posting");
export const DYNAMIC = lrfd("dynamic load allowance");

/** A check compares forces, moments or stresses. The result is shown as its live load is. */
const byDimension = ([, length]: Dimension): Measure => (length === 0 ? "force" : length === 1 ? "moment" : "stress");

const effect = (title: string, symbol: string, expression: string, clause = EQUATION): Formula =>
  formula({ title, symbol, expression, measure: byDimension, clause });

export const capacity = effect("Capacity", "C", "phi_cs * R_r");
export const factoredDead = effect("Factored dead load", "Q_D", "gamma_DC * DC + gamma_DW * DW");
export const factoredWholeDead = effect("Factored dead load, not split by class", "Q_D", "max(gamma_DC, gamma_DW) * D");
export const serviceDead = effect("Dead load, Service II", "Q_D", "DC + DW");
export const deadAtSection = effect("Dead load at the worst section", "Q_Dx", "rho * Q");
export const liveAtSection = effect("Live load at the worst section", "Q_Lx", "rho * Q");
export const factoredLive = effect("Factored live load", "Q_L", "gamma_L * LL");

const rating = { title: "Rating factor", symbol: "RF", measure: "ratingFactor", clause: EQUATION } as const;
export const ratingFactor = formula({ ...rating, expression: "(C - Q_D) / Q_L" });
export const exhaustedFactor = formula({ ...rating, expression: "max((C - Q_D) / Q_L, 0)" });
export const liveLimitFactor = formula({ ...rating, expression: "C / Q_L" });
export const resists = check({ title: "Check", expression: "Q_D + Q_L <= C", clause: EQUATION });
export const resistsLiveLoad = check({ title: "Check", expression: "Q_L <= C", clause: EQUATION });

const loadFactor = (symbol: string, title: string, value: number, clause = LOAD_FACTORS): Term =>
  given(symbol, title, value, "number", clause);

export const GAMMA_DC = loadFactor("gamma_DC", "Load factor, structure", 1.25);
export const GAMMA_DW = loadFactor("gamma_DW", "Load factor, wearing surface", 1.5);

export const DESIGN_FACTORS = {
  inventory: loadFactor("gamma_inv", "Live load factor, inventory", 1.75),
  operating: loadFactor("gamma_op", "Live load factor, operating", 1.35),
} as const;

export const SERVICE_FACTORS: Readonly<Record<LrfrLevel, Term>> = {
  inventory: loadFactor("gamma_inv", "Live load factor, Service II, inventory", 1.3),
  operating: loadFactor("gamma_op", "Live load factor, Service II, operating", 1),
  legal: loadFactor("gamma_leg", "Live load factor, Service II, legal", 1.3),
  permit: loadFactor("gamma_per", "Live load factor, Service II, permit", 1),
};

const LEGAL = { title: "Live load factor, legal", symbol: "gamma_leg" } as const;

const legalByTraffic = formula({
  ...LEGAL,
  expression: "1.30 + 0.15 * (ADTT - 1000) / 4000",
  measure: "number",
  clause: LOAD_FACTORS,
});

const trafficTerm = (adtt: number): Term => given("ADTT", "Trucks a day, in one direction", adtt, "number");

/** A traffic count that is not known takes the highest factor. */
export function legalFactor(adtt = Infinity): Term {
  if (adtt > 1000 && adtt < 5000) return legalByTraffic({ ADTT: trafficTerm(adtt) });
  return loadFactor(LEGAL.symbol, LEGAL.title, adtt <= 1000 ? 1.3 : 1.45);
}

/** An agency may give emergency vehicles this factor whatever the traffic. Otherwise they take the legal one. */
export const LEAST_EMERGENCY_FACTOR = 1.3;

/** By trucks a day, for a weight over length under 2 kip/ft, from 2 to 3 kip/ft, and over 3. */
const ROUTINE_PERMITS = [
  { adtt: 100, factors: [1.3, 1.2, 1.15] },
  { adtt: 1000, factors: [1.35, 1.25, 1.2] },
  { adtt: 5000, factors: [1.4, 1.35, 1.3] },
] as const;

const BANDS = ["under 2 kip/ft", "2 to 3 kip/ft", "over 3 kip/ft"] as const;
const KIP_PER_FOOT = 1000 / 12;

/** One for each of the `BANDS`. The traffic is interpolated between the table's rows. */
export function routinePermitFactors(adtt = Infinity): [number, number, number] {
  const [light, middle, heavy] = ROUTINE_PERMITS;
  const [low, high] = adtt <= 1000 ? [light, middle] : [middle, heavy];
  const part = Math.min(Math.max((adtt - low.adtt) / (high.adtt - low.adtt), 0), 1);
  const factorIn = (band: 0 | 1 | 2): number => (1 - part) * low.factors[band] + part * high.factors[band];
  return [factorIn(0), factorIn(1), factorIn(2)];
}

/** A truck with a variable spacing is taken at its longest, which has the higher factor. */
export function routinePermitFactor(truck: Truck, adtt?: number): Term {
  const { spacings, variable } = truck;
  const length = sum(spacings, (it, i) => (i === variable?.index ? variable.most : it));
  const [weight, atOneKipPerFoot] = [weightOf(truck), KIP_PER_FOOT * length];
  const band = exceeds(2 * atOneKipPerFoot, weight) ? 0 : exceeds(weight, 3 * atOneKipPerFoot) ? 2 : 1;
  const title = `Live load factor, routine permit of ${BANDS[band]}`;
  return loadFactor("gamma_per", title, routinePermitFactors(adtt)[band], PERMIT_FACTORS);
}

export const SPECIAL_PERMIT_FACTORS: Readonly<Record<SpecialPermit, Term>> = {
  escorted: loadFactor("gamma_per", "Live load factor, escorted single trip", 1.1, PERMIT_FACTORS),
  "single-trip": loadFactor("gamma_per", "Live load factor, single trip in traffic", 1.2, PERMIT_FACTORS),
  "multiple-trip": loadFactor("gamma_per", "Live load factor, several trips in traffic", 1.4, PERMIT_FACTORS),
};

export const MEMBER_CONDITIONS = ["good", "fair", "poor"] as const;
export type MemberCondition = (typeof MEMBER_CONDITIONS)[number];

export const CONDITION_FACTORS = { good: 1, fair: 0.95, poor: 0.85 } as const;

export const conditionFactor = (condition: MemberCondition): Term =>
  given("phi_c", `Condition factor, ${condition}`, CONDITION_FACTORS[condition], "number", CONDITION_AND_SYSTEM);

const system = (title: string, value: number): Term =>
  given("phi_s", `System factor${title}`, value, "number", CONDITION_AND_SYSTEM);

/** For shear and bearing, and for bending where many girders share the load. */
export const REDUNDANT_SYSTEM = system("", 1);
const [TWO_GIRDERS, THREE_GIRDERS, FOUR_GIRDERS] = [
  system(", one or two girders", 0.85),
  system(", three girders up to 6 ft apart", 0.85),
  system(", four girders up to 4 ft apart", 0.95),
];

export function bendingSystemFactor(girders: number, spacing: number): Term {
  if (girders <= 2) return TWO_GIRDERS;
  if (girders === 3 && !exceeds(spacing, 72)) return THREE_GIRDERS;
  return girders === 4 && !exceeds(spacing, 48) ? FOUR_GIRDERS : REDUNDANT_SYSTEM;
}

export const conditionAndSystem = formula({
  title: "Condition and system factors together",
  symbol: "phi_cs",
  expression: "max(phi_c * phi_s, 0.85)",
  measure: "number",
  clause: CONDITION_AND_SYSTEM,
});

/** A legal truck that rates under this may not cross. From here to 1, its posted weight rises in a line. */
export const LEAST_POSTED_FACTOR = 0.3;

/** On steel. Timber takes none. */
export const DYNAMIC_ALLOWANCE = given("IM", "Dynamic load allowance", 0.33, "number", DYNAMIC);

export const dynamicAxles = effect("One lane, with the dynamic allowance", "Q", "(1 + IM) * Q_axles", DYNAMIC);
export const dynamicAxlesAndLane = effect(
  "One lane, with the dynamic allowance on its axles",
  "Q",
  "(1 + IM) * Q_axles + Q_lane",
  DYNAMIC,
);
