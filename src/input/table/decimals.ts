import { UserError } from "../../calc/error.ts";
import type { Grid } from "./grid.ts";

/** The mark before a table's decimals, as far as its numbers show it. */
export type DecimalMark = "." | "," | undefined;

/** Digits with their marks. Spaces count only where they set off thousands. */
const NUMBER = /\d{1,3}(?: \d{3})+(?![\d/])(?:[.,]\d+)?|\d*(?:[.,]\d+)+/g;
/** 1,625 and 1.625 are each a decimal in one country and thousands in another. */
export const AMBIGUOUS = /^[1-9]\d{0,2}[.,]\d{3}$/;

function markOf(number: string): DecimalMark {
  if (AMBIGUOUS.test(number)) return undefined;
  if (/^(\d*|\d{1,3}([, ]\d{3})+)\.\d+$|^\d{1,3}(,\d{3}){2,}$/.test(number)) return ".";
  return /^(\d*|\d{1,3}([. ]\d{3})+),\d+$/.test(number) ? "," : undefined;
}

export function decimalMarkOf({ rows, separator }: Grid): DecimalMark {
  const marks = new Set<DecimalMark>();
  for (const { cells } of rows) {
    for (const cell of cells) {
      if (typeof cell !== "string" || !/^[-+−]?[\d.,]/.test(cell) || cell.length > 24) continue;
      for (const number of cell.match(NUMBER) ?? []) marks.add(markOf(number));
    }
  }
  if (marks.has(",")) return marks.has(".") ? undefined : ",";
  return marks.has(".") || separator === "," ? "." : undefined;
}

/** A cell's numbers with decimal points and no other marks. One that could be read in two ways is refused. */
export function withDecimalPoints(text: string, tableMark: DecimalMark): string {
  return text.replace(NUMBER, (number, at: number) => {
    // Inches that follow feet are fewer than 12, and so have no thousands.
    const isInches = /['′’][ -]*$/.test(text.slice(0, at));
    const own = number.includes(",") ? "," : ".";
    const mark = AMBIGUOUS.test(number) ? (isInches ? own : tableMark) : markOf(number);
    if (AMBIGUOUS.test(number) && (own === "," ? mark === undefined : mark === ",")) {
      throw new UserError(
        `is "${text}", where ${number} could be a decimal or thousands.`,
        `Write ${number.replace(/[.,]/, "")} or ${number}0.`,
      );
    }
    if (mark === ",") return number.replace(/[. ]/g, "").replace(",", ".");
    return number.replace(mark === "." ? /[, ]/g : / /g, "");
  });
}
