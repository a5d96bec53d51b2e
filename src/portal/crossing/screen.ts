import { Display } from "../../calc/display.ts";
import { UserError } from "../../calc/error.ts";
import { InputError } from "../../input/error.ts";
import { answerFor, type VehicleAnswer } from "../../rating/answer.ts";
import { describeRating } from "../../report/calculation.ts";
import { type Bridge, screenBridge } from "../../structures/bridge.ts";
import { type PublishedBridge, readPublished, withoutRepair } from "../../structures/published.ts";
import { type ScreenedRating, type Screening, unscreened } from "./answer.ts";
import type { Crossing } from "./request.ts";

function screenedRatings({ levels }: VehicleAnswer, display: Display): ScreenedRating[] {
  return levels.flatMap(({ level, rating, outcome, speeds }) => {
    if (!rating) return [];
    const slower =
      outcome !== "passes" && speeds?.sure ? ({ value: speeds.sure, measure: "speed" } as const) : undefined;
    const highestSpeed = slower && { value: display.round(slower).value, unit: display.unit("speed").name };
    return {
      level,
      ratingFactor: rating.factor.value,
      governs: describeRating(rating),
      ...(highestSpeed && { highestSpeed }),
    };
  });
}

export const otherTraffic = ({ traffic }: Crossing): Screening =>
  unscreened(`This bridge does not carry ${traffic} traffic.`);

function screeningOf(bridge: Bridge | undefined, crossing: Crossing): Screening {
  const { vehicle, speed } = crossing;
  const screened = bridge ? screenBridge(bridge, vehicle, speed) : "unrated";
  if (screened === "unrated") return unscreened("This bridge has no load rating.");
  if (screened === "other traffic") return otherTraffic(crossing);

  const { decision, warnings, display } = screened;
  const answer = answerFor(decision, vehicle.id);
  const { verdict, passesAt } = answer;
  const holding = decision.gaps.filter((gap) => gap.vehicles.includes(vehicle.id)).map((gap) => gap.text);
  const shown = verdict === "unscreened" ? [] : holding;
  const cautions = [
    ...shown,
    ...warnings,
    ...decision.acceptedGaps.map(({ text, reason }) => `Gap accepted by the engineer: ${text} Reason: ${reason}`),
  ];
  if (verdict === "unscreened") {
    const reasons = holding.length > 0 ? holding : ["The bridge's rating method does not cover this vehicle."];
    return { ...unscreened(`Not every check can be made. ${reasons.join(" ")}`), warnings: cautions };
  }
  return {
    verdict,
    ...(passesAt !== undefined && { level: passesAt }),
    condition: decision.condition,
    ratings: screenedRatings(answer, display),
    warnings: cautions,
  };
}

const causeOf = (error: UserError): string =>
  (error instanceof InputError && error.problems[0]?.message) || error.message;

/** Where an answer would be a guess, this gives the reason and no answer. */
async function answerOrReason(read: () => Promise<Bridge> | undefined, crossing: Crossing): Promise<Screening> {
  try {
    return screeningOf(await read(), crossing);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return unscreened(`This bridge cannot be rated for this crossing: ${causeOf(error)}`);
  }
}

/** The decision's answer for one vehicle, from what a site publishes. */
export const screen = ({ data, files }: PublishedBridge, crossing: Crossing): Promise<Screening> =>
  answerOrReason(() => data && readPublished(data, files), crossing);

/** The same answer, from a bridge's own files. */
export const screenFile = (bridge: Bridge, crossing: Crossing): Promise<Screening> =>
  answerOrReason(() => withoutRepair(bridge), crossing);
