import type { Sample } from "../analysis/trace.ts";
import type { Display } from "../calc/display.ts";
import { greatestBy, leastBy, zip } from "../calc/lists.ts";
import type { Measure } from "../calc/measures.ts";
import { axes, AXIS_DEPTH, key, linearTicks, lineSample, logTicks } from "./axes.ts";
import { backedLabel, circle, labelWidth, line, type Point, rect, SHEET_WIDTH, svg } from "./svg.ts";

interface HistoryView {
  readonly caption: string;
  readonly title: string;
  readonly measure: Measure;
  /** The horizontal axis, and the size of its unit. */
  readonly along: { readonly title: string; readonly size: number };
  /** Three at most, so that their dashes tell them apart. */
  readonly series: readonly { readonly name: string; readonly samples: readonly Sample[] }[];
}

const STYLES = ["curve", "curve dashed-curve", "curve dotted-curve"];

/** Values against time or travel, with the highest and the lowest marked. */
export function historyChart({ caption, title, measure, along, series }: HistoryView, display: Display): string {
  const box = { left: 48, right: SHEET_WIDTH - 20, top: 22, bottom: 152 };
  const { size } = display.unit(measure);
  const all = series.flatMap((it) => it.samples);
  const high = greatestBy(all, ([, value]) => value);
  const low = leastBy(all, ([, value]) => value);
  const marked = [high, low].filter(([, value]) => Math.abs(value) > 0.02 * (high[1] - low[1]));
  // Room is left for the labels on the peaks.
  const room = (peak: Sample): number => (marked.includes(peak) ? 0.14 * (high[1] - low[1]) : 0);
  const nearZero = (value: number): number => (Math.abs(value) < 1e-6 * (high[1] - low[1]) ? 0 : value);
  const { place, parts } = axes(
    box,
    { title: along.title, ticks: linearTicks(0, Math.max(...all.map(([at]) => at)) / along.size, 10) },
    {
      title: display.heading(title, measure),
      ticks: linearTicks(nearZero(low[1] - room(low)) / size, nearZero(high[1] + room(high)) / size, 6),
    },
  );
  const point = ([at, value]: Sample): Point => place(at / along.size, value / size);
  const mark = (peak: Sample): string => {
    const [x, y] = point(peak);
    const text = display.bare({ value: peak[1], measure });
    const half = labelWidth(text) / 2 + 3;
    const within = Math.min(Math.max(x, box.left + half), box.right - half);
    return circle([x, y], 2, "solid") + backedLabel([within, y + (peak === high ? -5 : 12)], text, "strong");
  };
  const styled = zip(series, STYLES);
  const entries = styled.map(([{ name }, style]) => ({ name, sample: lineSample(style) }));
  return svg(SHEET_WIDTH, box.bottom + AXIS_DEPTH, caption, [
    ...parts,
    ...(series.length > 1 ? key(entries, [box.right, 11]) : []),
    ...styled.map(([{ samples }, style]) => line(samples.map(point), style)),
    ...marked.map(mark),
  ]);
}

/** Cycles of one stress range, or of a band of ranges. */
interface Bar {
  readonly from: number;
  readonly to: number;
  readonly count: number;
  /** Of all the damage. */
  readonly share: number;
}

/** Cycles of the same range are listed separately if their mean stresses differ. They make one bar. */
function merged(bars: readonly Bar[]): Bar[] {
  const byRange = new Map<string, Bar>();
  for (const bar of bars) {
    const { count = 0, share = 0 } = byRange.get(bar.to.toPrecision(6)) ?? {};
    byRange.set(bar.to.toPrecision(6), { ...bar, count: count + bar.count, share: share + bar.share });
  }
  return [...byRange.values()];
}

/** Counts and shares of damage by stress range, side by side. */
export function histogram(listed: readonly Bar[], caption: string, display: Display): string {
  const bars = merged(listed);
  const { size } = display.unit("steelStress");
  const across = {
    title: display.heading("Stress range", "steelStress"),
    ticks: linearTicks(0, (1.03 * Math.max(...bars.map((it) => it.to))) / size, 6),
  };
  const counts = bars.map((it) => it.count);
  const [fewest, most] = [Math.min(...counts), Math.max(...counts)];
  const isLog = most / fewest > 100;
  const panels = [
    {
      left: 48,
      up: { title: "Cycles", isLog, ticks: isLog ? logTicks(fewest / 1.5, most) : linearTicks(0, most * 1.05, 4) },
      height: (bar: Bar) => bar.count,
    },
    {
      left: SHEET_WIDTH / 2 + 48,
      up: { title: "Share of the damage (%)", ticks: linearTicks(0, 100 * Math.max(...bars.map((it) => it.share)), 4) },
      height: (bar: Bar) => 100 * bar.share,
    },
  ];
  const [top, bottom] = [22, 122];
  const drawn = panels.flatMap(({ left, up, height }) => {
    const { place, parts } = axes({ left, right: left + SHEET_WIDTH / 2 - 68, top, bottom }, across, up);
    const columns = bars.map((bar) => {
      const [[start, y], [end]] = [place(bar.from / size, height(bar)), place(bar.to / size, height(bar))];
      const width = Math.max(end - start, 5);
      return rect((start + end - width) / 2, y, width, bottom - y, "area");
    });
    return [...parts, ...columns];
  });
  return svg(SHEET_WIDTH, bottom + AXIS_DEPTH, caption, drawn);
}
