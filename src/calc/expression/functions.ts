import { ANGLE, combine, describeDimension, type Dimension, NUMBER, sameDimension } from "../dimension.ts";
import { UserError } from "../error.ts";
import { type Quantity, ROUNDOFF } from "../quantity.ts";

export type MathFunction = (args: readonly Quantity[]) => Quantity;

export const hasFractionalUnit = (dimension: Dimension): boolean =>
  dimension.some((exponent) => Math.abs(exponent - Math.round(exponent)) > 1e-9);

export const EMPIRICAL_FORM =
  "In an empirical formula, divide by the unit that the code assumes, and multiply by the unit of its result: " +
  "2 * sqrt(f'_c / 1 psi) * 1 psi * b * d.";

export function requireNumber(quantity: Quantity): Quantity {
  if (quantity.text === undefined) return quantity;
  throw new UserError(
    `"${quantity.text}" is text, and a number is needed.`,
    "Compare text with other text, by == or !=.",
  );
}

/** The dimension of two quantities that can be added or compared. `action` is a verb: "add". */
export function requireAlike(action: string, a: Quantity, b: Quantity): Dimension {
  if (sameDimension(requireNumber(a).dimension, requireNumber(b).dimension) || b.isBareZero) return a.dimension;
  if (a.isBareZero) return b.dimension;
  throw new UserError(
    `Cannot ${action} ${describeDimension(a.dimension)} and ${describeDimension(b.dimension)}.`,
    hasFractionalUnit(a.dimension) || hasFractionalUnit(b.dimension) ? EMPIRICAL_FORM : "Check the unit of each term.",
  );
}

/** Refuses an argument of the function or table `name` that is not a number of the wanted dimension. */
export function requireDimension(name: string, argument: Quantity, wanted: Dimension): Quantity {
  if (requireNumber(argument).isBareZero || sameDimension(argument.dimension, wanted)) return argument;
  throw new UserError(
    `${name} takes ${describeDimension(wanted)}, not ${describeDimension(argument.dimension)}.`,
    "Check the unit of what is passed to it.",
  );
}

function onlyArgument(name: string, args: readonly Quantity[], wanted?: Dimension): Quantity {
  const [only] = args;
  if (!only || args.length > 1)
    throw new UserError(`${name} takes one value, not ${args.length}.`, "Check the commas.");
  return wanted ? requireDimension(name, only, wanted) : requireNumber(only);
}

function unary(name: string, from: Dimension, to: Dimension, apply: (x: number) => number): [string, MathFunction] {
  return [name, (args) => ({ value: apply(onlyArgument(name, args, from).value), dimension: to })];
}

function ofAny(name: string, action: string, pick: (a: number, b: number) => number): [string, MathFunction] {
  const better = (a: Quantity, b: Quantity): Quantity => {
    return { value: pick(a.value, b.value), dimension: requireAlike(action, a, b) };
  };
  return [name, (args) => requireNumber(args.reduce(better))];
}

const sqrt: MathFunction = (args) => {
  const { value, dimension } = onlyArgument("sqrt", args);
  return { value: Math.sqrt(value), dimension: combine(NUMBER, dimension, 0.5) };
};

const abs: MathFunction = (args) => {
  const { value, dimension } = onlyArgument("abs", args);
  return { value: Math.abs(value), dimension };
};

/** Rounds a pure number to a whole one, or any quantity to a multiple of a step. */
function rounding(name: string, apply: (x: number) => number): [string, MathFunction] {
  const rounded: MathFunction = (args) => {
    const [x, step = { value: 1, dimension: NUMBER }] = args as [Quantity, Quantity?];
    if (args.length > 2 || !(step.value > 0) || (args.length === 1 && !sameDimension(x.dimension, NUMBER)))
      throw new UserError(
        `${name} takes a pure number, or a quantity and a step above zero.`,
        `Write it as ${name}(n) or ${name}(t, 1/16 in).`,
      );
    return { value: apply(x.value / step.value) * step.value + 0, dimension: requireAlike("round", x, step) };
  };
  return [name, rounded];
}

/** No number is exactly π, so the cosine of 90° would be left as roundoff. */
const exact = (value: number, angle: number): number => (Math.abs(value) < Math.abs(angle) * 1e-15 ? 0 : value);
const sin = (x: number): number => exact(Math.sin(x), x);
const cos = (x: number): number => exact(Math.cos(x), x);

function tan(x: number): number {
  if (cos(x) === 0) throw new UserError("A right angle has no tangent.", "Check the angle.");
  return exact(Math.tan(x), x);
}

function inverse(name: string, apply: (x: number) => number): [string, MathFunction] {
  return unary(name, NUMBER, ANGLE, (x) => {
    if (Math.abs(x) <= 1 + ROUNDOFF) return apply(Math.max(-1, Math.min(1, x)));
    throw new UserError(`${name} takes a number from −1 to 1.`, "Check the ratio that is passed to it.");
  });
}

export const FUNCTIONS: ReadonlyMap<string, MathFunction> = new Map([
  ["sqrt", sqrt],
  ["abs", abs],
  ofAny("min", "compare", Math.min),
  ofAny("max", "compare", Math.max),
  ofAny("sum", "add", (a, b) => a + b),
  unary("sin", ANGLE, NUMBER, sin),
  unary("cos", ANGLE, NUMBER, cos),
  unary("tan", ANGLE, NUMBER, tan),
  inverse("asin", Math.asin),
  inverse("acos", Math.acos),
  unary("atan", NUMBER, ANGLE, Math.atan),
  unary("exp", NUMBER, NUMBER, Math.exp),
  unary("ln", NUMBER, NUMBER, Math.log),
  unary("log10", NUMBER, NUMBER, Math.log10),
  rounding("round", (x) => Math.sign(x) * Math.round(Math.abs(x) * (1 + ROUNDOFF))),
  rounding("ceil", (x) => Math.ceil(x - Math.abs(x) * ROUNDOFF)),
  rounding("floor", (x) => Math.floor(x + Math.abs(x) * ROUNDOFF)),
]);
