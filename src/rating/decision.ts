import { Display } from "../calc/display.ts";
import { lastOf, mapNonEmpty, type NonEmpty } from "../calc/lists.ts";
import { capitalize } from "../calc/words.ts";
import type { NamedVehicle } from "../provisions/vehicles/rolling-stock.ts";
import { isTruck } from "../provisions/vehicles/trucks.ts";
import type { Condition, Rating } from "../report/rating.ts";
import { conditionText, lowest, reaches } from "../report/select.ts";
import type { AcceptedGap, Decision, LevelAnswer, Outcome, Posting, VehicleAnswer } from "./answer.ts";
import type { Gap } from "./gap.ts";
import { type Method, postedWeight } from "./method.ts";
import { lowValuesOf, lowValuesText } from "./missing-inputs.ts";
import { openedBy } from "./open-gaps.ts";
import type { Run } from "./run.ts";
import { canGovern, type Situation, type SpeedEffect } from "./structure.ts";
import { permitGaps, trafficGaps } from "./traffic-gaps.ts";

/* Ratings and gaps to a decision. No other code concludes what may cross. */

/** Whether a vehicle reaches a rating factor at a level. A failure outranks a gap. */
export function outcomeAt(answer: Omit<LevelAnswer, "outcome">, factor: number): Outcome {
  const { rating, sureFactor, isBarred } = answer;
  if (isBarred || (rating && !reaches(rating.factor.value, factor))) return "fails";
  return reaches(sureFactor, factor) ? "passes" : "undetermined";
}

/** In whole units of speed. The vehicle may cross at this and every lower speed. Zero, if at none. */
function highestSpeed({ top, factorAt }: SpeedEffect, ratings: readonly Rating[], display: Display): number {
  const { size } = display.unit("speed");
  let [passes, fails] = [0, Math.round(top / size) + 1];
  while (fails - passes > 1) {
    const middle = (passes + fails) >> 1;
    if (ratings.every((it) => reaches(factorAt(it, middle * size), 1))) passes = middle;
    else fails = middle;
  }
  return passes * size;
}

function vehicleAnswer(vehicle: NamedVehicle, levels: NonEmpty<LevelAnswer>, { posting }: Method): VehicleAnswer {
  const passed = levels.findIndex((_, i) => levels.slice(i).every(({ outcome }) => outcome === "passes"));
  const unpassed = lastOf(levels).outcome === "fails" ? "fails" : "unscreened";
  const forPosting = levels.find(({ level }) => level === posting.levelOf(vehicle));
  const { postsByWeight: rule } = posting;
  return {
    vehicle,
    levels,
    forPosting,
    weightLimit:
      rule && forPosting?.rating && !(isTruck(vehicle) && vehicle.notional)
        ? {
            asGiven: postedWeight(rule, vehicle, forPosting.rating.factor.value),
            sure: postedWeight(rule, vehicle, forPosting.sureFactor),
          }
        : undefined,
    verdict: passed < 0 ? unpassed : passed === 0 ? "passes" : "limited",
    passesAt: levels[passed]?.level,
  };
}

function closureOf({ structure: { method }, vehicles, display }: Run, ratings: readonly Rating[]): string | undefined {
  const lowestAt = (levelOf: (vehicle: NamedVehicle) => string | undefined): [NamedVehicle, Rating][] =>
    vehicles.flatMap((vehicle) => {
      const level = levelOf(vehicle) ?? method.levelsOf(vehicle).at(-1);
      const own = ratings.filter((it) => it.vehicle === vehicle.id && it.level === level);
      return own.length > 0 ? [[vehicle, lowest(own)]] : [];
    });
  if (lowestAt(() => undefined).some(([, rating]) => rating.factor.value <= 0))
    return "it has no strength left for live load";
  const { closure, levelOf } = method.posting;
  return (
    closure &&
    lowestAt(levelOf)
      .map(([vehicle, rating]) => closure(vehicle, rating, display))
      .find(Boolean)
  );
}

function postingOf(answers: readonly VehicleAnswer[]): Posting {
  const outcomes = answers.flatMap(({ forPosting }) => forPosting?.outcome ?? []);
  // With no everyday capacity at all, it does not matter which vehicles were listed.
  const barsAll = answers.some(({ levels: [first] }) => first.isBarred || first.rating?.factor.value === 0);
  if (outcomes.includes("fails") || (outcomes.length === 0 && barsAll)) return "restrict";
  return outcomes.length === 0 || outcomes.includes("undetermined") ? "unknown" : "none";
}

/**
 * A crossing check stops once its vehicle falls short at every level, since no other check could change the answer.
 * Where speed matters, another check could still lower the speed.
 */
function ratedOnLowValues({ structure, asked, rate }: Run, situation: Situation): Rating[] {
  const checks = structure.checks(situation).filter(canGovern);
  if (!asked || structure.speed) return rate(checks, situation.condition, asked && [asked]);
  const standing = new Set(structure.method.levelsOf(asked));
  const ratings: Rating[] = [];
  for (const check of checks) {
    for (const rating of rate([check], situation.condition, [asked])) {
      ratings.push(rating);
      if (!reaches(rating.factor.value, 1)) standing.delete(rating.level);
    }
    if (standing.size === 0) break;
  }
  return ratings;
}

/**
 * The decision for one structure. `accepted` has the gaps' ids as the structure gives them. One that is not reported,
 * such as an inspected bridge's decision as built, is spared the search for what would close each gap.
 */
export function decideStructure(
  run: Run,
  condition: Condition,
  accepted: readonly AcceptedGap[],
  isReported = condition !== "as-built" || condition === run.currentCondition,
): Decision {
  const { structure, asked, display } = run;
  const { method, speed } = structure;
  const decided = asked ? [asked] : run.vehicles;
  const acceptedGaps: Decision["acceptedGaps"][number][] = [];
  const unaccepted = (gaps: readonly Gap[]): Gap[] =>
    gaps.filter(({ id, text }) => {
      const reason = accepted.find((it) => it.id === id)?.reason;
      if (reason !== undefined) acceptedGaps.push({ id, text, reason });
      return reason === undefined;
    });
  const gaps = unaccepted([...structure.gaps(condition), ...structure.given.gaps(condition, decided)]);
  const tried = gaps.filter((it): it is Gap & Required<Pick<Gap, "inputs">> => it.inputs !== undefined);
  const restrictions = structure.restrictions?.(condition) ?? [];

  const asGiven = run.ratings.filter((it) => it.condition === condition && it.canGovern);
  const situation = run.situation(condition, lowValuesOf(tried));
  const onLowValues = tried.length > 0 ? ratedOnLowValues(run, situation) : [];
  const forPermits = unaccepted(permitGaps(run, situation, [...asGiven, ...onLowValues]));
  const unchecked = [...gaps.filter((it) => !it.inputs), ...forPermits];
  const closure = closureOf(run, asGiven);
  const isClosed = closure !== undefined || restrictions.some((it) => it.closes);

  const keyOf = ({ vehicle, level }: Pick<Rating, "vehicle" | "level">): string => `${level} ${vehicle}`;
  const [givenRows, allRows] = [Map.groupBy(asGiven, keyOf), Map.groupBy([...asGiven, ...onLowValues], keyOf)];
  const levelAnswer = ({ id }: NamedVehicle, level: string): LevelAnswer => {
    const applies = (it: Pick<Gap, "level" | "vehicles">): boolean =>
      (it.level ?? level) === level && (it.vehicles?.includes(id) ?? true);
    const [own, all] = [givenRows, allRows].map((rows) => rows.get(keyOf({ vehicle: id, level })));
    const bars = restrictions.filter(applies);
    const isBarred = isClosed || bars.length > 0;
    const isLifted = !isClosed && bars.every((it) => it.isForSpeed);
    const sure = isLifted && !unchecked.some(applies) ? all : undefined;
    const sureFactor = sure && !isBarred ? lowest(sure).factor.value : 0;
    const answer = { level, rating: own && lowest(own), sureFactor, isBarred };
    const speedOf = (rows: readonly Rating[] | undefined): number =>
      speed && rows ? highestSpeed(speed, rows, display) : 0;
    return {
      ...answer,
      outcome: outcomeAt(answer, 1),
      ...(speed && { speeds: { asGiven: speedOf(isLifted ? own : undefined), sure: speedOf(sure) } }),
    };
  };
  const vehicles = decided.map((vehicle) =>
    vehicleAnswer(
      vehicle,
      mapNonEmpty(method.levelsOf(vehicle), (level) => levelAnswer(vehicle, level)),
      method,
    ),
  );

  const posting = isClosed ? "close" : postingOf(vehicles);
  const opened = isReported
    ? openedBy(run, tried, vehicles, onLowValues)
    : tried.map((it) => ({ ...it, vehicles: [] }));
  const mayBeUnposted = !asked && (posting === "none" || posting === "unknown");
  const unlisted = mayBeUnposted ? unaccepted(trafficGaps(run, situation, vehicles)) : [];
  const everyVehicle = decided.map(({ id }) => id);
  const isLowered = ({ rating, sureFactor, isBarred }: LevelAnswer): boolean =>
    !isBarred && rating !== undefined && !reaches(sureFactor, rating.factor.value);
  // A crossing check stops at the first gaps that hold its vehicle back, so it cannot say that the other gaps would not.
  const settledText = ({ text, inputs }: (typeof tried)[number]): string =>
    asked && opened.length > 0
      ? text
      : `${text} The ${asked ? "answer" : "decision"} is the same even with ${lowValuesText(inputs, display)}.`;
  return {
    condition,
    posting: posting === "none" && unlisted.length > 0 ? "unknown" : posting,
    reasons: [
      ...(closure ? [`${capitalize(conditionText(condition))}, ${closure}.`] : []),
      ...restrictions.map((it) => it.text),
    ],
    vehicles,
    gaps: [
      ...opened,
      ...[...unchecked, ...unlisted].map(({ id, text, vehicles = everyVehicle }) => ({ id, text, vehicles })),
    ],
    acceptedGaps,
    settledGaps: tried.filter(({ id }) => !opened.some((it) => it.id === id)).map(settledText),
    isProvisional: vehicles.some(({ levels }) => levels.some(isLowered)),
  };
}
