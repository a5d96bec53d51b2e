import { Parser } from "htmlparser2";
import { PLACE_PROP } from "../site/context.ts";
import { ENGINE_MARK, STANDARD_HEADINGS } from "../site/outline.ts";
import { canonicalJson } from "./inputs.ts";
import { isEngineElement } from "./numbers.ts";
import { sha256 } from "./record.ts";

/*
 * MDX can get words and images from anywhere: an alias, a glob, another collection. So they are taken from the rendered
 * page. Issued records hold their digest, so it takes in nothing that a later version may word or mark up differently.
 */

const PROPS_MARK = "sb-props ";
const ENGINE_IDS = new Set<string>(Object.values(STANDARD_HEADINGS));

type Attributes = Readonly<Record<string, string>>;

/** Stands for what an author asked of a component, whatever the engine then shows for it. */
export function propsDigest(props: object): string {
  return sha256(canonicalJson({ ...props, [PLACE_PROP]: undefined }));
}

export const propsMark = (props: object): string => `<!--${PROPS_MARK}${propsDigest(props)}-->`;

/** The shapes of a drawing. Its ids, and the references to them, may be made anew by each build. */
function shapeOf(name: string, attributes: Attributes): string[] {
  const drawn = Object.entries(attributes).filter(
    ([key, value]) => !/^(id$|class$|data-|aria-)|href$/.test(key) && !value.includes("url("),
  );
  return [name, canonicalJson(Object.fromEntries(drawn))];
}

/** What a tag shows, apart from the text within it. */
function shownBy(name: string, attributes: Attributes, imageAt: (address: string) => string): (string | undefined)[] {
  const { src, href = attributes["xlink:href"], style = "" } = attributes;
  const backgrounds = [...style.matchAll(/url\(\s*["']?([^"')#][^"')]*)/g)].flatMap((match) =>
    match.slice(1).map((address) => imageAt(address)),
  );
  if (name === "img")
    return [...backgrounds, attributes["data-sha256"] ?? imageAt(src ?? ""), attributes.alt, attributes.title];
  if (name === "image") return [imageAt(href ?? "")];
  if (name === "ol") return [attributes.start];
  if (name === "input") return [attributes.value, "checked" in attributes ? "checked" : undefined];
  // Math is labeled with its TeX.
  return [...backgrounds, attributes["data-props"], attributes.role === "img" ? attributes["aria-label"] : undefined];
}

/** A digest of the words and images in a package's rendered MDX. `imageAt` gives the digest of an image's original. */
export function authorsWords(html: string, imageAt: (address: string) => string): string {
  let text = "";
  let skipped = 0;
  const open: { isSkipped: boolean; isDrawn: boolean }[] = [];
  const add = (...words: (string | undefined)[]): void => {
    if (skipped === 0) text += ` ${words.join(" ")} `;
  };
  new Parser({
    oncomment(data) {
      if (data.startsWith(PROPS_MARK)) add(data.slice(PROPS_MARK.length));
      skipped += Number(data === ENGINE_MARK) - Number(data === `/${ENGINE_MARK}`);
    },
    onopentag(name, attributes) {
      const isDrawn = name === "svg" || open.at(-1)?.isDrawn === true;
      const shown = skipped === 0 ? shownBy(name, attributes, imageAt).filter(Boolean) : [];
      // A highlighter may cut a word of code into spans.
      if (name !== "span" || shown.length > 0) add(...shown, ...(isDrawn ? shapeOf(name, attributes) : []));
      const isSkipped = isEngineElement(name, attributes.class) || ENGINE_IDS.has(attributes.id ?? "");
      open.push({ isSkipped, isDrawn });
      skipped += Number(isSkipped);
    },
    onclosetag(name) {
      skipped -= Number(open.pop()?.isSkipped ?? false);
      if (name !== "span") add();
    },
    ontext(data) {
      if (skipped === 0) text += data;
    },
  }).end(html);
  // Which way a quotation mark curls is up to the Markdown processor.
  return sha256(text.replace(/\s+/g, " ").trim().replace(/[‘’]/g, "'").replace(/[“”]/g, '"'));
}
