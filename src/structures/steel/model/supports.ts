import type { SteelBridge } from "../schema/index.ts";
import { girdersIn, panelsBeside, type Piece, piecesIn } from "./piece.ts";

/** The member whose web one end of a stringer or a floorbeam is connected to. */
export interface Support {
  readonly piece: Piece;
  /** Along that member. */
  readonly at: number;
  /** The length of the stringer that is connected to the other face of the web, or zero. */
  readonly otherPanel: number;
}

/** At a piece's two ends. An end that rests on a bearing has none. */
export function endSupports(
  bridge: SteelBridge,
  { element, span, panel, station, offset }: Piece,
): (Support | undefined)[] {
  if (element === "girder") return [undefined, undefined];
  if (element === "floorbeam") return girdersIn(bridge, span).map((piece) => ({ piece, at: station, otherPanel: 0 }));
  const floorbeams = piecesIn(bridge, span, "floorbeam");
  return [0, 1].map((end) => {
    const piece = floorbeams.find((it) => it.panel === panel + end);
    if (!piece) return undefined;
    const { from, to } = panelsBeside(piece);
    return { piece, at: piece.length / 2 + offset, otherPanel: end === 0 ? piece.station - from : to - piece.station };
  });
}
