import type { Beam } from "../../analysis/beam.ts";
import { envelope, type EnvelopePoint, type SectionEffect } from "../../analysis/envelope.ts";
import { livePeak } from "../../analysis/span-peak.ts";
import type { Display } from "../../calc/display.ts";
import { greatestBy, leastBy } from "../../calc/lists.ts";
import { capitalize } from "../../calc/words.ts";
import { plot, type Plot, type Series } from "../../figures/plot.ts";
import type { Point } from "../../figures/svg.ts";
import type { NamedVehicle } from "../../provisions/vehicles/rolling-stock.ts";
import { EFFECT_MEASURES } from "../../rating/given-forces.ts";
import { type Figure, figure } from "../../report/blocks.ts";

/** One way of modeling the bridge: a beam, or a row of separate ones. */
interface BeamModel {
  readonly name: string;
  readonly beams: readonly Beam[];
}

export interface EnvelopeSubject extends Pick<Plot, "stations" | "stationTitle"> {
  readonly models: readonly BeamModel[];
  readonly effects: readonly SectionEffect[];
  /** "per track, without impact" */
  readonly basis: string;
}

/** Enough sections for smooth curves at the size of a sheet. */
const SECTIONS = 360;

/** How a vehicle's envelopes and their peaks are found. */
interface EnvelopeAnalysis {
  points(beam: Beam, effect: SectionEffect, divisions: number): EnvelopePoint[];
  peak(beam: Beam, span: number, effect: "moment" | "deflection"): { at: number; value: number };
}

function seriesOf(model: BeamModel, index: number, analysis: EnvelopeAnalysis, effect: SectionEffect): Series {
  const spans = model.beams.flatMap((beam) => beam.supports.slice(0, -1).map((start, span) => ({ beam, span, start })));
  const divisions = 2 * Math.min(40, Math.max(4, Math.round(SECTIONS / spans.length / 2)));
  const curves = model.beams.flatMap((beam) => {
    const points = analysis.points(beam, effect, divisions);
    return (["max", "min"] as const).map((side) => points.map((point): Point => [point.x, point[side].value]));
  });

  // Shear and hogging peak at the supports, which are among the sections. The other peaks lie between sections.
  const peaks =
    effect === "shear"
      ? []
      : spans.map(({ beam, span, start }): Point => {
          const { at, value } = analysis.peak(beam, span, effect);
          return [start + at, value];
        });
  const points = [...peaks, ...curves.flat()];
  const highest = greatestBy(points, ([, value]) => value);
  const lowest = leastBy(points, ([, value]) => value);
  const marks = effect !== "deflection" && lowest[1] < 0 ? [highest, lowest] : [highest];
  return { name: model.name, style: index === 0 ? "solid" : "dashed", curves, marks, isFilled: index === 0 };
}

/** A vehicle's envelopes, each drawn only when it is asked for. */
export function envelopeFigures(
  subject: EnvelopeSubject,
  vehicle: NamedVehicle,
  display: Display,
  analysis: EnvelopeAnalysis = {
    points: (beam, effect, divisions) => envelope(beam, vehicle, effect, divisions),
    peak: (beam, span, effect) => livePeak(beam, span, vehicle, effect),
  },
): Map<string, () => Figure[]> {
  const draw = (effect: SectionEffect): Figure[] => {
    const series = subject.models.map((model, index) => seriesOf(model, index, analysis, effect));
    const view = {
      ...subject,
      title: capitalize(effect),
      measure: EFFECT_MEASURES[effect],
      series,
      isInverted: effect === "deflection",
    };
    return [figure(`${capitalize(effect)} envelope of ${vehicle.name}, ${subject.basis}`, plot(view, display))];
  };
  return new Map(subject.effects.map((effect) => [effect, () => draw(effect)]));
}
