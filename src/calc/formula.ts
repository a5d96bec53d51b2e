import type { Citation } from "./citation.ts";
import { describeDimension, type Dimension, sameDimension } from "./dimension.ts";
import { UserError, within } from "./error.ts";
import { evaluate, holds, type Scope, variableIn } from "./expression/evaluate.ts";
import { parseComparison, parseExpression } from "./expression/parse.ts";
import { type Expression, variablesOf } from "./expression/tree.ts";
import { dimensionOf, type Measure } from "./measures.ts";
import { keeping } from "./once.ts";
import type { Check, Term } from "./term.ts";

export type Arguments = Readonly<Record<string, Term>>;

interface Provision {
  readonly title: string;
  readonly expression: string;
  readonly clause: Citation;
  readonly tables?: Scope["tables"];
}

interface FormulaDefinition extends Provision {
  readonly symbol: string;
  /** What the result measures, which also checks its dimension, or a way to choose that from the dimension. */
  readonly measure: Measure | ((dimension: Dimension) => Measure);
}

/** One use of a formula may name its result more exactly: f_D in place of f. */
export interface Label {
  readonly symbol?: string;
  readonly title?: string;
}

export type Formula = (args: Arguments, label?: Label) => Term;

/** Only the terms that a formula uses, in its own order, so that its working shows nothing else. */
function scopeOf(names: readonly string[], variables: Arguments, tables: Scope["tables"]): Scope<Term> {
  const used: Record<string, Term> = {};
  const all = { variables, tables };
  for (const name of names) used[name] = variableIn(all, name);
  return { variables: used, tables };
}

interface Parsed {
  readonly tree: Expression;
  readonly names: readonly string[];
}

function parse(expression: string): Parsed {
  const tree = parseExpression(expression);
  return { tree, names: variablesOf(tree) };
}

/** A sum is a new formula each time, with one of a few expressions. */
const parsedBefore = keeping<Parsed>(2000);

/** Defines a formula once. Calling it gives a term that holds both the value and what is needed to typeset it. */
export function formula(definition: FormulaDefinition): Formula {
  const { expression, clause, tables } = definition;
  let parsed: Parsed | undefined;

  return (args, { symbol = definition.symbol, title = definition.title } = {}) =>
    within(
      () => `${symbol} = ${expression}`,
      () => {
        const { tree, names } = (parsed ??= parsedBefore(expression, () => parse(expression)));
        const scope = scopeOf(names, args, tables);
        const { value, dimension } = evaluate(tree, scope);
        const measure = typeof definition.measure === "function" ? definition.measure(dimension) : definition.measure;
        if (!sameDimension(dimension, dimensionOf(measure))) {
          throw new UserError(
            `The result is ${describeDimension(dimension)}, not ${describeDimension(dimensionOf(measure))}.`,
            "Check the formula, the units of its terms, and the unit asked for.",
          );
        }
        return { symbol, title, value, dimension, measure, clause, derivation: { tree, scope } };
      },
    );
}

/** Defines a comparison, such as "f <= F", that gives a verdict. */
export function check(definition: Provision): (args: Arguments, label?: Label) => Check {
  const { expression, clause, tables } = definition;
  const tree = parseComparison(expression);
  const names = variablesOf(tree);

  return (args, { title = definition.title } = {}) =>
    within(expression, () => {
      const scope = scopeOf(names, args, tables);
      return { title, clause, passes: holds(tree, scope), derivation: { tree, scope } };
    });
}

/** A longer sum is shown as subtotals of this many terms. */
const LONGEST_SUM = 100;

/** The sum of any number of terms. */
export function total(terms: readonly Term[], definition: Omit<FormulaDefinition, "expression">): Term {
  if (terms.length > LONGEST_SUM) {
    const subtotals = Array.from({ length: Math.ceil(terms.length / LONGEST_SUM) }, (_, index) =>
      total(terms.slice(index * LONGEST_SUM, (index + 1) * LONGEST_SUM), {
        ...definition,
        symbol: `${definition.symbol}_part${index + 1}`,
        title: `${definition.title}, part ${index + 1}`,
      }),
    );
    return total(subtotals, definition);
  }
  const args = Object.fromEntries(terms.map((term, index) => [`x_${index}`, term]));
  return formula({ ...definition, expression: Object.keys(args).join(" + ") })(args);
}
