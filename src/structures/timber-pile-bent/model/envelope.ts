import type { CapLoad } from "../../../analysis/bent.ts";
import { type Roadway, truckPositions, worstAbreast } from "../../../analysis/lanes.ts";
import { itemAt, sum } from "../../../calc/lists.ts";
import { keeping, once } from "../../../calc/once.ts";
import type { Term } from "../../../calc/term.ts";
import { type DeckLoads, scaled } from "./deck.ts";
import type { SoundFrame } from "./frame.ts";
import { dot, type MixSearch, ofSoundPiles, type Row } from "./shedding.ts";

/* The greatest effects in a bent, with the trucks anywhere on the roadway and each decayed pile sound or decayed. */

/** A force in the bent, by statics: so much of each pile's load, and so much of each load on the cap. */
export interface Response {
  readonly at: number;
  readonly piles: Row;
  direct?(load: CapLoad): number;
}

/** The responses that are searched for one greatest effect, such as the moments along a bay. */
export interface EffectSearch extends MixSearch {
  readonly responses: readonly Response[];
}

/** Up to so many trucks abreast, with their factor for multiple presence if the method has one. */
export interface Loading {
  readonly trucks: number;
  readonly presence?: Term;
}

/** The traffic that gives a greatest effect, for a reaction of 1 from each lane. */
export interface Placing {
  /** With the factor for multiple presence, and without it. */
  readonly value: number;
  readonly effect: number;
  readonly loading: Loading;
  readonly response: Response;
  /** The part of its area that each pile is taken to have lost. */
  readonly mix: Row;
  /** None if the live load is spread evenly. */
  readonly wheels: readonly number[];
  readonly stringers: readonly number[];
  readonly loads: readonly CapLoad[];
  /** The piles' loads under any loads, in this mix. */
  reactions(loads: readonly CapLoad[]): number[];
  /** The effect of a unit wheel load anywhere. */
  influence(at: number): number;
}

/** The greatest effects of a unit load of the deck, the cap and each lane. A dead load that relieves gets no credit. */
export interface UnitEffects {
  readonly deck: number;
  readonly cap: number;
  readonly live: Placing;
}

export interface Traffic {
  readonly road: Roadway;
  readonly loadings: readonly Loading[];
  readonly isUniform: boolean;
  /** Where wheels that bear straight on the cap are tried: at these places along it, and at every step. */
  readonly marks?: readonly number[];
  readonly step?: number;
}

/**
 * `losses` has the part of its area that each pile has lost.
 * The deck's effect is the greater of its weight spread evenly, and as `atEdges`.
 */
export type Envelope = (search: EffectSearch, losses: Row, atEdges?: readonly CapLoad[]) => UnitEffects;

const directly = ({ direct }: Response, loads: readonly CapLoad[]): number => (direct ? sum(loads, direct) : 0);

const greatest = <T extends { readonly value: number }>(all: readonly T[]): T =>
  all.reduce((a, b) => (b.value > a.value + 1e-12 ? b : a));

/** Remembers a result for each search and each row of losses. */
function oncePerRow<Rest extends unknown[], T>(
  make: (search: EffectSearch, row: Row, ...rest: Rest) => T,
): (search: EffectSearch, row: Row, ...rest: Rest) => T {
  const knownFor = once<EffectSearch, (key: string, make: () => T) => T>(() => keeping(Infinity));
  return (search, row, ...rest) => knownFor(search)(row.join(), () => make(search, row, ...rest));
}

export const capWeightOn = ({ end }: SoundFrame): CapLoad[] => [{ from: -end, to: end, force: 1 }];

export function envelopeOf(frame: SoundFrame, deck: DeckLoads, traffic: Traffic): Envelope {
  const { road, loadings, isUniform, marks = [], step } = traffic;
  const square = (places: readonly number[]): number[] => places.map((at) => at / deck.skewFactor);
  const wheelsOf = (center: number): number[] =>
    [-1, 1].map((side) => deck.skewFactor * (center + (side * road.gauge) / 2));
  const layouts = [...new Set(isUniform ? [] : deck.supports)].map(({ stringers, wheel }) => {
    // Between stringers an influence line is straight, so it peaks only at a stringer.
    const centers =
      stringers.length > 0 ? truckPositions(road, square(stringers)) : truckPositions(road, square(marks), step);
    const loadsOf = (center: number): CapLoad[] => scaled(wheelsOf(center).flatMap(wheel), 1 / 2);
    const loads = centers.map(loadsOf);
    const direct = once((response: Response) => loads.map((it) => directly(response, it)));
    return { stringers, wheel, centers, loadsOf, direct, onPiles: loads.map(frame.reactions) };
  });
  const soundReactions = once(frame.reactions);

  const placed = oncePerRow(({ responses }, mix, weights: readonly Row[]): Placing => {
    const reactions = (loads: readonly CapLoad[]): number[] => {
      const sound = frame.reactions(loads);
      return weights.map((row) => dot(row, sound));
    };
    if (isUniform) {
      const [response, loading] = [itemAt(responses, 0), itemAt(loadings, 0)];
      const loads = scaled(deck.weight, loading.trucks);
      const effect = dot(response.piles, reactions(loads));
      return {
        value: effect,
        effect,
        loading,
        response,
        mix,
        wheels: [],
        stringers: [],
        loads,
        reactions,
        influence: () => 0,
      };
    }
    const trials = responses.flatMap((response) => {
      const parts = ofSoundPiles(response.piles, weights);
      return layouts.flatMap((layout) => {
        const { centers, onPiles, direct } = layout;
        const effects = direct(response).map((own, i) => own + dot(parts, itemAt(onPiles, i)));
        return loadings.map((loading) => {
          const chosen = worstAbreast({ ...road, trucks: loading.trucks }, centers, effects);
          const effect = sum(chosen, (center) => itemAt(effects, centers.indexOf(center)));
          return { value: effect * (loading.presence?.value ?? 1), effect, loading, response, layout, chosen };
        });
      });
    });
    const { layout, chosen, ...worst } = greatest(trials);
    return {
      ...{
        ...worst,
        mix,
        reactions,
        stringers: layout.stringers,
        wheels: chosen.flatMap(wheelsOf),
        loads: chosen.flatMap(layout.loadsOf),
      },
      influence: (at) =>
        dot(worst.response.piles, reactions(layout.wheel(at))) + directly(worst.response, layout.wheel(at)),
    };
  });

  const capWeight = capWeightOn(frame);
  const deadEffectOf = once((loads: readonly CapLoad[]) =>
    oncePerRow(
      (search, losses) =>
        frame.worstDecay(losses, search, (weights) => {
          const onPiles = weights.map((row) => dot(row, soundReactions(loads)));
          return { value: Math.max(0, ...search.responses.map((it) => dot(it.piles, onPiles) + directly(it, loads))) };
        }).value,
    ),
  );
  const evenly = oncePerRow((search, losses): UnitEffects => {
    const live = frame.worstDecay(losses, search, (weights, mix) => placed(search, mix, weights));
    return { deck: deadEffectOf(deck.weight)(search, losses), cap: deadEffectOf(capWeight)(search, losses), live };
  });
  return (search, losses, atEdges) => {
    const effects = evenly(search, losses);
    return atEdges ? { ...effects, deck: Math.max(effects.deck, deadEffectOf(atEdges)(search, losses)) } : effects;
  };
}
