/*
 * Links between the steps of a package's page. Each line leaves a mark, and once the page is whole the marks are
 * numbered and become links. A symbol's link is laid over it by CSS, from outside the equation, which stays one image
 * to a screen reader. The links are not displayed in print, so the PDF gets no link or target from them.
 */
import type { Notation } from "../calc/expression/notation.ts";
import type { Line } from "../calc/line.ts";
import { itemAt } from "../calc/lists.ts";
import type { Term } from "../calc/term.ts";
import { escapeXml } from "../figures/svg.ts";

/** A term as its reader knows it. One symbol can stand for several: the width of a stringer, and of a cap. */
type Known = readonly [symbol: string, title: string, value: number];

interface Mark {
  readonly defines: Known | undefined;
  readonly uses: readonly Known[];
}

const knownAs = ({ symbol, title, value }: Term): Known => [symbol, title, value];

/** A line's formula, and its index among the line's parts. The formula is not printed where it only repeats the next part. */
function printedFormula({ parts, formula, passes }: Line): (Line["formula"] & { index: number }) | undefined {
  const index = passes === undefined ? 1 : 0;
  return formula && parts[index]?.text === formula.text ? { ...formula, index } : undefined;
}

/** A line's parts, with each symbol of its formula named as an anchor for its link. */
export function anchoredParts(line: Line): readonly Notation[] {
  const formula = printedFormula(line);
  if (!formula) return line.parts;
  const { index, tex, text } = formula;
  return line.parts.with(index, { text, tex: tex.replace(/\\use\{(\d+)\}/g, "\\htmlStyle{anchor-name:--u$1}") });
}

export function stepMark(line: Line): string {
  const uses = printedFormula(line)?.uses.map(knownAs) ?? [];
  const mark: Mark = { defines: line.defines && knownAs(line.defines), uses };
  return `<template data-step="${encodeURIComponent(JSON.stringify(mark))}"></template>`;
}

const MARK = /<template data-step="([^"]*)"><\/template>/g;

/** Gives each step a link to itself, and each symbol one to the nearest step above that defines it, or else below. */
export function withStepLinks(html: string): string {
  const marks = [...html.matchAll(MARK)].map((match) => JSON.parse(decodeURIComponent(itemAt(match, 1))) as Mark);
  const definedAt = new Map(marks.map(({ defines }, index) => [JSON.stringify(defines), index + 1] as const).reverse());
  let step = 0;
  return html.replace(MARK, () => {
    const { defines, uses } = itemAt(marks, step++);
    const targets = uses.map((term) => definedAt.get(JSON.stringify(term)));
    const links = uses.map(([symbol, title], index) => {
      const target = targets[index];
      if (target === undefined) return "";
      const repeat = targets.indexOf(target) < index ? ' tabindex="-1"' : "";
      const hint = escapeXml(title ? `${title}, step ${target}` : `Step ${target}`);
      return `<a href="#step-${target}" title="${hint}" style="position-anchor:--u${index}"${repeat}>${escapeXml(symbol)}</a>`;
    });
    definedAt.set(JSON.stringify(defines), step);
    const own = `<a class="sb-step" id="step-${step}" href="#step-${step}" aria-label="Step ${step}">${step}</a>`;
    return `<span class="sb-uses">${own}${links.join("")}</span>`;
  });
}
