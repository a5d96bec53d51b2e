import type { APIContext } from "astro";
import { required } from "../calc/lists.ts";
import { tableCsv } from "../report/csv.ts";
import type { OpenPackage } from "../site/context.ts";
import { allEntries, cacheKeyOf, type Entry, fromPackage } from "../site/packages.ts";

interface Props {
  entry: Entry;
  name: string;
}

const namesIn = ({ downloads }: OpenPackage): string[] => downloads.map(({ name }) => name);

export async function getStaticPaths(): Promise<{ params: { package: string; download: string }; props: Props }[]> {
  const paths = await Array.fromAsync(await allEntries(), async (entry) => {
    // In development, a package with a fault shows it on its own page.
    const downloads = entry.data.fault ? [] : await fromPackage(entry, "downloads", namesIn);
    return downloads.map((name) => ({
      params: { package: entry.id, download: name },
      props: { entry, name },
      ...cacheKeyOf(entry),
    }));
  });
  return paths.flat();
}

export async function GET({ props }: APIContext<Props>): Promise<Response> {
  const csv = await fromPackage(props.entry, `${props.name}.csv`, ({ downloads }) => {
    const download = downloads.find(({ name }) => name === props.name);
    return tableCsv(required(download, `${props.name}.csv`).table());
  });
  return new Response(csv, { headers: { "Content-Type": "text/csv; charset=utf-8" } });
}
