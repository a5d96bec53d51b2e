import { UserError } from "../../src/calc/error.ts";
import { required } from "../../src/calc/lists.ts";
import { type Part, refuseOtherBridge, REVISION_NAME } from "../../src/issue/record.ts";
import { changedText, confirmations, type Present, standingOf } from "../../src/issue/status.ts";
import type { Results } from "../../src/rating/results.ts";
import type { PackageEntry } from "../../src/site/package-fields.ts";

const TITLES = new Set(["pe", "se", "peng", "eit", "ei", "phd", "dr", "mr", "mrs", "ms"]);

function wordsOf(name: string): string[] {
  const plain = name.normalize("NFKD").toLowerCase().replace(/\p{M}/gu, "");
  const joined = plain.replace(/\b(p\.e|s\.e|p\. ?eng|e\.i\.t|ph\.d)\b/g, (title) => title.replace(/\W/g, ""));
  const words = joined.match(/[\p{L}\p{N}]+/gu) ?? [];
  const named = words.filter((word) => !TITLES.has(word));
  return named.length > 0 ? named : words;
}

/** Whether two names differ only in case, accents, punctuation, order, titles or a middle initial that one lacks. */
export function isSamePerson(a: string, b: string): boolean {
  const [first, second] = [wordsOf(a), wordsOf(b)];
  if (first.join("") === second.join("")) return true;
  const [short, long] = first.length < second.length ? [first, second] : [second, first];
  const noMiddle = long.filter((word, at) => word.length > 1 || at === 0 || at === long.length - 1);
  if (short.some((word) => word.length > 1) && short.join() === noMiddle.join()) return true;
  // Initials in another order are another person's.
  return first.some((word) => word.length > 1) && first.toSorted().join() === second.toSorted().join();
}

/** What a package must have to be issued. */
export interface Issuable {
  readonly folder: string;
  readonly revision: string;
  /** The name of the engineer of record. */
  readonly engineer: string;
}

/** Gives every reason that a package cannot be issued, at once. */
export function requireIssuable(
  { fields, fingerprint, issued, sources }: PackageEntry,
  results: Results | undefined,
  part: Part,
): Issuable {
  const { folder } = required(sources, "the package's sources");
  refuseOtherBridge(issued, folder, results?.id);
  const { revision, revisions = [], preparer, checker, engineer } = fields;
  const where = "in project.yaml, or in the frontmatter of the package's index.mdx";
  const reasons: string[] = [];
  if (!preparer) reasons.push(`It has no preparer.\nAdd preparer: { name, date } ${where}.`);
  if (!checker) reasons.push(`It has no checker.\nOnce it is checked, add checker: { name, date } ${where}.`);
  if (preparer && checker && isSamePerson(preparer.name, checker.name))
    reasons.push(`Its checker, ${checker.name}, is its preparer.\nSomeone else must check it.`);
  if (!engineer) reasons.push(`It has no engineer of record.\nAdd engineer: { name, license } ${where}.`);

  if (revision === undefined)
    reasons.push(`It has no revision.\nAdd revisions: [{ revision: A, date, description }] ${where}.`);
  else if (!REVISION_NAME.test(revision))
    reasons.push(
      `Its revision, "${revision}", cannot be part of a file's name.\nUse up to 24 letters, digits, dots and dashes, such as A or 2.1.`,
    );
  else if (issued.some((it) => it.part === part && it.revision.toLowerCase() === revision.toLowerCase()))
    reasons.push(
      `Revision ${revision} has been issued already, and is never overwritten.\nAdd a new revision ${where}.`,
    );
  else if (issued.some((it) => it.revision === revision && it.fingerprint !== fingerprint))
    reasons.push(`Part of revision ${revision} was issued from other inputs.\nAdd a new revision ${where}.`);
  else if (revisions.length > 0 && !revisions.some((it) => it.revision === revision))
    reasons.push(`Revision ${revision} is not in its revision history.\nAdd it to revisions ${where}.`);

  const { unconfirmed } = confirmations(results, fields.confirmed);
  if (unconfirmed.length > 0) {
    const items = unconfirmed.map((name) => `  - ${JSON.stringify(name)}`);
    reasons.push(
      "It rests on unchecked provisions that have not been confirmed.\n" +
        `Compare each with its code, and then list it in the frontmatter of the package's index.mdx:\nconfirmed:\n${items.join("\n")}`,
    );
  }
  if (engineer && revision !== undefined && reasons.length === 0) return { folder, revision, engineer: engineer.name };
  throw new UserError([`${folder} was not issued.`, ...reasons].join("\n\n"));
}

/** A package and its drawings are issued apart, and under one revision they must have the same numbers. */
export async function requireSameNumbers(root: string, present: Present, revision: string, part: Part): Promise<void> {
  const other = await standingOf(root, present, part === "package" ? "drawings" : "package");
  if (other.status === "changed" && other.revision.revision === revision)
    throw new UserError(changedText(other), "Add a new revision, and issue that.");
}
