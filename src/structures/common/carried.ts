import type { Term } from "../../calc/term.ts";
import type { Gap } from "../../rating/gap.ts";
import type { Situation } from "../../rating/structure.ts";

/* What a span hands to the bent under it, in a bridge of several parts. */

/** The road on a highway span. Widths are square to the road. */
export interface Road {
  readonly lanes: number;
  readonly skew: number;
  readonly deckWidth: number;
  readonly roadway: number;
}

/** What one end of a span puts on its bent, from all of its beams: the structure itself, and any wearing surface. */
export interface DeadReaction {
  readonly DC: Term;
  readonly DW?: Term | undefined;
  /** The part of `DC` that is a highway span's two railings, which stand at the edges of a deck this wide. */
  readonly railings?: { readonly weight: number; readonly deckWidth: number } | undefined;
}

/** One simple span, as the bents under its ends know it. */
export interface CarriedSpan {
  /** Center to center of bearings. */
  readonly length: number;
  /** None on a railway. */
  readonly road?: Road;
  /** The road with the values that are tried for the inputs of `gaps`. */
  roadOn?(assumed: Situation["assumed"]): Road;
  /** On a highway: the least width of a beam where it bears, and the length of that bearing if it is given. */
  readonly seat?: { readonly width: number; readonly bearingLength?: number | undefined };
  /** From the center of the road or the track to each beam. */
  readonly beams: readonly number[];
  /** On a railway: how wide a girder bears on its cap, and each girder's share of the train by each reading of the deck. */
  readonly bearings?: { readonly width: number; readonly shares: readonly (readonly number[])[] };
  /** On a railway: what the span puts on a bent besides those shares, as in "the side forces of its curve". */
  readonly unratedLoads?: readonly string[];
  /** Whether a repair changes its weight. */
  readonly hasRepair: boolean;
  /** With the values that are tried for the inputs of `gaps`. */
  deadReaction(situation: Pick<Situation, "condition" | "assumed">): DeadReaction;
  /** The gaps whose inputs bear on its weight or its lanes. The bent has them too. */
  readonly gaps: readonly Gap[];
}

/** A span with the name that the bridge file gives it: "Main span", or "Approach span 2". */
export interface NamedSpan extends CarriedSpan {
  readonly name: string;
}

/** A span beside one end of a trestle. */
export interface NeighborSpan extends NamedSpan {
  readonly end: "first" | "last";
  /** Whether the bridge file says that the trestle's end bent carries it. If the file does not say, the bent may. */
  readonly isCarried: boolean;
}

/** What a span does not rate. A bridge of several parts names the supports that it leaves out, in place of this. */
export const SUBSTRUCTURE = { notRated: "the substructure", exclusion: "The substructure." } as const;
