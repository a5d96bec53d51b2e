import type { Display } from "../../calc/display.ts";
import { numberText, round } from "../../calc/numbers.ts";
import { capitalize, listOf } from "../../calc/words.ts";
import { type Cell, type Table, textColumn } from "../../report/blocks.ts";
import { type Comparison, meanOf, peakOf } from "./comparison.ts";
import type { Distribution } from "./distribution.ts";
import type { LoadTest } from "./model.ts";
import { type GaugeInput, isStrain } from "./schema.ts";

export const measureOf = ({ measures }: GaugeInput): "strain" | "deflection" =>
  isStrain(measures) ? "strain" : "deflection";

const fixed = (value: number, decimals: number, direction: "nearest" | "up" = "nearest"): string =>
  numberText(round(value, { direction, decimals }));

/** Rounded up, so that a reading above its prediction never shows as 1.00. */
export const ratioText = (ratio: number): string => fixed(ratio, 2, "up");

function ratioCell(ratio: number): Cell {
  if (ratio > 1) return { text: `${ratioText(ratio)}, over`, mark: "fails" };
  return ratio > 0 ? ratioText(ratio) : { text: ratio < 0 ? "Reversed" : "None", mark: "fails" };
}

/** "bending, bottom, at 8.938 ft" */
export function placeText({ gauge, station }: Comparison, display: Display, withFace = true): string {
  const at = station.at === undefined ? "" : ` at ${display.text({ value: station.at, measure: "distance" })}`;
  return `${gauge.measures}${withFace && gauge.measures === "bending" ? `, ${gauge.face},` : ""}${at}`;
}

/** Each gauge's peak in each run. None if there was one run and no support gauge, since the comparison then has it all. */
export function runsTable(test: LoadTest, display: Display): Table[] {
  const { weights, byGauge, input } = test;
  if (weights.length === 1 && input.gauges.every((it) => it.measures !== "support")) return [];
  const isWeighted = new Set(weights).size > 1;
  const rows = input.gauges.flatMap((gauge) => {
    const measure = measureOf(gauge);
    const peaks = byGauge
      .get(gauge)
      ?.map((it) => (it ? display.bare({ value: peakOf(gauge, it), measure }) : "Excluded"));
    if (!peaks) return [];
    return [
      [
        gauge.id,
        display.heading(capitalize(gauge.measures), measure),
        ...peaks,
        display.bare({ value: meanOf(test, gauge), measure }),
      ],
    ];
  });
  return [
    {
      type: "table",
      caption: `Load test “${input.id}”: the peak of each run`,
      columns: [
        textColumn("Gauge"),
        textColumn("Measures"),
        ...weights.map((weight, run) => ({ title: `Run ${run + 1}${isWeighted ? ` (× ${weight})` : ""}` })),
        { title: isWeighted ? "Weighted mean" : "Mean" },
      ],
      rows,
    },
  ];
}

export function strainTable({ input }: LoadTest, comparisons: readonly Comparison[], display: Display): Table[] {
  const strain = (value: number): string => fixed(display.convert({ value, measure: "strain" }), 0);
  const rows = comparisons
    .filter((it) => !it.deflection)
    .map((it): Cell[] => [
      it.gauge.id,
      capitalize(it.station.member),
      capitalize(placeText(it, display)),
      it.prediction.effect ? display.text(it.prediction.effect) : "",
      ...[it.prediction.reading.value, it.measured.value].map(strain),
      ratioCell(it.ratio),
      strain(it.scaled),
    ]);
  if (rows.length === 0) return [];
  const group = display.heading("Strain", "strain");
  return [
    {
      type: "table",
      caption: `Load test “${input.id}”: strains, measured against predicted`,
      columns: [
        textColumn("Gauge"),
        textColumn("Member"),
        textColumn("Measures"),
        { title: "Effect" },
        { title: "Predicted", group },
        { title: "Measured", group },
        { title: "Ratio" },
        { title: display.heading("At E80", "strain") },
      ],
      rows,
      note: "The ratio is measured over predicted. The strain at E80 is that ratio times the strain predicted under Cooper E80, without impact.",
    },
  ];
}

export function deflectionTable({ input }: LoadTest, comparisons: readonly Comparison[], display: Display): Table[] {
  const deflections = comparisons.flatMap(({ deflection, ...rest }) => (deflection ? { ...rest, deflection } : []));
  if (deflections.length === 0) return [];
  const hasImpact = deflections.some(({ deflection }) => deflection.amplified !== deflection.scaled);
  const rows = deflections.map(({ gauge, station, prediction, measured, ratio, deflection }): Cell[] => {
    const { scale, scaled, amplified, limit, check } = deflection;
    return [
      gauge.id,
      `${capitalize(station.member)}, ${gauge.supports ? "net" : "gross"}`,
      display.bare(prediction.reading),
      display.bare(measured),
      ratioCell(ratio),
      ...[scale, scaled, ...(hasImpact ? [amplified] : []), limit].map((it) => display.bare(it)),
      check.passes ? { text: "Within", mark: "passes" } : { text: "Exceeds", mark: "fails" },
    ];
  });
  const [tested, cooper] = [display.heading("Test vehicle", "deflection"), display.heading("Cooper E80", "deflection")];
  return [
    {
      type: "table",
      caption: `Load test “${input.id}”: deflections, and their scaling to Cooper E80`,
      columns: [
        textColumn("Gauge"),
        textColumn("Member"),
        { title: "Predicted", group: tested },
        { title: "Measured", group: tested },
        { title: "Ratio" },
        { title: "Scale" },
        { title: "Scaled", group: cooper },
        ...(hasImpact ? [{ title: "With impact", group: cooper }] : []),
        { title: "Limit", group: cooper },
        textColumn("Result"),
      ],
      rows,
      ...(deflections.some((it) => !it.gauge.supports) && {
        note: "A gross deflection includes the movement of the supports, which the prediction and the limit leave out.",
      }),
    },
  ];
}

export function distributionTable(
  { input }: LoadTest,
  distributions: readonly Distribution[],
  display: Display,
): Table[] {
  if (distributions.length === 0) return [];
  const percent = (share: number): string => `${fixed(100 * share, 1)}%`;
  const rows = distributions.flatMap(({ first, members, shares }) =>
    shares.map(({ member, ratio, assumed, measured }, index): Cell[] => [
      index === 0 ? capitalize(placeText(first, display, false)) : "",
      index === 0 ? `${shares.length} of ${members}` : "",
      capitalize(member),
      fixed(ratio, 3),
      percent(assumed),
      shares.every((it) => it.measured / it.assumed <= measured / assumed)
        ? { text: percent(measured), mark: "governs" }
        : percent(measured),
    ]),
  );
  const isPartial = distributions.some((it) => it.shares.length < it.members);
  return [
    {
      type: "table",
      caption: `Load test “${input.id}”: measured distribution factors`,
      columns: [
        textColumn("From"),
        textColumn("Members gauged"),
        textColumn("Member"),
        { title: "Ratio" },
        { title: "Assumed share" },
        { title: "Measured share" },
      ],
      rows,
      note:
        "A measured share is the assumed share times the member's ratio, scaled so that the gauged members' total is unchanged." +
        (isPartial
          ? " Members without a gauge are taken to carry their assumed shares, so those sets are only an indication."
          : ""),
    },
  ];
}

export function exclusionsTable({ input }: LoadTest): Table[] {
  const rows = input.gauges.flatMap(({ id, member = "", excluded }) =>
    excluded
      ? [[id, capitalize(member), excluded.runs ? listOf(excluded.runs.map(String)) : "All", excluded.reason]]
      : [],
  );
  if (rows.length === 0) return [];
  const columns = ["Gauge", "Member", "Runs", "Reason"].map(textColumn);
  return [{ type: "table", caption: `Load test “${input.id}”: gauges that are excluded`, columns, rows }];
}
