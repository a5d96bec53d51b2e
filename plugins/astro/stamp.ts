import { existsSync, readFileSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { globSync } from "tinyglobby";
import { once } from "../../src/calc/once.ts";
import { digestOfAll } from "../../src/site/cache.ts";

type Names = Readonly<Record<string, string>> | undefined;

interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly dependencies: Names;
  readonly optionalDependencies: Names;
  readonly peerDependencies: Names;
}

/** The name and version of a package, and of every installed package that it depends on, however far down. */
function versionsFrom(manifest: string): string[] {
  const files = new Set([manifest]);
  const versions: string[] = [];
  // Packages side by side ask for the same dependencies.
  const realFile = once((path: string) => (existsSync(path) ? realpathSync.native(path) : undefined));
  const isFolder = once(existsSync);
  for (const file of files) {
    const { name, version, ...needs } = JSON.parse(readFileSync(file, "utf8")) as Manifest;
    versions.push(`${name}@${version}`);
    const peers = file === manifest ? needs.peerDependencies : {};
    const folders = (createRequire(file).resolve.paths("any") ?? []).filter(isFolder);
    for (const needed of Object.keys({ ...needs.dependencies, ...needs.optionalDependencies, ...peers })) {
      // Not every package exports its package.json.
      const found = folders
        .values()
        .map((it) => realFile(join(it, needed, "package.json")))
        .find(Boolean);
      if (found) files.add(found);
    }
  }
  return versions;
}

/** A digest of the code in a folder and of what it runs on. A version alone would miss an edit in a checkout. */
export function stampOf(folder: string, manifest: string): string {
  const files = globSync("{src,plugins}/**", { cwd: folder, ignore: ["**/*.d.ts"] }).sort();
  return digestOfAll([
    process.version,
    process.platform,
    process.arch,
    ...versionsFrom(manifest),
    ...files.flatMap((file) => [file, readFileSync(join(folder, file))]),
  ]);
}

let own: string | undefined;

export function codeStamp(): string {
  const manifest = createRequire(import.meta.url).resolve("spanbook/package.json");
  return (own ??= stampOf(join(dirname(fileURLToPath(import.meta.url)), "../.."), manifest));
}
