// A portal built from nothing with its PDFs, and again after one bridge is edited. The argument is how many bridges.
import { dirname } from "node:path";
import { Site } from "../support/site.ts";
import { inventoryFiles } from "./bridges.ts";
import { measuredBuild, seconds } from "./measure.ts";
import { finding } from "./timing.ts";

const count = Number(process.argv[2] ?? 200);

/** Builds a mix of bridges, and then three times more with the stringers of its first trestle changed. */
async function measure(mix) {
  const files = inventoryFiles(count, mix);
  const edited = Object.keys(files).find((file) => files[file].includes("perRail"));
  const results = `${dirname(edited).replace("content", "dist/bridges")}/results.json`;
  using site = new Site(files);
  const cold = await measuredBuild(site);
  const sheets = [...cold.output.matchAll(/\.pdf, (\d+) sheets/g)].reduce((sum, [, each]) => sum + Number(each), 0);

  const times = [];
  for (const perRail of [3, 5, 6]) {
    const before = site.read(results);
    site.write({ [edited]: site.read(edited).replace(/perRail: \d/, `perRail: ${perRail}`) });
    const { time, output } = await measuredBuild(site);
    if (output.match(/sheets, from the cache/g).length !== count - 1 || site.read(results) === before)
      throw new Error(`The edited bridge alone should have been redone.\n${output}`);
    times.push(time);
  }
  const median = times.sort((a, b) => a - b)[1];
  const share = (100 * median) / cold.time;
  const both = `${seconds(median)} against ${seconds(cold.time)} for ${sheets} sheets`;
  const slowest = `and the slowest of the three took ${seconds(times[2])}`;
  return {
    share,
    text: `a rebuild of ${count} ${mix} packages costs ${share.toFixed(1)}% of a first build: ${both}, ${slowest}`,
  };
}

for (const [mix, target] of Object.entries({ short: 5, varied: 3 })) {
  const { share, text } = await measure(mix);
  finding(`${text}, target ${target}%`, share <= target);
}
