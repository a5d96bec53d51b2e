import {
  PDFArray,
  PDFDict,
  PDFDocument,
  PDFHexString,
  PDFName,
  type PDFObject,
  PDFObjectCopier,
  PDFPage,
  type PDFRef,
  PDFString,
} from "@cantoo/pdf-lib";
import { zip } from "../../src/calc/lists.ts";
import { takeRegularTags } from "./tags/regular.ts";
import { dictsIn, entryOf, type Kid, moved, tagsOfAnnotations } from "./tags/tree.ts";

export interface Bookmark {
  readonly title: string;
  /** Its index in the document. */
  readonly page: number;
  readonly children?: readonly Bookmark[];
}

export const annotationsOf = (page: PDFPage): PDFDict[] => dictsIn(page.node.Annots());

/** Finds the index of the page that a destination, or its name, leads to. */
export function pageFinder(pdf: PDFDocument): (destination: PDFObject | undefined) => number | undefined {
  const indices = new Map<PDFObject, number>(pdf.getPages().map((page, index) => [page.ref, index]));
  const named = pdf.catalog.lookupMaybe(PDFName.of("Dests"), PDFDict);
  return (destination) => {
    const place = destination instanceof PDFName ? named?.lookup(destination) : destination;
    return place instanceof PDFArray ? indices.get(place.get(0)) : undefined;
  };
}

export function bookmarksOf(pdf: PDFDocument): Bookmark[] {
  const indexOf = pageFinder(pdf);
  const under = (parent: PDFObject | undefined): Bookmark[] => {
    const found: Bookmark[] = [];
    for (
      let item = parent instanceof PDFDict && entryOf(parent, "First");
      item instanceof PDFDict;
      item = entryOf(item, "Next")
    ) {
      const title = item.lookup(PDFName.of("Title"), PDFString, PDFHexString).decodeText();
      const page = indexOf(entryOf(item, "Dest"));
      if (page !== undefined) found.push({ title, page, children: under(item) });
    }
    return found;
  };
  return under(entryOf(pdf.catalog, "Outlines"));
}

/** Gives a PDF its bookmarks. Those with children start closed. */
export function setBookmarks(pdf: PDFDocument, bookmarks: readonly Bookmark[]): void {
  const { context } = pdf;
  const add = (parent: PDFRef, items: readonly Bookmark[]): { First: PDFRef | undefined; Last: PDFRef | undefined } => {
    const references = items.map(() => context.nextRef());
    zip(items, references).forEach(([{ title, page, children = [] }, own], index) => {
      const item = {
        Title: PDFHexString.fromText(title),
        Parent: parent,
        Prev: references[index - 1],
        Next: references[index + 1],
        Dest: [pdf.getPage(page).ref, "Fit"],
        ...(children.length > 0 && { ...add(own, children), Count: -children.length }),
      };
      context.assign(own, context.obj(item));
    });
    return { First: references[0], Last: references.at(-1) };
  };
  const root = context.nextRef();
  context.assign(root, context.obj({ Type: "Outlines", ...add(root, bookmarks), Count: bookmarks.length }));
  pdf.catalog.set(PDFName.of("Outlines"), root);
}

/** The address that a link leads to, if it leaves the PDF. */
export function addressOf(link: PDFDict): PDFString | undefined {
  const action = entryOf(link, "A");
  return action instanceof PDFDict ? (entryOf(action, "URI") as PDFString | undefined) : undefined;
}

/** A page's links, by their references. */
export function linksOf({ node }: PDFPage): [PDFRef, PDFDict][] {
  const all = (node.Annots()?.asArray() ?? []) as PDFRef[];
  return all
    .map((reference): [PDFRef, PDFDict] => [reference, node.context.lookup(reference, PDFDict)])
    .filter(([, it]) => entryOf(it, "Subtype") === PDFName.of("Link"));
}

/** Gives each link that has no description its own words, or else where it leads. One that no tag holds is removed. */
export function describeLinks(pdf: PDFDocument, tags: readonly Kid[], texts: ReadonlyMap<string, string>): void {
  const [indexOf, tagged] = [pageFinder(pdf), tagsOfAnnotations(tags)];
  for (const page of pdf.getPages()) {
    for (const [reference, link] of linksOf(page)) {
      const [target, address] = [entryOf(link, "Dest"), addressOf(link)?.decodeText()];
      const text = texts.get(target instanceof PDFName ? `#${target.decodeText()}` : (address ?? ""));
      const index = indexOf(target);
      const description =
        text ?? address ?? `Go to ${index === undefined ? "a part" : `page ${index + 1}`} of this file`;
      if (!tagged.has(reference)) page.node.removeAnnot(reference);
      else if (!entryOf(link, "Contents")) link.set(PDFName.of("Contents"), PDFHexString.fromText(description));
    }
  }
}

/**
 * Moves a document's pages, from `start` on, to the end of another, and gives their tags. The links among those pages go
 * with them, and fields do not.
 */
export function appendPages(pdf: PDFDocument, source: PDFDocument, start = 0): Kid[] {
  const { context } = pdf;
  const [indexOf, offset] = [pageFinder(source), pdf.getPageCount() - start];
  const tags = takeRegularTags(source, start);
  const copier = PDFObjectCopier.for(source.context, context);
  const copies = new Map<PDFRef, PDFRef>();
  const pages = source.getPages().slice(start);
  const links = pages.map(linksOf);
  for (const { node, ref } of pages) {
    node.delete(PDFName.of("Annots"));
    const copy = copier.copy(node);
    copies.set(ref, pdf.addPage(PDFPage.of(copy, context.register(copy), pdf)).ref);
  }
  links.forEach((own, index) => {
    for (const [reference, link] of own) {
      const [target, uri] = [indexOf(entryOf(link, "Dest")), addressOf(link)];
      const to = target !== undefined && target >= start && pdf.getPage(target + offset);
      const leads = uri ? { A: { S: "URI", URI: uri } } : to && { Dest: [to.ref, "Fit"] };
      if (!leads) continue;
      const shown = { Rect: link.lookup(PDFName.of("Rect"), PDFArray).asArray(), Contents: entryOf(link, "Contents") };
      const copy = context.obj({ Type: "Annot", Subtype: "Link", F: 4, Border: [0, 0, 0], ...shown, ...leads });
      const copyReference = context.register(copy);
      copies.set(reference, copyReference);
      pdf.getPage(start + index + offset).node.addAnnot(copyReference);
    }
  });
  return moved(tags, copies, (form) => copier.copy(form));
}

/** The last pages of a print, one for each title, as a document of their own. */
export async function drawingsAlone(whole: PDFDocument, titles: readonly string[]): Promise<[PDFDocument, Kid[]]> {
  const pdf = await PDFDocument.create({ updateMetadata: false });
  const tags = appendPages(pdf, whole, whole.getPageCount() - titles.length);
  setBookmarks(
    pdf,
    titles.map((title, page) => ({ title, page })),
  );
  return [pdf, tags];
}
