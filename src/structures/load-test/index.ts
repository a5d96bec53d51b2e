import type { Display, Measured } from "../../calc/display.ts";
import { listOf } from "../../calc/words.ts";
import { COMPARISON, SCALING, SUPPLEMENT } from "../../provisions/dailey-branch/load-test.ts";
import type { Figure } from "../../report/blocks.ts";
import { type Assumption, type Chapter, under, type Warning } from "../../report/chapter.ts";
import { when } from "../../report/when.ts";
import { compare, type Comparison, runsOf } from "./comparison.ts";
import { distributionsOf } from "./distribution.ts";
import type { LoadTests } from "./model.ts";
import { historyFigures, type Result, strainFigures, testBlocks } from "./sheets.ts";
import { ratioText } from "./tables.ts";

/** A gauge that ends a run further from zero than this part of its peak has drifted, or its member has yielded. */
const DRIFT = 0.2;

function valuesOf({ test, comparisons, distributions }: Result): [string, Measured][] {
  const shares = distributions.flatMap((it) => it.shares);
  return comparisons.flatMap((it) => {
    const share = shares.find(({ gauges }) => gauges.includes(it));
    const values: Record<string, Measured | undefined> = {
      measured: it.measured,
      predicted: it.prediction.reading,
      ratio: { value: it.ratio, measure: "number" },
      scaled: { value: it.scaled, measure: it.measured.measure },
      limit: it.deflection?.limit,
      share: share && { value: share.measured, measure: "percent" },
    };
    return Object.entries(values).flatMap(([name, value]): [string, Measured][] =>
      value ? [[`test.${test.input.id}.${it.gauge.id}.${name}`, value]] : [],
    );
  });
}

function warningsOf({ test, comparisons }: Result): string[] {
  const about = (
    applies: (it: Comparison) => unknown,
    finding: string,
    detail?: (it: Comparison) => string,
  ): string[] => {
    const names = comparisons
      .filter(applies)
      .map((it) => `${it.gauge.id} (${it.station.member}${detail ? `, ${detail(it)}` : ""})`);
    return names.length > 0
      ? [`In load test “${test.input.id}”, ${names.length > 1 ? "gauges" : "gauge"} ${listOf(names)} ${finding}`]
      : [];
  };
  const exceeds = (it: Comparison): boolean => it.deflection?.check.passes === false;
  const hasDrifted = ({ gauge }: Comparison): boolean =>
    runsOf(test, gauge).some((it) => it?.history && Math.abs(it.history.residual) > DRIFT * Math.abs(it.peak));
  return [
    ...about(
      (it) => it.ratio > 1,
      "read more than predicted. The ratings are not lowered for this, and may be too high for those members.",
      (it) =>
        `${ratioText(it.ratio)} times the prediction${it.deflection && !it.gauge.supports ? ", including support movement" : ""}`,
    ),
    ...about((it) => exceeds(it) && it.gauge.supports, "would exceed the deflection limit under Cooper E80."),
    ...about(
      (it) => exceeds(it) && !it.gauge.supports,
      "would exceed the deflection limit under Cooper E80, with the movement of the supports included. Measure the movement of the supports to find the net deflection.",
    ),
    ...about(
      (it) => it.ratio <= 0,
      "read nothing, or the opposite of the predicted sign. Check which face the gauge is on and how it is wired, or exclude the gauge.",
    ),
    ...about(hasDrifted, "did not return to zero after a run. Look for drift, or for a permanent set."),
    ...test.warnings,
  ];
}

function assumptionsOf({ tests, predictor }: LoadTests): Assumption[] {
  const gauges = tests.flatMap((it) => [...it.stations.keys()]);
  const measured = new Set(gauges.map((it) => it.measures));
  return [
    {
      text: "Load tests are a check on the analysis, and a supplement to inspection. They never raise a rating.",
      clause: SUPPLEMENT,
    },
    {
      text:
        "A test's mean peak is compared with the greatest static effect of its vehicle, in either direction, on the bridge as built. " +
        "The vehicle is taken to crawl, with no impact. Forces from another program are not used in this comparison.",
      clause: COMPARISON,
    },
    ...tests.flatMap(({ input, vehicle }) =>
      when(vehicle.note !== undefined, {
        text: `${vehicle.name}, in load test “${input.id}”. ${vehicle.note}`,
        clause: vehicle.clause,
      }),
    ),
    ...when(
      tests.some((it) => it.input.records),
      { text: "Each record of a test starts with the bridge unloaded, and is zeroed on its first readings." },
    ),
    ...when(measured.has("deflection"), {
      text: "A measured deflection is scaled to Cooper E80 by the ratio of the moments, as in the report, or by that of the predicted deflections where it is greater.",
      clause: SCALING,
    }),
    ...when(
      gauges.some((it) => it.supports),
      {
        text:
          "A net deflection is the reading minus the mean movement of the two supports. In a time history, both are taken at the same instant. Otherwise the supports' " +
          "own peaks are subtracted, which can understate the net deflection.",
        clause: SCALING,
      },
    ),
    ...predictor.assumptions(measured),
  ];
}

/** What load tests add to a package. There are no ratings among it. The `speed` is the one that is rated, for impact. */
export function loadTestChapter(loaded: LoadTests, display: Display, speed?: number): Chapter {
  const results = loaded.tests.map((test): Result => {
    const comparisons = compare(test, display, speed);
    return { test, comparisons, distributions: distributionsOf(comparisons) };
  });
  const drawings = results.flatMap((result): [string, () => Figure[]][] => {
    const { test } = result;
    const recorded = test.input.records ? [...test.byGauge.keys()] : [];
    return [
      [`test ${test.input.id}`, () => strainFigures(result, display)],
      ...recorded.map((gauge): [string, () => Figure[]] => [
        `test ${test.input.id} ${gauge.id}`,
        () => historyFigures(test, gauge, display),
      ]),
    ];
  });
  return {
    values: Object.fromEntries(results.flatMap(valuesOf)),
    warnings: results.flatMap(warningsOf),
    assumptions: under("Load tests", assumptionsOf(loaded)),
    sections: results.map((result) => ({
      name: `test ${result.test.input.id}`,
      title: `Load test “${result.test.input.id}”`,
      blocks: () => testBlocks(result, display),
    })),
    drawings: new Map(drawings),
  };
}

export const loadTestWarnings = (loaded: LoadTests | undefined, display: Display, speed?: number): readonly Warning[] =>
  (loaded && loadTestChapter(loaded, display, speed).warnings) ?? [];
