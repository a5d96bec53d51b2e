import { supportsOf } from "../../../analysis/beam.ts";
import { adjacentPairs, lastOf, type NonEmpty, nonEmpty, sum, zip } from "../../../calc/lists.ts";
import { bubble, dimensionChain, heightDimension, LINE_HEIGHT } from "../../../figures/drafting.ts";
import { FOOTER, isNumberedFromRight, plan } from "../../../figures/drawing.ts";
import { dimensionText } from "../../../figures/lengths.ts";
import { tag } from "../../../figures/marks.ts";
import { label, type Point, segment, SHEET_WIDTH } from "../../../figures/svg.ts";
import { figure, type Figure } from "../../../report/blocks.ts";
import { chunks } from "../../../report/flow.ts";
import { conditionText } from "../../../report/select.ts";
import { numbered } from "../numbers.ts";
import { type DrawnGirder, type Framing, legend, marked, numberingOf } from "./framing.ts";

export interface PlanOptions {
  /** The most that a plan may fill. */
  readonly width: number;
  readonly height: number;
  /** A girder's mark in the order of work. */
  markOf?(span: number, girder: number): string;
}

export const SPANS_PER_PLAN = 4;
/** The room for the girders' names on the left and the width on the right, and for the dimensions and the legend. */
const [LEFT, RIGHT, TOP, LEGEND] = [58, 76, 50, 44];

interface DrawnSpan {
  readonly number: number;
  readonly length: number;
  readonly girders: NonEmpty<DrawnGirder>;
}

function drawPlan(framing: Framing, spans: NonEmpty<DrawnSpan>, { width, height, markOf }: PlanOptions): Figure {
  const { display, condition } = framing;
  const [first] = spans;
  const supports = supportsOf(spans.map((span) => span.length));
  const spansWithEnds = zip(spans, adjacentPairs(supports));
  const [length, across, lean] = [sum(spans, (span) => span.length), lastOf(first.girders).y, Math.tan(framing.skew)];
  const spacing = across / (first.girders.length - 1);
  const margin = spacing / 2;
  const [run, breadth] = [length + Math.abs(lean) * (across + 2 * margin), across + 2 * margin];
  const k = Math.min((width - LEFT - RIGHT) / run, (height - TOP - LEGEND - FOOTER.plan) / breadth);
  const left = (width + LEFT - RIGHT - k * (length + lean * across)) / 2;
  const isFlipped = isNumberedFromRight(framing.orientation);
  const at = (station: number, y: number): Point => [
    left + k * (station + y * lean),
    TOP + k * ((isFlipped ? across - y : y) + margin),
  ];
  const [upper, lower] = isFlipped ? [across, 0] : [0, across];
  const topOf = (support: number): number => at(support, isFlipped ? across + margin : -margin)[0];
  const tops = supports.map(topOf);

  const members = spansWithEnds.flatMap(([{ girders }, [from, to]]) => {
    const strip = (y: number, wide: number): Point[] => [at(from, y), at(to, y), at(to, y + wide), at(from, y + wide)];
    return girders.flatMap(({ y, width: wide, mark, addition }) => [
      ...marked(strip(y - wide / 2, wide), mark),
      ...(addition ? marked(strip(addition.start, addition.width), addition.mark) : []),
    ]);
  });
  // Neighbors' marks are staggered, since the girders may be drawn close together.
  const marks = spansWithEnds.flatMap(([span, [from, to]]) =>
    span.girders.map(({ number, y }) => {
      const station = from + (to - from) * (0.3 + 0.2 * (number % 3));
      return tag(at(station, y), markOf?.(span.number, number) ?? "");
    }),
  );
  const every = Math.ceil(LINE_HEIGHT / (k * spacing));
  const names = first.girders
    .filter(({ number }) => (number - 1) % every === 0)
    .map(({ number, y }) =>
      label([at(0, y)[0] - 7 - 5 * Math.abs(lean), at(0, y)[1] + 3.5], `Girder ${number}`, "end"),
    );
  const lengthText = (span: DrawnSpan): string => dimensionText(span.length, display);
  const edge = Math.max(...[-margin, across + margin].map((y) => at(length, y)[0]));
  const drawn = spans.flatMap((span) => span.girders);
  const key = legend(framing, drawn, TOP + k * breadth + 10, width);

  const skew =
    framing.skew === 0 ? "" : `, skewed ${display.text({ value: Math.abs(framing.skew), measure: "angle" })}`;
  const numbers = spans.map((span) => span.number);
  const where = spans.length === framing.spans.length ? "" : ` of ${numbered("span", numbers)}`;
  const title = `Framing plan${where}${condition ? `, ${conditionText(condition)}` : ""}${skew}`;
  const description = `${title}: ${first.girders.length} girders over ${dimensionText(across, display)}, in spans of ${spans.map(lengthText).join(", ")}.`;
  return figure(
    `${title}. Spans are center to center of bearings`,
    plan({ width, height: key.bottom, description, scale: k, display }, numberingOf(framing), [
      ...members,
      ...supports.map((x) => segment(at(x, -margin), at(x, across + margin), "heavy")),
      ...marks,
      ...names,
      label([topOf(0) - 12, 13.5], "Support", "end", "faint"),
      ...tops.map((x, i) => bubble([x, 10], String(first.number + i))),
      ...dimensionChain(
        tops,
        34,
        TOP - 3,
        spans.map((span) => `Span ${span.number}, ${lengthText(span)}`),
      ),
      ...heightDimension(edge + 14, at(0, upper)[1], at(0, lower)[1], edge + 4, dimensionText(across, display)),
      ...key.parts,
    ]),
  );
}

export function framingPlans(framing: Framing, options: PlanOptions = { width: SHEET_WIDTH, height: 380 }): Figure[] {
  const spans = framing.spans.map((length, i) => ({ number: i + 1, length, girders: framing.girdersOf(i + 1) }));
  return chunks(spans, SPANS_PER_PLAN).map((some) => drawPlan(framing, nonEmpty(some), options));
}
