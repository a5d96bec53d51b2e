import type { Measured } from "../calc/display.ts";
import { groupBy } from "../calc/lists.ts";
import type { Rating } from "../report/rating.ts";
import { lowest } from "../report/select.ts";
import type { Decided } from "./answer.ts";
import { allowedWeight, controllingRating, postedWeights, statedRatings } from "./wording.ts";

/** The figures of the summary, by the names that MDX can quote. */
export function ratingValues(run: Decided): Record<string, Measured> {
  const { method, speed } = run.structure;
  const values: Record<string, Measured> = speed ? { speed: { value: speed.value, measure: "speed" } } : {};
  const state = (subject: string, rating: Rating): void => {
    values[method.valueName(subject, rating.level, rating.cooper ? "cooper" : "ratingFactor")] =
      rating.cooper ?? rating.factor;
  };

  for (const [name, decision] of [
    ["governing", run.decision] as const,
    ...run.decisions.map((it) => [it.condition, it] as const),
  ]) {
    for (const rating of statedRatings(decision, method)?.ratings ?? []) state(name, rating);
    const controlling = method.posting.legalGroups && controllingRating(decision);
    if (controlling) values[`${name}.legal`] = controlling.factor;
    const limits = decision.posting === "close" ? [0] : postedWeights(decision, method).map(({ limit }) => limit.value);
    if (method.posting.postsByWeight && limits.length > 0)
      values[`${name}.posting`] = { value: Math.min(...limits), measure: method.weightMeasure };
  }
  const stated = statedRatings(run.decision, method)?.vehicle.id;
  const now = run.ratings.filter((it) => it.condition === run.currentCondition && it.vehicle === stated);
  for (const rating of groupBy(now, (it) => `${it.element}|${it.check}|${it.level}`).map(lowest))
    state(`${rating.element}.${rating.check}`, rating);

  for (const { vehicle, levels } of run.decision.vehicles) {
    levels.forEach(({ level, rating, speeds }, i) => {
      const figures = rating && {
        ratingFactor: rating.factor,
        allowedWeight: allowedWeight(vehicle, rating, method),
        equivalentCooper: i === 0 ? rating.equivalentCooper : undefined,
        highestSpeed: speeds && ({ value: speeds.asGiven, measure: "speed" } as const),
      };
      for (const [figure, value] of Object.entries(figures ?? {}))
        if (value) values[method.valueName(vehicle.id, level, figure)] = value;
    });
  }
  return values;
}
