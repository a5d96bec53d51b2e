import { GEOMETRY } from "../../../calc/citation.ts";
import type { Label } from "../../../calc/formula.ts";
import { required, sum } from "../../../calc/lists.ts";
import { given, type Term } from "../../../calc/term.ts";
import * as rules from "../../../provisions/arema/steel-connections.ts";
import * as mechanics from "../../../provisions/mechanics/girders.ts";
import { INSPECTION } from "../../../provisions/mechanics/net-section.ts";
import type { NamedVehicle } from "../../../provisions/vehicles/rolling-stock.ts";
import type { RailwayLocation } from "../../../rating/methods/arema.ts";
import type { Block } from "../../../report/blocks.ts";
import { SAME_PLACE, stretchesOf } from "../../steel-beam/beam.ts";
import { boltCapacity, boltForce } from "../../steel-beam/bolted-plate.ts";
import type { Side } from "../../steel-beam/schema.ts";
import type { Extent } from "../../steel-beam/shape.ts";
import { webLeft } from "../../steel-beam/thin-parts.ts";
import { type PartDamage, type Piece, shortName } from "../model/piece.ts";
import type { PartKey } from "../schema/connections.ts";
import type { Allowable } from "./allowables.ts";
import { forcesIn, loadPositionBlocks, locationOf, type MemberInCondition, stretchesToRate } from "./locations.ts";
import type { AnalyzedPiece } from "./members.ts";

/* Rivets, bolts and stiffeners are rated on forces, which all come from the shear in their member. */

export const atBothLevels = (term: Term): Allowable => ({ normal: term, maximum: term });

/** A force from the dead load, and the same from any vehicle without impact. */
export interface Demands {
  readonly dead: Term;
  live(vehicle: NamedVehicle): Term;
  evidence(vehicle: NamedVehicle): Block[];
}

/** The greatest shear in an extent. The wind's is with the dead load's. */
export function shearIn(rated: MemberInCondition, piece: AnalyzedPiece, extent: Extent): Demands {
  const { dead, wind, live } = forcesIn(rated, piece, "shear", extent);
  return {
    dead: wind ? mechanics.forceWithWind({ X: dead, W: wind }) : dead,
    live,
    evidence: (vehicle) => loadPositionBlocks(rated, piece, "shear", extent, vehicle),
  };
}

/** The locations of each of a part's checks. */
export type PartLocations = Partial<Record<"shear" | "bearing" | "compression", RailwayLocation[]>>;

/** What the findings take from a part, where they reach an extent. Findings that overlap there are added. */
export function damageTo(
  { condition }: MemberInCondition,
  { piece }: AnalyzedPiece,
  key: PartKey,
  { from, to }: Extent,
  side?: Side,
): Pick<PartDamage, "share" | "thickness"> {
  const own = (condition === "as-built" ? [] : (piece.damagedParts ?? [])).filter(
    (it) => it.key === key && (it.side ?? side) === side && it.from < to - SAME_PLACE && it.to > from + SAME_PLACE,
  );
  return {
    share: Math.min(
      1,
      sum(own, (it) => it.share),
    ),
    thickness: sum(own, (it) => it.thickness),
  };
}

const shareTerm = (share: number): Term => given("r", "Part that is lost", share, "percent", INSPECTION);

export function platesLeft(t: Term, { share, thickness }: ReturnType<typeof damageTo>): Term {
  if (share + thickness === 0) return t;
  return rules.thicknessLeft({
    t,
    r: shareTerm(share),
    t_x: given("t_x", "Thickness that is lost", thickness, "size", INSPECTION),
  });
}

/** A group of like rivets, less those that are lost. */
interface Rivets {
  shear(planes: number): Allowable;
  bearing(thickness: Term): Allowable;
}

export function rivetsOf({ member }: MemberInCondition, count: number, diameter: number, share: number): Rivets {
  const stresses = required(member.bridge.file.rivets, "the rivets' allowable stresses");
  const [all, d] = [given("n_r", "Rivets", count, "number"), given("d_r", "Their diameter", diameter, "size")];
  const n = share > 0 ? rules.rivetsLeft({ n: all, r: shareTerm(share) }, { symbol: "n'_r" }) : all;
  const allowed = (key: "shear" | "bearing", mark: string, force: (F: Term, label: Label) => Term): Allowable => {
    const at = (value: number, suffix: string): Term =>
      force(given(`F_${mark}${suffix}`, `Stress allowed in ${key}`, value, "stress"), { symbol: `P_${mark}${suffix}` });
    const { maximum } = stresses;
    return maximum
      ? { normal: at(stresses[key], "_n"), maximum: at(maximum[key], "_m") }
      : atBothLevels(at(stresses[key], ""));
  };
  return {
    shear: (planes) =>
      allowed("shear", "v", (F, label) =>
        rules.rivetShear({ n, d, F, m: given("m", "Shear planes", planes, "number", GEOMETRY) }, label),
      ),
    bearing: (t) => allowed("bearing", "p", (F, label) => rules.rivetBearing({ n, d, t, F }, label)),
  };
}

export const thicknessTerm = (symbol: string, part: string, value: number): Term =>
  given(symbol, `Thickness of the ${part}, less any loss`, value, "size", GEOMETRY);

/** The thinnest web within some distance of a place. */
export function webNear({ condition }: MemberInCondition, piece: Piece, at: number, reach: number): number {
  if (condition === "as-built" || piece.losses.length === 0) return piece.keys.section.web.thickness;
  const near = stretchesOf(piece, condition).filter(
    ({ from, to }) => from < at + reach - SAME_PLACE && to > at - reach + SAME_PLACE,
  );
  return Math.min(...near.map(({ shape, failure }) => (failure ? 0 : webLeft(shape))));
}

/** One end of a piece. */
export interface End {
  readonly index: number;
  readonly at: number;
  /** The half of the piece in which a finding on a part is taken to be at this end. */
  readonly half: Extent;
  /** "at the first end of girder 2" */
  readonly text: string;
}

export function endsOf({ member }: MemberInCondition, { piece }: AnalyzedPiece): End[] {
  return ["first", "far"].map((name, index) => ({
    ...{ index, at: index * piece.length },
    half: { from: (index * piece.length) / 2, to: ((index + 1) * piece.length) / 2 },
    text: `at the ${name} end${member.pieces.length > 1 ? ` of ${shortName(piece)}` : ""}`,
  }));
}

/** What a shear causes in a fastener. */
export function causedBy(shear: Demands, force: (V: Term, label: Label) => Term): Demands {
  return {
    ...shear,
    dead: force(shear.dead, { symbol: "P_D" }),
    live: (vehicle) => force(shear.live(vehicle), { symbol: "P_s" }),
  };
}

export function forceLocation(
  { multiplier }: AnalyzedPiece,
  location: string,
  capacity: Allowable,
  demands: Demands,
): RailwayLocation {
  return {
    ...{ location, capacity, dead: demands.dead },
    live: (vehicle) => ({
      term: mechanics.amplifiedForce({ k: multiplier, X: demands.live(vehicle) }),
      evidence: () => demands.evidence(vehicle),
    }),
  };
}

/** The bolts of a repair carry the shear flow wherever their plate counts. The dead shear is taken too, as the lower reading. */
export function plateBolts(rated: MemberInCondition, piece: AnalyzedPiece): PartLocations {
  const shear = stretchesToRate(piece, rated.condition).flatMap((stretch) =>
    stretch.section.shape.repair.acting.map((plate) =>
      forceLocation(
        piece,
        locationOf(rated, piece, `${plate.side} plate`, stretch),
        atBothLevels(boltCapacity(piece.piece, plate, stretch.section.shape.losses.length > 0 ? [stretch] : [])),
        causedBy(shearIn(rated, piece, stretch), (V, label) => boltForce(stretch.section, plate, V, label)),
      ),
    ),
  );
  return { shear };
}
