import { type InfluenceLine, neglecting } from "../../../analysis/influence-line.ts";
import { livePeaks, uniformPeaks } from "../../../analysis/span-peak.ts";
import type { Display } from "../../../calc/display.ts";
import { itemAt } from "../../../calc/lists.ts";
import { once } from "../../../calc/once.ts";
import { uniformMoment, uniformReaction, uniformShear } from "../../../provisions/mechanics/members.ts";
import type { NamedVehicle } from "../../../provisions/vehicles/rolling-stock.ts";
import type { Demand } from "../../../rating/structure.ts";
import type { LiveEffect } from "../../common/load-position.ts";
import type { Chord } from "./chord.ts";
import { deadEffect, fromPeak, greatestOn, liveEffect, type Model, uniformOn } from "./effects.ts";
import type { Effects } from "./reactions.ts";

/** A span's left end is 0, and its right end 1. */
export type End = 0 | 1;
export const ENDS: readonly End[] = [0, 1];

/** What one span's chords must carry. */
export interface SpanEffects {
  readonly moment: Effects;
  shear(end: End): Effects;
  /** Of the simple span. */
  reaction(end: End): Effects;
  deflection(vehicle: NamedVehicle): Demand;
}

export function spanEffects(chord: Chord, span: number, display: Display): SpanEffects {
  const { w, shearSection: x } = chord;
  const { beam, length: L, ends } = itemAt(chord.simpleSpans, span);
  const simple: Model = { beam, firstBent: span + 1 };
  const continuous: Model | undefined = chord.continuous && { beam: chord.continuous, firstBent: 1 };

  const peaks = once((vehicle: NamedVehicle) => ({
    simple: livePeaks(beam, 0, vehicle),
    continuous: continuous && livePeaks(continuous.beam, span, vehicle),
  }));
  const peakOf = (effect: "moment" | "deflection", vehicle: NamedVehicle): Demand => {
    const found = peaks(vehicle);
    const models = {
      simple: fromPeak(simple, 0, effect, found.simple[effect]),
      continuous: continuous && found.continuous && fromPeak(continuous, span, effect, found.continuous[effect]),
    };
    return liveEffect(effect, models, display);
  };

  const shear = (end: End): Effects => {
    const sign = end === 0 ? 1 : -1;
    const section = ends[end] + sign * x.value;
    const shearIn = (
      model: Model,
      index: number,
    ): { line: InfluenceLine; under(vehicle: NamedVehicle): LiveEffect } => {
      const { supports } = model.beam;
      const line = model.beam.shear(index, section - itemAt(supports, index));
      const support = itemAt(supports, index + end);
      const beyondSection = neglecting(line, Math.min(support, section), Math.max(support, section));
      return { line, under: (vehicle: NamedVehicle) => greatestOn(model, beyondSection, section, vehicle, sign) };
    };
    const [inSimple, inContinuous] = [shearIn(simple, 0), continuous && shearIn(continuous, span)];
    return {
      dead: deadEffect("shear", {
        simple: (label) => uniformShear({ w, L, x }, label),
        continuous: inContinuous && uniformOn(inContinuous.line, w, sign),
      }),
      live: once((vehicle: NamedVehicle) =>
        liveEffect("shear", { simple: inSimple.under(vehicle), continuous: inContinuous?.under(vehicle) }, display),
      ),
    };
  };

  const reaction = (end: End): Effects => {
    const line = beam.reaction(end);
    return {
      dead: deadEffect("reaction", { simple: (label) => uniformReaction({ w, L }, label) }),
      live: once((vehicle: NamedVehicle) =>
        liveEffect("reaction", { simple: greatestOn(simple, line, ends[end], vehicle) }, display),
      ),
    };
  };

  return {
    moment: {
      dead: deadEffect("moment", {
        simple: (label) => uniformMoment({ w, L }, label),
        continuous: continuous && uniformPeaks(continuous.beam, span, w.value).moment.value,
      }),
      live: once((vehicle: NamedVehicle) => peakOf("moment", vehicle)),
    },
    shear: once(shear),
    reaction: once(reaction),
    deflection: once((vehicle: NamedVehicle) => peakOf("deflection", vehicle)),
  };
}
