import { lastOf } from "../calc/lists.ts";

/*
 * KaTeX's HTML with fewer boxes, and every glyph where it was. A long package's print is mostly the layout of its
 * equations, in which each subscript is a table and each space a block.
 */

interface Box {
  readonly tag: string;
  readonly classes: readonly string[];
  readonly style: string;
  /** Its other attributes, as they were written. */
  readonly rest: string;
  readonly children: Part[];
}

type Part = Box | string;

/** KaTeX closes every tag and escapes every text, so this is all the parsing that it needs. */
const TOKEN = /<\/\w+>|<(\w+)(?: class="([^"]*)")?(?: style="([^"]*)")?([^>]*)>|[^<]+/g;

/** Classes that say what an atom is, and that the style sheet does nothing with, but to make a space a block. */
const ATOM = /^(m(ord|op|bin|rel|open|close|punct|inner|tight|space)|text)$/;
/** Classes whose children the style sheet does not select by their place. */
const RUN = /^(katex-(base|sizing)|(reset-)?size\d+)$/;

function parse(html: string): Box {
  const open: [Box, ...Box[]] = [{ tag: "", classes: [], style: "", rest: "", children: [] }];
  for (const [token, tag, classes, style = "", rest = ""] of html.matchAll(TOKEN)) {
    const { children } = lastOf(open);
    if (!token.startsWith("<") || rest.endsWith("/")) children.push(token);
    else if (tag === undefined) open.pop();
    else {
      const box = { tag, classes: classes ? classes.split(" ") : [], style, rest, children: [] };
      children.push(box);
      open.push(box);
    }
  }
  return open[0].children[0] as Box;
}

const isBox = (part: Part | undefined): part is Box => typeof part === "object";
const firstIn = (box: Box | undefined): Box | undefined => box?.children.find(isBox);
const isStacked = (part: Part): boolean =>
  isBox(part) && (part.classes.includes("vlist") || part.children.some(isStacked));

/** A lone subscript or superscript as raised text. KaTeX puts it on a strut, and moves both from the baseline. */
function raised(script: Box): string | undefined {
  const [row, other] = firstIn(firstIn(firstIn(script)))?.children ?? [];
  if (!isBox(row) || other !== undefined || isStacked(row)) return undefined;
  const [strut, content] = row.children;
  const [, top, margins] = /^top:(-?[\d.]+)em;(.*)$/.exec(row.style) ?? [];
  const [, height] = (isBox(strut) && /^height:([\d.]+)em;$/.exec(strut.style)) || [];
  if (top === undefined || height === undefined || content === undefined) return undefined;
  const rise = Number((-Number(top) - Number(height)).toFixed(4));
  return `<span style="vertical-align:${rise}em;line-height:0;${margins}">${write(content, true)}</span>`;
}

function write(part: Part, isInRun: boolean): string {
  if (!isBox(part)) return part;
  const { tag, style, rest, children } = part;
  const script = part.classes.includes("msupsub") && raised(part);
  if (script) return script;

  const classes = part.classes.filter((name) => !ATOM.test(name));
  const isRun = part.classes.length > 0 && classes.every((name) => RUN.test(name));
  const content = children.map((child) => write(child, isRun)).join("");
  const attributes = `${classes.length > 0 ? ` class="${classes.join(" ")}"` : ""}${style && ` style="${style}"`}${rest}`;
  return isInRun && isRun && attributes === "" ? content : `<${tag}${attributes}>${content}</${tag}>`;
}

export function leanMath(html: string): string {
  return write(parse(html), false);
}
