import type { Beam } from "./beam.ts";
import { courseOf, emptyHistory, record } from "./history.ts";
import { extremes, type Extremes, NO_EXTREMES, trainsFor, widened } from "./moving-load.ts";
import { SectionSweep } from "./section-sweep.ts";
import { spanRun } from "./span-states.ts";
import type { Vehicle } from "./vehicle.ts";

export type SectionEffect = "moment" | "shear" | "deflection";

export interface EnvelopePoint extends Extremes {
  /** The section's position along the beam. An interior support has two points, one for each span. */
  readonly x: number;
}

type ForceEnvelopes = Record<"moment" | "shear", EnvelopePoint[]>;

/** Sections to a block. Smaller blocks are bounded more tightly, and cost more to set up. */
const BLOCK = 8;

const [near, far, moments, shears] = [emptyHistory(), emptyHistory(), emptyHistory(), emptyHistory()];

function spanEnvelopes(beam: Beam, span: number, vehicle: Vehicle, divisions: number): ForceEnvelopes {
  const L = beam.spans[span]!;
  const start = beam.supports[span]!;
  const atSupports = (effect: "moment" | "shear"): Extremes[] =>
    Array.from({ length: divisions + 1 }, (_, section) =>
      section % divisions === 0 ? extremes(beam[effect](span, L * (section / divisions)), vehicle) : NO_EXTREMES,
    );
  const [moment, shear] = [atSupports("moment"), atSupports("shear")];

  const lines = beam.endMoments(span);
  const trains = trainsFor(lines, vehicle);
  for (const heading of trains[0]!.headings) {
    const [nearCourse, farCourse] = (heading === 1 ? lines : lines.toReversed()).map((line) => courseOf(line, heading));
    for (const train of trains) {
      record(nearCourse!, train, near);
      record(farCourse!, train, far);
      const sweep = new SectionSweep(spanRun(near, far, train, heading === 1 ? start : -beam.supports[span + 1]!, L));
      for (let step = 1; step < divisions; step++) {
        if (step % BLOCK === 1) sweep.startBlock(L * (Math.min(step + BLOCK - 1, divisions) / divisions));
        const section = heading === 1 ? step : divisions - step;
        const M = moment[section]!;
        const V = shear[section]!;
        // Seen from the other end, a shear has the other sign.
        const shearMax = heading === 1 ? V.max.value : -V.min.value;
        const shearMin = heading === 1 ? V.min.value : -V.max.value;
        sweep.advanceTo(L * (step / divisions), moments, shears, {
          momentMax: M.max.value,
          momentMin: M.min.value,
          shearMax,
          shearMin,
        });
        moment[section] = widened(M, moments, train, heading);
        shear[section] = widened(V, shears, train, heading, heading);
      }
    }
  }
  const located = ({ max, min }: Extremes, section: number): EnvelopePoint => ({
    x: start + L * (section / divisions),
    max,
    min,
  });
  return { moment: moment.map(located), shear: shear.map(located) };
}

/** The greatest and least moment and shear at equally spaced sections of every span, both ends included. */
export function forceEnvelopes(beam: Beam, vehicle: Vehicle, divisions: number): ForceEnvelopes {
  const spans = beam.spans.map((_, span) => spanEnvelopes(beam, span, vehicle, divisions));
  return { moment: spans.flatMap((it) => it.moment), shear: spans.flatMap((it) => it.shear) };
}

/** The envelope of any one effect, at the same sections. */
export function envelope(beam: Beam, vehicle: Vehicle, effect: SectionEffect, divisions: number): EnvelopePoint[] {
  if (effect !== "deflection") return forceEnvelopes(beam, vehicle, divisions)[effect];
  return beam.spans.flatMap((L, span) =>
    Array.from({ length: divisions + 1 }, (_, section): EnvelopePoint => {
      const at = L * (section / divisions);
      return { x: beam.supports[span]! + at, ...extremes(beam.deflection(span, at), vehicle) };
    }),
  );
}
