import { once } from "../../calc/once.ts";
import { CAPACITY_BY_CAR, OPERATING_INSTRUCTIONS, TRAFFIC_DURING_REPAIR } from "../../provisions/fra/bridge-safety.ts";
import type { Chapter } from "../../report/chapter.ts";
import { conditionText } from "../../report/select.ts";
import { when } from "../../report/when.ts";
import type { AcceptedGap, DecidedBridge } from "../answer.ts";
import { carWeightBlocks } from "./car-weights.ts";
import { type RailwayLimits, railwayLimitsOf } from "./railway-limits.ts";

interface RailwayChapter extends Required<Pick<Chapter, "assumptions" | "sections">> {
  limits(): RailwayLimits;
}

/** What a railway bridge's owner must have on record. */
export function railwayChapter(bridge: DecidedBridge, accepted: readonly AcceptedGap[]): RailwayChapter {
  const limits = once(() => railwayLimitsOf(bridge, accepted));
  const { display, currentCondition, decisionAsRepaired } = bridge;
  return {
    limits,
    assumptions: [
      {
        text:
          "The capacity is also stated as car weight against car length, for strings of identical cars. A locomotive coupled to " +
          "cars can load a span more than either does alone, and that combination is rated only if the bridge file lists such a train.",
        clause: CAPACITY_BY_CAR,
      },
      {
        text: "The operating instruction gives maximum weights with minimum lengths. The track owner must add the limits on height and width.",
        clause: OPERATING_INSTRUCTIONS,
      },
      ...when(decisionAsRepaired, {
        text: "No rating holds while a repair is under way. The repair's design must say how trains may use the bridge during the work.",
        clause: TRAFFIC_DURING_REPAIR,
      }),
    ],
    sections: [
      {
        name: "car-weights",
        title: "Capacity by car weight and length",
        blocks: () => carWeightBlocks(limits(), conditionText(currentCondition), display),
      },
    ],
  };
}
