import type { Page, PDFOptions } from "puppeteer-core";
import { UserError } from "../../src/calc/error.ts";
import { required } from "../../src/calc/lists.ts";
import { listOf } from "../../src/calc/words.ts";
import { ENGINE_MARK } from "../../src/site/outline.ts";
import { authorsNodes, findUnprinted, unfold } from "./authors-content.ts";
import * as inPage from "./in-page.ts";
import { loadPrintPhotos } from "./print-photos.ts";
import type { Tabs } from "./printer.ts";
import { type BuiltSite, type Requests, serve, urlOf } from "./serve.ts";

/** What the browser makes of a package's page. */
export interface Printed extends inPage.PageFacts {
  readonly sheets: Uint8Array;
  /** Sheets with only the border and the title block: one for the calculations, and one for each drawing. */
  readonly frames: Uint8Array;
  readonly frameBoxes: readonly inPage.FrameBoxes[];
  readonly linkTexts: readonly [address: string, text: string][];
  readonly served: Requests["served"];
}

/** Measures the page as it will print. Another client of a shared browser can put it back to its screen's styles. */
async function measure<T>(page: Page, take: string | (() => T)): Promise<T> {
  await page.emulateMediaType("print");
  const found = (await page.evaluate(`matchMedia("print").matches && [(${String(take)})()]`)) as [T] | false;
  if (!found) throw new Error("The page lost its print styles.");
  return found[0];
}

async function requireLoaded(page: Page, unanswered: readonly string[]): Promise<void> {
  const unloaded = [...(await page.evaluate(inPage.loadEverything)), ...(await page.evaluate(loadPrintPhotos))];
  const missing = [...new Set(unanswered.length > 0 ? unanswered : unloaded)];
  if (missing.length > 0) {
    throw new UserError(
      `The page needs ${listOf(missing)}, which cannot be loaded.`,
      "Put the file in the site. Printing fetches nothing from other hosts.",
    );
  }
}

export async function requireDrawable(page: Page): Promise<void> {
  const undrawable = await page.evaluate(inPage.findUndrawable);
  if (undrawable.length > 0) {
    const named = undrawable
      .slice(0, 8)
      .map(
        (it) => `${it} (U+${required(it.codePointAt(0), "a character").toString(16).toUpperCase().padStart(4, "0")})`,
      );
    throw new UserError(
      `No font has ${listOf(named, "or")}.`,
      "Install a font with those characters, such as one of the Noto family.",
    );
  }
}

/** What does not fit its place on the sheets. */
interface Misfits {
  readonly overflows: string[];
  readonly isCoverOverfull: boolean;
  readonly overfull: string[];
  readonly embedded: string[];
  readonly unprinted: string[];
}

const AUTHORS_NODES = `(${String(authorsNodes)})(${JSON.stringify(ENGINE_MARK)})`;
/** The most things that an error names. */
const MOST_NAMED = 5;

const FIND_MISFITS = `() => ({
  overflows: (${String(inPage.findOverflows)})(),
  isCoverOverfull: (${String(inPage.isCoverOverfull)})(),
  overfull: (${String(inPage.findOverfullDrawings)})(),
  embedded: (${String(inPage.findEmbedded)})(),
  unprinted: (${String(findUnprinted)})(${AUTHORS_NODES}),
})`;

function requireFit({ overflows, isCoverOverfull, overfull, embedded, unprinted }: Misfits): void {
  if (embedded.length > 0)
    throw new UserError(`A sheet cannot show ${listOf(embedded)}.`, "Show it as an image, or link to it.");
  if (overflows.length > 0) {
    throw new UserError(
      `The sheet is too narrow for ${listOf(overflows)}.`,
      "Split it into shorter parts. Nothing is clipped or shrunk to fit.",
    );
  }
  if (isCoverOverfull) throw new UserError("The cover does not fit on one sheet.", "Shorten its title or its fields.");
  if (overfull.length > 0) {
    throw new UserError(overfull.join("\n"), "Shorten the text that it shows. Nothing is clipped or shrunk to fit.");
  }
  if (unprinted.length > 0) {
    const more = unprinted.length > MOST_NAMED ? [`${unprinted.length - MOST_NAMED} more`] : [];
    throw new UserError(
      `The sheets would leave out ${listOf([...unprinted.slice(0, MOST_NAMED), ...more])}.`,
      'Remove the style or attribute that hides or moves it. If it is for the screen alone, give it class="sb-screen-only".',
    );
  }
}

/**
 * Prints the sheets, and measures them during the print. Chromium lays out a page that is on show three times: before
 * the print, on paper, and after it. A browser that gives no chance to measure on paper has them all done.
 */
async function printSheets(page: Page, paper: PDFOptions): Promise<Uint8Array> {
  const print = (): Promise<Uint8Array> => page.pdf({ ...paper, tagged: true, outline: true, printBackground: true });
  await page.evaluate(`(${String(inPage.showSheetsOnPaper)})(${FIND_MISFITS})`);
  const sheets = await print();
  const measured = (await page.evaluate("globalThis.measuredOnPaper")) as Misfits | undefined;
  if (!measured) await page.evaluate(inPage.showSheetsEverywhere);
  requireFit(measured ?? (await measure(page, FIND_MISFITS)));
  return measured ? sheets : print();
}

/** Prints a built page once. It fails rather than print a sheet with anything missing or clipped. */
export async function printPage(tabs: Tabs, site: BuiltSite, file: string): Promise<Printed> {
  const page = await tabs.newPage();
  const { served, missing } = await serve(page, site);
  await page.emulateMediaType("print");
  await page.goto(urlOf(site, file), { timeout: 0 });
  await measure(page, `() => (${String(unfold)})(${AUTHORS_NODES})`);
  await requireLoaded(page, missing);
  if (await measure(page, inPage.askForStyleImages)) await page.waitForNetworkIdle({ idleTime: 100 });
  const facts = await page.evaluate(inPage.readFacts);
  const paper = { format: facts.paper, preferCSSPageSize: true, timeout: 0 };

  // The frames come first, so that the sheets' layout is neither done for them nor taken down.
  const { boxes, overfull } = await measure(page, inPage.showFrames);
  if (overfull.length > 0)
    throw new UserError(`The title block has no room for its ${listOf(overfull)}.`, "Shorten that text.");
  if (boxes.some((it) => !it.sheetNumber))
    throw new UserError("The title block has no place for the sheet number.", 'Put <slot name="sheet" /> in it.');
  const frames = await page.pdf({ ...paper, tagged: false, omitBackground: true });

  await page.evaluate(inPage.settleLinks, site.origin);
  const linkTexts = await page.evaluate(inPage.readLinkTexts);
  await requireDrawable(page);
  const sheets = await printSheets(page, paper);
  // A font or a background that only the print asked for.
  if (missing.length > 0) await requireLoaded(page, missing);
  return { ...facts, sheets, frames, frameBoxes: boxes as inPage.FrameBoxes[], linkTexts, served };
}
