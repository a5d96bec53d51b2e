import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { rerating } from "../../src/issue/rerating.ts";
import { spanbookIn } from "../support/command.ts";
import { Folder, REPOSITORY } from "../support/site.ts";

const ROW = { element: "girder", check: "bending", condition: "as-built", level: "operating", vehicle: "su4" };

/** Results with a rating for each of some girders, and a decision unless `verdict` is left out. */
const results = (factors, verdict, posting = "none") => ({
  ratings: factors.map((ratingFactor, i) => ({ ...ROW, member: `girder ${i + 1}`, ratingFactor })),
  values: {},
  warnings: [],
  decision: verdict && { posting, vehicles: { su4: verdict }, gaps: [], acceptedGaps: [] },
});

test.each([
  ["same", "nothing moved", results([1.2, 2], "passes"), results([1.2, 2], "passes")],
  ["same", "a bridge that clears all gained a decision", results([1.2]), results([1.2], "passes")],
  ["other", "a member that does not govern fell", results([1.2, 2], "passes"), results([1.2, 1.5], "passes")],
  ["other", "the answer is better", results([0.9], "fails", "restrict"), results([1.1], "passes")],
  ["lower", "a new check governs", results([1.2], "passes"), results([1.2, 1.1], "passes")],
  ["unconfirmed", "no decision was recorded", results([1.2]), results([1.2], "unscreened", "unknown")],
  ["worse", "a gap opened and no number moved", results([1.2], "passes"), results([1.2], "unscreened")],
  ["worse", "a posted bridge closes", results([0], "fails", "restrict"), results([0], "fails", "close")],
])("the movement is %s where %s", (movement, _, issued, today) => {
  expect(rerating(issued, today).movement).toBe(movement);
});

test("rerate lists a damaged PDF first, then a package of 0.1.0 whose bridge is not cleared today", async () => {
  using folder = new Folder();
  const stored = join(REPOSITORY, "test/stored/format-1");
  for (const to of ["a", "b"])
    cpSync(join(stored, "content/example/ex-1"), folder.path(`content/${to}`), { recursive: true });
  cpSync(join(stored, "signed/content/walkway"), folder.path("content/walkway"), { recursive: true });
  const { file } = JSON.parse(folder.read("content/b/issued/rev-A/record.json")).pdf;
  folder.write({ [`content/b/issued/rev-A/${file}`]: "%PDF-", "content/a/bridge.yaml": "an edit that is not read" });

  const { status, stdout } = await spanbookIn(folder.root, "rerate", "content");
  expect(status).toBe(2);
  expect(stdout).toMatch(/^Rated 3 issued packages again\. 2 need a look/);
  expect(stdout).toContain("Later edits to a bridge's files are not compared.");
  expect(stdout).toMatch(
    /content\/b\/issued\/rev-A +Cannot be rated again[^]*content\/a\/issued\/rev-A +Check the PDF's answer +Not stated +Not determined/,
  );
  expect(await spanbookIn(folder.root, "rerate", "content/walkway")).toMatchObject({ status: 0 });
});
