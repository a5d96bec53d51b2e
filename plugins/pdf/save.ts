import { promisify } from "node:util";
import { deflate, deflateSync } from "node:zlib";
import {
  PDFCatalog,
  type PDFContext,
  type PDFDict,
  PDFFlateStream,
  PDFName,
  PDFNumber,
  type PDFObject,
  PDFPageLeaf,
  PDFPageTree,
  type PDFRef,
  PDFStream,
} from "@cantoo/pdf-lib";
import { sum } from "../../src/calc/lists.ts";
import { inTurns } from "../in-turns.ts";

/*
 * Writes a PDF's objects as a file, with object streams and a cross-reference stream (ISO 32000-1, 7.5.7 and 7.5.8).
 * pdf-lib's own writer takes time in the square of the number of objects, and each tag is an object.
 */

const OBJECTS_PER_STREAM = 1000;
/** As many as Node has threads to deflate on. */
const STREAMS_AT_ONCE = 4;
/** The bytes in a cross-reference row's fields: its type, its offset or its stream, and its index in that stream. */
const WIDTHS = [1, 4, 2];
const ROW_LENGTH = sum(WIDTHS);
const ROW_TYPES = { free: 0, plain: 1, packed: 2 };

const latin1 = (text: string): Buffer => Buffer.from(text, "latin1");

/** A stream cannot be packed in another. The catalog and the pages stay plain for the signing tools that search for them. */
const canPack = (it: PDFObject): boolean =>
  !(it instanceof PDFStream || it instanceof PDFCatalog || it instanceof PDFPageTree || it instanceof PDFPageLeaf);

/** A stream that is deflated only when it is saved. */
export class StreamToDeflate extends PDFFlateStream {
  readonly #bytes: Uint8Array;

  constructor(dict: PDFDict, bytes: Uint8Array) {
    super(dict, true);
    this.#bytes = bytes;
  }

  override getUnencodedContents(): Uint8Array {
    return this.#bytes;
  }

  override clone(context?: PDFContext): StreamToDeflate {
    return new StreamToDeflate(this.dict.clone(context), this.#bytes);
  }
}

/** A short stream is done sooner than it could be handed to another thread. */
const deflated = async (bytes: Uint8Array): Promise<Buffer> =>
  bytes.length < 16_384 ? deflateSync(bytes) : promisify(deflate)(bytes);

async function bytesOf(number: number, object: PDFObject): Promise<Uint8Array[]> {
  if (!(object instanceof PDFStream)) return [latin1(`${number} 0 obj\n${object}\nendobj\n\n`)];
  const { dict } = object;
  const isToDeflate = object instanceof PDFFlateStream && dict.has(PDFName.of("Filter"));
  const contents = isToDeflate ? await deflated(object.getUnencodedContents()) : object.getContents();
  dict.set(PDFName.Length, PDFNumber.of(contents.length));
  return [latin1(`${number} 0 obj\n${dict}\nstream\n`), contents, latin1("\nendstream\nendobj\n\n")];
}

function objectStream(context: PDFContext, objects: readonly [PDFRef, PDFObject][]): PDFStream {
  let [index, body] = ["", ""];
  for (const [{ objectNumber }, object] of objects) {
    index += `${objectNumber} ${body.length} `;
    body += `${object}\n`;
  }
  const dict = context.obj({ Type: "ObjStm", N: objects.length, First: index.length });
  return new StreamToDeflate(dict, latin1(index + body));
}

/** The file of a document that has been flushed. It must be a print or a new document, which has no object streams yet. */
export async function fileOfObjects(context: PDFContext): Promise<Buffer> {
  const objects = context.enumerateIndirectObjects();
  const packed = objects.filter(([, it]) => canPack(it));
  const firstStream = context.largestObjectNumber + 1;
  const listNumber = firstStream + Math.ceil(packed.length / OBJECTS_PER_STREAM);
  const rows = Buffer.alloc(ROW_LENGTH * (listNumber + 1));
  const list = (number: number, type: number, place: number, index = 0): void => {
    rows.writeUInt16BE(index, rows.writeUInt32BE(place, rows.writeUInt8(type, ROW_LENGTH * number)));
  };
  list(0, ROW_TYPES.free, 0, 65535);

  const plain = objects.flatMap(([{ objectNumber: number }, object]) => (canPack(object) ? [] : { number, object }));
  for (let number = firstStream; number < listNumber; number++) {
    const own = packed.splice(0, OBJECTS_PER_STREAM);
    own.forEach(([{ objectNumber }], index) => list(objectNumber, ROW_TYPES.packed, number, index));
    plain.push({ number, object: objectStream(context, own) });
  }
  // Streams finish in any order, and are written in the order of their numbers.
  const written = new Map<number, Uint8Array[]>(plain.map(({ number }) => [number, []]));
  await inTurns(plain, STREAMS_AT_ONCE, async ({ number, object }) => {
    written.set(number, await bytesOf(number, object));
  });

  const header = latin1(`${context.header}\n\n`);
  const pieces: Uint8Array[] = [header];
  let offset = header.length;
  for (const [number, bytes] of written) {
    list(number, ROW_TYPES.plain, offset);
    pieces.push(...bytes);
    offset += sum(bytes, (it) => it.length);
  }
  list(listNumber, ROW_TYPES.plain, offset);
  const { Root, Info, ID } = context.trailerInfo;
  const trailer = context.obj({ Type: "XRef", Size: listNumber + 1, W: WIDTHS, Root, Info, ID });
  const end = await bytesOf(listNumber, new StreamToDeflate(trailer, rows));
  return Buffer.concat([...pieces, ...end, latin1(`startxref\n${offset}\n%%EOF`)]);
}
