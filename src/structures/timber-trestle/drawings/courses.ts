import type { Display } from "../../../calc/display.ts";
import { groupBy, isNonEmpty, lastOf, mapNonEmpty, nonEmpty, type NonEmpty, required } from "../../../calc/lists.ts";
import { countOf } from "../../../calc/words.ts";
import { dimensionText, sizesText } from "../../../figures/lengths.ts";
import type { MemberType, Size } from "../../../repair/member.ts";
import { postOffsets, stringerOffsets, timberOffsets } from "../model/layout.ts";
import { sizeOf } from "../model/post.ts";
import { courseName } from "../rating/courses.ts";
import type { Repair } from "../rating/parts.ts";
import type { Bent } from "../schema/bent-members.ts";
import { numberOf } from "../schema/findings/locate.ts";
import type { Trestle } from "../schema/index.ts";

/* A bent's timbers as its section and the elevation show them. Depths are down from the top of the stringers. */

export interface Piece {
  /** Of its center, from the center of the track. */
  readonly offset: number;
  /** As measured, or else as the bridge file gives it. */
  readonly size: Size;
  /** Its extent across the track, along the track, and upright. */
  readonly across: number;
  readonly along: number;
  readonly height: number;
  readonly work: Repair | undefined;
}

/** Timbers that lie at one level. */
export interface Course {
  readonly type: MemberType;
  /** One of its members: "post", "mud block". */
  readonly noun: string;
  readonly pieces: NonEmpty<Piece>;
  readonly top: number;
  readonly bottom: number;
  /** Whether the course is known only from the findings, so that its count and its positions are not known. */
  readonly isInferred: boolean;
}

function pieceOf(type: MemberType, offset: number, declared: Size, work: Repair | undefined): Piece {
  const size = work?.member.size ?? declared;
  const { width, depth, length } = size;
  if (type === "post") return { offset, size, work, across: width, along: depth, height: length };
  const [across, along] = type === "cap" || type === "sill" ? [length, width] : [width, length];
  return { offset, size, work, across, along, height: depth };
}

/** From the stringers down, with the work on each piece. */
export function coursesOf(trestle: Trestle, bent: Bent, works: readonly Repair[]): NonEmpty<Course> {
  const { stringers } = trestle;
  const { cap, corbels, sill, blocks, posts } = bent;
  const ofType = (type: MemberType): Repair[] =>
    works.filter(({ member }) => member.bent === bent.number && member.type === type);
  const measured = (own: readonly Repair[]): Size | undefined => own.find(({ member }) => member.size)?.member.size;
  const highest = (own: readonly Repair[], least: number): number =>
    Math.max(least, ...own.map(({ member }) => numberOf(member)));

  const courses: Course[] = [];
  const add = (
    type: MemberType,
    offsets: readonly number[],
    sizes: NonEmpty<Size>,
    isInferred = false,
    own = ofType(type),
  ): void => {
    const pieces = mapNonEmpty(nonEmpty(offsets), (offset, i) =>
      pieceOf(
        type,
        offset,
        sizes[i] ?? sizes[0],
        own.find(({ member }) => (member.number ?? 1) === i + 1),
      ),
    );
    const top = courses.at(-1)?.bottom ?? 0;
    const noun = own[0] ? courseName(own[0].member) : type;
    courses.push({ type, noun, pieces, top, bottom: top + Math.max(...pieces.map((it) => it.height)), isInferred });
  };

  add("stringer", stringerOffsets(trestle, bent), [{ ...stringers, length: 0 }]);
  if (corbels ?? ofType("corbel")[0]) {
    const size = corbels ?? measured(ofType("corbel")) ?? { ...cap, width: stringers.width, length: cap.width };
    const count = corbels?.count ?? highest(ofType("corbel"), 2 * stringers.perRail);
    add("corbel", timberOffsets(trestle, bent, count, size.width), [size], !corbels);
  }
  add("cap", [0], [cap]);
  if (isNonEmpty(posts)) add("post", postOffsets(bent), mapNonEmpty(posts, sizeOf));
  if (sill ?? ofType("sill")[0]) add("sill", [0], [sill ?? cap]);
  const listed = groupBy(ofType("block"), ({ member }) => member.name.replace(/block \d+/, ""));
  const isDeclared = (own: readonly Repair[]): boolean => own.every(({ member }) => member.label.startsWith("block"));
  for (const own of blocks && !listed.some(isDeclared) ? [[], ...listed] : listed) {
    const declared = isDeclared(own) ? blocks : undefined;
    const size = declared ?? measured(own) ?? { ...cap, length: cap.width };
    const count = highest(own, declared?.count ?? 2);
    const gap = ((sill ?? cap).length - 2 * size.width) / (count - 1);
    const offsets = Array.from({ length: count }, (_, i) => (i - (count - 1) / 2) * gap);
    add("block", offsets, [size], !declared, own);
  }
  return nonEmpty(courses);
}

export const capIn = (courses: readonly Course[]): Course =>
  required(
    courses.find(({ type }) => type === "cap"),
    "the cap",
  );

export const halfWidthOf = (courses: readonly Course[]): number =>
  Math.max(...courses.flatMap(({ pieces }) => pieces.map(({ offset, across }) => Math.abs(offset) + across / 2)));

/** A course as it is seen from the side. */
export function sideOf({ type, pieces, top, bottom }: Course): { width: number; height: number; style: string } {
  const style = type === "cap" || type === "sill" ? "cut" : "timber";
  return { width: Math.max(...pieces.map(({ along }) => along)), height: bottom - top, style };
}

export interface Ground {
  readonly depth: number;
  /** Ground whose level is not recorded is drawn under the lowest timber. */
  readonly isRecorded: boolean;
}

/** A pile's height is given from the ground, and so is that of a post with no sill. */
export function groundOf(bent: Bent, courses: NonEmpty<Course>): Ground {
  const { type, pieces, bottom } = lastOf(courses);
  const underCap = capIn(courses).bottom;
  if (bent.groundBelowCap !== undefined) return { depth: underCap + bent.groundBelowCap, isRecorded: true };
  const isDriven = bent.absent.includes("sill") || pieces.every(({ size }) => size.isRound);
  return { depth: bottom, isRecorded: type === "post" && isDriven };
}

/** 12″ × 13″ × 4′-1 5/8″. A stringer that is seen end on has no length. */
export function timberText({ width, depth, length, isRound }: Size, display: Display): string {
  const section = isRound ? `${sizesText(display, width)} round` : sizesText(display, width, depth);
  return length > 0 ? `${section} × ${dimensionText(length, display)}` : section;
}

/** The new timbers of a repair: "2 stringers, 8″ × 16″ × 12′-0″; corbel, 8″ × 12″ × 4′-0″". */
export function piecesText({ pieces }: Repair, display: Display): string {
  const groups = groupBy(pieces, ({ type, size }) => type + timberText(size, display));
  return groups
    .map(
      ([first, ...others]) =>
        `${others.length > 0 ? countOf(others.length + 1, first.type) : first.type}, ${timberText(first.size, display)}`,
    )
    .join("; ");
}
