import { sum } from "../calc/lists.ts";
import type { Rectangle } from "./built-up.ts";

/** A cross section that has yielded all through, in sagging. */
export interface PlasticSection {
  /** The height at which the compression above balances the tension below. */
  readonly axis: number;
  /** The rectangles, each cut at the axis. */
  readonly pieces: readonly Rectangle[];
  /** The moment over the yield stress. */
  readonly modulus: number;
}

function between(rectangle: Rectangle, low: number, high: number): Rectangle[] {
  const { y, height } = rectangle;
  const [bottom, top] = [Math.max(y - height / 2, low), Math.min(y + height / 2, high)];
  return top > bottom ? [{ ...rectangle, height: top - bottom, y: (bottom + top) / 2 }] : [];
}

const areaOf = ({ width, height }: Rectangle): number => width * height;

/** Metal that is lost has a negative width. A `slab` takes no tension, and has the width of metal that is as strong. */
export function plasticSection(metal: readonly Rectangle[], slab?: Rectangle): PlasticSection {
  const all = slab ? [slab, ...metal] : metal;
  const above = (axis: number): Rectangle[] => all.flatMap((it) => between(it, axis, Infinity));
  const below = (axis: number): Rectangle[] => metal.flatMap((it) => between(it, -Infinity, axis));
  const excess = (axis: number): number => sum(above(axis), areaOf) - sum(below(axis), areaOf);

  // The excess of compression falls in a straight line from one edge to the next.
  const edges = all.flatMap(({ y, height }) => [y - height / 2, y + height / 2]).sort((a, b) => a - b);
  const next = Math.max(
    edges.findIndex((y) => excess(y) <= 0),
    1,
  );
  const [low, high] = [edges[next - 1]!, edges[next]!];
  const axis = low + ((high - low) * excess(low)) / (excess(low) - excess(high) || 1);
  const pieces = [...above(axis), ...below(axis)];
  return { axis, pieces, modulus: sum(pieces, (it) => areaOf(it) * Math.abs(it.y - axis)) };
}
