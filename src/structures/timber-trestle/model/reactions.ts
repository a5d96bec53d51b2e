import type { CapLoad } from "../../../analysis/bent.ts";
import type { Display } from "../../../calc/display.ts";
import { itemAt, required } from "../../../calc/lists.ts";
import { once } from "../../../calc/once.ts";
import type { Term } from "../../../calc/term.ts";
import { simpleBentReaction } from "../../../provisions/arema/timber.ts";
import { uniformReaction } from "../../../provisions/mechanics/members.ts";
import type { NamedVehicle } from "../../../provisions/vehicles/rolling-stock.ts";
import type { Demand } from "../../../rating/structure.ts";
import type { LiveEffect } from "../../common/load-position.ts";
import type { Bent } from "../schema/bent-members.ts";
import type { Chord } from "./chord.ts";
import { deadEffect, greatestOn, liveEffect, uniformOn } from "./effects.ts";

/** One effect on the whole track, under the dead load and under any vehicle. */
export interface Effects {
  readonly dead: Term;
  live(vehicle: NamedVehicle): Demand;
}

/** What follows from an effect by one formula, under the dead load and under any vehicle. */
export function mapEffects(effects: Effects, change: (effect: Term, load: "dead" | "live") => Term): Effects {
  return {
    dead: change(effects.dead, "dead"),
    live: (vehicle) => {
      const { term, evidence } = effects.live(vehicle);
      return { term: change(term, "live"), evidence };
    },
  };
}

export interface BentReactions {
  /** What the bent carries: for a staggered chord, the average of its two models. */
  readonly total: Effects;
  /** The reaction of the continuous model, for the bearing of the plies that run over the bent. */
  readonly continuous: Effects | undefined;
  /** If the bent also carries a steel span: the two parts of the total, and the girders' unit loads on the cap. */
  readonly shared?: {
    readonly ofChords: Effects;
    readonly ofGirders: Effects;
    readonly girders: readonly (readonly CapLoad[])[];
  };
}

export const reactionsOn = (all: readonly BentReactions[], { number }: Bent): BentReactions => itemAt(all, number - 1);

/** The reactions at a bent, counted from 0. */
export function reactionsAt(chord: Chord, bent: number, display: Display): BentReactions {
  const { w, simpleSpans, onCenters, continuous: beam } = chord;
  const [simpleLine, center] = [onCenters.reaction(bent), itemAt(onCenters.supports, bent)];
  const line = beam?.reaction(bent);
  const continuousDead = line && uniformOn(line, w);
  const continuousLive = once(
    (vehicle: NamedVehicle): LiveEffect | undefined =>
      beam && line && greatestOn({ beam, firstBent: 1 }, line, itemAt(beam.supports, bent), vehicle),
  );

  const [L_1, L_2] = [simpleSpans[bent - 1]?.centers, simpleSpans[bent]?.centers];
  const total: Effects = {
    dead: deadEffect("reaction", {
      simple: (label) =>
        L_1 && L_2
          ? simpleBentReaction({ w, L_1, L_2 }, label)
          : uniformReaction({ w, L: required(L_1 ?? L_2, "a span beside the bent") }, label),
      continuous: continuousDead,
    }),
    live: once((vehicle: NamedVehicle) => {
      const simple = greatestOn({ beam: onCenters, firstBent: 1 }, simpleLine, center, vehicle);
      return liveEffect("reaction", { simple, continuous: continuousLive(vehicle) }, display);
    }),
  };
  const continuous: Effects | undefined = line && {
    dead: deadEffect("reaction", { continuous: continuousDead }),
    live: once((vehicle: NamedVehicle) => liveEffect("reaction", { continuous: continuousLive(vehicle) }, display)),
  };
  return { total, continuous };
}
