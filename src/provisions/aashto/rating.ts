import { given } from "../../calc/term.ts";
import { allowableStressEquation } from "../mechanics/allowable-stress.ts";
import { COLORADO_TIMBER, MBE, NBIS, ownText, viaReport } from "../sources.ts";

/** Inventory is the load that may use a bridge indefinitely, and operating the greatest that may be permitted. */
export const LEVELS = ["inventory", "operating"] as const;
export type Level = (typeof LEVELS)[number];

/** By allowable stress both load factors are 1. Any impact is already in the live load. */
const clause = viaReport(COLORADO_TIMBER, MBE, "rating equation", "equation III.3");

export const RATING_EQUATION = allowableStressEquation(clause);

export const RATING_REQUIRED = ownText(NBIS, "650.313(k)");
export const POSTING_REQUIRED = ownText(NBIS, "650.313(l)");
const CLOSURE = ownText(NBIS, "650.313(m)");

export const LEAST_OPEN_WEIGHT = given("W_min", "Least capacity of an open bridge", 3 * 2000, "tons", CLOSURE);
