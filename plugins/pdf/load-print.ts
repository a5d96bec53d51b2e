import {
  type PDFContext,
  PDFDict,
  type PDFDocument,
  type PDFName,
  type PDFObject,
  PDFObjectParser,
  PDFRef,
} from "@cantoo/pdf-lib";
import { adjacentPairs, itemAt } from "../../src/calc/lists.ts";
import { once } from "../../src/calc/once.ts";
import { loadPdf } from "../../src/issue/attachments.ts";

/*
 * Nearly all the objects of a print are tags, which repeat a few words. pdf-lib would read every word a byte at a time,
 * so the tags are cut out of the file and split into words here. pdf-lib reads each different word once, and all else.
 */

const TAG_HEADING = /^(\d+) 0 obj\s*(?=<<\/Type \/StructElem\s)/;
/** A reference, a name or number, a bracket or a string. A match stops at anything else, and pdf-lib reads that tag. */
const WORDS = /\s*(?:\d+ 0 R|\/?[\w#.+-]+|<<|>>|[[\]]|<\w*>|\((?:\\[^]|[^\\()])*\))/gy;

function tagReader(context: PDFContext): (words: readonly string[]) => PDFObject {
  const valueOf = once((word: string) => PDFObjectParser.forBytes(Buffer.from(word, "latin1"), context).parseObject());
  return (words) => {
    let at = 0;
    const itemsUntil = (end: string): PDFObject[] => {
      const items: PDFObject[] = [];
      for (let word; (word = itemAt(words, at++).trimStart()) !== end;) items.push(objectFrom(word));
      return items;
    };
    const objectFrom = (word: string): PDFObject => {
      if (word.endsWith(" 0 R")) return PDFRef.of(Number.parseInt(word));
      if (word === "[") return context.obj(itemsUntil("]"));
      if (word !== "<<") return valueOf(word);
      const [dict, items] = [PDFDict.withContext(context), itemsUntil(">>")];
      for (let key = 0; key < items.length; key += 2) dict.set(items[key] as PDFName, itemAt(items, key + 1));
      return dict;
    };
    return itemAt(itemsUntil("endobj"), 0);
  };
}

/** Gives what `loadPdf` would for a PDF that Chromium has just printed. */
export async function loadPrint(print: Uint8Array): Promise<PDFDocument> {
  const bytes = Buffer.from(print.buffer, print.byteOffset, print.length);
  const [table, trailer] = [bytes.lastIndexOf("\nxref\n"), bytes.lastIndexOf("\ntrailer\n")];
  if (table < 0 || trailer < table) return loadPdf(print);
  const rows = bytes.toString("latin1", table, trailer).match(/^\d{10}(?= 00000 n)/gm) ?? [];
  const others: Buffer[] = [];
  const tags = new Map<PDFRef, string[]>();
  for (const [start, end] of adjacentPairs([0, ...rows.map(Number).sort((a, b) => a - b), table])) {
    const heading = TAG_HEADING.exec(bytes.toString("latin1", start, start + 48));
    const words = heading && bytes.toString("latin1", start + heading[0].length, end).match(WORDS);
    if (heading && words?.at(-1) === "\nendobj") tags.set(PDFRef.of(Number(heading[1])), words);
    else others.push(bytes.subarray(start, end));
  }
  const pdf = await loadPdf(Buffer.concat([...others, bytes.subarray(trailer)]));
  const read = tagReader(pdf.context);
  for (const [reference, words] of tags) pdf.context.assign(reference, read(words));
  return pdf;
}
