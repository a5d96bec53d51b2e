import type { Display } from "../../../calc/display.ts";
import { greatestBy, groupBy, itemAt, lastOf, type NonEmpty } from "../../../calc/lists.ts";
import { capitalize, countOf, listOf } from "../../../calc/words.ts";
import {
  dimensionChain,
  groundLine,
  heightDimension,
  leaders,
  LINE_HEIGHT,
  type Note,
  tagRow,
} from "../../../figures/drafting.ts";
import { drawing, lookingText } from "../../../figures/drawing.ts";
import { dimensionText, sizesText, spacingTexts } from "../../../figures/lengths.ts";
import { type Box, boxOf, centerOf, damageMark, drawn, tag, wrapMark } from "../../../figures/marks.ts";
import { label, labelWidth, type Point, polygon, segment, SHEET_WIDTH } from "../../../figures/svg.ts";
import { lossesOf } from "../../../repair/member.ts";
import { wrapOf } from "../../../repair/plan.ts";
import { type Figure, figure } from "../../../report/blocks.ts";
import { shortened } from "../../../report/flow.ts";
import { when } from "../../../report/when.ts";
import { placedPosts, postOffsets } from "../model/layout.ts";
import { type Helper, isHelper, restsOn, widthOf } from "../rating/helpers.ts";
import type { Bent } from "../schema/bent-members.ts";
import type { Trestle } from "../schema/index.ts";
import { capIn, type Course, coursesOf, groundOf, halfWidthOf, type Piece, timberText } from "./courses.ts";
import { deckDepth, deckSection, RAIL_HEIGHT, type SectionFrame } from "./deck.ts";
import { AS_BUILT, type Marking, numberingOf, styleOf } from "./marking.ts";

/** The room for the heights on the left, and for the notes on the right. */
const [LEFT, NOTES_WIDTH, LARGEST_SCALE] = [76, 250, 2.1];

export const boxFor = ({ x, y, scale }: SectionFrame, { top }: Course, { offset, across, height }: Piece): Box =>
  boxOf(x(offset - across / 2), x(offset + across / 2), y(top), height * scale);

/** The damage and the wrap, which run up a post and from left to right along a cap or sill. */
function damageAndWrap(box: Box, { type }: Course, { work, size }: Piece): string[] {
  if (!work || !["post", "cap", "sill"].includes(type)) return [];
  const { x, y, width, height } = box;
  const part = (from: number, length: number, across: number): Box => {
    const [start, run] = [from / size.length, length / size.length];
    return type === "post"
      ? {
          x: x + (width * (1 - across)) / 2,
          width: width * across,
          y: y + height * (1 - start - run),
          height: height * run,
        }
      : { x: x + width * start, width: width * run, y: y + (height * (1 - across)) / 2, height: height * across };
  };
  const stretches = work.action === "wrap" ? wrapOf(work).stretches : [];
  return [
    ...stretches.flatMap(({ from, length }) => (from === undefined ? [] : wrapMark(part(from, length, 1)))),
    ...lossesOf(work.member).flatMap(({ from, length, width, height }) =>
      // A piece that is lost whole is shown by its color and its mark.
      (from === undefined && length < size.length) || width * height * length >= size.width * size.depth * size.length
        ? []
        : damageMark(part(from ?? 0, length, type === "post" ? width / size.width : height / size.depth)),
    ),
  ];
}

/** A course's timbers, each with its number or its mark where there is room. */
export function drawCourse(
  course: Course,
  frame: SectionFrame,
  { markOf }: Marking,
  overlay = damageAndWrap,
): string[] {
  const sound = ["cap", "post", "sill"].includes(course.type) ? "timber" : "cut";
  return course.pieces.flatMap((piece, i) => {
    const box = boxFor(frame, course, piece);
    const [x, y] = centerOf(box);
    const number = course.pieces.length > 1 ? String(i + 1) : "";
    const kept =
      piece.work?.action === "posting" ? box.height - itemAt(piece.work.pieces, 0).size.length * frame.scale : 0;
    const hasRoom = box.width >= labelWidth(number) + 3 && box.height >= 9;
    return [
      drawn(box, styleOf(piece.work, course.isInferred ? "blank hidden-edge" : sound)),
      ...when(kept > 0, drawn({ ...box, y: box.y + box.height - kept, height: kept }, sound)),
      ...overlay(box, course, piece),
      hasRoom ? tag([x, course.type === "post" ? Math.min(y, box.y + 9) : y], number) : "",
      number === "" || (course.type === "post" && box.height > 30)
        ? tag([x, y + (number ? 6 : 0)], markOf(piece.work))
        : "",
    ];
  });
}

/** "5 posts, 12″ × 13″ × 4′-1 5/8″. R1: post 1. W2: post 5." */
function courseText({ noun, pieces, isInferred }: Course, { markOf }: Marking, display: Display): string {
  const name = isInferred ? `${noun}s` : pieces.length > 1 ? countOf(pieces.length, noun) : noun;
  const bySize = groupBy(pieces, ({ size }) => timberText(size, display));
  const [usual] = greatestBy(bySize, ({ length }) => length);
  const size = `${bySize.length > 1 ? "most " : ""}${timberText(usual.size, display)}`;
  const marked = groupBy(
    pieces.flatMap(({ work }) => (work && markOf(work) ? work : [])),
    markOf,
  ).map((alike) => {
    const numbers = alike.flatMap(({ member }) => member.number?.toString() ?? []);
    return `${markOf(alike[0])}: ${noun}${numbers.length > 1 ? "s" : ""} ${listOf(numbers)}`.trim();
  });
  const isSized = !isInferred || pieces.some(({ work }) => work?.member.size);
  return [
    `${capitalize(name)}${isSized ? `, ${size}` : ""}`,
    ...when(isInferred, "Count and positions not recorded"),
    ...marked,
  ].join(". ");
}

/** What the bridge file and the findings say of the bracing. Neither says where a brace is bolted. */
function bracing(
  bent: Bent,
  courses: NonEmpty<Course>,
  frame: SectionFrame,
  marking: Marking,
  display: Display,
): { parts: string[]; notes: Note[] } {
  const { x, y } = frame;
  const listed = marking.works.filter(({ member }) => member.type === "brace" && member.bent === bent.number);
  const items = listed.map((work) => `${marking.markOf(work) || "Sound"}: ${shortened(work.member.label, 40)}`);
  const posts = courses.find(({ type }) => type === "post");
  if (!posts)
    return { parts: [], notes: when(items.length, { at: [x(0), y(lastOf(courses).top)], text: items.join(". ") }) };

  const sway = listed.find(({ member }) => member.label.includes("sway"));
  const braces = bent.swayBraces ?? (sway && (sway.member.size ?? "present"));
  const [from, to] = [posts.pieces[0].offset - 12, lastOf(posts.pieces).offset + 12];
  const [top, foot] = [posts.top - 4, posts.bottom + (bent.sill ? 4 : -6)];
  const diagonal = (start: number, end: number): string => {
    if (typeof braces !== "object") return segment([x(start), y(top)], [x(end), y(foot)], "brace hidden-edge");
    const half = ((braces.width / 2) * Math.hypot(end - start, foot - top)) / (to - from);
    const ends: Point[] = [
      [start, top - half],
      [end, foot - half],
      [end, foot + half],
      [start, top + half],
    ];
    return polygon(
      ends.map(([offset, depth]): Point => [x(offset), y(depth)]),
      "brace",
    );
  };
  const hasBraces = braces !== undefined && braces !== "none";
  const size = typeof braces === "object" ? sizesText(display, braces.width, braces.depth) : "size not recorded";
  const text = hasBraces
    ? `Sway braces, ${size}. Their layout is typical`
    : braces
      ? "No sway braces"
      : "Bracing not recorded";
  return {
    parts: hasBraces ? [diagonal(from, to), diagonal(to, from)] : [],
    notes: [{ at: [x(from + 0.85 * (to - from)), y(top + 0.85 * (foot - top))], text: [text, ...items].join(". ") }],
  };
}

/** The helpers that bear on a bent, each on a corbel of its own if the bent has corbels. */
function helpers(
  bent: Bent,
  courses: NonEmpty<Course>,
  frame: SectionFrame,
  { works, markOf }: Marking,
): { parts: string[]; notes: Note[] } {
  const own = works.filter(isHelper).filter((helper) => restsOn(helper, bent));
  const boxIn = (course: Course, helper: Helper): Box =>
    boxFor(frame, course, { ...course.pieces[0], offset: helper.offset, across: widthOf(helper) });
  const levels = courses.slice(0, bent.corbels ? 2 : 1);
  return {
    parts: own.flatMap((helper) => levels.map((course) => drawn(boxIn(course, helper), "replace"))),
    notes: own.map((work) => ({
      at: centerOf(boxIn(courses[0], work)),
      text: `${markOf(work)}: helper for ${work.member.name}`,
    })),
  };
}

/** From each end of the cap to the nearest post, and between the posts. */
function spacings(
  bent: Bent,
  courses: NonEmpty<Course>,
  { x }: SectionFrame,
  level: number,
  display: Display,
): string[] {
  const half = capIn(courses).pieces[0].across / 2;
  const centers = bent.spacings ? postOffsets(bent) : [];
  const stops = [-half, ...centers.filter((it) => Math.abs(it) < half), half];
  return dimensionChain(stops.map(x), level + 22, level + 7, spacingTexts(stops, display));
}

interface SectionRoom {
  readonly width: number;
  /** The most that the timbers may fill. */
  readonly height: number;
}

/** A bent and the deck on it, to scale. With no work to mark, it gives each post's share of the load. */
export function bentSection(
  trestle: Trestle,
  bent: Bent,
  display: Display,
  marking = AS_BUILT,
  room: SectionRoom = { width: SHEET_WIDTH, height: 330 },
): Figure {
  const { ties, planks, ballast, guardTimbers } = trestle.deck;
  const courses = coursesOf(trestle, bent, marking.works);
  const ground = groundOf(bent, courses);
  const lowest = Math.max(ground.depth, lastOf(courses).bottom);
  const above = deckDepth(trestle) + Math.max(RAIL_HEIGHT, guardTimbers?.depth ?? 0);
  const half = Math.max(
    halfWidthOf(courses),
    ...[ties?.length, planks?.width, ballast?.width].map((width = 0) => width / 2),
  );
  const scale = Math.min(
    LARGEST_SCALE,
    (room.width - LEFT - NOTES_WIDTH - 30) / (2 * half),
    room.height / (above + lowest),
  );
  const frame: SectionFrame = {
    scale,
    x: (offset) => LEFT + (half + offset) * scale,
    y: (depth) => 6 + (above + depth) * scale,
  };
  const { x, y } = frame;
  const [left, right] = [x(-half), x(half)];

  const deck = deckSection(trestle, frame, display);
  const braces = bracing(bent, courses, frame, marking, display);
  const added = helpers(bent, courses, frame, marking);
  const courseNotes = courses.map((course): Note => {
    const { x: start, y: top, width, height } = boxFor(frame, course, lastOf(course.pieces));
    return { at: [start + width - 2, top + Math.min(height / 2, 14)], text: courseText(course, marking, display) };
  });
  const groundText = !ground.isRecorded
    ? "Ground: level not recorded"
    : `Ground, ${dimensionText(ground.depth - capIn(courses).bottom, display)} below the cap`;
  const all = [
    ...deck.notes,
    ...courseNotes,
    ...added.notes,
    ...braces.notes,
    { at: [right + 6, y(ground.depth)] as Point, text: groundText },
  ];
  const notes = leaders(
    right + 30,
    all.sort((a, b) => a.at[1] - b.at[1]),
    room.width - right - 30,
  );
  const heights = courses
    .filter(({ top, bottom }) => (bottom - top) * scale >= LINE_HEIGHT)
    .flatMap(({ top, bottom }) =>
      heightDimension(left - 16, y(top), y(bottom), left - 3, dimensionText(bottom - top, display)),
    );
  const posts = marking === AS_BUILT && bent.posts.length > 0 ? placedPosts(bent) : [];
  const shares = posts.map(([{ share }, offset]) => ({
    x: x(offset),
    text: display.text({ value: share, measure: "percent" }),
  }));

  const title = `Section at bent ${bent.number}, ${lookingText(numberingOf(trestle))}`;
  const description = `${title}. ${[...courseNotes, ...braces.notes].map(({ text }) => text).join(". ")}. ${groundText}.`;
  const height = Math.max(y(lowest) + (shares.length > 0 ? 66 : 38), notes.bottom);
  const isSpaced = bent.spacings !== undefined || bent.posts.length === 0;
  return figure(
    isSpaced ? title : `${title}. The posts are drawn evenly spaced, since their spacing is not recorded`,
    drawing({ width: room.width, height, description, scale, display }, [
      segment([x(0), 0], [x(0), y(lowest) + 4], "center"),
      ...deck.parts,
      ...braces.parts,
      ...courses.flatMap((course) => drawCourse(course, frame, marking)),
      ...added.parts,
      ...groundLine(
        [
          [left - 8, y(ground.depth)],
          [right + 8, y(ground.depth)],
        ],
        ground.isRecorded,
      ),
      ...heights,
      ...spacings(bent, courses, frame, y(lowest), display),
      ...tagRow(shares, y(lowest) + 49, [0, LINE_HEIGHT]),
      ...shares.slice(0, 1).map((first) => label([first.x - 22, y(lowest) + 49], "Share of load", "end", "faint")),
      ...notes.parts,
    ]),
  );
}
