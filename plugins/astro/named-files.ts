import { statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { unescape } from "node:querystring";
import type { Nodes } from "mdast";
import { textOf } from "../../src/input/text.ts";
import { readUserFile } from "../../src/site/files.ts";
import { CODE_FILE, pathFrom } from "../../src/site/inputs.ts";
import type { SitePlace } from "../../src/site/package-fields.ts";
import { expressionsOf, isTag } from "./mdx/code.ts";
import { expressionOf } from "./mdx/javascript.ts";
import { endOf, type Mdx, nodesIn, parseMdx, startOf } from "./mdx/tree.ts";

/* The files that a package's MDX shows or imports, however far down. They go into its fingerprint. */

/** For scripts, styles and components, which are not parsed. Issued fingerprints rest on these, so they never change. */
const PATTERNS = [
  /!\[(?:[^\][]|\[[^\]]*\])*\]\(\s*(?:<([^>\n]+)>|((?:[^\s()]|\([^\s()]*\))+))/g,
  /^ {0,3}\[[^\]\n]+\]:\s*<?([^\s>]+\.(?:png|jpe?g|gif|webp|avif|svg))\b/gim,
  /\b(?:from|import)\s*\(?\s*["'](\.{1,2}\/[^"'\n]+)["']/g,
  /\bsrc\s*=\s*\{?\s*["']([^"'\n]+)["']/g,
  /\burl\(\s*["']?([^"'()\n]+)/g,
];
const ENDINGS = ["", ".ts", ".js", ".mjs", ".tsx", ".jsx", "/index.ts", "/index.js"];

/** Gives the addresses in one source file. */
export type AddressFinder = (source: string, file: string) => string[];

/** Spanbook 0.1.0 searched MDX so too, its comments and code fences included. */
export function addressesByPattern(source: string): string[] {
  return PATTERNS.flatMap((pattern) => [...source.matchAll(pattern)].flatMap((it) => it[1] ?? it[2] ?? []));
}

function imagesIn({ tree }: Mdx): string[] {
  const nodes = nodesIn(tree);
  const definitions = nodes.filter((it) => it.type === "definition");
  return nodes.flatMap((node) => {
    if (node.type === "image") return node.url;
    return (node.type === "imageReference" && definitions.find((it) => it.identifier === node.identifier)?.url) || [];
  });
}

function addressesInCode(node: Nodes, text: string): string[] {
  if (node.type === "mdxjsEsm") return addressesByPattern(node.value);
  const inBraces = expressionsOf(node).filter(expressionOf).flatMap(addressesByPattern);
  if (!isTag(node)) return inBraces;
  if (node.name === "style") return addressesByPattern(text.slice(startOf(node), endOf(node)));
  const inProps = node.attributes.flatMap((prop) => {
    if (prop.type !== "mdxJsxAttribute" || !prop.value) return [];
    const { name, value } = prop;
    if (typeof value === "string") return name === "src" ? value : addressesByPattern(value);
    const expression = expressionOf(value.value);
    return name === "src" && expression?.type === "Literal" ? String(expression.value) : [];
  });
  return [...inBraces, ...inProps];
}

export const addressesByTree: AddressFinder = (source, file) => {
  if (!/\.mdx$/i.test(file)) return addressesByPattern(source);
  const mdx = parseMdx(source, file);
  return [...imagesIn(mdx), ...nodesIn(mdx.tree).flatMap((node) => addressesInCode(node, mdx.text))];
};

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** The file that an address names, from the folder of the file at `from` or in the public folder. */
export function fileAt(address: string, from: string, { publicDir, base }: SitePlace): string | undefined {
  const prefix = base.replace(/\/?$/, "/");
  const plain = unescape(address.replace(/[?#].*/, ""));
  const target = plain.startsWith("/")
    ? join(publicDir, plain.startsWith(prefix) ? plain.slice(prefix.length) : plain)
    : resolve(dirname(from), plain);
  return ENDINGS.map((ending) => target + ending).find(isFile);
}

/** Whether MDX shows an image that only the bundler can find, as by an alias. */
export function hasUnfoundImage(mdx: Mdx, site: SitePlace): boolean {
  return imagesIn(mdx).some((address) => !fileAt(address, resolve(site.root, mdx.file), site));
}

/** Some files, and all that they name, from the site's root. */
export async function withNamedFiles(
  site: SitePlace,
  first: readonly string[],
  find: AddressFinder,
): Promise<string[]> {
  const files = new Set(first);
  for (const file of files) {
    if (!CODE_FILE.test(file)) continue;
    const path = resolve(site.root, file);
    for (const address of find(textOf(await readUserFile(path, file), file), file)) {
      const named = fileAt(address, path, site);
      if (named) files.add(pathFrom(site.root, named));
    }
  }
  return [...files];
}
