import type { Display } from "../../calc/display.ts";
import { itemAt, nonEmpty } from "../../calc/lists.ts";
import { sizesText } from "../../figures/lengths.ts";
import type { Point } from "../../figures/svg.ts";
import type { Condition } from "../../report/rating.ts";
import { isTimberDeck } from "../highway/deck/keys.ts";
import { type Addition, type DrawnGirder, drawnSpans, type Framing, type Mark } from "../highway/drawings/framing.ts";
import type { CrossSection } from "../steel-beam/schema.ts";
import { beamsOfSpan, type Stringer, type StringerSpans } from "./load.ts";

const SOUND: Mark = { name: "Sound", style: "steel fine" };
const CORRODED: Mark = { name: "Corroded", style: "monitor fine", hatches: [[-1, 4]] };
const OUT_OF_SERVICE: Mark = { name: "Out of service", style: "blank hidden-edge" };
const NEW: Mark = { name: "Replace", style: "replace fine" };
const PLATE: Mark = { name: "New cover plate", style: "new" };

/** From the middle of the top flange's face, downward. */
function outlineOf({ depth, web, flanges: { top, bottom } }: CrossSection): Point[] {
  const half: Point[] = [
    [top.width / 2, 0],
    [top.width / 2, top.thickness],
    [web.thickness / 2, top.thickness],
    [web.thickness / 2, depth - bottom.thickness],
    [bottom.width / 2, depth - bottom.thickness],
    [bottom.width / 2, depth],
  ];
  return [...half, ...half.toReversed().map(([x, y]): Point => [-x, y])];
}

function plateOn({ bolted: [plate] = [], keys }: Stringer, y: number): Addition | undefined {
  if (!plate) return undefined;
  const { side, width, thickness } = plate;
  return {
    mark: PLATE,
    start: y - width / 2,
    width,
    top: side === "top" ? -thickness : keys.section.depth,
    depth: thickness,
  };
}

export function stringerFraming(bridge: StringerSpans, condition: Condition, display: Display): Framing {
  const { section } = bridge.girders;
  const spans = drawnSpans(bridge);
  const drawn = (beam: Stringer): DrawnGirder => {
    const line = itemAt(bridge.lines, beam.number - 1);
    const isNew =
      condition === "as-repaired" && bridge.actions.some((it) => it.name === beam.name && it.action === "replace");
    const mark = isNew ? NEW : beam.outOfService ? OUT_OF_SERVICE : beam.losses.length > 0 ? CORRODED : SOUND;
    return { ...line, depth: section.depth, outline: outlineOf(section), mark, addition: plateOn(beam, line.y) };
  };
  return {
    ...{ ...spans, display, condition },
    deck: { ...spans.deck, ...(!isTimberDeck(bridge.deck) && { style: "ballast" }) },
    girderNote: `Girder, ${section.named?.name ?? `${sizesText(display, section.depth)} deep`}`,
    girdersOf: (span) => nonEmpty(beamsOfSpan(bridge, condition, span).map(drawn)),
  };
}
