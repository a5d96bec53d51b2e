// Publishes the notices of the third-party code that the manual's site contains, as notices.txt.
import { writeFileSync } from "node:fs";
import { noticesFile, packageSection, read, section } from "../../.ci/licenses.mjs";

const INTRODUCTION = `Third-party notices

The site of Spanbook's manual contains the code below. Each is followed by its own notice and license. These licenses do
not cover Spanbook itself, or the manual's text.`;

/** What the site has, and the packages that it comes from. Review this list when you upgrade Starlight. */
const PACKAGES = {
  "The pages' markup, styles, icons and scripts.": ["astro", "@astrojs/starlight"],
  "Helpers that the bundler adds to the scripts.": ["vite", "rolldown"],
  "The styles and script of the code blocks.": ["core", "plugin-frames", "plugin-text-markers"].map(
    (name) => `@expressive-code/${name}`,
  ),
  "The search script, its WebAssembly and its user interface.": ["pagefind"],
  "Bundled in the search's user interface.": ["bcp-47", "is-alphabetical", "is-alphanumerical", "is-decimal"],
};

/** The notice is the comment at the top of the theme, which Starlight keeps in a string. */
function themeNotice() {
  const file = read("node_modules/@astrojs/starlight/dist/integrations/expressive-code/themes/night-owl-dark.js");
  const [, comment] = /"\/\*\*(.*?)\*\//.exec(file);
  return JSON.parse(`"${comment}"`)
    .replace(/^ \* ?/gm, "")
    .trim();
}

function write({ dir }) {
  const sections = [
    ...Object.entries(PACKAGES).flatMap(([use, names]) =>
      names.map((name) => packageSection(`node_modules/${name}`, use)),
    ),
    // Pagefind's user interface is published with Svelte 4 compiled in, but without its license.
    section("svelte", "Bundled in the search's user interface.", [read("src/svelte-license.txt")]),
    section("Night Owl", "The colors of the code blocks.", [themeNotice()]),
  ];
  writeFileSync(new URL("notices.txt", dir), noticesFile(INTRODUCTION, sections));
}

export const notices = () => ({ name: "notices", hooks: { "astro:build:done": write } });
