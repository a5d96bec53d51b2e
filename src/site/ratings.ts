import { resolve } from "node:path";
import { getHeapStatistics } from "node:v8";
import settings from "virtual:spanbook/settings";
import { UserError } from "../calc/error.ts";
import type { RatedBridge } from "../rating/assessment.ts";
import { type Bridge, rateBridge } from "../structures/bridge.ts";
import { readBridgeFile } from "./files.ts";
import type { PackageEntry } from "./package-fields.ts";

type Stored = NonNullable<PackageEntry["bridge"]>;

/** Reads the bridge that the loader found. One that has changed since would be cached under the wrong key. */
export async function readStored({ file, fingerprint }: Stored): Promise<Bridge> {
  const bridge = await readBridgeFile(resolve(settings.folder, file), file);
  if (import.meta.env.DEV || bridge.fingerprint === fingerprint) return bridge;
  throw new UserError(`${file}: Its files changed during the build.`, "Run it again.");
}

/** By bridge file. The inventory needs every rating before any page is made, so each is held until its own is. */
const held = new Map<string, RatedBridge>();

/** A bridge holds about 1 MB. Those that would not fit in a third of the heap are rated again. */
function hasRoom(): boolean {
  const { used_heap_size: used, heap_size_limit: limit } = getHeapStatistics();
  return used < limit / 3;
}

export async function rateOnce({ bridge: stored, fault }: PackageEntry): Promise<RatedBridge | undefined> {
  if (fault) throw new UserError(fault);
  if (!stored) return undefined;
  const known = held.get(stored.file);
  if (known?.fingerprint === stored.fingerprint) return known;
  const bridge = rateBridge(await readStored(stored));
  if (hasRoom()) held.set(stored.file, bridge);
  return bridge;
}

export function release({ bridge }: PackageEntry): void {
  if (bridge) held.delete(bridge.file);
}
