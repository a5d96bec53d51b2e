import type { GirderEffect } from "../../../analysis/deck-grillage.ts";
import { type Citation, STATICS } from "../../../calc/citation.ts";
import type { Display } from "../../../calc/display.ts";
import { total } from "../../../calc/formula.ts";
import { lastOf, nonEmpty } from "../../../calc/lists.ts";
import { exceeds } from "../../../calc/quantity.ts";
import { given, type Term } from "../../../calc/term.ts";
import { capitalize } from "../../../calc/words.ts";
import * as lrfd from "../../../provisions/aashto/lrfd-distribution.ts";
import { timberLiveShear } from "../../../provisions/aashto/lrfd-timber.ts";
import * as aashto from "../../../provisions/aashto/wheel-loads.ts";
import type { Truck } from "../../../provisions/vehicles/trucks.ts";
import { EFFECT_MEASURES } from "../../../rating/given-forces.ts";
import type { Demand } from "../../../rating/structure.ts";
import { loadPositionBlock } from "../../common/load-position.ts";
import { liveEffectOf, loadingName, MOVING_LOAD } from "../../highway/effects.ts";
import { firstGreatest, greatest } from "../../highway/greatest.ts";
import type { Factors } from "./distribution.ts";
import type { LoadedGrillage } from "./grillage.ts";
import type { Effect, Span } from "./span.ts";

/** Each truck's effects on one girder. */
export type LiveLoad = (effect: Effect, truck: Truck) => Demand;

export const greatestDemand = (demands: readonly Demand[]): Demand => firstGreatest(demands, ({ term }) => term.value);

export const SYMBOLS: Readonly<Record<Effect, string>> = {
  moment: "M",
  shear: "V",
  reaction: "R",
  deflection: "delta",
};

export const GRILLAGE: Citation = { basis: "Grillage" };

type Distribute = Readonly<Record<Effect, (lane: Term, truck: Truck) => Term>>;

function fromLane(span: Span, distribute: Distribute, display: Display): LiveLoad {
  return (effect, truck) => {
    const peak = span.peak(effect, truck);
    const measure = effect === "reaction" ? "force" : EFFECT_MEASURES[effect];
    const title = `${capitalize(effect)} of one lane${effect === "deflection" ? " on one plain girder" : ""}`;
    const lane = given(`${SYMBOLS[effect]}_lane`, title, peak.value, measure, MOVING_LOAD);
    return {
      term: distribute[effect](lane, truck),
      evidence: () => [
        loadPositionBlock(
          `${title}, ${loadingName(truck, peak)}`,
          liveEffectOf(peak, peak.at, span.supports),
          measure,
          display,
        ),
      ],
    };
  };
}

/**
 * By factors in wheel lines. `isFitted` says that the factor for shear is its own, and `r_I` is the girder's stiffness
 * over that of the span's plain girder.
 */
export function wheelLineLoad(
  span: Span,
  g: Factors,
  isFitted: boolean,
  r_I: Term | undefined,
  display: Display,
): LiveLoad {
  const distribute: Distribute = {
    moment: (M) => aashto.distributedMoment({ g: g.moment, M }),
    shear: (V) => {
      const V_LU = aashto.undistributedShear({ V });
      const V_LD = aashto.distributedShear({ g: g.shear, V_LU });
      const V_L = (isFitted ? aashto.fittedLiveShear : aashto.liveShear)({ V_LU, V_LD });
      return exceeds(g.least.value * V_LU.value, V_L.value)
        ? aashto.leastLiveShear({ V: { ...V_L, symbol: "V_L0" }, g_eq: g.least, V_LU })
        : V_L;
    },
    reaction: (R, truck) => {
      const P = given("P", "Heaviest axle", Math.max(...truck.axles, truck.lane?.forShear ?? 0), "force", {
        basis: truck.name,
      });
      return aashto.girderReaction({ g: g.shear, g_lever: g.lever(), R, P });
    },
    deflection: (delta) =>
      r_I
        ? aashto.stiffenedDeflection({ g: g.moment, delta, r_I })
        : aashto.distributedDeflection({ g: g.moment, delta }),
  };
  return fromLane(span, distribute, display);
}

/** By LRFR's factor in lanes. `least` is an equal share, which the rule for shear must not go under. */
export function laneLoad(
  span: Span,
  g: (truck: Truck) => Term,
  least: (truck: Truck) => Term,
  display: Display,
): LiveLoad {
  const distribute: Distribute = {
    moment: (M, truck) => lrfd.girderMoment({ g: g(truck), M }),
    shear: (V, truck) => greatest([timberLiveShear({ g: g(truck), V }), lrfd.girderForce({ g: least(truck), V })]),
    reaction: (V, truck) => lrfd.girderForce({ g: g(truck), V }, { symbol: "R_L", title: "Reaction of the girder" }),
    deflection: () => {
      throw new Error("LRFR does not rate deflection.");
    },
  };
  const ofLane = fromLane(span, distribute, display);
  return (effect, truck) => ({
    ...ofLane(effect, truck),
    segments: effect === "moment" ? span.segments(truck) : [],
  });
}

/** From a grillage, in which the girder is counted from 0. The `note` says which grillage it is. */
export function grillageLoad(
  grillage: LoadedGrillage,
  girder: number,
  note: string,
  display: Display,
): (effect: GirderEffect, truck: Truck) => Demand {
  return (effect, truck) => {
    const { at, trucks } = grillage.peak(effect, girder, truck);
    const measure = EFFECT_MEASURES[effect];
    const symbol = SYMBOLS[effect];
    const parts = trucks.map(({ effect: { value } }, i) =>
      given(`${symbol}_${i + 1}`, `From truck ${i + 1}`, value, measure, GRILLAGE),
    );
    const [first, second] = parts;
    const whole = { title: `${capitalize(effect)} of the girder`, symbol: `${symbol}_L`, measure };
    return {
      term: first && !second ? { ...first, ...whole } : total(parts, { ...whole, clause: STATICS }),
      evidence: () =>
        trucks.map(({ y, effect: own }, i) => {
          const across = display.text({ value: y, measure: "distance" });
          const title = `Truck ${i + 1}, ${loadingName(truck, own)}, centered ${across} from girder 1, on the girder's line from the grillage${note}`;
          // On a skew, the line runs from where one wheel comes on to where the other leaves.
          const knots = nonEmpty(own.line.knots);
          const ends = [knots[0], lastOf(knots)].map((x) => ({ x, name: "" }));
          return loadPositionBlock(title, liveEffectOf(own, at, ends), measure, display);
        }),
    };
  };
}
