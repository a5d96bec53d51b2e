import { PDFHexString, PDFName } from "@cantoo/pdf-lib";
import { itemAt, required } from "../../src/calc/lists.ts";
import { carriedBy, loadPdf } from "../../src/issue/attachments.ts";
import { VERSION } from "../version.ts";
import { archive } from "./archive.ts";
import {
  addressOf,
  annotationsOf,
  appendPages,
  type Bookmark,
  bookmarksOf,
  describeLinks,
  setBookmarks,
} from "./assemble.ts";
import { BORDER, DRAFT, embedTextFont, fingerprintText, INK, issuedText } from "./marks.ts";
import type { Printer } from "./printer.ts";
import { asArtifact, markerAfter } from "./tags/added.ts";
import { takeRegularTags } from "./tags/regular.ts";
import { writeTags } from "./tags/tree.ts";
import { ENTRY_LINK, printFront, type VolumeCover, type VolumeEntry } from "./volume-front.ts";

function shifted({ title, page, children = [] }: Bookmark, by: number): Bookmark {
  return { title, page: page + by, children: children.map((it) => shifted(it, by)) };
}

/** Binds finished PDFs, given by their paths in the site, under one cover and one contents. None is printed again. */
export async function bindVolume(
  printer: Printer,
  cover: VolumeCover,
  packages: ReadonlyMap<string, Uint8Array>,
): Promise<Buffer> {
  const sources = await Array.fromAsync(packages.values(), loadPdf);
  let count = 0;
  const entries = sources.map((source): VolumeEntry => {
    const carried = carriedBy(source);
    // The sections are under the cover's title, if it has one.
    const top = bookmarksOf(source);
    const entry = shifted(
      { title: carried.title, page: 0, children: top.flatMap((it) => (it.page === 0 ? (it.children ?? []) : it)) },
      count,
    );
    count += source.getPageCount();
    const status = `${issuedText(carried) ?? "Draft"} · ${fingerprintText(carried)}`;
    return { ...entry, status, isDraft: !carried.issue };
  });

  const pdf = await loadPdf(await printFront(printer, cover, entries));
  const front = pdf.getPageCount();
  const tags = takeRegularTags(pdf);
  const mark = markerAfter(tags);
  for (const source of sources) tags.push({ role: "Part", kids: appendPages(pdf, source) });
  const pages = pdf.getPages();
  const titles = entries.flatMap((it) => [it, ...(it.children ?? [])]);
  for (const link of pages.slice(0, front).flatMap(annotationsOf)) {
    const address = required(addressOf(link), "the address of a link in the contents").decodeText();
    const { title, page } = itemAt(titles, Number(address.slice(ENTRY_LINK.length)));
    link.delete(PDFName.of("A"));
    link.set(PDFName.of("Dest"), pdf.context.obj([pdf.getPage(front + page).ref, "Fit"]));
    link.set(PDFName.of("Contents"), PDFHexString.fromText(`${title}, volume page ${page + 1}`));
  }
  describeLinks(pdf, tags, new Map());
  setBookmarks(pdf, [{ title: "Contents", page: 1 }, ...entries.map((it) => shifted(it, front))]);
  pdf.catalog.set(PDFName.of("PageLabels"), pdf.context.obj({ Nums: [0, { S: "r" }, front, { S: "D" }] }));

  const font = await embedTextFont(pdf);
  pages.forEach((page, index) => {
    const text = index < front ? `Spanbook ${VERSION}` : `Volume page ${index - front + 1} of ${count}`;
    const x = page.getWidth() - BORDER.right - font.widthOfTextAtSize(text, 8);
    asArtifact(page, () => page.drawText(text, { x, y: 16, size: 8, color: INK, font }));
  });
  for (const page of entries.some((it) => it.isDraft) ? pages.slice(0, front) : []) {
    const at = { x: BORDER.left, y: page.getHeight() - BORDER.top };
    const draw = (): void =>
      page.drawText("DRAFT · This volume has packages that are not issued", { ...DRAFT, ...at, font });
    if (page === pages[0]) tags.unshift({ role: "P", kids: [mark(page, draw)] });
    else asArtifact(page, draw);
  }
  writeTags(pdf, tags);
  const inputs = { fields: { firm: cover.fields.firm }, files: packages, bridge: undefined };
  return archive(pdf, { spanbook: VERSION, part: "volume", title: cover.title, inputs, results: undefined });
}
