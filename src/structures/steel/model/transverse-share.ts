import { lastOf, sum } from "../../../calc/lists.ts";
import { given, type Term } from "../../../calc/term.ts";
import {
  leastOffset,
  middleOrdinate,
  offsetFactor,
  unevenShare,
  unevenSpacing,
} from "../../../provisions/arema/steel-loads.ts";
import type { SteelBridge } from "../schema/index.ts";
import type { Curve } from "../schema/keys.ts";
import { type DistributionRule, DISTRIBUTIONS, loadedWidth, RAILS, type UnevenBeams } from "../schema/under-deck.ts";
import { isUnderDeck, type Piece } from "./piece.ts";

/** How far a curve bows away from the chord between a span's bearings. */
export function middleOrdinateOf({ degree }: Curve, span: number): Term {
  const [L, D] = [given("L_c", "Span under the curve", span, "length"), given("D", "Degree of curve", degree, "angle")];
  return middleOrdinate({ L, D });
}

/** A curved track cannot lie on the bridge's center. */
export function trackOffset({ file: { curve } }: SteelBridge, { panelPoints }: Piece): Term | undefined {
  if (!curve) return undefined;
  const { offset = 0 } = curve;
  const least = leastOffset({ m: middleOrdinateOf(curve, lastOf(panelPoints)) });
  return offset > least.value ? given("e_t", "Offset of the track", offset, "size") : least;
}

/** The load shares of one unevenly spaced beam, by one rule of distribution. */
export interface Shares {
  readonly axle: number;
  /** Of a load on one rail, less that of a load on the other. */
  readonly couple: number;
  readonly deck: number;
}

/** The deck's weight is taken in this many strips. */
const STRIPS = 60;

/** Each is the greatest with the track up to `offset` to either side. A share peaks where a rail is over a beam. */
export function sharesOf(
  { places }: UnevenBeams,
  index: number,
  rule: DistributionRule,
  deckWidth: number,
  offset: number,
): Shares {
  const shareAt = (at: number): number => DISTRIBUTIONS[rule](places, at)[index] ?? 0;
  const overBeams = places.flatMap((place) => RAILS.map((rail) => place - rail)).filter((it) => Math.abs(it) < offset);
  const greatest = (value: (shift: number) => number): number =>
    Math.max(...[-offset, offset, ...overBeams].map(value));
  const strips = Array.from({ length: STRIPS }, (_, i) => deckWidth * ((i + 0.5) / STRIPS - 0.5));
  return {
    axle: greatest((shift) => sum(RAILS, (rail) => shareAt(rail + shift)) / 2),
    couple: greatest((shift) => Math.abs(shareAt(RAILS[0] + shift) - shareAt(RAILS[1] + shift))),
    deck: greatest((shift) => sum(strips, (at) => shareAt(at + shift)) / STRIPS),
  };
}

/** How a piece's load differs from an equal share, because of a couple, an offset track or uneven spacing. */
export interface TransverseShare {
  /** The lever arm that resists a couple. A floorbeam has the girders'. */
  readonly s: Term;
  /** The factors on its equal share of the axles, and of the deck. None, where it takes just that share. */
  readonly live: Term | undefined;
  readonly dead: Term | undefined;
}

/** A beam midway between the rails takes no couple. This keeps its lever arm finite. */
const LEAST_COUPLE = 0.01;

/** The beams that a piece is among, if they are unevenly spaced and it lies under the track. */
export const unevenOf = (bridge: SteelBridge, piece: Piece): UnevenBeams | undefined =>
  isUnderDeck(bridge, piece) ? bridge.underDeck.uneven : undefined;

export function transverseShareOf(bridge: SteelBridge, piece: Piece): TransverseShare {
  const { file, floor, underDeck } = bridge;
  const [e_t, uneven] = [trackOffset(bridge, piece), unevenOf(bridge, piece)];
  if (!uneven) {
    const s =
      piece.element === "stringer"
        ? given("s", "Stringer spacing", underDeck.spacing, "length")
        : given("s", "Girder spacing", (floor ? file.girders : underDeck).spacing, "length");
    const k_e = e_t && offsetFactor({ e_t, s });
    return { s, live: k_e, dead: k_e };
  }
  const all = uneven.rules.map((it) =>
    sharesOf(uneven, piece.line - uneven.first, it, loadedWidth(file.deck), e_t?.value ?? 0),
  );
  const term = (symbol: string, title: string, ...values: number[]): Term =>
    given(symbol, title, Math.max(...values), "number", { basis: "Table of shares" });
  const n = given("n", "Beams under the deck", underDeck.count, "number");
  const [axle, deck] = [all.map((it) => it.axle), all.map((it) => it.deck)];
  return {
    s: unevenSpacing({
      n,
      c: term("c", "Share of a couple on the rails", LEAST_COUPLE, ...all.map((it) => it.couple)),
    }),
    live: unevenShare({ n, g: term("g", "Share of an axle", ...axle) }),
    dead: unevenShare(
      { n, g: term("g_w", "Share of the track or the deck, whichever is more", ...axle, ...deck) },
      { symbol: "k_w" },
    ),
  };
}
