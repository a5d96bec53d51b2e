import type { Display } from "../calc/display.ts";
import { capitalize, countOf, listOf } from "../calc/words.ts";
import { type Block, heading, type Table, text, textColumn } from "../report/blocks.ts";
import type { Chapter } from "../report/chapter.ts";
import { forSpreadsheet } from "../report/csv.ts";
import type { RepairPlan } from "../report/repair-plan.ts";
import { when } from "../report/when.ts";
import { ACTION_NAMES } from "./actions.ts";
import { estimateTable, estimateText, moneyCell, unpricedText } from "./estimate.ts";
import { workTable } from "./order.ts";
import { repairValues } from "./project.ts";
import { specificationTable } from "./specifications.ts";
import { costOfItems, costOfPlans, hasRepairs } from "./tasks.ts";

const VERBS = [
  ["repair.replaced", "replaces"],
  ["repair.wrapped", "wraps and fills"],
  ["repair.posted", "posts"],
  ["repair.strengthened", "strengthens"],
  ["repair.monitored", "monitors"],
] as const;

/** The plan in a sentence or two, for the summary. */
export function planText(plans: readonly RepairPlan[]): string {
  const values = repairValues(plans);
  const phrases = VERBS.map(([name, verb]) => ({ verb, count: values[name].value }))
    .filter(({ count }) => count > 0)
    .map(({ verb, count }, index) => `${verb} ${index === 0 ? countOf(count, "member") : count}`);
  if (phrases.length === 0) return "The repair plan has no work.";
  const cost = costOfPlans(plans);
  const estimate = cost > 0 ? `, for an estimated ${estimateText(cost)}` : "";
  return `The repair plan ${listOf(phrases)}${estimate}. ${unpricedText(plans) ?? ""}`.trim();
}

export function taskTable(plans: readonly RepairPlan[]): Table {
  const hasParts = plans.some(({ part }) => part);
  return {
    type: "table",
    caption: "Actions",
    columns: [...[...when(hasParts, "Part"), "Member", "Action", "Reason"].map(textColumn), { title: "Cost" }],
    rows: plans.flatMap(({ part = "", tasks }) =>
      tasks.map(({ member, action, reason, items }) => {
        const cost = items.some(({ price }) => price)
          ? moneyCell(costOfItems(items))
          : items.length > 0
            ? "Not priced"
            : "";
        return [...when(hasParts, part), capitalize(member), ACTION_NAMES[action], reason, cost];
      }),
    ),
    note: "Costs leave out the contingency, and what the estimate lists as not priced. A member that is not listed needs no action.",
  };
}

const PLAN_HEADING = heading("Order of the work and materials");

/** A section without the blocks that `planBlocks` ends it with. A bridge of several parts gives those blocks once, for all of its parts. */
export const withoutPlanBlocks = (blocks: readonly Block[]): readonly Block[] =>
  blocks.includes(PLAN_HEADING) ? blocks.slice(0, blocks.indexOf(PLAN_HEADING)) : blocks;

/** The order of the work, its materials and its cost, for the end of a kind's repair section. */
export function planBlocks(plans: readonly RepairPlan[], display: Display): Block[] {
  if (!hasRepairs(plans)) return [];
  const tables = [workTable(plans, display), specificationTable(plans)].filter(({ rows }) => rows.length > 0);
  return [PLAN_HEADING, ...tables, heading("Cost"), estimateTable(plans, display)];
}

/** What every repair plan adds to a package: its values, its line in the summary and its downloads. */
export function planChapter(plans: readonly RepairPlan[], display: Display): Chapter {
  const hasTasks = plans.some(({ tasks }) => tasks.length > 0);
  const downloads: [string, () => Table][] = [
    ...when<[string, () => Table]>(hasTasks, ["repair-actions.csv", () => taskTable(plans)]),
    ...when<[string, () => Table]>(hasRepairs(plans), ["repair-work.csv", () => workTable(plans, display)]),
    ...when<[string, () => Table]>(hasRepairs(plans), ["repair-estimate.csv", () => estimateTable(plans, display)]),
  ];
  return {
    repairPlans: plans,
    values: repairValues(plans),
    summary: () => when(hasTasks, text(planText(plans))),
    downloads: new Map(downloads.map(([name, table]) => [name, () => forSpreadsheet(table())])),
  };
}

/** One repair plan for a bridge of several parts, with its own section. Nothing, if no part has a plan. */
export function joinRepairPlans(
  parts: readonly { readonly name: string; readonly chapter: Pick<Chapter, "repairPlans"> }[],
  display: Display,
): Chapter | undefined {
  const plans = parts.flatMap(({ name, chapter }) =>
    (chapter.repairPlans ?? []).map((plan) => ({ ...plan, part: name })),
  );
  if (plans.length === 0) return undefined;
  const blocks = (): Block[] => [
    text(planText(plans)),
    heading("Actions"),
    taskTable(plans),
    ...planBlocks(plans, display),
  ];
  const section = { name: "repair", title: "Repair plan for the whole bridge", blocks };
  return {
    ...planChapter(plans, display),
    sections: when(
      plans.some(({ tasks }) => tasks.length > 0),
      section,
    ),
  };
}
