import { itemAt, sum, zip } from "../../src/calc/lists.ts";
import { type Block, cellText, type Table } from "../../src/report/blocks.ts";

const NOTE_WIDTH = 110;

function wrapped(text: string): string {
  return text.replace(new RegExp(`(?=.{${NOTE_WIDTH + 1}})(.{1,${NOTE_WIDTH}}) `, "g"), "$1\n");
}

function tableText({ caption, columns, rows, note }: Table): string {
  const [titles, texts] = [columns.map((column) => column.title), rows.map((row) => row.map(cellText))];
  const widths = titles.map((title, i) =>
    texts.reduce((most, row) => Math.max(most, itemAt(row, i).length), title.length),
  );
  const lineOf = (row: readonly string[]): string =>
    zip(zip(row, columns), widths)
      .map(([[text, { isText }], width]) => (isText ? text.padEnd(width) : text.padStart(width)))
      .join("  ")
      .trimEnd();

  let groups = "";
  columns.forEach(({ group }, i) => {
    const start = sum(widths.slice(0, i), (width) => width + 2);
    if (group && group !== columns[i - 1]?.group) groups = `${groups} `.padEnd(start) + group;
  });
  const rule = lineOf(widths.map((width) => "-".repeat(width)));
  return [caption, groups, lineOf(titles), rule, ...texts.map(lineOf), note && wrapped(note)]
    .filter(Boolean)
    .join("\n");
}

function blockText(block: Block): string {
  switch (block.type) {
    case "heading":
      return `${block.title}\n${"=".repeat(block.title.length)}`;
    case "text":
      return wrapped(block.text);
    case "headline":
      return block.items.map(({ label, value, detail }) => `${label}: ${value} (${detail})`).join("\n");
    case "warning":
      return [`${block.isClear ? "" : "! "}${block.title}`, ...block.items.map((item) => `  ${item}`)].join("\n");
    case "table":
      return tableText(block);
    default:
      // Figures and typeset lines are for the sheets.
      return "";
  }
}

/** Text from a user's file cannot send control codes to the terminal. */
export function printable(text: string): string {
  return text.replace(/(?!\n)[\p{Cc}\u00a0]/gu, " ");
}

/** A summary as plain text. */
export function terminalText(blocks: readonly Block[]): string {
  return printable(blocks.map(blockText).filter(Boolean).join("\n\n"));
}
