import { once } from "../../calc/once.ts";
import { notInspectedGaps } from "../../inspection/members.ts";
import { blankTableChapter } from "../../inspection/tables.ts";
import type { RatedKind } from "../../rating/assessment.ts";
import { AREMA_METHOD } from "../../rating/methods/arema.ts";
import { isRepair } from "../../repair/tasks.ts";
import { joinChapters } from "../../report/chapter.ts";
import type { Condition } from "../../report/rating.ts";
import type { Circumstances } from "../common/kind.ts";
import { materialText } from "../common/materials.ts";
import type { Profiled } from "../common/profile.ts";
import { loadTestChapter, loadTestWarnings } from "../load-test/index.ts";
import type { LoadTests } from "../load-test/model.ts";
import { trestleChapter } from "./chapter.ts";
import { gapsOf } from "./gaps.ts";
import {
  reactionsToHold,
  reactionsWith,
  sharedBentAssumptions,
  sharedBentGaps,
  sharedBents,
  unratedLoadGaps,
} from "./model/carried-span.ts";
import { chordOf } from "./model/chord.ts";
import { reactionsAt } from "./model/reactions.ts";
import { spanEffects } from "./model/span-effects.ts";
import { profileOf } from "./profile.ts";
import type { Analysis } from "./rating/checks.ts";
import type { Damaged } from "./rating/damage/remaining.ts";
import { computedForces } from "./rating/given-forces.ts";
import { helperGaps, isHelper } from "./rating/helpers.ts";
import { spacingRanges } from "./rating/missing-inputs.ts";
import { damagedWith, partsOf, type Repair } from "./rating/parts.ts";
import { refinedCautions, refinedChapter } from "./refined/index.ts";
import { damagedBentsOf, repairChapter } from "./repair/index.ts";
import type { Inspection } from "./schema/findings/index.ts";
import { listedMembers } from "./schema/findings/locate.ts";
import { layoutOf } from "./schema/findings/plies.ts";
import type { Trestle } from "./schema/index.ts";
import { inspectionWarnings, warningsOf } from "./warnings.ts";

interface LoadedTrestle {
  readonly trestle: Trestle;
  readonly inspection: Inspection | undefined;
  readonly tests: LoadTests | undefined;
}

export function trestleStructure(
  { trestle, inspection, tests }: LoadedTrestle,
  { display, neighbors = [] }: Circumstances,
): RatedKind & Profiled {
  const { bents, deck, spans } = trestle;
  const { timber } = trestle.stringers;
  const chord = chordOf(trestle);
  const ofChords = bents.map((_, index) => reactionsAt(chord, index, display));
  const shared = sharedBents(neighbors, bents, chord, ofChords, display);
  const reactionsIn = reactionsWith(shared, ofChords);
  const reactions = reactionsIn({ condition: "as-built", assumed: new Map() });
  const analysis: Analysis = {
    ...{ trestle, chord, reactions, reactionsIn, display },
    spanEffects: once((span: number) => spanEffects(chord, span, display)),
    layout: inspection?.layout ?? layoutOf(trestle, []),
    spacings: new Map(spacingRanges(trestle).flatMap((range) => range.bents.map((bent) => [bent, range]))),
    forces: trestle.given.in("as-built"),
    assumed: new Map(),
  };
  const parts = partsOf(analysis, inspection?.plan);
  const repairs = new Set(inspection?.plan.works.filter(isRepair));
  const doneIn = (condition: Condition): ReadonlySet<Repair> => (condition === "as-repaired" ? repairs : new Set());
  const damagedIn = (condition: Condition): Damaged[] =>
    inspection && condition !== "as-built"
      ? damagedWith(inspection.plan, inspection.plan.works, doneIn(condition))
      : [];
  const inspected = inspection && { analysis, inspection, parts, damaged: damagedIn("as-inspected") };
  return {
    description: `${spans.length}-span ${deck.ballast ? "ballasted" : "open"}-deck timber trestle`,
    materials: materialText(`Stringers of ${timber.name}`, { Fb: timber.Fb.value, Fv: timber.Fv.value }, display),
    method: AREMA_METHOD,
    vehicles: trestle.vehicles,
    isInspected: inspection !== undefined,
    hasRepair: repairs.size > 0 || neighbors.some((span) => span.hasRepair && span.isCarried),
    given: trestle.given,
    computedForce: computedForces(analysis),
    notRated: ["ties", "bracing", "timber connections", "the ground under the bents"],
    checks: (situation) => parts.flatMap((part) => part.checks(situation, doneIn(situation.condition))),
    gaps: (condition) => [
      ...gapsOf(analysis, damagedIn(condition), inspection?.plan.system),
      ...helperGaps(analysis, [...doneIn(condition)].filter(isHelper), damagedIn(condition)),
      ...notInspectedGaps(inspection && condition !== "as-built" ? inspection.notInspected : []),
      ...sharedBentGaps(shared),
      ...unratedLoadGaps(neighbors, bents),
    ],
    cautions: (vehicle) => [
      ...warningsOf(analysis),
      ...refinedCautions(trestle, chord, vehicle, display),
      ...(inspected ? inspectionWarnings(inspected, damagedBentsOf(inspected)) : []),
      ...loadTestWarnings(tests, display),
    ],
    profile: profileOf(trestle),
    chapter: (run) =>
      joinChapters(
        trestleChapter(analysis, run),
        { assumptions: sharedBentAssumptions(shared) },
        refinedChapter({ ...trestle, vehicles: run.vehicles }, chord, run),
        inspected && repairChapter(inspected, run, reactionsToHold(shared, reactionsIn)),
        tests && loadTestChapter(tests, display),
        blankTableChapter(() => listedMembers(trestle), display),
      ),
  };
}
