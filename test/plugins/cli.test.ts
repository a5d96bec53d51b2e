import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { rate } from "../../src/engine.ts";
import { KINDS } from "../support/kinds.ts";
import { trestleText } from "../support/bridges.ts";
import { spanbookIn } from "../support/command.ts";
import { SOURCE_COMMAND, Folder, run } from "../support/site.ts";

test("rate --json prints one entry for each file, and rate alone a readable summary", async () => {
  const weak = trestleText({ id: "T-2", "stringers.perRail": 1 });
  using folder = new Folder({ "a.yaml": trestleText(), "b.yaml": weak });
  const json = await spanbookIn(folder.root, "rate", "a.yaml", "b.yaml", "--json");
  expect(json.status).toBe(0);
  expect(JSON.parse(json.stdout)).toEqual([await rate(trestleText()), await rate(weak)]);
  // By hand: (165 × 682.67 − 3143) / 94,667 × 80.
  expect((await spanbookIn(folder.root, "rate", "a.yaml")).stdout).toMatch(
    /Normal rating, as built, provisional: E92\.5[^]*Stringer shear +Span 1 stringers at bent 1 +E92\.5/,
  );
});

test("bad input prints the faults of every file, no stack trace and no result", async () => {
  using folder = new Folder({ "a.yaml": trestleText(), "b.yaml": trestleText({ "stringers.depth": 16 }) });
  const { status, stdout, stderr } = await folder.spanbook("rate", "a.yaml", "b.yaml", "c.yaml", "--json");
  expect([status, stdout]).toEqual([1, ""]);
  expect(stderr).toMatch(/^b\.yaml:\d+:\d+ {2}stringers\.depth[^]*c\.yaml: There is no such file\./);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test.each([
  [["rat"], "Did you mean rate?"],
  [["rate"], "rate needs a bridge file or a folder of them."],
  [["rate", "--jsn"], "Unknown option '--jsn'"],
  [["rate", "."], "There is no bridge.yaml under ."],
  [["rate", "a.yaml", "--out", "b"], "rate has no option --out.\nUsage:\n  spanbook rate"],
  [["pdf", "a", "--out=b", "--out", "c"], "--out is given twice."],
  [["init"], "This folder is not an Astro site."],
  [["new", "timber-tressle", "a"], "Did you mean timber-trestle?"],
  [["new", "../site/portal", "a"], "is not a kind of bridge."],
  [["rerate", "content"], "There is no issued package under content."],
])("spanbook %j is refused", async (args, message) => {
  using folder = new Folder();
  expect(await spanbookIn(folder.root, ...args)).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
});

test("rate takes the bridges under a folder in order, but for those under a name that starts with _", async () => {
  const paths = ["line/b", "line/a", "line/_old/c"];
  using folder = new Folder(Object.fromEntries(paths.map((id) => [`${id}/bridge.yaml`, trestleText({ id })])));
  const { stdout } = await spanbookIn(folder.root, "rate", "line", "--json");
  expect(JSON.parse(stdout).map(({ id }) => id)).toEqual(["line/a", "line/b"]);
});

test("an old Node is told what to install", async () => {
  using folder = new Folder({ "old.cjs": 'Object.defineProperty(process.versions, "node", { value: "22.9.0" });' });
  const { status, stderr } = await run(
    process.execPath,
    ["-r", "./old.cjs", SOURCE_COMMAND, "rate", "a.yaml"],
    folder.root,
  );
  expect(status).toBe(1);
  expect(stderr).toMatch(/^Spanbook needs Node 22\.23\.4 or later, and this is 22\.9\.0\.\n.*node@24\n$/);
});

test("init overwrites nothing, and says what is left to do", async () => {
  const own = {
    "astro.config.mjs": 'export default { srcDir: "./site" };',
    "site/content.config.ts": "export const collections = {};",
    "content/mine/bridge.yaml": "mine",
    ".gitignore": "dist\n",
    ".vscode/settings.json": "{} // mine",
    ".github/workflows/portal.yml": "mine",
  };
  using folder = new Folder(own);
  const { stdout } = await spanbookIn(folder.root, "init", "--github");
  for (const [file, content] of Object.entries(own)) expect(folder.read(file)).toBe(content);
  expect(["src", "site/pages", "content/example-trestle"].filter((it) => existsSync(folder.path(it)))).toEqual([]);
  expect(stdout).toMatch(/1\. In astro\.config\.mjs, add spanbook\(\)[^]*2\. In site\/content\.config\.ts, add/);
  expect(stdout).toMatch(/3\. In \.gitignore, add \*\.p12[^]*4\. .*\.vscode\/settings\.json:\n +"yaml\.schemas"/);
});

test.each([
  [
    "Windows line ends and a byte order mark",
    '\uFEFF{\r\n  "astro": "a"\r\n}\r\n',
    /^\{\r\n {2}"astro": "a",\r\n {2}"scripts"/,
  ],
  ["a list in place of its keys", '[{ "astro": "a" }]', /^\[\{ "astro": "a" \}\]$/],
  ["scripts that are not a map", '{ "astro": "a", "scripts": "build" }', /"scripts": "build" \}$/],
])("init does no harm to a package.json with %s", async (_, before, after) => {
  using folder = new Folder({ "package.json": before });
  expect((await spanbookIn(folder.root, "init")).status).toBe(0);
  expect(folder.read("package.json")).toMatch(after);
});

test("init leaves alone a package.json that is not UTF-8", async () => {
  using folder = new Folder();
  const bytes = Buffer.from('{ "astro": "a", "author": "Génie civil" }', "latin1");
  writeFileSync(folder.path("package.json"), bytes);
  expect((await spanbookIn(folder.root, "init")).status).toBe(0);
  expect(readFileSync(folder.path("package.json"))).toEqual(bytes);
});

test("init names a file that it cannot write", async () => {
  using folder = new Folder({ "package.json": '{ "astro": "a" }', ".vscode": "a file" });
  expect((await spanbookIn(folder.root, "init")).stderr).toMatch(/^\.vscode\/settings\.json was not written/);
});

test.each([
  ["file:../spanbook.tgz", true],
  ["file:D:/spanbook.tgz", true],
  ["file:spanbook.tgz", false],
])("init --github says whether GitHub can install Spanbook from %s", async (spanbook, isOutside) => {
  using folder = new Folder({ "package.json": JSON.stringify({ dependencies: { spanbook } }) });
  const { stdout } = await spanbookIn(folder.root, "init", "--github");
  expect(stdout.includes("GitHub cannot install")).toBe(isOutside);
});

test("init gives a new site its scripts, its home page and the files for git and the editor", async () => {
  const manifest = { scripts: { build: "mine" }, dependencies: { spanbook: "*" } };
  using folder = new Folder({ "package.json": JSON.stringify(manifest, null, "\t") });
  await spanbookIn(folder.root, "init");
  const scripts = { build: "mine", dev: "astro dev", preview: "astro preview" };
  expect(folder.read("package.json")).toBe(`${JSON.stringify({ ...manifest, scripts }, null, "\t")}\n`);
  expect(folder.read(".gitignore").split("\n")).toEqual(expect.arrayContaining(["dist/", "*.p12"]));
  expect(folder.read(".vscode/settings.json")).toContain("node_modules/spanbook/lib/schema.json");
  expect([".github", "src/pages/index.astro"].map((it) => existsSync(folder.path(it)))).toEqual([false, true]);

  const { stdout } = await spanbookIn(folder.root, "init", "--github");
  expect(stdout.match(/^Created .*/gm)).toEqual(["Created .github/workflows/portal.yml"]);
  expect(parse(folder.read(".github/workflows/portal.yml")).jobs.publish.steps.at(-1).uses).toMatch(/deploy-pages/);
});

test.each(KINDS.map(({ name }) => name))("a new %s rates with no gap, and says that it is invented", async (kind) => {
  using folder = new Folder();
  const { stdout } = await spanbookIn(folder.root, "new", kind, "content/b: 1");
  expect(stdout).toContain('npx spanbook rate "content/b: 1"');
  const results = await rate(folder.read("content/b: 1/bridge.yaml"));
  expect(results).toMatchObject({ id: "B: 1", kind });
  expect(results.decision?.gaps ?? []).toEqual([]);
  expect(results.assumptions.join()).toContain("invented values");
});

test("new never writes over a bridge file, or beside one", async () => {
  using folder = new Folder({ "a/bridge.yml": "mine", b: "a file" });
  expect((await spanbookIn(folder.root, "new", "beam", "a")).stderr).toMatch(/^a.bridge\.yml is already there/);
  expect((await spanbookIn(folder.root, "new", "beam", "b")).stderr).toMatch(/^b.bridge\.yaml was not written/);
  expect(existsSync(folder.path("a/bridge.yaml"))).toBe(false);
});
