import { numberText, round, superscript } from "../calc/numbers.ts";
import { label, labelWidth, type Point, rect, scale, segment } from "./svg.ts";

export interface Axis {
  readonly title: string;
  /** Rising. The axis runs from the first to the last. */
  readonly ticks: readonly number[];
  readonly isLog?: boolean;
}

export interface Box {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
}

/** The room that a chart's titles and numbers take below its box. */
export const AXIS_DEPTH = 30;

/** Round values that cover a range, in about so many steps. */
export function linearTicks(least: number, most: number, steps = 5): number[] {
  const rough = (most - least || 1) / steps;
  const decade = 10 ** Math.floor(Math.log10(rough));
  const step = decade * ([1, 2, 5].find((multiple) => multiple * decade >= rough) ?? 10);
  const first = Math.floor(least / step + 1e-9);
  return Array.from({ length: Math.max(2, Math.ceil(most / step - 1e-9) - first + 1) }, (_, i) => (first + i) * step);
}

/** Powers of ten, or the given multiples of them, that cover a range. */
export function logTicks(least: number, most: number, multiples: readonly number[] = [1]): number[] {
  const first = Math.floor(Math.log10(least));
  const decades = Array.from({ length: Math.ceil(Math.log10(most)) - first + 2 }, (_, i) => 10 ** (first + i));
  const all = decades.flatMap((decade) => multiples.map((it) => it * decade));
  const start = Math.max(
    all.findLastIndex((it) => it <= least),
    0,
  );
  return all.slice(
    start,
    Math.max(
      all.findIndex((it) => it >= most),
      start + 1,
    ) + 1,
  );
}

function tickText(value: number, { isLog, ticks }: Axis): string {
  return isLog && Math.max(...ticks) >= 1e5
    ? `10${superscript(String(Math.round(Math.log10(value))))}`
    : numberText(round(value));
}

function scaleOf({ ticks, isLog }: Axis, start: number, end: number): (value: number) => number {
  const stretch = isLog ? Math.log10 : (value: number): number => value;
  const linear = scale(stretch(Math.min(...ticks)), stretch(Math.max(...ticks)), start, end);
  return (value) => linear(stretch(value));
}

/** A chart's frame, grid and numbers, and the place in it of any pair of values. */
export function axes(box: Box, across: Axis, up: Axis): { place: (x: number, y: number) => Point; parts: string[] } {
  const { left, right, top, bottom } = box;
  const [x, y] = [scaleOf(across, left, right), scaleOf(up, bottom, top)];
  const rule = (from: Point, to: Point, tick: number): string => segment(from, to, tick === 0 ? "thin" : "grid");
  return {
    place: (a, b) => [x(a), y(b)],
    parts: [
      ...across.ticks.flatMap((tick) => [
        rule([x(tick), top], [x(tick), bottom], tick),
        label([x(tick), bottom + 13], tickText(tick, across)),
      ]),
      ...up.ticks.flatMap((tick) => [
        rule([left, y(tick)], [right, y(tick)], tick),
        label([left - 5, y(tick) + 3], tickText(tick, up), "end"),
      ]),
      rect(left, top, right - left, bottom - top, "thin"),
      label([left - 44, top - 11], up.title, "start", "strong"),
      label([(left + right) / 2, bottom + AXIS_DEPTH - 3], across.title),
    ],
  };
}

/** A key that ends at `right`. Each entry draws its own sample, about a point. */
export function key(entries: readonly { name: string; sample: (at: Point) => string }[], [right, y]: Point): string[] {
  let x = right;
  return entries.toReversed().flatMap(({ name, sample }) => {
    const start = x - 0.92 * labelWidth(name);
    x = start - 34;
    return [sample([start - 14, y - 3]), label([start, y], name, "start")];
  });
}

export function lineSample(style: string): (at: Point) => string {
  return ([x, y]) => segment([x - 10, y], [x + 10, y], style);
}
