import { readdir, rm } from "node:fs/promises";
import { join, relative, sep } from "node:path";
import { Parser } from "htmlparser2";
import { required } from "../../src/calc/lists.ts";
import { escapeXml } from "../../src/figures/svg.ts";
import { SEARCH_FOLDER } from "../../src/portal/addresses.ts";
import type { Cache } from "../../src/site/cache.ts";
import type { SiteSettings } from "../../src/site/package-fields.ts";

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

/** Writes Pagefind's index of the packages' built pages, which are all under `folder`. */
export async function indexPackages(
  files: readonly string[],
  folder: string,
  { root, pageSuffix }: Pick<SiteSettings, "root" | "pageSuffix">,
  cache: Cache,
): Promise<void> {
  const outputPath = join(folder, SEARCH_FOLDER);
  const pagefind = await import("pagefind");
  try {
    const index = required(succeeded(await pagefind.createIndex({ keepIndexUrl: true })).index, "a search index");
    const pages = await Array.fromAsync(files.toSorted(), async (file) => {
      const id = relative(folder, file)
        .replaceAll(sep, "/")
        .replace(/(\/index)?\.html$/, "");
      const { value: content } = await cache.fromFile(file, "search", searchableOf);
      return { url: `${root}/${encodeURI(id)}${pageSuffix}`, content };
    });
    // Pagefind takes them in order. Sent together, they do not each wait for this process, which is busy with the PDFs.
    (await Promise.all(pages.map((page) => index.addHTMLFile(page)))).forEach(succeeded);
    succeeded(await index.writeFiles({ outputPath }));
  } finally {
    await pagefind.close();
  }
  for (const name of await readdir(outputPath)) if (UNUSED.test(name)) await rm(join(outputPath, name));
}
