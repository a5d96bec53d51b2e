import type { Display } from "../calc/display.ts";
import { groupBy, type NonEmpty } from "../calc/lists.ts";
import { type Step, stepsTo } from "../calc/term.ts";
import { capitalize } from "../calc/words.ts";
import { type Block, label, lines, text } from "./blocks.ts";
import type { Rating, RatingSet } from "./rating.ts";
import { ratingTables } from "./rating-table.ts";
import { conditionText, lowest, memberName, select, type Selection, vehicleName } from "./select.ts";

/** "span 1 stringers, shear at bent 2" */
export function describeRating(rating: Rating): string {
  const { check, location } = rating;
  return `${memberName(rating)}, ${check}${location ? ` ${location}` : ""}`;
}

/** The working of ratings that differ only in their level. */
function working(ratings: NonEmpty<Rating>, name: string, display: Display, shown: Iterable<Step>): Block[] {
  const [first] = ratings;
  const seen = new Set(shown);
  const part = (title: string, results: readonly (Step | undefined)[]): Block[] => {
    const steps = stepsTo(
      results.filter((step) => step !== undefined),
      seen,
    );
    return steps.length > 0 ? [label(title), lines(steps, display)] : [];
  };
  const condition = first.condition === "as-built" ? "" : `, ${conditionText(first.condition)}`;

  return [
    text(`${capitalize(describeRating(first))}${condition}, under ${name}.`),
    ...first.evidence(),
    ...part("Dead load", [first.dead]),
    ...part(`Live load, ${name}`, [first.live]),
    ...ratings.flatMap((it) =>
      part(`${capitalize(it.level)} rating`, [it.capacity, it.verdict(), it.factor, it.cooper]),
    ),
    ...part("Compared with Cooper E80", [first.equivalentCooper]),
  ];
}

/**
 * Works the lowest of the selected ratings in full, at each level, less the steps that the sheets have `shown`.
 * The vehicle is the bridge's first unless named.
 */
export function calculation(
  bridge: RatingSet,
  selection: Selection,
  display: Display,
  shown: ReadonlySet<Step> = new Set(),
): Block[] {
  const standard = bridge.vehicles[0]?.id;
  const candidates = select(bridge.ratings, { ...selection, vehicle: selection.vehicle ?? standard });
  // Deflection is worked only where it is asked for, since it sets no rating.
  const governing = candidates.filter((it) => it.canGovern);
  const { part, member, check, condition, vehicle } = lowest(governing.length > 0 ? governing : candidates);
  const levels = select(candidates, { part, member, check, condition });
  // The levels nearly always govern at the same place, and then share their loads.
  return groupBy(levels, (rating) => rating.location ?? "").flatMap((ratings) =>
    working(ratings, vehicleName(bridge.vehicles, vehicle), display, shown),
  );
}

/** One check as the standard package gives it: the lowest member in full, and then every member in a table. */
export function checkBlocks(
  bridge: RatingSet,
  selection: Selection,
  display: Display,
  shown: ReadonlySet<Step> = new Set(),
): Block[] {
  return [...calculation(bridge, selection, display, shown), ...ratingTables(bridge, selection, display)];
}
