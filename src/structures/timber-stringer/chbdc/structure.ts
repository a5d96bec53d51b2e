import { required, zip } from "../../../calc/lists.ts";
import { once } from "../../../calc/once.ts";
import { given, type Term } from "../../../calc/term.ts";
import * as code from "../../../provisions/chbdc/rating.ts";
import { netResistance } from "../../../provisions/mechanics/net-section.ts";
import type { Truck } from "../../../provisions/vehicles/trucks.ts";
import { EFFECT_MEASURES, type Forces } from "../../../rating/given-forces.ts";
import { chbdcMethod } from "../../../rating/methods/chbdc.ts";
import type { Demand, MemberCheck, Situation } from "../../../rating/structure.ts";
import type { Condition } from "../../../report/rating.ts";
import { when } from "../../../report/when.ts";
import { SUBSTRUCTURE } from "../../common/carried.ts";
import type { Circumstances, SpanKind } from "../../common/kind.ts";
import { type Profiled, spansProfile } from "../../common/profile.ts";
import { crossReference } from "../../highway/cross-reference.ts";
import { TWO_LANES } from "../../highway/gaps.ts";
import { truckWithId } from "../../highway/vehicles.ts";
import { SYMBOLS } from "../model/live-load.ts";
import { givenForce } from "../rating/given.ts";
import { canadianSpans } from "./carried.ts";
import { canadianChapter, canadianWarnings } from "./chapter.ts";
import { weakestIn } from "./findings.ts";
import { gapsOf, wornResistances } from "./gaps.ts";
import { CHECKS, type Effect, EFFECTS, forcesOf, type SpanForces } from "./model.ts";
import type { CanadianBridge } from "./schema.ts";

/** With no evaluation there is no check, so these factors are never applied. */
const NO_FACTORS = { deadLoadFactors: { timber: 1, surface: 1 }, liveLoadFactor: 1, dynamicAllowance: 0 };

type Evaluation = NonNullable<CanadianBridge["evaluation"]>;

/** An inspection never finds more resistance than the girder was built with. */
function resistanceIn(
  { resistance, inspectedResistance, repairedResistance }: Evaluation,
  condition: Condition,
  effect: Effect,
): number {
  if (condition === "as-repaired") return required(repairedResistance, "the repaired resistance")[effect];
  const inspected = condition === "as-inspected" ? inspectedResistance?.[effect] : undefined;
  return Math.min(resistance[effect], inspected ?? Infinity);
}

/** A force is given for the span `asGiven`, which has fewer lanes than `span` where a second lane is tried. */
function checkOf(R: Term, span: SpanForces, asGiven: SpanForces, effect: Effect, forces: Forces): MemberCheck {
  const { member } = span;
  const computed = (term: Term): Term => crossReference(term, "Girder forces");
  const { timber, surface } = span.dead[effect];
  const location = {
    capacity: { evaluation: R },
    dead: givenForce(forces, member, "dead", effect) ?? { DC: computed(timber), DW: computed(surface) },
    live: (truck: Truck): Demand => {
      const [now, before] = [computed(span.live(truck)[effect].term), asGiven.live(truck)[effect].term.value];
      return { term: givenForce(forces, member, truck.id, effect, () => ({ now, before })) ?? now, evidence: () => [] };
    },
  };
  return { member, element: "girder", check: CHECKS[effect], locations: [location] };
}

export function canadianStructure(bridge: CanadianBridge, { display }: Circumstances): SpanKind<Truck> & Profiled {
  const { evaluation, vehicles } = bridge;
  const inLanes = once((lanes: number) => forcesOf({ ...bridge, lanes }, display));
  const spans = inLanes(bridge.lanes);
  const worn = wornResistances(bridge);
  const checks = ({ condition, forces, assumed }: Situation): MemberCheck[] => {
    if (!evaluation) return [];
    const adjusted = (effect: Effect, span: number): Term => {
      const value = assumed.get(worn[effect]) ?? resistanceIn(evaluation, condition, effect);
      const resistance = (it: number): Term =>
        given(`${SYMBOLS[effect]}_r`, "Factored resistance", it, EFFECT_MEASURES[effect]);
      const kappa = condition === "as-inspected" ? weakestIn(bridge, span, effect) : undefined;
      const measured =
        kappa &&
        netResistance[effect](
          { kappa, R: resistance(evaluation.resistance[effect]) },
          { symbol: `${SYMBOLS[effect]}_rx` },
        );
      return code.adjustedResistance({
        U: given("U", "Resistance adjustment factor", evaluation.U[effect], "number"),
        R_r: measured && measured.value < value ? measured : resistance(value),
      });
    };
    return zip(inLanes(assumed.get(TWO_LANES) ?? bridge.lanes), spans).flatMap(([span, asGiven], i) =>
      EFFECTS.map((effect) => checkOf(adjusted(effect, i + 1), span, asGiven, effect, forces)),
    );
  };
  return {
    description: `${spans.length}-span timber girder bridge`,
    method: chbdcMethod(evaluation ?? NO_FACTORS),
    vehicles,
    isInspected: evaluation?.inspectedResistance !== undefined || bridge.survey !== undefined,
    hasRepair: evaluation?.repairedResistance !== undefined,
    given: bridge.given,
    computedForce: (member, _, vehicle, effect) => {
      const span = spans.find((it) => it.member === member);
      return required(span, member).live(truckWithId(vehicles, vehicle))[effect as Effect].term.value;
    },
    notRated: ["the deck", "the bearings", SUBSTRUCTURE.notRated],
    checks,
    profile: spansProfile(
      bridge.spans.map(({ L }) => L.value),
      { material: "timber", depth: bridge.girders.depth, deckDepth: bridge.deck.thickness },
    ),
    spans: canadianSpans(bridge),
    gaps: (condition) => gapsOf(bridge, worn, condition),
    cautions: (truck) => [
      ...canadianWarnings(bridge, [truck]),
      ...when(
        !vehicles.includes(truck),
        "The live load factor and the dynamic allowance are those that the engineer chose for other trucks.",
      ),
    ],
    chapter: (run) => canadianChapter(bridge, spans, run),
  };
}
