import { rm } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import type { AstroConfig } from "astro";
import type { CachePlace } from "../../src/site/cache.ts";
import { findScript } from "../site-files.ts";
import { aloneIn } from "./hooks.ts";
import type { Options } from "./options.ts";
import { codeStamp } from "./stamp.ts";

const folderOf = ({ cacheDir }: AstroConfig): string => fileURLToPath(new URL("spanbook", cacheDir));

/** `astro build --force` sets Astro's own caches aside, and does not tell an integration. */
export async function emptyIfForced(config: AstroConfig): Promise<void> {
  if (process.argv.includes("--force")) await rm(folderOf(config), { recursive: true, force: true });
}

/** A package that is built alone, as it is to be issued, takes nothing from a cache. */
export function cachePlaceOf(config: AstroConfig, { cache }: Options): CachePlace | undefined {
  if (!cache || aloneIn(config) !== undefined) return undefined;
  return { folder: folderOf(config), stamp: codeStamp() };
}

/** The flag is experimental, so a later Astro may lack it. Every page is then rendered, and PDFs are still kept. */
const PAGES_FLAG = "incrementalBuild";

/** Astro's config has every flag that it knows, set or not. */
export function flagsToKeepPages(config: AstroConfig, { cache }: Options): Record<string, boolean> {
  const isKnown = PAGES_FLAG in (config.experimental ?? {});
  return isKnown && cache && aloneIn(config) === undefined ? { [PAGES_FLAG]: true } : {};
}

/** Astro's key for a page leaves out the site's middleware, and it trusts a page that it finds already in place. */
export function mayKeepPages({ experimental, srcDir, vite }: AstroConfig): boolean {
  if (Reflect.get(experimental ?? {}, PAGES_FLAG) !== true) return false;
  const hasMiddleware = ["middleware", "middleware/index"].some((name) => findScript(fileURLToPath(srcDir), name));
  return !hasMiddleware && vite.build?.emptyOutDir !== false;
}
