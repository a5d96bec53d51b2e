import { exceeds } from "../../calc/quantity.ts";
import type { Term } from "../../calc/term.ts";

/** The item with the greatest value. Of items that differ only by roundoff, the first is kept. */
export const firstGreatest = <T>(items: readonly T[], valueOf: (item: T) => number): T =>
  items.reduce((a, b) => (exceeds(valueOf(b), valueOf(a)) ? b : a));

export const greatest = (terms: readonly Term[]): Term => firstGreatest(terms, ({ value }) => value);
