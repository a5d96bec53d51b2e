import { groupBy, sum } from "../../calc/lists.ts";
import { label } from "../../report/blocks.ts";
import { type Panel, shortened, tablePanels, textHeight } from "../../report/flow.ts";
import type { RepairPlan } from "../../report/repair-plan.ts";
import type { NoteList, SetPart } from "../../report/set-part.ts";
import { when } from "../../report/when.ts";
import { holdNote } from "../order.ts";
import { openSpecifications, specificationTable } from "../specifications.ts";
import { isRepair } from "../tasks.ts";
import { hasRoomForTraffic, ownTraffic } from "./title.ts";

/** The table of materials is first on the first sheet of notes, so that a detail can refer to it. */
export const SEE_MATERIALS = "see Materials, sheet G-2";

const GENERAL = [
  "Follow the order of work, unless the engineer agrees to another. A mark such as R4 gives the action and its step in that order.",
  "Measure each member in place before ordering or cutting. Written dimensions govern over the scale bars.",
  "Tell the engineer of any damage that is not shown, before work on the member goes on.",
  "Keep debris and resin out of the water, and dispose of them as the law requires. Treat old timber and its dust as containing creosote.",
];

function listPanel({ title, items }: NoteList, width: number): Panel {
  return {
    blocks: [label(title), { type: "list", items: items.map((text) => ({ text })) }],
    height: 44 + sum(items, (item) => textHeight(item, width - 10) + 3),
  };
}

/** The materials, the notes that hold for all work, and each part's own notes. Parts that agree share a list. */
export function notePanels(parts: readonly SetPart[], plans: readonly RepairPlan[], width: number): Panel[] {
  const tasks = plans.flatMap((plan) => plan.tasks.filter(isRepair));
  const materials = specificationTable(plans);
  const general = [
    ...GENERAL,
    ...when(
      openSpecifications(plans).length,
      "Do not order a material that is marked “Engineer to complete” until the engineer has specified it.",
    ),
  ];
  const shoring = [
    "The contractor designs the jacks, the shores and their footings, for the engineer's approval. The details show where they act, and not their sizes.",
    holdNote(plans),
    "Lift only enough to free the member. Return the bridge to its line and level before the jacks come out.",
  ];
  const own = parts.flatMap(({ part, notes }) => notes.map((list) => ({ ...list, part })));
  const lists = groupBy(own, ({ title, items }) => [title, ...items].join()).map((alike) => {
    const { title, items } = alike[0];
    const names = alike.flatMap(({ part }) => part ?? []).join(", ");
    return { items, title: names ? `${title}: ${shortened(names, 60)}` : title };
  });
  const shared = [
    ...when(!hasRoomForTraffic(plans), { title: "Traffic during the work", items: ownTraffic(plans) }),
    ...when(tasks.length, { title: "General", items: general }),
    ...when(
      tasks.some(({ hold }) => hold),
      { title: "Jacking and shoring", items: shoring },
    ),
  ];
  return [...tablePanels(materials, width), ...[...shared, ...lists].map((it) => listPanel(it, width))];
}
