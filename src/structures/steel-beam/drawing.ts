import type { Display } from "../../calc/display.ts";
import { sum } from "../../calc/lists.ts";
import { countOf } from "../../calc/words.ts";
import { sizesText } from "../../figures/lengths.ts";
import { sectionDiagram, type SectionView } from "../../figures/steel-section.ts";
import { type Figure, figure } from "../../report/blocks.ts";
import { eachSide, SIDES, widthOf } from "./schema.ts";
import type { SteelSection } from "./section.ts";
import { type Loss, outerBoltLine, type Shape, SIGN } from "./shape.ts";

/** "1/4″ over 3″ of the bottom angle" */
function lossText({ part, thickness, width, above }: Loss, display: Display): string {
  const size = (value: number): string => sizesText(display, value);
  return `${size(thickness)} over ${width === undefined ? "all" : size(width)} of the ${part}${above ? `, ${size(above)} above the bottom flange` : ""}`;
}

function notesOf({ base, plates, losses, outline, repair }: Shape, display: Display): SectionView["notes"] {
  const { depth, web, holes, named } = base;
  const flanges = SIDES.flatMap((side) => {
    const { uprightLeg, ...flange } = base.flanges[side];
    const inner = depth / 2 - flange.thickness / 2;
    const [sign, covers] = [SIGN[side], plates[side]];
    const sizes = [...Map.groupBy(covers, (it) => sizesText(display, it.width, it.thickness))].map(
      ([size, alike]) => `${countOf(alike.length, "cover plate")}, ${size}`,
    );
    const text = uprightLeg
      ? `2 angles, ${sizesText(display, uprightLeg, (flange.width - web.thickness) / 2, flange.thickness)}`
      : `Flange, ${sizesText(display, flange.width, flange.thickness)}`;
    const outer = covers.at(-1);
    return [
      ...(outer
        ? sizes.map((it) => ({
            at: [
              0.48 * outer.width,
              sign * (depth / 2 + sum(covers, (it) => it.thickness) - outer.thickness / 2),
            ] as const,
            text: it,
          }))
        : []),
      {
        at: uprightLeg
          ? ([web.thickness / 2 + flange.thickness / 2, sign * (depth / 2 - 0.9 * uprightLeg)] as const)
          : ([0.45 * flange.width, sign * inner] as const),
        text,
      },
    ];
  });
  const [hole] = outline.holes.filter((it) => it.y > 0).sort((a, b) => a.y - b.y || b.x - a.x);
  const [lost, loss] = [outline.lost.at(-1), losses[0]];
  return [
    ...flanges,
    ...outline.added.map((it) => ({
      at: [0.48 * it.width, it.y] as const,
      text: `New plate, ${sizesText(display, it.width, it.height)}`,
    })),
    ...repair.drilled.map((plate) => ({
      at: [outerBoltLine(plate, base), SIGN[plate.side] * (depth / 2)] as const,
      text: `${plate.bolts.perRow} bolts, in holes of ${sizesText(display, plate.bolts.hole)}`,
    })),
    {
      at: [0, -(depth / 2 - Math.min(depth / 4, 0.8 * widthOf(base)))],
      text: `${named ? `${named.name}: web` : "Web"}, ${sizesText(display, web.depth, web.thickness)}`,
    },
    ...(holes && hole
      ? [
          {
            at: [hole.x, hole.y] as const,
            text: `Holes of ${sizesText(display, holes.diameter)}: ${holes.flange + holes.web} in each flange`,
          },
        ]
      : []),
    ...(lost && loss
      ? [
          {
            at: [lost.x, lost.y] as const,
            text: losses.length > 1 ? "Losses, hatched" : `Loss, hatched: ${lossText(loss, display)}`,
          },
        ]
      : []),
  ];
}

export function sectionFigure({ shape, centroid, d }: SteelSection, caption: string, display: Display): Figure {
  const widths = eachSide((side) => {
    const width = Math.max(
      ...[shape.base.flanges[side], ...shape.plates[side], ...shape.repair.acting.filter((it) => it.side === side)].map(
        (it) => it.width,
      ),
    );
    return { width, text: sizesText(display, width) };
  });
  const view = {
    ...shape.outline,
    centroid,
    depthText: sizesText(display, d.value),
    widths,
    notes: notesOf(shape, display),
  };
  return figure(caption, sectionDiagram(view, caption, display));
}
