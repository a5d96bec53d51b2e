import { BRIDGE_FILE } from "../../../calc/citation.ts";
import { UserError } from "../../../calc/error.ts";
import { required } from "../../../calc/lists.ts";
import { ROUNDOFF } from "../../../calc/quantity.ts";
import { given, type Term } from "../../../calc/term.ts";
import * as marin from "../../../provisions/cfrp-fatigue/marin.ts";
import type { Marin } from "../schema/endurance.ts";
import type { FatigueInput } from "../schema/index.ts";

/** What the Goodman check needs of the steel. */
export type Strengths = Readonly<Record<"S_y" | "S_ut" | "S_e" | "n", Term>>;

function sizeFactorOf({ width, depth, diameter, loading }: Marin): Term {
  if (loading === "axial") return given("k_b", "Size factor, axial load", 1, "number", marin.MARIN);
  const d =
    diameter === undefined
      ? marin.effectiveDiameter({
          b: given("b", "Width of the part", required(width, "the part's width"), "size"),
          d: given("h", "Depth of the part", required(depth, "the part's depth"), "size"),
        })
      : given("d_e", "Effective diameter", diameter, "size");
  const [least, most] = marin.SIZE_RANGE;
  if (d.value >= least && d.value <= most) return marin.sizeFactor({ d });
  throw new UserError(
    `The effective diameter is ${d.value.toFixed(2)} in, and Marin's size factor covers ${least} in to ${most} in.`,
    "Check the size, or give enduranceLimit as a stress.",
  );
}

function marinLimit(input: Marin, S_ut: Term): Term {
  const { finish, loading, loadFactor, temperature = marin.ROOM_TEMPERATURE, miscellaneous } = input;
  const { a, b, clause } = marin.FINISHES[finish];
  const row = marin.RELIABILITIES.find(([it]) => it >= input.reliability - ROUNDOFF);
  const [reliability, k_e] = required(row, "the reliability in Marin's table");
  return marin.enduranceLimit({
    k_a: marin.surfaceFactor({
      a: given("a", `Surface coefficient, ${finish}`, a, "number", clause),
      b: given("m", `Surface exponent, ${finish}`, b, "number", marin.MARIN),
      S_ut,
    }),
    k_b: sizeFactorOf(input),
    k_c: loading
      ? given("k_c", `Load factor, ${loading}`, marin.LOADINGS[loading], "number", marin.MARIN)
      : given("k_c", "Load factor", required(loadFactor, "Marin's load factor"), "number"),
    k_d: marin.temperatureFactor({
      T: given(
        "T_F",
        "Temperature, in °F",
        temperature,
        "number",
        input.temperature === undefined ? marin.MARIN : BRIDGE_FILE,
      ),
    }),
    k_e: given("k_e", `Reliability factor, ${Number((100 * reliability).toFixed(4))}%`, k_e, "number", marin.MARIN),
    k_f: given(
      "k_f",
      "Factor for other effects",
      miscellaneous ?? 1,
      "number",
      miscellaneous ? BRIDGE_FILE : marin.MARIN,
    ),
    S: marin.specimenLimit({ S_ut }),
  });
}

export function strengthsOf({ steel, enduranceLimit, safetyFactor }: FatigueInput): Strengths | undefined {
  if (!steel || enduranceLimit === undefined) return undefined;
  const S_ut = given("S_ut", "Tensile strength", steel.Fu, "steelStress");
  return {
    S_y: given("S_y", "Yield strength", steel.Fy, "steelStress"),
    S_ut,
    S_e:
      typeof enduranceLimit === "number"
        ? given("S_e", "Endurance limit", enduranceLimit, "steelStress")
        : marinLimit(enduranceLimit, S_ut),
    n: given(
      "n_s",
      "Factor of safety required",
      safetyFactor,
      "number",
      safetyFactor === 1 ? { basis: "Assumed" } : BRIDGE_FILE,
    ),
  };
}
