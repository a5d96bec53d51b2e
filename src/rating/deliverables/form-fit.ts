import { itemAt, lastOf, nonEmpty, sum } from "../../calc/lists.ts";
import { type Cell, cellText, type Fact, type Table } from "../../report/blocks.ts";

/* What goes on the rating form is decided from generous estimates, in lines of the type of styles/loose.css. */

/** A Letter sheet, less its title, the table's heading and the decision's. */
const SHEET_LINES = 53;
const [SEAL_LINES, FACT_PADDING, ROW_PADDING] = [15, 0.35, 0.2];

/** The characters in a line. A row's are those of its vehicle and its governing member together. */
const CHARACTERS = { sentence: 132, wideFact: 78, fact: 28, row: 50 };

const linesOf = (words: string, width: number): number => Math.ceil(words.length / width) || 1;

function factLines({ value = "", isWide }: Fact): number {
  if (isWide) return linesOf(value, CHARACTERS.wideFact) + FACT_PADDING;
  // Two share a row, but each further line is taken to be its own.
  return linesOf(value, CHARACTERS.fact) - 1 + (1 + FACT_PADDING) / 2;
}

/** The vehicle's column is the first, and the governing member's the last but one. */
const vehicleOf = (row: readonly Cell[]): string => cellText(itemAt(row, 0));
const memberOf = (row: readonly Cell[]): string => cellText(itemAt(row, row.length - 2));

function tableLines({ rows, note = "" }: Table): number {
  const columns = [vehicleOf, memberOf].map((textOf) => ({
    textOf,
    widest: Math.max(...rows.map((row) => textOf(row).length), 1),
  }));
  const squeeze = Math.min(CHARACTERS.row / sum(columns, ({ widest }) => widest), 1);
  const ofRows = rows.map((row) => Math.max(...columns.map((it) => linesOf(it.textOf(row), squeeze * it.widest))));
  return sum(ofRows) + ROW_PADDING * rows.length + linesOf(note, CHARACTERS.sentence);
}

/** The table with each governing member named once, in its note. */
function withNumberedMembers(table: Table): Table {
  const members = [...new Set(table.rows.map(memberOf).filter(Boolean))];
  const numberOf = (member: string): string => member && `(${members.indexOf(member) + 1})`;
  return {
    ...table,
    rows: table.rows.map((row) => row.with(-2, numberOf(memberOf(row)))),
    note: [...members.map((member) => `${numberOf(member)} ${member}.`), table.note].join(" "),
  };
}

/** The first of the decision's `versions` that fits the sheet, or else the last, and the table that it fits with. */
export function fitted(
  facts: readonly Fact[],
  vehicles: Table,
  versions: readonly (readonly string[])[],
): { table: Table; items: readonly string[] } {
  const room = SHEET_LINES - Math.max(sum(facts.map(factLines)), SEAL_LINES);
  const tables = [vehicles, withNumberedMembers(vehicles)];
  const choices = versions.flatMap((items) => tables.map((table) => ({ table, items })));
  const fits = ({ table, items }: (typeof choices)[number]): boolean =>
    tableLines(table) + sum(items.map((it) => linesOf(it, CHARACTERS.sentence))) <= room;
  return choices.find(fits) ?? lastOf(nonEmpty(choices));
}
