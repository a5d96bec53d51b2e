import { required } from "../../../calc/lists.ts";
import { capitalize } from "../../../calc/words.ts";
import type { Truck } from "../../../provisions/vehicles/trucks.ts";
import { type Block, heading, type Table, text, textColumn } from "../../../report/blocks.ts";
import type { Condition, Rating } from "../../../report/rating.ts";
import { factorCell } from "../../../report/rating-table.ts";
import { conditionText, lowest } from "../../../report/select.ts";
import { checkSheets } from "../../highway/sheets.ts";
import type { RatedSpans } from "../rated.ts";
import type { RatedGirder } from "../rating/girder.ts";
import { GIRDER_CHECKS, girderCheck, type GirderCheck } from "../rating/index.ts";

/** The checks that a bridge has in a condition. */
const checksIn = ({ ratings }: RatedSpans, condition: Condition): GirderCheck[] =>
  GIRDER_CHECKS.filter((check) =>
    ratings.some((it) => it.element === "girder" && it.check === check && it.condition === condition),
  );

const ratingsOf = (
  rated: RatedSpans,
  girder: RatedGirder,
  check: GirderCheck,
  condition: Condition,
  trucks: readonly Truck[],
): Rating[] => rated.rate([girderCheck(girder.member, [girder], check)], condition, trucks);

const locationOf = ({ location }: Rating): string => required(location, "where a girder is rated");

function stateOf({ beam: { outOfService, losses, bolted } }: RatedGirder): string {
  const found = outOfService ?? (losses.length > 0 ? "corroded" : "sound");
  return capitalize(bolted ? `${found}, plated` : found);
}

/** Every girder in one condition, under the design load. */
export function girderTable(rated: RatedSpans, condition: Condition): Table {
  const { display } = rated;
  const [truck] = rated.bridge.trucks;
  const checks = checksIn(rated, condition);
  const rows = rated.girdersIn(condition).map((girder) => {
    const ratings = checks.map((check) => ratingsOf(rated, girder, check, condition, [truck])[0]);
    const worst = lowest(ratings.filter((it) => it !== undefined));
    return [
      capitalize(girder.name),
      stateOf(girder),
      ...ratings.map((it) => (it ? factorCell(it, display) : "")),
      capitalize(`${worst.check}${locationOf(worst).replace(`in ${girder.name}`, "")}`),
    ];
  });
  return {
    type: "table",
    caption: `Every girder, ${conditionText(condition)}: inventory rating factors for ${truck.name}`,
    columns: [
      ...["Girders", "State"].map(textColumn),
      ...checks.map((it) => ({ title: capitalize(it) })),
      textColumn("Lowest"),
    ],
    rows,
  };
}

/** Every girder, check, truck and condition, for a spreadsheet. */
export function girderRatingsTable(rated: RatedSpans): Table {
  const rows = rated.conditions.flatMap((condition) =>
    rated
      .girdersIn(condition)
      .flatMap((girder) =>
        GIRDER_CHECKS.flatMap((check) => ratingsOf(rated, girder, check, condition, rated.vehicles)).map((rating) => [
          condition,
          girder.name,
          stateOf(girder),
          rating.vehicle,
          rating.level,
          rating.check,
          locationOf(rating),
          rated.display.bare(rating.factor),
        ]),
      ),
  );
  const columns = ["Condition", "Girders", "State", "Vehicle", "Level", "Check", "Where"].map(textColumn);
  return {
    type: "table",
    caption: "Rating factors of every girder",
    columns: [...columns, { title: "Rating factor" }],
    rows,
  };
}

const TITLES: Readonly<Record<string, string>> = {
  yielding: "Yielding at Service II",
  "net section": "Bottom flange at its holes",
};

export function stringerBlocks(rated: RatedSpans): Block[] {
  const condition = rated.currentCondition;
  return [
    text(
      `Each girder is rated in every stretch that has one section. In each check the lowest stretch is worked in full, ${conditionText(condition)}. Positions are from a span's first support.`,
    ),
    girderTable(rated, condition),
    ...checksIn(rated, condition).flatMap((check) => [
      heading(TITLES[check] ?? capitalize(check)),
      ...checkSheets(rated, check, rated.bridge.trucks[0].id),
    ]),
  ];
}
