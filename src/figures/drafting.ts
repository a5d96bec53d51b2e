import { adjacentPairs, lastOf, nonEmpty, zip } from "../calc/lists.ts";
import {
  type Anchor,
  backedLabel,
  circle,
  label,
  labelWidth,
  line,
  type Point,
  polygon,
  rect,
  segment,
  wrapped,
} from "./svg.ts";

export const LINE_HEIGHT = 11;

interface Tag {
  readonly x: number;
  readonly text: string;
}

/** A row of labels, left to right. One that would touch its neighbor moves to a second row, or is left out. */
export function tagRow(
  tags: readonly Tag[],
  y: number,
  rows: readonly number[] = [0, -LINE_HEIGHT],
  style = "",
): string[] {
  const filled = rows.map((offset) => ({ offset, edge: -Infinity }));
  return tags.flatMap(({ x, text }) => {
    const half = labelWidth(text) / 2;
    const row = filled.find(({ edge }) => x - half >= edge + 2);
    if (!row) return [];
    row.edge = x + half;
    return backedLabel([x, y + row.offset], text, style);
  });
}

const DIMENSION = "thin dimension";

const tick = ([x, y]: Point): string => segment([x - 2.5, y + 2.5], [x + 2.5, y - 2.5], "tick dimension");

/** A chain of dimensions between positions, with extension lines that reach to `reach`. */
export function dimensionChain(xs: readonly number[], y: number, reach: number, texts: readonly string[]): string[] {
  const overshoot = Math.sign(y - reach) * 4;
  const stops = nonEmpty(xs);
  const labeled = zip(adjacentPairs(stops).slice(0, texts.length), texts);
  return [
    segment([stops[0], y], [lastOf(stops), y], DIMENSION),
    ...xs.flatMap((x) => [segment([x, reach], [x, y + overshoot], DIMENSION), tick([x, y])]),
    ...tagRow(
      labeled.map(([[from, to], text]) => ({ x: (from + to) / 2, text })),
      y - 3,
      [0, LINE_HEIGHT + 3],
      "dimension",
    ),
  ];
}

/** A height, labeled on the side of its dimension line that is away from `reach`. */
export function heightDimension(x: number, top: number, bottom: number, reach: number, text: string): string[] {
  const away = reach < x ? 1 : -1;
  return [
    segment([x, top], [x, bottom], DIMENSION),
    ...[top, bottom].flatMap((y) => [segment([x + 4 * away, y], [reach, y], DIMENSION), tick([x, y])]),
    label([x + 5 * away, (top + bottom) / 2 + 3], text, away > 0 ? "start" : "end", "dimension"),
  ];
}

/** Lines of text, one under another, with the first on the point's baseline. */
export function textLines([x, y]: Point, lines: readonly string[], anchor: Anchor = "start", style = ""): string[] {
  return lines.map((text, i) => label([x, y + i * LINE_HEIGHT], text, anchor, style));
}

export interface Note {
  readonly at: Point;
  readonly text: string;
}

/** Notes in a column at `x`, each with a leader to its point, moved down where they would overlap. */
export function leaders(x: number, notes: readonly Note[], width = Infinity): { parts: string[]; bottom: number } {
  let last = -Infinity;
  const parts = notes.flatMap(({ at, text }) => {
    const y = Math.max(at[1], last + LINE_HEIGHT + 3);
    const lines = wrapped(text, width);
    last = y + (lines.length - 1) * LINE_HEIGHT;
    return [
      line([at, [x - 12, y], [x - 3, y]], "thin leader"),
      circle(at, 1.3, "solid leader"),
      ...textLines([x, y + 3.5], lines),
    ];
  });
  return { parts, bottom: last + LINE_HEIGHT };
}

/** The ground, from left to right. A level that was not recorded is dashed, and the drawing should say so. */
export function groundLine(points: readonly Point[], isRecorded = true): string[] {
  const earth = adjacentPairs(points).flatMap(([[fromX, fromY], [x, y]]) => {
    const count = Math.floor((x - fromX) / 9);
    return Array.from({ length: count }, (_, step) => {
      const along = (step + 1) / count;
      const at: Point = [fromX + along * (x - fromX), fromY + along * (y - fromY)];
      return segment(at, [at[0] - 4, at[1] + 4], "thin ground");
    });
  });
  return [line(points, isRecorded ? "ground" : "ground hidden-edge"), ...earth];
}

/** A reference to a detail or a section: its name over the number of the sheet that it is on. */
export function detailMark([x, y]: Point, name: string, sheet: string): string {
  return (
    circle([x, y], 13, "bubble") +
    segment([x - 13, y], [x + 13, y], "thin leader") +
    label([x, y - 2.5], name, "middle", "strong") +
    label([x, y + 8.5], sheet, "middle", "small")
  );
}

/** An arrow between any two points. */
export function pointer(from: Point, [x, y]: Point): string {
  const length = Math.hypot(x - from[0], y - from[1]);
  const [along, across] = [(x - from[0]) / length, (y - from[1]) / length];
  const back = (distance: number, side = 0): Point => [
    x - distance * along - side * across,
    y - distance * across + side * along,
  ];
  return segment(from, back(4), "load") + polygon([[x, y], back(6.5, 2.6), back(6.5, -2.6)], "arrowhead");
}

/** A load that points down to its tip. */
export const arrow = ([x, y]: Point, length: number): string => pointer([x, y - length], [x, y]);

/** A uniform load that stands on y. */
export function uniformLoad(from: number, to: number, y: number, height: number): string[] {
  const count = Math.max(1, Math.round((to - from) / 9));
  const rules = Array.from({ length: count - 1 }, (_, i) => from + ((i + 1) * (to - from)) / count);
  return [
    rect(from, y - height, to - from, height, "uniform"),
    ...rules.map((x) => segment([x, y - height], [x, y], "thin")),
  ];
}

/** Lines at 45° across a convex outline. They are real lines, since a pattern fill prints as a picture. */
export function hatch(outline: readonly Point[], style: string, lean: 1 | -1 = 1, gap = 5): string[] {
  const level = ([x, y]: Point): number => x + lean * y;
  const levels = outline.map(level);
  const edges = adjacentPairs([...outline, ...outline.slice(0, 1)]);
  const strokes: string[] = [];
  for (let at = Math.ceil(Math.min(...levels) / gap) * gap; at < Math.max(...levels); at += gap) {
    const ends = edges.flatMap(([a, b]): Point[] => {
      if (level(a) <= at === level(b) <= at) return [];
      const along = (at - level(a)) / (level(b) - level(a));
      return [[a[0] + along * (b[0] - a[0]), a[1] + along * (b[1] - a[1])]];
    });
    if (ends.length === 2) strokes.push(line(ends, `${style} hatch`));
  }
  return strokes;
}

export function support([x, y]: Point): string {
  return polygon(
    [
      [x, y],
      [x - 4.5, y + 7.5],
      [x + 4.5, y + 7.5],
    ],
    "support",
  );
}

/** A number in a circle, as bents and posts are marked. */
export function bubble([x, y]: Point, text: string): string {
  return circle([x, y], text.length > 2 ? 9.5 : 7.5, "bubble") + label([x, y + 3.4], text, "middle", "strong");
}
