/* eslint-disable @typescript-eslint/no-non-null-assertion -- These loops read every byte of ten million rows. */
import { AMBIGUOUS } from "./table/decimals.ts";

const [TAB, LF, CR, SPACE, QUOTE, PLUS, COMMA, MINUS, POINT, ZERO] = [9, 10, 13, 32, 34, 43, 44, 45, 46, 48];
const [HASH, SEMICOLON, LETTER_A, MICRO] = [35, 59, 65, 0xb5];
const OPENERS = [..."(["].map((it) => it.charCodeAt(0));
const CLOSERS = [...")]"].map((it) => it.charCodeAt(0));
const isGap = (byte: number | undefined): boolean => byte === SPACE || byte === TAB;
const POWERS = Array.from({ length: 16 }, (_, exponent) => Number(`1e${exponent}`));
const NUMBER = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;
/** With its decimal point, "1,142.8" can mean one thing only. "1,142" cannot. */
const THOUSANDS = /^[-+]?[1-9]\d{0,2}(?:,\d{3})+\.\d+$/;
/** A spreadsheet's error, a row's number, or the heading over such numbers. */
const NOT_A_COMMENT = /^#(?:N\/A|[A-Z/0]+[!?]|[\d,;|#]*[\d,;|])/;
const decoder = new TextDecoder();

/** UTF-8, but for the µ of microstrain, which is the same byte in the Windows code pages of Europe and America. */
function decode(bytes: Uint8Array): string {
  const text = decoder.decode(bytes);
  const isMicro = text.includes("\ufffd") && bytes.every((byte) => byte < 0x80 || byte === MICRO);
  return isMicro ? text.replaceAll("\ufffd", "µ") : text;
}

/**
 * Steps through the rows of delimited text, in its bytes. A space as the delimiter stands for any run of spaces and tabs.
 * A logger's file can hold ten million rows, so nothing is allocated for a row, and a plain number never becomes a string.
 */
export class Rows {
  /** The current row's line in the file, and its count of cells. */
  line = 0;
  width = 0;
  /** Whether the row starts with a # that marks a comment or the headings. The mark is in no cell. */
  isComment = false;
  /** Whether numbers have been met with a decimal point, and with a decimal comma. */
  hasPoints = false;
  hasCommas = false;
  /** Whether a number has shown that the mark is a decimal one, as 0,5 does and 1,142 does not. */
  private isMarkCertain = false;
  private readonly bytes: Uint8Array;
  private readonly delimiter: number;
  /** Where each cell starts. The next starts one past its end. */
  private readonly starts: number[] = [];
  private at = 0;

  constructor(bytes: Uint8Array, delimiter: string) {
    this.bytes = bytes;
    this.delimiter = delimiter.charCodeAt(0);
  }

  /** Moves to the next row, if there is one. A quotation ends with its line, so a stray mark cannot swallow rows. */
  next(): boolean {
    const { bytes, starts, delimiter } = this;
    let { at } = this;
    if (at >= bytes.length) return false;
    let width = 0;
    let isQuoted = false;
    this.isComment = bytes[at] === HASH && !NOT_A_COMMENT.test(decoder.decode(bytes.subarray(at, at + 12)));
    while (this.isComment && bytes[at] === HASH) at++;
    starts[0] = at;
    for (; at < bytes.length; at++) {
      const byte = bytes[at]!;
      if (byte === LF || byte === CR) break;
      if (byte === QUOTE) isQuoted = !isQuoted;
      else if (isQuoted) continue;
      else if (delimiter === SPACE ? this.endsCell(starts[width]!, at) : byte === delimiter) starts[++width] = at + 1;
    }
    starts[++width] = at + 1;
    while (bytes[at] === CR && bytes[at + 1] === CR && bytes[at + 2] === LF) at++;
    this.at = at + (bytes[at] === CR && bytes[at + 1] === LF ? 2 : 1);
    this.width = width;
    this.line++;
    return true;
  }

  /** Whether a space ends the cell that began at `start`. A unit in brackets stays with its heading, unless the cell is one too. */
  private endsCell(start: number, at: number): boolean {
    const { bytes } = this;
    if (!isGap(bytes[at]) || at === start || isGap(bytes[at - 1])) return false;
    let next = at;
    while (isGap(bytes[next])) next++;
    return !OPENERS.includes(bytes[next]!) || CLOSERS.includes(bytes[at - 1]!);
  }

  /** A cell's text, without its quotes and the spaces around it. */
  text(cell: number): string {
    if (cell >= this.width) return "";
    const text = decode(this.bytes.subarray(this.starts[cell], this.starts[cell + 1]! - 1)).trim();
    return /^".*"$/.test(text) ? text.slice(1, -1).replaceAll('""', '"').trim() : text;
  }

  cells(): string[] {
    return Array.from({ length: this.width }, (_, cell) => this.text(cell));
  }

  /** Whether the row holds nothing, from a given cell on. */
  isBlank(from = 0): boolean {
    for (let cell = from; cell < this.width; cell++) {
      if (this.starts[cell + 1]! - this.starts[cell]! > 1 && this.text(cell) !== "") return false;
    }
    return true;
  }

  /** Whether the numbers so far could as well have thousands marks, as where decimal commas are in use. */
  get isMarkInDoubt(): boolean {
    return !this.isMarkCertain && (this.hasCommas || (this.hasPoints && this.delimiter === SEMICOLON));
  }

  /** Whether the row starts with a word and no number, as a row of totals or of settings does. */
  isLabeled(): boolean {
    const start = this.starts[0]!;
    return this.bytes[start + Number(this.bytes[start] === QUOTE)]! >= LETTER_A && /^\p{L}\D*$/u.test(this.text(0));
  }

  /** A cell's number, or NaN if it holds anything else or nothing. */
  number(cell: number): number {
    if (cell >= this.width) return NaN;
    const { bytes } = this;
    const end = this.starts[cell + 1]! - 1;
    let at = this.starts[cell]!;
    while (at < end && (bytes[at] === SPACE || bytes[at] === TAB)) at++;
    const sign = bytes[at] === MINUS ? -1 : 1;
    if (bytes[at] === MINUS || bytes[at] === PLUS) at++;

    let whole = 0;
    let digits = 0;
    let mark = -1;
    for (; at < end; at++) {
      const byte = bytes[at]!;
      if (byte >= ZERO && byte <= ZERO + 9) {
        whole = whole * 10 + (byte - ZERO);
        digits++;
      } else if (mark < 0 && (byte === POINT || (byte === COMMA && this.delimiter !== COMMA))) mark = at;
      else return this.unusualNumber(cell);
    }
    // Up to 15 digits, the whole number and the power of ten are exact, and so their quotient is rounded correctly.
    if (digits === 0 || digits > 15) return this.unusualNumber(cell);
    if (mark < 0) return sign * whole;
    if (bytes[mark] === POINT) this.hasPoints = true;
    else this.hasCommas = true;
    this.isMarkCertain ||= end - mark !== 4 || digits > 6 || whole < 1000;
    return (sign * whole) / POWERS[end - mark - 1]!;
  }

  private unusualNumber(cell: number): number {
    const signed = this.text(cell).replace("−", "-");
    const written = THOUSANDS.test(signed) ? signed.replaceAll(",", "") : signed;
    const text = this.delimiter === COMMA ? written : written.replace(",", ".");
    if (!NUMBER.test(text)) return NaN;
    this.hasPoints ||= written.includes(".");
    this.hasCommas ||= text !== written;
    this.isMarkCertain ||= text.includes(".") && !AMBIGUOUS.test(written.replace(/^[-+]/, ""));
    return Number(text);
  }
}
