import { posix } from "node:path";
import { AFRelationship, PDFDict, PDFDocument } from "@cantoo/pdf-lib";
import { z } from "zod";
import { UserError } from "../calc/error.ts";
import { type FileContent, isBytes } from "../input/fingerprint.ts";
import type { Results } from "../rating/results.ts";
import { mediaTypeOf } from "../site/files.ts";
import type { Inputs } from "./inputs.ts";
import { digest, parseStored, PARTS, sha256 } from "./record.ts";
import { limitAttachments } from "./unpacked.ts";

const MANIFEST = "spanbook.json";
const RESULTS = "results.json";

const attached = z.object({ attachment: z.string(), sha256: digest });

/** The attachment that says what a PDF is, and what its other attachments are. */
const manifest = z.object({
  format: z.literal(1),
  spanbook: z.string(),
  part: z.enum([...PARTS, "volume"]),
  title: z.string(),
  /** A volume has none: its files are the PDFs of its packages. */
  fingerprint: digest.optional(),
  /** A draft has none. */
  issue: z
    .object({
      revision: z.string(),
      issuedAt: z.string(),
      engineer: z.string(),
      /** Whether Spanbook signed it as it was issued. */
      signed: z.boolean(),
      /** What each sheet shows. These outlast a signing tool that saves the file anew, as its checksum does not. */
      sheets: z.array(digest),
    })
    .optional(),
  fields: z.record(z.string(), z.unknown()),
  bridge: z.string().optional(),
  files: z.array(attached.extend({ path: z.string() })),
  /** The originals of its photos, which are in the fingerprint and are not attached. Spanbook 0.1.0 attached them as files. */
  photos: z.array(z.object({ path: z.string(), sha256: digest })).optional(),
  results: attached.optional(),
  /** What the author's calculations came to, and the attached MDX files that they are in. Spanbook 0.1.0 did not carry it. */
  worksheet: z
    .object({
      documents: z.array(z.string()),
      checks: z.array(z.object({ name: z.string(), comparison: z.string(), passes: z.boolean(), clause: z.string() })),
      values: z.array(z.object({ symbol: z.string(), value: z.union([z.number(), z.string()]), unit: z.string() })),
    })
    .optional(),
});

/** Only what comparing needs. Other fields, of an earlier or a later version, are kept as they are. */
const results = z.looseObject({
  format: z.literal(1),
  id: z.string(),
  kind: z.string(),
  fingerprint: z.string(),
  ratings: z.array(
    z.looseObject({
      member: z.string(),
      element: z.string(),
      check: z.string(),
      condition: z.string(),
      level: z.string(),
      vehicle: z.string(),
      ratingFactor: z.number(),
      cooper: z.number().optional(),
      equivalentCooper: z.number().optional(),
    }),
  ),
  values: z.record(z.string(), z.looseObject({ value: z.number(), unit: z.string() })),
  warnings: z.array(z.string()),
});

type Manifest = z.output<typeof manifest>;

/** What a PDF carries besides its sheets. */
export interface Carried extends Pick<Manifest, "spanbook" | "part" | "title" | "fingerprint" | "issue" | "worksheet"> {
  readonly inputs: Inputs;
  readonly results: Results | undefined;
}

const json = (value: unknown): Uint8Array => new TextEncoder().encode(`${JSON.stringify(value, null, 2)}\n`);

export async function attachAll(pdf: PDFDocument, { inputs, results, ...about }: Carried): Promise<void> {
  const taken = new Set([MANIFEST, RESULTS]);
  const attach = async (
    name: string,
    bytes: Uint8Array,
    role: AFRelationship,
    description: string,
  ): Promise<z.output<typeof attached>> => {
    await pdf.attach(bytes, name, { mimeType: mediaTypeOf(name), afRelationship: role, description });
    return { attachment: name, sha256: sha256(bytes) };
  };
  const files: Manifest["files"] = [];
  const photos: Manifest["photos"] = [];
  for (const [path, content] of [...inputs.files].sort(([a], [b]) => (a < b ? -1 : 1))) {
    if (!isBytes(content)) {
      photos.push({ path, sha256: content.sha256 });
      continue;
    }
    // An attachment's name is plain, so that any reader can save it. The manifest has its path.
    const plain = posix.basename(path).replace(/[^\w.-]/g, "_");
    let name = plain;
    for (let copy = 2; taken.has(name.toLowerCase()); copy++) name = `${copy}-${plain}`;
    taken.add(name.toLowerCase());
    files.push({ path, ...(await attach(name, content, AFRelationship.Source, path)) });
  }
  const listed: Manifest = {
    format: 1,
    ...about,
    fields: inputs.fields,
    bridge: inputs.bridge,
    files,
    photos: photos.length > 0 ? photos : undefined,
    results: results && (await attach(RESULTS, json(results), AFRelationship.Data, "The ratings, unrounded")),
  };
  await attach(MANIFEST, json(listed), AFRelationship.Data, "What this PDF is, and what went into it");
}

const FRESH_COPY = "Get another copy from whoever issued it.";

function unreadable(cause: unknown): UserError {
  return new UserError(`The PDF cannot be read: ${(cause as Error).message}`, FRESH_COPY, { cause });
}

export async function loadPdf(bytes: Uint8Array): Promise<PDFDocument> {
  const options = { updateMetadata: false, parseSpeed: Infinity, ignoreEncryption: true };
  const pdf = await PDFDocument.load(bytes, options).catch((cause: unknown) => {
    throw unreadable(cause);
  });
  if (pdf.isEncrypted) throw new UserError("The PDF is encrypted, and Spanbook encrypts none.", FRESH_COPY);
  if (!(pdf.catalog instanceof PDFDict)) throw unreadable(new Error("It has no pages."));
  await limitAttachments(pdf);
  return pdf;
}

/** Reads the attachments, and refuses any that the manifest does not vouch for. They are data, and are never run. */
export function carriedBy(pdf: PDFDocument): Carried {
  let all: { name: string; data: Uint8Array }[];
  try {
    all = pdf.getAttachments();
  } catch (cause) {
    throw unreadable(cause);
  }
  const unread = new Set(all);
  const take = (name: string): Uint8Array | undefined => {
    const found = all.find((it) => it.name === name);
    if (found) unread.delete(found);
    return found?.data;
  };
  const listing = take(MANIFEST);
  if (!listing)
    throw new UserError(
      `The PDF has no attachment ${MANIFEST}.`,
      "Spanbook did not make it, or another program has rewritten it.",
    );
  const {
    files,
    photos = [],
    fields,
    bridge,
    results: rated,
    ...about
  } = parseStored(manifest, listing, `The attachment ${MANIFEST}`, FRESH_COPY);

  const vouched = (entry: z.output<typeof attached>): Uint8Array => {
    const bytes = take(entry.attachment);
    if (bytes && sha256(bytes) === entry.sha256) return bytes;
    const fault = bytes ? "is not the one that the PDF was made with" : "is missing";
    throw new UserError(`The attachment ${entry.attachment} ${fault}.`, FRESH_COPY);
  };
  const contents = new Map<string, FileContent>([
    ...photos.map(({ path, ...photo }) => [path, photo] as const),
    ...files.map((it) => [it.path, vouched(it)] as const),
  ]);
  const carried = {
    ...about,
    inputs: { fields, bridge, files: contents },
    results:
      rated && (parseStored(results, vouched(rated), `The attachment ${RESULTS}`, FRESH_COPY) as unknown as Results),
  };
  const [stray] = unread;
  if (stray) throw new UserError(`The attachment ${stray.name} was added after the PDF was made.`, FRESH_COPY);
  return carried;
}
