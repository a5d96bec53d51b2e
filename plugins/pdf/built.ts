import { readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { Parser } from "htmlparser2";
import { UserError } from "../../src/calc/error.ts";
import { required } from "../../src/calc/lists.ts";
import { once } from "../../src/calc/once.ts";
import type { Carried } from "../../src/issue/attachments.ts";
import type { Inputs } from "../../src/issue/inputs.ts";
import type { Part } from "../../src/issue/record.ts";
import type { Authored } from "../../src/issue/status.ts";
import type { Results } from "../../src/rating/results.ts";
import type { WorksheetResults } from "../../src/report/worksheet.ts";
import { Cache } from "../../src/site/cache.ts";
import { pdfStem } from "../../src/site/names.ts";
import {
  type Content,
  type LoadedPackage,
  type LoadedPackages,
  type PackageFolder,
  readSources,
} from "../astro/discover.ts";
import { VERSION } from "../version.ts";
import type { BuiltSite } from "./serve.ts";

/** A package whose page has been built, with all that its PDFs are made of. */
export interface BuiltPackage extends LoadedPackage {
  /** Its page's file, and the built folder that its PDFs go in. */
  readonly page: string;
  readonly folder: string;
  readonly pageDigest: string;
  readonly title: string;
  readonly parts: readonly Part[];
  /** The inputs and the results are read only if they are needed, as they are not for a draft that is kept. */
  inputs(): Promise<Inputs>;
  results(): Results | undefined;
  readonly resultsDigest: string | undefined;
  readonly authored: Authored;
  readonly worksheet: Carried["worksheet"];
  readonly failedChecks: readonly string[];
}

/** What a page says of itself. */
function factsIn(html: string): { title: string; status: Record<string, string>; hasDrawings: boolean } {
  const facts = { title: "", status: {}, hasDrawings: false };
  const mayHaveDrawings = html.includes("data-drawing");
  const parser = new Parser({
    onopentag(_, attributes) {
      if ("data-drawing" in attributes) facts.hasDrawings = true;
      if (!("data-sb-package" in attributes)) return;
      Object.assign(facts, { status: attributes, title: attributes["data-title"] });
      if (!mayHaveDrawings) parser.pause();
    },
  });
  parser.end(html);
  return facts;
}

const failedIn = (status: Record<string, string>): string[] =>
  JSON.parse(status["data-failed-checks"] ?? "[]") as string[];

/** A line for each of the author's checks that fails on a built page. The page may have been kept from an earlier build. */
export async function failedChecksOn(page: string, cache: Cache): Promise<string[]> {
  const { status } = (await cache.fromFile(page, "facts", factsIn)).value;
  return failedIn(status).map((check) => `${status["data-sb-package"]}: a check fails: ${check}`);
}

const changedFiles = (): UserError => new UserError("Its files changed during the build.", "Run it again.");

/** Joins a built page to its sources. It refuses if they are no longer those that the page was made from. */
export async function readBuilt(
  page: string,
  site: BuiltSite,
  content: Content,
  found: readonly PackageFolder[],
  cache = new Cache(),
  loaded?: LoadedPackages,
): Promise<BuiltPackage> {
  const { value: facts, digest: pageDigest } = await cache.fromFile(page, "facts", factsIn);
  const { title, status, hasDrawings } = facts;
  const sources = found.find(({ folder }) => folder === status["data-sb-package"]);
  if (!sources) throw changedFiles();
  const readAgain = once(() => readSources(content, sources, cache));
  const read = loaded?.get(sources.folder) ?? (await readAgain());
  if (read.entry.fingerprint !== status["data-fingerprint"]) throw changedFiles();
  const inputs = async (): Promise<Inputs> => {
    const { entry, inputs: present } = await readAgain();
    if (entry.fingerprint !== read.entry.fingerprint || entry.digest !== read.entry.digest) throw changedFiles();
    return present;
  };
  const folder = join(site.folder, content.options.route, read.id);
  const file = join(folder, "results.json");
  const parse = (text: string): Results => JSON.parse(text) as Results;
  const rated = read.entry.bridge && (await cache.fromFile(file, "fingerprint", (text) => parse(text).fingerprint));
  if (rated?.value !== read.entry.bridge?.fingerprint) throw changedFiles();
  const parts: Part[] = hasDrawings ? ["package", "drawings"] : ["package"];
  const results = (): Results | undefined => rated && parse(readFileSync(file, "utf8"));
  const stated = (name: string): string => required(status[name], `${name} in the built page`);
  const authored = { numbers: stated("data-numbers"), words: stated("data-words") };
  const computed = status["data-worksheet"];
  const worksheet =
    computed === undefined
      ? undefined
      : {
          documents: required(read.entry.worksheet, "the package's worksheet").documents.map((path) =>
            posix.relative(sources.folder, path),
          ),
          ...(JSON.parse(computed) as WorksheetResults),
        };
  return {
    ...read,
    inputs,
    worksheet,
    failedChecks: failedIn(status),
    page,
    pageDigest,
    folder,
    title,
    parts,
    results,
    resultsDigest: rated?.digest,
    authored,
  };
}

/** What the draft of one part of a package carries. An issue adds `issue`. */
export async function draftOf(
  { title, entry, inputs, results, worksheet }: BuiltPackage,
  part: Part,
): Promise<Carried> {
  return {
    spanbook: VERSION,
    part,
    title: part === "drawings" ? `${title}: drawings` : title,
    fingerprint: entry.fingerprint,
    inputs: await inputs(),
    results: results(),
    worksheet,
  };
}

export const pdfFileOf = ({ folder, id }: BuiltPackage, part: Part): string =>
  join(folder, `${pdfStem(id, { part })}.pdf`);
