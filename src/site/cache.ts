import { createHash, hash } from "node:crypto";
import { readdirSync, readFileSync, rmSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { mkdir, readFile } from "node:fs/promises";
import { dirname, join, sep } from "node:path";
import { deserialize, serialize } from "node:v8";
import { FileDigests, type KnownDigests } from "./file-digests.ts";
import { writeWhole } from "./write-whole.ts";

/** Where a site's cache is, and a digest of the code that fills it. */
export interface CachePlace {
  readonly folder: string;
  readonly stamp: string;
}

/** What the integration tells its pages of the cache. */
export interface Caching {
  readonly place?: CachePlace | undefined;
  /** It is in the key of every page that is kept. Without it, none is. */
  readonly generation?: string | undefined;
}

/** Which package, page or volume a value is of, and what it is. */
export type Slot = readonly [owner: string, name: string];

const DIGEST_LENGTH = 64;
const DAY = 24 * 3600 * 1000;
const MONTH = 30 * DAY;
/** Its time is that of the last sweep. */
const SWEPT_FILE = "swept";
const DIGESTS_SLOT: Slot = ["/", "digests"];

/** One SHA-256 of several texts and files. No two lists of them run together into the same bytes. */
export function digestOfAll(parts: Iterable<Uint8Array | string>): string {
  const digest = createHash("sha256");
  for (const part of parts) digest.update(`${Buffer.byteLength(part)}:`).update(part);
  return digest.digest("hex");
}

/** What some work on a file gives, or nothing if it fails. */
export function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

const fileOf = ({ folder }: CachePlace, slot: Slot): string => folder + sep + hash("sha256", JSON.stringify(slot));

const sealOf = ({ stamp }: CachePlace, slot: Slot, key: string, value: Uint8Array): string =>
  hash("sha256", JSON.stringify([stamp, slot, key, hash("sha256", value)]));

/**
 * Keeps plain data between builds, one value to a slot. Each file starts with a digest of the code, the slot, the key
 * and the value, so one that is stale, damaged or misplaced is not found. With no place, or none that can be written,
 * nothing is kept and the build is only slower.
 */
export class Cache {
  readonly #place: CachePlace | undefined;
  /** Once a day, a build marks what it uses, and drops what is old. */
  readonly #sweeps: boolean;
  #digests: FileDigests | undefined;

  constructor(place?: CachePlace) {
    this.#place = place;
    const swept = place && attempt(() => statSync(join(place.folder, SWEPT_FILE)).mtimeMs);
    this.#sweeps = Date.now() - (swept ?? 0) > DAY;
  }

  /** It does not wait its turn among the threads: a build reads thousands of small entries, one after another. */
  read<T>(slot: Slot, key: string): T | undefined {
    if (!this.#place) return undefined;
    const file = fileOf(this.#place, slot);
    const bytes = attempt(() => readFileSync(file));
    if (!bytes) return undefined;
    const value = bytes.subarray(DIGEST_LENGTH);
    if (bytes.toString("latin1", 0, DIGEST_LENGTH) !== sealOf(this.#place, slot, key, value)) return undefined;
    if (this.#sweeps) attempt(() => utimesSync(file, new Date(), new Date()));
    return deserialize(value) as T;
  }

  async write(slot: Slot, key: string, data: unknown): Promise<void> {
    if (!this.#place) return;
    const [file, value] = [fileOf(this.#place, slot), serialize(data)];
    const seal = Buffer.from(sealOf(this.#place, slot, key, value));
    await mkdir(dirname(file), { recursive: true })
      .then(() => writeWhole(file, Buffer.concat([seal, value])))
      .catch(() => undefined);
  }

  /** The value that is kept under this key, or else a new one, which is kept. */
  async remember<T>(slot: Slot, key: string, make: () => T | Promise<T>): Promise<T> {
    const kept = this.read<T>(slot, key);
    if (kept !== undefined) return kept;
    const made = await make();
    await this.write(slot, key, made);
    return made;
  }

  /** The digest of a built file. */
  digestOf(file: string): string {
    return (this.#digests ??= new FileDigests(this.read<KnownDigests>(DIGESTS_SLOT, ""))).of(file);
  }

  /** What `read` finds in a built file, and its digest. The same text is read only once. */
  async fromFile<T>(file: string, name: string, read: (text: string) => T): Promise<{ value: T; digest: string }> {
    const digest = this.digestOf(file);
    return { digest, value: await this.remember([file, name], digest, () => readFile(file, "utf8").then(read)) };
  }

  /** Ends a build. It drops what no build has used for a month, such as what was kept of a package that has gone. */
  async close(): Promise<void> {
    if (!this.#place) return;
    if (this.#digests) await this.write(DIGESTS_SLOT, "", this.#digests.settled());
    if (!this.#sweeps) return;
    const { folder } = this.#place;
    attempt(() => writeFileSync(join(folder, SWEPT_FILE), ""));
    for (const name of attempt(() => readdirSync(folder)) ?? []) {
      const file = join(folder, name);
      attempt(() => Date.now() - statSync(file).mtimeMs > MONTH && rmSync(file, { recursive: true }));
    }
  }
}
