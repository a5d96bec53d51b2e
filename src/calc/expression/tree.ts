import type { Unit } from "../units.ts";

export type Operator = "+" | "-" | "*" | "/" | "^";
export type Relation = "<" | "<=" | ">" | ">=" | "==" | "!=";

/** One piece of mathematics, in both of its outputs. */
export interface Notation {
  readonly tex: string;
  /** For screen readers, terminals and search. */
  readonly text: string;
}

/** The one tree from which both a formula's value and its typeset line come. */
export type Expression =
  | { readonly type: "literal"; readonly amount: number; readonly unit: Unit; readonly written?: Notation }
  | { readonly type: "text"; readonly text: string }
  | { readonly type: "pi" }
  | { readonly type: "variable"; readonly name: string }
  | { readonly type: "negate"; readonly operand: Expression }
  | { readonly type: "binary"; readonly operator: Operator; readonly left: Expression; readonly right: Expression }
  | Call
  | Series
  | { readonly type: "if"; readonly condition: Condition; readonly then: Expression; readonly otherwise: Expression };

export interface Call {
  readonly type: "call";
  readonly name: string;
  readonly args: readonly Expression[];
  readonly counter?: undefined;
  /** An author's function or a sum, written out with its arguments. It is what is computed and substituted into. */
  readonly expansion?: Expression;
}

/** sum(i = 1 to n, term), where i is the counter. */
export interface Series extends Omit<Call, "counter"> {
  readonly counter: string;
  readonly args: readonly [first: Expression, last: Expression, term: Expression];
}

export interface Comparison {
  readonly type: "compare";
  readonly relation: Relation;
  readonly left: Expression;
  readonly right: Expression;
}

export type Condition =
  | Comparison
  | { readonly type: "and" | "or"; readonly left: Condition; readonly right: Condition; readonly isChain?: boolean };

/** The names that a tree uses, in the order of their first appearance. */
export function variablesOf(tree: Expression | Condition): string[] {
  const names = new Set<string>();
  const visit = (node: Expression | Condition): void => {
    if (node.type === "variable") names.add(node.name);
    else if (node.type === "negate") visit(node.operand);
    else if (node.type === "call") node.args.forEach(visit);
    else if (node.type === "if") [node.condition, node.then, node.otherwise].forEach(visit);
    else if ("left" in node) [node.left, node.right].forEach(visit);
  };
  visit(tree);
  return [...names];
}
