import { describeDimension, sameDimension, TEMPERATURE } from "../dimension.ts";
import type { Display } from "../display.ts";
import { UserError } from "../error.ts";
import { evaluate, holds } from "../expression/evaluate.ts";
import { EMPIRICAL_FORM, hasFractionalUnit } from "../expression/functions.ts";
import { type Context, parseComparison, parseExpression } from "../expression/parse.ts";
import type { Expression } from "../expression/tree.ts";
import { dimensionOf, type Measure } from "../measures.ts";
import type { Check, Term } from "../term.ts";
import { unambiguousUnit } from "../units.ts";
import { Binding, BRIDGE_PREFIX, type BridgeValues } from "./bind.ts";
import { asTemperature, requireOneScale, resultMeasure } from "./result-unit.ts";
import type { Remarks } from "./statements.ts";
import type { Known } from "./symbols.ts";

/** The package's units and bridge, which an author's calculations can use. */
export interface Setting {
  readonly display: Display;
  /** Whether the package's frontmatter set the display's units. */
  readonly hasChosenUnits?: boolean;
  readonly bridge?: BridgeValues | undefined;
}

/** The most numbers, names and operators in all of a package's formulas: about five times what 2,000 lines take. */
const MOST_PARTS = 500_000;

/** Computes one line of an author's calculation, for a fence and for `<Calc>` alike. */
export class Calculator {
  readonly setting: Setting;
  private parts = 0;

  constructor(setting: Setting) {
    this.setting = setting;
  }

  /** How a fence's formulas are read. */
  context(known: Known, parameters: readonly string[] = []): Context {
    return {
      isStrict: true,
      isVariable: (name) => parameters.includes(name) || known.get(name) !== undefined,
      isOfBridge: (name) => this.setting.bridge?.find(name.slice(BRIDGE_PREFIX.length)) !== undefined,
    };
  }

  /** Counts work, so that checks which call each other many times are refused and do not hang a build. */
  spend(parts: number): void {
    if ((this.parts += parts) > MOST_PARTS)
      throw new UserError(
        "The package's calculations are too long.",
        "Use fewer calls and smaller ranges, or split the package.",
      );
  }

  private bound<T>(bind: (binding: Binding) => T): [T, Binding] {
    const binding = new Binding(this.setting.bridge);
    const tree = bind(binding);
    this.spend(binding.parts);
    requireOneScale(binding.measures);
    return [tree, binding];
  }

  /** `isStep` allows a fractional unit in a result that a later formula will make whole. */
  term(symbol: string, formula: Expression, known: Known, { unit, title, clause }: Remarks, isStep = false): Term {
    const { display, hasChosenUnits = false } = this.setting;
    const [bound, binding] = this.bound((it) => it.expression(formula, known));
    const { scope, measures } = binding;
    const result = evaluate(bound, scope);
    const named = unit === undefined ? undefined : unambiguousUnit(unit);
    const fits = named && (result.isBareZero || sameDimension(named.dimension, result.dimension));
    if (hasFractionalUnit(result.dimension) && !fits && (named || !isStep))
      throw new UserError(
        `The result is ${describeDimension(result.dimension)}, which has no meaning.`,
        EMPIRICAL_FORM,
      );
    if (named && !fits)
      throw new UserError(
        `The result is ${describeDimension(result.dimension)}, not ${describeDimension(named.dimension)}.`,
        "Check the formula, the units of its terms, and the unit asked for.",
      );

    const lone = bound.type === "negate" ? bound.operand : bound;
    const isCopy = lone.type === "literal" || bound.type === "variable";
    const [copied] = isCopy ? measures : [];
    let measure: Measure = named ?? copied ?? resultMeasure(result, measures, display, hasChosenUnits);
    let tree = bound;
    if (sameDimension(result.dimension, TEMPERATURE))
      ({ tree, measure } = asTemperature(symbol, bound, binding, display.unit(measure), named !== undefined));
    const term: Term = {
      ...{ symbol, title, measure, clause: { basis: clause } },
      value: tree === bound ? result.value : evaluate(tree, scope).value,
      dimension: dimensionOf(measure),
      ...(result.text !== undefined && { text: result.text }),
      ...(result.isBareZero && !named && { isBareZero: true }),
    };
    if (tree.type === "literal" && !named) return { ...term, ...(tree.written && { written: tree.written }) };
    return { ...term, derivation: { tree, scope } };
  }

  formula(
    symbol: string,
    formula: string,
    known: Known,
    remarks: Remarks,
    context = this.context(known),
    isStep = false,
  ): Term {
    return this.term(symbol, parseExpression(formula, context), known, remarks, isStep);
  }

  check(formula: string, known: Known, { unit, title, clause }: Remarks, context = this.context(known)): Check {
    const { display, hasChosenUnits = false } = this.setting;
    const [tree, { scope, measures }] = this.bound((it) => it.condition(parseComparison(formula, context), known));
    const named = unit === undefined ? undefined : unambiguousUnit(unit);
    const measureOf: Check["measureOf"] = ({ left, right }, shown) => {
      const [a, b] = [evaluate(left, scope), evaluate(right, scope)];
      const side = a.isBareZero && !b.isBareZero ? b : a;
      if (named && sameDimension(named.dimension, side.dimension)) return named;
      return shown ?? resultMeasure(side, measures, display, hasChosenUnits);
    };
    return { title, clause: { basis: clause }, passes: holds(tree, scope), measureOf, derivation: { tree, scope } };
  }
}
