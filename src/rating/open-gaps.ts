import { weightOf } from "../analysis/vehicle.ts";
import { required } from "../calc/lists.ts";
import { listOf } from "../calc/words.ts";
import type { Rating } from "../report/rating.ts";
import { lowest, namesOf, reaches } from "../report/select.ts";
import type { LevelAnswer, OpenGap, VehicleAnswer } from "./answer.ts";
import type { Gap } from "./gap.ts";
import { type Method, postedFrom } from "./method.ts";
import { inputsBehind, lowValuesOf, lowValuesText, valuesThatWouldDo } from "./missing-inputs.ts";
import type { Run } from "./run.ts";
import { TON } from "./signs.ts";

/* Which gaps with low values are open, and what would close each. */

/** The factor that the low values must reach for a level's answer to stand, if they do not. Signs are in whole tons. */
function factorNeeded(
  { vehicle, forPosting }: VehicleAnswer,
  at: LevelAnswer,
  { posting }: Method,
): number | undefined {
  if (at.outcome === "undetermined") return 1;
  if (at !== forPosting || at.outcome === "passes" || at.isBarred || !posting.postsByWeight) return undefined;
  const { value: factor } = required(at.rating, "the rating of a vehicle that fails").factor;
  const noneAt = postedFrom(posting.postsByWeight, vehicle);
  const tonsPerFactor = weightOf(vehicle) / TON / (1 - noneAt);
  const tons = Math.floor((factor - noneAt) * tonsPerFactor);
  const isBarred = factor < posting.postsByWeight.noneAt;
  return tons > 0 && !isBarred ? Math.max(noneAt + tons / tonsPerFactor, posting.postsByWeight.noneAt) : 0;
}

/** The gaps whose low values leave an answer or a posted weight undetermined, each with the values that would do. */
export function openedBy(
  run: Run,
  gaps: readonly Gap[],
  answers: readonly VehicleAnswer[],
  onLowValues: readonly Rating[],
): OpenGap[] {
  const lows = lowValuesOf(gaps);
  const shortfalls = answers.flatMap((answer) =>
    answer.levels.flatMap((at) => {
      const target = factorNeeded(answer, at, run.structure.method) ?? 0;
      const short = onLowValues.filter(
        (it) => it.vehicle === answer.vehicle.id && it.level === at.level && !reaches(it.factor.value, target),
      );
      // A crossing check names only the inputs behind one rating, which takes far fewer trials.
      return (run.asked && short.length > 0 ? [lowest(short)] : short).map((rating) => ({
        rating,
        target,
        vehicle: answer.vehicle,
        isForPosting: at === answer.forPosting,
      }));
    }),
  );
  const behind = inputsBehind(run, shortfalls, lows);
  if (behind.length === 0) return [];

  // The values are found for the vehicles that decide the posting, if any of them falls short.
  const forPosting = shortfalls.filter((it) => it.isForPosting);
  const wanted = forPosting.length > 0 && !run.asked ? forPosting : shortfalls;
  const inputs = wanted.length === shortfalls.length ? behind : inputsBehind(run, wanted, lows);
  // The search for the values would double the time of a crossing check.
  const texts = run.asked ? undefined : valuesThatWouldDo(run, wanted, lows, inputs);
  const names = namesOf([...new Set(wanted.map((it) => it.vehicle))]);
  const isForWeights = wanted.some(({ target }) => target < 1);
  const vehicles = [...new Set(shortfalls.map(({ vehicle }) => vehicle.id))];
  return gaps.flatMap(({ id, text, inputs = [] }) => {
    const own = inputs.filter((input) => behind.includes(input));
    if (own.length === 0) return [];
    const enough = listOf(own.flatMap((input) => texts?.get(input) ?? []));
    const lacking = `With ${lowValuesText(own, run.display)}, ${isForWeights ? "some ratings and posted weights would be lower" : `${run.asked?.name ?? "some vehicles"} would rate below 1`}.`;
    const wouldDo = isForWeights
      ? `The posted weights hold if ${enough}.`
      : `For ${names}, this check passes if ${enough}.`;
    const closing = { text: enough ? wouldDo : lacking, structure: run.structure.description };
    return { id, text: `${text} ${closing.text}`, vehicles, closing };
  });
}
