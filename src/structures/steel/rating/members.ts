import { groupBy } from "../../../calc/lists.ts";
import type { Term } from "../../../calc/term.ts";
import { unevenOf } from "../model/across.ts";
import { deadLoadOf, trackLoad } from "../model/dead-load.ts";
import { pieceModel, type PieceModel, type SteelModel } from "../model/index.ts";
import type { Piece, SteelElement } from "../model/piece.ts";
import { endSupports } from "../model/supports.ts";
import type { SteelBridge } from "../schema/index.ts";
import { effectsOf, type PieceEffects } from "./effects.ts";
import { type Amplification, amplificationOf } from "./multiplier.ts";

/** A piece that is analyzed, and stands for the others of its member that are just like it. */
export interface AnalyzedPiece extends PieceModel {
  readonly effects: PieceEffects;
  readonly amplification: Amplification;
  /** At the speed that is rated. */
  readonly multiplier: Term;
}

/** What is rated: the girders, stringers, floorbeams or end floorbeams of one span. */
export interface Member {
  readonly name: string;
  readonly element: SteelElement;
  readonly bridge: SteelBridge;
  readonly pieces: readonly AnalyzedPiece[];
}

/** A bridge as it stands or as it is repaired, with its members. */
export interface SteelSpans {
  readonly bridge: SteelBridge;
  readonly members: readonly Member[];
}

/** Pieces of one member with the same likeness have the same rating. */
export function likenessOf(bridge: SteelBridge, piece: Piece): string {
  const [{ floor }, { element, span, panel, line, length, keys, losses, outOfService, bolted, damagedParts }] = [
    bridge,
    piece,
  ];
  const points = floor?.points[span] ?? [];
  const beside =
    element === "floorbeam"
      ? [panel - 1, panel + 1].map((i) => Math.abs((points[i] ?? points[panel]!) - points[panel]!))
      : [];
  const lengths = [length, ...beside.sort((a, b) => a - b)].map((it) => it.toFixed(6));
  const side = element === "stringer" ? 2 * line >= floor!.stringers.count : line;
  const supports =
    keys.endConnection &&
    endSupports(bridge, piece).map(
      (it) => it && [it.piece.keys.section.web, it.otherPanel, it.piece.losses, it.piece.losses.length && it.at],
    );
  const place = [floor?.isFrame && [panel, side], unevenOf(bridge, piece) && line, supports];
  return JSON.stringify([lengths, keys, losses, outOfService, bolted, damagedParts, place]);
}

export function membersOf(model: SteelModel, speed: number): Member[] {
  const { bridge } = model;
  return groupBy(bridge.pieces, (piece) => piece.member).map((all) => {
    const { member: name, element } = all[0]!;
    const pieces = groupBy(all, (piece) => likenessOf(bridge, piece)).map(([piece]) => {
      const [own, amplification] = [model.of(piece!), amplificationOf(bridge, piece!)];
      return { ...own, effects: effectsOf(own), amplification, multiplier: amplification.at(speed) };
    });
    return { name, element, bridge, pieces };
  });
}

/**
 * A member of the `tried` bridge, which is the member's own with values filled in for its missing inputs.
 * None of those changes an influence line, so the live loads that were found stand.
 */
export function memberOn(tried: SteelBridge, member: Member, speed: number): Member {
  const pieces = member.pieces.map(({ piece: own, lines, isInFrame, force, effects }) => {
    const piece = tried.pieces[member.bridge.pieces.indexOf(own)]!;
    const model = { ...pieceModel(piece, lines, deadLoadOf(tried, piece, trackLoad(tried)), isInFrame), force };
    const amplification = amplificationOf(tried, piece);
    return {
      ...model,
      effects: { ...effects, dead: effectsOf(model).dead },
      amplification,
      multiplier: amplification.at(speed),
    };
  });
  return { ...member, bridge: tried, pieces };
}
