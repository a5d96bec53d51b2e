import { NUMBER, sameDimension } from "../dimension.ts";
import { UserError } from "../error.ts";
import { evaluate, type Scope, variableIn } from "../expression/evaluate.ts";
import { FUNCTIONS, type MathFunction } from "../expression/functions.ts";
import { type Call, type Condition, type Expression, type Series, variablesOf } from "../expression/tree.ts";
import { zip } from "../lists.ts";
import type { Measure } from "../measures.ts";
import { given, type Term } from "../term.ts";
import { parseUnit } from "../units.ts";
import { countOf, suggest } from "../words.ts";
import { functionKey, type Known } from "./symbols.ts";

/** What `bridge.NAME` reads. A name is given without "bridge.". */
export interface BridgeValues {
  find(name: string): Term | undefined;
  /** Looks among the results' values before the bridge file's, as `<Value>` and a `given` name them. */
  findResultFirst(name: string): Term | undefined;
  /** The remedy for a name that the bridge lacks. */
  remedyFor(name: string): string;
}

export const BRIDGE_PREFIX = "bridge.";

const PLACEHOLDER = { basis: "" };
const MOST_TERMS = 200;
/** The most numbers, names and operators in a formula, once its functions and sums are written out. */
const MOST_PARTS = 4000;
const DEEPEST_CALL = 12;

/** The arguments of the function that is being written out. */
type Arguments = ReadonlyMap<string, () => Expression>;

const tooLarge = (): UserError =>
  new UserError("With its functions and sums written out, the formula is too long.", "Split it into steps.");

/** Ties one formula's names to their terms, and writes out its functions and sums, so that it stands by itself. */
export class Binding {
  readonly scope = {
    variables: Object.create(null) as Record<string, Term>,
    tables: Object.create(null) as Record<string, MathFunction>,
  } satisfies Scope<Term>;
  /** The measures of the formula's operands, in the order that they are met. */
  readonly measures: Measure[] = [];
  parts = 0;
  private depth = 0;
  private readonly keys = new Map<Term, string>();
  private readonly bridge: BridgeValues | undefined;

  constructor(bridge: BridgeValues | undefined) {
    this.bridge = bridge;
  }

  /** A symbol that was redefined can stand for two terms in one formula, since a function keeps the earlier. */
  use(term: Term): Expression {
    let key = this.keys.get(term);
    if (key === undefined) {
      key = term.symbol in this.scope.variables ? `${term.symbol} ${this.keys.size}` : term.symbol;
      this.keys.set(term, key);
      this.scope.variables[key] = term;
    }
    return { type: "variable", name: key };
  }

  /** A symbol that is only printed, such as a function's argument. */
  placeholder(symbol: string): Expression {
    return this.use(given(symbol, "", 0, "number", PLACEHOLDER));
  }

  expression(node: Expression, known: Known, args: Arguments = new Map()): Expression {
    if (++this.parts > MOST_PARTS) throw tooLarge();
    const bind = (child: Expression): Expression => this.expression(child, known, args);
    switch (node.type) {
      case "literal":
        this.measures.push(node.unit);
        return node;
      case "variable": {
        const argument = args.get(node.name);
        if (argument) return argument();
        const term = this.termOf(node.name, known);
        this.measures.push(term.measure);
        return this.use(term);
      }
      case "negate":
        return { ...node, operand: bind(node.operand) };
      case "binary":
        return { ...node, left: bind(node.left), right: bind(node.right) };
      case "if":
        return {
          ...node,
          condition: this.condition(node.condition, known, args),
          then: bind(node.then),
          otherwise: bind(node.otherwise),
        };
      case "call":
        return node.counter !== undefined ? this.series(node, known, args) : this.call(node, known, args);
      default:
        return node;
    }
  }

  condition(node: Condition, known: Known, args: Arguments = new Map()): Condition {
    if (node.type === "compare")
      return {
        ...node,
        left: this.expression(node.left, known, args),
        right: this.expression(node.right, known, args),
      };
    return { ...node, left: this.condition(node.left, known, args), right: this.condition(node.right, known, args) };
  }

  private termOf(name: string, known: Known): Term {
    if (name.startsWith(BRIDGE_PREFIX)) {
      const path = name.slice(BRIDGE_PREFIX.length);
      const term = this.bridge?.find(path);
      if (term) return term;
      throw new UserError(
        `${name} has no value.`,
        this.bridge?.remedyFor(path) ?? "Put a bridge.yaml beside index.mdx.",
      );
    }
    return valueIn(known, name);
  }

  private call(node: Call, known: Known, outer: Arguments): Expression {
    const { name } = node;
    const bind = (arg: Expression): Expression => this.expression(arg, known, outer);
    const call = { ...node, args: node.args.map(bind) };
    const found = known.get(functionKey(name));
    if (found?.kind === "table") {
      const { read, unit, keyUnits } = found.lookup;
      if ((this.scope.tables[name] ??= read) !== read)
        throw new UserError(`The formula reads two tables named ${name}.`, "Rename one.");
      this.measures.push(unit, ...keyUnits);
      return call;
    }
    if (found?.kind === "check")
      throw new UserError(`${name} is a check, and has no value.`, "Call it on a line of its own.");
    if (found?.kind !== "function") {
      if (FUNCTIONS.has(name)) return call;
      const own = known.keys().flatMap((key) => (key.endsWith("()") ? key.slice(0, -2) : []));
      throw new UserError(
        `${name} is not a function.`,
        `${suggest(name, [...own, "if", ...FUNCTIONS.keys()])} For a product, write ${name} * (…).`,
      );
    }
    requireCount(name, found.parameters, node.args);
    if (++this.depth > DEEPEST_CALL) throw tooLarge();
    const args = new Map(zip(found.parameters, node.args).map(([parameter, arg]) => [parameter, () => bind(arg)]));
    const expansion = this.expression(found.tree, found.known, args);
    this.depth--;
    return { ...call, expansion };
  }

  private series(node: Series, known: Known, outer: Arguments): Expression {
    const { counter, args } = node;
    const [from, to] = [this.expression(args[0], known, outer), this.expression(args[1], known, outer)];
    const termAt = (count: Expression): Expression =>
      this.expression(args[2], known, new Map([...outer, [counter, () => count]]));
    const call: Series = { ...node, args: [from, to, termAt(this.placeholder(counter))] };
    // Within a function or another sum, the limits may be symbols that are only printed.
    if (this.hasPlaceholder(from) || this.hasPlaceholder(to)) return call;
    const countAt = (limit: Expression): number => {
      const { value, dimension, text } = evaluate(limit, this.scope);
      const isCount = Math.abs(value - Math.round(value)) < 1e-9 && Math.abs(value) < 1e9;
      if (isCount && text === undefined && sameDimension(dimension, NUMBER)) return Math.round(value);
      throw new UserError("A sum counts in whole numbers.", "Write it as sum(i = 1 to n, term), where n has no unit.");
    };
    const [first, last] = [countAt(from), countAt(to)];
    if (last < first || last - first >= MOST_TERMS)
      throw new UserError(
        `A sum has from 1 to ${MOST_TERMS} terms, and this one runs from ${first} to ${last}.`,
        "Check its limits.",
      );
    const terms = Array.from({ length: last - first + 1 }, (_, index) =>
      termAt({ type: "literal", amount: first + index, unit: parseUnit("") }),
    );
    return { ...call, expansion: terms.reduce((left, right) => ({ type: "binary", operator: "+", left, right })) };
  }

  private hasPlaceholder(tree: Expression): boolean {
    return variablesOf(tree).some((key) => variableIn(this.scope, key).clause === PLACEHOLDER);
  }
}

export function requireCount(name: string, parameters: readonly string[], args: readonly unknown[]): void {
  if (args.length === parameters.length) return;
  throw new UserError(
    `${name} takes ${countOf(parameters.length, "value")}, not ${args.length}.`,
    `Call it as ${name}(${parameters.join(", ")}).`,
  );
}

export function valueIn(known: Known, name: string): Term {
  const found = known.get(name);
  if (found?.kind === "value") return found.term;
  if (found?.kind === "computed by code")
    throw new UserError(
      `${name} comes from the <Calc> at ${found.place}, whose props are code, so it does not carry forward.`,
      "Give that <Calc> plain text and numbers, or make it a calc fence.",
    );
  const names = known.keys().filter((key) => !key.endsWith("()"));
  throw new UserError(
    `${name} has no value.`,
    `Define it before it is used.${names.length > 0 ? ` ${suggest(name, names)}` : ""}`,
  );
}
