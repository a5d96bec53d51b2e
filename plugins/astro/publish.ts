import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { AstroConfig, AstroIntegrationLogger } from "astro";
import type { Cache, Caching } from "../../src/site/cache.ts";
import { printable } from "../cli/terminal.ts";
import { failedChecksOn } from "../pdf/built.ts";
import { builtSiteOf } from "../pdf/serve.ts";
import { listKeptPages } from "./caching.ts";
import { placeOf } from "./discover.ts";
import type { Options } from "./options.ts";
import { settingsOf } from "./routes.ts";
import { indexPackages } from "./search.ts";

interface Build {
  readonly config: AstroConfig;
  readonly options: Options;
  readonly caching: Caching;
  readonly cache: Cache;
  readonly logger: AstroIntegrationLogger;
}

/** Makes what follows from the packages' built pages. The indexer and the browser work side by side. */
export async function publish(pages: readonly string[], dir: URL, build: Build): Promise<void> {
  const { config, options, caching, cache, logger } = build;

  async function index(): Promise<void> {
    const folder = join(fileURLToPath(dir), options.route);
    await indexPackages(pages, folder, settingsOf(options, config, true), cache).catch((error: unknown) =>
      logger.warn(`The portal will have no search. ${String(error)}`),
    );
  }

  async function print(): Promise<void> {
    const { exportPdfs } = await import("../pdf/index.ts");
    const content = { ...placeOf(config), options };
    await exportPdfs(pages, builtSiteOf(config, dir), content, cache, (line) => logger.info(line));
  }

  for (const page of pages) for (const line of await failedChecksOn(page, cache)) logger.warn(printable(line));

  // A failure waits for the others, so that nothing is left running.
  const outcomes = await Promise.allSettled([
    pages.length > 0 && options.pdf && print(),
    pages.length > 0 && index(),
    caching.generation && listKeptPages(config, cache, caching.generation),
  ]);
  for (const outcome of outcomes) if (outcome.status === "rejected") throw outcome.reason;
  cache.dropUnused();
}
