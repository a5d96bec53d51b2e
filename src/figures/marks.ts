import { hatch } from "./drafting.ts";
import { corners, label, labelWidth, type Point, polygon, rect, segment } from "./svg.ts";

/* How damage and repairs are marked. Each color has a hatch or a letter, so that a gray copy still reads. */

export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** Between two positions across the figure, in either order. */
export const boxOf = (from: number, to: number, y: number, height: number): Box => ({
  x: Math.min(from, to),
  y,
  width: Math.abs(to - from),
  height,
});
export const drawn = ({ x, y, width, height }: Box, style: string): string => rect(x, y, width, height, style);
export const outlineOf = ({ x, y, width, height }: Box): Point[] => corners(x, y, width, height);
export const centerOf = ({ x, y, width, height }: Box): Point => [x + width / 2, y + height / 2];

function hatched(box: Box, style: string, lean: 1 | -1, gap: number): string[] {
  return [...hatch(outlineOf(box), style, lean, gap), drawn(box, style)];
}

export const damageMark = (box: Box): string[] => [drawn(box, "backing"), ...hatched(box, "damage", 1, 5)];
export const wrapMark = (box: Box): string[] => hatched(box, "repair", -1, 7);

/** Bold text on white, centered on a point. */
export function tag([x, y]: Point, text: string): string {
  if (text === "") return "";
  const half = labelWidth(text) / 2 + (text.length > 1 ? 3 : 2);
  return rect(x - half, y - 4.5, 2 * half, 9, "backing") + label([x, y + 3.5], text, "middle", "strong");
}

/** A bolt or a pin, with its head at the first point. */
export function fastener(head: Point, tip: Point): string {
  const [across, down] = head[0] === tip[0] ? [3, 0] : [0, 3];
  const cap = segment([head[0] - across, head[1] - down], [head[0] + across, head[1] + down], "fastener");
  return segment(head, tip, "fastener") + cap;
}

/** A jack on its shore, dashed since it is temporary. It pushes up on its point, and stands on the level `foot`. */
export function jack([x, y]: Point, foot: number): string[] {
  return [
    polygon(
      [
        [x, y],
        [x - 4, y + 8],
        [x + 4, y + 8],
      ],
      "arrowhead shoring",
    ),
    rect(x - 3, y + 8, 6, Math.max(foot - y - 11, 1), "shoring"),
    rect(x - 8, Math.max(foot - 3, y + 9), 16, 3, "shoring"),
  ];
}

export interface LegendEntry {
  readonly text: string;
  draw(box: Box): string[];
}

/** A sample of each mark with its name, in as many rows as a width needs. */
export function legendOf(
  entries: readonly LegendEntry[],
  [left, top]: Point,
  width: number,
): { parts: string[]; bottom: number } {
  let [x, y] = [left, top];
  const parts = entries.flatMap(({ text, draw }) => {
    const needed = 30 + labelWidth(text);
    if (x > left && x + needed > left + width) [x, y] = [left, y + 17];
    const own = [...draw({ x, y, width: 24, height: 12 }), label([x + 29, y + 9.5], text, "start")];
    x += needed + 12;
    return own;
  });
  return { parts, bottom: y + 15 };
}
