import type { Rectangle } from "../analysis/built-up.ts";
import type { Display } from "../calc/display.ts";
import { dimensionChain, hatch, heightDimension, leaders } from "./drafting.ts";
import { drawing } from "./drawing.ts";
import { type Box, boxOf, drawn, outlineOf } from "./marks.ts";
import { label, type Point, rect, segment, SHEET_WIDTH } from "./svg.ts";

/** A steel section in its own units, with x from the web's center and y upward. */
export interface SectionView {
  readonly metal: readonly Rectangle[];
  readonly holes: readonly Rectangle[];
  readonly lost: readonly Rectangle[];
  /** The part of the metal that is new. */
  readonly added: readonly Rectangle[];
  readonly centroid: number;
  readonly depthText: string;
  readonly widths: Readonly<Record<"top" | "bottom", { readonly width: number; readonly text: string }>>;
  readonly notes: readonly { readonly at: Point; readonly text: string }[];
}

const TALLEST = 230;
const WIDEST = 150;
const CENTER = 170;

/** To scale. A web too deep for its flanges to be read is drawn broken. */
export function sectionDiagram(view: SectionView, caption: string, display: Display): string {
  const { metal, holes, lost, centroid, notes } = view;
  const top = Math.max(...metal.map((it) => it.y + it.height / 2));
  const bottom = Math.min(...metal.map((it) => it.y - it.height / 2));
  const width = 2 * Math.max(...metal.map((it) => it.x + it.width / 2));
  const isBroken = top - bottom > 3.5 * width;
  const size = Math.min(WIDEST / width, TALLEST / (isBroken ? 2 * width : top - bottom));
  const kept = isBroken ? (top - bottom - TALLEST / size) / 2 : 0;
  const squeezed = (level: number): number => Math.sign(level) * Math.max(Math.abs(level) - kept, 0);
  const x = (across: number): number => CENTER + across * size;
  const y = (level: number): number => 28 + (squeezed(top) - squeezed(level)) * size;
  const box = (it: Rectangle): Box => {
    const [upper, lower] = [y(it.y + it.height / 2), y(it.y - it.height / 2)];
    return boxOf(x(it.x - it.width / 2), x(it.x + it.width / 2), upper, lower - upper);
  };

  const [left, axis] = [x(-width / 2), y(centroid)];
  const placed = notes
    .map(({ at, text }) => ({ at: [x(at[0]), y(at[1])] as Point, text }))
    .sort((a, b) => a.at[1] - b.at[1]);
  const callouts = leaders(x(width / 2) + 50, placed);
  const across = ({ width, text }: SectionView["widths"]["top"], level: number, from: number): string[] =>
    dimensionChain([x(-width / 2), x(width / 2)], level, from, [text]);
  const isUnequal = view.widths.top.width !== view.widths.bottom.width;
  const height = Math.max(y(bottom) + (isUnequal ? 28 : 6), callouts.bottom);
  const description = `${caption}, ${view.depthText} deep. ${placed.map(({ text }) => text).join(". ")}.`;
  const omitted = isBroken ? { at: y(0), length: 2 * kept } : undefined;
  return drawing({ width: SHEET_WIDTH, height, description, scale: size, display, omitted }, [
    ...metal.map((it) => drawn(box(it), "steel-cut fine")),
    ...view.added.map((it) => drawn(box(it), "new")),
    ...holes.map((it) => drawn(box(it), "blank fine")),
    ...lost.flatMap((it) => [drawn(box(it), "replace fine damage"), ...hatch(outlineOf(box(it)), "damage", 1, 2.5)]),
    ...(isBroken
      ? [
          rect(CENTER - 8, y(0) - 4, 16, 8, "backing"),
          ...[-4, 4].map((gap) => segment([CENTER - 10, y(0) + gap + 3], [CENTER + 10, y(0) + gap - 3], "outline")),
        ]
      : [segment([left, axis], [x(width / 2), axis], "center"), label([left, axis - 3], "N.A.", "start", "faint")]),
    ...across(view.widths.top, 14, 25),
    ...(isUnequal ? across(view.widths.bottom, y(bottom) + 20, y(bottom) + 3) : []),
    ...heightDimension(left - 18, y(top), y(bottom), left - 3, view.depthText),
    ...callouts.parts,
  ]);
}
