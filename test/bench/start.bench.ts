// `spanbook rate` on one small bridge, from start to exit, beside a Node that does nothing.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { COMMAND, Folder, REPOSITORY } from "../support/site.ts";
import { SHELL } from "./measure.ts";
import { finding, ms, race } from "./timing.ts";

using folder = new Folder();
await folder.spanbook("new", "timber-stringer", "highway");
const BRIDGES = {
  "the example trestle": join(REPOSITORY, "plugins/cli/template/example-trestle/bridge.yaml"),
  "a timber highway bridge": folder.path("highway/bridge.yaml"),
};

const node = (...args) => execFileSync(process.execPath, args, { env: SHELL });
for (const [name, path] of Object.entries(BRIDGES)) {
  const [idle, rating] = await race([() => node("-e", "0"), () => node(COMMAND, "rate", path)], { rounds: 21 });
  finding(
    `rating ${name} takes ${(rating / idle).toFixed(1)} times as long as node -e 0, target 5: ${ms(rating)} against ${ms(idle)}`,
    rating <= 5 * idle,
  );
}
