import { type NonEmpty, nonEmpty } from "../../../calc/lists.ts";
import type { SteelBeam } from "../../steel-beam/beam.ts";
import type { Side } from "../../steel-beam/schema.ts";
import type { Extent } from "../../steel-beam/shape.ts";
import type { PartKey } from "../schema/connections.ts";
import type { BeamKeys } from "../schema/keys.ts";

export type SteelElement = "girder" | "stringer" | "floorbeam";
export const FORCES = ["moment", "shear"] as const;
export type Force = (typeof FORCES)[number];

/** One girder, one floorbeam, or one stringer of one panel. Like pieces of a span are rated together, as a member. Floorbeams start at girder 1. */
export interface Piece extends SteelBeam {
  /** "span 1 girders" */
  readonly member: string;
  readonly element: SteelElement;
  /** Counted from 0, as are the two below. */
  readonly span: number;
  /** A stringer's panel, or a floorbeam's panel point. */
  readonly panel: number;
  /** A girder's or stringer's place across the bridge. */
  readonly line: number;
  /** Each panel point of its span, from the span's start. A deck span has only its two ends. */
  readonly panelPoints: NonEmpty<number>;
  /** From the start of the span to a floorbeam, or to the start of a stringer. Zero for a girder. */
  readonly station: number;
  /** From the center of the track to a girder or a stringer. Zero for a floorbeam. */
  readonly offset: number;
  readonly keys: BeamKeys;
  readonly damagedParts?: readonly PartDamage[];
}

/** What a finding takes from a piece's rivets, connections or bearing stiffeners. */
export interface PartDamage extends Extent {
  readonly key: PartKey;
  /** Of flange rivets, if it is not both. */
  readonly side: Side | undefined;
  /** The part of the rivets, and of the plates' thickness, that is lost. */
  readonly share: number;
  readonly thickness: number;
}

/** A bridge's pieces. Only a through span has a floor. */
interface Framing {
  readonly pieces: readonly Piece[];
  readonly floor: object | undefined;
}

/** "girder 2", of "span 1 girder 2" */
export const shortName = ({ name }: Piece): string => name.replace(/^span \d+ /, "");

export const piecesIn = ({ pieces }: Framing, span: number, element: SteelElement): Piece[] =>
  pieces.filter((it) => it.span === span && it.element === element);

export const girdersIn = (bridge: Framing, span: number): NonEmpty<Piece> => nonEmpty(piecesIn(bridge, span, "girder"));

/** The panels on both sides of a piece's station. At an end of the span there is only one. */
export const panelsBeside = ({ panelPoints, panel, station }: Piece): Extent => ({
  from: panelPoints[panel - 1] ?? station,
  to: panelPoints[panel + 1] ?? station,
});

/** Whether the track bears on the piece itself: a stringer, or a girder of a deck span. */
export const isUnderDeck = ({ floor }: Framing, { element }: Piece): boolean =>
  element === (floor ? "stringer" : "girder");
