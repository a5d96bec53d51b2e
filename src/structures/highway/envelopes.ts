import { Beam, supportsOf } from "../../analysis/beam.ts";
import type { EnvelopePoint } from "../../analysis/envelope.ts";
import type { Display } from "../../calc/display.ts";
import { zip } from "../../calc/lists.ts";
import type { Truck } from "../../provisions/vehicles/trucks.ts";
import type { Figure } from "../../report/blocks.ts";
import { envelopeFigures, type EnvelopeSubject } from "../common/envelopes.ts";
import { truckEffect, truckPeak } from "./effects.ts";

/** A truck's envelopes, with its variable spacing and lane loads, each drawn only when it is asked for. */
export function truckEnvelopes(subject: EnvelopeSubject, truck: Truck, display: Display): Map<string, () => Figure[]> {
  return envelopeFigures(subject, truck, display, {
    points: (beam, effect, divisions) =>
      zip(beam.spans, beam.supports).flatMap(([L, start], span) =>
        Array.from({ length: divisions + 1 }, (_, section): EnvelopePoint => {
          const at = L * (section / divisions);
          const line = beam[effect](span, at);
          const [max, min] = [truckEffect(line, truck, effect), truckEffect(line, truck, effect, -1)];
          return { x: start + at, max, min };
        }),
      ),
    peak: (beam, span, effect) => truckPeak(beam, span, truck, effect),
  });
}

/** The envelopes of a row of simple spans, for any one truck. Deflection needs the `rigidity`. */
export function simpleSpanEnvelopes(
  { spans, rigidity, basis }: { spans: readonly number[]; rigidity?: number | undefined; basis: string },
  display: Display,
): (truck: Truck) => Map<string, () => Figure[]> {
  return (truck) => {
    const beam = new Beam({ supports: supportsOf(spans), continuity: "simple", rigidity });
    const subject: EnvelopeSubject = {
      models: [{ name: "Simple spans", beams: [beam] }],
      effects: rigidity ? ["moment", "shear", "deflection"] : ["moment", "shear"],
      stations: beam.supports.map((x, i) => ({ x, name: String(i + 1) })),
      stationTitle: "Support",
      basis,
    };
    return truckEnvelopes(subject, truck, display);
  };
}
