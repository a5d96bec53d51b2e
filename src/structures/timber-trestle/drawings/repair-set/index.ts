import type { Display } from "../../../../calc/display.ts";
import { groupBy, itemAt, lastOf, nonEmpty, type NonEmpty, required, sum } from "../../../../calc/lists.ts";
import { capitalize } from "../../../../calc/words.ts";
import { dimensionText } from "../../../../figures/lengths.ts";
import { defectsText } from "../../../../inspection/damage.ts";
import { ACTION_NAMES } from "../../../../repair/actions.ts";
import { defectsOf, sizeOf } from "../../../../repair/member.ts";
import { needsAttention, worksTo, wrapOf } from "../../../../repair/plan.ts";
import { reasonText, timberTable, totalsTable, wrapTable } from "../../../../repair/tables.ts";
import { isRepair } from "../../../../repair/tasks.ts";
import { DRAWING_SHEET, type Table, textColumn } from "../../../../report/blocks.ts";
import {
  chunks,
  columnWidth,
  figurePanel,
  flow,
  type Panel,
  shortened,
  tablePanels,
  type UnnumberedSheet,
} from "../../../../report/flow.ts";
import { photoSheets } from "../../../../report/photo-log.ts";
import type { RepairPlan } from "../../../../report/repair-plan.ts";
import type { PartSheets, SetPart } from "../../../../report/set-part.ts";
import { when } from "../../../../report/when.ts";
import type { Repair } from "../../rating/parts.ts";
import type { Bent } from "../../schema/bent-members.ts";
import type { Inspection } from "../../schema/findings/index.ts";
import type { Member } from "../../schema/findings/members.ts";
import type { Trestle } from "../../schema/index.ts";
import { findingsOf } from "../../sheets/inspection.ts";
import { bentSection } from "../bent-section.ts";
import { piecesText, timberText } from "../courses.ts";
import { DETAIL_COLUMNS, detailPanel } from "./detail.ts";
import type { Job } from "./job.ts";
import { braceDetail, inBentDetail, stringerDetail } from "./new-timber.ts";
import { notesOf } from "./notes.ts";
import { planSheets } from "./plan.ts";
import { typicalFor } from "./typical.ts";
import { fillerText, wrapDetail } from "./wrap-detail.ts";

/** More than this many pieces would crowd one detail. */
const MOST_ALIKE = 6;

function sectionPanel(job: Job, bent: Bent): Panel {
  const width = columnWidth(2);
  const drawn = bentSection(job.trestle, bent, job.display, job, { width, height: 560 });
  return figurePanel({ ...drawn, caption: `B${bent.number}. ${drawn.caption}` }, width);
}

/** New pieces of one size in one course share a detail. Every other repair has its own. */
function detailGroups({ display }: Job, repairs: readonly Repair[]): NonEmpty<Repair>[] {
  return groupBy(repairs, ({ action, member }) =>
    action === "replace" && ["post", "corbel", "block"].includes(member.type)
      ? member.name.replace(/(post|corbel|block) \d+/, "$1") + timberText(sizeOf(member), display)
      : member.name,
  ).flatMap((alike) => chunks(alike, MOST_ALIKE).map(nonEmpty));
}

function panelOf(job: Job, works: NonEmpty<Repair>): Panel {
  const [work] = works;
  if (work.action === "wrap") return detailPanel(job, works, wrapDetail(job, work));
  if (work.member.ply) return detailPanel(job, works, stringerDetail(job, work, work.member));
  return detailPanel(job, works, work.member.type === "brace" ? braceDetail(job, work) : inBentDetail(job, works));
}

const sizeCell = ({ size }: Member, display: Display): string => (size ? timberText(size, display) : "");
const foundCell = (member: Member): string => capitalize(defectsText(defectsOf(member)));
const noteCell = ({ findings }: Member): string => shortened(findings.flatMap(({ note }) => note || []).join(" "), 240);

function rankingTable({ markOf, display }: Job, ranked: readonly Repair[]): Table {
  const rows = ranked.map((work, index) => [
    String(index + 1),
    markOf(work),
    shortened(capitalize(work.member.name), 60),
    sizeCell(work.member, display),
    foundCell(work.member),
    ACTION_NAMES[work.action],
    shortened(reasonText(work), 240),
    noteCell(work.member),
  ]);
  const columns = ["Rank", "Mark", "Member", "Size", "Found", "Action", "Reason", "Inspector's note"].map(textColumn);
  const caption = "Repairs, ranked by what each does for the rating. This is not the order of work";
  return { type: "table", caption, columns, rows };
}

function unrepairedTable({ works }: Job): Table {
  const rows = works
    .filter((work) => !isRepair(work) && needsAttention(work))
    .map((work) => [
      shortened(capitalize(work.member.name), 60),
      foundCell(work.member),
      ACTION_NAMES[work.action],
      `${shortened(reasonText(work), 240)} ${noteCell(work.member)}`,
    ]);
  const columns = ["Member", "Found", "Action", "Reason and note"].map(textColumn);
  return { type: "table", caption: "Members that are not repaired", columns, rows };
}

/** The ranking and the quantities. A small job has them on one sheet. */
function tableSheets(job: Job, ranked: readonly Repair[]): UnnumberedSheet[] {
  const {
    inspection: { plan },
    repairPlan,
    display,
  } = job;
  const { columns, rows, ...timber } = timberTable(plan, display);
  // The order of work already says which members the pieces are for.
  const pieces = { ...timber, columns: columns.slice(0, -1), rows: rows.map((row) => row.slice(0, -1)) };
  const tables = [
    ...when(plan.works.some(isRepair), totalsTable(repairPlan, display)),
    ...when(rows.length > 1, pieces),
    ...when(worksTo("wrap", plan.works).length, wrapTable(plan, display)),
    ...[unrepairedTable(job)].filter((it) => it.rows.length > 0),
  ];
  const panelsOf = (some: readonly Table[]): Panel[] => some.flatMap((table) => tablePanels(table, columnWidth(2)));
  const ranking = rankingTable(job, ranked);
  const { sheets } = flow("Ranking and quantities", panelsOf([ranking, ...tables]), 2);
  if (sheets.length === 1) return sheets;
  return [
    ...flow("Repairs by benefit", tablePanels(ranking, DRAWING_SHEET.width), 1).sheets,
    ...flow("Quantities, and members to monitor", panelsOf(tables), 2).sheets,
  ];
}

/** The sections and then the details, with the sheet that each is on. A small job has them side by side. */
function viewSheets(
  sections: readonly Panel[],
  details: readonly Panel[],
): { sheets: UnnumberedSheet[]; sheetOf: number[] } {
  if ([sections, details].every((panels) => sum(panels, ({ height }) => height) <= DRAWING_SHEET.height)) {
    const column = (panels: readonly Panel[], count: number): UnnumberedSheet["columns"][number] => ({
      width: columnWidth(count),
      blocks: panels.flatMap(({ blocks }) => blocks),
    });
    const sheet = {
      title: "Bent sections and repair details",
      columns: [column(sections, 2), column(details, DETAIL_COLUMNS)],
    };
    return { sheets: [sheet], sheetOf: [...sections, ...details].map(() => 0) };
  }
  const [first, second] = [flow("Bent sections", sections, 2), flow("Repair details", details, DETAIL_COLUMNS)];
  return {
    sheets: [...first.sheets, ...second.sheets],
    sheetOf: [...first.sheetOf, ...second.sheetOf.map((it) => first.sheets.length + it)],
  };
}

function materialText({ inspection, display }: Job, work: Repair): string {
  if (work.action !== "wrap") return `New ${piecesText(work, display)}`;
  const { length, filler } = wrapOf(work);
  return `${fillerText(filler, display)} of filler, and ${dimensionText(length, display)} of ${inspection.plan.system.layers}-layer wrap`;
}

function sheetsOf(job: Job, ranked: readonly Repair[]): PartSheets {
  const { trestle, inspection, works, place, display } = job;
  const withWork = trestle.bents.filter(({ number }) =>
    works.some((work) => work.member.bent === number && needsAttention(work)),
  );
  const shown =
    withWork.length > 0 ? withWork : [trestle.bents.find(({ posts }) => posts.length > 0) ?? trestle.bents[0]];
  const stepOf = (work: Repair): number => Number(job.markOf(work).slice(1));
  const inOrder = works.filter(isRepair).sort((a, b) => stepOf(a) - stepOf(b));
  const groups = detailGroups(job, inOrder);

  const plans = planSheets(job);
  const views = viewSheets(
    shown.map((bent) => sectionPanel(job, bent)),
    groups.map((alike) => panelOf(job, alike)),
  );
  const sheetOf = (view: number): string => place.sheet(plans.count + itemAt(views.sheetOf, view));
  const sectionSheets = new Map<number | undefined, string>(shown.map(({ number }, i) => [number, sheetOf(i)]));
  const detailSheets = new Map(
    groups.flatMap((alike, i) =>
      alike.map((work) => [work.member.name, { work, sheet: sheetOf(shown.length + i) }] as const),
    ),
  );
  return {
    sheets: [
      ...plans.draw(({ number }) => sectionSheets.get(number)),
      ...views.sheets,
      ...tableSheets(job, ranked),
      ...photoSheets(findingsOf(inspection, display)),
    ],
    workOn: (member) => {
      const { work, sheet } = required(detailSheets.get(member), `the detail of ${member}`);
      const sheets = [
        sectionSheets.get(work.member.bent) ?? [],
        sheet,
        place.referenceTo(job.typicalOf(work)).sheet,
      ].flat();
      return { material: materialText(job, work), sheets: [...new Set(sheets)] };
    },
  };
}

/** The trestle's share of a drawing set. `ranked` has its repairs by what each does for the rating. */
export function trestleSetPart(
  trestle: Trestle,
  inspection: Inspection,
  plan: RepairPlan,
  ranked: readonly Repair[],
  display: Display,
): SetPart {
  const { spans, bents, stringers } = trestle;
  const { date, by } = inspection;
  const { works, system } = inspection.plan;
  const holds = new Map(plan.tasks.map(({ member, hold }) => [member, hold]));
  const typicals = new Map(works.filter(isRepair).map((work) => [work, typicalFor(work, system, display)]));
  return {
    subject:
      `A ${spans.length}-span timber railroad trestle, ${dimensionText(lastOf(bents).x, display)} between its end bents, with ` +
      `${stringers.perRail} stringers under each rail. These drawings show what the inspection${date ? ` of ${date}` : ""}` +
      `${by ? ` by ${by}` : ""} found in its stringers and bents, and the work to be done on them.`,
    plan,
    notes: notesOf(inspection.plan, display),
    typicals: [...typicals.values()],
    draw: (place) =>
      sheetsOf(
        {
          ...{ trestle, inspection, display, place, works, repairPlan: plan },
          markOf: (work) => (work ? place.markOf(work.member.name) : ""),
          holdOf: ({ member }) => holds.get(member.name),
          typicalOf: (work) => required(typicals.get(work), "a repair's typical detail"),
        },
        ranked,
      ),
  };
}
