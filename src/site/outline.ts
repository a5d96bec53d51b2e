import { Parser } from "htmlparser2";
import { lastOf, nonEmpty, zip } from "../calc/lists.ts";

/** The headings that a package must have. One that its author leaves out is added. */
export const STANDARD_HEADINGS = {
  summary: "sb-summary",
  assumptions: "sb-assumptions",
  references: "sb-references",
} as const;

/** The link whose box, in the print, is the cover's place for a seal. Those of other sheets start with it. */
export const SEAL_ANCHOR = "sb-seal";

/** The comment that opens what the engine wrote. With a slash before it, it closes that. */
export const ENGINE_MARK = "sb";

/** Where the summary names the author's checks that fail. Some are known only once the whole package is rendered. */
export const FAILED_CHECKS_MARK = "<!--sb-failed-checks-->";

interface Heading {
  readonly level: 2 | 3;
  readonly id: string | undefined;
  /** Offsets in the HTML: where its tag opens, and where its content starts and ends. */
  readonly start: number;
  readonly contentStart: number;
  contentEnd: number;
}

export interface ContentsEntry {
  readonly level: 2 | 3;
  readonly number: string;
  readonly html: string;
  readonly anchor: string;
}

export interface Outline {
  /** What comes before the contents: the summary, and any text that goes with it. */
  readonly front: string;
  readonly contents: readonly ContentsEntry[];
  readonly body: string;
}

/** The id of a drawing sheet's heading. */
export const drawingAnchor = (index: number): string => `sb-at-drawing-${index}`;

/** The name of the load rating summary, among the sheets that stand alone. */
export const FORM_NAME = "rating";

/** The id of a sheet that stands alone. */
export const looseAnchor = (name: string): string => `sb-sheet-${name}`;

function headingsIn(html: string): Heading[] {
  const headings: Heading[] = [];
  const parser = new Parser({
    onopentag(name, { id }) {
      if (name !== "h2" && name !== "h3") return;
      const contentStart = parser.endIndex + 1;
      headings.push({
        level: name === "h2" ? 2 : 3,
        id,
        start: parser.startIndex,
        contentStart,
        contentEnd: contentStart,
      });
    },
    onclosetag(name) {
      if (name === "h2" || name === "h3") lastOf(nonEmpty(headings)).contentEnd = parser.startIndex;
    },
  });
  parser.end(html);
  return headings;
}

/** Where the first section after the summary starts. */
function bodyStart(html: string, headings: readonly Heading[]): number {
  return headings.find(({ level, id }) => level === 2 && id !== STANDARD_HEADINGS.summary)?.start ?? html.length;
}

/**
 * Adds the standard parts that the author did not place, so that no warning or assumption can be left out.
 * `sections` come before the first of the author's own.
 */
export function completed(
  html: string,
  parts: Readonly<Record<keyof typeof STANDARD_HEADINGS | "sections", string>>,
): string {
  const headings = headingsIn(html);
  const ifAbsent = (name: keyof typeof STANDARD_HEADINGS): string =>
    headings.some(({ id }) => id === STANDARD_HEADINGS[name]) ? "" : parts[name];
  const body = bodyStart(html, headings);
  const own = bodyStart(
    html,
    headings.filter(({ id }) => id !== STANDARD_HEADINGS.assumptions),
  );
  return [
    ifAbsent("summary"),
    html.slice(0, body),
    ifAbsent("assumptions"),
    html.slice(body, own),
    parts.sections,
    html.slice(own),
    ifAbsent("references"),
  ].join("");
}

/** Numbers the headings of rendered HTML, whether the author or a component wrote them, and lists them. */
export function outlineOf(html: string): Outline {
  const headings = headingsIn(html);
  const split = bodyStart(html, headings);
  let [section, subsection] = [0, 0];
  const contents = headings.map(({ level, id, start, contentStart, contentEnd }, index): ContentsEntry => {
    const isNumbered = start >= split && id !== STANDARD_HEADINGS.summary;
    if (isNumbered) [section, subsection] = level === 2 ? [section + 1, 0] : [section, subsection + 1];
    const number = !isNumbered ? "" : level === 2 ? `${section}` : `${section}.${subsection}`;
    // A link cannot hold another.
    const content = html.slice(contentStart, contentEnd).replace(/<\/?a\b[^>]*>/g, "");
    return { level, number, html: content, anchor: `sb-at-${index}` };
  });

  const numbered = (from: number, to: number): string => {
    let copied = from;
    const pieces = zip(headings, contents).flatMap(([{ start, contentStart }, { anchor, number }]) => {
      if (start < from || start >= to) return [];
      // The second id is the target of the contents' empty link, which the PDF's finishing fills with a sheet number.
      const mark = `<span id="${anchor}" class="sb-number"><span id="${anchor}-sheet"></span>${number && `${number} `}</span>`;
      return [html.slice(copied, (copied = contentStart)), mark];
    });
    return pieces.join("") + html.slice(copied, to);
  };
  return { front: numbered(0, split), contents, body: numbered(split, html.length) };
}
