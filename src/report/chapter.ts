import type { Citation } from "../calc/citation.ts";
import type { Measured } from "../calc/display.ts";
import type { NamedVehicle } from "../provisions/vehicles/rolling-stock.ts";
import type { Block, DrawingSheet, Figure, LooseSheet, Section, Table } from "./blocks.ts";
import type { Condition } from "./rating.ts";
import type { SetPart } from "./set-part.ts";
import type { RepairPlan } from "./repair-plan.ts";

/** The small headings of the assumptions, in their order. */
export const TOPICS = [
  "Rating method",
  "Materials",
  "Loads",
  "Analysis",
  "Damage",
  "Repairs",
  "Load tests",
  "Posting and operation",
  "The engineer's notes",
] as const;

export interface Assumption {
  readonly text: string;
  readonly clause?: Citation;
  /** Without one, it is listed under Analysis. */
  readonly topic?: (typeof TOPICS)[number];
}

/** Gives a topic to each assumption that has none. */
export function under(topic: (typeof TOPICS)[number], assumptions: readonly Assumption[]): Assumption[] {
  return assumptions.map((it) => ({ topic, ...it }));
}

/** A warning is serious if a rating may be too high, and minor if it bears on no rating. Plain text is in between. */
export type Warning = string | { readonly text: string; readonly seriousness: "serious" | "minor" };

export const serious = (text: string): Warning => ({ text, seriousness: "serious" });
export const minor = (text: string): Warning => ({ text, seriousness: "minor" });

/** The greatest reaction at one end of one of a member's beams, for a hand check of its bearing or its connection. */
export interface EndReaction {
  readonly member: string;
  readonly dead: number;
  /** Without impact. */
  readonly live: number;
  /** How it was found, if that is not plain: "by the lever rule". */
  readonly basis?: string;
}

/** A member as a findings table names it. */
export interface MemberLabel {
  readonly span?: number | undefined;
  readonly bent?: number | undefined;
  /** "stringer 3" */
  readonly label: string;
}

/** What a structure, or a study of one, puts in a package. Sheets are made only when they are asked for. */
export interface Chapter {
  /** What MDX can quote, and the results file lists. */
  readonly values?: Readonly<Record<string, Measured>>;
  /** Sentences that the owner must read with the decision. They go in the summary's first lines. */
  readonly keyPoints?: readonly string[];
  readonly warnings?: readonly Warning[];
  readonly assumptions?: readonly Assumption[];
  /** What is outside the package, so that no one takes it for rated. */
  readonly exclusions?: readonly string[];
  /** What the summary shows after the ratings, or in their place. */
  summary?(): Block[];
  /** The sheets between the assumptions and the references. */
  readonly sections?: readonly Section[];
  /** Drawings by name, with the one for the cover first. */
  readonly drawings?: ReadonlyMap<string, () => Figure[]>;
  /** The 17 × 11 sheets that follow the calculations, and that can be issued alone. */
  drawingSet?(): DrawingSheet[];
  /** Letter sheets that stand alone, such as an operating instruction. */
  looseSheets?(): LooseSheet[];
  /** What the drawing set is made of, so that a bridge of several parts can have one set. */
  setParts?(): SetPart[];
  /** Tables that are also published as CSV, by their file names. */
  readonly downloads?: ReadonlyMap<string, () => Table>;
  /** The members that an inspection should list. */
  members?(): readonly MemberLabel[];
  /** The work that it plans: one plan, or one for each part of the bridge that has any. */
  readonly repairPlans?: readonly RepairPlan[];
  /** Plots of a vehicle's effects along the bridge, by the name of the effect. */
  envelopes?(vehicle: NamedVehicle): ReadonlyMap<string, () => Figure[]>;
  /** For the members whose ratings do not work out a reaction. */
  reactions?(condition: Condition, vehicle: NamedVehicle): readonly EndReaction[];
}

/** Several chapters as one, in their order. */
export function joinChapters(...chapters: readonly (Chapter | undefined)[]): Required<Chapter> {
  const all = <T>(partOf: (chapter: Chapter) => Iterable<T> | undefined): T[] =>
    chapters.flatMap((chapter) => [...((chapter && partOf(chapter)) ?? [])]);
  return {
    values: Object.fromEntries(all((it) => Object.entries(it.values ?? {}))),
    keyPoints: all((it) => it.keyPoints),
    warnings: all((it) => it.warnings),
    assumptions: all((it) => it.assumptions),
    exclusions: all((it) => it.exclusions),
    summary: () => all((it) => it.summary?.()),
    sections: all((it) => it.sections),
    drawings: new Map(all((it) => it.drawings)),
    drawingSet: () => all((it) => it.drawingSet?.()),
    looseSheets: () => all((it) => it.looseSheets?.()),
    setParts: () => all((it) => it.setParts?.()),
    downloads: new Map(all((it) => it.downloads)),
    members: () => all((it) => it.members?.()),
    repairPlans: all((it) => it.repairPlans),
    envelopes: (vehicle) => new Map(all((it) => it.envelopes?.(vehicle))),
    reactions: (condition, vehicle) => all((it) => it.reactions?.(condition, vehicle)),
  };
}

/** The warnings' texts, most serious first. */
export function bySeriousness(warnings: readonly Warning[]): string[] {
  const rank = (it: Warning): number => (typeof it === "string" ? 1 : it.seriousness === "serious" ? 0 : 2);
  return warnings.toSorted((a, b) => rank(a) - rank(b)).map((it) => (typeof it === "string" ? it : it.text));
}
