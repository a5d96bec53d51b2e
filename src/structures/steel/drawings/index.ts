import { greatestBy, groupBy } from "../../../calc/lists.ts";
import type { Figure } from "../../../report/blocks.ts";
import { vehicleFigures } from "../../common/vehicles.ts";
import { extentText } from "../../steel-beam/beam.ts";
import { sectionFigure } from "../../steel-beam/drawing.ts";
import type { SteelSection } from "../../steel-beam/section.ts";
import type { SteelElement } from "../model/piece.ts";
import { elementsOf, type RatedSteel } from "../rating/index.ts";
import { crossView, elevation, plan } from "./general-views.ts";

/** Each different section of an element: a piece's heaviest, and then its most corroded. */
export function sectionsToDraw(steel: RatedSteel, element: SteelElement): { section: SteelSection; caption: string }[] {
  const all = steel.members
    .filter((it) => it.element === element)
    .flatMap(({ pieces }) =>
      pieces.flatMap((piece) => {
        const heaviest = greatestBy(piece.stretches("as-built"), (it) => it.section.A.value);
        const corroded = piece.stretches("as-inspected").filter(({ section }) => section.shape.losses.length > 0);
        const worst = corroded.toSorted((a, b) => a.section.netIx.value - b.section.netIx.value).slice(0, 1);
        const where = piece.stretches("as-built").length > 1 ? ", at their heaviest" : "";
        return [
          { section: heaviest.section, caption: `Section of the ${piece.piece.member}${where}` },
          ...worst.map((it) => ({
            section: it.section,
            caption: `Section of ${piece.piece.name} as inspected, ${extentText(it, steel.display)}`,
          })),
        ];
      }),
    );
  return groupBy(all, ({ section }) => JSON.stringify([section.shape.parts, section.shape.holes])).map(
    ([first, ...alike]) => ({
      ...first,
      caption: first.caption + (alike.some((it) => it.caption !== first.caption) ? ", and of identical members" : ""),
    }),
  );
}

export function generalViews({ bridge, display }: RatedSteel): [name: string, draw: () => Figure[]][] {
  const eachSpan = (draw: typeof plan) => () => bridge.file.spans.map((_, span) => draw(bridge, span, display));
  return [
    ["elevation", eachSpan(elevation)],
    ["plan", eachSpan(plan)],
    ["cross-section", () => [crossView(bridge, display)]],
  ];
}

export function drawingsOf(steel: RatedSteel): Map<string, () => Figure[]> {
  const { bridge, display } = steel;
  return new Map([
    ...generalViews(steel),
    ...elementsOf(steel).map(
      (element) =>
        [
          element,
          () => sectionsToDraw(steel, element).map((it) => sectionFigure(it.section, it.caption, display)),
        ] as const,
    ),
    ["vehicles", () => vehicleFigures(bridge.vehicles, display)],
  ]);
}
