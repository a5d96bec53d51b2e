import { sum } from "../calc/lists.ts";
import type { Measure } from "../calc/measures.ts";
import type { Item, RepairAction, RepairPlan, Supply, Task } from "../report/repair-plan.ts";
import { ACTION_NAMES } from "./actions.ts";
import { BOARD_FOOT } from "./board-foot.ts";
import type { Prices } from "./prices.ts";
import type { PlanSettings } from "./settings.ts";
import { type KnownMaterials, specificationsOf } from "./specifications.ts";

/*
 * Any kind's repairs, priced. To give a kind a repair plan:
 *
 * 1. Spread `PLAN_KEYS` into its `repair` key, and call `loadPrices` in `load`.
 * 2. Make a task for each member with `taskOf`, from its quantities. Labor and shoring are added here.
 * 3. Make the plan with `repairPlanOf`, join `planChapter` to the kind's chapter, and show `planBlocks`.
 */

/** In the order of an estimate, each with its measure and what it is called when it has no price. */
export const SUPPLIES: Readonly<Record<Supply, { readonly measure: Measure; readonly name: string }>> = {
  timber: { measure: BOARD_FOOT, name: "timber" },
  steel: { measure: "steelWeight", name: "steel" },
  fastener: { measure: "number", name: "fasteners" },
  laminate: { measure: "surface", name: "FRP" },
  mortar: { measure: "liquid", name: "mortar" },
  laborer: { measure: "hours", name: "labor" },
  shoring: { measure: "number", name: "shoring" },
  wrap: { measure: "surface", name: "wrap" },
  filler: { measure: "liquid", name: "filler in bulk" },
  wrapCrew: { measure: "hours", name: "the wrapping crew" },
};

/** In base units: a volume of timber, filler or mortar, a weight of steel, an area of laminate or wrap, or a count. */
export type Quantity = Pick<Item, "supply" | "title" | "amount">;

export const isRepair = ({ action }: { readonly action: RepairAction }): boolean =>
  action !== "monitor" && action !== "none";

export const hasRepairs = (plans: readonly RepairPlan[]): boolean => plans.some(({ tasks }) => tasks.some(isRepair));

export function itemOf(quantity: Quantity, prices: Prices): Item {
  const { supply } = quantity;
  const each = prices[supply];
  const price = each === undefined ? undefined : { each, from: supply in prices.own ? "Project" : "Report, 2015" };
  return { ...quantity, measure: SUPPLIES[supply].measure, price };
}

/** The labor to make one repair. Where the project gives no hours for it, it is counted and not priced. */
export function laborItem({ action, type }: Pick<Task, "action" | "type">, prices: Prices): Item {
  const isFitted = action === "replace" || action === "wrap";
  const amount = isFitted ? prices.replacementHours?.[type] : prices.repairHours?.[action];
  const title = isFitted
    ? `Labor to fit ${type === "deck" ? "decking" : `${type}s`}`
    : `Labor to ${ACTION_NAMES[action].replace(/^./, (it) => it.toLowerCase())}`;
  if (amount !== undefined) return itemOf({ supply: "laborer", title, amount }, prices);
  return { supply: "laborer", title, amount: 1, measure: "number", price: undefined };
}

export const shoringItem = (prices: Prices): Item =>
  itemOf({ supply: "shoring", title: "Shoring and equipment", amount: 1 }, prices);

/** One member's work with its materials priced, its labor, and its shoring if it has a load to hold. */
export function taskOf(
  { quantities, ...task }: Omit<Task, "items"> & { readonly quantities: readonly Quantity[] },
  prices: Prices,
): Task {
  const items = [
    ...quantities.map((it) => itemOf(it, prices)),
    ...(isRepair(task) ? [laborItem(task, prices)] : []),
    ...(task.hold ? [shoringItem(prices)] : []),
  ];
  return { ...task, items: items.filter(({ amount }) => amount > 0) };
}

export function repairPlanOf(
  tasks: readonly Task[],
  prices: Prices,
  settings: Partial<PlanSettings> = {},
  known?: KnownMaterials,
): RepairPlan {
  const isPublished = tasks.some(({ items }) => items.some(({ price }) => price && price.from !== "Project"));
  return {
    tasks,
    contingency: prices.contingency ?? 0,
    priceNotes: [
      ...(prices.source ? [`The project's prices: ${prices.source.replace(/\.?$/, ".")}`] : []),
      ...(isPublished ? ["The report is Parra-Luckert (2016), section 6.1."] : []),
    ],
    specifications: specificationsOf(tasks, settings.materials, known),
    traffic: settings.traffic,
  };
}

/** In dollars, without what is not priced. */
export const costOfItems = (items: readonly Item[]): number =>
  sum(items, ({ amount, price }) => amount * (price?.each ?? 0));

export const itemsOf = (plans: readonly RepairPlan[]): Item[] =>
  plans.flatMap(({ tasks }) => tasks.flatMap(({ items }) => items));

/** With each plan's contingency. */
export const costOfPlans = (plans: readonly RepairPlan[]): number =>
  sum(plans, (plan) => costOfItems(itemsOf([plan])) * (1 + plan.contingency));
