import type { Display } from "../calc/display.ts";
import { groupBy, isNonEmpty, itemAt, leastBy, type NonEmpty, nonEmpty, required } from "../calc/lists.ts";
import { capitalize, slug } from "../calc/words.ts";
import type { NamedVehicle } from "../provisions/vehicles/rolling-stock.ts";
import { type Condition, CONDITIONS, type Rating } from "../report/rating.ts";
import { lowest, reaches } from "../report/select.ts";
import {
  type AcceptedGap,
  answerFor,
  type DecidedBridge,
  type DecidedPart,
  type DecidedRun,
  type Decision,
  type Decisions,
  type LevelAnswer,
  type OpenGap,
  OUTCOMES,
  POSTINGS,
  type VehicleAnswer,
  VERDICTS,
} from "./answer.ts";
import { decideStructure, outcomeAt } from "./decision.ts";
import { byLevel, inLevelOrder, type Method } from "./method.ts";
import { type Run, runOf } from "./run.ts";
import { canGovern, type Structure } from "./structure.ts";
import { TRAFFIC_GAPS } from "./traffic-gaps.ts";

/* A bridge is a list of structures. Each vehicle is rated on every one, and gets the worst of their answers. */

/** Runs each structure with the vehicles of all, since a structure of another method has another standard load. */
export function runsOf(structures: readonly Structure[], display: Display, asked?: NamedVehicle): Run[] {
  const all = groupBy(
    structures.flatMap((it) => it.vehicles),
    ({ id }) => id,
  ).map(([vehicle]) => vehicle);
  return structures.map((structure) => {
    const others = all.filter(({ id }) => !structure.vehicles.some((it) => it.id === id));
    const vehicles = [...structure.vehicles, ...others];
    return runOf(others.length > 0 ? { ...structure, vehicles } : structure, display, asked);
  });
}

/** A structure that is not rated in a condition is taken as it stands. */
const ownCondition = (run: Run, condition: Condition): Condition =>
  run.conditions.includes(condition) ? condition : run.currentCondition;

const isOfWholeBridge = (id: string): boolean => TRAFFIC_GAPS.some((it) => it === id);

/** What a part's gaps start with, in the bridge's decision: south-approach.cap-timber. */
const gapPrefix = ({ structure: { part } }: Run): string => (part ? `${slug(part)}.` : "");

/** Decides a structure as if it were the whole bridge, in each of its conditions. */
export function decideAlone(run: Run, accepted: readonly AcceptedGap[]): Decisions {
  const decisions = run.conditions.map((condition) => decideStructure(run, condition, acceptedIn(run, accepted)));
  return decisionsOf(decisions, run.currentCondition);
}

function acceptedIn(run: Run, accepted: readonly AcceptedGap[]): AcceptedGap[] {
  const prefix = gapPrefix(run);
  return accepted.flatMap((gap) =>
    gap.id.startsWith(prefix) ? { ...gap, id: gap.id.slice(prefix.length) } : isOfWholeBridge(gap.id) ? gap : [],
  );
}

function decisionsOf(decisions: readonly Decision[], current: Condition): Decisions {
  const decisionIn = (condition: Condition): Decision | undefined => decisions.find((it) => it.condition === condition);
  return {
    decisions,
    decision: required(decisionIn(current), `the decision ${current}`),
    decisionAsRepaired: decisionIn("as-repaired"),
  };
}

const least = <T>(items: readonly T[], valueOf: (item: T) => number): number => Math.min(...items.map(valueOf));

function worstLevel(answers: NonEmpty<LevelAnswer>): LevelAnswer {
  const ratings = answers.flatMap(({ rating }) => rating ?? []);
  const rating = ratings.length > 0 ? lowest(ratings) : undefined;
  // A structure whose ratings do not depend on speed allows every speed or none.
  const speeds = answers.map(
    ({ speeds, outcome }) =>
      speeds ?? { asGiven: outcome === "fails" ? 0 : Infinity, sure: outcome === "passes" ? Infinity : 0 },
  );
  return {
    level: rating?.level ?? answers[0].level,
    rating,
    sureFactor: least(answers, (it) => it.sureFactor),
    isBarred: answers.some((it) => it.isBarred),
    outcome: leastBy(answers, (it) => OUTCOMES.indexOf(it.outcome)).outcome,
    ...(answers.some((it) => it.speeds) && {
      speeds: { asGiven: least(speeds, (it) => it.asGiven), sure: least(speeds, (it) => it.sure) },
    }),
  };
}

function worstAnswer(answers: readonly VehicleAnswer[]): VehicleAnswer {
  const worst = leastBy(answers, (it) => VERDICTS.indexOf(it.verdict));
  const levels = answers.flatMap((it) => it.levels).sort((a, b) => byLevel(a.level, b.level));
  const deciding = answers.flatMap((it) => it.forPosting ?? []);
  const limits = answers.flatMap((it) => it.weightLimit ?? []);
  return {
    ...worst,
    levels: nonEmpty(groupBy(levels, (it) => it.level).map(worstLevel)),
    forPosting: isNonEmpty(deciding) ? worstLevel(deciding) : undefined,
    weightLimit:
      limits.length > 0
        ? { asGiven: least(limits, (it) => it.asGiven), sure: least(limits, (it) => it.sure) }
        : undefined,
  };
}

/** A part's decision as the whole bridge states it, with the part named in each gap and reason. */
function namingPart(run: Run, decision: Decision): Decision {
  const { part } = run.structure;
  if (!part) return decision;
  const named = (text: string): string => `${part}: ${text}`;
  const namedGap = <T extends { id: string; text: string }>(gap: T): T =>
    isOfWholeBridge(gap.id) ? gap : { ...gap, id: gapPrefix(run) + gap.id, text: named(gap.text) };
  return {
    ...decision,
    reasons: decision.reasons.map(named),
    gaps: decision.gaps.map(namedGap),
    acceptedGaps: decision.acceptedGaps.map(namedGap),
    settledGaps: decision.settledGaps.map(named),
  };
}

/** A gap's text, up to the sentence that says what would close the gap. */
const openingOf = ({ text, closing }: Omit<OpenGap, "vehicles">): string =>
  closing ? text.slice(0, -closing.text.length) : text;

/** A gap that several structures have, as a bent's cap and its piles do, with what would close it for each. */
function asOneGap(same: NonEmpty<OpenGap>): OpenGap {
  const [first] = same;
  const vehicles = [...new Set(same.flatMap((it) => it.vehicles))];
  const closings = same.flatMap((it) => it.closing ?? []);
  const [closing] = closings;
  if (!closing || closings.every(({ text }) => text === closing.text)) return { ...first, vehicles };
  const text = closings.map((it) => `${capitalize(it.structure)}: ${it.text}`).join(" ");
  return { ...first, text: openingOf(first) + text, vehicles, closing: { ...closing, text } };
}

function worstDecision(parts: readonly Decision[], condition: Condition): Decision {
  const [only, other] = parts;
  if (only && !other) return { ...only, condition };
  const alike = <T extends Omit<OpenGap, "vehicles">>(gaps: readonly T[]): NonEmpty<T>[] =>
    groupBy(gaps, (gap) => (isOfWholeBridge(gap.id) ? gap.id : gap.id + openingOf(gap)));
  const gaps = alike(parts.flatMap((it) => it.gaps)).map(asOneGap);
  const isOpen = (settled: string): boolean => gaps.some((gap) => settled.startsWith(openingOf(gap)));
  return {
    condition,
    posting: leastBy(parts, (it) => POSTINGS.indexOf(it.posting)).posting,
    reasons: [...new Set(parts.flatMap((it) => it.reasons))],
    vehicles: groupBy(
      parts.flatMap((it) => it.vehicles),
      ({ vehicle }) => vehicle.id,
    ).map(worstAnswer),
    gaps,
    acceptedGaps: alike(parts.flatMap((it) => it.acceptedGaps)).map(([gap]) => gap),
    settledGaps: [...new Set(parts.flatMap((it) => it.settledGaps))].filter((it) => !isOpen(it)),
    isProvisional: parts.some((it) => it.isProvisional),
  };
}

/** The decision for one or more structures, in one condition. */
export function decide(runs: readonly Run[], condition: Condition, accepted: readonly AcceptedGap[] = []): Decision {
  const parts = runs.map((run) =>
    namingPart(run, decideStructure(run, ownCondition(run, condition), acceptedIn(run, accepted))),
  );
  return worstDecision(parts, condition);
}

const conditionsOf = (parts: readonly DecidedPart[]): Condition[] =>
  CONDITIONS.filter((condition) => parts.some((run) => run.conditions.includes(condition)));

/** The decisions of several structures together, in every condition that any of them has. */
export function decideTogether(parts: readonly DecidedPart[]): Decisions {
  const conditions = conditionsOf(parts);
  const decisions = conditions.map((condition) => {
    const each = parts.map((run) =>
      namingPart(run, itemAt(run.alone.decisions, run.conditions.indexOf(ownCondition(run, condition)))),
    );
    return worstDecision(each, condition);
  });
  return decisionsOf(decisions, conditions.includes("as-inspected") ? "as-inspected" : "as-built");
}

/** The same bridge's answers for other vehicles, with nothing worked out that only the sheets need. */
export function decideFor(
  { parts }: DecidedBridge,
  vehicles: readonly NamedVehicle[],
  accepted: readonly AcceptedGap[],
): Decisions {
  const decided = parts.map(({ structure, display }): DecidedPart => {
    const checks: Structure["checks"] = (situation) => structure.checks(situation).filter(canGovern);
    const run = runOf(
      { ...structure, vehicles, checks, method: { ...structure.method, restate: () => ({}) } },
      display,
    );
    const decisions = run.conditions.map((it) => decideStructure(run, it, acceptedIn(run, accepted), false));
    return { ...run, alone: decisionsOf(decisions, run.currentCondition) };
  });
  return decideTogether(decided);
}

function ratingsIn(run: Run, condition: Condition): Rating[] {
  const own = ownCondition(run, condition);
  return run.ratings.filter((it) => it.condition === own).map((it) => (own === condition ? it : { ...it, condition }));
}

/** The bridge as its summary knows it. Its ratings are stated by the method of the first structure. */
export function wholeBridge(parts: readonly DecidedPart[]): DecidedBridge {
  const { vehicles, display, structure: first } = itemAt(parts, 0);
  const structures = parts.map((it) => it.structure);
  const [conditions, decided] = [conditionsOf(parts), decideTogether(parts)];
  const method: Method = {
    ...first.method,
    levelsOf: (vehicle) => nonEmpty(inLevelOrder(structures.flatMap((it) => it.method.levelsOf(vehicle)))),
  };
  // No rating falls with the speed, so all of them hold at the lowest speed that any structure is rated at.
  const speeds = structures.flatMap((it) => it.speed ?? []);
  return {
    ...{ ...decided, parts, vehicles, display, conditions },
    currentCondition: decided.decision.condition,
    ratings: conditions.flatMap((condition) => parts.flatMap((run) => ratingsIn(run, condition))),
    structure: {
      method,
      speed:
        speeds.length > 0 ? { value: least(speeds, (it) => it.value), top: least(speeds, (it) => it.top) } : undefined,
      notRated: [...new Set(structures.flatMap((it) => it.notRated))],
    },
  };
}

/** What the bridge's other parts have to do with one part's reaching a factor. Nothing, if they reach it as they stand. */
export function otherPartsAt(
  run: DecidedRun,
  goal: { readonly vehicle: NamedVehicle; readonly level: string; readonly factor: number },
): { readonly text: string; readonly canBeReached: boolean } | undefined {
  const others = run.ofOtherParts();
  if (!others) return undefined;
  const atGoal = (decision: Decision): LevelAnswer => {
    const answer = answerFor(decision, goal.vehicle.id).levels.find(({ level }) => level === goal.level);
    return required(answer, `the answer at the ${goal.level} level`);
  };
  const [now, repaired] = [atGoal(others.decision), atGoal(others.decisionAsRepaired ?? others.decision)];
  if (outcomeAt(now, goal.factor) === "passes") return undefined;
  if (outcomeAt(repaired, goal.factor) === "passes")
    return { text: "The repairs of the other parts are needed too", canBeReached: true };
  const { rating, isBarred } = repaired;
  const isTooWeak = !isBarred && rating && !reaches(rating.factor.value, goal.factor);
  return {
    text: `${isTooWeak ? rating.part : "A gap or a restriction in another part"} keeps the bridge from reaching this goal`,
    canBeReached: false,
  };
}
