import { GEOMETRY } from "../../../calc/citation.ts";
import { greatestBy, leastBy, type NonEmpty } from "../../../calc/lists.ts";
import { exceeds } from "../../../calc/quantity.ts";
import { given, type Term } from "../../../calc/term.ts";
import type { Level } from "../../../provisions/arema/rating.ts";
import * as arema from "../../../provisions/arema/steel.ts";
import { columnStress, plateSlenderness, SHORT_COLUMN } from "../../../provisions/arema/steel-connections.ts";
import { atEachLevel } from "../../../rating/methods/arema.ts";
import { plateEdge } from "../../steel-beam/bolted-plate.ts";
import type { Side } from "../../steel-beam/schema.ts";
import type { SteelSection, WebPlate } from "../../steel-beam/section.ts";
import type { BoltedPlate } from "../../steel-beam/shape.ts";
import { type Edge, edgesOf } from "../../steel-beam/thin-parts.ts";
import type { PieceModel } from "../model/index.ts";
import { isFastened } from "../schema/connections.ts";

export type Allowable = Readonly<Record<Level, Term>>;

export function allowableTension({ metal }: PieceModel): Allowable {
  return {
    normal: arema.normalTension({ F_y: metal.Fy }),
    maximum: arema.maximumTension({ k: metal.k, F_y: metal.Fy }),
  };
}

/** The bottom flange is braced only at the piece's ends. */
function lateralBuckling(model: PieceModel, section: SteelSection, side: Side): Allowable {
  const { piece, metal } = model;
  const braced = side === "top" ? piece.keys.unbracedLength : undefined;
  const title = "Unbraced length of the flange";
  const l =
    braced === undefined
      ? given("l", title, piece.length, "length", GEOMETRY)
      : given("l", title, Math.min(braced, piece.length), "length");
  const tension = allowableTension(model);
  if (l.value === 0) return tension;
  const terms = {
    F_y: metal.Fy,
    E: metal.E,
    K: tension.maximum,
    mu: arema.POISSON,
    l,
    r_y: section.ry[side],
    d: section.d,
    A_f: section.Af,
  };
  if (isFastened(piece.keys) || section.shape.repair.acting.length > 0) {
    return { normal: arema.normalBuckling(terms), maximum: arema.maximumBuckling(terms) };
  }
  const first = (mark: string): { symbol: string; title: string } => ({
    symbol: `F_1_${mark}`,
    title: "Compression, by the radius of gyration",
  });
  return {
    normal: arema.normalSolidCompression({
      F_1: arema.normalBuckling(terms, first("n")),
      F_2: arema.normalTorsion(terms),
      F_t: tension.normal,
    }),
    maximum: arema.maximumSolidCompression({
      F_1: arema.maximumBuckling(terms, first("m")),
      F_2: arema.maximumTorsion(terms),
      F_t: tension.maximum,
    }),
  };
}

/** A bolted plate is a column between its rows of bolts. Unless it is short, both levels take the column's normal stress. */
function betweenBolts({ metal }: PieceModel, { bolts, thickness }: BoltedPlate, allowable: Allowable): Allowable {
  const lambda = plateSlenderness({
    p: given("p", "Pitch of the rows", bolts.pitch, "size"),
    t_p: given("t_p", "Thickness of the plate", thickness, "size"),
  });
  if (lambda.value * Math.sqrt(metal.Fy.value / metal.E.value) <= SHORT_COLUMN) return allowable;
  const column = columnStress({ lambda, F_y: metal.Fy, E: metal.E });
  return atEachLevel((level) => (column.value < allowable[level].value ? column : allowable[level]));
}

/** The lower of what the flange's bracing and the slenderness of its edges permit. */
export function allowableCompression(
  model: PieceModel,
  section: SteelSection,
  side: Side,
  plate?: BoltedPlate,
): Allowable {
  const lateral = lateralBuckling(model, section, side);
  const braced = plate ? betweenBolts(model, plate, lateral) : lateral;
  const edges: NonEmpty<Edge> = plate ? [plateEdge(plate, section.shape.base)] : edgesOf(section.shape, side);
  const b_0 = given("b_0", "Outstand of the flange", edges[0].width, "size", GEOMETRY);
  const slender = edges.flatMap(({ width, thickness }) => {
    const t = given("t_e", "Thickness of the flange's edge", thickness, "size", GEOMETRY);
    const b_u = arema.widestOutstand({ t, E: model.metal.E, F_y: model.metal.Fy });
    return exceeds(width, b_u.value) ? { b: given("b_e", "Width of that edge", width, "size", GEOMETRY), b_u } : [];
  });
  if (slender.length === 0) return braced;
  const tension = allowableTension(model);
  return atEachLevel((level, mark) =>
    leastBy(
      slender.map((edge) =>
        arema.slenderFlangeCompression(
          { ...edge, b_0, F_c: braced[level], F_t: tension[level] },
          { symbol: `F'_c_${mark}` },
        ),
      ),
      (it) => it.value,
    ),
  );
}

export function unstiffenedDepth({ metal }: PieceModel, { thickness }: WebPlate): Term {
  return arema.unstiffenedDepth({ t_w: thickness, E: metal.E, F_y: metal.Fy });
}

export function stiffenerTerm({ piece: { keys } }: PieceModel): Term | undefined {
  return keys.stiffenerSpacing === undefined
    ? undefined
    : given("d_a", "Clear spacing of stiffeners", keys.stiffenerSpacing, "size");
}

/** Of a web that cannot buckle. */
export function fullShear(model: PieceModel): Allowable {
  return {
    normal: arema.normalShear({ F_y: model.metal.Fy }),
    maximum: arema.maximumShear({ K: allowableTension(model).maximum }),
  };
}

/** A web that is too slender to do without stiffeners is held to what their given spacing permits, or to what it carries with none. */
export function allowableShear(model: PieceModel, section: SteelSection, plate: WebPlate): Allowable {
  const [basic, d_a, h_u] = [fullShear(model), stiffenerTerm(model), unstiffenedDepth(model, plate)];
  if (!d_a || plate.depth.value <= h_u.value) return basic;
  const terms = { E: model.metal.E, t_w: plate.thickness, h_w: plate.depth, h_u, d_a };
  const isTooFar = exceeds(d_a.value, Math.min(section.hw.value, arema.WIDEST_STIFFENERS));
  const formulas = [...(isTooFar ? [] : [arema.stiffenedShear]), arema.unstiffenedShear];
  return atEachLevel((level, mark) =>
    greatestBy(
      formulas.map((shear) => shear({ ...terms, F_v: basic[level] }, { symbol: `F'_v_${mark}` })),
      (it) => it.value,
    ),
  );
}

/** Of a length that is cut through or out of service. */
export const noStrength = (failure: string): Allowable =>
  atEachLevel((_, mark) => given(`F_${mark}`, `Allowable stress where ${failure}`, 0, "stress"));
