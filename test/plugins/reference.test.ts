import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { COMPONENTS } from "../../plugins/astro/mdx/prepare.ts";
import { resolveOptions } from "../../plugins/astro/options.ts";
import { settingsOf } from "../../plugins/astro/routes.ts";
import { COMMANDS, FLAGS, flagsOf } from "../../plugins/cli/commands.ts";
import { CALC_PROPS } from "../../src/report/author-calc.ts";

/** The text under a heading, up to the next, without its code blocks. */
function sectionOf(page, heading) {
  const text = readFileSync(new URL(`../../docs/${page}.md`, import.meta.url), "utf8").replace(/^```[^]*?^```/gm, "");
  return text.split(`# ${heading}\n`)[1].split(/^#/m)[0];
}
const namedIn = (page, heading, pattern) => new Set(sectionOf(page, heading).match(pattern));
const IN_FIRST_COLUMN = /(?<=^\| `<?)\w+/gm;

test("the manual lists every command and flag", () => {
  expect(namedIn("command", "The command", IN_FIRST_COLUMN)).toEqual(new Set(COMMANDS.keys()));
  const items = sectionOf("command", "Flags").split(/^- `/m).slice(1);
  const listed = items.flatMap((item) => item.match(/(?<=--)[\w-]+/g).map((flag) => `${item.match(/\w+/)} ${flag}`));
  expect(new Set(listed)).toEqual(
    new Set([...COMMANDS].flatMap(([name, it]) => flagsOf(it).map((flag) => `${name} ${flag}`))),
  );
  expect(new Set([...COMMANDS.values()].flatMap(flagsOf))).toEqual(new Set(Object.keys(FLAGS)));
});

test("the manual lists every component, and every prop of <Calc>", () => {
  expect(namedIn("packages", "Components", IN_FIRST_COLUMN)).toEqual(COMPONENTS);
  expect(namedIn("packages", "Your own calculations", /(?<=`)\w+(?=`)/g)).toEqual(new Set(CALC_PROPS));
});

test.each([
  [{ papr: "a4" }, "papr is not a known key."],
  [{ route: "/a/../.." }, "route"],
  [{ concurrency: 0 }, "concurrency"],
])("the options %j are refused", (options, message) => {
  expect(() => resolveOptions(options)).toThrow(`spanbook() in the Astro config: ${message}`);
});

// The files are those that Astro writes for an injected route.
test.each([
  ["directory", "ignore", "bridges/", "/docs/bridges/", "/"],
  ["directory", "never", "/v1.0", "/docs/v1.0", ""],
  ["file", "always", "/bridges", "/docs/bridges.html", ".html"],
  ["preserve", "ignore", "/bridges", "/docs/bridges.html", ".html"],
  ["preserve", "ignore", "/", "/docs/", ".html"],
])("with build.format %s and trailingSlash %s, the route %s is at %s", (format, trailingSlash, route, ...expected) => {
  const root = new URL(".", import.meta.url);
  const config = { base: "/docs/", build: { format }, trailingSlash, root, publicDir: root, integrations: [] };
  const { indexUrl, pageSuffix } = settingsOf(resolveOptions({ route }), config, true);
  expect([indexUrl, pageSuffix]).toEqual(expected);
});
