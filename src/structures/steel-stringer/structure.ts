import { once } from "../../calc/once.ts";
import { notInspectedGaps } from "../../inspection/members.ts";
import type { Truck } from "../../provisions/vehicles/trucks.ts";
import type { Gap } from "../../rating/gap.ts";
import { NO_FORCES } from "../../rating/given-forces.ts";
import { lowValuesOf } from "../../rating/missing-inputs.ts";
import type { Situation } from "../../rating/structure.ts";
import { isRepair } from "../../repair/tasks.ts";
import type { Condition } from "../../report/rating.ts";
import { when } from "../../report/when.ts";
import { type CarriedSpan, SUBSTRUCTURE } from "../common/carried.ts";
import type { Circumstances, SpanKind } from "../common/kind.ts";
import { materialText } from "../common/materials.ts";
import { type Profiled, spansProfile } from "../common/profile.ts";
import { carriedDeck, deadReactionOf } from "../highway/carried.ts";
import { withDeckDamage } from "../highway/deck/findings.ts";
import { isTimberDeck } from "../highway/deck/keys.ts";
import { deckChecks, deckGaps } from "../highway/deck/rating.ts";
import { TWO_LANES, widthInputsOf } from "../highway/gaps.ts";
import { layoutsFrom } from "../highway/layout.ts";
import { lrfrFor } from "../highway/lrfr.ts";
import { truckWithId } from "../highway/vehicles.ts";
import { outOfServiceRestrictions, unratedDamageGaps } from "../steel-beam/findings.ts";
import { steelStringerChapter, steelStringerWarnings } from "./chapter.ts";
import {
  inputsOf,
  missingInputGaps,
  rangeGaps,
  type StringerInputs,
  triedBeams,
  triedBridge,
  weightGapsOf,
} from "./gaps.ts";
import { beamsOfSpan, isDeckPiece, type StringerSpans } from "./load.ts";
import { loadedStringers, ownWeight } from "./model/index.ts";
import { type Force, laneEffectsOn } from "./model/lane-effects.ts";
import { type RatedGirder, ratedGirder, staticForce } from "./rating/girder.ts";
import { stringerChecks } from "./rating/index.ts";

/** Each span as its bents know it. The girders bear on their bottom flanges, and the values that are tried add to their weight. */
function spansOnBents(bridge: StringerSpans, inputs: StringerInputs): CarriedSpan[] {
  const { section, bearingLength } = bridge.girders;
  const deck = carriedDeck(bridge, inputs);
  const gaps = [...deck.gaps, ...weightGapsOf(bridge, inputs)];
  return bridge.spans.map((length, i) => ({
    ...{ ...deck, length, gaps },
    seat: { width: section.flanges.bottom.width, bearingLength },
    hasRepair: beamsOfSpan(bridge, "as-repaired", i + 1).some((it) => it.bolted),
    deadReaction: ({ condition, assumed }) => {
      const tried = triedBridge(bridge, inputs, assumed);
      const weights = beamsOfSpan(bridge, condition, i + 1).map((it) => ownWeight(tried, it));
      return deadReactionOf(tried, length, weights);
    },
  }));
}

export function steelStringerStructure(
  bridge: StringerSpans,
  circumstances: Circumstances,
): SpanKind<Truck> & Profiled {
  const { spans, deck, girders: keys, states, lines, trucks } = bridge;
  const { display } = circumstances;
  const inputs = { ...inputsOf(bridge), ...widthInputsOf(bridge) };
  const laneEffects = once(laneEffectsOn);
  // A girder that is out of service stays in its place and rates zero, so the deck never spans over one.
  const layouts = layoutsFrom(bridge, () => lines.map((it) => ({ ...it, isOut: false })));

  const girdersIn = ({ condition, forces, assumed }: Situation): RatedGirder[] => {
    const tried = triedBridge(bridge, inputs, assumed);
    const context = {
      ...{ bridge: tried, display, forces, laneEffects },
      ...{ hasMoreLanes: assumed.has(TWO_LANES), ignoresStiffeners: assumed.has(inputs.stiffeners) },
    };
    return loadedStringers(tried, triedBeams(states[condition].beams, inputs, assumed), bridge).map((it) =>
      ratedGirder(context, it),
    );
  };
  const asGiven = once((condition: Condition) =>
    girdersIn({ condition, forces: bridge.given.in(condition), assumed: new Map() }),
  );

  const gaps = (condition: Condition): Gap[] => {
    const { found, notInspected } = states[condition];
    const missing = missingInputGaps(bridge, inputs, asGiven(condition));
    const onLowValues =
      missing.length > 0 ? girdersIn({ condition, forces: NO_FORCES, assumed: lowValuesOf(missing) }) : [];
    return [
      ...missing,
      ...deckGaps(bridge, layouts),
      ...rangeGaps(bridge, [...asGiven(condition), ...onLowValues]),
      ...unratedDamageGaps(found.filter(({ member }) => !isDeckPiece(member))),
      ...notInspectedGaps(notInspected),
    ];
  };

  return {
    description: `${spans.length}-span steel stringer highway bridge`,
    materials: materialText("Steel girders", { Fy: keys.steel.Fy }, display),
    method: lrfrFor(bridge.evaluation, circumstances),
    vehicles: trucks,
    isInspected: bridge.findings !== undefined,
    hasRepair: bridge.actions.some(isRepair),
    given: bridge.given,
    computedForce: (member, condition, id, effect) => {
      const [truck, force] = [truckWithId(trucks, id), effect as Force];
      return Math.max(...asGiven(condition).map((it) => (it.member === member ? staticForce(it, force, truck) : 0)));
    },
    notRated: [
      ...when(!isTimberDeck(deck), `the ${deck.type.replace("-", " ")} deck`),
      ...when(deck.composite, "the shear connectors"),
      ...when(keys.bearingStiffeners, "the bearing stiffeners"),
      ...["the diaphragms", "the bearings", "the railings", "fatigue", SUBSTRUCTURE.notRated],
    ],
    checks: (situation) => {
      const { condition, assumed } = situation;
      return [
        ...stringerChecks(assumed.size > 0 ? girdersIn(situation) : asGiven(condition)),
        ...deckChecks(
          triedBridge(bridge, inputs, assumed),
          withDeckDamage(layouts, states[condition].timbers),
          assumed,
        ),
      ];
    },
    gaps,
    restrictions: (condition) => outOfServiceRestrictions(states[condition].found),
    profile: spansProfile(spans, { material: "steel", depth: keys.section.depth, deckDepth: deck.thickness }),
    spans: spansOnBents(bridge, inputs),
    cautions: (_, currentCondition) =>
      steelStringerWarnings({ bridge, girdersIn: asGiven, currentCondition, conditions: [currentCondition] }),
    chapter: (run) => steelStringerChapter({ ...run, bridge, girdersIn: asGiven }),
  };
}
