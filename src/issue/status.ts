import type { Results } from "../rating/results.ts";
import type { Carried } from "./attachments.ts";
import { movedNumbers } from "./changes.ts";
import { canonicalJson } from "./inputs.ts";
import { type IssuedRevision, type Part, readIssuedPdf, sha256 } from "./record.ts";

/** Whether a package is a draft, is as its last revision was issued, or has changed since that issue. */
export type Standing =
  | { readonly status: "draft" }
  | { readonly status: "issued"; readonly revision: IssuedRevision }
  | { readonly status: "changed"; readonly revision: IssuedRevision; readonly cause: keyof typeof CAUSES };

/** The digests of what a package's author put on its sheets. */
export interface Authored {
  readonly numbers: string;
  /** Of the words and the images. */
  readonly words: string;
}

/** A package as it is now. What its author put in is known only if its MDX has been rendered. */
export interface Present extends Partial<Authored> {
  readonly fingerprint: string;
  readonly issued: readonly IssuedRevision[];
  readonly results: Results | undefined;
}

export function resultsDigest(results: Results | undefined): string {
  const decisions = [results?.decision, results?.decisionAsRepaired].filter(Boolean);
  return sha256(canonicalJson([results?.ratings, results?.values, ...decisions]));
}

/** What an issued PDF carries. */
export async function openRevision(root: string, revision: IssuedRevision): Promise<Carried> {
  const { carriedBy, loadPdf } = await import("./attachments.ts");
  return carriedBy(await loadPdf(await readIssuedPdf(root, revision)));
}

/** The one decision of whether a package may be shown as issued. Only its last revision can be. */
export async function standingOf(root: string, present: Present, part: Part = "package"): Promise<Standing> {
  const revision = present.issued.findLast((it) => it.part === part);
  if (!revision) return { status: "draft" };
  if (revision.fingerprint !== present.fingerprint) return { status: "changed", revision, cause: "inputs" };
  // Equal digests spare opening the PDF. Unequal ones may be only roundoff.
  if (revision.results !== resultsDigest(present.results)) {
    const { results } = await openRevision(root, revision);
    if (movedNumbers(results, present.results).length > 0) return { status: "changed", revision, cause: "results" };
  }
  const cause = (["numbers", "words"] as const).find(
    (it) => present[it] && revision[it] && present[it] !== revision[it],
  );
  return cause ? { status: "changed", revision, cause } : { status: "issued", revision };
}

const CAUSES = {
  inputs: "The inputs",
  results: "The results",
  numbers: "Numbers on the sheets",
  words: "Words or images on the sheets",
};

export function changedText({ cause, revision }: Extract<Standing, { status: "changed" }>): string {
  const subject = `revision ${revision.revision}${revision.part === "drawings" ? " of the drawings" : ""}`;
  // With the same inputs, only the program can have moved the results.
  const version = cause === "results" ? ` with Spanbook ${revision.spanbook}` : "";
  return `${CAUSES[cause]} have changed since ${subject} was issued${version}.`;
}

/** The revision that a package's sheet of changes is measured from. */
export function baselineOf(issued: readonly IssuedRevision[], standing: Standing): IssuedRevision | undefined {
  return issued.filter((it) => it.part === "package").at(standing.status === "issued" ? -2 : -1);
}

/** Sorts the unchecked provisions by whether the engineer has `listed` each as confirmed. */
export function confirmations(
  results: Results | undefined,
  listed: readonly string[] = [],
): { confirmed: string[]; unconfirmed: string[] } {
  const nameOf = (text: string): string => text.replace(/ \(unchecked\)$/, "").replace(/\s+/g, " ");
  const names = [...new Set(results?.unchecked.map(nameOf))];
  const isListed = (name: string): boolean => listed.some((it) => nameOf(it) === name);
  return { confirmed: names.filter(isListed), unconfirmed: names.filter((name) => !isListed(name)) };
}
