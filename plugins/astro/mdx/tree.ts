import type { Nodes, Root } from "mdast";
import { mdxToMdast } from "satteri";
import { UserError } from "../../../src/calc/error.ts";
import { required } from "../../../src/calc/lists.ts";
import { keeping } from "../../../src/calc/once.ts";
import { textOf } from "../../../src/input/text.ts";
import { readable } from "./readable.ts";

/** One MDX file, parsed. */
export interface Mdx {
  readonly file: string;
  /** The source, with its math as components and its stray `<` and `{` escaped. Every line keeps its number. */
  readonly text: string;
  /** Its offsets are in `text`. Frontmatter is left out, and code fences are as they were typed. */
  readonly tree: Root;
}

/** Puts `text` in place of what is between two offsets. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export const startOf = (node: Nodes): number => required(node.position?.start.offset, "where a node starts");
export const endOf = (node: Nodes): number => required(node.position?.end.offset, "where a node ends");
export const lineOf = (node: Nodes): number => required(node.position?.start.line, "a node's line");
export const insertion = (at: number, text: string): Edit => ({ start: at, end: at, text });

/** A node and all that are within it, in the order of the text. */
export function nodesIn(node: Nodes): Nodes[] {
  return [node, ...("children" in node ? node.children.flatMap(nodesIn) : [])];
}

/** The edits must not overlap. */
export function edited(text: string, edits: readonly Edit[]): string {
  let copied = 0;
  const pieces = edits
    .toSorted((a, b) => a.start - b.start)
    .map((edit) => {
      const before = text.slice(copied, edit.start);
      copied = edit.end;
      return before + edit.text;
    });
  return pieces.join("") + text.slice(copied);
}

export function mdxFault(file: string, line: number, message: string, remedy: string): UserError {
  return new UserError(`${file}:${line}  ${message}`, remedy);
}

/** What the parser said, in an author's terms. */
function explained(said: string): [message: string, remedy: string] {
  const [, unclosed] = /^Expected a closing tag for `<(.*?)>`/.exec(said) ?? [];
  if (unclosed !== undefined)
    return [
      `<${unclosed}> is not closed.`,
      `End it with </${unclosed}>, or write <${unclosed} /> if it holds nothing. Tags that enclose paragraphs go on lines of their own. If it is text, write \\< for its <.`,
    ];
  if (said.includes("`!`")) return ["MDX has no <!-- comments -->.", "Write a comment as {/* this */}."];
  const detail = said.replace(/ \(note: .*| \([\w-]+:[\w-]+\)$/g, "").replace(/^Could not parse \w+ with oxc: /, "");
  if (said.includes("parse esm"))
    return [`This import or export cannot be read: ${detail}.`, "Correct it, and leave a blank line after it."];
  if (said.includes("expression"))
    return [`The code in braces cannot be read: ${detail}.`, "Correct it. If it is text, write \\{ for its {."];
  return [
    `This tag cannot be read: ${detail}.`,
    'Write it as <Name prop="text" />. If it is text, write \\< for its <.',
  ];
}

/** Runs the MDX parser or compiler, and gives what it refuses with a file, a line and a remedy. */
export function explaining<T>(file: string, parse: () => T): T {
  try {
    return parse();
  } catch (error) {
    const [, line, said] = /^(\d+):\d+: ([^]*)/.exec((error as Error).message) ?? [];
    if (said === undefined) throw error;
    throw mdxFault(file, Number(line), ...explained(said));
  }
}

const FRONTMATTER = /^\s*---[^]*?\n---/;

const parse = (text: string): Root => mdxToMdast(text, { features: { frontmatter: false } });

/** Where each code fence starts and ends. With no tag, expression or import in it, any text can be parsed. */
function fencesIn(body: string): Map<number, number> {
  if (!/```|~~~/.test(body)) return new Map();
  const plain = body.replace(/[<{]|^[ie](?=mport|xport)/gm, "x");
  const fences = nodesIn(parse(plain)).filter(({ type }) => type === "code");
  return new Map(fences.map((it) => [startOf(it), endOf(it)]));
}

/** A build looks at each file several times. */
const parsedBefore = keeping<Mdx>(100);

/** Parses a package's MDX. `file` is what an error calls it. */
export const parseMdx = (source: string, file: string): Mdx =>
  parsedBefore(`${file}\0${source}`, () => parsed(source, file));

function parsed(source: string, file: string): Mdx {
  const whole = textOf(source, file);
  const frontmatter = FRONTMATTER.exec(whole)?.[0] ?? "";
  const typed = whole.slice(frontmatter.length);
  const body = readable(typed, fencesIn(typed));
  const tree = explaining(file, () => parse(frontmatter.replace(/[^\n]/g, " ") + body));
  return { file, text: frontmatter + body, tree };
}
