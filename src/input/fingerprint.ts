import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";

const TEXT_NAME = /\.(csv|tsv|txt|dat|ya?ml|mdx?|svg|json)$/i;
const [CR, LF] = [13, 10];

/** A file's bytes, or only the SHA-256 of a photo. An inspection's photos are too large to hold or to attach. */
export type FileContent = Uint8Array | { readonly sha256: string };
export type Files = ReadonlyMap<string, FileContent>;
type Digest = (name: string, content: FileContent) => string;

export const isBytes = (content: FileContent): content is Uint8Array => !("sha256" in content);

/** Git takes a file with no zero byte for text, whatever its name, and a logger's record may have any name. */
const isTextByContent = (name: string, content: FileContent): boolean =>
  isBytes(content) && !TEXT_NAME.test(name) && !content.includes(0);

export const isText = (name: string, bytes: Uint8Array): boolean =>
  TEXT_NAME.test(name) || isTextByContent(name, bytes);

/** The SHA-256 of a text with each line ended by `ending`, in place of LF or CRLF. */
function digestOfLines(bytes: Uint8Array, ending: Uint8Array): string {
  const hash = sha256.create();
  let start = 0;
  const hasEnding = ending.length === 1 && !bytes.includes(CR);
  for (let end = hasEnding ? -1 : bytes.indexOf(LF); end >= 0; end = bytes.indexOf(LF, start)) {
    hash.update(bytes.subarray(start, bytes[end - 1] === CR ? end - 1 : end)).update(ending);
    start = end + 1;
  }
  return bytesToHex(hash.update(bytes.subarray(start)).digest());
}

const digestOfBytes = (bytes: Uint8Array): string => bytesToHex(sha256(bytes));

/** A file's SHA-256. In a text file, CRLF counts as LF, since a checkout may change one to the other. */
export function digestOf(name: string, content: FileContent): string {
  if (!isBytes(content)) return content.sha256;
  return isText(name, content) ? digestOfLines(content, Uint8Array.of(LF)) : digestOfBytes(content);
}

/** One SHA-256 for a text and the files that go with it. With no such files, it is that of the text. */
export function fingerprintOf(text: string, files: Files, digest: Digest = digestOf): string {
  const listed = [...files]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([name, content]) => `\0${name}\0${digest(name, content)}`);
  return digestOfBytes(utf8ToBytes(text + listed.join("")));
}

/**
 * The other fingerprints that the same files may have been issued under. Spanbook 0.1.0 knew a text file only by its
 * name, and took the rest with the line endings that they had: those that they have now, or CRLF.
 */
export function earlierFingerprintsOf(text: string, files: Files): string[] {
  if (![...files].some(([name, bytes]) => isTextByContent(name, bytes))) return [];
  return [digestOfBytes, (bytes: Uint8Array) => digestOfLines(bytes, Uint8Array.of(CR, LF))].map((earlier) =>
    fingerprintOf(text, files, (name, content) =>
      isBytes(content) && isTextByContent(name, content) ? earlier(content) : digestOf(name, content),
    ),
  );
}
