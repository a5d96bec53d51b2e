import { required } from "../calc/lists.ts";
import type { Check, Term } from "../calc/term.ts";
import type { NamedVehicle } from "../provisions/vehicles/rolling-stock.ts";
import type { Block } from "./blocks.ts";

export const CONDITIONS = ["as-built", "as-inspected", "as-repaired"] as const;
export type Condition = (typeof CONDITIONS)[number];

/** What is rated: one check of one member, in one condition. */
export interface Subject {
  /** "South approach", in a bridge of several parts. */
  readonly part?: string | undefined;
  /** "span 1 stringers" */
  readonly member: string;
  /** "stringer" */
  readonly element: string;
  /** "shear" */
  readonly check: string;
  readonly condition: Condition;
}

/** A subject's rating for one vehicle at one level, at the place where it is lowest. */
export interface Rating extends Subject {
  readonly level: string;
  readonly vehicle: string;
  /** "at bent 2" */
  readonly location: string | undefined;
  /** False for a limit that is reported and sets no rating, such as deflection. */
  readonly canGovern: boolean;
  readonly capacity: Term;
  readonly dead: Term | undefined;
  readonly live: Term;
  readonly factor: Term;
  /** On the Cooper E80 rows of a railway bridge. */
  readonly cooper?: Term | undefined;
  /** On its other rows. */
  readonly equivalentCooper?: Term | undefined;
  /** Whether the member carries the vehicle, as a line of the calculation. */
  verdict(): Check;
  /** Where the live-load effects come from. */
  evidence(): Block[];
}

/** Ratings, with the vehicles that they are for. The first vehicle is the one that is worked in full by default. */
export interface RatingSet {
  readonly ratings: readonly Rating[];
  readonly vehicles: readonly NamedVehicle[];
}

/** The Cooper number of a rating that is for the Cooper E80 load. */
export const cooperOf = ({ cooper }: Rating): Term => required(cooper, "a Cooper rating");
