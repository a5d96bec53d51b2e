import { greatestBy } from "../../calc/lists.ts";
import type { Profile } from "../common/profile.ts";
import type { Bent } from "./schema/index.ts";

/** The cap, and the tallest pile down to the ground. */
export function profileOf({ file: { cap }, piles }: Bent): Profile {
  const { diameter, exposedLength } = greatestBy(piles, (pile) => pile.exposedLength);
  const ofCap = cap ? [{ width: cap.width, height: cap.depth, style: "cut" }] : [];
  return { spans: [], bents: [[...ofCap, { width: diameter, height: exposedLength, style: "timber" }]] };
}
