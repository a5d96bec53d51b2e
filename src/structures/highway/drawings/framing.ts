import type { Display } from "../../../calc/display.ts";
import type { NonEmpty } from "../../../calc/lists.ts";
import { hatch } from "../../../figures/drafting.ts";
import type { Numbering } from "../../../figures/drawing.ts";
import { type Box, legendOf } from "../../../figures/marks.ts";
import { corners, type Point, polygon } from "../../../figures/svg.ts";
import type { Orientation } from "../../../input/orientation.ts";
import type { Condition } from "../../../report/rating.ts";
import type { GirderLine, Superstructure } from "../superstructure.ts";

/* What the cross sections and the framing plans show. It is plain data, so that spans that are alike are drawn once. */

/** How a piece is filled and hatched, so that its state reads in gray. */
export interface Mark {
  /** As the legend gives it. */
  readonly name: string;
  readonly style: string;
  readonly hatches?: readonly (readonly [lean: 1 | -1, pitch: number])[];
}

export const NEW_TIMBER = {
  style: "replace",
  hatches: [
    [1, 5],
    [-1, 5],
  ],
} as const;
export const TAKEN_OUT: Mark = { name: "Taken out", style: "blank hidden-edge" };

/** Something that a repair adds. `start` is across the bridge from girder 1, and `top` is below the deck. */
export interface Addition {
  readonly mark: Mark;
  readonly start: number;
  readonly width: number;
  readonly top: number;
  readonly depth: number;
  readonly isHollow?: boolean;
}

export interface DrawnGirder extends GirderLine {
  readonly depth: number;
  readonly mark: Mark;
  /** From the middle of its top, if it is not a rectangle. */
  readonly outline?: readonly Point[];
  readonly addition?: Addition | undefined;
}

export interface Framing {
  readonly display: Display;
  readonly spans: readonly number[];
  readonly skew: number;
  readonly orientation: Orientation | undefined;
  /** "Girder, 6 × 20 in" */
  readonly girderNote: string;
  readonly deck: {
    readonly type: string;
    readonly thickness: number;
    /** The thickness of the wearing surface. */
    readonly surface: number;
    readonly overhang: number;
    readonly roadway?: number | undefined;
    /** Without it, the deck is drawn as timber. */
    readonly style?: string;
  };
  /** None if the bridge file does not describe the girders one by one. The drawings then have no legend. */
  readonly condition?: Condition;
  girdersOf(span: number): NonEmpty<DrawnGirder>;
}

export const drawnSpans = ({
  header,
  spans,
  skew,
  deck,
  overhang,
}: Superstructure): Pick<Framing, "spans" | "skew" | "deck" | "orientation"> => ({
  spans,
  skew,
  orientation: header.orientation,
  deck: { ...deck, surface: deck.wearingSurface?.thickness ?? 0, overhang },
});

export const numberingOf = ({ orientation }: Framing): Numbering => ({
  orientation,
  firstEnd: "support 1",
  firstSide: "girder 1",
});

export const marked = (outline: readonly Point[], { style, hatches = [] }: Mark): string[] => [
  polygon(outline, style),
  ...hatches.flatMap(([lean, pitch]) => hatch(outline, style === "replace" ? "thin" : "damage", lean, pitch)),
];

/** The name of each mark in use, drawn below `top`. Girders that are not described one by one have none. */
export function legend(
  { condition }: Framing,
  girders: readonly DrawnGirder[],
  top: number,
  width: number,
): { parts: string[]; bottom: number } {
  if (!condition) return { parts: [], bottom: top };
  const marks = [...girders.map((it) => it.mark), ...girders.flatMap((it) => it.addition?.mark ?? [])];
  const entries = [...new Map(marks.map((it) => [it.name, it])).values()].map((mark) => ({
    text: mark.name,
    draw: (box: Box) => marked(corners(box.x, box.y, box.width, box.height), mark),
  }));
  return legendOf(entries, [0, top], width);
}
