import type { Display } from "../../../calc/display.ts";
import { lastOf, type NonEmpty, required } from "../../../calc/lists.ts";
import type { Note } from "../../../figures/drafting.ts";
import { sizesText } from "../../../figures/lengths.ts";
import { type Point, polygon, rect } from "../../../figures/svg.ts";
import { RAIL_OFFSET } from "../model/layout.ts";
import type { Trestle } from "../schema/index.ts";
import { timberText } from "./courses.ts";

/** For drawing only. */
export const RAIL_HEIGHT = 6.5;
const HALF_RAIL: readonly Point[] = [
  [2.8, 0],
  [2.8, 0.5],
  [0.4, 1.2],
  [0.4, 4.6],
  [1.4, 5],
  [1.4, RAIL_HEIGHT],
];

/** From the base of the rail to the top of the stringers. */
export function deckDepth({ deck }: Trestle): number {
  return (deck.ties?.depth ?? 0) + (deck.ballast?.depth ?? 0) + (deck.planks?.thickness ?? 0);
}

/** Where a section's offsets from the track's center, and its depths below the top of the stringers, are drawn. */
export interface SectionFrame {
  readonly scale: number;
  x(offset: number): number;
  y(depth: number): number;
}

/** The track and the deck, cut across. */
export function deckSection(
  trestle: Trestle,
  { x, y, scale }: SectionFrame,
  display: Display,
): { parts: string[]; notes: Note[] } {
  const { ties, guardTimbers: guard, ballast, planks, curbs } = trestle.deck;
  const base = -deckDepth(trestle);
  const outline = [...HALF_RAIL, ...HALF_RAIL.toReversed().map(([dx, dy]): Point => [-dx, dy])];
  const parts = [-RAIL_OFFSET, RAIL_OFFSET].map((center) =>
    polygon(
      outline.map(([dx, dy]): Point => [x(center + dx), y(base - dy)]),
      "steel",
    ),
  );
  const notes: Note[] = [];
  /** One piece on the center line, or a pair at the edges of a width. */
  const add = (text: string, style: string, top: number, size: { width: number; depth: number }, edges = 0): void => {
    const { width, depth } = size;
    const offsets: NonEmpty<number> = edges > 0 ? [(width - edges) / 2, (edges - width) / 2] : [0];
    parts.push(...offsets.map((it) => rect(x(it - width / 2), y(top), width * scale, depth * scale, style)));
    notes.push({ at: [x(lastOf(offsets) + width / 2) - 3, y(top + depth / 2)], text });
  };
  const sizes = (...all: number[]): string => sizesText(display, ...all);

  if (guard)
    add(
      `Guard timbers, ${sizes(guard.width, guard.depth)}`,
      "cut",
      base - guard.depth,
      guard,
      required(ties?.length ?? ballast?.width, "the width of the deck"),
    );
  if (ties)
    add(`Ties, ${timberText(ties, display)} at ${sizes(ties.spacing)}`, "timber", base, {
      ...ties,
      width: ties.length,
    });
  if (ballast) add(`Ballast, ${sizes(ballast.depth)} deep`, "ballast", base, ballast);
  if (planks) {
    const { thickness: depth, width } = planks;
    if (curbs) add(`Curbs, ${sizes(curbs.width, curbs.depth)}`, "cut", -depth - curbs.depth, curbs, width);
    add(`Floor, ${sizes(depth)} thick`, "timber", -depth, { width, depth });
  }
  return { parts, notes };
}

/** The track and the deck from the side, with the base of the rail at `top`. */
export function deckSide(trestle: Trestle, left: number, right: number, top: number, size: number): string[] {
  const { ties, ballast, planks } = trestle.deck;
  const parts = [rect(left, top - RAIL_HEIGHT * size, right - left, RAIL_HEIGHT * size, "steel")];
  for (let x = left; ties && x + ties.width * size <= right; x += ties.spacing * size) {
    parts.push(rect(x, top, ties.width * size, ties.depth * size, "cut fine"));
  }
  if (ballast) parts.push(rect(left, top, right - left, ballast.depth * size, "ballast"));
  if (planks)
    parts.push(
      rect(left, top + (deckDepth(trestle) - planks.thickness) * size, right - left, planks.thickness * size, "cut"),
    );
  return parts;
}
