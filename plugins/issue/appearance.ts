import {
  decodePDFRawStream,
  PDFArray,
  PDFDict,
  type PDFDocument,
  PDFHexString,
  PDFName,
  PDFNumber,
  type PDFObject,
  PDFRawStream,
  PDFString,
} from "@cantoo/pdf-lib";
import { sha256 } from "../../src/issue/record.ts";
import { annotationsOf } from "../pdf/assemble.ts";
import { entryOf } from "../pdf/tags/tree.ts";

/** Keys that say how an object is stored, and not what it shows. */
const STORAGE = new Set(["/Length", "/Filter", "/DecodeParms", "/ProcSet", "/Parent", "/P"]);

function contentOf(stream: PDFRawStream): Uint8Array {
  try {
    return decodePDFRawStream(stream).decode();
  } catch {
    // A JPEG is kept as it is.
    return stream.contents;
  }
}

/** A signature's box is either its field, or a child of its field. */
function isSignatureBox(annotation: PDFDict): boolean {
  const parent = entryOf(annotation, "Parent");
  const type = entryOf(annotation, "FT") ?? (parent instanceof PDFDict ? entryOf(parent, "FT") : undefined);
  return entryOf(annotation, "Subtype") === PDFName.of("Widget") && type === PDFName.of("Sig");
}

/**
 * A digest of what each sheet shows, whichever program saved the file. A link or a signature's own box is not part
 * of it, and any other annotation is. Issued PDFs hold these, so the way that they are made can never change within
 * format 1.
 */
export function appearanceOf(pdf: PDFDocument): string[] {
  const known = new Map<PDFObject, string>();
  const digest = (it: PDFObject | undefined): string => {
    const object = pdf.context.lookup(it);
    if (object instanceof PDFNumber) return object.asNumber().toFixed(3);
    if (object instanceof PDFString || object instanceof PDFHexString) return sha256(object.asBytes());
    if (!(object instanceof PDFDict || object instanceof PDFArray || object instanceof PDFRawStream))
      return String(object);
    let found = known.get(object);
    if (found === undefined) {
      known.set(object, "cycle");
      found = sha256(partsOf(object).join());
      known.set(object, found);
    }
    return found;
  };
  const partsOf = (object: PDFDict | PDFArray | PDFRawStream): string[] => {
    if (object instanceof PDFArray) return object.asArray().map(digest);
    if (object instanceof PDFRawStream) return [digest(object.dict), sha256(contentOf(object))];
    const entries = object.entries().filter(([key]) => !STORAGE.has(key.toString()));
    return entries.map(([key, value]) => `${key.toString()} ${digest(value)}`).sort();
  };
  const isExempt = (it: PDFDict): boolean =>
    isSignatureBox(it) || (entryOf(it, "Subtype") === PDFName.of("Link") && !entryOf(it, "AP"));

  return pdf.getPages().map((page) => {
    const { node } = page;
    const boxes = [page.getMediaBox(), page.getCropBox()].flatMap((box) =>
      Object.values(box).map((it) => it.toFixed(2)),
    );
    const objects = [node.Contents(), node.Resources(), ...annotationsOf(page).filter((it) => !isExempt(it))];
    return sha256([...boxes, page.getRotation().angle, ...objects.map(digest)].join());
  });
}

/** The number of the first sheet that differs, if any does. */
export function firstChangedSheet(was: readonly string[], pdf: PDFDocument): number | undefined {
  const is = appearanceOf(pdf);
  const index = (was.length > is.length ? was : is).findIndex((_, at) => was[at] !== is[at]);
  return index < 0 ? undefined : index + 1;
}
