import { expressionEnd } from "./javascript.ts";

/*
 * MDX has no syntax tree while its prose has a `<` or a `{` that opens nothing, as in "loss <5%", or while it has TeX.
 * This one pass over the characters escapes the first and turns the second into a component. The rest is done on the tree.
 */

/** The component that `$…$` and `$$…$$` become. */
export const MATH_COMPONENT = "SpanbookMath";

const IMPORT_OR_EXPORT = /^(?:import|export)\b/my;
const MODULE_CODE =
  /^(?:import\s*(?:["'{*]|\s[\w$]+\s*(?:,\s*[{*]|\sfrom\s*["'.]))|export\s+(?:[{*]|(?:const|let|var|function|class|async|default)\b))[^]*?(?:\n[ \t]*\n|(?![^]))/my;
const VERBATIM = [
  MODULE_CODE,
  /(`+)(?!`)(?:(?!\n\s*\n)[^])*?(?<!`)\1(?!`)|`+/y,
  /\\[^]/y,
  // A link's address and title, and a bare address.
  /\](?:\(|: *)<[^<>\n]*>|\]\([^)\s]*(?: +"[^"\n]*"(?=\)))?|https?:\/\/[^\s<{]*/y,
];
const IMAGE_DESCRIPTION = /!\[(?:\\.|[^\]\n])*/y;
/** An image from its description on, where the file's name has a space. */
const SPACED_FILE = /\]\( *((?=\S+ +[^\s"')])(?:[^<>()"\n]|\([^<>()\n]*\))+?\.[a-z]\w{2,3})( +"[^"\n]*")? *\)/iy;
const DISPLAY_MATH = /\$\$((?:\\[^]|[^\\$])+)\$\$/y;
// As in Pandoc: no space inside either dollar sign, and no digit after the second.
const INLINE_MATH = /\$(?!\s)((?:\\[^]|(?!\n\s*\n)[^\\$])+)(?<!\s)\$(?!\d)/y;
/** What no prose has after a `<`: the end of a tag, an attribute's value, or a comment. */
const SURELY_A_TAG =
  /<(?:!--|\/[\p{L}_>]|[\p{L}_][\p{L}\w.:-]*(?:\s*>|(?:[\s>]+[\w:-]+)*?\s*(?:\/>|=\s*["'{]|=\S[^<>\n]*>|\{\s*(?:\.\.\.|\/[*/]))))/uy;
const BARE_TAG = /<([\p{L}_][\p{L}\w.:-]*(?=(?:\s+[\w:-]+)*\s*>)|(?=>))/uy;
const ATTRIBUTE_TEXT = /"[^"]*"|'[^']*'/y;
/** Braces that are not valid JavaScript, and were meant to be: they have a function, a call, a comment or a tag. */
const FAULTY_CODE = /\{(?:(?!\n\s*\n)[^}])*?(?:=>|`|\/\*|[a-z]\.[a-z]\w*\(|<\w+[^<>\n]*>)/iy;
/** ">5% loss" at the start of a line is no quotation. */
const GREATER_THAN = /(?<=^[ \t]*(?:[-*+] +|\d+[.)] +)?)>(?==|\.?\d)/my;

function matchAt(pattern: RegExp, source: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(source);
}

/** The offset after the braces at `start`, if they hold JavaScript. They may run over several lines of a quotation. */
function codeEnd(source: string, start: number): number | undefined {
  const unquoted = (): string => source.replace(/^[ \t>]+/gm, (marks) => " ".repeat(marks.length));
  return expressionEnd(source, start) ?? expressionEnd(unquoted(), start);
}

function isTag(source: string, at: number): boolean {
  const name = matchAt(BARE_TAG, source, at)?.[1];
  const isClosedLater = name !== undefined && source.includes(`</${name}>`, at);
  return isClosedLater || (matchAt(SURELY_A_TAG, source, at) !== null && !matchAt(/<(?:https?|mailto):/y, source, at));
}

/** The offset after the `>` that closes the tag at `start`. */
function tagEnd(source: string, start: number): number {
  let at = start;
  while (at < source.length && source[at] !== ">") {
    if (source[at] === "{") at = codeEnd(source, at) ?? at + 1;
    else at += matchAt(ATTRIBUTE_TEXT, source, at)?.[0].length ?? 1;
  }
  return at + 1;
}

/** Leaves nothing that Markdown could take for markup. */
export function encode(text: string): string {
  return encodeURIComponent(text).replace(/[*_~!'()]/g, (character) => `%${character.charCodeAt(0).toString(16)}`);
}

/** How many characters were read, and what takes their place if they are not kept. */
type Piece = readonly [length: number, replacement?: string];

function dollarAt(source: string, at: number): Piece {
  const [whole, tex] = matchAt(DISPLAY_MATH, source, at) ?? matchAt(INLINE_MATH, source, at) ?? [];
  if (whole === undefined || tex === undefined) return [1, "\\$"];
  // In "$1,200 (see $x$)", the second dollar sign opens math and does not close it.
  if (/^\$\d/.test(whole) && /[\p{L}\\]/u.test(source[at + whole.length] ?? "")) return [1, "\\$"];
  // The breaks go inside the tag, with the marks of any quotation that the math is in.
  const breaks = whole.match(/\n[ \t>]*/g)?.join("") ?? "";
  const display = whole.startsWith("$$") ? " display" : "";
  const plain = tex.replace(/\n[ \t>]*/g, "\n").trim();
  return [whole.length, `<${MATH_COMPONENT} tex="${encode(plain)}"${display} ${breaks}/>`];
}

/** A description is plain text, so Markdown would only drop the marks from "2*3*4" or "{1, 2}". */
function imageAt(source: string, at: number, description: string): Piece {
  const escaped = description.replace(/\\.|([{<~]|(?<=[\w)'"])\*(?=[\w(]))/g, (all, mark) => (mark ? `\\${all}` : all));
  const [address, file, title = ""] = matchAt(SPACED_FILE, source, at + description.length) ?? [];
  if (address === undefined) return [description.length, escaped];
  return [description.length + address.length, `${escaped}](<${file}>${title})`];
}

function pieceAt(source: string, at: number): Piece {
  for (const pattern of VERBATIM) {
    const verbatim = matchAt(pattern, source, at);
    if (verbatim) return [verbatim[0].length];
  }
  const image = matchAt(IMAGE_DESCRIPTION, source, at);
  if (image) return imageAt(source, at, image[0]);
  // A line of prose that starts with "import" or "export".
  if (matchAt(IMPORT_OR_EXPORT, source, at)) return [1, `&#${source.charCodeAt(at)};`];
  switch (source[at]) {
    case "$":
      return dollarAt(source, at);
    case "<":
      return isTag(source, at) ? [tagEnd(source, at) - at] : [1, "\\<"];
    case ">":
      return matchAt(GREATER_THAN, source, at) ? [1, "\\>"] : [1];
    case "{": {
      const end = codeEnd(source, at);
      if (end !== undefined) return [end - at];
      // Faulty code is left for the parser, which says what is wrong with it.
      return matchAt(FAULTY_CODE, source, at) ? [1] : [1, "\\{"];
    }
    default:
      return [1];
  }
}

/** Makes MDX readable by its parser. `kept` has the ends of the parts that must not change, by their starts. */
export function readable(source: string, kept: ReadonlyMap<number, number>): string {
  let output = "";
  for (let at = 0; at < source.length;) {
    const keptEnd = kept.get(at);
    const [length, replacement]: Piece = keptEnd === undefined ? pieceAt(source, at) : [keptEnd - at];
    output += replacement ?? source.slice(at, at + length);
    at += length;
  }
  return output;
}
