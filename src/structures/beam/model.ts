import type { Beam } from "../../analysis/beam.ts";
import type { InfluenceLine } from "../../analysis/influence-line.ts";
import { extremes } from "../../analysis/moving-load.ts";
import { livePeaks } from "../../analysis/span-peak.ts";
import type { Placement, UniformLoad } from "../../analysis/vehicle.ts";
import { itemAt, zip } from "../../calc/lists.ts";
import type { MeasureName } from "../../calc/measures.ts";
import type { NamedVehicle } from "../../provisions/vehicles/rolling-stock.ts";
import { isTruck, type Truck } from "../../provisions/vehicles/trucks.ts";
import { type EffectKind, loadingName, truckEffect, type TruckEffect, truckPeak } from "../highway/effects.ts";

/** An extreme effect, with its section and the train's position. */
export interface Peak {
  readonly value: number;
  readonly section: number;
  /** None where the value is zero. */
  readonly placement: Placement | undefined;
  /** For a truck: the part of its loading that governs, and any lane loads. */
  readonly loading?: string;
  readonly lanes?: readonly UniformLoad[];
  line(): InfluenceLine;
}

/** One effect's peak at each span or support. */
export interface PeakSeries {
  /** As the results name it. */
  readonly name: string;
  readonly title: string;
  readonly measure: MeasureName;
  readonly of: "span" | "support";
  readonly peaks: readonly Peak[];
  readonly worst: Peak;
}

/** Among equals the first is kept, whatever the roundoff. */
function worstOf(peaks: readonly Peak[]): Peak {
  return peaks.reduce((worst, peak) => (Math.abs(peak.value) > Math.abs(worst.value) * (1 + 1e-9) ? peak : worst));
}

/** How one vehicle's peaks are found. */
interface Search {
  onLine(line: InfluenceLine, section: number, kind: EffectKind): Record<"max" | "min", Peak>;
  inSpans(effect: "moment" | "deflection"): Peak[];
}

function trainSearch(beam: Beam, vehicle: NamedVehicle): Search {
  const found = beam.spans.map((_, span) => livePeaks(beam, span, vehicle));
  return {
    onLine: (line, section) => {
      const { max, min } = extremes(line, vehicle);
      return { max: { ...max, section, line: () => line }, min: { ...min, section, line: () => line } };
    },
    inSpans: (effect) =>
      zip(found, beam.supports).map(([{ [effect]: peak }, start], span) => ({
        ...peak,
        section: start + peak.at,
        line: () => beam[effect](span, peak.at),
      })),
  };
}

function truckSearch(beam: Beam, truck: Truck): Search {
  const located = (effect: TruckEffect, section: number): Peak => ({
    ...effect,
    section,
    loading: loadingName(truck, effect),
    line: () => effect.line,
  });
  return {
    onLine: (line, section, kind) => ({
      max: located(truckEffect(line, truck, kind), section),
      min: located(truckEffect(line, truck, kind, -1), section),
    }),
    inSpans: (effect) =>
      beam.supports.slice(0, -1).map((start, span) => {
        const peak = truckPeak(beam, span, truck, effect);
        return located(peak, start + peak.at);
      }),
  };
}

/** Every extreme of one vehicle on a beam. */
export function peaksOf(beam: Beam, vehicle: NamedVehicle, hasRigidity: boolean): PeakSeries[] {
  const { supports, spans } = beam;
  const { onLine, inSpans } = isTruck(vehicle) ? truckSearch(beam, vehicle) : trainSearch(beam, vehicle);

  // Under downward loads, shear and hogging are greatest at the ends of a span.
  const shears = zip(spans, supports).map(([L, start], span) => {
    const peak = worstOf([0, L].flatMap((at) => Object.values(onLine(beam.shear(span, at), start + at, "shear"))));
    return { ...peak, value: Math.abs(peak.value) };
  });
  const hogging = supports.map(
    (x, i) => onLine(i < spans.length ? beam.moment(i, 0) : beam.moment(i - 1, itemAt(spans, i - 1)), x, "moment").min,
  );
  const reactions = supports.map((x, i) =>
    onLine(beam.reaction(i), x, i > 0 && i < spans.length ? "pier" : "reaction"),
  );

  const series: Omit<PeakSeries, "worst">[] = [
    { name: "moment.max", title: "Sagging moment", measure: "moment", of: "span", peaks: inSpans("moment") },
    { name: "moment.min", title: "Hogging moment", measure: "moment", of: "support", peaks: hogging },
    { name: "shear.max", title: "Shear", measure: "force", of: "span", peaks: shears },
    { name: "reaction.max", title: "Reaction", measure: "force", of: "support", peaks: reactions.map((it) => it.max) },
    { name: "reaction.min", title: "Uplift", measure: "force", of: "support", peaks: reactions.map((it) => it.min) },
  ];
  if (hasRigidity)
    series.push({
      name: "deflection.max",
      title: "Deflection",
      measure: "deflection",
      of: "span",
      peaks: inSpans("deflection"),
    });
  return series.map((it) => ({ ...it, worst: worstOf(it.peaks) }));
}
