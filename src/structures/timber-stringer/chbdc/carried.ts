import { GEOMETRY } from "../../../calc/citation.ts";
import { lastOf } from "../../../calc/lists.ts";
import { given, orDefault } from "../../../calc/term.ts";
import { girderLoad, layerLoad, TIMBER_WEIGHT } from "../../../provisions/aashto/timber-stringers.ts";
import { uniformReaction } from "../../../provisions/mechanics/members.ts";
import { alikeLoad, wholeSurface } from "../../../provisions/mechanics/span-weight.ts";
import { ASPHALT_WEIGHT } from "../../../provisions/nova-scotia/distribution.ts";
import type { CarriedSpan } from "../../common/carried.ts";
import { sumOfLoads } from "../../highway/dead-load.ts";
import { lanesGap } from "../../highway/gaps.ts";
import type { CanadianBridge } from "./schema.ts";

/** Each span as the bents under it know it. As in the rating, every girder carries one spacing's width of deck. */
export function canadianSpans(bridge: CanadianBridge): CarriedSpan[] {
  const { lanes, skew, girders, deck, offsets, spacing } = bridge;
  const between = lastOf(offsets);
  const deckWidth = between + spacing;
  const B = given("B", "Width of the deck", deckWidth, "distance", GEOMETRY);
  const gamma = orDefault(bridge.timberWeight, TIMBER_WEIGHT);
  const [b, d] = [given("b", "Girder width", girders.width, "size"), given("d", "Girder depth", girders.depth, "size")];
  const timber = sumOfLoads(
    [
      alikeLoad({ N: given("N_g", "Number of girders", girders.count, "number"), w: girderLoad({ b, d, gamma }) }),
      layerLoad({ t: given("t_d", "Deck thickness", deck.thickness, "size"), b_t: B, gamma }),
    ],
    "w_DC",
    "Weight of the span",
  );
  const surface = wholeSurface({
    B,
    gamma_a: orDefault(bridge.asphaltWeight, ASPHALT_WEIGHT),
    t_a: given("t_a", "Asphalt thickness", bridge.distribution.asphalt, "size"),
    q: given("q", "Other load", deck.otherLoad, "pressure"),
  });
  return bridge.spans.map(({ L }) => ({
    length: L.value,
    road: { lanes, skew, deckWidth, roadway: deckWidth },
    beams: offsets.map((y) => y - between / 2),
    seat: { width: girders.width },
    hasRepair: false,
    gaps: lanesGap(lanes, between + girders.width),
    deadReaction: () => ({
      DC: uniformReaction({ w: timber, L }, { symbol: "R_DC", title: "Dead reaction of the span" }),
      DW: uniformReaction({ w: surface, L }, { symbol: "R_DW", title: "Reaction of the asphalt and other load" }),
    }),
  }));
}
