import { z } from "zod";
import { UserError, within } from "../calc/error.ts";
import { asWritten } from "../calc/expression/dimensions.ts";
import { nonEmpty } from "../calc/lists.ts";
import { parseQuantity } from "../calc/quantity.ts";
import { given, type Step, type Term } from "../calc/term.ts";
import { unambiguousUnit } from "../calc/units.ts";
import { suggest } from "../calc/words.ts";
import { BRIDGE_PREFIX, valueIn } from "../calc/worksheet/bind.ts";
import type { Calculator } from "../calc/worksheet/calculator.ts";
import { asChange, isReading, namesChange } from "../calc/worksheet/result-unit.ts";
import type { Outcome } from "../calc/worksheet/run.ts";
import { requireName } from "../calc/worksheet/statements.ts";
import { functionKey, type Known, Symbols } from "../calc/worksheet/symbols.ts";
import { lookupOf } from "../calc/worksheet/table.ts";

const texts = z.union([z.string(), z.array(z.string())]);
const bySymbol = z.record(z.string(), z.string());
const amount = z.union([z.string(), z.number()]);

const calcProps = z.object({
  /** "M = w * L^2 / 8", or several, of which each can use those before it. */
  formula: texts.optional().describe('formula="M = w * L^2 / 8"'),
  /** Quantities such as "85 plf", pure numbers, or the names of the bridge's values, such as "deadLoad.total". */
  given: z.record(z.string(), amount).optional().describe('given={{ w: "85 plf", n: 4 }}'),
  /** The unit of the last formula's result, or a unit for each symbol. */
  unit: z.union([z.string(), bySymbol]).optional().describe('unit="kip-ft" or unit={{ M: "kip-ft" }}'),
  /** A comparison such as "f <= F_b", or several, each printed with its verdict. */
  check: texts.optional().describe('check="f <= F_b"'),
  /** Tables that the formulas read as functions, with straight lines between their rows. */
  tables: z
    .record(z.string(), z.array(z.tuple([amount, amount])))
    .optional()
    .describe('tables={{ k: [["4 in", 1], ["8 in", 0.9]] }}'),
  /** A short description for each symbol. */
  describe: bySymbol.optional().describe('describe={{ w: "Walkway load" }}'),
  /** A heading for the calculation. */
  title: z.string().optional().describe('title="Walkway"'),
  /** The text of the clause column. */
  reference: z.string().optional().describe('reference="Statics"'),
});

/** An author's own calculation: the props of `<Calc>`. */
export type AuthorCalc = z.output<typeof calcProps>;
export const CALC_PROPS = calcProps.keyof().options;

/** MDX is not type-checked, so the props are checked here. */
export function authorCalcOf(props: unknown): AuthorCalc {
  const result = calcProps.safeParse(props);
  if (result.success) return result.data;
  const prop = nonEmpty(result.error.issues)[0].path[0] as keyof AuthorCalc;
  throw new UserError(`${prop} is not in a form that it takes.`, `Write it as ${calcProps.shape[prop].description}.`);
}

function givenTerm(symbol: string, title: string, written: string, known: Known, { setting }: Calculator): Term {
  requireName(symbol);
  // A value's name can start with a digit, as a vehicle's id can.
  const name = written.startsWith(BRIDGE_PREFIX) ? written.slice(BRIDGE_PREFIX.length) : undefined;
  const ofBridge = name === undefined ? setting.bridge?.findResultFirst(written) : setting.bridge?.find(name);
  const existing = ofBridge ?? (known.get(written) && valueIn(known, written));
  if (existing) {
    const term = given(symbol, title, existing.value, existing.measure, ofBridge?.clause ?? { basis: "This package" });
    return { ...term, ...(existing.text !== undefined && { text: existing.text }) };
  }
  if (/^[a-z]/i.test(written))
    throw new UserError(
      `${symbol}: "${written}" is not a quantity or a value of this bridge.`,
      setting.bridge?.remedyFor(name ?? written) ?? suggest(written, known.keys()),
    );
  return within(symbol, () => {
    const { value, unit } = parseQuantity(written);
    if (/\/.*[*·⋅]/.test(written.replace(/^[^A-Za-z]*/, ""))) unambiguousUnit(written.replace(/^[^A-Za-z]*/, ""));
    const measure = isReading(unit) && namesChange(symbol) ? asChange(unit) : unit;
    const shown = asWritten(written, unit);
    return { ...given(symbol, title, value, measure, { basis: "Given" }), ...(shown && { written: shown }) };
  });
}

function splitFormula(text: string): { symbol: string; expression: string } {
  const [, symbol, expression] = /^\s*([^=<>!]+?)\s*=(?!=)\s*(.*)$/s.exec(text) ?? [];
  if (symbol === undefined || expression === undefined) {
    throw new UserError(
      `"${text}" does not name its result.`,
      'Write it as "M = w * L^2 / 8". A comparison goes in check.',
    );
  }
  requireName(symbol);
  return { symbol, expression };
}

/** The symbols that a `<Calc>` defines, as far as its formula prop shows them. */
export function resultsNamedBy(formula: unknown): string[] {
  return [formula].flat().flatMap((it) => (typeof it === "string" && /^[^=]+(?==)/.exec(it)?.[0].trim()) || []);
}

/** Computes a `<Calc>` among the symbols before it. Its givens and tables are its own, and its `results` carry forward. */
export function runCalc(
  calc: AuthorCalc,
  known: Known,
  calculator: Calculator,
): { outcomes: Outcome[]; results: Term[] } {
  const formulas = [calc.formula ?? []].flat().map(splitFormula);
  const checks = [calc.check ?? []].flat();
  if (formulas.length + checks.length === 0)
    throw new UserError("There is nothing to calculate.", "Give a formula or a check.");
  if (formulas.length === 0 && calc.unit !== undefined)
    throw new UserError("unit is for a formula's result, and there is no formula.", "Leave it out.");

  const results = formulas.map((it) => it.symbol);
  const reserved = [...Object.keys(calc.given ?? {}), ...results];
  const { unit = {} } = calc;
  const units = new Map(
    typeof unit === "string" ? results.slice(-1).map((last) => [last, unit]) : Object.entries(unit),
  );
  const titles = new Map(Object.entries(calc.describe ?? {}));
  for (const [prop, names, known] of [
    ["unit", units, results],
    ["describe", titles, reserved],
  ] as const) {
    const stray = [...names.keys()].find((name) => !known.includes(name));
    if (stray !== undefined)
      throw new UserError(`${prop} is given for "${stray}", which no formula defines.`, suggest(stray, known));
  }

  const clause = calc.reference ?? "";
  const symbols = new Symbols(known);
  const outcomes: Outcome[] = calc.title ? [{ kind: "label", title: calc.title }] : [];
  for (const [name, rows] of Object.entries(calc.tables ?? {})) {
    const table = { name, reading: "linear", isTwoWay: false, rows: rows.map((row) => row.map(String)) } as const;
    symbols.define(functionKey(name), { kind: "table", lookup: lookupOf(table) });
    outcomes.push({ kind: "table", table, parameters: [], title: "", clause: "" });
  }
  const defined = new Set<string>();
  const define = (term: Term, replaces?: Term): Term => {
    if (defined.has(term.symbol))
      throw new UserError(`${term.symbol} is defined twice.`, "Give each result its own symbol.");
    defined.add(term.symbol);
    symbols.define(term.symbol, { kind: "value", term, isFromCalc: true });
    outcomes.push({ kind: "step", step: term, replaces });
    return term;
  };
  for (const [symbol, written] of Object.entries(calc.given ?? {}))
    define(givenTerm(symbol, titles.get(symbol) ?? "", String(written).trim(), known, calculator));

  // A result named m in another <Calc> does not stop this one from reading m as meters.
  const isVariable = (name: string): boolean => {
    const carried = known.get(name);
    return reserved.includes(name) || (carried?.kind === "value" && !carried.isFromCalc);
  };
  const context = { ...calculator.context(known), isStrict: false, isVariable };
  const terms = formulas.map(({ symbol, expression }, index) => {
    const remarks = { unit: units.get(symbol), title: titles.get(symbol) ?? "", clause };
    const later = [...formulas.slice(index + 1).map((it) => it.expression), ...checks];
    const isStep = later.some((text) => text.split(/[^\p{L}\d_']+/u).includes(symbol));
    const before = known.get(symbol);
    return define(
      within(`${symbol} = ${expression}`, () =>
        calculator.formula(symbol, expression, symbols.now(), remarks, context, isStep),
      ),
      before?.kind === "value" ? before.term : undefined,
    );
  });
  for (const text of checks) {
    const step = within(text, () => calculator.check(text, symbols.now(), { title: "Check", clause }, context));
    outcomes.push({ kind: "step", step, name: calc.title ? `${calc.title}: ${text}` : text });
  }
  return { outcomes, results: terms };
}

export const stepsIn = (outcomes: readonly Outcome[]): Step[] =>
  outcomes.flatMap((it) => (it.kind === "step" ? it.step : []));
