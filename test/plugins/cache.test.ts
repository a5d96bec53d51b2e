import { existsSync, readdirSync, readFileSync, renameSync, utimesSync, writeFileSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { hasCode } from "../../plugins/astro/mdx/code.ts";
import { parseMdx } from "../../plugins/astro/mdx/tree.ts";
import { stampOf } from "../../plugins/astro/stamp.ts";
import { sha256 } from "../../src/issue/record.ts";
import { Cache } from "../../src/site/cache.ts";
import { FileDigests } from "../../src/site/file-digests.ts";
import { Folder } from "../support/site.ts";

const SLOT = ["b-1", "results"];
const VALUE = { factor: Infinity, bytes: new Uint8Array([1, 2]), names: new Map([["a", undefined]]) };

async function filled(folder) {
  const cache = new Cache({ folder: folder.root, stamp: "code" });
  await cache.write(SLOT, "key", VALUE);
  return { cache, file: folder.path(readdirSync(folder.root)[0]) };
}

test("a value comes back only with the same key, slot and code", async () => {
  using folder = new Folder();
  const { cache, file } = await filled(folder);
  expect(cache.read(SLOT, "key")).toEqual(VALUE);
  expect(cache.read(SLOT, "other")).toBeUndefined();
  expect(new Cache({ folder: folder.root, stamp: "edited" }).read(SLOT, "key")).toBeUndefined();

  await cache.write(["b-2", "results"], "key", 2);
  for (const name of readdirSync(folder.root)) writeFileSync(folder.path(name), readFileSync(file));
  expect(cache.read(["b-2", "results"], "key")).toBeUndefined();
});

test("an entry with any byte changed, or cut short anywhere, is not found", async () => {
  using folder = new Folder();
  const { cache, file } = await filled(folder);
  const bytes = readFileSync(file);
  for (const [at, byte] of bytes.entries()) {
    for (const damaged of [bytes.with(at, byte ^ 1), bytes.subarray(0, at)]) {
      writeFileSync(file, damaged);
      expect(cache.read(SLOT, "key")).toBeUndefined();
    }
  }
});

test("a cache that cannot be written still gives its values", async () => {
  using folder = new Folder({ taken: "" });
  expect(await new Cache({ folder: folder.path("taken"), stamp: "" }).remember(SLOT, "", () => 7)).toBe(7);
});

test("an entry is dropped after a month without use", async () => {
  using folder = new Folder();
  const { file } = await filled(folder);
  const build = async (use) => {
    for (const name of readdirSync(folder.root)) utimesSync(folder.path(name), 0, 0);
    const cache = new Cache({ folder: folder.root, stamp: "code" });
    if (use) cache.read(SLOT, "key");
    await cache.close();
    return existsSync(file);
  };
  expect([await build(true), await build(false)]).toEqual([true, false]);
});

test("a digest is kept for a later build only once its file has settled, and a new content is always seen", () => {
  using folder = new Folder({ a: "one" });
  const file = folder.path("a");
  const young = new FileDigests();
  expect([young.of(file), young.settled().size]).toEqual([sha256("one"), 0]);

  const clock = vi.spyOn(Date, "now").mockReturnValue(Date.now() + 5000);
  const old = new FileDigests();
  old.of(file);
  clock.mockRestore();
  expect([...old.settled().keys()]).toEqual([file]);
  folder.write({ b: "two" });
  renameSync(folder.path("b"), file);
  expect(new FileDigests(old.settled()).of(file)).toBe(sha256("two"));
});

test("the stamp changes with any source file, and with a dependency of a dependency", () => {
  const manifest = (name, version, dependencies) => JSON.stringify({ name, version, dependencies });
  using folder = new Folder({
    "package.json": manifest("own", "1", { near: "*" }),
    "node_modules/near/package.json": manifest("near", "1", { far: "*" }),
    "node_modules/far/package.json": manifest("far", "1"),
    "src/a.ts": "1",
  });
  const edits = [
    {},
    { "docs/a.md": "" },
    { "src/a.ts": "2" },
    { "plugins/pdf/b.ts": "" },
    { "node_modules/far/package.json": manifest("far", "2") },
  ];
  const stamps = edits.map((edit) => (folder.write(edit), stampOf(folder.root, folder.path("package.json"))));
  expect(stamps.map((it) => stamps.indexOf(it))).toEqual([0, 0, 2, 3, 4]);
});

test.each([
  ["Text, and $\\frac{a}{b}$.", false],
  [`<Calc formula={["a = b"]} given={{ w: "85 plf", "F'_b": -1.5, k: [["4 in", 1]] }} /> {/* why */}`, false],
  ['import n from "./n.ts";', true],
  ["export const n = 1;", true],
  ["{Date.now()}", true],
  ["<Calc given={{ w: process.env.W }} />", true],
  ["<Calc given={{ w }} />", true],
  ["{`${globalThis.n}`}", true],
])("%s has code: %s", (body, expected) => expect(hasCode(parseMdx(body, "a.mdx"))).toBe(expected));
