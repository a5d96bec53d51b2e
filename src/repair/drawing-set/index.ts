import { itemAt } from "../../calc/lists.ts";
import { DRAWING_SHEET, type DrawingSheet, figure, type Table } from "../../report/blocks.ts";
import type { Chapter } from "../../report/chapter.ts";
import { columnWidth, flow, shortened, tablePanels, type UnnumberedSheet } from "../../report/flow.ts";
import type { RepairPlan } from "../../report/repair-plan.ts";
import type { SetPart, SetPlace } from "../../report/set-part.ts";
import { notePanels } from "./notes.ts";
import { marksOf, orderTable } from "./order-table.ts";
import { type SetSubject, titleSheet } from "./title.ts";

/*
 * The drawing set of any bridge, in three series: G for the title, the notes and the order of work, S for the kinds'
 * own sheets, and T for typical details. It has no prices, so that it can be bid.
 */

const numbered = (series: string, sheets: readonly UnnumberedSheet[], first = 1): DrawingSheet[] =>
  sheets.map((sheet, index) => ({ ...sheet, number: `${series}-${first + index}` }));

function typicalSheets(parts: readonly SetPart[]): { sheets: DrawingSheet[]; referenceTo: SetPlace["referenceTo"] } {
  const details = [...new Map(parts.flatMap(({ typicals = [] }) => typicals).map((it) => [it.svg, it])).values()];
  const panels = details.map(({ title, svg, height }, index) => ({
    blocks: [figure(`Detail ${index + 1}. ${title}. Not to scale`, svg)],
    height: Math.max(height + 56, DRAWING_SHEET.height / 2),
  }));
  const { sheets, sheetOf } = flow("Typical details", panels, 3);
  return {
    sheets: numbered("T", sheets),
    referenceTo: ({ svg }) => {
      const index = details.findIndex((it) => it.svg === svg);
      return { name: String(index + 1), sheet: `T-${itemAt(sheetOf, index) + 1}` };
    },
  };
}

/** A small job has its materials, its notes and its order of work on one sheet. */
function generalSheets(parts: readonly SetPart[], plans: readonly RepairPlan[], order: Table): UnnumberedSheet[] {
  const hasOrder = order.rows.length > 0;
  const half = columnWidth(2);
  const together = flow(
    "Materials, notes and order of work",
    [...notePanels(parts, plans, half), ...tablePanels(order, half)],
    2,
  );
  if (hasOrder && together.sheets.length === 1) return together.sheets;
  return [
    ...flow(hasOrder ? "Materials and notes" : "Notes", notePanels(parts, plans, columnWidth(3)), 3).sheets,
    ...flow("Order of the work", tablePanels(order, DRAWING_SHEET.width), 1).sheets,
  ];
}

export function drawingSetOf(subject: SetSubject, parts: readonly SetPart[]): DrawingSheet[] {
  if (parts.length === 0) return [];
  const plans = parts.flatMap(({ plan, part }) => (plan ? { ...plan, ...(part && { part }) } : []));
  const markOf = marksOf(plans);
  const typical = typicalSheets(parts);

  const own: UnnumberedSheet[] = [];
  const drawn = parts.map(({ part, draw }) => {
    const first = own.length + 1;
    const sheet = (index: number): string => `S-${first + index}`;
    const { sheets, workOn } = draw({
      sheet,
      markOf: (member) => markOf(part, member),
      referenceTo: typical.referenceTo,
    });
    own.push(...sheets.map((it) => (part ? { ...it, title: `${shortened(part, 30)}: ${it.title}` } : it)));
    return [part, workOn] as const;
  });
  const general = generalSheets(parts, plans, orderTable(plans, new Map(drawn), subject.display));
  const others = [...numbered("G", general, 2), ...numbered("S", own), ...typical.sheets];
  return [...numbered("G", [titleSheet(subject, parts, plans, others)]), ...others];
}

/** Gives a kind's chapter its drawing set. `partOf` gives nothing if there is no work to draw. */
export function setChapter(subject: SetSubject, partOf: () => SetPart | undefined): Chapter {
  const setParts = (): SetPart[] => [partOf() ?? []].flat();
  return { setParts, drawingSet: () => drawingSetOf(subject, setParts()) };
}
