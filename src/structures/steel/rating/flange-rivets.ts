import { combined } from "../../../analysis/built-up.ts";
import { extremes } from "../../../analysis/moving-load.ts";
import { polygonalLine } from "../../../analysis/stepped-beam.ts";
import { adjacentPairs, required, sum } from "../../../calc/lists.ts";
import { once } from "../../../calc/once.ts";
import { given, type Term } from "../../../calc/term.ts";
import * as rules from "../../../provisions/arema/steel-connections.ts";
import type { NamedVehicle } from "../../../provisions/vehicles/rolling-stock.ts";
import type { RailwayLocation } from "../../../rating/methods/arema.ts";
import { SAME_PLACE } from "../../steel-beam/beam.ts";
import { SIDES } from "../../steel-beam/schema.ts";
import { PARTS } from "../../steel-beam/section.ts";
import type { Extent } from "../../steel-beam/shape.ts";
import { legsLeft, webLeft } from "../../steel-beam/thin-parts.ts";
import { isUnderDeck, type Piece } from "../model/piece.ts";
import type { BeamKeys } from "../schema/keys.ts";
import type { Allowable } from "./allowables.ts";
import { INFLUENCE } from "./effects.ts";
import {
  causedBy,
  damageTo,
  type Demands,
  forceLocation,
  type PartLocations,
  rivetsOf,
  shearIn,
  thicknessTerm,
} from "./fasteners.ts";
import { locationOf, type MemberInCondition, stretchesToRate } from "./locations.ts";
import type { AnalyzedPiece } from "./members.ts";

type Keys = NonNullable<BeamKeys["flangeRivets"]>;

/** The shortest end length that holds a place gives its pitch. */
function pitchAt({ pitch, ends }: Keys, length: number, at: number): number {
  const holding = ends.filter((it) => Math.min(at, length - at) < it.length);
  return holding.toSorted((a, b) => a.length - b.length)[0]?.pitch ?? pitch;
}

/** A stretch in lengths of one pitch, each wholly inside or outside every finding on the rivets. */
function lengthsOf({ from, to }: Extent, { ends }: Keys, { length, damagedParts = [] }: Piece): Extent[] {
  const cuts = [
    ...ends.flatMap((it) => [it.length, length - it.length]),
    ...damagedParts.flatMap((it) => (it.key === "flangeRivets" ? [it.from, it.to] : [])),
  ];
  const stops = [
    from,
    ...new Set(cuts.filter((at) => at > from + SAME_PLACE && at < to - SAME_PLACE).sort((a, b) => a - b)),
    to,
  ];
  return adjacentPairs(stops).map(([from, to]) => ({ from, to }));
}

/** One member's share of the heaviest wheels that fit on a length of flange, per length. */
function wheelOn({ member }: MemberInCondition, spread: number): (vehicle: NamedVehicle) => Term {
  const edge = 1e-3;
  const share = 1 / member.bridge.underDeck.count;
  const line = polygonalLine([0, edge, spread - edge, spread], [0, share, share, 0]);
  const l = given("l_q", "Length of flange that carries a wheel", spread, "size");
  return once((vehicle: NamedVehicle) => {
    const W = given(
      "W",
      `Heaviest wheel load on one ${member.element}`,
      extremes(line, vehicle).max.value,
      "force",
      INFLUENCE,
    );
    return rules.wheelLoad({ W, l });
  });
}

/** The rivets through the web and the upright legs of each flange, along the whole piece. */
export function flangeRivets(rated: MemberInCondition, piece: AnalyzedPiece): PartLocations {
  const { keys, length } = piece.piece;
  const own = keys.flangeRivets;
  if (!own) return {};
  const wheel =
    isUnderDeck(rated.member.bridge, piece.piece) && wheelOn(rated, required(own.wheelSpread, "the wheel's spread"));

  const places = stretchesToRate(piece, rated.condition)
    .filter((it) => !it.failure)
    .flatMap((stretch) =>
      lengthsOf(stretch, own, piece.piece).flatMap((extent) => SIDES.map((side) => ({ stretch, extent, side }))),
    );
  const all = places.map(({ stretch: { section }, extent, side }) => {
    // A loss lowers Q as well as I. Q is kept as built, so that no loss lowers the force.
    const built = section.shape.withLosses([]);
    const axis = combined("Section", built.parts).y;
    const moment = Math.abs(sum(built.flanges[side], (it) => it.area * (it.y - axis)));
    const terms = {
      Q: given("Q_f", `First moment of the ${side} flange`, moment, "sectionModulus", PARTS),
      I: section.Ix,
      p: given("p", "Pitch of the rivets", pitchAt(own, length, (extent.from + extent.to) / 2), "size"),
    };
    const shear = shearIn(rated, piece, extent);
    const demands: Demands =
      wheel && side === "top"
        ? {
            ...shear,
            dead: rules.loadedRivetForce({ ...terms, V: shear.dead, q: piece.dead.loads[0] }, { symbol: "P_D" }),
            live: (vehicle) =>
              rules.loadedRivetForce({ ...terms, V: shear.live(vehicle), q: wheel(vehicle) }, { symbol: "P_s" }),
          }
        : causedBy(shear, (V, label) => rules.flangeRivetForce({ ...terms, V }, label));
    const rivets = rivetsOf(rated, 1, own.diameter, damageTo(rated, piece, "flangeRivets", extent, side).share);
    const [web, legs] = [webLeft(section.shape, side), legsLeft(section.shape, side)];
    const t = web <= legs ? thicknessTerm("t_w", "web", web) : thicknessTerm("t_a", "two upright legs", legs);
    const at = (capacity: Allowable): RailwayLocation =>
      forceLocation(piece, locationOf(rated, piece, `${side} flange`, extent), capacity, demands);
    return { shear: at(rivets.shear(2)), bearing: at(rivets.bearing(t)) };
  });
  return { shear: all.map((it) => it.shear), bearing: all.map((it) => it.bearing) };
}
