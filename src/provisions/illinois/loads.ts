import { STATICS } from "../../calc/citation.ts";
import { STANDARD_SPECIFICATIONS, uncheckedClause } from "../sources.ts";
import { formulasOf } from "./rating.ts";

/** The report says nothing of impact. */
export const PILE_IMPACT = uncheckedClause(STANDARD_SPECIFICATIONS, "impact");

const force = formulasOf("force");

export const spanReaction = force("Dead reaction of a span", "R", "q * B * L / 2", STATICS);
export const capWeight = force("Weight of the cap", "W_c", "gamma * b * d * L", STATICS);
export const pileWeight = force("Weight of the pile", "W_p", "gamma * pi * D^2 / 4 * l", STATICS);
export const deadLoad = force("Dead load on the pile", "P_D", "s_D * R_D + s_c * W_c + W_p", STATICS);
export const liveLoad = force("Live load on the pile", "P_L", "g * R_L", STATICS);
export const liveLoadWithLifting = force("Live load on the pile", "P_L", "g * R_L + P_u", STATICS);
export const withImpact = force("With impact", "P_LI", "P * (1 + I)", STATICS);

/** About an outer pile, at x from the middle of the cap, with the far pile holding the cap down by T. */
export const tippingReaction = force("Reaction that tips the cap", "R_t", "(R_D + W_c + 2 * T) * x / a", STATICS);
