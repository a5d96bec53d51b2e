import { mkdir } from "node:fs/promises";
import { availableParallelism } from "node:os";
import { join, resolve } from "node:path";
import { Parser } from "htmlparser2";
import { UserError } from "../../src/calc/error.ts";
import { digestOf } from "../../src/input/fingerprint.ts";
import type { Cache } from "../../src/site/cache.ts";
import { fingerprinted, mediaTypeOf, readUserFile } from "../../src/site/files.ts";
import { COPY_SIZES, copyAt, copyName, type CopyUse, type Original } from "../../src/site/photo-copies.ts";
import { writeWhole } from "../../src/site/write-whole.ts";
import { inTurns } from "../in-turns.ts";
import type { VitePlugin } from "./virtual.ts";

type Copies = Readonly<Record<CopyUse, Uint8Array>>;

const JPEG_QUALITY = 72;
/** Each holds an original and its pixels. */
const MOST_AT_ONCE = 4;

/** A photo's copies: upright, in sRGB, on white, and with none of its Exif, XMP or other data, such as where it was taken. */
export async function scaledCopies(root: string, { file, sha256, type }: Original): Promise<Copies> {
  const bytes = await readUserFile(resolve(root, file), file);
  if (digestOf(file, fingerprinted(file, bytes)) !== sha256)
    throw new UserError(`${file} changed during the build.`, "Run it again.");
  const { default: sharp } = await import("sharp");
  const fitting = (use: CopyUse) =>
    ({ width: COPY_SIZES[type][use], height: COPY_SIZES[type][use], fit: "inside", withoutEnlargement: true }) as const;
  // Many phones write JPEGs that draw a harmless warning.
  const { data, info } = await sharp(bytes, { autoOrient: true, failOn: "error" })
    .resize(fitting("print"))
    .flatten({ background: "white" })
    .raw()
    .toBuffer({ resolveWithObject: true })
    .catch((cause: Error) => {
      const message = `${file} cannot be read as a picture: ${cause.message.split("\n")[0]}`;
      throw new UserError(message, "Copy the picture again, or save it anew as a JPEG.", { cause });
    });
  const copy = (use: CopyUse): Promise<Uint8Array> => {
    const { width, height, channels } = info;
    const image = sharp(data, { raw: { width, height, channels } }).resize(fitting(use));
    // Chromium puts a JPEG into a PDF as it is, and any other picture as packed pixels.
    return (type === "jpg" ? image.jpeg({ quality: JPEG_QUALITY }) : image.png()).toBuffer();
  };
  return { print: await copy("print"), screen: await copy("screen") };
}

function originalsIn(html: string): Original[] {
  const originals: Original[] = [];
  if (!html.includes("data-original")) return originals;
  new Parser({
    onopentag(_, { src = "", "data-original": file }) {
      const copy = copyAt(src);
      if (copy && file) originals.push({ file, sha256: copy.sha256, type: copy.type });
    },
  }).end(html);
  return originals;
}

/** Writes into `folder` the copies of every photo that the built pages show. A photo is scaled once, and then kept. */
export async function writePhotos(pages: readonly string[], root: string, folder: string, cache: Cache): Promise<void> {
  const originals = new Map<string, Original>();
  for (const page of pages)
    for (const it of (await cache.fromFile(page, "photos", originalsIn)).value)
      originals.set(copyName(it, "print"), it);
  if (originals.size === 0) return;
  await mkdir(folder, { recursive: true });
  await inTurns([...originals], Math.min(MOST_AT_ONCE, availableParallelism()), async ([name, original]) => {
    const copies = await cache.remember([name, "photo"], "", () => scaledCopies(root, original));
    for (const use of ["screen", "print"] as const)
      await writeWhole(join(folder, copyName(original, use)), copies[use]);
  });
}

/** Has `astro dev` make a copy when a page asks for it. Only a file whose SHA-256 is in the address is served. */
export function devPhotosPlugin(root: string): VitePlugin {
  return {
    name: "spanbook:dev-photos",
    configureServer({ middlewares }) {
      middlewares.use(({ url = "" }, response, next) => {
        const [copy, file] = [copyAt(url), new URLSearchParams(url.split("?")[1]).get("file")];
        if (!copy || file === null) return next();
        const original = { ...copy, file };
        const headers = { "Content-Type": mediaTypeOf(copyName(original, copy.use)), "Cache-Control": "max-age=3600" };
        scaledCopies(root, original).then(
          (copies) => response.writeHead(200, headers).end(copies[copy.use]),
          () => response.writeHead(404).end(),
        );
      });
    },
  };
}
