import { faultAt } from "./error.ts";

function encodingOf(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return "utf-16be";
  return "utf-8";
}

function decode(bytes: Uint8Array, file: string): string {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    // The file does not say which code page it is in, and a guess could turn one fraction or unit into another.
    const text = new TextDecoder(encoding).decode(bytes);
    const before = text.slice(0, text.indexOf("\ufffd"));
    const place = { file, line: before.split("\n").length, column: before.length - before.lastIndexOf("\n") };
    throw faultAt(place, "This character is not UTF-8.", "Save the file as UTF-8.");
  }
}

/** A file's text, whatever its byte-order mark and line endings. */
export function textOf(content: Uint8Array | string, file: string): string {
  const text = typeof content === "string" ? content : decode(content, file);
  return text.replace(/^\ufeff+/, "").replace(/\r\n?/g, "\n");
}
