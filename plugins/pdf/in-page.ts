/* These functions run inside the page. Each must stand alone, since only its own source is sent there. */

/** Loads every font, and every image but the photos. Gives what would not load. */
export async function loadEverything(): Promise<string[]> {
  const fonts = [...document.fonts].map((face) =>
    face.load().then(
      () => [],
      () => [`the font ${face.family}`],
    ),
  );
  const images = [...document.querySelectorAll<HTMLImageElement>("img:not([data-print])")].map((image) => {
    image.loading = "eager";
    return image.decode().then(
      () => [],
      () => [`the image ${image.getAttribute("src")}`],
    );
  });
  return (await Promise.all([...fonts, ...images])).flat();
}

/** A style's image is fetched only when its element is shown, and the sheets are hidden until the print. Gives whether there may be one. */
export function askForStyleImages(): boolean {
  const namesImage = (sheet: CSSStyleSheet): boolean => {
    try {
      const rules = [...sheet.cssRules].filter((rule) => !(rule instanceof CSSFontFaceRule));
      return rules.some(({ cssText }) => /url\((?!"?#)/.test(cssText));
    } catch {
      // One from another host cannot be read.
      return true;
    }
  };
  if (![...document.styleSheets].some(namesImage) && !document.querySelector('[style*="url(" i]')) return false;
  document.getElementById("sb-hide")?.remove();
  for (const isFrameOnly of [false, true]) {
    document.documentElement.classList.toggle("sb-frame-only", isFrameOnly);
    document.body.getBoundingClientRect();
  }
  return true;
}

/** A link within the site is pointed at where the site will be hosted, or made plain text if that is not known. */
export function settleLinks(hostedAt: string | undefined): void {
  for (const link of document.querySelectorAll<HTMLAnchorElement>("a[href]:not([href^='#'])")) {
    if (link.origin !== location.origin) continue;
    if (hostedAt) link.href = new URL(link.pathname + link.search + link.hash, hostedAt).href;
    else link.removeAttribute("href");
  }
}

/** The words of the first link to each address. */
export function readLinkTexts(): [address: string, text: string][] {
  const links = [...document.querySelectorAll<HTMLAnchorElement>("main a[href]:not(.sb-uses a)")];
  return links.reverse().flatMap((link): [string, string][] => {
    const [href, image] = [link.getAttribute("href"), link.querySelector("img")];
    const text = (link.ariaLabel || link.textContent.replace(/\s+/g, " ").trim() || image?.alt) ?? "";
    return text ? [[href?.startsWith("#") ? href : link.href, text]] : [];
  });
}

/** The characters of the page that no font can draw. */
export function findUndrawable(): string[] {
  const context = new OffscreenCanvas(32, 32).getContext("2d", { willReadFrequently: true });
  if (!context) throw new Error("The browser has no canvas to try the characters on.");
  context.font = `24px ${getComputedStyle(document.body).fontFamily}`;
  const picture = (character: string): string => {
    context.clearRect(0, 0, 32, 32);
    context.fillText(character, 2, 24);
    return context.getImageData(0, 0, 32, 32).data.join();
  };
  const missingGlyph = picture("\u{10fffd}");
  const characters = new Set(document.body.textContent.match(/[^\p{ASCII}\p{Z}\p{Cf}]/gu));
  // Math is drawn in KaTeX's own fonts, but letters of other scripts within it are not.
  const isOutsideMath = (character: string): boolean => {
    const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    for (let text; (text = texts.nextNode());)
      if (text.nodeValue?.includes(character) && !text.parentElement?.closest(".katex")) return true;
    return false;
  };
  return [...characters].filter((it) => picture(it) === missingGlyph && (/\p{Lo}/u.test(it) || isOutsideMath(it)));
}

/** Describes each thing that is wider than its place on the sheet. Chromium would clip it, or shrink every sheet. */
export function findOverflows(): string[] {
  const paper = document.querySelector(".sb-paper");
  if (!paper) throw new Error("The page has no sheets.");
  const edge = paper.getBoundingClientRect().right;
  const overflows = (element: Element): boolean => element.scrollWidth > element.clientWidth + 2;
  const found = [...paper.querySelectorAll(".sb-equation, .sb-display-math, .sb-table")].filter(overflows);
  if (found.length === 0 && overflows(paper)) {
    const isOut = (element: Element): boolean => element.getBoundingClientRect().right > edge + 1;
    found.push([...paper.querySelectorAll("*")].find(isOut) ?? [...paper.children].find(overflows) ?? paper);
  }
  return found.map((element) => {
    const label = element.getAttribute("aria-label");
    const text = (label ?? element.textContent).replace(/\s+/g, " ").trim().slice(0, 90);
    return `the ${label ? "equation" : element.matches(".sb-table") ? "table" : `<${element.localName}>`} "${text}"`;
  });
}

/** Describes each drawing sheet whose content does not fit its room. */
export function findOverfullDrawings(): string[] {
  return [...document.querySelectorAll<HTMLElement>("[data-drawing]")].flatMap((sheet) => {
    const excess = (element: Element): number => element.scrollWidth - element.clientWidth;
    const [title, room] = [sheet.querySelector("h2"), sheet.querySelector(".sb-room")];
    if (!title || !room) throw new Error("A drawing sheet has no title, or no room for its columns.");
    const columns = [...room.children].flatMap((column, index) => {
      const parts = [column, ...column.querySelectorAll(".sb-equation, .sb-table")];
      return [
        [`column ${index + 1}`, Math.max(...parts.map(excess)), "wide"] as const,
        [`column ${index + 1}`, column.scrollHeight - room.clientHeight, "tall"] as const,
      ];
    });
    const faults = [
      ["its title", excess(title), "wide"] as const,
      ...columns,
      ["its row of columns", excess(room), "wide"] as const,
    ].filter(([, pixels]) => pixels > 2);
    const described = faults.map(([part, pixels, way]) => `${part} is ${pixels} px too ${way}`);
    return faults.length > 0
      ? [`Drawing "${sheet.dataset.drawing}" does not fit its sheet: ${described.join(", ")}.`]
      : [];
  });
}

/** Describes each embedded file. It loads only once it is shown, which is too late, and would leave a blank. */
export function findEmbedded(): string[] {
  return [...document.querySelectorAll("object, embed")]
    .filter((element) => element.checkVisibility())
    .map((element) => `the <${element.localName}> "${element.getAttribute("data") ?? element.getAttribute("src")}"`);
}

export function isCoverOverfull(): boolean {
  const cover = document.querySelector(".sb-cover");
  if (!cover) throw new Error("The page has no cover.");
  return cover.scrollHeight > cover.clientHeight + 2;
}

export interface PageFacts {
  readonly paper: "letter" | "a4";
  /** The number and title of each sheet of the drawing set. */
  readonly drawings: readonly string[];
}

export function readFacts(): PageFacts {
  return {
    paper: document.documentElement.dataset.paper === "a4" ? "a4" : "letter",
    drawings: [...document.querySelectorAll<HTMLElement>("[data-drawing]")].flatMap(
      (sheet) => sheet.dataset.drawing ?? [],
    ),
  };
}

/** In CSS pixels from the sheet's top left corner. */
export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** The places in a frame that are filled when the print is finished. */
export interface FrameBoxes {
  readonly sheetNumber: Box;
  readonly seal: Box | undefined;
}

/** Shows the frames alone. Gives each one's places, and the fields that are too long for their cells. */
export function showFrames(): { boxes: Partial<FrameBoxes>[]; overfull: string[] } {
  document.documentElement.classList.add("sb-frame-only");
  document.getElementById("sb-hide")?.remove();
  const boxes = [...document.querySelectorAll(".sb-frame")].map((frame) => {
    const corner = frame.getBoundingClientRect();
    const boxOf = (selector: string): Box | undefined => {
      const box = frame.querySelector(selector)?.getBoundingClientRect();
      return box && { x: box.x - corner.x, y: box.y - corner.y, width: box.width, height: box.height };
    };
    return { sheetNumber: boxOf("[data-sheet-number]"), seal: boxOf(".sb-seal") };
  });
  const fields = [...document.querySelectorAll<HTMLElement>(".sb-frame [data-field]")].filter(
    (field) => field.scrollHeight > field.clientHeight + 1 || field.scrollWidth > field.clientWidth + 2,
  );
  const innermost = fields.filter((field) => !fields.some((other) => other !== field && field.contains(other)));
  return { boxes, overfull: [...new Set(innermost.flatMap((field) => field.dataset.field ?? []))] };
}

/** Shows the sheets only on paper, which is never the size of the window, and keeps what `take` measures there. */
export function showSheetsOnPaper(take: () => unknown): void {
  const inWindow = matchMedia(`(width: ${innerWidth}px) and (height: ${innerHeight}px)`);
  const hiding = `<style id="sb-hide" media="${inWindow.media}">body { display: none !important }</style>`;
  document.head.insertAdjacentHTML("beforeend", hiding);
  document.documentElement.classList.remove("sb-frame-only");
  inWindow.onchange = () => {
    if (!inWindow.matches && matchMedia("print").matches) Object.assign(globalThis, { measuredOnPaper: take() });
  };
}

export function showSheetsEverywhere(): void {
  document.getElementById("sb-hide")?.remove();
}
