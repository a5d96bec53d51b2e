import { join } from "node:path";
import { canonicalJson } from "../../src/issue/inputs.ts";
import type { Part } from "../../src/issue/record.ts";
import { attempt, type Cache, digestOfAll, type Slot } from "../../src/site/cache.ts";
import { type BuiltPackage, draftOf } from "./built.ts";
import { printPage } from "./print.ts";
import type { Printer } from "./printer.ts";
import type { BuiltSite } from "./serve.ts";

export interface Draft {
  readonly bytes: Uint8Array;
  readonly sheets: number;
}

/** A package's drafts, and the digest of every file that the browser was given for them. */
interface Kept {
  readonly drafts: ReadonlyMap<Part, Draft>;
  readonly served: ReadonlyMap<string, string>;
}

/** Makes the drafts of a site's packages. One is printed only if something that went into it has changed. */
export class Drafts {
  readonly #printer: Printer;
  readonly #site: BuiltSite;
  readonly #cache: Cache;

  constructor(printer: Printer, site: BuiltSite, cache: Cache) {
    this.#printer = printer;
    this.#site = site;
    this.#cache = cache;
  }

  #isUnchanged(served: Kept["served"]): boolean {
    return [...served].every(
      ([file, digest]) => attempt(() => this.#cache.digestOf(join(this.#site.folder, file))) === digest,
    );
  }

  async of(built: BuiltPackage, parts: readonly Part[]): Promise<Pick<Kept, "drafts"> & { isKept: boolean }> {
    const site = this.#site;
    const slot: Slot = [built.id, "drafts"];
    const key = digestOfAll([
      await this.#printer.identity(),
      canonicalJson([{ ...site, folder: undefined }, parts, built.entry, built.resultsDigest]),
      built.pageDigest,
    ]);
    const kept = this.#cache.read<Kept>(slot, key);
    if (kept && this.#isUnchanged(kept.served)) return { drafts: kept.drafts, isKept: true };

    // The PDF library is slow to load, so it loads while the browser works, and only if something is printed.
    const [printed, { finish }] = await Promise.all([
      this.#printer.inTab((tabs) => printPage(tabs, site, built.page)),
      import("./finish.ts"),
    ]);
    const drafts = new Map<Part, Draft>();
    for (const part of parts) drafts.set(part, await finish(printed, draftOf(built, part)));
    await this.#cache.write(slot, key, { drafts, served: printed.served } satisfies Kept);
    return { drafts, isKept: false };
  }
}
