import type { Display } from "../../calc/display.ts";
import { itemAt, zip } from "../../calc/lists.ts";
import { capitalize } from "../../calc/words.ts";
import { carWeightChart, type WeightCurve } from "../../figures/car-weights.ts";
import { lengthText } from "../../figures/lengths.ts";
import { LEVELS } from "../../provisions/arema/rating.ts";
import { CAR_LENGTHS } from "../../provisions/vehicles/table-cars.ts";
import { type Block, type Cell, type Figure, figure, type Table, text } from "../../report/blocks.ts";
import { when } from "../../report/when.ts";
import { type AtLevels, isClosed, type Limit, type RailwayLimits } from "./railway-limits.ts";
import { carsText, isProvisional, speedText, weightCell, weightText, weightUnitOf } from "./railway-wording.ts";

/* A capacity as car weight against car length, for a bridge or for a line. */

/** The weights in one condition, for each of `CAR_LENGTHS`. */
export interface Capacity {
  readonly title: string;
  readonly weights: readonly AtLevels[];
}

const hasProvisional = ({ weights }: Capacity): boolean => weights.flat().some(isProvisional);

export function carWeightTable(capacities: readonly Capacity[], display: Display): Table {
  const provisionalCell = (limit: Limit): Cell =>
    isProvisional(limit) ? `(${weightText(limit.asGiven, display)})` : "";
  const groups = capacities.flatMap((capacity) => [
    { ...capacity, cellOf: (limit: Limit) => weightCell(limit, display) },
    ...when(hasProvisional(capacity), { ...capacity, title: "Provisional", cellOf: provisionalCell }),
  ]);
  const cells = groups.flatMap(({ weights }) => weights.flat());
  const notes = [
    carsText(display),
    "Where cars of different lengths run together, the lowest of their weights holds for all of them.",
    "Weights are gross, and rounded down. The maximum level is for infrequent moves that the bridge engineer allows.",
    ...when(
      cells.some(isProvisional),
      "A provisional weight may not be used: heavier cars fail, and lighter cars are not shown to pass until the gaps are closed.",
    ),
  ];
  return {
    type: "table",
    caption: `Greatest weight of a car (${weightUnitOf(display).name}), by its length over the couplers`,
    columns: [
      { title: display.heading("Length", "length") },
      ...groups.flatMap(({ title }) => LEVELS.map((level) => ({ title: capitalize(level), group: title }))),
    ],
    rows: CAR_LENGTHS.map((value, i) => [
      display.bare({ value, measure: "length" }),
      ...groups.flatMap(({ weights, cellOf }) => itemAt(weights, i).map(cellOf)),
    ]),
    note: notes.join(" "),
  };
}

/** The weights that may cross at each level. A level with none has its provisional weights drawn, and named so. */
export function carWeightFigures({ title, weights }: Capacity, display: Display): Figure[] {
  const unit = weightUnitOf(display);
  const curves = LEVELS.flatMap((level, i): WeightCurve[] => {
    const limits = weights.map((it) => itemAt(it, i));
    const isSure = limits.some(({ sure }) => sure > 0);
    if (!isSure && !limits.every(isProvisional)) return [];
    const points = zip(limits, CAR_LENGTHS).map(
      ([{ sure, asGiven }, length]) =>
        [length / display.unit("distance").size, (isSure ? sure : asGiven) / unit.size] as const,
    );
    const name = capitalize(isSure ? level : `${level}, provisional only`);
    return [{ name, style: i === 0 ? "solid" : "dashed", points }];
  });
  if (curves.length === 0) return [];
  const chart = carWeightChart(
    curves,
    display.heading("Length over the couplers", "distance"),
    `Car weight (${unit.name})`,
  );
  return [figure(`Car weight against car length, ${title.toLowerCase()}`, chart)];
}

function statusText(limits: RailwayLimits, display: Display): string {
  const { speed } = limits;
  if (isClosed(limits)) return "The bridge must be closed, so no car may cross it at any weight.";
  return speed === undefined
    ? "These weights do not depend on speed."
    : `These weights hold at ${speedText(speed, display)} or less.`;
}

/** A bridge's section. `condition` names its current condition, such as "as inspected". */
export function carWeightBlocks(limits: RailwayLimits, condition: string, display: Display): Block[] {
  const { weights, weightsAsRepaired, gaps } = limits;
  const current = { title: capitalize(condition), weights };
  const capacities = [current, ...(weightsAsRepaired ? [{ title: "As repaired", weights: weightsAsRepaired }] : [])];
  const items = [
    ...gaps,
    ...when(
      weights.flat().some(isProvisional) && gaps.length === 0,
      "Some inputs are missing, so the weights that may cross are based on conservative values for them. The summary of ratings lists the missing inputs.",
    ),
  ];
  return [
    text(
      `${statusText(limits, display)} For a car between two listed lengths, use the lower of the two weights. A car shorter than ` +
        `${lengthText(Math.min(...CAR_LENGTHS), display)} needs a rating of its own.`,
    ),
    carWeightTable(capacities, display),
    ...when<Block>(items.length && !isClosed(limits), {
      type: "warning",
      title: "Why these weights are limited",
      items,
    }),
    ...carWeightFigures(current, display),
  ];
}
