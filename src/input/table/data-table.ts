import type { z } from "zod";
import { UserError } from "../../calc/error.ts";
import { firstFaults, type Problem } from "../error.ts";
import { FAULTS_LISTED } from "../limits.ts";
import { type DecimalMark, decimalMarkOf, withDecimalPoints } from "./decimals.ts";
import type { Grid, GridRow } from "./grid.ts";
import type { Columns, Heading } from "./header.ts";

const BARE_NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
const BARE_FRACTION = /^(\d+[ -]?)?(\d+\/\d+|[¼-¾⅐-⅞])$/;
const SPREADSHEET_ERROR = /^#([A-Z/0]+[!?]|N\/A)$/;

/** A defined column by its key, or any column by its heading. */
type ColumnName<Key extends string> = Key | Heading<Key>;

/**
 * The rows under a header. A cell that cannot be read gives nothing and leaves a fault, so that all of a table's faults
 * are reported together: call `finish` before using what was read.
 */
export class DataTable<Key extends string> {
  readonly headings: readonly Heading<Key>[];
  readonly rows: readonly GridRow[];
  /** The lax columns that had a cell which could not be read. */
  readonly unread = new Set<Key>();
  private readonly columns: Columns<Key>;
  private readonly file: string;
  private readonly sheet: string | undefined;
  private readonly decimalMark: DecimalMark;
  private readonly problems: Problem[];
  private readonly faulty = new Set<GridRow>();

  /** The sheets of one workbook share their `problems`. */
  constructor(file: string, grid: Grid, headings: readonly Heading<Key>[], problems: Problem[], columns: Columns<Key>) {
    this.columns = columns;
    this.problems = problems;
    this.file = file;
    this.sheet = grid.sheet;
    this.headings = headings;
    this.rows = grid.rows;
    this.decimalMark = decimalMarkOf(grid);
  }

  private heading(column: ColumnName<Key>): Heading<Key> | undefined {
    return typeof column === "string" ? this.headings.find(({ key }) => key === column) : column;
  }

  /** "row 7", or "row 7 of sheet Bents" */
  nameOf(row: GridRow): string {
    return `row ${row.number}${this.sheet === undefined ? "" : ` of sheet ${this.sheet}`}`;
  }

  /** A fault in a row. With a column, `message` continues a sentence that starts with its title. */
  fault(row: GridRow, column: ColumnName<Key> | undefined, message: string, remedy: string): void {
    const heading = column && this.heading(column);
    if (heading?.key && this.columns[heading.key].isLax) return void this.unread.add(heading.key);
    this.faultAt(row, column, heading ? `${heading.title} ${message}` : message, remedy);
  }

  /** A fault at a cell, whose message continues "In row 7, ". */
  faultAt(row: GridRow, column: ColumnName<Key> | undefined, message: string, remedy: string): void {
    const place = { file: this.file, line: row.line, column: ((column && this.heading(column))?.index ?? 0) + 1 };
    this.faulty.add(row);
    if (this.problems.length <= FAULTS_LISTED) {
      this.problems.push({ ...place, message: `In ${this.nameOf(row)}, ${message}`, remedy });
    }
  }

  hasFault(row: GridRow): boolean {
    return this.faulty.has(row);
  }

  /** Throws the faults that were found in the file, if any. */
  finish(): void {
    if (this.problems.length > 0) throw firstFaults(this.problems);
  }

  /** A cell as written. It is empty if it is blank, or if the table has no such column. */
  text(row: GridRow, column: ColumnName<Key>): string {
    const headings = typeof column === "string" ? this.headings.filter(({ key }) => key === column) : [column];
    const texts = headings.map((heading) => this.textUnder(row, heading));
    return texts.filter(Boolean).join("; ");
  }

  private textUnder(row: GridRow, column: Heading<Key>): string {
    const text = String(row.cells[column.index] ?? "");
    if (!SPREADSHEET_ERROR.test(text)) return text;
    this.fault(row, column, `is ${text}, from a formula with no result.`, "Mend the formula, and save the file again.");
    return "";
  }

  /** A cell as one of the schemas of `fields.ts` reads it. A bare number takes the unit of its heading. */
  value<T>(row: GridRow, column: ColumnName<Key>, schema: z.ZodType<T, string>): T | undefined {
    const text = this.numeral(row, column);
    const heading = this.heading(column);
    if (!heading || text === "") return undefined;
    const { unit } = heading;
    const isBare = BARE_NUMBER.test(text) || BARE_FRACTION.test(text);
    return this.parse(row, column, unit && isBare ? `${text} ${unit}` : text, schema);
  }

  /** Reads text from a cell as it stands, with no regard to numbers. */
  parse<T>(row: GridRow, column: ColumnName<Key>, text: string, schema: z.ZodType<T, string>): T | undefined {
    const { data, error } = schema.safeParse(text);
    for (const issue of error?.issues ?? []) {
      const remedy = issue.code === "custom" ? String(issue.params?.remedy) : "Check the cell.";
      const hint = issue.message.endsWith("has no unit.") ? " The unit may stand in the header." : "";
      this.fault(row, column, issue.message, remedy + hint);
    }
    return data;
  }

  private numeral(row: GridRow, column: ColumnName<Key>): string {
    const cell = row.cells[this.heading(column)?.index ?? -1];
    if (typeof cell === "number") return String(cell);
    try {
      return withDecimalPoints(this.text(row, column).replace(/^[−–]/, "-"), this.decimalMark);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      this.fault(row, column, error.message, error.remedy ?? "Check the cell.");
      return "";
    }
  }
}
