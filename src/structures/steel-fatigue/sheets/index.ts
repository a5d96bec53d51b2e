import type { Display } from "../../../calc/display.ts";
import { type Step, stepsTo } from "../../../calc/term.ts";
import type { NamedVehicle } from "../../../provisions/vehicles/rolling-stock.ts";
import { type Block, label, lines, type Section, text } from "../../../report/blocks.ts";
import { when } from "../../../report/when.ts";
import { vehicleFigures } from "../../common/vehicles.ts";
import type { Fatigue } from "../model/index.ts";
import type { Evaluation } from "../rating/index.ts";
import { categoryText } from "../rating/life.ts";
import { goodmanBlocks } from "./goodman.ts";
import { lifeBlocks, type Work } from "./life.ts";

function detailSection(evaluation: Evaluation, { input, strengths }: Fatigue, display: Display): Section {
  const { detail } = evaluation;
  const blocks = (): Block[] => {
    // The steel's strengths have a section of their own.
    const seen = new Set<Step>(Object.values(strengths ?? {}));
    const work: Work = (title, results) => {
      const steps = stepsTo(
        results.filter((it) => it !== undefined),
        seen,
      );
      return steps.length > 0 ? [label(title), lines(steps, display)] : [];
    };
    const { name } = detail.input;
    return [
      text(`${name ? `${name.replace(/\.$/, "")}. ` : ""}Category ${categoryText(detail)}.`),
      ...lifeBlocks(evaluation, input.loadFactors.finiteLife, work, display),
      ...goodmanBlocks(evaluation, strengths, work, display),
    ];
  };
  return { name: `detail ${detail.id}`, title: `Fatigue of detail ${detail.id}`, blocks };
}

export function sectionsOf(
  fatigue: Fatigue,
  ranked: readonly Evaluation[],
  vehicles: readonly NamedVehicle[],
  display: Display,
): Section[] {
  const strengths = Object.values(fatigue.strengths ?? {});
  return [
    ...when(strengths.length, {
      name: "endurance limit",
      title: "Strengths and endurance limit",
      blocks: () => [lines(stepsTo(strengths), display)],
    }),
    ...when(vehicles.length, {
      name: "fatigue loads",
      title: "Fatigue loads",
      blocks: () => vehicleFigures(vehicles, display),
    }),
    ...ranked.map((it) => detailSection(it, fatigue, display)),
  ];
}
