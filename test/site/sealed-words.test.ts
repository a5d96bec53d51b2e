import { cpSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { recordText, sha256 } from "../../src/issue/record.ts";
import { resultsDigest } from "../../src/issue/status.ts";
import { png } from "../support/png.ts";
import { Folder, REPOSITORY, Site } from "../support/site.ts";
import { SIGNED } from "../support/stored-issues.ts";

/* The site is built, each package is given a record of what its page shows, and the site is changed and built again. */

const [GRAY, DARK, LIGHT] = [128, 40, 220].map((shade) => png(80, 80, () => shade));
const drawing = (path) => `<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><path d="${path}"/></svg>`;
const globbed = (file) => `Object.values(import.meta.glob("/src/${file}", { eager: true }))[0].default`;

/** Each package's MDX, by the way that it gets what it shows. None of that is in its fingerprint. */
const waysFrom = (folder) => ({
  alias: `import { state } from "@/${folder}/notes.js";\n\nThe cap is {state}.`,
  "glob-text": `The cap is {${globbed(`${folder}/*.json`)}.state}.`,
  "glob-image": `<img src={${globbed(`${folder}/*.png`)}.src} alt="" />`,
  "markdown-image": `![The cap](@/${folder}/cap.png)`,
  "resized-image": `import { Image } from "astro:assets";\nimport cap from "@/${folder}/cap.png";\n\n<Image src={cap} alt="" />`,
  "public-image": `<img src={["/${folder}", "png"].join(".")} alt="" />`,
  drawing: `import Sketch from "@/${folder}/sketch.svg";\n\n<Sketch />`,
  math: `import Note from "~/_${folder}/note.mdx";\n\n<Note />`,
  "calc-title": `import { state } from "@/${folder}/notes.js";\n\n<Calc title={state} formula="a = 1 + 1" />`,
  collection: `import { getEntry } from "astro:content";\nexport const note = await getEntry("notes", "${folder}");\n\n{note.data.state}`,
});
const WAYS = Object.keys(waysFrom(""));

const sources = (folder, state, image, path) => ({
  [`src/${folder}/notes.js`]: `export const state = "${state}";`,
  [`src/${folder}/notes.json`]: JSON.stringify({ state }),
  [`src/${folder}/cap.png`]: image,
  [`src/${folder}/sketch.svg`]: drawing(path),
  [`public/${folder}.png`]: image,
  [`content/_${folder}/note.mdx`]: `$\\text{${state}}$`,
});

const packagesOf = (folder) =>
  Object.entries(waysFrom(folder)).map(([way, text]) => [`content/${folder}/${way}/index.mdx`, text]);

let site, elsewhere;
const statusOf = (id) => site.page(`bridges/${id}/index.html`).querySelector(".sb-status");
const listed = (id) => {
  const rows = Object.values(JSON.parse(site.read("dist/bridges/-/inventory.json"))).find(Array.isArray);
  return /"issue":"(\w+)"/.exec(rows.map((row) => JSON.stringify(row)).find((row) => row.includes(`/${id}/`)))[1];
};

function recordAsIssued(id) {
  const { fingerprint, numbers, words } = statusOf(id).dataset;
  const record = {
    ...{ format: 1, package: `content/${id}`, part: "package", revision: "A", issuedAt: "2026-01-02T03:04:05Z" },
    ...{ spanbook: "0.1.0", engineer: "Test engineer", sealed: true, results: resultsDigest(undefined) },
    ...{ fingerprint, numbers, words, pdf: { file: "a.pdf", sha256: sha256(SIGNED) } },
  };
  site.write({
    [`content/${id}/issued/rev-A/record.json`]: recordText(record),
    [`content/${id}/issued/rev-A/a.pdf`]: SIGNED,
  });
}

beforeAll(async () => {
  elsewhere = new Folder({ "a/index.mdx": "So $M = wL^2/8$, and 2*3*4." });
  site = new Site(
    {
      "tsconfig.json": JSON.stringify({ compilerOptions: { paths: { "@/*": ["./src/*"], "~/*": ["./content/*"] } } }),
      "content/titled/index.mdx": "---\ntitle: As it was issued\n---\nText",
      ...Object.fromEntries([...packagesOf("kept"), ...packagesOf("edited")]),
      ...sources("kept", "sound", LIGHT, "M0 0H9V9z"),
      ...sources("edited", "sound", GRAY, "M0 0H9V9z"),
    },
    { options: { pdf: false } },
  );
  // Like a loader of remote notes, it keeps what it has stored.
  const notes = `notes: defineCollection({ loader: { name: "notes", load: async ({ store }) => {
    for (const id of ["kept", "edited"]) if (!store.has(id)) store.set({ id, data: { state: id + " and sound" } }); } } }),`;
  site.write({
    "src/content.config.ts": site.read("src/content.config.ts").replace("spanbook:", `${notes} spanbook:`),
  });
  symlinkSync(elsewhere.root, site.path("content/linked"), "junction");
  for (const stored of ["format-1/signed", "release-0.3"])
    cpSync(join(REPOSITORY, "test/stored", stored, "content"), site.path("content"), { recursive: true });
  await site.warm.built();

  for (const id of ["titled", ...WAYS.flatMap((way) => [`kept/${way}`, `edited/${way}`])]) recordAsIssued(id);
  const store = site.read(".cache/data-store.json");
  expect(store).toMatch(/^(?=[^]*edited and sound)(?=[^]*As it was issued)/);
  site.write({
    ...sources("edited", "rotten", DARK, "M0 0V9H9z"),
    ".cache/data-store.json": store.replace("edited and sound", "rotten").replace("As it was issued", "Altered"),
  });
  await site.built();
});
afterAll(() => [site, elsewhere].forEach((it) => it.remove()));

test.each(WAYS)("a page names its seal while what it gets by %s is as issued", (way) => {
  expect(statusOf(`kept/${way}`).textContent).toContain("Sealed by Test engineer");
  expect(listed(`kept/${way}`)).toBe("issued");
});

test.each(WAYS)("a page names no seal once what it gets by %s has changed", (way) => {
  const { textContent } = statusOf(`edited/${way}`);
  expect(textContent).toContain("Words or images on the sheets have changed since revision A was issued.");
  expect(textContent).not.toContain("Sealed by");
  expect(listed(`edited/${way}`)).toBe("changed");
});

test("an edit to a package's entry in data-store.json does not reach its page", () => {
  expect(site.page("bridges/titled/index.html").querySelector("h1").textContent).toBe("As it was issued");
});

test("a package that Spanbook 0.1.0 issued is still issued, and its page says what its record lacks", () => {
  expect(statusOf("walkway").textContent).toMatch(/Revision A, issued [^]*have not been compared/);
  expect(listed("walkway")).toBe("issued");
});

test("a package that Spanbook 0.3.0 issued still has its words and numbers", () => {
  const { numbers, words } = JSON.parse(site.read("content/example/ex-2/issued/rev-A/record.json"));
  expect(statusOf("example/ex-2").dataset).toMatchObject({ numbers, words });
  expect(listed("example/ex-2")).toBe("issued");
});

test("a package in a linked folder has its math typeset, and its prose as typed", () => {
  const math = site.page("bridges/linked/a/index.html").querySelector(".sb-math:has(.katex)");
  expect(math.getAttribute("aria-label")).toBe("M = wL^2/8");
  expect(math.parentElement.textContent).toContain(", and 2*3*4.");
});
