import type { InfluenceLine } from "../../../analysis/influence-line.ts";
import { leastBy } from "../../../calc/lists.ts";
import { once } from "../../../calc/once.ts";
import type { Term } from "../../../calc/term.ts";
import type { Condition } from "../../../report/rating.ts";
import { SAME_PLACE, stretchesOf } from "../../steel-beam/beam.ts";
import { sectionOf, type SteelSection } from "../../steel-beam/section.ts";
import type { Extent } from "../../steel-beam/shape.ts";
import type { SteelBridge } from "../schema/index.ts";
import { type DeadLoad, deadLoadOf, trackLoad } from "./dead-load.ts";
import { floorFrame } from "./floor-frame.ts";
import { metalOf, type MetalTerms } from "./metal.ts";
import type { Force, Piece } from "./piece.ts";
import { type Lines, simpleLines } from "./simple-spans.ts";

export interface SectionStretch extends Extent {
  readonly section: SteelSection;
  /** Why the length carries nothing, if it does not. */
  readonly failure: string | undefined;
}

/** One piece, ready to analyze. */
export interface PieceModel {
  readonly piece: Piece;
  readonly metal: MetalTerms;
  readonly lines: Lines;
  readonly dead: DeadLoad;
  readonly isInFrame: boolean;
  stretches(condition: Condition): readonly SectionStretch[];
  force(force: Force, at: number): InfluenceLine;
  deflection(at: number, condition: Condition): InfluenceLine;
}

/** What a gauge or a fatigue detail at one place needs. */
interface MemberAt {
  readonly metal: MetalTerms;
  /** At a change of section, the one with the lesser net moment of inertia. */
  readonly section: SteelSection;
  /** The piece's own effect from a whole axle, without impact, as the axle moves from the start of the span. */
  readonly moment: InfluenceLine;
  readonly shear: InfluenceLine;
  /** In bending and shear, as a simple span between the piece's own supports. */
  readonly deflection: InfluenceLine;
}

export interface SteelModel {
  readonly bridge: SteelBridge;
  /** The track and the deck, per length of track. */
  readonly trackLoad: Term;
  of(piece: Piece): PieceModel;
  /** At a distance from the piece's first support. */
  memberAt(piece: Piece, at: number, condition: Condition): MemberAt;
}

export function pieceModel(piece: Piece, lines: Lines, dead: DeadLoad, isInFrame: boolean): PieceModel {
  const metal = metalOf(piece.keys.steel);
  const divided = once((condition: Condition) =>
    stretchesOf(piece, condition).map(({ shape, ...stretch }) => ({ ...stretch, section: sectionOf(shape) })),
  );
  const stretches = (condition: Condition): SectionStretch[] =>
    divided(piece.losses.length > 0 || piece.outOfService ? condition : "as-built");
  const force = once((name: Force) => once((at: number) => lines.force(name, at)));
  return {
    ...{ piece, metal, lines, dead, isInFrame, stretches },
    force: (name, at) => force(name)(at),
    deflection: (at, condition) => {
      const steps = stretches(condition).map(({ to, section }) => ({
        to,
        bending: metal.E.value * section.Ix.value,
        shear: metal.G.value * section.Aw.value,
      }));
      return lines.deflection(steps, at);
    },
  };
}

/** The structural model of a steel bridge. Each part of it is built when it is first asked for. */
export function steelModel(bridge: SteelBridge): SteelModel {
  const { floor } = bridge;
  const w = trackLoad(bridge);
  const frameOf = floor?.isFrame ? once((span: number) => floorFrame(bridge, floor, span)) : undefined;
  const of = once((piece: Piece) => {
    const simple = simpleLines(bridge, piece);
    const lines = frameOf ? frameOf(piece.span)(piece, simple) : simple;
    return pieceModel(piece, lines, deadLoadOf(bridge, piece, w), frameOf !== undefined);
  });

  const memberAt = (piece: Piece, at: number, condition: Condition): MemberAt => {
    const model = of(piece);
    const touching = model
      .stretches(condition)
      .filter(({ from, to }) => from - SAME_PLACE <= at && at <= to + SAME_PLACE);
    const { section } = leastBy(touching, (it) => it.section.netIx.value);
    const [moment, shear] = [model.force("moment", at), model.force("shear", at)];
    return { metal: model.metal, section, moment, shear, deflection: model.deflection(at, condition) };
  };
  return { bridge, trackLoad: w, of, memberAt };
}
