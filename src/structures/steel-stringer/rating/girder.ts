import { GEOMETRY } from "../../../calc/citation.ts";
import type { Display } from "../../../calc/display.ts";
import { once } from "../../../calc/once.ts";
import { given, type Term } from "../../../calc/term.ts";
import { capitalize } from "../../../calc/words.ts";
import { girderForce, girderMoment } from "../../../provisions/aashto/lrfd-distribution.ts";
import { endReaction, loadFromMoment, loadFromShear } from "../../../provisions/aashto/lrfd-steel.ts";
import { DYNAMIC_ALLOWANCE } from "../../../provisions/aashto/lrfr.ts";
import { inProportion, momentAt, shearAt } from "../../../provisions/mechanics/girders.ts";
import type { Truck } from "../../../provisions/vehicles/trucks.ts";
import { EFFECT_MEASURES, type Forces, GIVEN } from "../../../rating/given-forces.ts";
import type { DeadLoad } from "../../../rating/method.ts";
import type { Demand } from "../../../rating/structure.ts";
import { crossReference } from "../../highway/cross-reference.ts";
import { heaviestAxle } from "../../highway/deck/rating.ts";
import { MOVING_LOAD } from "../../highway/effects.ts";
import { type Stretch, stretchesOf } from "../../steel-beam/beam.ts";
import { sectionOf, type SteelSection } from "../../steel-beam/section.ts";
import type { Extent } from "../../steel-beam/shape.ts";
import type { Stringer, StringerSpans } from "../load.ts";
import { USUAL_CONCRETE } from "../model/distribution.ts";
import type { LoadedStringer } from "../model/index.ts";
import { type Force, laneEffectsOn, lanePositionBlock } from "../model/lane-effects.ts";
import { type Bending, bendingOf, type Setting } from "./bending.ts";

/* One girder along its span: its sections, and the forces on them. */

export interface RatedStretch extends Stretch {
  readonly section: SteelSection;
  bending(): Bending;
}

/** What every girder of one situation is rated with. */
export interface Context {
  /** With any values that are tried for its missing inputs. */
  readonly bridge: StringerSpans;
  readonly display: Display;
  readonly forces: Forces;
  /** Whether more lanes are tried than the given forces are for. */
  readonly hasMoreLanes: boolean;
  /** Whether a corroded end is tried without its bearing stiffeners. */
  readonly ignoresStiffeners: boolean;
  laneEffects(length: number): ReturnType<typeof laneEffectsOn>;
}

export interface RatedGirder extends LoadedStringer, Context {
  readonly setting: Setting;
  /** The stretches as built, so that no loss can raise a rating, and then the damaged stretches. */
  stretches(): readonly RatedStretch[];
}

function settingOf({ girders, deck }: StringerSpans, { beam, slabWidth: width }: LoadedStringer): Setting {
  const F_y = given("F_y", "Yield stress", girders.steel.Fy, "steelStress");
  if (width) {
    const { thickness, strength = USUAL_CONCRETE.strength, modularRatio = USUAL_CONCRETE.modularRatio } = deck;
    return { F_y, bracing: undefined, slab: { width, thickness, strength, modularRatio } };
  }
  const L_b = given("L_b", "Unbraced length", Math.min(girders.unbracedLength ?? 0, beam.length), "size");
  const C_b = given(
    "C_b",
    "Moment gradient factor",
    girders.Cb ?? 1,
    "number",
    girders.Cb ? undefined : { basis: "Default" },
  );
  return { F_y, bracing: L_b.value > 0 ? { L_b, C_b } : undefined, slab: undefined };
}

const knownSections = new WeakMap<Stringer, Omit<RatedStretch, "bending">[]>();

function sectionsAlong(beam: Stringer): Omit<RatedStretch, "bending">[] {
  const known = knownSections.get(beam);
  if (known) return known;
  const damaged = stretchesOf(beam, "as-inspected").filter((it) => it.failure ?? it.shape.losses.length > 0);
  const all = [...stretchesOf(beam, "as-built"), ...damaged].map((it) => ({ ...it, section: sectionOf(it.shape) }));
  knownSections.set(beam, all);
  return all;
}

export function ratedGirder(context: Context, loaded: LoadedStringer): RatedGirder {
  const setting = settingOf(context.bridge, loaded);
  const bendingAt = once((section: SteelSection) => bendingOf(section, setting));
  const stretches = (): RatedStretch[] =>
    sectionsAlong(loaded.beam).map((it) => ({ ...it, bending: () => bendingAt(it.section) }));
  return { ...context, ...loaded, setting, stretches };
}

/** From the nearer support to where a force is greatest in an extent: a moment toward midspan, and a shear away from it. */
export function worstPlace({ length }: Stringer, force: Force, { from, to }: Extent): number {
  return force === "moment" ? Math.min(to, length - from, length / 2) : Math.max(Math.min(from, length - to), 0);
}

const LETTERS = { moment: "M", shear: "V" } as const;

const givenTerm = (force: Force, title: string, value: number): Term =>
  given(`${LETTERS[force]}_g`, title, value, EFFECT_MEASURES[force], GIVEN);

/** A dead force at one place. A given force is not split, and is all taken as `early` load. */
export interface DeadForces {
  readonly whole: DeadLoad;
  readonly early: Term;
  readonly railing: Term | undefined;
  readonly DW: Term | undefined;
}

export function deadForces({ beam, dead, member, forces }: RatedGirder, force: Force, at: number): DeadForces {
  const L = given("L", "Span", beam.length, "distance");
  const x = given("x", "From the nearer support", at, "distance", GEOMETRY);
  const of = (w: Term, mark: string, name: string): Term =>
    (force === "moment" ? momentAt : shearAt)(
      { w, x, L },
      { symbol: `${LETTERS[force]}_${mark}`, title: `${capitalize(force)} from ${name}` },
    );
  const value = forces.find(member, "dead", force);
  if (value !== undefined) {
    const w = (force === "moment" ? loadFromMoment : loadFromShear)({
      L,
      X: givenTerm(force, `Given dead ${force}`, value),
    });
    const whole = of(w, "D", "the dead load");
    return { whole, early: whole, railing: undefined, DW: undefined };
  }
  const worked = (w: Term): Term => crossReference(w, beam.bolted ? "Repairs" : "Loads");
  const [DC, DW] = [of(worked(dead.DC), "DC", "the structure"), of(worked(dead.DW), "DW", "the wearing surface")];
  const railing = dead.railing && of(worked(dead.railing), "DC2", "the railing");
  return {
    whole: { DC, DW },
    early: railing ? of(worked(dead.early), "DC1", "the girder and the deck") : DC,
    railing,
    DW,
  };
}

/** A truck's force in the girder at one place, with the dynamic allowance. */
export function liveForce(girder: RatedGirder, force: Force, at: number, truck: Truck): Demand {
  const { beam, shares, member, forces, display, hasMoreLanes } = girder;
  const laneEffect = girder.laneEffects(beam.length);
  const lane = laneEffect(force, at, truck);
  const g = crossReference(shares[force](truck), "Distribution");
  const term = force === "moment" ? girderMoment({ g, M: lane.term }) : girderForce({ g, V: lane.term });
  const computed = {
    term,
    segments: lane.segments,
    evidence: () => [lanePositionBlock(force, beam.length, truck, lane, display)],
  };

  const value = forces.find(member, truck.id, force);
  if (value === undefined) return computed;
  const greatest = laneEffect(force, force === "moment" ? beam.length / 2 : 0, truck).effect.value;
  const title = `One lane's ${force} here with the dynamic allowance, over its greatest without`;
  const rho = given("rho", title, lane.term.value / greatest, "number", MOVING_LOAD);
  const own = inProportion[force]({ X: givenTerm(force, `Given live ${force}`, value), rho }, { symbol: term.symbol });
  return hasMoreLanes && term.value > own.value ? computed : { term: own, evidence: () => [] };
}

/** A truck's reaction on one end of the girder. */
export function liveReaction(girder: RatedGirder, truck: Truck): Demand {
  const { beam, shares, forces, member } = girder;
  const shear = liveForce(girder, "shear", 0, truck);
  if (!shares.endWheel || forces.find(member, truck.id, "shear") !== undefined) return shear;
  const term = endReaction({
    ...{ g: crossReference(shares.shear(truck), "Distribution"), g_L: crossReference(shares.endWheel, "Distribution") },
    ...{ V: girder.laneEffects(beam.length)("shear", 0, truck).term, IM: DYNAMIC_ALLOWANCE, P: heaviestAxle(truck) },
  });
  return { ...shear, term };
}

/** A truck's greatest force in the girder, without the dynamic allowance. */
export function staticForce({ beam, shares, laneEffects }: RatedGirder, force: Force, truck: Truck): number {
  return (
    shares[force](truck).value *
    laneEffects(beam.length)(force, force === "moment" ? beam.length / 2 : 0, truck).effect.value
  );
}
