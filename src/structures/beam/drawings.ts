import type { Beam } from "../../analysis/beam.ts";
import type { Display } from "../../calc/display.ts";
import { sum } from "../../calc/lists.ts";
import { dimensionChain, support, tagRow } from "../../figures/drafting.ts";
import { drawing } from "../../figures/drawing.ts";
import { dimensionText } from "../../figures/lengths.ts";
import { circle, line, scale, SHEET_WIDTH } from "../../figures/svg.ts";
import { type Figure, figure } from "../../report/blocks.ts";

export function stationsOf(beam: Beam): { x: number; name: string }[] {
  return beam.supports.map((x, i) => ({ x, name: String(i + 1) }));
}

export function beamElevation(beam: Beam, display: Display): Figure {
  const length = sum(beam.spans);
  const x = scale(0, length, 30, SHEET_WIDTH - 30);
  const xs = beam.supports.map(x);
  const level = 46;
  const hinges = beam.isContinuous ? [] : xs.slice(1, -1);
  const caption = beam.isContinuous
    ? "The beam, continuous over its supports"
    : "The beam, simply supported in each span";
  const spans = beam.spans.map((span) => dimensionText(span, display));
  const description = `${caption}, with spans of ${spans.join(", ")}.`;
  return figure(
    caption,
    drawing({ width: SHEET_WIDTH, height: level + 26, description, scale: x(1) - x(0), display }, [
      ...dimensionChain(xs, 16, level - 6, spans),
      line(
        [
          [x(0), level],
          [x(length), level],
        ],
        "heavy",
      ),
      ...xs.map((at) => support([at, level + 1])),
      ...hinges.map((at) => circle([at, level], 2.5, "bubble")),
      ...tagRow(
        stationsOf(beam).map((station) => ({ x: x(station.x), text: station.name })),
        level + 22,
        [0],
      ),
    ]),
  );
}
