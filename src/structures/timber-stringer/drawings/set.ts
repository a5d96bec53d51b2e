import { capitalize, countOf } from "../../../calc/words.ts";
import { isRepair } from "../../../repair/tasks.ts";
import { photoSheets } from "../../../report/photo-log.ts";
import type { RepairPlan } from "../../../report/repair-plan.ts";
import type { NoteList, SetPart } from "../../../report/set-part.ts";
import { when } from "../../../report/when.ts";
import { DECK_NOTES } from "../../highway/deck/sheets.ts";
import { framingSheets } from "../../highway/drawings/sheets.ts";
import type { RatedStringers } from "../rating/rated.ts";
import { quantityTable } from "../repair/plan.ts";
import { findingLinesOf } from "../sheets/inspection.ts";
import { framingOf } from "./framing.ts";
import { repairDetails } from "./repair-detail.ts";

const STEEL_NOTES = [
  "Take out the diaphragms and bracing in the bay, and lift the beam into place against its girder.",
  "Seat each end on a bearing block on the cap, and shim it until the beam is snug under the deck.",
  "Drill through the girder and the beam, fit the rods with plate washers, and tighten the nuts snug.",
  "Cut the diaphragms and bracing to fit without gaps, and refasten them.",
  "The rods and washers are the sizes that were installed in Colorado (CDOT-2023-06). Those beams had 3 in of camber, and blocks of HSS 9×7×5/16. The engineer confirms the camber, the blocks and the rods for this bridge.",
];

const CFRP_NOTE =
  "On that bridge the CFRP went on with strips of treated lumber, and glass patches held the ends of the U-wraps. Neither is drawn or counted here.";

const SOFFIT_NOTES = [
  "The cross section and the spacings are those that were installed on bridge F-22-V (CDOT-2023-06).",
  "The engineer specifies the surface preparation, the bond or the bolts' length, and the protection for this bridge.",
];

const TIMBER_NOTES = [
  "New timber has the size of the girder that it replaces or helps, and at least its design stresses. Measure each piece before cutting.",
  "Hold the deck while a girder is changed or a helper is set. Give the new timber the whole bearing of the old on each cap, and shim it snug under the deck.",
];

function notesOf({ model, design }: RatedStringers): NoteList[] {
  const types = [...model.bridge.works.values()].filter(isRepair).map(({ member }) => member.type);
  const retrofit = design?.retrofit;
  const retrofitting = retrofit?.section
    ? STEEL_NOTES
    : [...SOFFIT_NOTES, ...when(retrofit?.method === "cfrp", CFRP_NOTE)];
  return [
    ...when(types.includes("stringer"), { title: "New girders (R) and helpers (H)", items: TIMBER_NOTES }),
    ...when(types.includes("deck"), DECK_NOTES),
    ...(retrofit ? [{ title: `${capitalize(retrofit.name)} (A)`, items: retrofitting }] : []),
  ];
}

export function stringerSetPart(rated: RatedStringers, plan: RepairPlan): SetPart {
  const { model, design } = rated;
  const { spans, lines } = model.bridge;
  return {
    subject: `A highway bridge of ${countOf(spans.length, "simple span")}, on ${lines.length} timber girders.`,
    plan,
    notes: notesOf(rated),
    draw: (place) => {
      const framing = framingOf(model, "as-repaired", design?.retrofit);
      const own = framingSheets(framing, plan, repairDetails(rated), [quantityTable(model, design)], place);
      return { ...own, sheets: [...own.sheets, ...photoSheets(findingLinesOf(rated))] };
    },
  };
}
