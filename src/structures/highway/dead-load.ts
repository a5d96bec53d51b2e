import { GEOMETRY, STATICS } from "../../calc/citation.ts";
import { total } from "../../calc/formula.ts";
import { lastOf } from "../../calc/lists.ts";
import { given, orDefault, type Term } from "../../calc/term.ts";
import * as aashto from "../../provisions/aashto/timber-stringers.ts";
import type { Deck } from "./deck/keys.ts";
import { spacingsOf } from "./distribution.ts";
import type { Placed } from "./layout.ts";
import type { Superstructure } from "./superstructure.ts";

/** Uniform loads by class: the structure itself, and its wearing surface. */
export interface LineLoads {
  readonly DC: Term;
  readonly DW: Term;
}

const NO_SURFACE = given("w_w", "No wearing surface is given", 0, "lineLoad");

export const railingOf = ({ railing = 0 }: Deck): Term =>
  given("q_r", "Railing and curb, one side", railing, "lineLoad");

/** The deck and its wearing surface over a width `b_t`. */
export function layersOver({ deck, deckWeight }: Superstructure, b_t: Term): LineLoads {
  const { thickness, wearingSurface: surface } = deck;
  const DC = aashto.layerLoad({ t: given("t_d", "Deck thickness", thickness, "size"), b_t, gamma: deckWeight });
  if (!surface) return { DC, DW: NO_SURFACE };
  const t = given("t_w", "Wearing surface thickness", surface.thickness, "size");
  const gamma = orDefault(surface.unitWeight, aashto.PAVEMENT_WEIGHT);
  return { DC, DW: aashto.layerLoad({ t, b_t, gamma }, { symbol: "w_w", title: "Wearing surface" }) };
}

export const sumOfLoads = (loads: readonly Term[], symbol: string, title: string): Term =>
  total(loads, { title, symbol, measure: "lineLoad", clause: STATICS });

/** Both classes as one load, for allowable stress. */
export const wholeLoad = ({ DC, DW }: LineLoads): Term =>
  DW.value > 0 ? sumOfLoads([DC, DW], "w", "Dead load") : { ...DC, symbol: "w" };

/** From an exterior girder's center to the deck's edge. */
export function overhangOf({ overhang, lines }: Superstructure, { y, before }: Placed): Term {
  const lost = before === undefined ? y : lastOf(lines).y - y;
  return given("d_e", "Overhang of the deck", overhang + lost, "distance", GEOMETRY);
}

/** An exterior girder's overhang, and its spacing to the next girder. An interior girder has neither. */
export function edgeOf(bridge: Superstructure, girder: Placed): { d_e: Term; S: Term } | undefined {
  if (girder.member !== "exterior girder") return undefined;
  const { before, after } = spacingsOf(bridge, girder);
  return { d_e: overhangOf(bridge, girder), S: girder.before === undefined ? after : before };
}

/** The load on one girder, whose `own` loads are its weight and that of any repair. */
export function deadLoadOf(bridge: Superstructure, girder: Placed, own: readonly Term[]): LineLoads {
  const edge = edgeOf(bridge, girder);
  const { DC, DW } = layersOver(bridge, edge ? aashto.edgeWidth(edge) : spacingsOf(bridge, girder).mean);
  const railing = edge && bridge.deck.railing ? [aashto.railingLoad({ ...edge, q_r: railingOf(bridge.deck) })] : [];
  return { DC: sumOfLoads([...own, DC, ...railing], "w_DC", "Dead load of the structure on the girder"), DW };
}
