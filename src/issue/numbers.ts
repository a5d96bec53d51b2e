import { Parser } from "htmlparser2";
import type { Step } from "../calc/term.ts";
import { ENGINE_MARK } from "../site/outline.ts";
import { canonicalJson } from "./inputs.ts";
import { sha256 } from "./record.ts";

/*
 * MDX is code, and can get a number from anywhere. A digest of the author's numbers catches one that changes though no
 * known input has. Issued records hold it, so it takes in nothing that a later version may word or typeset differently.
 */

const CALC_MARK = "sb-calc ";
/** Values are compared as results, and math in running text is among the inputs. */
const ENGINE_CLASSES = new Set(["sb-section", "sb-value", "sb-math", "sb-display-math"]);

/** Whether an element holds code, or what the engine wrote, and so nothing of the author's. */
export function isEngineElement(name: string, classes = ""): boolean {
  return name === "style" || name === "script" || classes.split(" ").some((it) => ENGINE_CLASSES.has(it));
}

const numbersIn = (text: string): string[] => text.match(/[−-]?\d+(?:[.,]\d+)*/g) ?? [];

/** A comment that stands for a `<Calc>`: the numbers in its props, and its outcomes short of their roundoff. */
export function calcMark(props: object, steps: readonly Step[]): string {
  const outcomes = steps.map((it) =>
    "passes" in it ? Number(it.passes) : Math.abs(it.value) < 1e-9 ? 0 : it.value.toPrecision(9),
  );
  return `<!--${CALC_MARK}${[...numbersIn(canonicalJson(props)), ...outcomes].join(" ")}-->`;
}

/** A digest of the numbers that the author put in a package's rendered MDX. */
export function authorsNumbers(html: string): string {
  let text = "";
  let skipped = 0;
  const open: number[] = [];
  new Parser({
    oncomment(data) {
      if (data.startsWith(CALC_MARK)) text += ` ${data} `;
      skipped += Number(data === ENGINE_MARK) - Number(data === `/${ENGINE_MARK}`);
    },
    onopentag(name, attributes) {
      const skips = Number(isEngineElement(name, attributes.class));
      open.push(skips);
      skipped += skips;
      text += " ";
    },
    onclosetag() {
      skipped -= open.pop() ?? 0;
      text += " ";
    },
    ontext(data) {
      if (skipped === 0) text += data;
    },
  }).end(html);
  return sha256(numbersIn(text).join(" "));
}
