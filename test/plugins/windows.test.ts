import { readFileSync } from "node:fs";
import fs from "node:fs/promises";
import { syncBuiltinESMExports } from "node:module";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { browserArguments, browserPaths } from "../../plugins/pdf/browser-choice.ts";
import { renameWhenFree } from "../../src/site/write-whole.ts";
import { PAGES } from "../support/docs.ts";
import { Folder, REPOSITORY } from "../support/site.ts";

test("on Windows, Chrome is looked for in each of its places, and then Edge", () => {
  const environment = { PROGRAMFILES: "C:\\Program Files", "PROGRAMFILES(X86)": "C:\\Program Files (x86)" };
  expect(browserPaths("win32", environment)).toEqual([
    "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
    "C:\\Program Files (x86)\\Google\\Chrome\\Application\\chrome.exe",
    "C:\\Program Files\\Microsoft\\Edge\\Application\\msedge.exe",
    "C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe",
  ]);
  expect(browserPaths("darwin", {})[1]).toBe("/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge");
  expect(browserPaths("linux", { PATH: ":." })).toEqual([]);
});

test("only on Windows is a browser told to stay elevated, and only root gives up the sandbox", () => {
  const having = (flag, isRoot) =>
    ["win32", "darwin", "linux"].filter((platform) => browserArguments(platform, isRoot).includes(flag));
  expect(having("--do-not-de-elevate", false)).toEqual(["win32"]);
  expect(having("--no-sandbox", false)).toEqual([]);
  expect(having("--no-sandbox", true)).toContain("linux");
});

describe("a rename of a file that another program holds", () => {
  /** Has the first renames fail with these codes. */
  function failing(...codes) {
    const rename = vi.spyOn(fs, "rename");
    for (const code of codes) rename.mockRejectedValueOnce(Object.assign(new Error(code), { code }));
    syncBuiltinESMExports();
    onTestFinished(() => (rename.mockRestore(), syncBuiltinESMExports()));
    return rename;
  }

  test("is tried again on Windows until the file is free", async () => {
    using folder = new Folder({ a: "text" });
    const rename = failing("EPERM", "EBUSY", "EACCES");
    await renameWhenFree(folder.path("a"), folder.path("b"), "win32");
    expect([folder.read("b"), rename.mock.calls.length]).toEqual(["text", 4]);
  });

  test.each([
    ["linux", "EPERM"],
    ["win32", "ENOSPC"],
  ])("fails at once on %s with %s", async (platform, code) => {
    using folder = new Folder({ a: "text" });
    failing(code);
    await expect(renameWhenFree(folder.path("a"), folder.path("b"), platform)).rejects.toThrow(code);
    expect(folder.read("a")).toBe("text");
  });
});

test("the manual's commands use nothing that Windows PowerShell reads another way", () => {
  const blocks = PAGES.flatMap((page) => readFileSync(REPOSITORY + page, "utf8").match(/(?<=```sh\n)[^`]*/g) ?? []);
  const lines = blocks.flatMap((text) => text.trim().split(/\n */));
  expect(lines.length).toBeGreaterThan(10);
  // Both shells expand $HOME in quotes. They differ on a line that goes on, &&, ~, a wildcard and a list with commas.
  const unquoted = (line) => line.replace(/"(\$HOME)?[^"$]*"| #.*/g, "");
  expect(lines.filter((line) => !/^(npm|npx|node) /.test(line) || /[\\&|~$*,;']/.test(unquoted(line)))).toEqual([]);
});
