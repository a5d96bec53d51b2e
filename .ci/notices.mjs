// Makes the notices of the third-party code and fonts that the npm package and a built site contain.
import { globSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { create as openFont } from "@cantoo/fontkit";
import { getDefaultSRGBProfile } from "@cantoo/pdf-lib";
import { distinct, noticesFile, packageOf, packageSection, packagesOf, read, section } from "./licenses.mjs";

const INTRODUCTION = `Third-party notices

Spanbook's npm package, and the sites and PDFs that Spanbook builds, contain the code and fonts below. Each is followed
by its own notice and license. These licenses do not cover Spanbook itself, or a site's calculations.

A PDF also embeds any font of the printing machine or its browser that draws a character which the fonts below lack.
That font has a license of its own, as does anything that a site's owner adds.`;

const matchesIn = (file, pattern) => [...read(file).matchAll(pattern)].map(([, match]) => match);

/** A font can have another license than its package. KaTeX is under the MIT License, and its fonts are not. */
function noticeInFont(file) {
  const { copyright, license } = openFont(readFileSync(file)).name.records;
  return license.en.startsWith("Copyright") ? license.en : `${copyright.en}\n\n${license.en}`;
}

/** The style sheets and fonts that the pages take from other packages. */
function copiedFiles() {
  const named = globSync("src/**/*.{astro,css}")
    .flatMap((file) => matchesIn(file, /(?:import |url\()"([\w@][^":]+\.(?:css|woff2))"/g))
    .map((path) => join("node_modules", path));
  const fontsOf = (sheet) => matchesIn(sheet, /url\(([^)]+\.woff2)\)/g).map((path) => join(dirname(sheet), path));
  return [...named, ...named.filter((file) => file.endsWith(".css")).flatMap(fontsOf)];
}

/** `modules` are the ids of the modules that the bundler put in the command and in the portal's scripts. */
export function thirdPartyNotices(modules) {
  const bundled = packagesOf(modules);
  const copied = Map.groupBy(copiedFiles(), packageOf);
  const [profileNotice] = /Copyright[ -~]+/.exec(Buffer.from(getDefaultSRGBProfile()).toString("latin1"));
  const sections = [
    ...bundled.map((folder) =>
      packageSection(folder, "Bundled in the package's command, or in the portal's scripts, which a site also has."),
    ),
    packageSection("node_modules/pagefind", "Its search script and WebAssembly are copied into a site."),
    ...[...copied].map(([folder, files]) =>
      packageSection(folder, "Its fonts and any style sheet are copied into a site. PDFs embed the fonts.", [
        "The font files carry these notices:",
        ...distinct(files.filter((file) => file.endsWith(".woff2")).map(noticeInFont)),
      ]),
    ),
    section("sRGB IEC61966-2.1", "This color profile is embedded in PDFs.", [profileNotice]),
  ];
  return noticesFile(INTRODUCTION, sections);
}
