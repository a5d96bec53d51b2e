import { afterAll, beforeAll, expect, test } from "vitest";
import { verdictText } from "../../src/portal/crossing/answer.ts";
import { stringerText } from "../portal/bridges.ts";
import { sharedBrowser } from "../support/browser.ts";
import { Site } from "../support/site.ts";
import { visit } from "../support/visitor.ts";

const NUMBERS = [...Array(104).keys()];
/** The last along the road is the weakest. */
const bridge = (number) => ({
  id: `H-${number}`,
  milepost: number,
  "girders.depth": number === 103 ? "10 in" : "24 in",
});
const FILES = NUMBERS.flatMap((number) => [
  [`content/h-${number}/bridge.yaml`, stringerText({ ...bridge(number), line: "Route 9" })],
  [`content/h-${number}/index.mdx`, `Beavers have dammed the creek${number === 77 ? ", and otters follow" : ""}.`],
]);

let site, browser;
const open = (path, options) => visit(browser, { folder: site.path("dist"), base: "/a" }, `/bridges${path}`, options);

beforeAll(async () => {
  site = new Site(Object.fromEntries(FILES), { options: { pdf: false }, config: { base: "/a" } });
  await site.warm.built();
  browser = await sharedBrowser();
});
afterAll(() => site.remove());

test("a search covers every part of the index", async () => {
  expect(JSON.parse(site.read("dist/bridges/-/search/parts.json"))).toHaveLength(4);
  const found = async (word) => {
    await using page = await open("/");
    await page.type(".sb-search input", word);
    await page.waitForSelector(".sb-found li");
    expect(page.faults).toEqual([]);
    return [...(await page.texts(".sb-found [role=status]")), await page.$eval(".sb-found a", (it) => it.pathname)];
  };
  expect(await found("beavers")).toEqual(["104 packages with “beavers”.", expect.stringMatching(/^\/a\/bridges\/h-/)]);
  expect(await found("otters")).toEqual(["1 package with “otters”.", "/a/bridges/h-77/"]);
});

test.each([
  ["in one request", {}, 1],
  ["one at a time, if that request fails", { "/bridges/-/screening.json": "<html>" }, 105],
])("a long route is fetched %s, and shows its worst bridges first", async (_, replaced, requests) => {
  await using page = await open("/-/crossing/", { replaced });
  await page.select("fieldset:enabled > * > [name=vehicle]", "type-3");
  await page.click(".sb-primary");
  await page.waitForSelector(".sb-overall");
  expect(new Set(page.requests.filter((file) => file.endsWith("screening.json"))).size).toBe(requests);
  expect(await page.texts(".sb-overall")).toEqual([expect.stringMatching(/^No, .* Of 104 bridges, 1 does not pass/)]);
  const first = await page.texts("tbody th a");
  expect([first.length, first[0], ...(await page.texts(".sb-more"))]).toEqual([100, "H-103", "Show 4 more bridges"]);

  await page.click(".sb-more");
  const { bridges } = JSON.parse(
    (await site.warm.spanbook("clear", "content", "--vehicle", "type-3", "--json")).stdout,
  );
  const expected = [bridges.at(-1), ...bridges.slice(0, -1)];
  expect(await page.texts("tbody th a")).toEqual(expected.map((it) => it.id));
  expect(await page.texts("tbody .sb-tag")).toEqual(expected.map(verdictText));
  expect(await page.$eval(".sb-more", (it) => it.checkVisibility())).toBe(false);
});
