import type { z } from "zod";
import { UserError } from "../calc/error.ts";
import { type NonEmpty, nonEmpty } from "../calc/lists.ts";
import type { Unit } from "../calc/units.ts";
import { countOf } from "../calc/words.ts";
import { faultAt, firstFaults, type InputError, type Problem } from "./error.ts";
import { scalar } from "./fields.ts";
import { grouped, MEGABYTE, RECORD_LIMITS } from "./limits.ts";
import { Clock } from "./record-clock.ts";
import { type ChannelRequest, type Column, columnOf, isByNumber } from "./record-columns.ts";
import { findHeader, type Header, isTime, readingUnit, secondsIn, STARTS_AS_NUMBER } from "./record-header.ts";
import { textOf } from "./text.ts";

interface Channel {
  readonly name: string;
  readonly unit: Unit;
  /** In base units. */
  readonly values: Float64Array;
}

interface LoggerRecord {
  readonly channels: readonly Channel[];
  /** In seconds, if the record has a clock with no gaps. */
  readonly duration: number | undefined;
  /** The gaps in its clock, each with its row, and the units that are in doubt. */
  readonly warnings: readonly string[];
}

/** A record's faults mostly repeat in every row. */
const PROBLEMS_LISTED = 10;

/** A key for the unit of a record's readings. */
export function readingUnitKey(description: string): z.ZodType<Unit, string> {
  return scalar({ description, examples: ["microstrain", "ksi"] }, (written) => {
    const unit = readingUnit(written);
    if (unit) return unit;
    throw new UserError(`is "${written}", which is not a unit.`, "Use one such as microstrain, ksi, MPa, in or mm.");
  });
}

function tooLarge(file: string, most: number, what: string): InputError {
  const message = `The record has more than ${grouped(most)} ${what}.`;
  return faultAt({ file }, message, "Keep the part that is needed, or split it.");
}

/** The bytes as UTF-8 with no mark. Only a file in UTF-16 is copied. */
function utf8Of(bytes: Uint8Array, file: string): Uint8Array {
  if (bytes.length > RECORD_LIMITS.megabytes * MEGABYTE) throw tooLarge(file, RECORD_LIMITS.megabytes, "MB");
  const [a, b, c, d] = bytes;
  if ((a === 0x50 && b === 0x4b && c === 3 && d === 4) || (a === 0xd0 && b === 0xcf)) {
    throw faultAt({ file }, "This is a workbook or an archive, and a record must be text.", "Save it as CSV.");
  }
  if (a === 0xef && b === 0xbb && c === 0xbf) return utf8Of(bytes.subarray(3), file);
  return a === 0 || b === 0 || a === 0xff || a === 0xfe ? new TextEncoder().encode(textOf(bytes, file)) : bytes;
}

function faultIn(text: string, value: number, { name, readIn, limitText }: Column): [message: string, remedy: string] {
  if (text === "") return [`${name} is empty`, "A gap is never read as zero. Restore the reading, or remove the row."];
  if (!Number.isNaN(value)) {
    const remedy = "Check the column's unit. If this is the logger's code for a lost reading, remove the row.";
    return [`${name} is ${text} ${readIn.name}, which is beyond ${limitText}`, remedy];
  }
  const remedy = /\d,\d/.test(text)
    ? "Write numbers with a decimal point, and with no other marks."
    : "Restore the reading, or remove the row.";
  return [`${name} is "${text.slice(0, 40)}", which is not a number`, remedy];
}

function linesIn(bytes: Uint8Array, file: string): number {
  const { rows, lineBytes } = RECORD_LIMITS;
  let count = 1;
  for (let at = 0, start = 0; at < bytes.length; at++) {
    if (bytes[at] === 10 || (bytes[at] === 13 && bytes[at + 1] !== 10)) {
      if (count++ > rows) throw tooLarge(file, rows, "rows");
      start = at;
    } else if (at - start > lineBytes) {
      throw faultAt(
        { file, line: count },
        `This row is longer than ${grouped(lineBytes)} bytes.`,
        "Put each sample in its own row.",
      );
    }
  }
  return count;
}

/** Fills each column's `values` from the rows under a header. Gives the count of samples. */
function readSamples(
  { rows, headings }: Header,
  columns: NonEmpty<Column & Pick<Channel, "values">>,
  clock: Clock | undefined,
  file: string,
): number {
  const problems: Problem[] = [];
  const report = (line: number, cell: number, message: string, remedy: string): void => {
    problems.push({ file, line, column: cell + 1, message: `In row ${line}, ${message}.`, remedy });
  };
  const labeled: { line: number; label: string }[] = [];
  let [count, blankAt, width, isNumbered] = [0, 0, 0, false];
  while (problems.length <= PROBLEMS_LISTED && rows.next()) {
    // Among the samples, what looks like a comment may be a spreadsheet's mark for a lost reading, so it counts as a blank row.
    if (rows.isComment) {
      blankAt ||= rows.line;
      continue;
    }
    const before = problems.length;
    for (const column of columns) {
      const value = rows.number(column.cell) * column.readIn.size;
      column.values[count] = value;
      if (!(Math.abs(value) <= column.limit) && !rows.isBlank()) {
        report(rows.line, column.cell, ...faultIn(rows.text(column.cell), value, column));
      }
    }
    if (Number.isNaN(columns[0].values[count]) && rows.isBlank()) {
      blankAt ||= rows.line;
      continue;
    }
    // With a clock, it is the times that show whether a blank row stands for a lost reading.
    if (blankAt > 0 && count > 0 && !clock) report(blankAt, 0, ...faultIn("", NaN, columns[0]));
    blankAt = 0;
    if (count++ === 0) width = rows.cells().findLastIndex((cell) => STARTS_AS_NUMBER.test(cell)) + 1;
    if (rows.width > headings.length && !rows.isBlank(headings.length)) {
      const message = `there are more cells than the ${countOf(headings.length, "heading")}`;
      const remedy = "Give every column a heading, and write numbers with a decimal point and no commas.";
      report(rows.line, headings.length, message, remedy);
    } else if (problems.length === before && rows.width < Math.min(width, headings.length)) {
      const remedy = "A reading may be cut short, or in the wrong column. Restore the row, or remove it.";
      report(rows.line, rows.width, "there are fewer cells than in the first row of readings", remedy);
    }
    if (!rows.isLabeled()) isNumbered ||= STARTS_AS_NUMBER.test(rows.text(0));
    else if (problems.length === before && labeled.length <= PROBLEMS_LISTED) {
      labeled.push({ line: rows.line, label: rows.text(0).slice(0, 40) });
    }
    clock?.read(rows);
    if (rows.hasCommas && rows.hasPoints) {
      report(rows.line, 0, "decimal points and decimal commas have both been used", "Use one, and no other marks.");
      break;
    }
  }
  for (const { line, label } of isNumbered ? labeled : []) {
    report(line, 0, `"${label}" stands where other rows have a time or a number`, "Remove rows that are not samples.");
  }
  if (problems.length > 0) throw firstFaults(problems, PROBLEMS_LISTED);
  return count;
}

/**
 * Reads columns of numbers from a logger's delimited text. Beyond the file's bytes it holds 8 bytes for each reading.
 * `file` is what errors call it, and `name` what warnings on a sheet do.
 */
export function readRecord(
  content: Uint8Array,
  { file, name }: { readonly file: string; readonly name: string },
  requests: readonly ChannelRequest[],
): LoggerRecord {
  const bytes = utf8Of(content, file);
  const lines = linesIn(bytes, file);
  if (lines * requests.length > RECORD_LIMITS.readings) {
    throw tooLarge(file, RECORD_LIMITS.readings, "readings to be used");
  }
  const wanted = requests.flatMap((it) => it.column ?? []);
  const header = findHeader(bytes, wanted, requests.some(isByNumber));
  if (!header) {
    const example = 'Start it with a line such as "Time (s),Stress (ksi)", with one heading for each column.';
    const byNumber = requests.some((it) => it.mayBeNumber)
      ? " Or give the column's number and its unit in the bridge file."
      : "";
    throw faultAt({ file }, "The record has no headings.", example + byNumber);
  }
  const columns = requests.map((request) => ({
    ...columnOf(header, request, file),
    values: new Float64Array(lines - header.rows.line),
  }));
  const time = header.headings.find(isTime);
  const clock = time && new Clock(time.cell, secondsIn(time));
  const count = readSamples(header, nonEmpty(columns), clock, file);

  const place = { file, line: header.line };
  if (count < 2) throw faultAt(place, `The record has ${countOf(count, "reading")}.`, "It needs two or more.");
  if (header.rows.isMarkInDoubt) {
    const message = "No reading shows whether numbers such as 1,142 or 1.142 have decimals or thousands.";
    throw faultAt(place, message, "Save it with commas between the cells, decimal points, and no other marks.");
  }
  const { duration, warnings = [] } = clock?.finish(name) ?? {};
  for (const { name: title, unit, readIn } of columns.filter((it) => it.isUnitInDoubt)) {
    warnings.push(`${name} has "${unit}" where the unit of ${title} would be. It is read in ${readIn.name}, as given.`);
  }
  return {
    channels: columns.map((it) => ({ name: it.name, unit: it.readIn, values: it.values.subarray(0, count) })),
    duration,
    warnings,
  };
}
