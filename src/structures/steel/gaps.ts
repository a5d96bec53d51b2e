import { exceeds } from "../../calc/quantity.ts";
import { listOf } from "../../calc/words.ts";
import { notInspectedGaps } from "../../inspection/members.ts";
import { isWorse, WELDED_PLATE_END } from "../../provisions/arema/steel.ts";
import type { Gap } from "../../rating/gap.ts";
import type { Restriction } from "../../rating/structure.ts";
import type { Condition } from "../../report/rating.ts";
import { when } from "../../report/when.ts";
import { unratedDamageGaps } from "../steel-beam/findings.ts";
import { type Evaluation, hasLife } from "../steel-fatigue/rating/index.ts";
import { loadingWarnings } from "../steel-fatigue/warnings.ts";
import { endSupports } from "./model/supports.ts";
import type { AnalyzedPiece, Member } from "./rating/members.ts";
import { fatigueWaiver, hasWeldedPlateEnds } from "./rating/waiver.ts";
import type { SteelBridge } from "./schema/index.ts";

/* What holds a steel bridge back whatever its ratings. The gaps that have low values are in rating/missing-inputs.ts. */

/** What keeps the evaluated details from showing a remaining life for the bridge. */
function fatigueShortfall(bridge: SteelBridge, details: readonly Evaluation[]): string | undefined {
  const counted = details.filter(hasLife);
  const idsOf = (test: (it: (typeof counted)[number]) => unknown): string =>
    listOf(counted.filter(test).map((it) => it.detail.id));
  const [undated, unrepresentative] = [
    idsOf(({ life }) => !life.isUnlimited && !life.years),
    idsOf((it) => loadingWarnings(it).length),
  ];
  if (counted.length === 0) return "Evaluate the worst details under fatigue, or show the waiver with fatigueWaiver.";
  if (undated)
    return `The remaining fatigue life of detail ${undated} cannot be found without the traffic. Give fatigue.traffic.`;
  if (unrepresentative)
    return `The loading of detail ${unrepresentative} does not represent the line's traffic. See the warnings.`;
  if (hasWeldedPlateEnds(bridge) && counted.every(({ detail }) => isWorse(WELDED_PLATE_END, detail.input.category)))
    return "Evaluate the ends of the welded cover plates under fatigue.";
  return undefined;
}

const usedUpOf = (details: readonly Evaluation[]): string =>
  listOf(details.filter(({ life }) => life?.years?.remaining.value === 0).map(({ detail }) => detail.id));

/** Fatigue comes of regular traffic, so it holds back only the normal level. */
export function fatigueGaps(
  bridge: SteelBridge,
  details: readonly Evaluation[],
  onLowValues: readonly Evaluation[],
): Gap[] {
  const waiver = fatigueWaiver(bridge);
  const shortfall = !waiver.isWaived && fatigueShortfall(bridge, details);
  const mayBeUsedUp = !usedUpOf(details) && usedUpOf(onLowValues);
  const text = shortfall
    ? `${waiver.text} ${shortfall}`
    : mayBeUsedUp &&
      `The fatigue life of detail ${mayBeUsedUp} may be used up, if the inputs that the bridge file leaves out are unfavorable. Give the inputs that the other gaps and the warnings ask for.`;
  return text ? [{ id: "fatigue", text, level: "normal" }] : [];
}

export function fatigueRestrictions(details: readonly Evaluation[]): Restriction[] {
  return when(usedUpOf(details), {
    text: `No fatigue life is left in detail ${usedUpOf(details)}, so nothing may cross in regular service.`,
    level: "normal",
  });
}

/** With less than this part of its thickness left over a support, a web may crush before it shears. */
const LEAST_WEB_AT_SUPPORT = 0.75;

/** Where bearing stiffeners or end connections carry the reaction and are rated, their ratings take in the thin web. */
function isThinAtSupport(bridge: SteelBridge, { piece, stretches }: AnalyzedPiece, condition: Condition): boolean {
  const { length, keys } = piece;
  if (keys.bearingStiffeners || (keys.endConnection && endSupports(bridge, piece).every(Boolean))) return false;
  const { depth, web } = keys.section;
  return stretches(condition)
    .filter(({ from, to }) => exceeds(depth / 2, Math.min(from, length - to)))
    .flatMap(({ section }) => section.webPlates)
    .some(({ thickness }) => exceeds(LEAST_WEB_AT_SUPPORT * web.thickness, thickness.value));
}

/** Damage, and forces, that no check takes in. */
export function damageGaps(bridge: SteelBridge, members: readonly Member[], condition: Condition): Gap[] {
  const { found, notInspected, floor } = bridge;
  const thin = members.filter(({ pieces }) => pieces.some((piece) => isThinAtSupport(bridge, piece, condition)));
  return [
    ...when(thin.length, {
      id: "web-at-support",
      text: `A web of the ${listOf(thin.map((it) => it.name))} has lost more than a quarter of its thickness at a support, where it is not rated for crushing. Check the web there, or describe what carries its reaction as bearingStiffeners or endConnection.`,
    }),
    ...when(floor?.isFrame && floor.stringers.endConnection, {
      id: "connection-moment",
      text: "The frame analysis of the floor puts moments on the stringers' end connections, which are rated for shear only. Check the connections for those moments, or use floorModel: simple.",
    }),
    ...unratedDamageGaps(found),
    ...(condition === "as-built" ? [] : notInspectedGaps(notInspected)),
  ];
}
