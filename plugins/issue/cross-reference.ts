import {
  PDFArray,
  PDFDict,
  type PDFDocument,
  PDFName,
  PDFNumber,
  type PDFObject,
  PDFRawStream,
  PDFRef,
} from "@cantoo/pdf-lib";
import { itemAt, sum } from "../../src/calc/lists.ts";
import { ambiguous, numbersIn, StrictParser, unpacked } from "./strict-parser.ts";

/*
 * The library reads a PDF from its start, and keeps the last copy of each object. A viewer starts at the end, and takes
 * the copy that the cross-reference lists give. An update could show one thing to each, so the file is read here as a
 * viewer reads it (ISO 32000-1, 7.5), and the two readings are compared.
 */

type Entry =
  | { readonly kind: "free" }
  | { readonly kind: "plain"; readonly offset: number; readonly generation: number }
  | { readonly kind: "packed"; readonly stream: number; readonly index: number };

/** The list that ends a file or an update. */
interface Section {
  readonly trailer: PDFDict;
  readonly entries: readonly (readonly [number, Entry])[];
}

/** What starts an object or a trailer. */
const HEADINGS = /\d[\0\s]+\d+[\0\s]*obj(?![a-z])|trailer(?=[\0\s]*(?:<<|%))/g;

/** The bytes in which a keyword or a heading is looked for. A whole PDF can be too long for a string. */
const NEARBY = 200;

const damagedList = (): Error => ambiguous("its list of objects is damaged");

class ViewersReading {
  readonly trailer: PDFDict;
  /** Where each listed object's heading, and each word "trailer", ends. */
  readonly marks = new Set<number>();
  readonly #bytes: Buffer;
  readonly #parser: StrictParser;
  readonly #entries = new Map<number, Entry>();
  readonly #packs = new Map<number, (readonly [number, PDFObject])[]>();

  constructor(bytes: Buffer) {
    this.#bytes = bytes;
    this.#parser = new StrictParser(bytes);
    const [, start] = /startxref\s+(\d+)\s+%%EOF\s*$/.exec(bytes.subarray(-NEARBY).toString("latin1")) ?? [];
    const trailers: PDFDict[] = [];
    const offsets = new Set([Number(start)]);
    for (const offset of offsets) {
      const { trailer, entries } = this.#tableAt(offset) ?? this.#streamAt(offset);
      const [previous] = numbersIn(trailer, "Prev");
      const isSound = new Map(entries).size === entries.length && !trailer.has(PDFName.of("XRefStm"));
      if (!isSound || offsets.has(previous ?? -1)) throw damagedList();
      for (const [number, entry] of entries) {
        if (!this.#entries.has(number)) this.#entries.set(number, entry);
        if (entry.kind === "plain") this.#headingAt(entry.offset);
      }
      trailers.push(trailer);
      if (previous !== undefined) offsets.add(previous);
    }
    this.trailer = itemAt(trailers, 0);
  }

  #match(pattern: RegExp, offset: number): { groups: string[]; end: number } | undefined {
    const found = offset >= 0 && pattern.exec(this.#bytes.toString("latin1", offset, offset + NEARBY));
    return found ? { groups: found.slice(1), end: offset + found[0].length } : undefined;
  }

  #headingAt(offset: number): { ref: PDFRef; end: number } | undefined {
    const found = this.#match(/^\s*(\d+)\s+(\d+)\s+obj/, offset);
    if (!found) return undefined;
    this.marks.add(found.end);
    return { ref: PDFRef.of(Number(found.groups[0]), Number(found.groups[1])), end: found.end };
  }

  #tableAt(offset: number): Section | undefined {
    let at = this.#match(/^\s*xref/, offset)?.end;
    if (at === undefined) return undefined;
    const entries: [number, Entry][] = [];
    for (let run; (run = this.#match(/^\s*(\d+) (\d+) *(?:\r\n|\r|\n)/, at));) {
      const [first = 0, count = 0] = run.groups.map(Number);
      at = run.end;
      for (let number = first; number < first + count; number++) {
        const row = this.#match(/^(\d{10}) (\d{5}) ([nf])(?: \r| \n|\r\n)/, at);
        if (!row) throw damagedList();
        const [place = 0, generation = 0] = row.groups.map(Number);
        entries.push([number, row.groups[2] === "f" ? { kind: "free" } : { kind: "plain", offset: place, generation }]);
        at = row.end;
      }
    }
    const end = this.#match(/^\s*trailer/, at)?.end;
    const trailer = end && this.#parser.objectAt(end);
    if (!end || !(trailer instanceof PDFDict)) throw damagedList();
    this.marks.add(end);
    return { trailer, entries };
  }

  #streamAt(offset: number): Section {
    const heading = this.#headingAt(offset);
    const stream = heading && this.#parser.objectAt(heading.end);
    if (!(stream instanceof PDFRawStream) || stream.dict.get(PDFName.of("Type")) !== PDFName.of("XRef"))
      throw damagedList();
    const trailer = stream.dict;
    const widths = numbersIn(trailer, "W");
    const rowLength = sum(widths);
    if (widths.length !== 3 || rowLength === 0 || numbersIn(trailer, "Length")[0] !== stream.contents.length)
      throw damagedList();
    const rows = unpacked(stream, rowLength);
    const runs = trailer.has(PDFName.of("Index")) ? numbersIn(trailer, "Index") : [0, ...numbersIn(trailer, "Size")];
    const entries: [number, Entry][] = [];
    let at = 0;
    const next = (width: number): number =>
      rows.subarray(at, (at += width)).reduce((high, byte) => 256 * high + byte, 0);
    for (let run = 0; run < runs.length; run += 2) {
      const [first, count] = runs.slice(run, run + 2);
      if (first === undefined || count === undefined) throw damagedList();
      for (let number = first; number < first + count; number++) {
        const [type = 0, second = 0, third = 0] = widths.map(next);
        if (at > rows.length || type > 2) throw damagedList();
        if (type === 1 || widths[0] === 0) entries.push([number, { kind: "plain", offset: second, generation: third }]);
        else entries.push([number, type === 0 ? { kind: "free" } : { kind: "packed", stream: second, index: third }]);
      }
    }
    return { trailer, entries };
  }

  /** The numbers and the objects in an object stream. */
  #pack(number: number): (readonly [number, PDFObject])[] {
    const known = this.#packs.get(number);
    if (known) return known;
    // One that holds itself, or its own length, is then found to be empty.
    this.#packs.set(number, []);
    const stream = this.lookup(PDFRef.of(number));
    if (!(stream instanceof PDFRawStream)) throw damagedList();
    const length = stream.dict.get(PDFName.of("Length"));
    const stated = length instanceof PDFRef ? this.lookup(length) : length;
    const bytes = unpacked(stream);
    const [first = 0] = numbersIn(stream.dict, "First");
    const listed = bytes.toString("latin1", 0, first).trim().split(/\s+/).map(Number);
    const isWhole = stated instanceof PDFNumber && stated.asNumber() === stream.contents.length;
    if (!isWhole || listed.length / 2 !== numbersIn(stream.dict, "N")[0]) throw damagedList();
    const pack = Array.from({ length: listed.length / 2 }, (_, index) => {
      const [own = 0, start = 0, , end = Infinity] = listed.slice(2 * index, 2 * index + 4);
      return [own, new StrictParser(bytes.subarray(first + start, first + end)).objectAt(0)] as const;
    });
    this.#packs.set(number, pack);
    return pack;
  }

  lookup(ref: PDFRef): PDFObject | undefined {
    const entry = this.#entries.get(ref.objectNumber);
    const [size] = numbersIn(this.trailer, "Size");
    if (!entry || entry.kind === "free" || size === undefined || ref.objectNumber >= size) return undefined;
    if (entry.kind === "packed") {
      const [number, object] = this.#pack(entry.stream)[entry.index] ?? [];
      if (number !== ref.objectNumber || ref.generationNumber !== 0) throw damagedList();
      return object;
    }
    const heading = this.#headingAt(entry.offset);
    if (heading?.ref !== ref || entry.generation !== ref.generationNumber) throw damagedList();
    return this.#parser.objectAt(heading.end);
  }
}

function isSame(a: PDFObject | undefined, b: PDFObject | undefined): boolean {
  if (!(a instanceof PDFRawStream && b instanceof PDFRawStream)) return String(a) === String(b);
  return isSame(a.dict, b.dict) && Buffer.compare(a.contents, b.contents) === 0;
}

function refsIn(object: PDFObject | undefined): PDFRef[] {
  if (object instanceof PDFRawStream) return refsIn(object.dict);
  if (object instanceof PDFArray) return object.asArray().flatMap(refsIn);
  if (object instanceof PDFDict) return object.values().flatMap(refsIn);
  return object instanceof PDFRef ? [object] : [];
}

/** Throws unless a viewer finds in `bytes` what the library found. What follows the offset `added` is an update. */
export function requireOneReading({ context }: PDFDocument, bytes: Buffer, added: number): void {
  const viewers = new ViewersReading(bytes);
  const [root, info] = ["Root", "Info"].map((key) => viewers.trailer.get(PDFName.of(key)));
  if (root !== context.trailerInfo.Root || (info && !isSame(info, context.trailerInfo.Info)))
    throw ambiguous("it has two catalogs");
  const reached = new Set([root, info].flatMap(refsIn));
  for (const ref of reached) {
    const object = viewers.lookup(ref);
    if (!isSame(object, context.lookup(ref)))
      throw ambiguous(`its list of objects does not lead to the last copy of object ${ref.objectNumber}`);
    for (const inner of refsIn(object)) reached.add(inner);
  }
  // A viewer that takes the file for damaged searches it for objects, even inside strings, comments and streams.
  for (const found of bytes.toString("latin1", added).matchAll(HEADINGS))
    if (!viewers.marks.has(added + found.index + found[0].length))
      throw ambiguous("it has an object that is not listed");
}
