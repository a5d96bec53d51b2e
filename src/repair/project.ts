import { Display, type Measured } from "../calc/display.ts";
import { isNonEmpty, sum } from "../calc/lists.ts";
import { type Cell, type Table, textColumn } from "../report/blocks.ts";
import type { RepairAction, RepairPlan, Supply } from "../report/repair-plan.ts";
import { estimateItems, moneyCell, totalRow } from "./estimate.ts";
import { costOfPlans, itemsOf, SUPPLIES } from "./tasks.ts";

/** The totals of a plan, by their names among its bridge's values. */
export const TOTALS = [
  { name: "repair.replaced", title: "Members replaced" },
  { name: "repair.wrapped", title: "Members wrapped" },
  { name: "repair.monitored", title: "Members monitored" },
  { name: "repair.timberVolume", title: "Timber" },
  { name: "repair.wrapArea", title: "Wrap, one layer" },
  { name: "repair.wrapAreaAllLayers", title: "Wrap, all layers" },
  { name: "repair.fabricArea", title: "Fabric with overlaps" },
  { name: "repair.fillerVolume", title: "Filler" },
  { name: "repair.cost", title: "Estimate" },
  { name: "repair.posted", title: "Piles posted" },
  { name: "repair.strengthened", title: "Members strengthened" },
  { name: "repair.steelWeight", title: "Steel" },
  { name: "repair.unpriced", title: "Items not priced" },
] as const;

type Totals = Record<(typeof TOTALS)[number]["name"], Measured>;

/** The totals of some plans, by the names that MDX can quote. */
export function repairValues(plans: readonly RepairPlan[]): Totals {
  const [tasks, items] = [plans.flatMap((plan) => plan.tasks), itemsOf(plans)];
  const counted = (...actions: RepairAction[]): Measured => ({
    value: tasks.filter(({ action }) => actions.includes(action)).length,
    measure: "number",
  });
  const bought = (supply: Supply): Measured => ({
    value: sum(items, (it) => (it.supply === supply ? it.amount : 0)),
    measure: SUPPLIES[supply].measure,
  });
  const ofFabric = (key: "allLayers" | "withOverlaps"): number => sum(tasks, ({ fabric }) => fabric?.[key] ?? 0);
  return {
    "repair.replaced": counted("replace"),
    "repair.wrapped": counted("wrap"),
    "repair.monitored": counted("monitor"),
    "repair.wrapArea": bought("wrap"),
    "repair.wrapAreaAllLayers": { value: ofFabric("allLayers"), measure: "surface" },
    "repair.fabricArea": { value: ofFabric("withOverlaps") + bought("laminate").value, measure: "surface" },
    "repair.fillerVolume": bought("filler"),
    "repair.timberVolume": bought("timber"),
    "repair.cost": { value: costOfPlans(plans), measure: "money" },
    "repair.posted": counted("posting", "frp-posting"),
    "repair.strengthened": counted("helper", "hss", "cfrp", "lag-bolts", "cover-plate", "fatigue-strip"),
    "repair.steelWeight": { ...bought("steel"), measure: "force" },
    "repair.unpriced": { value: estimateItems(plans).filter(({ price }) => !price).length, measure: "number" },
  };
}

interface BridgeValues {
  readonly id: string;
  readonly values: Readonly<Record<string, Measured>>;
}

const hasTotals = (bridge: BridgeValues): bridge is BridgeValues & { readonly values: Totals } =>
  TOTALS.every(({ name }) => name in bridge.values);

/** The quantities and costs of the bridges that have a repair plan, with their sums. Nothing, if none has one. */
export function projectRepairTable(bridges: readonly BridgeValues[], display = new Display()): Table | undefined {
  const planned = bridges.filter(hasTotals);
  if (!isNonEmpty(planned)) return undefined;
  const totals = TOTALS.map(({ name, title }) => {
    return { title, measure: planned[0].values[name].measure, value: sum(planned, ({ values }) => values[name].value) };
  });
  const cellOf = (it: Measured, mark?: "governs"): Cell =>
    it.measure === "money" ? moneyCell(it.value, mark) : display.bare(it);
  return {
    type: "table",
    caption: "Repair quantities and costs for the project",
    columns: [
      textColumn("Bridge"),
      ...totals.map(({ title, measure }) => ({ title: display.heading(title, measure) })),
    ],
    rows: [
      ...planned.map(({ id, values }) => [id, ...TOTALS.map(({ name }) => cellOf(values[name]))]),
      totalRow(["Total", ...totals.map((it) => cellOf(it, "governs"))]),
    ],
    note: "Each bridge's estimate is at its own prices, and its package says what is not priced.",
  };
}
