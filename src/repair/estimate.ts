import { type Display, unitText } from "../calc/display.ts";
import { groupBy, sum } from "../calc/lists.ts";
import { numberText, round } from "../calc/numbers.ts";
import { ROUNDOFF } from "../calc/quantity.ts";
import { listOf } from "../calc/words.ts";
import { type Cell, type Table, textColumn } from "../report/blocks.ts";
import type { Item, RepairPlan } from "../report/repair-plan.ts";
import { costOfItems, costOfPlans, itemsOf, SUPPLIES } from "./tasks.ts";

const dollarsText = (value: number): string => `$${Math.round(value).toLocaleString("en-US")}`;

/** To the dollar on a sheet, and to the cent in a download. */
export const moneyCell = (dollars: number, mark?: "governs"): Cell => ({
  text: dollarsText(dollars),
  dollars,
  ...(mark && { mark }),
});

/** An estimate in running text: rounded up to three significant digits, and to a multiple of $10. */
export function estimateText(dollars: number): string {
  const step = 10 ** Math.max(1, Math.floor(Math.log10(dollars)) - 2);
  return dollarsText(Math.ceil(dollars / step - ROUNDOFF) * step);
}

export const totalRow = (cells: readonly Cell[]): Cell[] =>
  cells.map((it) => (typeof it === "string" ? { text: it, mark: "governs" } : it));

/** The lines of the estimate: the items of one title and one price, added together. */
export function estimateItems(plans: readonly RepairPlan[]): Item[] {
  const order = Object.keys(SUPPLIES);
  return groupBy(itemsOf(plans), ({ title, price }) => `${title} ${price?.each} ${price?.from}`)
    .map((alike) => ({ ...alike[0], amount: sum(alike, ({ amount }) => amount) }))
    .toSorted((a, b) => order.indexOf(a.supply) - order.indexOf(b.supply));
}

/** What the estimate leaves out for want of a price, as a sentence. */
export function unpricedText(plans: readonly RepairPlan[]): string | undefined {
  const names = new Set(estimateItems(plans).flatMap(({ price, supply }) => (price ? [] : SUPPLIES[supply].name)));
  return names.size > 0 ? `Not priced: ${listOf([...names])}.` : undefined;
}

export function estimateTable(plans: readonly RepairPlan[], display: Display): Table {
  const items = estimateItems(plans);
  const rows = items.map(({ title, amount, measure, price }): Cell[] => {
    const unit = display.unit(measure);
    const start = [
      title,
      numberText(round(amount / unit.size, { direction: "nearest", decimals: unit.name ? 2 : 0 })),
      unitText(unit) || "each",
    ];
    if (!price) return [...start, "", "", "Not priced"];
    const cents = price.each * unit.size * 100;
    const decimals = Math.abs(cents - Math.round(cents)) < 1e-6 ? 2 : 4;
    const unitPrice = `$${numberText(round(cents / 100, { direction: "nearest", decimals }))}`;
    return [...start, unitPrice, moneyCell(amount * price.each), price.from];
  });
  const total = costOfPlans(plans);
  const [contingency, ...others] = new Set(plans.map((plan) => plan.contingency));
  const percent = others.length > 0 ? "by part" : display.text({ value: contingency ?? 0, measure: "percent" });
  const extra = moneyCell(total - costOfItems(items));
  return {
    type: "table",
    caption: "Cost estimate",
    columns: [
      textColumn("Item"),
      { title: "Quantity" },
      textColumn("Unit"),
      { title: "Unit price" },
      { title: "Amount" },
      textColumn("Price from"),
    ],
    rows: [
      ...rows,
      ...(contingency || others.length > 0 ? [[`Contingency, ${percent}`, "", "", "", extra, "Project"]] : []),
      totalRow(["Total", "", "", "", moneyCell(total, "governs"), ""]),
    ],
    note: [
      ...new Set(plans.flatMap(({ priceNotes }) => priceNotes)),
      "Amounts are to the nearest dollar. The total leaves out mobilization, closures, disposal and what is not priced.",
    ].join(" "),
  };
}
