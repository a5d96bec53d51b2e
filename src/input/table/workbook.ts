import { strFromU8, strToU8, unzipSync, type Zippable, zipSync } from "fflate";
import readWorkbook from "read-excel-file/universal";
import { faultAt, InputError } from "../error.ts";
import { MEGABYTE, TABLE_LIMITS } from "../limits.ts";
import { type Grid, type GridCell, isFilled, SAVE_AGAIN, tidy, tooLarge } from "./grid.ts";

const columnOf = (letters: string): number =>
  [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0);

/** Unpacks no more than each part says that it holds, and no more than the limit in all. */
function unpack(bytes: Uint8Array, file: string): Record<string, Uint8Array> {
  let size = 0;
  return unzipSync(bytes, {
    filter: ({ name, originalSize, size: packedSize }) => {
      if (!/\.(xml|rels)$/.test(name)) return false;
      size += Math.max(originalSize, packedSize);
      if (size > TABLE_LIMITS.megabytes * MEGABYTE) throw tooLarge(file, "megabytes");
      return true;
    },
  });
}

const CELL = /<((?:\w+:)?)c\s([^<>]*[^<>/])>([^]*?)<\/\1c>/g;
const MERGED = /<(?:\w+:)?mergeCell\s[^<>]*?ref="([A-Z]+)(\d+):[A-Z]+(\d+)"/g;
/** Marks a cell that is merged with the one above it. */
const AS_ABOVE = "\ue000";

/**
 * The library gives a blank for an error, for a formula that was never computed and for all but the first of merged
 * cells. Each is turned into text that says what it is. It also fills in every row and column up to the last cell.
 */
function withBlanksExplained(xml: string, file: string): string {
  const textCell = (prefix: string, place: string, text: string): string =>
    `<${prefix}c r="${place}" t="str"><${prefix}v>${text}</${prefix}v></${prefix}c>`;
  const placeOf = (attributes: string): string[] => /\br="(([A-Z]+)(\d+))"/.exec(attributes)?.slice(1) ?? [];

  for (const [, row] of xml.matchAll(/<(?:\w+:)?row\s[^<>]*?\br="(\d+)"/g)) {
    if (Number(row) > 2 ** 20) throw tooLarge(file, "rows");
  }
  let [rows, columns] = [0, 0];
  const filled = xml.replace(CELL, (cell, prefix: string, attributes: string, content: string) => {
    const [place = "", column = "A", row = "0"] = placeOf(attributes);
    [rows, columns] = [Math.max(rows, Number(row)), Math.max(columns, columnOf(column))];
    if (/\bt="e"/.test(attributes)) return cell.replace('t="e"', 't="str"');
    const isUncomputed = /<(\w+:)?f[\s>/]/.test(content) && !/v>[^<]/.test(content) && !/t="str"/.test(attributes);
    return isUncomputed ? textCell(prefix, place, "#UNCOMPUTED!") : cell;
  });
  if (rows > TABLE_LIMITS.rows) throw tooLarge(file, "rows");
  if (columns > TABLE_LIMITS.columns) throw tooLarge(file, "columns");
  if (rows * columns > TABLE_LIMITS.cells) throw tooLarge(file, "cells");
  const merged = new Set<string>();
  for (const [, column = "", top, bottom] of xml.matchAll(MERGED)) {
    if (columnOf(column) > columns) continue;
    for (let row = Number(top) + 1; row <= Math.min(Number(bottom), rows); row++) merged.add(`${column}${row}`);
  }
  return filled.replace(/<((?:\w+:)?)c\s([^<>]*?)(?:\/>|><\/\1c>)/g, (cell, prefix: string, attributes: string) => {
    const [place = ""] = placeOf(attributes);
    return merged.has(place) ? textCell(prefix, place, AS_ABOVE) : cell;
  });
}

function cellOf(value: unknown): GridCell {
  // A spreadsheet shows 15 digits, and keeps the roundoff of its arithmetic beyond them.
  if (typeof value === "number") return Number(value.toPrecision(15));
  if (value instanceof Date) return value.toISOString().replace(/T00:00:00\.000Z$|Z$/, "");
  return tidy(String(value ?? ""));
}

function gridOf(sheet: string, data: readonly (readonly unknown[])[]): Grid {
  let above: GridCell[] = [];
  const rows = data.map((values, index) => {
    above = values.map((value, column) => (value === AS_ABOVE ? (above[column] ?? "") : cellOf(value)));
    const isOwn = values.some((value, column) => value !== AS_ABOVE && isFilled(above[column]));
    return {
      number: index + 1,
      line: index + 1,
      cells: isOwn ? above.slice(0, above.findLastIndex(isFilled) + 1) : [],
    };
  });
  return { sheet, separator: undefined, rows: rows.filter((row) => row.cells.length > 0) };
}

/** Every worksheet of an xlsx file. */
export async function workbookGrids(bytes: Uint8Array, file: string): Promise<Grid[]> {
  try {
    const parts: Zippable = {};
    for (const [name, part] of Object.entries(unpack(bytes, file))) {
      const xml = strFromU8(part);
      parts[name] = /<(\w+:)?sheetData[\s>]/.test(xml) ? strToU8(withBlanksExplained(xml, file)) : part;
    }
    const sheets = await readWorkbook(zipSync(parts, { level: 0 }).slice().buffer);
    return sheets.map(({ sheet, data }) => gridOf(sheet, data));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw faultAt({ file }, "This workbook is damaged, or is not in the xlsx format.", SAVE_AGAIN);
  }
}
