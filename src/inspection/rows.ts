import type { z } from "zod";
import { listOf } from "../calc/words.ts";
import { InputError, type Place as FilePlace, type Problem } from "../input/error.ts";
import type { SideFiles } from "../input/side-files.ts";
import { type DataTable, type GridRow, readTables } from "../input/table/index.ts";
import { textOf } from "../input/text.ts";
import { validate } from "../input/validate.ts";
import { parseYaml } from "../input/yaml.ts";
import { when } from "../report/when.ts";
import { COLUMNS, type Key, LATER_COLUMNS, NARROWING_COLUMNS } from "./columns.ts";
import { type Damage, DEFECTS, isSlight, plainWords, readDamage, SAME_STRINGER } from "./damage.ts";
import {
  FIELDS,
  findingList,
  MEASURED,
  MEASUREMENTS,
  MOST_FINDINGS,
  type WrittenFinding,
  type WrittenInspection,
} from "./keys.ts";

/** A finding as it was written, from a table or from YAML. It has no damage if its member was not inspected. */
export interface WrittenRow extends Omit<WrittenFinding, "loss" | "outOfService"> {
  readonly loss?: number | undefined;
  /** Whether it is a finding in YAML with no `damage` key, as only those of steel may be. */
  readonly isUnnamed?: boolean;
  /** "row 7" or "finding 3" */
  readonly source: string;
  /** `message` continues "In row 7, ". */
  fault(key: Key, message: string, remedy: string): void;
}

export interface WrittenRows {
  readonly rows: readonly WrittenRow[];
  readonly warnings: readonly string[];
  /** Throws the faults that have been found in them. */
  finish(): void;
}

export const BRACE = /\b(brace|bracing|sway|sash|girt)\b/i;
const NOTHING = /^([-–—]*|n\/?a)$/i;
const NOT_INSPECTED = /^not inspected\.?$/i;

/** A spreadsheet holds 30% as 0.3, which a unit in the header would make 0.3%. It may be saved as 0,3 or typed as 3/10. */
function isFraction(table: DataTable<Key>, row: GridRow): boolean {
  const text = table.text(row, "loss");
  const decimal = Number(text.replace(",", "."));
  const isOneOrLess = (decimal > 0 && decimal <= 1) || /^(\d+\/\d+|[¼-¾⅐-⅞])$/.test(text);
  return isOneOrLess && table.headings.some(({ key, unit }) => key === "loss" && unit);
}

function rowOf(table: DataTable<Key>, row: GridRow): WrittenRow[] {
  const text = (key: Key): string => table.text(row, key).replace(NOTHING, "");
  const read = <T>(key: Key, schema: z.ZodType<T, string>): T | undefined =>
    text(key) === "" ? undefined : table.value(row, key, schema);
  if (row.cells.every((cell) => NOTHING.test(String(cell ?? "")))) return [];
  const member = text("member");
  if (member === "") table.fault(row, "member", "is blank.", "Fill it in, or remove the row.");
  // Where a brace is damaged is often told in words, across the columns for the damage's size.
  const isRemark = (key: Key): boolean =>
    BRACE.test(member.replaceAll("_", " ")) && key.startsWith("damage") && /^\p{L}/u.test(text(key));
  const isPointer = (key: Key): boolean => !LATER_COLUMNS.includes(key) && SAME_STRINGER.test(text(key));
  const measured = MEASURED.filter((key) => !isRemark(key) && !isPointer(key)).map(
    (key) =>
      [key, (key === "from" || key === "above") && text(key) === "0" ? 0 : read(key, MEASUREMENTS[key])] as const,
  );
  const finding = {
    ...(Object.fromEntries(measured) as Partial<Record<(typeof MEASURED)[number], number>>),
    member,
    part: text("part") || undefined,
    span: read("span", FIELDS.span),
    bent: read("bent", FIELDS.bent),
    place: text("place") ? table.parse(row, "place", plainWords(text("place")), FIELDS.place) : undefined,
    severity: read("severity", FIELDS.severity),
    note: [...MEASURED.filter(isRemark).map(text), text("note")].filter(Boolean).join(". "),
    action: text("action") || undefined,
    photos: text("photos")
      .split(/ ?[;,|] ?/)
      .flatMap((name) => (name && table.parse(row, "photos", name, FIELDS.photo)) || []),
    source: table.nameOf(row),
    fault: (key: Key, message: string, remedy: string) => table.faultAt(row, key, message, remedy),
  };

  const word = text("damage").replace(NOT_INSPECTED, "");
  const isRepeat = MEASURED.some(isPointer) || (word === "" && isPointer("note"));
  const damage = isRepeat
    ? readDamage("same")
    : word === ""
      ? undefined
      : table.parse(row, "damage", word, FIELDS.damage);
  const isMeasured = measured.some(([, value]) => value !== undefined) || (finding.place ?? finding.severity);
  if (!isRepeat && word === "" && isMeasured)
    table.fault(row, "damage", "is blank.", "Name the damage, or write sound.");
  if (finding.loss && isFraction(table, row)) finding.loss *= 100;
  return table.hasFault(row) ? [] : [{ ...finding, damage }];
}

/** An older trestle table may mean something else by the `NARROWING_COLUMNS`, so they may add to its damage and never reduce it. */
function withoutNarrowing(row: WrittenRow): WrittenRow {
  const { damage, damageWidth, damageHeight, damageLength } = row;
  if (damage?.defects.every(isSlight) && !(damageWidth || damageHeight || damageLength))
    return {
      ...row,
      ...{ damageWidth: undefined, damageHeight: undefined, damageLength: undefined },
      from: undefined,
      to: undefined,
    };
  const loss = damageWidth === undefined || damageHeight === undefined ? undefined : row.loss;
  return { ...row, loss, to: undefined, thicknessLost: undefined, shell: undefined };
}

async function tableRows(bytes: Uint8Array, file: string, isLenient: boolean): Promise<WrittenRows> {
  const inPlaceOfNone = "If nothing was found, write [] in place of its name in the bridge file.";
  const lax = isLenient ? LATER_COLUMNS.map((key) => [key, { ...COLUMNS[key], isRepeatable: true, isLax: true }]) : [];
  const columns: typeof COLUMNS = { ...COLUMNS, ...Object.fromEntries(lax) };
  const { tables, warnings } = await readTables<Key>(bytes, file, { columns, inPlaceOfNone });
  const finish = (): void => tables[0].finish();
  for (const table of tables) {
    const extra = table.rows.filter((row) => !/^(sound)?$/i.test(table.text(row, "damage")))[MOST_FINDINGS];
    if (extra)
      table.fault(extra, undefined, `the table passes ${MOST_FINDINGS} findings.`, "Split the bridge into parts.");
  }
  finish();
  const unused = new Set<Key>();
  const rows = tables.flatMap((table) => {
    const written = table.rows.flatMap((row) => rowOf(table, row));
    if (!isLenient || NARROWING_COLUMNS.every((key) => table.headings.some((it) => it.key === key))) return written;
    return written.map((row) => {
      const safe = withoutNarrowing(row);
      for (const key of NARROWING_COLUMNS) if (safe[key] !== row[key]) unused.add(key);
      return safe;
    });
  });
  const cellsUnder = (key: Key): string => `${file.replace(/.*[\\/]/, "")} has cells under "${COLUMNS[key].title}"`;
  const titles = listOf(NARROWING_COLUMNS.map((key) => COLUMNS[key].title));
  const fractions = tables.flatMap((table) => table.rows.filter((row) => isFraction(table, row)));
  const passedOver = [
    ...when(
      fractions.length,
      `${cellsUnder("loss")} of 1 or less, which are read as fractions: 0.3 as 30%, and 1 as 100%. For a loss of one percent, write 1%.`,
    ),
    ...[...new Set(tables.flatMap((table) => [...table.unread]))].map(
      (key) => `${cellsUnder(key)} that cannot be read, and are left out.`,
    ),
    ...[...unused].map(
      (key) =>
        `${cellsUnder(key)} that are left out, because they could make the damage smaller. To use them, give the table all of the columns ${titles}, as the blank table has.`,
    ),
  ];
  return { rows, warnings: [...warnings, ...passedOver], finish };
}

/** A finding with steel's own keys, `loss` and `outOfService`, in the terms of the table. */
function inColumns({ loss, outOfService, ...finding }: WrittenFinding): Omit<WrittenRow, "source" | "fault"> {
  const metal = typeof loss === "object" ? loss : undefined;
  const implied = [...(metal ? ["corrosion"] : []), ...(outOfService ? readDamage(outOfService).defects : [])];
  const named = [...(finding.damage?.defects ?? (implied.length > 0 ? [] : ["other"])), ...implied];
  const damage: Damage = { ...finding.damage, defects: DEFECTS.filter((it) => named.includes(it)) };
  return {
    ...finding,
    ...(metal && { place: metal.part, thicknessLost: metal.thickness, damageWidth: metal.width, above: metal.above }),
    loss: typeof loss === "number" ? loss : undefined,
    damage,
    isUnnamed: !finding.damage && !outOfService,
  };
}

function listedRows(findings: readonly WrittenFinding[], locate: (index: number, key: Key) => FilePlace): WrittenRows {
  const problems: Problem[] = [];
  const rows = findings.map((finding, index): WrittenRow => {
    const source = `finding ${index + 1}`;
    const fault: WrittenRow["fault"] = (key, message, remedy) =>
      void problems.push({ ...locate(index, key), message: `In ${source}, ${message}`, remedy });
    return { ...inColumns(finding), source, fault };
  });
  const finish = (): void => {
    if (problems.length > 0) throw new InputError(problems);
  };
  return { rows, warnings: [], finish };
}

export async function readRows(
  { findings, path }: WrittenInspection,
  files: SideFiles,
  isLenient: boolean,
): Promise<WrittenRows> {
  if (typeof findings !== "string") {
    return listedRows(findings, (index, key) => files.yaml.locate([...path, index, key]));
  }
  const [bytes, file] = [await files.read(findings, path), files.label(findings)];
  if (!/\.ya?ml$/i.test(findings)) return tableRows(bytes, file, isLenient);
  const yaml = parseYaml(textOf(bytes, file), file);
  return listedRows(validate(findingList, yaml), (index, key) => yaml.locate([index, key]));
}
