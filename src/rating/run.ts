import { BRIDGE_FILE } from "../calc/citation.ts";
import { Display } from "../calc/display.ts";
import { UserError, within } from "../calc/error.ts";
import { itemAt, lastOf, required } from "../calc/lists.ts";
import { once, remembered } from "../calc/once.ts";
import type { NamedVehicle } from "../provisions/vehicles/rolling-stock.ts";
import { type Condition, CONDITIONS, type Rating, type RatingSet } from "../report/rating.ts";
import { lowest, memberName } from "../report/select.ts";
import type { Method } from "./method.ts";
import type { MemberCheck, Situation, Structure } from "./structure.ts";

/* Conditions × checks × vehicles × levels. Nothing else makes a Rating. */

/** Rates one check for every vehicle, at each of its levels, at the location where it is lowest. */
export function rateCheck<Vehicle extends NamedVehicle>(
  method: Method<Vehicle>,
  { member, element, check, locations, canGovern = true }: MemberCheck,
  condition: Condition,
  vehicles: readonly Vehicle[],
  part?: string,
): Rating[] {
  if (locations.length === 0) return [];
  const demandsOf = once((vehicle: Vehicle) => locations.map((it) => it.live(vehicle)));

  const rate = (vehicle: Vehicle, level: string): Rating => {
    const demands = demandsOf(vehicle);
    const trials = locations.map(({ capacity: byLevel, dead, limitState }, i) => {
      const { term: live, segments } = itemAt(demands, i);
      const capacity = required(byLevel[level], "a capacity for each level");
      return method.rate({ capacity, dead, live, limitState, segments }, level, vehicle);
    });
    const equation = lowest(trials);
    const at = trials.indexOf(equation);
    const [{ location }, { evidence }] = [itemAt(locations, at), itemAt(demands, at)];
    const rating = {
      part,
      member,
      element,
      check,
      condition,
      level,
      vehicle: vehicle.id,
      location,
      canGovern,
      evidence,
      ...equation,
    };
    return Object.assign(
      rating,
      method.restate?.(rating, (other) => itemAt(demandsOf(other), at).term),
    );
  };
  return within(`${memberName({ part, member })}, ${check}`, () =>
    vehicles.flatMap((vehicle) => method.levelsOf(vehicle).map((level) => rate(vehicle, level))),
  );
}

/** A structure, rated. */
export interface Run<Vehicle extends NamedVehicle = NamedVehicle> extends RatingSet {
  readonly structure: Structure<Vehicle>;
  readonly vehicles: readonly Vehicle[];
  /** In a crossing check, the one vehicle that is decided. The run's other vehicles are those that could close the bridge. */
  readonly asked: Vehicle | undefined;
  /** A crossing check has only the current condition. */
  readonly conditions: readonly Condition[];
  /** The condition that the bridge stands in: as inspected if it has been, and never as repaired. */
  readonly currentCondition: Condition;
  readonly display: Display;
  situation(condition: Condition, assumed?: Situation["assumed"]): Situation;
  /** Rates checks for the run's vehicles, or for others. A check that the run has seen is not worked again. */
  rate(checks: readonly MemberCheck[], condition: Condition, vehicles?: readonly Vehicle[]): Rating[];
}

const NOTHING_ASSUMED: Situation["assumed"] = new Map();

/** The vehicle that is asked about, as the bridge file has it if the file lists it. */
function asListed<Vehicle extends NamedVehicle>(asked: Vehicle, listed: readonly Vehicle[]): Vehicle {
  const same = listed.find(({ id }) => id.toLowerCase() === asked.id.toLowerCase());
  if (same?.clause === BRIDGE_FILE) throw new UserError(`the bridge file has a vehicle of its own named ${asked.id}.`);
  return same ?? asked;
}

/**
 * A listed vehicle's rating can close the bridge to the asked vehicle too. Where only a rating of zero closes a bridge,
 * the asked vehicle's own rating at the same level shows that the dead load has used up a member's strength.
 */
function withClosing<Vehicle extends NamedVehicle>(
  asked: Vehicle,
  { method, vehicles, canRate }: Structure<Vehicle>,
): Vehicle[] {
  const highestLevel = (vehicle: Vehicle): string => lastOf(method.levelsOf(vehicle));
  const needsAll = method.posting.closure !== undefined || canRate?.(asked) === false;
  return [...vehicles.filter((it) => it !== asked && (needsAll || highestLevel(it) !== highestLevel(asked))), asked];
}

/** With a vehicle to `screen`, the run is a crossing check. */
export function runOf<Vehicle extends NamedVehicle>(
  structure: Structure<Vehicle>,
  display: Display,
  screen?: Vehicle,
): Run<Vehicle> {
  const { given, hasRepair } = structure;
  const isInspected = structure.isInspected || given.hasRowsFor("as-inspected");
  const currentCondition: Condition = isInspected ? "as-inspected" : "as-built";
  const applies = { "as-built": true, "as-inspected": isInspected, "as-repaired": hasRepair };
  const asked = screen && asListed(screen, structure.vehicles);
  const conditions = asked ? [currentCondition] : CONDITIONS.filter((condition) => applies[condition]);
  const vehicles = asked ? withClosing(asked, structure) : structure.vehicles;
  // A Cooper number would take Cooper E80's effects, and a crossing check states none.
  const method = asked ? { ...structure.method, restate: () => ({}) } : structure.method;
  const canRate = (vehicle: Vehicle): boolean => structure.canRate?.(vehicle) ?? true;

  const situation: Run["situation"] = (condition, assumed = NOTHING_ASSUMED) => {
    return { condition, forces: given.in(condition), assumed };
  };
  const seen = new WeakMap<MemberCheck, Map<Vehicle, Rating[]>>();
  const rate: Run<Vehicle>["rate"] = (checks, condition, some = vehicles) =>
    checks.flatMap((check) => {
      const byVehicle = remembered(seen, check, () => new Map<Vehicle, Rating[]>());
      const unseen = some.filter((it) => canRate(it) && !byVehicle.has(it));
      const ratings = unseen.length > 0 ? rateCheck(method, check, condition, unseen, structure.part) : [];
      for (const vehicle of unseen)
        byVehicle.set(
          vehicle,
          ratings.filter((it) => it.vehicle === vehicle.id),
        );
      return some
        .flatMap((vehicle) => byVehicle.get(vehicle) ?? [])
        .map((rating) => (rating.condition === condition ? rating : { ...rating, condition }));
    });
  return {
    ...{ structure, vehicles, asked, conditions, currentCondition, display, situation, rate },
    ratings: conditions.flatMap((condition) => rate(structure.checks(situation(condition)), condition)),
  };
}

/** A method's standard load comes first, whether or not the bridge file lists it. */
export function withStandardFirst<Vehicle extends NamedVehicle>(
  { standard }: Method<Vehicle>,
  listed: readonly Vehicle[],
): Vehicle[] {
  return [...(standard ? [standard] : []), ...listed.filter(({ id }) => id !== standard?.id)];
}
