import { lengthOf, weightOf } from "../../analysis/vehicle.ts";
import type { UnitChoice } from "../../calc/display.ts";
import { round } from "../../calc/numbers.ts";
import { capitalize } from "../../calc/words.ts";
import { couplingText, heaviestUnit, type NamedVehicle } from "../../provisions/vehicles/rolling-stock.ts";
import { TABLE_CARS, TRIAL_WEIGHT } from "../../provisions/vehicles/table-cars.ts";
import { reaches } from "../../report/select.ts";
import type { AcceptedGap, DecidedBridge, Decision, LevelAnswer } from "../answer.ts";
import { decideFor } from "../whole-bridge.ts";

/* A railway bridge's decision as weights and speeds. It is plain data, so that a line can be made of many bridges. */

/** A greatest weight or speed. Zero allows nothing, and infinity sets no limit. */
export interface Limit {
  /** What may cross, whatever the gaps turn out to be. */
  readonly sure: number;
  /** The limit for the bridge file as given, without low values for its gaps. Anything more fails. */
  readonly asGiven: number;
  readonly isClosed: boolean;
}

/** The limit of a bridge that has no rating, or none for the equipment in question. */
export const NOT_RATED: Limit = { sure: 0, asGiven: Infinity, isClosed: false };

/** At the normal level, and at the maximum level. */
export type AtLevels = readonly Limit[];

/** A locomotive, car or train that the bridge file lists. */
export interface Equipment {
  /** The same on every bridge that lists the same axles and coupling, whatever they are called there. */
  readonly key: string;
  readonly name: string;
  /** Of its heaviest unit. */
  readonly weight: number;
  readonly length: number;
  /** Infinite where the bridge's own speed limit is enough. */
  readonly speeds: AtLevels;
}

export interface RailwayLimits {
  readonly system: UnitChoice["system"];
  /** The speed that the bridge is rated at, if its ratings depend on speed. */
  readonly speed: number | undefined;
  /** For each of `CAR_LENGTHS`. */
  readonly weights: readonly AtLevels[];
  readonly weightsAsRepaired: readonly AtLevels[] | undefined;
  readonly equipment: readonly Equipment[];
  /** The gaps that let none of the table's cars pass, whatever they weigh. */
  readonly gaps: readonly string[];
}

export const isClosed = ({ weights }: RailwayLimits): boolean => weights.flat().some((it) => it.isClosed);

export function lowestLimit(limits: readonly Limit[]): Limit {
  return {
    sure: Math.min(...limits.map((it) => it.sure)),
    asGiven: Math.min(...limits.map((it) => it.asGiven)),
    isClosed: limits.some((it) => it.isClosed),
  };
}

/** As in the decision, nothing passes at a level unless it also passes at the level above. */
const withLevelsAbove = (limits: AtLevels): Limit[] => limits.map((_, i) => lowestLimit(limits.slice(i)));

/** A car's effects are in proportion to its weight. Weights are rounded down to 1,000 lb. */
const weightAt = (factor: number): number =>
  1000 * round((factor * TRIAL_WEIGHT) / 1000, { direction: "down", decimals: 0 }).value;

function weightsIn({ vehicles, posting }: Decision): AtLevels[] {
  const limitOf = ({ sureFactor, rating, isBarred }: LevelAnswer): Limit => ({
    sure: weightAt(sureFactor),
    asGiven: isBarred ? 0 : rating ? weightAt(rating.factor.value) : Infinity,
    isClosed: posting === "close",
  });
  return vehicles.map(({ levels }) => withLevelsAbove(levels.map(limitOf)));
}

/** A vehicle that was given no name is called by the words of its id. */
const plainName = ({ id, name }: NamedVehicle): string => (name === id ? id.replace(/[-_]+/g, " ") : name);

function equipmentName(vehicle: NamedVehicle): string {
  const consist = vehicle.consist?.map((it) => ({ ...it, vehicle: { ...it.vehicle, name: plainName(it.vehicle) } }));
  return capitalize(`${plainName(vehicle)}, ${couplingText({ ...vehicle, consist })}`);
}

function equipmentOf({ decision, structure: { speed } }: DecidedBridge): Equipment[] {
  const slower = (highest = 0): number => (speed && reaches(highest, speed.value) ? Infinity : highest);
  const limitOf = ({ outcome, speeds }: LevelAnswer): Limit => ({
    sure: outcome === "passes" ? Infinity : slower(speeds?.sure),
    asGiven: outcome === "fails" ? slower(speeds?.asGiven) : Infinity,
    isClosed: decision.posting === "close",
  });
  return decision.vehicles
    .filter((it) => it.forPosting)
    .map(({ vehicle, levels }) => {
      const { axles, spacings, coupling, trailing } = vehicle;
      const sizes = [...axles, ...spacings, coupling?.gap, coupling?.units, trailing?.load, trailing?.gap];
      return {
        key: sizes.map((it) => it?.toPrecision(6)).join(),
        name: equipmentName(vehicle),
        weight: weightOf(heaviestUnit(vehicle)),
        length: lengthOf(heaviestUnit(vehicle)),
        speeds: withLevelsAbove(levels.map(limitOf)),
      };
    });
}

/** Rates the table's cars as a crossing check would, on every part of the bridge. */
export function railwayLimitsOf(bridge: DecidedBridge, accepted: readonly AcceptedGap[]): RailwayLimits {
  const { decision, decisionAsRepaired } = decideFor(bridge, TABLE_CARS, accepted);
  return {
    system: bridge.display.choice.system,
    speed: bridge.structure.speed?.value,
    weights: weightsIn(decision),
    weightsAsRepaired: decisionAsRepaired && weightsIn(decisionAsRepaired),
    equipment: equipmentOf(bridge),
    gaps: decision.gaps.filter((it) => it.vehicles.length > 0).map((it) => it.text),
  };
}
