import { z } from "zod";
import { describeDimension, NUMBER, sameDimension } from "../calc/dimension.ts";
import { UserError } from "../calc/error.ts";
import { dimensionOf, type MeasureName, MEASURES } from "../calc/measures.ts";
import { once } from "../calc/once.ts";
import { parseQuantity, ROUNDOFF } from "../calc/quantity.ts";
import { parseUnit, type Unit } from "../calc/units.ts";
import { listOf, suggest } from "../calc/words.ts";
import type { Path } from "./yaml.ts";

/*
 * The pieces that schemas are built from. Every scalar arrives as text.
 * A fault's message continues a sentence that starts with its key: "stringers.depth needs a length…".
 */

/** Reports a fault at a path below the value being checked. */
export type Fault = (path: Path, message: string, remedy: string) => void;

/** Makes a zod transform of a function that checks across fields, and may find several faults. */
export function checked<In, Out>(
  resolve: (value: In, fault: Fault) => Out,
): (value: In, context: z.RefinementCtx) => Out {
  return (value, context) =>
    resolve(value, (path, message, remedy) => {
      const params = { remedy, depth: path.length };
      context.issues.push({ code: "custom", input: value, path: [...path], message, params });
    });
}

const TEXT = z.string();

/** A scalar that `read` converts, or refuses with a UserError. `meta` goes into the JSON Schema. */
export function scalar<T>(meta: z.GlobalMeta, read: (text: string) => T): z.ZodType<T, string> {
  const convert = (text: string, fault: Fault): T => {
    try {
      return read(text.trim());
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      fault([], error.message, error.remedy ?? "");
      return z.NEVER;
    }
  };
  return TEXT.transform(checked(convert)).register(z.globalRegistry, meta);
}

function readable<T>(read: () => T): T {
  try {
    return read();
  } catch (cause) {
    if (!(cause instanceof UserError)) throw cause;
    throw new UserError(`cannot be read: ${cause.message}`, cause.remedy, { cause });
  }
}

export function text(description: string): z.ZodType<string, string> {
  return scalar({ description, type: ["string", "number"] }, (written) => {
    if (written === "") throw new UserError("is empty.", "Fill it in, or remove the key.");
    return written.normalize();
  });
}

const limitOf = once((limit: string) => parseQuantity(limit).value);

/**
 * A quantity, in base units. `range` is what could be meant, however unusual: a value outside it is a slip of the unit
 * or the decimal point.
 */
export function quantity(
  measure: MeasureName,
  description: string,
  range: readonly [least: string, most: string],
  example: string,
): z.ZodType<number, string> {
  const dimension = dimensionOf(measure);
  const isPure = sameDimension(dimension, NUMBER);
  const meta = { description, examples: [example], ...(isPure && { type: ["string", "number"] }) };

  return scalar(meta, (written) => {
    const { value, unit } = readable(() => parseQuantity(written));
    if (!sameDimension(unit.dimension, dimension)) {
      const found = unit.name === "" ? "has no unit" : `is ${describeDimension(unit.dimension)}`;
      const units = listOf([...new Set([MEASURES[measure].us, MEASURES[measure].si])], "or");
      throw new UserError(
        `needs ${describeDimension(dimension)}, and "${written}" ${found}.`,
        isPure ? `Write it as ${example}.` : `Write it with a unit such as ${units}, as in ${example}.`,
      );
    }
    const [least, most] = [limitOf(range[0]), limitOf(range[1])];
    if (value < least - Math.abs(least) * ROUNDOFF || value > most + Math.abs(most) * ROUNDOFF) {
      throw new UserError(
        `is ${written}, which is not between ${range[0]} and ${range[1]}.`,
        "Check the number and its unit.",
      );
    }
    return value;
  });
}

export function count(description: string, most: number, least = 1): z.ZodType<number, string> {
  return scalar({ description, type: "integer", minimum: least, maximum: most }, (written) => {
    const [, digits] = /^(?:#|no\.? ?)?(\d+|[1-9]\d{0,2}(?:,\d{3})+)(?:\.0*)?$/i.exec(written) ?? [];
    const value = Number(digits?.replaceAll(",", ""));
    if (value >= least && value <= most) return value;
    throw new UserError(`needs a whole number, and is "${written}".`, `Give one from ${least} to ${most}.`);
  });
}

const MONTHS = "january february march april may june july august september october november december".split(" ");

/** The year, month and day, in each way that a date can be read. */
function possibleDates(written: string): number[][] {
  const parts = written.toLowerCase().split(/[-/., ]+/);
  const monthOf = (part: string): number => MONTHS.findIndex((it) => part.length > 2 && it.startsWith(part)) + 1;
  const [a = 0, b = 0, c = 0] = parts.map((part) => (/^\d+$/.test(part) ? Number(part) : monthOf(part)));
  if (parts.length !== 3) return [];
  if (a > 31) return [[a, b, c]];
  const [isMonthFirst, isMonthSecond] = parts.map((part) => monthOf(part) > 0);
  return [...(isMonthSecond ? [] : [[c, a, b]]), ...(isMonthFirst ? [] : [[c, b, a]])];
}

/** A date with its whole year, in any form that can mean only one day. It is given as 2026-03-31. */
export function date(description: string): z.ZodType<string, string> {
  return scalar({ description, examples: ["2026-03-31"] }, (written) => {
    const texts = possibleDates(written).map((parts) => parts.map((it) => String(it).padStart(2, "0")).join("-"));
    const days = [...new Set(texts)].filter((it) => z.iso.date().safeParse(it).success);
    const [day, otherDay] = days;
    if (day && !otherDay) return day;
    const fault =
      days.length > 1 ? `is "${written}", which could be ${listOf(days, "or")}.` : `needs a date, and is "${written}".`;
    throw new UserError(fault, "Write the year, month and day, as 2026-03-31.");
  });
}

const spelling = (word: string): string => word.toLowerCase().replace(/(?<=\p{L})[\s_‐‑–-]+(?=\p{L})/gu, "-");

/** One of a few words, in any letter case, and with spaces or hyphens between their parts. */
export function choice<const T extends string>(words: readonly T[], description: string): z.ZodType<T, string> {
  return scalar({ description, enum: [...words] }, (written) => {
    const word = words.find((it) => spelling(it) === spelling(written));
    if (word !== undefined) return word;
    throw new UserError(`cannot be "${written}".`, suggest(written, words));
  });
}

export function unitOf(measure: MeasureName, description: string): z.ZodType<Unit, string> {
  const { us, si } = MEASURES[measure];
  return scalar({ description, examples: [us, si] }, (written) => {
    const unit = readable(() => parseUnit(written));
    if (sameDimension(unit.dimension, dimensionOf(measure))) return unit;
    throw new UserError(
      `needs the unit of ${describeDimension(dimensionOf(measure))}, not "${written}".`,
      `Use one such as ${us} or ${si}.`,
    );
  });
}

/** Keys and their values. Any other key is a fault. */
export function group<Shape extends z.ZodRawShape>(
  description: string,
  shape: Shape,
): z.ZodObject<Shape, z.core.$strict> {
  return z.strictObject(shape).register(z.globalRegistry, { description });
}

export function list<Item extends z.ZodType>(
  description: string,
  item: Item,
  most: number,
  least = 1,
): z.ZodArray<Item> {
  return z.array(item).min(least).max(most).meta({ description });
}

/** One item or a list of them, read as a list. */
export function oneOrMore<T>(item: z.ZodType<T>, description: string, most: number): z.ZodType<T[]> {
  return z.union([item.transform((it) => [it]), list(description, item, most)]).meta({ description });
}
