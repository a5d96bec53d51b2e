import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import { UserError } from "../../src/calc/error.ts";
import { bridgeFileOpener } from "../../src/site/files.ts";
import type { Bridge } from "../../src/structures/bridge.ts";

async function filesAt(path: string): Promise<string[]> {
  if (!existsSync(path) || !statSync(path).isDirectory()) return [path];
  const { findContent } = await import("../site-files.ts");
  const found = await findContent(path, "bridge.{yaml,yml}");
  if (found.length === 0) throw new UserError(`There is no bridge.yaml under ${path}.`, "Check the path.");
  return found.map((file) => join(path, file));
}

/** The files that a command is given, with each folder replaced by the bridge files under it. */
export async function bridgeFilesAt(paths: readonly string[]): Promise<string[]> {
  return (await Array.fromAsync(paths, filesAt)).flat();
}

/** Does `work` on each file's bridge. If any is wrong, the faults of all are thrown together. */
export async function fromEachBridge<T>(files: readonly string[], work: (bridge: Bridge) => T): Promise<T[]> {
  const outputs: T[] = [];
  const faults: string[] = [];
  const open = bridgeFileOpener();
  for (const file of files) {
    try {
      outputs.push(work(await (await open(file)).check()));
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      faults.push(error.report);
    }
  }
  if (faults.length > 0) throw new UserError(faults.join("\n\n"));
  return outputs;
}
