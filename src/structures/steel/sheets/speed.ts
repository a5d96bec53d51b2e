import { capitalize } from "../../../calc/words.ts";
import { type Level, LEVELS } from "../../../provisions/arema/rating.ts";
import { COOPER_E80 } from "../../../provisions/vehicles/rolling-stock.ts";
import { speedLimitTable } from "../../../rating/summary.ts";
import { type Cell, type Table, textColumn } from "../../../report/blocks.ts";
import { conditionText, select } from "../../../report/select.ts";
import type { RatedSteel } from "../rating/index.ts";

/** The speeds that are tabulated, in the package's unit. */
const SPEEDS = { mph: [10, 15, 20, 25, 30, 40, 50, 60], other: [15, 25, 30, 40, 50, 60, 80, 100] };

export function highestSpeedTable(steel: RatedSteel): Table {
  const { curve } = steel.bridge.file;
  const top = steel.display.text({ value: steel.bySpeed.top, measure: "speed" });
  return {
    ...speedLimitTable(steel, curve ? "" : " or more"),
    note: `These are the limits of the steel${curve ? ", and of uplift on the curve" : " alone"}. The track may require a lower speed.${curve ? ` No speed above ${top} was tried.` : ""}`,
  };
}

export function speedTable({
  bridge,
  bySpeed,
  ratings,
  currentCondition: condition,
  speed: own,
  display,
}: RatedSteel): Table {
  const unit = display.unit("speed");
  const listed = (unit.name === "mph" ? SPEEDS.mph : SPEEDS.other).map((it) => it * unit.size);
  const columns = [...listed.filter((it) => Math.abs(it - own) > 1e-6), own].sort((a, b) => a - b);
  const cell = (vehicle: string, level: Level, speed: number): Cell => {
    const rows = select(ratings, { condition, vehicle, level }).filter((it) => it.canGovern);
    const value = Math.min(...rows.map((it) => bySpeed.factorAt(it, speed)));
    if (vehicle === COOPER_E80.id) return display.bare({ value: 80 * value, measure: "cooperRating" });
    const text = display.bare({ value, measure: "ratingFactor" });
    return value >= 1 ? text : { text, mark: "fails" };
  };
  return {
    type: "table",
    caption: `Rating against speed, ${conditionText(condition)}`,
    columns: [
      textColumn("Equipment"),
      textColumn("Level"),
      ...columns.map((value) => ({
        title: display.bare({ value, measure: "speed" }),
        group: display.heading("Speed", "speed"),
      })),
    ],
    rows: bridge.vehicles.flatMap(({ id, name }) =>
      LEVELS.map((level, i) => [
        i > 0 ? "" : id === COOPER_E80.id ? "Cooper rating" : name,
        capitalize(level),
        ...columns.map((speed) => cell(id, level, speed)),
      ]),
    ),
    note: "Each entry is the lowest rating of any member in any check. A vehicle's rows give its rating factor.",
  };
}
