import { Display } from "../calc/display.ts";
import { isNonEmpty, type NonEmpty, zip } from "../calc/lists.ts";
import { listOf } from "../calc/words.ts";
import type { Rating } from "../report/rating.ts";
import { reaches } from "../report/select.ts";
import type { Gap, MissingInput } from "./gap.ts";
import type { Run } from "./run.ts";
import type { Situation } from "./structure.ts";

/* Checks that lack an input are made on its low value. That decides only whether there is a gap, and moves no rating. */

export type Assumed = Situation["assumed"];

export const lowValuesOf = (gaps: readonly Gap[]): Assumed =>
  new Map(gaps.flatMap(({ inputs = [] }) => inputs.map((input) => [input, input.low] as const)));

/** With some inputs at their best values, or left out if they have none. */
function atBest(lows: Assumed, inputs: readonly MissingInput[]): Assumed {
  const assumed = new Map(lows);
  for (const input of inputs) {
    if (input.best === undefined) assumed.delete(input);
    else assumed.set(input, input.best);
  }
  return assumed;
}

const subjectOf = ({ member, check }: Pick<Rating, "member" | "check">): string => `${member}|${check}`;

/** A rating on the low values that falls short of the factor that an answer rests on. */
export interface Shortfall {
  readonly rating: Rating;
  readonly target: number;
}

/** Makes the checks that fell short again, on other values, and gives each shortfall with its new factor. */
function retrial(run: Run, shortfalls: NonEmpty<Shortfall>): (assumed: Assumed) => [Shortfall, number][] {
  const ratings = shortfalls.map(({ rating }) => rating);
  const { condition } = shortfalls[0].rating;
  const subjects = new Set(ratings.map(subjectOf));
  const vehicles = run.vehicles.filter(({ id }) => ratings.some((it) => it.vehicle === id));
  const keyOf = (it: Rating): string => `${subjectOf(it)}|${it.vehicle}|${it.level}`;
  return (assumed) => {
    const checks = run.structure.checks(run.situation(condition, assumed)).filter((it) => subjects.has(subjectOf(it)));
    const again = Map.groupBy(run.rate(checks, condition, vehicles), keyOf);
    return shortfalls.map((it) => [
      it,
      Math.min(...(again.get(keyOf(it.rating)) ?? []).map(({ factor }) => factor.value)),
    ]);
  };
}

const isMet = ([{ target }, factor]: [Shortfall, number]): boolean => reaches(factor, target);

/** The missing inputs whose low values have a part in some shortfalls. */
export function inputsBehind(run: Run, shortfalls: readonly Shortfall[], lows: Assumed): MissingInput[] {
  const inputs = [...lows.keys()];
  if (!isNonEmpty(shortfalls)) return [];
  if (inputs.length === 1) return inputs;
  const factorsOn = retrial(run, shortfalls);
  const major = inputs.filter((it) => !it.isSlight);
  const suspects = major.length < inputs.length && factorsOn(atBest(lows, major)).every(isMet) ? major : inputs;
  const showsBeside = (found: readonly MissingInput[]): MissingInput[] => {
    const before =
      found.length > 0
        ? factorsOn(atBest(lows, found))
        : shortfalls.map((it): [Shortfall, number] => [it, it.rating.factor.value]);
    if (before.every(isMet)) return [];
    const helps = (input: MissingInput): boolean =>
      zip(before, factorsOn(atBest(lows, [...found, input]))).some(
        ([was, [, factor]]) => !isMet(was) && factor > was[1] * (1 + 1e-9),
      );
    return suspects.filter((input) => !found.includes(input) && helps(input));
  };
  // An input can be hidden by another that lowers the same check further. A crossing check does not look for it.
  const first = showsBeside([]);
  const second = first.length > 0 && !run.asked ? showsBeside(first) : [];
  const behind = suspects.filter((input) => first.includes(input) || second.includes(input));
  // Where each of two inputs brings a check to zero, neither shows alone.
  return behind.length > 0 ? behind : suspects;
}

/** An input's value, tried. `margin` is the most by which a factor falls short, or the least by which all are met. */
interface Trial {
  readonly value: number;
  readonly passes: boolean;
  readonly margin: number;
}

/** A factor is nearly straight in most inputs, so this many trials are aimed by the last two. Any more only halve. */
const AIMED_TRIALS = 5;

/** The least favorable value of an input that passes, to three digits, between its low value and one that `holds`. */
function valueThatPasses(
  input: MissingInput,
  holds: number,
  tryAt: (value: number) => Trial,
  display: Display,
): number {
  const { low, isCount, measure } = input;
  const trials: [Trial, ...Trial[]] = [tryAt(low)];
  if (trials[0].passes) return low;
  const { size } = display.unit(measure);
  const smallest = Math.abs(holds - low) / 100;
  const stepAt = (value: number): number =>
    isCount ? 1 : size * 10 ** (Math.floor(Math.log10(Math.max(value, smallest) / size)) - 2);
  for (let fails = low; smallest > 0;) {
    /** The value of three digits that `round` gives, if it is between those that are known. */
    const untried = (value: number, round = Math.round): number | undefined => {
      const step = stepAt(value);
      const rounded = step * round(value / step);
      return (rounded - fails) * (holds - rounded) >= 1e-6 * step ** 2 ? rounded : undefined;
    };
    const middle = untried((fails + holds) / 2);
    if (middle === undefined) break;
    const [a, b] = trials.slice(-2) as [Trial, Trial?];
    const aim = b && trials.length <= AIMED_TRIALS + 1 ? zeroOf(a, b) : NaN;
    const trial = tryAt(untried(aim, Math.ceil) ?? untried(aim, Math.floor) ?? middle);
    trials.push(trial);
    if (trial.passes) holds = trial.value;
    else fails = trial.value;
  }
  return holds;
}

const zeroOf = (a: Trial, b: Trial): number => b.value - (b.margin * (b.value - a.value)) / (b.margin - a.margin);

/** Several inputs first move this far together from low to best, so that the first does not use up all the margin. */
const SHARED_STEPS = [1 / 8, 1 / 4, 1 / 2, 3 / 4];

/**
 * What each of the `inputs` must be to end the shortfalls, with all of them at those values together:
 * "the stiffener spacing is no more than 28 in". There is nothing, if no such values are found.
 */
export function valuesThatWouldDo(
  run: Run,
  shortfalls: readonly Shortfall[],
  lows: Assumed,
  inputs: readonly MissingInput[],
): Map<MissingInput, string> {
  if (!isNonEmpty(shortfalls)) return new Map();
  const { display } = run;
  const factorsOn = retrial(run, shortfalls);
  const ranged = inputs.filter((it): it is MissingInput & { best: number } => it.best !== undefined);
  const partWay = ({ isCount, low, best }: (typeof ranged)[number], part: number): number =>
    isCount ? best : low + part * (best - low);
  const valuesAt = (part: number): Map<MissingInput, number> =>
    new Map([...lows, ...ranged.map((it) => [it, partWay(it, part)] as const)]);
  const steps = ranged.length > 1 ? [...SHARED_STEPS, 1] : ranged.map(() => 1);
  const part = steps.find((it) => factorsOn(valuesAt(it)).every(isMet));
  if (part === undefined) return new Map();
  const assumed = valuesAt(part);
  return new Map(
    ranged.map((input) => {
      // Each value tried is better than the last that failed, so only what fell short then is made again.
      let short = shortfalls;
      const tryAt = (value: number): Trial => {
        const factors = retrial(run, short)(new Map(assumed).set(input, value));
        const margin = Math.min(...factors.map(([{ target }, factor]) => factor - target));
        const still = factors.filter((it) => !isMet(it)).map(([shortfall]) => shortfall);
        if (isNonEmpty(still)) short = still;
        return { value, passes: still.length === 0, margin };
      };
      const value = valueThatPasses(input, partWay(input, part), tryAt, display);
      assumed.set(input, value);
      const bound = input.best > input.low ? "at least" : "no more than";
      return [input, `${input.name} is ${bound} ${display.text({ value, measure: input.measure })}`];
    }),
  );
}

/** "the cap's Fb at 765 psi and the cap's Fv at 140 psi" */
export function lowValuesText(inputs: readonly MissingInput[], display: Display): string {
  return listOf(
    inputs.map(({ name, low, lowText, measure }) => lowText ?? `${name} at ${display.text({ value: low, measure })}`),
  );
}
