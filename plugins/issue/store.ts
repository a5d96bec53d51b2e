import { randomUUID } from "node:crypto";
import { existsSync } from "node:fs";
import { mkdir, open, readdir, rm } from "node:fs/promises";
import { join, resolve } from "node:path";
import { UserError } from "../../src/calc/error.ts";
import { ISSUED_FOLDER, type IssueRecord, RECORD_FILE, recordText, revisionLabel } from "../../src/issue/record.ts";
import { renameWhenFree } from "../../src/site/write-whole.ts";

/** Windows may hold a file for a moment after it is closed. */
const REMOVAL = { recursive: true, force: true, maxRetries: 5 };

function isRunning(id: number): boolean {
  try {
    return process.kill(id, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

/** Does `work` in a new hidden folder, and removes it. Those left by runs that were killed are removed first. */
export async function inScratch<T>(parent: string, work: (folder: string) => Promise<T>): Promise<T> {
  await mkdir(parent, { recursive: true });
  for (const name of await readdir(parent)) {
    const [, id] = /^\.spanbook-(\d+)-[\da-f-]{36}$/.exec(name) ?? [];
    if (id && !isRunning(Number(id))) await rm(join(parent, name), REMOVAL);
  }
  const folder = join(parent, `.spanbook-${process.pid}-${randomUUID()}`);
  await mkdir(folder);
  try {
    return await work(folder);
  } finally {
    await rm(folder, REMOVAL);
  }
}

async function writeThrough(path: string, content: Uint8Array | string): Promise<void> {
  const file = await open(path, "wx");
  try {
    await file.writeFile(content);
    await file.sync();
  } finally {
    await file.close();
  }
}

/**
 * Keeps an issued PDF and its record, both or neither, and gives the PDF's path. They are written to a scratch
 * folder, which is then renamed. A folder that has files cannot be renamed over, so nothing is ever overwritten.
 */
export async function keepRevision(
  packageFolder: string,
  record: IssueRecord,
  pdf: Uint8Array,
  prefix: "" | "signed-" = "",
): Promise<string> {
  const issued = resolve(packageFolder, ISSUED_FOLDER);
  const target = join(issued, prefix + revisionLabel(record));
  try {
    await inScratch(issued, async (scratch) => {
      await writeThrough(join(scratch, record.pdf.file), pdf);
      await writeThrough(join(scratch, RECORD_FILE), recordText(record));
      await renameWhenFree(scratch, target);
    });
  } catch (cause) {
    if (existsSync(target))
      throw new UserError(`${target} already exists.`, "What has been issued is never overwritten.", { cause });
    throw new UserError(
      `${target} was not written: ${(cause as Error).message}`,
      "Nothing was issued. Mend that, and run it again.",
      { cause },
    );
  }
  return join(target, record.pdf.file);
}
