import { supportsOf } from "../../analysis/beam.ts";
import { groupBy, itemAt, lastOf, type NonEmpty, nonEmpty, sum } from "../../calc/lists.ts";
import { listOf } from "../../calc/words.ts";
import { dimensionChain, LINE_HEIGHT, support, tagRow } from "../../figures/drafting.ts";
import { drawing } from "../../figures/drawing.ts";
import { line, rect, SHEET_WIDTH } from "../../figures/svg.ts";
import { type Figure, figure } from "../../report/blocks.ts";
import { chunks } from "../../report/flow.ts";
import type { BentProfile, SpanProfile } from "../common/profile.ts";
import { unratedSupports } from "./layout.ts";
import type { RatedParts } from "./rated.ts";

/** More spans than this would crowd the dimensions, so a longer bridge continues in further figures. */
const SPANS_TO_A_FIGURE = 12;
const [LARGEST_SCALE, TALLEST, MARGIN] = [1.2, 380, 34];
const [DIMENSIONS, NAMES] = [44, 24];

interface DrawnSpan extends SpanProfile {
  /** The name of its part. */
  readonly name: string;
  readonly index: number;
}

interface DrawnBent {
  readonly support: number;
  readonly name: string | undefined;
  readonly timbers: BentProfile;
}

const underside = (span: SpanProfile | undefined): number => (span ? span.deckDepth + span.depth : 0);
const heightOf = (timbers: BentProfile): number => sum(timbers, ({ height }) => height);
const endSupports = (spans: NonEmpty<DrawnSpan>): [number, number] => [spans[0].index, lastOf(spans).index + 1];

function bentsOf({ parts, layout }: RatedParts): DrawnBent[] {
  return parts.flatMap(({ index, name, profile }) => {
    const own = layout.bents.find(({ part }) => part.index === index);
    const first = own?.support ?? layout.spans.findIndex(({ part }) => part.index === index);
    return profile.bents.map((timbers, i) => ({ support: first + i, name: own && name, timbers }));
  });
}

/** The whole bridge from the side, to scale, with its parts named. */
export function elevations(rated: RatedParts): Figure[] {
  const { parts, layout } = rated;
  const { display } = rated.decided;
  const spans = parts
    .flatMap(({ name, profile }) => profile.spans.map((span) => ({ ...span, name })))
    .map((span, index): DrawnSpan => ({ ...span, index }));
  const [stations, bents, unrated] = [
    supportsOf(spans.map((it) => it.length)),
    bentsOf(rated),
    unratedSupports(layout),
  ];
  const seatOf = (at: number): number => Math.max(underside(spans[at - 1]), underside(spans[at]));
  const deepest = Math.max(...spans.map(underside), ...bents.map((it) => seatOf(it.support) + heightOf(it.timbers)));
  const station = (at: number): number => itemAt(stations, at);
  const runs = chunks(spans, Math.ceil(spans.length / Math.ceil(spans.length / SPANS_TO_A_FIGURE))).map(nonEmpty);
  const longest = Math.max(...runs.map(endSupports).map(([first, last]) => station(last) - station(first)));
  const size = Math.min(LARGEST_SCALE, (SHEET_WIDTH - 2 * MARGIN) / longest, TALLEST / deepest);
  const road = DIMENSIONS + 18 + Math.max(0, ...spans.map(({ deckDepth }) => -deckDepth)) * size;
  const bottom = road + deepest * size + 8;

  return runs.map((run) => {
    const [first, last] = endSupports(run);
    const x = (at: number): number => SHEET_WIDTH / 2 + (station(at) - (station(first) + station(last)) / 2) * size;
    const isShown = (at: number): boolean => at >= first && at <= last;
    const shown = bents.filter((it) => isShown(it.support));
    const drawnSpan = ({ index: i, material, depth, deckDepth }: DrawnSpan): string[] => {
      const box = (top: number, height: number, style: string): string =>
        rect(x(i), road + top * size, x(i + 1) - x(i), height * size, style);
      const level = line(
        [
          [x(i), road],
          [x(i + 1), road],
        ],
        "thin",
      );
      return [box(deckDepth, depth, material), deckDepth > 0 ? box(0, deckDepth, "cut fine") : level];
    };
    const drawnBent = ({ support: at, timbers }: DrawnBent): string[] =>
      timbers.map(({ width, height, style }, i) => {
        const top = road + (seatOf(at) + heightOf(timbers.slice(0, i))) * size;
        return rect(x(at) - (width * size) / 2, top, width * size, height * size, style);
      });
    const partNames = groupBy(run, ({ name }) => name).map((own) => {
      return { text: own[0].name, x: sum(endSupports(own), x) / 2 };
    });
    const bentNames = [
      ...shown.flatMap(({ name, support: at }) => (name ? { text: name, x: x(at) } : [])),
      ...unrated.filter(isShown).map((at) => ({ text: "Not rated", x: x(at) })),
    ].sort((a, b) => a.x - b.x);
    const range = runs.length > 1 ? `, spans ${first + 1} to ${last}` : "";
    const description = `Elevation of the whole bridge${range}: ${listOf([...partNames, ...shown.flatMap(({ name }) => (name ? { text: name } : []))].map((it) => it.text))}.`;
    const view = { width: SHEET_WIDTH, height: bottom + 3 * LINE_HEIGHT, description, scale: size, display };
    const drawn = drawing(view, [
      ...run.flatMap(drawnSpan),
      ...shown.flatMap(drawnBent),
      ...unrated.filter(isShown).map((at) => support([x(at), road + seatOf(at) * size])),
      ...tagRow(partNames, NAMES),
      ...tagRow(bentNames, bottom + LINE_HEIGHT, [0, LINE_HEIGHT]),
      ...dimensionChain(
        [first, ...run.map(({ index }) => index + 1)].map(x),
        DIMENSIONS,
        DIMENSIONS + 14,
        run.map(({ length }) => display.text({ value: length, measure: "length" })),
      ),
    ]);
    return figure(`Elevation of the whole bridge${range}, with the span of each part as it is rated`, drawn);
  });
}
