import { itemAt, lastOf, mapNonEmpty, zip } from "../../../../calc/lists.ts";
import { capitalize } from "../../../../calc/words.ts";
import { detailMark, dimensionChain, heightDimension, LINE_HEIGHT, textLines } from "../../../../figures/drafting.ts";
import { drawing, isNumberedFromRight, plan } from "../../../../figures/drawing.ts";
import { dimensionText, sizesText } from "../../../../figures/lengths.ts";
import {
  type Box,
  boxOf,
  centerOf,
  damageMark,
  drawn,
  type LegendEntry,
  legendOf,
  tag,
} from "../../../../figures/marks.ts";
import { label, segment, wrapped } from "../../../../figures/svg.ts";
import { ACTION_NAMES } from "../../../../repair/actions.ts";
import { LETTERS } from "../../../../repair/drawing-set/order-table.ts";
import { lossesOf } from "../../../../repair/member.ts";
import { DRAWING_SHEET, type Figure, figure } from "../../../../report/blocks.ts";
import { shortened, type UnnumberedSheet } from "../../../../report/flow.ts";
import { stringerOffsets } from "../../model/layout.ts";
import { rangeOf } from "../../rating/damage/stringers.ts";
import { isHelper, widthOf } from "../../rating/helpers.ts";
import type { Bent } from "../../schema/bent-members.ts";
import { pliesOf } from "../../schema/findings/plies.ts";
import { capIn, coursesOf } from "../courses.ts";
import {
  elevationDepth,
  elevationOf,
  longestOf,
  type Reach,
  reachOf,
  reachText,
  runsOf,
  runText,
  stations,
  STATIONS_HEIGHT,
} from "../elevation.ts";
import { numberingOf, styleOf } from "../marking.ts";
import type { Job } from "./job.ts";

const WIDTH = DRAWING_SHEET.width;
const [MOST_SPANS, MARGIN, LARGEST_SCALE] = [7, 120, 3];
/** The height that timbers may fill: in a view that has a sheet to itself, and in two views that share one. */
const [ALONE, TOGETHER] = [520, 350];

/** The sheets of the runs before and after one, if there are any. */
type Neighbors = readonly [before: string | undefined, after: string | undefined];

function matchLines({ from, to, x }: Reach, neighbors: Neighbors, bottom: number): string[] {
  return neighbors.flatMap((sheet, isAfter) => {
    const [at, side] = isAfter ? [x(to), 1] : [x(from), -1];
    if (!sheet) return [];
    const words = textLines([at + 46 * side, 22], ["Match line", `See ${sheet}`], isAfter ? "start" : "end", "strong");
    return [segment([at, STATIONS_HEIGHT], [at, bottom], "section"), ...words];
  });
}

function legend({ works }: Job, top: number): ReturnType<typeof legendOf> {
  const actions = [...new Set(works.map(({ action }) => action))].filter((action) => action !== "none");
  const entries: LegendEntry[] = [
    ...actions.map((action) => ({
      text: ACTION_NAMES[action],
      draw: (box: Box) => [drawn(box, styleOf({ action }, "replace")), tag(centerOf(box), LETTERS[action])],
    })),
    { text: "No work", draw: (box) => [drawn(box, "timber")] },
    { text: "Damage, where its position is known", draw: damageMark },
  ];
  return legendOf(entries, [0, top], WIDTH);
}

function planFigure(reach: Reach, job: Job, neighbors: Neighbors): Figure {
  const { trestle, inspection, display, works, markOf } = job;
  const { from, to, x, scale, bents } = reach;
  const { perRail, width, depth } = trestle.stringers;
  const offsets = stringerOffsets(trestle, trestle.bents[0]);
  const half = Math.max(...offsets.map((offset) => offset + width), ...bents.map(({ cap }) => cap.length / 2));
  const way = isNumberedFromRight(trestle.header.orientation) ? -1 : 1;
  const y = (offset: number): number => STATIONS_HEIGHT + (half + way * offset) * scale;
  const bottom = STATIONS_HEIGHT + 2 * half * scale;

  const lines = offsets.map((offset, index) => {
    const number = index + 1;
    const cut = (start: number, end: number): Box =>
      boxOf(x(Math.max(start, from)), x(Math.min(end, to)), y(offset) - (width * scale) / 2, width * scale);
    const pieces = pliesOf(trestle, inspection.layout, number).filter(({ start, end }) => end > from && start < to);
    const own = pieces.map(({ start, end, firstSpan }) => {
      const work = works.find(({ member: { ply } }) => ply?.number === number && ply.firstSpan === firstSpan);
      const member = work?.member;
      const ranges = member?.ply ? lossesOf(member).map((loss) => rangeOf(member, loss, trestle)) : [];
      const damage = ranges.flatMap((range) =>
        range && range[1] > from && range[0] < to
          ? damageMark(cut(Math.max(range[0], start), Math.min(range[1], end)))
          : [],
      );
      const box = cut(start, end);
      // Neighbors' marks are staggered, and kept clear of the joints beside them.
      const at = box.x + box.width * (0.3 + 0.08 * (index % 2));
      const joints = [start, end]
        .filter((it) => it >= from && it <= to)
        .map((it) => segment([x(it), box.y], [x(it), box.y + box.height], "heavy"));
      return { timber: [drawn(box, styleOf(work)), ...damage], over: [...joints, tag([at, y(offset)], markOf(work))] };
    });
    const isLabeled = index % Math.ceil(9 / (width * scale)) === 0;
    const name = isLabeled ? label([x(from) - 22, y(offset) + 3.5], `Stringer ${number}`, "end") : "";
    return { timber: own.flatMap((it) => it.timber), over: [...own.flatMap((it) => it.over), name] };
  });
  const helpers = works.filter(isHelper).flatMap((work) => {
    const { ply } = work.member;
    if (ply.end <= from || ply.start >= to) return [];
    const thick = widthOf(work) * scale;
    const box = boxOf(x(Math.max(ply.start, from)), x(Math.min(ply.end, to)), y(work.offset) - thick / 2, thick);
    return [drawn(box, "replace"), tag([box.x + 0.7 * box.width, y(work.offset)], `${markOf(work)}, helper`)];
  });
  const caps = mapNonEmpty(bents, (bent) => {
    const { along, across, work } = capIn(coursesOf(trestle, bent, works)).pieces[0];
    const box = boxOf(x(bent.x - along / 2), x(bent.x + along / 2), y(0) - (across * scale) / 2, across * scale);
    return { across, timber: drawn(box, styleOf(work, "cut")), mark: tag([x(bent.x), y(0)], markOf(work)) };
  });
  const [last, { across }] = [lastOf(bents), lastOf(caps)];
  const capEnd = (across * scale) / 2;
  const key = legend(job, bottom + 36);
  const size = `${2 * perRail} lines of stringers, ${sizesText(display, width, depth)}`;
  const guessed =
    inspection.layout.assumed.length > 0 ? " Some joints were not recorded, so check each before ordering." : "";
  return figure(
    `Plan of the stringers: ${size}. Heavy lines are joints.${guessed} The stringers' positions across the cap are typical`,
    plan(
      { width: WIDTH, height: key.bottom, scale, display, description: `Plan of ${size}, over ${reachText(reach)}.` },
      numberingOf(trestle),
      [
        ...caps.map((it) => it.timber),
        ...lines.flatMap((it) => it.timber),
        ...helpers,
        ...lines.flatMap((it) => it.over),
        segment([x(from) - 16, y(0)], [x(to) + 16, y(0)], "center"),
        ...caps.map((it) => it.mark),
        ...stations(reach),
        ...heightDimension(
          x(to) + 30,
          y(0) - capEnd,
          y(0) + capEnd,
          x(to) + 8,
          `Cap, ${dimensionText(across, display)}`,
        ),
        ...dimensionChain([x(bents[0].x), x(last.x)], bottom + 22, bottom + 4, [
          dimensionText(last.x - bents[0].x, display),
        ]),
        ...matchLines(reach, neighbors, bottom),
        ...key.parts,
      ],
    ),
  );
}

function elevationFigure(
  reach: Reach,
  job: Job,
  neighbors: Neighbors,
  sectionSheet: (bent: Bent) => string | undefined,
): Figure {
  const { inspection, display, works, markOf } = job;
  const { bents, x, scale } = reach;
  const { parts, feet, caption } = elevationOf(reach, inspection.layout, job);
  const references = zip(bents, feet).flatMap(([bent, foot]) => {
    const sheet = sectionSheet(bent);
    return sheet ? [detailMark([x(bent.x), foot + 24], `B${bent.number}`, sheet)] : [];
  });
  const braces = works.filter((work) => work.member.type === "brace" && markOf(work));
  const items = braces.map((work) => `${markOf(work)}: ${shortened(work.member.name, 40)}.`);
  const listed = items.length > 8 ? [...items.slice(0, 8), "The order of work lists the others."] : items;
  const words = wrapped(["Bracing along the track is not recorded, and is not drawn.", ...listed].join(" "), WIDTH);
  const bottom = Math.max(...feet) + 42;
  const view = { width: WIDTH, height: bottom + words.length * LINE_HEIGHT + 4, scale, display };
  return figure(
    `Elevation. ${caption}. Each part of a bent shows the work on all of its timbers, and a circle gives the sheet of the bent's section`,
    drawing({ ...view, description: `Elevation of ${reachText(reach)}. ${capitalize(words.join(" "))}` }, [
      ...parts,
      ...references,
      ...textLines([0, bottom + LINE_HEIGHT], words),
      ...matchLines(reach, neighbors, Math.min(...feet)),
    ]),
  );
}

/** The sheets of plans and elevations. They come first, and their count is known before the sections' sheets are. */
export function planSheets(job: Job): {
  count: number;
  draw(sectionSheet: (bent: Bent) => string | undefined): UnnumberedSheet[];
} {
  const { trestle, display, place } = job;
  const room = WIDTH - 2 * MARGIN;
  // A stringer must be drawn wide enough for its mark.
  const least = Math.min(1.5, 10 / trestle.stringers.width);
  const runs = runsOf(
    trestle,
    Math.max(1, Math.min(MOST_SPANS, Math.floor(room / least / Math.max(...trestle.spans)))),
  );
  const along = Math.min(LARGEST_SCALE, room / longestOf(runs));
  const { perRail, width } = trestle.stringers;
  const across = Math.max(...trestle.bents.map(({ cap }) => cap.length), 2 * (perRail + 1) * width + 60);
  const down = elevationDepth(trestle, job);
  const together = Math.min(along, TOGETHER / (across + down));
  const isTogether = together >= 0.8 * along;

  const draw = (sectionSheet: (bent: Bent) => string | undefined): UnnumberedSheet[] => {
    const views = (
      name: string,
      first: number,
      height: number,
      figureOf: (reach: Reach, neighbors: Neighbors) => Figure,
    ): { title: string; block: Figure }[] =>
      runs.map((bents, index) => {
        const sheetOf = (run: number): string | undefined => runs[run] && place.sheet(first + run);
        const reach = reachOf(trestle, bents, WIDTH, isTogether ? together : Math.min(along, ALONE / height), display);
        const title = `${name}, ${runText(bents)}`;
        return { title, block: figureOf(reach, [sheetOf(index - 1), sheetOf(index + 1)]) };
      });
    const plans = views(isTogether ? "Plan and elevation" : "Plan", 0, across, (reach, near) =>
      planFigure(reach, job, near),
    );
    const sides = views("Elevation", isTogether ? 0 : runs.length, down, (reach, near) =>
      elevationFigure(reach, job, near, sectionSheet),
    );
    return (isTogether ? plans : [...plans, ...sides]).map(({ title, block }, index) => ({
      title,
      columns: [{ width: WIDTH, blocks: isTogether ? [block, itemAt(sides, index).block] : [block] }],
    }));
  };
  return { count: runs.length * (isTogether ? 1 : 2), draw };
}
