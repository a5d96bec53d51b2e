import type { Display } from "../calc/display.ts";
import type { Measure } from "../calc/measures.ts";
import { numberText, round } from "../calc/numbers.ts";
import { key, linearTicks } from "./axes.ts";
import { label, labelWidth, type Point, rect, scale, segment, SHEET_WIDTH, svg } from "./svg.ts";

interface PairsView {
  readonly caption: string;
  readonly title: string;
  readonly measure: Measure;
  readonly pairs: readonly { readonly name: string; readonly measured: number; readonly predicted: number }[];
}

const ROW = 14;
/** More would not fit on a sheet. The gauges with the highest ratio of measured to predicted are kept. */
const MOST_ROWS = 48;
const LONGEST_NAME = 30;

const wide = (x: number, y: number, width: number): string => rect(x, y - 5, width, 10, "area");
const narrow = (x: number, y: number, width: number): string => rect(x, y - 2, width, 4, "solid");

/** A row for each gauge: a pale bar for what was predicted, and a dark one within it for what was measured. */
export function pairedBars({ caption, title, measure, pairs }: PairsView, display: Display): string {
  const highest = pairs.toSorted((a, b) => b.measured / b.predicted - a.measured / a.predicted).slice(0, MOST_ROWS);
  const rows = pairs
    .filter((it) => highest.includes(it))
    .map((it) => ({ ...it, name: it.name.length > LONGEST_NAME ? `${it.name.slice(0, LONGEST_NAME)}…` : it.name }));
  const { size } = display.unit(measure);
  const left = 10 + Math.max(...rows.map((it) => 1.1 * labelWidth(it.name)));
  const [right, top, bottom] = [SHEET_WIDTH - 20, 20, 24 + ROW * rows.length];
  const ticks = linearTicks(0, Math.max(...rows.flatMap((it) => [it.measured, it.predicted])) / size, 8);
  const x = scale(0, Math.max(...ticks), left, right);
  const entries = [
    { name: "Predicted", sample: ([at, y]: Point) => wide(at - 10, y, 20) },
    { name: "Measured", sample: ([at, y]: Point) => narrow(at - 10, y, 20) },
  ];
  const note = rows.length < pairs.length ? `: the ${rows.length} highest ratios` : "";
  return svg(SHEET_WIDTH, bottom + 16, caption, [
    label([0, 11], display.heading(title, measure) + note, "start", "strong"),
    ...key(entries, [right, 11]),
    ...ticks.flatMap((tick) => [
      segment([x(tick), top], [x(tick), bottom], "grid"),
      label([x(tick), bottom + 12], numberText(round(tick))),
    ]),
    ...rows.flatMap(({ name, measured, predicted }, row) => {
      const y = top + 2 + ROW * (row + 0.5);
      return [
        label([left - 6, y + 3.5], name, "end"),
        wide(left, y, x(predicted / size) - left),
        narrow(left, y, x(measured / size) - left),
      ];
    }),
  ]);
}
