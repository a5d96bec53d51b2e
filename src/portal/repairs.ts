import { groupBy, required } from "../calc/lists.ts";
import { projectRepairTable } from "../repair/project.ts";
import type { Table } from "../report/blocks.ts";
import type { InventoryRow } from "./inventory/row.ts";
import { alongLines, lineKey, linesOf } from "./lines.ts";

export interface RepairTotals {
  /** Its name in addresses. */
  readonly key: string;
  readonly name: string;
  readonly table: Table;
}

export const lineTotalsKey = (key: string): string => `line-${key}`;

function totalsOf(key: string, name: string, rows: readonly InventoryRow[]): RepairTotals {
  const plans = rows.toSorted(alongLines).flatMap(({ id, repair }) => (repair ? { id, values: repair } : []));
  const table = required(projectRepairTable(plans), "a bridge with a repair plan");
  return { key, name, table: { ...table, caption: "Quantities and costs" } };
}

/** The repair plans added up for each project and each line, and for all of them. Nothing, if no bridge has a plan. */
export function repairTotals(rows: readonly InventoryRow[]): RepairTotals[] {
  const planned = rows.filter((row) => row.repair);
  if (planned.length === 0) return [];
  const inProjects = planned.flatMap(({ project, ...row }) => (project === undefined ? [] : { ...row, project }));
  return [
    ...groupBy(inProjects, ({ project }) => lineKey(project))
      .map((own) => totalsOf(`project-${lineKey(own[0].project)}`, own[0].project, own))
      .sort((a, b) => (a.key < b.key ? -1 : 1)),
    ...linesOf(planned).map(({ key, name, bridges }) => totalsOf(lineTotalsKey(key), name, bridges)),
    totalsOf("all", "All bridges", planned),
  ];
}

/** A project is often just one line, and then its totals are shown once. */
export function withoutRepeats(totals: readonly RepairTotals[]): RepairTotals[] {
  return groupBy(totals, ({ table }) => JSON.stringify(table.rows)).map(([first]) => first);
}
