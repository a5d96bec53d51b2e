import type { Truck } from "../../provisions/vehicles/trucks.ts";
import type { Assembly, RatedKind } from "../../rating/assessment.ts";
import { GivenForces } from "../../rating/given-forces.ts";
import { AASHTO_ASR } from "../../rating/methods/aashto-asr.ts";
import { withStandardFirst } from "../../rating/run.ts";
import type { Section } from "../../report/blocks.ts";
import { type Chapter, joinChapters } from "../../report/chapter.ts";
import { when } from "../../report/when.ts";
import type { Circumstances } from "../common/kind.ts";
import { materialText } from "../common/materials.ts";
import type { Profiled } from "../common/profile.ts";
import { lrfrFor } from "../highway/lrfr.ts";
import { analysisOf } from "./analysis.ts";
import { capChapter } from "./cap/chapter.ts";
import { capGaps } from "./cap/inputs.ts";
import { bentChapter } from "./chapter.ts";
import { frameGaps, pileGaps, restrictionsOf } from "./gaps.ts";
import { computedIn } from "./model/index.ts";
import { profileOf } from "./profile.ts";
import { readingsOf } from "./rating/readings.ts";
import type { InspectedBent } from "./schema/findings.ts";
import { hasRepair, isTimber } from "./schema/index.ts";
import { warningsOf } from "./warnings.ts";

const NONE_GIVEN = new GivenForces(undefined, { members: new Map(), vehicles: [], hasRepair: false }, () => undefined);

/** One structure by allowable stress, or under LRFR two: the timber cap, and the piles, which stay on allowable stress. */
export function bentStructure(
  read: InspectedBent,
  circumstances: Circumstances,
): (RatedKind<Truck> | Assembly) & Profiled {
  const { display, carried = [] } = circumstances;
  const { file, piles, given, trucks } = read;
  const capGrade = file.cap?.timber;
  const isCapApart = isTimber(file.cap) && file.code === "aashto-lrfr";
  const capMethod = isCapApart ? lrfrFor(file.evaluation, circumstances) : AASHTO_ASR;
  const analysis = analysisOf(read, carried, capMethod, display);
  const { bent, frame } = analysis;
  const shared = {
    description: `${piles.length}-pile timber bent`,
    profile: profileOf(bent),
    isInspected: file.decay.length > 0 || file.inspection !== undefined || given.hasRowsFor("as-inspected"),
    hasRepair: hasRepair(file) || carried.some((span) => span.hasRepair),
  };
  const whole: RatedKind<Truck> & Profiled = {
    ...{ ...shared, method: AASHTO_ASR, vehicles: trucks, given, computedForce: computedIn(bent, frame) },
    materials: [
      materialText("Timber piles", { Fc: file.piles.timber.Fc, Fb: file.piles.timber.Fb }, display),
      ...(capGrade ? [materialText("Timber cap", capGrade, display)] : []),
    ].join("; "),
    notRated: [
      ...when(carried.length === 0, "the spans"),
      ...when(!isTimber(file.cap), file.cap ? "the concrete or steel cap" : "the cap"),
      "the bracing",
      ...when(file.spans.length === 1, "earth pressure on an abutment"),
    ],
    checks: (situation) => [...analysis.pileChecks(situation), ...(isCapApart ? [] : analysis.capChecks(situation))],
    gaps: (condition) => [...(isCapApart ? [] : capGaps(bent, condition)), ...pileGaps(analysis, condition, display)],
    restrictions: (condition) => restrictionsOf(bent, condition),
    canRate: (truck) => frame !== undefined || trucks.includes(truck),
    cautions: (_, currentCondition) => {
      const readings = readingsOf(bent, analysis.statesIn(currentCondition));
      return [
        ...warningsOf({ bent, wraps: [], readings, currentCondition, display }),
        ...when(carried.length === 0, "This is the rating of one bent, and not of the spans that it carries."),
      ];
    },
    chapter: (run) =>
      bentChapter(run, analysis, isTimber(file.cap) && !isCapApart ? capChapter(run, analysis) : undefined),
  };
  if (!isCapApart) return whole;

  const cap: RatedKind<Truck> = {
    ...{ ...shared, method: capMethod, given: NONE_GIVEN, computedForce: () => undefined, notRated: [] },
    description: "timber cap",
    vehicles: withStandardFirst(capMethod, file.vehicles),
    checks: analysis.capChecks,
    gaps: (condition) => [...capGaps(bent, condition), ...frameGaps(analysis, condition)],
    chapter: (run) => capChapter(run, analysis),
  };
  const ofPiles = { ...whole, description: "timber piles" };
  // The bent's ratings are stated by the method of its first structure, and a cap with no grade may have none.
  const structures = capGrade ? [cap, ofPiles] : [ofPiles, cap];
  const chapter = (chapters: readonly Chapter[]): Chapter => {
    const joined = joinChapters(...[ofPiles, cap].map((it) => chapters[structures.indexOf(it)]));
    const isLast = ({ name }: Section): number => Number(name === "repair");
    return { ...joined, sections: joined.sections.toSorted((a, b) => isLast(a) - isLast(b)) };
  };
  return { ...shared, structures, chapter };
}
