import { spawnSync } from "node:child_process";
import { copyFileSync, cpSync, existsSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { PDFDocument, rgb } from "@cantoo/pdf-lib";
import { OPS } from "pdfjs-dist/legacy/build/pdf.mjs";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { openCertificate } from "../../plugins/issue/certificate.ts";
import { signPdf } from "../../plugins/issue/signatures.ts";
import { rate } from "../../src/engine.ts";
import { trestleText } from "../support/bridges.ts";
import { TEST_SIGNER, testCertificate, testSeal } from "../support/certificate.ts";
import { rot } from "../support/findings.ts";
import { readPdf } from "../support/pdf.ts";
import { checkTags } from "../support/tags.ts";
import { run, Site } from "../support/site.ts";

/* One site goes from draft to revision B, so these tests run in order. */

const PASSWORD = "a test's password";
const [CERTIFICATE, SEAL] = [testCertificate(PASSWORD), testSeal()];
const BRIDGE = "content/line/b-1";
const ISSUED_A = `${BRIDGE}/issued/rev-A/b-1-rev-A.pdf`;
const ISSUED_B = `${BRIDGE}/issued/rev-B/b-1-rev-B.pdf`;
const OUT = "dist/bridges/line/b-1";
// The alternate live load is an unchecked provision.
const vehicles = ["arema-alternate"];
// The rot gives it a repair plan, with materials to specify.
const inspection = [{ bent: 2, member: "post 2", ...rot(6, 6, 24) }];
const EDITED = trestleText({ vehicles, inspection, "stringers.depth": "15 in" });

const GUIDE = readFileSync(new URL("../../docs/issuing.md", import.meta.url), "utf8");
const PROJECT = `${/```yaml\n([^]*?) *```/.exec(GUIDE)[1].replace(/^ {3}/gm, "")}logo: logo.svg\nvolume: Test volume\n`;
const notRun = new Set(GUIDE.match(/(?<=^ *npx spanbook ).*/gm));

/** Runs the guide's command that has this word. The home folder is the package's own. Sealing has its own process. */
function asInGuide(word, env = {}) {
  const command = [...notRun].find((it) => it.split(" ").includes(word));
  notRun.delete(command);
  return (word === "--seal" ? site : site.warm).command(
    command.replace(/"\$HOME(.*?)"/g, `${BRIDGE}$1`).split(" "),
    env,
  );
}

const confirmed = (await rate(trestleText({ vehicles, inspection }))).unchecked;
/** The package is printed many times, and the standard sections would be most of each print. */
const ONE_SECTION = '<Section name="materials" />';
const mdx = (more = "") => `---\nconfirmed: ${JSON.stringify(confirmed)}\n${more}\n---\n${ONE_SECTION}\n\n## Own work\n
<Calc formula="M = P * 4 ft" given={{ P: process.env.TEST_FORCE ?? "3 kip" }} />

A load of {process.env.TEST_LOAD ?? 5} kip, $x^2$ and <Value name="governing.cooper" />.`;

/** Kills the process just before it moves a finished file or folder into place. */
const KILLER = `import fs from "node:fs/promises"; import { syncBuiltinESMExports } from "node:module";
const { rename } = fs;
fs.rename = (from, to) => /rev-B$|b-1\\.pdf$/.test(to) ? process.kill(process.pid, "SIGKILL") : rename(from, to);
syncBuiltinESMExports();`;

let site;
const bytesOf = (file) => readFileSync(site.path(file));
const issue = (args = []) => site.warm.spanbook("issue", BRIDGE, ...args);
const status = () => site.page("bridges/line/b-1/index.html").querySelector(".sb-status");
const listed = () => /"issue": ?"(\w+)"/.exec(site.read("dist/bridges/-/inventory.json"))[1];
const killed = () => ({ NODE_OPTIONS: `--import=${pathToFileURL(site.path("killer.mjs"))}` });
const filesIn = (folder) =>
  readdirSync(site.path(folder), { recursive: true })
    .map((it) => `${folder}/${it}`)
    .filter((it) => statSync(site.path(it)).isFile());
const hasImage = async ({ page }) => (await page.getOperatorList()).fnArray.includes(OPS.paintImageXObject);
const signElsewhere = (bytes) => signPdf(bytes, openCertificate(CERTIFICATE, PASSWORD, "test.p12"), new Date());

async function succeeds(running) {
  const { status, output } = await running;
  expect(status, output).toBe(0);
  return output;
}

async function fails(running) {
  const { status, output } = await running;
  expect(status, output).toBe(1);
  expect(output).not.toMatch(/^\s+at /m);
  return output;
}

beforeAll(async () => {
  const drawingSet = [
    { number: "R-1", title: "Notes", columns: [{ width: 600, blocks: [{ type: "text", text: "None" }] }] },
  ];
  const files = {
    "content/line/project.yaml": PROJECT,
    "content/line/logo.svg":
      '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 4 2"><path d="M0 2 2 0 4 2z"/></svg>',
    "content/line/notes/index.mdx": "---\ntitle: General notes\n---\n## Scope",
    [`${BRIDGE}/bridge.yaml`]: trestleText({ vehicles, inspection }),
    [`${BRIDGE}/index.mdx`]: mdx(),
    // Beside the sources, where they could most easily be published by mistake.
    [`${BRIDGE}/seal.png`]: SEAL,
    [`${BRIDGE}/me.p12`]: CERTIFICATE,
    "killer.mjs": KILLER,
  };
  site = new Site(files, { added: { drawingSet } });
});
afterAll(() => site.remove());

describe("before it is issued", () => {
  test("issue gives every reason that it refuses, and writes nothing", async () => {
    site.write({ [`${BRIDGE}/index.mdx`]: `---\nchecker: { name: PREPARER'S NAME }\n---\n${ONE_SECTION}` });
    expect(confirmed.length).toBeGreaterThan(0);
    expect(await fails(issue())).toMatch(/is its preparer[^]*unchecked provisions[^]*confirmed:\n {2}- "/);
    site.write({ [`${BRIDGE}/index.mdx`]: mdx(), "public/copy.png": SEAL });
    expect(await fails(issue(["--seal", `${BRIDGE}/seal.png`]))).toContain("would be published, as public/copy.png");
    site.write({ "public/copy.png": "" });
    expect(await fails(issue(["--certificate", `${BRIDGE}/me.p12`]))).toContain("SPANBOOK_CERTIFICATE_PASSWORD");
    expect(existsSync(site.path(`${BRIDGE}/issued`))).toBe(false);
  });
});

describe("revision A, sealed and signed", () => {
  let output;
  beforeAll(async () => {
    output = await succeeds(asInGuide("--seal", { SPANBOOK_CERTIFICATE_PASSWORD: PASSWORD }));
    await site.warm.built();
  });

  test("issue lists the gaps that are still open", () => {
    expect(output).toMatch(/These gaps are still open[^]*cap-timber, as inspected: The timber of the cap is not given/);
  });

  test("issue lists the specifications that are left for the engineer", () => {
    expect(output).toMatch(
      /These specifications are marked for the engineer to complete[^]*\n {2}Coating: the product \(repair\.materials\.coating\)/,
    );
  });

  test.skipIf(spawnSync("pdfsig", ["-v"]).error && !process.env.CI)(
    "pdfsig finds its signature valid over the whole file",
    async () => {
      const { stdout } = await run("pdfsig", ["-nocert", ISSUED_A], site.root);
      for (const line of [TEST_SIGNER, "ETSI.CAdES.detached", "Total document signed", "Signature is Valid."])
        expect(stdout).toContain(line);
    },
  );

  test("has the seal on its cover, its rating form and its drawing, and its revision and fingerprint on every sheet", async () => {
    const { sheets, text } = await readPdf(site.path(ISSUED_A));
    const { fingerprint } = JSON.parse(site.read(`${BRIDGE}/issued/rev-A/record.json`));
    for (const sheet of sheets)
      expect(sheet.text).toMatch(new RegExp(`Revision A, issued .* Fingerprint ${fingerprint.slice(0, 16)}`));
    expect(text).not.toContain("DRAFT");
    expect(text).toMatch(/A 2026-03-10 First issue[^]*Provisions confirmed/);
    expect(await Promise.all([0, 1, -2, -1].map((at) => hasImage(sheets.at(at))))).toEqual([true, true, false, true]);
  });

  test("its seal and its signature's box are tagged and described", async () => {
    const { faults, tags } = await checkTags(readFileSync(site.path(ISSUED_A)), [1, 2]);
    expect(faults).toEqual([]);
    expect(tags.slice(-2).map(({ role, alt }) => `${role}: ${alt}`)).toEqual([
      expect.stringMatching(/^Figure: Seal of ./),
      "Form: Digital signature of the engineer of record",
    ]);
  });

  test("verify names the signer, and says what it did not check", async () => {
    const said = await succeeds(asInGuide("verify"));
    expect(said).toMatch(
      new RegExp(`Signed by ${TEST_SIGNER}[^]*Rated again[^]*Not checked:[^]*Trust in the certificate`),
    );
  });

  test("a flipped byte, a swapped attachment and a truncated file each fail verify with the cause", async () => {
    const flipped = bytesOf(ISSUED_A);
    flipped[flipped.indexOf("stream\n") + 40] ^= 1;
    const swapped = await PDFDocument.load(bytesOf(ISSUED_A));
    swapped.detach("bridge.yaml");
    await swapped.attach(Buffer.from(EDITED), "bridge.yaml");
    site.write({
      "flipped.pdf": flipped,
      "swapped.pdf": await swapped.save(),
      "cut.pdf": bytesOf(ISSUED_A).subarray(0, -900),
    });
    expect(await fails(site.warm.spanbook("verify", "flipped.pdf"))).toContain("changed after it was signed");
    expect(await fails(site.warm.spanbook("verify", "swapped.pdf"))).toContain(
      "bridge.yaml is not the one that the PDF was made with",
    );
    expect(await fails(site.warm.spanbook("verify", "cut.pdf"))).toContain("truncated");
  });

  test("the build publishes it byte for byte, and its page says that it is sealed", () => {
    for (const file of ["b-1.pdf", "b-1-rev-A.pdf"])
      expect(bytesOf(`${OUT}/${file}`).equals(bytesOf(ISSUED_A))).toBe(true);
    expect(status().querySelector(".sb-sealed").textContent).toContain("Sealed by Engineer's name");
    expect(listed()).toBe("issued");
    expect(JSON.parse(site.read(`${BRIDGE}/issued/rev-A/record.json`)).words).toBe(status().getAttribute("data-words"));
  });

  test("the seal's image, the certificate and the password are nowhere in what is published or kept", async () => {
    const secrets = [SEAL, CERTIFICATE, SEAL.toString("base64"), PASSWORD];
    for (const file of [...filesIn("dist"), ...filesIn(`${BRIDGE}/issued`)])
      expect(
        secrets.some((it) => bytesOf(file).includes(it)),
        file,
      ).toBe(false);
    expect(output).not.toContain(PASSWORD);
    const attached = (await PDFDocument.load(bytesOf(ISSUED_A))).getAttachments().map((it) => it.name);
    expect(attached.sort()).toEqual(["bridge.yaml", "index.mdx", "logo.svg", "results.json", "spanbook.json"]);
  });

  test("what was not issued says DRAFT on every sheet, has no seal, and verifies", async () => {
    for (const file of [`${OUT}/b-1-drawings.pdf`, "dist/bridges/line/notes/notes.pdf"]) {
      for (const sheet of (await readPdf(site.path(file))).sheets)
        expect([sheet.text.includes("DRAFT"), await hasImage(sheet)]).toEqual([true, false]);
      expect(await succeeds(site.warm.spanbook("verify", file))).toContain("A draft");
    }
  });

  test("the project's volume has one contents, whose pages are right", async () => {
    const volume = "dist/bridges/line/line-volume.pdf";
    const { sheets, document } = await readPdf(site.path(volume));
    const { faults, tags } = await checkTags(readFileSync(site.path(volume)), [1, 2, 3, 4, sheets.length]);
    expect(faults).toEqual([]);
    expect(tags.filter(({ role }) => role === "Part").length).toBeGreaterThan(1);
    const entries = sheets[1].lines
      .map((line) => /^(.+) (\d+)$/.exec(line))
      .filter((it) => it && !/Fingerprint|Spanbook/.test(it[1]));
    expect(entries.map(([, title]) => title)).toEqual(
      expect.arrayContaining([
        "Load rating of bridge T-1",
        expect.stringMatching(/^\d+ Own work$/),
        "General notes",
        "1 Scope",
      ]),
    );
    for (const [, title, page] of entries) {
      expect(sheets[Number(page) + 1].text).toContain(title);
      expect(sheets[Number(page) + 1].text).toContain(`Volume page ${page} of`);
    }
    const links = await sheets[1].page.getAnnotations();
    expect(await Promise.all(links.map((it) => document.getPageIndex(it.dest[0])))).toEqual(
      entries.map(([, , page]) => Number(page) + 1),
    );
    expect(await succeeds(site.warm.spanbook("verify", volume))).toContain(
      `b-1/b-1.pdf is intact, signed by ${TEST_SIGNER}`,
    );
  });

  test("it is never issued twice, and its drawings can be issued alone", async () => {
    expect(await fails(issue())).toContain("Revision A has been issued already");
    await succeeds(issue(["--drawings", "--seal", `${BRIDGE}/seal.png`]));
    const { sheets } = await readPdf(site.path(`${BRIDGE}/issued/drawings-rev-A/b-1-drawings-rev-A.pdf`));
    expect([sheets.length, await hasImage(sheets[0])]).toEqual([1, true]);
  });
});

describe("after a change", () => {
  let original;
  beforeAll(() => (original = bytesOf(ISSUED_A)));

  test("a number that the author's code gets from outside ends the issue, on its page and in the inventory", async () => {
    await site.built({ TEST_FORCE: "3 lb" });
    expect(status().textContent).toContain("Numbers on the sheets have changed since revision A was issued.");
    expect(listed()).toBe("changed");
  });

  test("a copy of the package's folder stops the build, and the old PDF is not published as its own", async () => {
    cpSync(site.path(BRIDGE), site.path("content/line/b-2"), { recursive: true });
    const { status, output } = await site.build();
    rmSync(site.path("content/line/b-2"), { recursive: true });
    expect(status).not.toBe(0);
    expect(output).toContain(`content/line/b-2/issued is a copy of the revisions of ${BRIDGE}.`);
  });

  test("failOnChange fails the build, even for a number that the author's code gets from outside", async () => {
    const config = site.read("astro.config.mjs");
    site.write({ "astro.config.mjs": config.replace("spanbook({})", "spanbook({ failOnChange: true })") });
    const { status, output } = await site.build({ TEST_LOAD: "6" });
    site.write({ "astro.config.mjs": config });
    expect(status).not.toBe(0);
    expect(output).toContain(`${BRIDGE}: Numbers on the sheets have changed since revision A was issued.`);
  });

  test("after a killed build, the next shows no seal, and leaves the issued PDF untouched", async () => {
    site.write({ [`${BRIDGE}/bridge.yaml`]: EDITED });
    expect((await site.build(killed())).output).toMatch(/Printing 2 PDFs(?![^]*Complete)/);
    await site.built();
    expect(status().textContent).toContain("The inputs have changed since revision A was issued.");
    expect(status().querySelector(".sb-sealed")).toBeNull();
    const { sheets } = await readPdf(site.path(`${OUT}/b-1.pdf`));
    expect([sheets[0].text.includes("DRAFT"), await hasImage(sheets[0])]).toEqual([true, false]);
    for (const file of [ISSUED_A, `${OUT}/b-1-rev-A.pdf`]) expect(bytesOf(file).equals(original)).toBe(true);
    expect(filesIn("dist").filter((file) => file.endsWith(".tmp"))).toEqual([]);
  });

  test("diff takes revisions, PDFs and bridge files", async () => {
    for (const running of [site.warm.spanbook("diff", ISSUED_A, `${OUT}/b-1.pdf`), asInGuide("diff")]) {
      const said = await succeeds(running);
      expect(said).toMatch(/-\nstringers\.depth +16 in +15 in\n\n/);
      expect(said).toMatch(/Span 1 stringers, shear +Cooper E80, normal level, as built +1\.156 \(E92\.5\) +1\.0/);
    }
  });

  test("an issue that is killed leaves no revision, and the next one recovers, with a sheet of changes", async () => {
    site.write({ [`${BRIDGE}/index.mdx`]: mdx("revisions: [{ revision: A }, { revision: B }]") });
    await site.command(["issue", BRIDGE], killed());
    const kept = () => readdirSync(site.path(`${BRIDGE}/issued`)).sort();
    expect(kept()).toEqual([expect.stringMatching(/^\.spanbook-/), "drawings-rev-A", "rev-A"]);
    expect(await succeeds(issue())).toContain("empty signature field");
    expect(kept()).toEqual(["drawings-rev-A", "rev-A", "rev-B"]);
    expect(bytesOf(ISSUED_A).equals(original)).toBe(true);
    expect((await readPdf(site.path(ISSUED_B))).text).toMatch(
      /Changes since revision A[^]*stringers\.depth 16 in 15 in[^]*Rating factors that moved/,
    );
  });

  test("a PDF signed elsewhere is put back only if it is the issued one, and is then published", async () => {
    const painted = await PDFDocument.load(bytesOf(ISSUED_B));
    painted.getPage(1).drawRectangle({ x: 70, y: 600, width: 99, height: 40, color: rgb(1, 1, 1) });
    site.write({
      "painted.pdf": await signElsewhere(await painted.save()),
      "b-1-signed.pdf": await signElsewhere(bytesOf(ISSUED_B)),
    });
    copyFileSync(site.path(ISSUED_B), site.path("unsigned.pdf"));
    expect(await fails(issue(["--signed", "unsigned.pdf"]))).toContain("It has no signature.");
    expect(await fails(issue(["--signed", "painted.pdf"]))).toContain("Sheet 2 is not as it was issued.");
    const resaved = await (await PDFDocument.load(bytesOf(ISSUED_B))).save({ useObjectStreams: false });
    site.write({ "resaved.pdf": await signElsewhere(resaved) });
    expect(await succeeds(site.warm.spanbook("verify", "resaved.pdf"))).toContain("its sheets match");
    await succeeds(asInGuide("--signed"));
    expect(await fails(issue(["--signed", "b-1-signed.pdf"]))).toContain("has a signed copy already");
    expect(bytesOf(ISSUED_B).equals(bytesOf("unsigned.pdf"))).toBe(true);

    await site.built();
    expect(bytesOf(`${OUT}/b-1.pdf`).equals(bytesOf("b-1-signed.pdf"))).toBe(true);
    expect(status().textContent).toMatch(new RegExp(`Revision B, issued [^]*Digitally signed by ${TEST_SIGNER}`));
  });

  test("every command in the guide has been run", () => expect([...notRun]).toEqual([]));
});
