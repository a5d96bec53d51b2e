import { createRequire } from "node:module";
import { nodeModule } from "./node-module.ts";

/*
 * The npm package has `spanbook rate` and `spanbook clear` as bundles, with a chunk for each kind of bridge. Compiling
 * them takes longer than rating a small bridge, so the code that V8 compiled in the first run is kept. Node's own
 * compile cache leaves out the functions that are compiled when first called, which is nearly all of them.
 */

const fs = nodeModule("node:fs");
const { join } = nodeModule("node:path");

/** V8 trusts compiled code, so it starts with a checksum of itself and of its source. */
function checksumOf(source: Uint8Array, compiled: Uint8Array): Buffer {
  const { crc32 } = nodeModule("node:zlib");
  const checksum = Buffer.alloc(8);
  checksum.writeUInt32LE(crc32(source), 0);
  checksum.writeUInt32LE(crc32(compiled), 4);
  return checksum;
}

function keptFor(source: Uint8Array, file: string): Buffer | undefined {
  try {
    const kept = fs.readFileSync(file);
    return checksumOf(source, kept.subarray(8)).equals(kept.subarray(0, 8)) ? kept.subarray(8) : undefined;
  } catch {
    return undefined;
  }
}

function keep(source: Uint8Array, compiled: Uint8Array, file: string): void {
  try {
    fs.writeFileSync(file, Buffer.concat([checksumOf(source, compiled), compiled]));
  } catch {
    // In a folder that cannot be written, the command is only slower.
  }
}

/** A longer run, in seconds, has compiled much that one small bridge does not need, and would be slow to load. */
const SHORT_RUN = 3;

/** Gives a function that loads a CommonJS file of a folder, and the files that it requires. Each `use` keeps its own code. */
export function bundleLoader(folder: string, use: string): (name: string) => unknown {
  const { Script } = nodeModule("node:vm");
  const loaded = new Map<string, object>();
  const toKeep: (() => void)[] = [];
  let hasNewCode = false;
  // A new chunk calls new functions of the other chunks too. A run that was refused has compiled little.
  process.once("exit", (status) => {
    if (hasNewCode && status !== 1 && process.uptime() < SHORT_RUN) for (const keepOne of toKeep) keepOne();
  });
  const requireOther = createRequire(join(folder, "/"));
  return function load(name) {
    if (!name.startsWith("./")) return requireOther(name);
    const known = loaded.get(name);
    if (known) return known;
    const [filename, exports] = [join(folder, name), {}];
    loaded.set(name, exports);
    const source = fs.readFileSync(filename);
    // It is kept inside the installed package, where no other user can replace it.
    const keptFile = `${filename}.${use}.compiled`;
    const cachedData = keptFor(source, keptFile);
    const script = new Script(`(exports, require, __filename) => {${source.toString()}\n}`, { filename, cachedData });
    hasNewCode ||= !cachedData || script.cachedDataRejected === true;
    toKeep.push(() => keep(source, script.createCachedData(), keptFile));
    script.runInThisContext()(exports, load, filename);
    return exports;
  };
}

/** A command's code: its bundle in the npm package, or else its source. */
export async function commandCode<Code>(
  name: "rate" | "clear",
  asJson: boolean | undefined,
  fromSource: () => Promise<Code>,
): Promise<Code> {
  const folder = join(import.meta.dirname, "../../bundles");
  if (!fs.existsSync(folder)) return fromSource();
  return bundleLoader(folder, asJson ? `${name}-json` : name)(`./${name}.cjs`) as Code;
}
