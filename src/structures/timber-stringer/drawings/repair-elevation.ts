import { itemAt, lastOf, type NonEmpty, nonEmpty } from "../../../calc/lists.ts";
import { capitalize } from "../../../calc/words.ts";
import { dimensionChain, leaders, type Note } from "../../../figures/drafting.ts";
import { drawing } from "../../../figures/drawing.ts";
import { dimensionText, sizesText } from "../../../figures/lengths.ts";
import { fastener, jack } from "../../../figures/marks.ts";
import { circle, type Point, polygon, rect, segment, SHEET_WIDTH } from "../../../figures/svg.ts";
import { HARDWARE } from "../../../provisions/colorado/steel-beam.ts";
import { holdNumber } from "../../../repair/order.ts";
import { type Figure, figure } from "../../../report/blocks.ts";
import type { Hold } from "../../../report/repair-plan.ts";
import type { Model } from "../model/index.ts";
import type { GirderSize } from "../model/properties.ts";
import type { RepairDesign } from "../repair/index.ts";
import { countAlong, SPACING, U_WRAP_WIDTH } from "../repair/plan.ts";

const [LEFT, LONGEST, NOTES, TOP] = [12, 440, 484, 34];

/** Maps inches along a girder, and below its top, onto the drawing. */
interface View {
  readonly scale: number;
  at(along: number, down: number): Point;
  box(along: number, down: number, length: number, height: number, style: string): string;
}

interface Fittings {
  readonly parts: readonly string[];
  readonly notes: readonly Note[];
}

/** A girder from the side, between its bearings and under the deck, with what is fitted to it. */
function elevation(
  { bridge, display }: Model,
  { depth, length }: { depth: number; length: number },
  style: string,
  caption: string,
  fittingsIn: (view: View) => Fittings,
): Figure {
  const scale = Math.min(LONGEST / length, 70 / depth);
  const at = (along: number, down: number): Point => [LEFT + scale * along, TOP + scale * down];
  const view: View = { scale, at, box: (x, y, long, high, own) => rect(...at(x, y), long * scale, high * scale, own) };
  const { parts, notes } = fittingsIn(view);
  const placed = leaders(NOTES, notes, SHEET_WIDTH - NOTES);
  const [right, bottom] = at(length, depth);
  const { thickness } = bridge.deck;
  const description = `${caption}. ${notes.map(({ text }) => text).join(". ")}.`;
  return figure(
    caption,
    drawing({ width: SHEET_WIDTH, height: Math.max(bottom + 46, placed.bottom), description, scale, display }, [
      view.box(0, -thickness, length, thickness, "cut fine"),
      view.box(0, 0, length, depth, style),
      ...[LEFT, right].map((x) => segment([x - 10, bottom], [x + 10, bottom], "heavy")),
      ...parts,
      ...dimensionChain([LEFT, right], bottom + 38, bottom + 4, [`${dimensionText(length, display)} between bearings`]),
      ...placed.parts,
    ]),
  );
}

export function newTimberElevation(
  model: Model,
  name: string,
  built: { depth: number; length: number },
  hold: Hold,
): Figure {
  const { display } = model;
  const { depth, length } = built;
  const load = `${holdNumber(hold, display)}\u00a0${display.unit("force").name}`;
  return elevation(model, built, "replace", `${name}: elevation`, ({ at }) => {
    const foot = at(0, depth)[1] + 18;
    const ends = [at(0, depth)[0] + 5, at(length, depth)[0] - 5] as const;
    return {
      parts: [
        ...[0.2, 0.5, 0.8].flatMap((share) => jack(at(share * length, 0), foot)),
        ...ends.map(
          (x) => rect(x - 5, at(0, depth)[1] - 2.5, 10, 2.5, "steel") + fastener([x, TOP], [x, at(0, depth)[1] + 6]),
        ),
      ],
      notes: [
        { at: at(0.9 * length, 0), text: "Fasten the deck to the new timber" },
        { at: [ends[1], at(0, depth)[1] - 1], text: "Shims and a fastener at each cap" },
        { at: [at(0.8 * length, 0)[0], foot - 2], text: `Shore the deck along the girder: hold ${load} in all` },
      ],
    };
  });
}

export function retrofitElevation(
  model: Model,
  { retrofit, steel }: RepairDesign,
  { depth }: GirderSize,
  length: number,
): Figure {
  const { display } = model;
  const { method, name } = retrofit;
  /** From one end to the other, evenly spaced. */
  const along = (count: number, inset: number): NonEmpty<number> =>
    nonEmpty(Array.from({ length: count }, (_, i) => inset + ((length - 2 * inset) * i) / (count - 1)));
  const caption = `${capitalize(name)} on a ${dimensionText(length, display)} span: elevation`;

  return elevation(model, { depth, length }, "timber", caption, ({ at, box, scale }) => {
    if (steel) {
      const { section } = steel.beam;
      const block = Math.min(HARDWARE.block, length / 10);
      const rods = along(steel.connections, block / 2);
      const spaces = `${rods.length} rods, at ${dimensionText(itemAt(rods, 1) - rods[0], display)}`;
      return {
        parts: [
          box(0, 0, length, section.depth, "steel-cut"),
          ...[0, length - block].map((start) => box(start, section.depth, block, depth - section.depth, "steel")),
          ...rods.map((x) =>
            circle(at(x, section.depth / 2), Math.max(1.8, (HARDWARE.rod * scale) / 2), "solid fastener"),
          ),
          ...dimensionChain(
            [rods[0], lastOf(rods)].map((x) => at(x, 0)[0]),
            12,
            TOP - 2,
            [spaces],
          ),
        ],
        notes: [
          { at: at(lastOf(rods), section.depth / 2), text: "The end rods are over the bearings" },
          { at: at(length - block / 2, depth), text: "Bearing block and shims at each cap" },
        ],
      };
    }
    const isCfrp = method === "cfrp";
    const spacing = isCfrp ? SPACING.wraps : SPACING.bolts;
    const rise = Math.min((isCfrp ? 0.8 : 0.6) * depth, length / 4);
    const places = along(countAlong(length, spacing), U_WRAP_WIDTH / 2);
    const leaning = (x: number): string => {
      const top = x + (x < length / 2 ? rise : -rise);
      if (!isCfrp) return segment(at(x, depth), at(top, depth - rise), "fastener fine");
      const half = U_WRAP_WIDTH / 2;
      return polygon(
        [at(x - half, depth), at(x + half, depth), at(top + half, depth - rise), at(top - half, depth - rise)],
        "wrap fine",
      );
    };
    const kind = isCfrp ? `U-wraps, ${sizesText(display, U_WRAP_WIDTH)} wide,` : "lag bolts at 45°,";
    return {
      parts: [...places.map(leaning), segment(at(0, depth), at(length, depth), "heavy")],
      notes: [
        {
          at: at(lastOf(places) - rise / 2, depth - rise / 2),
          text: `${places.length} ${kind} at no more than ${sizesText(display, spacing)}. Their reach and the way that they lean are schematic`,
        },
        { at: at(length - 3, depth), text: `${isCfrp ? "CFRP sheets" : "Steel strip"} on the soffit` },
      ],
    };
  });
}
