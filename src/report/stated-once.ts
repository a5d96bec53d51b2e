import { citationText } from "../calc/citation.ts";
import { groupBy } from "../calc/lists.ts";
import { listOf } from "../calc/words.ts";
import type { Assumption, Warning } from "./chapter.ts";

/** Beyond this many, the parts that share a statement are counted. */
const MOST_NAMED = 6;

/** What the parts say, each statement once. One that does not hold for every part starts with the parts that it holds for. */
export function statedOnce<T extends Warning | Assumption, Part extends { readonly name: string }>(
  parts: readonly Part[],
  statementsOf: (part: Part) => readonly T[],
): T[] {
  const textOf = (it: Warning | Assumption): string => (typeof it === "string" ? it : it.text);
  const keyOf = (it: Warning | Assumption): string =>
    textOf(it) + (typeof it !== "string" && "clause" in it && it.clause ? citationText(it.clause) : "");
  const all = parts.flatMap((part) => statementsOf(part).map((statement) => ({ part, statement })));
  const partCount = new Set(parts.map(({ name }) => name)).size;
  return groupBy(all, ({ statement }) => keyOf(statement)).map((alike) => {
    const { statement } = alike[0];
    const names = [...new Set(alike.map(({ part }) => part.name))];
    if (names.length === partCount) return statement;
    const named = names.length > MOST_NAMED ? `${names[0]} and ${names.length - 1} other parts` : listOf(names);
    const text = `${named}: ${textOf(statement)}`;
    return (typeof statement === "string" ? text : { ...(statement as Assumption), text }) as T;
  });
}
