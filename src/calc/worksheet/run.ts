import { UserError, within } from "../error.ts";
import { variableIn } from "../expression/evaluate.ts";
import { FUNCTIONS } from "../expression/functions.ts";
import { type Notation, symbolNotation } from "../expression/notation.ts";
import { parseExpression } from "../expression/parse.ts";
import { print } from "../expression/print.ts";
import type { Expression } from "../expression/tree.ts";
import { zip } from "../lists.ts";
import type { Step, Term } from "../term.ts";
import { Binding, BRIDGE_PREFIX, requireCount } from "./bind.ts";
import type { Calculator } from "./calculator.ts";
import { pointsOver } from "./range.ts";
import { atLine, pathBeside, type Range, type Remarks, type Statement, statementsOf } from "./statements.ts";
import { functionKey, Symbols } from "./symbols.ts";
import { lookupOf, type WrittenTable } from "./table.ts";

/** What a worksheet shows, in order. */
export type Outcome =
  | { readonly kind: "label"; readonly title: string }
  /** The end of a shared check's lines. */
  | { readonly kind: "end" }
  | {
      readonly kind: "step";
      readonly step: Step;
      /** The term that its symbol stood for until then. */
      readonly replaces?: Term | undefined;
      /** Which of the bridge's values it is. */
      readonly source?: string;
      /** What the results call a check. */
      readonly name?: string;
    }
  | ({ readonly kind: "function"; readonly parts: readonly Notation[]; readonly isRedefined: boolean } & Remarks)
  | ({
      readonly kind: "table";
      readonly table: WrittenTable;
      readonly parameters: readonly string[];
      readonly path?: string | undefined;
    } & Remarks)
  | { readonly kind: "range"; readonly range: Range & Remarks; readonly points: readonly (readonly [Term, Term])[] };

/** The files that worksheets name, which have been read already. */
export interface WorksheetFiles {
  text(path: string): string;
  /** A CSV file's cells. */
  rows(path: string): string[][];
}

/** What each line adds to the calculator's count of work, beside its formula. */
const PARTS_IN_A_LINE = 40;
const DEEPEST = 20;

/** A one-way table's first row is its header, where "Depth (in)" gives the unit of the bare numbers below. */
function withoutHeader([header = [], ...rows]: readonly string[][]): string[][] {
  const units = header.map((title) => /\(([^()]+)\)$/.exec(title)?.[1]);
  return rows.map((row) =>
    row.map((cell, at) =>
      units[at] && /^[-+]?[\d.][\d\s.,/-]*(?:e[-+]?\d+)?$/i.test(cell) ? `${cell} ${units[at]}` : cell,
    ),
  );
}

/** Runs the lines of one fence. */
class Run {
  readonly outcomes: Outcome[] = [];
  private readonly calculator: Calculator;
  private readonly files: WorksheetFiles;
  private readonly bridgeValuesShown = new Set<Term>();
  /** The files and shared checks that are being run, outermost first. */
  private readonly open: string[] = [];
  /** The titles of the shared checks that are being run. They start the names of the checks within them. */
  private readonly callers: string[] = [];

  constructor(calculator: Calculator, files: WorksheetFiles) {
    this.calculator = calculator;
    this.files = files;
  }

  all(statements: readonly Statement[], symbols: Symbols): void {
    for (const statement of statements) atLine(statement, () => this.one(statement, symbols));
  }

  private nested(name: string, statements: readonly Statement[], symbols: Symbols): void {
    if (this.open.includes(name) || this.open.length >= DEEPEST)
      throw new UserError(`${name} uses itself, or is nested too deeply.`, "Remove the line that leads back to it.");
    this.open.push(name);
    this.all(statements, symbols);
    this.open.pop();
  }

  private one(statement: Statement, symbols: Symbols): void {
    const { calculator, outcomes } = this;
    const known = symbols.now();
    calculator.spend(PARTS_IN_A_LINE);
    if ("parameters" in statement && (FUNCTIONS.has(statement.name) || statement.name === "if"))
      throw new UserError(`${statement.name} is a built-in function.`, "Choose another name.");
    switch (statement.kind) {
      case "label":
        return void outcomes.push({
          kind: "label",
          title: statement.title + (statement.clause && ` [${statement.clause}]`),
        });
      case "formula":
        return this.define(calculator.formula(statement.name, statement.formula, known, statement), symbols);
      case "function":
        return this.function(statement, symbols);
      case "check":
        return this.check(statement, symbols);
      case "shared check":
        if (statement.body.length === 0)
          throw new UserError(`${statement.name} has no lines.`, "Indent its lines under it.");
        return symbols.define(functionKey(statement.name), { kind: "check", statement, known });
      case "table": {
        const { name, reading, parameters, path } = statement;
        const isTwoWay = parameters.length === 2;
        const read = path === undefined ? undefined : this.files.rows(pathBeside(statement.file, path));
        const table = { name, reading, isTwoWay, rows: !read ? statement.rows : isTwoWay ? read : withoutHeader(read) };
        calculator.spend(table.rows.length * PARTS_IN_A_LINE);
        const lookup = path === undefined ? lookupOf(table) : within(path, () => lookupOf(table));
        symbols.define(functionKey(name), { kind: "table", lookup });
        return void outcomes.push({ ...statement, kind: "table", table });
      }
      case "use": {
        const path = pathBeside(statement.file, statement.path);
        return this.nested(path, statementsOf(this.files.text(path), path), symbols);
      }
      default:
        outcomes.push({ kind: "range", range: statement, points: pointsOver(statement, known, calculator) });
    }
  }

  /** Says where each of the bridge's values comes from, before the first line that uses it. */
  private showBridgeValues(step: Step): void {
    for (const term of Object.values(step.derivation?.scope.variables ?? {})) {
      if (!term.symbol.startsWith(BRIDGE_PREFIX) || this.bridgeValuesShown.has(term)) continue;
      this.bridgeValuesShown.add(term);
      this.outcomes.push({ kind: "step", step: term });
    }
  }

  private define(computed: Term, symbols: Symbols, isArgument = false): void {
    const before = isArgument ? undefined : symbols.now().get(computed.symbol);
    const replaces = before?.kind === "value" && this.callers.length === 0 ? before.term : undefined;
    const { derivation, ...plain } = computed;
    const copied = derivation?.tree.type === "variable" ? derivation.scope.variables[derivation.tree.name] : undefined;
    // An argument is described as what was passed, and is not printed as n = n = 8.
    const passed = isArgument ? copied : undefined;
    let term = passed ? { ...(passed.symbol === plain.symbol ? plain : computed), title: passed.title } : computed;
    if (copied?.symbol.startsWith(BRIDGE_PREFIX)) {
      const own = "basis" in plain.clause && plain.clause.basis !== "";
      term = {
        ...plain,
        clause: own ? plain.clause : copied.clause,
        ...(copied.written && { written: copied.written }),
      };
      const source = `From ${copied.symbol}${copied.title && `: ${copied.title}`}.`;
      this.outcomes.push({ kind: "step", step: term, replaces, source });
    } else {
      this.showBridgeValues(term);
      this.outcomes.push({ kind: "step", step: term, replaces });
    }
    symbols.define(term.symbol, { kind: "value", term, isFromCalc: false });
  }

  private function(statement: Statement & { kind: "function" }, symbols: Symbols): void {
    const { name, parameters, formula, unit } = statement;
    const [known, key] = [symbols.now(), functionKey(name)];
    if (unit !== undefined)
      throw new UserError("A function has no unit of its own.", "Put the -> and its unit on the line that calls it.");
    const tree = parseExpression(formula, this.calculator.context(known, parameters));
    if (formula.split(/[^\p{L}\d_'(]+|(?<=\()/u).includes(`${name}(`))
      throw new UserError(
        `${name} calls itself.`,
        "Write it without recursion. For a series, use sum(i = 1 to n, term).",
      );
    const binding = new Binding(this.calculator.setting.bridge);
    const args = parameters.map((it) => binding.placeholder(it));
    const body = binding.expression(tree, known, new Map(zip(parameters, args).map(([it, arg]) => [it, () => arg])));
    this.calculator.spend(binding.parts);
    const shown = (it: Expression): Notation =>
      print(it, { variable: (it) => symbolNotation(variableIn(binding.scope, it).symbol) });
    const parts = [shown({ type: "call", name, args }), shown(body)];
    this.outcomes.push({ ...statement, kind: "function", parts, isRedefined: known.get(key) !== undefined });
    symbols.define(key, { kind: "function", parameters, tree, known });
  }

  private check(statement: Statement & { kind: "check" }, symbols: Symbols): void {
    const { calculator, outcomes, callers } = this;
    const known = symbols.now();
    const name = /^[^ (]+(?=\()/.exec(statement.formula)?.[0] ?? "";
    const shared = known.get(functionKey(name));
    if (shared?.kind !== "check") {
      if (name && !shared && !FUNCTIONS.has(name) && !/[<>=≤≥]/.test(statement.formula))
        throw new UserError(
          `${name} is not a check.`,
          "Define it above, or name its file on a use line. A check cannot call itself.",
        );
      const step = calculator.check(statement.formula, known, statement);
      this.showBridgeValues(step);
      const title = statement.title || statement.formula;
      return void outcomes.push({
        kind: "step",
        step: { ...step, title: statement.title || "Check" },
        name: [...callers, title].join(": "),
      });
    }
    const call = parseExpression(statement.formula, calculator.context(known));
    if (call.type !== "call")
      throw new UserError(`${name} is a check, and has no value.`, "Call it on a line of its own.");
    const { parameters, body, title, clause, file, line } = shared.statement;
    requireCount(name, parameters, call.args);
    const cited = statement.clause || clause;
    outcomes.push({
      kind: "label",
      title: ([statement.title, title].filter(Boolean).join(": ") || name) + (cited && ` [${cited}]`),
    });
    const own = new Symbols(shared.known);
    for (const [parameter, arg] of zip(parameters, call.args))
      this.define(calculator.term(parameter, arg, known, { title: "", clause: "" }), own, true);
    callers.push(statement.title || title || name);
    this.nested(`${name}, at ${file}:${line},`, body, own);
    callers.pop();
    outcomes.push({ kind: "end" });
  }
}

/** Computes a worksheet's lines, and adds what they define to the `symbols`. It does no I/O. */
export function runWorksheet(
  statements: readonly Statement[],
  symbols: Symbols,
  calculator: Calculator,
  files: WorksheetFiles,
): Outcome[] {
  const run = new Run(calculator, files);
  run.all(statements, symbols);
  return run.outcomes;
}
