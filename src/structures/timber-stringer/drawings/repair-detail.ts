import { greatestBy, groupBy, required } from "../../../calc/lists.ts";
import { capitalize } from "../../../calc/words.ts";
import { dimensionChain, heightDimension, leaders, type Note } from "../../../figures/drafting.ts";
import { drawing } from "../../../figures/drawing.ts";
import { dimensionText, sizesText } from "../../../figures/lengths.ts";
import { line, type Point, rect, SHEET_WIDTH } from "../../../figures/svg.ts";
import { nameOf } from "../../../inspection/members.ts";
import { CFRP_SHEETS, STEEL_STRIP } from "../../../provisions/colorado/retrofit-options.ts";
import { HARDWARE, type HollowSection } from "../../../provisions/colorado/steel-beam.ts";
import type { Detail } from "../../../repair/drawing-set/details.ts";
import { isRepair } from "../../../repair/tasks.ts";
import { figure, type Figure } from "../../../report/blocks.ts";
import { marked, NEW_TIMBER } from "../../highway/drawings/framing.ts";
import type { Model } from "../model/index.ts";
import { girderName } from "../model/layout.ts";
import type { GirderSize } from "../model/properties.ts";
import type { RatedStringers } from "../rating/rated.ts";
import type { RepairDesign } from "../repair/index.ts";
import { workPiece } from "../repair/plan.ts";
import { drawnWidth } from "./framing.ts";
import { newTimberElevation, retrofitElevation } from "./repair-elevation.ts";

interface Parts {
  readonly parts: string[];
  readonly notes: Note[];
}

/** Maps inches right of the girder's left face, and below its top, onto the drawing. */
interface View {
  at(across: number, down: number): Point;
  rect(across: number, down: number, width: number, height: number, style: string): string;
}

function steelParts(
  { bridge, display }: Model,
  { width: b, depth: d }: GirderSize,
  section: HollowSection,
  view: View,
): Parts {
  const { rod, washer } = HARDWARE;
  const size = (value: number): string => sizesText(display, value);
  const [w, h] = [drawnWidth(bridge.lines, section), section.depth];
  const t = section.thickness ?? Math.min(section.area / (2 * (w + h)), w / 3);
  const packing = d - h;
  const parts = [
    view.rect(b, 0, w, h, "steel"),
    view.rect(b + t, t, w - 2 * t, h - 2 * t, "blank fine"),
    ...(packing > 0 ? [view.rect(b, h, w, packing, "steel-cut")] : []),
    view.rect(-1.4, h / 2 - rod / 2, b + w + 2.8, rod, "steel fastener fine"),
    ...[-0.25, b + w].map((x) => view.rect(x, h / 2 - washer / 2, 0.25, washer, "solid fastener")),
    ...[-0.85, b + w + 0.25].map((x) => view.rect(x, h / 2 - 0.55, 0.6, 1.1, "steel-cut")),
  ];
  const known = section.width === undefined ? `, ${size(h)} deep (its width is not given)` : "";
  const notes: Note[] = [
    { at: view.at(b + w - t / 2, h / 5), text: `${section.name}${known}, snug under the deck` },
    {
      at: view.at(b + w + 1.2, h / 2),
      text: `${size(rod)} threaded rod, with nuts and ${sizesText(display, washer, washer)} plate washers`,
    },
    ...(packing > 0
      ? [
          {
            at: view.at(b + w / 2, h + packing / 2),
            text: `Bearing block and shims at each cap, ${size(packing)} in all`,
          },
        ]
      : []),
  ];
  return { parts, notes };
}

function soffitParts({ display }: Model, { width: b, depth: d }: GirderSize, isCfrp: boolean, view: View): Parts {
  const width = Math.min(b, (isCfrp ? CFRP_SHEETS : STEEL_STRIP).width.value);
  const text = isCfrp
    ? `${CFRP_SHEETS.layers.value} layers of CFRP, ${sizesText(display, width, CFRP_SHEETS.thickness.value)}, bonded`
    : `Steel strip, ${sizesText(display, width, STEEL_STRIP.thickness.value)}`;
  const anchor = isCfrp
    ? line(
        [view.at(-0.2, 0.2 * d), view.at(-0.2, d + 0.5), view.at(b + 0.2, d + 0.5), view.at(b + 0.2, 0.2 * d)],
        "repair",
      )
    : view.rect(b / 2 - 0.375, 0.4 * d, 0.75, 0.6 * d, "steel fastener fine");
  return {
    parts: [anchor, view.rect((b - width) / 2, d, width, 0.3, "solid")],
    notes: [
      {
        at: view.at(isCfrp ? b + 0.2 : b / 2, 0.7 * d),
        text: isCfrp ? "Diagonal CFRP U-wraps" : "Lag bolts at 45° along the girder",
      },
      { at: view.at((b + width) / 2, d + 0.15), text },
    ],
  };
}

function helperParts({ display }: Model, { width: b, depth: d }: GirderSize, view: View): Parts {
  return {
    parts: marked([view.at(b, 0), view.at(2 * b, 0), view.at(2 * b, d), view.at(b, d)], {
      name: "Helper",
      ...NEW_TIMBER,
    }),
    notes: [
      { at: view.at(1.5 * b, 0), text: "Fasten the deck to the helper" },
      {
        at: view.at(1.5 * b, d / 2),
        text: `Helper, ${sizesText(display, b, d)}, from cap to cap, against the old girder`,
      },
      { at: view.at(1.5 * b, d), text: "Shim at each cap until the helper is snug under the deck" },
    ],
  };
}

/** A girder in section, with something that is `w` wide beside it. A girder that has such a piece is drawn at a support. */
function section(
  { bridge, display }: Model,
  girder: GirderSize,
  w: number,
  name: string,
  partsIn: (view: View) => Parts,
): Figure {
  const { width: b, depth: d } = girder;
  const t = bridge.deck.thickness;
  const k = Math.min(170 / (d + t), 220 / (b + w + 8));
  const at = (across: number, down: number): Point => [60 + k * (across + 4), 6 + k * (down + t)];
  const view: View = { at, rect: (x, y, width, height, style) => rect(...at(x, y), width * k, height * k, style) };
  const own = partsIn(view);
  const column = at(b + w + 4, 0)[0] + 30;
  const notes = leaders(column, [{ at: at(b + w + 2, -t / 2), text: "Deck" }, ...own.notes], SHEET_WIDTH - column);
  const [[left, top], [right, bottom]] = [at(0, 0), at(b, d)];
  const size = (value: number): string => sizesText(display, value);
  const caption = `Repair with ${name}: section${w > 0 ? " at a support" : ""}`;
  const description = `${caption}. ${own.notes.map(({ text }) => text).join(". ")}.`;
  return figure(
    caption,
    drawing({ width: SHEET_WIDTH, height: Math.max(bottom + 32, notes.bottom), description, scale: k, display }, [
      view.rect(-4, -t, b + w + 8, t, "timber"),
      view.rect(0, 0, b, d, "cut"),
      ...(w > 0 ? [line([at(-4, d), at(b + w + 4, d)], "heavy")] : []),
      ...own.parts,
      ...heightDimension(left - 4 * k - 10, top, bottom, left - 4 * k - 2, size(d)),
      ...dimensionChain([left, right], bottom + 26, bottom + 8, [size(b)]),
      ...notes.parts,
    ]),
  );
}

function retrofitDetails(model: Model, design: RepairDesign): Detail[] {
  const { retrofit, repaired } = design;
  const { lines } = model.bridge;
  const steel = retrofit.section;
  const sectionOf = (girder: GirderSize): Figure =>
    steel
      ? section(model, girder, drawnWidth(lines, steel), retrofit.name, (view) =>
          steelParts(model, girder, steel, view),
        )
      : section(model, girder, 0, retrofit.name, (view) =>
          soffitParts(model, girder, retrofit.method === "cfrp", view),
        );
  if (repaired.length === 0) return [{ members: [], figures: [sectionOf(lines[0])] }];
  return groupBy(repaired, ({ girder }) => `${girder.width} ${girder.depth}`).flatMap((sized) =>
    groupBy(sized, ({ length }) => String(length)).map((alike, index) => {
      const { girder, length } = alike[0];
      return {
        members: alike.map((it) => girderName(it.span, it.girder.number)),
        material: `${capitalize(retrofit.name)}, for a ${dimensionText(length, model.display)} span`,
        figures: [...(index === 0 ? [sectionOf(girder)] : []), retrofitElevation(model, design, girder, length)],
      };
    }),
  );
}

/** New girders, helpers and deck. Pieces of one size share a detail, which gives the greatest of their loads to hold. */
function timberDetails({ model, plan }: RatedStringers): Detail[] {
  const works = [...model.bridge.works.values()].filter(isRepair);
  return groupBy(works, (work) => workPiece(model, work).title).map((alike) => {
    const { action, member } = alike[0];
    const { built } = member;
    const members = alike.map((it) => nameOf(it.member));
    const material = workPiece(model, alike[0]).title;
    if (member.type === "deck") return { members, material, figures: [] };
    const { tasks } = required(plan, "the repair plan");
    const holds = tasks.flatMap((task) => (members.includes(task.member) && task.hold) || []);
    const hold = greatestBy(holds, ({ load }) => load);
    const elevation = newTimberElevation(model, material, built, hold);
    if (action !== "helper") return { members, material, figures: [elevation] };
    const beside = section(model, built, built.width, "a helper girder", (view) => helperParts(model, built, view));
    return { members, material, figures: [beside, elevation] };
  });
}

export function repairDetails(rated: RatedStringers): Detail[] {
  return [...(rated.design ? retrofitDetails(rated.model, rated.design) : []), ...timberDetails(rated)];
}

export const repairFigures = (rated: RatedStringers): Figure[] =>
  repairDetails(rated).flatMap(({ figures }) => figures);
