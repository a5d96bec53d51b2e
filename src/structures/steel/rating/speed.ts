import { Display } from "../../../calc/display.ts";
import { UserError } from "../../../calc/error.ts";
import { required } from "../../../calc/lists.ts";
import { exceeds, parseQuantity } from "../../../calc/quantity.ts";
import { given, type Term } from "../../../calc/term.ts";
import { CENTRIFUGAL_HEIGHT, upliftSpeed } from "../../../provisions/arema/steel-loads.ts";
import type { Restriction, SpeedEffect } from "../../../rating/structure.ts";
import type { SteelBridge } from "../schema/index.ts";
import { FASTEST_SPEED } from "../schema/keys.ts";
import { FULL_SPEED, type Multiplier, speedOf } from "./multiplier.ts";

/** The speed that was asked about, or else the bridge file's. */
export function ratedSpeed(bridge: SteelBridge, asked: number | undefined, display: Display): number {
  if (asked === undefined) return speedOf(bridge);
  if (!exceeds(asked, parseQuantity(FASTEST_SPEED).value)) return asked;
  throw new UserError(
    `speed is ${display.text({ value: asked, measure: "speed" })}, and steel spans are rated up to ${FASTEST_SPEED}.`,
  );
}

/** On a curve, the speed above which nothing may cross, whatever the steel carries. */
export function upliftSpeedOf({ file: { curve } }: SteelBridge): Term | undefined {
  if (!curve) return undefined;
  const e = given("e", "Superelevation", curve.superelevation ?? 0, "size");
  return upliftSpeed({ h_c: CENTRIFUGAL_HEIGHT, e, D: given("D", "Degree of curve", curve.degree, "angle") });
}

export function upliftRestrictions(bridge: SteelBridge, speed: number, display: Display): Restriction[] {
  const limit = upliftSpeedOf(bridge);
  if (!limit || speed <= limit.value) return [];
  const text = `Above ${display.text(limit)} the curve lifts a train off its inner rail, so nothing may cross at ${display.text({ value: speed, measure: "speed" })}.`;
  return [{ text, isForSpeed: true }];
}

/** Below the speed of uplift, speed changes only the multiplier in a rating's live load, which the factor is divided by. */
export function speedEffect(bridge: SteelBridge, value: number, display: Display): SpeedEffect {
  const { size } = display.unit("speed");
  const limit = upliftSpeedOf(bridge)?.value ?? Infinity;
  return {
    value,
    top: size * Math.ceil(Math.max(FULL_SPEED, value) / size - 1e-9),
    factorAt: ({ factor, live }, speed) => {
      if (speed > limit) return 0;
      const multiplier = required(live.derivation, "the live load's working").scope.variables.k as Multiplier;
      return (factor.value * multiplier.value) / multiplier.at(speed).value;
    },
  };
}
