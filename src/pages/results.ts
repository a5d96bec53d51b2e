import type { APIContext } from "astro";
import { resultsOf } from "../rating/results.ts";
import { authorChecks } from "../site/authored.ts";
import { allEntries, cacheKeyOf, type Entry, fromBridge } from "../site/packages.ts";

export async function getStaticPaths(): Promise<{ params: { package: string }; props: { entry: Entry } }[]> {
  const entries = (await allEntries()).filter((entry) => entry.data.bridge);
  return entries.map((entry) => ({
    params: { package: entry.id },
    props: { entry },
    ...(!entry.data.worksheet?.hasCode && cacheKeyOf(entry)),
  }));
}

export async function GET({ props }: APIContext<{ entry: Entry }>): Promise<Response> {
  const rated = await fromBridge(props.entry, "results", resultsOf);
  const checks = await authorChecks(props.entry);
  const results = checks.length > 0 ? { ...rated, checks } : rated;
  return new Response(`${JSON.stringify(results, null, 2)}\n`, { headers: { "Content-Type": "application/json" } });
}
