import { GEOMETRY } from "../../../calc/citation.ts";
import { adjacentPairs } from "../../../calc/lists.ts";
import { once } from "../../../calc/once.ts";
import { parseQuantity } from "../../../calc/quantity.ts";
import { given, type Term } from "../../../calc/term.ts";
import * as loads from "../../../provisions/arema/steel-loads.ts";
import type { Piece } from "../model/piece.ts";
import { transverseShareOf } from "../model/transverse-share.ts";
import type { SteelBridge } from "../schema/index.ts";

/** From here up, impact takes no reduction. */
export const FULL_SPEED = parseQuantity("60 mph").value;
/** Rail and tie plate, in inches. */
export const RAIL_HEIGHT = 8;

/** The multiplier on a member's live load at one speed. */
export interface Multiplier extends Term {
  /** The same at another speed. */
  at(speed: number): Multiplier;
}

/** What turns a member's static effects into the ones that it is rated on. */
export interface Amplification {
  /** The multiplier on live load, at any speed. */
  at(speed: number): Multiplier;
  /** The load per length of track whose effect equals that of the wind. */
  readonly wind: Term | undefined;
}

export const speedOf = ({ file }: SteelBridge): number => file.speed ?? FULL_SPEED;

/** From the base of the rail to the top of the steel. */
export function deckDepth({ file: { deck } }: SteelBridge): number {
  return (deck.ties?.depth ?? 0) + (deck.ballast?.depth ?? 0) + (deck.planks?.thickness ?? 0);
}

/** A floorbeam takes the shorter of its own span and its panels, which has the greater impact. */
function impactLength({ element, length, panelPoints }: Piece): number {
  if (element === "girder") return length;
  return Math.min(length, ...adjacentPairs(panelPoints).map(([from, to]) => to - from));
}

export function amplificationOf(bridge: SteelBridge, piece: Piece): Amplification {
  const { file, floor } = bridge;
  const isStringer = piece.element === "stringer";
  const { s, live: k_e } = transverseShareOf(bridge, piece);
  const L = given("L_I", "Length for impact", impactLength(piece), "length", GEOMETRY);
  const I_0 = (L.value < loads.LONG_SPAN ? loads.shortSpanImpact : loads.longSpanImpact)({ L });
  const RE = file.rocking === undefined ? loads.rocking({ s }) : given("RE", "Rocking", file.rocking, "percent");
  const below = floor && !isStringer ? floor.floorbeams.section.depth : 0;
  const h_r = given(
    "h_r",
    "Top of rail to the lateral bracing",
    RAIL_HEIGHT + deckDepth(bridge) + below,
    "length",
    GEOMETRY,
  );

  const termAt = (speed: number): Term => {
    const v = given("v", "Speed", speed, "speed");
    const I_v = (file.deck.ballast ? loads.ballastedImpact : loads.openDeckImpact)({
      k_v: loads.speedReduction({ v }),
      I_0,
    });
    if (!k_e) return loads.tangentMultiplier({ I_v, RE });
    if (!file.curve) return loads.unevenMultiplier({ I_v, k_d: k_e, RE });
    const C = loads.centrifugalForce({ v, D: given("D", "Degree of curve", file.curve.degree, "angle") });
    const e = given("e", "Superelevation", file.curve.superelevation ?? 0, "size");
    const CF = loads.curveEffect({ C, h_c: loads.CENTRIFUGAL_HEIGHT, h_r, e, s });
    return loads.curveMultiplier({ I_v, k_e, RE, CF });
  };
  const at = once((speed: number): Multiplier => ({ ...termAt(speed), at }));
  const q = file.wind === undefined ? undefined : given("q_W", "Wind on the train", file.wind, "lineLoad");
  return { at, wind: q && loads.windLoad({ q, h_W: loads.WIND_HEIGHT, h_r, s }) };
}
