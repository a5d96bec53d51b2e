import { required } from "../../../calc/lists.ts";
import { given, orDefault, type Term } from "../../../calc/term.ts";
import type { Level } from "../../../provisions/aashto/rating.ts";
import * as aashto from "../../../provisions/aashto/timber-stringers.ts";
import { rectangleInertia, rectangleModulus } from "../../../provisions/mechanics/members.ts";
import * as nds from "../../../provisions/nds/beam-adjustments.ts";
import { adjustmentsOf } from "../../highway/timber.ts";
import type { BuiltGirder, StringerBridge } from "../schema/index.ts";

export type GirderSize = Pick<BuiltGirder, "width" | "depth">;

/** The terms that the girders of one size share. */
export interface Properties {
  readonly b: Term;
  readonly d: Term;
  readonly S: Term;
  readonly I: Term;
  readonly E: Term | undefined;
  /** Under LRFR, the inventory stress is the reference value. */
  readonly F_b: Readonly<Record<Level, Term>>;
  readonly F_v: Readonly<Record<Level, Term>>;
  /** The products of the adjustment factors, for allowable stress. */
  readonly C_b: Term;
  readonly C_v: Term;
  readonly weight: Term;
  /** The span over the deflection allowed. */
  readonly N: Term;
}

/** For a repair or a grillage, which the schema refuses without E. */
export const modulusOf = ({ E }: Properties): Term => required(E, "the girders' E");

function atLevels(F: Term): Record<Level, Term> {
  return { inventory: F, operating: aashto.operatingStress({ F }, { symbol: `${F.symbol}_op` }) };
}

export function propertiesOf(
  { code, girders, deckWeight, deflectionLimit }: StringerBridge,
  { width, depth }: GirderSize,
): Properties {
  const { timber, factors } = girders;
  const b = given("b", "Girder width", width, "size");
  const d = given("d", "Girder depth", depth, "size");
  const adjustments = adjustmentsOf(factors, d);
  const basis = code === "aashto-asr" ? "inventory" : "reference value";
  return {
    b,
    d,
    S: rectangleModulus({ b, d }, { symbol: "S_x" }),
    I: rectangleInertia({ b, d }),
    E: timber.E === undefined ? undefined : given("E", "Modulus of elasticity", timber.E, "modulus"),
    F_b: atLevels(given("F_b", `Bending stress, ${basis}`, timber.Fb, "stress")),
    F_v: atLevels(given("F_v", `Shear stress, ${basis}`, timber.Fv, "stress")),
    C_b: nds.bendingAdjustment(adjustments),
    C_v: nds.shearAdjustment(adjustments),
    weight: aashto.girderLoad({ b, d, gamma: deckWeight }),
    N: orDefault(deflectionLimit, aashto.TIMBER_SPAN_RATIO),
  };
}
