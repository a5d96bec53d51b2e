import type { BentForces } from "../../../analysis/bent.ts";
import type { Label } from "../../../calc/formula.ts";
import { itemAt, required } from "../../../calc/lists.ts";
import { remembered } from "../../../calc/once.ts";
import { ROUNDOFF } from "../../../calc/quantity.ts";
import { given, type Term } from "../../../calc/term.ts";
import { timberShearStress } from "../../../provisions/arema/timber-refined.ts";
import { flexuralStress, rectangleModulus } from "../../../provisions/mechanics/members.ts";
import type { RailwayLocation } from "../../../rating/methods/arema.ts";
import {
  type CapEffect,
  capEffect,
  type CapLayout,
  freeBody,
  placeOf,
  type ShearSection,
  shearSections,
} from "../../timber/cap.ts";
import { BENT_MODEL } from "../model/bent.ts";
import { breadthOf, placedPosts } from "../model/layout.ts";
import type { Effects } from "../model/reactions.ts";
import type { Bent } from "../schema/bent-members.ts";
import { capName } from "../schema/bents.ts";
import type { Analysis } from "./checks.ts";
import { allowableBending, increased, orGiven, stressLocation } from "./locations.ts";
import { bentLoad, capWeight } from "./posts.ts";

/** A cap, and the forces in it under a unit load. */
interface LoadedCap {
  readonly bent: Bent;
  readonly forces: BentForces;
}

function layoutOf(bent: Bent): CapLayout {
  const supports = placedPosts(bent).map(([post, center]) => ({
    number: post.number,
    center,
    half: breadthOf(post) / 2,
  }));
  return { depth: bent.cap.depth, noun: "post", supports };
}

/** The sections beside the posts that carry load. */
function sectionsInShear({ bent, forces }: LoadedCap): ShearSection[] {
  const layout = layoutOf(bent);
  return shearSections({ ...layout, supports: layout.supports.filter((_, i) => itemAt(forces.reactions, i) > 0) });
}

const peaks = new WeakMap<BentForces, Record<CapEffect, number>>();

/** The greatest moment and shear that a cap is checked for, under a unit load. */
export function capPeaks(cap: LoadedCap): Record<CapEffect, number> {
  const { forces } = cap;
  return remembered(peaks, forces, () => ({
    moment: Math.max(forces.sagging.value, -forces.hogging.value),
    shear: Math.max(...sectionsInShear(cap).map(({ at }) => Math.abs(forces.shear(at)))),
  }));
}

/** A cap as a beam, at its worst section. `F` is its design value for the check. */
export function capLocations(
  analysis: Analysis,
  cap: LoadedCap,
  check: "bending" | "shear",
  F: Term,
): RailwayLocation[] {
  const { chord, display } = analysis;
  const { bent, forces } = cap;
  const reaction = bentLoad(analysis, bent);
  const { b, d } = capWeight(bent, chord.timberWeight);

  const effectsAt = (at: number, effect: CapEffect): Effects => {
    const size = Math.abs(forces[effect](at));
    const m = given("m", "Moment per unit load on the bent", size, "size", BENT_MODEL);
    const v = given("v", "Shear per unit load on the bent", size, "number", BENT_MODEL);
    const of = (Q: Term, load: "Dead" | "Live"): Term => {
      const label = { symbol: `${effect === "moment" ? "M" : "V"}_${load[0]}`, title: `${load} ${effect} in the cap` };
      return capEffect(effect, effect === "moment" ? m : v, Q, label);
    };
    return orGiven(analysis.forces, capName(bent), effect, {
      dead: of(reaction.dead, "Dead"),
      live: (vehicle) => {
        const { term, evidence } = reaction.live(vehicle);
        return {
          term: of(term, "Live"),
          evidence: () => [...evidence(), freeBody(layoutOf(bent), forces, at, effect, display)],
        };
      },
    });
  };

  if (check === "bending") {
    const [capacity, S] = [allowableBending(F, d), rectangleModulus({ b, d })];
    const stress = (M: Term, label: Label): Term => flexuralStress({ M, S }, label);
    const { at } = forces.sagging.value >= -forces.hogging.value ? forces.sagging : forces.hogging;
    return [
      { ...stressLocation(capacity, effectsAt(at, "moment"), "f_b", stress), location: placeOf(layoutOf(bent), at) },
    ];
  }
  const { shear } = capPeaks(cap);
  // Posts right under the chords leave no shear at any of the sections.
  if (shear < ROUNDOFF) return [];
  const worst = sectionsInShear(cap).find((it) => Math.abs(forces.shear(it.at)) > shear - ROUNDOFF);
  const { at, location } = required(worst, "the cap's section of greatest shear");
  const stress = (V: Term, label: Label): Term => timberShearStress({ V, b, d }, label);
  return [
    { ...stressLocation(increased(F, "Allowable shear stress"), effectsAt(at, "shear"), "f_v", stress), location },
  ];
}
