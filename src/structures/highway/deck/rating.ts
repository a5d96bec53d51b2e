import { once } from "../../../calc/once.ts";
import { given, orDefault, type Term } from "../../../calc/term.ts";
import { multiplePresence, wheelWithPresence } from "../../../provisions/aashto/lrfd-distribution.ts";
import * as decks from "../../../provisions/aashto/timber-decks.ts";
import { reducedStress } from "../../../provisions/mechanics/net-section.ts";
import type { Truck } from "../../../provisions/vehicles/trucks.ts";
import type { Gap, MissingInput } from "../../../rating/gap.ts";
import { lazily, type MemberCheck, type Situation } from "../../../rating/structure.ts";
import { when } from "../../../report/when.ts";
import type { Code } from "../codes.ts";
import { layersOver, railingOf, wholeLoad } from "../dead-load.ts";
import { mostLoadWithin } from "../effects.ts";
import { girdersText, type Layout, layoutOfSpan, ofSpans } from "../layout.ts";
import type { Superstructure } from "../superstructure.ts";
import { timberCapacity } from "../timber.ts";
import { isTimberDeck } from "./keys.ts";
import { type DeckCheck, type Strip, stripsOf } from "./strips.ts";

/* A timber deck's checks and gaps, on girders of any kind. The low values are Spanbook's own. */

export const DECK_CHECKS: readonly DeckCheck[] = ["bending", "shear"];

const BENDING: MissingInput = { name: "the deck's Fb", measure: "stress", low: 750, best: 2400 };
const shear = (low: number): MissingInput => ({ name: "the deck's Fv", measure: "stress", low, best: 300 });
/** Shear stresses for allowable stress may be from the older tables, which are about half of today's reference values. */
const SHEAR: Readonly<Record<Code, MissingInput>> = { "aashto-asr": shear(70), "aashto-lrfr": shear(125) };
const PLANK_WIDTH: MissingInput = { name: "the planks' width", measure: "size", low: 8, best: 12 };
const JOINT: MissingInput = {
  name: "a joint",
  measure: "number",
  low: 1,
  lowText: "a butt joint over the lost girder",
};

/** Spans that are alike in their girders and their deck. */
export interface DeckLayout extends Layout {
  /** The part of its strength that damage leaves to a strip of deck that is `width` wide. */
  left?(check: DeckCheck, width: number): Term | undefined;
}

export function deckGaps(bridge: Superstructure, layouts: readonly Layout[]): Gap[] {
  const { code, deck } = bridge;
  if (!isTimberDeck(deck)) return [];
  const missing = [...when(deck.timber.Fb === undefined, BENDING), ...when(deck.timber.Fv === undefined, SHEAR[code])];
  const keys = missing.map((it) => `deck.timber.${it === BENDING ? "Fb" : "Fv"}`).join(" and ");
  const lost = girdersText(bridge, (span) => layoutOfSpan(layouts, span).lost.map((it) => it.number));
  return [
    ...when(missing.length, {
      id: "deck-timber",
      text: `The deck is not rated${missing.length > 1 ? "" : ` in ${missing[0] === BENDING ? "bending" : "shear"}`}, because its timber is not given. Find its species and grade, and give ${keys}.`,
      inputs: missing,
    }),
    ...when(deck.type === "plank" && deck.plankWidth === undefined, {
      id: "plank-width",
      text: "One plank carries a whole wheel, and the planks' width is not given. Measure the narrowest, and give deck.plankWidth.",
      inputs: [PLANK_WIDTH],
    }),
    ...when(lost, {
      id: "deck-over-lost-girder",
      text: `Because of damage, no load is counted on ${lost}. The deck is checked across the wider bay that this leaves, which holds only if the deck has no joint there. Look for butt joints and accept this gap if there are none, or replace the girder.`,
      inputs: [JOINT],
    }),
  ];
}

/** The heaviest load of the axles that fit `within` a length, which is nearly always a single axle. */
export const heaviestAxle = (truck: Truck, within = 0): Term =>
  given(
    "P_axle",
    "Heaviest axle",
    mostLoadWithin({ ...truck, lane: undefined, notional: undefined }, within),
    "force",
    { basis: truck.name },
  );

/** The deck's checks whose stresses are given or `assumed`. The `bridge` has any width and railing that are tried. */
export function deckChecks(
  bridge: Superstructure,
  layouts: readonly DeckLayout[],
  assumed: Situation["assumed"],
): MemberCheck[] {
  const { code, deck } = bridge;
  const stresses = {
    bending: assumed.get(BENDING) ?? deck.timber.Fb,
    shear: assumed.get(SHEAR[code]) ?? deck.timber.Fv,
  };
  const checks = DECK_CHECKS.flatMap((check) => {
    const stress = stresses[check];
    return isTimberDeck(deck) && stress !== undefined ? { check, stress } : [];
  });
  if (checks.length === 0) return [];

  const t = given("t", "Deck thickness", deck.thickness, "size");
  const b =
    deck.type === "plank"
      ? orDefault(assumed.get(PLANK_WIDTH) ?? deck.plankWidth, decks.PLANK_WIDTH)
      : decks.laminatedWidth({ t });
  const isGlulam = deck.type === "glulam-panel";
  const piece = deck.type === "plank" || isGlulam ? b : given("b_l", "Thickness of a lamination", 2, "size");
  const loads = layersOver(bridge, b);
  const railing = decks.railingOnStrip({ q_r: railingOf(deck), b });
  const nothing = given("Q", "Load at the free end", 0, "force");
  const wheelOf = once((truck: Truck) => {
    const P = decks.wheelLoad({ P_axle: heaviestAxle(truck, b.value) });
    return code === "aashto-lrfr" && !truck.permit ? wheelWithPresence({ m: multiplePresence(1), P }) : P;
  });

  const locationOf = (
    check: DeckCheck,
    stress: number,
    strip: Strip,
    layout: DeckLayout,
  ): MemberCheck["locations"][number] | [] => {
    const wheels = strip.wheels[check];
    if (!wheels) return [];
    const letter = check === "bending" ? "M" : "V";
    const withContinuity = (symbol: string, effect: (symbol: string) => Term): Term =>
      check === "bending" && strip.isContinuous
        ? decks.continuousMoment({ k: decks.CONTINUITY, M: effect(`${symbol}0`) }, { symbol })
        : effect(symbol);
    const dead = (mark: string, w: Term, hasRailing: boolean): Term =>
      withContinuity(`${letter}_${mark}`, (symbol) => strip.dead(check, w, hasRailing ? railing : nothing, symbol));
    const F = given(check === "bending" ? "F_b" : "F_v", `Stress of the deck in ${check}`, stress, "stress");
    const kappa = layout.left?.(check, b.value);
    const timber = { b: piece, wholeWidth: b, d: t, L: strip.L, isGlulam, isWet: true, factors: deck.factors };
    return {
      location: strip.name + ofSpans(bridge, layout.spans),
      capacity: timberCapacity(
        code,
        check,
        kappa ? reducedStress({ kappa, F }, { symbol: `${F.symbol}_x` }) : F,
        timber,
      ),
      dead:
        code === "aashto-asr"
          ? dead("D", wholeLoad(loads), strip.hasRailing)
          : { DC: dead("DC", loads.DC, strip.hasRailing), DW: dead("DW", loads.DW, false) },
      live: (truck: Truck) => {
        const effect = check === "bending" ? decks.wheelMoment : decks.wheelShear;
        const term = withContinuity(`${letter}_L`, (symbol) =>
          effect({ P: wheelOf(truck), m: wheels, r: wheels }, { symbol }),
        );
        return { term, evidence: () => [] };
      },
    };
  };
  const stripsIn = once((layout: DeckLayout) => stripsOf(bridge, t, layout, assumed.has(JOINT)));
  return checks.map(({ check, stress }) =>
    lazily("deck", "deck", check, () =>
      layouts.flatMap((layout) => stripsIn(layout).flatMap((strip) => locationOf(check, stress, strip, layout))),
    ),
  );
}
