import { lastOf } from "../../calc/lists.ts";
import type { NamedVehicle } from "../../provisions/vehicles/rolling-stock.ts";
import type { Run } from "../../rating/run.ts";
import type { Chapter } from "../../report/chapter.ts";
import { select } from "../../report/select.ts";
import { envelopeFigures } from "../common/envelopes.ts";
import { assumptionsOf, EXCLUSIONS } from "./assumptions/index.ts";
import { drawingsOf, envelopeSubject } from "./drawings/index.ts";
import type { Analysis } from "./rating/checks.ts";
import { sectionsOf } from "./sheets/index.ts";
import { warningsOf } from "./warnings.ts";

export function trestleChapter(analysis: Analysis, run: Run): Chapter {
  const { trestle, chord } = analysis;
  const { vehicles, display } = run;
  const built = select(run.ratings, { condition: "as-built" });
  const figures = {
    drawings: drawingsOf(
      trestle,
      built.filter((it) => it.canGovern),
      display,
    ),
    envelopes: (vehicle: NamedVehicle) => envelopeFigures(envelopeSubject(trestle, chord), vehicle, display),
  };
  return {
    ...figures,
    values: {
      length: { value: lastOf(trestle.bents).x, measure: "length" },
      "deadLoad.total": chord.deadLoad,
      "stringer.sectionModulus": chord.S,
    },
    warnings: warningsOf(analysis),
    assumptions: assumptionsOf(trestle, chord, display),
    exclusions: EXCLUSIONS,
    sections: sectionsOf(trestle, chord, { ...figures, vehicles, ratings: built }, display),
  };
}
