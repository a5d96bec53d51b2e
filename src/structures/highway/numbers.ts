import type { z } from "zod";
import { itemAt } from "../../calc/lists.ts";
import { listOf } from "../../calc/words.ts";
import { count, type Fault, oneOrMore } from "../../input/fields.ts";
import type { Path } from "../../input/yaml.ts";

/* Girders and spans are numbered from 1, in the bridge file and on the sheets. */

export const MOST_GIRDERS = 60;
export const MOST_SPANS = 100;

export const girderNumbers = (description: string): z.ZodType<number[]> =>
  oneOrMore(count("A girder's number.", MOST_GIRDERS), description, MOST_GIRDERS);

export const spanNumbers = (description: string): z.ZodType<number[]> =>
  oneOrMore(count("A span's number.", MOST_SPANS), description, MOST_SPANS);

export const oneTo = (last: number): number[] => Array.from({ length: last }, (_, i) => i + 1);

/** "girders 2 to 5 and 9" */
export function numbered(noun: string, numbers: readonly number[]): string {
  const rising = [...new Set(numbers)].sort((a, b) => a - b);
  const runs: number[][] = [];
  for (const number of rising) {
    const run = runs.at(-1);
    if (run?.at(-1) === number - 1) run.push(number);
    else runs.push([number]);
  }
  const parts = runs.flatMap((run) => (run.length > 2 ? `${run[0]} to ${run.at(-1)}` : run.map(String)));
  return `${noun}${rising.length === 1 ? "" : "s"} ${listOf(parts)}`;
}

/** A key that is one value for all, or a list of `length` values, as the whole list. */
export function eachOf(values: readonly number[], length: number, path: Path, fault: Fault): number[] {
  if (values.length > 1 && values.length !== length)
    fault(path, `has ${values.length} items.`, `Give one for all, or all ${length}.`);
  return Array.from({ length }, (_, i) => values[i] ?? itemAt(values, 0));
}
