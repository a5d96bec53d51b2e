import { lastOf } from "../../../calc/lists.ts";
import { exceeds } from "../../../calc/quantity.ts";
import { listOf } from "../../../calc/words.ts";
import { notInspectedGaps, someNames } from "../../../inspection/members.ts";
import { wheelSpread } from "../../../provisions/nova-scotia/distribution.ts";
import type { Gap, MissingInput } from "../../../rating/gap.ts";
import { EFFECT_MEASURES } from "../../../rating/given-forces.ts";
import type { Condition } from "../../../report/rating.ts";
import { when } from "../../../report/when.ts";
import { lanesGap } from "../../highway/gaps.ts";
import { damageOf } from "../model/damage.ts";
import { severityOf } from "../survey.ts";
import { poorGirders, timbersOf } from "./findings.ts";
import { type Effect, EFFECTS } from "./model.ts";
import type { CanadianBridge } from "./schema.ts";

export type Resistances = Readonly<Record<Effect, MissingInput>>;

/** A worn girder may have lost any part of its resistance. */
export function wornResistances({ evaluation }: CanadianBridge): Resistances {
  const worn = (effect: Effect): MissingInput => ({
    name: `the weakest girder's ${effect} resistance`,
    measure: EFFECT_MEASURES[effect],
    low: 0,
    best: evaluation?.resistance[effect] ?? 0,
  });
  return { moment: worn("moment"), shear: worn("shear") };
}

export function gapsOf(bridge: CanadianBridge, worn: Resistances, condition: Condition): Gap[] {
  const { evaluation, distribution, lanes, spans, vehicles, given } = bridge;
  const isMeasured = evaluation?.inspectedResistance ?? condition === "as-repaired";
  const width = lastOf(bridge.offsets) + bridge.girders.width;
  const isDistributed = spans.some(({ member }) =>
    EFFECTS.some((effect) => vehicles.every(({ id }) => given.in(condition).find(member, id, effect) === undefined)),
  );
  const unmetLimits = bridge.limits.filter((it) => !it.isMet).map(({ name, range }) => `its ${name} is not ${range}`);
  const isFound = condition === "as-inspected";
  const poor = isFound ? poorGirders(bridge) : [];
  if (poor.length > 0) unmetLimits.push(`the damage to ${someNames(poor)} puts it in poor condition`);
  const classed = timbersOf(bridge, "stringer").filter((it) => isFound && (severityOf(it) ?? "none") !== "none");
  const decks = timbersOf(bridge, "deck").filter((it) => condition !== "as-built" && damageOf(it));
  const remedy = "Analyze the bridge by another method, and give the girder's moment and shear under givenEffects.";
  return [
    ...when(!evaluation, {
      id: "evaluation",
      text: "The bridge is not rated, and only its forces are reported. Give its resistances and load factors under evaluation.",
    }),
    ...when(isDistributed && unmetLimits.length, {
      id: "method-range",
      text: `The Nova Scotia method does not apply, because ${listOf(unmetLimits)}. ${bridge.isInRange ? "The method's factors are shown, but cannot clear" : "The lever rule is shown in its place, but cannot clear"} any truck. ${remedy}`,
    }),
    ...when(isDistributed && exceeds(wheelSpread(lanes), width), {
      id: "wheels-outside-girders",
      text: `The girders are too few to stand under the wheels of ${lanes === 1 ? "one truck" : `${lanes} trucks abreast`}, and no factor covers a wheel on an overhang. Check the lanes and the girders' count. ${remedy}`,
    }),
    ...when(evaluation && !isMeasured && (distribution.condition !== "good" || classed.length > 0), {
      id: "inspected-resistance",
      text: `${classed.length > 0 ? `The findings give a class of deterioration for ${someNames(classed.map((it) => it.name))}` : `The condition is ${distribution.condition}`}, and the girders are rated at their as-built resistance${bridge.survey ? ", less any measured loss" : ""}. Give the weakest girder's resistance as inspectedResistance.`,
      inputs: Object.values(worn),
    }),
    ...when(decks.length, {
      id: "damaged-deck",
      text: `The findings have damage in ${someNames(decks.map((it) => it.name))}, and the deck is not rated under the Canadian code. Check the deck or replace the damaged timber, and accept this gap.`,
    }),
    ...notInspectedGaps(condition === "as-built" ? [] : (bridge.survey?.notInspected ?? [])),
    ...(evaluation ? lanesGap(lanes, width) : []),
  ];
}
