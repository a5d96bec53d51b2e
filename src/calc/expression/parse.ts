import { UserError } from "../error.ts";
import { findSimpleUnit, parseUnit, unambiguousUnit, type Unit } from "../units.ts";
import { dimensionAt, fractionOf } from "./dimensions.ts";
import type { Comparison, Condition, Expression, Relation } from "./tree.ts";

const NUMBER = /(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?/y;
const NAME = /\p{L}[\p{L}\d]*'*(?:_[\p{L}\d]+)*'*/uy;
const RELATION = /<=|>=|==|!=|<|>|≤|≥/y;
const FIRST_UNIT = /([A-Za-z]+|°[FC]|[µμ]ε|[%°])(?![\p{L}\d_'(])(?:\^-?\d+(?![.\d])|[²³⁴])?/uy;
// A compound unit has no spaces in it: "2 kip/ft" is a line load, and "12 in / d" is a division.
const FURTHER_UNIT = /[-*/]([A-Za-z]+|°[FC])(?![\p{L}\d_'(]|\.\p{L})(?:\^-?\d+(?![.\d])|[²³⁴])?/uy;
const PER_DEGREE = /\/ ?((?:deg|delta|°)[FC])(?![\p{L}\d_'(])/uy;
const TEXT = /"[^"]*"/y;
const BRIDGE_NAME = /bridge\.[\p{L}\d_'.-]+/uy;
const COUNTER = /\p{L}[\p{L}\d]* *=(?!=)/uy;
/** Far above any formula that fits on a sheet, and low enough that recursion is safe. */
const LONGEST = 2000;
/** Of parentheses, signs and exponents. The typesetter needs far more stack for a level than the parser does. */
const DEEPEST = 50;

/** What the parser needs to know of the calculation that a formula is in. */
export interface Context {
  /** Whether a name is in use, so that it is not taken for a unit. */
  isVariable?(name: string): boolean;
  /** Whether the bridge has a value of this name. A name can hold a hyphen, which is otherwise a minus. */
  isOfBridge?(name: string): boolean;
  /** Whether 12 ft - 6 in and 5/4 in are refused as ambiguous. `<Calc>` has always read them as arithmetic. */
  readonly isStrict?: boolean;
}

/** A recursive-descent parser. From loosest to tightest: or, and, relations, + -, * /, unary minus, ^. */
class Parser {
  private readonly text: string;
  private readonly context: Context;
  private at = 0;
  private depth = 0;

  constructor(text: string, context: Context) {
    if (text.length > LONGEST) {
      throw new UserError(`The formula is longer than ${LONGEST} characters.`, "Split it into steps.");
    }
    this.text = text
      .replace(/[×·]/g, "*")
      .replace(/[−–]/g, "-")
      .replace(/\s/g, " ")
      .replace(/[′’]/g, "'")
      .replace(/[″“”]/g, '"')
      .replace(
        /(\d?)[ ]?([¼-¾⅐-⅞])/g,
        (_, whole: string, it: string) => `${whole} ${it.normalize("NFKD").replace("⁄", "/")}`,
      );
    this.context = context;
  }

  whole<T>(read: () => T): T {
    const tree = read();
    this.skipSpace();
    if (this.at < this.text.length) this.fail("an operator", "Write every product with *, as in 2 * b * d.");
    return tree;
  }

  sum(): Expression {
    let left = this.product();
    for (let operator; (operator = this.take("+", "-"));) {
      left = { type: "binary", operator, left, right: this.product() };
    }
    return left;
  }

  comparison(left = this.sum()): Comparison {
    const sign = this.match(RELATION) ?? this.fail("a comparison", "Compare two values, as in f_b <= F_b.");
    const relation = sign.replace("≤", "<=").replace("≥", ">=") as Relation;
    return { type: "compare", relation, left, right: this.sum() };
  }

  /** One comparison, or a chain such as a <= x <= b. */
  private chain(): Condition {
    let last = this.comparison();
    let chain: Condition = last;
    while (this.sees(RELATION)) {
      last = this.comparison(last.right);
      chain = { type: "and", left: chain, right: last, isChain: true };
    }
    return chain;
  }

  condition(): Condition {
    const all = (): Condition => {
      let left = this.chain();
      while (this.match(/and\b/y)) left = { type: "and", left, right: this.chain() };
      return left;
    };
    let left = all();
    while (this.match(/or\b/y)) left = { type: "or", left, right: all() };
    return left;
  }

  private product(): Expression {
    let left = this.signed();
    for (let operator; (operator = this.take("*", "/"));) {
      left = { type: "binary", operator, left, right: this.signed() };
    }
    return left;
  }

  private signed(isExponent = false): Expression {
    if (this.depth++ > DEEPEST) {
      throw new UserError(`The formula is nested more than ${DEEPEST} levels deep.`, "Split it into steps.");
    }
    const tree = this.power(isExponent);
    this.depth--;
    return tree;
  }

  private power(isExponent: boolean): Expression {
    if (this.take("-")) return { type: "negate", operand: this.signed(isExponent) };
    const left = this.primary(isExponent);
    return this.take("^") ? { type: "binary", operator: "^", left, right: this.signed(true) } : left;
  }

  private primary(isExponent: boolean): Expression {
    if (this.take("(")) return this.closed(this.sum());
    const quoted = this.match(TEXT);
    if (quoted) return { type: "text", text: quoted.slice(1, -1) };
    // In L^2/8 ft, the 2 is an exponent and starts no fraction.
    const dimension = isExponent ? undefined : this.dimension();
    if (dimension) return dimension;
    const digits = this.match(NUMBER);
    if (digits && !Number.isFinite(Number(digits)))
      throw new UserError(`${digits} is too large.`, "Check its exponent.");
    if (digits) return { type: "literal", amount: Number(digits), unit: this.unit() };

    const bridgeName = this.match(BRIDGE_NAME);
    if (bridgeName) return this.bridgeValue(bridgeName);
    const name = this.match(NAME) ?? this.fail("a number, a name or (");
    if (!this.take("(")) return name === "pi" || name === "π" ? { type: "pi" } : { type: "variable", name };
    if (name === "if") {
      const condition = this.condition();
      const [then, otherwise] = [this.afterComma(), this.afterComma()];
      return this.closed({ type: "if", condition, then, otherwise });
    }
    const counter = name === "sum" && this.match(COUNTER);
    if (counter) return this.series(counter.slice(0, -1).trim());
    const args = [this.sum()];
    while (this.take(",")) {
      if (/\d,\d{3}$/.test(this.text.slice(0, this.at + 3))) {
        this.fail("a space after the comma", "Write thousands without a comma, as 1200.");
      }
      args.push(this.sum());
    }
    return this.closed({ type: "call", name, args });
  }

  private series(counter: string): Expression {
    const remedy = "Write a sum as sum(i = 1 to n, term).";
    const first = this.sum();
    if (!this.match(/to\b/y)) this.fail("to", remedy);
    const last = this.sum();
    if (!this.take(",")) this.fail("a comma", remedy);
    return this.closed({ type: "call", name: "sum", counter, args: [first, last, this.sum()] });
  }

  /** A hyphen may be a minus, so this takes the longest part of `whole` that names a value of the bridge. */
  private bridgeValue(whole: string): Expression {
    const parts = whole.split("-");
    const names = parts.map((_, dropped) => parts.slice(0, parts.length - dropped).join("-"));
    const name = names.find((it) => this.context.isOfBridge?.(it)) ?? whole;
    this.at -= whole.length - name.length;
    return { type: "variable", name };
  }

  /** Feet and inches, or a fraction with its unit. */
  private dimension(): Expression | undefined {
    const start = this.at;
    const isStrict = this.context.isStrict ?? false;
    const found = dimensionAt(this.text, start, isStrict);
    if (!found) return undefined;
    this.at = found.end;
    const followsSlash = /[^ ]\/$/.test(this.text.slice(0, start));
    const literal = found.literal ?? fractionOf(this.text.slice(start, found.end), this.unit(), isStrict, followsSlash);
    if (!literal) this.at = start;
    return literal;
  }

  private unit(): Unit {
    const afterNumber = this.at;
    const mark = /['"]/.exec(this.text[this.at] ?? "")?.[0];
    if (mark) return (this.at++, parseUnit(mark === "'" ? "ft" : "in"));
    this.skipSpace();
    const start = this.at;
    const perDegree = this.match(PER_DEGREE);
    if (perDegree && !this.context.isVariable?.(perDegree.slice(1).trim())) return parseUnit(perDegree);
    this.at = start;
    for (let pattern = FIRST_UNIT; ; pattern = FURTHER_UNIT) {
      pattern.lastIndex = this.at;
      const spelling = pattern.exec(this.text)?.[1];
      if (spelling === undefined || !findSimpleUnit(spelling)) break;
      if (this.context.isVariable?.(spelling)) {
        throw new UserError(
          `In "${this.text}", ${spelling} could be a unit or the variable of that name.`,
          `For the variable, put an operator with spaces before it, as in 2 * ${spelling}. For the unit, spell it out, as in 2 meters, or rename the variable.`,
        );
      }
      this.at = pattern.lastIndex;
    }
    const unit = unambiguousUnit(this.text.slice(start, this.at));
    if (this.at === start) this.at = afterNumber;
    return unit;
  }

  private afterComma(): Expression {
    if (!this.take(",")) this.fail("a comma", "Write a condition as if(test, value, otherwise).");
    return this.sum();
  }

  private closed(inner: Expression): Expression {
    if (!this.take(")")) this.fail(")", "Close every parenthesis, and write every product with *.");
    return inner;
  }

  private skipSpace(): void {
    while (this.text[this.at] === " ") this.at++;
  }

  private take<T extends string>(...characters: T[]): T | undefined {
    this.skipSpace();
    const found = characters.find((character) => character === this.text[this.at]);
    if (found) this.at++;
    return found;
  }

  private sees(pattern: RegExp): boolean {
    this.skipSpace();
    pattern.lastIndex = this.at;
    return pattern.test(this.text);
  }

  private match(pattern: RegExp): string | undefined {
    this.skipSpace();
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text)?.[0];
    if (found) this.at += found.length;
    return found;
  }

  private fail(wanted: string, remedy = "Check the formula there."): never {
    const rest = this.text.slice(this.at);
    throw new UserError(`"${this.text}" needs ${wanted} ${rest ? `at "${rest}"` : "at its end"}.`, remedy);
  }
}

/** Reads a formula's right side. */
export function parseExpression(text: string, context: Context = {}): Expression {
  const parser = new Parser(text, context);
  return parser.whole(() => parser.sum());
}

/** Reads a check: a comparison, a chain of them, or several joined by and or by or. */
export function parseComparison(text: string, context: Context = {}): Condition {
  const parser = new Parser(text, context);
  return parser.whole(() => parser.condition());
}

export function isVariableName(text: string): boolean {
  NAME.lastIndex = 0;
  return NAME.exec(text)?.[0] === text && text !== "pi" && text !== "π";
}
