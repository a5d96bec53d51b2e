import { mkdir, readdir, readFile, writeFile } from "node:fs/promises";
import { basename, join, relative, resolve } from "node:path";
import { UserError } from "../../src/calc/error.ts";
import { suggest } from "../../src/calc/words.ts";
import { printable } from "./terminal.ts";

const TEMPLATES = new URL("template/kinds/", import.meta.url);

/** The top of every new file. Its note is printed in the package, so that the invented values cannot pass for a survey. */
function headerOf(kind: string, folder: string): string {
  const schema = relative(folder, "node_modules/spanbook/lib/schema.json").replaceAll("\\", "/");
  return `# yaml-language-server: $schema=${schema}
# Every value below is invented. Replace each with your bridge's own, and delete any that you do not know.
# Spanbook then says which of the missing values matter. Write every quantity with its unit.
format: 1
kind: ${kind}
id: ${JSON.stringify(basename(resolve(folder)).toUpperCase())} # the bridge's number
name: Invented example
notes: # your own assumptions, which are printed in the package
  - This file still has the invented values of a new bridge file. Replace them all, and then delete this note.
`;
}

/** Writes a commented bridge file of one kind into a folder that has none. */
export async function newBridge(kind: string, folder: string): Promise<string> {
  const kinds = (await readdir(TEMPLATES)).map((name) => basename(name, ".yaml"));
  if (!kinds.includes(kind)) throw new UserError(`"${kind}" is not a kind of bridge.`, suggest(kind, kinds));
  const taken = (await readdir(folder).catch(() => [])).find((name) => /^bridge\.ya?ml$/i.test(name));
  if (taken) throw new UserError(`${join(folder, taken)} is already there.`, "Give a new folder for each bridge.");

  const file = join(folder, "bridge.yaml");
  const content = headerOf(kind, folder) + (await readFile(new URL(`${kind}.yaml`, TEMPLATES), "utf8"));
  try {
    await mkdir(folder, { recursive: true });
    await writeFile(file, content, { flag: "wx" });
  } catch (cause) {
    throw new UserError(`${file} was not written: ${(cause as Error).message}`, "Give another folder.", { cause });
  }
  const typed = /^[\w./\\:-]+$/.test(folder) ? folder : `"${folder}"`;
  return printable(
    `Created ${file}\nReplace its invented values with your own, and then run: npx spanbook rate ${typed}\n`,
  );
}
