import { faultAt, type InputError } from "../error.ts";
import { grouped, TABLE_LIMITS } from "../limits.ts";

/** A number is one that a spreadsheet holds as such. Whatever was typed or saved as text is a string. */
export type GridCell = string | number;

export interface GridRow {
  /** As a spreadsheet numbers it. */
  readonly number: number;
  /** In a text file, where a quoted cell may hold line breaks. */
  readonly line: number;
  readonly cells: readonly GridCell[];
}

/** The rows of a file or of one worksheet that are not empty, before any is taken for the header. */
export interface Grid {
  readonly sheet: string | undefined;
  readonly separator: string | undefined;
  readonly rows: readonly GridRow[];
}

export function tooLarge(file: string, limit: keyof typeof TABLE_LIMITS): InputError {
  const most = `${grouped(TABLE_LIMITS[limit])} ${limit === "megabytes" ? "MB, unpacked" : limit}`;
  return faultAt({ file }, `The table has more than ${most}.`, "Remove what is not needed, or split the file.");
}

/** Without the odd spaces, unseen characters and line breaks that come with pasting. */
export function tidy(text: string): string {
  return text
    .replace(/[\u200b\u2060\ufeff\u00ad]/g, "")
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim()
    .normalize();
}

export const isFilled = (cell: GridCell | undefined): boolean => cell !== undefined && cell !== "";

export const SAVE_AGAIN = "Save it as xlsx or CSV, with no password.";

/** Whether a file is a workbook, whatever its name. */
export function isWorkbook(bytes: Uint8Array, file: string): boolean {
  const [a, b, c] = bytes;
  if (a === 0xd0 && b === 0xcf) {
    throw faultAt({ file }, "This is an xls workbook, or one with a password.", SAVE_AGAIN);
  }
  return a === 0x50 && b === 0x4b && c !== undefined && c < 9;
}
