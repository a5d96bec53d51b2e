import { required } from "../../calc/lists.ts";
import { capitalize } from "../../calc/words.ts";
import type { Gap } from "../../rating/gap.ts";
import { AREMA_METHOD } from "../../rating/methods/arema.ts";
import { lowValuesOf } from "../../rating/missing-inputs.ts";
import type { Detail } from "../../repair/drawing-set/details.ts";
import { setChapter } from "../../repair/drawing-set/index.ts";
import { joinChapters } from "../../report/chapter.ts";
import type { Condition } from "../../report/rating.ts";
import { SUBSTRUCTURE } from "../common/carried.ts";
import type { Circumstances, SpanKind } from "../common/kind.ts";
import { materialText } from "../common/materials.ts";
import type { Profiled } from "../common/profile.ts";
import { loadTestChapter, loadTestWarnings } from "../load-test/index.ts";
import type { LoadTests } from "../load-test/model.ts";
import { outOfServiceRestrictions } from "../steel-beam/findings.ts";
import { fatigueChapter } from "../steel-fatigue/chapter.ts";
import { stripDetails } from "../steel-fatigue/drawings.ts";
import type { Fatigue } from "../steel-fatigue/model/index.ts";
import { evaluate } from "../steel-fatigue/rating/index.ts";
import { fatigueWarnings } from "../steel-fatigue/warnings.ts";
import { undescribedParts } from "./assumptions.ts";
import { carriedSpans } from "./carried.ts";
import { steelChapter } from "./chapter.ts";
import { steelSetPart } from "./drawings/set.ts";
import { damageGaps, fatigueGaps, fatigueRestrictions } from "./gaps.ts";
import { steelModel, type SteelModel } from "./model/index.ts";
import { metalOf } from "./model/metal.ts";
import { profileOf } from "./profile.ts";
import { deflectionCheck, strengthChecks } from "./rating/index.ts";
import { type Effect, greatestLive, type MemberInCondition } from "./rating/locations.ts";
import { findMember, type Member, membersOf, memberWithAssumed, type SteelSpans } from "./rating/members.ts";
import { bridgeWithAssumed, missingInputGaps } from "./rating/missing-inputs.ts";
import { speedOf } from "./rating/multiplier.ts";
import { ratedSpeed, speedEffect, upliftRestrictions } from "./rating/speed.ts";
import { webChecks } from "./rating/webs.ts";
import { planOf, type SteelRepair } from "./repair.ts";
import type { InspectedSteel } from "./schema/findings.ts";
import { inspectionChapter } from "./sheets/findings.ts";
import { plateDetails, repairChapter } from "./sheets/repair.ts";
import { warningsOf } from "./warnings.ts";

export interface LoadedSteel {
  readonly model: SteelModel;
  readonly record: InspectedSteel["record"];
  readonly repair: SteelRepair;
  /** With its crossings run at a speed, over the bridge or over one with its missing inputs filled in. */
  readonly fatigueOn: ((model: SteelModel, speed: number) => Fatigue) | undefined;
  readonly tests: LoadTests | undefined;
}

/** A deck girder or a through girder. */
export function steelStructure(
  { model, record, repair, fatigueOn, tests }: LoadedSteel,
  { display, speed: asked }: Circumstances,
): SpanKind & Profiled {
  const { bridge } = model;
  const { file, floor, vehicles } = bridge;
  const speed = ratedSpeed(bridge, asked, display);
  const members = membersOf(model, speed);
  const repaired = repair.model && { bridge: repair.model.bridge, members: membersOf(repair.model, speed) };
  const spansIn = (condition: Condition): SteelSpans =>
    (condition === "as-repaired" && repaired) || { bridge, members };
  // A slower crossing gives back none of the life that the line's traffic has used.
  const trafficSpeed = Math.max(speed, speedOf(bridge));
  const fatigue = fatigueOn?.(model, trafficSpeed);
  const details = fatigue && evaluate(fatigue, display);
  const gaps = (condition: Condition): Gap[] => {
    const spans = spansIn(condition);
    const missing = missingInputGaps(spans.bridge, spans.members, condition);
    const lowest = fatigueOn && missing.length > 0 && steelModel(bridgeWithAssumed(bridge, lowValuesOf(missing)));
    const onLowValues = lowest ? evaluate(fatigueOn(lowest, trafficSpeed), display) : [];
    return [
      ...missing,
      ...damageGaps(spans.bridge, spans.members, condition),
      ...fatigueGaps(bridge, details ?? [], onLowValues),
    ];
  };
  const bySpeed = speedEffect(bridge, speed, display);
  const metals = bridge.pieces.map(({ keys }) => metalOf(keys.steel));
  return {
    description: `${file.spans.length}-span ${file.deck.ballast ? "ballasted" : "open"}-deck steel ${floor ? "through" : "deck"} girder bridge`,
    materials: [
      ...new Set(metals.map(({ name, Fy }) => materialText(capitalize(name), { Fy: Fy.value }, display))),
    ].join(". "),
    method: AREMA_METHOD,
    vehicles,
    profile: profileOf(bridge),
    spans: carriedSpans(spansIn),
    isInspected: bridge.isInspected,
    hasRepair: repaired !== undefined,
    given: bridge.given,
    computedForce: (name, condition, id, effect) =>
      greatestLive(
        findMember(spansIn(condition), name),
        condition,
        required(
          vehicles.find((it) => it.id === id),
          `the vehicle ${id}`,
        ),
        effect as Effect,
      ),
    speed: bySpeed,
    notRated: ["ties", ...undescribedParts(bridge), "other connections", "bracing", "bearings", SUBSTRUCTURE.notRated],
    checks: ({ condition, forces, assumed }) => {
      const spans = spansIn(condition);
      const tried = bridgeWithAssumed(spans.bridge, assumed);
      const rated = (member: Member): MemberInCondition => ({ member, condition, forces, display });
      return spans.members.flatMap((member) =>
        assumed.size > 0
          ? strengthChecks(member, () => rated(memberWithAssumed(tried, member, speed)))
          : [...strengthChecks(member, () => rated(member)), deflectionCheck(rated(member))],
      );
    },
    gaps,
    restrictions: (condition) => [
      ...(condition === "as-built" ? [] : outOfServiceRestrictions(spansIn(condition).bridge.found)),
      ...upliftRestrictions(bridge, speed, display),
      ...fatigueRestrictions(details ?? []),
    ],
    cautions: (vehicle, currentCondition) => {
      const steel = { bridge, members, vehicles: [vehicle], currentCondition, display };
      return [
        ...warningsOf(steel, webChecks(steel)),
        ...(record?.warnings ?? []),
        ...fatigueWarnings(details ?? [], display),
        ...loadTestWarnings(tests, display, speed),
      ];
    },
    chapter: (run) => {
      const steel = { ...run, bridge, members, speed, bySpeed };
      const plan = planOf(repair, model, details ?? [], display);
      const repairDetails = (): Detail[] => [
        ...(plan ? plateDetails({ ...steel, ...repaired }, repair.actions, plan) : []),
        ...stripDetails(details ?? [], display),
      ];
      return joinChapters(
        steelChapter(steel, model.trackLoad),
        inspectionChapter(steel, record),
        plan && repairChapter({ ...steel, ...repaired }, repair.actions, plan),
        setChapter({ header: bridge.file, display, decided: run }, () => steelSetPart(steel, plan, repairDetails())),
        details && fatigueChapter(fatigue, details, vehicles, display),
        tests && loadTestChapter(tests, display, speed),
      );
    },
  };
}
