import type { Display } from "../../calc/display.ts";
import { countOf } from "../../calc/words.ts";
import type { NamedVehicle } from "../../provisions/vehicles/rolling-stock.ts";
import type { Study } from "../../rating/assessment.ts";
import { planBlocks, planChapter, taskTable } from "../../repair/chapter.ts";
import { detailSheets } from "../../repair/drawing-set/details.ts";
import { setChapter } from "../../repair/drawing-set/index.ts";
import type { Prices } from "../../repair/prices.ts";
import type { PlanSettings } from "../../repair/settings.ts";
import { repairPlanOf } from "../../repair/tasks.ts";
import { type Chapter, joinChapters } from "../../report/chapter.ts";
import type { Circumstances, Header } from "../common/kind.ts";
import { assumptionsOf, exclusionsOf } from "./assumptions.ts";
import { drawingsOf, STRIP_NOTES, stripDetails } from "./drawings.ts";
import { type Fatigue, vehiclesOf } from "./model/index.ts";
import { evaluate, type Evaluation, valuesOf } from "./rating/index.ts";
import { stripTasks } from "./repair-tasks.ts";
import { sectionsOf } from "./sheets/index.ts";
import { summaryOf } from "./sheets/summary.ts";
import { fatigueWarnings } from "./warnings.ts";

/** Everything that a package says of fatigue. `shown` are the vehicles that it describes elsewhere. */
function fatigueParts(
  fatigue: Fatigue,
  ranked: readonly Evaluation[],
  shown: readonly NamedVehicle[],
  display: Display,
): Required<Chapter> {
  const vehicles = vehiclesOf(fatigue).filter((it) => !shown.includes(it));
  return joinChapters({
    values: valuesOf(fatigue, ranked),
    warnings: fatigueWarnings(ranked, display),
    assumptions: assumptionsOf(fatigue, ranked, vehicles, display),
    exclusions: exclusionsOf(fatigue),
    sections: sectionsOf(fatigue, ranked, vehicles, display),
    drawings: drawingsOf(fatigue, ranked, display),
  });
}

/** A file of kind `steel-fatigue`, loaded. */
export interface FatigueStudy {
  readonly header: Header;
  readonly fatigue: Fatigue;
  readonly repair: PlanSettings | undefined;
  readonly prices: Prices;
}

export function fatigueStudy({ header, fatigue, repair, prices }: FatigueStudy, { display }: Circumstances): Study {
  const ranked = evaluate(fatigue, display);
  const tasks = stripTasks(ranked, prices, display);
  const plans = [repairPlanOf(tasks, prices, repair)];
  const section = {
    name: "repair",
    title: "Retrofit plan",
    blocks: () => [taskTable(plans), ...planBlocks(plans, display)],
  };
  const plan = tasks.length > 0 ? { ...planChapter(plans, display), sections: [section] } : undefined;
  const set = setChapter({ header, display, decided: undefined }, () => ({
    subject: `Prestressed CFRP strips at ${countOf(tasks.length, "steel detail")}. This package gives no load rating.`,
    plan: plans[0],
    notes: [STRIP_NOTES],
    draw: (place) => detailSheets("Strips", stripDetails(ranked, display), [], place),
  }));
  const parts = joinChapters(fatigueParts(fatigue, ranked, [], display), plan, plan && set);
  return {
    ...parts,
    description: `fatigue of ${countOf(fatigue.details.length, "steel detail")}`,
    vehicles: [],
    exclusions: ["The strength of any member. This package gives no load rating.", ...parts.exclusions],
    summary: () => [...summaryOf(ranked, display), ...parts.summary()],
  };
}

/** Fatigue within a rated bridge's package, where its own summary is a section. */
export function fatigueChapter(
  fatigue: Fatigue,
  ranked: readonly Evaluation[],
  shown: readonly NamedVehicle[],
  display: Display,
): Chapter {
  const parts = fatigueParts(fatigue, ranked, shown, display);
  return {
    ...parts,
    values: Object.fromEntries(Object.entries(parts.values).map(([name, value]) => [`fatigue.${name}`, value])),
    sections: [
      { name: "fatigue", title: "Fatigue of details", blocks: () => summaryOf(ranked, display) },
      ...parts.sections,
    ],
  };
}
