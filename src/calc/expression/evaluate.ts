import { combine, type Dimension, NUMBER, sameDimension } from "../dimension.ts";
import { UserError } from "../error.ts";
import { type Quantity, ROUNDOFF } from "../quantity.ts";
import { suggest } from "../words.ts";
import { FUNCTIONS, type MathFunction, requireAlike, requireNumber } from "./functions.ts";
import type { Comparison, Condition, Expression, Operator } from "./tree.ts";

/** What the names in a formula stand for. */
export interface Scope<T extends Quantity = Quantity> {
  readonly variables: Readonly<Record<string, T>>;
  /** Tables, which a formula reads as functions: k(d). */
  readonly tables?: Readonly<Record<string, MathFunction>> | undefined;
}

export function variableIn<T extends Quantity>(scope: Scope<T>, name: string): T {
  const found = scope.variables[name];
  if (found && Object.hasOwn(scope.variables, name)) return found;
  throw new UserError(`${name} has no value.`, suggest(name, Object.keys(scope.variables)));
}

function functionIn({ tables = {} }: Scope, name: string): MathFunction {
  const found = Object.hasOwn(tables, name) ? tables[name] : FUNCTIONS.get(name);
  if (found) return found;
  const remedy = suggest(name, [...Object.keys(tables), "if", ...FUNCTIONS.keys()]);
  throw new UserError(`${name} is not a function.`, `${remedy} For a product, write ${name} * (…).`);
}

/** A sum of terms that cancel is zero, and not the rounding left by their unit conversions. */
function add(a: number, b: number): number {
  return Math.abs(a + b) <= Math.abs(a) * 1e-14 ? 0 : a + b;
}

function operate(operator: Operator, a: Quantity, b: Quantity): Quantity {
  requireNumber(a);
  requireNumber(b);
  switch (operator) {
    case "+":
      return { value: add(a.value, b.value), dimension: requireAlike("add", a, b) };
    case "-":
      return { value: add(a.value, -b.value), dimension: requireAlike("subtract", a, b) };
    case "*":
      return { value: a.value * b.value, dimension: combine(a.dimension, b.dimension, 1) };
    case "/":
      if (b.value === 0) throw new UserError("Division by zero.", "Check the values in the denominator.");
      return { value: a.value / b.value, dimension: combine(a.dimension, b.dimension, -1) };
    case "^":
      if (!sameDimension(b.dimension, NUMBER)) {
        throw new UserError("An exponent must be a pure number.", "Check the units in the exponent.");
      }
      return { value: a.value ** b.value, dimension: combine(NUMBER, a.dimension, b.value) };
  }
}

const BARE_ZERO: Quantity = { value: 0, dimension: NUMBER, isBareZero: true };

/** A branch that was not taken may have no value, as where it would divide by zero. */
function dimensionIfAny(node: Expression, scope: Scope): Dimension | undefined {
  try {
    return evaluate(node, scope).dimension;
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
}

function compute(node: Expression, scope: Scope): Quantity {
  switch (node.type) {
    case "text":
      return { value: 0, dimension: NUMBER, text: node.text };
    case "literal":
      if (node.amount === 0 && node.unit.name === "") return BARE_ZERO;
      return { value: node.amount * node.unit.size, dimension: node.unit.dimension };
    case "pi":
      return { value: Math.PI, dimension: NUMBER };
    case "variable":
      return variableIn(scope, node.name);
    case "negate": {
      const { value, dimension } = requireNumber(evaluate(node.operand, scope));
      return { value: 0 - value, dimension };
    }
    case "binary":
      return operate(node.operator, evaluate(node.left, scope), evaluate(node.right, scope));
    case "call":
      if (node.expansion) return evaluate(node.expansion, scope);
      return functionIn(scope, node.name)(node.args.map((arg) => evaluate(arg, scope)));
    case "if": {
      const isMet = holds(node.condition, scope);
      const taken = evaluate(isMet ? node.then : node.otherwise, scope);
      const dimension = taken.isBareZero && dimensionIfAny(isMet ? node.otherwise : node.then, scope);
      return dimension ? { ...taken, dimension } : taken;
    }
  }
}

/** The value of a tree. Every part of it must be finite, so that no min or max can hide an overflow. */
export function evaluate(node: Expression, scope: Scope): Quantity {
  const result = compute(node, scope);
  if (Number.isFinite(result.value)) return result;
  throw new UserError("A value is not a finite number.", "Look for the root or logarithm of a negative number.");
}

/** Which side is greater: -1, 0 or 1. 1'-4" and 406.4 mm are equal, whatever their conversions round to. */
export function order({ left, right, relation }: Comparison, scope: Scope): number {
  const [a, b] = [evaluate(left, scope), evaluate(right, scope)];
  if (a.text !== undefined && b.text !== undefined && (relation === "==" || relation === "!="))
    return a.text === b.text ? 0 : 1;
  requireAlike("compare", a, b);
  return Math.abs(a.value - b.value) <= Math.abs(a.value) * ROUNDOFF ? 0 : Math.sign(a.value - b.value);
}

export function holds(condition: Condition, scope: Scope): boolean {
  if (condition.type !== "compare") {
    const left = holds(condition.left, scope);
    return condition.type === "and" ? left && holds(condition.right, scope) : left || holds(condition.right, scope);
  }
  const sign = order(condition, scope);
  if (condition.relation === "!=") return sign !== 0;
  return condition.relation.includes(sign < 0 ? "<" : sign > 0 ? ">" : "=");
}
