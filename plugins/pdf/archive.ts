import { PDFDict, type PDFDocument, PDFHexString } from "@cantoo/pdf-lib";
import { isBytes } from "../../src/input/fingerprint.ts";
import { attachAll, type Carried } from "../../src/issue/attachments.ts";
import { sha256 } from "../../src/issue/record.ts";
import { saveWithChecksum } from "./checksum.ts";

/**
 * Saves a PDF as one to keep: with what went into it attached, marked as PDF/A-3b, and with a checksum.
 * What the browser says of itself and of the time is replaced, so that the same inputs give the same draft.
 */
export async function archive(pdf: PDFDocument, carried: Carried): Promise<Buffer> {
  const { title, spanbook, part, fingerprint, issue, inputs } = carried;
  const info = pdf.context.lookupMaybe(pdf.context.trailerInfo.Info, PDFDict);
  info?.keys().forEach((key) => info.delete(key));
  pdf.setTitle(title, { showInWindowTitleBar: true });
  pdf.setLanguage("en-US");
  if (typeof inputs.fields.firm === "string") pdf.setAuthor(inputs.fields.firm);
  pdf.setCreator(`Spanbook ${spanbook}`);
  pdf.setProducer(`Spanbook ${spanbook}`);
  if (issue) pdf.setCreationDate(new Date(issue.issuedAt));
  const identity = [
    spanbook,
    part,
    title,
    fingerprint ?? [...inputs.files.values()].filter(isBytes).map(sha256),
    issue,
  ];
  const id = PDFHexString.of(sha256(JSON.stringify(identity)).slice(0, 32));
  pdf.context.trailerInfo.ID = pdf.context.obj([id, id]);

  await attachAll(pdf, carried);
  pdf.convertToPDFA({ conformance: "3B" });
  return saveWithChecksum(pdf);
}
