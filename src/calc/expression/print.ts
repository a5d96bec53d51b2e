import { round } from "../numbers.ts";
import { type Notation, quantityNotation, RELATIONS, symbolNotation, textNotation } from "./notation.ts";
import type { Condition, Expression, Series } from "./tree.ts";

/** How tightly a printed piece holds together. A number with a unit is a product: (16 in)² needs its parentheses. */
const SUM = 1;
const PRODUCT = 2;
const POWER = 3;
const ATOM = 4;

interface Piece extends Notation {
  readonly binding: number;
  /** Roughly, in characters. */
  readonly width: number;
  /** Whether it holds a built-up fraction, and so needs tall parentheses. */
  readonly isTall: boolean;
}

/** Fractions, roots and tall parentheses cannot break across lines, so wider ones are written on the line. */
const WIDEST_UNBROKEN = 56;

export interface PrintStyle {
  /** A variable's symbol, or the value that is substituted for it. */
  variable(name: string): Notation;
  /** Substitution shows only the branch that was taken. Without this, both are shown. */
  branch?(condition: Condition): boolean;
  /** Wraps the TeX of each use of a variable, with its exponent if it has one, so that the layout stays the same. */
  mark?(name: string, tex: string): string;
}

function atom({ tex, text }: Notation): Piece {
  const isPlain = /^[\d,.]+$/.test(text) || /^\p{L}/u.test(text);
  const binding = text.startsWith("−") ? SUM : !isPlain ? PRODUCT : /['*]/.test(text) ? POWER : ATOM;
  return { tex, text, binding, width: text.length, isTall: false };
}

function enclose(piece: Piece, open = "(", close = ")"): Piece {
  const stretch = piece.width > WIDEST_UNBROKEN ? ["\\biggl", "\\biggr"] : ["\\left", "\\right"];
  const [left, right] = piece.isTall ? stretch : ["\\mathopen", "\\mathclose"];
  return {
    ...piece,
    tex: `${left}${open}${piece.tex}${right}${close}`,
    text: open + piece.text + close,
    binding: ATOM,
    width: piece.width + 2,
  };
}

function atLeast(binding: number, piece: Piece): Piece {
  return piece.binding >= binding ? piece : enclose(piece);
}

function join(left: Piece, sign: Notation, right: Piece, binding: number): Piece {
  return {
    tex: `${left.tex} ${sign.tex} ${right.tex}`,
    text: `${left.text}${sign.text === "," ? "" : " "}${sign.text} ${right.text}`,
    binding,
    width: left.width + right.width + 3,
    isTall: left.isTall || right.isTall,
  };
}

function quotient(top: Piece, bottom: Piece, isInline: boolean): Piece {
  const slash = { tex: "\\mathbin{/}", text: "/" };
  const inline = join(atLeast(PRODUCT, top), slash, atLeast(POWER, bottom), PRODUCT);
  const width = Math.max(top.width, bottom.width) + 1;
  if (isInline || width > WIDEST_UNBROKEN) return inline;
  return { ...inline, tex: `\\dfrac{${top.tex}}{${bottom.tex}}`, width, isTall: true };
}

function power(base: Piece, exponent: Piece): Piece {
  const enclosed = atLeast(ATOM, base);
  return {
    ...enclosed,
    tex: `${enclosed.tex}^{${exponent.tex}}`,
    text: `${enclosed.text}^${atLeast(ATOM, exponent).text}`,
    binding: POWER,
    width: enclosed.width + exponent.width,
  };
}

function call(name: string, args: readonly Piece[]): Piece {
  const list = args.reduce((left, right) => join(left, { tex: ",\\allowbreak\\;", text: "," }, right, SUM));
  const text = `${name}(${list.text})`;
  if (name === "abs") return { ...enclose(list, "|", "|"), text };
  if (name === "sqrt" && list.width > WIDEST_UNBROKEN)
    return { ...power(list, atom({ tex: "0.5", text: "0.5" })), text };
  if (name === "sqrt") return { ...list, tex: `\\sqrt{${list.tex}}`, text, binding: POWER, width: list.width + 2 };
  const label = /^[a-z\d]{2,}$/.test(name) ? `\\operatorname{${name}}` : symbolNotation(name).tex;
  const enclosed = enclose(list);
  return { ...enclosed, tex: label + enclosed.tex, text, binding: POWER, width: enclosed.width + name.length };
}

class Printer {
  private readonly style: PrintStyle;

  constructor(style: PrintStyle) {
    this.style = style;
  }

  expression(node: Expression, isInline = false): Piece {
    const piece = this.unmarked(node, isInline);
    const base = node.type === "binary" && node.operator === "^" ? node.left : node;
    return base.type === "variable" && this.style.mark
      ? { ...piece, tex: this.style.mark(base.name, piece.tex) }
      : piece;
  }

  private unmarked(node: Expression, isInline: boolean): Piece {
    const print = (child: Expression): Piece => this.expression(child, isInline);
    switch (node.type) {
      case "text":
        return { ...atom(textNotation(node.text)), binding: ATOM };
      case "literal":
        if (node.written && !this.style.branch) return atom(node.written);
        return atom(quantityNotation(round(node.amount, undefined, 10), node.unit));
      case "pi":
        return atom({ tex: "{\\pi}", text: "π" });
      case "variable":
        return atom(this.style.variable(node.name));
      case "negate": {
        const operand = atLeast(PRODUCT, print(node.operand));
        return { ...operand, tex: `-${operand.tex}`, text: `−${operand.text}`, binding: SUM, width: operand.width + 1 };
      }
      case "call":
        if (node.expansion && this.style.branch) return print(node.expansion);
        return node.counter !== undefined ? this.series(node) : call(node.name, node.args.map(print));
      case "if":
        if (this.style.branch) return print(this.style.branch(node.condition) ? node.then : node.otherwise);
        return this.cases(node);
      case "binary":
        return this.binary(node, isInline);
    }
  }

  condition(node: Condition): Piece {
    if (node.type === "compare") {
      return join(this.expression(node.left), RELATIONS[node.relation], this.expression(node.right), SUM);
    }
    if (node.isChain && node.right.type === "compare")
      return join(this.condition(node.left), RELATIONS[node.right.relation], this.expression(node.right.right), SUM);
    const word = { tex: `\\;\\text{${node.type}}\\;`, text: node.type };
    return join(this.condition(node.left), word, this.condition(node.right), SUM);
  }

  private binary({ operator, left, right }: Expression & { type: "binary" }, isInline: boolean): Piece {
    const isMarkedWhole = operator === "^" && left.type === "variable";
    const a = isMarkedWhole ? this.unmarked(left, isInline) : this.expression(left, isInline);
    const b = this.expression(right, isInline || operator === "^");
    switch (operator) {
      case "+":
      case "-":
        return join(a, { tex: operator, text: operator.replace("-", "−") }, atLeast(PRODUCT, b), SUM);
      case "*": {
        const sign = this.style.branch ? { tex: "\\times", text: "×" } : { tex: "\\cdot", text: "·" };
        return join(atLeast(PRODUCT, a), sign, atLeast(PRODUCT, b), PRODUCT);
      }
      case "/":
        return quotient(a, b, isInline);
      case "^":
        return power(a, b);
    }
  }

  private series({ counter, args }: Series): Piece {
    const [first, last] = [this.expression(args[0], true), this.expression(args[1], true)];
    const term = atLeast(PRODUCT, this.expression(args[2]));
    return {
      tex: `\\sum_{${symbolNotation(counter).tex}=${first.tex}}^{${last.tex}} ${term.tex}`,
      text: `sum(${counter} = ${first.text} to ${last.text}, ${term.text})`,
      binding: SUM,
      width: term.width + 4,
      isTall: true,
    };
  }

  private cases(node: Expression): Piece {
    const rows: { value: Piece; test?: Piece }[] = [];
    for (; node.type === "if"; node = node.otherwise) {
      rows.push({ value: this.expression(node.then), test: this.condition(node.condition) });
    }
    rows.push({ value: this.expression(node) });
    const tex = rows.map(
      ({ value, test }) => `${value.tex} & ${test ? `\\text{if } ${test.tex}` : "\\text{otherwise}"}`,
    );
    const text = rows.map(({ value, test }) => `${value.text} ${test ? `if ${test.text}` : "otherwise"}`);
    return {
      tex: `\\begin{dcases}${tex.join(" \\\\ ")}\\end{dcases}`,
      text: text.join(", "),
      binding: SUM,
      width: Math.max(...rows.map(({ value, test }) => value.width + (test?.width ?? 6) + 6)),
      isTall: true,
    };
  }
}

/** Typesets a tree, with the parentheses that its meaning needs and no others. */
export function print(tree: Expression | Condition, style: PrintStyle): Notation {
  const printer = new Printer(style);
  const isCondition = tree.type === "compare" || tree.type === "and" || tree.type === "or";
  const { tex, text } = isCondition ? printer.condition(tree) : printer.expression(tree as Expression);
  return { tex, text };
}
