import { sum } from "../../calc/lists.ts";
import type { Term } from "../../calc/term.ts";
import type { Chapter } from "../../report/chapter.ts";
import { assumptionsOf, exclusionsOf } from "./assumptions.ts";
import { capacityFigures } from "./drawings/capacity.ts";
import { drawingsOf } from "./drawings/index.ts";
import { FORCES } from "./model/piece.ts";
import type { RatedSteel } from "./rating/index.ts";
import { endReactions } from "./rating/reactions.ts";
import { webChecks } from "./rating/webs.ts";
import { sectionsOf } from "./sheets/index.ts";
import { highestSpeedTable } from "./sheets/speed.ts";
import { warningsOf } from "./warnings.ts";

export function steelChapter(steel: RatedSteel, trackLoad: Term): Chapter {
  const { bridge } = steel;
  const webs = webChecks(steel);
  return {
    values: { length: { value: sum(bridge.file.spans), measure: "length" }, "deadLoad.deck": trackLoad },
    warnings: warningsOf(steel, webs),
    assumptions: [...assumptionsOf(steel, webs), ...bridge.shapeNotes.assumptions],
    exclusions: exclusionsOf(bridge),
    summary: () => [highestSpeedTable(steel)],
    sections: sectionsOf(steel, trackLoad, webs),
    drawings: drawingsOf(steel),
    reactions: (condition, vehicle) => endReactions(steel, condition, vehicle),
    envelopes: (vehicle) => new Map(FORCES.map((force) => [force, () => capacityFigures(steel, force, vehicle)])),
  };
}
