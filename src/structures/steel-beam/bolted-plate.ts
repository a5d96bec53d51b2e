import { type Citation, GEOMETRY, STATICS } from "../../calc/citation.ts";
import type { Label } from "../../calc/formula.ts";
import { sum } from "../../calc/lists.ts";
import { given, type Term } from "../../calc/term.ts";
import * as statics from "../../provisions/mechanics/bolted-plate.ts";
import * as mechanics from "../../provisions/mechanics/girders.ts";
import { SAME_PLACE, type SteelBeam, stretchesOf } from "./beam.ts";
import type { CrossSection, Side } from "./schema.ts";
import { PARTS, type SteelSection } from "./section.ts";
import { type BoltedPlate, type Extent, outerBoltLine, sizeOfPart } from "./shape.ts";
import type { Edge } from "./thin-parts.ts";

/* How a bolted cover plate is developed, and how it shares the moment with the old steel. */

type Plate = Omit<BoltedPlate, "development">;

/** The force allowed on a bolt, where a flange is thinnest within some extents. */
export function boltCapacity(beam: SteelBeam, { side, bolts }: Plate, extents: readonly Extent[]): Term {
  const P_b = given("P_b", "Force allowed on one bolt", bolts.capacity, "force");
  const part = `${side} flange` as const;
  const thinnest = stretchesOf({ ...beam, bolted: [] }, "as-inspected")
    .filter(({ from, to }) => extents.some((it) => from < it.to - SAME_PLACE && to > it.from + SAME_PLACE))
    .map(({ shape }) => {
      const built = sizeOfPart({ part }, shape).thickness;
      return { built, left: Math.max(0, built - sum(shape.losses, (it) => (it.part === part ? it.thickness : 0))) };
    })
    .reduce((a, b) => (b.left / b.built < a.left / a.built ? b : a), { built: 1, left: 1 });
  if (thinnest.left === thinnest.built) return P_b;
  const t = given("t'_f", "Thickness of the flange that is left at the bolts", thinnest.left, "size", GEOMETRY);
  return statics.boltInThinFlange({
    P_b,
    t,
    t_0: given("t_f", "Thickness as built", thinnest.built, "size", GEOMETRY),
  });
}

const rowTerms = ({ bolts }: Plate): { m: Term; p: Term } => ({
  m: given("m", "Bolts in a row", bolts.perRow, "number"),
  p: given("p", "Pitch of the rows", bolts.pitch, "size"),
});

/** The length that holds enough bolts to bring the whole plate to the stress `F`. Corrosion within it lengthens it. */
export function developmentOf(beam: SteelBeam, plate: Plate, F: Term): Term {
  const { m, p } = rowTerms(plate);
  const T_p = statics.plateForce({
    F,
    b_p: given("b_p", "Width of the plate", plate.width, "size"),
    t_p: given("t_p", "Thickness of the plate", plate.thickness, "size"),
  });
  const { from, to } = plate;
  for (let length = 0; ;) {
    const ends = [
      { from, to: Math.min(from + length, to) },
      { from: Math.max(to - length, from), to },
    ];
    const P_b = boltCapacity(beam, plate, length > 0 ? ends : []);
    if (P_b.value === 0)
      return given("L_d", "Length that is not counted, with no flange to bolt to", to - from, "size", GEOMETRY);
    const development = statics.developmentLength({ n_r: statics.rowsToDevelop({ T_p, m, P_b }), p });
    if (development.value <= length) return development;
    length = development.value;
  }
}

/** The force on one of a plate's bolts from the shear `V`, in a section where the plate counts. */
export function boltForce(section: SteelSection, plate: BoltedPlate, V: Term, label: Label): Term {
  const arm = Math.abs(section.shape.fiber[plate.side] - section.centroid) - plate.thickness / 2;
  const Q = given("Q_p", "First moment of the plate", plate.width * plate.thickness * arm, "sectionModulus", PARTS);
  return statics.boltForce({ V, Q, I: section.Ix, ...rowTerms(plate) }, label);
}

/** The outer face of the old flange, or of a plate that is bolted to it. */
export interface Fiber {
  /** The plate that it is in, if it is not in the old steel. */
  readonly plate: BoltedPlate | undefined;
  readonly modulus: Term;
  /** In old steel beside a bolted plate: its modulus without the plate, on which it carries the dead load. */
  readonly oldModulus: Term | undefined;
  readonly section: SteelSection;
}

/** The fibers to rate on one side of a section: on its net section in tension, and on its gross section in compression. */
export function fibersOf(whole: SteelSection, side: Side, isNet: boolean): Fiber[] {
  const modulusOf = (it: SteelSection): Term => (isNet ? it.netModulus : it.grossModulus)[side];
  const section = whole.forFiber(side);
  const outermost = { section, modulus: modulusOf(section), oldModulus: undefined, plate: undefined };
  const { acting } = section.shape.repair;
  if (acting.length === 0) return [outermost];

  const old = whole.oldSteel().forFiber(side);
  const oldModulus = given(
    "S_0",
    "Section modulus of the old steel alone",
    modulusOf(old).value,
    "sectionModulus",
    OLD_STEEL,
  );
  const plate = acting.find((it) => it.side === side);
  if (!plate) return [{ ...outermost, oldModulus }];
  const c = given(
    "c_0",
    "Neutral axis to the old flange's face",
    section.c[side].value - plate.thickness,
    "size",
    PARTS,
  );
  const label = { symbol: "S_f", title: "Section modulus at the old flange" };
  const modulus = mechanics.sectionModulus({ I: isNet ? section.netIx : section.Ix, c }, label);
  return [
    { ...outermost, modulus, oldModulus },
    { ...outermost, plate },
  ];
}

const OLD_STEEL: Citation = { basis: "The same section, without the plate" };
const SAMPLES = 48;

/**
 * A jack at midspan takes away the dead moment there, and not everywhere. This is the part of an extent's greatest
 * dead moment that may stay in the old steel, rounded up.
 */
export function partLeftByJack(momentAt: (at: number) => number, length: number, { from, to }: Extent): Term {
  const places = Array.from({ length: SAMPLES + 1 }, (_, i) => from + (i * (to - from)) / SAMPLES);
  const lifted = (at: number): number => (momentAt(length / 2) * Math.min(at, length - at)) / (length / 2);
  const left = Math.max(0, ...places.map((at) => momentAt(at) - lifted(at))) / Math.max(...places.map(momentAt));
  const title = "Fraction of the dead moment that the jack leaves in the old steel";
  return given("rho_j", title, Math.min(1, Math.ceil(100 * left - 1e-9) / 100), "number", STATICS);
}

/** The stress in a fiber from the dead moment `X`. `rho` is from `partLeftByJack`, and is none if the beam is not jacked. */
export function deadStress(
  { plate, modulus: Z, oldModulus: Z_0 }: Fiber,
  X: Term,
  rho: Term | undefined,
  symbol: string,
): Term {
  if (Z_0)
    return rho ? statics.jackedStress({ rho, X, Z_0, Z }, { symbol }) : statics.lockedStress({ X, Z_0 }, { symbol });
  if (plate && !rho)
    return given(symbol, "Dead-load stress, in a plate that is bolted on under load", 0, "stress", STATICS);
  return mechanics.stress({ X, Z }, { symbol, title: "Dead-load stress" });
}

/** The edge of a plate, beyond its outer line of bolts. */
export function plateEdge(plate: BoltedPlate, base: CrossSection): Edge {
  return { width: plate.width / 2 - outerBoltLine(plate, base), thickness: plate.thickness };
}
