import { Display } from "../calc/display.ts";
import { itemAt, required, sum, zip } from "../calc/lists.ts";
import { capitalize, countOf, listOf } from "../calc/words.ts";
import { lengthText } from "../figures/lengths.ts";
import { LEVELS } from "../provisions/arema/rating.ts";
import { CAR_LENGTHS } from "../provisions/vehicles/table-cars.ts";
import { carWeightFigures, carWeightTable } from "../rating/deliverables/car-weights.ts";
import type { Limit } from "../rating/deliverables/railway-limits.ts";
import {
  bridgeNames,
  isProvisional,
  limitAlong,
  type LimitAlong,
  refusalCell,
  speedText,
  weightText,
  weightUnitOf,
} from "../rating/deliverables/railway-wording.ts";
import { estimateText } from "../repair/estimate.ts";
import { type Block, type Cell, type Table, text, textColumn } from "../report/blocks.ts";
import { when } from "../report/when.ts";
import type { InventoryRow } from "./inventory/row.ts";

/* A railway line's capacity is that of its weakest bridge, at each length of car. */

export type LineBridge = Pick<InventoryRow, "id" | "milepost" | "limits" | "repair">;

export const isRailway = (bridges: readonly LineBridge[]): boolean => bridges.some((it) => it.limits);

/** How many railway bridges name no line, and so could be on any. */
export function unplacedCount(rows: readonly InventoryRow[]): number {
  return rows.filter(({ traffic, line }) => traffic === "railway" && line === undefined).length;
}

/** A line is shown in SI units if all of its rated bridges are. */
export function displayOf(bridges: readonly LineBridge[]): Display {
  return new Display({ system: bridges.some(({ limits }) => limits?.system === "us") ? "us" : "si" });
}

/** The index of the normal level in `LEVELS`. */
const NORMAL = 0;

/** The line's limit for one of `CAR_LENGTHS` at one of `LEVELS`, by their indices, with some of the bridges repaired. */
function lineLimit(
  bridges: readonly LineBridge[],
  length: number,
  level: number,
  repaired: readonly LineBridge[] = [],
): LimitAlong {
  return limitAlong(
    bridges,
    ({ weights, weightsAsRepaired }, bridge) =>
      itemAt(weightsAsRepaired && repaired.includes(bridge) ? weightsAsRepaired : weights, length)[level],
  );
}

/** The line's limit for each length of car, at one level. */
function limitsAt(bridges: readonly LineBridge[], level: number, repaired?: readonly LineBridge[]): LimitAlong[] {
  return CAR_LENGTHS.map((_, length) => lineLimit(bridges, length, level, repaired));
}

/** "A and B; provisionally C" */
function limitersText(limits: readonly LimitAlong[]): string {
  const now = bridgeNames(limits.flatMap((it) => it.setBy));
  const later = bridgeNames(limits.flatMap((it) => it.provisionallyBy));
  return later && later !== now ? `${now}; provisionally ${later}` : now;
}

function limitingSentences(bridges: readonly LineBridge[], display: Display): string[] {
  const having = (test: (limit: Limit) => boolean): LineBridge[] =>
    bridges.filter(({ limits }) => limits?.weights.some((levels) => test(itemAt(levels, NORMAL))));
  const groups = {
    "Closed, so the line is closed to through traffic": having((it) => it.isClosed),
    "Barred to regular service": having((it) => !it.isClosed && it.asGiven === 0),
    "Not determined for regular service": having((it) => it.sure === 0 && it.asGiven > 0),
    "Not rated for railway traffic": bridges.filter(({ limits }) => !limits),
  };
  const stops = Object.entries(groups).flatMap(([title, some]) =>
    when(some.length, `${title}: ${listOf(some.map(({ id }) => id))}.`),
  );
  const speeds = bridges.flatMap(({ limits }) => limits?.speed ?? []).sort((a, b) => a - b);
  const normal = limitsAt(bridges, NORMAL);
  const [weakest, provisionally] = [normal.flatMap((it) => it.setBy), normal.flatMap((it) => it.provisionallyBy)];
  return [
    ...(stops.length > 0 ? stops : [`Regular service is limited by ${bridgeNames(weakest)}.`]),
    ...when(provisionally.length, `Provisionally, the weakest bridge is ${bridgeNames(provisionally)}.`),
    ...speeds
      .slice(0, 1)
      .map(
        (it) => `The weights hold at each bridge's own speed limit, the lowest of which is ${speedText(it, display)}.`,
      ),
  ];
}

/** The line's weights, and the bridges that set them. */
export function lineCapacityBlocks(bridges: readonly LineBridge[], unplaced: number): Block[] {
  const display = displayOf(bridges);
  const all = CAR_LENGTHS.map((_, length) => LEVELS.map((_, level) => lineLimit(bridges, length, level)));
  const capacity = {
    title: "The line in its present condition",
    weights: all.map((levels) => levels.map(({ limit }) => limit)),
  };
  const table = carWeightTable([capacity], display);
  const leftOut = when(unplaced, `This leaves out ${countOf(unplaced, "railway bridge")} with no line.`);
  const isOpen = capacity.weights.every((levels) => itemAt(levels, NORMAL).sure > 0);
  const title = isOpen
    ? "The line is open to cars within these weights"
    : "The line is not cleared for regular service";
  return [
    { type: "warning", title, items: [...limitingSentences(bridges, display), ...leftOut], isClear: isOpen },
    {
      ...table,
      columns: [
        ...table.columns,
        ...LEVELS.map((level) => ({ ...textColumn(capitalize(level)), group: "Limited by" })),
      ],
      rows: zip(table.rows, all).map(([row, levels]) => [...row, ...levels.map((it) => limitersText([it]))]),
    },
    ...carWeightFigures(capacity, display),
  ];
}

function gainCell(before: Limit, after: Limit, display: Display): Cell {
  const change = (from: number, to: number): string =>
    to === from ? "no gain" : `${to > from ? "+" : "−"}${weightText(Math.abs(to - from), display)}`;
  const refusal = refusalCell(after);
  if (!refusal) return `${weightText(after.sure, display)} (${change(before.sure, after.sure)})`;
  if (!isProvisional(after)) return refusal;
  return { ...refusal, text: `${refusal.text} (provisionally ${change(before.asGiven, after.asGiven)})` };
}

function estimateOf(bridges: readonly LineBridge[]): string {
  const repairs = bridges.map(({ repair }) => repair).filter((it) => it !== undefined);
  if (repairs.length < bridges.length) return "";
  const total = (name: string): number => sum(repairs, (repair) => required(repair[name], name).value);
  return estimateText(total("repair.cost")) + (total("repair.unpriced") > 0 ? " or more" : "");
}

/** What each bridge's repair plan would gain alone, and what all of them would together. */
export function repairGainBlocks(bridges: readonly LineBridge[]): Block[] {
  const planned = bridges.filter(({ limits }) => limits?.weightsAsRepaired);
  if (planned.length === 0) return [];
  const display = displayOf(bridges);
  const isSame = (a: Limit, b: Limit): boolean => a.sure === b.sure && a.asGiven === b.asGiven;
  const present = LEVELS.map((level, at) => ({ level, before: limitsAt(bridges, at) }));
  const choices = [
    ...planned.map((it) => ({ name: it.id, repaired: [it] })),
    ...when(planned.length > 1, { name: "All of them", repaired: planned }),
  ].map(({ name, repaired }) => {
    const levels = present.map(({ level, before }, at) => ({
      level,
      limits: zip(before, limitsAt(bridges, at, repaired)),
    }));
    const changes = levels.some(({ limits }) => limits.some(([before, after]) => !isSame(before.limit, after.limit)));
    return { name, repaired, levels, isShown: changes || repaired.length > 1 };
  });
  const rows = choices
    .filter(({ isShown }) => isShown)
    .flatMap(({ name, repaired, levels }) =>
      levels.map(({ level, limits }, at) => [
        ...(at === 0 ? [name, estimateOf(repaired)] : ["", ""]),
        capitalize(level),
        ...limits.map(([before, after]) => gainCell(before.limit, after.limit, display)),
        limitersText(limits.map(([, after]) => after)),
      ]),
    );
  const group = `Greatest car weight on the line (${weightUnitOf(display).name}), by length`;
  const table: Table = {
    type: "table",
    caption: "The line after each bridge's repair plan",
    columns: [
      textColumn("Bridge repaired"),
      { title: "Estimate" },
      textColumn("Level"),
      ...CAR_LENGTHS.map((length) => ({ title: lengthText(length, display), group })),
      textColumn("Line then limited by"),
    ],
    rows,
    note: "A repair can raise the line's weights only as far as the next weakest bridge allows. An estimate of “or more” leaves out items that are not priced.",
  };
  const idle = choices.filter(({ isShown }) => !isShown).map(({ name }) => name);
  return [
    ...when(rows.length, table),
    ...when(
      idle.length,
      text(
        `Repairing only ${listOf(idle, "or")} would not raise the line's weights. Such a repair may still be needed for the bridge itself.`,
      ),
    ),
  ];
}
