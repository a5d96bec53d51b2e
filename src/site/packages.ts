import { resolve } from "node:path";
import { type CollectionEntry, getCollection } from "astro:content";
import caching from "virtual:spanbook/caching";
import settings from "virtual:spanbook/settings";
import { required } from "../calc/lists.ts";
import { once, remembered } from "../calc/once.ts";
import type { RatedBridge } from "../rating/assessment.ts";
import { settingOf } from "../rating/bridge-values.ts";
import { Worksheet } from "../report/worksheet.ts";
import { Cache, digestOfAll } from "./cache.ts";
import type { OpenPackage } from "./context.ts";
import { throwForAstro } from "./errors.ts";
import { dataUrlOf } from "./files.ts";
import { pdfStem } from "./names.ts";
import { COLLECTION, type PackageEntry } from "./package-fields.ts";
import { rateOnce, release } from "./ratings.ts";

export type Entry = CollectionEntry<typeof COLLECTION> & { data: PackageEntry };

/** A build reads once for all of its pages. In development the files change, so each page reads again. */
export function oncePerBuild<T>(read: () => Promise<T>): () => Promise<T> {
  return import.meta.env.DEV ? read : once(read);
}

export const allEntries = oncePerBuild(async (): Promise<readonly Entry[]> => {
  const entries = (await getCollection(COLLECTION)) as Entry[];
  return entries.toSorted((a, b) => a.id.localeCompare(b.id, "en", { numeric: true }));
});

const cache = new Cache(caching.place);

const keys = new WeakMap<Entry, string>();
const keyOf = (entry: Entry): string =>
  remembered(keys, entry, () => digestOfAll([JSON.stringify([entry.id, entry.data, settings])]));

/** The key under which Astro may keep a file that is made of a package's inputs alone. */
export function cacheKeyOf(entry: Entry): { cacheKey?: string } {
  const { generation } = caching;
  return generation === undefined ? {} : { cacheKey: `${generation} ${keyOf(entry)}` };
}

export async function pagePaths(): Promise<{ params: { package: string }; props: { entry: Entry } }[]> {
  return (await allEntries()).map((entry) => ({
    params: { package: entry.id },
    props: { entry },
    ...(!entry.data.hasCode && cacheKeyOf(entry)),
  }));
}

async function describe({ id, data }: Entry, bridge: RatedBridge | undefined): Promise<OpenPackage> {
  const folder = `${settings.root}/${encodeURI(id)}`;
  const name = pdfStem(id, { part: "package" });
  const standardTitle =
    bridge && `${bridge.ratings.length > 0 ? "Load rating of bridge" : "Calculations for"} ${bridge.id}`;
  const entry: PackageEntry = data;
  const { fields } = entry;
  const title = fields.title ?? standardTitle ?? name;
  const setting = settingOf(bridge, fields.units);
  return {
    entry,
    sheet: {
      title,
      fields,
      logo: entry.logo && (await dataUrlOf(resolve(settings.folder, entry.logo), entry.logo).catch(throwForAstro)),
      bridge: bridge && { id: bridge.id, name: bridge.name, description: bridge.description },
    },
    revisions: entry.issued.map((it) => ({ ...it, url: `${folder}/${encodeURI(pdfStem(id, it))}.pdf` })),
    fields,
    title,
    paper: data.fields.paper ?? settings.paper,
    bridge,
    display: setting.display,
    worksheet: once(() => new Worksheet(entry.worksheet ?? { parts: [], files: {} }, setting)),
    downloads: [...(bridge?.downloads ?? [])].map(([file, table]) => {
      const stem = file.replace(/\.csv$/, "");
      return { name: stem, url: `${folder}/${encodeURIComponent(stem)}.csv`, table };
    }),
    urls: {
      folder,
      page: folder + settings.pageSuffix,
      pdf: settings.hasPdfs ? `${folder}/${encodeURI(name)}.pdf` : undefined,
      results: bridge && `${folder}/results.json`,
    },
  };
}

/** Opens a package for its page, which is the last thing that a build makes of it. */
export async function openPackage(entry: Entry): Promise<OpenPackage> {
  const bridge = await rateOnce(entry.data).catch(throwForAstro);
  if (!import.meta.env.DEV) release(entry.data);
  return describe(entry, bridge);
}

/** Opens a package ahead of its page. */
export async function openAheadOfPage(entry: Entry): Promise<OpenPackage> {
  return describe(entry, await rateOnce(entry.data).catch(throwForAstro));
}

/** Plain data that is made of a package's inputs alone. It is kept under `name` until they change. */
export const keptFor = <T>(entry: Entry, name: string, make: () => Promise<T>): Promise<T> =>
  cache.remember([entry.id, name], keyOf(entry), make);

/** Plain data that `make` takes from a package. It is kept under `name`, so an unchanged bridge is not rated again. */
export function fromPackage<T>(entry: Entry, name: string, make: (open: OpenPackage) => T | Promise<T>): Promise<T> {
  return keptFor(entry, name, async () => make(await openAheadOfPage(entry)));
}

/** The same, from a package that has a bridge. */
export function fromBridge<T>(entry: Entry, name: string, make: (bridge: RatedBridge) => T | Promise<T>): Promise<T> {
  return fromPackage(entry, name, ({ bridge }) => make(required(bridge, `the bridge of ${entry.id}`)));
}
