import { mkdirSync } from "node:fs";
import { mkdir, readFile } from "node:fs/promises";
import { dirname, join, relative, resolve } from "node:path";
import { UserError } from "../../src/calc/error.ts";
import { itemAt, required, zip } from "../../src/calc/lists.ts";
import { countOf } from "../../src/calc/words.ts";
import { canonicalJson } from "../../src/issue/inputs.ts";
import { readIssuedPdf } from "../../src/issue/record.ts";
import { changedText, standingOf } from "../../src/issue/status.ts";
import { type Cache, digestOfAll } from "../../src/site/cache.ts";
import { dataUrlOf } from "../../src/site/files.ts";
import { pathFrom } from "../../src/site/inputs.ts";
import { writeWhole } from "../../src/site/write-whole.ts";
import { type Content, findPackages, type LoadedPackages } from "../astro/discover.ts";
import type { Layer } from "../astro/project.ts";
import { inTurns } from "../in-turns.ts";
import { type BuiltPackage, pdfFileOf, readBuilt } from "./built.ts";
import { Drafts } from "./drafts.ts";
import { Printer } from "./printer.ts";
import type { BuiltSite } from "./serve.ts";
import { isInShard, shardOf } from "./shard.ts";

/** How often a long print says that it is still going. */
const HEARTBEAT = 10_000;

/** A volume, and the files of its packages' PDFs. */
interface Binding {
  /** Its path under the route, which names it in the cache. */
  readonly owner: string;
  readonly title: string;
  readonly fields: Layer;
  readonly files: string[];
}

/** The packages of a volume are printed on one machine, which binds them. */
const boundName = ({ id, entry }: BuiltPackage): string => entry.volumes[0]?.path ?? id;

/** Writes each part of a package: the issued PDF if it still stands, and otherwise a draft. Gives what it wrote, in words. */
export async function publishPackage(built: BuiltPackage, root: string, maker: Drafts): Promise<string> {
  const { entry, authored } = built;
  const present = { ...entry, results: entry.issued.length > 0 ? built.results() : undefined, ...authored };
  const standings = await Array.fromAsync(built.parts, async (part) => ({
    part,
    standing: await standingOf(root, present, part),
  }));
  const unissued = standings.filter(({ standing }) => standing.status !== "issued").map(({ part }) => part);
  mkdirSync(built.folder, { recursive: true });
  const made = unissued.length > 0 ? await maker.write(built, unissued) : undefined;
  for (const { part, standing } of standings)
    if (standing.status === "issued")
      await writeWhole(pdfFileOf(built, part), await readIssuedPdf(root, standing.revision));

  const { standing } = itemAt(standings, 0);
  if (standing.status === "issued") return `revision ${standing.revision.revision} as issued`;
  const changed = standing.status === "changed" ? ` (a draft. ${changedText(standing)})` : "";
  const { sheets } = required(made?.drafts.get("package"), "a draft of the package");
  return countOf(sheets, "sheet") + changed + (made?.isKept ? ", from the cache" : "");
}

async function publishVolume(
  printer: Printer,
  cache: Cache,
  target: string,
  { owner, title, fields, files }: Binding,
  root: string,
): Promise<void> {
  const inOrder = files.toSorted((a, b) => a.localeCompare(b, "en", { numeric: true }));
  const packages = await Array.fromAsync(
    inOrder,
    async (file) => [pathFrom(dirname(target), file), await readFile(file)] as const,
  );
  const cover = { title, fields, logo: fields.logo && (await dataUrlOf(resolve(root, fields.logo), fields.logo)) };
  const key = digestOfAll([await printer.identity(), canonicalJson(cover), ...packages.flat()]);
  const bytes = await cache.remember([owner, "volume"], key, async () =>
    (await import("./volume.ts")).bindVolume(printer, cover, new Map(packages)),
  );
  await mkdir(dirname(target), { recursive: true });
  await writeWhole(target, bytes);
}

function notPrinted(name: string, cause: unknown): UserError {
  const remedy =
    cause instanceof UserError
      ? cause.remedy
      : "Build again. If it fails again, try another browser with the browser option.";
  return new UserError(`${name} was not printed. ${(cause as Error).message}`, remedy, { cause });
}

/** Gives each built page of this shard the PDFs that it links to, and lists their files. The browser is closed, whatever happens. */
export async function exportPdfs(
  pages: readonly string[],
  site: BuiltSite,
  content: Content,
  cache: Cache,
  report: (line: string) => void,
  loaded?: LoadedPackages,
): Promise<string[]> {
  const shard = shardOf(content.options.shard);
  const found = await findPackages(content);
  const read = (page: string): Promise<BuiltPackage> => readBuilt(page, site, content, found, cache, loaded);
  const own: string[] = [];
  for (const page of pages) if (shard.count === 1 || isInShard(boundName(await read(page)), shard)) own.push(page);
  report(
    `Printing ${countOf(own.length, "PDF")}${shard.count > 1 ? `, as shard ${shard.number} of ${shard.count}` : ""}`,
  );

  const printer = new Printer(content.options, report);
  const drafts = new Drafts(printer, site, cache);
  const bindings = new Map<string, Binding>();
  const written: string[] = [];
  let done = 0;
  const publish = async (page: string): Promise<void> => {
    const name = relative(site.folder, page);
    const start = performance.now();
    const seconds = (): string => `${((performance.now() - start) / 1000).toFixed(1)} s`;
    const heartbeat = setInterval(() => report(`still printing ${name}, ${seconds()}`), HEARTBEAT);
    try {
      const built = await read(page);
      const outcome = await publishPackage(built, content.root, drafts);
      written.push(...built.parts.map((part) => pdfFileOf(built, part)));
      const file = pdfFileOf(built, "package");
      report(`[${++done}/${own.length}] ${relative(site.folder, file)}, ${outcome}, ${seconds()}`);
      for (const [{ path, title }, fields] of zip(built.entry.volumes, built.volumeFields)) {
        const binding = bindings.get(path) ?? { owner: path, title, fields, files: [] };
        binding.files.push(file);
        bindings.set(path, binding);
      }
    } catch (cause) {
      throw notPrinted(name, cause);
    } finally {
      clearInterval(heartbeat);
    }
  };
  try {
    await inTurns(own, content.options.concurrency, publish);
    for (const [path, binding] of bindings) {
      const target = join(site.folder, content.options.route, path);
      await publishVolume(printer, cache, target, binding, content.root).catch((cause: unknown) => {
        throw notPrinted(path, cause);
      });
      report(`${relative(site.folder, target)}, a volume of ${countOf(binding.files.length, "package")}`);
    }
    return written;
  } finally {
    await printer.close();
  }
}
