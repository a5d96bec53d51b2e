import { capitalize, countOf } from "../../../calc/words.ts";
import { defectsText } from "../../../inspection/damage.ts";
import { nameOf } from "../../../inspection/members.ts";
import { blankTableChapter, type FindingLine, findingLines, findingsTable } from "../../../inspection/tables.ts";
import { COOPER_E80 } from "../../../provisions/vehicles/rolling-stock.ts";
import { type Block, type Table, text, textColumn } from "../../../report/blocks.ts";
import { type Chapter, joinChapters, under } from "../../../report/chapter.ts";
import { photoLog } from "../../../report/photo-log.ts";
import { cooperOf } from "../../../report/rating.ts";
import { governing } from "../../../report/select.ts";
import { when } from "../../../report/when.ts";
import { extentText } from "../../steel-beam/beam.ts";
import { effectOf, type SteelFinding } from "../../steel-beam/findings.ts";
import type { RatedSteel } from "../rating/index.ts";
import { type InspectedSteel, listedMembers, pieceOf } from "../schema/findings.ts";

function rowOf({ bridge, display }: RatedSteel, finding: SteelFinding, index: number): string[] {
  const { from, to, note, action, damage, isUnnamed } = finding.row;
  const end = to ?? pieceOf(bridge, finding)?.length;
  const start = display.text({ value: from ?? 0, measure: "distance" });
  const extent =
    (from ?? to) === undefined
      ? ""
      : `, ${end === undefined ? `from ${start}` : extentText({ from: from ?? 0, to: end }, display)}`;
  const seen = note || (isUnnamed ? "" : `${capitalize(defectsText(damage.defects))}.`);
  const effect = effectOf(finding, display);
  const found = [effect ? seen.replace(/(?<=\w)$/, ".") : seen, effect].filter(Boolean).join(" ");
  return [String(index + 1), capitalize(nameOf(finding.member)) + extent, found, action ?? "None is given."];
}

export const linesOf = ({ bridge, display }: RatedSteel): FindingLine[] =>
  findingLines(bridge, display, (finding) => effectOf(finding, display));

/** The findings under the numbers that the plans give them, and their photos. */
export function findingsBlocks(steel: RatedSteel): Block[] {
  const lines = linesOf(steel).map((line, i) => ({ ...line, member: `${i + 1}. ${line.member}` }));
  if (lines.length === 0) return [text("The inspection found no damage in the members that it reached.")];
  return [findingsTable(lines, "Positions are from each member's first support."), ...photoLog(lines)];
}

export function effectOnRating({ bridge, ratings, conditions, speed: value, display }: RatedSteel): string {
  const [built, inspected] = conditions
    .filter((it) => it !== "as-repaired")
    .map((condition) =>
      display.text(cooperOf(governing(ratings, { condition, vehicle: COOPER_E80.id, level: "normal" }))),
    );
  const speed = display.text({ value, measure: "speed" });
  const losses = bridge.found.filter((it) => effectOf(it, display)).length;
  const effect =
    losses > 0
      ? `The damage of ${countOf(losses, "finding")} is rated. The normal rating at ${speed} is ${built} as built, and ${inspected} as inspected.`
      : `No finding gives a measured section loss. The normal rating at ${speed} is ${built}.`;
  return `${effect} Other findings do not enter the rating. Positions are from each member's first support.`;
}

/** The findings and their actions, for the drawings and for the download. */
export function actionTable(steel: RatedSteel): Table {
  return {
    type: "table",
    caption: "Findings and maintenance actions",
    columns: ["No.", "Where", "Finding", "Action"].map(textColumn),
    rows: steel.bridge.found.map((it, i) => rowOf(steel, it, i)),
  };
}

/** What an inspection adds to the package, besides its section. Every package offers the blank table. */
export function inspectionChapter(steel: RatedSteel, record: InspectedSteel["record"]): Chapter {
  const { bridge, display } = steel;
  const made = [record?.date && `on ${record.date}`, record?.by && `by ${record.by}`].filter(Boolean).join(" ");
  return joinChapters(
    blankTableChapter(() => listedMembers(bridge), display),
    {
      warnings: record?.warnings ?? [],
      assumptions: under("Damage", when(made, { text: `The findings are those of the inspection made ${made}.` })),
      downloads: new Map(when<[string, () => Table]>(bridge.found.length, ["findings.csv", () => actionTable(steel)])),
    },
  );
}
