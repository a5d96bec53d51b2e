import { mkdir, readFile } from "node:fs/promises";
import { basename, join, relative, resolve } from "node:path";
import { UserError } from "../../src/calc/error.ts";
import { Cache } from "../../src/site/cache.ts";
import { writeWhole } from "../../src/site/write-whole.ts";
import { buildAlone, locatePackage } from "../astro/one-package.ts";
import { pdfFileOf } from "../pdf/built.ts";
import { Drafts } from "../pdf/drafts.ts";
import { publishPackage } from "../pdf/index.ts";
import { Printer } from "../pdf/printer.ts";
import { printable } from "./terminal.ts";

async function requireFolder(folder: string, written: string): Promise<void> {
  await mkdir(folder, { recursive: true }).catch((cause: unknown) => {
    throw new UserError(`${written} cannot be made a folder.`, "Give another folder as --out.", { cause });
  });
}

/** Writes to a folder the PDFs that a build would publish for one package, and builds no other. */
export async function pdf(path: string, out = "."): Promise<string> {
  const folder = resolve(out);
  const place = locatePackage(path);
  return buildAlone(
    place,
    () => requireFolder(folder, out),
    async (built, site, { root, options }) => {
      const printer = new Printer(options);
      const drafts = new Drafts(printer, site, new Cache());
      const outcome = await publishPackage(built, root, drafts).finally(() => printer.close());
      const [whole, ...rest] = await Array.fromAsync(built.parts, async (part) => {
        const file = pdfFileOf(built, part);
        const target = join(folder, basename(file));
        await writeWhole(target, await readFile(file)).catch((cause: Error) => {
          throw new UserError(`${target} was not written: ${cause.message}`, "Give another folder as --out.", {
            cause,
          });
        });
        return relative("", target);
      });
      return printable([`${whole}, ${outcome}`, ...rest, ""].join("\n"));
    },
  );
}
