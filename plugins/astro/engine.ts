import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { ENGINE_LAYERS } from "../../src/layers.ts";
import type { VitePlugin } from "./virtual.ts";

const SOURCE = new URL("../../src/", import.meta.url).href;
/** The folders, and the files of src/site and src/portal, that import nothing that only Vite can load. */
const PLAIN_FOLDERS = [...ENGINE_LAYERS, "issue", "inventory", "crossing"].join("|");
const PLAIN_FILES = "cache|files|inputs|math|outline|package-fields|line-limits|lines|repairs|steps";
const PLAIN = new RegExp(`(^|/)((${PLAIN_FOLDERS})/[^?]+|${PLAIN_FILES})\\.[jt]s$`);

/** Has a build's pages use the engine that Node has loaded already, so that it is not bundled and loaded again. */
export const sharedEnginePlugin: VitePlugin = {
  name: "spanbook:shared-engine",
  enforce: "pre",
  apply: "build",
  applyToEnvironment: ({ name }) => name === "prerender",
  resolveId: {
    filter: { id: PLAIN },
    handler(source, importer) {
      if (!importer || !source.startsWith(".")) return undefined;
      const { href } = pathToFileURL(join(dirname(importer), source));
      return href.startsWith(SOURCE) && PLAIN.test(href.slice(SOURCE.length))
        ? { id: href, external: true }
        : undefined;
    },
  },
};
