import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { Parser } from "htmlparser2";
import { required, zip } from "../../src/calc/lists.ts";
import { once } from "../../src/calc/once.ts";
import { escapeXml } from "../../src/figures/svg.ts";
import { SEARCH_FOLDER, SEARCH_PARTS_FILE } from "../../src/portal/addresses.ts";
import { type Cache, digestOfAll } from "../../src/site/cache.ts";
import { pathFrom } from "../../src/site/inputs.ts";
import type { SiteSettings } from "../../src/site/package-fields.ts";
import { shardNumberOf } from "../pdf/shard.ts";

const UNREAD_TAGS = new Set(["svg", "nav", "script", "style"]);
const UNREAD_CLASSES = /(^| )(katex|sb-equation|sb-numeric|sb-status|sb-seal|sb-blank|sb-uses)( |$)/;
const INLINE_TAGS = new Set(["a", "b", "code", "em", "i", "strong", "sub", "sup"]);
const HEADING = /^h[1-3]$/;

/**
 * A package's page cut down to its headings and words, a hundredth of its size. Equations, drawings and columns of
 * numbers are left out, and a phrase is kept once in each section.
 */
function searchableOf(html: string): string {
  const parts: string[] = [];
  let seen = new Set<string>();
  let [text, anchor] = ["", ""];
  let [isInMain, isInHeading, unread] = [false, false, 0];
  const flush = (tag: string): void => {
    const phrase = escapeXml(text.replace(/\s+/g, " ").trim());
    if (tag !== "p") seen = new Set();
    if (phrase && !seen.has(phrase)) parts.push(`<${tag}${anchor && ` id="${escapeXml(anchor)}"`}>${phrase}</${tag}>`);
    seen.add(phrase);
    text = anchor = "";
  };

  new Parser({
    onopentag(name, { id, class: classes = "" }) {
      if (unread > 0 || UNREAD_TAGS.has(name) || UNREAD_CLASSES.test(classes)) return void unread++;
      if (!isInHeading && !INLINE_TAGS.has(name) && classes !== "sb-value") flush("p");
      isInMain ||= name === "main";
      isInHeading ||= HEADING.test(name);
      if (isInHeading) anchor ||= id ?? "";
    },
    ontext(data) {
      if (isInMain && unread === 0) text += data;
    },
    onclosetag(name) {
      if (unread > 0) return void unread--;
      if (HEADING.test(name)) flush(name);
      else if (!isInHeading && !INLINE_TAGS.has(name) && name !== "span") flush("p");
      isInHeading &&= !HEADING.test(name);
      isInMain &&= name !== "main";
    },
  }).end(html);
  return `<html lang="en"><body>${parts.join("\n")}</body></html>`;
}

function succeeded<T extends { errors: string[] }>(response: T): T {
  if (response.errors.length > 0) throw new Error(`The search index was not written: ${response.errors.join(" ")}`);
  return response;
}

/** Pagefind's own interfaces, which the portal does not use. */
const UNUSED = /^pagefind-(.*ui|highlight)\./;
/** The program that searches. Only the index's first part needs it. */
const PROGRAM = /^(pagefind(-worker)?\.js|wasm\..*)$/;

/** Pagefind cannot update an index. So a large site's is in parts, and an edit remakes only one. */
const PACKAGES_IN_A_PART = 25;
/** A search fetches a piece of every part. */
const MOST_PARTS = 8;

interface IndexedPage {
  readonly file: string;
  readonly url: string;
}

type IndexFiles = (readonly [path: string, content: Uint8Array])[];

async function indexOf(pages: readonly IndexedPage[], cache: Cache): Promise<IndexFiles> {
  const pagefind = await import("pagefind");
  try {
    const index = required(succeeded(await pagefind.createIndex({ keepIndexUrl: true })).index, "a search index");
    const texts = await Array.fromAsync(pages, async ({ file, url }) => ({
      url,
      content: (await cache.fromFile(file, "search", searchableOf)).value,
    }));
    // Pagefind takes them in order. Sent together, they do not each wait for this process, which is busy with the PDFs.
    (await Promise.all(texts.map((text) => index.addHTMLFile(text)))).forEach(succeeded);
    return succeeded(await index.getFiles()).files.map(({ path, content }) => [path, content]);
  } finally {
    await pagefind.close();
  }
}

/** Writes Pagefind's index of the packages' built pages, which are all under `folder`. */
export async function indexPackages(
  files: readonly string[],
  folder: string,
  { root, pageSuffix }: Pick<SiteSettings, "root" | "pageSuffix">,
  cache: Cache,
): Promise<void> {
  const pages = files.toSorted().map((file): IndexedPage => {
    const id = pathFrom(folder, file).replace(/(\/index)?\.html$/, "");
    return { file, url: `${root}/${encodeURI(id)}${pageSuffix}` };
  });
  const count = Math.min(MOST_PARTS, Math.ceil(pages.length / PACKAGES_IN_A_PART));
  const parts = [...Map.groupBy(pages, ({ url }) => shardNumberOf(url, count))].sort(([a], [b]) => a - b);
  const folders = parts.map(([number], index) => (index === 0 ? "" : `part-${number}/`));
  const makeFolder = once((path: string) => mkdirSync(path, { recursive: true }));
  for (const [[, own], partFolder] of zip(parts, folders)) {
    const key = digestOfAll(own.flatMap(({ file, url }) => [url, cache.digestOf(file)]));
    const isNeeded = (path: string): boolean => !UNUSED.test(path) && !(partFolder && PROGRAM.test(path));
    const make = async (): Promise<IndexFiles> => (await indexOf(own, cache)).filter(([path]) => isNeeded(path));
    for (const [path, content] of await cache.remember([`${SEARCH_FOLDER}/${partFolder}`, "index"], key, make)) {
      const file = join(folder, SEARCH_FOLDER, partFolder, path);
      makeFolder(dirname(file));
      writeFileSync(file, content);
    }
  }
  writeFileSync(join(folder, SEARCH_FOLDER, SEARCH_PARTS_FILE), JSON.stringify(folders.slice(1)));
}
