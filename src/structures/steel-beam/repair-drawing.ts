import { Display } from "../../calc/display.ts";
import { adjacentPairs } from "../../calc/lists.ts";
import { capitalize, countOf } from "../../calc/words.ts";
import {
  dimensionChain,
  hatch,
  heightDimension,
  leaders,
  type Note,
  pointer,
  support,
} from "../../figures/drafting.ts";
import { drawing } from "../../figures/drawing.ts";
import { dimensionText, sizesText, spacingTexts } from "../../figures/lengths.ts";
import { circle, corners, label, rect, segment, SHEET_WIDTH } from "../../figures/svg.ts";
import { holdText } from "../../repair/order.ts";
import { type Figure, figure } from "../../report/blocks.ts";
import type { Hold } from "../../report/repair-plan.ts";
import { when } from "../../report/when.ts";
import { type SteelBeam, stretchesOf } from "./beam.ts";
import { rowsOf } from "./repair.ts";
import { type Side, SIDES } from "./schema.ts";
import { type BoltedPlate, boltLines, type Extent, outerBoltLine, sideOf, SIGN } from "./shape.ts";

const MARGIN = 30;

/** "12″ × 3/4″ × 14′-0″" */
export const plateText = ({ width, thickness, from, to }: BoltedPlate, display: Display): string =>
  `${sizesText(display, width, thickness)} × ${dimensionText(to - from, display)}`;

/** "56 rows of 2 bolts, 7/8″, at 3″" */
export function boltsText(plate: BoltedPlate, display: Display): string {
  const { perRow, diameter, pitch } = plate.bolts;
  return `${countOf(rowsOf(plate), "row")} of ${perRow} bolts, ${sizesText(display, diameter)}, at ${sizesText(display, pitch)}`;
}

/** From the beam's first support to each row. */
function rowPlaces(plate: BoltedPlate): number[] {
  const count = rowsOf(plate);
  return Array.from(
    { length: count },
    (_, i) => (plate.from + plate.to) / 2 + (i - (count - 1) / 2) * plate.bolts.pitch,
  );
}

/** A beam from the side, with its losses, its bolted plates and their bolts, and the jack. */
export function plateElevation(beam: SteelBeam, hold: Hold | undefined, display: Display): Figure {
  const { length, name, bolted = [], losses, keys } = beam;
  const stretches = stretchesOf(beam, "as-built");
  const reach = Math.max(...stretches.flatMap(({ shape }) => SIDES.map((side) => Math.abs(shape.fiber[side]))));
  const scale = Math.min((SHEET_WIDTH - 2 * MARGIN) / length, 60 / reach);
  const has = (side: Side): boolean => bolted.some((it) => it.side === side);
  const middle = (has("top") ? 62 : 12) + reach * scale;
  const [x, y] = [
    (at: number): number => SHEET_WIDTH / 2 + (at - length / 2) * scale,
    (up: number): number => middle - up * scale,
  ];
  const box = ({ from, to }: Extent, low: number, high: number): [number, number, number, number] => [
    x(from),
    y(Math.max(low, high)),
    (to - from) * scale,
    Math.abs(high - low) * scale,
  ];
  const faceOf = (side: Side, { from, to }: Extent): number =>
    Math.max(
      ...stretches.filter((it) => it.from < to && it.to > from).map((it) => Math.abs(it.shape.oldSteel().fiber[side])),
    );

  const half = keys.section.depth / 2;
  const old = SIDES.flatMap((side) => [
    rect(
      ...box({ from: 0, to: length }, SIGN[side] * (half - keys.section.flanges[side].thickness), SIGN[side] * half),
      "steel fine",
    ),
    ...stretches.flatMap((it) =>
      when(faceOf(side, it) > half, rect(...box(it, SIGN[side] * half, SIGN[side] * faceOf(side, it)), "steel fine")),
    ),
  ]);
  const corroded = losses.flatMap((loss) => {
    const edge = SIGN[sideOf(loss)] * half;
    const outline = loss.part === "web" ? box(loss, -half, half) : box(loss, edge, edge * (1 - 7 / (half * scale)));
    return hatch(corners(...outline), "damage", 1, 3);
  });
  const plates = bolted.flatMap((plate) => {
    const [sign, face] = [SIGN[plate.side], faceOf(plate.side, plate)];
    const inner = half - keys.section.flanges[plate.side].thickness;
    const bolt = (at: number): string =>
      segment(
        [x(at), y(sign * inner) + sign * 1.5],
        [x(at), y(sign * (face + plate.thickness)) - sign * 1.5],
        "fastener thin",
      );
    return [rect(...box(plate, sign * face, sign * (face + plate.thickness)), "new"), ...rowPlaces(plate).map(bolt)];
  });
  const chains = SIDES.filter(has).flatMap((side) => {
    const own = bolted.filter((it) => it.side === side);
    const stops = [...new Set([0, ...own.flatMap(({ from, to }) => [from, to]), length])].sort((a, b) => a - b);
    const [edge, away] = [y(SIGN[side] * reach), -SIGN[side]];
    const words = `New ${side} plate: ${own.map((it) => plateText(it, display)).join("; ")}`;
    return [
      ...dimensionChain(stops.map(x), edge + away * 34, edge + away * 10, spacingTexts(stops, display)),
      label([x(length / 2), edge + away * 52 + 3], words, "middle", "strong"),
    ];
  });
  const under = y(-reach) + (has("bottom") ? 66 : 22);
  const jack = hold
    ? [
        pointer([x(length / 2), y(-reach) + 20], [x(length / 2), y(-reach) + 2]),
        label([x(length / 2), under + 6], `Jack: ${holdText(hold, display).replace(/^H/, "h")}`),
      ]
    : [];
  const caption = `${capitalize(name)}${bolted.length > 0 ? " as repaired" : ""}, with its first support at the left${losses.length > 0 ? ". Corrosion is hatched" : ""}`;
  const description = `${caption}. ${bolted.map((it) => `A ${it.side} plate of ${plateText(it, display)}, with ${boltsText(it, display)}.`).join(" ")}`;
  const view = { width: SHEET_WIDTH, height: under + (hold ? 12 : 0), description, scale, display };
  return figure(
    caption,
    drawing(view, [
      rect(...box({ from: 0, to: length }, -half, half), "steel-cut"),
      ...[...old, ...corroded, ...plates, ...chains, ...jack],
      ...[0, length].map((at) => support([x(at), y(-half)])),
    ]),
  );
}

/** One end of a plate, seen from outside the flange, with the layout of its bolts. */
export function plateEndDetail(beam: SteelBeam, plate: BoltedPlate, display: Display): Figure {
  const { width, side, from, bolts } = plate;
  const { section } = beam.keys;
  const [rows, lines] = [rowPlaces(plate).slice(0, 6), boltLines(plate, section)];
  const lastRow = Math.max(...rows);
  const [start, end, widest] = [
    from - bolts.pitch,
    lastRow + bolts.pitch / 2,
    Math.max(width, section.flanges[side].width),
  ];
  const scale = Math.min(300 / (end - start), 110 / widest);
  const [x, y] = [
    (at: number): number => 70 + (at - start) * scale,
    (across: number): number => 34 + (across + widest / 2) * scale,
  ];
  const strip = (at: number, across: number, style: string): string =>
    rect(x(at), y(-across / 2), (end - at) * scale, across * scale, style);
  const firstRows = [from, ...rows.slice(0, 3)];
  const gages = [-width / 2, ...lines, width / 2];
  const notes: Note[] = [
    { at: [x(end - bolts.pitch / 4), y(-0.45 * width)], text: `New plate, ${plateText(plate, display)}` },
    {
      at: [x(lastRow), y(outerBoltLine(plate, section))],
      text: `${capitalize(boltsText(plate, display))}. ${bolts.reuseHoles ? "Put the bolts in the rivets' holes, and ream" : "Drill"} to no more than ${sizesText(display, bolts.hole)}.`,
    },
  ];
  const callouts = leaders(x(end) + 30, notes, SHEET_WIDTH - x(end) - 34);
  const caption = `End of the ${side} plate on ${beam.name}, from ${side === "top" ? "above" : "below"}. The other end is alike`;
  const description = `${caption}. The plate is ${plateText(plate, display)}, with ${boltsText(plate, display)}.`;
  return figure(
    caption,
    drawing({ width: SHEET_WIDTH, height: Math.max(y(widest / 2) + 6, callouts.bottom), description, scale, display }, [
      strip(start, section.flanges[side].width, "steel-cut fine"),
      strip(from, width, "new"),
      ...rows.flatMap((at) =>
        lines.map((across) => circle([x(at), y(across)], (bolts.diameter * scale) / 2, "fastener")),
      ),
      ...dimensionChain(firstRows.map(x), 16, y(-width / 2) - 3, spacingTexts(firstRows, display)),
      ...adjacentPairs(gages).flatMap(([near, far]) =>
        heightDimension(x(start) - 8, y(near), y(far), x(start) - 2, dimensionText(far - near, display)),
      ),
      ...callouts.parts,
    ]),
  );
}
