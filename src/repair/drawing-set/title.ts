import type { Display } from "../../calc/display.ts";
import { groupBy, lastOf } from "../../calc/lists.ts";
import { capitalize } from "../../calc/words.ts";
import type { Decided } from "../../rating/answer.ts";
import { currentAnswerText, mayCrossCell, statedRatings } from "../../rating/wording.ts";
import { type Block, type DrawingSheet, label, type Table, text, textColumn } from "../../report/blocks.ts";
import { columnWidth, shortened, type UnnumberedSheet } from "../../report/flow.ts";
import type { Rating } from "../../report/rating.ts";
import type { RepairPlan } from "../../report/repair-plan.ts";
import { conditionText } from "../../report/select.ts";
import type { SetPart } from "../../report/set-part.ts";
import { when } from "../../report/when.ts";
import { hasRepairs, isRepair } from "../tasks.ts";

export interface SetSubject {
  readonly header: { readonly id: string; readonly name?: string | undefined };
  readonly display: Display;
  /** None, for a study with no load rating. */
  readonly decided: Decided | undefined;
}

const TITLE = "Title, index and traffic";
/** More rows of the index, or more vehicles, would not fit on the sheet. */
const [MOST_INDEXED, MOST_LISTED] = [15, 12];

function indexTable(others: readonly DrawingSheet[]): Table {
  const sheets = [{ number: "G-1", title: TITLE }, ...others];
  type Entry = (typeof sheets)[number];
  // Sheets of one title share a row. If that leaves too many rows, a part's sheets share one, and then the whole S series.
  const byTitle = ({ title }: Entry): string => title.replace(/, (bents|spans?) .*/, "");
  const byPart = ({ title }: Entry): string => title.replace(/: .*/, "");
  const bySeries = ({ title, number }: Entry): string => (number.startsWith("S") ? "Drawings of each part" : title);
  const titleOf = [byTitle, byPart].find((it) => new Set(sheets.map(it)).size <= MOST_INDEXED) ?? bySeries;
  const rows = groupBy(sheets, titleOf).map((run) => [
    [...new Set([run[0].number, lastOf(run).number])].join(" to "),
    titleOf(run[0]),
  ]);
  return { type: "table", caption: "Index of sheets", columns: [textColumn("Sheet"), textColumn("Title")], rows };
}

function ratingBlocks({ decisions, decisionAsRepaired, structure, display }: Decided): Block[] {
  const stated = ({ cooper, factor }: Rating): string => display.text(cooper ?? factor);
  const items = decisions.flatMap((decision) => {
    const { vehicle, ratings: [first, ...others] = [] } = statedRatings(decision, structure.method) ?? {};
    if (!vehicle || !first) return [];
    const levels = [`${first.level} level`, ...others.map((it) => `${stated(it)} at ${it.level}`)].join("; ");
    return {
      label: capitalize(conditionText(decision.condition)) + (decision.isProvisional ? ", provisional" : ""),
      value: stated(first),
      detail: capitalize(first.cooper ? levels : `${shortened(vehicle.name, 30)}, ${levels}`),
    };
  });
  const sentences = [
    "The ratings, their assumptions and their warnings are in the calculation package.",
    ...when(decisionAsRepaired, "The rating as repaired holds only once all of the work is accepted."),
    ...when(
      decisions.some((it) => it.isProvisional),
      "A provisional rating could be lowered by an input that is missing or a check that was not made.",
    ),
  ];
  return [...when<Block>(items.length, { type: "headline", items }), text(sentences.join(" "))];
}

/** The engineer's own notes on traffic. They are never cut short, so long ones go on the sheet of notes. */
export const ownTraffic = (plans: readonly RepairPlan[]): string[] => [
  ...new Set(plans.flatMap(({ traffic }) => traffic ?? [])),
];
export const hasRoomForTraffic = (plans: readonly RepairPlan[]): boolean => ownTraffic(plans).join().length <= 900;

/** What may cross until the work is done, which is what the bridge carries as it stands. */
function trafficBlocks(decided: Decided, plans: readonly RepairPlan[]): Block[] {
  const { decision, structure } = decided;
  const isRailway = structure.method.traffic === "railway";
  const working = plans.filter(({ tasks }) => tasks.some(isRepair));
  const standard = [
    "Close the bridge whenever a member that carries load, or its bracing, is out, loose, undermined or on jacks.",
    "A repair counts for nothing until it is complete, cured and accepted. Keep traffic off a bonded, filled or wrapped member until its resin has set.",
    `The ${isRailway ? "railroad's bridge supervisor" : "owner"} inspects the bridge before each reopening, and sets any limit on speed.`,
  ];
  const items = [
    `The ratings ${conditionText(decision.condition)} apply. ${shortened(currentAnswerText(decided), 600)}`,
    ...(hasRoomForTraffic(plans)
      ? ownTraffic(plans)
      : ["Follow the notes on traffic during the work, which are with the other notes."]),
    ...(working.some(({ traffic }) => traffic === undefined) ? standard : []),
  ];
  const table: Table = {
    type: "table",
    columns: [textColumn(isRailway ? "Equipment" : "Vehicle"), textColumn("May cross")],
    rows: decision.vehicles
      .slice(0, MOST_LISTED)
      .map((it) => [shortened(it.vehicle.name, 60), mayCrossCell(it, structure.method)]),
    note: "Anything that is not listed needs the engineer's approval. That includes cranes and other work equipment.",
  };
  return [
    label("Traffic until the work is accepted"),
    { type: "list", items: items.map((it) => ({ text: it })) },
    table,
  ];
}

export function titleSheet(
  { header, decided }: SetSubject,
  parts: readonly SetPart[],
  plans: readonly RepairPlan[],
  others: readonly DrawingSheet[],
): UnnumberedSheet {
  const name = {
    label: hasRepairs(plans) ? "Repair plan" : "Findings and maintenance",
    value: shortened(`Bridge ${header.id}`, 50),
    detail: shortened(header.name ?? "", 200),
  };
  const subjects = parts.map(({ part, subject }) => (part ? `${part}: ${subject}` : subject));
  const left: Block[] = [
    { type: "headline", items: [name] },
    text(shortened(subjects.join(" "), 520)),
    ...(decided ? ratingBlocks(decided) : []),
    indexTable(others),
  ];
  const columns = [left, ...(decided ? [trafficBlocks(decided, plans)] : [])];
  return {
    title: decided ? TITLE : "Title and index",
    columns: columns.map((blocks) => ({ width: columnWidth(2), blocks })),
  };
}
