import { STATICS } from "../../calc/citation.ts";
import { formula } from "../../calc/formula.ts";
import { given } from "../../calc/term.ts";
import { NDS, uncheckedClause } from "../sources.ts";

/* A helper stringer and a posted pile. No source report rates either, so these are statics, read on the low side. */

/** A helper of the stringer's own depth and timber is as stiff as its width, and gives back no more than was lost. */
export const partWithHelper = formula({
  title: "Part left, with its helper",
  symbol: "kappa_h",
  expression: "min(kappa + b_h / b, 1)",
  measure: "number",
  clause: STATICS,
});

/** Loads are for the whole track, so the helpers under one rail count twice. */
export const deadWithHelpers = formula({
  title: "Dead-load stress, with the helpers' weight",
  symbol: "f_Dh",
  expression: "f_D * (1 + 2 * b_h * d * gamma / w)",
  measure: "stress",
  clause: STATICS,
});

/**
 * Dead load stays on the part kappa_D of a chord that carried it, and only live load is shared by the part kappa.
 * f_D/kappa_D + f_L/kappa is held to F, which is this stress + f_L held to kappa F.
 */
export const deadInOldStringers = formula({
  title: "Dead-load stress, left in the old stringers",
  symbol: "f'_D",
  expression: "f_D * kappa / kappa_D",
  measure: "stress",
  clause: STATICS,
});

export const reactionWithHelpers = formula({
  title: "Dead reaction, with the helpers",
  symbol: "R_Dh",
  expression: "R + V * gamma",
  measure: "force",
  clause: STATICS,
});

/** A load at midspan that lifts a uniformly loaded simple span level is this part of the span's load. */
export const LIFT_AT_MIDSPAN = 5 / 8;

export const END_GRAIN = uncheckedClause(NDS, "end-grain bearing");
export const SPLICE_BEARING = given("k_s", "Part allowed on end grain with no steel plate", 0.75, "number", END_GRAIN);

export const spliceStress = formula({
  title: "Allowable compression at the splice",
  symbol: "F_s",
  expression: "k_s * F",
  measure: "stress",
  clause: END_GRAIN,
});

/** A splice takes no tension, so a posted pile buckles over this many times its height, as one free to sway does. */
export const POSTED_LENGTH_FACTOR = 2;
