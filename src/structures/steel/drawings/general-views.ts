import type { Display } from "../../../calc/display.ts";
import { lastOf, required } from "../../../calc/lists.ts";
import { capitalize, listOf } from "../../../calc/words.ts";
import { bubble, dimensionChain, heightDimension, leaders, support, tagRow } from "../../../figures/drafting.ts";
import { drawing, isNumberedFromRight, lookingText, type Numbering, plan as planOf } from "../../../figures/drawing.ts";
import { dimensionText, sizesText, spacingTexts } from "../../../figures/lengths.ts";
import { boxOf, damageMark, tag } from "../../../figures/marks.ts";
import { label, line, type Point, rect, segment, SHEET_WIDTH } from "../../../figures/svg.ts";
import { type Figure, figure } from "../../../report/blocks.ts";
import { when } from "../../../report/when.ts";
import { effectOf, extentOf } from "../../steel-beam/findings.ts";
import { eachSide, isOnSide, widthOf } from "../../steel-beam/schema.ts";
import { girdersIn, type Piece } from "../model/piece.ts";
import { stringerPlaces } from "../model/simple-spans.ts";
import { deckDepth, RAIL_HEIGHT } from "../rating/multiplier.ts";
import { pieceOf } from "../schema/findings.ts";
import type { SteelBridge } from "../schema/index.ts";
import type { BeamKeys } from "../schema/keys.ts";
import { type PlacedBeams, placesOf, RAILS } from "../schema/under-deck.ts";

const MARGIN = 66;
/** Cover plates are drawn this far apart, and not to scale. */
const PLATE_GAP = 3.5;

const numberingOf = ({ file, floor }: SteelBridge): Numbering => ({
  orientation: file.orientation,
  firstEnd: "support 1",
  firstSide: floor ? "girder 1 and stringer 1" : "girder 1",
});
const level = (from: number, to: number, y: number, style: string): string => segment([from, y], [to, y], style);

/** Where a span's lengths lie on the sheet. */
function scaleOf(bridge: SteelBridge, span: number): { size: number; x(at: number): number } {
  const { file, floor } = bridge;
  const places = placesOf(file.girders);
  const girders = girdersIn(bridge, span);
  const depths = girders.map(({ keys }) => keys.section.depth + (floor ? 0 : deckDepth(bridge) + RAIL_HEIGHT));
  const size = Math.min(
    (SHEET_WIDTH - 2 * MARGIN) / Math.max(...file.spans),
    130 / Math.max(lastOf(places) - places[0], ...depths),
  );
  return { size, x: (at) => SHEET_WIDTH / 2 + (at - girders[0].length / 2) * size };
}

/** Girder 1 of a span from the side, with its cover plates and floorbeams. */
export function elevation(bridge: SteelBridge, span: number, display: Display): Figure {
  const { keys, length } = girdersIn(bridge, span)[0];
  const { size, x } = scaleOf(bridge, span);
  const { top, bottom } = eachSide((side) => (keys.coverPlates ?? []).filter((it) => isOnSide(it.flange, side)));
  const { ties, ballast } = bridge.file.deck;
  const above = bridge.floor ? 0 : (deckDepth(bridge) + RAIL_HEIGHT) * size;
  const upper = 30 + above + top.length * PLATE_GAP;
  const lower = upper + keys.section.depth * size;
  const plates = (list: typeof top, y: number, sign: number): string[] =>
    list.map(({ from = 0, to = length }, i) => level(x(from), x(to), y + sign * (i + 1) * PLATE_GAP, "tick"));
  const points = bridge.floor?.points[span] ?? [];
  const floorDepth = (bridge.floor?.floorbeams.section.depth ?? 0) * size;

  const deck = bridge.floor ? [] : [rect(x(0), 30, length * size, RAIL_HEIGHT * size, "steel")];
  const base = 30 + RAIL_HEIGHT * size;
  if (!bridge.floor && ballast) deck.push(rect(x(0), base, length * size, deckDepth(bridge) * size, "ballast"));
  for (let at = 0; !bridge.floor && ties && at + ties.width <= length; at += ties.spacing) {
    deck.push(rect(x(at), base, ties.width * size, ties.depth * size, "cut fine"));
  }
  const under = lower + bottom.length * PLATE_GAP;
  const caption = `Span ${span + 1}, elevation of girder 1, with support ${span + 1} on the left${top.length + bottom.length > 0 ? ". Cover plates are drawn apart" : ""}`;
  const description = `${caption}. It is ${dimensionText(length, display)} long and ${dimensionText(keys.section.depth, display)} deep.`;
  return figure(
    caption,
    drawing({ width: SHEET_WIDTH, height: under + (points.length > 0 ? 24 : 12), description, scale: size, display }, [
      ...deck,
      rect(x(0), upper, length * size, lower - upper, "steel-cut"),
      ...plates(top, upper, -1),
      ...plates(bottom, lower, 1),
      ...points.slice(1, -1).map((at) => segment([x(at), lower - floorDepth], [x(at), lower], "heavy")),
      ...tagRow(
        points.map((at, i) => ({ x: x(at), text: `FB ${i + 1}` })),
        under + 20,
        [0],
      ),
      ...[0, length].map((at) => support([x(at), lower])),
      ...dimensionChain([x(0), x(length)], 14, 27, [`${dimensionText(length, display)} between bearings`]),
      ...heightDimension(x(0) - 10, upper, lower, x(0) - 2, dimensionText(keys.section.depth, display)),
    ]),
  );
}

/** A span from above. Each finding on one of its members is marked with its number, and each loss is hatched. */
export function plan(bridge: SteelBridge, span: number, display: Display, markOf?: (member: string) => string): Figure {
  const { file, floor, pieces } = bridge;
  const { size, x } = scaleOf(bridge, span);
  const girders = placesOf(file.girders);
  const { length: L, panelPoints: points } = girdersIn(bridge, span)[0];
  const [B, track] = [lastOf(girders) - girders[0], -girders[0]];
  const isFlipped = isNumberedFromRight(file.orientation);
  const y = (across: number): number => 66 + (isFlipped ? B - across : across) * size;
  const pointOn = ({ element, station, offset }: Piece, at: number): Point =>
    element === "floorbeam" ? [x(station), y(at)] : [x(station + at), y(track + offset)];

  const own = pieces.filter((it) => it.span === span);
  const taken: Point[] = [];
  const marks = bridge.found.flatMap((finding, index) => {
    const piece = pieceOf({ pieces: own }, finding);
    if (!piece) return [];
    const { from, to } = extentOf(finding.row, piece);
    const [a, b] = [pointOn(piece, from), pointOn(piece, to)];
    const center: Point = [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];
    let at: Point = [center[0] + 12, center[1] + (center[1] > y(B / 2) ? 16 : -16)];
    while (taken.some((it) => Math.hypot(it[0] - at[0], it[1] - at[1]) < 17)) at = [at[0] + 18, at[1]];
    taken.push(at);
    const loss = damageMark(boxOf(a[0] - 3.5, b[0] + 3.5, Math.min(a[1], b[1]) - 3.5, Math.abs(b[1] - a[1]) + 7));
    return [...(effectOf(finding, display) ? loss : []), line([center, at], "thin"), bubble(at, String(index + 1))];
  });

  const works = own.flatMap((piece) => {
    const mark = markOf?.(piece.name) ?? "";
    return when(mark, tag(pointOn(piece, 0.25 * piece.length), mark));
  });
  const lines = own.filter(({ element, panel }) => element !== "floorbeam" && panel === 0);
  const [top, bottom] = [Math.min(y(0), y(B)), Math.max(y(0), y(B))];
  const floorbeams = floor ? points.map((at, i) => ({ x: x(at), text: `FB ${i + 1}` })) : [];
  const title = `Span ${span + 1}, framing plan`;
  const description = `${title}: ${file.girders.count} girders, ${dimensionText(L, display)} long${floor ? `, with ${points.length} floorbeams and ${floor.stringers.count} lines of stringers` : ""}.`;
  const view = {
    width: SHEET_WIDTH,
    height: bottom + (floor ? 40 : 26),
    description,
    scale: size,
    display,
  };
  return figure(
    [
      title,
      ...when(floor, "FB is a floorbeam"),
      ...when(marks.length, "Circled numbers are findings, and measured losses are hatched"),
    ].join(". "),
    planOf(view, numberingOf(bridge), [
      ...[0, L].map((at, i) => label([x(at), 12], `Support ${span + 1 + i}`, "middle", "strong")),
      ...dimensionChain(points.map(x), 32, 40, spacingTexts(points, display)),
      level(x(0) - 6, x(L) + 6, y(track), "center"),
      ...own.map((piece) =>
        line(
          [pointOn(piece, 0), pointOn(piece, piece.length)],
          `steel-cut ${piece.element === "girder" ? "heavy" : "tick"}`,
        ),
      ),
      ...lines.map((piece) =>
        label([x(L) + 8, pointOn(piece, 0)[1] + 3.5], `${capitalize(piece.element)} ${piece.line + 1}`, "start"),
      ),
      ...tagRow(floorbeams, bottom + 36, [0]),
      ...heightDimension(x(0) - 12, top, bottom, x(0) - 5, dimensionText(B, display)),
      ...works,
      ...marks,
    ]),
  );
}

/** The first span, cut across the track. */
export function crossView(bridge: SteelBridge, display: Display): Figure {
  const { file, floor } = bridge;
  const { girders, deck } = file;
  const [B, deckWidth] = [
    girders.spacing,
    deck.ties?.length ?? required(deck.ballast, "the ties or the ballast").width,
  ];
  const places = placesOf(girders);
  const steelTop = floor
    ? Math.max(floor.floorbeams.section.depth, floor.stringers.section.depth)
    : girders.section.depth;
  const railTop = steelTop + deckDepth(bridge) + RAIL_HEIGHT;
  const [height, width] = [
    Math.max(railTop, girders.section.depth),
    Math.max(deckWidth, 2 * Math.max(...places.map(Math.abs)) + widthOf(girders.section)),
  ];
  const size = Math.min(350 / width, 210 / height);
  const [x, y] = [(across: number): number => 240 + across * size, (up: number): number => 8 + (height - up) * size];
  const box = (center: number, base: number, across: number, up: number, style: string): string =>
    rect(x(center - across / 2), y(base + up), across * size, up * size, style);
  const beams = (group: PlacedBeams & BeamKeys, base: number): string[] =>
    placesOf(group).flatMap((center) => {
      const { depth, web, flanges } = group.section;
      return [
        box(center, base, web.thickness, depth, "steel"),
        box(center, base, flanges.bottom.width, flanges.bottom.thickness, "steel"),
        box(center, base + depth - flanges.top.thickness, flanges.top.width, flanges.top.thickness, "steel"),
      ];
    });

  const notes = [
    {
      at: [x(deckWidth * 0.45), y(steelTop + deckDepth(bridge) / 2)] as Point,
      text: deck.ties ? `Ties, ${sizesText(display, deck.ties.width, deck.ties.depth)}` : "Ballast",
    },
    {
      at: [x(lastOf(places)), y(girders.section.depth * (floor ? 0.8 : 0.5))] as Point,
      text: `${girders.count} ${girders.construction} girders`,
    },
    ...(floor
      ? [
          {
            at: [x(lastOf(placesOf(floor.stringers))), y(steelTop - floor.stringers.section.depth / 2)] as Point,
            text: `${floor.stringers.count} stringers, ${listOf([...new Set(spacingTexts(placesOf(floor.stringers), display))])} apart`,
          },
          { at: [x(B / 2 - stringerPlaces(floor, B)[0] / 2), y(3)] as Point, text: "Floorbeam" },
        ]
      : []),
  ];
  const callouts = leaders(
    x(width / 2) + 30,
    notes.sort((a, b) => a.at[1] - b.at[1]),
  );
  const caption = `Typical cross section, ${lookingText(numberingOf(bridge))}. Bracing is not recorded, and is not drawn`;
  const description = `${caption}. ${notes.map(({ text }) => text).join(". ")}.`;
  return figure(
    caption,
    drawing({ width: SHEET_WIDTH, height: Math.max(y(0) + 28, callouts.bottom), description, scale: size, display }, [
      ...(floor
        ? [
            box(0, 0, B, floor.floorbeams.section.depth, "steel-cut fine"),
            ...beams(floor.stringers, steelTop - floor.stringers.section.depth),
          ]
        : []),
      ...beams(girders, 0),
      box(0, steelTop, deckWidth, deckDepth(bridge), deck.ties ? "timber" : "ballast"),
      ...RAILS.map((center) => box(center, railTop - RAIL_HEIGHT, 3, RAIL_HEIGHT, "steel")),
      ...dimensionChain(places.map(x), y(0) + 20, y(0) + 3, spacingTexts(places, display)),
      ...heightDimension(
        x(-width / 2) - 8,
        y(girders.section.depth),
        y(0),
        x(places[0]) - 6,
        dimensionText(girders.section.depth, display),
      ),
      ...callouts.parts,
    ]),
  );
}
