import { itemAt } from "../../../calc/lists.ts";
import { capitalize } from "../../../calc/words.ts";
import { LRFR_LEVELS } from "../../../provisions/aashto/lrfr.ts";
import { LEVELS } from "../../../provisions/aashto/rating.ts";
import type { Truck } from "../../../provisions/vehicles/trucks.ts";
import { type Block, type Cell, heading, type Table, text, textColumn } from "../../../report/blocks.ts";
import type { Condition, Rating } from "../../../report/rating.ts";
import { factorCell } from "../../../report/rating-table.ts";
import { conditionText } from "../../../report/select.ts";
import { when } from "../../../report/when.ts";
import { checkSheets } from "../../highway/sheets.ts";
import type { LoadedGirder } from "../model/index.ts";
import { type Check, checkOf, checksOf } from "../rating/index.ts";
import type { RatedStringers } from "../rating/rated.ts";

function ratingsOf(
  rated: RatedStringers,
  loaded: LoadedGirder,
  check: Check,
  condition: Condition,
  truck: Truck,
): Rating[] {
  return rated.rate([checkOf(loaded.girder.member, [loaded], check, rated.situation(condition).forces)], condition, [
    truck,
  ]);
}

function stateOf({ girder }: LoadedGirder): string {
  const { deterioration, damage, isRepaired, isReplaced, helper } = girder;
  const faults = [...when(deterioration !== "none", deterioration), ...when(damage, "measured loss")];
  const found = helper ? "Helper" : isReplaced ? "New" : capitalize(faults.join(", ") || "sound");
  return isRepaired ? `${found}, repaired` : found;
}

/** Every girder in one condition, under the design truck. */
function girderTable(rated: RatedStringers, condition: Condition): Table {
  const { model, design } = rated;
  const { bridge, display } = model;
  const truck = bridge.trucks[0];
  const checks = checksOf(model);
  const levelsOf = (check: Check): readonly string[] => (check === "deflection" ? ["inventory"] : LEVELS);
  return {
    type: "table",
    caption: `Every girder, ${conditionText(condition)}: rating factors for ${truck.name}`,
    columns: [
      textColumn("Girders"),
      textColumn("State"),
      ...checks.flatMap((check) =>
        check === "deflection"
          ? [{ title: "Deflection" }]
          : [
              {
                title: display.heading(
                  bridge.code === "aashto-asr" ? "Live" : "Factored live",
                  check === "bending" ? "moment" : "force",
                ),
              },
              { title: "Inv." },
              { title: "Oper." },
            ].map((column) => ({ ...column, group: capitalize(check) })),
      ),
    ],
    rows: model.girders({ condition, retrofit: design?.retrofit }).map((loaded) => [
      capitalize(loaded.name.replace(/^girders? /, "")),
      stateOf(loaded),
      ...checks.flatMap((check): Cell[] => {
        const ratings = ratingsOf(rated, loaded, check, condition, truck).filter(({ level }) =>
          levelsOf(check).includes(level),
        );
        return [
          ...(check === "deflection" ? [] : [display.bare(itemAt(ratings, 0).live)]),
          ...ratings.map((it) => factorCell(it, display)),
        ];
      }),
    ]),
  };
}

/** Every girder, truck and condition, for a spreadsheet. */
export function everyGirderTable(rated: RatedStringers): Table {
  const { model, design } = rated;
  const { bridge, display } = model;
  const checks = checksOf(model);
  const levels: readonly string[] = bridge.code === "aashto-asr" ? LEVELS : LRFR_LEVELS;
  const rows = rated.conditions.flatMap((condition) =>
    model.girders({ condition, retrofit: design?.retrofit }).flatMap((loaded) =>
      bridge.trucks.map((truck) => [
        condition,
        loaded.name,
        stateOf(loaded),
        truck.id,
        ...checks.flatMap((check) => {
          const ratings = ratingsOf(rated, loaded, check, condition, truck);
          return levels.map((level) =>
            ratings.flatMap((it) => (it.level === level ? display.bare(it.factor) : [])).join(),
          );
        }),
      ]),
    ),
  );
  const factors = checks.flatMap((check) => levels.map((title) => ({ title, group: capitalize(check) })));
  const columns = [...["Condition", "Girders", "State", "Vehicle"].map(textColumn), ...factors];
  return { type: "table", caption: "Rating factors of every girder", columns, rows };
}

export function girderBlocks(rated: RatedStringers): Block[] {
  const { bridge } = rated.model;
  const condition = rated.currentCondition;
  const { id: vehicle } = bridge.trucks[0];
  return [
    text(
      `In each check the lowest girder is worked in full, ${conditionText(condition)}. Positions along a span are from its first support.`,
    ),
    ...checksOf(rated.model).flatMap((check) => [
      heading(check === "shear" ? "Horizontal shear" : capitalize(check)),
      ...checkSheets(rated, check, vehicle),
    ]),
    heading("Girder by girder"),
    ...rated.conditions.filter((it) => it === condition || it === "as-repaired").map((it) => girderTable(rated, it)),
  ];
}
