import { GEOMETRY } from "../../calc/citation.ts";
import { groupBy } from "../../calc/lists.ts";
import { given, type Term } from "../../calc/term.ts";
import { uniformReaction } from "../../provisions/mechanics/members.ts";
import { alikeLoad, bothRailings } from "../../provisions/mechanics/span-weight.ts";
import { when } from "../../report/when.ts";
import type { CarriedSpan, DeadReaction, Road } from "../common/carried.ts";
import { layersOver, railingOf, sumOfLoads } from "./dead-load.ts";
import { widthGaps, type WidthInputs, withAssumedWidths } from "./gaps.ts";
import type { Superstructure } from "./superstructure.ts";

function roadOf({ lanes, skew, deckWidth, road }: Superstructure): Road {
  return { lanes: Math.max(lanes, road.trucks), skew, deckWidth, roadway: road.to - road.from };
}

/** What the bents know of every span, whatever its length and its girders. */
export function carriedDeck(
  bridge: Superstructure,
  inputs: WidthInputs,
): Pick<CarriedSpan, "road" | "roadOn" | "beams" | "gaps"> {
  const { road, lines } = bridge;
  return {
    road: roadOf(bridge),
    roadOn: (assumed) => roadOf(withAssumedWidths(bridge, inputs, assumed)),
    beams: lines.map(({ y }) => y - (road.from + road.to) / 2),
    gaps: widthGaps(bridge, inputs),
  };
}

/** At one end of a span. `girderLoads` has the weight of each girder, and of each piece that a repair adds. */
export function deadReactionOf(bridge: Superstructure, length: number, girderLoads: readonly Term[]): DeadReaction {
  const L = given("L", "Span", length, "distance");
  const { DC, DW } = layersOver(bridge, given("B", "Width of the deck", bridge.deckWidth, "distance", GEOMETRY));
  const girders = groupBy(girderLoads, ({ title, value }) => `${title} ${value}`).map((alike, n) =>
    alikeLoad(
      { N: given(`N_${n + 1}`, "Number of them", alike.length, "number"), w: alike[0] },
      { symbol: `w_${n + 1}`, title: `${alike[0].title}, all together` },
    ),
  );
  const railings = when(bridge.deck.railing, bothRailings({ q_r: railingOf(bridge.deck) }));
  const w = sumOfLoads([...girders, DC, ...railings], "w_DC", "Weight of the span");
  return {
    DC: uniformReaction({ w, L }, { symbol: "R_DC", title: "Dead reaction of the span" }),
    railings: { weight: railingOf(bridge.deck).value * length, deckWidth: bridge.deckWidth },
    ...(DW.value > 0 && {
      DW: uniformReaction({ w: DW, L }, { symbol: "R_DW", title: "Reaction of the wearing surface" }),
    }),
  };
}
