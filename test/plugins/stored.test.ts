import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { findPackages, readPackage } from "../../plugins/astro/discover.ts";
import { resolveOptions } from "../../plugins/astro/options.ts";
import { diff } from "../../plugins/cli/diff.ts";
import { rerate } from "../../plugins/cli/rerate.ts";
import { verify } from "../../plugins/cli/verify.ts";
import { appearanceOf } from "../../plugins/issue/appearance.ts";
import { loadPdf } from "../../src/issue/attachments.ts";
import { authorsNumbers, calcMark } from "../../src/issue/numbers.ts";
import { readIssuedPdf, readRevisions } from "../../src/issue/record.ts";
import { openRevision, standingOf } from "../../src/issue/status.ts";
import { resultsOf } from "../../src/rating/results.ts";
import { authorCalcOf } from "../../src/report/author-calc.ts";
import { rateBridge } from "../../src/structures/bridge.ts";
import { TEST_SIGNER } from "../support/certificate.ts";
import { REPOSITORY } from "../support/site.ts";
import { calcSteps } from "../support/worksheet.ts";

/* These read files that are never made again. See test/stored/README.md before changing one. */

/** The one package in a release's folder, as today's code reads and rates it. */
async function storedPackage(folder) {
  const root = join(REPOSITORY, "test/stored", folder);
  const site = { root, publicDir: join(root, "public"), base: "/", options: resolveOptions({}) };
  const { entry, inputs, bridge } = await readPackage(site, (await findPackages(site))[0]);
  const rated = rateBridge(bridge);
  return { root, entry, inputs, rated, results: resultsOf(rated) };
}

const EX_1 = await storedPackage("format-1");
const EX_2 = await storedPackage("release-0.3");

test("0.1.0's project file, MDX, bridge file and table open whole", () => {
  const { entry, inputs, results } = EX_1;
  expect(entry.fields).toEqual({
    title: "Unsealed example, bridge EX-1",
    firm: "Example firm",
    owner: "Example owner",
    project: "Example line",
    jobNumber: "EX-002",
    notice: "Example package, unsealed. Not for use in operating any bridge.",
    paper: "letter",
    preparer: { name: "Example preparer", date: "2026-12-18" },
    checker: { name: "Example checker", date: "2026-12-19" },
    engineer: { name: "Example engineer", license: "Not licensed" },
    revision: "A",
    revisions: [{ revision: "A", date: "2026-12-20", description: "Sample of format 1", by: "Example preparer" }],
  });
  expect(entry.volumes).toEqual([{ title: "Example volume", path: "example/example-volume.pdf" }]);
  expect([...inputs.files.keys()].sort()).toEqual([
    "../logo.svg",
    "bridge.yaml",
    "findings.csv",
    "index.mdx",
    "loads.js",
  ]);
  const bending = (condition) =>
    results.ratings.find(
      (it) => it.member === "span 1 stringers" && it.check === "bending" && it.condition === condition,
    );
  expect(bending("as-inspected").ratingFactor).toBeLessThan(bending("as-built").ratingFactor);
});

test("0.3.0's agency settings, shapes and worksheet open whole", async () => {
  const { root, entry, inputs, results } = EX_2;
  expect([...inputs.files.keys()].sort()).toEqual([
    "../../_shared/bearing.mdx",
    "../../_shared/checks.calc",
    "../../_shared/plates.csv",
    "bridge.yaml",
    "findings.csv",
    "index.mdx",
    "project.agency.yaml",
    "shapes-used.csv",
  ]);
  const agencyIn = (text) => parse(Buffer.from(text).toString(), { schema: "failsafe" }).agency;
  expect(agencyIn(inputs.files.get("project.agency.yaml"))).toEqual(
    agencyIn(readFileSync(join(root, "content/example/project.yaml"))),
  );
  expect(results.signs[0].lines.map(({ legend }) => legend)).toEqual(["SINGLE UNIT", "COMBINATION"]);
  // 10.88 kip-ft against 13.5, and in the included file 28.3 psi against 600. verify computes both again.
  const { worksheet } = await openRevision(root, entry.issued[0]);
  expect(worksheet.checks.map(({ passes }) => passes)).toEqual([true, true]);
  // 85 plf * 32 ft / 2
  expect(worksheet.values).toContainEqual({ symbol: "R", value: expect.closeTo(1.36), unit: "kip" });
});

describe.each([
  { ...EX_1, folder: "content/example/ex-1/issued/rev-A", id: "EX-1", milepost: 1.5, date: "2026-12-20" },
  { ...EX_2, folder: "content/example/ex-2/issued/rev-A", id: "EX-2", milepost: 2.5, date: "2026-12-21" },
  { ...EX_2, folder: "content/example/ex-2/issued/drawings-rev-A", id: "EX-2", milepost: 2.5, date: "2026-12-21" },
])("$folder", ({ root, entry, inputs, results, folder, id, milepost, date }) => {
  const record = JSON.parse(readFileSync(join(root, folder, "record.json"), "utf8"));
  const pdf = join(root, folder, record.pdf.file);
  const revision = { ...record, checksum: undefined, folder };

  test("the record opens whole, and the sources have its fingerprint", () => {
    expect(entry.issued.filter(({ part }) => part === record.part)).toEqual([revision]);
    expect(entry.fingerprint).toBe(record.fingerprint);
  });

  test("the PDF carries the sources, the results and the digests of its sheets", async () => {
    const carried = await openRevision(root, revision);
    const texts = ({ files }) => new Map([...files].map(([path, bytes]) => [path, Buffer.from(bytes).toString()]));
    expect(texts(carried.inputs)).toEqual(texts(inputs));
    expect(carried.inputs.fields).toEqual(inputs.fields);
    expect(carried.results).toMatchObject({ id, milepost, fingerprint: results.fingerprint });
    expect(appearanceOf(await loadPdf(await readIssuedPdf(root, revision)))).toEqual(carried.issue.sheets);
  });

  test("it still stands as issued", async () => {
    expect(await standingOf(root, { ...entry, results }, record.part)).toEqual({ status: "issued", revision });
  });

  test("verify accepts the PDF", async () => {
    const said = await verify(pdf);
    expect(said).toMatch(/is intact\.\n[^]*give the attached results/);
    expect(said).toContain(`issued ${date}. Engineer of record: Example engineer. Not signed.`);
    expect(said).toContain("Revision A");
  });

  test.each([
    ["its revision", folder],
    ["its bridge file", join(record.package, "bridge.yaml")],
  ])("diff finds no change from the PDF to %s", async (_, other) => {
    const said = await diff(pdf, join(root, other));
    expect(said).toMatch(/No input changed\.[^]*No rating moved\./);
    expect(said).not.toMatch(/Values that moved/);
  });
});

test("rerate finds no move in 0.3.0's package", async () => {
  expect(await rerate(join(EX_2.root, "content"))).toEqual({
    text: expect.stringMatching(/1 issued package again\. No rating or decision has moved/),
    status: 0,
  });
});

test("0.1.0's package still has the numbers that its author gave it", async () => {
  const { root, entry, rated, results } = EX_1;
  const given = { w: "85 plf", L: "12 ft" };
  const calc = authorCalcOf({
    formula: "M = w * L^2 / 8",
    given,
    unit: "kip-ft",
    check: "M <= 2 kip-ft",
    reference: "Statics",
  });
  const numbers = authorsNumbers(`<p>85 plf</p>${calcMark(calc, calcSteps(calc, rated.display))}`);
  expect(await standingOf(root, { ...entry, results, numbers })).toMatchObject({ status: "issued" });
});

test("a signed PDF verifies, and its record opens", async () => {
  const signed = join(EX_1.root, "signed");
  const [revision] = await readRevisions(signed, "content/walkway");
  expect(revision.signer).toBe(TEST_SIGNER);
  const said = await verify(join(signed, revision.folder, revision.pdf.file));
  expect(said).toContain("is intact.");
  expect(said).toContain(TEST_SIGNER);
});
