import { GEOMETRY } from "../../../calc/citation.ts";
import { itemAt, sum, zip } from "../../../calc/lists.ts";
import { ROUNDOFF } from "../../../calc/quantity.ts";
import { given, type Term } from "../../../calc/term.ts";
import type { TimberEffect } from "../../../provisions/aashto/lrfd-timber.ts";
import * as mechanics from "../../../provisions/mechanics/caps.ts";
import { INSPECTION } from "../../../provisions/mechanics/net-section.ts";
import type { DeadLoad } from "../../../rating/method.ts";
import { lazily, type MemberCheck, type Situation } from "../../../rating/structure.ts";
import { lossesOf } from "../../../repair/member.ts";
import { type Capacity, type Timber, timberCapacity } from "../../highway/timber.ts";
import { type CapEffect, lengthWithin, padLeft } from "../../timber/cap.ts";
import { bothLeft, type DamagedTimber, reduced, remaining } from "../../timber/net-section.ts";
import { worstSection } from "../model/decay.ts";
import { withRailingsAtEdges } from "../model/deck.ts";
import type { EffectSearch } from "../model/envelope.ts";
import { givenLoad, withImpactOf } from "../model/index.ts";
import { eccentricitiesOf } from "../rating/capacity.ts";
import { damageIn, type Pile, type Stringers } from "../schema/index.ts";
import type { CapStresses } from "./inputs.ts";
import { type CapLocation, deadEffect, eachClass, liveEffect, type LoadedCap, mayGovern } from "./locations.ts";

/** A timber cap in one situation. */
export interface CapState extends LoadedCap, Pick<Situation, "condition" | "forces"> {
  readonly stresses: CapStresses;
  readonly damaged: DamagedTimber | undefined;
  /** The piles that the cap spans. */
  readonly spanned: readonly Pile[];
  /** Each span's stringers, with the bearing length that is given or tried. */
  readonly stringers: readonly Stringers[];
}

export const CAP_CHECKS = ["bending", "shear", "bearing"] as const;

function timberOf({ frame }: CapState): Timber {
  const { cap } = frame.framing;
  const [b, d] = [given("b", "Cap width", cap.width, "size"), given("d", "Cap depth", cap.depth, "size")];
  return {
    b,
    d,
    L: given("L", "Cap length", cap.length, "length"),
    factors: cap.factors,
    isGlulam: false,
    isWet: cap.service === "wet",
  };
}

function capacityOf(state: CapState, effect: TimberEffect, bearing?: Pick<Timber, "wholeWidth" | "l_b">): Capacity {
  return timberCapacity(state.bent.file.code, effect, state.stresses[effect], { ...timberOf(state), ...bearing });
}

/** The dead load with what its eccentricity adds, under spans that do not balance. */
function offCenter(
  { bent }: CapState,
  dead: DeadLoad,
  formula: typeof mechanics.twistedShear,
  sizes: Record<string, Term>,
): DeadLoad {
  const { dead: e } = eccentricitiesOf(bent);
  return e?.value ? eachClass(dead, (Q) => formula({ ...sizes, e, V: Q, P: Q }, { symbol: `${Q.symbol}_e` })) : dead;
}

const liveFigures = ({ model, losses }: LoadedCap, search: EffectSearch): number[] =>
  model.envelopes.map((envelope) => envelope(search, losses).live.value);

/** The greatest dead and live effects of a stretch are added, wherever in the stretch each falls. */
export function asBeam(state: CapState, effect: CapEffect): CapLocation[] {
  const { bent, frame, model, losses, damaged } = state;
  const check = effect === "moment" ? "bending" : "shear";
  const places = model.stretches[effect].map((stretch) => {
    const within = damaged
      ? lossesOf(damaged.member).filter((loss) => lengthWithin(damaged.member, loss, stretch.from, stretch.to) > 0)
      : [];
    return {
      stretch,
      left: damaged && remaining(damaged, check, within, frame.framing.cap),
      ...model.envelopes[0](stretch, losses, frame.atEdges),
    };
  });
  const [capacity, { b, d }] = [capacityOf(state, check), timberOf(state)];
  return mayGovern(places, ({ stretch, left, deck, cap }) => [
    deck,
    cap,
    -(left?.value ?? 1),
    ...liveFigures(state, stretch),
  ]).map(({ stretch, left, live, ...shares }) => {
    const dead = deadEffect(state, effect, bent.spanLoads, shares);
    const location: CapLocation = {
      ...{ capacity, location: stretch.locationOf(live.response.at) },
      dead: effect === "shear" ? offCenter(state, dead, mechanics.twistedShear, { b, d }) : dead,
      live: liveEffect(state, effect, stretch, frame.reaction),
    };
    return reduced(location, left);
  });
}

const widthOf = ({ frame, damaged }: CapState): number =>
  Math.min(frame.framing.cap.width, damaged?.size.width ?? Infinity);

/** On the area that the cap and the pile both still have. Load cannot spread past a void within one diameter of the head. */
export function onPile(state: CapState, pile: Pile): CapLocation {
  const { bent, frame, model, losses, damaged, condition, forces, spanned } = state;
  const [search, center] = [itemAt(frame.onPiles, pile.number - 1), itemAt(frame.framing.positions, pile.number - 1)];
  const D = given("D", "Pile diameter", pile.diameter, "size");
  const c = mechanics.contactWidth({ D, b: given("b", "Cap width", widthOf(state), "size") });
  const l_b = mechanics.contactLength({ D });
  const isSpanned = spanned.includes(pile);
  const atHead = isSpanned
    ? undefined
    : worstSection(damageIn(pile, condition).filter(({ from = 0 }) => from < pile.diameter - ROUNDOFF));
  const left = bothLeft(
    damaged &&
      padLeft(damaged, { from: center - D.value / 2, to: center + D.value / 2, length: l_b.value, width: c.value }),
    atHead &&
      mechanics.pileHeadLeft({
        D,
        c,
        loss: given("loss", "Area lost at the pile's head", atHead.loss, "percent", INSPECTION),
      }),
  );
  const dead =
    givenLoad(forces, pile) ??
    deadEffect(state, "load", bent.spanLoads, model.envelopes[0](search, losses, frame.atEdges));
  const computed = liveEffect(state, "load", search, frame.reaction);
  const location: CapLocation = {
    location: `on ${pile.name}${isSpanned ? ", if the pile were sound" : ""}`,
    capacity: capacityOf(state, "bearing", { wholeWidth: c, l_b }),
    dead: offCenter(state, dead, mechanics.eccentricBearing, { c }),
    live: (truck) => {
      const P = givenLoad(forces, pile, truck);
      return P ? { term: withImpactOf(bent, P), evidence: () => [] } : computed(truck);
    },
  };
  return reduced(location, left);
}

/** Each stringer's end takes its part of its own span's reaction, which no decay in the piles changes. */
function underStringers(sound: CapState): CapLocation[] {
  const state = { ...sound, losses: sound.losses.map(() => 0) };
  const { bent, frame, model, damaged } = state;
  return zip(state.stringers, bent.spanLoads).flatMap(([{ width, bearingLength: length }, load], span) => {
    if (length === undefined) return [];
    const wholeWidth = given("b_s", "Stringer width", width, "size");
    const l_b = given("l_b", "Bearing length", Math.min(length, widthOf(state)), "size", GEOMETRY);
    const atEdges = withRailingsAtEdges(frame.deck, span, load);
    const places = itemAt(model.onStringers, span).map(({ search, weight: { from, to, force } }, i) => ({
      ...{ number: i + 1, search },
      deck: Math.max(force, sum(atEdges.filter((it) => it.from === from).map((it) => it.force)), 0),
      left: damaged && padLeft(damaged, { from, to, length: to - from, width: l_b.value }),
    }));
    const capacity = capacityOf(state, "bearing", { wholeWidth, l_b });
    return mayGovern(places, ({ search, deck, left }) => [
      deck,
      -(left?.value ?? 1),
      ...liveFigures(state, search),
    ]).map(({ number, search, deck, left }) => {
      const location: CapLocation = {
        capacity,
        location: `under stringer ${number}${bent.spanLoads.length > 1 ? ` of the ${span === 0 ? "first" : "second"} span` : ""}`,
        dead: deadEffect(state, "load", [load], { deck, cap: 0 }),
        live: liveEffect(state, "load", search, itemAt(frame.endReactions, span)),
      };
      return reduced(location, left);
    });
  });
}

export function capChecks(state: CapState): MemberCheck<CapLocation>[] {
  const makers = {
    bending: () => asBeam(state, "moment"),
    shear: () => asBeam(state, "shear"),
    bearing: () => [...state.bent.piles.map((pile) => onPile(state, pile)), ...underStringers(state)],
  };
  return CAP_CHECKS.map((check) => lazily("cap", "cap", check, makers[check]));
}
