// Builds the npm package under lib/: compiled TypeScript, the Astro components and styles, the portal's scripts,
// the third-party notices, and the JSON Schema.
import { execSync } from "node:child_process";
import { chmodSync, globSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { build } from "rolldown";
import { bundleCommand, bundleEngine } from "./bundles.mjs";
import { thirdPartyNotices } from "./notices.mjs";

rmSync("lib", { recursive: true, force: true });
execSync("tsc --project tsconfig.lib.json", { stdio: "inherit" });
const bundled = await bundleCommand();
await bundleEngine();
// npm marks it only on install, and a linked checkout is compiled again afterward.
chmodSync("lib/plugins/cli/index.js", 0o755);

for (const file of globSync(["src/**/*.{astro,css}", "plugins/cli/template/**/*.*"])) {
  const text = readFileSync(file, "utf8");
  const target = join("lib", file);
  mkdirSync(dirname(target), { recursive: true });
  writeFileSync(target, file.endsWith(".astro") ? text.replace(/(from "\.[^"]+)\.ts"/g, '$1.js"') : text);
}

// Each script is bundled here once, and not in every build of every site.
const SCRIPT = /"\.\/([\w/]+)\?worker&url"/g;
const scripts = readFileSync("lib/src/portal/scripts.js", "utf8");
for (const [, name] of scripts.matchAll(SCRIPT)) {
  const output = { file: `lib/src/portal/bundles/${name}.js`, minify: true, codeSplitting: false };
  const built = await build({ input: `src/portal/${name}.ts`, platform: "browser", output });
  bundled.push(...built.output[0].moduleIds);
}
writeFileSync("lib/src/portal/scripts.js", scripts.replace(SCRIPT, '"./bundles/$1.js?url&no-inline"'));
writeFileSync("lib/THIRD-PARTY-NOTICES.txt", thirdPartyNotices(bundled));

const { bridgeJsonSchema } = await import("../lib/src/structures/json-schema.js");
writeFileSync("lib/schema.json", `${JSON.stringify(bridgeJsonSchema(), null, 2)}\n`);
