import { GEOMETRY } from "../../calc/citation.ts";
import { groupBy } from "../../calc/lists.ts";
import { given, type Term } from "../../calc/term.ts";
import { uniformReaction } from "../../provisions/mechanics/members.ts";
import { alikeLoad, bothRailings } from "../../provisions/mechanics/span-weight.ts";
import type { Condition } from "../../report/rating.ts";
import { when } from "../../report/when.ts";
import type { CarriedSpan, Road } from "../common/carried.ts";
import { layersOver, railingOf, sumOfLoads } from "./dead-load.ts";
import { widthGaps, type WidthInputs, withAssumedWidths } from "./gaps.ts";
import type { Superstructure } from "./superstructure.ts";

function roadOf({ lanes, skew, deckWidth, road }: Superstructure): Road {
  return { lanes: Math.max(lanes, road.trucks), skew, deckWidth, roadway: road.to - road.from };
}

/** Each span as the bents under it know it. `girderLoads` has the weight of each girder, and of each piece that a repair adds. */
export function carriedSpans(
  bridge: Superstructure,
  inputs: WidthInputs,
  girderLoads: (condition: Condition, span: number) => readonly Term[],
  bearingLength?: number,
): CarriedSpan[] {
  const { road, lines } = bridge;
  const gaps = widthGaps(bridge, inputs);
  return bridge.spans.map((length, i) => ({
    length,
    road: roadOf(bridge),
    roadOn: (assumed) => roadOf(withAssumedWidths(bridge, inputs, assumed)),
    seat: { width: Math.min(...lines.map(({ width }) => width)), bearingLength },
    beams: lines.map(({ y }) => y - (road.from + road.to) / 2),
    hasRepair: girderLoads("as-repaired", i + 1).length > girderLoads("as-built", i + 1).length,
    gaps,
    deadReaction: ({ condition, assumed }) => {
      const tried = withAssumedWidths(bridge, inputs, assumed);
      const L = given("L", "Span", length, "distance");
      const { DC, DW } = layersOver(tried, given("B", "Width of the deck", tried.deckWidth, "distance", GEOMETRY));
      const girders = groupBy(girderLoads(condition, i + 1), ({ title, value }) => `${title} ${value}`).map(
        (alike, n) =>
          alikeLoad(
            { N: given(`N_${n + 1}`, "Number of them", alike.length, "number"), w: alike[0]! },
            { symbol: `w_${n + 1}`, title: `${alike[0]!.title}, all together` },
          ),
      );
      const railings = when(tried.deck.railing, bothRailings({ q_r: railingOf(tried.deck) }));
      const w = sumOfLoads([...girders, DC, ...railings], "w_DC", "Weight of the span");
      return {
        DC: uniformReaction({ w, L }, { symbol: "R_DC", title: "Dead reaction of the span" }),
        ...(DW.value > 0 && {
          DW: uniformReaction({ w: DW, L }, { symbol: "R_DW", title: "Reaction of the wearing surface" }),
        }),
      };
    },
  }));
}
