import { resolve, sep } from "node:path";
import type { LoaderContext } from "astro/loaders";
import { UserError } from "../../src/calc/error.ts";
import { once } from "../../src/calc/once.ts";
import { Cache } from "../../src/site/cache.ts";
import { projectFilesIn } from "../../src/site/files.ts";
import { COLLECTION, type PackageEntry } from "../../src/site/package-fields.ts";
import { cachePlaceOf } from "./caching.ts";
import {
  type Content,
  findPackages,
  type LoadedPackage,
  type LoadedPackages,
  placeOf,
  readSources,
} from "./discover.ts";
import { aloneIn } from "./hooks.ts";
import type { Options } from "./options.ts";

/** Brings the store up to date with the files. Gives the packages, and what is wrong with them. */
async function sync(
  context: LoaderContext,
  site: Content,
  onRead: (path: string) => void,
): Promise<{ packages: LoadedPackages; faults: string[] }> {
  const { store, generateDigest } = context;
  const folders = new Map<string, string>();
  const packages = new Map<string, LoadedPackage>();
  const faults: string[] = [];
  const cache = new Cache(context.watcher ? undefined : cachePlaceOf(context.config, site.options));
  const projectsIn = once(projectFilesIn);
  const alone = aloneIn(context.config);
  for (const found of await findPackages(site)) {
    if (alone !== undefined && found.folder !== alone) continue;
    let data: PackageEntry;
    try {
      const twin = folders.get(found.id);
      if (twin) throw new UserError(`${twin} and ${found.folder} would have the same address.`, "Rename one of them.");
      const { id, entry, volumeFields } = await readSources(site, found, cache, onRead, projectsIn);
      packages.set(found.folder, { id, entry, volumeFields });
      data = entry;
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      faults.push(error.report);
      data = { fields: {}, fingerprint: "", issued: [], volumes: [], hasBody: false, fault: error.report };
    }
    if (found.id === "") continue;
    folders.set(found.id, found.folder);
    const mdx = data.hasBody && found.mdx !== undefined && { filePath: found.mdx, deferredRender: true };
    store.set({ id: found.id, data, digest: generateDigest({ data, mdx }), ...mdx });
    if (mdx) store.addModuleImport(mdx.filePath);
  }
  for (const id of store.keys()) if (!folders.has(id)) store.delete(id);
  // The packages of a project all report a fault in its file.
  return { packages, faults: [...new Set(faults)] };
}

/** Fills the collection with the site's packages, and in development keeps it so. */
export async function loadCollection(context: LoaderContext, options: Options): Promise<LoadedPackages> {
  const { collection, config, logger, watcher } = context;
  if (collection !== COLLECTION)
    throw new UserError(`spanbookLoader() is in the collection ${collection}.`, `Name that collection ${COLLECTION}.`);
  const site = { ...placeOf(config), options };
  const content = resolve(site.root, site.options.content);
  const read = new Set<string>();
  // Astro keeps a stored entry whose digest is unchanged, though data-store.json may have been edited or badly merged.
  context.store.clear();
  const { packages, faults } = await sync(context, site, (path) => read.add(path));
  if (context.store.keys().length + faults.length === 0)
    logger.warn(`There is no bridge.yaml or index.mdx under ${content}.`);
  if (!watcher) {
    if (faults.length > 0) throw new UserError(faults.join("\n\n"));
    return packages;
  }

  // In development a fault does not stop the server: the package's own page shows it until it is mended.
  const show = (reports: string[]): void => reports.forEach((report) => logger.error(report));
  show(faults);
  watcher.add([content, ...read]);
  let queue = Promise.resolve();
  watcher.on("all", (_, path) => {
    if (!path.startsWith(content + sep) && !read.has(path)) return;
    const watch = (file: string): unknown => read.has(file) || (read.add(file), watcher.add(file));
    queue = queue
      .then(() => sync(context, site, watch))
      .then(
        (synced) => show(synced.faults),
        (error: unknown) => show([String(error)]),
      );
  });
  return packages;
}
