import { AGENCY, STATICS } from "../../calc/citation.ts";
import type { Display } from "../../calc/display.ts";
import type { Formula } from "../../calc/formula.ts";
import { leastBy, type NonEmpty } from "../../calc/lists.ts";
import { once, remembered } from "../../calc/once.ts";
import { exceeds } from "../../calc/quantity.ts";
import { given, type Term } from "../../calc/term.ts";
import { listOf } from "../../calc/words.ts";
import * as code from "../../provisions/aashto/lrfr.ts";
import { LEAST_OPEN_WEIGHT } from "../../provisions/aashto/rating.ts";
import { HL93, isEmergency, type Truck } from "../../provisions/vehicles/trucks.ts";
import type { Assumption } from "../../report/chapter.ts";
import { when } from "../../report/when.ts";
import { atEachOf, type DeadLoad, LEVEL_SUBSCRIPT, type Method, postedWeight, type Segment } from "../method.ts";
import type { CheckLocation } from "../structure.ts";
import { AASHTO_ASR } from "./aashto-asr.ts";

/** Its capacity is the factored resistance φRn. The method applies the condition, system and load factors. */
export type LrfrLocation = CheckLocation<code.LrfrLevel, Truck, DeadLoad | undefined>;

export const atEachLrfrLevel = atEachOf(code.LRFR_LEVELS);

/** What the bridge file says of the bridge's state and traffic. What it leaves out takes the worst value. */
export interface Evaluation {
  readonly condition?: code.MemberCondition | undefined;
  readonly adtt?: number | undefined;
}

type FactorName = "DC" | "DW" | "inventory" | "operating" | "legal" | "emergency" | "permit";

/** An agency's own factors, each in place of the manual's. */
interface AgencyFactors {
  readonly loadFactors?: Readonly<Partial<Record<FactorName, number | undefined>>> | undefined;
  readonly conditionFactors?: Readonly<Partial<Record<code.MemberCondition, number | undefined>>> | undefined;
}

const orAgency = (value: number | undefined, standard: Term): Term =>
  value === undefined ? standard : given(standard.symbol, standard.title, value, standard.measure, AGENCY);

function levelsOf({ use }: Truck): NonEmpty<code.LrfrLevel> {
  if (use === "design" || use === "fatigue") return ["inventory", "operating"];
  return [use ?? "permit"];
}

type Factors = Record<"phi_c" | "gamma_DC" | "gamma_DW" | "inventory" | "operating" | "legal" | "emergency", Term>;

function factorsOf(
  { condition = "poor", adtt }: Evaluation,
  { loadFactors: own = {}, conditionFactors }: AgencyFactors,
): Factors {
  const legal = orAgency(own.legal, code.legalFactor(adtt));
  return {
    phi_c: orAgency(conditionFactors?.[condition], code.conditionFactor(condition)),
    gamma_DC: orAgency(own.DC, code.GAMMA_DC),
    gamma_DW: orAgency(own.DW, code.GAMMA_DW),
    inventory: orAgency(own.inventory, code.DESIGN_FACTORS.inventory),
    operating: orAgency(own.operating, code.DESIGN_FACTORS.operating),
    legal,
    emergency: orAgency(own.emergency, legal),
  };
}

function assumptionsOf(evaluation: Evaluation, agency: AgencyFactors, display: Display): Assumption[] {
  const { condition, adtt } = evaluation;
  const factors = factorsOf(evaluation, agency);
  const factor = (name: keyof Factors): string => display.bare(factors[name]);
  const traffic =
    adtt === undefined
      ? "The bridge file gives no evaluation.adtt, so the heaviest truck traffic is assumed."
      : `The bridge carries ${adtt} trucks a day in one direction.`;
  const state = condition
    ? `The members are in ${condition} condition`
    : "The bridge file gives no evaluation.condition, so the members are taken to be in poor condition";
  const own = [
    ...Object.entries(agency.loadFactors ?? {}).map(([name, value]) => `${value} for ${name}`),
    ...Object.entries(agency.conditionFactors ?? {}).map(([name, value]) => `${value} for ${name} condition`),
  ];
  return [
    ...when(own.length, { text: `The agency sets its own LRFR factors: ${listOf(own)}.`, clause: AGENCY }),
    {
      text:
        `${traffic} The live load factors are ${factor("inventory")} at the inventory level, ${factor("operating")} at operating, ` +
        `${factor("legal")} for legal trucks and ${factor("emergency")} for emergency vehicles. The dead load factors are ` +
        `${factor("gamma_DC")} on the structure and ${factor("gamma_DW")} on the wearing surface. A dead load that is not split between the two takes the higher factor.`,
      clause: code.LOAD_FACTORS,
    },
    {
      text:
        `${state}, with a condition factor of ${factor("phi_c")}, which applies as built, as inspected and as repaired. ` +
        "The condition factor times the system factor is at least 0.85.",
      clause: code.CONDITION_AND_SYSTEM,
    },
    {
      text:
        "A permit truck is rated as a routine permit, mixed with traffic, unless the bridge file names a special permit. " +
        "The routine factor depends on the whole truck's weight over its length, so a lighter truck needs its own rating.",
      clause: code.PERMIT_FACTORS,
    },
    {
      text: "By LRFR, a legal truck that rates under 1 is posted at its weight times (RF − 0.3) / 0.7, and an emergency vehicle at its weight times RF. A truck of either kind may not cross if it rates under 0.3.",
      clause: code.POSTING,
    },
    {
      text: `The bridge is closed if a legal truck would be posted under ${display.text(LEAST_OPEN_WEIGHT)}, if a design truck carries less than that at the operating level, or if any truck rates zero.`,
      clause: LEAST_OPEN_WEIGHT.clause,
    },
  ];
}

/** The agency's factors that give this bridge a higher rating than the manual's would. */
function leniencies(evaluation: Evaluation, agency: AgencyFactors): string[] {
  const [own, manual] = [factorsOf(evaluation, agency), factorsOf(evaluation, {})];
  const highestPermit = Math.max(...code.routinePermitFactors(evaluation.adtt));
  const loadFactors: [name: string, own: number, manual: number][] = [
    ["structure's dead load", own.gamma_DC.value, manual.gamma_DC.value],
    ["wearing surface", own.gamma_DW.value, manual.gamma_DW.value],
    ["inventory", own.inventory.value, manual.inventory.value],
    ["operating", own.operating.value, manual.operating.value],
    ["legal load", own.legal.value, manual.legal.value],
    ["emergency vehicle", own.emergency.value, code.LEAST_EMERGENCY_FACTOR],
    ["routine permit", agency.loadFactors?.permit ?? highestPermit, highestPermit],
  ];
  const lenient = [
    ...loadFactors.filter(([, own, manual]) => exceeds(manual, own)),
    ...when<(typeof loadFactors)[number]>(exceeds(own.phi_c.value, manual.phi_c.value), [
      "condition",
      own.phi_c.value,
      manual.phi_c.value,
    ]),
  ].map(([name, own, manual]) => `the ${name} factor is ${own} in place of ${Number(manual.toFixed(3))}`);
  return when(lenient.length, `The agency's factors allow more than the manual's: ${listOf(lenient)}.`);
}

/** Remembers what is made from an object for as long as the object lives, so that the levels share their lines. */
function oncePer<Key extends object, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const known = new WeakMap<Key, Value>();
  return (key) => remembered(known, key, () => make(key));
}

/** A result in the unit of the term that it came from: ksi for steel, and psi for timber. */
const shownAs = (term: Term, { measure }: Term): Term => (term.measure === measure ? term : { ...term, measure });

type Terms = Readonly<Record<"C" | "Q_D" | "Q_L", Term>>;

/** The greatest loads, carried to the segment where they give the lowest rating. */
function atWorstSection(greatest: Terms, segments: readonly Segment[], mark: string): Terms {
  if (segments.length === 0) return greatest;
  const { C, Q_D, Q_L } = greatest;
  const margin = ({ dead, live }: Segment): number => (C.value - dead * Q_D.value) / live;
  const worst = leastBy(segments, margin);
  const carried = (of: Formula, Q: Term, load: keyof Segment): Term => {
    const letter = load === "dead" ? "D" : "L";
    const title = `Part of the greatest ${load} moment that acts at the worst section`;
    const rho = given(`rho_${letter}_${mark}`, title, worst[load], "number", STATICS);
    return worst[load] < 1 ? shownAs(of({ rho, Q }, { symbol: `Q_${letter}x_${mark}` }), Q) : Q;
  };
  return { C, Q_D: carried(code.deadAtSection, Q_D, "dead"), Q_L: carried(code.liveAtSection, Q_L, "live") };
}

export function lrfrMethod(evaluation: Evaluation, agency: AgencyFactors = {}): Method<Truck> {
  const factors = factorsOf(evaluation, agency);
  const permitFactor = once((truck: Truck) =>
    truck.permit
      ? code.SPECIAL_PERMIT_FACTORS[truck.permit]
      : orAgency(agency.loadFactors?.permit, code.routinePermitFactor(truck, evaluation.adtt)),
  );
  const strengthFactor = (level: code.LrfrLevel, truck: Truck): Term =>
    level === "permit" ? permitFactor(truck) : factors[level === "legal" && isEmergency(truck) ? "emergency" : level];
  const capacityOf = oncePer((phi_s: Term) => {
    const phi_cs = code.conditionAndSystem({ phi_c: factors.phi_c, phi_s });
    return oncePer((R_r: Term) => shownAs(code.capacity({ phi_cs, R_r }), R_r));
  });
  const factoredDead = oncePer((dead: DeadLoad) =>
    "DC" in dead
      ? shownAs(code.factoredDead({ ...factors, ...dead }), dead.DC)
      : shownAs(code.factoredWholeDead({ ...factors, D: dead }), dead),
  );
  const serviceDead = oncePer((dead: DeadLoad) => ("DC" in dead ? shownAs(code.serviceDead(dead), dead.DC) : dead));

  return {
    name: "AASHTO Manual for Bridge Evaluation, load and resistance factors (LRFR)",
    traffic: "highway",
    snbiCode: "LRFR",
    standard: HL93,
    levelsOf,
    rate({ capacity, dead, live: LL, limitState, segments = [] }, name, truck) {
      const level = name as code.LrfrLevel;
      const mark = LEVEL_SUBSCRIPT[level];
      const label = { symbol: `RF_${mark}` };
      if (!dead) {
        const terms = { C: capacity, Q_L: LL };
        const factor = code.liveLimitFactor(terms, label);
        return { capacity, dead, live: LL, factor, verdict: () => code.resistsLiveLoad(terms) };
      }
      const [C, Q_D, gamma_L] =
        limitState === "service"
          ? [capacity, serviceDead(dead), code.SERVICE_FACTORS[level]]
          : [
              capacityOf(limitState?.systemFactor ?? code.REDUNDANT_SYSTEM)(capacity),
              factoredDead(dead),
              strengthFactor(level, truck),
            ];
      const Q_L = shownAs(code.factoredLive({ gamma_L, LL }, { symbol: `Q_L_${mark}` }), LL);
      const terms = atWorstSection({ C, Q_D, Q_L }, segments, mark);
      const factor = (terms.Q_D.value > C.value ? code.exhaustedFactor : code.ratingFactor)(terms, label);
      return { capacity: C, dead: terms.Q_D, live: terms.Q_L, factor, verdict: () => code.resists(terms) };
    },
    valueName: AASHTO_ASR.valueName,
    weightMeasure: "tons",
    posting: {
      ...AASHTO_ASR.posting,
      levelOf: ({ use }) => (use === "legal" ? "legal" : undefined),
      postsByWeight: { noneAt: code.LEAST_POSTED_FACTOR },
      closure(truck, { factor }, display) {
        if (isEmergency(truck) || (truck.use !== "legal" && truck.use !== "design")) return undefined;
        const noneAt = truck.use === "legal" ? code.LEAST_POSTED_FACTOR : 0;
        return factor.value < 1 && postedWeight({ noneAt }, truck, factor.value) < LEAST_OPEN_WEIGHT.value
          ? `its safe load for ${truck.name} is less than ${display.text(LEAST_OPEN_WEIGHT)}`
          : undefined;
      },
    },
    assumptions: (display) => assumptionsOf(evaluation, agency, display),
    leniencies: leniencies(evaluation, agency),
  };
}
