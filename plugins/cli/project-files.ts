import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { writeWhole } from "../../src/site/write-whole.ts";

/* What a site needs besides Astro's configuration: for git, npm and the editor. */

export const IGNORED = ["node_modules/", "dist/", ".astro/", ".spanbook-*/", "*.p12", "*.pfx"];

export const SCHEMA_SETTING = { "yaml.schemas": { "./node_modules/spanbook/lib/schema.json": "**/bridge.{yaml,yml}" } };

export const HOME_PAGE = `---
// The site's own address leads to the portal. Replace this page if you want a home page of your own.
const portal = \`\${import.meta.env.BASE_URL.replace(/\\/$/, "")}/bridges/\`;
---

<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <meta http-equiv="refresh" content={\`0; url=\${portal}\`} />
    <title>Bridges</title>
  </head>
  <body><a href={portal}>Go to the bridges</a></body>
</html>
`;

const SCRIPTS = { dev: "astro dev", build: "astro build", preview: "astro preview" };

const isObject = (value: unknown): boolean => typeof value === "object" && value !== null && !Array.isArray(value);

/** Adds the scripts that package.json lacks, and gives their names. A file that is not JSON in UTF-8 is left alone. */
export async function addScripts(root: string): Promise<string[]> {
  const file = join(root, "package.json");
  let written: string, manifest: { scripts?: object };
  try {
    written = new TextDecoder("utf-8", { fatal: true }).decode(await readFile(file));
    manifest = JSON.parse(written) as typeof manifest;
  } catch {
    return [];
  }
  if (!isObject(manifest) || !isObject(manifest.scripts ?? {})) return [];
  const missing = Object.entries(SCRIPTS).filter(([name]) => !Object.hasOwn(manifest.scripts ?? {}, name));
  if (missing.length === 0) return [];
  const changed = { ...manifest, scripts: { ...manifest.scripts, ...Object.fromEntries(missing) } };
  const indent = /^[ \t]+/m.exec(written)?.[0] ?? "  ";
  const newline = written.includes("\r\n") ? "\r\n" : "\n";
  await writeWhole(file, `${JSON.stringify(changed, null, indent)}\n`.replaceAll("\n", newline));
  return missing.map(([name]) => name);
}
