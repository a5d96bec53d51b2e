import type { Display } from "../../../calc/display.ts";
import { groupBy } from "../../../calc/lists.ts";
import { capitalize } from "../../../calc/words.ts";
import { LEVELS } from "../../../provisions/arema/rating.ts";
import { COOPER_E80, type NamedVehicle } from "../../../provisions/vehicles/rolling-stock.ts";
import { type Cell, type Table, textColumn } from "../../../report/blocks.ts";
import { cooperOf, type Rating } from "../../../report/rating.ts";
import { ratingCell } from "../../../report/rating-table.ts";
import { lowest } from "../../../report/select.ts";
import { byModel, type Compared, forVehicle, isLower, lowestAverage, MODEL_TITLES } from "./comparison.ts";
import { PLY_CHECKS } from "./rate-plies.ts";

const AVERAGE = "AREMA average";

/** The lowest stringer of each model, beside the average: in each check, and for each vehicle. */
export function modelTable(all: readonly Compared[], vehicles: readonly NamedVehicle[], display: Display): Table {
  const cell = (rating: Rating): Cell => ratingCell(rating, display);
  const row = (title: string, rows: readonly Compared[], vehicle: string): Cell[] => [
    title,
    ...LEVELS.map((level) => cell(lowestAverage(forVehicle(rows, vehicle, level)))),
    ...[...byModel(rows).values()].flatMap((own) =>
      LEVELS.map((level) => cell(lowest(forVehicle(own, vehicle, level)))),
    ),
  ];
  const groups = [AVERAGE, ...[...byModel(all).keys()].map((model) => capitalize(MODEL_TITLES[model]))];
  return {
    type: "table",
    caption: "The lowest stringer in each model, beside the AREMA average",
    columns: [
      textColumn("Check or equipment"),
      ...groups.flatMap((group) => LEVELS.map((level) => ({ title: capitalize(level), group }))),
    ],
    rows: [
      ...PLY_CHECKS.map((check) =>
        row(
          capitalize(check),
          all.filter((it) => it.check === check),
          COOPER_E80.id,
        ),
      ),
      ...vehicles.slice(1).map(({ id, name }) => row(name, all, id)),
    ],
    note: "The average has one rating in bending, on sagging moments. Each vehicle's row gives its lowest rating factor among these checks.",
  };
}

/** A row for each span's average, and under it one for each of its stringers. */
export function plyTable(all: readonly Compared[], display: Display): Table {
  const rows = forVehicle(all, COOPER_E80.id);
  const models = [...byModel(rows).keys()];
  const cells = (some: readonly Compared[], show: (row: Compared) => Cell): Cell[] =>
    models.flatMap((model) =>
      PLY_CHECKS.map((check) => {
        const row = some.find((it) => it.ply.model === model && it.check === check);
        return row ? show(row) : "–";
      }),
    );
  const own = (row: Compared): Cell => {
    const text = display.bare(cooperOf(row));
    return isLower(row) ? { text, mark: "governs" } : text;
  };
  return {
    type: "table",
    caption: "Normal Cooper rating of each stringer",
    columns: [
      textColumn("Span"),
      textColumn("Stringer"),
      { title: display.heading("E", "modulus") },
      ...models.flatMap((model) =>
        PLY_CHECKS.map((check) => ({ title: capitalize(check), group: capitalize(MODEL_TITLES[model]) })),
      ),
    ],
    rows: groupBy(rows, (it) => it.ply.span).flatMap((span) => [
      [String(span[0].ply.span + 1), "Average", "", ...cells(span, (it) => display.bare(cooperOf(it.average)))],
      ...groupBy(span, (it) => it.member)
        .sort(([a], [b]) => a.ply.stringers[0] - b.ply.stringers[0])
        .map((some) => {
          const { stringers, E } = some[0].ply;
          return ["", stringers.join(", "), display.bare({ value: E, measure: "modulus" }), ...cells(some, own)];
        }),
    ]),
    note: "Bold is below the span's AREMA average. A stringer that is butted at both ends of the span has no hogging.",
  };
}

/** Every rating of every stringer, for a spreadsheet. */
export function fullTable(all: readonly Compared[], display: Display): Table {
  const titles = ["Model", "Span", "Stringer", "Check", "Location", "Vehicle", "Level"];
  return {
    type: "table",
    columns: [...titles.map(textColumn), { title: "Rating factor" }, { title: `Rating factor, ${AVERAGE}` }],
    rows: all.flatMap(({ ply, check, location = "", vehicle, level, factor, average }) =>
      ply.stringers.map((stringer) => [
        ...[ply.model, String(ply.span + 1), String(stringer), check, location, vehicle, level],
        ...[factor, average.factor].map((it) => display.bare(it)),
      ]),
    ),
  };
}
