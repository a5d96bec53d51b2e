import type { z } from "zod";
import { BRIDGE_FILE, type Citation } from "../../calc/citation.ts";
import type { Arguments } from "../../calc/formula.ts";
import { given, type Term } from "../../calc/term.ts";
import { type Fault, group, quantity } from "../../input/fields.ts";
import * as lrfd from "../../provisions/aashto/lrfd-timber.ts";
import * as aashto from "../../provisions/aashto/timber-stringers.ts";
import { rectangleModulus } from "../../provisions/mechanics/members.ts";
import * as nds from "../../provisions/nds/beam-adjustments.ts";
import { atEachLevel } from "../../rating/methods/aashto-asr.ts";
import { atEachLrfrLevel } from "../../rating/methods/aashto-lrfr.ts";
import type { Code } from "./codes.ts";

/** The `timberWeight` of a highway bridge. */
export const timberWeight = quantity(
  "unitWeight",
  "The unit weight of timber. Without it, 50 pcf (7.85 kN/m^3) is used.",
  ["19 pcf", "96 pcf"],
  "50 pcf",
).optional();

const factorKeys = Object.fromEntries(
  Object.entries(nds.ADJUSTMENT_FACTORS).map(([key, { title }]) => [
    key,
    quantity("number", `${title}.`, ["0.1", "2"], key === "CD" ? "1.15" : "1.0").optional(),
  ]),
) as Record<nds.AdjustmentKey, z.ZodOptional<z.ZodType<number, string>>>;

export const timberFactors = group(
  "The NDS adjustment factors of this member alone. A factor that is left out is 1, except CF, which is computed from the depth. Under allowable stress, shear uses CD, CM, Ct and Ci, and bearing uses CM and Ct. LRFR takes only Ct, CL, Cfu and Ci.",
  factorKeys,
).default({});

type TimberFactors = z.output<typeof timberFactors>;

/** The paths that `fault` takes start inside `factors`. */
export function checkFactors(code: Code, factors: TimberFactors, fault: Fault): void {
  if (code === "aashto-asr") return;
  for (const key of ["CD", "CM", "CF", "Cr"] as const) {
    if (factors[key] !== undefined)
      fault(
        [key],
        "is not used with aashto-lrfr.",
        "Remove it. LRFR sets its own factors for time, moisture and size.",
      );
  }
}

const DEFAULT: Citation = { basis: "Default" };

type Adjustments = Record<(typeof nds.ADJUSTMENT_FACTORS)[nds.AdjustmentKey]["symbol"], Term>;

/** Every adjustment factor of a timber that is `d` deep, by its symbol. */
export function adjustmentsOf(factors: TimberFactors, d: Term): Adjustments {
  return Object.fromEntries(
    Object.entries(nds.ADJUSTMENT_FACTORS).map(([key, { symbol, title }]) => {
      const own = factors[key as nds.AdjustmentKey];
      if (own === undefined && key === "CF") return [symbol, nds.sizeFactor({ d })];
      return [symbol, given(symbol, title, own ?? 1, "number", own === undefined ? DEFAULT : BRIDGE_FILE)];
    }),
  ) as Adjustments;
}

/** A girder, or a strip of deck. */
export interface Timber extends lrfd.TimberMember {
  readonly factors: TimberFactors;
  /** The width that carries the load, if the timber is made of several pieces that are `b` wide. */
  readonly wholeWidth?: Term;
  /** The length of its bearing, for that check. */
  readonly l_b?: Term | undefined;
}

/** What a member can carry, by the names of its method's levels. */
export type Capacity = Readonly<Record<string, Term>>;

function allowed(effect: lrfd.TimberEffect, stress: Term, timber: Timber, section: Arguments): Capacity {
  const all = adjustmentsOf(timber.factors, timber.d);
  const C_M = timber.isWet && nds.WET_BEARING.value < all.C_M.value ? nds.WET_BEARING : all.C_M;
  const [adjustment, resistance, letter] = {
    bending: [nds.bendingAdjustment, aashto.momentResistance, "M"] as const,
    shear: [nds.shearAdjustment, aashto.shearResistance, "V"] as const,
    bearing: [nds.bearingAdjustment, aashto.bearingResistance, "R"] as const,
  }[effect];
  const F = nds.adjustedStress({ F: stress, C: adjustment(effect === "bearing" ? { ...all, C_M } : all) });
  return atEachLevel((level, mark) =>
    resistance(
      { ...section, F: level === "inventory" ? F : aashto.operatingStress({ F }, { symbol: "F'_op" }) },
      { symbol: `${letter}_R_${mark}` },
    ),
  );
}

const FACTORED = {
  bending: { resistance: lrfd.factoredMoment, others: ["C_t", "C_fu", "C_i"] },
  shear: { resistance: lrfd.factoredShear, others: ["C_t", "C_i"] },
  bearing: { resistance: lrfd.factoredBearing, others: ["C_t"] },
} as const;

function factored(effect: lrfd.TimberEffect, stress: Term, timber: Timber, section: Arguments): Capacity {
  const all = adjustmentsOf(timber.factors, timber.d);
  const { resistance, others } = FACTORED[effect];
  const own = others.map((symbol) => all[symbol]).filter(({ value }) => value !== 1);
  const C_L = timber.factors.CL === undefined ? undefined : all.C_L;
  const { inventory, permit } = lrfd.factoredStresses(effect, stress, { ...timber, C_L }, own);
  const inTraffic = resistance({ ...section, F: inventory });
  const forPermit = resistance({ ...section, F: permit }, { symbol: `${inTraffic.symbol}_per` });
  return atEachLrfrLevel((level) => (level === "permit" ? forPermit : inTraffic));
}

/** From a stress before adjustment: that at the inventory level, or under LRFR the reference value. */
export function timberCapacity(code: Code, effect: lrfd.TimberEffect, stress: Term, timber: Timber): Capacity {
  const { d, l_b, wholeWidth: b = timber.b } = timber;
  const section = { b, d, S: rectangleModulus({ b, d }, { symbol: "S_x" }), ...(l_b && { l_b }) };
  return (code === "aashto-asr" ? allowed : factored)(effect, stress, timber, section);
}
