import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { Folder, REPOSITORY, run } from "../support/site.ts";

test("a bundle gives its own answer, whatever has become of its compiled code", async () => {
  using folder = new Folder({
    "main.mjs": `import { bundleLoader } from ${JSON.stringify(`${REPOSITORY}/plugins/cli/bundles.ts`)};
      console.log(bundleLoader(process.cwd(), "test")("./a.cjs").answer());`,
    "a.cjs": 'exports.answer = () => require("./b.cjs").half() * 2;',
    "b.cjs": "exports.half = () => 21;",
  });
  const answer = async () => (await run(process.execPath, ["main.mjs"], folder.root)).output.trim();
  const compiled = folder.path("b.cjs.test.compiled");
  mkdirSync(folder.path("a.cjs.test.compiled"));
  expect(await answer(), "where compiled code cannot be written").toBe("42");

  // V8 itself would take the old code for a source of the same length.
  folder.write({ "b.cjs": "exports.half = () => 22;" });
  expect(await answer(), "after an edit").toBe("44");

  const kept = readFileSync(compiled);
  writeFileSync(compiled, Buffer.from(kept).fill(0xff, kept.length - 80));
  expect(await answer(), "after damage").toBe("44");
  expect(readFileSync(compiled).subarray(-80)).not.toEqual(Buffer.alloc(80, 0xff));
});
