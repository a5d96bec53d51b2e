import { listOf } from "../../../calc/words.ts";
import { type Table, textColumn } from "../../../report/blocks.ts";
import { sharesOf, trackOffset } from "../model/transverse-share.ts";
import type { RatedSteel } from "../rating/index.ts";
import { loadedWidth } from "../schema/under-deck.ts";

const TITLES = { "lever-rule": "By the lever rule", rigid: "With a rigid deck" } as const;

/** What each of some unevenly spaced beams takes. On a curve the track's offset differs with the span, and so does the table. */
export function shareTables({ bridge, display }: RatedSteel): Table[] {
  const {
    underDeck: { uneven },
    floor,
    file,
    pieces,
  } = bridge;
  if (!uneven) return [];
  const bySpan = Map.groupBy(
    pieces.filter((it) => it.element === "girder" && it.line === 0),
    (it) => trackOffset(bridge, it)?.value ?? 0,
  );
  return [...bySpan].map(([offset, own]) => ({
    type: "table",
    caption: `Table of shares${bySpan.size > 1 ? `, span ${listOf(own.map(({ span }) => String(span + 1)))}` : ""}`,
    columns: [
      textColumn(floor ? "Stringer" : "Girder"),
      { title: display.heading("From the track", "size") },
      ...uneven.rules.flatMap((it) => ["Axle", "Couple", "Deck"].map((title) => ({ title, group: TITLES[it] }))),
    ],
    rows: uneven.places.map((place, i) => [
      String(uneven.first + i + 1),
      display.bare({ value: Math.abs(place) < 1e-6 ? 0 : place, measure: "size" }),
      ...uneven.rules.flatMap((rule) => {
        const { axle, couple, deck } = sharesOf(uneven, i, rule, loadedWidth(file.deck), offset);
        return [axle, couple, deck].map((it) => (Math.abs(it) < 5e-4 ? 0 : it).toFixed(3));
      }),
    ]),
    note:
      "The rails are 5 ft apart. Couple is a beam's share of a load on one rail, less its share of a load on the other." +
      (offset > 0
        ? ` Each is the greatest with the track up to ${display.text({ value: offset, measure: "size" })} to either side.`
        : ""),
  }));
}
