import { extremes } from "../../../analysis/moving-load.ts";
import { polygonalLine } from "../../../analysis/stepped-beam.ts";
import { GEOMETRY, STATICS } from "../../../calc/citation.ts";
import { given, type Term } from "../../../calc/term.ts";
import * as rules from "../../../provisions/arema/steel-connections.ts";
import { INSPECTION } from "../../../provisions/mechanics/net-section.ts";
import { atEachLevel, type RailwayLocation } from "../../../rating/methods/arema.ts";
import { clearDepthOf, widthOf } from "../../steel-beam/schema.ts";
import { deadLoadOf, trackLoad } from "../model/dead-load.ts";
import { piecesIn } from "../model/piece.ts";
import { endSupports, type Support } from "../model/supports.ts";
import { type Allowable, fullShear } from "./allowables.ts";
import { INFLUENCE } from "./effects.ts";
import {
  atBothLevels,
  damageTo,
  type Demands,
  type End,
  endsOf,
  forceLocation,
  type PartLocations,
  platesLeft,
  rivetsOf,
  shearIn,
  thicknessTerm,
  webNear,
} from "./fasteners.ts";
import type { MemberInCondition } from "./locations.ts";
import type { AnalyzedPiece } from "./members.ts";

/* What carries a piece's reaction: the end connections of stringers and floorbeams, and the bearing stiffeners of girders. */

/** The thinnest web within half of a piece's depth of its end. */
const webAt = (rated: MemberInCondition, { piece }: AnalyzedPiece, { at }: End): Term =>
  thicknessTerm("t_w", "web", webNear(rated, piece, at, piece.keys.section.depth / 2));

const joined = (all: readonly PartLocations[]): PartLocations => ({
  shear: all.flatMap((it) => it.shear ?? []),
  bearing: all.flatMap((it) => it.bearing ?? []),
  compression: all.flatMap((it) => it.compression ?? []),
});

/** The rivets in a floorbeam's web also hold the stringer on its other face. */
function onSupport(
  { member }: MemberInCondition,
  { piece, effects }: AnalyzedPiece,
  { at }: End,
  { otherPanel }: Support,
  shear: Demands,
): Demands {
  if (otherPanel === 0) return shear;
  const line = polygonalLine([0, piece.length, piece.length + otherPanel], [0, 1 / member.bridge.underDeck.count, 0]);
  const beta = (symbol: string, value: number): Term =>
    given(symbol, "Reaction of both panels, over this stringer's", Math.max(1, value), "number", INFLUENCE);
  return {
    ...shear,
    dead: rules.bothPanels({ beta: beta("beta_D", 1 + otherPanel / piece.length), V: shear.dead }, { symbol: "P_D" }),
    live: (vehicle) => {
      const ratio = extremes(line, vehicle).max.value / effects.live("shear", { from: at, to: at }, vehicle).value;
      return rules.bothPanels({ beta: beta("beta_L", ratio), V: shear.live(vehicle) }, { symbol: "P_s" });
    },
  };
}

export function endConnections(rated: MemberInCondition, piece: AnalyzedPiece): PartLocations {
  const { endConnection, section } = piece.piece.keys;
  if (!endConnection) return {};
  const { diameter, webRivets, supportRivets, angleThickness, angleLength } = endConnection;
  const supports = endSupports(rated.member.bridge, piece.piece);
  return joined(
    endsOf(rated, piece).flatMap((end) => {
      const support = supports[end.index];
      if (!support) return [];
      const damage = damageTo(rated, piece, "endConnection", end.half);
      const inWeb = rivetsOf(rated, webRivets, diameter, damage.share);
      const inSupport = rivetsOf(rated, supportRivets, diameter, damage.share);
      const t = platesLeft(given("t_a", "Thickness of an angle", angleThickness, "size"), damage);
      const L = given("L_a", "Length of an angle", angleLength, "size");
      const supportWeb = webNear(rated, support.piece, support.at, widthOf(section) / 2);
      const shear = shearIn(rated, piece, { from: end.at, to: end.at });
      const at = (part: string, capacity: Allowable, demands = shear): RailwayLocation =>
        forceLocation(piece, `${part}, ${end.text}`, capacity, demands);
      const stress = fullShear(piece);
      return {
        shear: [
          at("in the rivets through the web", inWeb.shear(2)),
          at("in the rivets through the support", inSupport.shear(1)),
          at(
            "in the angles",
            atEachLevel((level, mark) => rules.angleShear({ L, t, F: stress[level] }, { symbol: `P_v_${mark}` })),
          ),
        ],
        bearing: [
          at("on the web", inWeb.bearing(webAt(rated, piece, end))),
          at("on the angles at the web", inWeb.bearing(thicknessTerm("t_2", "two angles", 2 * t.value))),
          at("on the angles at the support", inSupport.bearing(t)),
          at(
            `on the ${support.piece.element}'s web`,
            inSupport.bearing(thicknessTerm("t_s", "support's web", supportWeb)),
            onSupport(rated, piece, end, support, shear),
          ),
        ],
      };
    }),
  );
}

/** A through girder's bearing also carries the end floorbeam, which a shear from another program may leave out. */
function reactionAt(rated: MemberInCondition, piece: AnalyzedPiece, { index, at }: End): Demands {
  const { bridge } = rated.member;
  const [extent, { span, panelPoints }] = [{ from: at, to: at }, piece.piece];
  const shear = shearIn(rated, piece, extent);
  const floorbeam = piecesIn(bridge, span, "floorbeam").find((it) => it.panel === index * (panelPoints.length - 1));
  if (!floorbeam) return shear;
  const { value } = deadLoadOf(bridge, floorbeam, trackLoad(bridge)).effect("shear", 0);
  return {
    ...shear,
    dead: rules.withEndFloorbeam({
      V: shear.dead,
      R: given("R_fb", "Dead reaction of the end floorbeam", value, "force", STATICS),
    }),
    live: (vehicle) => {
      const [own, whole] = [shear.live(vehicle), piece.effects.live("shear", extent, vehicle).value];
      return own.value >= whole ? own : given("V_L", "Live reaction, static", whole, "force", INFLUENCE);
    },
  };
}

export function bearingStiffeners(rated: MemberInCondition, piece: AnalyzedPiece): PartLocations {
  const { bearingStiffeners: keys, section } = piece.piece.keys;
  if (!keys) return {};
  const { pairs, width, thickness, clip, webBeyond = 0, rivets } = keys;
  const { Fy: F_y, E } = piece.metal;
  const outstand = (section.flanges.bottom.width - section.web.thickness) / 2;
  const b_o = given("b_o", "Outstand of the bottom flange", outstand, "size", GEOMETRY);
  const n = given("n_s", "Pairs of stiffeners", pairs, "number");
  return joined(
    endsOf(rated, piece).map((end) => {
      const damage = damageTo(rated, piece, "bearingStiffeners", end.half);
      const t = platesLeft(given("t_s", "Thickness of a stiffener", thickness, "size"), damage);
      const b_e = rules.stiffenerWidth({ b: given("b_s", "Width of a stiffener", width, "size"), t, E, F_y });
      const t_w = webAt(rated, piece, end);
      const column = (): Term => {
        if (t.value === 0)
          return given("P_a", "Allowed where nothing is left of the stiffeners", 0, "force", INSPECTION);
        const l_w = rules.webInColumn({ t_w, e: given("e_w", "Web beyond the stiffeners", webBeyond, "size") });
        const A = rules.columnArea({ n, b_e, t, l_w, t_w });
        const h_w = given("h_w", "Depth of the web between flanges", clearDepthOf(section), "size", GEOMETRY);
        const lambda = rules.columnSlenderness({ h_w, A, I: rules.columnInertia({ n, t, b_e, t_w }) });
        const F_a = rules.columnStress({ lambda, F_y, E });
        return rules.columnLoad({ F_a, A });
      };
      const reaction = reactionAt(rated, piece, end);
      const at = (part: string, capacity: Allowable): RailwayLocation =>
        forceLocation(piece, `${part}${end.text}`, capacity, reaction);
      const onFlange = rules.stiffenerBearing({
        F_y,
        n,
        b_e,
        b_o,
        t,
        c: given("c_s", "Width that does not bear", clip, "size"),
      });
      const group = rivets && rivetsOf(rated, rivets.count, rivets.diameter, damage.share);
      return {
        compression: [at("", atBothLevels(column()))],
        bearing: [
          at("on the flange, ", atBothLevels(onFlange)),
          ...(group
            ? [
                at("of the rivets on the web, ", group.bearing(t_w)),
                at(
                  "of the rivets on the stiffeners, ",
                  group.bearing(thicknessTerm("t_2", "two stiffeners", 2 * t.value)),
                ),
              ]
            : []),
        ],
        shear: group ? [at("in the rivets, ", group.shear(2))] : [],
      };
    }),
  );
}
