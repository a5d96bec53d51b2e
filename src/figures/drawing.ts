import type { Display } from "../calc/display.ts";
import { itemAt } from "../calc/lists.ts";
import { parseUnit } from "../calc/units.ts";
import { capitalize } from "../calc/words.ts";
import { COMPASS, type Orientation } from "../input/orientation.ts";
import { LINE_HEIGHT, pointer, textLines } from "./drafting.ts";
import { circle, label, type Point, rect, svg, wrapped } from "./svg.ts";

/* What is drawn to scale. It gets a scale bar, and the site publishes it as DXF at true size. */

interface ScaledView {
  readonly width: number;
  /** Of the parts. The scale bar, and a plan's directions, go under them. */
  readonly height: number;
  /** What a screen reader says: what is shown, and its main sizes. */
  readonly description: string;
  /** Pixels to the inch, the same in both directions. */
  readonly scale: number;
  readonly display: Display;
  /** Where the drawing is broken: the level, in pixels, and the inches that are left out there. The DXF has them. */
  readonly omitted?: { readonly at: number; readonly length: number } | undefined;
}

/** What `drawing` and `plan` add to the height of their parts. */
export const FOOTER = { drawing: 20, plan: 62 } as const;

const LONGEST_BAR = 130;
const BAR_UNITS = { us: [parseUnit("ft"), parseUnit("in")], si: [parseUnit("m"), parseUnit("mm")] } as const;

/** A bar of a round length, in four parts. */
function scaleBar({ scale, display }: ScaledView, y: number): string[] {
  const longest = LONGEST_BAR / scale;
  const [large, small] = BAR_UNITS[display.choice.system];
  const unit = longest >= large.size ? large : small;
  const decade = 10 ** Math.floor(Math.log10(longest / unit.size));
  const count = decade * ([8, 4, 2].find((it) => it * decade * unit.size <= longest * (1 + 1e-9)) ?? 1);
  const [left, part] = [40, (count * unit.size * scale) / 4];
  return [
    label([left - 4, y + 5.5], "Scale 0", "end", "faint scale-bar"),
    ...[0, 1, 2, 3].map((i) => rect(left + i * part, y, part, 4, `${i % 2 ? "blank" : "steel"} fine scale-bar`)),
    label([left + 4 * part + 4, y + 5.5], `${Number(count.toPrecision(1))} ${unit.name}`, "start", "faint scale-bar"),
  ];
}

function framed(view: ScaledView, footer: number, parts: readonly string[]): string {
  const { width, height, description, scale, omitted } = view;
  return svg(width, height + footer, description, [...parts, ...scaleBar(view, height + footer - 9)], {
    "data-scale": String(scale),
    "data-omitted": omitted && `${omitted.at} ${omitted.length}`,
  });
}

/** An elevation, a section or a detail. */
export const drawing = (view: ScaledView, parts: readonly string[]): string => framed(view, FOOTER.drawing, parts);

export const isToScale = (figure: string): boolean => /^<svg [^>]* data-scale="/.test(figure);

/** How a bridge's members are numbered, and how the bridge lies if its file says so. */
export interface Numbering {
  readonly orientation: Orientation | undefined;
  /** The end that numbers start from, which is drawn on the left: "bent 1". */
  readonly firstEnd: string;
  /** What is on the side that numbers start from: "stringer 1 and post 1". */
  readonly firstSide: string;
}

/** Whether number 1 is at the bottom of a plan, and so on the near side of an elevation. Otherwise it is at the top. */
export const isNumberedFromRight = (orientation: Orientation | undefined): boolean =>
  orientation?.numberedFrom === "right";

/** The compass point so many eighths of a turn clockwise from another. */
const turned = (point: (typeof COMPASS)[number], eighths: number): string =>
  itemAt(COMPASS, (COMPASS.indexOf(point) + eighths + 8) % 8);

/** The side that numbers start from: "east side", or "left side" with no compass. */
function sideText({ ahead, numberedFrom }: Orientation): string {
  return `${ahead ? turned(ahead, numberedFrom === "right" ? 2 : -2) : numberedFrom} side`;
}

/** Says which end and which side the numbers start from, or that the bridge file does not record them. */
function numberingText({ orientation, firstEnd, firstSide }: Numbering): string {
  const looking = `looking ahead from ${firstEnd}`;
  if (!orientation) {
    return (
      `North and the direction of the mileposts are not recorded. The plan has ${firstEnd} toward the left, and ${firstSide} ` +
      `on the left side, ${looking}. Confirm the end and the side with the engineer before marking any member.`
    );
  }
  const { ahead, mileposts } = orientation;
  return [
    ahead ? `${capitalize(firstEnd)} is at the ${turned(ahead, 4)} end.` : "North is not recorded.",
    ...(mileposts ? [`Mileposts ${mileposts === "increasing" ? "increase" : "decrease"} from ${firstEnd}.`] : []),
    ...(ahead || mileposts ? [] : [`Confirm with the engineer which end is ${firstEnd}.`]),
    `Numbers start on the ${sideText(orientation)}${ahead ? "" : `, ${looking}`}, with ${firstSide}.`,
  ].join(" ");
}

/** Which way a cross section looks, so that number 1 is on its left: "looking south, with post 1 on the left". */
export function lookingText({ orientation, firstEnd, firstSide }: Numbering): string {
  const isBack = isNumberedFromRight(orientation);
  const byEnd = `${isBack ? "back toward" : "ahead from"} ${firstEnd}`;
  return `looking ${orientation?.ahead ? turned(orientation.ahead, isBack ? 4 : 0) : byEnd}, with ${firstSide} on the left`;
}

/** Where an elevation is seen from, with the first end on its left: "seen from the west, on the side of stringer 8". */
export function viewpointText({ orientation }: Numbering, nearMember: string): string {
  return `seen from ${orientation?.ahead ? `the ${turned(orientation.ahead, 2)}, on ` : ""}the side of ${nearMember}`;
}

function northArrow([x, y]: Point, ahead: (typeof COMPASS)[number]): string[] {
  // Ahead is to the right of the sheet, and the compass runs clockwise.
  const angle = (-COMPASS.indexOf(ahead) * Math.PI) / 4;
  const at = (radius: number): Point => [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
  return [
    circle([x, y], 13, "bubble"),
    pointer(at(-13), at(13)),
    label([at(21)[0], at(21)[1] + 3.5], "N", "middle", "strong"),
  ];
}

function milepostArrow([x, y]: Point, isIncreasing: boolean): string[] {
  const reach = isIncreasing ? 40 : -40;
  return [label([x, y - 5], "Increasing mileposts"), pointer([x - reach, y + 2], [x + reach, y + 2])];
}

/** A plan, whose first end is on the left. It says how the bridge lies, or that this is not recorded. */
export function plan(view: ScaledView, numbering: Numbering, parts: readonly string[]): string {
  const { width, height } = view;
  const { ahead, mileposts } = numbering.orientation ?? {};
  const words = numberingText(numbering);
  const middle = height + FOOTER.plan / 2;
  const milepostsAt = width - (ahead ? 120 : 56);
  const room = mileposts ? milepostsAt - 60 : ahead ? width - 66 : width;
  return framed({ ...view, description: `${view.description} ${words}` }, FOOTER.plan, [
    ...parts,
    ...textLines([0, height + LINE_HEIGHT + 3], wrapped(words, room)),
    ...(ahead ? northArrow([width - 30, middle], ahead) : []),
    ...(mileposts ? milepostArrow([milepostsAt, middle], mileposts === "increasing") : []),
  ]);
}
