// Every bridge file that the manual shows is rated. A block with no `format` is laid over the starting file of the kind
// that is named before it as <!-- over: KIND -->. A block with a title is a file that the page's bridge files name.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parse, stringify } from "yaml";
import { rate } from "../../src/engine.ts";
import { KINDS } from "../support/kinds.ts";
import { fencedIn, PAGES, startingFile } from "../support/docs.ts";

const isBridge = ({ language, title }) => language === "yaml" && (!title || title.endsWith("bridge.yaml"));
const isWhole = ({ text }) => /^format: /m.test(text);
const dataOf = (text) => parse(text, { schema: "failsafe" });
const filesOf = (page) => Object.fromEntries(fencedIn(page).flatMap((it) => (it.title ? [[it.title, it.text]] : [])));

const examples = PAGES.flatMap((page) => fencedIn(page).filter(isBridge));

test("the manual says how to start a file of every kind", () => {
  const manual = PAGES.map((page) => readFileSync(new URL(`../../${page}`, import.meta.url), "utf8")).join("");
  expect(KINDS.map(({ name }) => name).filter((name) => !manual.includes(`spanbook new ${name} `))).toEqual([]);
});

test.each(examples)("the bridge file at line $line of $page is rated", async (example) => {
  const kind = /<!-- over: (\S+) -->(?![^]*<!-- over:)/.exec(example.before)?.[1];
  const text = isWhole(example) ? example.text : stringify({ ...dataOf(startingFile(kind)), ...dataOf(example.text) });
  const { ratings, values } = await rate(text, { files: filesOf(example.page) });
  expect(ratings.length + Object.keys(values).length).toBeGreaterThan(0);
});
