import { randomUUID } from "node:crypto";
import { existsSync, readdirSync, rmSync } from "node:fs";
import { join, posix } from "node:path";
import { fileURLToPath } from "node:url";
import type { AstroConfig } from "astro";
import { globSync } from "tinyglobby";
import { once } from "../../src/calc/once.ts";
import { attempt, type Cache, digestOfAll, type Slot } from "../../src/site/cache.ts";
import { pathFrom } from "../../src/site/inputs.ts";
import { shardOf } from "../pdf/shard.ts";
import type { LoadedPackages } from "./discover.ts";
import type { Options } from "./options.ts";
import { settingsOf } from "./routes.ts";

/*
 * Pages are kept by Astro's incremental build, which knows their modules, styles and images. It does not check the
 * copies that it restores, and a build that is stopped leaves new copies under old keys. So their digests are
 * listed after each build, and a copy that does not match is removed before the next.
 *
 * Astro would also delete the whole site and copy it back. So Spanbook empties the output folder itself, and
 * leaves there the files of unchanged packages. A changed package's files go before anything is built, so a build that
 * fails never leaves an old rating beside a new one.
 */

interface Listed {
  /** A new one disowns all that Astro has kept. */
  readonly generation: string;
  readonly manifest: string;
  /** The digest of each of Astro's copies, by its path in the site. */
  readonly copies: ReadonlyMap<string, string | undefined>;
  /** The files that may stay in the output folder, each with the key of its package. */
  readonly packageFiles: ReadonlyMap<string, string>;
}

const SLOT: Slot = ["/", "pages"];

/** Deletes all in a folder but some files and its Git repository. Gives whether any is left. A link is never followed. */
function emptyExcept(folder: string, stays: (path: string) => boolean, prefix = ""): boolean {
  if (!existsSync(folder)) return false;
  const left = readdirSync(folder, { withFileTypes: true }).filter((entry) => {
    const [file, path] = [join(folder, entry.name), prefix + entry.name];
    if (path === ".git") return true;
    const isLeft = entry.isDirectory() ? emptyExcept(file, stays, `${path}/`) : entry.isFile() && stays(path);
    if (!isLeft) rmSync(file, { recursive: true, force: true, maxRetries: 3 });
    return isLeft;
  });
  return left.length > 0;
}

/** What one build takes from the last, and leaves for the next. */
export class KeptFiles {
  readonly generation: string;
  readonly #config: AstroConfig;
  readonly #cache: Cache;
  readonly #listed: Listed | undefined;
  /** The key of the package that a path in the site belongs to. A package with code can change with no change to a file. */
  readonly #keyAt: (path: string) => string | undefined;

  constructor(config: AstroConfig, options: Options, cache: Cache, packages: LoadedPackages) {
    this.#config = config;
    this.#cache = cache;
    const listed = cache.read<Listed>(SLOT, "");
    this.#listed = listed?.manifest === this.#manifest() ? listed : undefined;
    this.generation = this.#listed?.generation ?? randomUUID();
    const setting = JSON.stringify([settingsOf(options, config, true), shardOf(options.shard)]);
    const byPath = new Map([...packages.values()].map((it) => [posix.join(".", options.route, it.id), it.entry]));
    this.#keyAt = once((path: string): string | undefined => {
      const entry = byPath.get(path.replace(/\.html$/, ""));
      if (entry) return entry.hasCode ? undefined : digestOfAll([setting, JSON.stringify(entry)]);
      return path.includes("/") ? this.#keyAt(posix.dirname(path)) : undefined;
    });
  }

  #digestIn(folder: string, path: string): string | undefined {
    return attempt(() => this.#cache.digestOf(join(folder, path)));
  }

  #manifest(): string | undefined {
    return this.#digestIn(fileURLToPath(this.#config.cacheDir), "incremental-build.json");
  }

  #copies(): { folder: string; copies: Listed["copies"] } {
    const folder = fileURLToPath(new URL("dist", this.#config.cacheDir));
    const paths = globSync("**", { cwd: folder, dot: true });
    return { folder, copies: new Map(paths.map((path) => [path, this.#digestIn(folder, path)])) };
  }

  /** Removes each of Astro's copies that is not as the last whole build left it, and stops Astro from emptying the site. */
  prepare(): void {
    const { adapter, vite } = this.#config;
    // An adapter arranges the output folder in its own way.
    if (!adapter) this.#config.vite = { ...vite, build: { ...vite.build, emptyOutDir: false } };
    if (!this.#listed) return;
    const { folder, copies } = this.#copies();
    for (const [path, digest] of copies)
      if (digest === undefined || digest !== this.#listed.copies.get(path)) rmSync(join(folder, path), { force: true });
  }

  /** Whether a file may stay in the output folder. A PDF that stays is checked when its package's turn to print comes. */
  #mayStay(path: string): boolean {
    const key = this.#keyAt(path);
    if (key === undefined || key !== this.#listed?.packageFiles.get(path)) return false;
    const { copies } = this.#listed;
    return !copies.has(path) || copies.get(path) === this.#digestIn(fileURLToPath(this.#config.outDir), path);
  }

  emptyOutput(): void {
    if (!this.#config.adapter) emptyExcept(fileURLToPath(this.#config.outDir), (path) => this.#mayStay(path));
  }

  /** Lists Astro's copies, and the packages' files, for the next build. */
  async list(printed: Promise<readonly string[]>): Promise<void> {
    const [manifest, folder] = [this.#manifest(), fileURLToPath(this.#config.outDir)];
    if (!manifest) return;
    const { copies } = this.#copies();
    const packageFiles = new Map<string, string>();
    const add = (path: string): void => {
      const key = this.#keyAt(path);
      // Its digest is taken now, so that the next build need not read the file.
      if (key !== undefined && this.#digestIn(folder, path)) packageFiles.set(path, key);
    };
    for (const path of copies.keys()) add(path);
    for (const file of await printed) add(pathFrom(folder, file));
    await this.#cache.write(SLOT, "", { generation: this.generation, manifest, copies, packageFiles } satisfies Listed);
  }
}
