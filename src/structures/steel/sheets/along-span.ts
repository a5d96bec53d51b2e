import type { NonEmpty } from "../../../calc/lists.ts";
import { capitalize } from "../../../calc/words.ts";
import { LEVELS } from "../../../provisions/arema/rating.ts";
import { COOPER_E80 } from "../../../provisions/vehicles/rolling-stock.ts";
import { type Cell, type Table, textColumn } from "../../../report/blocks.ts";
import { cooperOf, type Rating } from "../../../report/rating.ts";
import { conditionText, lowest } from "../../../report/select.ts";
import { when } from "../../../report/when.ts";
import { extentText } from "../../steel-beam/beam.ts";
import type { Extent } from "../../steel-beam/shape.ts";
import type { Force } from "../model/piece.ts";
import { locationsIn, rateLocations } from "../rating/index.ts";
import { forcesIn, type MemberInCondition } from "../rating/locations.ts";
import type { AnalyzedPiece } from "../rating/members.ts";

/** The properties and Cooper ratings of each length of a piece whose section changes. */
export function stretchTable(rated: MemberInCondition, piece: AnalyzedPiece): Table {
  const { condition, display } = rated;
  const rows = piece.stretches(condition).map((stretch) => {
    const rate = (force: Force): NonEmpty<Rating> =>
      rateLocations(rated, force, locationsIn(rated, piece, force, stretch));
    const [bending, shear] = [rate("moment"), rate("shear")];
    return { stretch, ratings: [...bending, ...shear], factor: bending[0].factor };
  });
  const governing = lowest(rows);
  const forces = (extent: Extent): string[] => {
    const { dead, live } = forcesIn(rated, piece, "sagging", extent);
    return [dead, live(COOPER_E80)].map((it) => display.bare(it));
  };
  return {
    type: "table",
    caption: `${capitalize(piece.piece.name)} along its length, ${conditionText(condition)}`,
    columns: [
      textColumn("Length"),
      textColumn("Plates"),
      ...["Top", "Net bottom"].map((title) => ({ title, group: display.heading("Modulus", "sectionModulus") })),
      ...["Dead", "E80"].map((title) => ({ title, group: display.heading("Moment", "moment") })),
      ...["Bending", "Shear"].flatMap((group) => LEVELS.map((level) => ({ title: capitalize(level), group }))),
    ],
    rows: rows.map((row) => {
      const { shape, grossModulus, netModulus } = row.stretch.section;
      const cells = [
        extentText(row.stretch, display),
        [
          `${shape.plates.top.length} + ${shape.plates.bottom.length}`,
          ...when(shape.repair.drilled.length, shape.repair.acting.length > 0 ? "new plate" : "new holes"),
          ...when(row.stretch.failure || shape.losses.length, row.stretch.failure ? "out of service" : "loss"),
        ].join(", "),
        display.bare(grossModulus.top),
        display.bare(netModulus.bottom),
        ...forces(row.stretch),
        ...row.ratings.map((it) => display.bare(cooperOf(it))),
      ];
      return cells.map((text): Cell => (row === governing ? { text, mark: "governs" } : text));
    }),
    note: "“Plates” gives the number of top and bottom cover plates. Moments are the greatest in the length, without impact. The lowest length in bending is in bold.",
  };
}
