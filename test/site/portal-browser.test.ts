import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { causeText, factorTexts, verdictText } from "../../src/portal/crossing/answer.ts";
import { sharedBrowser } from "../support/browser.ts";
import { png } from "../support/png.ts";
import { Site } from "../support/site.ts";
import { workbook } from "../support/workbook.ts";
import { BEAM, girderText, stringerText, trestleText } from "../portal/bridges.ts";
import { ASSETS_ORIGIN, DESKTOP, PHONE, visit } from "../support/visitor.ts";

const north = (id, milepost, more = {}) => ({ id, milepost, line: "North Branch", ...more });
const CONTENT = {
  "content/north/t-1/bridge.yaml": trestleText(north("T-1", 1.2, { name: "Rivière </script><b>", vehicles: ["gp38"] })),
  "content/north/t-2/bridge.yaml": trestleText(
    north("T-2", 7, {
      "stringers.perRail": 2,
      inspection: "findings.xlsx",
      vehicles: ["hopper-286k"],
      notes: ["Beavers have dammed the <i>creek."],
    }),
  ),
  "content/north/t-2/findings.xlsx": workbook({
    Bents: [
      ["Bent", "Member", "Damage", "Damage width (in)", "Damage height (in)", "Damage length (in)", "Photos"],
      [2, "post 2", "rot", 6, 8, 24, "post.png"],
    ],
  }),
  "content/north/t-2/post.png": png(40, 30),
  "content/north/s-1/bridge.yaml": girderText(north("S-1", 3.5)),
  "content/h-1/bridge.yaml": stringerText({ line: "Route 9", milepost: 20, "girders.depth": "24 in" }),
  "content/b-1/bridge.yaml": BEAM,
};
const WEAKEST_FIRST = ["T-2", "S-1", "T-1", "H-1", "B-1"];
const BRIDGES = "tbody th a";

let site, browser;
const open = (path, options) =>
  visit(browser, { folder: site.path("dist"), base: "/agency" }, `/bridges${path}`, options);

beforeAll(async () => {
  site = new Site(CONTENT, { options: { pdf: false }, config: { base: "/agency" } });
  await site.warm.built();
  browser = await sharedBrowser();
});

afterAll(() => site.remove());

describe("the inventory", () => {
  test("is whole without script, weakest first, and each of its links leads somewhere", async () => {
    await using page = await open("/", { script: false });
    expect(await page.texts(BRIDGES)).toEqual(WEAKEST_FIRST);
    expect(await page.texts("figcaption")).toHaveLength(3);
    expect(await page.$$eval("input, select", (all) => all.some((it) => it.checkVisibility()))).toBe(false);
    for (const href of await page.$$eval("a[href]", (all) => all.map((it) => it.getAttribute("href"))))
      expect(site.read(href.replace("/agency", "dist").replace(/\/$/, "/index.html"))).not.toBe("");
  });

  test.each([
    ["line", "north-branch", ["T-2", "S-1", "T-1"]],
    ["kind", "timber-trestle", ["T-2", "T-1"]],
    ["rating", "under-1", ["T-2", "S-1"]],
    ["rating", "unrated", ["B-1"]],
    ["posting", "none", ["S-1", "T-1", "H-1"]],
    ["issue", "issued", []],
  ])("filters by %s %s, and keeps that in its address", async (name, value, expected) => {
    await using page = await open("/");
    await page.select(`[name=${name}]`, value);
    expect(await page.texts(BRIDGES)).toEqual(expected);
    await page.reload();
    expect(await page.texts(BRIDGES)).toEqual(expected);
    expect(await page.texts(".sb-tally [role=status]")).toEqual([`${expected.length} of 5 bridges.`]);
  });

  test("is filtered and sorted by keyboard, and its figures follow", async () => {
    await using page = await open("/");
    await page.focus("[data-order=bridge] button");
    await page.keyboard.press("Enter");
    expect(await page.texts(BRIDGES)).toEqual(["B-1", "H-1", "S-1", "T-1", "T-2"]);
    await page.keyboard.press("Enter");
    expect(await page.texts(BRIDGES)).toEqual(["T-2", "T-1", "S-1", "H-1", "B-1"]);
    await page.type("[name=bridge]", "riviere");
    expect(await page.texts("tbody th")).toEqual(["T-1 Rivière </script><b>"]);
    expect(await page.$$(".sb-strip a")).toHaveLength(1);
  });

  test("finds a package by a word of its text, and leads to the section", async () => {
    await using page = await open("/");
    expect(page.requests.filter((file) => file.includes("/search/"))).toEqual([]);
    await page.type(".sb-search input", "beaver");
    await page.waitForSelector(".sb-found li");
    expect(await page.texts(".sb-found li")).toEqual([expect.stringMatching(/T-2.*Beavers have dammed the <i>creek/)]);
    await Promise.all([page.waitForNavigation(), page.click(".sb-found li p a")]);
    expect(await page.$eval(":target", (it) => it.parentElement.textContent)).toContain("Basis and assumptions");
    expect(page.faults).toEqual([]);
  });
});

describe("the crossing check", () => {
  async function answered(page) {
    await page.click(".sb-primary");
    await page.waitForSelector(".sb-overall, [role=alert]:not(:empty)");
    return page.$$eval("tbody tr", (rows) =>
      rows.map(({ cells: [bridge, ...rest] }) => [bridge, ...rest].map((cell) => cell.firstChild?.textContent ?? "")),
    );
  }
  const CAR = { axles: "70 70 70 70", spacings: "6, 24, 6", gap: "7", speed: "45" };
  async function withCar(options) {
    const page = await open("/-/crossing/?line=north-branch", options);
    for (const [name, text] of Object.entries(CAR)) await page.type(`[name=${name}]`, text);
    return page;
  }

  test("gives the command's answer, from a worker that fetches only the line's bridges", async () => {
    await using page = await withCar();
    expect(page.requests.filter((file) => /screening|worker/.test(file))).toEqual([]);
    const workers = [];
    page.on("workercreated", (worker) => workers.push(worker));
    const rows = await answered(page);

    const flags = [
      "--axles",
      `${CAR.axles} kip`,
      "--spacings",
      `${CAR.spacings} ft`,
      "--gap",
      "7 ft",
      "--speed",
      "45 mph",
    ];
    const command = await site.spanbook(
      "clear",
      "content",
      "--line",
      "north branch",
      "--traffic",
      "railway",
      ...flags,
      "--json",
    );
    const { bridges, verdict } = JSON.parse(command.stdout);
    expect(bridges.map((it) => it.verdict)).toEqual(["passes", "limited", "fails"]);
    expect([verdict, command.status]).toEqual(["fails", 4]);
    expect(rows).toEqual(
      bridges.toReversed().map((it) => [it.id, verdictText(it), factorTexts(it).join(", "), causeText(it)]),
    );
    expect(await page.texts("main")).toEqual([
      expect.stringMatching(
        /not a sealed rating.* No, the vehicle may not cross\. Of 3 .* leaves out 1 bridge with no line/,
      ),
    ]);
    expect(workers).toHaveLength(1);
    expect(page.requests.filter((file) => file.endsWith("screening.json"))).toHaveLength(3);
    expect(page.faults).toEqual([]);
  });

  test("shows each answer as it arrives, and none for the route until the last", async () => {
    const { promise: late, resolve: send } = Promise.withResolvers();
    const file = "/bridges/north/s-1/screening.json";
    await using page = await withCar({ replaced: { [file]: late } });
    await page.click(".sb-primary");
    await page.waitForFunction(() => document.querySelectorAll("tbody tr").length === 2);
    expect(await page.texts("[role=status]")).toEqual([expect.stringContaining("no answer for the route yet")]);
    send(site.read(`dist${file}`));
    await page.waitForSelector(".sb-overall");
    expect(await page.texts(BRIDGES)).toEqual(["T-2", "S-1", "T-1"]);
  });

  test("answers when its worker is on another host", async () => {
    const file = "/bridges/-/crossing/index.html";
    const moved = site.read(`dist${file}`).replace('data-worker="', `data-worker="${ASSETS_ORIGIN}`);
    await using page = await withCar({ replaced: { [file]: moved } });
    expect((await answered(page)).map(([id]) => id)).toEqual(["T-2", "S-1", "T-1"]);
    expect(await page.texts("[role=status]")).toEqual([
      expect.stringMatching(/^No, the vehicle may not cross\. Of 3 /),
    ]);
    expect(page.requests.filter((it) => it.endsWith("screening.json"))).toHaveLength(3);
    expect(page.faults).toEqual([]);
  });

  test("screens a chosen set for a truck of the library", async () => {
    await using page = await open("/-/crossing/");
    await page.select("[name=traffic]", "highway");
    await page.select("fieldset:enabled > * > [name=vehicle]", "type-3");
    await page.select(".sb-route select", "-chosen");
    await answered(page);
    expect(await page.texts("[role=alert]")).toEqual(["Choose at least one bridge."]);
    await page.click(".sb-boxes input");
    expect((await answered(page)).map((row) => row.slice(0, 2))).toEqual([["H-1", "Passes at the inventory level"]]);
  });

  test("takes its answer away when the question changes, and says what is wrong with a question", async () => {
    await using page = await withCar();
    await answered(page);
    await page.type("[name=axles]", " 70");
    expect(await page.$eval(".sb-answer", (it) => it.checkVisibility())).toBe(false);
    await answered(page);
    expect(await page.texts("[role=alert], [role=status]")).toEqual([
      expect.stringContaining("3 items for 5 axles"),
      "",
    ]);
  });

  test("has no answer from inputs that are damaged, or of another revision", async () => {
    const path = (id) => `/bridges/north/${id}/screening.json`;
    const replaced = { [path("t-2")]: site.read(`dist${path("t-1")}`), [path("s-1")]: "<html>" };
    await using page = await withCar({ replaced });
    expect((await answered(page)).map((row) => row[1])).toEqual([
      "Cannot be screened",
      "Cannot be screened",
      "Passes at the normal level",
    ]);
  });
});

describe("a package's page, without script", () => {
  test("keeps its contents at the side", async () => {
    await using page = await open("/north/t-1/#step-40", { script: false });
    const [contents, paper] = await Promise.all(
      [".sb-contents", ".sb-paper"].map(async (it) => (await page.$(it)).boundingBox()),
    );
    expect(contents.y).toBe(0);
    expect(contents.x + contents.width).toBeLessThanOrEqual(paper.x);
    expect(paper.y).toBeLessThan(-1000);
  });

  test.each([DESKTOP, PHONE])("leads from a symbol to the step that defined it, $width px wide", async (viewport) => {
    await using page = await open("/north/t-1/", { script: false, viewport });
    const equation = await page.$('.sb-equation[aria-label^="RF_n = "]');
    await equation.evaluate((it) => it.scrollIntoView({ block: "center" }));
    const { x, y, width, height } = await (await equation.$('[style*="--u0"]')).boundingBox();
    await page.mouse.click(x + width / 2, y + height / 2);
    const labelOf = (it) => it.ariaLabel;
    const [, symbol] = /^RF_n = \((\S+)/.exec(await equation.evaluate(labelOf));
    expect((await page.$eval(".sb-line:has(:target) .sb-equation", labelOf)).split(" = ")[0]).toBe(symbol);
    await page.keyboard.press("Tab");
    expect(await page.$(".sb-line:has(:target) [title]:focus")).not.toBeNull();
  });

  test.each(["north/t-1", "north/s-1", "h-1"])(
    "of %s has a link to every step, and prints none of them",
    async (id) => {
      await using page = await open(`/${id}/`, { script: false });
      const { steps, lines, symbols, astray } = await page.evaluate(() => {
        const links = [...document.querySelectorAll(".sb-step ~ a")];
        const defined = (link) =>
          document.querySelector(link.hash).closest(".sb-line").querySelector(".sb-equation").ariaLabel;
        return {
          steps: new Set([...document.querySelectorAll(".sb-step")].map((it) => it.id)).size,
          lines: document.querySelectorAll(".sb-line").length,
          symbols: links.length,
          astray: links.filter((link) => !defined(link).startsWith(`${link.textContent} = `)).length,
        };
      });
      expect([steps, astray]).toEqual([lines, 0]);
      expect(symbols).toBeGreaterThan(lines / 2);
      await page.emulateMediaType("print");
      const printed = await page.$$eval(".sb-uses a, .sb-to-contents", (all) => all.some((it) => it.checkVisibility()));
      expect(printed).toBe(false);
    },
  );
});

describe.each([DESKTOP, PHONE])("$width px wide", (viewport) => {
  const steps = {
    "/": async (page) => {
      await page.type(".sb-search input", "stringer");
      await page.waitForSelector(".sb-found li");
    },
    "/-/crossing/": async (page) => {
      await page.select("[name=vehicle]", "hopper-286k");
      await page.type("[name=speed]", "40\n");
      await page.waitForSelector(".sb-overall");
    },
    "/-/lines/north-branch/": () => {},
    "/-/repairs/": () => {},
    "/north/t-2/": () => {},
  };

  test.each(Object.keys(steps))("%s fits, asks no other host, and has no serious axe finding", async (path) => {
    await using page = await open(path, { viewport });
    await steps[path](page);
    expect(await page.overflow()).toBe(0);
    expect(await page.findings()).toEqual([]);
    expect(page.faults).toEqual([]);
  });
});
