import { zip } from "./lists.ts";

/** Exponents of force, length, time, angle and temperature. Force is a base dimension, so a pound is never a mass. */
export type Dimension = readonly [force: number, length: number, time: number, angle: number, temperature: number];

export const NUMBER: Dimension = [0, 0, 0, 0, 0];
export const FORCE: Dimension = [1, 0, 0, 0, 0];
export const LENGTH: Dimension = [0, 1, 0, 0, 0];
export const TIME: Dimension = [0, 0, 1, 0, 0];
export const ANGLE: Dimension = [0, 0, 0, 1, 0];
export const TEMPERATURE: Dimension = [0, 0, 0, 0, 1];

/** The dimension of a·bⁿ. */
export function combine(a: Dimension, b: Dimension, n: number): Dimension {
  if (b === NUMBER) return a;
  return [a[0] + n * b[0], a[1] + n * b[1], a[2] + n * b[2], a[3] + n * b[3], a[4] + n * b[4]];
}

export function sameDimension(a: Dimension, b: Dimension): boolean {
  if (a === b) return true;
  // Roots leave fractional exponents, with their rounding.
  return (
    Math.abs(a[0] - b[0]) +
      Math.abs(a[1] - b[1]) +
      Math.abs(a[2] - b[2]) +
      Math.abs(a[3] - b[3]) +
      Math.abs(a[4] - b[4]) <
    1e-9
  );
}

const NAMES: readonly (readonly [Dimension, string])[] = [
  [NUMBER, "a pure number"],
  [FORCE, "a force"],
  [LENGTH, "a length"],
  [TIME, "a time"],
  [ANGLE, "an angle"],
  [TEMPERATURE, "a temperature"],
  [[0, 2, 0, 0, 0], "an area"],
  [[0, 3, 0, 0, 0], "a volume or section modulus"],
  [[0, 4, 0, 0, 0], "a moment of inertia"],
  [[1, 1, 0, 0, 0], "a moment"],
  [[1, 2, 0, 0, 0], "a flexural rigidity"],
  [[1, -1, 0, 0, 0], "a load per length"],
  [[1, -2, 0, 0, 0], "a stress"],
  [[1, -3, 0, 0, 0], "a unit weight"],
  [[0, 1, -1, 0, 0], "a speed"],
];

/** Writes a dimension as a product of the names given for force, length, time, angle and temperature. */
export function spellDimension(dimension: Dimension, names: readonly string[]): string {
  const power = (exponent: number): string => (exponent === 1 ? "" : `^${Number(exponent.toFixed(12))}`);
  const factors = zip(dimension, names).filter(([exponent]) => Math.abs(exponent) >= 1e-9);
  return factors.map(([exponent, name]) => name + power(exponent)).join("*");
}

/** "a length", for messages. */
export function describeDimension(dimension: Dimension): string {
  const named = NAMES.find(([known]) => sameDimension(known, dimension));
  return (
    named?.[1] ?? `a quantity of ${spellDimension(dimension, ["force", "length", "time", "angle", "temperature"])}`
  );
}
