import { Beam } from "../../../analysis/beam.ts";
import type { Display } from "../../../calc/display.ts";
import { once } from "../../../calc/once.ts";
import { given, orDefault, type Term } from "../../../calc/term.ts";
import { TIMBER_WEIGHT } from "../../../provisions/aashto/timber-stringers.ts";
import { uniformMoment, uniformReaction } from "../../../provisions/mechanics/members.ts";
import * as method from "../../../provisions/nova-scotia/distribution.ts";
import type { Truck } from "../../../provisions/vehicles/trucks.ts";
import type { Demand } from "../../../rating/structure.ts";
import { loadPositionBlock } from "../../common/load-position.ts";
import { crossReference } from "../../highway/cross-reference.ts";
import {
  liveEffectOf,
  loadingName,
  MOVING_LOAD,
  truckPeak,
  type TruckPeak,
  truckShear,
} from "../../highway/effects.ts";
import type { CanadianBridge, CanadianSpan } from "./schema.ts";

export const EFFECTS = ["moment", "shear"] as const;
export type Effect = (typeof EFFECTS)[number];
export const CHECKS: Readonly<Record<Effect, string>> = { moment: "bending", shear: "shear" };

/** The unfactored forces in one span's most loaded girder. */
export interface SpanForces extends CanadianSpan {
  readonly factors: Readonly<Record<Effect, Term>>;
  readonly dead: Readonly<Record<Effect, { readonly timber: Term; readonly surface: Term }>>;
  /** `lane` is the whole truck's effect. */
  live(truck: Truck): Readonly<Record<Effect, Demand & { readonly lane: Term }>>;
}

function novaScotiaFactors(bridge: CanadianBridge, L: Term, S: Term, t_a: Term): SpanForces["factors"] {
  const { condition, purpose } = bridge.distribution;
  const common = {
    F_Tmod: method.modifiedFactor({ F_T: method.basicFactor({ S, L }), F_Tmin: method.leastFactor({ S }) }),
    F_C: method.conditionFactor(condition as keyof typeof method.CONDITION_FACTORS),
    F_A: method.asphaltFactor(t_a),
    F_S: method.skewFactor({
      epsilon: method.skewParameter({ L, S, psi: given("psi", "Skew", bridge.skew, "angle") }),
    }),
    gamma_v: method.shearModifier({ S, L }),
  };
  const loaded = (lanes: number): SpanForces["factors"] => {
    const terms = { ...common, ...method.laneFactors(lanes, purpose) };
    const F_M = method.momentFactor(terms, { symbol: `F_M${lanes}` });
    return { moment: F_M, shear: method.shearFactor({ ...terms, F_M }, { symbol: `F_V${lanes}` }) };
  };
  if (bridge.lanes === 1) return loaded(1);
  const { moment, shear: F_V2 } = loaded(2);
  return { moment, shear: method.greaterShearFactor({ F_V1: loaded(1).shear, F_V2 }) };
}

function distributionOf(bridge: CanadianBridge, L: Term, S: Term, t_a: Term): SpanForces["factors"] {
  const { lanes, girders, isInRange, distribution } = bridge;
  const lever = method.leverFactor[lanes === 1 ? "oneLane" : "moreLanes"]({ S });
  const { moment, shear } = isInRange ? novaScotiaFactors(bridge, L, S, t_a) : { moment: lever, shear: lever };
  const F_eq = method.equalShare({
    n: given("n", "Lanes", lanes, "number"),
    R_L: method.laneFactors(lanes, distribution.purpose).R_L,
    N_g: given("N_g", "Number of girders", girders.count, "number"),
  });
  return {
    moment: method.leastShare(
      { F: moment, F_eq },
      { symbol: "F_M", title: "Moment factor, no less than an equal share" },
    ),
    shear: method.leastShare({ F: shear, F_eq }, { symbol: "F_V", title: "Shear factor, no less than an equal share" }),
  };
}

function liveOf(
  beam: Beam,
  factors: SpanForces["factors"],
  truck: Truck,
  display: Display,
): Record<Effect, Demand & { lane: Term }> {
  const supports = beam.supports.map((x, i) => ({ x, name: String(i + 1) }));
  const demand = (peak: TruckPeak, effect: Effect, share: (lane: Term) => Term): Demand & { lane: Term } => {
    const [symbol, measure] = effect === "moment" ? (["M_T", "moment"] as const) : (["V_T", "force"] as const);
    const title = `Greatest ${effect} of ${loadingName(truck, peak)}`;
    const lane = given(symbol, title, peak.value, measure, MOVING_LOAD);
    return {
      lane,
      term: share(lane),
      evidence: () => [loadPositionBlock(title, liveEffectOf(peak, peak.at, supports), measure, display)],
    };
  };
  const [F_M, F_V] = [crossReference(factors.moment, "Distribution"), crossReference(factors.shear, "Distribution")];
  const P_axle = given("P_axle", "Heaviest axle", Math.max(...truck.axles), "force", { basis: truck.name });
  return {
    moment: demand(truckPeak(beam, 0, truck, "moment"), "moment", (M_T) => method.girderMoment({ F_M, M_T })),
    shear: demand(truckShear(beam, 0, truck), "shear", (V_T) =>
      method.girderShear({ F_V, V_T, P_w: method.heaviestWheel({ P_axle }) }),
    ),
  };
}

export function forcesOf(bridge: CanadianBridge, display: Display): SpanForces[] {
  const { girders, deck } = bridge;
  const S = bridge.isInRange
    ? given("S", "Average girder spacing", bridge.spacing, "distance")
    : given("S", "Greatest girder spacing", Math.max(...girders.spacing), "distance");
  const t_a = given("t_a", "Asphalt thickness", bridge.distribution.asphalt, "size");
  const w_t = method.timberLoad({
    gamma: orDefault(bridge.timberWeight, TIMBER_WEIGHT),
    b: given("b", "Girder width", girders.width, "size"),
    d: given("d", "Girder depth", girders.depth, "size"),
    S,
    t_d: given("t_d", "Deck thickness", deck.thickness, "size"),
  });
  const w_s = method.surfaceLoad({
    S,
    gamma_a: orDefault(bridge.asphaltWeight, method.ASPHALT_WEIGHT),
    t_a,
    q: given("q", "Other load", deck.otherLoad, "pressure"),
  });

  return bridge.spans.map(({ member, L }) => {
    const beam = new Beam({ supports: [0, L.value], continuity: "simple" });
    const factors = distributionOf(bridge, L, S, t_a);
    const dead = (of: typeof uniformMoment, symbol: string, title: string): SpanForces["dead"][Effect] => ({
      timber: of({ w: w_t, L }, { symbol: `${symbol}_t`, title: `${title}, timber` }),
      surface: of({ w: w_s, L }, { symbol: `${symbol}_s`, title: `${title}, surface` }),
    });
    return {
      member,
      L,
      factors,
      dead: { moment: dead(uniformMoment, "M", "Dead moment"), shear: dead(uniformReaction, "V", "Dead shear") },
      live: once((truck: Truck) => liveOf(beam, factors, truck, display)),
    };
  });
}
