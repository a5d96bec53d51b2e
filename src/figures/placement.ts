import { type InfluenceLine, ordinate } from "../analysis/influence-line.ts";
import { loadingOf, type Placement, type UniformLoad } from "../analysis/vehicle.ts";
import type { Display } from "../calc/display.ts";
import { adjacentPairs, lastOf, nonEmpty } from "../calc/lists.ts";
import { arrow, support, tagRow, uniformLoad } from "./drafting.ts";
import { label, type Point, polygon, scale, segment, svg } from "./svg.ts";

export interface PlacementView {
  readonly line: InfluenceLine;
  readonly placement: Placement;
  /** Lane loads that act with the axles. */
  readonly lanes?: readonly UniformLoad[];
  /** The position of the section whose effect the line gives. */
  readonly section: number;
  readonly supports: readonly { readonly x: number; readonly name: string }[];
}

const WIDTH = 340;
/** Supports shown on each side of the section. Loads beyond them add little, and the table beside the figure has them. */
const NEARBY = 3;

/** Points along a line between two positions, with both sides of every jump. */
function trace(influence: InfluenceLine, from: number, to: number): Point[] {
  const knots = [from, ...influence.knots.filter((knot) => knot > from && knot < to), to];
  return adjacentPairs(knots).flatMap(([start, end]) =>
    Array.from({ length: 17 }, (_, step): Point => {
      const x = start + (end - start) * Math.min(step / 16, 1 - 1e-9);
      return [x, ordinate(influence, x)];
    }),
  );
}

/** A train where it stands on the beam, over the influence line of the effect that it makes greatest. */
export function placementDiagram(view: PlacementView, description: string, display: Display): string {
  const { line: influence, placement, section } = view;
  const [start, end] = [Math.min(...influence.knots), Math.max(...influence.knots)];
  const under = view.supports.filter(({ x }) => x >= start - 1e-6 && x <= end + 1e-6);
  const supports = nonEmpty([
    ...under.filter(({ x }) => x <= section).slice(-NEARBY),
    ...under.filter(({ x }) => x > section).slice(0, NEARBY),
  ]);
  const [from, to] = [supports[0].x, lastOf(supports).x];
  const x = scale(from, to, 22, WIDTH - 22);
  const [beam, top, bottom] = [46, 74, 116];

  const points = trace(influence, from, to);
  const values = points.map(([, value]) => value);
  const y = scale(Math.min(0, ...values), Math.max(0, ...values), bottom, top);
  const loading = loadingOf(placement, from - 1e-6, to + 1e-6);
  const loadTags = loading.points.map(({ at, load }) => ({
    x: x(at),
    text: display.bare({ value: load, measure: "force" }),
  }));

  return svg(WIDTH, bottom + 16, description, [
    polygon([[x(from), y(0)], ...points.map(([at, value]): Point => [x(at), y(value)]), [x(to), y(0)]], "area"),
    segment([x(from), y(0)], [x(to), y(0)], "thin"),
    ...loading.points.flatMap(({ at }) => [
      segment([x(at), y(0)], [x(at), y(ordinate(influence, at))], "thin"),
      arrow([x(at), beam - 1], 20),
    ]),
    ...(loading.uniform ? uniformLoad(x(loading.uniform.from), x(loading.uniform.to), beam, 11) : []),
    ...(view.lanes ?? [])
      .filter((lane) => lane.to > from && lane.from < to)
      .flatMap((lane) => uniformLoad(x(Math.max(lane.from, from)), x(Math.min(lane.to, to)), beam, 11)),
    ...tagRow(loadTags, beam - 24),
    segment([x(section), beam - 6], [x(section), bottom + 5], "section"),
    label([x(section), bottom + 14], "section", "middle", "faint"),
    segment([x(from), beam], [x(to), beam], "heavy"),
    ...supports.map((it) => support([x(it.x), beam + 1])),
    ...tagRow(
      supports.map((it) => ({ x: x(it.x), text: it.name })),
      beam + 20,
      [0],
    ),
  ]);
}
