import type { Profile } from "../common/profile.ts";
import { girdersIn } from "./model/piece.ts";
import { deckDepth } from "./rating/multiplier.ts";
import type { SteelBridge } from "./schema/index.ts";

/** A through girder's floorbeams sit on its bottom flange. */
export function profileOf(bridge: SteelBridge): Profile {
  const { file, floor } = bridge;
  const spans = file.spans.map((length, span) => {
    const { depth } = girdersIn(bridge, span)[0].keys.section;
    const floorDepth = floor ? floor.floorbeams.section.depth - depth : 0;
    return { length, material: "steel", depth, deckDepth: deckDepth(bridge) + floorDepth } as const;
  });
  return { spans, bents: [] };
}
