import type { Term } from "../../calc/term.ts";

/** A term without its working. Its clause names the section of the package where it is worked. */
export function crossReference(term: Term, section: string): Term {
  const { symbol, title, value, dimension, measure } = term;
  return term.derivation ? { symbol, title, value, dimension, measure, clause: { basis: section } } : term;
}
