import { zip } from "../../calc/lists.ts";
import type { Figure, Table } from "../../report/blocks.ts";
import { columnWidth, figurePanel, flow, tablePanels, type UnnumberedSheet } from "../../report/flow.ts";
import type { PartSheets, SetPlace } from "../../report/set-part.ts";

/** Figures that are drawn once for all the members that they show. A general view has no material. */
export interface Detail {
  readonly members: readonly string[];
  /** What goes into each of the members. */
  readonly material?: string;
  readonly figures: readonly Figure[];
}

/** More marks than this would crowd a caption. */
const MOST_MARKS = 8;

/** A kind's `first` sheets, and then its details and its tables in two columns. */
export function detailSheets(
  title: string,
  details: readonly Detail[],
  tables: readonly Table[],
  place: SetPlace,
  first: readonly { sheet: UnnumberedSheet; members: readonly string[] }[] = [],
): PartSheets {
  const width = columnWidth(2);
  const drawn = details.flatMap(({ members, material, figures }) => {
    const marks = material && members.length <= MOST_MARKS ? members.map(place.markOf).join(", ") : "";
    return figures.map((it) => ({
      members,
      panel: figurePanel(marks ? { ...it, caption: `${marks}. ${it.caption}` } : it, width),
    }));
  });
  const { sheets, sheetOf } = flow(
    title,
    [...drawn.map(({ panel }) => panel), ...tables.flatMap((it) => tablePanels(it, width))],
    2,
  );
  const shown = [
    ...first.map(({ members }, sheet) => ({ members, sheet })),
    ...zip(drawn, sheetOf).map(([{ members }, sheet]) => ({ members, sheet: first.length + sheet })),
  ];
  return {
    sheets: [...first.map(({ sheet }) => sheet), ...sheets],
    workOn: (member) => ({
      material: details.flatMap((it) => (it.members.includes(member) && it.material) || []).join("; "),
      sheets: [...new Set(shown.flatMap((it) => (it.members.includes(member) ? place.sheet(it.sheet) : [])))],
    }),
  };
}
