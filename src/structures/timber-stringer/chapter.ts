import type { Measured } from "../../calc/display.ts";
import { lastOf, nonEmpty, sum } from "../../calc/lists.ts";
import { blankTableChapter } from "../../inspection/tables.ts";
import type { Truck } from "../../provisions/vehicles/trucks.ts";
import { planChapter } from "../../repair/chapter.ts";
import { setChapter } from "../../repair/drawing-set/index.ts";
import { isRepair } from "../../repair/tasks.ts";
import type { Figure, Table } from "../../report/blocks.ts";
import { type Chapter, joinChapters } from "../../report/chapter.ts";
import { forSpreadsheet } from "../../report/csv.ts";
import { crossSections } from "../highway/drawings/cross-section.ts";
import { framingPlans } from "../highway/drawings/framing-plan.ts";
import { simpleSpanEnvelopes } from "../highway/envelopes.ts";
import { truckFigures } from "../highway/vehicles.ts";
import { assumptionsOf, EXCLUSIONS } from "./assumptions/index.ts";
import { framingOf } from "./drawings/framing.ts";
import { repairFigures } from "./drawings/repair-detail.ts";
import { stringerSetPart } from "./drawings/set.ts";
import type { RatedStringers } from "./rating/rated.ts";
import { endReactions } from "./rating/reactions.ts";
import type { RepairDesign } from "./repair/index.ts";
import { quantityTable } from "./repair/plan.ts";
import { shearReadingPoints } from "./repair/shear-readings.ts";
import { everyGirderTable } from "./sheets/girders.ts";
import { sectionsOf } from "./sheets/index.ts";
import { reliabilityValues } from "./sheets/reliability.ts";
import { membersOf } from "./survey.ts";
import { warningsOf } from "./warnings.ts";

function repairValues(design: RepairDesign): Record<string, Measured> {
  const { alpha_adj, y_rep, I_rep, r_I, section } = design.retrofit;
  return {
    "repair.neutralAxis": y_rep,
    "repair.inertia": I_rep,
    "repair.stiffnessRatio": r_I,
    "repair.girders": { value: design.repaired.length, measure: "number" },
    ...(section && {
      "repair.capacityAdjustment": alpha_adj,
      "repair.sectionDepth": { value: section.depth, measure: "size" },
      "repair.sectionArea": { value: section.area, measure: "area" },
    }),
  };
}

function drawingsOf(rated: RatedStringers): Map<string, () => Figure[]> {
  const { model, design, conditions } = rated;
  const drawings = new Map<string, () => Figure[]>([
    ["cross-section", () => crossSections(framingOf(model, lastOf(nonEmpty(conditions)), design?.retrofit))],
    ["plan", () => framingPlans(framingOf(model, lastOf(nonEmpty(conditions)), design?.retrofit))],
    ["vehicles", () => truckFigures(model.bridge.trucks, model.display)],
  ]);
  const hasDetails =
    design || [...model.bridge.works.values()].some((it) => isRepair(it) && it.member.type === "stringer");
  return hasDetails ? drawings.set("repair", () => repairFigures(rated)) : drawings;
}

export function stringerChapter(rated: RatedStringers): Chapter {
  const { model, design, plan, display } = rated;
  const { spans, code } = model.bridge;
  const hasRepair = rated.conditions.includes("as-repaired");
  const { E, I, S } = model.properties;
  const downloads = new Map<string, () => Table>([["girder-ratings.csv", () => everyGirderTable(rated)]]);
  if (hasRepair) downloads.set("repair-quantities.csv", () => forSpreadsheet(quantityTable(model, design)));

  return joinChapters(
    plan && planChapter([plan], display),
    setChapter({ header: model.bridge.header, display, decided: rated }, () =>
      hasRepair && plan ? stringerSetPart(rated, plan) : undefined,
    ),
    blankTableChapter(() => membersOf(model.bridge), display),
    {
      values: {
        ...(code === "aashto-asr" && reliabilityValues(rated)),
        ...(design && repairValues(design)),
        length: { value: sum(spans), measure: "length" },
        "girder.sectionModulus": S,
      },
      keyPoints: shearReadingPoints(rated),
      warnings: warningsOf(rated),
      assumptions: assumptionsOf(rated),
      exclusions: EXCLUSIONS,
      sections: sectionsOf(rated),
      drawings: drawingsOf(rated),
      downloads,
      reactions: (condition, truck) => endReactions(rated, condition, truck as Truck),
      envelopes: simpleSpanEnvelopes(
        { spans, rigidity: E && E.value * I.value, basis: "for one whole lane on one plain girder" },
        display,
      ),
    },
  );
}
