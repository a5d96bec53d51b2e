import type { Display } from "../../../calc/display.ts";
import { type Block, type Cell, text, textColumn } from "../../../report/blocks.ts";
import { modelSoundBent, onAssumedSpacing, reactionOf } from "../model/bent.ts";
import { placedPosts } from "../model/layout.ts";
import type { Trestle } from "../schema/index.ts";

/** Each modeled bent's posts, with the shares that the model gives and the shares that the ratings use. */
export function shareBlocks(trestle: Trestle, display: Display): Block[] {
  const modeled = trestle.bents.filter((bent) => bent.isModeled);
  if (modeled.length === 0) return [];
  const percent = (value: number): string => display.bare({ value, measure: "percent" });
  const rows = modeled.flatMap((bent) => {
    const forces = modelSoundBent(trestle, bent);
    return placedPosts(bent).map(([post, at], i): Cell[] => [
      i === 0 ? `${bent.number}${bent.spacings ? "" : ", spacing assumed"}` : "",
      String(i + 1),
      display.bare({ value: at, measure: "size" }),
      display.bare({ value: Math.round(1e6 * forces.moment(at)) / 1e6, measure: "size" }),
      percent(reactionOf(forces, post)),
      percent(post.share),
    ]);
  });
  return [
    text("A bent is modeled as a cap on elastic posts. A post is rated on its given share, or else on the model's."),
    {
      type: "table",
      caption: "Shares of the bent's load",
      columns: [
        textColumn("Bent"),
        textColumn("Post"),
        { title: display.heading("From the center", "size") },
        { title: display.heading("Cap moment per unit load", "size") },
        ...["Model", "Rated on"].map((title) => ({ title, group: display.heading("Share", "percent") })),
      ],
      rows,
      note:
        "The moment is over the post's center, and sagging is positive." +
        (modeled.some(onAssumedSpacing)
          ? " An assumed spacing is shown as it is drawn, and a post is rated on the greater share of that and a second layout."
          : ""),
    },
  ];
}
