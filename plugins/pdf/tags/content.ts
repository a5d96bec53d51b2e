import { inflateSync } from "node:zlib";
import { type PDFContext, PDFDict, PDFName, type PDFRawStream, type PDFRef } from "@cantoo/pdf-lib";
import { StreamToDeflate } from "../save.ts";
import { entryOf } from "./tree.ts";

/*
 * Chromium leaves some rules and shading unmarked, and marks others as if they were text. Here they become artifacts,
 * which a screen reader passes over. Chromium and pdf-lib both put each operator that matters here on a line of its own.
 */

const BOUNDARY = /^(?:q|Q|EMC|\/\S+ Do|\/.*B[DM]C)\n/gm;
const OPENS_MARK = /^\/\S+ ?<<\/MCID (\d+) ?>> ?BDC\n/;
const PAINTS = /(?:^| )(?:[fB]\*?|S|sh|Do|ET)$/m;
const ARTIFACT = "/Artifact BMC\n";

/** A whole marked run, or what lies between two. An unmarked one never crosses a `q` or a `Q`. */
interface Run {
  readonly text: string;
  readonly id?: number;
  readonly isBare?: boolean;
}

function runsOf(content: string, isTaggedForm: (name: string) => boolean): Run[] {
  const runs: Run[] = [];
  let [start, depth] = [0, 0];
  const endBare = (end: number): void => {
    const text = content.slice(start, end);
    runs.push({ text, isBare: PAINTS.test(text) });
    start = end;
  };
  for (const { 0: line, index } of content.matchAll(BOUNDARY)) {
    const isInMark = depth > 0;
    if (isInMark) depth += line === "EMC\n" ? -1 : line.endsWith("C\n") ? 1 : 0;
    else if (OPENS_MARK.test(line) || line.startsWith("/Artifact")) depth = 1;
    else if (line.length > 2 && !(line.endsWith(" Do\n") && isTaggedForm(line.slice(1, -4)))) continue;
    if (!isInMark) endBare(index);
    if (depth > 0) continue;
    const text = content.slice(start, (start = index + line.length));
    const id = OPENS_MARK.exec(text)?.[1];
    runs.push(id === undefined ? { text } : { text, id: Number(id) });
  }
  endBare(content.length);
  return runs;
}

/** What a page or a form draws. */
export class Content {
  readonly #context: PDFContext;
  readonly #streams: ReadonlyMap<PDFRef, Run[]>;
  readonly #withText = new Set<number>();
  readonly #kept = new Set<number>();

  constructor(context: PDFContext, streams: readonly PDFRef[], resources: PDFDict | undefined) {
    const forms = resources?.lookupMaybe(PDFName.of("XObject"), PDFDict);
    const isTaggedForm = (name: string): boolean =>
      (entryOf(forms, name) as PDFRawStream).dict.has(PDFName.of("StructParents"));
    const read = (reference: PDFRef): Run[] => {
      const { dict, contents } = context.lookup(reference) as PDFRawStream;
      const bytes = entryOf(dict, "Filter") ? inflateSync(contents) : Buffer.from(contents);
      return runsOf(`${bytes.toString("latin1")}\n`, isTaggedForm);
    };
    this.#context = context;
    this.#streams = new Map(streams.map((it) => [it, read(it)]));
    for (const { id, text } of [...this.#streams.values()].flat())
      if (id !== undefined && /^BT$| Do$/m.test(text)) this.#withText.add(id);
  }

  /** Whether a mark draws text or an image, and not only lines and shading. */
  hasText(id: number): boolean {
    return this.#withText.has(id);
  }

  keep(id: number): void {
    this.#kept.add(id);
  }

  /** Makes an artifact of all but the marks that were kept. */
  markArtifacts(): void {
    for (const [reference, runs] of this.#streams) {
      const marked = runs.map(({ text, id, isBare }) => {
        if (isBare) return `${ARTIFACT}${text}EMC\n`;
        return id === undefined || this.#kept.has(id) ? text : text.replace(OPENS_MARK, ARTIFACT);
      });
      if (runs.every(({ text }, index) => text === marked[index])) continue;
      const { dict } = this.#context.lookup(reference) as PDFRawStream;
      this.#context.assign(reference, new StreamToDeflate(dict, Buffer.from(marked.join(""), "latin1")));
    }
  }
}
