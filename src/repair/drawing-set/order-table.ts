import type { Display } from "../../calc/display.ts";
import { zip } from "../../calc/lists.ts";
import { type Table, textColumn } from "../../report/blocks.ts";
import type { RepairAction, RepairPlan } from "../../report/repair-plan.ts";
import type { PartSheets } from "../../report/set-part.ts";
import { workInOrder, workTable } from "../order.ts";

/** Each color has its letter, so that a gray copy still reads. A is for anything that is added to a beam. */
export const LETTERS: Readonly<Record<RepairAction, string>> = {
  ...{ replace: "R", wrap: "W", helper: "H", posting: "P", "frp-posting": "P", monitor: "M", none: "" },
  ...{ hss: "A", cfrp: "A", "lag-bolts": "A", "cover-plate": "A", "fatigue-strip": "A" },
};

/** The mark of a member of a part. One that has two steps has both marks. */
export function marksOf(plans: readonly RepairPlan[]): (part: string | undefined, member: string) => string {
  const monitored = plans.flatMap(({ part, tasks }) =>
    tasks.filter(({ action }) => action === "monitor").map(({ member }) => ({ part, member, mark: LETTERS.monitor })),
  );
  const steps = workInOrder(plans).map((task, index) => ({ ...task, mark: LETTERS[task.action] + (index + 1) }));
  const byMember = Map.groupBy([...steps, ...monitored], ({ part, member }) => `${part}\n${member}`);
  return (part, member) => (byMember.get(`${part}\n${member}`) ?? []).map(({ mark }) => mark).join(" ");
}

/** The package's order of work, with what goes into each member and where it is drawn. */
export function orderTable(
  plans: readonly RepairPlan[],
  workOn: ReadonlyMap<string | undefined, PartSheets["workOn"]>,
  display: Display,
): Table {
  const { columns, rows, ...table } = workTable(plans, display);
  const steps = zip(workInOrder(plans), rows).map(([{ part, member, action }, cells], index) => {
    const { material = "", sheets = [] } = workOn.get(part)?.(member) ?? {};
    return [LETTERS[action] + (index + 1), ...cells.slice(1, -2), material, ...cells.slice(-2), sheets.join(", ")];
  });
  const wider = [
    textColumn("Step"),
    ...columns.slice(1, -2),
    textColumn("With"),
    ...columns.slice(-2),
    textColumn("Sheets"),
  ];
  const isUsed = (_: unknown, index: number): boolean => steps.some((row) => row[index] !== "");
  return { ...table, columns: wider.filter(isUsed), rows: steps.map((row) => row.filter(isUsed)) };
}
