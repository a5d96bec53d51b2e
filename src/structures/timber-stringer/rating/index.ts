import type { GirderEffect } from "../../../analysis/deck-grillage.ts";
import { within } from "../../../calc/error.ts";
import { required } from "../../../calc/lists.ts";
import { exceeds } from "../../../calc/quantity.ts";
import { given, type Term } from "../../../calc/term.ts";
import { inProportion } from "../../../provisions/mechanics/girders.ts";
import { uniformMoment, uniformReaction, uniformShear } from "../../../provisions/mechanics/members.ts";
import type { Truck } from "../../../provisions/vehicles/trucks.ts";
import { type Forces, NO_FORCES } from "../../../rating/given-forces.ts";
import type { DeadLoad } from "../../../rating/method.ts";
import { atEachLevel } from "../../../rating/methods/aashto-asr.ts";
import { rateCheck } from "../../../rating/run.ts";
import { type Demand, lazily, type MemberCheck, type Situation } from "../../../rating/structure.ts";
import { type Condition, CONDITIONS, type Rating } from "../../../report/rating.ts";
import { when } from "../../../report/when.ts";
import { wholeLoad } from "../../highway/dead-load.ts";
import { systemFactorOf } from "../../highway/distribution.ts";
import { MOVING_LOAD } from "../../highway/effects.ts";
import { type Member, MEMBERS } from "../../highway/layout.ts";
import type { Case, LoadedGirder, Model } from "../model/index.ts";
import { greatestDemand, type LiveLoad, SYMBOLS } from "../model/live-load.ts";
import type { Effect } from "../model/span.ts";
import { hasDeflection } from "../schema/index.ts";
import { STRENGTH_CHECKS } from "../schema/repair.ts";
import { givenForce } from "./given.ts";
import { bearingOf, capacityOf, sectionsOf } from "./resistance.ts";

const EFFECT_OF = { bending: "moment", shear: "shear", deflection: "deflection", bearing: "reaction" } as const;
export type Check = keyof typeof EFFECT_OF;

type Assumed = Situation["assumed"];
const NOTHING_ASSUMED: Assumed = new Map();

/** The girders' checks that have their inputs. Deflection decides nothing, so it is left out where values are `assumed`. */
export function checksOf({ bridge }: Model, assumed = NOTHING_ASSUMED): Check[] {
  return [
    ...STRENGTH_CHECKS,
    ...when<Check>(hasDeflection(bridge) && assumed.size === 0, "deflection"),
    ...when<Check>(bearingOf(bridge, assumed), "bearing"),
  ];
}

function deadEffect({ span: { L, x_D } }: LoadedGirder, effect: Effect, w: Term, mark = "D"): Term {
  const of = effect === "moment" ? uniformMoment : effect === "shear" ? uniformShear : uniformReaction;
  return of({ w, L, x: x_D }, { symbol: `${SYMBOLS[effect]}_${mark}` });
}

const wholeDead = (loaded: LoadedGirder, effect: Effect): Term =>
  deadEffect(loaded, effect, wholeLoad(loaded.deadLoad));

/** The latest condition, up to the one that is rated, in which a force is given. */
function conditionGiven(loaded: LoadedGirder, member: string, load: string, effect: GirderEffect): Condition {
  const rows = required(loaded.model.bridge.givenEffects, "the given forces").rows.filter(
    (row) =>
      row.member.toLowerCase() === member && row.load.toLowerCase() === load.toLowerCase() && row[effect] !== undefined,
  );
  const upToNow = CONDITIONS.slice(0, CONDITIONS.indexOf(loaded.rated.condition) + 1);
  const latest = upToNow.findLast((condition) => rows.some((row) => row.condition === condition));
  return required(latest, "the row of a given force");
}

/** The bridge that forces were given for, and the values that are tried for missing inputs. */
interface Tried {
  readonly asGiven?: Model;
  readonly assumed?: Assumed;
}

/** A force that is given for a girder's member, on the bridge of `asGiven`. */
function givenFor(
  loaded: LoadedGirder,
  load: string,
  effect: Effect,
  forces: Forces,
  asGiven: Model,
  effectOn: (it: LoadedGirder, effect: Effect) => Term,
): Term | undefined {
  const { model, rated, girder, span } = loaded;
  if (effect === "reaction") {
    // No reaction is given, but a girder's is never less than its shear.
    const shear = givenFor(loaded, load, "shear", forces, asGiven, effectOn);
    return shear && exceeds(shear.value, effectOn(loaded, effect).value) ? shear : undefined;
  }
  const of = (member: Member): Term | undefined =>
    givenForce(forces, member, load, effect, () => {
      const condition = conditionGiven(loaded, member, load, effect);
      if (condition === rated.condition && asGiven === model && member === girder.member) return undefined;
      const alike = asGiven
        .girders({ ...rated, condition })
        .filter((it) => it.girder.member === member && it.span === span);
      return { now: effectOn(loaded, effect), before: Math.max(...alike.map((it) => effectOn(it, effect).value)) };
    });
  // A girder that is exterior only because another is lost keeps the interior forces, unless it is given its own.
  const wasInterior = girder.number > 1 && girder.number < model.bridge.girders.count;
  return of(girder.member) ?? (wasInterior ? of("interior girder") : undefined);
}

/** A greatest effect, carried to a damaged section in the ratio `rho` of one lane's effects there. */
function atSection(effect: "moment" | "shear", X: Term, rho: number, title: string): Term {
  const ratio = given(`rho_${X.symbol.split("_")[1]}`, title, Math.min(rho, 1), "number", MOVING_LOAD);
  return inProportion[effect]({ X, rho: ratio }, { symbol: `${X.symbol}x` });
}

/** One check of one girder, at each of its sections. */
function locationsOf(loaded: LoadedGirder, check: Check, forces: Forces, tried: Tried): MemberCheck["locations"] {
  const { model, span, deadLoad, layout, byCode } = loaded;
  const { bridge, display } = model;
  const { asGiven = model, assumed = NOTHING_ASSUMED } = tried;
  const effect = EFFECT_OF[check];
  const live = (truck: Truck, floor?: LiveLoad): Demand => {
    const term = givenFor(loaded, truck.id, effect, forces, asGiven, (it, of) => it.live(of, truck).term);
    if (term) return { term, evidence: () => [] };
    return floor ? greatestDemand([loaded.live(effect, truck), floor(effect, truck)]) : loaded.live(effect, truck);
  };
  const location = `at ${loaded.name}`;
  if (check === "deflection")
    return [{ location, capacity: atEachLevel(() => span.deflectionLimit), dead: undefined, live }];

  const dead: DeadLoad =
    givenFor(loaded, "dead", effect, forces, asGiven, wholeDead) ??
    (bridge.code === "aashto-asr"
      ? wholeDead(loaded, effect)
      : { DC: deadEffect(loaded, effect, deadLoad.DC, "DC"), DW: deadEffect(loaded, effect, deadLoad.DW, "DW") });
  const limitState = check === "bending" ? { systemFactor: systemFactorOf(bridge, layout) } : undefined;
  const L = span.L.value;

  return sectionsOf(loaded, check).map(({ left, x }) => {
    const whole = {
      location,
      capacity: capacityOf(loaded, check, left, assumed),
      dead,
      limitState,
      live: (truck: Truck) => live(truck),
    };
    if (x === undefined || (effect !== "moment" && effect !== "shear") || (effect === "shear" && x <= span.x.value))
      return whole;
    const there = (X: Term): Term =>
      atSection("moment", X, (4 * x * (L - x)) / L ** 2, "Dead moment at the damage, over that at midspan");
    return {
      ...whole,
      location: `${location}, ${display.text({ value: x, measure: "length" })} from a support`,
      dead: effect === "shear" ? dead : "DC" in dead ? { DC: there(dead.DC), DW: there(dead.DW) } : there(dead),
      live: (truck: Truck) => {
        const { term, evidence } = live(truck, byCode);
        const rho = span.peak(effect, truck, x).value / span.peak(effect, truck).value;
        return {
          term: atSection(effect, term, rho, `One lane's ${effect} at the damage, over its greatest`),
          evidence,
        };
      },
    };
  });
}

/** One check of some girders, as one member. */
export function checkOf(
  member: string,
  girders: readonly LoadedGirder[],
  check: Check,
  forces = NO_FORCES,
  tried: Tried = {},
): MemberCheck {
  const locations = (): MemberCheck["locations"] =>
    within(`${member}, ${check}`, () => girders.flatMap((it) => locationsOf(it, check, forces, tried)));
  return lazily(member, "girder", check, locations, check !== "deflection");
}

/** The interior and the exterior girders, in each check. */
export function girderChecks(
  model: Model,
  rated: Case,
  checks: readonly Check[],
  forces: Forces,
  tried?: Tried,
): MemberCheck[] {
  const girdersOf = (member: Member): LoadedGirder[] =>
    model.girders(rated).filter((it) => it.girder.member === member);
  return checks.flatMap((check) => MEMBERS.map((member) => checkOf(member, girdersOf(member), check, forces, tried)));
}

/** The ratings by another method of distribution or with another repair, to compare with those of the bridge. */
export function rateGirders(
  model: Model,
  rated: Case,
  trucks: readonly Truck[],
  checks: readonly Check[],
  forces = model.bridge.given.in(rated.condition),
): Rating[] {
  return girderChecks(model, rated, checks, forces).flatMap((it) =>
    rateCheck(model.method, it, rated.condition, trucks),
  );
}
