import { UserError, within } from "../error.ts";
import { requireAlike } from "../expression/functions.ts";
import { parseExpression } from "../expression/parse.ts";
import { greatestBy } from "../lists.ts";
import type { Term } from "../term.ts";
import type { Calculator } from "./calculator.ts";
import { requireOneScale } from "./result-unit.ts";
import type { Range, Remarks } from "./statements.ts";
import { type Known, Symbols } from "./symbols.ts";

const MOST_STEPS = 200;
const USUAL_STEPS = { tabulate: 10, plot: 120 };
const NO_REMARKS = { title: "", clause: "" };

/** A formula's values over a range, which always ends at its last value. All are in the same two measures. */
export function pointsOver(range: Range & Remarks, known: Known, calculator: Calculator): [x: Term, y: Term][] {
  const { variable } = range;
  const read = (formula: string): Term => calculator.formula(variable, formula, known, NO_REMARKS);
  const [first, last] = [read(range.first), read(range.last)];
  requireAlike("run between", first, last);
  requireOneScale([first.measure, last.measure]);
  const model = first.isBareZero ? last : first;
  const written = range.step === undefined ? undefined : read(range.step);
  if (written) requireAlike("step through", model, written);
  const step = written?.value ?? (last.value - first.value) / USUAL_STEPS[range.kind];
  const steps = Math.ceil((last.value - first.value) / step - 1e-9);
  if (!(step > 0 && steps > 0))
    throw new UserError("The range does not rise.", "Put the lower end first, with a step above zero.");
  if (steps > MOST_STEPS) throw new UserError(`The range has more than ${MOST_STEPS} steps.`, "Use a larger step.");

  const tree = parseExpression(range.formula, calculator.context(known, [variable]));
  const points = Array.from({ length: steps + 1 }, (_, index): [Term, Term] => {
    const value = index === steps ? last.value : first.value + index * step;
    const x: Term = { ...model, value: Math.abs(value) < step * 1e-12 ? 0 : value, isBareZero: false };
    const symbols = new Symbols(known);
    symbols.define(variable, { kind: "value", term: x, isFromCalc: false });
    const place = (): string => `At ${variable} = ${calculator.setting.display.text(x)}`;
    return [x, within(place, () => calculator.term("y", tree, symbols.now(), range))];
  });
  const [, largest] = greatestBy(points, ([, y]) => Math.abs(y.value));
  const isOnScale = (size: number): boolean => size === 0 || (size > 1e-100 && size < 1e100);
  if (![first.value, step, last.value, largest.value].map(Math.abs).every(isOnScale))
    throw new UserError("The range or its values are too large or too small to show.", "Check the exponents.");
  return points.map(([x, y]) => {
    if (y.text === undefined || range.kind === "plot") requireAlike("list", largest, y);
    return [x, { ...y, measure: largest.measure }];
  });
}
