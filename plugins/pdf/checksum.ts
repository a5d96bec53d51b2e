import { createHash } from "node:crypto";
import { type PDFDocument, PDFName } from "@cantoo/pdf-lib";
import { fileOfObjects } from "./save.ts";

/*
 * A PDF holds its own length and SHA-256, taken with both written as zeros. That shows damage to a PDF that has no
 * signature. It does not show forgery, since anyone can compute it again.
 */

const LABEL = "spanbook-checksum-1 ";
const BLANK = `${"0".repeat(12)} ${"0".repeat(64)}`;

function checksumOf(bytes: Buffer, at: number): string {
  const hash = createHash("sha256")
    .update(bytes.subarray(0, at))
    .update(BLANK)
    .update(bytes.subarray(at + BLANK.length));
  return `${String(bytes.length).padStart(12, "0")} ${hash.digest("hex")}`;
}

export async function saveWithChecksum(pdf: PDFDocument): Promise<Buffer> {
  // It is written after the attachments, since those of a volume have checksums of their own.
  await pdf.flush();
  pdf.catalog.set(PDFName.of("SpanbookChecksum"), pdf.context.register(pdf.context.stream(LABEL + BLANK)));
  const bytes = await fileOfObjects(pdf.context);
  const at = bytes.lastIndexOf(LABEL + BLANK) + LABEL.length;
  bytes.write(checksumOf(bytes, at), at);
  return bytes;
}

/** "intact" is of the first `length` bytes: a signature is added after them. */
export type Integrity =
  | { readonly state: "intact" | "short" | "altered"; readonly length: number }
  /** Another program has saved the whole file anew. */
  | { readonly state: "rewritten" };

export function endsAsPdf(bytes: Buffer): boolean {
  return /%%EOF[\r\n]*$/.test(bytes.subarray(-16).toString("latin1"));
}

export function integrityOf(bytes: Buffer): Integrity {
  const found = bytes.lastIndexOf(LABEL);
  const at = found + LABEL.length;
  const written = bytes.toString("latin1", at, at + BLANK.length);
  if (found < 0 || !/^\d{12} /.test(written)) return { state: "rewritten" };
  const length = Number(written.slice(0, 12));
  if (length > bytes.length) return endsAsPdf(bytes) ? { state: "rewritten" } : { state: "short", length };
  const own = bytes.subarray(0, length);
  if (checksumOf(own, at) === written) return { state: "intact", length };
  return endsAsPdf(own) ? { state: "altered", length } : { state: "rewritten" };
}
