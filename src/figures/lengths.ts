import type { Display } from "../calc/display.ts";
import { adjacentPairs } from "../calc/lists.ts";
import { feetAndInches } from "../calc/numbers.ts";

/* Lengths as text. A drawing gives them to be read off a tape. */

const toSixteenths = (length: number): number => Math.round(16 * length) / 16;

/** 14 1/8″, and 3/4″ */
function inches(length: number): string {
  const whole = Math.floor(length);
  return feetAndInches(length - whole)
    .replace("0′-0", String(whole))
    .replace(/^0\u00a0/, "");
}

/** A length as a table or a sentence gives it. */
export const lengthText = (value: number, display: Display): string => display.text({ value, measure: "length" });

/** A dimension to the nearest sixteenth of an inch: 11′-5 3/8″, or 9 1/2″. A package in meters has whole millimeters. */
export function dimensionText(length: number, display: Display): string {
  if (display.unit("length").name === "m") return `${Math.round(25.4 * length)}\u00a0mm`;
  if (!display.usesFeetAndInches("length")) return lengthText(length, display);
  const rounded = toSixteenths(length);
  return rounded >= 0 && rounded < 12 ? inches(rounded) : feetAndInches(rounded);
}

/** A cross section: 7 1/4″ × 16″. A size that is not in whole sixteenths, such as a rolled web's, keeps its decimals. */
export function sizesText(display: Display, ...sizes: number[]): string {
  if (display.unit("size").name !== "in") return display.sizes(...sizes);
  const text = (value: number): string =>
    Math.abs(value - toSixteenths(value)) < 1e-6
      ? inches(toSixteenths(value))
      : `${display.bare({ value, measure: "size" })}″`;
  return sizes.map(text).join("\u00a0×\u00a0");
}

/** The dimension from each position to the next. */
export const spacingTexts = (positions: readonly number[], display: Display): string[] =>
  adjacentPairs(positions).map(([from, to]) => dimensionText(to - from, display));
