import {
  decodePDFRawStream,
  PDFArray,
  PDFDict,
  type PDFDocument,
  PDFHexString,
  PDFName,
  PDFNull,
  PDFNumber,
  type PDFObject,
  PDFRawStream,
  PDFString,
} from "@cantoo/pdf-lib";
import { entryOf, itemsIn } from "../pdf/tags/tree.ts";
import { STAMP_FILTER } from "./signatures.ts";

/*
 * Every object that can be reached in a signed PDF must be the same after an update. The only exceptions are those
 * listed here, which a tool makes as it adds long-term validation data (DSS) or a document time stamp.
 */

const MAY_CHANGE = {
  /** The form and the metadata are compared apart. */
  catalog: ["DSS", "Extensions", "Version", "AcroForm", "Metadata"],
  /** DA and DR are the font for text that is typed into a field. */
  form: ["SigFlags", "DA", "DR"],
  info: ["ModDate", "Producer"],
};

/** What the engineer would call the parts of a PDF's catalog. */
const PARTS: Readonly<Record<string, string>> = {
  Pages: "its sheets",
  Names: "its attachments",
  AF: "its attachments",
  Outlines: "its bookmarks",
};

export const hasValidationData = ({ catalog }: PDFDocument): boolean => entryOf(catalog, "DSS") instanceof PDFDict;

const textIn = (stream: PDFRawStream): string => Buffer.from(decodePDFRawStream(stream).decode()).toString();

/** A field that is a time stamp, or its box. It has no size, draws nothing and does nothing. */
function isUnseenStamp(it: PDFObject | undefined, depth = 0): boolean {
  if (!(it instanceof PDFDict) || entryOf(it, "A") || entryOf(it, "AA")) return false;
  const [parent, kids, box, looks] = ["Parent", "Kids", "Rect", "AP"].map((key) => entryOf(it, key));
  const field = entryOf(it, "FT") || !(parent instanceof PDFDict) ? it : parent;
  const value = entryOf(field, "V");
  if (entryOf(field, "FT") !== PDFName.of("Sig") || entryOf(field, "AA") || !(value instanceof PDFDict)) return false;
  if (entryOf(value, "SubFilter") !== PDFName.of(STAMP_FILTER)) return false;
  if (kids)
    return depth === 0 && !box && kids instanceof PDFArray && itemsIn(kids).every((kid) => isUnseenStamp(kid, 1));

  const isBlank = (look: unknown): boolean => look instanceof PDFRawStream && !/^\s*[^\s%]/m.test(textIn(look));
  if (looks && !(looks instanceof PDFDict && looks.keys().every((key) => isBlank(looks.lookup(key))))) return false;
  const { width, height } = box instanceof PDFArray ? box.asRectangle() : { width: NaN, height: NaN };
  return entryOf(it, "Subtype") === PDFName.of("Widget") && width === 0 && height === 0;
}

type Parts = Map<string, PDFObject | undefined>;

function entriesOf(dict: PDFObject | undefined, leftOut: readonly string[] = []): Parts {
  const parts: Parts = new Map();
  if (!(dict instanceof PDFDict)) return parts;
  for (const key of dict.keys().map((it) => it.decodeText())) {
    let value = entryOf(dict, key);
    if ((key === "Annots" || key === "Fields") && value instanceof PDFArray) {
      const seen = itemsIn(value).filter((it) => !isUnseenStamp(it));
      value = seen.length > 0 ? dict.context.obj(seen) : undefined;
    }
    if (value !== undefined && value !== PDFNull && !leftOut.includes(key)) parts.set(key, value);
  }
  return parts;
}

function partsOf(object: PDFObject | undefined): Parts {
  if (object instanceof PDFArray) return new Map(itemsIn(object).map((it, at) => [String(at), it]));
  return entriesOf(object instanceof PDFRawStream ? object.dict : object);
}

/** Whether two objects are alike, apart from the objects that they hold. */
function isAlike(a: PDFObject | undefined, b: PDFObject | undefined): boolean {
  const isText = (it: unknown): it is PDFString | PDFHexString => it instanceof PDFString || it instanceof PDFHexString;
  if (isText(a) && isText(b)) return Buffer.compare(a.asBytes(), b.asBytes()) === 0;
  if (a instanceof PDFRawStream && b instanceof PDFRawStream) return Buffer.compare(a.contents, b.contents) === 0;
  if (a instanceof PDFArray && b instanceof PDFArray) return a.size() === b.size();
  if (a instanceof PDFDict && b instanceof PDFDict) return true;
  if (a instanceof PDFNumber && b instanceof PDFNumber) {
    // A tool that writes a sheet's dictionary again may round its size.
    const [was, is] = [a.asNumber(), b.asNumber()];
    return Number.isInteger(was) ? was === is : Math.abs(was - is) <= 1e-5 * Math.abs(was);
  }
  return a === b;
}

/** The first key under which anything differs, however deep. */
function firstChangedKey(before: Parts, after: Parts, compared: Map<unknown, Set<unknown>>): string | undefined {
  const keysOf = (a: Parts, b: Parts): string[] => [...new Set([...a.keys(), ...b.keys()])];
  return keysOf(before, after).find((key) => {
    const pairs = [[before.get(key), after.get(key)] as const];
    for (const [a, b] of pairs) {
      if (a === b || compared.get(a)?.has(b)) continue;
      if (!isAlike(a, b)) return true;
      compared.set(a, (compared.get(a) ?? new Set()).add(b));
      const [was, is] = [partsOf(a), partsOf(b)];
      for (const inner of keysOf(was, is)) pairs.push([was.get(inner), is.get(inner)]);
    }
    return false;
  });
}

/** A viewer shows this in its title bar. */
function titleInMetadata({ catalog }: PDFDocument): string {
  const metadata = entryOf(catalog, "Metadata");
  const titles =
    metadata instanceof PDFRawStream && textIn(metadata).match(/<(\w+):title\b[^]*?<\/\1:title>|:title\s*=.*/g);
  return (titles || []).map((it) => it.replace(/<[^>]*>/g, "").trim()).join("\n");
}

/** What an update changed that it may not, in words, if anything. */
export function changeAfterSigning(before: PDFDocument, after: PDFDocument): string | undefined {
  const compared = new Map<unknown, Set<unknown>>();
  const changeIn = (part: (pdf: PDFDocument) => PDFObject | undefined, mayChange: string[]): string | undefined =>
    firstChangedKey(entriesOf(part(before), mayChange), entriesOf(part(after), mayChange), compared);
  const key = changeIn((pdf) => pdf.catalog, MAY_CHANGE.catalog);
  if (key !== undefined) return Object.hasOwn(PARTS, key) ? PARTS[key] : `the entry ${key} of its catalog`;
  if (changeIn((pdf) => entryOf(pdf.catalog, "AcroForm"), MAY_CHANGE.form) !== undefined) return "its form fields";
  const inInfo = changeIn(({ context }) => context.lookup(context.trailerInfo.Info), MAY_CHANGE.info);
  return inInfo !== undefined || titleInMetadata(before) !== titleInMetadata(after)
    ? "its title or properties"
    : undefined;
}
