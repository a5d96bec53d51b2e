import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import fontkit, { type Font } from "@cantoo/fontkit";
import { type PDFDocument, type PDFFont, rgb } from "@cantoo/pdf-lib";
import { required } from "../../src/calc/lists.ts";
import type { Carried } from "../../src/issue/attachments.ts";
import { shortFingerprint } from "../../src/issue/inputs.ts";
import { asArtifact, type Marker } from "./tags/added.ts";
import type { Tag } from "./tags/tree.ts";

export const FONT_FILE = createRequire(import.meta.url).resolve("source-sans/TTF/SourceSans3-Regular.ttf");
export const INK = rgb(0x15 / 255, 0x19 / 255, 0x1e / 255);
const RED = rgb(0xa3 / 255, 0x20 / 255, 0x0f / 255);

export const DRAFT = { text: "DRAFT · Not issued and not sealed", size: 11, color: RED };

/** In points, from the sheet's edges to its border. */
export const BORDER = { left: 50.4, right: 36, top: 32.4 };

/** pdf-lib sets plain glyphs by their widths, so the text is not shaped first. That would take many times as long. */
function unshapedFont(file: Uint8Array): Font {
  const font = fontkit.create(file) as Font;
  return Object.assign(font, { layout: (text: string) => ({ glyphs: font.glyphsForString(text) }) });
}

export async function embedTextFont(pdf: PDFDocument): Promise<PDFFont> {
  pdf.registerFontkit({ create: unshapedFont });
  return pdf.embedFont(await readFile(FONT_FILE), { subset: true });
}

export const issuedText = ({ issue }: Carried): string | undefined =>
  issue && `Revision ${issue.revision}, issued ${issue.issuedAt.slice(0, 10)}`;

export const fingerprintText = ({ fingerprint }: Carried): string =>
  `Fingerprint ${shortFingerprint(required(fingerprint, "the package's fingerprint"))}`;

/**
 * Writes above the border of every sheet whether it is issued, and what made it. No theme can leave this out.
 * Gives the first sheet's words as tags, so that a screen reader says them once.
 */
export function markSheets(pdf: PDFDocument, carried: Carried, font: PDFFont, mark: Marker): Tag[] {
  const issued = issuedText(carried);
  const status = issued ? { text: issued, size: 8, color: INK } : DRAFT;
  const origin = { text: `Spanbook ${carried.spanbook} · ${fingerprintText(carried)}`, size: 8, color: INK };
  const originWidth = font.widthOfTextAtSize(origin.text, origin.size);
  return pdf.getPages().flatMap((page, index) => {
    const y = page.getHeight() - BORDER.top + 4;
    const draws = [
      () => page.drawText(status.text, { ...status, x: BORDER.left, y, font }),
      () => page.drawText(origin.text, { ...origin, x: page.getWidth() - BORDER.right - originWidth, y, font }),
    ];
    if (index === 0) return draws.map((draw) => ({ role: "P", kids: [mark(page, draw)] }));
    asArtifact(page, () => draws.forEach((draw) => draw()));
    return [];
  });
}
