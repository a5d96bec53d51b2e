import { type Display, unitText } from "../calc/display.ts";
import { symbolNotation } from "../calc/expression/notation.ts";
import { type Line, typeset } from "../calc/line.ts";
import { nonEmpty, zip } from "../calc/lists.ts";
import type { Term } from "../calc/term.ts";
import type { Unit } from "../calc/units.ts";
import { countOf } from "../calc/words.ts";
import type { Outcome } from "../calc/worksheet/run.ts";
import { READINGS } from "../calc/worksheet/table.ts";
import { axes, AXIS_DEPTH, linearTicks } from "../figures/axes.ts";
import { line, SHEET_WIDTH, svg } from "../figures/svg.ts";
import { type Block, figure } from "./blocks.ts";
import { type AuthorCheck, failedChecks } from "./worksheet.ts";

type Of<Kind> = Extract<Outcome, { kind: Kind }>;

const label = (title: string): Block => ({ type: "label", title, mayHoldMath: true });
const math = (symbol: string): string => `$${symbolNotation(symbol).tex}$`;
const cited = (title: string, clause: string): string => title + (clause && ` [${clause}]`);

function lineOf(outcome: Of<"step" | "function">, display: Display): Line {
  if (outcome.kind === "function") {
    const { title, clause, parts, isRedefined } = outcome;
    return {
      title,
      clause,
      parts,
      reasons: [],
      isUnchecked: false,
      mayHoldMath: true,
      note: isRedefined ? "Redefined." : undefined,
    };
  }
  const { step, replaces, source } = outcome;
  const redefined = replaces && `Redefined: it was ${replaces.text ?? display.text(replaces)}.`;
  return { ...typeset(step, display), mayHoldMath: true, note: [source, redefined].filter(Boolean).join(" ") };
}

function tableOf({ table, parameters, title, clause, path }: Of<"table">): Block[] {
  const { name, rows, isTwoWay, reading } = table;
  const [down = "At", across = ""] = parameters.map(math);
  // In a narrow font, 1 1/4 reads as 11/4.
  const [first = [], ...rest] = rows.map((row) => row.map((cell) => cell.replace(/^(\d+) (?=\d+\/)/, "$1-")));
  const columns = isTwoWay
    ? [{ title: down }, ...first.slice(1).map((title) => ({ title, group: `${math(name)}, for ${across} of` }))]
    : [{ title: down }, { title: math(name) }];
  const note = READINGS[reading] + (path ? ` From ${path}.` : "");
  return [
    ...(title || clause ? [label(cited(title, clause))] : []),
    { type: "table", columns, rows: isTwoWay ? rest : [first, ...rest], note, mayHoldMath: true },
  ];
}

function rangeOf({ range, points }: Of<"range">, display: Display): Block {
  const caption = cited(range.title || `${range.formula} against ${range.variable}`, range.clause);
  const [[firstX, firstY]] = nonEmpty(points);
  const [xUnit, yUnit] = [display.unit(firstX.measure), display.unit(firstY.measure)];
  const titled = (name: string, unit: Unit): string => name + (unit.name && ` (${unitText(unit)})`);
  const [xTitle, yTitle] = [titled(range.variable, xUnit), titled(range.formula, yUnit)];
  if (range.kind === "tabulate") {
    const cell = ({ value, text }: Term, measure: Unit): string => text ?? display.bare({ value, measure });
    return {
      type: "table",
      caption,
      columns: [{ title: xTitle }, { title: yTitle }],
      rows: points.map(([x, y]) => [cell(x, xUnit), cell(y, yUnit)]),
    };
  }
  const [xs, ys] = [points.map(([x]) => display.convert(x)), points.map(([, y]) => display.convert(y))];
  const across = { title: xTitle, ticks: linearTicks(Math.min(...xs), Math.max(...xs), 10) };
  const up = { title: yTitle, ticks: linearTicks(Math.min(...ys, 0), Math.max(...ys, 0)) };
  const box = { left: 56, right: SHEET_WIDTH - 14, top: 24, bottom: 174 };
  const { place, parts } = axes(box, across, up);
  const curve = line(
    zip(xs, ys).map(([x, y]) => place(x, y)),
    "curve solid-curve",
  );
  return figure(caption, svg(SHEET_WIDTH, box.bottom + AXIS_DEPTH, `${yTitle} against ${xTitle}`, [...parts, curve]));
}

/** What a fence or a `<Calc>` puts on the sheet. */
export function worksheetBlocks(outcomes: readonly Outcome[], display: Display): Block[] {
  const blocks: Block[] = [];
  let lines: Line[] | undefined;
  for (const outcome of outcomes) {
    if (outcome.kind === "step" || outcome.kind === "function") {
      if (!lines) blocks.push({ type: "lines", lines: (lines = []) });
      lines.push(lineOf(outcome, display));
      continue;
    }
    lines = undefined;
    if (outcome.kind === "label") blocks.push(label(outcome.title));
    if (outcome.kind === "table") blocks.push(...tableOf(outcome));
    if (outcome.kind === "range") blocks.push(rangeOf(outcome, display));
  }
  return blocks;
}

/** For the summary. */
export function failedCheckBlocks(checks: readonly AuthorCheck[]): Block[] {
  const items = failedChecks(checks);
  const title = `${countOf(items.length, "check")} in this package's calculations ${items.length === 1 ? "fails" : "fail"}`;
  return items.length === 0 ? [] : [{ type: "warning", title, items }];
}
