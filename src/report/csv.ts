import Papa from "papaparse";
import { zip } from "../calc/lists.ts";
import { type Cell, cellText, type Table, textColumn } from "./blocks.ts";

export type CsvCell = string | number | undefined;

/** What a spreadsheet would run as a formula. A plain negative number is not one. */
const FORMULA = /^(?!-[\d,]*\.?\d+(?:e[+-]?\d+)?%?$)(?:\s*[=+\-@＝＋－＠]|[\t\r\n])/;

/** A sheet's typography, as a spreadsheet reads it. */
function plain(cell: CsvCell): CsvCell {
  return typeof cell === "string" ? cell.replace(/[\u00a0\u202f]/g, " ").replace(/^\u2212(?=[\d.,]+%?$)/, "-") : cell;
}

/** CSV that is safe to open in a spreadsheet. The byte-order mark tells Excel that it is UTF-8. */
export function csvOf(rows: readonly (readonly CsvCell[])[]): string {
  const cells = rows.map((row) => row.map(plain));
  return `\ufeff${Papa.unparse(cells, { escapeFormulae: FORMULA })}\r\n`;
}

export function tableCsv({ columns, rows }: Table): string {
  const header = columns.map(({ group, title }) => [group, title].filter(Boolean).join(": "));
  return csvOf([header, ...rows.map((row) => row.map(cellText))]);
}

const WITH_UNIT = /^(.+) \(([^()]+)\)$/;

/**
 * A table of quantities whose numbers a spreadsheet can add. Its columns stay as they are, and the units of their
 * headings, and the currency, follow in columns of their own.
 */
export function forSpreadsheet(table: Table): Table {
  const { columns, rows } = table;
  const isMoney = (cell: Cell): cell is Cell & { dollars: number } => typeof cell !== "string" && "dollars" in cell;
  const numberOf = (cell: Cell): string => {
    if (isMoney(cell)) return cell.dollars.toFixed(2);
    return /^\$?[\d,.]+$/.test(cellText(cell)) ? cellText(cell).replace(/[$,]/g, "") : cellText(cell);
  };
  const units = new Map<string, string>(
    columns.flatMap(({ title, group = "", isText }) => {
      const [, name, unit] = WITH_UNIT.exec(title) ?? WITH_UNIT.exec(group) ?? [];
      return unit && !isText ? [[`${name} unit`, unit] as const] : [];
    }),
  );
  if (rows.some((row) => row.some(isMoney))) units.set("Currency", "USD");
  return {
    ...table,
    columns: [...columns, ...[...units.keys()].map(textColumn)],
    rows: rows.map((row) => [
      ...zip(row, columns).map(([cell, { isText }]) => (isText ? cell : numberOf(cell))),
      ...units.values(),
    ]),
  };
}
