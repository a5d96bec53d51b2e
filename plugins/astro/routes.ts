import { extname } from "node:path";
import { fileURLToPath } from "node:url";
import type { AstroConfig, InjectedRoute } from "astro";
import { PORTAL_FOLDER, SCREENING_FILE } from "../../src/portal/addresses.ts";
import type { SiteSettings } from "../../src/site/package-fields.ts";
import { VERSION } from "../version.ts";
import { placeOf } from "./discover.ts";
import { aloneIn } from "./hooks.ts";
import type { Options } from "./options.ts";

export const packagePattern = ({ route }: Options): string => `${route}/[...package]`;

/** Every route is prerendered, even in a site that has a server. */
export function routesOf(options: Options): InjectedRoute[] {
  const inPackage = packagePattern(options);
  const inPortal = `${options.route}/${PORTAL_FOLDER}`;
  // Endpoints are TypeScript in the repository, and JavaScript once they are installed.
  const script = extname(import.meta.url);
  return Object.entries({
    [options.route || "/"]: "index.astro",
    [inPackage]: "package.astro",
    [`${inPackage}/results.json`]: `results${script}`,
    [`${inPackage}/${SCREENING_FILE}`]: `screening${script}`,
    [`${inPackage}/[download].csv`]: `download${script}`,
    [`${inPackage}/[drawing].dxf`]: `dxf${script}`,
    [`${inPackage}/[issued].pdf`]: `issued${script}`,
    [`${inPortal}/crossing`]: "crossing.astro",
    [`${inPortal}/${SCREENING_FILE}`]: `screening-all${script}`,
    [`${inPortal}/lines/[line]`]: "line.astro",
    [`${inPortal}/lines/[line]/instruction`]: "line-instruction.astro",
    [`${inPortal}/repairs`]: "repairs.astro",
    [`${inPortal}/repairs-[totals].csv`]: `repairs-csv${script}`,
    [`${inPortal}/inventory.csv`]: `inventory${script}`,
    [`${inPortal}/inventory.json`]: `inventory${script}`,
    [`${inPortal}/snbi-postings.csv`]: `postings${script}`,
    [`${inPortal}/notices.txt`]: `notices${script}`,
  }).map(([pattern, file]) => ({
    pattern,
    entrypoint: new URL(`../../src/pages/${file}`, import.meta.url),
    prerender: true,
  }));
}

/** What the pages are told, as `virtual:spanbook/settings`. */
export function settingsOf(options: Options, config: AstroConfig, isBuild: boolean): SiteSettings {
  const { base, build, trailingSlash } = config;
  const root = base.replace(/\/$/, "") + options.route;
  const slash = trailingSlash === "never" ? "" : "/";
  const pageSuffix = build.format === "directory" || !isBuild ? slash : ".html";
  // Under "preserve" too, Astro writes an injected index as a file.
  const isIndexAFile = build.format !== "directory" && options.route !== "";
  return {
    title: options.title,
    paper: options.paper,
    titleBlock: options.titleBlock,
    hasPdfs: options.pdf && isBuild,
    failOnChange: options.failOnChange && isBuild && aloneIn(config) === undefined,
    place: placeOf(config),
    version: VERSION,
    folder: fileURLToPath(config.root),
    root,
    indexUrl: root + (isIndexAFile ? pageSuffix : slash) || "/",
    pageSuffix,
  };
}
