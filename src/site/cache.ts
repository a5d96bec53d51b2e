import { createHash } from "node:crypto";
import { closeSync, openSync, readdirSync, readFileSync, readSync, rmSync, statSync, utimesSync } from "node:fs";
import { mkdir, readFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { deserialize, serialize } from "node:v8";
import { once } from "../calc/once.ts";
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
const MONTH = 30 * 24 * 3600 * 1000;

/** One SHA-256 of several texts and files. No two lists of them run together into the same bytes. */
export function digestOfAll(parts: Iterable<Uint8Array | string>): string {
  const hash = createHash("sha256");
  for (const part of parts) hash.update(`${Buffer.byteLength(part)}:`).update(part);
  return hash.digest("hex");
}

/** What some work on a file gives, or nothing if it fails. */
export function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

const CHUNK = Buffer.allocUnsafe(1 << 18);

/** A file's SHA-256. A build takes thousands, and a new buffer for each would keep the garbage collector busy. */
export function digestOfFile(file: string): string {
  const [hash, opened] = [createHash("sha256"), openSync(file, "r")];
  try {
    for (let size; (size = readSync(opened, CHUNK)) > 0;) hash.update(CHUNK.subarray(0, size));
  } finally {
    closeSync(opened);
  }
  return hash.digest("hex");
}

const fileOf = ({ folder }: CachePlace, slot: Slot): string => join(folder, digestOfAll(slot));

const sealOf = ({ stamp }: CachePlace, slot: Slot, key: string, value: Uint8Array): string =>
  digestOfAll([stamp, ...slot, key, value]);

/**
 * Keeps plain data between builds, one value to a slot. Each file starts with a digest of the code, the slot, the key
 * and the value, so one that is stale, damaged or misplaced is not found. With no place, or none that can be written,
 * nothing is kept and the build is only slower.
 */
export class Cache {
  readonly #place: CachePlace | undefined;
  /** The digest of a built file, which will not change again. It is taken once, however many pages need it. */
  readonly digestOf = once(digestOfFile);

  constructor(place?: CachePlace) {
    this.#place = place;
  }

  /** It does not wait its turn among the threads: a build reads thousands of small entries, one after another. */
  read<T>(slot: Slot, key: string): T | undefined {
    if (!this.#place) return undefined;
    const file = fileOf(this.#place, slot);
    const bytes = attempt(() => readFileSync(file));
    if (!bytes) return undefined;
    const value = bytes.subarray(DIGEST_LENGTH);
    if (bytes.toString("latin1", 0, DIGEST_LENGTH) !== sealOf(this.#place, slot, key, value)) return undefined;
    attempt(() => utimesSync(file, new Date(), new Date()));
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

  /** What `read` finds in a built file, and its digest. The same text is read only once. */
  async fromFile<T>(file: string, name: string, read: (text: string) => T): Promise<{ value: T; digest: string }> {
    const digest = this.digestOf(file);
    return { digest, value: await this.remember([file, name], digest, () => readFile(file, "utf8").then(read)) };
  }

  /** Drops what no build has used for a month, such as what was kept of a package that has gone. */
  dropUnused(): void {
    if (!this.#place) return;
    const { folder } = this.#place;
    for (const name of attempt(() => readdirSync(folder)) ?? []) {
      const file = join(folder, name);
      attempt(() => Date.now() - statSync(file).mtimeMs > MONTH && rmSync(file, { recursive: true }));
    }
  }
}
