import { rm } from "node:fs/promises";
import { join } from "node:path";
import { once } from "../../src/calc/once.ts";
import { type Part, sha256 } from "../../src/issue/record.ts";
import { attempt, type Cache, digestOfAll, type Slot } from "../../src/site/cache.ts";
import { writeWhole } from "../../src/site/write-whole.ts";
import { type BuiltPackage, draftOf, pdfFileOf } from "./built.ts";
import { printPage } from "./print.ts";
import type { Printer } from "./printer.ts";
import type { BuiltSite } from "./serve.ts";

/** What a package's drafts were, and the digest of every file that the browser was given for them. */
interface Kept {
  readonly drafts: ReadonlyMap<Part, { readonly digest: string; readonly sheets: number }>;
  readonly served: ReadonlyMap<string, string>;
}

const bytesSlot = ({ id }: BuiltPackage, part: Part): Slot => [id, `${part}.pdf`];

/** Makes the drafts of a site's packages. One is printed only if something that went into it has changed. */
export class Drafts {
  readonly #printer: Printer;
  readonly #site: BuiltSite;
  readonly #cache: Cache;
  /** Every page is given the same fonts and styles. */
  readonly #servedDigest = once((file: string) => this.#digestOf(join(this.#site.folder, file)));

  constructor(printer: Printer, site: BuiltSite, cache: Cache) {
    this.#printer = printer;
    this.#site = site;
    this.#cache = cache;
  }

  #digestOf(file: string): string | undefined {
    return attempt(() => this.#cache.digestOf(file));
  }

  /** Puts the kept drafts in their places, where they are not there already. Gives false if they cannot be used. */
  async #restore(built: BuiltPackage, { drafts, served }: Kept): Promise<boolean> {
    if (![...served].every(([file, digest]) => this.#servedDigest(file) === digest)) return false;
    for (const [part, { digest }] of drafts) {
      if (this.#digestOf(pdfFileOf(built, part)) === digest) continue;
      const bytes = this.#cache.read<Uint8Array>(bytesSlot(built, part), digest);
      if (!bytes) return false;
      await writeWhole(pdfFileOf(built, part), bytes);
    }
    return true;
  }

  /** Writes the drafts of some parts of a package. */
  async write(built: BuiltPackage, parts: readonly Part[]): Promise<Pick<Kept, "drafts"> & { isKept: boolean }> {
    const site = this.#site;
    const slot: Slot = [built.id, "drafts"];
    const key = digestOfAll([
      await this.#printer.identity(),
      JSON.stringify([{ ...site, folder: undefined }, parts, built.entry, built.resultsDigest]),
      built.pageDigest,
    ]);
    const kept = this.#cache.read<Kept>(slot, key);
    if (kept && (await this.#restore(built, kept))) return { drafts: kept.drafts, isKept: true };

    for (const part of parts) await rm(pdfFileOf(built, part), { force: true });
    // The PDF library is slow to load, so it loads while the browser works, and only if something is printed.
    const [printed, { finish }] = await Promise.all([
      this.#printer.inTab((tabs) => printPage(tabs, site, built.page)),
      import("./finish.ts"),
    ]);
    const finished = await Array.fromAsync(parts, async (part) => {
      const { bytes, sheets } = await finish(printed, await draftOf(built, part));
      return { part, bytes, sheets, digest: sha256(bytes) };
    });
    for (const { part, bytes, digest } of finished) {
      await writeWhole(pdfFileOf(built, part), bytes);
      await this.#cache.write(bytesSlot(built, part), digest, bytes);
    }
    const drafts = new Map(finished.map(({ part, digest, sheets }) => [part, { digest, sheets }]));
    await this.#cache.write(slot, key, { drafts, served: printed.served } satisfies Kept);
    return { drafts, isKept: false };
  }
}
