import { dirname, join, posix } from "node:path";
import { unescape } from "node:querystring";
import { fileURLToPath } from "node:url";
import type { Image, ImageReference, Nodes, Parents } from "mdast";
import { itemAt, required } from "../../../src/calc/lists.ts";
import { attempt } from "../../../src/site/cache.ts";
import { digestOfFile } from "../../../src/site/file-digests.ts";
import { pathFrom } from "../../../src/site/inputs.ts";
import type { SitePlace } from "../../../src/site/package-fields.ts";
import type { AuthorsImage } from "../../../src/site/photo-copies.ts";
import { fileAt } from "../named-files.ts";
import { namesDeclaredIn } from "./code.ts";
import { encode } from "./readable.ts";
import { type Edit, edited, endOf, insertion, lineOf, type Mdx, nodesIn, parseMdx, startOf } from "./tree.ts";

/*
 * Markdown's images are taken out of Astro's hands before MDX is compiled. Astro would hold every original in memory,
 * and publish it at full size in a format that swells in a PDF.
 */

const COMPONENT = fileURLToPath(new URL("../../../src/components/blocks/ProseImage.astro", import.meta.url));
const IMPORT = `import SpanbookImage from ${JSON.stringify(COMPONENT.replaceAll("\\", "/"))};`;

/** A vector drawing, or an image that is not a file of the site. */
const SERVED_BY_ASTRO = /^([a-z][a-z\d+.-]+:|\/\/|$)|\.svg([?#]|$)/i;

/** The part of Vite's plugin context that is used here. */
interface Bundler {
  resolve(source: string, importer: string): Promise<{ readonly id: string } | null>;
  addWatchFile(path: string): void;
}

const isImage = (node: Nodes): node is Image | ImageReference => ["image", "imageReference"].includes(node.type);

/** Whether a paragraph or a table cell has only images. */
function holdsOnlyImages({ type, children }: Parents): boolean {
  const isBlank = (node: Nodes): boolean => node.type === "text" && node.value.trim() === "";
  return ["paragraph", "tableCell"].includes(type) && children.every((it) => isImage(it) || isBlank(it));
}

/** Whether the author has a component of their own for images, as `export const components = { img }` gives. */
function showsOwnImages(mdx: Mdx): boolean {
  const namesImg = mdx.tree.children.some((it) => it.type === "mdxjsEsm" && /\bimg\b/.test(it.value));
  return namesImg && namesDeclaredIn(mdx).includes("components");
}

/** The path that an address names, even by one of the site's aliases. If there is no such file, it is where one would be. */
async function pathAt(address: string, id: string, site: SitePlace, bundler: Bundler): Promise<string> {
  const plain = unescape(address);
  return (
    fileAt(address, id, site) ??
    (await bundler.resolve(plain, id).catch(() => null))?.id ??
    join(plain.startsWith("/") ? site.publicDir : dirname(id), plain)
  );
}

/**
 * Turns each Markdown image into a figure, in MDX that has been prepared. `file` is what an error calls the MDX, and
 * `id` is its path. Lines are added, so this comes after all that depends on their numbers.
 */
export async function withFigures(
  prepared: string,
  { file, id }: { readonly file: string; readonly id: string },
  site: SitePlace,
  bundler: Bundler,
): Promise<string> {
  if (!prepared.includes("![")) return prepared;
  const mdx = parseMdx(prepared, file);
  if (showsOwnImages(mdx)) return prepared;
  const nodes = nodesIn(mdx.tree);
  const definitions = nodes.filter((it) => it.type === "definition");
  const edits: Edit[] = [];
  for (const parent of nodes.filter((it) => "children" in it)) {
    for (const node of parent.children.flatMap((it) => (isImage(it) ? [it] : []))) {
      const source = node.type === "image" ? node : definitions.find((it) => it.identifier === node.identifier);
      const { url, title } = required(source, "the definition of an image");
      const isInText = !holdsOnlyImages(parent);
      const path = SERVED_BY_ASTRO.test(url) ? undefined : await pathAt(url, id, site, bundler);
      if (path === undefined && isInText) continue;
      const sha256 = path && attempt(() => digestOfFile(path));
      if (path && sha256) bundler.addWatchFile(path);
      const image: AuthorsImage = {
        place: `${file}:${lineOf(node)}`,
        description: node.alt || (url.startsWith("data:") ? "" : posix.basename(unescape(url))),
        title: title ?? undefined,
        isInText,
        file: path && pathFrom(site.root, path),
        sha256,
      };
      const [start, end] = [startOf(node), endOf(node)];
      const tag = `<SpanbookImage image="${encode(JSON.stringify(image))}"`;
      edits.push({ start, end, text: path ? `${tag} />` : `${tag}>${mdx.text.slice(start, end)}</SpanbookImage>` });
    }
  }
  if (edits.length === 0) return prepared;
  // The import goes ahead of the first block, since a fence that is left open would swallow it at the end.
  const first = mdx.text.lastIndexOf("\n", startOf(itemAt(mdx.tree.children, 0))) + 1;
  return edited(mdx.text, [insertion(first, `\n${IMPORT}\n\n`), ...edits]);
}
