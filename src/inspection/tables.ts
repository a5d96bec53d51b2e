import type { Display } from "../calc/display.ts";
import { zip } from "../calc/lists.ts";
import type { MeasureName } from "../calc/measures.ts";
import { capitalize, countOf } from "../calc/words.ts";
import { type Block, type Table, text, textColumn } from "../report/blocks.ts";
import type { Chapter, MemberLabel } from "../report/chapter.ts";
import { type PhotographedFinding, photoLog, withPhotoColumn } from "../report/photo-log.ts";
import { COLUMNS, type Key } from "./columns.ts";
import { defectsText } from "./damage.ts";
import type { Measurement } from "./keys.ts";
import { type Found, nameOf } from "./members.ts";
import type { Findings, Row } from "./read.ts";

/** A finding in words, for the table of findings and the photo log. */
export interface FindingLine extends PhotographedFinding {
  readonly member: string;
  readonly size: string;
  readonly found: string;
  readonly damage: string;
  readonly from: string;
  /** What it does to the rating, if the kind says. */
  readonly effect?: string | undefined;
  readonly action?: string | undefined;
}

/** A finding as it was measured. */
function findingLine(name: string, row: Row, display: Display): FindingLine {
  const shown = (key: Measurement, measure: MeasureName, words = ""): string | false =>
    row[key] !== undefined && `${display.text({ value: row[key], measure })} ${words}`.trim();
  const joined = (...parts: (string | false | undefined)[]): string => parts.filter(Boolean).join(", ");
  const defects = defectsText(row.damage.defects);
  const found = !row.isInspected ? "not inspected" : row.damage.isHollow ? defects.replace("rot", "hollow") : defects;
  return {
    ...{ member: capitalize(name), subject: `${capitalize(name)}: ${found}`, found: capitalize(found) },
    size: joined(shown("width", "size", "wide"), shown("depth", "size", "deep"), shown("length", "length", "long")),
    damage: capitalize(
      joined(
        ...[row.severity, row.place, shown("loss", "percent", "lost"), shown("thicknessLost", "size", "lost")],
        ...[shown("shell", "size", "shell"), shown("angle", "angle"), shown("damageWidth", "size", "wide")],
        ...[
          shown("damageHeight", "size", "high"),
          shown("damageLength", "length", "long"),
          shown("above", "size", "up"),
        ],
      ),
    ),
    from: shown("from", "length") || "",
    ...{ note: row.note ?? "", action: row.action, photos: row.photos },
  };
}

/** The findings, and then those of the members that were not inspected whose rows have a note or a photo. */
export function findingLines<F extends Found>(
  { found, notInspected }: { readonly found: readonly F[]; readonly notInspected: readonly F[] },
  display: Display,
  effectOf?: (finding: F) => string | undefined,
): FindingLine[] {
  const lineOf = ({ member, row }: F): FindingLine => findingLine(nameOf(member), row, display);
  return [
    ...found.map((it) => ({ ...lineOf(it), effect: effectOf?.(it) })),
    ...notInspected.filter(({ row }) => row.note || row.action || row.photos.length > 0).map(lineOf),
  ];
}

const SHOWN = {
  member: "Member",
  size: "Size",
  found: "Found",
  damage: "Damage",
  from: "From",
  effect: "Rated as",
  note: "Note",
  action: "Action",
} as const;

const isPlainlySound = ({ found, size, damage, note, action, photos }: FindingLine): boolean =>
  found === "Sound" && !size && !damage && !note && !action && photos.length === 0;

/** `note` says where positions are measured from. A column with nothing in it is left out, and members that are only sound are counted. */
export function findingsTable(lines: readonly FindingLine[], note: string): Table {
  const shown = lines.filter((line) => !isPlainlySound(line));
  const sound = lines.length - shown.length;
  const keys = (Object.keys(SHOWN) as (keyof typeof SHOWN)[]).filter(
    (key) => key === "member" || key === "found" || shown.some((line) => line[key]),
  );
  const table: Table = {
    type: "table",
    caption: "Findings",
    columns: keys.map((key) => ({ title: SHOWN[key], isText: key !== "from" })),
    rows: lines.map((line) => keys.map((key) => line[key] ?? "")),
    note: sound > 0 ? `${note} Inspected and found sound: ${countOf(sound, "member")}.` : note,
  };
  // The photo log links to a finding by its place among all of the lines.
  const { columns, rows } = withPhotoColumn(table, lines);
  return { ...table, columns, rows: zip(rows, lines).flatMap(([row, line]) => (isPlainlySound(line) ? [] : [row])) };
}

/** A kind's record of its inspection: who made it, the findings, then `between`, then the photo log. */
export function findingsBlocks(
  { date, by }: Partial<Pick<Findings, "date" | "by">>,
  lines: readonly FindingLine[],
  note: string,
  between: readonly Block[] = [],
): Block[] {
  const made =
    (date ?? by) ? `Inspected${date ? ` on ${date}` : ""}${by ? ` by ${by}` : ""}`.replace(/\.?$/, ". ") : "";
  if (lines.length === 0) return [text(`${made}The inspection lists no findings.`), ...between];
  return [findingsTable(lines, made + note), ...between, ...photoLog(lines)];
}

/** The units that the blank table's bare numbers take. A loss has none, since a spreadsheet holds 30% as 0.3. */
const UNITS: Partial<Record<Key, MeasureName>> = {
  ...{ width: "size", depth: "size", length: "length", damageWidth: "size", damageHeight: "size" },
  ...{ damageLength: "length", from: "length", to: "length", thicknessLost: "size", shell: "size", above: "size" },
  angle: "angle",
};

type Labels = readonly (MemberLabel & { readonly part?: string })[];

function blankTable(members: Labels, display: Display): Table {
  const keys = (Object.keys(COLUMNS) as Key[]).filter((key) => key !== "part" || members.some((it) => it.part));
  const titleOf = (key: Key, measure = UNITS[key]): string =>
    COLUMNS[key].title + (measure ? ` (${display.unit(measure).name})` : "");
  return {
    type: "table",
    columns: keys.map((key) => textColumn(titleOf(key))),
    rows: members.map(({ part, span, bent, label }) => {
      const cells: Partial<Record<Key, string | number | undefined>> = { part, span, bent, member: label };
      return keys.map((key) => String(cells[key] ?? ""));
    }),
  };
}

/** Offers a table of the members for the next inspection, which reads back as its findings. */
export function blankTableChapter(members: () => Labels, display: Display): Chapter {
  return { members, downloads: new Map([["blank-inspection.csv", () => blankTable(members(), display)]]) };
}

/** One blank table for a bridge of several parts. */
export function joinBlankTables(
  parts: readonly { readonly name: string; readonly chapter: Pick<Chapter, "members"> }[],
  display: Display,
): Chapter {
  const members = (): Labels =>
    parts.flatMap(({ name, chapter }) => (chapter.members?.() ?? []).map((it) => ({ ...it, part: name })));
  return blankTableChapter(members, display);
}
