// The pages of a large inventory beside those of one a tenth of its size, with no PDFs, and its crossing check in a
// browser beside `spanbook rate`. The argument is how many bridges.
import { launchBrowser } from "../../plugins/pdf/browser.ts";
import { visit } from "../support/visitor.ts";
import { Site } from "../support/site.ts";
import { inventoryFiles } from "./bridges.ts";
import { measuredBuild, seconds, timedCommand } from "./measure.ts";
import { finding, ms, race } from "./timing.ts";

const count = Number(process.argv[2] ?? 2000);
const options = { pdf: false };

using small = new Site(inventoryFiles(count / 10), { options });
using large = new Site(inventoryFiles(count), { options });
const [few, many] = [await measuredBuild(small), await measuredBuild(large)];
const ratio = many.time / (10 * few.time);
finding(`${count} bridges peak at ${(many.memory / 1e9).toFixed(2)} GB, target 4`, many.memory < 4e9);
finding(
  `each costs ${ratio.toFixed(2)} times one of ${count / 10}, target 1.2: ${seconds(many.time)} against ${seconds(few.time)}`,
  ratio <= 1.2,
);

const painted = (page) =>
  page.evaluate(() => new Promise((done) => globalThis.requestAnimationFrame(() => setTimeout(done))));

/** The time from the click to the first row, and to the answer for every bridge of the traffic. */
async function crossingTimes(traffic, vehicle) {
  await using page = await visit(browser, { folder: large.path("dist"), base: "" }, "/bridges/-/crossing/");
  page.setDefaultTimeout(0);
  await page.select("[name=traffic]", traffic);
  await page.select("fieldset:enabled > * > [name=vehicle]", vehicle);
  if (traffic === "railway") await page.type("[name=speed]", "25");
  const start = performance.now();
  await page.click(".sb-primary");
  await page.waitForSelector("tbody tr, [role=alert]:not(:empty)");
  const first = performance.now() - start;
  await page.waitForSelector(".sb-overall, [role=alert]:not(:empty)");
  const all = performance.now() - start;
  const [, answered] = /Of (\d+) bridges/.exec(await page.$eval("[role=status]", (it) => it.textContent)) ?? [];
  if (!answered) throw new Error(await page.$eval("[role=alert]", (it) => it.textContent));
  return { first, all, answered };
}

const full = (await timedCommand(large, "rate", "content", "--json")).time;
const browser = await launchBrowser();
try {
  for (const [traffic, vehicle] of Object.entries({ railway: "hopper-286k", highway: "type-3" })) {
    const { first, all, answered } = await crossingTimes(traffic, vehicle);
    finding(
      `the browser screens its ${answered} ${traffic} bridges in ${(all / full).toFixed(3)} of a full rating of all ` +
        `${count}, target 0.25: ${seconds(all)} against ${seconds(full)}, with a first answer in ${seconds(first)}`,
      all <= full / 4,
    );
  }
  let page;
  const open = async () => {
    page = await visit(browser, { folder: large.path("dist"), base: "" }, "/bridges/");
    await page.waitForSelector(".sb-filters:not([hidden])");
    await painted(page);
  };
  const filter = () => page.select("[name=kind]", "timber-stringer").then(() => painted(page));
  const sort = () => page.$eval("[data-order] button", (it) => it.click()).then(() => painted(page));
  const [opening, filtering, sorting] = await race([open, filter, sort, () => page.close()], { rounds: 5, warmUps: 1 });
  console.log(`  its inventory opens in ${ms(opening)}, filters in ${ms(filtering)} and sorts in ${ms(sorting)}`);
} finally {
  await browser.close();
}
