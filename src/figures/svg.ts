import { required } from "../calc/lists.ts";

/*
 * Figures are SVG in CSS pixels, with y downward. Their classes are styled in styles/figures.css.
 * Every helper escapes its text, so that a name from a bridge file stays text.
 * dxf.ts reads these elements back, so a figure is made only of what these helpers write.
 */

/** The width of a sheet's text. A figure this wide prints at its drawn size. */
export const SHEET_WIDTH = 660;

export type Point = readonly [x: number, y: number];
export type Anchor = "start" | "middle" | "end";

export function escapeXml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

type Attributes = Record<string, string | number | undefined>;

/** Enough for a DXF to be true to 1/64 in at any scale that is drawn. */
const rounded = (value: number, decimals = 3): number => Number(value.toFixed(decimals));

function element(name: string, attributes: Attributes, content?: string): string {
  const pairs = Object.entries(attributes).flatMap(([key, value]) => {
    if (value === undefined || value === "") return [];
    return ` ${key}="${typeof value === "number" ? rounded(value) : escapeXml(value)}"`;
  });
  return `<${name}${pairs.join("")}${content === undefined ? "/>" : `>${content}</${name}>`}`;
}

/** A chart or a sketch. What is drawn to scale is made with `drawing` or `plan`. The description is read aloud. */
export function svg(
  width: number,
  height: number,
  description: string,
  parts: readonly string[],
  data: Attributes = {},
): string {
  const size = { width, height: Math.ceil(height), viewBox: `0 0 ${width} ${Math.ceil(height)}` };
  return element(
    "svg",
    { ...size, class: "sb-drawing", role: "img", "aria-label": description, ...data },
    parts.join(""),
  );
}

/** A figure's height over its width. */
export function aspectOf(figure: string): number {
  const [, width, height] = required(/^<svg width="([\d.]+)" height="(\d+)"/.exec(figure), "a figure's size");
  return Number(height) / Number(width);
}

export function rect(x: number, y: number, width: number, height: number, style: string): string {
  return element("rect", { x, y, width, height, class: style });
}

export function circle([cx, cy]: Point, r: number, style: string): string {
  return element("circle", { cx, cy, r, class: style });
}

/** A line of more points than this is a chart's curve, which needs few digits. */
const MOST_CORNERS = 16;

function pointList(points: readonly Point[]): string {
  const decimals = points.length > MOST_CORNERS ? 1 : 3;
  return points.map(([x, y]) => `${rounded(x, decimals)},${rounded(y, decimals)}`).join(" ");
}

export function line(points: readonly Point[], style: string): string {
  return element("polyline", { points: pointList(points), class: style });
}

export const segment = (from: Point, to: Point, style: string): string => line([from, to], style);

export function polygon(points: readonly Point[], style: string): string {
  return element("polygon", { points: pointList(points), class: style });
}

export function label([x, y]: Point, text: string, anchor: Anchor = "middle", style = ""): string {
  return element("text", { x, y, "text-anchor": anchor, class: style }, escapeXml(text));
}

/** A generous estimate of a label's width, for keeping labels apart. */
export function labelWidth(text: string): number {
  return text.length * 5.3;
}

/** Text broken into lines of about a width. */
export function wrapped(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(" ")) {
    const last = lines.at(-1);
    if (last !== undefined && labelWidth(`${last} ${word}`) <= width) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(word);
  }
  return lines;
}

/** A centered label on white, for where lines may pass behind it. */
export function backedLabel([x, y]: Point, text: string, style = ""): string {
  const width = labelWidth(text);
  return rect(x - width / 2, y - 8, width, 9.5, "backing") + label([x, y], text, "middle", style);
}

/** Maps one range onto another. */
export function scale(from: number, to: number, start: number, end: number): (value: number) => number {
  return (value) => start + ((value - from) * (end - start)) / (to - from);
}

/** The corners of a rectangle, as an outline to fill or hatch. */
export const corners = (x: number, y: number, width: number, height: number): Point[] => [
  [x, y],
  [x + width, y],
  [x + width, y + height],
  [x, y + height],
];
