import { randomUUID } from "node:crypto";
import { rename, rm, writeFile } from "node:fs/promises";
import { setTimeout as sleep } from "node:timers/promises";

/** The milliseconds to wait before each new try at a rename. */
const RENAME_WAITS = [10, 50, 100, 250, 500, 1000, 2000, 4000];

/** On Windows, a virus scanner or the indexer holds a new file for a moment, and it cannot be renamed meanwhile. */
export async function renameWhenFree(from: string, to: string, platform = process.platform): Promise<void> {
  for (const wait of platform === "win32" ? RENAME_WAITS : []) {
    try {
      return await rename(from, to);
    } catch (error) {
      if (!["EPERM", "EACCES", "EBUSY"].includes((error as NodeJS.ErrnoException).code ?? "")) throw error;
      await sleep(wait);
    }
  }
  return rename(from, to);
}

/** Writes a file whole or not at all. */
export async function writeWhole(path: string, content: Uint8Array | string): Promise<void> {
  const partial = `${path}.${randomUUID()}.tmp`;
  try {
    await writeFile(partial, content);
    await renameWhenFree(partial, path);
  } catch (error) {
    await rm(partial, { force: true });
    throw error;
  }
}
