import type { Label } from "../../../calc/formula.ts";
import type { Term } from "../../../calc/term.ts";
import type { Level } from "../../../provisions/arema/rating.ts";
import * as arema from "../../../provisions/arema/timber.ts";
import type { EffectName, Forces } from "../../../rating/given-forces.ts";
import { atEachLevel, type RailwayLocation } from "../../../rating/methods/arema.ts";
import { givenEffect } from "../model/effects.ts";
import { type Effects, mapEffects } from "../model/reactions.ts";

export type Allowable = Readonly<Record<Level, Term>>;

/** A table's stress, with the increase for rating. */
export function increased(F: Term, title: string, symbol = F.symbol.replace("F", "F'")): Allowable {
  return atEachLevel((level, subscript) =>
    arema.allowableStress({ k: arema.STRESS_INCREASE[level], F }, { symbol: `${symbol}_${subscript}`, title }),
  );
}

/** The allowable bending stress of a timber of depth d. */
export function allowableBending(F_b: Term, d: Term): Allowable {
  const factors = { F_b, C_r: arema.sizeFactor({ d }), F_h: arema.depthFactor({ d }) };
  return atEachLevel((level, subscript) =>
    arema.allowableBending({ k: arema.STRESS_INCREASE[level], ...factors }, { symbol: `F'_b_${subscript}` }),
  );
}

/** A check of a stress that is in proportion to one effect. */
export function stressLocation(
  capacity: Allowable,
  effects: Effects,
  symbol: string,
  stress: (effect: Term, label: Label, load: "dead" | "live") => Term,
): RailwayLocation {
  const labels = {
    dead: { symbol: `${symbol}_D`, title: "Dead-load stress" },
    live: { symbol: `${symbol}_L`, title: "Live-load stress" },
  };
  return { capacity, ...mapEffects(effects, (effect, load) => stress(effect, labels[load], load)) };
}

/** The computed effects, except those that the bridge file gives. */
export function orGiven(forces: Forces, member: string, effect: EffectName, computed: Effects): Effects {
  return {
    dead: givenEffect(forces, member, effect)?.term ?? computed.dead,
    live: (vehicle) => givenEffect(forces, member, effect, vehicle) ?? computed.live(vehicle),
  };
}
