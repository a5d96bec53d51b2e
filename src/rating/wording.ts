import { weightOf } from "../analysis/vehicle.ts";
import { Display, type Measured } from "../calc/display.ts";
import { groupBy, itemAt, leastBy } from "../calc/lists.ts";
import { listOf } from "../calc/words.ts";
import { heaviestUnit, type NamedVehicle } from "../provisions/vehicles/rolling-stock.ts";
import { isNotionalRatingLoad, isTruck } from "../provisions/vehicles/trucks.ts";
import type { Cell } from "../report/blocks.ts";
import { describeRating } from "../report/calculation.ts";
import type { Rating } from "../report/rating.ts";
import { conditionText, lowest, namesOf, vehicleName } from "../report/select.ts";
import { when } from "../report/when.ts";
import {
  answerFor,
  type Decided,
  type DecidedPart,
  type Decision,
  type Posting,
  type VehicleAnswer,
  VERDICTS,
} from "./answer.ts";
import type { Method, Traffic } from "./method.ts";

/* A decision in plain words. The summary, the drawings and the inventory all use these. */

const TITLES: Readonly<Record<Traffic, Record<Posting, string>>> = {
  railway: {
    close: "Close the bridge",
    restrict: "Restrict the traffic on this bridge",
    unknown: "Not determined: what may cross in regular service",
    none: "The listed equipment may cross in regular service",
  },
  highway: {
    close: "Close the bridge",
    restrict: "Post the bridge",
    unknown: "Not determined: whether the bridge needs posting",
    none: "No posting is needed",
  },
};

const ONCE_REPAIRED: Readonly<Record<Posting, string>> = {
  close: "the bridge must be closed",
  restrict: "the bridge needs a restriction",
  unknown: "it is not determined whether the bridge needs a restriction",
  none: "the bridge needs no restriction for the vehicles that were rated",
};

export const decisionTitle = ({ posting }: Decision, { traffic }: Method): string => TITLES[traffic][posting];

export function mayCrossCell({ verdict, passesAt }: VehicleAnswer, { traffic }: Method): Cell {
  if (verdict === "passes") return { text: "Yes", mark: "passes" };
  if (verdict !== "limited") return { text: verdict === "fails" ? "No" : "Not determined", mark: "fails" };
  return traffic === "railway" ? { text: "Infrequently", mark: "fails" } : `At ${passesAt}`;
}

/** The weight that a vehicle of the same proportions may have. A notional load has none. */
export function allowedWeight(vehicle: NamedVehicle, rating: Rating, method: Method): Measured | undefined {
  if (isTruck(vehicle) && vehicle.notional) return undefined;
  return { value: weightOf(heaviestUnit(vehicle)) * rating.factor.value, measure: method.weightMeasure };
}

/** The vehicles that are posted, each with its limit, and the limit that holds whatever the gaps turn out to be. */
export function postedWeights(
  { vehicles }: Decision,
  method: Method,
): { vehicle: NamedVehicle; limit: Measured; sure: Measured }[] {
  const weight = (value: number): Measured => ({ value, measure: method.weightMeasure });
  return vehicles.flatMap(({ vehicle, forPosting, weightLimit }) =>
    weightLimit && forPosting?.outcome === "fails"
      ? { vehicle, limit: weight(weightLimit.asGiven), sure: weight(weightLimit.sure) }
      : [],
  );
}

/** What the decision allows and bars, in a sentence for each group of vehicles. */
export function trafficSentences(decision: Decision, method: Method, display: Display): string[] {
  if (decision.posting === "close") return [...decision.reasons];
  const posted = postedWeights(decision, method).filter(({ vehicle }) => !isNotionalRatingLoad(vehicle));
  const groupOf = ({ vehicle, verdict, forPosting }: VehicleAnswer): string | undefined => {
    if (!forPosting || posted.some((it) => it.vehicle === vehicle)) return undefined;
    if (isNotionalRatingLoad(vehicle) && forPosting.outcome === "fails")
      return posted.length > 0 ? undefined : "No weight is posted for a notional load, but the bridge does not carry";
    if (verdict === "fails") return posted.length > 0 ? undefined : "Closed to";
    if (forPosting.outcome === "passes") return method.traffic === "railway" ? "Open in regular service to" : "Open to";
    if (forPosting.outcome === "fails")
      return verdict === "limited"
        ? "Open only at infrequent intervals to"
        : "Closed in regular service, with infrequent moves not determined, to";
    return verdict === "limited"
      ? "Open at infrequent intervals, with regular service not determined, to"
      : "It is not determined whether the bridge can carry";
  };
  const worstFirst = decision.vehicles.toSorted((a, b) => VERDICTS.indexOf(a.verdict) - VERDICTS.indexOf(b.verdict));
  const groups = [...Map.groupBy(worstFirst, groupOf)].flatMap(([start, some]) =>
    start ? `${start} ${listOf(some.map(({ vehicle }) => vehicle.name))}.` : [],
  );
  const least = Math.min(...posted.map(({ sure }) => sure.value));
  const isInDoubt =
    decision.gaps.length > 0 &&
    posted.some(({ limit, sure }) => display.round(sure).value < display.round(limit).value);
  const doubt = ` These weights are provisional: until the gaps are closed, ${least > 0 ? `the lowest could be ${display.text({ value: least, measure: method.weightMeasure })}` : "no weight is shown to be safe"}.`;
  const limits = posted.map(({ vehicle, limit }) => `${vehicle.name} ${display.text(limit)}`);
  return [
    ...when(limits.length, `Post at no more than: ${listOf(limits)}.${isInDoubt ? doubt : ""}`),
    ...groups,
    ...decision.reasons,
  ];
}

/** A truck's lowest rating at the operating, legal and permit levels, since parts of different methods do not share one. */
export function ratingAboveInventory({ levels }: VehicleAnswer): Rating | undefined {
  const ratings = levels.flatMap(({ level, rating }) => (level !== "inventory" && rating ? rating : []));
  return ratings.length > 0 ? lowest(ratings) : undefined;
}

/** The lowest rating of the vehicles that decide the posting. */
export function controllingRating({ vehicles }: Decision): Rating | undefined {
  const ratings = vehicles.flatMap(({ forPosting }) => forPosting?.rating ?? []);
  return ratings.length > 0 ? lowest(ratings) : undefined;
}

/** The vehicle that the bridge's rating is stated in, with its lowest rating at each level. */
export function statedRatings(
  { vehicles }: Decision,
  { standard }: Method,
): { vehicle: NamedVehicle; ratings: Rating[] } | undefined {
  const rated = vehicles.flatMap(({ vehicle, levels }) => {
    const ratings = levels.flatMap(({ rating }) => rating ?? []);
    return ratings[0] ? { vehicle, ratings, factor: ratings[0].factor } : [];
  });
  return standard || rated.length === 0 ? rated[0] : lowest(rated);
}

/** A repair's own weight lowers the ratings of the members under it by a trifle. Unless a vehicle then fails, only the tables show that. */
const isSetback = (before: number, after: number): boolean => after < 0.99 * before || (before >= 1 && after < 1);

/** The vehicles that rate lower once repaired, as their factors are printed. */
function setbackSentences({ decision, decisionAsRepaired, display }: Decided): string[] {
  const printed = (rating: Rating): number => display.round(rating.factor).value;
  const lower = (decisionAsRepaired?.vehicles ?? []).flatMap(({ vehicle, levels }) =>
    levels.flatMap(({ rating: after }, i) => {
      const before = itemAt(answerFor(decision, vehicle.id).levels, i).rating;
      return before && after && isSetback(printed(before), printed(after)) ? { vehicle, before, after } : [];
    }),
  );
  if (lower.length === 0) return [];
  const { vehicle, before, after } = leastBy(lower, (it) => printed(it.after) / printed(it.before));
  return [
    `The repair lowers the rating for ${namesOf([...new Set(lower.map((it) => it.vehicle))])}. At the ${after.level} level, ` +
      `${vehicle.name} falls from ${display.text(before.factor)} to ${display.text(after.factor)}: ${describeRating(after)}.`,
  ];
}

/** The summary's first lines: the answer, then what governs, then the gaps. */
export function decisionSentences(run: Decided, keyPoints: readonly string[] = []): string[] {
  const { decision, decisionAsRepaired: repaired, display, vehicles } = run;
  const { method } = run.structure;
  const rating = controllingRating(decision) ?? statedRatings(decision, method)?.ratings[0];
  const newGaps = repaired?.gaps.filter(({ id }) => !decision.gaps.some((it) => it.id === id)) ?? [];
  const accepted = groupBy([...decision.acceptedGaps, ...(repaired?.acceptedGaps ?? [])], (it) => it.id + it.text);
  return [
    ...trafficSentences(decision, method, display),
    ...(rating
      ? [
          `What governs, ${conditionText(rating.condition)}: ${describeRating(rating)}, where ` +
            `${vehicleName(vehicles, rating.vehicle)} rates ${display.text(rating.factor)} at the ${rating.level} level.`,
        ]
      : []),
    ...decision.gaps.map(({ id, text }) => `Open gap: ${text} (Gap id: ${id})`),
    ...accepted.map(([it]) => `Gap accepted by the engineer: ${it.text} Reason: ${it.reason}`),
    ...(repaired ? [`Once repaired, ${ONCE_REPAIRED[repaired.posting]}.`, ...setbackSentences(run)] : []),
    ...newGaps.map(({ id, text }) => `Open gap once repaired: ${text} (Gap id: ${id})`),
    ...keyPoints,
  ];
}

/** What a gap leaves unknown, without the remedy that follows. */
export const gapSubject = ({ text }: { text: string }): string => text.replace(/(?<=\.) [A-Z][^]*/, "");

/** For a drawing's notes: what holds until the repair is made. */
export function currentAnswerText({ decision, structure: { method }, display }: Decided): string {
  const sentences = trafficSentences(decision, method, display);
  return [`${decisionTitle(decision, method)}.`, ...sentences].join(" ");
}

/** Where the agency's settings allow more than the code does. */
export const leniencies = (parts: readonly DecidedPart[]): string[] => [
  ...new Set(parts.flatMap(({ structure }) => structure.method.leniencies ?? [])),
];
