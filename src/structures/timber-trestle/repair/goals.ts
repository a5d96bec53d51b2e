import type { Display } from "../../../calc/display.ts";
import { required } from "../../../calc/lists.ts";
import { capitalize } from "../../../calc/words.ts";
import { type Level, LEVELS } from "../../../provisions/arema/rating.ts";
import { COOPER_E80 } from "../../../provisions/vehicles/rolling-stock.ts";
import { answerFor, type DecidedRun, type LevelAnswer } from "../../../rating/answer.ts";
import { outcomeAt } from "../../../rating/decision.ts";
import { lowValuesOf } from "../../../rating/missing-inputs.ts";
import type { Run } from "../../../rating/run.ts";
import { otherPartsAt } from "../../../rating/whole-bridge.ts";
import { ACTION_NAMES } from "../../../repair/actions.ts";
import { moneyCell } from "../../../repair/estimate.ts";
import { costOfAll, type Plan } from "../../../repair/plan.ts";
import { type Cheapest, cheapestSet, orderByGain, type Stage } from "../../../repair/priorities.ts";
import { isRepair } from "../../../repair/tasks.ts";
import { type Table, textColumn } from "../../../report/blocks.ts";
import { weakeningOverBlocks } from "../gaps.ts";
import type { Analysis } from "../rating/checks.ts";
import type { Damaged } from "../rating/damage/remaining.ts";
import { partsUnder, type Repair, type TrestlePart } from "../rating/parts.ts";
import type { Inspection } from "../schema/findings/index.ts";
import { COOPER, crossing, type Goal } from "./target.ts";

const cooperText = (factor: number, display: Display): string =>
  display.text({ value: COOPER * factor, measure: "cooperRating" });

const answerAt = (levels: readonly LevelAnswer[], level: Level): LevelAnswer =>
  required(
    levels.find((it) => it.level === level),
    `the answer at the ${level} level`,
  );

/** The engineer's targets, each listed vehicle that cannot cross as inspected, and the rating of the whole plan. */
function goalsOf(targets: readonly Goal[], { alone, display }: DecidedRun): Goal[] {
  const { decision, decisionAsRepaired } = alone;
  const barred = decision.vehicles.slice(1).flatMap(({ vehicle, levels }) =>
    LEVELS.toReversed()
      .filter((level) => answerAt(levels, level).outcome !== "passes")
      .map((level) => crossing(vehicle, level)),
  );
  const { levels } = answerFor(required(decisionAsRepaired, "the decision as repaired"), COOPER_E80.id);
  const { value: factor } = required(answerAt(levels, "normal").rating, "the rating as repaired").factor;
  const title = `The whole plan's rating, ${cooperText(factor, display)}`;
  const all: Goal[] = [...targets, ...barred, { id: "whole", title, vehicle: COOPER_E80, level: "normal", factor }];
  return [...new Map(all.map((goal) => [goal.title, goal])).values()];
}

/** An inspected trestle, as the search for repairs needs it. */
export interface InspectedTrestle {
  readonly analysis: Analysis;
  readonly inspection: Inspection;
  readonly parts: readonly TrestlePart[];
  /** Its members as inspected. */
  readonly damaged: readonly Damaged[];
}

/**
 * The cheapest repairs that reach a goal, as the decision would judge them: on the low values of missing inputs, and
 * with any damage that no check covers repaired. If a gap would still be open, the file is taken as given.
 */
export function cheapestFor(
  { vehicle, level, factor }: Goal,
  { analysis, inspection, parts, damaged }: InspectedTrestle,
  run: DecidedRun,
): (Cheapest<Repair> & { readonly isDetermined: boolean }) | undefined {
  const { decision, decisionAsRepaired: last = decision } = run.alone;
  const answer = answerAt(answerFor(last, vehicle.id).levels, level);
  const isDetermined = outcomeAt(answer, factor) === "passes";
  // A set of repairs may leave open a gap that the whole plan closes.
  const accepted = [...decision.acceptedGaps, ...last.acceptedGaps];
  const gaps = [decision, last].flatMap(({ condition }) => run.structure.gaps(condition));
  const lows = lowValuesOf(gaps.filter(({ id }) => !accepted.some((it) => it.id === id)));
  const set = cheapestSet(
    partsUnder(run, parts, vehicle.id, level, isDetermined && lows.size > 0 ? lows : undefined),
    factor,
  );
  const unrated = decision.gaps.some(({ id }) => id === "span-over-blocks")
    ? weakeningOverBlocks(analysis, damaged)
    : [];
  const needed = inspection.plan.works.filter((work) => isRepair(work) && unrated.includes(work.member));
  return set && { ...set, repairs: [...new Set([...set.repairs, ...needed])], isDetermined };
}

export function stagesOf({ inspection, parts }: InspectedTrestle, run: Run): Stage<Repair>[] {
  return orderByGain(inspection.plan.works.filter(isRepair), partsUnder(run, parts, COOPER_E80.id, "normal"));
}

export function orderTable(
  stages: readonly Stage<Repair>[],
  { prices }: Plan,
  { structure, display }: Run,
  rank = "Rank",
): Table {
  const made = stages.map(({ repair }) => repair);
  return {
    type: "table",
    caption: "Repairs ranked by what they do for the rating",
    columns: [
      { title: rank },
      textColumn("Member"),
      textColumn("Action"),
      ...["Before", "After"].map((title) => ({ title, group: "That span or bent" })),
      { title: structure.part ? "Part after" : "Bridge after" },
      { title: "Cost so far" },
    ],
    rows: stages.map(({ repair, part, bridge }, index) => [
      String(index + 1),
      capitalize(repair.member.name),
      ACTION_NAMES[repair.action],
      ...(part ? [cooperText(part.before, display), cooperText(part.after, display)] : ["", ""]),
      cooperText(bridge, display),
      moneyCell(costOfAll(made.slice(0, index + 1), prices)),
    ]),
    note:
      "This is not the order of the work. Each row is the repair that does most for the weakest span or bent whose rating can still be raised. Ratings are at the normal level. " +
      "The last repairs do not change any computed rating, but may be just as necessary.",
  };
}

export function goalTable(inspected: InspectedTrestle, stages: readonly Stage<Repair>[], run: DecidedRun): Table {
  const { display } = run;
  const {
    targets,
    plan: { prices },
  } = inspected.inspection;
  const rows = goalsOf(targets, run).map((goal): Table["rows"][number] => {
    const set = cheapestFor(goal, inspected, run);
    const others = otherPartsAt(run, goal);
    if (!set || others?.canBeReached === false) {
      const text = set && others ? others.text : "The planned repairs cannot reach this goal";
      return [goal.title, { text, mark: "fails" }, "", ""];
    }
    const items = stages.flatMap(({ repair }, index) =>
      set.repairs.includes(repair) ? `${index + 1} (${repair.member.name})` : [],
    );
    const reached =
      goal.vehicle === COOPER_E80
        ? cooperText(set.factor, display)
        : display.text({ value: set.factor, measure: "ratingFactor" });
    return [
      goal.title,
      (items.join(", ") || (set.isDetermined ? "None are needed" : "None on the file as given")) +
        (set.isProven ? "" : ". There were too many sets to try all, so another may cost less") +
        (others ? `. ${others.text}` : ""),
      set.isDetermined ? reached : { text: "Not determined", mark: "fails" },
      moneyCell(costOfAll(set.repairs, prices)),
    ];
  });
  return {
    type: "table",
    caption: "The cheapest repairs for each goal",
    columns: [textColumn("Goal"), textColumn("Repairs, by rank"), { title: "Reaches" }, { title: "Cost" }],
    rows,
    note: "Each member is repaired by its planned action, or not at all. “Not determined” means that an open gap, which the repairs do not close, could keep the bridge from reaching the goal.",
  };
}
