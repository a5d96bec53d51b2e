import { DxfWriter, LWPolylineFlags, point3d, TextHorizontalAlignment, Units, type vec3_t } from "@tarikjabiri/dxf";
import { Parser } from "htmlparser2";
import { lastOf, nonEmpty, required } from "../calc/lists.ts";
import { LINE_HEIGHT } from "./drafting.ts";
import { corners, type Point, wrapped } from "./svg.ts";

/*
 * Figures as DXF. They are read back from their SVG, so the two cannot differ, and a kind writes no DXF of its own.
 * Only the site's endpoint imports this file.
 */

interface Layer {
  readonly name: string;
  /** AutoCAD's color index. */
  readonly color: number;
  /** The classes of styles/figures.css that it takes. */
  readonly styles: readonly string[];
}

/** An element goes on the first layer that takes one of its classes. */
const LAYERS: readonly Layer[] = [
  { name: "SCALE", color: 8, styles: ["scale-bar"] },
  { name: "DIMENSIONS", color: 4, styles: ["dimension"] },
  { name: "GROUND", color: 32, styles: ["ground"] },
  { name: "DAMAGE", color: 6, styles: ["damage"] },
  { name: "NEW-WORK", color: 1, styles: ["replace", "new"] },
  { name: "WRAP", color: 40, styles: ["wrap", "repair"] },
  { name: "MONITOR", color: 3, styles: ["monitor"] },
  { name: "FASTENERS", color: 5, styles: ["fastener"] },
  { name: "SHORING", color: 150, styles: ["shoring"] },
  { name: "BRACING", color: 34, styles: ["brace"] },
  { name: "TIMBER", color: 7, styles: ["timber", "cut"] },
  { name: "STEEL", color: 7, styles: ["steel", "steel-cut"] },
  { name: "CONCRETE-AND-FILL", color: 9, styles: ["ballast"] },
  { name: "CENTER-LINES", color: 8, styles: ["center", "section"] },
  { name: "HATCHING", color: 8, styles: ["hatch"] },
  { name: "NOTES", color: 7, styles: ["leader", "bubble", "load", "arrowhead", "text"] },
];
const DEFAULT_LAYER: Layer = { name: "OUTLINES", color: 7, styles: [] };

/** Dashes and gaps in pixels, as figures.css has them. */
const DASHES: Readonly<Record<string, number[]>> = {
  center: [12, -3, 2, -3],
  section: [4, -2],
  "hidden-edge": [4, -2],
  shoring: [4, -2],
};

/** The height of a capital, in pixels. It suits Arial, which is wider than the sheets' font. */
const TEXT_HEIGHT = 6.5;
const ALIGNMENTS: Readonly<Record<string, TextHorizontalAlignment>> = {
  start: TextHorizontalAlignment.Left,
  middle: TextHorizontalAlignment.Center,
  end: TextHorizontalAlignment.Right,
};

interface Element {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string>>;
  text: string;
}

function elementsOf(svg: string): Element[] {
  const elements: Element[] = [];
  new Parser(
    {
      onopentag: (name, attributes) => elements.push({ name, attributes, text: "" }),
      ontext: (text) => (lastOf(nonEmpty(elements)).text += text),
    },
    { xmlMode: true },
  ).end(svg);
  return elements;
}

/** One line that CAD shows as written. It would read %%, %<, \U+, \M+ and ^ as codes. */
function plainText(text: string): string {
  return text
    .replace(/[\p{Cc}\s]/gu, " ")
    .replace(/%(?=[%<])|\\(?=[um]\+)|\^/gi, "$& ")
    .replaceAll("′", "'")
    .replaceAll("″", '"')
    .replaceAll("×", "x")
    .replaceAll("−", "-");
}

/** Where one figure is in the file. */
interface Place {
  /** The file's units to a pixel. */
  readonly size: number;
  at(point: Point): vec3_t;
}

function addElement(dxf: DxfWriter, { name, attributes, text }: Element, { size, at }: Place): void {
  const styles = [...(attributes.class?.split(" ") ?? []), name];
  if (styles.includes("backing")) return;
  const layer = LAYERS.find((it) => it.styles.some((style) => styles.includes(style))) ?? DEFAULT_LAYER;
  if (!dxf.layer(layer.name)) dxf.addLayer(layer.name, layer.color, "Continuous");
  const dashes = styles.find((style) => style in DASHES);
  const options = { layerName: layer.name, ...(dashes && { lineType: dashes, lineTypeScale: size }) };
  const attribute = (key: string): string => required(attributes[key], `the ${key} of a figure's ${name}`);
  const number = (key: string): number => Number(attribute(key));

  if (name === "circle") {
    dxf.addCircle(at([number("cx"), number("cy")]), number("r") * size, options);
  } else if (name === "text") {
    const point = at([number("x"), number("y")]);
    const alignment = {
      horizontalAlignment: required(ALIGNMENTS[attribute("text-anchor")], "a label's alignment"),
      secondAlignmentPoint: point,
    };
    if (text !== "") dxf.addText(point, TEXT_HEIGHT * size, plainText(text), { ...options, ...alignment });
  } else {
    const points =
      name === "rect"
        ? corners(number("x"), number("y"), number("width"), number("height"))
        : attribute("points")
            .split(" ")
            .map((pair) => pair.split(",").map(Number) as [number, number]);
    const flags = name === "polyline" ? LWPolylineFlags.None : LWPolylineFlags.Closed;
    dxf.addLWPolyline(
      points.map((point) => ({ point: at(point) })),
      { ...options, flags },
    );
  }
}

/** Adds a figure and its title below the level `top`, and gives the top of the next figure. */
function addFigure(dxf: DxfWriter, svg: string, title: string, top: number, inch: number): number {
  const [root, ...elements] = nonEmpty(elementsOf(svg));
  const { width, height, "data-scale": scale, "data-omitted": omitted = "0 0" } = root.attributes;
  const [brokenAt, leftOut] = omitted.split(" ").map(Number) as [number, number];
  const size = inch / Number(scale ?? 1);
  const rounded = (value: number): number => Number(value.toFixed(4));
  const at = ([x, y]: Point): vec3_t =>
    point3d(rounded(x * size), rounded(top - y * size - (y > brokenAt ? leftOut * inch : 0)));

  const lines = wrapped(scale ? title : `Not to scale. ${title}`, Number(width));
  const baseline = (row: number): number => Number(height) + (row + 1.5) * LINE_HEIGHT;
  const titles = lines.map((text, row) => ({
    name: "text",
    attributes: { x: "0", y: String(baseline(row)), "text-anchor": "start" },
    text,
  }));
  for (const element of [...elements, ...titles]) addElement(dxf, element, { size, at });
  return at([0, baseline(lines.length + 3)]).y;
}

/** Figures one under another in model space, at true size, in inches or in millimeters. */
export function dxfOf(figures: readonly { svg: string; title: string }[], system: "us" | "si"): string {
  const dxf = new DxfWriter();
  dxf.setUnits(system === "us" ? Units.Inches : Units.Millimeters);
  // The text is UTF-8, as the version implies, but some readers look at the version only if a code page is named.
  dxf.setVariable("$DWGCODEPAGE", { 3: "ANSI_1252" });
  dxf.setVariable("$MEASUREMENT", { 70: system === "us" ? 0 : 1 });
  dxf.document.styleStandard.fontFileName = "arial.ttf";
  for (const [name, pattern] of Object.entries(DASHES)) dxf.addLType(name, name, pattern);
  let top = 0;
  for (const { svg, title } of figures) top = addFigure(dxf, svg, title, top, system === "us" ? 1 : 25.4);
  return `${dxf.stringify()}\n`;
}
