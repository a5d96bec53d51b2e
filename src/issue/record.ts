import { createHash } from "node:crypto";
import { lstatSync } from "node:fs";
import { readdir, realpath } from "node:fs/promises";
import { join, resolve } from "node:path";
import { z } from "zod";
import { UserError } from "../calc/error.ts";
import { groupBy } from "../calc/lists.ts";
import { readUserFile } from "../site/files.ts";
import { canonicalJson } from "./inputs.ts";

/** The folder, beside a package's sources, that has a folder for each issued PDF and its record. */
export const ISSUED_FOLDER = "issued";
export const RECORD_FILE = "record.json";

/** What can be issued: the whole package, or its drawing set alone. */
export const PARTS = ["package", "drawings"] as const;
export type Part = (typeof PARTS)[number];

/** A revision's name is part of a folder's name and of an address. */
export const REVISION_NAME = /^[A-Za-z\d](?:[\w.-]{0,22}[A-Za-z\d])?$/;

export const digest = z.string().regex(/^[\da-f]{64}$/);

const record = z.object({
  format: z.literal(1),
  /** The package's folder when it was issued, from the site's root, and its bridge's id. */
  package: z.string(),
  bridge: z.string().optional(),
  part: z.enum(PARTS),
  revision: z.string().regex(REVISION_NAME),
  /** In the time zone where it was issued, so that it starts with the date there. */
  issuedAt: z.iso.datetime({ offset: true }),
  /** The version of Spanbook. */
  spanbook: z.string(),
  engineer: z.string(),
  sealed: z.boolean(),
  /** The name in the certificate, once it is signed. */
  signer: z.string().optional(),
  fingerprint: digest,
  /** Of the results, and of the numbers that the package's author put on its sheets. */
  results: digest,
  numbers: digest,
  /** Of the author's words and images. Spanbook 0.1.0 did not record it. */
  words: digest.optional(),
  pdf: z.object({ file: z.string().regex(/^[^\\/]+\.pdf$/), sha256: digest }),
});

export type IssueRecord = z.output<typeof record>;

export interface IssuedRevision extends IssueRecord {
  /** Where its PDF and its record are, from the site's root. */
  readonly folder: string;
}

export function sha256(content: Uint8Array | string): string {
  return createHash("sha256").update(content).digest("hex");
}

/**
 * A page says "issued" on a record's word, so one that was edited or badly merged must show as such. The checksum is of
 * all the other fields, so that a later version can add one within format 1.
 */
const storedRecord = z
  .looseObject({ checksum: digest })
  .refine(({ checksum, ...fields }) => checksum === sha256(canonicalJson(fields)))
  .transform((it) => record.parse(it));

export function recordText(it: IssueRecord): string {
  const fields = record.parse(it);
  return `${JSON.stringify({ ...fields, checksum: sha256(canonicalJson(fields)) }, null, 2)}\n`;
}

/** A time as a record holds it: "2026-03-10T18:05:00.000-08:00". */
export function localTime(time: Date): string {
  const ahead = -time.getTimezoneOffset();
  const clock = (milliseconds: number): string => new Date(milliseconds).toISOString();
  const offset = (ahead < 0 ? "-" : "+") + clock(Math.abs(ahead) * 60_000).slice(11, 16);
  return clock(time.getTime() + ahead * 60_000).replace("Z", offset);
}

/** "rev-A", or "drawings-rev-A". */
export function revisionLabel({ part, revision }: Pick<IssueRecord, "part" | "revision">): string {
  return `${part === "drawings" ? "drawings-" : ""}rev-${revision}`;
}

/** Reads one of Spanbook's own JSON formats. A later format is told apart from damage. */
export function parseStored<T>(schema: z.ZodType<T>, bytes: Uint8Array, name: string, remedy: string): T {
  let data: { format?: unknown } | null | undefined;
  try {
    data = JSON.parse(new TextDecoder().decode(bytes)) as { format?: unknown } | null;
    return schema.parse(data);
  } catch (cause) {
    if (typeof data?.format === "number" && data.format > 1)
      throw new UserError(`${name} is in format ${data.format}, and this version reads format 1.`, "Upgrade Spanbook.");
    throw new UserError(`${name} is damaged.`, remedy, { cause });
  }
}

const RESTORE = "Restore it from version control or a backup. What has been issued is never edited.";

export async function readRevision(root: string, folder: string): Promise<IssuedRevision> {
  const name = `${folder}/${RECORD_FILE}`;
  return {
    ...parseStored(storedRecord, await readUserFile(resolve(root, name), name, RESTORE), name, RESTORE),
    folder,
  };
}

/** A package may be moved with its history. If the folder that it was issued in still has that too, it was copied. */
async function refuseCopy(root: string, packageFolder: string, revision: IssuedRevision): Promise<void> {
  if (revision.package === packageFolder) return;
  const first = revision.package + revision.folder.slice(packageFolder.length);
  const original = await readRevision(root, first).catch(() => undefined);
  if (original?.pdf.sha256 !== revision.pdf.sha256) return;
  // Where letter case is ignored, a folder still answers to its old name.
  if ((await realpath(resolve(root, first))) === (await realpath(resolve(root, revision.folder)))) return;
  throw new UserError(
    `${packageFolder}/${ISSUED_FOLDER} is a copy of the revisions of ${revision.package}.`,
    `Delete it, since a new package starts as a draft. If you meant to move the package, delete ${revision.package}.`,
  );
}

/** A copy from another site looks like a move, until it is given its own bridge. */
export function refuseOtherBridge(issued: readonly IssuedRevision[], folder: string, bridge: string | undefined): void {
  const last = issued.at(-1);
  if (!last || last.package === folder || last.bridge === undefined || last.bridge === bridge) return;
  throw new UserError(
    `${folder}/${ISSUED_FOLDER} has the revisions of another bridge, ${last.bridge}, which were issued in ${last.package}.`,
    `Delete it if it was copied from there. If the bridge has a new id, issue a revision in ${last.package} before moving it.`,
  );
}

/** A package's issued revisions, oldest first. A signed copy stands in for the unsigned PDF that it was made from. */
export async function readRevisions(root: string, packageFolder: string): Promise<IssuedRevision[]> {
  const folder = `${packageFolder}/${ISSUED_FOLDER}`;
  // Most packages have no such folder, and an error for each would slow a large site's build.
  if (!lstatSync(resolve(root, folder), { throwIfNoEntry: false })) return [];
  const entries = await readdir(resolve(root, folder), { withFileTypes: true }).catch(
    (error: NodeJS.ErrnoException) => {
      if (error.code === "ENOENT" || error.code === "ENOTDIR") return [];
      throw error;
    },
  );
  const names = entries
    .filter((it) => !it.isFile() && /^(signed-)?(drawings-)?rev-/.test(it.name))
    .map((it) => it.name);
  const all = await Promise.all(names.sort().map((name) => readRevision(root, `${folder}/${name}`)));
  for (const revision of all) await refuseCopy(root, packageFolder, revision);
  return groupBy(all, revisionLabel)
    .map((copies) => copies.find((it) => it.signer !== undefined) ?? copies[0])
    .sort((a, b) => Date.parse(a.issuedAt) - Date.parse(b.issuedAt));
}

/** An issued PDF's bytes, only if they are those that were issued. */
export async function readIssuedPdf(root: string, { folder, pdf }: IssuedRevision): Promise<Uint8Array> {
  const name = join(folder, pdf.file);
  const bytes = await readUserFile(resolve(root, name), name, RESTORE);
  if (sha256(bytes) === pdf.sha256) return bytes;
  throw new UserError(`${name} is not the file that was issued: its SHA-256 is not the one in its record.`, RESTORE);
}
