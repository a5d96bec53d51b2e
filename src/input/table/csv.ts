import Papa from "papaparse";
import { greatestBy } from "../../calc/lists.ts";
import { faultAt, InputError } from "../error.ts";
import { TABLE_LIMITS } from "../limits.ts";
import { textOf } from "../text.ts";
import { type Grid, type GridRow, isFilled, tidy, tooLarge } from "./grid.ts";

const SEPARATORS = [",", ";", "\t", "|"];
/** The header is looked for in this many rows. */
export const HEADER_ROWS = 100;

/** What Windows-1252 has from 0x80, where Latin-1 has controls. Some runtimes decode the one as the other. */
const WINDOWS = "€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ";

/** A file that is not Unicode does not name its code page, so the one that was taken is reported. */
function decode(bytes: Uint8Array, file: string, warn: (warning: string) => void): string {
  try {
    return textOf(bytes, file);
  } catch (error) {
    const [first] = bytes;
    const isMarked = (first !== undefined && first >= 0xef) || bytes.includes(0);
    if (!(error instanceof InputError) || isMarked) throw error;
    const latin = new TextDecoder("windows-1252").decode(bytes);
    const text = textOf(
      latin.replace(/[\u0080-\u009f]/g, (it) => WINDOWS.charAt(it.charCodeAt(0) - 0x80)),
      file,
    );
    const { line, column } = error.problems[0];
    const example = text.split("\n")[line - 1]?.[column - 1];
    warn(
      `is not UTF-8, and was read as Windows-1252: line ${line} has "${example}". If that is wrong, save it as UTF-8.`,
    );
    return text;
  }
}

function split(text: string, separator: string, file: string, isTrial: boolean): GridRow[] {
  const rows: GridRow[] = [];
  let [number, line, start, cellCount] = [0, 1, 0, 0];
  Papa.parse<string[]>(text, {
    delimiter: separator,
    newline: "\n",
    step: ({ data, errors, meta }, parser) => {
      number += 1;
      if (errors.length > 0 && !isTrial) {
        const remedy = `Close the quotes. Within them, write an inch mark twice, as "8""".`;
        throw faultAt({ file, line }, `Row ${number} has a quoted cell that does not end where it should.`, remedy);
      }
      const cells = data.map(tidy);
      cells.length = cells.findLastIndex(isFilled) + 1;
      cellCount += cells.length;
      if (cells.length > 0) rows.push({ number, line, cells });
      if (isTrial && rows.length >= HEADER_ROWS) return parser.abort();
      if (!isTrial && cells.length > TABLE_LIMITS.columns) throw tooLarge(file, "columns");
      if (rows.length > TABLE_LIMITS.rows) throw tooLarge(file, "rows");
      if (cellCount > TABLE_LIMITS.cells) throw tooLarge(file, "cells");
      for (; start < meta.cursor; start++) if (text[start] === "\n") line += 1;
    },
  });
  return rows;
}

/** Splits a text file at whichever separator gives the best header, as `score` judges a row. */
export function csvGrid(
  bytes: Uint8Array,
  file: string,
  score: (row: GridRow) => number,
  warn: (warning: string) => void,
): Grid {
  // DOS programs end a file with Ctrl-Z.
  const text = decode(bytes, file, warn).replace(/\p{Cc}+$/u, "");
  if (text.includes("\0")) throw faultAt({ file }, "This is not a table.", "Save it as CSV or xlsx.");
  const separator = greatestBy(SEPARATORS, (it) => Math.max(...split(text, it, file, true).map(score), 0));
  return { sheet: undefined, separator, rows: split(text, separator, file, false) };
}
