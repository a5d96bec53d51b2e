import type { Display } from "../calc/display.ts";
import { AXIS_DEPTH, axes, key, linearTicks, lineSample, logTicks } from "./axes.ts";
import { LINE_HEIGHT } from "./drafting.ts";
import { backedLabel, circle, label, labelWidth, line, type Point, polygon, SHEET_WIDTH, svg } from "./svg.ts";

interface SnCurve {
  readonly constant: number;
  readonly threshold: number | undefined;
}

interface SnView extends SnCurve {
  readonly name: string;
  /** The other categories, drawn faintly. */
  readonly others: readonly SnCurve[];
  readonly largest: number;
  /** The effective range, and the cycles of it in the design life, if they are known. */
  readonly range: number;
  readonly demand: number | undefined;
}

const filled = (at: Point): string => circle(at, 3.2, "solid");
const hollow = (at: Point): string => circle(at, 3.2, "bubble");

/** A detail on its category's S-N curve. */
export function snDiagram(view: SnView, caption: string, display: Display): string {
  const { constant, threshold, range, demand, largest } = view;
  const box = { left: 48, right: SHEET_WIDTH - 112, top: 22, bottom: 212 };
  const { size } = display.unit("steelStress");
  const toFailure = constant / range ** 3;
  const shown = [toFailure, demand ?? toFailure];
  const cycles = logTicks(Math.min(1e5, ...shown), Math.max(1e9, Math.min(1e13, 1.5 * Math.max(...shown))));
  const stresses = logTicks((0.8 * Math.min(2000, range)) / size, (1.15 * Math.max(40_000, largest)) / size, [1, 2, 5]);
  const { place, parts } = axes(
    box,
    { title: "Cycles", ticks: cycles, isLog: true },
    { title: display.heading("Stress range", "steelStress"), ticks: stresses, isLog: true },
  );
  const [fewest, most] = [Math.min(...cycles), Math.max(...cycles)];
  const at = (count: number, stress: number): Point => place(count, stress / size);
  /** The sloping line, from the top of the chart down to a stress, or as far as the chart goes. */
  const slope = (A: number, downTo = 0): Point[] =>
    [
      Math.min(Math.cbrt(A / fewest), Math.max(...stresses) * size),
      Math.max(Math.cbrt(A / most), Math.min(...stresses) * size, downTo),
    ].map((stress) => at(A / stress ** 3, stress));
  const curve = (it: SnCurve): Point[] => [
    ...slope(it.constant, it.threshold),
    ...(it.threshold ? [at(most, it.threshold)] : []),
  ];

  const levels = [
    { name: "Largest", value: largest, style: "curve dashed-curve" },
    { name: "Effective", value: range, style: "curve dotted-curve" },
    ...(threshold ? [{ name: "Threshold", value: threshold, style: "" }] : []),
  ].sort((a, b) => b.value - a.value);
  let filledTo = -Infinity;
  const levelParts = levels.flatMap(({ name, value, style }) => {
    const [, y] = at(most, value);
    filledTo = Math.max(y, filledTo + LINE_HEIGHT);
    return [
      ...(style ? [line([at(fewest, value), at(most, value)], style)] : []),
      line([at(most, value), [box.right + 8, filledTo]], "thin"),
      label([box.right + 10, filledTo + 3.5], `${name} ${display.text({ value, measure: "steelStress" })}`, "start"),
    ];
  });
  const marks = [
    { name: "Cycles to failure", sample: hollow, count: toFailure },
    { name: "Cycles in the design life", sample: filled, count: demand ?? Infinity },
  ].filter((it) => it.count <= most);
  const entries = [
    { name: `Category ${view.name}`, sample: lineSample("heavy") },
    { name: "Others", sample: lineSample("thin") },
    ...marks,
  ];
  return svg(SHEET_WIDTH, box.bottom + AXIS_DEPTH, caption, [
    ...parts,
    ...key(entries, [SHEET_WIDTH - 14, 11]),
    ...view.others.map((it) => line(threshold ? curve(it) : slope(it.constant), "thin")),
    line(slope(constant), "outline"),
    line(curve(view), "heavy"),
    ...levelParts,
    ...marks.map(({ sample, count }) => sample(at(count, range))),
  ]);
}

interface GoodmanView {
  readonly yield: number;
  readonly tensile: number;
  readonly endurance: number;
  readonly safety: number;
  readonly points: readonly {
    readonly name: string;
    readonly mean: number;
    readonly amplitude: number;
    /** The mean stress once it is prestressed. */
    readonly after: number | undefined;
    readonly isDesign: boolean;
  }[];
}

/** The safe region between the Goodman line and the yield lines, with a detail's cycles on it. */
export function goodmanDiagram(view: GoodmanView, caption: string, display: Display): string {
  const { points, safety } = view;
  const box = { left: 48, right: SHEET_WIDTH - 20, top: 22, bottom: 252 };
  const { size } = display.unit("steelStress");
  const [Sy, Sut, Se] = [view.yield / safety, view.tensile / safety, view.endurance / safety];
  const goodman = (mean: number): number => Se * (1 - mean / Sut);
  const allowed = (mean: number): number => Math.min(goodman(mean), Sy - Math.abs(mean));
  const corners = [-Sy, (Se - Sy) / (1 + Se / Sut), 0, (Sy - Se) / (1 - Se / Sut), Sy]
    .filter((mean) => Math.abs(mean) <= Sy)
    .sort((a, b) => a - b);

  const means = points.map((it) => it.mean);
  const tallest = 1.15 * Math.max(goodman(-Sy), ...points.map((it) => it.amplitude));
  const up = linearTicks(0, tallest / size, 6);
  const { place, parts } = axes(
    box,
    {
      title: `${display.heading("Mean stress", "steelStress")}, positive in tension`,
      ticks: linearTicks(Math.min(-Sy, ...means) / size, Math.max(Sut, ...means.map((it) => 1.15 * it)) / size, 14),
    },
    { title: display.heading("Stress amplitude", "steelStress"), ticks: up },
  );
  const at = (mean: number, amplitude: number): Point => place(mean / size, amplitude / size);
  const top = Math.min(Sy, Math.max(...up) * size);
  const region = corners.map((mean) => at(mean, allowed(mean)));

  // The design case is named first, and then any other whose name has room.
  const taken: number[] = [];
  const names = points
    .toSorted((a, b) => Number(b.isDesign) - Number(a.isDesign))
    .flatMap(({ name, mean, amplitude, isDesign }) => {
      const [x, y] = at(mean, amplitude);
      if (taken.some((other) => Math.abs(other - y) < 9)) return [];
      taken.push(y);
      return label([x + 9, y + 5], name, "start", isDesign ? "strong" : "");
    });
  const shifts = points.flatMap(({ mean, amplitude, after, isDesign }) => {
    if (after === undefined) return [];
    const [[x, y], from] = [at(after, amplitude), at(mean, amplitude)];
    const head: Point[] = [
      [x + 4, y],
      [x + 11, y - 2.8],
      [x + 11, y + 2.8],
    ];
    const arrowhead = isDesign && from[0] - x > 15 ? polygon(head, "arrowhead") : "";
    return [line([from, [x, y]], isDesign ? "load" : "thin") + arrowhead + hollow([x, y])];
  });
  const entries = [
    { name: "Goodman line", sample: lineSample("curve dotted-curve") },
    { name: "Yield lines", sample: lineSample("curve dashed-curve") },
    { name: "As it is", sample: filled },
    ...(shifts.length > 0 ? [{ name: "Prestressed", sample: hollow }] : []),
  ];
  const safe = safety === 1 ? "Safe region" : `Safe region, with a factor of ${safety}`;
  const [safeX, safeY] = at(-0.4 * Sy, 0.2 * Se);
  const isClear = points.every((it) => {
    const [x, y] = at(it.mean, it.amplitude);
    return Math.abs(y - safeY) > 14 || Math.abs(x - safeX) > labelWidth(safe) / 2 + 30;
  });
  return svg(SHEET_WIDTH, box.bottom + AXIS_DEPTH, caption, [
    polygon(region, "band"),
    ...parts,
    ...key(entries, [box.right, 11]),
    line([at(-Sy, goodman(-Sy)), at(Sut, 0)], "curve dotted-curve"),
    ...[-1, 1].map((side) => line([at(side * Sy, 0), at(side * (Sy - top), top)], "curve dashed-curve")),
    line(region, "heavy"),
    ...(isClear ? [backedLabel([safeX, safeY], safe)] : []),
    ...shifts,
    ...points.map((it) => filled(at(it.mean, it.amplitude))),
    ...names,
  ]);
}
