import type { ViteUserConfig } from "astro";

export type VitePlugin = NonNullable<ViteUserConfig["plugins"]>[number];

/** Serves `virtual:spanbook/NAME` to the pages. Each is declared in src/site/virtual.d.ts. */
export function virtualModule(name: string, source: () => string): VitePlugin {
  const id = `virtual:spanbook/${name}`;
  return {
    name: `spanbook:${name}`,
    // With a filter, the bundler does not ask about every other module.
    resolveId: { filter: { id: new RegExp(`^${id}$`) }, handler: () => `\0${id}` },
    load: { filter: { id: new RegExp(`^\0${id}$`) }, handler: source },
  };
}

/** The same, for a module that is plain data. */
export function virtualData(name: string, data: () => object): VitePlugin {
  return virtualModule(name, () => `export default ${JSON.stringify(data())};`);
}
