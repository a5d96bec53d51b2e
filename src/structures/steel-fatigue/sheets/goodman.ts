import { citationText } from "../../../calc/citation.ts";
import type { Display } from "../../../calc/display.ts";
import { LOSSES, TESTED_PRESTRESS } from "../../../provisions/cfrp-fatigue/goodman.ts";
import { type Block, heading, label, text } from "../../../report/blocks.ts";
import type { Strengths } from "../model/endurance.ts";
import type { Evaluation } from "../rating/index.ts";
import { goodmanFigure, retrofitFigure } from "../drawings.ts";
import type { Prestress } from "../repair.ts";
import type { Work } from "./life.ts";
import { goodmanCells, goodmanColumns } from "./summary.ts";
import { noPrestressText } from "../warnings.ts";

function installationNotes({ force, jacking, farFace, yieldAtJacking }: Prestress, display: Display): Block[] {
  const clause = citationText(LOSSES);
  const tested = display.text({ value: TESTED_PRESTRESS, measure: "steelStress" });
  const tensioning = yieldAtJacking.passes
    ? `tension the strip to ${display.text(jacking)}`
    : `tension the strip to no more than ${display.text(force)}, since more would pass the yield line`;
  return [
    label("Surface preparation and installation"),
    {
      type: "list",
      items: [
        {
          text: "Examine the weld toe for cracks first. This retrofit is for uncracked steel: report any crack to the engineer.",
        },
        {
          text: "Under each holder, grind away all paint, scale and rust, to bright metal. In the report's test, a holder on unprepared steel pulled the rust off with it, and all of the prestress was lost.",
          clause,
        },
        {
          text: "Degrease and dry the steel. Bond the stainless holders with two-part structural epoxy before the surface rusts again, and let it cure fully.",
        },
        {
          text: "Lay the strip across the line on which a crack would grow. It is held by its clamps, and is not bonded to the web.",
        },
        { text: `Turn the bolts evenly, and ${tensioning}. Measure the force with a strain gauge on the strip.` },
        {
          text: `Measure it again after two days and at each inspection, and restore it if it is below ${display.text(force)}. The report's friction clamps slipped, and their losses were measured only at ${tested} in the strip: prove the clamps at the force to be used.`,
          clause,
        },
        {
          text: `The strip bends the web, and adds ${display.text(farFace)} of tension to its other face. Check any weld or attachment there.`,
        },
        { text: "Recoat the bare steel, and keep the carbon fiber from touching it." },
      ],
    },
  ];
}

/** A detail's Goodman check, its retrofit, and both over the range of load factors. */
export function goodmanBlocks(
  evaluation: Evaluation,
  strengths: Strengths | undefined,
  work: Work,
  display: Display,
): Block[] {
  const { detail, goodman } = evaluation;
  if (!goodman) return [];
  const { design, study } = goodman;
  const { prestress, remedy } = design;
  const isFactored = detail.loadFactor ?? detail.input.principalStress?.[0]?.loadFactor;
  const level = `${isFactored ? "At" : "Under the stresses as they are, which stand for"} the Fatigue I factor of ${design.loadFactor}`;
  const state = detail.isCorrosive ? "once it is protected from corrosion" : "as it is";
  return [
    heading("Modified Goodman check"),
    ...work(level, [...design.checks, design.safety]),
    ...(remedy === "none needed"
      ? [text(`The detail is in the safe region ${state}, and needs no prestress.`)]
      : work("What would make it safe", [design.reach])),
    ...(remedy === "lower the mean" ? work("Shift in mean stress", [design.shift]) : []),
    ...(remedy === "lower the amplitude" ? [text(noPrestressText(goodman, display))] : []),
    ...goodmanFigure(evaluation, display, strengths),
    ...(study.length > 1
      ? [
          {
            type: "table",
            caption: `Detail ${detail.id} over a range of load factors`,
            columns: [{ title: "Load factor" }, ...goodmanColumns(display)],
            rows: study.map((it) => [
              it === design ? { text: String(it.loadFactor), mark: "governs" } : String(it.loadFactor),
              ...goodmanCells(it, detail, display),
            ]),
          } satisfies Block,
        ]
      : []),
    ...(prestress
      ? [
          heading("Prestressed CFRP retrofit"),
          ...work("Prestress", [prestress.force, prestress.jacking]),
          ...work("Web and strip", [prestress.yieldAtJacking, prestress.farFace, prestress.strip?.check]),
          ...retrofitFigure(evaluation, display),
          ...installationNotes(prestress, display),
        ]
      : []),
  ];
}
