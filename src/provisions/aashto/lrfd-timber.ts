import { formula } from "../../calc/formula.ts";
import { once } from "../../calc/once.ts";
import { exceeds } from "../../calc/quantity.ts";
import { given, type Term } from "../../calc/term.ts";
import { sizeFactor } from "../nds/beam-adjustments.ts";
import { lrfd, type LrfrLevel } from "./lrfr.ts";

const TIMBER_RESISTANCE = lrfd("timber resistance");
export const TIMBER_ADJUSTMENTS = lrfd("timber adjustment factors");
export const TIMBER_SHEAR = lrfd("live shear in timber");

export type TimberEffect = "bending" | "shear" | "bearing";

const MARKS = { bending: "b", shear: "v", bearing: "cp" } as const;

const adjustment = (symbol: string, title: string, value: number): Term =>
  given(symbol, title, value, "number", TIMBER_ADJUSTMENTS);

const resistanceFactor = (effect: TimberEffect, value: number): Term =>
  given(`phi_${MARKS[effect]}`, `Resistance factor, ${effect}`, value, "number", TIMBER_RESISTANCE);

const PHI = {
  bending: resistanceFactor("bending", 0.85),
  shear: resistanceFactor("shear", 0.75),
  bearing: resistanceFactor("bearing", 0.9),
} as const;

const format = {
  title: "Format conversion factor",
  symbol: "C_KF",
  measure: "number",
  clause: TIMBER_ADJUSTMENTS,
} as const;
const formatFactor = formula({ ...format, expression: "2.5 / phi" });
const FORMAT = {
  bending: formatFactor({ phi: PHI.bending }),
  shear: formatFactor({ phi: PHI.shear }),
  bearing: formula({ ...format, expression: "2.1 / phi" })({ phi: PHI.bearing }),
} as const;

const TIME_EFFECT = {
  traffic: adjustment("C_lambda", "Time effect factor", 0.8),
  permit: adjustment("C_lambda_per", "Time effect factor, permit", 1),
} as const;

const WET_SERVICE = {
  "sawn timber over 4 in thick": { bending: 1, shear: 1, bearing: 0.67, modulus: 1 },
  "sawn lumber up to 4 in thick": { bending: 0.85, shear: 0.97, bearing: 0.67, modulus: 0.9 },
  glulam: { bending: 0.8, shear: 0.875, bearing: 0.53, modulus: 0.833 },
} as const;

/** What a member's adjustment factors depend on. */
export interface TimberMember {
  readonly isGlulam: boolean;
  readonly isWet: boolean;
  /** As built. */
  readonly b: Term;
  readonly d: Term;
  /** The span, for the volume factor of glulam. */
  readonly L: Term;
  /** Glulam of southern pine loses less to its volume. */
  readonly isSouthernPine?: boolean | undefined;
  /** The beam stability factor, if the member is not braced. */
  readonly C_L?: Term | undefined;
}

function wetServiceFactor(effect: TimberEffect | "modulus", { isGlulam, isWet, b, d }: TimberMember): Term {
  if (!isWet) return adjustment("C_M", "Wet service factor, dry", 1);
  const isThick = exceeds(Math.min(b.value, d.value), 4);
  const product = isGlulam ? "glulam" : isThick ? "sawn timber over 4 in thick" : "sawn lumber up to 4 in thick";
  return adjustment("C_M", `Wet service factor, ${product}`, WET_SERVICE[product][effect]);
}

const volume = { title: "Volume factor", symbol: "C_V", measure: "number", clause: TIMBER_ADJUSTMENTS } as const;
const volumeFactor = formula({ ...volume, expression: "min(((12 in / d) * (5.125 in / b) * (21 ft / L))^a, 1)" });
const volumeOrStability = formula({
  ...volume,
  title: "Volume or stability",
  symbol: "C_VL",
  expression: "min(C_V, C_L)",
});

const GLULAM_SHEAR = adjustment("C_vr", "Shear reduction factor, glulam", 0.72);
const DEEP_LUMBER = adjustment("C_F", "Size factor, lumber 2 or 3 in thick and over 12 in deep", 0.9);

function bendingFactors({ isGlulam, isSouthernPine, b, d, L, C_L }: TimberMember): Term[] {
  if (isGlulam) {
    const C_V = volumeFactor({
      b,
      d,
      L,
      a: adjustment("a", "Exponent of the volume factor", isSouthernPine ? 0.05 : 0.1),
    });
    return [C_L ? volumeOrStability({ C_V, C_L }) : C_V];
  }
  const C_F = exceeds(3.5, b.value) && exceeds(d.value, 12) ? DEEP_LUMBER : sizeFactor({ d });
  return C_L ? [C_F, C_L] : [C_F];
}

const factoredStress = once((count: number) =>
  formula({
    title: "Factored resistance, as a stress",
    symbol: "F_r",
    expression: ["phi * F * C_KF", ...Array.from({ length: count }, (_, i) => `C_${i}`), "C_lambda"].join(" * "),
    measure: "stress",
    clause: TIMBER_RESISTANCE,
  }),
);

/**
 * φ times the adjusted stress at each level, from the reference stress `F`. `others` are further factors, such as that
 * for incising. Every level but `permit` has the same term.
 */
export function factoredStresses(
  effect: TimberEffect,
  F: Term,
  member: TimberMember,
  others: readonly Term[] = [],
): Record<LrfrLevel, Term> {
  const own =
    effect === "bending" ? bendingFactors(member) : effect === "shear" && member.isGlulam ? [GLULAM_SHEAR] : [];
  const factors = [wetServiceFactor(effect, member), ...own, ...others];
  const terms = {
    ...Object.fromEntries(factors.map((it, i) => [`C_${i}`, it])),
    phi: PHI[effect],
    F,
    C_KF: FORMAT[effect],
  };
  const at = (C_lambda: Term, mark: string): Term =>
    factoredStress(factors.length)({ ...terms, C_lambda }, { symbol: `F_r${MARKS[effect]}${mark}` });
  const traffic = at(TIME_EFFECT.traffic, "");
  return { inventory: traffic, operating: traffic, legal: traffic, permit: at(TIME_EFFECT.permit, "_per") };
}

const resistance = { measure: "force", clause: TIMBER_RESISTANCE } as const;

export const factoredMoment = formula({
  ...resistance,
  title: "Factored resistance in bending",
  symbol: "M_r",
  expression: "F * S",
  measure: "moment",
});

export const factoredShear = formula({
  ...resistance,
  title: "Factored resistance in shear",
  symbol: "V_r",
  expression: "F * b * d / 1.5",
});

export const factoredBearing = formula({
  ...resistance,
  title: "Factored resistance in bearing",
  symbol: "P_r",
  expression: "F * b * l_b",
});

/** `V` is one lane's shear at the lesser of 3d and L/4 from the bearing's face, and half of it is one wheel line's. */
export const timberLiveShear = formula({
  title: "Shear in the girder",
  symbol: "V_L",
  expression: "0.5 * (0.6 * 0.5 + g) * V",
  measure: "force",
  clause: TIMBER_SHEAR,
});
