import { itemAt, sum, zip } from "../calc/lists.ts";
import { aspectOf } from "../figures/svg.ts";
import {
  type Block,
  type Cell,
  cellText,
  DRAWING_SHEET,
  type DrawingSheet,
  type Figure,
  type Table,
} from "./blocks.ts";

/* A drawing sheet never runs on, so what goes on each is decided from generous estimates of its height. */

export type UnnumberedSheet = Omit<DrawingSheet, "number">;

export interface Panel {
  readonly blocks: readonly Block[];
  /** In CSS pixels, with the gap below it. */
  readonly height: number;
}

const [CHARACTER, LINE] = [6.4, 18];
const TABLE = { line: 15, padding: 7, frame: 115 };

export function columnWidth(count: number): number {
  return Math.floor((DRAWING_SHEET.width - (count - 1) * DRAWING_SHEET.gap) / count);
}

export function textHeight(text: string, width: number): number {
  return LINE * Math.ceil((text.length * CHARACTER) / width);
}

/** Text cut to what a drawing has room for. */
export function shortened(text: string, most: number): string {
  const characters = [...text];
  return characters.length > most ? `${characters.slice(0, most - 1).join("")}…` : text;
}

/** A table in as many panels as its rows need, each with the header. */
export function tablePanels(table: Table, width: number): Panel[] {
  const { rows, columns, caption } = table;
  const longest = columns.map(({ title }, i) =>
    Math.max(title.length, ...rows.map((row) => cellText(itemAt(row, i)).length)),
  );
  const room = (width - 12 * columns.length) / CHARACTER;
  // A table that is too wide has each column narrowed in proportion, and loses some room at each break.
  const fit = room / sum(longest);
  const linesIn = ([cell, most]: [Cell, number]): number =>
    fit >= 1 ? 1 : Math.max(1, Math.ceil((1.3 * cellText(cell).length) / (fit * most)));

  const pieces: { rows: Table["rows"][number][]; height: number }[] = [];
  for (const row of rows) {
    const height = TABLE.padding + TABLE.line * Math.max(...zip(row, longest).map(linesIn));
    const last = pieces.at(-1);
    if (last && last.height + height <= DRAWING_SHEET.height) {
      last.rows.push(row);
      last.height += height;
    } else pieces.push({ rows: [row], height: TABLE.frame + height });
  }
  return pieces.map(({ rows, height }, i) => ({
    blocks: [{ ...table, rows, ...(i > 0 && { caption: `${caption}, continued` }) }],
    height,
  }));
}

export function chunks<T>(items: readonly T[], size: number): T[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, i) => items.slice(i * size, (i + 1) * size));
}

/** A figure is stretched to the width of its column. */
export function figurePanel(drawn: Figure, width: number): Panel {
  return { blocks: [drawn], height: width * aspectOf(drawn.svg) + textHeight(drawn.caption, width) + 16 };
}

/** The column of each panel. The panels are shared evenly among `spread` columns, or fill each in turn if `spread` is 0. */
function columnsOf(panels: readonly Panel[], spread: number): number[] {
  const share = sum(panels, ({ height }) => height) / spread;
  let [column, used, placed] = [0, 0, 0];
  return panels.map(({ height }) => {
    const isPastShare = column + 1 < spread && placed + height / 2 > share * (column + 1);
    if (used > 0 && (used + height > DRAWING_SHEET.height || isPastShare)) [column, used] = [column + 1, 0];
    [used, placed] = [used + height, placed + height];
    return column;
  });
}

/** Panels down each column in turn, spread over as many sheets as they need. Also gives the sheet that each is on. */
export function flow(
  title: string,
  panels: readonly Panel[],
  count: number,
): { sheets: UnnumberedSheet[]; sheetOf: number[] } {
  const filled = columnsOf(panels, 0);
  const available = count * Math.ceil((Math.max(...filled) + 1) / count);
  const even = columnsOf(panels, available);
  const places = Math.max(...even) < available ? even : filled;
  const columns = [...Map.groupBy(panels, (_, i) => places[i]).values()].map((own) => ({
    width: columnWidth(count),
    blocks: own.flatMap(({ blocks }) => blocks),
  }));
  return {
    sheets: chunks(columns, count).map((some) => ({ title, columns: some })),
    sheetOf: places.map((column) => Math.floor(column / count)),
  };
}
