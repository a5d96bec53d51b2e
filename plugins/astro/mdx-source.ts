import { realpathSync } from "node:fs";
import { isAbsolute, join, relative, resolve } from "node:path";
import { globSync } from "tinyglobby";
import { forAstro } from "../../src/site/errors.ts";
import { pathFrom } from "../../src/site/inputs.ts";
import type { SitePlace } from "../../src/site/package-fields.ts";
import { withFigures } from "./mdx/figures.ts";
import { prepareMdx } from "./mdx/prepare.ts";
import type { VitePlugin } from "./virtual.ts";

/** The MDX files under the content folder, by their real paths. Vite knows a file in a linked folder only by that. */
function byRealPath(content: string): Map<string, string> {
  const files = globSync("**/*.mdx", { cwd: content, ignore: ["**/node_modules/**"] }).sort();
  return new Map(files.map((file) => [realpathSync(join(content, file)), join(content, file)]));
}

/** Prepares every MDX file under the content folder, and in the folders that are linked there. */
export function mdxSourcePlugin(site: () => SitePlace, content: string): VitePlugin {
  let linked: Map<string, string> | undefined;
  const pathInContent = (id: string, mayHaveChanged: boolean): string | undefined => {
    const inside = relative(content, id);
    if (!inside.startsWith("..") && !isAbsolute(inside)) return id;
    if (!linked || mayHaveChanged) linked = byRealPath(content);
    return linked.get(resolve(id));
  };
  return {
    name: "spanbook:mdx-source",
    enforce: "pre",
    transform: {
      order: "pre",
      filter: { id: /\.mdx$/ },
      async handler(source, id) {
        const { command, define = {} } = this.environment.config;
        const path = pathInContent(id, command === "serve");
        if (path === undefined) return undefined;
        const defined = Object.keys(define).map((name) => name.replace(/\..*/, ""));
        const file = pathFrom(site().root, path);
        const prepared = forAstro(() => prepareMdx(source, file, defined));
        return { code: await withFigures(prepared, { file, id }, site(), this), map: null };
      },
    },
  };
}
