import type { Beam } from "../../analysis/beam.ts";
import type { Placement } from "../../analysis/vehicle.ts";
import type { Display } from "../../calc/display.ts";
import { itemAt } from "../../calc/lists.ts";
import { capitalize } from "../../calc/words.ts";
import type { NamedVehicle } from "../../provisions/vehicles/rolling-stock.ts";
import { type Block, heading, type Table, textColumn } from "../../report/blocks.ts";
import { describePlacement, loadPositionBlock } from "../common/load-position.ts";
import { stationsOf } from "./drawings.ts";
import type { PeakSeries } from "./model.ts";

/** The effects that occur at all: a simple span has no hogging. */
const occurring = (series: readonly PeakSeries[]): (PeakSeries & { placement: Placement })[] =>
  series.flatMap((it) => (it.worst.placement ? { ...it, placement: it.worst.placement } : []));

export function summaryTable(vehicle: NamedVehicle, series: readonly PeakSeries[], display: Display): Table {
  return {
    type: "table",
    caption: `Greatest effects of ${vehicle.name}, per track or lane, without impact`,
    columns: [
      textColumn("Effect"),
      { title: "Value" },
      { title: display.heading("Section", "distance") },
      textColumn("Position of the vehicle"),
    ],
    rows: occurring(series).map(({ title, measure, worst, placement }) => [
      title,
      { text: display.text({ value: worst.value, measure }), mark: "governs" },
      display.bare({ value: worst.section, measure: "distance" }),
      capitalize((worst.loading ? `${worst.loading}: ` : "") + describePlacement(placement, display)),
    ]),
  };
}

function peakTable(of: PeakSeries["of"], vehicle: NamedVehicle, all: readonly PeakSeries[], display: Display): Table {
  const series = occurring(all).filter((it) => it.of === of);
  return {
    type: "table",
    caption: `${vehicle.name}, by ${of}`,
    columns: [
      textColumn(capitalize(of)),
      ...series.map(({ title, measure }) => ({ title: display.heading(title, measure) })),
    ],
    rows: itemAt(series, 0).peaks.map((_, i) => [
      String(i + 1),
      ...series.map(({ peaks, measure, worst }) => {
        const peak = itemAt(peaks, i);
        const text = display.bare({ value: peak.value, measure });
        return peak === worst ? { text, mark: "governs" as const } : text;
      }),
    ]),
  };
}

/** Each peak, with the sum that proves it. */
export function peakBlocks(
  beam: Beam,
  vehicle: NamedVehicle,
  series: readonly PeakSeries[],
  display: Display,
): Block[] {
  const positions = occurring(series).map(({ title, measure, worst, placement }) => {
    const view = {
      line: worst.line(),
      placement,
      lanes: worst.lanes ?? [],
      section: worst.section,
      supports: stationsOf(beam),
    };
    const subject = worst.loading ? `${title}, ${worst.loading}` : title;
    return loadPositionBlock(subject, { value: worst.value, view: () => view }, measure, display);
  });
  return [
    peakTable("span", vehicle, series, display),
    peakTable("support", vehicle, series, display),
    heading(`Positions of ${vehicle.name}`),
    ...positions,
  ];
}
