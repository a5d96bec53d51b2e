// `spanbook rate` on one small bridge, from start to exit, beside a Node that does nothing.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { COMMAND, REPOSITORY } from "../support/site.ts";
import { SHELL } from "./measure.ts";
import { finding, ms, race } from "./timing.ts";

const BRIDGES = {
  "the example trestle": "example-trestle/bridge.yaml",
  "a timber highway bridge": "kinds/timber-stringer.yaml",
};

const node = (...args) => execFileSync(process.execPath, args, { env: SHELL });
for (const [name, file] of Object.entries(BRIDGES)) {
  const path = join(REPOSITORY, "plugins/cli/template", file);
  const [idle, rating] = await race([() => node("-e", "0"), () => node(COMMAND, "rate", path)], { rounds: 21 });
  finding(
    `rating ${name} takes ${(rating / idle).toFixed(1)} times as long as node -e 0, target 5: ${ms(rating)} against ${ms(idle)}`,
    rating <= 5 * idle,
  );
}
