import {
  PDFArray,
  PDFDict,
  type PDFDocument,
  PDFName,
  PDFNumber,
  type PDFObject,
  PDFRef,
  type PDFStream,
} from "@cantoo/pdf-lib";
import { required } from "../../../src/calc/lists.ts";
import { once } from "../../../src/calc/once.ts";

/* A PDF's tags, which tell a screen reader what each thing on a sheet is, and in what order to read. */

/** A run of a sheet's content, by its marked-content id. It is in a `form` if it is drawn as one, as faded text is. */
export interface Mark {
  readonly page: PDFRef;
  readonly form?: PDFRef | undefined;
  readonly id: number;
}

/** A link's box, or a signature's. */
export interface Annotation {
  readonly page: PDFRef;
  readonly annotation: PDFRef;
}

export interface Tag {
  readonly role: string;
  readonly kids: Kid[];
  readonly alt?: PDFObject | undefined;
  readonly language?: PDFObject | undefined;
  /** Such as a cell's `Scope`, with their owner as `O`. */
  readonly attributes?: Readonly<Record<string, PDFObject>> | undefined;
}

export type Kid = Tag | Mark | Annotation;

export const isTag = (kid: Kid): kid is Tag => "role" in kid;

/** pdf-lib is slow to turn a name into text and back, and a long package has a few names many thousands of times. */
const nameOf = once(PDFName.of);
const textOf = once((name: PDFName) => name.decodeText());

export const entryOf = (dict: PDFDict | undefined, key: string): PDFObject | undefined => dict?.lookup(nameOf(key));

/** The objects that an array's references lead to. Anything but an array has none. */
export const itemsIn = (list: unknown): (PDFObject | undefined)[] =>
  list instanceof PDFArray ? list.asArray().map((_, at) => list.lookup(at)) : [];

export const dictsIn = (list: unknown): PDFDict[] => itemsIn(list).filter((it) => it instanceof PDFDict);

/** An entry that holds one object or an array of them, as a list. */
export function listIn(dict: PDFDict, key: string): PDFObject[] {
  const [entry, found] = [dict.get(nameOf(key)), entryOf(dict, key)];
  return found instanceof PDFArray ? found.asArray() : entry && found ? [entry] : [];
}

/** A cell's `Headers` are left out, with the ids that they name. Its header cells' `Scope` says the same. */
function attributesOf(element: PDFDict): Tag["attributes"] {
  const entries = listIn(element, "A")
    .map((it) => element.context.lookup(it))
    .flatMap((it) => (it instanceof PDFDict ? it.entries() : []))
    .filter(([, value]) => value instanceof PDFName || (value instanceof PDFNumber && value.asNumber() !== 1));
  const attributes = Object.fromEntries(entries.map(([key, value]) => [textOf(key), value]));
  return Object.keys(attributes).length > 1 ? attributes : undefined;
}

/** Reads a PDF's tags, and takes them out of it. */
export function takeTags({ context, catalog }: PDFDocument): Kid[] {
  const take = (object: PDFObject | undefined): PDFObject | undefined => {
    const found = context.lookup(object);
    if (object instanceof PDFRef) context.delete(object);
    return found;
  };
  const read = (object: PDFObject, parentsPage: PDFRef): Kid => {
    const kid = take(object) as PDFDict | PDFNumber;
    if (kid instanceof PDFNumber) return { page: parentsPage, id: kid.asNumber() };
    const referenceAt = (key: string): PDFRef | undefined => kid.get(nameOf(key)) as PDFRef | undefined;
    const [page, annotation, id] = [referenceAt("Pg") ?? parentsPage, referenceAt("Obj"), entryOf(kid, "MCID")];
    if (annotation) return { page, annotation };
    if (id instanceof PDFNumber) return { page, form: referenceAt("Stm"), id: id.asNumber() };
    return {
      role: textOf(entryOf(kid, "S") as PDFName),
      kids: listIn(kid, "K").map((it) => read(it, page)),
      alt: entryOf(kid, "Alt"),
      language: entryOf(kid, "Lang"),
      attributes: attributesOf(kid),
    };
  };
  const takeIndex = (object: PDFObject | undefined): void => {
    const node = take(object);
    if (!(node instanceof PDFDict)) return;
    listIn(node, "Kids").forEach(takeIndex);
    listIn(node, "Nums").forEach(take);
  };

  const root = take(catalog.get(PDFName.of("StructTreeRoot")));
  if (!(root instanceof PDFDict)) return [];
  const tags = listIn(root, "K").map((it) => read(it, PDFRef.of(0)));
  for (const key of ["ParentTree", "IDTree"]) takeIndex(root.get(PDFName.of(key)));
  return tags;
}

/** Writes the tags of a PDF that has none, and the index that leads from each mark and annotation back to its tag. */
export function writeTags(pdf: PDFDocument, kids: readonly Kid[]): void {
  const { context, catalog } = pdf;
  /** For a page or a form, the tag of each of its marks. For an annotation, its own tag. */
  const parents = new Map<PDFRef, PDFRef | PDFRef[]>();
  /** The levels of the headings that the last one is under, as printed. A level that was skipped is closed up. */
  let levels: string[] = [];
  const roleOf = ({ role }: Tag): string => {
    if (!/^H\d$/.test(role)) return role;
    levels = [...levels.filter((level) => level < role), role];
    return `H${levels.length}`;
  };

  const write = (tag: Tag, parent: PDFRef): PDFRef => {
    const [own, role] = [context.nextRef(), roleOf(tag)];
    const firstPage = tag.kids.find((kid): kid is Mark | Annotation => !isTag(kid))?.page;
    const written = tag.kids.map((kid) => {
      if (isTag(kid)) return write(kid, own);
      if ("annotation" in kid) {
        parents.set(kid.annotation, own);
        return { Type: "OBJR", Pg: kid.page, Obj: kid.annotation };
      }
      const { page, form, id } = kid;
      if (!parents.has(form ?? page)) parents.set(form ?? page, []);
      (parents.get(form ?? page) as PDFRef[])[id] = own;
      return page === firstPage && !form ? id : { Type: "MCR", Pg: page, Stm: form, MCID: id };
    });
    const { alt: Alt, language: Lang, attributes: A } = tag;
    context.assign(own, context.obj({ S: role, P: parent, Pg: firstPage, K: written, Alt, Lang, A }));
    return own;
  };
  const root = context.nextRef();
  const document = write({ role: "Document", kids: [...kids] }, root);

  for (const { node } of pdf.getPages()) {
    node.delete(PDFName.of("StructParents"));
    // The Tab key follows the tags.
    node.set(PDFName.of("Tabs"), PDFName.of("S"));
  }
  const index = [...parents].flatMap(([reference, tags], key) => {
    const holder = required(context.lookup(reference), "what a tag marks");
    const dict = holder instanceof PDFDict ? holder : (holder as PDFStream).dict;
    dict.set(PDFName.of(Array.isArray(tags) ? "StructParents" : "StructParent"), PDFNumber.of(key));
    return [key, Array.isArray(tags) ? context.register(context.obj(Array.from(tags, (it) => it ?? null))) : tags];
  });
  const ParentTree = context.register(context.obj({ Nums: index }));
  context.assign(
    root,
    context.obj({ Type: "StructTreeRoot", K: document, ParentTree, ParentTreeNextKey: parents.size }),
  );
  catalog.set(PDFName.of("StructTreeRoot"), root);
  catalog.set(PDFName.of("MarkInfo"), context.obj({ Marked: true }));
}

/** The same tags, for the `copies` of their pages and annotations. An annotation that was not copied is left out. */
export function moved(
  kids: readonly Kid[],
  copies: ReadonlyMap<PDFRef, PDFRef>,
  copy: (form: PDFRef) => PDFRef,
): Kid[] {
  return kids.flatMap((kid): Kid[] => {
    if (isTag(kid)) {
      const own = moved(kid.kids, copies, copy);
      if (kid.role === "Link" && !own.some((it) => "annotation" in it)) return own;
      return kid.role === "Form" ? [] : [{ ...kid, kids: own }];
    }
    const page = required(copies.get(kid.page), "the copy of a tagged page");
    if ("id" in kid) return [{ page, form: kid.form && copy(kid.form), id: kid.id }];
    const annotation = copies.get(kid.annotation);
    return annotation ? [{ page, annotation }] : [];
  });
}

/** The tag that holds each annotation. */
export function tagsOfAnnotations(kids: readonly Kid[], found = new Map<PDFRef, Tag>()): Map<PDFRef, Tag> {
  for (const tag of kids.filter(isTag)) {
    for (const kid of tag.kids) if ("annotation" in kid) found.set(kid.annotation, tag);
    tagsOfAnnotations(tag.kids, found);
  }
  return found;
}
