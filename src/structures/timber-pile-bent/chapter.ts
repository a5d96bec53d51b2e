import type { Measured } from "../../calc/display.ts";
import { sum } from "../../calc/lists.ts";
import { blankTableChapter } from "../../inspection/tables.ts";
import type { Truck } from "../../provisions/vehicles/trucks.ts";
import type { DecidedRun } from "../../rating/answer.ts";
import { planChapter } from "../../repair/chapter.ts";
import { setChapter } from "../../repair/drawing-set/index.ts";
import type { Figure } from "../../report/blocks.ts";
import { type Chapter, joinChapters } from "../../report/chapter.ts";
import { forSpreadsheet } from "../../report/csv.ts";
import { when } from "../../report/when.ts";
import { truckFigures } from "../highway/vehicles.ts";
import type { BentAnalysis } from "./analysis.ts";
import { assumptionsOf, exclusionsOf } from "./assumptions.ts";
import { bentElevation } from "./drawings/bent.ts";
import { decayedSections } from "./drawings/decay.ts";
import { bentSetPart } from "./drawings/set.ts";
import { wrapDetail } from "./drawings/wrap-detail.ts";
import type { RatedBent } from "./rating/index.ts";
import { readingsOf } from "./rating/readings.ts";
import { planOf } from "./repair/plan.ts";
import type { Wrap } from "./repair/wraps.ts";
import { membersOf } from "./schema/findings.ts";
import { hasRepair, isTimber } from "./schema/index.ts";
import { sectionsOf } from "./sheets/index.ts";
import { quantityTable, repairBlocks } from "./sheets/repair.ts";
import { about, warningsOf } from "./warnings.ts";

/** Layers are those of the pile that needs most, and the mortar is a total. */
function wrapValues(wraps: readonly Wrap[]): Record<string, Measured> {
  if (wraps.length === 0) return {};
  const most = (of: "recommended" | "elastic" | "layers"): Measured => ({
    value: Math.max(...wraps.map((wrap) => wrap[of].value)),
    measure: "number",
  });
  return {
    "repair.layersRequired": most("recommended"),
    "repair.layersElastic": most("elastic"),
    "repair.layers": most("layers"),
    "repair.mortarVolume": { value: sum(wraps, ({ mortar }) => mortar.value), measure: "liquid" },
  };
}

function keyPointsOf({ bent: { file }, carried, states, currentCondition }: RatedBent): string[] {
  const spanned = states.filter(({ isSpanned, condition }) => isSpanned && condition === currentCondition);
  return [
    ...when(
      carried.length === 0,
      isTimber(file.cap)
        ? "This is the rating of the bent alone. The spans may rate lower."
        : "This is the rating of the piles alone. The spans or the cap may rate lower.",
    ),
    ...when(
      file.code === "aashto-lrfr",
      `${isTimber(file.cap) ? "The timber cap is rated by LRFR. " : ""}The piles are rated by allowable stress, because the Illinois method exists only in that form. Their ratings are not converted to LRFR.`,
    ),
    ...about(
      spanned.map(({ pile }) => pile),
      "too damaged to rely on. The bent is rated with the cap spanning to the piles on each side.",
    ),
  ];
}

/** `cap` is the chapter of a timber cap that is rated with the piles. */
export function bentChapter(run: DecidedRun<Truck>, analysis: BentAnalysis, cap: Chapter | undefined): Chapter {
  const { bent, wraps } = analysis;
  const { display } = run;
  const states = run.conditions.flatMap((condition) => analysis.statesIn(condition));
  const current = states.filter(({ condition }) => condition === run.currentCondition);
  const ratings = run.ratings.filter(({ element }) => element === "pile");
  const rated: RatedBent = { ...run, ...analysis, ratings, states, readings: readingsOf(bent, current) };
  const plan = hasRepair(bent.file) ? planOf(rated) : undefined;
  const details = (): Figure[] => wraps.map((wrap) => wrapDetail(wrap, wrap.pile.name, display));
  const ofPiles: Chapter = {
    keyPoints: keyPointsOf(rated),
    warnings: warningsOf(rated),
    assumptions: assumptionsOf(rated),
    exclusions: exclusionsOf(rated),
    sections: sectionsOf(rated, display),
    drawings: new Map([
      ["elevation", () => [bentElevation(bent, undefined, display)]],
      ["vehicles", () => truckFigures(bent.trucks, display)],
      ...when(
        bent.piles.some((pile) => pile.decay),
        ["decay", () => decayedSections(bent, display)] as const,
      ),
      ...when(wraps.length > 0, ["repair", details] as const),
    ]),
  };
  const ofRepair: Chapter | undefined =
    plan &&
    joinChapters(planChapter([plan], display), {
      values: wrapValues(wraps),
      sections: [{ name: "repair", title: "Repair plan", blocks: () => repairBlocks(bent, wraps, [plan], display) }],
      ...setChapter({ header: bent.header, display, decided: run }, () => bentSetPart(rated, plan)),
      downloads: new Map(
        when(wraps.length, ["repair-quantities.csv", () => forSpreadsheet(quantityTable(wraps, display))] as const),
      ),
    });
  return joinChapters(
    ofPiles,
    cap,
    ofRepair,
    blankTableChapter(() => membersOf(bent), display),
  );
}
