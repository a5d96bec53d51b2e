import type { Display } from "../../calc/display.ts";
import { zip } from "../../calc/lists.ts";
import { numberText, round } from "../../calc/numbers.ts";
import { listOf } from "../../calc/words.ts";
import { lengthText } from "../../figures/lengths.ts";
import { END_OVERHANG, TRUCK_WHEELBASE } from "../../provisions/vehicles/table-cars.ts";
import type { Cell } from "../../report/blocks.ts";
import { type Limit, lowestLimit, NOT_RATED, type RailwayLimits } from "./railway-limits.ts";

/* What the capacity table, the operating instruction and a line's page say alike. */

/** A bridge on a railway. One with no railway rating has no limits. */
export interface RailwayBridge {
  readonly id: string;
  readonly milepost?: number | undefined;
  readonly limits?: RailwayLimits | undefined;
}

/** Railways weigh cars in pounds, and not in kips. */
export function weightUnitOf(display: Display): { name: string; size: number } {
  const unit = display.unit("allowedWeight");
  return unit.name === "kip" ? { name: "lb", size: 1 } : unit;
}

/** Rounded down, and without its unit. */
export function weightText(weight: number, display: Display): string {
  return numberText(round(weight / weightUnitOf(display).size, { direction: "down", decimals: 0 }));
}

/** Rounded down to a whole unit. */
export function speedText(speed: number, display: Display): string {
  const { size } = display.unit("speed");
  return display.text({
    value: size * round(speed / size, { direction: "down", decimals: 0 }).value,
    measure: "speed",
  });
}

/** Why a limit allows nothing. None, if it allows something. */
export function refusalCell({ sure, asGiven, isClosed }: Limit): { text: string; mark: "fails" } | undefined {
  if (sure > 0) return undefined;
  return { text: isClosed ? "Closed" : asGiven === 0 ? "Barred" : "Not determined", mark: "fails" };
}

export const weightCell = (limit: Limit, display: Display): Cell =>
  refusalCell(limit) ?? weightText(limit.sure, display);

/** Whether closing the gaps could raise a limit, and to a known figure. */
export const isProvisional = ({ sure, asGiven }: Limit): boolean => asGiven > sure && Number.isFinite(asGiven);

export function carsText(display: Display): string {
  const length = (value: number): string => lengthText(value, display);
  return (
    `The cars have four equally loaded axles, ${length(TRUCK_WHEELBASE)} apart in each truck, with the end axles ` +
    `${length(END_OVERHANG)} from the coupler faces. Any number of identical cars may be coupled.`
  );
}

/** Worst first: closed, barred, not determined, and then by what is allowed. */
const severity = ({ sure, asGiven, isClosed }: Limit): number => (isClosed ? -2 : asGiven === 0 ? -1 : sure);

export interface LimitAlong {
  readonly limit: Limit;
  readonly setBy: readonly RailwayBridge[];
  /** The bridges that would set it once the gaps are closed, if that could raise it. */
  readonly provisionallyBy: readonly RailwayBridge[];
}

/** The lowest limit along a line, with the bridges that set it. A bridge that is not rated leaves it undetermined. */
export function limitAlong<Bridge extends RailwayBridge>(
  bridges: readonly Bridge[],
  limitOf: (limits: RailwayLimits, bridge: Bridge) => Limit | undefined,
): LimitAlong {
  const each = bridges.map((bridge) => (bridge.limits && limitOf(bridge.limits, bridge)) ?? NOT_RATED);
  const limit = lowestLimit(each);
  const having = (test: (own: Limit) => boolean): Bridge[] =>
    zip(bridges, each).flatMap(([bridge, own]) => (test(own) ? [bridge] : []));
  return {
    limit,
    setBy: having((own) => severity(own) === severity(limit)),
    provisionallyBy: isProvisional(limit) ? having((own) => own.asGiven === limit.asGiven) : [],
  };
}

/** A table's cell has room for this many bridges. */
export const MOST_NAMED = 3;

/** "A, B, C and 4 more" */
export function bridgeNames(bridges: readonly RailwayBridge[]): string {
  const names = [...new Set(bridges)].map(({ id }) => id);
  const more = names.length - MOST_NAMED;
  return listOf(more > 1 ? [...names.slice(0, MOST_NAMED), `${more} more`] : names);
}
