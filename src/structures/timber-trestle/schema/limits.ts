import { sum } from "../../../calc/lists.ts";
import { ROUNDOFF } from "../../../calc/quantity.ts";

export const MOST_SPANS = 1000;
export const MOST_POSTS = 20;
export const MOST_PLIES = 20;

/** Shares may be rounded, but may not lose more of the load than this. */
const SHARE_TOLERANCE = 0.005;

export const addsUpToWhole = (shares: readonly number[]): boolean =>
  Math.abs(sum(shares) - 1) <= SHARE_TOLERANCE + ROUNDOFF;
