import { describeDimension, sameDimension } from "../calc/dimension.ts";
import { parseQuantity } from "../calc/quantity.ts";
import type { Unit } from "../calc/units.ts";
import { countOf, listOf, suggest } from "../calc/words.ts";
import { faultAt } from "./error.ts";
import { type Header, type Heading, isNamed, isSignal, isTime, readingUnit } from "./record-header.ts";

/** A column to read from a logger's record. */
export interface ChannelRequest {
  /** Its heading. None is needed if the record has one column beside its times. */
  readonly column: string | undefined;
  /** Whether a whole number that is no column's heading counts the columns from the left. */
  readonly mayBeNumber?: boolean;
  /** From the bridge file, for a record whose headings have none. */
  readonly unit: Unit | undefined;
  /** The largest reading that could be real, in each dimension that the column may have: "200 ksi", "7000 µε". */
  readonly limits: readonly string[];
}

export const isByNumber = ({ column = "", mayBeNumber = false }: ChannelRequest): boolean =>
  mayBeNumber && /^[1-9]\d*$/.test(column);

function headingFor({ headings, line }: Header, request: ChannelRequest, file: string): Heading {
  const { column } = request;
  const readings = headings.filter((it) => !isTime(it) && it.written !== "");
  const found = column === undefined ? readings : headings.filter((it) => isNamed(it, column));
  const [first, second] = found;
  if (first && !second) return first;
  const numbered = found.length === 0 && isByNumber(request) && headings[Number(column) - 1];
  if (numbered) return numbered;
  const names = readings.map((it) => it.name);
  if (column === undefined) {
    const message = `The record has ${countOf(found.length, "column")} of readings.`;
    throw faultAt({ file, line }, message, `Name one with column. ${suggest("", names)}`);
  }
  if (second) throw faultAt({ file, line, column: second.cell + 1 }, `Two columns are named ${column}.`, "Rename one.");
  const remedy = names.join().includes("\ufffd") ? "Save the file as UTF-8." : suggest(column, names);
  throw faultAt({ file, line }, `No column is named ${column}.`, remedy);
}

export interface Column extends Heading {
  readonly readIn: Unit;
  readonly limit: number;
  readonly limitText: string;
  /** Whether its heading has what may be a unit that is not known, so that the bridge file's was taken on trust. */
  readonly isUnitInDoubt: boolean;
}

export function columnOf(header: Header, request: ChannelRequest, file: string): Column {
  const heading = headingFor(header, request, file);
  const fail = (message: string, remedy: string): never => {
    throw faultAt(
      { file, line: header.line, column: heading.cell + 1 },
      `${heading.name.replace(/^\d+$/, "Column $&")} ${message}`,
      remedy,
    );
  };
  const limits = request.limits.map((text) => ({ ...parseQuantity(text), text }));
  const examples = listOf(
    limits.map(({ unit }) => `"${heading.name} (${unit.name})"`),
    "or",
  );
  const remedy = `Head the column ${examples}, or give its unit in the bridge file.`;

  const written = readingUnit(heading.unit ?? "");
  const unit = written ?? request.unit;
  if (heading.unit?.includes("\ufffd") && !unit) fail("has a unit that is not UTF-8.", "Save the file as UTF-8.");
  if (isSignal(heading.unit ?? "")) fail(`is in ${heading.unit}, a raw signal.`, "Export the calibrated readings.");
  if (!unit) return fail(heading.unit ? `is in "${heading.unit}", which is not a known unit.` : "has no unit.", remedy);
  if (request.unit && (request.unit.size !== unit.size || !sameDimension(request.unit.dimension, unit.dimension))) {
    fail(`is in ${unit.name}, and the bridge file says ${request.unit.name}.`, "Correct one, or remove the other.");
  }
  const limit = limits.find(({ dimension }) => sameDimension(dimension, unit.dimension));
  if (!limit) return fail(`is in ${unit.name}, which is ${describeDimension(unit.dimension)}.`, remedy);
  const isUnitInDoubt = !written && heading.unit !== undefined && !heading.unit.includes("\ufffd");
  return { ...heading, readIn: unit, limit: limit.value, limitText: limit.text, isUnitInDoubt };
}
