import { Beam, supportsOf } from "../../../analysis/beam.ts";
import type { CapLoad } from "../../../analysis/bent.ts";
import { type Citation, GEOMETRY } from "../../../calc/citation.ts";
import type { Display } from "../../../calc/display.ts";
import { itemAt, lastOf, required, sum } from "../../../calc/lists.ts";
import { once } from "../../../calc/once.ts";
import { ROUNDOFF } from "../../../calc/quantity.ts";
import { given, orDefault, type Term } from "../../../calc/term.ts";
import { TIMBER_WEIGHT } from "../../../provisions/aashto/timber-stringers.ts";
import {
  capWeight,
  deadLoad,
  liveLoad,
  liveLoadWithLifting,
  pileWeight,
  tippingReaction,
  withImpact,
} from "../../../provisions/illinois/loads.ts";
import { HL93, type Truck } from "../../../provisions/vehicles/trucks.ts";
import { type ComputedForce, type Forces, GIVEN } from "../../../rating/given-forces.ts";
import type { Demand } from "../../../rating/structure.ts";
import type { Condition } from "../../../report/rating.ts";
import { loadPositionBlock } from "../../common/load-position.ts";
import { liveEffectOf, loadingName, MOVING_LOAD, truckEffect } from "../../highway/effects.ts";
import { type Bent, decayIn, type Framing, type Pile, pileNamed } from "../schema/index.ts";
import { MOST_LOSS } from "./decay.ts";
import { type DeckLoads, deckLoads, scaled, withRailingsAtEdges } from "./deck.ts";
import { capWeightOn, type EffectSearch, envelopeOf, type Placing, type UnitEffects } from "./envelope.ts";
import { type SoundFrame, soundFrame } from "./frame.ts";
import { roadwayOf } from "./lanes.ts";
import { dot, type Row } from "./shedding.ts";
import { sumOf } from "./spans.ts";

export const FRAME: Citation = { basis: "Frame analysis" };

/** Trucks are moved across the roadway in steps of this many inches. */
const STEP = 0.5;
/** Every mix of this many decayed piles is tried. That is all of them, in a bent of seven. */
const MOST_MIXED = 6;
/** A pile that traffic only lifts is still rated for this part of a lane. */
export const LEAST_LIVE_SHARE = 0.01;

/** The bent as a frame. None of it depends on the weight of the spans. */
export interface BentModel {
  readonly framing: Framing;
  readonly sound: SoundFrame;
  readonly deck: DeckLoads;
  /** The load on each pile. */
  readonly onPiles: readonly EffectSearch[];
  shares(pile: Pile, losses: Row, atEdges?: readonly CapLoad[]): UnitEffects;
  /** Of one lane, on both spans together and on the end of each. */
  reaction(truck: Truck): Demand;
  readonly endReactions: readonly ((truck: Truck) => Demand)[];
}

/** The frame under its dead loads. */
export interface FrameLoads extends BentModel {
  readonly model: BentModel;
  readonly R_D: Term;
  readonly W_c: Term;
  /** A unit weight of the spans, with the railings at the deck's edges. None unless a span gives its railings' weight. */
  readonly atEdges: readonly CapLoad[] | undefined;
  /** What an effect gains where the cap lifts off piles, with this reaction from each lane. */
  gainFromLifting(placing: Placing, reaction: number): number;
  /** The reaction of a lane that tips the cap, given the far pile's hold on it. None, if every truck stands within the piles. */
  tipping: ((holdDown: number) => Term) | undefined;
}

/** How far the trucks against one curb stand beyond the outer pile, summed. */
function overhangOfTrucks({ file }: Bent, framing: Framing): number {
  const { to, width, trucks } = roadwayOf(framing);
  const beyond = (i: number): number => (to - (i + 0.5) * width) / Math.cos(file.skew) - lastOf(framing.positions);
  return sum(Array.from({ length: trucks }, (_, i) => Math.max(beyond(i), 0)));
}

function laneReaction(spans: readonly number[], display: Display): (truck: Truck) => Demand {
  const beam = new Beam({ supports: supportsOf(spans), continuity: "simple" });
  const at = spans.length - 1;
  const supports = beam.supports.map((x, i) => ({ x, name: i === at ? "Bent" : "" }));
  return once((truck: Truck): Demand => {
    const effect = truckEffect(beam.reaction(at), truck, at === 1 ? "pier" : "reaction");
    const title = `Reaction of one lane, ${loadingName(truck, effect)}`;
    return {
      term: given("R_L", title, effect.value, "force", MOVING_LOAD),
      evidence: () => [
        loadPositionBlock(title, liveEffectOf(effect, itemAt(beam.supports, at), supports), "force", display),
      ],
    };
  });
}

export function bentModel(bent: Bent, framing: Framing, display: Display): BentModel {
  const { spans } = bent.file;
  const { positions, lanes, isUniform } = framing;
  const sound = soundFrame(bent, framing);
  const deck = deckLoads(bent, framing, sound.end);
  const envelope = envelopeOf(sound, deck, {
    road: roadwayOf(framing),
    loadings: [{ trucks: lanes }],
    isUniform,
    step: STEP,
  });
  const onPiles = positions.map((at, pile): EffectSearch => {
    const piles = positions.map((_, i) => (i === pile ? 1 : 0));
    return { responses: [{ at, piles }], pile, near: pile, mixed: MOST_MIXED };
  });
  return {
    ...{ framing, sound, deck, onPiles, reaction: laneReaction(spans, display) },
    shares: ({ number }, losses, atEdges) => envelope(itemAt(onPiles, number - 1), losses, atEdges),
    endReactions: spans.map((L) => laneReaction([L], display)),
  };
}

export function frameLoads(bent: Bent, model: BentModel): FrameLoads {
  const { framing, sound, deck } = model;
  const { cap } = framing;
  const R_D = sumOf(
    bent.spanLoads.map(({ whole }) => whole),
    "R_D",
    "Dead reaction of the spans",
  );
  const W_c = capWeight({
    gamma: given("gamma_c", "Unit weight of the cap", cap.unitWeight, "unitWeight"),
    b: given("b_c", "Width of the cap", cap.width, "size"),
    d: given("d_c", "Depth of the cap", cap.depth, "size"),
    L: given("L_c", "Length of the cap", cap.length, "length"),
  });
  const a = given("a", "Trucks' distance beyond the outer pile", overhangOfTrucks(bent, framing), "length", GEOMETRY);
  const x = given("x", "Distance to the outer pile", lastOf(framing.positions), "length", GEOMETRY);
  const tipping =
    a.value > 1e-3
      ? (holdDown: number): Term =>
          tippingReaction({ R_D, W_c, x, a, T: given("T", "Hold of the far pile", holdDown, "force") })
      : undefined;

  // Past the load that tips the cap, nothing is in balance unless the piles hold it down. That is a check of its own.
  const most = 0.999 * (tipping?.(0).value ?? Infinity);
  const dead = [...scaled(deck.weight, R_D.value), ...scaled(capWeightOn(sound), W_c.value)];
  const soundDead = sound.reactions(dead);
  const gains = once(({ loads, reactions, response, mix }: Placing) => {
    const [ofDead, ofLive, soundLive] = [reactions(dead), reactions(loads), sound.reactions(loads)];
    return once((reaction: number): number => {
      const held = ofDead.map((load, i) => load + reaction * itemAt(ofLive, i));
      if (held.every((load) => load >= 0)) return 0;
      const lifted = sound.whenLifted(
        soundDead.map((load, i) => load + reaction * itemAt(soundLive, i)),
        mix,
      );
      // A pile that was in tension gains nothing by being let go.
      const before = dot(response.piles, held);
      return Math.max(dot(response.piles, lifted) - (response.direct ? before : Math.max(before, 0)), 0);
    });
  });
  return {
    ...model,
    model,
    R_D,
    W_c,
    atEdges: bent.spanLoads.some(({ railings }) => railings?.weight)
      ? bent.spanLoads.flatMap((load, i) => scaled(withRailingsAtEdges(deck, i, load), load.whole.value / R_D.value))
      : undefined,
    tipping,
    gainFromLifting: (placing, reaction) => gains(placing)(Math.min(reaction, most)),
  };
}

/** The part of its area that each pile has lost. One that the cap spans has lost all. */
export function lossesIn({ piles }: Bent, condition: Condition, spanned: readonly Pile[] = []): number[] {
  return piles.map((pile) => (spanned.includes(pile) ? 1 : Math.min(decayIn(pile, condition)?.loss ?? 0, MOST_LOSS)));
}

/** What a pile of the sound bent gains under a truck where the cap lifts off other piles, without impact. */
export function pileGain(bent: Bent, frame: FrameLoads, pile: Pile, truck: Truck): number {
  const increase = 1 + (bent.file.impact ?? 0);
  const { live } = frame.shares(pile, lossesIn(bent, "as-built"));
  return frame.gainFromLifting(live, increase * frame.reaction(truck).term.value) / increase;
}

export function withImpactOf({ file: { impact } }: Bent, P: Term): Term {
  return impact ? withImpact({ P, I: given("I", "Impact", impact, "number") }) : P;
}

export interface PileLoads {
  /** None without a frame. */
  readonly shares?: UnitEffects | undefined;
  readonly dead: Term;
  live(truck: Truck): Term;
}

function computedLoads(bent: Bent, frame: FrameLoads, pile: Pile, losses: Row): PileLoads {
  const shares = frame.shares(pile, losses, frame.atEdges);
  const share = (symbol: string, title: string, value: number): Term => given(symbol, title, value, "number", FRAME);
  const dead = deadLoad({
    s_D: share("s_D", "Share of the deck", shares.deck),
    R_D: frame.R_D,
    s_c: share("s_c", "Share of the cap", shares.cap),
    W_c: frame.W_c,
    W_p: pileWeight({
      gamma: orDefault(bent.file.timberWeight, TIMBER_WEIGHT),
      D: given("D", "Diameter", pile.diameter, "size"),
      l: given("l_p", "Length to fixity", pile.exposedLength + bent.depthToFixity, "length", GEOMETRY),
    }),
  });
  const g = share("g", "Lanes that the pile carries", Math.max(shares.live.effect, LEAST_LIVE_SHARE));
  const live = (truck: Truck): Term => {
    const [R_L, gain] = [frame.reaction(truck).term, pileGain(bent, frame, pile, truck)];
    const P_u = given("P_u", "Gain where the cap lifts off other piles", gain, "force", FRAME);
    return gain > ROUNDOFF * R_L.value ? liveLoadWithLifting({ g, R_L, P_u }) : liveLoad({ g, R_L });
  };
  return { shares, dead, live };
}

/** The load that the bridge file gives for a truck, or with no truck the dead load. */
export function givenLoad(forces: Forces, { name }: Pile, truck?: Truck): Term | undefined {
  const value = forces.find(name, truck?.id ?? "dead", "axial");
  const [symbol, title] = truck ? ["P_L", "Live load on the pile"] : ["P_D", "Dead load on the pile"];
  return value === undefined ? undefined : given(symbol, title, value, "force", GIVEN);
}

/** A pile's axial loads: those that are given, and otherwise the frame's. */
export function loadsOn(bent: Bent, frame: FrameLoads | undefined, pile: Pile, losses: Row, forces: Forces): PileLoads {
  const computed = frame && computedLoads(bent, frame, pile, losses);
  const ofFrame = (): PileLoads => required(computed, "a frame for the loads that are not given");
  return {
    shares: computed?.shares,
    dead: givenLoad(forces, pile) ?? ofFrame().dead,
    live: once((truck) => withImpactOf(bent, givenLoad(forces, pile, truck) ?? ofFrame().live(truck))),
  };
}

/** The frame's live loads, to compare with the given loads. Without a frame there are none. */
export function computedIn(bent: Bent, frame: FrameLoads | undefined): ComputedForce {
  return (member, condition, vehicle) => {
    if (!frame) return undefined;
    const truck = [...bent.trucks, HL93].find(({ id }) => id === vehicle);
    const { live } = computedLoads(bent, frame, pileNamed(bent, member), lossesIn(bent, condition));
    return live(required(truck, vehicle)).value;
  };
}
