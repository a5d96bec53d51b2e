import type { Display } from "../../../calc/display.ts";
import { adjacentPairs, lastOf, mapNonEmpty, nonEmpty, type NonEmpty, zip } from "../../../calc/lists.ts";
import { capitalize } from "../../../calc/words.ts";
import { bubble, dimensionChain, groundLine } from "../../../figures/drafting.ts";
import { drawing, isNumberedFromRight, viewpointText } from "../../../figures/drawing.ts";
import { spacingTexts } from "../../../figures/lengths.ts";
import { type Box, boxOf, centerOf, drawn, tag } from "../../../figures/marks.ts";
import { label, type Point, SHEET_WIDTH } from "../../../figures/svg.ts";
import { isRepair } from "../../../repair/tasks.ts";
import { type Figure, figure } from "../../../report/blocks.ts";
import type { Repair } from "../rating/parts.ts";
import type { Bent } from "../schema/bent-members.ts";
import { layoutOf, pliesOf, type PlyLayout } from "../schema/findings/plies.ts";
import type { Trestle } from "../schema/index.ts";
import { coursesOf, groundOf, sideOf } from "./courses.ts";
import { deckDepth, deckSide, RAIL_HEIGHT } from "./deck.ts";
import { AS_BUILT, type Marking, numberingOf, styleOf } from "./marking.ts";

/** More spans than this would crowd the dimensions, so a longer trestle continues in further figures. */
const SPANS_TO_A_FIGURE = 10;
const [LARGEST_SCALE, TALLEST] = [1.5, 420];
/** Timbers in line with more marks than this show only their letters. */
const MOST_MARKS = 3;
/** The room that `stations` takes. */
export const STATIONS_HEIGHT = 50;

/** Some of the bents, and where things along the trestle are drawn. */
export interface Reach {
  readonly trestle: Trestle;
  readonly display: Display;
  readonly bents: NonEmpty<Bent>;
  readonly scale: number;
  /** The positions that it is cut off at. */
  readonly from: number;
  readonly to: number;
  x(position: number): number;
}

/** The bents in runs of about one length. Neighbors share a bent. */
export function runsOf({ bents, spans }: Trestle, mostSpans: number): NonEmpty<Bent>[] {
  const each = Math.ceil(spans.length / Math.ceil(spans.length / mostSpans));
  return Array.from({ length: Math.ceil(spans.length / each) }, (_, i) =>
    nonEmpty(bents.slice(i * each, (i + 1) * each + 1)),
  );
}

export const longestOf = (runs: readonly NonEmpty<Bent>[]): number =>
  Math.max(...runs.map((run) => lastOf(run).x - run[0].x));

/** "bents 1 to 4" */
export const runText = (run: NonEmpty<Bent>): string => `bents ${run[0].number} to ${lastOf(run).number}`;

export function reachOf(
  trestle: Trestle,
  bents: NonEmpty<Bent>,
  width: number,
  scale: number,
  display: Display,
): Reach {
  const [first, last] = [bents[0], lastOf(bents)];
  return {
    ...{ trestle, display, bents, scale },
    from: first.x - (first === trestle.bents[0] ? first.cap.width / 2 : 0),
    to: last.x + (last === trestle.bents.at(-1) ? last.cap.width / 2 : 0),
    x: (position) => width / 2 + (position - (first.x + last.x) / 2) * scale,
  };
}

const spanTexts = ({ bents, display }: Reach): string[] =>
  spacingTexts(
    bents.map(({ x }) => x),
    display,
  );

/** "bents 1 to 4, with spans of 11′-5″, 11′-10″, 9′-2″" */
export const reachText = (reach: Reach): string =>
  `${runText(reach.bents)}, with spans of ${spanTexts(reach).join(", ")}`;

/** The numbers of the bents and of the spans, over their dimensions. */
export function stations(reach: Reach): string[] {
  const { bents, x } = reach;
  const xs = mapNonEmpty(bents, (bent) => x(bent.x));
  return [
    label([xs[0] - 12, 13.5], "Bent", "end", "faint"),
    ...bents.map((bent) => bubble([x(bent.x), 10], String(bent.number))),
    ...zip(adjacentPairs(xs), bents).flatMap(([[start, end], { number }]) =>
      end - start > 64 ? label([(end + start) / 2, 13.5], `Span ${number}`, "middle", "faint") : [],
    ),
    ...dimensionChain(xs, 34, STATIONS_HEIGHT - 3, spanTexts(reach)),
  ];
}

/** From the top of the rail to the ground or the lowest timber, at the tallest bent. */
export function elevationDepth(trestle: Trestle, { works }: Marking): number {
  const depths = trestle.bents.map((bent) => {
    const courses = coursesOf(trestle, bent, works);
    return Math.max(lastOf(courses).bottom, groundOf(bent, courses).depth);
  });
  return RAIL_HEIGHT + deckDepth(trestle) + Math.max(...depths);
}

/** The near side, with the level of each bent's foot and the words that go under it. */
export function elevationOf(
  reach: Reach,
  layout: PlyLayout,
  { works, markOf }: Marking,
): { parts: string[]; feet: number[]; caption: string } {
  const { trestle, bents, from, to, x, scale } = reach;
  const { header, stringers } = trestle;
  const y = (depth: number): number => STATIONS_HEIGHT + (RAIL_HEIGHT + deckDepth(trestle) + depth) * scale;
  /** Members that stand behind one another are drawn as one, in the color of the most urgent work. */
  const inLine = (box: Box, own: readonly Repair[], style: string): string[] => {
    const marked = own.filter(markOf);
    const urgent = marked.find((it) => styleOf(it) === "replace") ?? marked.find(isRepair) ?? marked[0];
    const marks = [...new Set(marked.map(markOf))];
    const shown = marks.length > MOST_MARKS ? [...new Set(marks.map((it) => it.charAt(0)))] : marks;
    return [drawn(box, styleOf(urgent, style)), tag(centerOf(box), shown.join(" "))];
  };

  const near = isNumberedFromRight(header.orientation) ? 1 : 2 * stringers.perRail;
  const plies = pliesOf(trestle, layout, near)
    .filter(({ start, end }) => end > from && start < to)
    .flatMap(({ start, end, firstSpan }) => {
      const own = works.filter(({ member: { ply } }) => ply?.number === near && ply.firstSpan === firstSpan);
      return inLine(
        boxOf(x(Math.max(start, from)), x(Math.min(end, to)), y(0), stringers.depth * scale),
        own,
        "timber",
      );
    });
  const stacks = bents.map((bent) => {
    const courses = coursesOf(trestle, bent, works);
    const parts = courses.slice(1).flatMap((course) => {
      const { width, height, style } = sideOf(course);
      const box = boxOf(x(bent.x - width / 2), x(bent.x + width / 2), y(course.top), height * scale);
      return inLine(
        box,
        course.pieces.flatMap(({ work }) => work ?? []),
        style,
      );
    });
    const ground = groundOf(bent, courses);
    return { bent, parts, ground, foot: y(Math.max(ground.depth, lastOf(courses).bottom)) };
  });
  // The ground between the bents is never recorded, so it is drawn only at them.
  const grounds = stacks.flatMap(({ bent, ground }) => {
    const ends = [-1, 1].map((side): Point => [x(bent.x) + side * (10 + 18 * scale), y(ground.depth)]);
    return groundLine(ends, ground.isRecorded);
  });
  const unknown = stacks.some(({ ground }) => !ground.isRecorded)
    ? ". Where the ground is dashed, its level is not recorded"
    : "";
  return {
    parts: [
      ...deckSide(trestle, x(from), x(to), y(-deckDepth(trestle)), scale),
      ...plies,
      ...stacks.flatMap((it) => it.parts),
      ...grounds,
      ...stations(reach),
    ],
    feet: stacks.map(({ foot }) => foot),
    caption: `${capitalize(viewpointText(numberingOf(trestle), `stringer ${near}`))}. Spans are center to center of bents${unknown}`,
  };
}

/** The trestle from the side, to scale. */
export function elevations(trestle: Trestle, display: Display): Figure[] {
  const runs = runsOf(trestle, SPANS_TO_A_FIGURE);
  const scale = Math.min(
    LARGEST_SCALE,
    (SHEET_WIDTH - 84) / longestOf(runs),
    TALLEST / elevationDepth(trestle, AS_BUILT),
  );
  const layout = layoutOf(trestle, []);
  return runs.map((bents) => {
    const reach = reachOf(trestle, bents, SHEET_WIDTH, scale, display);
    const { parts, feet, caption } = elevationOf(reach, layout, AS_BUILT);
    const view = { width: SHEET_WIDTH, height: Math.max(...feet) + 6, scale, display };
    const range = runs.length > 1 ? `, ${runText(bents)}` : "";
    return figure(
      `Elevation${range}. ${caption}`,
      drawing({ ...view, description: `Elevation of ${reachText(reach)}.` }, parts),
    );
  });
}
