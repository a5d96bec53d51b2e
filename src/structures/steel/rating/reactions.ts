import { extremes } from "../../../analysis/moving-load.ts";
import { itemAt, required, zip } from "../../../calc/lists.ts";
import type { NamedVehicle } from "../../../provisions/vehicles/rolling-stock.ts";
import type { EndReaction } from "../../../report/chapter.ts";
import type { Condition } from "../../../report/rating.ts";
import { simpleSpan } from "../model/simple-spans.ts";
import { transverseShareOf, unevenOf } from "../model/transverse-share.ts";
import { memberIn, type RatedSteel } from "./index.ts";
import { forcesIn } from "./locations.ts";
import type { AnalyzedPiece, Member } from "./members.ts";

/** A beam's reaction is its end shear. A through girder's bearing also carries the end floorbeam. */
export function endReactions(steel: RatedSteel, condition: Condition, vehicle: NamedVehicle): EndReaction[] {
  const shareOf = ({ piece }: AnalyzedPiece): number =>
    unevenOf(steel.bridge, piece) ? required(transverseShareOf(steel.bridge, piece).live, "the beam's share").value : 1;
  const endShear = (member: Member, pieces = member.pieces): EndReaction => {
    const rated = memberIn(steel, member, condition);
    const each = pieces.map((it) => forcesIn(rated, it, "shear", { from: 0, to: it.piece.length }));
    return {
      member: member.name,
      dead: Math.max(...each.map((it) => it.dead.value)),
      live: Math.max(...zip(each, pieces).map(([it, piece]) => it.live(vehicle).value * shareOf(piece))),
    };
  };
  return steel.members.map((member) => {
    const own = endShear(member);
    const { span, length } = itemAt(member.pieces, 0).piece;
    const isEndBeam = ({ piece }: AnalyzedPiece): boolean =>
      piece.element === "floorbeam" && piece.span === span && piece.panel === 0;
    const endBeams = steel.members.find((it) => it.pieces.some(isEndBeam));
    if (member.element !== "girder" || !endBeams) return own;
    const line = simpleSpan(length).shear(0, 0);
    return {
      ...own,
      dead: own.dead + endShear(endBeams, endBeams.pieces.filter(isEndBeam)).dead,
      live: Math.max(own.live, extremes(line, vehicle).max.value / 2),
      basis: "with the end floorbeam",
    };
  });
}
