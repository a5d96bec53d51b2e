import type { Source } from "../../calc/citation.ts";
import { ownText } from "../sources.ts";

const FRA: Source = {
  label: "49 CFR",
  reference: "Code of Federal Regulations, Title 49, Part 237, Bridge Safety Standards.",
};

/** A capacity must be stated as the weight and length of cars and locomotives, and may have a normal and a maximum level. */
export const CAPACITY_BY_CAR = ownText(FRA, "237.71(g) and (h)");

/** Instructions give maximum weights with minimum lengths or axle spacings, for one bridge or for a line. */
export const OPERATING_INSTRUCTIONS = ownText(FRA, "237.73");

/** A repair's design says how traffic may use the bridge during the work. */
export const TRAFFIC_DURING_REPAIR = ownText(FRA, "237.131");
