import type { Notation } from "../calc/expression/notation.ts";
import type { Line } from "../calc/line.ts";
import { itemAt } from "../calc/lists.ts";
import type { Term } from "../calc/term.ts";
import type { Block, Earlier, Section } from "./blocks.ts";

/** The last line that gave a symbol a value, which is the one that a checker finds by looking back. */
interface Printed {
  readonly line: Line;
  /** The headings that it is under, from its section down. */
  readonly place: readonly string[];
}

const isSameTerm = (a: Term | undefined, b: Term): boolean =>
  a?.symbol === b.symbol && a.title === b.title && a.value === b.value;

const wording = ({ clause, parts, reasons }: Line): string =>
  JSON.stringify([clause, ...[...parts, ...reasons].map(({ text }) => text)]);

/** Names a place without the headings that it shares with `here`. */
function seenFrom(here: readonly string[], place: readonly string[]): string {
  const firstOther = place.findIndex((title, level) => title !== here[level]);
  return firstOther < 0 ? "above" : `“${place.slice(firstOther).join(": ")}”`;
}

/** One calculation less the lines that are `printed`, to which it adds its own. Its last line is its result, and stays. */
function withoutRepeats(all: readonly Line[], printed: Map<string, Printed>, place: readonly string[]): Block {
  const leftOut: Printed[] = [];
  const lines = all.filter((line, index) => {
    if (!line.defines) return true;
    const last = printed.get(line.defines.symbol);
    const isRepeat = last && isSameTerm(last.line.defines, line.defines) && wording(last.line) === wording(line);
    if (!isRepeat) printed.set(line.defines.symbol, { line, place });
    else if (index < all.length - 1) leftOut.push(last);
    return !isRepeat || index === all.length - 1;
  });
  const uses = lines.flatMap(({ formula }) => formula?.uses ?? []);
  const isUsed = ({ line }: Printed): boolean => uses.some((term) => isSameTerm(line.defines, term));
  // A repeated line is pointed to even if no formula uses it, unless only other repeated lines use it.
  const usedByRepeats = all.filter((line) => !lines.includes(line)).flatMap(({ formula }) => formula?.uses ?? []);
  const needed = leftOut.filter((it) => isUsed(it) || !usedByRepeats.some((term) => isSameTerm(it.line.defines, term)));
  const earlier = [...Map.groupBy(new Set(needed), (it) => seenFrom(place, it.place))].map(([where, own]): Earlier => ({
    place: where,
    symbols: own.map(({ line }): Notation => itemAt(line.parts, 0)),
  }));
  return { type: "lines", lines, earlier };
}

/**
 * The blocks of sections that are printed in this order, with each value printed once. A calculation names the earlier
 * values that it uses, and where they are. A value is printed again if its symbol has since stood for another.
 */
export function printedOnce(sections: readonly Section[]): Block[][] {
  const printed = new Map<string, Printed>();
  return sections.map(({ title, blocks }) => {
    let place = [title];
    return blocks().map((block) => {
      if (block.type === "heading") place = [...place.slice(0, block.isMinor ? 2 : 1), block.title];
      return block.type === "lines" ? withoutRepeats(block.lines, printed, place) : block;
    });
  });
}
