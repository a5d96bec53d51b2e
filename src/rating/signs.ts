import { weightOf } from "../analysis/vehicle.ts";
import { leastBy, required } from "../calc/lists.ts";
import { LEAST_OPEN_WEIGHT } from "../provisions/aashto/rating.ts";
import { EMERGENCY_LINES, SIGN_NUMBERS } from "../provisions/aashto/signs.ts";
import type { NamedVehicle } from "../provisions/vehicles/rolling-stock.ts";
import {
  COMBINATIONS,
  isEmergency,
  isNotionalRatingLoad,
  isTruck,
  SINGLE_UNITS,
} from "../provisions/vehicles/trucks.ts";
import { when } from "../report/when.ts";
import type { Decision, VehicleAnswer } from "./answer.ts";
import { legalGroupsOf, type Method, type WeightRule } from "./method.ts";

/* A decision as it goes on a highway's signs. */

export const TON = 2000;

export interface SignLine {
  readonly legend: string;
  readonly tons: number;
  /** The tons that hold whatever the gaps turn out to be. */
  readonly sureTons: number;
  /** The vehicles that the line is for. */
  readonly vehicles: readonly NamedVehicle[];
  /** None if they all pass. The line then shows the weight of the heaviest. */
  readonly governs: NamedVehicle | undefined;
}

export interface Sign {
  readonly purpose: "trucks" | "emergency" | "closed";
  /** In the MUTCD. None for a sign with an agency's own lines. */
  readonly number: string | undefined;
  readonly lines: readonly SignLine[];
  /** Why its weights are not final, as sentences. */
  readonly doubts: readonly string[];
}

export interface Signs {
  readonly signs: readonly Sign[];
  /** What is not known of a sign that is not among them, as sentences. */
  readonly undetermined: readonly string[];
}

export const STANDARD_LINES = [
  { legend: "SINGLE UNIT", vehicles: SINGLE_UNITS },
  { legend: "COMBINATION", vehicles: COMBINATIONS },
] as const;

const wholeTons = (pounds: number): number => Math.floor(pounds / TON + 1e-9);

/** The part of its weight that a vehicle may have. None if it needs no limit. */
function shareOf({ vehicle, forPosting, weightLimit }: VehicleAnswer, basis: "asGiven" | "sure"): number | undefined {
  const { outcome, isBarred } = required(forPosting, "the level that a posted truck is decided at");
  if (outcome === "passes" || (outcome === "undetermined" && basis === "asGiven")) return undefined;
  return isBarred || !weightLimit ? 0 : Math.min(weightLimit[basis] / weightOf(vehicle), 1);
}

/** A vehicle, and the pounds that a line of a sign weighs of it. */
interface Weighed {
  readonly answer: VehicleAnswer;
  readonly pounds: number;
}

/** The lowest limit of those that need one. Where none does, the line shows the `legal` pounds. */
function lineOf(
  legend: string,
  weighed: readonly Weighed[],
  legal: number,
  { roundDownTo = TON }: WeightRule,
): SignLine {
  const limitOn = (basis: "asGiven" | "sure"): { tons: number; vehicle?: NamedVehicle } => {
    const limits = weighed.flatMap(({ answer, pounds }) => {
      const share = shareOf(answer, basis);
      return share === undefined ? [] : { pounds: share * pounds, vehicle: answer.vehicle };
    });
    if (limits.length === 0) return { tons: wholeTons(legal) };
    const { pounds, vehicle } = leastBy(limits, (it) => it.pounds);
    const tons = wholeTons(pounds);
    const rounded = tons - (tons % (roundDownTo / TON));
    // Rounding alone never takes a sign under the least weight of an open bridge.
    return { tons: rounded < LEAST_OPEN_WEIGHT.value / TON ? tons : rounded, vehicle };
  };
  const { tons, vehicle } = limitOn("asGiven");
  const vehicles = weighed.map(({ answer }) => answer.vehicle);
  return { legend, tons, sureTons: limitOn("sure").tons, vehicles, governs: vehicle };
}

/** A truck that no line names counts on every line, and a line that names no rated truck takes them all. */
function truckLines(trucks: readonly VehicleAnswer[], rule: WeightRule): SignLine[] {
  const lines: NonNullable<WeightRule["signLines"]> = rule.signLines ?? STANDARD_LINES;
  const isOn = ({ vehicles }: (typeof lines)[number], { vehicle }: VehicleAnswer): boolean =>
    vehicles.includes(vehicle.id.toLowerCase());
  const unplaced = trucks.filter((it) => !lines.some((line) => isOn(line, it)));
  return lines.map((line) => {
    const named = trucks.filter((it) => isOn(line, it));
    const weighed = (named.length > 0 ? [...named, ...unplaced] : trucks).map((answer) => {
      return { answer, pounds: weightOf(answer.vehicle) };
    });
    const heaviest = Math.max(...weighed.slice(0, named.length || undefined).map(({ pounds }) => pounds));
    return lineOf(line.legend, weighed, heaviest, rule);
  });
}

/** Whether the trucks are all of the agency's own, or all of one of the method's groups. */
function coversLegalTraffic(trucks: readonly VehicleAnswer[], { posting }: Method, rule: WeightRule): boolean {
  const ids = trucks.map(({ vehicle }) => vehicle.id.toLowerCase());
  const own = rule.signLines?.flatMap(({ vehicles }) => vehicles) ?? [];
  const groups = legalGroupsOf(posting).map((group) =>
    group.flatMap((it) => (isEmergency(it) || isNotionalRatingLoad(it) ? [] : it.id)),
  );
  return [...groups, ...when(own.length, own)].some((group) => group.every((id) => ids.includes(id)));
}

const isLimited = (lines: readonly SignLine[]): boolean => lines.some(({ governs }) => governs);

const gapDoubts = (lines: readonly SignLine[], answers: readonly VehicleAnswer[]): string[] =>
  when(
    lines.some(({ tons, sureTons }) => sureTons < tons) ||
      (!isLimited(lines) && answers.some((it) => it.forPosting?.outcome === "undetermined")),
    "Information that is still missing could lower the weights.",
  );

function truckSign(decision: Decision, method: Method, rule: WeightRule): Sign {
  const trucks = decision.vehicles.filter(
    ({ vehicle, forPosting }) => forPosting && !isEmergency(vehicle) && !isNotionalRatingLoad(vehicle),
  );
  const lines = trucks.length > 0 ? truckLines(trucks, rule) : [];
  const isUnclassed = ({ vehicle, verdict }: VehicleAnswer): boolean =>
    isTruck(vehicle) && vehicle.use === undefined && verdict !== "passes";
  const number = !rule.signLines ? SIGN_NUMBERS.byVehicle : lines.length === 1 ? SIGN_NUMBERS.oneLimit : undefined;
  const doubts = [
    ...gapDoubts(lines, trucks),
    ...when(
      !coversLegalTraffic(trucks, method, rule),
      "Not all of the legal trucks are rated, and the others may need lower weights.",
    ),
    ...when(
      decision.vehicles.some(isUnclassed),
      "The bridge file does not say whether one of its trucks is a legal load or a permit load.",
    ),
  ];
  return { purpose: "trucks", number, lines, doubts };
}

function emergencySign({ vehicles }: Decision, rule: WeightRule): Sign {
  const answers = vehicles.filter(({ vehicle }) => isEmergency(vehicle));
  const lines = EMERGENCY_LINES.flatMap(({ legend, loads }) => {
    const weighed = answers.flatMap((answer) => {
      const pounds = (loads as Readonly<Record<string, number>>)[answer.vehicle.id];
      return pounds ? { answer, pounds } : [];
    });
    return weighed.length > 0 ? lineOf(legend, weighed, Math.max(...weighed.map(({ pounds }) => pounds)), rule) : [];
  });
  const doubts = [
    ...gapDoubts(lines, answers),
    ...when(answers.length < 2, "The sign needs both EV2 and EV3 to be rated."),
  ];
  return { purpose: "emergency", number: SIGN_NUMBERS.emergency, lines, doubts };
}

/** There are none unless the method posts by weight, and the bridge is to be posted or closed. */
export function signsOf(decision: Decision, method: Method): Signs {
  const rule = method.posting.postsByWeight;
  if (!rule || decision.posting === "none" || decision.posting === "unknown") return { signs: [], undetermined: [] };
  if (decision.posting === "close")
    return { signs: [{ purpose: "closed", number: SIGN_NUMBERS.closed, lines: [], doubts: [] }], undetermined: [] };
  const both = [truckSign(decision, method, rule), emergencySign(decision, rule)];
  return {
    signs: both.filter(({ lines }) => isLimited(lines)),
    undetermined: both
      .filter(({ lines, doubts }) => !isLimited(lines) && doubts.length > 0)
      .map(({ purpose, doubts }) =>
        [
          `Whether ${purpose === "trucks" ? "legal trucks" : "emergency vehicles"} need a sign is not determined.`,
          ...doubts,
        ].join(" "),
      ),
  };
}
