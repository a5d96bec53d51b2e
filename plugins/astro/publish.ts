import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { AstroConfig, AstroIntegrationLogger } from "astro";
import type { Cache } from "../../src/site/cache.ts";
import { printable } from "../cli/terminal.ts";
import { failedChecksOn } from "../pdf/built.ts";
import { builtSiteOf } from "../pdf/serve.ts";
import { type LoadedPackages, placeOf } from "./discover.ts";
import type { KeptFiles } from "./kept-files.ts";
import type { Options } from "./options.ts";
import { settingsOf } from "./routes.ts";
import { indexPackages } from "./search.ts";

interface Build {
  readonly config: AstroConfig;
  readonly options: Options;
  readonly packages: LoadedPackages;
  readonly kept: KeptFiles | undefined;
  readonly cache: Cache;
  readonly logger: AstroIntegrationLogger;
}

/** Makes what follows from the packages' built pages. The indexer and the browser work side by side. */
export async function publish(pages: readonly string[], dir: URL, build: Build): Promise<void> {
  const { config, options, packages, kept, cache, logger } = build;

  async function index(): Promise<void> {
    const folder = join(fileURLToPath(dir), options.route);
    await indexPackages(pages, folder, settingsOf(options, config, true), cache).catch((error: unknown) =>
      logger.warn(`The portal will have no search. ${String(error)}`),
    );
  }

  async function print(): Promise<string[]> {
    const { exportPdfs } = await import("../pdf/index.ts");
    const content = { ...placeOf(config), options };
    return exportPdfs(pages, builtSiteOf(config, dir), content, cache, (line) => logger.info(line), packages);
  }

  for (const page of pages) for (const line of await failedChecksOn(page, cache)) logger.warn(printable(line));

  const printed = pages.length > 0 && options.pdf ? print() : Promise.resolve([]);
  // The pages are listed even if a print fails, so that the next build need not make them again.
  const list = async (): Promise<void> => kept?.list(printed.catch(() => []));
  // A failure waits for the others, so that nothing is left running.
  const outcomes = await Promise.allSettled([printed, (pages.length > 0 ? index() : Promise.resolve()).then(list)]);
  await cache.close();
  for (const outcome of outcomes) if (outcome.status === "rejected") throw outcome.reason;
}
