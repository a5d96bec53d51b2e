import type { Display } from "../calc/display.ts";
import { groupBy, type NonEmpty, sum } from "../calc/lists.ts";
import { capitalize } from "../calc/words.ts";
import { lengthText } from "../figures/lengths.ts";
import { defectsText } from "../inspection/damage.ts";
import type { FindingLine } from "../inspection/tables.ts";
import { type Cell, type Table, textColumn } from "../report/blocks.ts";
import { forSpreadsheet } from "../report/csv.ts";
import type { RepairPlan } from "../report/repair-plan.ts";
import { when } from "../report/when.ts";
import { ACTION_NAMES, type Piece } from "./actions.ts";
import { BOARD_FOOT } from "./board-foot.ts";
import { moneyCell, totalRow } from "./estimate.ts";
import { type Finding, type Size, sizeOf } from "./member.ts";
import { type Plan, type Work, worksTo, wrapOf } from "./plan.ts";
import { repairValues, TOTALS } from "./project.ts";
import { timberVolume } from "./quantities.ts";
import { ENGINEERS_CHOICE } from "./settings.ts";
import { costOfItems, isRepair } from "./tasks.ts";

export const sectionText = ({ width, depth, isRound }: Size, display: Display): string =>
  isRound ? `${display.sizes(width)} round` : display.sizes(width, depth);

export const sizeText = (size: Size, display: Display): string =>
  `${sectionText(size, display)} × ${lengthText(size.length, display)}`;

export function lossText({ loss }: Finding, display: Display): string {
  if (!loss) return "";
  const size = sizeText({ ...loss, depth: loss.height }, display);
  return [size, loss.place, loss.isAssumed && "assumed"].filter(Boolean).join(", ");
}

/** A plan's findings as they were rated, for the table of findings and the photo log. */
export function plannedFindings({ works }: Plan, display: Display): FindingLine[] {
  return works.flatMap(({ member }) =>
    member.findings.map((finding) => ({
      ...finding,
      member: capitalize(member.name),
      subject: `${capitalize(member.name)}: ${defectsText(finding.defects)}`,
      size: member.size && (member.isMeasured || finding.defects.length > 0) ? sizeText(member.size, display) : "",
      found: capitalize(defectsText(finding.defects)),
      damage: lossText(finding, display),
      from: finding.loss?.from === undefined ? "" : lengthText(finding.loss.from, display),
    })),
  );
}

export function reasonText({ overrides, reason }: Work): string {
  if (!overrides) return reason;
  return `The engineer's choice (by default, ${ACTION_NAMES[overrides].toLowerCase()})${reason === ENGINEERS_CHOICE ? "." : `: ${reason}`}`;
}

export function actionsTable({ works }: Plan): Table {
  const hasOthers = works.some(({ action }) => action === "helper" || action === "posting");
  const costs = (work: Work): Cell[] => [
    ...(["wrap", "replace"] as const).map((action) =>
      work.options && (isRepair(work) || work.overrides)
        ? moneyCell(costOfItems(work.options[action]), action === work.action ? "governs" : undefined)
        : "",
    ),
    ...when(hasOthers, work.action === "helper" || work.action === "posting" ? moneyCell(work.cost, "governs") : ""),
  ];
  return {
    type: "table",
    caption: "Actions, with the cost of each alternative",
    columns: [
      ...["Member", "Action", "Reason"].map(textColumn),
      ...["Wrap", "Replace", ...when(hasOthers, "Other")].map((title) => ({ title, group: "Cost" })),
    ],
    rows: works.map((work) => [
      capitalize(work.member.name),
      ACTION_NAMES[work.action],
      reasonText(work),
      ...costs(work),
    ]),
    note: "The cost of the action chosen is in bold. Costs leave out what the estimate lists as not priced. A member that is not listed needs no action.",
  };
}

export function wrapTable({ works, system }: Plan, display: Display): Table {
  const wraps = worksTo("wrap", works);
  const names = ["area", "layeredArea", "fabric", "filler"] as const;
  const amounts = (some: readonly Work[]): string[] =>
    names.map((name) => {
      const value = sum(some, (work) => wrapOf(work)[name].value);
      return display.bare({ value, measure: name === "filler" ? "liquid" : "surface" });
    });
  const rows = wraps.map((work) => {
    const { length, courses } = wrapOf(work);
    const section = sectionText(sizeOf(work.member), display);
    const wrapped = display.bare({ value: length, measure: "size" });
    return [capitalize(work.member.name), section, wrapped, String(courses), ...amounts([work])];
  });
  return {
    type: "table",
    caption: "Wrap and filler",
    columns: [
      textColumn("Member"),
      textColumn("Section"),
      { title: display.heading("Length", "size") },
      { title: "Courses" },
      ...["One layer", "All layers", "Fabric"].map((title) => ({ title, group: display.heading("Area", "surface") })),
      { title: display.heading("Filler", "liquid") },
    ],
    rows: [...rows, totalRow(["Total", "", "", "", ...amounts(wraps)])],
    note: `Layers: ${system.layers}. Fabric is whole courses from a ${display.sizes(system.rollWidth)} roll, lapped ${display.sizes(system.overlap)} both ways, with no waste.`,
  };
}

function alikePieces({ works }: Plan, display: Display): NonEmpty<Piece & { readonly name: string }>[] {
  const pieces = works.flatMap(({ member, action, pieces: own }) =>
    own.map((piece) => ({ ...piece, name: action === "helper" ? `helper of ${member.name}` : member.name })),
  );
  return groupBy(pieces, ({ type, size }) => type + sizeText(size, display));
}

export function timberTable(plan: Plan, display: Display): Table {
  const groups = alikePieces(plan, display);
  const volume = (some: readonly Piece[]): string =>
    display.bare({ value: sum(some, ({ size }) => timberVolume(size)), measure: BOARD_FOOT });
  const rows = groups.map((alike) => [
    capitalize(alike[0].type),
    sizeText(alike[0].size, display),
    String(alike.length),
    volume(alike),
    capitalize([...new Set(alike.map(({ name }) => name))].join(", ")),
  ]);
  return {
    type: "table",
    caption: "Timber list",
    columns: [textColumn("Type"), textColumn("Size"), { title: "Pieces" }, { title: "Board feet" }, textColumn("For")],
    rows: [...rows, totalRow(["Total", "", String(groups.flat().length), volume(groups.flat()), ""])],
    note: "Lengths are in place, with nothing for trimming. Measure each member before ordering.",
  };
}

/** The timber list, with each size as numbers too. */
export function timberDownload(plan: Plan, display: Display): Table {
  const [table, groups] = [timberTable(plan, display), alikePieces(plan, display)];
  const sides = [
    ["width", "size"],
    ["depth", "size"],
    ["length", "distance"],
  ] as const;
  const sizeCells = (row: number): string[] =>
    sides.map(([side, measure]) => (groups[row] ? display.bare({ value: groups[row][0].size[side], measure }) : ""));
  return forSpreadsheet({
    ...table,
    columns: [
      ...table.columns,
      ...sides.map(([side, measure]) => ({ title: display.heading(capitalize(side), measure) })),
    ],
    rows: table.rows.map((row, index) => [...row, ...sizeCells(index)]),
  });
}

export function totalsTable(plan: RepairPlan, display: Display): Table {
  const values = repairValues([plan]);
  const shown = TOTALS.filter(
    ({ name }) => name !== "repair.cost" && name !== "repair.unpriced" && values[name].value > 0,
  );
  return {
    type: "table",
    caption: "Summary of quantities",
    columns: [textColumn("Item"), { title: "Quantity" }],
    rows: shown.map(({ name, title }) => [title, display.text(values[name])]),
  };
}
