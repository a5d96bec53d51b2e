import { UserError } from "../calc/error.ts";
import { groupBy, required } from "../calc/lists.ts";
import { ROUNDOFF } from "../calc/quantity.ts";
import { listOf, suggest } from "../calc/words.ts";
import type { NamedVehicle } from "../provisions/vehicles/rolling-stock.ts";
import { type Condition, CONDITIONS, type Rating } from "./rating.ts";

/** The fields that ratings are selected by. */
export const SELECTORS = ["part", "element", "member", "check", "condition", "vehicle", "level"] as const;

export type Selection = { readonly [field in (typeof SELECTORS)[number]]?: string | undefined };

/** The ratings that match. A name that matches none is the author's mistake, and never an empty table. */
export function select(ratings: readonly Rating[], selection: Selection): Rating[] {
  if (ratings.length === 0)
    throw new UserError("This kind of bridge has no ratings.", "Show its sections with <Section>.");
  return SELECTORS.reduce(
    (rows, field) => {
      const wanted = selection[field];
      if (wanted === undefined) return rows;
      const matches = rows.filter((row) => row[field]?.toLowerCase() === wanted.toLowerCase());
      if (matches.length > 0) return matches;
      const choices = [...new Set(rows.flatMap((row) => row[field] ?? []))];
      throw new UserError(`There is no rating with ${field} "${wanted}" here.`, suggest(wanted, choices));
    },
    [...ratings],
  );
}

/** The lowest of some ratings. Among equals it is the first, whatever the roundoff. */
export function lowest<T extends Pick<Rating, "factor">>(ratings: readonly T[]): T {
  return ratings.reduce((low, rating) => (rating.factor.value < low.factor.value * (1 - 1e-9) ? rating : low));
}

/** Whether a factor is at least a target, but for roundoff. */
export const reaches = (factor: number, target: number): boolean => factor >= target * (1 - ROUNDOFF);

export const carries = ({ factor }: Pick<Rating, "factor">): boolean => reaches(factor.value, 1);

/** The lowest of the selected ratings that can govern. */
export function governing(ratings: readonly Rating[], selection: Selection): Rating {
  return lowest(select(ratings, selection).filter((rating) => rating.canGovern));
}

/** The ratings of each check of each element of each part, in the order of rating. */
export function byCheck(ratings: readonly Rating[]): [Rating, ...Rating[]][] {
  return groupBy(ratings, ({ part, element, check }) => `${part}/${element}/${check}`);
}

/** The conditions that a bridge is rated in. In each, every member is rated, damaged or not. */
export function conditionsOf(ratings: readonly Rating[]): Condition[] {
  return CONDITIONS.filter((condition) => ratings.some((rating) => rating.condition === condition));
}

/** Looks a name up, or says which names there are. */
export function named<T>(choices: ReadonlyMap<string, T>, name: string | undefined, noun: string): T {
  if (name === undefined) throw new UserError(`No ${noun} is named.`, suggest("", [...choices.keys()]));
  const found = choices.get(name);
  if (found !== undefined) return found;
  throw new UserError(`There is no ${noun} named "${name}".`, suggest(name, [...choices.keys()]));
}

/** "South approach, span 1 stringers", or the member alone in a bridge of one part. */
export const memberName = ({ part, member }: Pick<Rating, "part" | "member">): string =>
  part ? `${part}, ${member}` : member;

/** "as inspected" */
export const conditionText = (condition: Condition): string => condition.replace("-", " ");

export const vehicleName = (vehicles: readonly NamedVehicle[], id: string): string =>
  required(
    vehicles.find((vehicle) => vehicle.id === id),
    `the vehicle ${id}`,
  ).name;

/** A few vehicles by their names, or many by their number. */
export const namesOf = (vehicles: readonly NamedVehicle[], most = 4): string =>
  vehicles.length > most ? `${vehicles.length} of the vehicles` : listOf(vehicles.map(({ name }) => name));
