import type { Display } from "../../../calc/display.ts";
import type { Forces } from "../../../rating/given-forces.ts";
import type { RailwayLocation } from "../../../rating/methods/arema.ts";
import type { Assumed } from "../../../rating/missing-inputs.ts";
import type { MemberCheck, Situation } from "../../../rating/structure.ts";
import type { Chord } from "../model/chord.ts";
import type { BentReactions } from "../model/reactions.ts";
import type { End, SpanEffects } from "../model/span-effects.ts";
import type { Bent } from "../schema/bent-members.ts";
import type { PlyLayout } from "../schema/findings/plies.ts";
import type { Trestle } from "../schema/index.ts";
import type { SpacingRange } from "./missing-inputs.ts";

/** A trestle with the effects that all of its checks share. */
export interface Analysis {
  readonly trestle: Trestle;
  readonly chord: Chord;
  readonly reactions: readonly BentReactions[];
  /** They differ from one situation to the next only where a bent carries a steel span. */
  reactionsIn(situation: Pick<Situation, "condition" | "assumed">): readonly BentReactions[];
  /** For each span, counted from 0. */
  spanEffects(span: number): SpanEffects;
  readonly layout: PlyLayout;
  /** The spacings to try, for each bent whose posts have none. */
  readonly spacings: ReadonlyMap<Bent, SpacingRange>;
  readonly forces: Forces;
  readonly assumed: Assumed;
  readonly display: Display;
}

/** A location that is at one end of a span says which. */
export type SpanLocation = RailwayLocation & { readonly end?: End };

export type TrestleCheck = MemberCheck<SpanLocation>;
