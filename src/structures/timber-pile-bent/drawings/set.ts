import { isNonEmpty, required } from "../../../calc/lists.ts";
import { dimensionText, sizesText } from "../../../figures/lengths.ts";
import { type Detail, detailSheets } from "../../../repair/drawing-set/details.ts";
import { isRepair } from "../../../repair/tasks.ts";
import { columnWidth } from "../../../report/flow.ts";
import type { RepairPlan, Task } from "../../../report/repair-plan.ts";
import type { SetPart } from "../../../report/set-part.ts";
import { when } from "../../../report/when.ts";
import type { RatedBent } from "../rating/index.ts";
import { lengthToOrder, measured } from "../repair/plan.ts";
import { alike, namesOf, procedure, quantityTable } from "../sheets/repair.ts";
import { bentElevation } from "./bent.ts";
import { wrapDetail } from "./wrap-detail.ts";

const REPLACING = [
  "Carry the load on shoring before a pile or the cap is taken out. Replace one member at a time.",
  "Cut a new pile square, shim it tight under the cap, and pin the cap to it. The listed length is for ordering: get the depth to drive it from the engineer.",
  "Seat a new cap fully on every pile, with shims where it does not bear, and with a drift pin into each pile.",
  "Bolt new bracing where the old was bolted. Treat every field cut and hole.",
];

function newMemberText({ bent, display }: RatedBent, { member, type }: Task): string {
  const pile = bent.piles.find(({ name }) => name === member);
  if (pile)
    return `New pile, ${sizesText(display, pile.diameter)} round × ${dimensionText(lengthToOrder(bent, pile), display)}`;
  const sizeOf = (key: "width" | "depth" | "length"): number =>
    type === "cap" ? required(bent.file.cap, "the cap")[key] : measured(bent, member, key);
  const [width, depth, length] = [sizeOf("width"), sizeOf("depth"), sizeOf("length")];
  return `New ${type}, ${width * depth * length > 0 ? `${sizesText(display, width, depth)} × ${dimensionText(length, display)}` : "of the old one's size"}`;
}

export function bentSetPart(rated: RatedBent, plan: RepairPlan): SetPart {
  const { bent, wraps, display } = rated;
  const { tasks } = plan;
  const replaced = tasks.filter(({ action }) => action === "replace");
  const postings = alike(wraps).flatMap((some): Detail[] => [
    {
      members: some.map(({ pile }) => pile.name),
      figures: [wrapDetail(some[0], namesOf(some), display, 380)],
    },
    ...some.map(({ pile, post, layers, length }) => ({
      members: [pile.name],
      material: `New post, ${sizesText(display, pile.diameter)} round × ${dimensionText(post.top - post.bottom, display)}, in ${dimensionText(length.value, display)} of ${display.text(layers)}-layer FRP`,
      figures: [],
    })),
  ]);
  return {
    subject: `A highway bent of ${bent.piles.length} timber piles.`,
    plan,
    notes: [
      ...(isNonEmpty(wraps) ? [{ title: "Posting and wrapping (P)", items: procedure(bent, wraps) }] : []),
      ...when(replaced.length, { title: "Replacing (R)", items: REPLACING }),
    ],
    draw: (place) => {
      const elevation = bentElevation(bent, { wraps, tasks, markOf: place.markOf }, display, [columnWidth(2), 440]);
      const details = [
        { members: tasks.filter(isRepair).map(({ member }) => member), figures: [elevation] },
        ...postings,
        ...replaced.map((task) => ({ members: [task.member], material: newMemberText(rated, task), figures: [] })),
      ];
      return detailSheets(
        "Repair of the bent",
        details,
        wraps.length > 0 ? [quantityTable(wraps, display)] : [],
        place,
      );
    },
  };
}
