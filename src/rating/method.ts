import { weightOf } from "../analysis/vehicle.ts";
import { STATICS } from "../calc/citation.ts";
import { Display } from "../calc/display.ts";
import { total } from "../calc/formula.ts";
import { type NonEmpty, required } from "../calc/lists.ts";
import type { Term } from "../calc/term.ts";
import type { AllowableStressEquation } from "../provisions/mechanics/allowable-stress.ts";
import type { NamedVehicle } from "../provisions/vehicles/rolling-stock.ts";
import { isEmergency, isTruck, type Truck, TRUCK_GROUPS } from "../provisions/vehicles/trucks.ts";
import type { Assumption } from "../report/chapter.ts";
import type { Rating } from "../report/rating.ts";

export const TRAFFIC = ["railway", "highway"] as const;
export type Traffic = (typeof TRAFFIC)[number];

export const trafficOf = (vehicle: NamedVehicle): Traffic => (isTruck(vehicle) ? "highway" : "railway");

/** A dead load as one figure, or by class: the structure itself (DC), and its wearing surface and utilities (DW). */
export type DeadLoad = Term | { readonly DC: Term; readonly DW: Term };

/** For a method with load factors. A check is one of strength, with a system factor of 1, unless it says otherwise. */
export type LimitState = "service" | { readonly systemFactor: Term };

/** A short length of a member, with its greatest dead and live effects as parts of the member's greatest. */
export interface Segment {
  readonly dead: number;
  readonly live: number;
}

/** What a check compares at one location and level. A limit on the live load alone has no dead load. */
export interface Loads {
  readonly capacity: Term;
  readonly dead: DeadLoad | undefined;
  readonly live: Term;
  readonly limitState?: LimitState | undefined;
  readonly segments?: readonly Segment[] | undefined;
}

/** A rating factor, with the terms as the equation took them: factored, if the method has factors. */
export type Equation = Pick<Rating, "capacity" | "dead" | "live" | "factor" | "verdict">;

export interface WeightRule {
  readonly noneAt: number;
  /** An agency's own lines for the sign, each with the ids of its trucks. */
  readonly signLines?: readonly { readonly legend: string; readonly vehicles: readonly string[] }[] | undefined;
  /** A weight that an agency rounds its signs down to a multiple of. */
  readonly roundDownTo?: number | undefined;
}

/** The factor from which a vehicle's posted weight rises. An emergency vehicle's is in proportion to its factor. */
export const postedFrom = ({ noneAt }: WeightRule, vehicle: NamedVehicle): number =>
  isEmergency(vehicle) ? 0 : noneAt;

export function postedWeight(rule: WeightRule, vehicle: NamedVehicle, factor: number): number {
  const from = postedFrom(rule, vehicle);
  return factor < rule.noneAt ? 0 : (weightOf(vehicle) * (factor - from)) / (1 - from);
}

/** Which vehicles decide whether a bridge is restricted, and how. */
export interface PostingRule<Vehicle> {
  /** The level that a vehicle must pass for the bridge to need no restriction. None, if the vehicle does not decide that. */
  levelOf(vehicle: Vehicle): string | undefined;
  /**
   * If a vehicle that fails is posted by weight: the factor at which no weight is left. The posted weight runs in a
   * line from nothing at that factor to the vehicle's own weight at 1.
   */
  readonly postsByWeight?: WeightRule;
  /** Why a vehicle's rating at the level that decides its posting, or else at its highest, closes the bridge, if it does. A rating of zero always closes it. */
  closure?(vehicle: Vehicle, rating: Rating, display: Display): string | undefined;
  /** The groups of trucks that each cover legal traffic, by name. A bridge file should list one whole group. */
  readonly legalGroups?: readonly string[];
}

/** The trucks of each group that covers legal traffic. The usual group comes first. */
export const legalGroupsOf = ({ legalGroups = [] }: PostingRule<never>): (readonly Truck[])[] =>
  legalGroups.map((name) => required(TRUCK_GROUPS.get(name), `the trucks of ${name}`));

/** What a code supplies. */
export interface Method<Vehicle extends NamedVehicle = NamedVehicle> {
  /** As a rating form names it. */
  readonly name: string;
  /** That of the code which its provisions were checked against, if that is known. */
  readonly edition?: string;
  readonly traffic: Traffic;
  /** Its code in the national bridge inventory, if it has one. */
  readonly snbiCode?: string;
  /** The load that ratings are stated in. Without one, they are stated in the vehicle that rates lowest. */
  readonly standard?: Vehicle;
  /** From the level for everyday traffic to the most that may be allowed. Vehicles need not share their levels. */
  levelsOf(vehicle: Vehicle): NonEmpty<string>;
  rate(loads: Loads, level: string, vehicle: Vehicle): Equation;
  /** What else the code states of a rating. `liveOf` gives another vehicle's effect at the same location. */
  restate?(rating: Rating, liveOf: (vehicle: Vehicle) => Term): Pick<Rating, "cooper" | "equivalentCooper">;
  /** The name that MDX quotes a figure by. The `subject` is a vehicle, a condition, a check, or "governing". */
  valueName(subject: string, level: string, figure: string): string;
  /** How a rating by weight is shown. */
  readonly weightMeasure: "allowedWeight" | "tons";
  readonly posting: PostingRule<Vehicle>;
  assumptions?(display: Display): Assumption[];
  /** A sentence for each way in which an agency's settings allow more than the code does. */
  readonly leniencies?: readonly string[];
}

const LEVEL_ORDER = ["normal", "maximum", "inventory", "operating", "evaluation", "legal", "permit"];

/** The levels of several methods or vehicles, each once, in the order that tables list them. */
export const inLevelOrder = (levels: Iterable<string>): string[] => [...new Set(levels)].sort(byLevel);

export const byLevel = (a: string, b: string): number => LEVEL_ORDER.indexOf(a) - LEVEL_ORDER.indexOf(b);

/** Each level marks its own symbols: F'_b_n and F'_b_m. */
export const LEVEL_SUBSCRIPT = {
  normal: "n",
  maximum: "m",
  inventory: "inv",
  operating: "op",
  legal: "leg",
  permit: "per",
} as const;
type MarkedLevel = keyof typeof LEVEL_SUBSCRIPT;

type AtEachLevel<Level extends string> = <T>(make: (level: Level, subscript: string) => T) => Record<Level, T>;

/** Gives a function that makes something, such as a capacity, for each of a method's levels. */
export function atEachOf<Level extends MarkedLevel>(levels: readonly Level[]): AtEachLevel<Level> {
  return (make) => Object.fromEntries(levels.map((level) => [level, make(level, LEVEL_SUBSCRIPT[level])])) as never;
}

const ALL_DEAD_LOAD = { title: "Dead load", symbol: "D", clause: STATICS };

/** Rates by allowable stress, which has no load factors and so adds the classes of dead load. */
export function byAllowableStress(equation: AllowableStressEquation): Method["rate"] {
  return ({ capacity, dead: load, live }, level) => {
    const label = { symbol: `RF_${LEVEL_SUBSCRIPT[level as MarkedLevel]}` };
    const dead = load && "DC" in load ? total([load.DC, load.DW], { ...ALL_DEAD_LOAD, measure: live.measure }) : load;
    const terms = { F: capacity, f_L: live, ...(dead && { f_D: dead }) };
    const factor = !dead
      ? equation.liveFactor
      : dead.value > capacity.value
        ? equation.exhaustedFactor
        : equation.factor;
    const verdict = dead ? equation.carriesLoad : equation.carriesLiveLoad;
    return { capacity, dead, live, factor: factor(terms, label), verdict: () => verdict(terms) };
  };
}
