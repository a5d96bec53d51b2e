import { adjacentPairs, groupBy, lastOf, type NonEmpty } from "../../../calc/lists.ts";
import { exceeds } from "../../../calc/quantity.ts";
import { capitalize } from "../../../calc/words.ts";
import { dimensionChain, heightDimension, leaders, tagRow } from "../../../figures/drafting.ts";
import { drawing, lookingText } from "../../../figures/drawing.ts";
import { dimensionText, sizesText } from "../../../figures/lengths.ts";
import { corners, type Point, rect, SHEET_WIDTH } from "../../../figures/svg.ts";
import { figure, type Figure } from "../../../report/blocks.ts";
import { conditionText } from "../../../report/select.ts";
import { numbered, oneTo } from "../numbers.ts";
import { type DrawnGirder, type Framing, legend, marked, numberingOf } from "./framing.ts";

function drawSection(framing: Framing, states: NonEmpty<DrawnGirder>, caption: string): string {
  const { deck, display } = framing;
  const { surface, overhang, roadway = Infinity } = deck;
  const between = lastOf(states).y;
  const deckWidth = between + 2 * overhang;
  const d = Math.max(...states.map((it) => it.depth));
  const size = (value: number): string => sizesText(display, value);
  const length = (value: number): string => dimensionText(value, display);
  const k = Math.min(450 / deckWidth, 3, 100 / (d + deck.thickness + surface));
  const x = (y: number): number => 50 + (y + overhang) * k;
  const [left, right] = [x(-overhang), x(deckWidth - overhang)];
  const top = 44;
  const deckTop = top + surface * k;
  const soffit = deckTop + deck.thickness * k;
  const bottom = soffit + d * k;

  const shapeOf = ({ y, width, depth, outline, mark }: DrawnGirder): string[] =>
    marked(
      (outline ?? corners(-width / 2, 0, width, depth)).map(([across, down]) => [x(y + across), soffit + down * k]),
      mark,
    );
  const additionOf = ({ addition }: DrawnGirder): string[] => {
    if (!addition) return [];
    const [start, from] = [x(addition.start), soffit + addition.top * k];
    const [width, height] = [addition.width * k, Math.max(addition.depth * k, 1)];
    const wall = Math.min(1.8, width / 3);
    return [
      ...marked(corners(start, from, width, height), addition.mark),
      ...(addition.isHollow
        ? [rect(start + wall, from + wall, width - 2 * wall, height - 2 * wall, "blank fine")]
        : []),
    ];
  };
  const last = x(between);
  const notes = leaders(
    right + 26,
    [
      ...(surface > 0
        ? [{ at: [right - 3, (top + deckTop) / 2] as Point, text: `Wearing surface, ${size(surface)}` }]
        : []),
      { at: [right - 3, (deckTop + soffit) / 2], text: `Deck, ${size(deck.thickness)}` },
      { at: [last, soffit + 0.75 * lastOf(states).depth * k], text: framing.girderNote },
    ],
    SHEET_WIDTH - right - 26,
  );
  const curbs = exceeds(deckWidth, roadway);
  const road = { from: (between - roadway) / 2, to: (between + roadway) / 2 };
  const spacing = between / (states.length - 1);
  const isEven = states.every(({ y }, i) => Math.abs(y - i * spacing) < 1e-6);
  const key = legend(framing, states, Math.max(bottom + 50, notes.bottom), SHEET_WIDTH);
  const description = `${caption}, ${length(deckWidth)} wide, on ${states.length} girders. ${framing.girderNote}.`;
  return drawing({ width: SHEET_WIDTH, height: key.bottom, description, scale: k, display }, [
    ...dimensionChain([left, right], 12, top - 8, [`Deck, ${length(deckWidth)}`]),
    ...(curbs ? dimensionChain([x(road.from), x(road.to)], 28, top - 8, [`Roadway, ${length(roadway)}`]) : []),
    ...(surface > 0 ? [rect(left, top, right - left, surface * k, "ballast")] : []),
    ...(curbs
      ? [left, x(road.to)].map((start) => rect(start, top - 6, x(road.from) - left, deckTop - top + 6, "cut"))
      : []),
    rect(left, deckTop, right - left, deck.thickness * k, deck.style ?? "timber"),
    ...states.flatMap((it) => [...shapeOf(it), ...additionOf(it)]),
    ...tagRow(
      states.map((it) => ({ x: x(it.y), text: String(it.number) })),
      bottom + 14,
      [0],
    ),
    ...(isEven
      ? dimensionChain([x(0), last], bottom + 34, bottom + 19, [`${states.length - 1} spaces at ${length(spacing)}`])
      : dimensionChain(
          states.map(({ y }) => x(y)),
          bottom + 34,
          bottom + 19,
          adjacentPairs(states).map(([a, b]) => length(b.y - a.y)),
        )),
    ...notes.parts,
    ...heightDimension(left - 10, soffit, bottom, left - 2, length(d)),
    ...key.parts,
  ]);
}

/** One section for each set of spans that are alike, square to the girders. */
export function crossSections(framing: Framing): Figure[] {
  const { spans, condition, deck } = framing;
  const each = oneTo(spans.length).map((span) => ({ span, states: framing.girdersOf(span) }));
  return groupBy(each, ({ states }) => JSON.stringify(states)).map((alike) => {
    const numbers = alike.map(({ span }) => span);
    const where = alike.length === each.length ? "" : ` of ${numbered("span", numbers)}`;
    const caption = `Cross section${where}${condition ? `, ${conditionText(condition)}` : ""}, ${lookingText(numberingOf(framing))}. ${capitalize(deck.type)} deck`;
    return figure(caption, drawSection(framing, alike[0].states, caption));
  });
}
