import { groupBy, itemAt, required } from "../../../calc/lists.ts";
import type { Term } from "../../../calc/term.ts";
import { deadLoadOf, trackLoad } from "../model/dead-load.ts";
import { pieceModel, type PieceModel, type SteelModel } from "../model/index.ts";
import { panelsBeside, type Piece, type SteelElement } from "../model/piece.ts";
import { endSupports } from "../model/supports.ts";
import { unevenOf } from "../model/transverse-share.ts";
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

export const findMember = ({ members }: SteelSpans, name: string): Member =>
  required(
    members.find((it) => it.name === name),
    `the ${name}`,
  );

/** Pieces of one member with the same key have the same rating, and are analyzed once. */
export function analysisKeyOf(bridge: SteelBridge, piece: Piece): string {
  const { element, panel, line, station, offset, length, keys, losses, outOfService, bolted, damagedParts } = piece;
  const { from, to } = panelsBeside(piece);
  const beside = element === "floorbeam" ? [station - from, to - station] : [];
  const lengths = [length, ...beside.sort((a, b) => a - b)].map((it) => it.toFixed(6));
  const supports =
    keys.endConnection &&
    endSupports(bridge, piece).map(
      (it) => it && [it.piece.keys.section.web, it.otherPanel, it.piece.losses, it.piece.losses.length && it.at],
    );
  const place = [bridge.floor?.isFrame && [panel, offset > 0], unevenOf(bridge, piece) && line, supports];
  return JSON.stringify([lengths, keys, losses, outOfService, bolted, damagedParts, place]);
}

export function membersOf(model: SteelModel, speed: number): Member[] {
  const { bridge } = model;
  return groupBy(bridge.pieces, (piece) => piece.member).map((all) => {
    const { member: name, element } = all[0];
    const pieces = groupBy(all, (piece) => analysisKeyOf(bridge, piece)).map(([piece]) => {
      const [own, amplification] = [model.of(piece), amplificationOf(bridge, piece)];
      return { ...own, effects: effectsOf(own), amplification, multiplier: amplification.at(speed) };
    });
    return { name, element, bridge, pieces };
  });
}

/**
 * A member of the `tried` bridge, which is the member's own with values filled in for its missing inputs.
 * No missing input changes an influence line, so the live-load effects are reused.
 */
export function memberWithAssumed(tried: SteelBridge, member: Member, speed: number): Member {
  const pieces = member.pieces.map(({ piece: own, lines, isInFrame, force, effects }) => {
    const piece = itemAt(tried.pieces, member.bridge.pieces.indexOf(own));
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
