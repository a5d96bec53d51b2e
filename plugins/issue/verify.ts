import type { PDFDocument } from "@cantoo/pdf-lib";
import { UserError } from "../../src/calc/error.ts";
import { countOf } from "../../src/calc/words.ts";
import { isBytes } from "../../src/input/fingerprint.ts";
import { type Carried, carriedBy, loadPdf } from "../../src/issue/attachments.ts";
import { canonicalJson, packageFingerprint } from "../../src/issue/inputs.ts";
import { endsAsPdf, type Integrity, integrityOf } from "../pdf/checksum.ts";
import { VERSION } from "../version.ts";
import { appearanceOf, firstChangedSheet } from "./appearance.ts";
import { checkLaterUpdates, checkSignatures, hasSigner, warnOfSigner } from "./check-signatures.ts";
import { requireOneReading } from "./cross-reference.ts";
import { rateAgain } from "./rate-again.ts";
import { type Signature, signaturesOf } from "./signatures.ts";
import type { Verdict } from "./verdict.ts";

async function checkResults(carried: Carried, { faults, differences, checked, notChecked }: Verdict): Promise<void> {
  const { inputs, results, worksheet, fingerprint = "" } = carried;
  if (packageFingerprint(inputs, [fingerprint]) !== fingerprint)
    faults.push("The attached inputs do not have the PDF's fingerprint.");
  else checked.push(`The attached inputs have the fingerprint ${fingerprint}.`);
  const photos = [...inputs.files.values()].filter((it) => !isBytes(it)).length;
  if (photos > 0)
    notChecked.push(
      `The originals of its ${countOf(photos, "photo")}, which are not attached. spanbook.json has the SHA-256 of each.`,
    );
  // A number may have been corrected since, even under the same version. That is no fault in the file.
  const found = await rateAgain(carried);
  differences.push(...found);
  if (found.length > 0) return;
  if (worksheet) {
    const counts = `${countOf(worksheet.values.length, "value")} and ${countOf(worksheet.checks.length, "check")}`;
    checked.push(`Computed again, the author's calculations give the results that the PDF carries: ${counts}.`);
  }
  if (!results) return;
  const counts = `${countOf(results.ratings.length, "rating")} and ${countOf(Object.keys(results.values).length, "value")}`;
  checked.push(`Rated again by Spanbook ${VERSION}, they give the attached results: ${counts}.`);
}

/** Signing adds to a file. It must leave the sheets and the attachments as they were. */
async function checkAdditions(
  pdf: PDFDocument,
  carried: Carried,
  earlier: Buffer,
  what: string,
  { faults }: Verdict,
): Promise<void> {
  const before = await loadPdf(earlier);
  const sheet = firstChangedSheet(appearanceOf(before), pdf);
  if (sheet !== undefined) faults.push(`Sheet ${sheet} was changed after ${what}.`);
  if (!carriesTheSame(carriedBy(before), carried)) faults.push(`The attachments were changed after ${what}.`);
}

export function carriesTheSame(a: Carried, b: Carried): boolean {
  const textOf = (it: Carried): string => canonicalJson({ ...it, inputs: packageFingerprint(it.inputs) });
  return textOf(a) === textOf(b);
}

function checkBytes(integrity: Integrity, length: number, signatures: readonly Signature[], verdict: Verdict): void {
  const { faults, checked } = verdict;
  if (integrity.state === "rewritten") {
    if (!hasSigner(signatures))
      faults.push("The file is not as Spanbook wrote it: it is damaged, or another program has saved it anew.");
  } else if (integrity.state === "intact") {
    if (integrity.length < length && signatures.length === 0)
      faults.push(
        `The file was changed after Spanbook wrote it: ${countOf(length - integrity.length, "byte")} were added, with no signature.`,
      );
    else checked.push("The bytes that Spanbook wrote match their checksum.");
  }
}

/** A signing tool may save the whole file anew. An issue must still have the sheets that it lists. */
function checkSavedAnew(pdf: PDFDocument, { issue }: Carried, { faults, checked, notChecked }: Verdict): void {
  if (!issue) {
    notChecked.push(
      "That the sheets are as Spanbook wrote them. The signing tool saved the file anew, so only its signature vouches for them.",
    );
    return;
  }
  if (issue.signed) faults.push("It was signed when it was issued, and has been saved anew since.");
  const sheet = firstChangedSheet(issue.sheets, pdf);
  if (sheet !== undefined) faults.push(`Sheet ${sheet} is not as it was issued.`);
  else checked.push("The signing tool saved the file anew, and its sheets match the digests that it carries.");
}

async function checkVolume({ inputs }: Carried, verdict: Verdict): Promise<void> {
  for (const [name, bytes] of inputs.files) {
    if (!isBytes(bytes)) throw new UserError(`${name} is not attached.`);
    const { faults, warnings, differences, signers, notChecked } = await verifyPdf(Buffer.from(bytes), false);
    verdict.faults.push(...faults.map((fault) => `${name}: ${fault}`));
    verdict.warnings.push(...warnings.map((it) => `${name}: ${it}`));
    verdict.differences.push(...differences.map((it) => `${name}: ${it}`));
    if (faults.length === 0)
      verdict.checked.push(`The attached ${name} is intact${signers.map((it) => `, signed by ${it}`).join("")}.`);
    if (signers.length > 0) verdict.notChecked.push(...notChecked);
  }
}

async function examine(bytes: Buffer, integrity: Integrity, mayBeVolume: boolean, verdict: Verdict): Promise<void> {
  const pdf = await loadPdf(bytes);
  const signatures = await signaturesOf(pdf, bytes);
  checkBytes(integrity, bytes.length, signatures, verdict);
  checkSignatures(signatures, bytes.length, verdict);
  // The checks below read the objects in the order of the file, so a viewer must find the same ones.
  const firstEnd = Math.min(
    integrity.state === "intact" ? integrity.length : Infinity,
    signatures[0]?.covers ?? Infinity,
  );
  if (signatures.length > 0 && firstEnd < bytes.length && verdict.faults.length === 0)
    requireOneReading(pdf, bytes, firstEnd);
  await checkLaterUpdates(pdf, bytes, signatures, verdict);
  const carried = (verdict.carried = carriedBy(pdf));
  if (carried.issue) warnOfSigner(carried.issue.engineer, verdict);
  if (carried.issue?.signed && !hasSigner(signatures))
    verdict.faults.push("It was signed when it was issued, and the signature is gone.");
  else if (integrity.state === "rewritten" && hasSigner(signatures)) checkSavedAnew(pdf, carried, verdict);
  if (integrity.state === "intact" && integrity.length < bytes.length)
    await checkAdditions(pdf, carried, bytes.subarray(0, integrity.length), "Spanbook wrote the file", verdict);
  const [first, second] = signatures;
  if (second && first?.holds)
    await checkAdditions(pdf, carried, bytes.subarray(0, first.covers), "the first signature", verdict);
  await (carried.part === "volume" && mayBeVolume ? checkVolume(carried, verdict) : checkResults(carried, verdict));
}

/** Checks a PDF from its own bytes alone. It opens no file and no address, and runs nothing that the PDF holds. */
export async function verifyPdf(bytes: Buffer, mayBeVolume = true): Promise<Verdict> {
  const verdict: Verdict = {
    signers: [],
    unfit: [],
    timeStamps: [],
    faults: [],
    warnings: [],
    differences: [],
    checked: [],
    notChecked: [],
  };
  const failed = (fault: string): Verdict => ({ ...verdict, faults: [...verdict.faults, fault] });
  const integrity = integrityOf(bytes);
  if (integrity.state === "altered")
    verdict.faults.push("The file was changed after Spanbook wrote it: its bytes do not match their checksum.");
  if (bytes.toString("latin1", 0, 5) !== "%PDF-") return failed("The file does not start as a PDF does.");
  if (!endsAsPdf(bytes)) {
    const isAddedTo = integrity.state === "intact" && bytes.length > integrity.length;
    return failed(
      `The file does not end as a PDF does: it is truncated${isAddedTo ? ", or something was added to it" : ""}.`,
    );
  }
  try {
    await examine(bytes, integrity, mayBeVolume, verdict);
  } catch (error) {
    // A damaged PDF can make its parser fail in any way.
    return failed(error instanceof UserError ? error.message : `The PDF cannot be read: ${(error as Error).message}`);
  }
  verdict.notChecked.push(
    `That the sheets show the attached results, and ${verdict.carried?.worksheet ? "any <Calc> whose props are code" : "the author's own calculations"}: MDX is never run from a PDF.`,
    "Whether a later revision has been issued, and conformance to PDF/A.",
  );
  return verdict;
}
