import { supportsOf } from "../../analysis/beam.ts";
import { NARROWEST_LANE, type Roadway } from "../../analysis/lanes.ts";
import { adjacentPairs, itemAt, lastOf, nonEmpty, type NonEmpty, zip } from "../../calc/lists.ts";
import { exceeds, ROUNDOFF } from "../../calc/quantity.ts";
import type { Term } from "../../calc/term.ts";
import { count, type Fault, oneOrMore, quantity } from "../../input/fields.ts";
import { TRUCK_SIZE } from "../../provisions/aashto/wheel-loads.ts";
import type { Header } from "../common/kind.ts";
import type { Code } from "./codes.ts";
import type { Deck } from "./deck/keys.ts";
import { loadedLanes } from "./lrfr.ts";
import { eachOf, MOST_GIRDERS, MOST_SPANS } from "./numbers.ts";
import type { z } from "zod";

/* Simple highway spans of girders under a deck, whatever the girders are made of. Positions across them are from girder 1. */

export interface GirderLine {
  readonly number: number;
  readonly y: number;
  /** Of the face that the deck rests on. */
  readonly width: number;
}

export interface Widths {
  /** From the center of an exterior girder to the deck's edge. */
  readonly overhang: number;
  readonly deckWidth: number;
  readonly road: Roadway;
}

export interface Superstructure extends Widths {
  readonly header: Header;
  readonly code: Code;
  readonly spans: readonly number[];
  readonly lanes: number;
  readonly skew: number;
  readonly deck: Deck;
  /** The deck's weight for its whole thickness, by volume. */
  readonly deckWeight: Term;
  /** As built, and the same in every span. */
  readonly lines: NonEmpty<GirderLine>;
}

interface SpanKeys {
  readonly spans: z.ZodType<number[]>;
  readonly lanes: z.ZodType<number, string>;
  readonly skew: z.ZodDefault<z.ZodType<number, string>>;
}

export const spanKeys = (longest: string): SpanKeys => ({
  spans: oneOrMore(
    quantity("length", "One simple span, center to center of bearings.", ["4 ft", longest], "23 ft"),
    "The length of each simple span, center to center of bearings.",
    MOST_SPANS,
  ),
  lanes: count("The number of traffic lanes.", 6),
  skew: quantity(
    "angle",
    "The skew of the supports, measured from square, up to 60 deg either way. Without it, the bridge is square.",
    ["-60 deg", "60 deg"],
    "30 deg",
  ).default(0),
});

export const girderCount = count("The number of girders in a span.", MOST_GIRDERS, 3);

export const girderSpacing = (widest: string): z.ZodType<number[]> =>
  oneOrMore(
    quantity(
      "size",
      "The spacing of the girders, center to center and square to the girders.",
      ["6 in", widest],
      "26.75 in",
    ),
    "The spacing of the girders, center to center and square to the girders. Give one value, or list each spacing from girder 1.",
    MOST_GIRDERS - 1,
  );

export function linesOf(spacing: readonly number[], widths: readonly number[], fault: Fault): NonEmpty<GirderLine> {
  const bays = eachOf(spacing, widths.length - 1, ["girders", "spacing"], fault);
  if (zip(adjacentPairs(widths), bays).some(([[first, second], bay]) => exceeds((first + second) / 2, bay)))
    fault(["girders", "spacing"], "is less than a girder's width.", "Give the spacing center to center.");
  const offsets = spacing.length === 1 ? widths.map((_, i) => i * itemAt(spacing, 0)) : supportsOf(bays);
  return nonEmpty(zip(offsets, widths).map(([y, width], i) => ({ number: i + 1, y, width })));
}

export const clearDistance = (a: GirderLine, b: GirderLine): number =>
  Math.max(Math.abs(b.y - a.y) - (a.width + b.width) / 2, 0);

export const averageSpacing = (lines: NonEmpty<GirderLine>): number => lastOf(lines).y / (lines.length - 1);

const outerFaces = (lines: NonEmpty<GirderLine>): number =>
  lastOf(lines).y + Math.max(lines[0].width, lastOf(lines).width);

export function widthsOf({
  code,
  deck,
  lines,
  lanes,
}: Pick<Superstructure, "code" | "deck" | "lines" | "lanes">): Widths {
  const between = lastOf(lines).y;
  const deckWidth = deck.width ?? Math.max(outerFaces(lines), deck.roadway ?? 0);
  const roadway = deck.roadway ?? deckWidth;
  const loaded = code === "aashto-lrfr" ? loadedLanes(lanes, roadway) : lanes;
  const abreast = Math.max(1, Math.min(loaded, Math.floor(roadway / NARROWEST_LANE + ROUNDOFF)));
  return {
    overhang: (deckWidth - between) / 2,
    deckWidth,
    road: {
      from: (between - roadway) / 2,
      to: (between + roadway) / 2,
      trucks: abreast,
      width: Math.min(TRUCK_SIZE.width, roadway / abreast),
      gauge: TRUCK_SIZE.gauge,
    },
  };
}

const NARROWEST_ROADWAY = 7 * 12;

export function checkWidths({ deckWidth, road, lines }: Superstructure, fault: Fault): void {
  const roadway = road.to - road.from;
  if (exceeds(outerFaces(lines), deckWidth))
    fault(["deck", "width"], "does not cover the girders.", "Check it, and that their spacing is square to them.");
  if (exceeds(roadway, deckWidth)) fault(["deck", "roadway"], "is wider than the deck.", "Check the two widths.");
  if (exceeds(NARROWEST_ROADWAY, roadway))
    fault(
      ["girders", "count"],
      "makes the deck too narrow for a truck.",
      "Check the count and spacing, or give deck.width.",
    );
}
