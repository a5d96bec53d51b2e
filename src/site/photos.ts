import { resolve } from "node:path";
import { imageMetadata } from "astro/assets/utils";
import settings from "virtual:spanbook/settings";
import { UserError } from "../calc/error.ts";
import { photoFault, pictureFormatOf } from "../input/photo.ts";
import { readUserFile } from "./files.ts";
import { COPY_SIZES, copyName, type CopyUse, type Original, PHOTO_FOLDER } from "./photo-copies.ts";

/** A photo as a page shows it. Its size is that of its copy for the screen, upright. */
export interface ShownPhoto extends Original, Readonly<Record<CopyUse, string>> {
  readonly width: number;
  readonly height: number;
  /** Whether it is in a format for scans and drawings, which may need a whole sheet to be read. */
  readonly isDrawing: boolean;
}

/** Line art packs into fewer bytes than this for each pixel, and a photo into several times as many. */
const LINE_ART_DENSITY = 0.4;
/** In bytes. A file this small gains nothing from JPEG. */
const SMALL_FILE = 200_000;

async function measure(file: string, sha256: string): Promise<ShownPhoto> {
  const bytes = await readUserFile(resolve(settings.folder, file), file);
  const fault = photoFault(bytes, file);
  if (fault) throw fault;
  const { width, height } = await imageMetadata(bytes, file).catch((cause: unknown) => {
    throw new UserError(`${file} is damaged.`, "Copy the picture again, or save it anew as a JPEG.", { cause });
  });
  const isDrawing = ["png", "gif", "tiff"].some((it) => it === pictureFormatOf(bytes));
  const isLineArt = isDrawing && bytes.length < Math.max(SMALL_FILE, LINE_ART_DENSITY * width * height);
  const original: Original = { file, sha256, type: isLineArt ? "png" : "jpg" };
  const scale = Math.min(1, COPY_SIZES[original.type].screen / Math.max(width, height));
  const scaled = (pixels: number): number => Math.max(1, Math.round(scale * pixels));
  // The development server makes a copy when it is asked for one, and has to be told of what.
  const query = import.meta.env.DEV ? `?file=${encodeURIComponent(file)}` : "";
  const addressOf = (use: CopyUse): string => `${settings.root}/${PHOTO_FOLDER}/${copyName(original, use)}${query}`;
  const addresses = { screen: addressOf("screen"), print: addressOf("print") };
  return { ...original, ...addresses, width: scaled(width), height: scaled(height), isDrawing };
}

const measured = new Map<string, Promise<ShownPhoto>>();
let last: Promise<unknown> = Promise.resolve();

/** Astro renders a page's photos all at once. They are read one at a time, so that only one is ever in memory. */
export function showPhoto(file: string, sha256: string): Promise<ShownPhoto> {
  const key = `${sha256} ${file}`;
  const known = measured.get(key);
  if (known) return known;
  const photo = last.then(() => measure(file, sha256));
  measured.set(key, photo);
  last = photo.catch(() => measured.delete(key));
  return photo;
}
