/* What the author wrote is printed in full. These functions run inside the page, so each must stand alone. */

/**
 * The elements and texts of the sheets that the author wrote, in order. An equation counts as one element. What
 * `engineMark` comments enclose is Spanbook's own, and is measured by the other checks.
 */
export function authorsNodes(engineMark: string): (Element | Text)[] {
  const notOnSheets = ".sb-status, .sb-cover, .sb-contents, .sb-screen-only";
  const neverShown = "script, style, template, noscript, rp, datalist, title, desc, metadata, defs, symbol, annotation";
  const whole = ".sb-math, .sb-display-math, .katex, audio, video, canvas, iframe, object, select, textarea";
  const within = (parent: Element): (Element | Text)[] => {
    let engineDepth = 0;
    return [...parent.childNodes].flatMap((node): (Element | Text)[] => {
      if (node instanceof Comment)
        engineDepth += Number(node.data === engineMark) - Number(node.data === `/${engineMark}`);
      if (engineDepth > 0) return [];
      if (node instanceof Text) return /[^\s\p{Cf}]/u.test(node.data) ? [node] : [];
      if (!(node instanceof Element) || node.matches(`${notOnSheets}, ${neverShown}`)) return [];
      return node.matches(whole) ? [node] : [node, ...within(node)];
    });
  };
  const paper = document.querySelector(".sb-paper");
  if (!paper) throw new Error("The page has no sheets.");
  return within(paper);
}

/** Opens what is folded, and lets what would scroll or be clipped take the room that it needs. */
export function unfold(nodes: readonly Node[]): void {
  const elements = nodes.filter((it) => it instanceof HTMLElement);
  const own = new Set(elements);
  const changes: [HTMLElement, Record<string, string>][] = [];
  const anyHeight = { height: "auto", "max-height": "none", "aspect-ratio": "auto" };
  for (const element of elements) {
    // Of those that share a name, only one can be open.
    if (element instanceof HTMLDetailsElement) Object.assign(element, { name: "", open: true });
    if (element.hidden === "until-found") element.hidden = false;
    if (element.matches("img, iframe, video, canvas, input, select, .sb-math, .sb-display-math")) continue;

    const { overflow, contain, contentVisibility, clip, clipPath, whiteSpace } = getComputedStyle(element);
    const isCutOut = (clip !== "auto" || clipPath !== "none") && element.textContent.trim() !== "";
    const isContained = /paint|size|strict|content/.test(contain) || contentVisibility !== "visible";
    if (overflow === "visible" && !isCutOut && !isContained) continue;
    const unclipped = { overflow: "visible", contain: "none", "content-visibility": "visible" };
    const wrapped = { "text-wrap-mode": "wrap", "-webkit-line-clamp": "none", "min-width": "min-content" };
    changes.push([element, { ...anyHeight, ...unclipped, ...wrapped, "field-sizing": "content" }]);
    if (whiteSpace.startsWith("pre")) changes.push([element, { "overflow-wrap": "anywhere" }]);
    if (isCutOut) changes.push([element, { clip: "auto", "clip-path": "none", position: "static", width: "auto" }]);
    // Otherwise it would run out of a box of a fixed height, and over what follows.
    for (let box = element.parentElement; box && own.has(box); box = box.parentElement) changes.push([box, anyHeight]);
  }
  for (const [element, styles] of changes)
    for (const [name, value] of Object.entries(styles)) element.style.setProperty(name, value, "important");
}

/** Describes each text, equation and image that is not laid out whole and visible on the sheets. */
export function findUnprinted(nodes: readonly (Element | Text)[]): string[] {
  const paper = document.querySelector(".sb-paper");
  if (!paper) throw new Error("The page has no sheets.");
  /** In pixels: how far a list's or a table's text may stand out into the sheet's margin. */
  const MARGIN = 24;
  const sheets = paper.getBoundingClientRect();
  const isOnSheets = (box: DOMRect): boolean =>
    box.left >= sheets.left - MARGIN && box.right <= sheets.right + MARGIN && box.top >= sheets.top - MARGIN;

  const isClipped = (boxes: readonly DOMRect[], parent: Element | null): boolean => {
    if (!parent || parent === paper) return false;
    const { overflow, display } = getComputedStyle(parent);
    const clips = overflow !== "visible" && (parent instanceof SVGSVGElement || !/^(inline|contents)$/.test(display));
    const room = clips && parent.getBoundingClientRect();
    // A line's box is taller than its letters.
    const isOutside = ({ left, right, top, bottom, height }: DOMRect, edge: DOMRect): boolean =>
      Math.max(edge.left - left, right - edge.right) > 2 || Math.max(edge.top - top, bottom - edge.bottom) > height / 3;
    return (room && boxes.some((box) => isOutside(box, room))) || isClipped(boxes, parent.parentElement);
  };
  const boxed = (element: Element | null): Element | null =>
    element && getComputedStyle(element).display === "contents" ? boxed(element.parentElement) : element;

  const isPrinted = (node: Element | Text): boolean => {
    const element = boxed(node instanceof Text ? node.parentElement : node);
    if (!element?.checkVisibility({ opacityProperty: true, visibilityProperty: true })) return false;
    const range = document.createRange();
    range.selectNode(node);
    const boxes = [...(node instanceof Text ? range : node).getClientRects()].filter((it) => it.width * it.height > 0);
    // Math such as a space has no size.
    if (boxes.length === 0) return element.matches(".sb-math");
    if (!boxes.every(isOnSheets)) return false;
    if (node instanceof HTMLIFrameElement)
      return (node.contentDocument?.documentElement.scrollHeight ?? 0) <= node.clientHeight + 2;
    if (!(node instanceof Text)) return !isClipped(boxes, node.parentElement);
    const { color, backgroundClip } = getComputedStyle(element);
    const isClear = element instanceof HTMLElement && /^rgba\(.*, 0\)$/.test(color) && backgroundClip !== "text";
    return !isClear && !isClipped(boxes, element);
  };

  const described = (node: Element | Text): string => {
    const quoted = (text: string | null): string => `"${text?.replace(/\s+/g, " ").trim().slice(0, 60)}"`;
    if (node instanceof Text) return `the text ${quoted(node.data)}`;
    if (node.matches("span")) return `the equation ${quoted(node.ariaLabel)}`;
    return `the ${node.matches("img") ? "image" : "<iframe>"} ${quoted(node.getAttribute("alt") || node.getAttribute("src"))}`;
  };
  return nodes
    .filter((node) => node instanceof Text || node.matches("img, iframe, .sb-math, .sb-display-math"))
    .filter((node) => !isPrinted(node))
    .map(described);
}
