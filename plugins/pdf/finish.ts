import {
  PDFArray,
  PDFDict,
  type PDFDocument,
  type PDFFont,
  PDFName,
  type PDFPage,
  type PDFRef,
  PDFHexString,
} from "@cantoo/pdf-lib";
import { UserError } from "../../src/calc/error.ts";
import { itemAt, zip } from "../../src/calc/lists.ts";
import type { Carried } from "../../src/issue/attachments.ts";
import { SEAL_ANCHOR } from "../../src/site/outline.ts";
import { archive } from "./archive.ts";
import { describeLinks, drawingsAlone, linksOf, pageFinder } from "./assemble.ts";
import type { Box } from "./in-page.ts";
import { loadPrint } from "./load-print.ts";
import { embedTextFont, INK, markSheets } from "./marks.ts";
import type { Printed } from "./print.ts";
import { embedSeal } from "./seal-image.ts";
import { addSignatureField, placeSeal, type SealPlace } from "./seal.ts";
import { asArtifact, described, type Marker, markerAfter } from "./tags/added.ts";
import { takeRegularTags } from "./tags/regular.ts";
import { type Kid, tagsOfAnnotations, writeTags } from "./tags/tree.ts";

/*
 * Chromium cannot print the page number of a link's target, or a title block with more than one style of type.
 * Both are added here, so that a package is printed only once. A draft and an issue are made of the same print.
 */

const POINTS_PER_PIXEL = 0.75;
/** As the sheets' own text. */
const TEXT = { size: 9.5, color: INK };

/** The boxes of a page's links whose targets' ids match. */
function linksOn(page: PDFPage, ids: RegExp): (SealPlace & { target: PDFName; reference: PDFRef })[] {
  return linksOf(page).flatMap(([reference, link]) => {
    const target = link.get(PDFName.of("Dest"));
    if (!(target instanceof PDFName) || !ids.test(target.decodeText())) return [];
    return { page, target, reference, ...link.lookup(PDFName.of("Rect"), PDFArray).asRectangle() };
  });
}

function onPage(page: PDFPage, box: Box): SealPlace {
  const points = (key: keyof Box): number => box[key] * POINTS_PER_PIXEL;
  const height = points("height");
  return { page, x: points("x"), y: page.getHeight() - points("y") - height, width: points("width"), height };
}

/** Writes into each empty link of the contents the number of the sheet that it leads to. */
function numberContents(pdf: PDFDocument, font: PDFFont, tags: readonly Kid[], mark: Marker): void {
  const [indexOf, tagOf] = [pageFinder(pdf), tagsOfAnnotations(tags)];
  for (const link of pdf.getPages().flatMap((it) => linksOn(it, /^sb-at-.+-sheet$/))) {
    const { page, target, reference, x, y, width, height } = link;
    const [index, tag] = [indexOf(target), tagOf.get(reference)];
    // A heading that is not printed has no sheet.
    if (index === undefined) continue;
    const text = String(index + 1);
    const at = { x: x + width - font.widthOfTextAtSize(text, TEXT.size), y: y + 0.28 * height };
    const draw = (): void => page.drawText(text, { ...at, ...TEXT, font });
    if (tag) tag.kids.unshift(mark(page, draw));
    else asArtifact(page, draw);
    pdf.context.lookup(reference, PDFDict).set(PDFName.of("Contents"), PDFHexString.fromText(`Sheet ${text}`));
  }
}

/** Lays its frame over every sheet but a cover, with its "Sheet n of N". Gives the places for a seal. */
async function frameSheets(pdf: PDFDocument, printed: Printed, font: PDFFont): Promise<SealPlace[]> {
  const pages = pdf.getPages();
  const firstDrawing = pages.length - printed.drawings.length;
  const frames = zip(printed.frameBoxes, await pdf.embedPdf(printed.frames, [...printed.frameBoxes.keys()]));
  return pages.flatMap((page, index): SealPlace[] => {
    if (index === 0 && firstDrawing > 0) return linksOn(page, new RegExp(`^${SEAL_ANCHOR}$`)).slice(0, 1);
    const [{ sheetNumber, seal }, frame] = itemAt(frames, Math.max(0, index - firstDrawing + 1));
    const box = onPage(page, sheetNumber);
    const text = `Sheet ${index + 1} of ${pages.length}`;
    const x = box.x + (box.width - font.widthOfTextAtSize(text, TEXT.size)) / 2;
    asArtifact(page, () => {
      page.drawPage(frame);
      page.drawText(text, { x, y: box.y + box.height / 2 - TEXT.size / 3, ...TEXT, font });
    });
    return seal ? [onPage(page, seal)] : linksOn(page, new RegExp(`^${SEAL_ANCHOR}-`));
  });
}

/**
 * Makes a PDF of a print. `carried` says whether it is the whole package or its drawings, and a draft or an issue.
 * Only an issue gets a seal and a signature field.
 */
export async function finish(
  printed: Printed,
  carried: Carried,
  sealImage?: Uint8Array,
): Promise<{ bytes: Buffer; sheets: number }> {
  const whole = await loadPrint(printed.sheets);
  const [pdf, tags] =
    carried.part === "drawings" ? await drawingsAlone(whole, printed.drawings) : [whole, takeRegularTags(whole)];
  const [font, mark] = [await embedTextFont(pdf), markerAfter(tags)];
  numberContents(pdf, font, tags, mark);
  const places = await frameSheets(pdf, printed, font);
  tags.unshift(...markSheets(pdf, carried, font, mark));
  describeLinks(pdf, tags, new Map(printed.linkTexts));

  if (carried.issue) {
    if (places[0]?.page !== pdf.getPage(0))
      throw new UserError("The cover has no place for a seal.", 'Put <slot name="seal" /> in the theme\'s cover.');
    if (sealImage) {
      const seal = await embedSeal(pdf, sealImage);
      for (const place of places) {
        const draw = (): void => placeSeal(seal, place);
        tags.push(described("Figure", `Seal of ${carried.issue.engineer}`, mark(place.page, draw)));
      }
    }
    tags.push(addSignatureField(pdf, places[0], font, carried.issue.signed ? "Digitally signed" : undefined));
  }
  writeTags(pdf, tags);
  return { bytes: await archive(pdf, carried), sheets: pdf.getPageCount() };
}
