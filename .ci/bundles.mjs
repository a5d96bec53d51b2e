// Bundles the parts of the package that must start quickly. Node takes over a second to load the engine file by file.
import { resolve } from "node:path";
import { build } from "rolldown";

const COMMAND = "lib/plugins/cli";

/** It stays a file of its own, so that every copy of the engine throws the same class of error. */
const isErrorModule = (id) => resolve(id) === resolve("lib/src/calc/error.js");

/** Bundles the command's entry, and `spanbook rate` and `clear` for plugins/cli/bundles.ts. Gives the modules' ids. */
export async function bundleCommand() {
  const rating = await build({
    input: ["rate", "clear", "clear-worker"].map((name) => `${COMMAND}/${name}.js`),
    platform: "node",
    external: (id, _, isResolved) => isResolved && isErrorModule(id),
    output: {
      dir: "lib/bundles",
      paths: (id) => (isErrorModule(id) ? "../src/calc/error.js" : id),
      format: "cjs",
      entryFileNames: "[name].cjs",
      chunkFileNames: "[name]-[hash].cjs",
      // Names are kept, for a stack trace to be of use.
      minify: { compress: false, mangle: false },
    },
  });
  const entry = await build({
    input: `${COMMAND}/index.js`,
    platform: "node",
    // Each command's own code is imported when the command is run.
    external: (id, importer, isResolved) =>
      isResolved ? isErrorModule(id) : importer?.endsWith("commands.js") && /^\.\/(?!bundles)/.test(id),
    output: { file: `${COMMAND}/index.js` },
  });
  return [...rating.output, ...entry.output].flatMap((chunk) => chunk.moduleIds ?? []);
}

/** Replaces `spanbook/engine` with one file, so that a program's own bundler meets no dynamic import. */
export async function bundleEngine() {
  await build({
    input: "lib/src/engine.js",
    platform: "neutral",
    external: (id, importer, isResolved) => (isResolved ? isErrorModule(id) : importer && !id.startsWith(".")),
    output: { file: "lib/src/engine.js", codeSplitting: false },
  });
}
