import { type Display, unitText } from "../calc/display.ts";
import { lastOf, nonEmpty } from "../calc/lists.ts";
import type { Measure } from "../calc/measures.ts";
import { numberText, round } from "../calc/numbers.ts";
import { linearTicks } from "./axes.ts";
import { tagRow } from "./drafting.ts";
import {
  backedLabel,
  circle,
  label,
  labelWidth,
  line,
  type Point,
  polygon,
  scale,
  segment,
  SHEET_WIDTH,
  svg,
} from "./svg.ts";

/** One curve, or the band between two. Styles differ in their dashes, so that they can be told apart in gray. */
export interface Series {
  readonly name: string;
  readonly style: "solid" | "dashed" | "dotted";
  /** Each is a separate run of points, in base units. */
  readonly curves: readonly (readonly Point[])[];
  readonly isFilled?: boolean;
  /** Points to mark with their values. */
  readonly marks?: readonly Point[];
}

export interface Plot {
  readonly title: string;
  readonly measure: Measure;
  readonly series: readonly Series[];
  /** The marks along the bridge, such as its supports, and what they are called. */
  readonly stations: readonly { readonly x: number; readonly name: string }[];
  readonly stationTitle: string;
  /** Positive values are drawn downward, as deflections are. */
  readonly isInverted?: boolean;
  /** For screen readers, where the plot is not along the bridge. */
  readonly description?: string;
}

function legend(series: readonly Series[], right: number): string[] {
  let x = right;
  return series.toReversed().flatMap(({ name, style }) => {
    const start = x - labelWidth(name);
    x = start - 40;
    return [segment([start - 26, 8], [start - 4, 8], `curve ${style}-curve`), label([start, 11], name, "start")];
  });
}

/** Values along a bridge, such as an envelope. */
export function plot(view: Plot, display: Display): string {
  const { title, measure, series, stationTitle, isInverted, description } = view;
  const stations = nonEmpty(view.stations);
  const [left, right, top, bottom] = [48, SHEET_WIDTH - 14, 22, 182];
  const unit = display.unit(measure);
  let [least, most] = [0, 0];
  for (const [, value] of series.flatMap(({ curves }) => curves.flat())) {
    [least, most] = [Math.min(least, value / unit.size), Math.max(most, value / unit.size)];
  }
  // Room is left for the labels on the peaks.
  const room = 0.1 * (most - least);
  const ticks = linearTicks(least < 0 ? least - room : 0, most + room);
  const x = scale(stations[0].x, lastOf(stations).x, left, right);
  const y = scale(Math.min(...ticks), Math.max(...ticks), isInverted ? top : bottom, isInverted ? bottom : top);
  const place = ([at, value]: Point): Point => [x(at), y(value / unit.size)];

  const draw = ({ curves, style }: Series): string[] =>
    curves.map((curve) => line(curve.map(place), `curve ${style}-curve`));
  const fill = ({ curves, isFilled }: Series): string[] =>
    (isFilled ? curves.map(nonEmpty) : []).map((curve) =>
      polygon([place([curve[0][0], 0]), ...curve.map(place), place([lastOf(curve)[0], 0])], "band"),
    );
  const taken: Point[] = [];
  const mark = (point: Point): string[] => {
    const [px, py] = place(point);
    const text = display.bare({ value: point[1], measure });
    const half = labelWidth(text) / 2 + 3;
    const at: Point = [Math.min(Math.max(px, left + half), right - half), py <= y(0) ? py - 5 : py + 12];
    if (taken.some(([tx, ty]) => Math.abs(tx - at[0]) < 2 * half && Math.abs(ty - at[1]) < 11)) return [];
    taken.push(at);
    return [circle([px, py], 2, "solid"), backedLabel(at, text, "strong")];
  };

  return svg(SHEET_WIDTH, bottom + 19, description ?? `${title}, in ${unitText(unit)}, along the bridge`, [
    label([0, 11], display.heading(title, measure), "start", "strong"),
    ...(series.length > 1 ? legend(series, right) : []),
    ...series.flatMap(fill),
    ...ticks.flatMap((tick) => [
      segment([left, y(tick)], [right, y(tick)], tick === 0 ? "outline" : "grid"),
      label([left - 5, y(tick) + 3], numberText(round(tick)), "end"),
    ]),
    ...stations.map((station) => segment([x(station.x), top], [x(station.x), bottom + 4], "grid")),
    ...tagRow(
      stations.map((station) => ({ x: x(station.x), text: station.name })),
      bottom + 15,
      [0],
    ),
    label([0, bottom + 15], stationTitle, "start", "faint"),
    ...series.flatMap(draw),
    ...series.flatMap(({ marks = [] }) => marks.flatMap(mark)),
  ]);
}
