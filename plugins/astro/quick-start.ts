import type { VitePlugin } from "./virtual.ts";

/* Work that Vite would repeat in every build, to no purpose. */

const DEFINER_ALONE = /^import \{ defineCollection \} from (["'])astro:content\1/m;
const DEFINER = "astro/content/config";

/** For `defineCollection` alone, astro:content would have Vite compile all of Astro's renderer. */
export const contentConfigPlugin: VitePlugin = {
  name: "spanbook:content-config",
  applyToEnvironment: ({ name }) => name === "astro",
  enforce: "pre",
  transform: {
    filter: { id: /\/content\.config\.m?[jt]s$/, code: DEFINER_ALONE },
    async handler(source, id) {
      if (!(await this.resolve(DEFINER, id).catch(() => undefined))) return undefined;
      return { code: source.replace(DEFINER_ALONE, (line) => line.replace("astro:content", DEFINER)), map: null };
    },
  },
};

/** KaTeX's style sheet names each font in three formats. Every browser that can show a package takes the first, WOFF2. */
export const mathFontsPlugin: VitePlugin = {
  name: "spanbook:math-fonts",
  enforce: "pre",
  transform: {
    filter: { id: /\/katex\.min\.css$/ },
    handler: (css) => ({ code: css.replace(/,url\([^)]*\.(?:woff|ttf)\) format\("\w+"\)/g, ""), map: null }),
  },
};
