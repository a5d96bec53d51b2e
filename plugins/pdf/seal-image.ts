import { PDFDocument, type PDFImage } from "@cantoo/pdf-lib";
import { UserError } from "../../src/calc/error.ts";

type Matrix = readonly [number, number, number, number, number, number];

export interface Seal {
  readonly image: PDFImage;
  /** Turns the image, drawn in a unit square, the way up that a viewer shows it. */
  readonly upright: Matrix;
}

const AS_STORED: Matrix = [1, 0, 0, 1, 0, 0];
/** By Exif orientation, from 1 to 8. */
const UPRIGHT: readonly Matrix[] = [
  AS_STORED,
  [-1, 0, 0, 1, 1, 0],
  [-1, 0, 0, -1, 1, 1],
  [1, 0, 0, -1, 0, 1],
  [0, -1, -1, 0, 1, 1],
  [0, -1, 1, 0, 0, 1],
  [0, 1, 1, 0, 0, 0],
  [0, 1, -1, 0, 1, 0],
];
const ORIENTATION_TAG = 0x112;

/** What an image's file says of it, and the PDF library does not. */
interface Facts {
  isWhole: boolean;
  isCmyk: boolean;
  exif?: Buffer;
}

function jpegFacts(bytes: Buffer): Facts {
  const facts: Facts = { isWhole: false, isCmyk: false };
  for (let at = 2; at + 4 <= bytes.length; at += 2 + bytes.readUInt16BE(at + 2)) {
    const [marker, body] = [bytes.readUInt8(at + 1), bytes.subarray(at + 4, at + 2 + bytes.readUInt16BE(at + 2))];
    if (marker === 0xe1 && body.toString("latin1", 0, 6) === "Exif\0\0") facts.exif = body.subarray(6);
    if (marker >= 0xc0 && marker <= 0xc2) facts.isCmyk = body[5] === 4;
    if (marker === 0xda) return { ...facts, isWhole: bytes.includes("ffd9", at, "hex") };
  }
  return facts;
}

function pngFacts(bytes: Buffer): Facts {
  const facts: Facts = { isWhole: false, isCmyk: false };
  for (let at = 8; at + 12 <= bytes.length; at += 12 + bytes.readUInt32BE(at)) {
    const type = bytes.toString("latin1", at + 4, at + 8);
    if (type === "eXIf") facts.exif = bytes.subarray(at + 8, at + 8 + bytes.readUInt32BE(at));
    if (type === "IEND") facts.isWhole = true;
  }
  return facts;
}

/** A phone stores a photograph as its sensor saw it, and says here which way is up. */
function orientationIn(exif: Buffer): number {
  const view = new DataView(exif.buffer, exif.byteOffset, exif.length);
  const isLittleEndian = exif[0] === 0x49;
  const short = (at: number): number => (at + 2 <= exif.length ? view.getUint16(at, isLittleEndian) : 0);
  const directory = exif.length >= 8 ? view.getUint32(4, isLittleEndian) : 0;
  for (let index = 0; index < short(directory); index++) {
    const entry = directory + 2 + 12 * index;
    if (short(entry) === ORIENTATION_TAG) return short(entry + 8);
  }
  return 1;
}

/** Refuses an image that would be issued half drawn, or in colors that the PDF's sRGB profile does not allow. */
export async function embedSeal(pdf: PDFDocument, file: Uint8Array): Promise<Seal> {
  const bytes = Buffer.from(file);
  const isJpeg = bytes[0] === 0xff;
  const refusal = (fault: string, cause?: unknown): UserError =>
    new UserError(`The seal's image ${fault}.`, "Save it again, as a PNG or an RGB JPEG.", { cause });
  if (!isJpeg && bytes.toString("latin1", 1, 4) !== "PNG") throw refusal("is not a PNG or a JPEG");
  const { isWhole, isCmyk, exif } = isJpeg ? jpegFacts(bytes) : pngFacts(bytes);
  if (!isWhole) throw refusal("is cut short");
  if (isCmyk) throw refusal("is in CMYK");
  // A copy, since the decoders read a whole buffer from its start.
  const copy = new Uint8Array(bytes);
  const image = await (isJpeg ? pdf.embedJpg(copy) : pdf.embedPng(copy)).catch((cause: unknown) => {
    throw refusal("cannot be read", cause);
  });
  return { image, upright: UPRIGHT[(exif ? orientationIn(exif) : 1) - 1] ?? AS_STORED };
}

/** Gives the same refusals, before anything is built. */
export async function checkSeal(file: Uint8Array): Promise<void> {
  await embedSeal(await PDFDocument.create(), file);
}
