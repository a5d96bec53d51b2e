import { given } from "../../calc/term.ts";
import { formulasUnder, statics } from "../shorthand.ts";
import { STANDARD_SPECIFICATIONS, uncheckedClause } from "../sources.ts";

/*
 * A timber deck that runs across its girders, as a strip that is b wide, t thick and L long. A wheel is spread over a
 * length c of the strip. Its moment is its weight times an arm m, and its shear is its weight times a share r.
 */

export const TIMBER_DECKS = uncheckedClause(STANDARD_SPECIFICATIONS, "transverse timber decks");

const byCode = formulasUnder(TIMBER_DECKS);

export const TIRE_WIDTH = given("c", "Width of the tire, along the deck's span", 20, "size", TIMBER_DECKS);
export const PLANK_WIDTH = given("b", "Width of a plank", 10, "size", TIMBER_DECKS);
export const CONTINUITY = given(
  "k",
  "Fraction of the simple moment, over more than two spans",
  0.8,
  "number",
  TIMBER_DECKS,
);

/** From the face of a curb to the center of the nearest wheel, in inches. */
export const WHEEL_TO_CURB = 12;

export const laminatedWidth = byCode("Width of deck that carries a wheel", "b", "15 in + t", "size");
export const wheelLoad = byCode("Wheel load", "P", "P_axle / 2", "force");
export const deckSpan = byCode("Span of the deck", "L", "l + min(b_g / 2, t)", "size");
/** The deck is supported as far inside its girder's face as it is in a bay. */
export const cantileverLength = byCode("Length of the cantilever", "L", "l + min(b_g / 2, t) / 2", "size");
export const deckShearSection = byCode("Section for shear, from the support", "x", "min(t, L / 4)", "size");

export const tireOnSpan = statics("Width of the tire that is on the span", "c_m", "min(c, L)", "size");
export const spanArm = statics("Arm of a wheel at midspan", "m", "c_m / c * (L / 4 - c_m / 8)", "size");
export const tirePastSection = statics("Width of the tire that is past the section", "c_v", "min(c, L - x)", "size");
export const spanShare = statics(
  "Share of a wheel beside the section",
  "r",
  "c_v / c * (L - x - c_v / 2) / L",
  "number",
);

/** `a` runs from the support to the tire's outer edge. */
export const cantileverArm = statics("Arm of the wheel", "m", "min(a, c) / c * (a - min(a, c) / 2)", "size");
export const cantileverShare = statics("Share of the wheel past the section", "r", "min(a - x, c) / c", "number");

export const wheelMoment = statics("Moment in the deck", "M_L", "P * m", "moment");
export const wheelShear = statics("Shear in the deck", "V_L", "P * r", "force");
export const continuousMoment = byCode("Moment, with the deck continuous", "M", "k * M", "moment");

export const cantileverMoment = statics("Moment at the support", "M", "w * L^2 / 2 + Q * L", "moment");
export const cantileverShear = statics("Shear at the support", "V", "w * L + Q", "force");
export const railingOnStrip = statics("Railing and curb on the strip", "Q", "q_r * b", "force");
