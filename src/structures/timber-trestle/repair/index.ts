import type { Measured } from "../../../calc/display.ts";
import { required } from "../../../calc/lists.ts";
import { once } from "../../../calc/once.ts";
import { countOf } from "../../../calc/words.ts";
import type { DecidedRun } from "../../../rating/answer.ts";
import { otherPartsAt } from "../../../rating/whole-bridge.ts";
import { planBlocks, planChapter, planText } from "../../../repair/chapter.ts";
import { setChapter } from "../../../repair/drawing-set/index.ts";
import { costOfAll, needsAttention } from "../../../repair/plan.ts";
import type { Stage } from "../../../repair/priorities.ts";
import { actionsTable, timberDownload, wrapTable } from "../../../repair/tables.ts";
import { isRepair } from "../../../repair/tasks.ts";
import { type Block, heading, type Section, type Table, text } from "../../../report/blocks.ts";
import type { Chapter } from "../../../report/chapter.ts";
import { forSpreadsheet } from "../../../report/csv.ts";
import { when } from "../../../report/when.ts";
import { inspectionAssumptions } from "../assumptions/inspection.ts";
import { trestleSetPart } from "../drawings/repair-set/index.ts";
import { ratedBent, type RatedBent } from "../rating/bent.ts";
import type { Analysis } from "../rating/checks.ts";
import type { Repair } from "../rating/parts.ts";
import { inspectionBlocks, quantityBlocks } from "../sheets/inspection.ts";
import { inspectionWarnings } from "../warnings.ts";
import { cheapestFor, goalTable, type InspectedTrestle, orderTable, stagesOf } from "./goals.ts";
import { trestlePlan } from "./plan.ts";

/** The bents that have a damaged post, cap or sill, as inspected. */
export function damagedBentsOf({ analysis, damaged }: InspectedTrestle, reactions = analysis.reactions): RatedBent[] {
  const { bents, given } = analysis.trestle;
  return bents.flatMap((bent) => {
    const own = damaged.filter(
      ({ member }) => member.bent === bent.number && ["post", "cap", "sill"].includes(member.type),
    );
    return own.length > 0 ? ratedBent({ ...analysis, forces: given.in("as-inspected"), reactions }, bent, own) : [];
  });
}

/** What an inspection adds to a package. */
export function repairChapter(inspected: InspectedTrestle, run: DecidedRun, toHold: Analysis["reactions"]): Chapter {
  const { analysis, inspection } = inspected;
  const { trestle } = analysis;
  const { plan, targets } = inspection;
  const { display } = run;
  const hasRepairs = plan.works.some(isRepair);
  const damagedBents = damagedBentsOf(inspected);
  const stages = once((): Stage<Repair>[] => stagesOf(inspected, run));

  const repairPlan = trestlePlan(
    { ...analysis, reactions: toHold },
    toHold === analysis.reactions ? damagedBents : damagedBentsOf(inspected, toHold),
    plan,
  );
  const plans = [repairPlan];
  const shared = planChapter(plans, display);
  const values: Record<string, Measured> = { ...shared.values };
  const missed: string[] = [];
  for (const goal of targets) {
    const set = cheapestFor(goal, inspected, run);
    const others = otherPartsAt(run, goal);
    if (set && others) missed.push(`For the target "${goal.title}": ${others.text}.`);
    else if (set) values[`repair.${goal.id}.cost`] = { value: costOfAll(set.repairs, plan.prices), measure: "money" };
    else missed.push(`No set of the planned repairs reaches this target: ${goal.title}.`);
    if (set?.isDetermined === false)
      missed.push(`Until the open gaps are closed, the repairs are not shown to reach this target: ${goal.title}.`);
  }

  const repairBlocks = (): Block[] => [
    heading("Actions"),
    actionsTable({ ...plan, works: plan.works.filter(needsAttention) }),
    ...(hasRepairs
      ? [
          heading("Ranking by benefit"),
          orderTable(stages(), plan, run),
          goalTable(inspected, stages(), run),
          ...quantityBlocks(plan, display),
          ...planBlocks(plans, display),
        ]
      : []),
  ];
  const sections: Section[] = [
    { name: "inspection", title: "Inspection", blocks: () => inspectionBlocks(damagedBents, inspection, run, display) },
    ...(plan.works.length > 0 ? [{ name: "repair", title: "Repair plan", blocks: repairBlocks }] : []),
  ];
  const actions = ["repair-actions.csv", () => forSpreadsheet(actionsTable(plan))] as const;
  const tables: [string, () => Table][] = [
    ["repair-order.csv", () => forSpreadsheet(orderTable(stages(), plan, run, "Item"))],
    ["repair-wrap.csv", () => forSpreadsheet(wrapTable(plan, display))],
    ["repair-timber.csv", () => timberDownload(plan, display)],
  ];

  const chosen = plan.works.filter((work) => work.overrides).length;
  const choices = chosen > 0 ? ` The engineer chose ${countOf(chosen, "action")} in place of the default.` : "";

  return {
    ...shared,
    values,
    warnings: [...inspectionWarnings(inspected, damagedBents), ...missed],
    assumptions: inspectionAssumptions(trestle, inspection, display),
    summary: () => (plan.works.length > 0 ? [text(planText(plans) + choices)] : []),
    sections,
    downloads: new Map([
      ...required(shared.downloads, "the plan's downloads"),
      ...when(plan.works.length, actions),
      ...(hasRepairs ? tables : []),
    ]),
    ...setChapter({ header: trestle.header, display, decided: run }, () => {
      const ranked = stages().map(({ repair }) => repair);
      return plan.works.length > 0 ? trestleSetPart(trestle, inspection, repairPlan, ranked, display) : undefined;
    }),
  };
}
