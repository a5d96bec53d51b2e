// `spanbook clear` for one train and for one truck, beside `spanbook rate` on the same varied bridges, which uses one
// core. The argument is how many bridges.
import { Folder } from "../support/site.ts";
import { inventoryFiles } from "./bridges.ts";
import { seconds, timedCommand } from "./measure.ts";
import { finding } from "./timing.ts";

const count = Number(process.argv[2] ?? 2000);
const QUESTIONS = [["hopper-286k", "--speed", "25 mph"], ["type-3"]];

using folder = new Folder(inventoryFiles(count));
const rate = () => timedCommand(folder, "rate", "content", "--json");
const before = await rate();
const screenings = await Array.fromAsync(QUESTIONS, (question) =>
  timedCommand(folder, "clear", "content", "--json", "--vehicle", ...question),
);
const full = (before.time + (await rate()).time) / 2;

for (const [index, { time, stdout }] of screenings.entries()) {
  const { bridges } = JSON.parse(stdout);
  if (bridges.length !== count) throw new Error(`Only ${bridges.length} bridges were screened.`);
  const rated = bridges.filter(({ ratings }) => ratings.length > 0).length;
  finding(
    `${count} bridges for ${QUESTIONS[index][0]} take ${(time / full).toFixed(3)} of a full rating, target 0.25: ` +
      `${seconds(time)} against ${seconds(full)}, with rating factors for ${rated}`,
    time <= full / 4,
  );
}
