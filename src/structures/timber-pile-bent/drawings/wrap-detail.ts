import type { Display } from "../../../calc/display.ts";
import { adjacentPairs } from "../../../calc/lists.ts";
import { dimensionChain, groundLine, heightDimension, leaders, type Note } from "../../../figures/drafting.ts";
import { drawing } from "../../../figures/drawing.ts";
import { dimensionText, sizesText } from "../../../figures/lengths.ts";
import { circle, label, type Point, rect, SHEET_WIDTH } from "../../../figures/svg.ts";
import { figure, type Figure } from "../../../report/blocks.ts";
import type { Wrap } from "../repair/wraps.ts";

/** The shell and the jacket are thin, and are drawn at least this many pixels thick. */
const THINNEST = 3;

/** A section along a posted pile, beside one across it. */
export function wrapDetail(wrap: Wrap, piles: string, display: Display, height = 330): Figure {
  const { pile, post, joints, shell } = wrap;
  const length = (value: number): string => dimensionText(value, display);
  const size = (value: number): string => sizesText(display, value);
  const [highest, lowest] = [Math.min(wrap.top + 10, pile.exposedLength), wrap.bottom - 10];
  const k = Math.min(height / (highest - lowest), 90 / pile.diameter);
  const y = (above: number): number => 22 + k * (highest - above);
  const [cx, R] = [190, (k * pile.diameter) / 2];
  const mortar = shell > 0 ? Math.max(THINNEST, k * shell) : 0;
  const jacket = Math.max(THINNEST, k * wrap.thickness.value);
  const outer = R + mortar + jacket;
  const sleeve = (from: number, thickness: number, style: string): string[] =>
    [cx - from - thickness, cx + from].map((x) => rect(x, y(wrap.top), thickness, k * wrap.length.value, style));
  const levels = [...new Set([wrap.top, ...joints.toReversed(), wrap.bottom])];
  const between = (share: number): number => y(post.top + share * (post.bottom - post.top));

  const callouts: Note[] = [
    {
      at: [cx + outer - jacket / 2, y(wrap.top) + 4],
      text: `FRP, ${display.text(wrap.layers)} layers, ${size(wrap.thickness.value)} in all. Lap it as its maker directs`,
    },
    ...(shell > 0
      ? [{ at: [cx + R + mortar / 2, y(wrap.top) + 22] as Point, text: `Mortar shell, ${size(shell)}` }]
      : []),
    {
      at: [cx + R / 2, between(0.5)],
      text: `New post, ${size(pile.diameter)} round × ${length(post.top - post.bottom)}, of the pile's grade. Fit it tight, with the cap shored`,
    },
    { at: [cx, y(post.bottom) - 4 * k], text: "Steel drift pin, or nails" },
    { at: [cx + R / 2, y(wrap.bottom + 4)], text: "Existing pile, sound" },
  ];
  const column = cx + outer + 46;
  const notes = leaders(column, callouts, SHEET_WIDTH - column - 110);
  const plan: Point = [SHEET_WIDTH - Math.max(outer + 4, 52), 22 + (k * (highest - lowest)) / 2];
  const caption =
    `Posting of ${piles}, with the lower joint ${length(Math.abs(post.bottom))} ${post.bottom < 0 ? "below" : "above"} the ground. ` +
    "The shell and the jacket may be drawn thicker than they are. The pins only align the joints, and their size is not drawn.";
  const parts = [
    rect(cx - R, y(highest), 2 * R, k * (highest - lowest), "timber"),
    rect(cx - R, y(post.top), 2 * R, k * (post.top - post.bottom), "replace"),
    ...(shell > 0 ? sleeve(R, mortar, "ballast fine") : []),
    ...sleeve(R + mortar, jacket, "wrap"),
    ...joints.map((joint) => rect(cx - 1.5, y(joint) - 6 * k, 3, 12 * k, "steel fastener fine")),
    ...adjacentPairs(levels).flatMap(([upper, lower]) =>
      heightDimension(cx - outer - 18, y(upper), y(lower), cx - outer - 3, length(upper - lower)),
    ),
    ...heightDimension(58, y(wrap.top), y(wrap.bottom), cx - outer - 24, length(wrap.length.value)),
    ...dimensionChain([cx - R, cx + R], y(lowest) + 18, y(lowest) + 3, [size(pile.diameter)]),
    ...notes.parts,
    circle(plan, outer, "wrap"),
    ...(shell > 0 ? [circle(plan, R + mortar, "ballast fine")] : []),
    circle(plan, R, "cut"),
    circle(plan, 1.5, "steel fastener fine"),
    label([plan[0], plan[1] + outer + 14], "Section at a joint", "middle", "strong"),
  ];
  if (highest === pile.exposedLength)
    parts.push(rect(cx - outer - 10, 6, 2 * outer + 20, 16, "ballast"), label([cx, 18], "Cap"));
  if (lowest < 0 && highest > 0)
    parts.push(
      ...groundLine([
        [cx + outer, y(0)],
        [cx + outer + 40, y(0)],
      ]),
      label([cx + outer + 4, y(0) + 15], "Ground", "start"),
    );
  const description = `${caption} ${callouts.map(({ text }) => text).join(". ")}.`;
  const view = { width: SHEET_WIDTH, height: Math.max(y(lowest) + 28, notes.bottom), description, scale: k, display };
  return figure(caption, drawing(view, parts));
}
