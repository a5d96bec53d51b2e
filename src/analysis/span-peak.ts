import type { Beam } from "./beam.ts";
import { type Crossing, crossingsOf, type Stretch } from "./crossing.ts";
import { area } from "./influence-line.ts";
import { LoadedSpan, type SectionPeak } from "./loaded-span.ts";
import type { Extreme } from "./moving-load.ts";
import { highestBetween } from "./polynomial.ts";
import type { Vehicle } from "./vehicle.ts";

/** An extreme, with its section's distance from the span's left support. */
export interface SpanPeak extends Extreme {
  readonly at: number;
}

interface SpanPeaks<T = SpanPeak> {
  /** The greatest sagging moment. */
  readonly moment: T;
  /** The greatest downward deflection. */
  readonly deflection: T;
}

/** No position of the train exceeds the peak that is found by more than this fraction. */
const TOLERANCE = 1e-9;
/**
 * A short span beside a long one may never sag at all, and a search for a peak of zero would not close.
 * So none is sought below this fraction of what the same loads would do to a simple span.
 */
const LEAST_PEAK = 1e-4;

/** An effect whose peak is sought, with two bounds from statics that let most of the train's travel be passed over. */
interface Effect {
  peak(span: LoadedSpan): SectionPeak;
  /** The peak is nowhere in the stretch above this. */
  ceiling(stretch: Stretch, L: number): number;
  /** The peak's second derivative with respect to travel is nowhere below minus this. */
  curvature(stretch: Stretch, L: number): number;
}

const MOMENT: Effect = {
  peak: (span) => span.peakMoment(),
  ceiling: (s, L) => (s.axleLoad * L) / 4 + (s.uniformLoad * L * L) / 8 + s.endMoment,
  curvature: (s, L) =>
    (2 * (s.axleLoad + s.shearSlope)) / L + (s.hasUniformEdge ? 2 * s.uniformLoad : 0) + s.endCurvature,
};

// L²/15 is just above the greatest EI·δ from a unit end moment, and the greatest EI·θ from a unit load.
const DEFLECTION: Effect = {
  peak: (span) => span.peakDeflection(),
  ceiling: (s, L) =>
    (s.axleLoad * L * L * L) / 48 + (5 * s.uniformLoad * L * L * L * L) / 384 + (Math.max(s.endMoment, 0) * L * L) / 8,
  curvature: (s, L) =>
    (s.axleLoad * L) / 4 + (((s.hasUniformEdge ? s.uniformLoad : 0) + 2 * s.endCurvature) * L * L) / 15,
};

/** Branch and bound over one crossing, to better the peak so far. At each position, statics gives the worst section. */
function search(effect: Effect, crossing: Crossing, L: number, best: SpanPeak): SpanPeak {
  const least =
    LEAST_PEAK * crossing.stretches.reduce((most, stretch) => Math.max(most, effect.ceiling(stretch, L)), 0);
  const beats = (value: number): boolean => value > best.value * (1 + TOLERANCE) && value > least;
  const tryAt = (travel: number): number => {
    const { value, at } = effect.peak(crossing.spanAt(travel));
    if (value > least && value > best.value * (1 + 1e-12))
      best = { value, at, placement: crossing.placementAt(travel) };
    return value;
  };
  const refine = (from: number, first: number, to: number, last: number, curvature: number): void => {
    if (to - from < L * 1e-7 || !beats(highestBetween(first, last, (curvature * (to - from) * (to - from)) / 8)))
      return;
    const middle = (from + to) / 2;
    const value = tryAt(middle);
    if (first >= last) refine(from, first, middle, value, curvature);
    refine(middle, value, to, last, curvature);
    if (first < last) refine(from, first, middle, value, curvature);
  };

  const open: { stretch: Stretch; first: number; last: number }[] = [];
  for (const stretch of crossing.stretches) {
    if (!beats(effect.ceiling(stretch, L))) continue;
    const previous = open.at(-1);
    const first = previous?.stretch.to === stretch.from ? previous.last : tryAt(stretch.from);
    open.push({ stretch, first, last: tryAt(stretch.to) });
  }
  open.sort((a, b) => b.stretch.axleLoad - a.stretch.axleLoad);
  for (const { stretch, first, last } of open)
    refine(stretch.from, first, stretch.to, last, effect.curvature(stretch, L));
  return best;
}

/** With `only`, the other peak is not sought. */
function searchCrossings(beam: Beam, span: number, vehicle: Vehicle, only?: keyof SpanPeaks): SpanPeaks {
  const L = beam.spans[span]!;
  let moment: SpanPeak = { value: 0, at: L / 2, placement: undefined };
  let deflection = moment;
  for (const crossing of crossingsOf(beam, span, vehicle)) {
    if (only !== "deflection") moment = search(MOMENT, crossing, L, moment);
    if (only !== "moment") deflection = search(DEFLECTION, crossing, L, deflection);
  }
  return { moment, deflection: { ...deflection, value: deflection.value / beam.rigidity } };
}

/** The greatest moment and deflection that a vehicle causes in a span, over every section and every position. */
export const livePeaks = (beam: Beam, span: number, vehicle: Vehicle): SpanPeaks =>
  searchCrossings(beam, span, vehicle);

/** One of the two, for less work. */
export const livePeak = (beam: Beam, span: number, vehicle: Vehicle, effect: keyof SpanPeaks): SpanPeak =>
  searchCrossings(beam, span, vehicle, effect)[effect];

/** The greatest moment and deflection in a span, under a uniform load over the whole beam. */
export function uniformPeaks(beam: Beam, span: number, load: number): SpanPeaks<SectionPeak> {
  const [from, to] = [beam.supports[span]!, beam.supports[span + 1]!];
  const [leftLine, rightLine] = beam.endMoments(span);
  const loading = { points: [], uniform: { from, to, load } };
  const loaded = new LoadedSpan(from, to - from, loading, load * area(leftLine), load * area(rightLine));
  const deflection = loaded.peakDeflection();
  return { moment: loaded.peakMoment(), deflection: { ...deflection, value: deflection.value / beam.rigidity } };
}
