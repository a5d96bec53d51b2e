import { required } from "../calc/lists.ts";
import type { Photo } from "../input/photo.ts";
import { type BEAM_PLACES, type Defect, DEFECTS } from "../inspection/damage.ts";

export const MEMBER_TYPES = ["stringer", "cap", "corbel", "post", "sill", "block", "brace"] as const;
export type MemberType = (typeof MEMBER_TYPES)[number];

/** A round pile's width and depth are both its diameter. */
export interface Size {
  readonly width: number;
  readonly depth: number;
  readonly length: number;
  readonly isRound?: boolean;
}

/** The timber that is lost: a box within the member. */
export interface Loss {
  readonly width: number;
  readonly height: number;
  readonly length: number;
  /** From the member's start, if that is known. */
  readonly from: number | undefined;
  readonly place: (typeof BEAM_PLACES)[number] | undefined;
  /** Whether a dimension was left blank, and is taken as the member's own. */
  readonly isAssumed: boolean;
}

export interface Finding {
  /** None, for a member that was found sound. */
  readonly defects: readonly Defect[];
  /** None, for softening with no size. */
  readonly loss: Loss | undefined;
  readonly note: string;
  /** The maintenance that the inspector calls for. */
  readonly action: string;
  readonly photos: readonly Photo[];
}

/** One piece of timber, with all that was found in it. */
export interface InspectedMember {
  /** "bent 2 post 4" */
  readonly name: string;
  readonly type: MemberType;
  readonly bent: number | undefined;
  /** Of a stringer over two spans, the later. */
  readonly span: number | undefined;
  /** As measured, or else as the bridge file gives it. Only a member that needs no work may be without one. */
  readonly size: Size | undefined;
  /** Whether the findings give any of its size. */
  readonly isMeasured: boolean;
  readonly findings: readonly Finding[];
}

/** The size of a member that needs work. */
export const sizeOf = ({ name, size }: InspectedMember): Size => required(size, `the size of ${name}`);

export function lossesOf({ findings }: InspectedMember): Loss[] {
  return findings.flatMap(({ loss }) => loss ?? []);
}

export function hasLosses(member: InspectedMember | undefined): boolean {
  return member !== undefined && lossesOf(member).length > 0;
}

export function defectsOf({ findings }: InspectedMember): Defect[] {
  return DEFECTS.filter((defect) => findings.some(({ defects }) => defects.includes(defect)));
}

/** The losses that may share a section, for each section where one starts. One with no position is in all of them. */
export function coinciding<T extends Pick<Loss, "from" | "length">>(losses: readonly T[]): T[][] {
  const starts = losses.flatMap(({ from }) => from ?? []);
  if (starts.length === 0) return [[...losses]];
  return starts.map((at) =>
    losses.filter(({ from, length }) => from === undefined || (from <= at && at < from + length)),
  );
}
