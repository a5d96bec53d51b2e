import type { Display } from "../../calc/display.ts";
import { greatestBy, groupBy } from "../../calc/lists.ts";
import { type Step, stepsTo } from "../../calc/term.ts";
import { capitalize, countOf } from "../../calc/words.ts";
import { historyChart } from "../../figures/history-charts.ts";
import { pairedBars } from "../../figures/paired-bars.ts";
import { type Block, type Figure, figure, heading, label, lines, text } from "../../report/blocks.ts";
import { vehicleFigures } from "../common/vehicles.ts";
import type { Comparison } from "./comparison.ts";
import type { Distribution } from "./distribution.ts";
import type { LoadTest } from "./model.ts";
import type { GaugeInput } from "./schema.ts";
import {
  deflectionTable,
  distributionTable,
  exclusionsTable,
  measureOf,
  placeText,
  ratioText,
  runsTable,
  strainTable,
} from "./tables.ts";

export interface Result {
  readonly test: LoadTest;
  readonly comparisons: readonly Comparison[];
  readonly distributions: readonly Distribution[];
}

/** As many as a chart can tell apart by their dashes. */
const RUNS_TO_A_CHART = 3;

export function historyFigures({ byGauge, input }: LoadTest, gauge: GaugeInput, display: Display): Figure[] {
  const runs = (byGauge.get(gauge) ?? []).flatMap((it, run) =>
    it?.history ? [{ name: `Run ${run + 1}`, ...it.history }] : [],
  );
  const charts = groupBy(runs, (it) => String(it.isTimed)).flatMap((alike) =>
    groupBy(alike, (it) => String(Math.floor(alike.indexOf(it) / RUNS_TO_A_CHART))),
  );
  return charts.map((series) => {
    const caption = `Load test “${input.id}”: history of gauge ${gauge.id}${series.length === 1 ? `, ${series[0].name.toLowerCase()}` : ""}`;
    const measure = measureOf(gauge);
    const along = { title: series[0].isTimed ? "Time (s)" : "Sample", size: 1 };
    return figure(caption, historyChart({ caption, title: capitalize(measure), measure, along, series }, display));
  });
}

export function strainFigures({ test, comparisons }: Result, display: Display): Figure[] {
  const strains = comparisons.filter((it) => !it.deflection);
  if (strains.length < 2) return [];
  const caption = `Load test “${test.input.id}”: the size of each strain, measured against predicted`;
  const pairs = strains.map(({ gauge, measured, prediction }) => {
    return { name: gauge.id, measured: Math.abs(measured.value), predicted: Math.abs(prediction.reading.value) };
  });
  return [figure(caption, pairedBars({ caption, title: "Strain", measure: "strain", pairs }, display))];
}

/** Of each quantity, the gauge that came nearest its prediction or its limit, or went furthest past it. */
function governing(comparisons: readonly Comparison[]): Comparison[] {
  const nearness = ({ deflection, ratio }: Comparison): number =>
    deflection ? deflection.amplified.value / deflection.limit.value : ratio;
  return groupBy(comparisons, (it) => it.gauge.measures).map((alike) => greatestBy(alike, nearness));
}

function findingsText(comparisons: readonly Comparison[]): string {
  const ratios = comparisons.map((it) => it.ratio);
  const span = [...new Set([Math.min(...ratios), Math.max(...ratios)].map(ratioText))].join(" to ");
  const checks = comparisons.flatMap((it) => it.deflection?.check ?? []);
  const verdict = checks.every((it) => it.passes) ? "every deflection is within" : "a deflection exceeds";
  const scaled = checks.length > 0 ? ` Scaled to Cooper E80, ${verdict} its limit.` : "";
  return `In all, ${countOf(ratios.length, "gauge")} read ${span} times the prediction.${scaled}`;
}

export function testBlocks(result: Result, display: Display): Block[] {
  const { test, comparisons, distributions } = result;
  const { input, vehicle, weights } = test;
  const seen = new Set<Step>();
  const worked = governing(comparisons).flatMap((it) => [
    label(`Gauge ${it.gauge.id}: ${it.station.member}, ${placeText(it, display)}`),
    ...it.prediction.evidence(),
    lines(stepsTo([it.prediction.reading, it.deflection?.check ?? it.measured], seen), display),
    ...historyFigures(test, it.gauge, display),
  ]);
  const source = input.records ? "The readings are time histories" : "The readings are peaks";
  return [
    text(
      `Vehicle: ${vehicle.name}. ${input.date ? `Date: ${input.date}. ` : ""}${source}` +
        `${weights.length > 1 ? `, from ${countOf(weights.length, "run")}` : ""}. No rating in this package depends on them.`,
    ),
    text(findingsText(comparisons)),
    ...vehicleFigures([vehicle], display),
    ...exclusionsTable(test),
    ...runsTable(test, display),
    heading("Measured against predicted"),
    ...strainTable(test, comparisons, display),
    ...strainFigures(result, display),
    ...deflectionTable(test, comparisons, display),
    ...distributionTable(test, distributions, display),
    heading("Full calculation for the highest gauge of each type"),
    ...worked,
  ];
}
