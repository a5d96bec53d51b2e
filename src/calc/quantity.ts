import type { Dimension } from "./dimension.ts";
import { UserError } from "./error.ts";
import { parseUnit, type Unit } from "./units.ts";

export interface Quantity {
  /** In base units: pound-force, inch, second and radian. */
  readonly value: number;
  readonly dimension: Dimension;
  /** A result in words, such as "compact". It can be compared and looked up, and its value means nothing. */
  readonly text?: string;
  /** A 0 that was written with no unit, and so can stand beside any. */
  readonly isBareZero?: boolean;
}

/** A quantity that remembers the unit it was written in. */
interface WrittenQuantity extends Quantity {
  readonly unit: Unit;
}

/** Two values this close, relative to their size, differ only by the rounding of unit conversions. */
export const ROUNDOFF = 1e-11;

// A comma separates thousands only: "1,350" is read, and "3,48" and "0,125" are refused.
const DECIMAL = String.raw`(?:[1-9]\d{0,2}(?:,\d{3})+(?:\.\d*)?|\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?`;
const AMOUNT = String.raw`(?:(?:\d+[ -])?\d+/\d+|${DECIMAL})`;
const FEET_AND_INCHES = new RegExp(
  String.raw`^(${AMOUNT}) ?(?:'|ft\.?|feet|foot) ?-? ?(${AMOUNT}) ?(?:"|in\.?|inch|inches)$`,
  "i",
);
const AMOUNT_AND_UNIT = new RegExp(String.raw`^(${AMOUNT})(?: ?(['"]|[A-Za-z°%µμ].*|/ ?(?:deg|delta|°)[FC]))?$`);
const LONGEST = 200;
const MARKS: Readonly<Record<string, string>> = { "'": "ft", '"': "in" };

/** Undoes the typography of dimensions: curly quotes, primes, dashes, "½", odd spaces, "12 000". */
export function plainCharacters(text: string): string {
  return text
    .replace(/[¼-¾⅐-⅞]/g, (fraction) => ` ${fraction.normalize("NFKD")}`)
    .replace(/[\u200b\u2060\ufeff]/g, "")
    .replace(/⁄/g, "/")
    .replace(/[′‘’´]/g, "'")
    .replace(/[″“”]|''/g, '"')
    .replace(/[−‐‑‒–—]/g, "-")
    .replace(/\s+/g, " ")
    .replace(
      /^([-+]?[1-9]\d{0,2})((?: \d{3})+)(?![\d/,])/,
      (_, first: string, rest: string) => first + rest.replaceAll(" ", ""),
    )
    .replace(/(\d)- (?=\d+\/)/, "$1 ")
    .trim();
}

function readAmount(text: string): number {
  const fraction = /^(?:(\d+)[ -])?(\d+)\/(\d+)$/.exec(text);
  if (!fraction) return Number(text.replaceAll(",", ""));
  const [, whole, numerator, denominator] = fraction;
  // "71/4" is "7 1/4" with its space lost far more often than it is 17.75.
  if (Number(numerator) >= Number(denominator)) {
    throw new UserError(`"${text}" is not a proper fraction.`, "Write a mixed number with a space, as 7 1/4.");
  }
  return Number(whole ?? 0) + Number(numerator) / Number(denominator);
}

function readMagnitude(text: string, written: string): { value: number; unit: Unit } {
  const [, feetText, inchesText] = FEET_AND_INCHES.exec(text) ?? [];
  if (feetText && inchesText) {
    const inches = readAmount(inchesText);
    if (inches >= 12) throw new UserError(`"${written}" has 12 or more inches after its feet.`, "Check the inches.");
    return { value: 12 * readAmount(feetText) + inches, unit: parseUnit("ft") };
  }
  const [, amount, spelling = ""] = AMOUNT_AND_UNIT.exec(text) ?? [];
  if (amount === undefined) {
    const remedy = /\d,\d/.test(text)
      ? "Use a point for decimals, as in 3.48 m."
      : `Write a number and a unit, as 7 1/4 in, 11'-5" or 3.48 m.`;
    throw new UserError(`"${written}" is not a quantity.`, remedy);
  }
  const unit = parseUnit(MARKS[spelling] ?? spelling);
  return { value: readAmount(amount) * unit.size, unit };
}

/** Reads a quantity as engineers type it: 11'-5", 7 1/4 in, 920 plf, 3.48 m, 15.5%, 1.1. */
export function parseQuantity(written: string): WrittenQuantity {
  if (written.length > LONGEST) {
    throw new UserError(`"${written.slice(0, 20)}…" is too long for a quantity.`, "Write one number and its unit.");
  }
  const text = plainCharacters(written);
  const { value, unit } = readMagnitude(text.replace(/^[-+] ?/, ""), written);
  if (!Number.isFinite(value)) throw new UserError(`"${written}" is too large.`, "Check its exponent.");
  return { value: text.startsWith("-") ? 0 - value : value, dimension: unit.dimension, unit };
}

/** Whether a value is above a limit by more than the roundoff of converting their units. */
export const exceeds = (value: number, limit: number): boolean => value > limit + Math.abs(limit) * ROUNDOFF;
