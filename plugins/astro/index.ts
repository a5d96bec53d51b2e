import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { join, resolve } from "node:path";
import mdx from "@astrojs/mdx";
import type { AstroConfig, AstroIntegration } from "astro";
import { UserError } from "../../src/calc/error.ts";
import { Cache, type Caching } from "../../src/site/cache.ts";
import { forAstro, throwForAstro } from "../../src/site/errors.ts";
import { COLLECTION, type RatingFormProps, type SheetProps } from "../../src/site/package-fields.ts";
import { PHOTO_FOLDER } from "../../src/site/photo-copies.ts";
import { shardOf } from "../pdf/shard.ts";
import { LOADER_ENTRY, LOADER_IMPORT } from "../site-files.ts";
import { bundledImagesPlugin } from "./bundled-images.ts";
import { cachePlaceOf, emptyIfForced, flagsToKeepPages, mayKeepPages } from "./caching.ts";
import { loadCollection } from "./collection.ts";
import { devFilesPlugin } from "./dev-files.ts";
import { type LoadedPackages, placeOf } from "./discover.ts";
import { sharedEnginePlugin } from "./engine.ts";
import { aloneIn, type Shared, SHARED_HOOK } from "./hooks.ts";
import { KeptFiles } from "./kept-files.ts";
import { mdxSourcePlugin } from "./mdx-source.ts";
import { noticesPlugin } from "./notices.ts";
import { resolveOptions, type SpanbookOptions } from "./options.ts";
import { devPhotosPlugin, writePhotos } from "./photos.ts";
import { publish } from "./publish.ts";
import { contentConfigPlugin, mathFontsPlugin } from "./quick-start.ts";
import { packagePattern, routesOf, settingsOf } from "./routes.ts";
import { themePlugin } from "./theme.ts";
import { virtualData } from "./virtual.ts";

export type { RatingFormProps, SheetProps, SpanbookOptions };

const noCollection = (): UserError =>
  new UserError(
    `The site has no content collection named ${COLLECTION}.`,
    `Run \`npx spanbook init\`, or add these to src/content.config.ts, the second among its collections:\n${LOADER_IMPORT}\n${LOADER_ENTRY}`,
  );

/** Rates the bridges under the content folder, and gives each a page, a PDF and a results file. */
export default function spanbook(userOptions: SpanbookOptions = {}): AstroIntegration {
  const options = forAstro(() => resolveOptions(userOptions));
  /** Without the loader, a build would pass and publish no package. */
  let hasLoader = false;
  let packages: LoadedPackages = new Map();
  const shared: Shared = {
    options,
    async load(context) {
      hasLoader = true;
      packages = await loadCollection(context, options).catch(throwForAstro);
    },
  };
  let site: AstroConfig;
  let caching: Caching = {};
  let cache = new Cache();
  let kept: KeptFiles | undefined;

  return {
    name: "spanbook",
    hooks: {
      [SHARED_HOOK]: () => shared,

      "astro:config:setup": ({ config, command, injectRoute, updateConfig }) => {
        const root = fileURLToPath(config.root);
        const hasMdx = config.integrations.some(({ name }) => name === "@astrojs/mdx");
        if (config.integrations.filter(({ name }) => name === "spanbook").length > 1)
          throwForAstro(
            new UserError(
              "spanbook() is in the Astro config twice.",
              "Keep one. Put each project in a folder of its content.",
            ),
          );
        if (command === "build") forAstro(() => shardOf(options.shard));
        routesOf(options).forEach(injectRoute);
        updateConfig({
          integrations: hasMdx ? [] : [mdx()],
          experimental: command === "build" ? flagsToKeepPages(config, options) : {},
          vite: {
            // The scratch folders of `spanbook pdf` and `spanbook issue` are nothing to a running server.
            server: command === "dev" ? { watch: { ignored: ["**/.spanbook-*/**"] } } : {},
            plugins: [
              virtualData("settings", () => settingsOf(options, site, command === "build")),
              virtualData("caching", () => caching),
              noticesPlugin,
              command === "build" && contentConfigPlugin,
              mathFontsPlugin,
              sharedEnginePlugin,
              bundledImagesPlugin,
              devFilesPlugin,
              devPhotosPlugin(root),
              forAstro(() => themePlugin(options, root)),
              mdxSourcePlugin(() => placeOf(site), resolve(root, options.content)),
            ],
          },
        });
      },

      "astro:config:done": async ({ config }) => {
        site = config;
        await emptyIfForced(config);
      },

      "astro:server:start": ({ logger }) => {
        if (hasLoader) logger.info(`The packages are at ${settingsOf(options, site, false).indexUrl}`);
        else logger.error(noCollection().report);
      },

      "astro:build:start": () => {
        if (!hasLoader) throwForAstro(noCollection());
        const place = cachePlaceOf(site, options);
        cache = new Cache(place);
        kept = place && mayKeepPages(site) ? new KeptFiles(site, options, cache, packages) : undefined;
        kept?.prepare();
        caching = { place, generation: kept?.generation };
      },

      "astro:build:setup": () => kept?.emptyOutput(),

      "astro:build:done": async ({ dir, assets, logger }) => {
        // The site's own pages can show MDX from the content folder too.
        const built = [...assets.values()].flat().map((url) => fileURLToPath(url));
        const html = built.filter((file) => file.endsWith(".html") && existsSync(file));
        const photos = join(fileURLToPath(dir), options.route, PHOTO_FOLDER);
        await writePhotos(html, fileURLToPath(site.root), photos, cache).catch(throwForAstro);
        if (aloneIn(site) !== undefined) return;
        const pages = (assets.get(packagePattern(options)) ?? []).map((url) => fileURLToPath(url));
        await publish(pages, dir, { config: site, options, packages, kept, cache, logger }).catch(throwForAstro);
      },
    },
  };
}
