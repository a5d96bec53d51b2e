import { groupBy, type NonEmpty } from "../../../../calc/lists.ts";
import { capitalize } from "../../../../calc/words.ts";
import { detailMark } from "../../../../figures/drafting.ts";
import { drawing, FOOTER } from "../../../../figures/drawing.ts";
import { ACTION_NAMES } from "../../../../repair/actions.ts";
import { holdText } from "../../../../repair/order.ts";
import { figure, text } from "../../../../report/blocks.ts";
import { columnWidth, type Panel, shortened, textHeight } from "../../../../report/flow.ts";
import type { Repair } from "../../rating/parts.ts";
import type { Job } from "./job.ts";

export const DETAIL_COLUMNS = 3;
export const DETAIL_WIDTH = columnWidth(DETAIL_COLUMNS);

/** The drawing of one repair, or of several that are alike. */
export interface Detail {
  readonly parts: readonly string[];
  readonly height: number;
  readonly scale: number;
  readonly sentences: readonly string[];
}

/** "R3, R4. Replace: bent 4 block 4, block 5" */
function titleOf({ markOf }: Job, works: NonEmpty<Repair>): string {
  const names = works.map(({ member }, i) => (i === 0 ? member.name : member.label));
  return shortened(`${works.map(markOf).join(", ")}. ${ACTION_NAMES[works[0].action]}: ${names.join(", ")}`, 160);
}

/** A detail with its title, the loads to hold, and the mark of the typical detail that goes with it. */
export function detailPanel(job: Job, works: NonEmpty<Repair>, { parts, height, scale, sentences }: Detail): Panel {
  const { display, place } = job;
  const title = titleOf(job, works);
  const { name, sheet } = place.referenceTo(job.typicalOf(works[0]));
  const holds = works.flatMap((work) => {
    const hold = job.holdOf(work);
    return hold ? { mark: job.markOf(work), words: holdText(hold, display) } : [];
  });
  const loads = groupBy(holds, ({ words }) => words).map(
    (alike) => `${works.length > 1 ? `${alike.map(({ mark }) => mark).join(", ")}: ` : ""}${alike[0].words}.`,
  );
  const words = [...sentences.map(capitalize), ...loads, `See detail ${name} on ${sheet}.`].join(" ");
  const view = { width: DETAIL_WIDTH, height, scale, display, description: `${title}. ${words}` };
  return {
    blocks: [
      figure(title, drawing(view, [...parts, detailMark([DETAIL_WIDTH - 15, height + 4], name, sheet)])),
      text(words),
    ],
    height: height + FOOTER.drawing + textHeight(title, DETAIL_WIDTH) + textHeight(words, DETAIL_WIDTH) + 26,
  };
}
