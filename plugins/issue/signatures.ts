import {
  PDFArray,
  PDFDict,
  PDFDocument,
  PDFHexString,
  PDFInvalidObject,
  PDFName,
  PDFNumber,
  PDFString,
} from "@cantoo/pdf-lib";
import { required } from "../../src/calc/lists.ts";
import { dictsIn, entryOf } from "../pdf/tags/tree.ts";
import { nameIn, type Signer } from "./certificate.ts";
import { checkDetached, type CmsCheck, signDetached, type Stamper, UNREADABLE } from "./cms.ts";

/** The bytes that are kept for a time stamp, whose size is not known until it comes. Most are under 7,000. */
export const STAMP_ROOM = 20_000;
/** The kind of signature that is a document time stamp. */
export const STAMP_FILTER = "ETSI.RFC3161";

/** The fields of a PDF's form that are signatures, signed or not. */
function signatureFields({ catalog }: PDFDocument): PDFDict[] {
  const form = entryOf(catalog, "AcroForm");
  const fields = new Set(dictsIn(form instanceof PDFDict && entryOf(form, "Fields")));
  for (const field of fields) dictsIn(entryOf(field, "Kids")).forEach((kid) => fields.add(kid));
  return [...fields].filter((field) => entryOf(field, "FT") === PDFName.of("Sig"));
}

const loadToAdd = (bytes: Uint8Array): Promise<PDFDocument> =>
  PDFDocument.load(bytes, { updateMetadata: false, parseSpeed: Infinity, forIncrementalUpdate: true });

interface Signing {
  readonly field: PDFDict;
  readonly entries: Readonly<Record<string, string | PDFString | PDFHexString>>;
  /** The most bytes that `sign` may give. */
  readonly size: number;
  sign(content: Uint8Array): Promise<Uint8Array>;
}

/** Fills a signature field. The signature is added after the PDF's first `length` bytes, which stay as they are. */
async function fill(pdf: PDFDocument, length: number, { field, entries, size, sign }: Signing): Promise<Buffer> {
  const room = 2 * size;
  const wide = 9_999_999_999;
  const signature = pdf.context.obj({
    ...entries,
    Filter: "Adobe.PPKLite",
    ByteRange: [0, wide, wide, wide],
    Contents: PDFHexString.of("0".repeat(room)),
  });
  // As plain bytes, since the library would pack a time stamp's dictionary into an object stream.
  field.set(PDFName.of("V"), pdf.context.register(PDFInvalidObject.of(Buffer.from(signature.toString(), "latin1"))));
  // Signatures exist, and the file may only be added to.
  pdf.catalog.lookup(PDFName.of("AcroForm"), PDFDict).set(PDFName.of("SigFlags"), PDFNumber.of(3));
  const bytes = Buffer.from(await pdf.save({ objectsPerTick: Infinity }));

  const start = bytes.indexOf(`<${"0".repeat(room)}>`, length);
  const end = start + room + 2;
  const blank = `0 ${wide} ${wide} ${wide}`;
  bytes.write(`0 ${start} ${end} ${bytes.length - end}`.padEnd(blank.length), bytes.indexOf(blank, length));
  const content = Buffer.concat([bytes.subarray(0, start), bytes.subarray(end)]);
  bytes.write(Buffer.from(await sign(content)).toString("hex"), start + 1);
  return bytes;
}

/** Signs the empty field of an issued PDF. With a `stamper`, the signature holds a time stamp. */
export async function signPdf(unsigned: Uint8Array, signer: Signer, time: Date, stamper?: Stamper): Promise<Buffer> {
  const pdf = await loadToAdd(unsigned);
  return fill(pdf, unsigned.length, {
    field: required(signatureFields(pdf)[0], "the signature field"),
    entries: {
      Type: "Sig",
      SubFilter: "ETSI.CAdES.detached",
      M: PDFString.fromDate(time),
      Name: PDFHexString.fromText(nameIn(signer.certificate)),
    },
    size: (await signDetached(new Uint8Array(), signer)).length + 128 + (stamper ? STAMP_ROOM : 0),
    sign: (content) => signDetached(content, signer, stamper),
  });
}

/** Adds a document time stamp to an issued PDF, signed or not, in a field of its own that shows nothing. */
export async function stampPdf(issued: Uint8Array, stamper: Stamper): Promise<Buffer> {
  const pdf = await loadToAdd(issued);
  const cover = pdf.getPage(0);
  const field = pdf.context.obj({
    Type: "Annot",
    Subtype: "Widget",
    FT: "Sig",
    T: PDFHexString.fromText(`Time stamp ${signatureFields(pdf).length}`),
    Rect: [0, 0, 0, 0],
    // PDF/A has every annotation print.
    F: 4,
    P: cover.ref,
  });
  const ref = pdf.context.register(field);
  // The library's own way to add these would also rewrite the sheet's content.
  const append = (owner: PDFDict, key: string): void => {
    const list = owner.lookupMaybe(PDFName.of(key), PDFArray)?.asArray() ?? [];
    owner.set(PDFName.of(key), pdf.context.obj([...list, ref]));
  };
  append(cover.node, "Annots");
  append(pdf.catalog.lookup(PDFName.of("AcroForm"), PDFDict), "Fields");
  const entries = { Type: "DocTimeStamp", SubFilter: STAMP_FILTER };
  return fill(pdf, issued.length, { field, entries, size: STAMP_ROOM, sign: stamper });
}

export interface Signature extends CmsCheck {
  /** How many of the file's bytes it covers, from the first. */
  readonly covers: number;
  /** As the signer's own clock had it. */
  readonly time: Date | undefined;
}

function timeOf(signature: PDFDict): Date | undefined {
  try {
    return signature.lookup(PDFName.of("M"), PDFString, PDFHexString).decodeDate();
  } catch {
    return undefined;
  }
}

async function check(signature: PDFDict, bytes: Buffer): Promise<Signature> {
  const range = entryOf(signature, "ByteRange");
  const numbers =
    range instanceof PDFArray ? range.asArray().map((it) => (it instanceof PDFNumber ? it.asNumber() : NaN)) : [];
  const [first, start = NaN, end = NaN, rest = NaN] = numbers;
  const covers = end + rest;
  // It must cover all that comes before it, and leave out nothing but itself.
  const isSound = numbers.length === 4 && first === 0 && start > 0 && end > start && rest > 0 && covers <= bytes.length;
  const gap = isSound ? bytes.toString("latin1", start, end) : "";
  if (!/^<[\da-f]+>$/i.test(gap)) return { ...UNREADABLE, covers: 0, time: undefined };
  const content = Buffer.concat([bytes.subarray(0, start), bytes.subarray(end, covers)]);
  const found = await checkDetached(Buffer.from(gap.slice(1, -1), "hex"), content);
  const isAsLabeled = found.stamped !== undefined || entryOf(signature, "SubFilter") !== PDFName.of(STAMP_FILTER);
  return { ...(isAsLabeled ? found : UNREADABLE), covers, time: timeOf(signature) };
}

/** Checks each of a PDF's signatures. They are given in the order of signing. */
export async function signaturesOf(pdf: PDFDocument, bytes: Buffer): Promise<Signature[]> {
  const signed = signatureFields(pdf)
    .map((field) => entryOf(field, "V"))
    .filter((it) => it instanceof PDFDict);
  return (await Promise.all(signed.map((it) => check(it, bytes)))).sort((a, b) => a.covers - b.covers);
}
