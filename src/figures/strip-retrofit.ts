import type { Display } from "../calc/display.ts";
import { hatch, heightDimension, leaders, pointer } from "./drafting.ts";
import { sizesText } from "./lengths.ts";
import { circle, label, type Point, polygon, rect, segment, SHEET_WIDTH, svg } from "./svg.ts";

interface StripView {
  readonly webThickness: number;
  /** Of the web that is compressed. */
  readonly width: number;
  readonly standoff: number;
  readonly strip?: { readonly width: number; readonly thickness: number } | undefined;
  readonly force: number;
}

const [LEFT, RIGHT, MIDDLE] = [76, 416, 246];
/** Where the two holders start, and their length. */
const HOLDERS = [LEFT + 14, RIGHT - 84] as const;
const HOLDER = 70;
const CLAMPS = [HOLDERS[0] + 16, HOLDERS[1] + HOLDER - 38] as const;
const NOTES = RIGHT + 40;

function plan({ width, strip }: StripView, y: number, display: Display): string[] {
  const perInch = 52 / Math.max(width, strip?.width ?? 0);
  const half = (width * perInch) / 2;
  const stripHalf = ((strip?.width ?? 0.7 * width) * perInch) / 2;
  return [
    label([0, y - 48], "View of the web's face", "start", "strong"),
    rect(LEFT, y - 40, RIGHT - LEFT, 80, "thin"),
    segment([MIDDLE, y - 40], [MIDDLE, y + 40], "section"),
    ...HOLDERS.map((x) => rect(x, y - 33, HOLDER, 66, "steel-cut")),
    rect(CLAMPS[0], y - stripHalf, CLAMPS[1] - CLAMPS[0] + 22, 2 * stripHalf, "steel"),
    ...CLAMPS.flatMap((x) => [
      rect(x, y - 30, 22, 60, "blank"),
      ...[-22, 22].map((offset) => circle([x + 11, y + offset], 3, "bubble")),
    ]),
    ...heightDimension(LEFT - 12, y - half, y + half, LEFT + 10, `b = ${sizesText(display, width)}`),
    ...leaders(NOTES, [
      { at: [MIDDLE, y - 36], text: "Weld toe: a crack would grow along it" },
      { at: [CLAMPS[1] + 11, y - 6], text: "Clamp, drawn outward by its bolts" },
      { at: [HOLDERS[1] + HOLDER - 6, y + 20], text: "Stainless holder" },
      { at: [RIGHT - 6, y + 36], text: "Web" },
    ]).parts,
  ];
}

function side({ webThickness, standoff, strip, force }: StripView, y: number, display: Display): string[] {
  const size = (value: number): string => sizesText(display, value);
  const perInch = 52 / (webThickness + standoff);
  const [face, back] = [
    y + Math.max(standoff * perInch, 3),
    y + Math.max(standoff * perInch, 3) + webThickness * perInch,
  ];
  const web: Point[] = [
    [LEFT, face],
    [RIGHT, face],
    [RIGHT, back],
    [LEFT, back],
  ];
  const pull = (x: number, way: number): string => pointer([x, y - 17], [x + 36 * way, y - 17]);
  return [
    label([0, y - 32], "Section along the strip", "start", "strong"),
    polygon(web, "blank"),
    ...hatch(web, "thin"),
    ...HOLDERS.flatMap((x) => [
      rect(x, y - 9, HOLDER, face - y + 9, "steel-cut"),
      segment([x, face], [x + HOLDER, face], "heavy"),
    ]),
    rect(CLAMPS[0], y - 1.2, CLAMPS[1] - CLAMPS[0] + 22, 2.4, "steel"),
    ...CLAMPS.map((x) => rect(x, y - 6, 22, Math.min(12, face - y + 5), "blank")),
    segment([MIDDLE, face - 2], [MIDDLE, back + 5], "section"),
    pull(MIDDLE - 62, -1),
    pull(MIDDLE + 62, 1),
    label([MIDDLE, y - 13.5], `Tension to ${display.text({ value: force, measure: "force" })}`, "middle", "strong"),
    ...(face - y >= 10 ? heightDimension(LEFT - 12, y, face, LEFT + 10, size(standoff)) : []),
    ...heightDimension(LEFT - 12, face, back, LEFT, size(webThickness)),
    ...leaders(NOTES, [
      {
        at: [HOLDERS[1] - 14, y],
        text: `CFRP strip, ${strip ? `${sizesText(display, strip.width, strip.thickness)}, ` : ""}unbonded`,
      },
      { at: [HOLDERS[1] + HOLDER - 8, face], text: "Epoxy, on steel ground bright" },
      { at: [RIGHT - 6, (face + back) / 2 + 3], text: `Web; the strip stands ${size(standoff)} off it` },
    ]).parts,
  ];
}

/** A prestressed strip on a web, from the front and the side. */
export function stripRetrofit(view: StripView, caption: string, display: Display): string {
  const force = display.text({ value: view.force, measure: "force" });
  const description = `${caption}. The strip crosses the weld toe between two bonded holders, and is tensioned to ${force}.`;
  return svg(SHEET_WIDTH, 222, description, [...plan(view, 60, display), ...side(view, 154, display)]);
}
