import { isNonEmpty, mapNonEmpty, type NonEmpty } from "../../calc/lists.ts";
import { listOf } from "../../calc/words.ts";
import { faultAt, type Problem } from "../error.ts";
import { MEGABYTE, TABLE_LIMITS } from "../limits.ts";
import { csvGrid, HEADER_ROWS } from "./csv.ts";
import { DataTable } from "./data-table.ts";
import { type Grid, type GridRow, isFilled, isWorkbook, tooLarge } from "./grid.ts";
import { type Columns, type Heading, headingsOf, resembles, unitsUnder } from "./header.ts";

export type { DataTable } from "./data-table.ts";
export type { GridRow } from "./grid.ts";
export type { Columns } from "./header.ts";

interface TableFormat<Key extends string> {
  readonly columns: Columns<Key>;
  /** Whether other columns are data too, as gauges' are. If not, each is named in a warning. */
  readonly readsOthers?: boolean;
  /** What to write in place of a table with no rows, which is refused as a failed export. */
  readonly inPlaceOfNone?: string;
}

interface TableFile<Key extends string> {
  /** One for a CSV file, and one for each worksheet that has the header. */
  readonly tables: NonEmpty<DataTable<Key>>;
  /** What was left unread or had to be assumed, for the bridge's warnings. */
  readonly warnings: readonly string[];
}

type Warn = (warning: string) => void;

const keysOf = <Key extends string>(columns: Columns<Key>): Key[] => Object.keys(columns) as Key[];

function missingFrom<Key extends string>(headings: readonly Heading<Key>[], columns: Columns<Key>): Key[] {
  return keysOf(columns).filter((key) => !headings.some((heading) => heading.key === key));
}

/** How much a row looks like the header: by its required columns first, then its known ones, then its width. */
function scoreOf<Key extends string>(row: GridRow, columns: Columns<Key>): number {
  const missing = missingFrom(headingsOf(row, columns), columns);
  const found = keysOf(columns).filter((key) => !missing.includes(key));
  if (found.length === 0) return 0;
  return 1000 * found.filter((key) => columns[key].isRequired).length + found.length + 1 - 1 / row.cells.length;
}

function headerOf<Key extends string>({ rows }: Grid, columns: Columns<Key>): GridRow | undefined {
  const scores = rows.slice(0, HEADER_ROWS).map((row) => scoreOf(row, columns));
  // A later header with more columns must not hide the rows above it.
  const best = Math.max(0, ...scores);
  const first = scores.findIndex((score) => score > 0 && score >= (best > 1000 ? best - (best % 1000) : best));
  return rows[first];
}

function tableOf<Key extends string>(
  grid: Grid,
  header: GridRow,
  file: string,
  format: TableFormat<Key>,
  { warn, problems }: { readonly warn: Warn; readonly problems: Problem[] },
): DataTable<Key> {
  const { columns } = format;
  const below = grid.rows.filter(({ number }) => number > header.number);
  const written = headingsOf(header, columns);
  const units = below[0] && unitsUnder(written, below[0], columns);
  const headings = written.map((it) => ({ ...it, unit: it.unit ?? units?.[it.index] }));
  const isRepeat = ({ cells }: GridRow): boolean =>
    cells.length === header.cells.length && cells.every((cell, index) => cell === header.cells[index]);
  const rows = below.slice(units ? 1 : 0).filter((row) => !isRepeat(row));
  const table = new DataTable(file, { ...grid, rows }, headings, problems, columns);

  checkHeadings(table, header, units, format, warn);
  checkCells(table, header, grid, columns, warn);
  return table;
}

function checkHeadings<Key extends string>(
  table: DataTable<Key>,
  header: GridRow,
  units: readonly (string | undefined)[] | undefined,
  { columns, readsOthers }: TableFormat<Key>,
  warn: Warn,
): void {
  const { headings, rows } = table;
  const missing = missingFrom(headings, columns);
  for (const heading of headings) {
    const twin = headings.find(({ key, title }) => (heading.key ? key === heading.key : title === heading.title));
    const meant = missing.find((key) => resembles(heading.title, columns[key]));
    const unitBelow = units?.[heading.index] ?? heading.unit;
    if (unitBelow !== heading.unit) {
      table.fault(
        header,
        heading,
        `has the unit "${heading.unit}", and the row below has "${unitBelow}".`,
        "Give one unit.",
      );
    } else if (twin && twin !== heading && (heading.key ? !columns[heading.key].isRepeatable : readsOthers)) {
      table.fault(header, heading, `repeats column ${twin.index + 1}.`, "Give each column a title of its own.");
    } else if (!heading.key && !readsOthers && meant) {
      table.fault(header, heading, "is not a known column.", `Did you mean ${columns[meant].title}?`);
    } else if (!heading.key && !readsOthers && rows.some((row) => isFilled(row.cells[heading.index]))) {
      warn(`has a column "${heading.title}", which is not read.`);
    }
  }
}

/** Finds the cells that would be lost, for lying above the header or under no title. */
function checkCells<Key extends string>(
  table: DataTable<Key>,
  header: GridRow,
  grid: Grid,
  columns: Columns<Key>,
  warn: Warn,
): void {
  const { headings, rows } = table;
  // A sort that takes in the header leaves rows above it.
  const required = headings.filter(({ key }) => key && columns[key].isRequired);
  for (const row of grid.rows.filter(({ number }) => number < header.number)) {
    const { cells } = row;
    if (cells.filter(isFilled).length < 2 || !required.every(({ index }) => isFilled(cells[index]))) continue;
    if (rows.some((other) => required.some(({ index }) => other.cells[index] === cells[index]))) {
      table.fault(row, undefined, "there is data above the header.", `Move row ${header.number} to the top.`);
    } else if (cells.some((cell) => /^\d/.test(`${cell}`)) && !cells.some((cell) => `${cell}`.endsWith(":"))) {
      warn(`has cells in ${table.nameOf(row)}, above its header, which are not read.`);
    }
  }
  const titled = new Set(headings.map(({ index }) => index));
  // Data programs write an untitled first column of row numbers.
  const [first] = rows;
  if (first && rows.every(({ cells }, index) => Number(cells[0]) === Number(first.cells[0]) + index)) titled.add(0);
  for (const row of rows) {
    const stray = row.cells.findIndex((cell, index) => isFilled(cell) && !titled.has(index));
    if (stray < 0) continue;
    const remedy = `Give the column a title${grid.separator ? `, or put quotes around a cell that holds "${grid.separator}"` : ""}.`;
    table.fault(row, undefined, `"${row.cells[stray]}" is in column ${stray + 1}, which has no title.`, remedy);
  }
}

/** Reads a CSV or xlsx file as people save them. `file` is only the name that messages give it. */
export async function readTables<Key extends string>(
  bytes: Uint8Array,
  file: string,
  format: TableFormat<Key>,
): Promise<TableFile<Key>> {
  const { columns } = format;
  if (bytes.length > TABLE_LIMITS.megabytes * MEGABYTE) throw tooLarge(file, "megabytes");
  const warnings = new Set<string>();
  const warn = (warning: string): void => void warnings.add(`${file.replace(/.*[\\/]/, "")} ${warning}`);
  const grids = isWorkbook(bytes, file)
    ? await (await import("./workbook.ts")).workbookGrids(bytes, file)
    : [csvGrid(bytes, file, (row) => scoreOf(row, columns), warn)];

  const sheets = grids.map((grid) => {
    const header = headerOf(grid, columns);
    const lacking = missingFrom(header ? headingsOf(header, columns) : [], columns);
    return { grid, header, lacking: lacking.filter((key) => columns[key].isRequired) };
  });
  const usable = sheets.flatMap(({ grid, header, lacking }) =>
    header && lacking.length === 0 ? { grid, header } : [],
  );
  if (!isNonEmpty(usable)) {
    const { header, lacking = [] } = sheets.find((it) => it.header) ?? {};
    const titles = (keys: readonly Key[]): string[] => keys.map((key) => columns[key].title);
    const message = header
      ? `The header in row ${header.number} has no ${listOf(titles(lacking), "or")} column.`
      : `The table has no header in its first ${HEADER_ROWS} rows.`;
    throw faultAt({ file, line: header?.line ?? 1 }, message, `The columns are ${listOf(titles(keysOf(columns)))}.`);
  }
  for (const grid of grids) {
    if (usable.some((it) => it.grid === grid) || grid.rows.length === 0) continue;
    warn(`has a sheet "${grid.sheet}" without the table's header, which is not read.`);
  }
  const problems: Problem[] = [];
  const tables = mapNonEmpty(usable, ({ grid, header }) => tableOf(grid, header, file, format, { warn, problems }));
  // No cell can be trusted until the columns are right.
  tables[0].finish();
  if (tables.every(({ rows }) => rows.length === 0)) {
    const remedy = `Check that it was saved with its rows. ${format.inPlaceOfNone ?? ""}`.trim();
    throw faultAt({ file, line: usable[0].header.line }, "The table has a header and no rows.", remedy);
  }
  return { tables, warnings: [...warnings] };
}
