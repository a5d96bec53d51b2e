import { citationText, isUnchecked } from "./citation.ts";
import type { Display } from "./display.ts";
import { UserError } from "./error.ts";
import { evaluate, holds, order, type Scope, variableIn } from "./expression/evaluate.ts";
import {
  feetAndInchesNotation,
  moneyNotation,
  type Notation,
  quantityNotation,
  symbolNotation,
  textNotation,
} from "./expression/notation.ts";
import { print, type PrintStyle } from "./expression/print.ts";
import type { Comparison, Condition, Expression, Relation } from "./expression/tree.ts";
import { definitionOf, type Measure } from "./measures.ts";
import { MOST_EXTRA_DIGITS, roundsTo } from "./numbers.ts";
import type { Quantity } from "./quantity.ts";
import type { Check, Step, Term } from "./term.ts";

/** A step as it is printed. */
export interface Line {
  readonly title: string;
  /** Whether its title is an author's, and may hold $math$. */
  readonly mayHoldMath?: boolean;
  /** A note under the line, such as that a symbol is redefined. */
  readonly note?: string | undefined;
  readonly clause: string;
  readonly isUnchecked: boolean;
  /** For a term: symbol, formula, substitution and result, less any that repeats. For a check: each of its forms. */
  readonly parts: readonly Notation[];
  /** Why each condition went the way it did, with its numbers. */
  readonly reasons: readonly Notation[];
  /** A check's verdict. */
  readonly passes?: boolean;
  /** The term that the line defines. */
  readonly defines?: Term;
  /** The formula in symbols. In its TeX each is written `\use{n}{…}`, where n is its place in `uses`. */
  readonly formula?: Notation & { readonly uses: readonly Term[] };
}

const OPPOSITE: Readonly<Record<Relation, Relation>> = {
  "<": ">=",
  "<=": ">",
  ">": "<=",
  ">=": "<",
  "==": "!=",
  "!=": "==",
};

/** The comparisons that settle a condition, each turned so that it is true. */
function factsOf(condition: Condition, scope: Scope): Comparison[] {
  if (condition.type === "compare") {
    return [holds(condition, scope) ? condition : { ...condition, relation: OPPOSITE[condition.relation] }];
  }
  const leftDecides = holds(condition.left, scope) === (condition.type === "or");
  return [...factsOf(condition.left, scope), ...(leftDecides ? [] : factsOf(condition.right, scope))];
}

/** The facts behind every branch that a formula took. */
function reasonsIn(node: Expression, scope: Scope): Comparison[] {
  switch (node.type) {
    case "if": {
      const taken = holds(node.condition, scope) ? node.then : node.otherwise;
      return [...factsOf(node.condition, scope), ...reasonsIn(taken, scope)];
    }
    case "negate":
      return reasonsIn(node.operand, scope);
    case "binary":
      return [...reasonsIn(node.left, scope), ...reasonsIn(node.right, scope)];
    case "call":
      return (node.expansion ? [node.expansion] : node.args).flatMap((arg) => reasonsIn(arg, scope));
    default:
      return [];
  }
}

/** Money keeps its mark, which is its unit. A Cooper rating is a plain number in arithmetic, and has no E. */
function valueNotation(term: Term, display: Display, extraDigits = 0): Notation {
  if (term.text !== undefined) return textNotation(term.text);
  const notation = quantityNotation(display.round(term, extraDigits), display.unit(term.measure));
  return term.measure === "money" ? moneyNotation(notation) : notation;
}

/**
 * Substitutes values with the fewest digits at which a reader's own arithmetic `agrees` with the sheet.
 * Four digits are too few where terms nearly cancel, or where a value is close to a limit.
 */
function substitution(scope: Scope<Term>, display: Display, agrees: (printed: Scope) => boolean): PrintStyle {
  const asPrinted = (extraDigits: number): Scope => {
    const entries = Object.entries(scope.variables).map(([name, term]): [string, Quantity] => {
      const value = display.round(term, extraDigits).value * display.unit(term.measure).size;
      return [name, { ...term, value }];
    });
    return { ...scope, variables: Object.fromEntries(entries) };
  };
  const isEnough = (extraDigits: number): boolean => {
    try {
      return agrees(asPrinted(extraDigits));
    } catch (error) {
      // Rounding alone can bring a denominator to zero.
      if (error instanceof UserError) return false;
      throw error;
    }
  };

  let extraDigits = 0;
  while (extraDigits < MOST_EXTRA_DIGITS && !isEnough(extraDigits)) extraDigits++;
  return {
    variable: (name) => valueNotation(variableIn(scope, name), display, extraDigits),
    branch: (condition) => holds(condition, scope),
  };
}

function symbols(scope: Scope<Term>): PrintStyle {
  return { variable: (name) => symbolNotation(variableIn(scope, name).symbol) };
}

function markedFormula({ derivation }: Step): Pick<Line, "formula"> {
  if (!derivation) return {};
  const { tree, scope } = derivation;
  const uses: Term[] = [];
  const mark = (name: string, tex: string): string => `\\use{${uses.push(variableIn(scope, name)) - 1}}{${tex}}`;
  return { formula: { ...print(tree, { ...symbols(scope), mark }), uses } };
}

function withoutRepeats(parts: readonly Notation[]): Notation[] {
  const plain = (part: Notation | undefined): string | undefined => part?.text.replaceAll("·", "×");
  return parts.filter((part, index) => plain(part) !== plain(parts[index + 1]));
}

function termParts(term: Term, display: Display): Pick<Line, "parts" | "reasons"> {
  const unit = display.unit(term.measure);
  const printed = display.round(term);
  const symbol = symbolNotation(term.symbol);
  const result = valueNotation(term, display);

  if (!term.derivation) {
    if (term.written) return { parts: [symbol, term.written, result], reasons: [] };
    const hasInches =
      display.usesFeetAndInches(term.measure) && !Number.isInteger(printed.value) && printed.exponent === undefined;
    return { parts: [symbol, ...(hasInches ? [feetAndInchesNotation(display.text(term))] : []), result], reasons: [] };
  }

  const { tree, scope } = term.derivation;
  const reasons = reasonsIn(tree, scope);
  const direction = definitionOf(term.measure).rounding?.direction ?? "nearest";
  const values = substitution(scope, display, (asPrinted) => {
    const { value, text } = evaluate(tree, asPrinted);
    const isExact = Math.abs(value - term.value) <= Math.abs(term.value) * 1e-12;
    const sameResult = isExact || (term.value !== 0 && roundsTo(value / unit.size, printed, direction));
    return sameResult && text === term.text && reasons.every((reason) => holds(reason, asPrinted));
  });
  return {
    parts: [symbol, ...withoutRepeats([print(tree, symbols(scope)), print(tree, values), result])],
    reasons: reasons.map((reason) => print(reason, values)),
  };
}

/** The check with each side worked out, both in one unit. */
function comparedSides(fact: Comparison, scope: Scope<Term>, check: Check, display: Display): Notation {
  const [left, right] = [evaluate(fact.left, scope), evaluate(fact.right, scope)];
  const withUnits = [...(right.isBareZero ? [] : [fact.right]), ...(left.isBareZero ? [] : [fact.left])];
  const named = withUnits.find((side) => side.type === "variable");
  const literal = withUnits.find((side) => side.type === "literal");
  const { dimension } = left.isBareZero ? right : left;
  const shown = (named && variableIn(scope, named.name).measure) ?? literal?.unit;
  const measure: Measure = check.measureOf?.(fact, shown) ?? shown ?? display.measureFor(dimension);
  const side = (quantity: Quantity): Term => {
    return { ...quantity, dimension, measure, symbol: "", title: "", clause: check.clause };
  };

  const sides = { variables: { left: side(left), right: side(right) } };
  const tree: Comparison = {
    ...fact,
    left: { type: "variable", name: "left" },
    right: { type: "variable", name: "right" },
  };
  return print(
    tree,
    substitution(sides, display, (asPrinted) => order(tree, asPrinted) === order(tree, sides)),
  );
}

function checkParts(check: Check, display: Display): Pick<Line, "parts" | "reasons"> {
  const { tree, scope } = check.derivation;
  const facts = factsOf(tree, scope);
  const sides = facts.flatMap(({ left, right }) => [left, right]);
  const reasons = [...new Set(sides)].flatMap((side) => reasonsIn(side, scope));
  const values = substitution(scope, display, (asPrinted) =>
    [...facts, ...reasons].every((it) => holds(it, asPrinted)),
  );
  const isWorked = sides.every(({ type }) => type === "variable" || type === "literal" || type === "text");
  const each = (show: (fact: Comparison) => Notation): Notation =>
    facts.map(show).reduce((a, b) => ({ tex: `${a.tex} \\;\\text{and}\\; ${b.tex}`, text: `${a.text} and ${b.text}` }));
  const worked = isWorked ? [] : [each((fact) => comparedSides(fact, scope, check, display))];
  return {
    parts: withoutRepeats([print(tree, symbols(scope)), each((fact) => print(fact, values)), ...worked]),
    reasons: reasons.map((reason) => print(reason, values)),
  };
}

/** Typesets a step. Its substitution, evaluated as printed, gives its printed result. */
export function typeset(step: Step, display: Display): Line {
  const heading = { title: step.title, clause: citationText(step.clause), isUnchecked: isUnchecked(step.clause) };
  if ("passes" in step)
    return { ...heading, ...checkParts(step, display), ...markedFormula(step), passes: step.passes };
  return { ...heading, ...termParts(step, display), ...markedFormula(step), defines: step };
}
