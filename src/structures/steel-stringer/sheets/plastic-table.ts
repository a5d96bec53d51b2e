import type { PlasticSection } from "../../../analysis/plastic-section.ts";
import type { Display } from "../../../calc/display.ts";
import { zip } from "../../../calc/lists.ts";
import type { MeasureName } from "../../../calc/measures.ts";
import { type Table, textColumn } from "../../../report/blocks.ts";

/** The sum that gives a plastic modulus. */
export function plasticTable({ axis, pieces, modulus }: PlasticSection, display: Display): Table {
  const shown = (value: number, measure: MeasureName): string =>
    display.bare({ value: Math.abs(value) < 1e-7 ? 0 : value, measure });
  const columns = [
    ["Width", "size"],
    ["Height", "size"],
    ["A", "area"],
    ["Arm", "size"],
    ["A·arm", "sectionModulus"],
  ] as const;
  const rows = pieces
    .filter(({ width, height }) => Math.abs(width * height) > 1e-6)
    .toSorted((a, b) => b.y - a.y)
    .map(({ width, height, y }) => {
      const [area, arm] = [width * height, Math.abs(y - axis)];
      const values = [width, height, area, arm, area * arm];
      return [
        y > axis ? "Compression" : "Tension",
        ...zip(columns, values).map(([[, measure], value]) => shown(value, measure)),
      ];
    });
  const height = display.text({ value: Math.abs(axis) < 1e-7 ? 0 : Math.abs(axis), measure: "size" });
  return {
    type: "table",
    columns: [
      textColumn("Plastic part"),
      ...columns.map(([title, measure]) => ({ title: display.heading(title, measure) })),
    ],
    rows: [...rows, ["Plastic modulus", "", "", "", "", { text: shown(modulus, "sectionModulus"), mark: "governs" }]],
    note:
      `The parts are listed from the top down. Arms are from the plastic axis, which is ${height} ${axis < -1e-7 ? "below" : "above"} the middle of the depth without cover plates. ` +
      "A loss has a negative width, and a rolled shape's fillets widen its flanges. A slab has its width times 0.85·f'c / Fy.",
  };
}
