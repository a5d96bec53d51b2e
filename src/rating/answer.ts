import { type NonEmpty, required } from "../calc/lists.ts";
import type { NamedVehicle } from "../provisions/vehicles/rolling-stock.ts";
import type { Condition, Rating } from "../report/rating.ts";
import type { Gap } from "./gap.ts";
import type { Run } from "./run.ts";
import type { SpeedEffect, Structure } from "./structure.ts";

/* What a decision holds. */

/** What the ratings ask of the owner, most urgent first. It is not a record of the signs that are up. */
export const POSTINGS = ["close", "restrict", "unknown", "none"] as const;
export type Posting = (typeof POSTINGS)[number];

/** Worst first. `limited` passes only above the level for everyday traffic: at maximum, or at operating. */
export const VERDICTS = ["fails", "unscreened", "limited", "passes"] as const;
export type Verdict = (typeof VERDICTS)[number];

/** Worst first. */
export const OUTCOMES = ["fails", "undetermined", "passes"] as const;
export type Outcome = (typeof OUTCOMES)[number];

/** One vehicle at one level. */
export interface LevelAnswer {
  readonly level: string;
  /** Its lowest rating on the file as given. None, if no check can be made for the vehicle. */
  readonly rating: Rating | undefined;
  /** The factor that holds whatever the gaps turn out to be. */
  readonly sureFactor: number;
  readonly isBarred: boolean;
  readonly outcome: Outcome;
  /** Where ratings depend on speed: the highest that passes on the file as given, and whatever the gaps turn out to be. */
  readonly speeds?: { readonly asGiven: number; readonly sure: number };
}

export interface VehicleAnswer {
  readonly vehicle: NamedVehicle;
  readonly verdict: Verdict;
  readonly levels: NonEmpty<LevelAnswer>;
  /** The most demanding level that it passes at, with every level above. */
  readonly passesAt: string | undefined;
  /** The level at which it decides the posting, if it does. */
  readonly forPosting: LevelAnswer | undefined;
  /** The weight that it is posted at if it fails: on the file as given, and whatever the gaps turn out to be. */
  readonly weightLimit: { readonly asGiven: number; readonly sure: number } | undefined;
}

export interface OpenGap extends Pick<Gap, "id" | "text"> {
  /** The ids of the vehicles whose answers it holds back. */
  readonly vehicles: readonly string[];
  /** The last sentence of its text, if that says what would close it, and the structure that the sentence is for. */
  readonly closing?: { readonly text: string; readonly structure: string };
}

export interface AcceptedGap {
  readonly id: string;
  readonly reason: string;
}

export interface Decision {
  readonly condition: Condition;
  readonly posting: Posting;
  /** Why the bridge must be closed, or is restricted whatever its ratings. */
  readonly reasons: readonly string[];
  readonly vehicles: readonly VehicleAnswer[];
  readonly gaps: readonly OpenGap[];
  readonly acceptedGaps: readonly (AcceptedGap & Pick<Gap, "text">)[];
  /** Inputs that are missing and change no answer, each with the low value that showed so. */
  readonly settledGaps: readonly string[];
  /** Whether a missing input or a check that was not made could lower the ratings. */
  readonly isProvisional: boolean;
}

export interface Decisions {
  /** One for each condition. */
  readonly decisions: readonly Decision[];
  /** For the condition that the bridge stands in. */
  readonly decision: Decision;
  readonly decisionAsRepaired: Decision | undefined;
}

/** Ratings with what was decided from them: all that the summary, the inventory and the crossing check read. */
export interface Decided extends Omit<Run, "structure" | "asked" | "situation" | "rate">, Decisions {
  readonly structure: Pick<Structure, "method" | "notRated"> & {
    readonly speed?: Pick<SpeedEffect, "value" | "top"> | undefined;
  };
}

/** One structure of a bridge. */
export interface DecidedPart<Vehicle extends NamedVehicle = NamedVehicle> extends Run<Vehicle> {
  /** For this structure as if it were the whole bridge. */
  readonly alone: Decisions;
}

/** The whole bridge, of one structure or several. */
export interface DecidedBridge extends Decided {
  readonly parts: readonly DecidedPart[];
}

/** What a kind's chapter is made from. The decisions are the whole bridge's, so that every sheet gives the one answer. */
export interface DecidedRun<Vehicle extends NamedVehicle = NamedVehicle> extends DecidedPart<Vehicle>, Decisions {
  /** For the bridge's other structures, if it has any. */
  ofOtherParts(): Decisions | undefined;
}

export function answerFor({ vehicles }: Decision, id: string): VehicleAnswer {
  const answer = vehicles.find(({ vehicle }) => vehicle.id === id);
  return required(answer, `the answer for ${id}`);
}
