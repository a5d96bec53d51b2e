import { UserError, within } from "../error.ts";
import { isVariableName } from "../expression/parse.ts";
import type { Reading } from "./table.ts";

/* The lines of a worksheet, sorted by kind. Their formulas are read later, among the symbols that are then known. */

/** What follows a formula: `-> unit # description [clause]`. */
export interface Remarks {
  readonly unit?: string | undefined;
  readonly title: string;
  readonly clause: string;
}

interface Signature {
  readonly name: string;
  readonly parameters: readonly string[];
}

export interface Range {
  readonly kind: "tabulate" | "plot";
  readonly formula: string;
  readonly variable: string;
  readonly first: string;
  readonly last: string;
  readonly step: string | undefined;
}

type Form =
  | { readonly kind: "label" }
  | { readonly kind: "formula"; readonly name: string; readonly formula: string }
  | ({ readonly kind: "function"; readonly formula: string } & Signature)
  /** A comparison, or the call of a shared check. */
  | { readonly kind: "check"; readonly formula: string }
  | ({
      readonly kind: "table";
      readonly reading: Reading;
      readonly path: string | undefined;
      readonly rows: string[][];
    } & Signature)
  | ({ readonly kind: "shared check"; readonly body: Statement[] } & Signature)
  | { readonly kind: "use"; readonly path: string }
  | Range;

export type Statement = Form & Remarks & { readonly file: string; readonly line: number };

const LONGEST_LINE = 2500;

export function requireName(name: string): string {
  if (isVariableName(name)) return name;
  throw new UserError(
    `"${name}" cannot be a symbol.`,
    "Use letters and digits, with _ before a subscript: F_b, gamma_t.",
  );
}

function signatureOf(name: string, list: string): Signature {
  const parameters = list.split(",").map((it) => requireName(it.trim()));
  if (new Set(parameters).size < parameters.length)
    throw new UserError(`${name} names an argument twice.`, "Rename one.");
  return { name: requireName(name), parameters };
}

function formOf(code: string): Form {
  if (code === "") return { kind: "label" };
  const [, keyword, rest = ""] = /^(use|table|check|tabulate|plot) (?![-+*/^=<>!≤≥])(.*)$/.exec(code) ?? [];
  const unreadable = (example: string): UserError =>
    new UserError(`This ${keyword} line cannot be read.`, `Write it as: ${keyword} ${example}`);
  if (keyword === "use") {
    const [, path] = /^"([^"]+\.calc)"$/.exec(rest) ?? [];
    if (!path) throw unreadable('"../_shared/checks.calc"');
    return { kind: "use", path };
  }
  if (keyword === "check") {
    const [, name, list] = /^([^ (]+)\(([^()]*)\):$/.exec(rest) ?? [];
    if (!name || list === undefined) throw unreadable("bearing(P, A):");
    return { kind: "shared check", ...signatureOf(name, list), body: [] };
  }
  if (keyword === "table") {
    const pattern = /^([^ (]+)\(([^(),]*(?:,[^(),]*)?)\)(?: (linear|stepped|exact))?(?: from "([^"]+\.csv)")?$/i;
    const [, name, list, reading = "linear", path] = pattern.exec(rest) ?? [];
    if (!name || list === undefined) throw unreadable('k(d) stepped from "k.csv"');
    return { kind: "table", ...signatureOf(name, list), reading: reading.toLowerCase() as Reading, path, rows: [] };
  }
  if (keyword === "tabulate" || keyword === "plot") {
    const [, formula, variable, range] = /^(.+) for ([^ =]+) ?= ?(.+)$/.exec(rest) ?? [];
    if (!formula || !variable || !range) throw unreadable("M(x) for x = 0 ft to L step 2 ft");
    const [first, last, step] = range.split(/ to | step /);
    if (first === undefined || last === undefined || !range.includes(" to "))
      throw new UserError("The range has no end.", "Write it as x = 0 ft to L.");
    return { kind: keyword, formula, variable: requireName(variable), first, last, step };
  }
  const [, left, formula] = /^([^=<>!≤≥]+?) ?=(?!=)(.*)$/.exec(code) ?? [];
  if (left === undefined || formula === undefined || /^sum\(|\bsum\([^()]*$/.test(left))
    return { kind: "check", formula: code };
  const [, name, list] = /^([^ (]+)\(([^()]*)\)$/.exec(left) ?? [];
  if (name && list !== undefined) return { kind: "function", ...signatureOf(name, list), formula: formula.trim() };
  return { kind: "formula", name: requireName(left), formula: formula.trim() };
}

function statementOf(text: string): Form & Remarks {
  // A quotation mark that follows a digit is an inch mark, and opens no text.
  const masked = text.replace(/(?<![\d¼-¾⅐-⅞] ?)"[^"]*"/g, (quoted) => "x".repeat(quoted.length));
  const hash = masked.includes("#") ? masked.indexOf("#") : text.length;
  const arrow = masked.slice(0, hash).lastIndexOf("->");
  const [, title = "", clause = ""] = /^(.*?)(?:\[([^[\]$]*)\])?$/s.exec(text.slice(hash + 1)) ?? [];
  const form = formOf(text.slice(0, arrow < 0 ? hash : arrow).trim());
  const unit = arrow < 0 ? undefined : text.slice(arrow + 2, hash).trim();
  if (unit !== undefined && !["formula", "function", "check", "tabulate", "plot"].includes(form.kind))
    throw new UserError("This line has no result to show in a unit.", "Leave out the -> and its unit.");
  return { ...form, unit, title: title.trim(), clause: clause.trim() };
}

/** Reads a worksheet whose first line is `firstLine` of `file`. */
export function statementsOf(source: string, file: string, firstLine = 1): Statement[] {
  const statements: Statement[] = [];
  let indent = 0;
  source.split("\n").forEach((typed, index) => {
    const line = firstLine + index;
    atLine({ file, line }, () => {
      const text = typed.trim().replace(/\s+/g, " ");
      if (text === "") return;
      if (text.length > LONGEST_LINE) throw new UserError("The line is too long.", "Split it into steps.");
      const last = statements.at(-1);
      const depth = typed.length - typed.trimStart().length;
      const list = last?.kind === "shared check" && depth > indent ? last.body : statements;
      if (list === statements) indent = depth;
      if (text.startsWith("|")) {
        const table = list.at(-1);
        if (table?.kind !== "table" || table.path)
          throw new UserError("This row is in no table.", "Put a line such as table k(d) above it.");
        table.rows.push(
          text
            .replace(/^\||\|$/g, "")
            .split("|")
            .map((cell) => cell.trim()),
        );
        return;
      }
      const statement = { ...statementOf(text), file, line };
      if (list !== statements && (statement.kind === "shared check" || statement.kind === "use"))
        throw new UserError("This line cannot be within a check.", "Move it above the check, and do not indent it.");
      list.push(statement);
    });
  });
  return statements;
}

/** Runs `work`, and gives a mistake the file and line that it is on. */
export function atLine<T>({ file, line }: { readonly file: string; readonly line: number }, work: () => T): T {
  return within(() => `${file}:${line}`, work);
}

/** The path of a file that another names, with / between its folders. */
export function pathBeside(file: string, path: string): string {
  const parts = file.split("/").slice(0, -1);
  for (const part of path.split(/[\\/]/)) {
    if (part === ".." && parts.length > 0 && parts.at(-1) !== "..") parts.pop();
    else if (part !== "." && part !== "") parts.push(part);
  }
  return parts.join("/");
}
