/* What the portal's pages know of the site. */
import settings from "virtual:spanbook/settings";
import { standingOf } from "../issue/status.ts";
import { resultsOf } from "../rating/results.ts";
import { failedChecks } from "../report/worksheet.ts";
import { authorChecks, authoredApart } from "../site/authored.ts";
import type { OpenPackage } from "../site/context.ts";
import { forAstro, throwForAstro } from "../site/errors.ts";
import { allEntries, type Entry, fromPackage, oncePerBuild, openPackage } from "../site/packages.ts";
import { PORTAL_FOLDER, SCREENING_FILE, SEARCH_FOLDER } from "./addresses.ts";
import { bridgeFacts, type InventoryRow, inventoryRow, type PackageFacts } from "./inventory/row.ts";
import { comparing, listed } from "./inventory/view.ts";

const folder = `${settings.root}/${PORTAL_FOLDER}`;

export const URLS = {
  inventory: settings.indexUrl,
  crossing: `${folder}/crossing${settings.pageSuffix}`,
  screening: `${folder}/${SCREENING_FILE}`,
  repairs: `${folder}/repairs${settings.pageSuffix}`,
  csv: `${folder}/inventory.csv`,
  json: `${folder}/inventory.json`,
  postings: `${folder}/snbi-postings.csv`,
  notices: `${folder}/notices.txt`,
  search: `${settings.root}/${SEARCH_FOLDER}/pagefind.js`,
  repairsCsv: (key: string): string => `${folder}/repairs-${encodeURIComponent(key)}.csv`,
  line: (key: string): string => `${folder}/lines/${encodeURIComponent(key)}${settings.pageSuffix}`,
  instruction: (key: string): string => `${folder}/lines/${encodeURIComponent(key)}/instruction${settings.pageSuffix}`,
};

async function packageFacts(stored: Entry, open: OpenPackage): Promise<PackageFacts> {
  const { entry, bridge, title, fields, revisions, urls } = open;
  const results = bridge && revisions.length > 0 ? resultsOf(bridge) : undefined;
  const authored = entry.hasBody && revisions.length > 0 ? await authoredApart(stored, open) : undefined;
  const { status } = await standingOf(settings.folder, { ...entry, results, ...authored }).catch(throwForAstro);
  const last = revisions.findLast(({ part }) => part === "package");
  return {
    title,
    project: fields.project,
    issue: status,
    revision: last?.revision,
    urls: {
      ...urls,
      pdf: last && status === "issued" ? last.url : urls.pdf,
      revisions: revisions.length > 0 ? `${urls.page}#sb-issue` : undefined,
    },
  };
}

async function rowOf(entry: Entry): Promise<InventoryRow> {
  const failed = failedChecks(await authorChecks(entry));
  const make = async (open: OpenPackage): Promise<InventoryRow> => {
    const { bridge } = open;
    const limits = bridge?.line === undefined ? undefined : forAstro(() => bridge.railwayLimits?.());
    return { ...inventoryRow(bridge && bridgeFacts(bridge), await packageFacts(entry, open)), limits };
  };
  // An author's code can make an issued package a draft again with no change to any file, so that row is never kept.
  const row =
    entry.data.hasCode && entry.data.issued.length > 0
      ? openPackage(entry).then(make)
      : fromPackage(entry, "row", make);
  return { ...(await row), failedChecks: failed };
}

async function readInventory(): Promise<InventoryRow[]> {
  const rows = await Array.fromAsync(await allEntries(), rowOf);
  const weakestFirst = comparing();
  return rows
    .map((row) => ({ row, key: listed(row) }))
    .sort((a, b) => weakestFirst(a.key, b.key))
    .map(({ row }) => row);
}

/** Every package, weakest first. */
export const inventory = oncePerBuild<readonly InventoryRow[]>(readInventory);

/** Data for a page's script, as the content of a script element. */
export function embedded(data: unknown): string {
  return JSON.stringify(data).replaceAll("<", "\\u003c");
}
