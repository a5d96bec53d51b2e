import { supportsOf } from "../../../../analysis/beam.ts";
import {
  adjacentPairs,
  itemAt,
  lastOf,
  mapNonEmpty,
  type NonEmpty,
  nonEmpty,
  required,
  sum,
} from "../../../../calc/lists.ts";
import { capitalize } from "../../../../calc/words.ts";
import { bubble, dimensionChain, heightDimension, leaders, type Note } from "../../../../figures/drafting.ts";
import { dimensionText, spacingTexts } from "../../../../figures/lengths.ts";
import { boxOf, centerOf, drawn, fastener, jack, tag } from "../../../../figures/marks.ts";
import { circle, label, rect } from "../../../../figures/svg.ts";
import { sizeOf } from "../../../../repair/member.ts";
import { holdNumber } from "../../../../repair/order.ts";
import { when } from "../../../../report/when.ts";
import { RAIL_OFFSET } from "../../model/layout.ts";
import { startOf } from "../../rating/damage/stringers.ts";
import { isHelper } from "../../rating/helpers.ts";
import type { Repair } from "../../rating/parts.ts";
import { bentOf, type Stringer } from "../../schema/findings/members.ts";
import { bentsUnder } from "../../schema/findings/plies.ts";
import { boxFor, drawCourse } from "../bent-section.ts";
import { type Course, coursesOf, halfWidthOf, piecesText, timberText } from "../courses.ts";
import type { SectionFrame } from "../deck.ts";
import { type Detail, DETAIL_WIDTH } from "./detail.ts";
import type { Job } from "./job.ts";

/* A new timber in its place, with its shims, its fasteners and the jacks. */

const [LEFT, WIDEST, TALLEST, NOTES] = [64, 262, 190, 346];
const SHIM = 2.5;

function jackText(job: Job, work: Repair): string {
  const hold = job.holdOf(work);
  return hold ? `Jack: hold ${holdNumber(hold, job.display)}\u00a0${job.display.unit("force").name}` : "Jack or shore";
}

function withNotes(
  scale: number,
  height: number,
  parts: readonly string[],
  notes: Note[],
  sentences: string[],
): Detail {
  const placed = leaders(
    NOTES,
    notes.sort((a, b) => a.at[1] - b.at[1]),
    DETAIL_WIDTH - NOTES,
  );
  return { scale, sentences, height: Math.max(height, placed.bottom), parts: [...parts, ...placed.parts] };
}

/** A pin across the level `y`, a little off the center `x` so that it clears the timber's number. */
const pin = (x: number, y: number, scale: number): string =>
  fastener([x + 3 * scale, y - 5 * scale], [x + 3 * scale, y + 5 * scale]);

/** Timbers of one course of a bent, from the timber that is jacked down. The first is shown with its fittings. */
export function inBentDetail(job: Job, works: NonEmpty<Repair>): Detail {
  const { trestle, display } = job;
  const [first] = works;
  const { type } = first.member;
  const { size } = itemAt(first.pieces, 0);
  const all = coursesOf(trestle, bentOf(trestle, first.member), job.works).map((course) => ({
    ...course,
    pieces: mapNonEmpty(course.pieces, (it) => (it.work && works.includes(it.work) ? it : { ...it, work: undefined })),
  }));
  const index = all.findIndex(({ pieces }) => pieces.some(({ work }) => work === first));
  const [above, own, below] = [itemAt(all, index - 1), itemAt(all, index), all[index + 1]];
  const lifted = type === "cap" || type === "corbel" ? 0 : all.findIndex((it) => it.type === "cap");
  const courses = nonEmpty(all.slice(lifted, index + 2));
  const [top, bottom, half] = [courses[0].top, lastOf(courses).bottom, halfWidthOf(courses)];
  const scale = Math.min(WIDEST / (2 * half), TALLEST / (bottom - top));
  const frame: SectionFrame = {
    scale,
    x: (offset) => LEFT + (half + offset) * scale,
    y: (depth) => 6 + (depth - top) * scale,
  };
  const { x, y } = frame;

  const piece = required(
    own.pieces.find(({ work }) => work === first),
    "the new piece",
  );
  const height = type === "post" ? size.length : piece.height;
  const box = boxFor(frame, own, { ...piece, height });
  const isSpliced = height < piece.height;
  /** A cap or a sill meets each timber of a course, and any other piece meets the course at its own center. */
  const contactsWith = ({ pieces }: Course): NonEmpty<number> =>
    own.pieces.length === 1 ? mapNonEmpty(pieces, ({ offset }) => x(offset)) : [x(piece.offset)];
  const [center, reach] = type === "post" ? [piece.offset, piece.across / 2 + 5] : [0, RAIL_OFFSET];
  const jacksAt = [center - reach, center + reach] as const;
  const foot = type === "post" ? y(own.bottom) : y(bottom) + 10;
  const under = box.y + box.height;
  const notes: Note[] = [
    { at: [lastOf(contactsWith(above)), box.y + SHIM / 2], text: "Shims and fasteners" },
    { at: [box.x + box.width - 2, Math.max(centerOf(box)[1], box.y + SHIM)], text: `New ${own.noun}` },
    ...when<Note>(isSpliced, { at: [box.x + box.width, under], text: "Splice, pinned" }),
    { at: [x(jacksAt[1]) + 3, foot - 6], text: jackText(job, first) },
  ];
  const parts = [
    ...courses.flatMap((course) => drawCourse(course, frame, job, () => [])),
    ...contactsWith(above).map((at) => rect(at - 4 * scale, box.y, 8 * scale, SHIM, "steel") + pin(at, box.y, scale)),
    ...(below || isSpliced ? contactsWith(below ?? own) : []).map((at) => pin(at, under, scale)),
    ...jacksAt.flatMap((at) => jack([x(at), y(courses[0].bottom)], foot)),
    ...heightDimension(LEFT - 8, box.y, under, box.x - 2, dimensionText(height, display)),
    ...dimensionChain([box.x, box.x + box.width], y(bottom) + 26, y(bottom) + 13, [
      dimensionText(piece.across, display),
    ]),
  ];
  return withNotes(scale, y(bottom) + 30, parts, notes, [
    `${works.length > 1 ? "Each new piece" : "New piece"}: ${timberText(size, display)}.`,
    ...when(
      first.action === "posting",
      "Bore the old timber at the cut. If it is not sound, stop and tell the engineer.",
    ),
    ...when(works.length > 1, `The shims and fasteners are drawn for ${job.markOf(first)}. Do the others in turn.`),
  ]);
}

/** A new stringer, or the pieces of a helper, from the side, on the bents that it bears on. */
export function stringerDetail(job: Job, work: Repair, stringer: Stringer): Detail {
  const { trestle, display } = job;
  const { ply, size } = stringer;
  const helper = isHelper(work) ? work : undefined;
  const bents = bentsUnder(trestle, ply);
  const lengths = work.pieces.flatMap((it) => (it.type === "stringer" ? it.size.length : []));
  const start = helper ? ply.start : startOf(stringer, trestle);
  const ends = supportsOf(lengths).map((it) => start + it);
  const end = start + sum(lengths);
  const [from, to] = [Math.min(start, bents[0].x - 24), Math.max(end, lastOf(bents).x + 24)];
  const scale = Math.min(2, (LEFT + WIDEST - 30) / (to - from));
  const x = (position: number): number => 30 + (position - from) * scale;
  const [top, seat] = [34, 34 + (helper ? trestle.stringers : size).depth * scale];
  const boxes = adjacentPairs(ends).map(([left, right]) => boxOf(x(left), x(right), top, seat - top));
  const supports = bents.map(({ x: at, cap, corbels }) => {
    const [along, down] = corbels ? [corbels.length, corbels.depth] : [cap.width, cap.depth];
    return { box: boxOf(x(at - along / 2), x(at + along / 2), seat, down * scale), isNew: helper && corbels };
  });
  const bearings = helper
    ? boxes.flatMap((box) => [box.x + 4, box.x + box.width - 4])
    : bents.map((it) => Math.min(Math.max(x(it.x), x(start) + 4), x(end) - 4));
  const foot = seat + Math.max(...supports.map(({ box }) => box.height));
  const jacksAt = job.holdOf(work) ? adjacentPairs(bents).map(([left, right]) => x((left.x + right.x) / 2)) : [];
  const spans = spacingTexts(
    bents.map((it) => it.x),
    display,
  );
  const parts = [
    drawn(boxOf(x(start), x(end), top - 5, 5), "blank hidden-edge fine"),
    ...boxes.map((box) => drawn(box, "replace") + tag([box.x + 0.2 * box.width, centerOf(box)[1]], job.markOf(work))),
    ...supports.map(({ box, isNew }) => drawn(box, isNew ? "replace" : "cut")),
    ...bearings.map((at) => rect(at - 4, seat - SHIM, 8, SHIM, "steel") + fastener([at, top], [at, seat + 6 * scale])),
    ...jacksAt.flatMap((at) => jack([at, helper ? seat : top], foot + 8)),
    ...dimensionChain(
      ends.map(x),
      12,
      top - 8,
      lengths.map((it) => dimensionText(it, display)),
    ),
    ...dimensionChain(
      bents.map((it) => x(it.x)),
      foot + 24,
      foot + 3,
      spans,
    ),
    ...bents.map((it) => bubble([x(it.x), foot + 37], String(it.number))),
    label([x(bents[0].x) - 11, foot + 40.5], "Bent", "end", "faint"),
  ];
  const notes: Note[] = [
    { at: [x(end) - 2, top - 2], text: "Deck" },
    {
      at: [lastOf(nonEmpty(bearings)), seat - 1],
      text: `Shims and ${helper ? "a drift pin" : "an anchor"} at each bearing`,
    },
    ...jacksAt.slice(-1).map((at): Note => ({ at: [at, foot + 6], text: jackText(job, work) })),
  ];
  const place = helper
    ? `Its center is ${dimensionText(Math.abs(helper.offset), display)} from the center of the track, as on the plan. The old stringer stays.`
    : "Its joints are where the old ones were.";
  return withNotes(scale, foot + 46, parts, notes, [`New: ${piecesText(work, display)}.`, place]);
}

/** A brace by itself, since no file says where it is bolted. */
export function braceDetail({ display }: Job, { member }: Repair): Detail {
  const size = sizeOf(member);
  const { length, width, depth } = size;
  const scale = Math.min(3, (LEFT + WIDEST - 10) / length);
  const box = boxOf(10, 10 + length * scale, 26, Math.max(width, depth) * scale);
  const [, middle] = centerOf(box);
  const bolts = [box.x + 8, box.x + box.width - 8] as const;
  const parts = [
    drawn(box, "replace"),
    ...bolts.map((at) => circle([at, middle], 2, "solid fastener")),
    ...dimensionChain([box.x, box.x + box.width], 12, box.y - 3, [dimensionText(length, display)]),
  ];
  const notes: Note[] = [{ at: [bolts[1], middle], text: "Bolts, bored in place to match the posts" }];
  return withNotes(scale, box.y + box.height + 14, parts, notes, [
    `${capitalize(member.label.slice(0, 60))}. New piece: ${timberText(size, display)}.`,
  ]);
}
