import { capitalize, slug } from "../../calc/words.ts";
import { answerFor } from "../../rating/answer.ts";
import { controllingRating, statedRatings } from "../../rating/wording.ts";
import { withoutPlanBlocks } from "../../repair/chapter.ts";
import {
  type Block,
  type Cell,
  type Figure,
  heading,
  type Link,
  type Section,
  type Table,
  text,
  textColumn,
} from "../../report/blocks.ts";
import { factorCell, ratingCell } from "../../report/rating-table.ts";
import { conditionText, vehicleName } from "../../report/select.ts";
import type { RatedPart, RatedParts } from "./rated.ts";

/** Each part's lowest ratings, with the part that governs in bold. */
export function partsTable({ parts, decided }: RatedParts): Table {
  const { decision, display, structure, vehicles } = decided;
  const stated = statedRatings(decision, structure.method);
  const governing = controllingRating(decision) ?? stated?.ratings[0];
  const levels = stated?.ratings.map(({ level }) => level) ?? [];
  const rows = parts.map(({ name, description, alone }): Cell[] => {
    const own = stated ? answerFor(alone.decision, stated.vehicle.id).levels : [];
    const ratings = levels.map((level) => own.find((it) => it.level === level)?.rating);
    const controlling = controllingRating(alone.decision);
    const lowest = controlling ?? ratings[0];
    return [
      governing?.part === name ? { text: `${name} (governs)`, mark: "governs" } : name,
      capitalize(description),
      ...ratings.map((rating) => (rating ? ratingCell(rating, display) : "")),
      controlling ? factorCell(controlling, display) : "",
      controlling ? vehicleName(vehicles, controlling.vehicle) : "",
      lowest ? capitalize(`${lowest.member}, ${lowest.check}`) : "",
    ];
  });
  const group =
    structure.method.traffic === "railway" ? "Equipment that rates lowest" : "Legal truck that rates lowest";
  return {
    type: "table",
    caption: `Rating of each part, ${conditionText(decision.condition)}`,
    columns: [
      textColumn("Part"),
      textColumn("Structure"),
      ...(stated ? levels.map((level) => ({ title: capitalize(level), group: stated.vehicle.name })) : []),
      { title: "Factor", group },
      { ...textColumn("Vehicle"), group },
      textColumn("Governed by"),
    ],
    rows,
  };
}

/** A part's block within the whole package: its headings go down a level, and its links get anchors of their own. */
function nested(block: Block, suffix: string): Block {
  const linked = (link: Link): Link => ({ ...link, target: link.target + suffix });
  const cellOf = (cell: Cell): Cell =>
    typeof cell !== "string" && "links" in cell
      ? { anchor: cell.anchor + suffix, links: cell.links.map(linked) }
      : cell;
  switch (block.type) {
    case "heading":
      return { ...block, isMinor: true };
    case "table":
      return { ...block, rows: block.rows.map((row) => row.map(cellOf)) };
    case "photo-log":
      return {
        ...block,
        photos: block.photos.map((it) => ({
          ...it,
          anchor: it.anchor + suffix,
          findings: (it.findings ?? []).map(linked),
        })),
      };
    default:
      return block;
  }
}

/** A part's chapter. The vehicles are drawn once, for the whole bridge. */
export function partSection({ name, index, description, chapter }: RatedPart, vehicles: () => Figure[]): Section {
  const blocks = (): Block[] => {
    const drawn = new Set(vehicles().map(({ svg }) => svg));
    const own = (some: readonly Block[]): Block[] =>
      some.filter((it) => it.type !== "figure" || !drawn.has(it.svg)).map((it) => nested(it, `-${index + 1}`));
    return [
      text(`${capitalize(description)}.`),
      ...own(chapter.summary()),
      ...chapter.sections.flatMap(({ title, blocks }) => [heading(title), ...own(withoutPlanBlocks(blocks()))]),
    ];
  };
  return { name: slug(name), title: name, blocks };
}
