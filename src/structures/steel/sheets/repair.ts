import { Display } from "../../../calc/display.ts";
import { required, zip } from "../../../calc/lists.ts";
import { stepsTo } from "../../../calc/term.ts";
import { capitalize } from "../../../calc/words.ts";
import { LEVELS } from "../../../provisions/arema/rating.ts";
import { COOPER_E80 } from "../../../provisions/vehicles/rolling-stock.ts";
import { atEachLevel } from "../../../rating/methods/arema.ts";
import { planBlocks, planChapter, taskTable } from "../../../repair/chapter.ts";
import type { Detail } from "../../../repair/drawing-set/details.ts";
import {
  type Block,
  type Figure,
  heading,
  label,
  lines,
  type Table,
  text,
  textColumn,
} from "../../../report/blocks.ts";
import { checkBlocks, describeRating } from "../../../report/calculation.ts";
import { type Chapter, joinChapters, under } from "../../../report/chapter.ts";
import { ratingCell } from "../../../report/rating-table.ts";
import type { Hold, RepairPlan } from "../../../report/repair-plan.ts";
import { byCheck, lowest } from "../../../report/select.ts";
import { when } from "../../../report/when.ts";
import { beamNamed } from "../../steel-beam/beam.ts";
import { plateWarnings, type SteelAction } from "../../steel-beam/repair.ts";
import {
  partsTable,
  PLATE_ASSUMPTIONS,
  plateBlocks,
  plateDetail,
  repairedSection,
  sectionBlocks,
} from "../../steel-beam/sheets.ts";
import { memberIn, type RatedSteel } from "../rating/index.ts";
import { analysisKeyOf, type AnalyzedPiece, findMember, type Member } from "../rating/members.ts";
import { jackingForceOf } from "../repair.ts";
import { stretchTable } from "./along-span.ts";

/** A member that gets cover plates. */
interface Plated {
  readonly action: SteelAction;
  readonly member: Member;
  readonly piece: AnalyzedPiece;
  readonly hold: Hold | undefined;
}

/** Pieces that are alike once repaired are analyzed as one, and each is drawn under its own name. */
function platedOf(steel: RatedSteel, actions: readonly SteelAction[], plan: RepairPlan): Plated[] {
  const { bridge } = steel;
  return zip(actions, plan.tasks).flatMap(([action, { hold }]) => {
    const own = beamNamed(bridge.pieces, action.name);
    if (!own?.bolted) return [];
    const member = findMember(steel, own.member);
    const analyzed = member.pieces.find((it) => analysisKeyOf(bridge, it.piece) === analysisKeyOf(bridge, own));
    return { action, member, piece: { ...required(analyzed, `the analysis of ${own.name}`), piece: own }, hold };
  });
}

function repairedTable({ ratings, display }: RatedSteel): Table {
  const after = ratings.filter((it) => it.condition === "as-repaired" && it.canGovern && it.vehicle === COOPER_E80.id);
  return {
    type: "table",
    caption: "Lowest Cooper E80 rating of each check, as repaired",
    columns: [textColumn("Where"), ...LEVELS.map((level) => ({ title: capitalize(level) }))],
    rows: byCheck(after).map((all) => {
      const worst = atEachLevel((level) => lowest(all.filter((it) => it.level === level)));
      return [capitalize(describeRating(worst.normal)), ...LEVELS.map((level) => ratingCell(worst[level], display))];
    }),
  };
}

/** The section at the plates, and the old steel alone, which carries the dead load. */
function repairedSectionBlocks({ piece }: AnalyzedPiece, display: Display): Block[] {
  const [section, caption] = repairedSection(piece);
  const old = section.oldSteel();
  const alone = [
    label("The same section, without the plate"),
    partsTable(old, display),
    lines(stepsTo([old.grossModulus.top, old.netModulus.bottom]), display),
  ];
  return [...sectionBlocks(section, caption, display), ...(old === section ? [] : alone)];
}

function repairBlocks(steel: RatedSteel, all: readonly Plated[], plan: RepairPlan): Block[] {
  const { display } = steel;
  const condition = "as-repaired";
  const worked = (element: string, check: string): Block[] => [
    label(capitalize(`${element} ${check}`)),
    ...checkBlocks(steel, { element, check, condition }, display),
  ];
  const plates = all.flatMap((plated) => [
    heading(`Cover plates on ${plated.action.name}`),
    ...plateBlocks(plated.piece.piece, plated.action, plated.hold, display),
    ...(plated.hold
      ? [
          label("Jacking"),
          lines(stepsTo([jackingForceOf(plated.piece)], new Set(stepsTo(plated.piece.dead.loads))), display),
        ]
      : []),
    ...repairedSectionBlocks(plated.piece, display),
    stretchTable(memberIn(steel, plated.member, condition), plated.piece),
  ]);
  const elements = [...new Set(all.map(({ member }) => member.element))];
  const bolts = when<[string, string]>(
    steel.ratings.some(({ element }) => element === "bolt"),
    ["bolt", "shear"],
  );
  return [
    ...(plan.tasks.length > 0 ? [taskTable([plan])] : [text("No member needs any work.")]),
    ...plates,
    ...(steel.structure.hasRepair ? [heading("Ratings as repaired"), repairedTable(steel)] : []),
    ...[...elements.map((element) => [element, "bending"] as const), ...bolts].flatMap(([element, check]) =>
      worked(element, check),
    ),
    ...planBlocks([plan], display),
  ];
}

/** Each member that gets plates, as the drawing set shows it. */
export function plateDetails(steel: RatedSteel, actions: readonly SteelAction[], plan: RepairPlan): Detail[] {
  return platedOf(steel, actions, plan).map(({ piece, hold }) => plateDetail(piece.piece, hold, steel.display));
}

/** `steel` has the bridge and the members as repaired, if any member is. */
export function repairChapter(steel: RatedSteel, actions: readonly SteelAction[], plan: RepairPlan): Chapter {
  const { bridge, display } = steel;
  const all = platedOf(steel, actions, plan);
  return joinChapters(planChapter([plan], display), {
    warnings: plateWarnings(bridge.pieces, display),
    assumptions: under("Repairs", [
      ...(all.length > 0 ? PLATE_ASSUMPTIONS : []),
      ...when(all.length, {
        text: "Where a bolted plate counts, the member takes the allowable compression of a bolted one. The bolts are held to the same force at both levels.",
      }),
      ...when(steel.structure.hasRepair && bridge.file.fatigue, {
        text: "The fatigue details are evaluated as the bridge stands, and no repair gives back any of their life.",
      }),
    ]),
    sections: [{ name: "repair", title: "Repairs", blocks: () => repairBlocks(steel, all, plan) }],
    drawings: new Map(
      when<[string, () => Figure[]]>(all.length, [
        "repair",
        () => all.flatMap((it) => plateDetail(it.piece.piece, it.hold, display).figures),
      ]),
    ),
  });
}
