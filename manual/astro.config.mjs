// The manual as a site with search. `npm run manual` builds it from docs/ into dist/manual/, beside the example portal.
import { satteri } from "@astrojs/markdown-satteri";
import starlight from "@astrojs/starlight";
import { defineConfig } from "astro/config";
import { contents, idOf, unlistedPages } from "./src/contents.mjs";
import { fromGitHub } from "./src/from-github.mjs";
import { linkFromPortal } from "./src/link-from-portal.mjs";
import { notices } from "./src/notices.mjs";

const unlisted = unlistedPages();
if (unlisted.length > 0) throw new Error(`Add these pages to a list in docs/README.md: ${unlisted.join(", ")}`);

export default defineConfig({
  base: "/manual",
  outDir: "../dist/manual",
  trailingSlash: "always",
  // Smart punctuation would curl the marks of feet and inches.
  markdown: { processor: satteri({ mdastPlugins: [fromGitHub], features: { smartPunctuation: false } }) },
  integrations: [
    starlight({
      title: "Spanbook manual",
      sidebar: contents().map(({ heading, pages }) => ({
        label: heading,
        items: pages.map(({ label, file }) => ({ label, slug: idOf(file) })),
      })),
      components: { SocialIcons: "./src/PortalLink.astro", Footer: "./src/Footer.astro" },
      customCss: ["./src/manual.css"],
      markdown: { processedDirs: ["../docs"] },
      // A bridge file's comments are at the ends of its lines, and would scroll out of sight.
      expressiveCode: { defaultProps: { wrap: true }, shiki: { langAlias: { calc: "txt" } } },
      disable404Route: true,
    }),
    notices(),
    linkFromPortal(),
  ],
});
