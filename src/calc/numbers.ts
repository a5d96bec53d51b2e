import { ROUNDOFF } from "./quantity.ts";

/** Ratings round down and demands round up, so that the rounding never favors the bridge. */
type Direction = "nearest" | "down" | "up";

export interface Rounding {
  readonly direction: Direction;
  /** A fixed count of decimals. Without it, significant digits are kept. */
  readonly decimals?: number;
}

/** A number as it is printed. */
export interface Rounded {
  /** What a reader would key into a calculator. */
  readonly value: number;
  /** The sign and digits, as "-12,893" or "4.947". */
  readonly digits: string;
  /** The power of ten that follows the digits, for very large and very small numbers. */
  readonly exponent: number | undefined;
  /** The size of one unit in the last place. */
  readonly step: number;
}

const SIGNIFICANT_DIGITS = 4;
/** Smaller powers of ten lose digits, and at last become zero. */
const LEAST_EXPONENT = -307;
/** With this many extra digits, a number is printed as closely as it is known. */
export const MOST_EXTRA_DIGITS = 11;

function roundToStep(value: number, step: number, direction: Direction): number {
  const steps = value / step;
  const slack = Math.min(Math.abs(steps) * ROUNDOFF, 1e-3);
  if (direction === "down") return Math.floor(steps + slack) * step;
  if (direction === "up") return Math.ceil(steps - slack) * step;
  return Math.sign(steps) * Math.round(Math.abs(steps) + slack) * step;
}

function isExact(value: number, decimals: number): boolean {
  return Math.abs(roundToStep(value, 10 ** -decimals, "nearest") - value) <= Math.abs(value) * 1e-14;
}

/** Four significant digits and every whole one, or fewer if exact. One more is kept if it ends the number: 11.625. */
function significantDecimals(value: number, extraDigits: number): { shown: number; known: number } {
  const magnitude = value === 0 ? 0 : Math.floor(Math.log10(Math.abs(value)));
  const known = Math.max(0, SIGNIFICANT_DIGITS + extraDigits - 1 - magnitude);
  for (let shown = 0; shown <= known + (magnitude < 3 ? 1 : 0); shown++) {
    if (isExact(value, shown)) return { shown, known: Math.max(shown, known) };
  }
  return { shown: known, known };
}

function groupThousands(digits: string): string {
  return digits.replace(
    /^(-?)(\d{5,})/,
    (_, sign: string, whole: string) => sign + whole.replace(/\B(?=(\d{3})+$)/g, ","),
  );
}

/** Rounds a number for print. It never gives "-0", and gives zero for a small value only at fixed decimals. */
export function round(value: number, rounding: Rounding = { direction: "nearest" }, extraDigits = 0): Rounded {
  const size = Math.abs(value);
  const isScientific = rounding.decimals === undefined ? size !== 0 && (size < 1e-4 || size >= 1e9) : size >= 1e15;
  const exponent = isScientific ? Math.max(Math.floor(Math.log10(size)), LEAST_EXPONENT) : undefined;
  const scale = 10 ** (exponent ?? 0);
  const mantissa = value / scale;

  const fixed = rounding.decimals === undefined ? undefined : rounding.decimals + extraDigits;
  const { shown, known } =
    fixed === undefined ? significantDecimals(mantissa, extraDigits) : { shown: fixed, known: fixed };
  const text = (roundToStep(mantissa, 10 ** -shown, rounding.direction) + 0).toFixed(shown);
  return { value: Number(text) * scale, digits: groupThousands(text), exponent, step: 10 ** -known * scale };
}

/** Whether a reader who computed `value` would round it to `printed`, with no doubt over a tie. */
export function roundsTo(value: number, printed: Rounded, direction: Direction): boolean {
  const steps = (value - printed.value) / printed.step;
  const doubt = 1e-6;
  if (direction === "down") return steps > -doubt && steps < 1 - doubt;
  if (direction === "up") return steps < doubt && steps > doubt - 1;
  return Math.abs(steps) < 0.5 - doubt;
}

/** Writes digits, and a minus, as superscripts. */
export function superscript(text: string): string {
  return text.replace(/[-.\d]/g, (character) => "⁻˙⁰¹²³⁴⁵⁶⁷⁸⁹".charAt("-.0123456789".indexOf(character)));
}

/** A rounded number as running text. */
export function numberText({ digits, exponent }: Rounded): string {
  return digits.replace("-", "−") + (exponent === undefined ? "" : `\u00a0×\u00a010${superscript(String(exponent))}`);
}

/** A length in inches as 11′-5″ or 8′-8 1/4″. What is not a whole sixteenth is given to 0.01 in. */
export function feetAndInches(length: number): string {
  const size = Math.abs(length);
  const isSixteenths = Math.abs(size * 16 - Math.round(size * 16)) < 1e-6;
  const parts = isSixteenths ? 16 : 100;
  const count = Math.round(size * parts);
  if (count === 0 && !isSixteenths) return `${numberText(round(length))}″`;

  const feet = Math.floor(count / (12 * parts));
  const rest = count - feet * 12 * parts;
  const inches = isSixteenths ? mixedNumber(rest) : String(rest / parts);
  return `${length < 0 && count > 0 ? "−" : ""}${feet}′-${inches}″`;
}

function mixedNumber(sixteenths: number): string {
  const whole = Math.floor(sixteenths / 16);
  const numerator = sixteenths % 16;
  if (numerator === 0) return String(whole);
  const common = [8, 4, 2].find((divisor) => numerator % divisor === 0) ?? 1;
  return `${whole}\u00a0${numerator / common}/${16 / common}`;
}
