import { capStatics } from "../../../analysis/bent.ts";
import { STATICS } from "../../../calc/citation.ts";
import type { Display } from "../../../calc/display.ts";
import { itemAt, zip } from "../../../calc/lists.ts";
import { once } from "../../../calc/once.ts";
import { ROUNDOFF } from "../../../calc/quantity.ts";
import { given, type Term } from "../../../calc/term.ts";
import { listOf } from "../../../calc/words.ts";
import { withPresence } from "../../../provisions/mechanics/caps.ts";
import type { Truck } from "../../../provisions/vehicles/trucks.ts";
import type { DeadLoad } from "../../../rating/method.ts";
import type { CheckLocation, Demand } from "../../../rating/structure.ts";
import { type Block, text } from "../../../report/blocks.ts";
import { when } from "../../../report/when.ts";
import { crossReference } from "../../highway/cross-reference.ts";
import { type CapEffect, capEffect, freeBody } from "../../timber/cap.ts";
import { wheelFigure } from "../drawings/bent.ts";
import type { EffectSearch, Placing } from "../model/envelope.ts";
import { FRAME, type FrameLoads, LEAST_LIVE_SHARE, withImpactOf } from "../model/index.ts";
import type { Row } from "../model/shedding.ts";
import { type SpanLoad, sumOf } from "../model/spans.ts";
import type { Bent } from "../schema/index.ts";
import type { CapModel } from "./model.ts";

/* The dead and live effects at one place in the cap. */

export type CapLocation = CheckLocation<string, Truck, DeadLoad>;

export interface LoadedCap {
  readonly bent: Bent;
  readonly frame: FrameLoads;
  readonly model: CapModel;
  /** The part of its area that each pile has lost. */
  readonly losses: Row;
  readonly display: Display;
}

export type Effect = CapEffect | "load";

const LETTERS = { moment: "M", shear: "V", load: "P" } as const;
const PLACES = { moment: "moment in the cap", shear: "shear in the cap", load: "load on the bearing" } as const;

/** Under LRFR the cap is tried for lifting with the live load raised by the ratio of its factor to the dead load's. */
const LIFTING_FACTORS = { "aashto-asr": 1, "aashto-lrfr": 1.75 / 1.25 } as const;

function effectOfLoad(effect: Effect, Q: Term, unit: number, mark: string, source: string): Term {
  const measure = effect === "moment" ? "size" : "number";
  const part = given(`${effect === "moment" ? "m" : "s"}_${mark}`, `Per unit load of ${source}`, unit, measure, FRAME);
  const label = { symbol: `${LETTERS[effect]}_${mark}`, title: `From ${source}` };
  return capEffect(effect === "moment" ? effect : "shear", part, crossReference(Q, "Pile loads"), label);
}

/** A sum that has its own name, even where it has one term. */
const namedSum = (terms: readonly Term[], symbol: string, title: string): Term => ({
  ...sumOf(terms, symbol, title),
  symbol,
  title,
});

/** `shares` are for a unit load of the spans, and of the cap itself. LRFR keeps a wearing surface apart, where it is known. */
export function deadEffect(
  { bent, frame }: LoadedCap,
  effect: Effect,
  spans: readonly SpanLoad[],
  shares: { deck: number; cap: number },
): DeadLoad {
  const ofSpans = (terms: readonly Term[], mark: string, source: string): Term =>
    effectOfLoad(
      effect,
      sumOf(
        terms.map((it) => crossReference(it, "Pile loads")),
        `R_${mark}`,
        `Dead reaction of ${source}`,
      ),
      shares.deck,
      mark,
      source,
    );
  const withCap = (term: Term, mark: string): Term =>
    namedSum(
      [term, ...when(shares.cap > 0, effectOfLoad(effect, frame.W_c, shares.cap, "c", "the cap"))],
      `${LETTERS[effect]}_${mark}`,
      `Dead ${PLACES[effect]}`,
    );
  const classes = spans.flatMap((span) => span.classes ?? []);
  if (bent.file.code === "aashto-asr" || classes.length < spans.length)
    return withCap(
      ofSpans(
        spans.map(({ whole }) => whole),
        "S",
        "the spans",
      ),
      "D",
    );
  const surfaces = classes.flatMap(({ DW }) => DW ?? []);
  const DC = withCap(
    ofSpans(
      classes.map(({ DC }) => DC),
      "S",
      "the spans' structure",
    ),
    "DC",
  );
  const none = given(`${LETTERS[effect]}_DW`, "No wearing surface", 0, DC.measure, STATICS);
  return { DC, DW: surfaces.length > 0 ? ofSpans(surfaces, "DW", "the wearing surface") : none };
}

export function eachClass(dead: DeadLoad, change: (term: Term) => Term): DeadLoad {
  return "DC" in dead ? { DC: change(dead.DC), DW: dead.DW.value > 0 ? change(dead.DW) : dead.DW } : change(dead);
}

function evidenceOf(
  { frame, model, display }: LoadedCap,
  effect: Effect,
  placing: Placing,
  pile: number | undefined,
): Block[] {
  const { loads, reactions, response, mix } = placing;
  const softened = mix.flatMap((loss, i) => (loss > 0 ? String(i + 1) : []));
  const statics = capStatics(
    frame.framing.positions.map((at) => ({ at })),
    reactions(loads),
    loads,
  );
  const subject = pile === undefined ? PLACES[effect] : `load on pile ${pile + 1}`;
  return [
    wheelFigure(frame, placing, subject, effect === "moment" ? "size" : "number", display),
    ...when(
      softened.length,
      text(
        `The effect is greatest with ${softened.length > 1 ? "piles" : "pile"} ${listOf(softened)} softened by the area that is lost, and the other piles sound.`,
      ),
    ),
    ...(effect === "load" ? [] : [freeBody(model.layout, statics, response.at, effect, display)]),
  ];
}

/** `reaction` is that of one lane. A place that traffic only relieves is still rated for a small part of it. */
export function liveEffect(
  cap: LoadedCap,
  effect: Effect,
  search: EffectSearch,
  reaction: (truck: Truck) => Demand,
): CapLocation["live"] {
  const { bent, frame, model, losses } = cap;
  const least = LEAST_LIVE_SHARE * (effect === "moment" ? model.layout.depth : 1);
  const factor = LIFTING_FACTORS[bent.file.code];
  return once((truck: Truck): Demand => {
    const { live: placing } = model.envelopeFor(truck)(search, losses);
    const [R, { presence: m }] = [reaction(truck).term, placing.loading];
    const Q = withImpactOf(bent, m ? withPresence({ m, R }) : R);
    const unit = given(
      effect === "moment" ? "m_L" : "s_L",
      "Per unit reaction of each lane",
      Math.max(placing.effect, least),
      effect === "moment" ? "size" : "number",
      FRAME,
    );
    const held = capEffect(effect === "moment" ? effect : "shear", unit, Q, {
      symbol: `${LETTERS[effect]}_h`,
      title: "With the cap held down",
    });
    const gain = frame.gainFromLifting(placing, factor * Q.value) / factor;
    const lifted = given(`${LETTERS[effect]}_u`, "Gain where the cap lifts off piles", gain, held.measure, FRAME);
    return {
      term: namedSum(
        [held, ...when(gain > ROUNDOFF * held.value, lifted)],
        `${LETTERS[effect]}_L`,
        `Live ${PLACES[effect]}`,
      ),
      evidence: () => evidenceOf(cap, effect, placing, search.pile),
    };
  });
}

/** Leaves out each place that another is sure to govern, with figures that are all as great. */
export function mayGovern<T>(places: readonly T[], figuresOf: (place: T) => readonly number[]): T[] {
  const figures = places.map(figuresOf);
  const covers = (i: number, j: number): boolean =>
    zip(itemAt(figures, i), itemAt(figures, j)).every(([a, b]) => a > b - ROUNDOFF);
  return places.filter((_, j) => !places.some((_, i) => i !== j && covers(i, j) && (i < j || !covers(j, i))));
}
