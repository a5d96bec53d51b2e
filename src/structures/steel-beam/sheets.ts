import { inertiaAbout, type Part } from "../../analysis/built-up.ts";
import type { Display } from "../../calc/display.ts";
import { itemAt, sum } from "../../calc/lists.ts";
import type { MeasureName } from "../../calc/measures.ts";
import { stepsTo } from "../../calc/term.ts";
import { capitalize } from "../../calc/words.ts";
import type { Detail } from "../../repair/drawing-set/details.ts";
import { type Block, type Cell, label, lines, type Table, textColumn } from "../../report/blocks.ts";
import type { Assumption } from "../../report/chapter.ts";
import type { Hold, RepairAction } from "../../report/repair-plan.ts";
import type { NoteList } from "../../report/set-part.ts";
import { type SteelBeam, stretchesOf } from "./beam.ts";
import { sectionFigure } from "./drawing.ts";
import type { SteelAction } from "./repair.ts";
import { boltsText, plateElevation, plateEndDetail, plateText } from "./repair-drawing.ts";
import { isGiven, sectionOf, type SteelSection } from "./section.ts";
import type { BoltedPlate } from "./shape.ts";

/** The sums that give the area, the neutral axis and the moments of inertia. */
export function partsTable({ shape, centroid }: SteelSection, display: Display): Table {
  const shown = (value: number, measure: MeasureName): string =>
    display.bare({ value: Math.abs(value) < 1e-7 ? 0 : value, measure });
  const row = (name: string, parts: readonly Part[], y: number): string[] => {
    const total = (measure: MeasureName, valueOf: (part: Part) => number): string =>
      shown(sum(parts, valueOf), measure);
    return [
      name,
      total("area", (it) => it.area),
      shown(y, "size"),
      total("sectionModulus", (it) => it.area * it.y),
      total("inertia", (it) => it.Ix),
      shown(inertiaAbout(parts, centroid), "inertia"),
      total("inertia", (it) => it.Iy),
    ];
  };
  const each = (parts: readonly Part[]): Cell[][] => parts.map((part) => row(part.name, [part], part.y));
  const columns = [
    ["A", "area"],
    ["y", "size"],
    ["A·y", "sectionModulus"],
    ["Own I", "inertia"],
    ["Ix", "inertia"],
    ["Iy", "inertia"],
  ] as const;
  return {
    type: "table",
    columns: [textColumn("Part"), ...columns.map(([title, measure]) => ({ title: display.heading(title, measure) }))],
    rows: [
      ...each(shape.parts),
      row("Gross section", shape.parts, centroid).map((text): Cell => ({ text, mark: "governs" })),
      ...each(shape.holes),
    ],
    note: "y is up from the middle of the depth without cover plates, and the section's ȳ is ΣA·y / ΣA. Each part's Ix is its own I plus A·(y − ȳ)².",
  };
}

const plateDescription = (plate: BoltedPlate, display: Display): string =>
  `${capitalize(plate.side)} plate, ${plateText(plate, display)}, with ${boltsText(plate, display)}`;

/** A repaired beam's plates: drawn, with the working of the length that develops each. */
export function plateBlocks(
  beam: SteelBeam,
  { plates }: SteelAction,
  hold: Hold | undefined,
  display: Display,
): Block[] {
  return [
    plateElevation(beam, hold, display),
    ...plates.flatMap(({ plate, development }) => [
      label(plateDescription(plate, display)),
      lines(stepsTo([development]), display),
    ]),
  ];
}

/** How bolted plates are rated, for a package's assumptions. */
export const PLATE_ASSUMPTIONS: readonly Assumption[] = [
  {
    text:
      "A bolted plate is rated as the member's own metal, and must be at least as strong. The plate counts only beyond the bolts that develop its whole area at the highest stress that it is rated at. " +
      "Its holes are deducted along its whole length, so each of its ends is rated on the old section with the new holes. In a corroded flange, the force allowed on a bolt falls with the thickness.",
  },
  {
    text:
      "The old steel keeps all of the dead load, unless the member is jacked. A jack at midspan removes the dead moment there, and the dead moment that remains elsewhere stays in the old steel. " +
      "The plate's weight is added along the whole member. A plate does not mend a member that is cracked or cut through. The bolts' edge distances are not checked.",
  },
];

/** A section drawn, with its properties worked. */
export function sectionBlocks(section: SteelSection, caption: string, display: Display): Block[] {
  const { shape, grossModulus, netModulus, ry, Aw } = section;
  return [
    sectionFigure(section, caption, display),
    ...(isGiven(shape) && shape.holes.length === 0 ? [] : [partsTable(section, display)]),
    lines(stepsTo([grossModulus.top, netModulus.bottom, ry.top, Aw]), display),
  ];
}

/** A repaired beam's section and its caption: where the plates count, if they do anywhere, and the most is lost. */
export function repairedSection(beam: SteelBeam): [SteelSection, string] {
  const drilled = stretchesOf(beam, "as-repaired").flatMap(({ shape }) =>
    shape.repair.drilled.length > 0 ? sectionOf(shape) : [],
  );
  const acting = ({ shape }: SteelSection): number => shape.repair.acting.length;
  const ranked = drilled.toSorted((a, b) => acting(b) - acting(a) || a.netIx.value - b.netIx.value);
  return [itemAt(ranked, 0), `Section of ${beam.name} as repaired`];
}

/** A beam's bolted plates, as the drawing set shows them. */
export function plateDetail(beam: SteelBeam, hold: Hold | undefined, display: Display): Detail {
  const { name, bolted = [] } = beam;
  return {
    members: [name],
    material: bolted.map((it) => plateDescription(it, display)).join("; "),
    figures: [
      plateElevation(beam, hold, display),
      sectionFigure(...repairedSection(beam), display),
      ...bolted.map((plate) => plateEndDetail(beam, plate, display)),
    ],
  };
}

const PLATE_NOTES = [
  "Measure the member before the plate is cut. Clean the flange to sound steel, and fill its pits and shim any step, so that the plate bears flat.",
  "Keep traffic off the span from the first hole until the last bolt is tight, since the holes weaken the flange before the plate acts.",
  "Where a jack is shown, hang the plate on loose bolts, and bring the jack to its load before any bolt is tightened. Release the jack after the last.",
];

export const STEEL_REPAIR_NOTES: Partial<Record<RepairAction, NoteList>> = {
  "cover-plate": { title: "Cover plates (A)", items: PLATE_NOTES },
  replace: {
    title: "New members (R)",
    items: [
      "A new member is rated as the old one was built. Match its section, cover plates, stiffeners and connections, or better them.",
    ],
  },
};
