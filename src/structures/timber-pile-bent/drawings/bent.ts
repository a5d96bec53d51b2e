import type { Display } from "../../../calc/display.ts";
import { adjacentPairs, lastOf, zip } from "../../../calc/lists.ts";
import { capitalize } from "../../../calc/words.ts";
import {
  arrow,
  bubble,
  dimensionChain,
  groundLine,
  hatch,
  heightDimension,
  LINE_HEIGHT,
  tagRow,
  textLines,
} from "../../../figures/drafting.ts";
import { drawing, lookingText } from "../../../figures/drawing.ts";
import { dimensionText, sizesText } from "../../../figures/lengths.ts";
import { jack, tag } from "../../../figures/marks.ts";
import {
  backedLabel,
  corners,
  label,
  line,
  type Point,
  polygon,
  rect,
  SHEET_WIDTH,
  svg,
  wrapped,
} from "../../../figures/svg.ts";
import { lossesOf } from "../../../repair/member.ts";
import { holdText } from "../../../repair/order.ts";
import { isRepair } from "../../../repair/tasks.ts";
import { figure, type Figure } from "../../../report/blocks.ts";
import { shortened } from "../../../report/flow.ts";
import type { Task } from "../../../report/repair-plan.ts";
import { when } from "../../../report/when.ts";
import type { Placing } from "../model/envelope.ts";
import type { BentModel } from "../model/index.ts";
import type { Wrap } from "../repair/wraps.ts";
import { capIn, type InspectedBent } from "../schema/findings.ts";
import { isTimber, type Pile } from "../schema/index.ts";

/** The work that an elevation shows. */
export interface DrawnRepair {
  readonly wraps: readonly Wrap[];
  readonly tasks: readonly Task[];
  markOf(member: string): string;
}

const NO_REPAIR: DrawnRepair = { wraps: [], tasks: [], markOf: () => "" };

/** More steps than this are left to the order of work. */
const MOST_NOTED = 6;

/** What the elevation cannot show: the way that it looks, the bracing, and the loads to hold. */
function elevationNotes(
  { header: { orientation } }: InspectedBent,
  { tasks, markOf }: DrawnRepair,
  display: Display,
): string[] {
  const view = orientation
    ? `${capitalize(lookingText({ orientation, firstEnd: "span 1", firstSide: "pile 1" }))}.`
    : "North and the direction of the mileposts are not recorded. Confirm which pile is pile 1 before marking any.";
  const steps = tasks.filter((it) => isRepair(it) && (it.hold ?? it.type === "brace"));
  const noted = steps.slice(0, MOST_NOTED).map(({ member, hold }) => {
    const words = hold ? holdText(hold, display) : `Replace ${shortened(member, 40)}, on the line of the old`;
    return `${markOf(member)}: ${words}.`;
  });
  return [
    `${view} The layout of the bracing is not recorded, and is not drawn.`,
    ...noted,
    ...when(steps.length > MOST_NOTED, "The order of work gives the other steps."),
  ];
}

/** The bent from along the road, with what is decayed, or with its repair. */
export function bentElevation(
  bent: InspectedBent,
  repair: DrawnRepair | undefined,
  display: Display,
  [width, height] = [SHEET_WIDTH, 190],
): Figure {
  const { piles, framing, depthToFixity } = bent;
  const work = repair ?? NO_REPAIR;
  const { wraps, tasks, markOf } = work;
  const length = (value: number): string => dimensionText(value, display);
  // Without a frame the cap is unknown, and is drawn at nominal proportions.
  const positions = framing?.positions ?? piles.map((_, i) => 48 * (i - (piles.length - 1) / 2));
  const cap = framing?.cap ?? { length: 48 * piles.length, depth: 14 };
  const longest = Math.max(...piles.map((pile) => pile.exposedLength));
  const below = Math.max(depthToFixity, ...wraps.map((wrap) => -wrap.bottom)) + 12;
  const k = Math.min((width - 150) / cap.length, height / (cap.depth + longest + below));
  const x = (along: number): number => width / 2 + 14 + k * along;
  const [left, right, top] = [x(-cap.length / 2), x(cap.length / 2), 26];
  const soffit = top + k * cap.depth;
  const ground = (pile: Pile): number => soffit + k * pile.exposedLength;
  const foot = soffit + k * (longest + below);

  const drawPile = ([pile, along]: [Pile, number], i: number): string[] => {
    const [center, w] = [x(along), k * pile.diameter];
    const wrap = wraps.find((it) => it.pile === pile);
    const parts = [
      rect(center - w / 2, soffit, w, foot - soffit, "timber"),
      bubble([center, foot + 12], String(pile.number)),
    ];
    if (wrap) {
      const at = (above: number): number => ground(pile) - k * above;
      parts.push(
        rect(center - w / 2 - 1.5, at(wrap.top), w + 3, k * wrap.length.value, "wrap"),
        ...hatch(corners(center - w / 2, at(wrap.top), w, k * wrap.length.value), "repair", -1),
        ...wrap.joints.map((joint) =>
          line(
            [
              [center - w / 2, at(joint)],
              [center + w / 2, at(joint)],
            ],
            "heavy",
          ),
        ),
        tag([center, Math.max(at(wrap.top) - 8, soffit + 8)], markOf(pile.name)),
      );
    } else if (repair && pile.isReplaced) {
      parts.push(
        rect(center - w / 2, soffit, w, foot - soffit, "new"),
        tag([center, (soffit + ground(pile)) / 2], markOf(pile.name)),
      );
    } else if (pile.decay) {
      parts.push(
        ...hatch(corners(center - w / 2, soffit, w, k * pile.exposedLength), "damage"),
        backedLabel(
          [center, (soffit + ground(pile)) / 2 + (i % 2) * 12],
          `−${display.text({ value: pile.decay.loss, measure: "percent" })}`,
          "strong",
        ),
      );
    }
    const isShored = tasks.some((it) => it.member === pile.name && it.hold);
    return [
      ...parts,
      ...(isShored ? jack([center + (center < x(0) ? 1 : -1) * (w / 2 + 9), soffit], ground(pile)) : []),
    ];
  };
  const [first, last] = [piles[0], lastOf(piles)];
  const profile = (depth: number): Point[] => [
    [left - 6, ground(first) + k * depth],
    ...zip(piles, positions).map(([pile, along]): Point => [x(along), ground(pile) + k * depth]),
    [right + 6, ground(last) + k * depth],
  ];
  const damagedCap = capIn(bent, repair ? "as-repaired" : "as-inspected");
  const capLosses = damagedCap ? lossesOf(damagedCap.member) : [];
  const isCapNew = repair && bent.replaced.includes("cap");
  const caption =
    `Elevation of the bent${repair ? ", as repaired" : ""}` +
    (piles.some((pile) => pile.decay) ? ". A hatched pile is marked with the area that it has lost" : "") +
    (capLosses.length > 0 ? ". The cap is hatched where its damage is, or may be" : "") +
    (framing ? "" : ". The cap and the spacing are not given, and are not to scale");
  const parts = [
    ...zip(piles, positions).flatMap(drawPile),
    rect(left, top, right - left, k * cap.depth, isCapNew ? "new" : isTimber(bent.file.cap) ? "timber" : "ballast"),
    ...capLosses.flatMap(({ from, length }) =>
      hatch(
        corners(left + k * (from ?? 0), top, k * (from === undefined ? cap.length : length), k * cap.depth),
        "damage",
      ),
    ),
    tag([x(0), (top + soffit) / 2], markOf("cap")),
    ...groundLine(profile(0)),
    label([right + 9, ground(last) + 3], "Ground", "start"),
    ...heightDimension(left - 14, soffit, ground(first), left - 2, length(first.exposedLength)),
  ];
  if (k * depthToFixity >= 10) {
    parts.push(
      line(profile(depthToFixity), "center"),
      label([right + 9, ground(last) + k * depthToFixity + 3], "Fixity", "start"),
      ...heightDimension(left - 14, ground(first), ground(first) + k * depthToFixity, left - 8, length(depthToFixity)),
    );
  }
  if (framing) {
    const size = `${isCapNew ? "New cap" : "Cap"}, ${sizesText(display, framing.cap.width, framing.cap.depth)}, ${length(cap.length)} long`;
    const stops = [...new Set([-cap.length / 2, ...positions, cap.length / 2])];
    const spacings = adjacentPairs(stops).map(([from, to]) => length(to - from));
    parts.push(label([x(0), top - 6], size), ...dimensionChain(stops.map(x), foot + 40, foot + 22, spacings));
  }
  const diameters = [...new Set(piles.map(({ diameter }) => sizesText(display, diameter)))];
  const sizes = `${piles.length} piles, ${diameters.length > 1 ? "of several diameters" : `${sizesText(display, first.diameter)} round`}. Their tips are not drawn.`;
  const notes = [sizes, ...elevationNotes(bent, work, display)];
  const [under, words] = [foot + (framing ? 66 : 36), notes.flatMap((it) => wrapped(it, width))];
  const view = {
    width,
    height: under + (words.length - 1) * LINE_HEIGHT + 2,
    description: `${caption}. ${notes.join(" ")}`,
    scale: k,
    display,
  };
  return figure(caption, drawing(view, [...parts, ...textLines([0, under], words)]));
}

/** The wheel lines on the cap, over the influence line of the `subject`, whose ordinates have the `measure`. */
export function wheelFigure(
  { framing, sound }: BentModel,
  placing: Placing,
  subject: string,
  measure: "size" | "number",
  display: Display,
): Figure {
  const { cap, positions } = framing;
  const x = (along: number): number => SHEET_WIDTH / 2 + ((SHEET_WIDTH - 80) * along) / cap.length;
  const { influence, wheels, stringers, effect, response } = placing;
  const [from, to] = [-sound.end, sound.end];
  const steps = Array.from({ length: 121 }, (_, i) => from + ((to - from) * i) / 120);
  const points = [...steps, ...stringers, response.at - 1e-3, response.at + 1e-3]
    .sort((a, b) => a - b)
    .map((at): Point => [at, influence(at)]);
  const [least, most] = [Math.min(0, ...points.map(([, it]) => it)), Math.max(...points.map(([, it]) => it))];
  const y = (value: number): number => 92 + (50 * (most - value)) / (most - least || 1);
  const number = (value: number): string => display.bare({ value, measure });
  const caption = `Wheel lines on the cap for the greatest ${subject}, over its influence line${stringers.length > 0 ? ", through the stringers" : ""}. Half the sum of the ordinates is ${display.text({ value: effect, measure })}.`;
  return figure(
    caption,
    svg(SHEET_WIDTH, 162, caption, [
      rect(x(from), 26, x(to) - x(from), 12, "ballast"),
      ...stringers.map((at) => rect(x(at) - 2, 18, 4, 8, "timber")),
      ...positions.flatMap((at, i) => [rect(x(at) - 4, 38, 8, 18, "timber"), bubble([x(at), 67], String(i + 1))]),
      polygon([[x(from), y(0)], ...points.map(([at, value]): Point => [x(at), y(value)]), [x(to), y(0)]], "area"),
      ...wheels.flatMap((at) => [
        stringers.length > 0 ? arrow([x(at), 17], 15) : arrow([x(at), 25], 22),
        line(
          [
            [x(at), y(0)],
            [x(at), y(influence(at))],
          ],
          "outline",
        ),
      ]),
      ...tagRow(
        wheels.toSorted((a, b) => a - b).map((at) => ({ x: x(at), text: number(influence(at)) })),
        156,
        [0],
      ),
    ]),
  );
}
