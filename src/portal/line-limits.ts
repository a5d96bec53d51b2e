import { Display } from "../calc/display.ts";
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

/** For each length and level, with some of the bridges repaired. */
function lineLimits(bridges: readonly LineBridge[], repaired: readonly LineBridge[] = []): LimitAlong[][] {
  return CAR_LENGTHS.map((_, length) =>
    LEVELS.map((_, level) =>
      limitAlong(
        bridges,
        (it, bridge) => (repaired.includes(bridge) ? it.weightsAsRepaired! : it.weights)[length]![level],
      ),
    ),
  );
}

/** "A and B; provisionally C" */
function limitersText(limits: readonly LimitAlong[]): string {
  const [now, later] = (["setBy", "provisionallyBy"] as const).map((key) =>
    bridgeNames(limits.flatMap((it) => it[key])),
  );
  return later && later !== now ? `${now}; provisionally ${later}` : now!;
}

function limitingSentences(bridges: readonly LineBridge[], display: Display): string[] {
  const having = (test: (limit: Limit) => boolean): LineBridge[] =>
    bridges.filter(({ limits }) => limits?.weights.some(([normal]) => test(normal!)));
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
  const normal = lineLimits(bridges).map((levels) => levels[0]!);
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
  const [display, all] = [displayOf(bridges), lineLimits(bridges)];
  const capacity = {
    title: "The line in its present condition",
    weights: all.map((levels) => levels.map(({ limit }) => limit)),
  };
  const table = carWeightTable([capacity], display);
  const leftOut = when(unplaced, `This leaves out ${countOf(unplaced, "railway bridge")} with no line.`);
  const isOpen = capacity.weights.every(([normal]) => normal!.sure > 0);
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
      rows: table.rows.map((row, i) => [...row, ...all[i]!.map((it) => limitersText([it]))]),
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
  if (bridges.some(({ repair }) => !repair)) return "";
  const total = (name: string): number => bridges.reduce((sum, { repair }) => sum + repair![name]!.value, 0);
  return estimateText(total("repair.cost")) + (total("repair.unpriced") > 0 ? " or more" : "");
}

/** What each bridge's repair plan would gain alone, and what all of them would together. */
export function repairGainBlocks(bridges: readonly LineBridge[]): Block[] {
  const planned = bridges.filter(({ limits }) => limits?.weightsAsRepaired);
  if (planned.length === 0) return [];
  const [display, now] = [displayOf(bridges), lineLimits(bridges)];
  const choices = [...planned.map((it) => [it]), ...when(planned.length > 1, planned)].map((repaired) => {
    const after = lineLimits(bridges, repaired);
    const isSame = (a: Limit, b: Limit): boolean => a.sure === b.sure && a.asGiven === b.asGiven;
    const changes = after.some((levels, i) => levels.some(({ limit }, level) => !isSame(limit, now[i]![level]!.limit)));
    return { repaired, after, isShown: changes || repaired.length > 1 };
  });
  const rows = choices
    .filter(({ isShown }) => isShown)
    .flatMap(({ repaired, after }) => {
      const what = [repaired.length > 1 ? "All of them" : repaired[0]!.id, estimateOf(repaired)];
      return LEVELS.map((level, at) => [
        ...(at === 0 ? what : ["", ""]),
        capitalize(level),
        ...after.map((levels, i) => gainCell(now[i]![at]!.limit, levels[at]!.limit, display)),
        limitersText(after.map((levels) => levels[at]!)),
      ]);
    });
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
  const idle = choices.filter(({ isShown }) => !isShown).map(({ repaired }) => repaired[0]!.id);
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
