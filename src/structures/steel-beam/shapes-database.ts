import Papa from "papaparse";
import { listOf } from "../../calc/words.ts";
import { faultAt } from "../../input/error.ts";
import { MEGABYTE, TABLE_LIMITS } from "../../input/limits.ts";
import { csvGrid, HEADER_ROWS } from "../../input/table/csv.ts";
import { type Grid, type GridRow, isWorkbook, tooLarge } from "../../input/table/grid.ts";

/*
 * The AISC shapes database, current or historic. Its titles differ by letter case alone (T and t), and the workbook
 * repeats them for metric units, so it is not read as other tables are.
 */

const NAME_TITLES = ["AISC_Manual_Label", "Designation"];
export const REQUIRED = ["A", "d", "bf", "tw", "tf", "Ix", "Iy"] as const;
const PROPERTIES = [...REQUIRED, "Zx", "J"] as const;

/** The edition of a row in a database that lists none. */
const CURRENT = "current";

/** One row, in inches. A property that the row lacks is zero, as in the historic database. */
export interface ListedShape extends Readonly<Record<(typeof PROPERTIES)[number], number>> {
  readonly name: string;
  readonly edition: string;
  readonly place: { readonly file: string; readonly line: number };
}

/** "W 21 × 62.0" and "w21x62" are one name. */
export const spellingOf = (name: string): string =>
  name
    .toUpperCase()
    .replace(/[×*]/g, "X")
    .replace(/\s|\.0+(?!\d)/g, "");

const plain = (title: unknown): string => String(title).replace(/[\s_]/g, "").toLowerCase();

/** The first column of each title, which is the one in inches. Only "d" and "A" need their letter case to be known. */
function columnOf({ cells }: GridRow, title: string): number {
  const exact = cells.indexOf(title);
  return exact >= 0 ? exact : cells.findIndex((cell) => plain(cell) === plain(title));
}

const nameColumns = ({ cells }: GridRow): number[] =>
  cells.flatMap((cell, index) => (NAME_TITLES.map(plain).includes(plain(cell)) ? index : []));

const isHeader = (row: GridRow): boolean =>
  nameColumns(row).length > 0 && REQUIRED.every((title) => columnOf(row, title) >= 0);

/** A comma is a decimal mark or parts thousands. A wrong reading does not survive the check of the row's geometry. */
function numberIn(cell: unknown): number {
  const text = String(cell ?? "")
    .normalize("NFKC")
    .replace(/(?<=\d) (?=\d{3}\b)/g, "");
  const value = Number(
    /^[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/.test(text) ? text.replaceAll(",", "") : text.replace(",", "."),
  );
  return Number.isFinite(value) && value > 0 ? value : 0;
}

function shapesIn({ rows }: Grid, file: string): ListedShape[] {
  const header = rows.slice(0, HEADER_ROWS).find(isHeader);
  if (!header) return [];
  const [names, edition] = [nameColumns(header), columnOf(header, "Edition")];
  const columns = PROPERTIES.map((title) => [title, columnOf(header, title)] as const);
  return rows.slice(rows.indexOf(header) + 1).flatMap(({ cells, line }) => {
    const properties = Object.fromEntries(columns.map(([title, index]) => [title, numberIn(cells[index])]));
    const shape = { ...properties, edition: String(cells[edition] || CURRENT), place: { file, line } } as ListedShape;
    return names.flatMap((index) => (cells[index] ? { ...shape, name: String(cells[index]) } : []));
  });
}

async function parse(bytes: Uint8Array, file: string): Promise<ListedShape[]> {
  if (bytes.length > TABLE_LIMITS.megabytes * MEGABYTE) throw tooLarge(file, "megabytes");
  const grids = isWorkbook(bytes, file)
    ? await (await import("../../input/table/workbook.ts")).workbookGrids(bytes, file)
    : [
        csvGrid(
          bytes,
          file,
          (row) => Number(isHeader(row)),
          () => undefined,
        ),
      ];
  const shapes = grids.flatMap((grid) => shapesIn(grid, file));
  if (shapes.length > 0) return shapes;
  throw faultAt(
    { file },
    "This is not a shapes database, or it has no rows.",
    `It needs the columns ${listOf(NAME_TITLES, "or")}, and ${listOf(REQUIRED)}.`,
  );
}

/** A site's bridges all name the same one or two databases, which take seconds to read. */
const KEPT = 3;
let recent: readonly { readonly bytes: Uint8Array; readonly shapes: readonly ListedShape[] }[] = [];

export async function readShapes(bytes: Uint8Array, file: string): Promise<ListedShape[]> {
  const isSame = (other: Uint8Array): boolean =>
    other.length === bytes.length && other.every((it, i) => it === bytes[i]);
  const known = recent.find((it) => isSame(it.bytes)) ?? { bytes, shapes: await parse(bytes, file) };
  recent = [known, ...recent.filter((it) => it !== known)].slice(0, KEPT);
  return known.shapes.map((it) => (it.place.file === file ? it : { ...it, place: { ...it.place, file } }));
}

/** Some rows as a database of their own. Their order in the source does not matter. */
export function shapesCsv(shapes: readonly ListedShape[]): Uint8Array {
  const rows = shapes.map((it) => Papa.unparse([[it.name, it.edition, ...PROPERTIES.map((key) => it[key])]]));
  const lines = [["Designation", "Edition", ...PROPERTIES].join(), ...[...new Set(rows)].sort()];
  return new TextEncoder().encode(`${lines.join("\n")}\n`);
}
