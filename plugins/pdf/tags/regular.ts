import { PDFDict, type PDFDocument, PDFHexString, PDFName, type PDFRawStream, type PDFRef } from "@cantoo/pdf-lib";
import { once } from "../../../src/calc/once.ts";
import { Content } from "./content.ts";
import { isTag, type Kid, listIn, type Mark, type Tag, takeTags } from "./tree.ts";

/* Chromium's tags follow the HTML. These rules give them the forms of ISO 32000-1, 14.8.4. */

const BLOCK = /^(Div|Sect|Art|BlockQuote|Caption|P|H\d|L|Table|Figure|Formula)$/;
const PART = /^(LI|Lbl|LBody|THead|TBody|TFoot|TR|TH|TD|Link|Form|Span|Code|Quote)$/;
const NO_DESCRIPTION = PDFHexString.fromText("An image that has no description");

const hasRole = (kid: Kid, role: RegExp): kid is Tag => isTag(kid) && role.test(kid.role);
const isBlock = (kid: Kid): boolean => hasRole(kid, BLOCK);

/** Puts each kid that does not belong in its parent into one that does. */
const wrapped = (kids: Kid[], belongs: (kid: Kid) => boolean, role: string): Kid[] =>
  kids.flatMap((kid) => (belongs(kid) ? kid : regular({ role, kids: [kid] })));

/** A tag whose kids are regular, in its own regular form. One that says nothing gives way to its kids. */
function regular(tag: Tag): Kid[] {
  const { role, kids, alt, language } = tag;
  if (kids.length === 0 && role !== "TD" && role !== "TH") return [];
  switch (role) {
    case "Document":
      return wrapped(kids, isBlock, "P");
    case "Div":
    case "Sect":
    case "Art":
    case "BlockQuote":
      return [{ ...tag, kids: wrapped(kids, isBlock, "P") }];
    case "L":
      return [{ ...tag, kids: wrapped(kids, (kid) => hasRole(kid, /^LI$/), "LI") }];
    case "LI": {
      const isPart = (kid: Kid): boolean => hasRole(kid, /^(Lbl|LBody)$/);
      const body = regular({ role: "LBody", kids: kids.filter((kid) => !isPart(kid)) });
      return [{ ...tag, kids: [...kids.filter(isPart), ...body] }];
    }
    case "Figure":
      // An HTML <figure> holds a picture and its caption.
      if (!alt && kids.some(isTag)) return regular({ role: "Div", kids });
      return [{ ...tag, alt: alt ?? NO_DESCRIPTION }];
    default:
      if (BLOCK.test(role) || PART.test(role)) return [tag];
      if (kids.some(isBlock)) return regular({ ...tag, role: "Div" });
      return language || alt ? [{ ...tag, role: "Span" }] : kids;
  }
}

const marksIn = (kid: Kid): Mark[] => (isTag(kid) ? kid.kids.flatMap(marksIn) : "id" in kid ? [kid] : []);

/**
 * Takes the tags of a PDF's pages from `start` on, in regular form, and marks all else on those pages as artifacts.
 * `writeTags` puts them back, or into the document that the pages move to.
 */
export function takeRegularTags(pdf: PDFDocument, start = 0): Kid[] {
  const { context } = pdf;
  const pages = pdf.getPages().slice(start);
  const contents = new Map(
    pages.map(({ ref, node }) => [ref, new Content(context, listIn(node, "Contents") as PDFRef[], node.Resources())]),
  );
  const formContent = once((form: PDFRef): Content => {
    const resources = (context.lookup(form) as PDFRawStream).dict.lookupMaybe(PDFName.of("Resources"), PDFDict);
    const content = new Content(context, [form], resources);
    contents.set(form, content);
    return content;
  });

  /** `onlyOn` is the first page of a table's header, which is printed again on each sheet and read only once. */
  const visit = (kid: Kid, isPicture: boolean, onlyOn?: PDFRef): Kid[] => {
    if (isTag(kid)) {
      const isHeader = kid.attributes?.Scope === PDFName.of("Column");
      const page = isHeader ? marksIn(kid)[0]?.page : onlyOn;
      const isFigure = kid.role === "Figure";
      // A picture draws itself. An equation is a labeled box around text.
      const role = isFigure && kid.alt && kid.kids.every(isTag) ? "Formula" : kid.role;
      const isDrawn = isPicture || (isFigure && (kid.alt !== undefined || !kid.kids.some(isTag)));
      const kids = kid.kids.flatMap((it) => visit(it, isDrawn, page));
      return role === "Table" && !kids.some((it) => marksIn(it).length > 0) ? [] : regular({ ...kid, role, kids });
    }
    const pageContent = contents.get(kid.page);
    if (!pageContent || (onlyOn && kid.page !== onlyOn)) return [];
    if ("annotation" in kid) return [kid];
    const content = kid.form ? formContent(kid.form) : pageContent;
    if (!isPicture && !content.hasText(kid.id)) return [];
    content.keep(kid.id);
    return [kid];
  };
  const tags = takeTags(pdf).flatMap((it) => visit(it, false));
  for (const content of contents.values()) content.markArtifacts();
  return tags;
}
