import { BRIDGE_FILE } from "../../calc/citation.ts";
import type { Measured } from "../../calc/display.ts";
import { itemAt, required, sum } from "../../calc/lists.ts";
import { capitalize, listOf, slug } from "../../calc/words.ts";
import { joinBlankTables } from "../../inspection/tables.ts";
import type { NamedVehicle } from "../../provisions/vehicles/rolling-stock.ts";
import type { DecidedBridge } from "../../rating/answer.ts";
import { ratingValues } from "../../rating/values.ts";
import { joinRepairPlans } from "../../repair/chapter.ts";
import { drawingSetOf } from "../../repair/drawing-set/index.ts";
import { type Assumption, type Chapter, joinChapters, under } from "../../report/chapter.ts";
import { memberName } from "../../report/select.ts";
import { statedOnce } from "../../report/stated-once.ts";
import { when } from "../../report/when.ts";
import { SUBSTRUCTURE } from "../common/carried.ts";
import { elevations } from "./elevation.ts";
import type { RatedPart, RatedParts } from "./rated.ts";
import { partSection, partsTable } from "./sheets.ts";

/** Each part's own names, after the part's name: south-approach.length. */
function byPart<T>(
  parts: readonly RatedPart[],
  entriesOf: (part: RatedPart) => Iterable<readonly [string, T]>,
  joint = ".",
): Map<string, T> {
  return new Map(
    parts.flatMap((part) => [...entriesOf(part)].map(([name, it]) => [slug(part.name) + joint + name, it] as const)),
  );
}

/** Every part is run with the vehicles of all, and may have its own copy of one. */
function vehicleIn({ vehicles }: DecidedBridge, { id }: NamedVehicle): NamedVehicle {
  const own = vehicles.find((it) => it.id === id);
  return required(own, id);
}

function inspectionPoints({ parts, decided }: RatedParts): string[] {
  const names = parts.filter(({ alone }) => alone.currentCondition !== decided.currentCondition).map((it) => it.name);
  return when(
    names.length,
    `No inspection is recorded for ${listOf(names)}, so ${names.length > 1 ? "these parts are" : "this part is"} rated as built.`,
  );
}

export function combinedChapter(rated: RatedParts): Chapter {
  const { parts, supports, decided } = rated;
  const length = sum(parts.flatMap(({ profile }) => profile.spans.map((span) => span.length)));
  const values = byPart<Measured>(parts, ({ chapter, alone }) =>
    Object.entries({ ...chapter.values, ...ratingValues(alone) }),
  );
  const vehicles = itemAt(parts, 0).chapter.drawings.get("vehicles");
  const ofWhole = joinChapters(joinRepairPlans(parts, decided.display), joinBlankTables(parts, decided.display));
  const ofParts: Chapter = {
    values: { length: { value: length, measure: "length" }, ...Object.fromEntries(values) },
    keyPoints: [...inspectionPoints(rated), ...statedOnce(parts, ({ chapter }) => chapter.keyPoints)],
    warnings: statedOnce(parts, ({ chapter }) => chapter.warnings),
    assumptions: statedOnce<Assumption, RatedPart>(parts, ({ chapter, notes }) => [
      ...chapter.assumptions,
      ...under(
        "The engineer's notes",
        notes.map((text) => ({ text, clause: BRIDGE_FILE })),
      ),
    ]),
    exclusions: [
      ...when(supports.length, `${capitalize(listOf(supports))}.`),
      ...statedOnce(parts, ({ chapter }) => chapter.exclusions.filter((it) => it !== SUBSTRUCTURE.exclusion)),
    ],
    summary: () => [partsTable(rated)],
    sections: [
      { name: "elevation", title: "The whole bridge", blocks: () => [...elevations(rated), ...(vehicles?.() ?? [])] },
      ...parts.map((part) => partSection(part, () => vehicles?.() ?? [])),
    ],
    drawings: new Map([["elevation", () => elevations(rated)], ...byPart(parts, ({ chapter }) => chapter.drawings)]),
    drawingSet: () =>
      drawingSetOf(
        { header: rated.header, display: decided.display, decided },
        parts.flatMap(({ name, chapter }) => chapter.setParts().map((it) => ({ ...it, part: name }))),
      ),
    downloads: byPart(
      parts,
      ({ chapter }) => [...chapter.downloads].filter(([name]) => !ofWhole.downloads.has(name)),
      "-",
    ),
    envelopes: (vehicle) => byPart(parts, ({ chapter, alone }) => chapter.envelopes(vehicleIn(alone, vehicle))),
    reactions: (condition, vehicle) =>
      parts.flatMap(({ name: part, chapter, alone }) =>
        chapter
          .reactions(
            alone.conditions.includes(condition) ? condition : alone.currentCondition,
            vehicleIn(alone, vehicle),
          )
          .map((it) => ({ ...it, member: memberName({ part, member: it.member }) })),
      ),
  };
  return joinChapters(ofParts, ofWhole);
}
