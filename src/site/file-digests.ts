import { createHash } from "node:crypto";
import { closeSync, openSync, readSync, statSync } from "node:fs";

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

/** A file's digest, and a mark that changes whenever the file is written or replaced. */
interface Marked {
  readonly digest: string;
  readonly mark: string;
  /** False while the file could be written again within one tick of the disk's clock, and so keep its mark. */
  readonly isSettled: boolean;
}

export type KnownDigests = ReadonlyMap<string, Marked>;

/** The coarsest clock of any disk, in milliseconds. */
const TICK = 2000;

/** The digests of built files. A file is read only if it has changed since its digest was taken. */
export class FileDigests {
  readonly #earlier: KnownDigests;
  readonly #taken = new Map<string, Marked>();

  constructor(earlier: KnownDigests = new Map()) {
    this.#earlier = earlier;
  }

  of(file: string): string {
    const { ino, size, mtimeMs, ctimeMs } = statSync(file);
    const mark = `${ino} ${size} ${mtimeMs} ${ctimeMs}`;
    let known = this.#taken.get(file) ?? this.#earlier.get(file);
    if (known?.mark !== mark) known = { mark, isSettled: Date.now() - ctimeMs > TICK, digest: digestOfFile(file) };
    this.#taken.set(file, known);
    return known.digest;
  }

  /** The digests that a later build may trust. */
  settled(): KnownDigests {
    return new Map([...this.#taken].filter(([, { isSettled }]) => isSettled));
  }
}
