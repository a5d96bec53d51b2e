import { cpSync, existsSync, globSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { parseHTML } from "linkedom";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { fencedIn } from "../support/docs.ts";
import { readPdf } from "../support/pdf.ts";
import { Folder, REPOSITORY, run } from "../support/site.ts";

// A new user follows the manual: its files are written and its commands are run, as its pages give them.

const STARLIGHT = "@astrojs/starlight@0.43.1";
const SLOW = 900_000;
const NPM = { npm_config_prefer_offline: "true", npm_config_audit: "false", npm_config_fund: "false" };

// The sample of Markdown names photos, which the manual cannot supply.
const blocksOf = (...pages) =>
  pages.flatMap((page) => fencedIn(`docs/${page}.md`)).filter(({ language, title }) => title || language !== "md");
const isForStarlight = ({ before }) => before.includes("## In a Starlight site");
const filesOf = (blocks) => Object.fromEntries(blocks.map(({ title, text }) => [title, text]));

let site, source;
const printed = new Map();

async function succeed(line, cwd = site.root) {
  // npx is never to fetch what is not installed.
  const { status, output, stdout } = await run("sh", ["-c", line.replace(/^npx /, "npx --no -- ")], cwd, NPM);
  expect(status, `${line}\n${output}`).toBe(0);
  return stdout;
}

async function follow(blocks) {
  const { version } = JSON.parse(readFileSync(join(REPOSITORY, "node_modules/astro/package.json"), "utf8"));
  for (const block of blocks) {
    if (block.title) site.write(filesOf([block]));
    else expect(block.language, `${block.page}:${block.line} is neither a file nor commands`).toBe("sh");
    for (const line of block.title ? [] : block.text.trim().split("\n")) {
      printed.set(line, await succeed(line.replace("astro@7", `astro@${version}`)));
    }
  }
}

beforeAll(async () => {
  // A copy is packed, without its scripts: compiling again would take lib/ from under the other tests.
  const { scripts, ...manifest } = JSON.parse(readFileSync(join(REPOSITORY, "package.json"), "utf8"));
  expect(scripts.prepare).toBe("npm run compile");
  [site, source] = [new Folder(), new Folder({ "package.json": JSON.stringify(manifest) })];
  cpSync(join(REPOSITORY, "lib"), source.path("lib"), { recursive: true });
  const tarball = (await succeed("npm pack --silent", source.root)).trim();
  cpSync(source.path(tarball), site.path(tarball));
});
afterAll(() => [site, source].forEach((folder) => folder.remove()));

const pdfText = async (name) => (await readPdf(site.path(`dist/bridges/${name}/${name}.pdf`))).text;
const pageAt = (path) => parseHTML(site.read(`dist/${path}`)).document;

describe("a new site", () => {
  let initial;
  beforeAll(async () => {
    const start = blocksOf("getting-started");
    await follow(start.slice(0, -1));
    initial = site.read("src/content.config.ts");
    await follow(blocksOf("configuration", "packages").filter((block) => !isForStarlight(block)));
    await follow([start.at(-1), ...blocksOf("command")]);
  }, SLOW);

  test("gets from init the collection that the manual shows, and an example that builds", async () => {
    expect(initial).toBe(site.read("src/content.config.ts"));
    expect(await pdfText("example-trestle")).toMatch(/Load rating of bridge EX-1[^]*Normal rating[^]*Walkway/);
  });

  test("leads from its own address to the portal", () => {
    expect(pageAt("index.html").querySelector("[http-equiv=refresh]").getAttribute("content")).toBe("0; url=/bridges/");
  });

  test("keeps the rating's own work in a package that only adds a calculation", async () => {
    const text = await pdfText("mill-creek");
    expect(text).toMatch(/Your firm[^]*1 Basis and assumptions[^]*3 Geometry[^]*\d Girders[^]*\d Rail post/);
    // By hand: 200 × 42 / (5.5³ / 6).
    expect(text).toMatch(/302\.9 psi ≤ 1200 psi OK/);
  });

  test("shows the owner's sheets, and only the work that an author chooses", () => {
    expect([...pageAt("bridges/shear-study/index.html").querySelectorAll("h2")].map((it) => it.textContent)).toEqual([
      "Load rating summary",
      "Operating instruction",
      "Summary of ratings",
      "Contents",
      "1 Basis and assumptions",
      "2 Timber",
      "3 Stringers",
      "4 References",
    ]);
  });

  test("works a calculation that reads a table", async () => {
    // By hand: 85 × 11.833² / 8 × 12 / 42.7, and 0.95 × 765.
    expect(await pdfText("walkway")).toMatch(/\$45 and posts \$60[^]*418\.1 psi ≤ 726\.75 psi OK/);
  });

  test("has one rating from the command, the engine and the build", async () => {
    // Only the build reads the MDX, and so only its results have the author's checks.
    const { checks, ...built } = JSON.parse(site.read("dist/bridges/mill-creek/results.json"));
    expect(checks).toMatchObject([{ passes: true }]);
    expect(JSON.parse(printed.get("npx spanbook rate content --json"))).toContainEqual(built);
    expect(await succeed("node rate.mjs")).toBe(`CR-117 ${built.values["governing.inventory"].value}\n`);
  });
});

describe("a Starlight site", () => {
  const PROSE = "Permits cost $5 and $10, and $x$ is not math.";
  const KEPT = "node_modules/.astro/spanbook/kept";
  beforeAll(async () => {
    await succeed(`npm install ${STARLIGHT}`);
    for (const name of ["example-trestle", "shear-study", "walkway"])
      rmSync(site.path(`content/${name}`), { recursive: true });
    rmSync(site.path("src/pages"), { recursive: true });
    const code = "```js\nconst span = 19;\n```";
    site.write({
      ...filesOf(blocksOf("configuration").filter(isForStarlight)),
      "src/content/docs/index.mdx": `---\ntitle: Home\n---\n${PROSE}\n\n:::note\nAn aside\n:::\n\n${code}`,
      "src/content/docs/bridges/policy.md": `---\ntitle: Policy\n---\n${PROSE}`,
      "content/_shared/basis.mdx": `Posts cost $5 and $10 at 10:30, for $y$ = <Value name="length" />.\n\n${code}`,
      "content/mill-creek/index.mdx":
        'import Basis from "../_shared/basis.mdx";\n\n<Section name="loads"><Basis /></Section>',
      [KEPT]: "",
    });
    await succeed("npx astro build --force");
  }, SLOW);

  test("keeps its prose, asides, code, sidebar and routes", () => {
    for (const path of ["index.html", "bridges/policy/index.html"])
      expect(pageAt(path).querySelector(".sl-markdown-content").textContent).toContain(PROSE);
    expect(
      pageAt("index.html").querySelectorAll('.starlight-aside, .expressive-code, [href="/bridges/"]'),
    ).toHaveLength(3);
    expect(pageAt("404.html").title).toBe("404 | County roads");
  });

  test("prints a package, with math and values in the MDX that it imports", async () => {
    expect(await pdfText("mill-creek")).toMatch(/Posts cost \$5 and \$10 at 10:30, for y = 19[^]*const span = 19;/);
  });

  test("shares no styles with the packages", () => {
    const stylesOf = (path) =>
      [...pageAt(path).querySelectorAll("style, link[rel=stylesheet]")]
        .map((it) => it.textContent || site.read(`dist${it.getAttribute("href")}`))
        .join("");
    const owners = (path) => ["--sl-color-white:", "--sb-ink:"].map((name) => stylesOf(path).includes(name));
    expect(owners("index.html")).toEqual([true, false]);
    expect(owners("bridges/index.html")).toEqual([false, true]);
    expect(owners("bridges/mill-creek/index.html")).toEqual([false, true]);
  });

  test("has a search index of its own, beside the portal's", () => {
    const indexed = (folder) =>
      globSync(site.path(`dist/${folder}/fragment/*`))
        .map((file) => /"url":"([^"]*)"/.exec(gunzipSync(readFileSync(file)).toString())[1])
        .sort();
    expect(indexed("pagefind")).toEqual(["/", "/bridges/policy/"]);
    expect(indexed("bridges/-/search")).toEqual(["/bridges/mill-creek/"]);
  });

  test("has Spanbook's cache emptied by --force", () => {
    expect([existsSync(site.path(KEPT)), existsSync(site.path("node_modules/.astro/spanbook"))]).toEqual([false, true]);
  });
});
