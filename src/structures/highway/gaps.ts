import { type Superstructure, widthsOf } from "./superstructure.ts";
import type { Situation } from "../../rating/structure.ts";
import { NARROWEST_LANE } from "../../analysis/lanes.ts";
import { exceeds } from "../../calc/quantity.ts";
import type { Gap, MissingInput } from "../../rating/gap.ts";
import { when } from "../../report/when.ts";

export const TWO_LANES: MissingInput = { name: "the number of lanes", measure: "number", low: 2, lowText: "two lanes" };

export const lanesGap = (lanes: number, roadway: number): Gap[] =>
  when(lanes === 1 && !exceeds(2 * NARROWEST_LANE, roadway), {
    id: "lanes",
    text: "The bridge is rated for one lane, and its roadway may have room for two trucks abreast. Give lanes: 2, or accept this gap if traffic is held to one lane.",
    inputs: [TWO_LANES],
  });

/* The low values are Spanbook's own. Lengths are in inches and forces in pounds. */

const OVERHANG = 24;
const CURB = 12;

export type WidthInputs = Readonly<Record<"overhang" | "railing", MissingInput>>;

export const widthInputsOf = ({ overhang }: Superstructure): WidthInputs => ({
  overhang: {
    name: "the deck's overhang from the exterior girder's center",
    measure: "size",
    low: Math.max(OVERHANG, overhang + CURB),
    best: overhang,
  },
  railing: { name: "the weight of one railing and curb", measure: "lineLoad", low: 50 / 12, best: 0, isSlight: true },
});

/** The bridge with the values that are tried for its lanes, its width and its railing. */
export function withAssumedWidths<Bridge extends Superstructure>(
  bridge: Bridge,
  inputs: WidthInputs,
  assumed: Situation["assumed"],
): Bridge {
  const { deck, deckWidth } = bridge;
  const overhang = assumed.get(inputs.overhang);
  const width = overhang === undefined ? undefined : deckWidth + 2 * (overhang - bridge.overhang);
  const tried = {
    ...bridge,
    lanes: assumed.get(TWO_LANES) ?? bridge.lanes,
    deck: {
      ...deck,
      ...(width && { width, roadway: deck.roadway ?? Math.max(deckWidth, width - 2 * CURB) }),
      railing: assumed.get(inputs.railing) ?? deck.railing,
    },
  };
  return { ...tried, ...widthsOf(tried) };
}

/** The bridge at the greatest width that is tried for it. */
export const atWidest = <Bridge extends Superstructure>(bridge: Bridge, inputs: WidthInputs): Bridge =>
  withAssumedWidths(bridge, inputs, new Map(when(!bridge.deck.width, [inputs.overhang, inputs.overhang.low])));

/** The gaps that bear on a span's weight and lanes, which the bents under the span have too. */
export function widthGaps(bridge: Superstructure, inputs: WidthInputs): Gap[] {
  const { deck, lanes, road } = bridge;
  const widest = atWidest(bridge, inputs).road;
  return [
    ...lanesGap(Math.max(lanes, road.trucks), widest.to - widest.from),
    ...when(deck.railing === undefined, {
      id: "railing",
      text: "The weight of the railing and curb is not given. Give deck.railing, or 0 plf if there is none.",
      inputs: [inputs.railing],
    }),
    ...when(deck.width === undefined, {
      id: "deck-width",
      text: "The deck's width is not given, and an overhang would load the deck and the exterior girders more. Measure the width, and give deck.width and deck.roadway.",
      inputs: [inputs.overhang],
    }),
  ];
}
