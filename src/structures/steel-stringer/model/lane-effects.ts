import { Beam } from "../../../analysis/beam.ts";
import { greatestBetween } from "../../../analysis/search.ts";
import type { Display } from "../../../calc/display.ts";
import { once } from "../../../calc/once.ts";
import type { Term } from "../../../calc/term.ts";
import { capitalize } from "../../../calc/words.ts";
import type { Truck } from "../../../provisions/vehicles/trucks.ts";
import { EFFECT_MEASURES } from "../../../rating/given-forces.ts";
import type { Segment } from "../../../rating/method.ts";
import type { Block } from "../../../report/blocks.ts";
import { loadPositionBlock } from "../../common/load-position.ts";
import { liveEffectOf, loadingName, type TruckEffect } from "../../highway/effects.ts";
import { dynamicEffect, segmentsTo } from "../../highway/lrfr.ts";

export type Force = "moment" | "shear";

/** One lane's effect, with the dynamic allowance, at the section `at`. */
export interface LaneEffect {
  readonly term: Term;
  readonly effect: TruckEffect;
  readonly at: number;
  /** For a moment, from `at` to the section that was asked for. */
  readonly segments?: readonly Segment[];
}

/** The moment is sampled this many times along a span, and each of its peaks is then climbed. */
const SAMPLES = 40;

/**
 * One lane's effects on a simple span. Trucks run both ways, so a section is known by its distance `x` from the nearer
 * support. Its moment is the greatest between it and that support, which never falls on the way to midspan.
 */
export function laneEffectsOn(length: number): (force: Force, x: number, truck: Truck) => LaneEffect {
  const beam = new Beam({ supports: [0, length], continuity: "simple" });
  const effectsOf = once((truck: Truck) => {
    const effectAt = (force: Force, at: number): LaneEffect => ({
      ...dynamicEffect(beam[force](0, at), truck, force),
      at,
    });
    // No moment peaks in the outer quarter of a span.
    const peakBefore = (x: number): number =>
      x <= length / 4
        ? x
        : greatestBetween({ from: length / 4, to: x }, length / SAMPLES, (at) => effectAt("moment", at).term.value).at;
    const momentAt = once((at: number) => effectAt("moment", at).term.value);
    return {
      moment: once((x: number): LaneEffect => {
        const peak = peakBefore(x);
        return { ...effectAt("moment", peak), segments: segmentsTo(x, peak, length, momentAt) };
      }),
      shear: once((x: number) => effectAt("shear", x)),
    };
  });
  return (force, x, truck) => effectsOf(truck)[force](x);
}

export function lanePositionBlock(
  force: Force,
  length: number,
  truck: Truck,
  { effect, at }: LaneEffect,
  display: Display,
): Block {
  const title = `${capitalize(force)} in one lane, before the dynamic allowance, from ${loadingName(truck, effect)}`;
  const supports = [0, length].map((x, i) => ({ x, name: String(i + 1) }));
  return loadPositionBlock(title, liveEffectOf(effect, at, supports), EFFECT_MEASURES[force], display);
}
