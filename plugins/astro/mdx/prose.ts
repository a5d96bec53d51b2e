import type { List, Nodes, Parents, Table } from "mdast";
import { required } from "../../../src/calc/lists.ts";
import { isExpression, isTag } from "./code.ts";
import { MATH_COMPONENT } from "./readable.ts";
import { type Edit, endOf, insertion, type Mdx, nodesIn, startOf } from "./tree.ts";

/* Where Markdown would drop or change what an engineer typed, these edits have it printed as it is. */

/** The end of a number, a symbol or a parenthesis, such as 2, F, f', 6" or (a + b). */
const OPERAND_BEFORE = /(?:[\p{sc=Latin}\p{sc=Greek}\p{N}]['"′″%°]*|[)\]])$/u;
const OPERAND_AFTER = /^[\p{sc=Latin}\p{sc=Greek}\p{N}(_]/u;

/** The marks in "2*3*4", "F*_c and F*_b" and "3~4 ft by 5~6 ft" are not emphasis. */
function marksAsTyped(node: Nodes, parent: Parents, text: string): Edit[] {
  const [start, end] = [startOf(node), endOf(node)];
  const mark = text.charAt(start);
  if (mark === "_") return [];
  const width = node.type === "strong" || text.startsWith("~~", start) ? 2 : 1;
  const before = (at: number): string => text.slice(Math.max(0, at - 8), at).replace(/\\|[*~\\]+$/g, "");
  const escaped = (at: number): Edit[] => Array.from({ length: width }, (_, index) => insertion(at + index, "\\"));
  // One tilde before a number means "about".
  const isAbout = mark === "~" && width === 1 && /^[\d.]/.test(text.slice(start + 1));
  if (isAbout || OPERAND_BEFORE.test(before(start))) return escaped(start);

  // In "*use 2*3 here*", the emphasis was meant to end at the later mark.
  if (!OPERAND_BEFORE.test(before(end - width)) || !OPERAND_AFTER.test(text.slice(end))) return [];
  const hasSpareMark = parent.children.some(
    (it) => it.type === "text" && startOf(it) >= end && it.value.includes(mark),
  );
  const joinsNumbers = /\d$/.test(before(end - width)) && /\d/.test(text.charAt(end));
  return hasSpareMark || joinsNumbers ? escaped(end - width) : [];
}

/** The marks of 12'-6" stay straight. One that closes a quotation, as in "Bent 3", is left to be curled. */
function feetAndInches(node: Nodes, parent: Parents, text: string): Edit[] {
  const marks = text.slice(startOf(node), endOf(node)).matchAll(/(?<=\p{N})(?:''|"|'(?!s\b))/gu);
  return [...marks].flatMap(({ 0: mark, index }) => {
    const at = startOf(node) + index;
    const prose = parent.children.filter((it) => it.type === "text" && startOf(it) < at);
    const earlier = prose.map((it) => text.slice(startOf(it), Math.min(at, endOf(it)))).join("x");
    const isQuoting = new RegExp(`(^|[\\s(])${mark}[^${mark}]*$`).test(earlier);
    return isQuoting ? [] : [...mark].map((_, offset) => insertion(at + offset, "\\"));
  });
}

/** Markdown drops the cells of a row that its header lacks, so the header gains blank ones. */
function widened(table: Table, text: string): Edit[] {
  const [header, ...rows] = table.children;
  if (!header) return [];
  const filled = rows.map(({ children }) => children.findLastIndex((cell) => nodesIn(cell).length > 1) + 1);
  const lacking = Math.max(0, ...filled) - header.children.length;
  if (lacking <= 0) return [];
  const headerEnd = text.indexOf("\n", startOf(header));
  const extended = (end: number, cell: string): Edit =>
    insertion(end, (/(?<!\\)\|\s*$/.test(text.slice(startOf(table), end)) ? "" : " |") + cell.repeat(lacking));
  return [extended(headerEnd, " |"), extended(text.indexOf("\n", headerEnd + 1), " - |")];
}

/** Markdown would count items 2, 5 and 9 as 2, 3 and 4. A change from "." to ")" starts a list at its own number. */
function numberedAsTyped({ children }: List, text: string): Edit[] {
  const items = children.map((item) => {
    const [typed] = required(/^\s*\d+/.exec(text.slice(startOf(item))), "the number of a list's item");
    return { number: Number(typed), at: startOf(item) + typed.length };
  });
  // A list that is numbered 1 throughout asks to be counted.
  if (items.every(({ number }) => number === 1)) return [];
  let isChanged = false;
  return items.flatMap(({ number, at }, index) => {
    const previous = items[index - 1];
    if (previous && number !== previous.number + 1) isChanged = !isChanged;
    return isChanged ? { start: at, end: at + 1, text: text[at] === "." ? ")" : "." } : [];
  });
}

/** "[Note]: cracked" defines a link, and a footnote that nothing refers to is not shown. */
function unusedDefinitions({ tree }: Mdx): Edit[] {
  const nodes = nodesIn(tree);
  const used = new Set(
    nodes.flatMap((it) => (it.type.endsWith("Reference") && "identifier" in it ? it.identifier : [])),
  );
  const isText = (node: Nodes): boolean =>
    (node.type === "footnoteDefinition" ||
      (node.type === "definition" && !/^$|^#|[a-z][:/.][a-z/]|^\.*\//i.test(node.url))) &&
    !used.has(node.identifier);
  return nodes.filter(isText).map((node) => insertion(startOf(node), "\\"));
}

/** On a line with nothing else, MDX would close up two values, so that 6 and 3 read as 63. */
function spaceBefore(node: Nodes, previous: Nodes | undefined, text: string): Edit[] {
  const isValue = (it: Nodes): boolean =>
    isExpression(it) || (isTag(it) && (it.name === "Value" || it.name === MATH_COMPONENT));
  if (!previous || !isValue(previous) || !isValue(node)) return [];
  const [start, end] = [endOf(previous), startOf(node)];
  return /^ +$/.test(text.slice(start, end)) ? [{ start, end, text: '{" "}' }] : [];
}

function editsWithin(parent: Parents, text: string): Edit[] {
  const isBareAddress = parent.type === "link" && text[startOf(parent)] !== "[";
  if (isBareAddress || (isTag(parent) && (parent.name === "style" || parent.name === "script"))) return [];
  return parent.children.flatMap((node, index): Edit[] => {
    if (node.type === "text") return feetAndInches(node, parent, text);
    const inner = spaceBefore(node, parent.children[index - 1], text);
    if ("children" in node) inner.push(...editsWithin(node, text));
    if (node.type === "table") return [...inner, ...widened(node, text)];
    if (node.type === "list" && node.ordered) return [...inner, ...numberedAsTyped(node, text)];
    if (node.type !== "emphasis" && node.type !== "strong" && node.type !== "delete") return inner;
    return [...inner, ...marksAsTyped(node, parent, text)];
  });
}

/** Once these edits are made, marks may pair anew, so the text is parsed again until there are none. */
export function proseAsTyped(mdx: Mdx): Edit[] {
  return [...editsWithin(mdx.tree, mdx.text), ...unusedDefinitions(mdx)];
}
