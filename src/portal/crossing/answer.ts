import { Display } from "../../calc/display.ts";
import { required } from "../../calc/lists.ts";
import { capitalize, countOf, listOf } from "../../calc/words.ts";
import { type Verdict, VERDICTS } from "../../rating/answer.ts";
import type { ResultValue } from "../../rating/results.ts";
import type { Condition } from "../../report/rating.ts";

export interface ScreenedRating {
  readonly level: string;
  readonly ratingFactor: number;
  readonly governs: string;
  /** Where the vehicle does not pass at the speed asked, and would at a lower one. */
  readonly highestSpeed?: ResultValue;
}

/** One bridge's answer, as `spanbook clear --json` prints it. */
export interface Screening {
  readonly verdict: Verdict;
  /** The most demanding level that the vehicle passes at. */
  readonly level?: string;
  /** Why it cannot be screened. */
  readonly reason?: string;
  readonly condition?: Condition;
  /** The lowest rating at each level. */
  readonly ratings: readonly ScreenedRating[];
  readonly warnings: readonly string[];
}

export const unscreened = (reason: string): Screening => ({ verdict: "unscreened", reason, ratings: [], warnings: [] });

export const SCREENING_NOTICE =
  "This is a screening, and not a sealed rating or a permit. Each bridge is rated in its present condition, " +
  "and only for the members in its package. Closures, clearances and bridges that are not listed are not considered.";

export function verdictText({ verdict, level }: Screening): string {
  const texts = {
    passes: `Passes at the ${level} level`,
    limited: `Only at the ${level} level`,
    fails: "Does not pass",
    unscreened: "Cannot be screened",
  };
  return texts[verdict];
}

/** "normal 0.987", rounded down. */
export function factorTexts({ ratings }: Screening): string[] {
  return ratings.map((it) => `${it.level} ${new Display().bare({ value: it.ratingFactor, measure: "ratingFactor" })}`);
}

/** What governs at each level, or why there is no answer. */
export function causeText({ ratings, condition, reason }: Screening): string {
  if (reason !== undefined) return reason;
  const [first, ...others] = ratings;
  if (!first) return "The vehicle is not rated, and the bridge is closed or restricted. See the warnings.";
  const slower = ratings.flatMap(({ level, highestSpeed: it }) =>
    it ? ` The vehicle would pass at the ${level} level at ${it.value} ${it.unit} or less.` : [],
  );
  const differing = others
    .filter((it) => it.governs !== first.governs)
    .map((it) => ` At the ${it.level} level: ${it.governs}.`);
  return `${capitalize(first.governs)}, ${required(condition, "the bridge's condition").replace("-", " ")}.${differing.join("")}${slower.join("")}`;
}

/** The worst of the verdicts. Nothing passes where nothing was screened. */
export function overallVerdict(screenings: readonly Screening[]): Verdict {
  return VERDICTS.find((verdict) => screenings.some((it) => it.verdict === verdict)) ?? "unscreened";
}

/** The answer for a whole route, in a sentence or two. */
export function overallText(screenings: readonly Screening[]): string {
  const having = (verdict: Verdict): Screening[] => screenings.filter((it) => it.verdict === verdict);
  const higher = listOf([...new Set(having("limited").flatMap((it) => it.level ?? []))], "or");
  const warned = screenings.filter((it) => it.warnings.length > 0).length;
  const openings = {
    fails: "No, the vehicle may not cross.",
    unscreened: "Not known.",
    limited: `Only at the ${higher} level.`,
    passes: warned > 0 ? "Yes, with warnings." : "Yes.",
  };
  const counts = VERDICTS.flatMap((verdict) => {
    const { length } = having(verdict);
    const [does, passes] = length === 1 ? ["does", "passes"] : ["do", "pass"];
    const predicates = {
      fails: `${does} not pass`,
      unscreened: "cannot be screened",
      limited: `${passes} only at the ${higher} level`,
      passes,
    };
    return length > 0 ? `${length} ${predicates[verdict]}` : [];
  });

  const warnings = warned > 0 ? ` Read the warnings on ${countOf(warned, "bridge")}.` : "";
  return `${openings[overallVerdict(screenings)]} Of ${countOf(screenings.length, "bridge")}, ${listOf(counts)}.${warnings}`;
}
