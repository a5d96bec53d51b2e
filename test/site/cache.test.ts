import { cpSync, readFileSync, rmSync, statSync, symlinkSync, utimesSync, writeFileSync } from "node:fs";
import { afterAll, beforeAll, expect, test } from "vitest";
import { digestsOf, filesIn, printedIn } from "../support/built.ts";
import { readPdf } from "../support/pdf.ts";
import { patchingBridge, Site } from "../support/site.ts";
import { trestleText } from "../support/trestle.ts";

const beam = (id, span) => `format: 1\nkind: beam\nid: ${id}\nspans: [${span}]\ncontinuity: simple\nvehicles: [hs20]\n`;
const findings = (height) =>
  `Span,Member,Damage,Damage width,Damage height,Damage length\n1,stringer 1,rot,3 in,${height},3 ft\n`;
const square = (fill) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="40" height="40"><rect width="40" height="40" fill="${fill}"/></svg>`;

const FILES = {
  "content/same/bridge.yaml": beam("S", "20 ft"),
  "content/span/bridge.yaml": beam("B", "30 ft"),
  "content/table/bridge.yaml": trestleText({ inspection: "findings.csv" }),
  "content/table/findings.csv": findings("4 in"),
  "content/table/index.mdx": '<Section name="materials" />',
  "content/line/project.yaml": "format: 1\nfirm: First firm\nvolume: The line\n",
  "content/line/field/index.mdx": "Text",
  "content/prose/index.mdx": "Before",
  "content/picture/index.mdx": "![A square](./square.svg)",
  "content/picture/square.svg": square("red"),
  "content/imports/index.mdx": 'import { load } from "./load.js";\n\nThe load is {load}.',
  "content/imports/load.js": "export const load = 1;",
  "content/outside/index.mdx": "The load is {process.env.LOAD ?? 1}.",
  // Its address is put together, so that only the browser knows what it asks for.
  "content/unnamed/index.mdx": '<img alt="" src={["", "square.svg"].join("/")} />',
  "public/square.svg": square("red"),
};

const EDITS = {
  "content/span/bridge.yaml": beam("B", "31 ft"),
  "content/table/findings.csv": findings("9 in"),
  "content/line/project.yaml": "format: 1\nfirm: Second firm\nvolume: The line\n",
  "content/prose/index.mdx": "After",
  "content/picture/square.svg": square("blue"),
  "content/imports/load.js": "export const load = 2;",
  "public/square.svg": square("blue"),
};

/** Has the build say each time that it rates a bridge. */
const TELLING = patchingBridge("new Display(header.units);", 'console.log("rating " + id + ";");');
const ratedIn = (output) => [...output.matchAll(/rating (\S+);/g)].map(([, id]) => id).sort();
const configure = (from, to) => site.write({ "astro.config.mjs": site.read("astro.config.mjs").replace(from, to) });

let site, cold, first;
beforeAll(async () => {
  site = new Site(FILES);
  configure("plugins: [", `plugins: [${TELLING}`);
  cold = await site.built();
  first = digestsOf(site);
  cpSync(site.path(".cache"), site.path("first-cache"), { recursive: true });
});
afterAll(() => site.remove());

test("a first build rates each bridge once, and prints each package", () => {
  expect(ratedIn(cold)).toEqual(["B", "S", "T-1"]);
  expect(printedIn(cold)).toHaveLength(9);
});

test("with no change, nothing is rated or printed, and the site is the same", async () => {
  const output = await site.built();
  expect([ratedIn(output), printedIn(output)]).toEqual([[], []]);
  expect(digestsOf(site)).toEqual(first);
});

test("an unchanged package's files stay in place, and whatever else was done to the built site is undone", async () => {
  const marks = () => ["index.html", "same.pdf"].map((it) => statSync(site.path(`dist/bridges/same/${it}`)).ctimeMs);
  const before = marks();
  for (const file of ["index.html", "results.json", "span.pdf"].map((it) => site.path(`dist/bridges/span/${it}`))) {
    const [bytes, { atime, mtime }] = [readFileSync(file), statSync(file)];
    writeFileSync(file, bytes.with(9, bytes[9] ^ 1));
    utimesSync(file, atime, mtime);
  }
  site.write({ "dist/stray.html": "", "dist/bridges/same/stray.pdf": "", "dist/.git/HEAD": "main", "outside/a": "a" });
  rmSync(site.path("dist/bridges/prose"), { recursive: true });
  symlinkSync(site.path("outside"), site.path("dist/bridges/prose"));
  expect(printedIn(await site.built())).toEqual([]);
  expect(marks()).toEqual(before);
  expect([site.read("dist/.git/HEAD"), filesIn(site.path("outside"))]).toEqual(["main", ["a"]]);
  expect(digestsOf(site)).toEqual(first);
});

test("with the built site gone, as on a build server, it is restored without a print", async () => {
  rmSync(site.path("dist"), { recursive: true });
  const output = await site.built();
  expect([ratedIn(output), printedIn(output)]).toEqual([[], []]);
  expect(digestsOf(site)).toEqual(first);
});

test("a build that fails leaves nothing old of a changed package", async () => {
  site.write({ "content/span/bridge.yaml": beam("B", "32 ft"), "content/span/index.mdx": "$\\fracc{a}{b}$" });
  expect((await site.build()).status).toBe(1);
  const left = digestsOf(site);
  for (const file of ["span/index.html", "span/span.pdf", "span/results.json", "-/inventory.json"])
    expect(left[`bridges/${file}`], file).not.toBe(first[`bridges/${file}`]);
  rmSync(site.path("content/span/index.mdx"));
  site.write(FILES);
  await site.built();
  expect(digestsOf(site)).toEqual(first);
});

test("after an edit to each sort of input, only those are redone, and the site is that of a build with no cache", async () => {
  site.write(EDITS);
  const output = await site.built({ LOAD: "2" });
  expect(ratedIn(output)).toEqual(["B", "T-1"]);
  expect(printedIn(output)).toEqual(["field", "imports", "outside", "picture", "prose", "span", "table", "unnamed"]);
  const rebuilt = digestsOf(site);

  configure("spanbook({})", "spanbook({ cache: false })");
  expect(printedIn(await site.built({ LOAD: "2" }))).toHaveLength(9);
  configure("spanbook({ cache: false })", "spanbook({})");
  expect(rebuilt).toEqual(digestsOf(site));
});

test("a stopped build's pages under the keys of the build before it are not published", async () => {
  site.write(FILES);
  cpSync(site.path(".cache/dist"), site.path("later"), { recursive: true });
  cpSync(site.path("first-cache"), site.path(".cache"), { recursive: true });
  cpSync(site.path("later"), site.path(".cache/dist"), { recursive: true });
  expect(printedIn(await site.built())).toEqual([]);
  expect(digestsOf(site)).toEqual(first);
});

test("a cache with every page and entry damaged gives the same site", async () => {
  for (const folder of [".cache/dist", ".cache/spanbook"]) {
    for (const file of filesIn(site.path(folder)).map((it) => site.path(`${folder}/${it}`))) {
      const bytes = readFileSync(file);
      bytes[bytes.length >> 1] ^= 1;
      writeFileSync(file, bytes);
    }
  }
  expect(printedIn(await site.built())).toHaveLength(9);
  expect(digestsOf(site)).toEqual(first);
});

test("a new base and paper reach every page and PDF, and a package that has gone leaves nothing", async () => {
  for (const name of ["span", "table", "line", "prose", "picture", "imports", "outside", "unnamed"])
    rmSync(site.path(`content/${name}`), { recursive: true });
  configure("spanbook({})", 'spanbook({ paper: "a4" })');
  configure("integrations:", 'base: "/moved", integrations:');
  await site.built();
  expect(site.read("dist/bridges/same/index.html")).toContain("/moved/bridges/same/same.pdf");
  expect(site.read("dist/bridges/index.html")).toContain("/moved/bridges/same/");
  expect((await readPdf(site.path("dist/bridges/same/same.pdf"))).sheets[0].width).toBeCloseTo(595, -1);
  expect(filesIn(site.path("dist")).filter((file) => /span|line-volume/.test(file))).toEqual([]);
});

test("a site's middleware, which Astro's key leaves out, is never stale", async () => {
  for (const word of ["first", "second"]) {
    site.write({
      "src/middleware.js": `export const onRequest = async ({ url }, next) => url.pathname.endsWith("results.json")
        ? new Response(await (await next()).text() + " ".repeat(${word.length})) : next();`,
    });
    await site.built();
    expect(/ *$/.exec(site.read("dist/bridges/same/results.json"))[0]).toHaveLength(word.length);
  }
});
