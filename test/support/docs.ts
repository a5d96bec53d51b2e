import { globSync, readFileSync, writeFileSync } from "node:fs";
import { expect } from "vitest";

const ROOT = new URL("../..", import.meta.url);

/** The manual's pages, by their paths from the repository. */
export const PAGES = globSync(["README.md", "docs/**/*.md"], { cwd: ROOT }).sort();

/** The bridge file that `spanbook new` writes for a kind, without its name and notes. */
export const startingFile = (kind) =>
  `format: 1\nkind: ${kind}\nid: B-1\n${readFileSync(new URL(`plugins/cli/template/kinds/${kind}.yaml`, ROOT), "utf8")}`;

/** A page's fenced blocks, each with the text that comes before it. */
export function fencedIn(page) {
  const source = readFileSync(new URL(page, ROOT), "utf8");
  return [...source.matchAll(/^```(\w+)(?: title="([^"]+)")?\n([^]*?)^```/gm)].map((match) => {
    const [, language, title, text] = match;
    const before = source.slice(0, match.index);
    return { page, line: before.split("\n").length, language, title, text, before };
  });
}

/**
 * Holds the table under `<!-- table: name -->` in a page of the docs to what the engine computes.
 * `UPDATE_DOCS=1 npm test` rewrites it.
 */
export function expectDocsTable(page, name, [header, ...rows]) {
  const table = [header, header.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |\n`).join("");
  const path = new URL(`../../docs/${page}`, import.meta.url);
  const place = new RegExp(`(?<=<!-- table: ${name} -->\\n\\n)(\\|.*\\n)+`);
  if (process.env.UPDATE_DOCS)
    writeFileSync(
      path,
      readFileSync(path, "utf8").replace(place, () => table),
    );
  expect(place.exec(readFileSync(path, "utf8"))?.[0]).toBe(table);
}

export function percentOff(computed, published) {
  const percent = Math.round((1000 * (computed - published)) / published) / 10;
  return `${percent > 0 ? "+" : percent < 0 ? "−" : ""}${Math.abs(percent).toFixed(1)}%`;
}

/** A Cooper rating, rounded down as the sheets round it. */
export const cooperText = (rating) => `E${(Math.floor(10 * rating) / 10).toFixed(1)}`;
