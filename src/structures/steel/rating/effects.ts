import { area, type InfluenceLine } from "../../../analysis/influence-line.ts";
import { type Extreme, extremes } from "../../../analysis/moving-load.ts";
import { type Found, greatestAt, greatestBetween } from "../../../analysis/search.ts";
import type { Citation } from "../../../calc/citation.ts";
import { required } from "../../../calc/lists.ts";
import { keeping, once } from "../../../calc/once.ts";
import { given, type Term } from "../../../calc/term.ts";
import type { NamedVehicle } from "../../../provisions/vehicles/rolling-stock.ts";
import { EFFECT_MEASURES } from "../../../rating/given-forces.ts";
import type { Condition } from "../../../report/rating.ts";
import type { LiveEffect } from "../../common/load-position.ts";
import type { Extent } from "../../steel-beam/shape.ts";
import type { PieceModel } from "../model/index.ts";
import type { Force } from "../model/piece.ts";

/** What is sought along a piece. Each is a magnitude. */
export type Action = "sagging" | "hogging" | "shear";
export const forceOf = (action: Action): Force => (action === "shear" ? "shear" : "moment");

export const SYMBOLS = { moment: "M", shear: "V", deflection: "Delta" } as const;
export const INFLUENCE: Citation = { basis: "Influence line" };
/** Samples along a piece, where an envelope's peak is not known exactly. */
const SAMPLES = 24;
/** A stringer that sags with its girders may never hog. This moment, in lb-in, keeps that check's rating finite. */
const LEAST_HOGGING = 1;

/** The greatest static effects within any extent of one piece. */
export interface PieceEffects {
  dead(action: Action, extent: Extent): Term;
  /** Of a unit uniform load along the track. */
  uniform(action: Action, extent: Extent): number;
  live(action: Action, extent: Extent, vehicle: NamedVehicle): LiveEffect;
  deflection(condition: Condition, vehicle: NamedVehicle): LiveEffect;
}

const magnitudeOf = (action: Action, value: number): number =>
  action === "shear" ? Math.abs(value) : action === "sagging" ? value : -value;

function worstOn(line: InfluenceLine, action: Action, vehicle: NamedVehicle): Extreme {
  const { max, min } = extremes(line, vehicle);
  if (action === "hogging") return { ...min, value: Math.max(-min.value, LEAST_HOGGING) };
  const isNegative = action === "shear" && -min.value > max.value * (1 + 1e-10);
  return isNegative ? { ...min, value: -min.value } : max;
}

export function effectsOf(model: PieceModel): PieceEffects {
  const { piece, lines, dead } = model;
  const L = piece.length;
  const whole = { from: 0, to: L };
  // Between its stringers a floorbeam has shear from rocking alone, so the end shear is taken all along it.
  const reach = (action: Action, extent: Extent): Extent =>
    action === "shear" && piece.element === "floorbeam" ? whole : extent;
  const peakOf = once((vehicle: NamedVehicle) => lines.peak?.(vehicle));

  const search = (action: Action, extent: Extent, vehicle: NamedVehicle): Found => {
    const valueAt = (at: number): number => worstOn(model.force(forceOf(action), at), action, vehicle).value;
    if (action !== "sagging" || !lines.isCurved || extent.to === extent.from)
      return greatestAt(extent, lines.corners, valueAt);
    const peak = peakOf(vehicle);
    const holdsPeak = peak !== undefined && peak >= extent.from && peak <= extent.to;
    return holdsPeak ? { at: peak, value: valueAt(peak) } : greatestBetween(extent, L / SAMPLES, valueAt);
  };
  const liveEffectOf = (line: InfluenceLine, at: number, { value, placement }: Extreme): LiveEffect => ({
    value,
    view: () => placement && { line, placement, section: lines.onTrack(at), supports: lines.supports },
  });
  const uniform = (action: Action, extent: Extent): number => {
    const places = [...lines.corners, ...[3 / 8, 1 / 2, 5 / 8].map((part) => part * L)];
    return Math.max(
      0,
      greatestAt(reach(action, extent), places, (at) => magnitudeOf(action, area(model.force(forceOf(action), at))))
        .value,
    );
  };

  const remembered = keeping<LiveEffect>(Infinity);
  return {
    uniform,
    dead: (action, extent) => {
      const [force, { from, to }] = [forceOf(action), extent];
      const at = force === "moment" ? Math.min(Math.max(L / 2, from), to) : from <= L - to ? from : to;
      const simple = dead.effect(force, at);
      if (!model.isInFrame || piece.element === "girder") return simple;
      const own =
        piece.element === "stringer" ? 0 : dead.ownWeight.value * (force === "moment" ? (at * (L - at)) / 2 : L / 2);
      const value = required(dead.floorLoad, "the floor's load").value * uniform(action, extent) + own;
      if (action !== "hogging" && value <= simple.value) return simple;
      return given(simple.symbol, simple.title, value, EFFECT_MEASURES[force], { basis: "Frame analysis" });
    },
    live: (action, extent, vehicle) =>
      remembered(`${action} ${extent.from} ${extent.to} ${vehicle.id}`, () => {
        const { at } = search(action, reach(action, extent), vehicle);
        const line = model.force(forceOf(action), at);
        return liveEffectOf(line, at, worstOn(line, action, vehicle));
      }),
    deflection: (condition, vehicle) =>
      remembered(`${piece.losses.length > 0 ? condition : ""} ${vehicle.id}`, () => {
        // A simple span's greatest deflection lies well within its middle half.
        const valueAt = (at: number): number => extremes(model.deflection(at, condition), vehicle).max.value;
        const { at } = greatestBetween({ from: L / 4, to: (3 * L) / 4 }, L / 8, valueAt);
        const line = model.deflection(at, condition);
        return liveEffectOf(line, at, extremes(line, vehicle).max);
      }),
  };
}
