import type { APIContext } from "astro";
import { required } from "../calc/lists.ts";
import type { RatedBridge } from "../rating/assessment.ts";
import { type CadFile, cadFilesOf } from "../report/cad-files.ts";
import { allEntries, cacheKeyOf, type Entry, fromBridge } from "../site/packages.ts";

interface Props {
  entry: Entry;
  name: string;
}

/** The last package's files, so that its drawings are not made again for each of them. */
let last: { bridge: RatedBridge; files: CadFile[] } | undefined;

function filesOf(bridge: RatedBridge): CadFile[] {
  if (last?.bridge !== bridge) last = { bridge, files: cadFilesOf(bridge, bridge.drawingSet()) };
  return last.files;
}

export async function getStaticPaths(): Promise<{ params: { package: string; drawing: string }; props: Props }[]> {
  // In development, a package with a fault shows it on its own page.
  const entries = (await allEntries()).filter(({ data }) => data.bridge && !data.fault);
  const paths = await Array.fromAsync(entries, async (entry) => {
    const names = await fromBridge(entry, "drawings", (bridge) => filesOf(bridge).map(({ name }) => name));
    return names.map((name) => ({
      params: { package: entry.id, drawing: name },
      props: { entry, name },
      ...cacheKeyOf(entry),
    }));
  });
  return paths.flat();
}

export async function GET({ props: { entry, name } }: APIContext<Props>): Promise<Response> {
  const dxf = await fromBridge(entry, `${name}.dxf`, async (bridge) => {
    const file = filesOf(bridge).find((it) => it.name === name);
    const { dxfOf } = await import("../figures/dxf.ts");
    return dxfOf(required(file, `${name}.dxf`).figures(), bridge.display.choice.system);
  });
  return new Response(dxf, { headers: { "Content-Type": "image/vnd.dxf" } });
}
