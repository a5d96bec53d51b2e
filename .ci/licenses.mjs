// Reads packages' licenses, for the third-party notices of the npm package and of the manual.
import { globSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";

export const read = (file) => readFileSync(file, "utf8").replaceAll("\r\n", "\n").trim();
export const distinct = (items) => [...new Set(items)].sort();

/** The folder of the package that a file belongs to, or nothing for a file of our own. */
export const packageOf = (file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file.replaceAll("\\", "/"))?.[0];

function licensesIn(folder) {
  const files = globSync("{licen[cs]e,LICEN[CS]E,Licen[cs]e,NOTICE,COPYING}*{,/*}", { cwd: folder })
    .map((file) => join(folder, file))
    .filter((file) => statSync(file).isFile());
  if (files.length === 0) throw new Error(`${folder} has no license file, so its notice cannot be published.`);
  return files.sort().map(read);
}

export function section(title, use, texts) {
  const rule = "=".repeat(80);
  return [`${rule}\n${title}\n${use}\n${rule}`, ...texts].join("\n\n");
}

export function packageSection(folder, use, more = []) {
  return section(JSON.parse(read(join(folder, "package.json"))).name, use, [...licensesIn(folder), ...more]);
}

/** The packages that a bundler's modules come from. It adds helpers of its own, as the module "\0rolldown/runtime.js". */
export const packagesOf = (modules) =>
  distinct(modules.flatMap((id) => packageOf(id.replace("\0", "node_modules/")) ?? []));

/** The byte order mark tells a browser the encoding, where a host does not. */
export const noticesFile = (introduction, sections) => `\uFEFF${[introduction, ...sections].join("\n\n\n")}\n`;
