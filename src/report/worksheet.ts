import { UserError, within } from "../calc/error.ts";
import { typeset } from "../calc/line.ts";
import { lastOf, nonEmpty, required } from "../calc/lists.ts";
import type { Term } from "../calc/term.ts";
import { valueIn } from "../calc/worksheet/bind.ts";
import { Calculator, type Setting } from "../calc/worksheet/calculator.ts";
import { type Outcome, runWorksheet, type WorksheetFiles } from "../calc/worksheet/run.ts";
import { statementsOf } from "../calc/worksheet/statements.ts";
import { type Known, Symbols } from "../calc/worksheet/symbols.ts";
import { csvGrid } from "../input/table/csv.ts";
import { authorCalcOf, resultsNamedBy, runCalc, stepsIn } from "./author-calc.ts";

/** A package's own calculations, as plain data in the order of its text. They are computed without running its MDX. */
export interface WorksheetSource {
  readonly parts: readonly WorksheetPart[];
  /** The text of each table and shared file that the fences name, by its path. */
  readonly files: Readonly<Record<string, string>>;
  /** The MDX files that the parts are from, the package's own first. */
  readonly documents: readonly string[];
  /** Whether code may make a `<Calc>` that only rendering will show. */
  readonly hasCode: boolean;
}

export type WorksheetPart = { readonly file: string; readonly line: number } & (
  | { readonly kind: "fence"; readonly text: string }
  /** `props` has only those that are plain text and numbers. */
  | { readonly kind: "Calc" | "Value"; readonly props: Readonly<Record<string, unknown>>; readonly hasCode: boolean }
);

/** One of the author's checks, as the results give it. */
export interface AuthorCheck {
  /** Its description, or else its formula. */
  name: string;
  /** With its numbers: "1852 psi > 1500 psi". */
  comparison: string;
  passes: boolean;
  clause: string;
}

/** All that an author's calculations came to. A PDF carries it, so that it can be computed again and compared. */
export interface WorksheetResults {
  checks: AuthorCheck[];
  /** Every value in order, unrounded. A symbol that was redefined is listed again. */
  values: { symbol: string; value: number | string; unit: string }[];
}

/** A part of the package, with the symbols that are known before it. */
export interface Placed {
  readonly part: WorksheetPart;
  readonly known: Known;
  readonly outcomes: readonly Outcome[];
}

const NOTHING_KNOWN = new Symbols().now();

function filesOf({ files }: Pick<WorksheetSource, "files">): WorksheetFiles {
  const text = (path: string): string => {
    const content = Object.hasOwn(files, path) ? files[path] : undefined;
    if (content !== undefined) return content;
    throw new UserError(`${path} was not read.`, "Check the path.");
  };
  const rows = (path: string): string[][] => {
    const bytes = new TextEncoder().encode(text(path));
    const grid = csvGrid(
      bytes,
      path,
      ({ cells }) => cells.length,
      () => {},
    );
    return grid.rows.map(({ cells }) => cells.map(String));
  };
  return { text, rows };
}

/** A package's calculations, computed. */
export class Worksheet {
  readonly setting: Setting;
  readonly placed: readonly Placed[];
  private readonly byPlace: Map<string, Placed[]>;

  constructor(source: Pick<WorksheetSource, "parts" | "files">, setting: Setting) {
    const [symbols, calculator, files] = [new Symbols(), new Calculator(setting), filesOf(source)];
    const run = (part: WorksheetPart): Outcome[] => {
      const place = `${part.file}:${part.line}`;
      if (part.kind === "fence")
        return runWorksheet(statementsOf(part.text, part.file, part.line + 1), symbols, calculator, files);
      if (part.kind === "Value") return [];
      if (part.hasCode) {
        for (const name of resultsNamedBy(part.props.formula))
          symbols.define(name, { kind: "computed by code", place });
        return [];
      }
      const { outcomes, results } = within(`${place}  <Calc>`, () =>
        runCalc(authorCalcOf(part.props), symbols.now(), calculator),
      );
      for (const term of results) symbols.define(term.symbol, { kind: "value", term, isFromCalc: true });
      return outcomes;
    };
    this.setting = setting;
    this.placed = source.parts.map((part) => ({ part, known: symbols.now(), outcomes: run(part) }));
    this.byPlace = Map.groupBy(this.placed, ({ part }) => `${part.kind} ${part.file}:${part.line}`);
  }

  /** The part that a component stands for. None if it is not among the parts, or could be either of two. */
  at(
    kind: WorksheetPart["kind"],
    place: string | undefined,
    props: Readonly<Record<string, unknown>> = {},
  ): Placed | undefined {
    const onLine = this.byPlace.get(`${kind} ${place}`) ?? [];
    if (onLine.length === 1) return onLine[0];
    const found = onLine.filter(
      ({ part }) =>
        part.kind === "fence" ||
        Object.entries(part.props).every(([name, it]) => JSON.stringify(it) === JSON.stringify(props[name])),
    );
    const name = String(props.name);
    const isSameValue = kind === "Value" && new Set(found.map(({ known }) => known.get(name))).size === 1;
    return found.length === 1 || isSameValue ? found[0] : undefined;
  }

  /** What a `<Calc>` shows. `isListed` says that its checks are among the worksheet's results already. */
  calc(
    place: string | undefined,
    props: Readonly<Record<string, unknown>>,
  ): { outcomes: readonly Outcome[]; isListed: boolean } {
    const placed = this.at("Calc", place, props);
    if (placed?.outcomes.length) return { outcomes: placed.outcomes, isListed: true };
    const { outcomes } = runCalc(authorCalcOf(props), placed?.known ?? NOTHING_KNOWN, new Calculator(this.setting));
    return { outcomes, isListed: false };
  }

  /** What a `<Value>` shows. A name is looked up among the fences' symbols, then the bridge's values, then `<Calc>` results. */
  value(place: string | undefined, props: Readonly<Record<string, unknown>>): Term {
    const name = String(props.name);
    const { bridge } = this.setting;
    const known = this.at("Value", place, props)?.known ?? NOTHING_KNOWN;
    const own = known.get(name);
    if (own?.kind === "value" && !own.isFromCalc) return own.term;
    const path = name.replace(/^bridge\./, "");
    const ofBridge = bridge?.findResultFirst(name) ?? (path === name ? undefined : bridge?.find(path));
    if (ofBridge) return ofBridge;
    const isDefinedLater = (): boolean =>
      this.placed.some(({ outcomes }) => stepsIn(outcomes).some((it) => "symbol" in it && it.symbol === name));
    if (own || !bridge || isDefinedLater()) return valueIn(known, name);
    throw new UserError(`There is no value named "${name}".`, bridge.remedyFor(path));
  }

  checksIn(outcomes: readonly Outcome[]): AuthorCheck[] {
    return outcomes.flatMap((it) => {
      if (it.kind !== "step" || !("passes" in it.step)) return [];
      const { parts, clause } = typeset(it.step, this.setting.display);
      return {
        name: required(it.name, "a check's name"),
        comparison: lastOf(nonEmpty(parts)).text.replaceAll("\u00a0", " "),
        passes: it.step.passes,
        clause,
      };
    });
  }

  results(): WorksheetResults {
    const { display } = this.setting;
    const outcomes = this.placed.flatMap((it) => it.outcomes);
    const values = stepsIn(outcomes).flatMap((it) =>
      "passes" in it
        ? []
        : { symbol: it.symbol, value: it.text ?? display.convert(it), unit: display.unit(it.measure).name },
    );
    return { checks: this.checksIn(outcomes), values };
  }
}

/** A sentence for each check that fails. */
export function failedChecks(checks: readonly AuthorCheck[] = []): string[] {
  return checks.filter(({ passes }) => !passes).map(({ name, comparison }) => `${name} (${comparison})`);
}
