import { type FileContent, fingerprintOf } from "../../src/input/fingerprint.ts";
import { AGENCY_FILE } from "../../src/rating/agency.ts";
import type { Cache, Slot } from "../../src/site/cache.ts";
import {
  agencyFileAbove,
  type BridgeFiles,
  projectFilesIn,
  readBridgeFile,
  readYamlText,
  sideFileReader,
} from "../../src/site/files.ts";
import { isShapesExtract } from "../../src/structures/steel-beam/named-shapes.ts";

/** A bridge that passed its checks, and the files that it named. */
interface Passed {
  readonly fingerprint: string;
  readonly sideFiles: readonly string[];
}

/** Reads a bridge's files, and checks them unless the very same ones have passed before. */
export async function checkedBridge(
  cache: Cache,
  owner: string,
  path: string,
  file: string,
  onRead?: (path: string) => void,
  projectsIn = projectFilesIn,
): Promise<BridgeFiles> {
  const slot: Slot = [owner, "checked"];
  const passed = cache.read<Passed>(slot, file);
  // The rows that were taken from a shapes database say nothing of whether the database has changed since.
  if (passed && !passed.sideFiles.some(isShapesExtract)) {
    onRead?.(path);
    const text = await readYamlText(path, file);
    const read = sideFileReader(path, onRead);
    const sideFiles = new Map<string, FileContent>();
    // A file that has gone is left for the check, which says where it is named, if it still is.
    for (const name of passed.sideFiles.filter((it) => it !== AGENCY_FILE)) {
      const content = await read(name).catch(() => undefined);
      if (content) sideFiles.set(name, content);
    }
    const agency = await agencyFileAbove(path, onRead, projectsIn);
    if (agency) sideFiles.set(AGENCY_FILE, agency);
    const fingerprint = fingerprintOf(text, sideFiles);
    if (fingerprint === passed.fingerprint) return { file, text, sideFiles, fingerprint };
  }
  const bridge = await readBridgeFile(path, file, onRead, projectsIn);
  await cache.write(slot, file, { fingerprint: bridge.fingerprint, sideFiles: [...bridge.sideFiles.keys()] });
  return bridge;
}
