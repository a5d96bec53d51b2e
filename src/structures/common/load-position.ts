import { area } from "../../analysis/influence-line.ts";
import { type Contribution, contributions } from "../../analysis/moving-load.ts";
import type { Placement, Train } from "../../analysis/vehicle.ts";
import { combine, FORCE, LENGTH, sameDimension } from "../../calc/dimension.ts";
import { type Display, unitText } from "../../calc/display.ts";
import { sum } from "../../calc/lists.ts";
import { dimensionOf, type Measure } from "../../calc/measures.ts";
import { numberText, round } from "../../calc/numbers.ts";
import { countOf } from "../../calc/words.ts";
import { placementDiagram, type PlacementView } from "../../figures/placement.ts";
import { type Block, type Cell, text } from "../../report/blocks.ts";

/** A live-load effect, with what is needed to show where the train stood for it. */
export interface LiveEffect {
  readonly value: number;
  /** None where the vehicle has no effect of the sign sought. */
  view(): PlacementView | undefined;
}

/** A load that gives less than this part of the total is counted with the others. */
const MINOR = 0.01;

function unitsText({ units, firstUnit }: Train): string {
  if (firstUnit === undefined) return units > 1 ? `, ${units} coupled` : "";
  return `, ${units > 1 ? `units ${firstUnit} to ${firstUnit + units - 1}` : `unit ${firstUnit}`} of the train`;
}

/** "first axle at 31.5 ft, heading right, 2 coupled" */
export function describePlacement({ train, heading, front }: Placement, display: Display): string {
  const position = display.text({ value: Math.abs(front) < 1e-6 ? 0 : front, measure: "distance" });
  return `first axle at ${position}, heading ${heading === 1 ? "right" : "left"}${unitsText(train)}`;
}

/** The train on the beam, beside the sum of its loads times their influence ordinates, for a checker to repeat. */
export function loadPositionBlock(title: string, effect: LiveEffect, measure: Measure, display: Display): Block {
  const view = effect.view();
  if (!view) return text(`${title}: none, wherever the vehicle stands.`);
  const [force, distance, unit] = [display.unit("force"), display.unit("distance"), display.unit(measure)];
  const position = (value: number): string =>
    numberText(round(value / distance.size, { direction: "nearest", decimals: 2 }));
  const amount = (value: number): string => display.bare({ value, measure });
  const product = (part: Contribution): number => part.load * part.influence;

  // Ordinates are in the effect's unit per unit of force, so that each row multiplies as it is printed.
  const rowOf = (part: Contribution): Cell[] => {
    const length = part.type === "axle" ? 1 : part.to - part.from;
    return [
      part.type === "axle" ? position(part.at) : `${position(part.from)} to ${position(part.to)}`,
      display.bare({ value: part.load * length, measure: "force" }),
      numberText(round(((part.influence / length) * force.size) / unit.size)),
      amount(product(part)),
    ];
  };
  const parts = contributions(view.line, view.placement);
  for (const lane of view.lanes ?? [])
    parts.push({ type: "uniform", ...lane, influence: area(view.line, lane.from, lane.to) });
  const total = sum(parts, product);
  const isMinor = (part: Contribution): boolean => Math.abs(product(part)) < MINOR * Math.abs(total);
  const minor = parts.filter((part) => isMinor(part) && Math.abs(product(part)) > 1e-7 * Math.abs(total));
  const rest = sum(minor, product);
  const ordinateUnit = sameDimension(dimensionOf(measure), FORCE)
    ? ""
    : sameDimension(dimensionOf(measure), combine(FORCE, LENGTH, 1)) && unit.name === `${force.name}-${distance.name}`
      ? ` (${unitText(distance)})`
      : ` (${unitText(unit)}/${unitText(force)})`;

  const caption = `${title}: section at ${position(view.section)}\u00a0${unitText(distance)}; ${describePlacement(view.placement, display)}`;
  return {
    type: "figure-with-table",
    caption,
    svg: placementDiagram(view, caption, display),
    table: {
      type: "table",
      columns: [
        { title: display.heading("At", "distance") },
        { title: display.heading("Load", "force") },
        { title: `Ordinate${ordinateUnit}` },
        { title: display.heading("Effect", measure) },
      ],
      rows: [
        ...parts.filter((part) => !isMinor(part)).map(rowOf),
        ...(minor.length > 0 ? [[`${countOf(minor.length, "other")}`, "", "", amount(rest)]] : []),
        [total * effect.value < 0 ? "Sum, taken as positive" : "Sum", "", "", { text: amount(total), mark: "governs" }],
      ],
    },
  };
}
