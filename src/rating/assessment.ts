import { Display } from "../calc/display.ts";
import { zip } from "../calc/lists.ts";
import { capitalize } from "../calc/words.ts";
import type { NamedVehicle } from "../provisions/vehicles/rolling-stock.ts";
import type { Block, Section } from "../report/blocks.ts";
import { bySeriousness, type Chapter, joinChapters, minor, serious, under, type Warning } from "../report/chapter.ts";
import type { RatingSet } from "../report/rating.ts";
import { byCheck, carries, conditionText, lowest, namesOf } from "../report/select.ts";
import { when } from "../report/when.ts";
import { type Agency, withPolicy } from "./agency.ts";
import type { AcceptedGap, DecidedBridge, DecidedPart, DecidedRun, Decisions } from "./answer.ts";
import { railwayChapter } from "./deliverables/railway-chapter.ts";
import type { RailwayLimits } from "./deliverables/railway-limits.ts";
import type { BridgeRecord } from "./deliverables/record.ts";
import { signAssumptions } from "./deliverables/sign-sheets.ts";
import type { Run } from "./run.ts";
import type { Structure } from "./structure.ts";
import { answerBlocks, detailTables } from "./summary.ts";
import { ratingValues } from "./values.ts";
import { decideAlone, decideTogether, runsOf, wholeBridge } from "./whole-bridge.ts";
import { leniencies } from "./wording.ts";

/* From what a kind describes to all that a package says of the bridge. */

/** What a kind returns for a bridge that has a load rating. */
export interface RatedKind<Vehicle extends NamedVehicle = NamedVehicle> extends Structure<Vehicle> {
  chapter(run: DecidedRun<Vehicle>): Chapter;
}

/** What a kind returns for a bridge of several structures. Its ratings are stated by the method of the first. */
export interface Assembly {
  readonly description: string;
  readonly structures: readonly RatedKind[];
  /** Makes one chapter of the structures' own, which are in the same order. */
  chapter(chapters: readonly Chapter[], bridge: DecidedBridge): Chapter;
}

/** What a kind returns for a study with no load rating, such as the moving loads on a beam. */
export interface Study extends Chapter, Pick<Structure, "description" | "vehicles"> {}

export interface Assessment extends Omit<Required<Chapter>, "warnings">, RatingSet {
  readonly description: string;
  /** None for a study. */
  readonly run: DecidedBridge | undefined;
  /** For a railway bridge. Its cars are rated only when this is first called. */
  readonly railwayLimits?: (() => RailwayLimits) | undefined;
  /** The open gaps, and then the other warnings, most serious first. */
  readonly warnings: readonly string[];
}

/** A bridge file, assessed. */
export interface RatedBridge extends Assessment {
  readonly id: string;
  readonly kind: string;
  readonly name: string | undefined;
  readonly line?: string | undefined;
  readonly milepost?: number | undefined;
  /** The national inventory's items that a rating cannot supply. */
  readonly snbi?: Readonly<Record<string, string | undefined>> | undefined;
  readonly record?: BridgeRecord | undefined;
  readonly fingerprint: string;
  /** The bridge file's text, whose inputs a worksheet can read. */
  readonly text: string;
  readonly display: Display;
}

const warningBlocks = (items: readonly string[]): Block[] =>
  when<Block>(items.length, { type: "warning", title: "Warnings", items });

/** Limits such as deflection set no rating, so one that is exceeded is warned of. */
function advisoryWarnings({ ratings, currentCondition, vehicles, asked, display }: Run): Warning[] {
  const exceeded = ratings.filter(
    (it) => !it.canGovern && it.condition === currentCondition && !carries(it) && (!asked || it.vehicle === asked.id),
  );
  return byCheck(exceeded).map((some) => {
    const worst = lowest(some);
    const names = namesOf(vehicles.filter(({ id }) => some.some((it) => it.vehicle === id)));
    return minor(
      `${capitalize(conditionText(currentCondition))}, the ${worst.element} ${worst.check} exceeds its limit under ${names}. ` +
        `The lowest factor is ${display.text(worst.factor)}, in the ${worst.member}. This limit does not affect the load rating.`,
    );
  });
}

/** The warnings that the rating layer has for every structure. */
export function structureWarnings(run: DecidedPart): Warning[] {
  const { structure, alone, display } = run;
  const { given } = structure;
  return [
    ...given.farFromComputed(structure.computedForce, display).map(serious),
    ...(alone.decision.isProvisional ? alone.decision.settledGaps : []),
    ...advisoryWarnings(run),
    ...given.mixtures().map(minor),
  ];
}

function structureChapter(run: DecidedRun): Chapter {
  const { isProvisional, settledGaps } = run.alone.decision;
  return {
    warnings: structureWarnings(run),
    assumptions: [
      ...(isProvisional ? [] : settledGaps.map((text) => ({ text }))),
      ...under("Loads", run.structure.given.assumptions(run.conditions)),
    ],
  };
}

/** What the rating layer has to say of the whole bridge. */
function bridgeChapter(bridge: DecidedBridge, accepted: readonly AcceptedGap[]): Chapter {
  const ids = bridge.decisions.flatMap((it) => [...it.gaps, ...it.acceptedGaps].map(({ id }) => id));
  const ofMethods = bridge.parts.flatMap(({ ratings, structure }) =>
    ratings.length > 0 ? under("Rating method", structure.method.assumptions?.(bridge.display) ?? []) : [],
  );
  return {
    values: ratingValues(bridge),
    warnings: [
      ...leniencies(bridge.parts).map(serious),
      ...accepted
        .filter(({ id }) => !ids.includes(id))
        .map(({ id }) => minor(`acceptedGaps names ${id}, and the bridge has no such gap. Correct it or remove it.`)),
    ],
    assumptions: [
      ...new Map(ofMethods.map((it) => [it.text, it])).values(),
      ...under("Posting and operation", signAssumptions(bridge)),
    ],
  };
}

export interface AssessOptions {
  readonly display: Display;
  readonly acceptedGaps: readonly AcceptedGap[];
  readonly agency?: Agency | undefined;
}

/** A bridge's structures, each under the agency's posting policy. */
export function structuresOf(subject: RatedKind | Assembly, agency: Agency | undefined): RatedKind[] {
  return ("structures" in subject ? subject.structures : [subject]).map((it) =>
    agency?.posting ? { ...it, method: withPolicy(it.method, agency.posting) } : it,
  );
}

export function assess(
  subject: RatedKind | Assembly | Study,
  { display, acceptedGaps, agency }: AssessOptions,
): Assessment {
  const { description } = subject;
  if (!("chapter" in subject)) {
    const chapter = joinChapters(subject);
    const warnings = bySeriousness(chapter.warnings);
    const summary = (): Block[] => [...warningBlocks(warnings), ...chapter.summary()];
    return { ...chapter, description, vehicles: subject.vehicles, ratings: [], run: undefined, warnings, summary };
  }

  const structures = structuresOf(subject, agency);
  const parts = runsOf(structures, display).map((run) => ({ ...run, alone: decideAlone(run, acceptedGaps) }));
  const run = wholeBridge(parts);
  const { decisions, decision, decisionAsRepaired } = run;
  const chapters = zip(parts, structures).map(([part, structure], i) => {
    const ofOtherParts = (): Decisions | undefined =>
      parts.length > 1 ? decideTogether(parts.toSpliced(i, 1)) : undefined;
    const own = { ...part, ofOtherParts, decisions, decision, decisionAsRepaired };
    return joinChapters(structure.chapter(own), structureChapter(own));
  });
  const railway = run.structure.method.traffic === "railway" ? railwayChapter(run, acceptedGaps) : undefined;
  const chapter = joinChapters(
    "structures" in subject ? subject.chapter(chapters, run) : chapters[0],
    bridgeChapter(run, acceptedGaps),
    { assumptions: under("Posting and operation", railway?.assumptions ?? []) },
  );
  const warnings = bySeriousness(chapter.warnings);
  const details: Section = {
    name: "ratings",
    alias: "trucks",
    title: "Ratings in detail",
    blocks: () => detailTables(run),
  };
  return {
    ...chapter,
    ...{ description, run, vehicles: run.vehicles, ratings: run.ratings },
    warnings: [...run.decision.gaps.map((it) => it.text), ...run.decision.reasons, ...warnings],
    summary: () => [...answerBlocks(run, chapter), ...warningBlocks(warnings)],
    sections: [...when(run.ratings.length, details), ...(railway?.sections ?? []), ...chapter.sections],
    railwayLimits: railway?.limits,
  };
}
