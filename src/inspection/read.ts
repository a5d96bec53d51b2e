/*
 * The one reader of findings. To give a kind an inspection:
 *
 * 1. Take the key `inspection: inspectionSchema.optional()`, and define the kind with `defineKindWithFiles`.
 * 2. List its members as `ListedMember`s, each with the columns and places that mean something for it.
 * 3. In `load`, call `readFindings`, then `matchFindings`. Give each row its meaning, refuse what cannot be meant with
 *    `row.fault`, and call `finish` before using anything.
 * 4. Return `notInspectedGaps` among the gaps of every condition but as built, and show the `warnings`.
 * 5. In the chapter, show `findingsBlocks` of `findingLines`, and always join `blankTableChapter`.
 */

import { UserError } from "../calc/error.ts";
import { itemAt } from "../calc/lists.ts";
import { suggest } from "../calc/words.ts";
import type { Photo } from "../input/photo.ts";
import type { PartName, SideFiles } from "../input/side-files.ts";
import type { Damage } from "./damage.ts";
import type { WrittenInspection } from "./keys.ts";
import { readRows, type WrittenRow, type WrittenRows } from "./rows.ts";

/** One finding. Where `from` is known, it has both `to` and `damageLength` or neither. */
export interface Row extends Omit<WrittenRow, "photos" | "damage"> {
  readonly damage: Damage;
  /** False for a row that lists a member and leaves its damage blank. Such a row has no defects, and is not sound. */
  readonly isInspected: boolean;
  readonly photos: readonly Photo[];
}

export interface Findings {
  readonly date: string | undefined;
  readonly by: string | undefined;
  readonly rows: readonly Row[];
  readonly warnings: readonly string[];
  /** Throws the faults that have been found in the rows. */
  finish(): void;
}

/** The findings of a whole bridge, by the name of their part. A part's rows are taken out as it reads them. */
interface WholeBridge extends WrittenRows {
  readonly unread: Map<string | undefined, WrittenRow[]>;
}

/** By the bridge's side files, which all of its parts share. */
const wholeBridges = new WeakMap<SideFiles["contents"], Promise<WholeBridge>>();

/** A download puts an apostrophe before a name that a spreadsheet would run as a formula. */
const plainName = (name: string): string =>
  name.replace(/^'/, "").normalize("NFKC").toLowerCase().replace(/\s+/g, " ").trim();

async function readWholeBridge(
  written: WrittenInspection,
  files: SideFiles,
  { among }: PartName,
): Promise<WholeBridge> {
  const read = await readRows(written, files, false);
  const names = new Map(among.map((name) => [plainName(name), name]));
  const unread = Map.groupBy(read.rows, ({ part = "" }) => (among.includes(part) ? part : names.get(plainName(part))));
  for (const { part, member, fault } of unread.get(undefined) ?? []) {
    if (part === undefined)
      fault("part", `${member} has no part.`, `Give the part in every row. ${suggest("", among)}`);
    else fault("part", `the bridge has no part "${part}".`, suggest(part, among));
  }
  read.finish();
  return { ...read, unread };
}

async function rowsOfPart(written: WrittenInspection, files: SideFiles, part: PartName): Promise<WrittenRows> {
  const known = wholeBridges.get(files.contents);
  const reading = known ?? readWholeBridge(written, files, part);
  wholeBridges.set(files.contents, reading);
  const { unread, warnings, finish } = await reading;
  const rows = unread.get(part.name) ?? [];
  unread.delete(part.name);
  return { rows, warnings: known ? [] : warnings, finish };
}

/** Once every part is loaded, refuses the bridge's findings for any part that did not read them. */
export async function checkEveryPartRead(files: SideFiles): Promise<void> {
  const whole = await wholeBridges.get(files.contents);
  for (const [name, rows] of whole?.unread ?? []) {
    const remedy = "Move its findings to that part's own inspection, or remove that inspection.";
    itemAt(rows, 0).fault("part", `the part "${name}" does not read the bridge's inspection.`, remedy);
  }
  whole?.finish();
}

/** Rows of several parts, read as those of one, would put one part's damage on another. */
function partWarnings({ rows }: WrittenRows, part: PartName | undefined, isLenient: boolean): string[] {
  const own = part?.name ?? rows.find((row) => row.part !== undefined)?.part ?? "";
  const stray = rows.find((row) => row.part !== undefined && plainName(row.part) !== plainName(own));
  if (!stray) return [];
  if (isLenient && !part)
    return ["The findings name several parts, and this bridge has one. Every row is taken as its own."];
  const remedy = "Keep these findings to one part, or give them as the inspection of a bridge of kind: combined.";
  stray.fault("part", `the part is "${stray.part}", and these are the findings of "${own}".`, remedy);
  return [];
}

/** In inches. Sizes that differ by less than this are one size, written in two ways: 5 7/8 in and 5.88 in. */
export const TAPE = 0.02;

function extentOf(row: WrittenRow, isLenient: boolean): Pick<Row, "from" | "to" | "damageLength"> {
  const { from, to, damageLength } = row;
  const byLength = {
    from,
    damageLength,
    to: from === undefined || damageLength === undefined ? undefined : from + damageLength,
  };
  if (to === undefined) return byLength;
  const start = from ?? Math.max(0, to - (damageLength ?? to));
  const isOdd = damageLength === undefined ? to < start : Math.abs(to - start - damageLength) > TAPE;
  // Older steel files may give a member that is out of service any position, so an end before the start is accepted.
  if (!isOdd || (damageLength === undefined && !isLenient))
    return { from: start, to, damageLength: Math.max(0, to - start) };
  if (!isLenient) row.fault("to", "the damage's start, end and length do not agree.", "Give only two of them.");
  return byLength;
}

/** A loss is never dropped because its row calls the member sound. */
function damageOf({ damage, member, loss, thicknessLost, shell, fault }: WrittenRow, isLenient: boolean): Damage {
  if (!damage) return { defects: [] };
  if (damage.defects.length > 0 || damage.isRepeat || !(loss || thicknessLost || shell !== undefined)) return damage;
  if (!isLenient)
    fault("damage", `${member} is sound, and has a measured loss.`, "Name the damage, or remove the loss.");
  return { defects: ["other"] };
}

async function photosOf(
  { photos = [], fault }: WrittenRow,
  files: SideFiles,
  known: Map<string, Photo>,
): Promise<Photo[]> {
  for (const name of photos) {
    try {
      if (!known.has(name)) known.set(name, await files.photo(name));
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      fault("photos", `a photo cannot be used. ${error.message}`, error.remedy ?? "Check the path.");
    }
  }
  return [...new Set(photos)].flatMap((name) => known.get(name) ?? []);
}

/**
 * Reads the findings of a bridge, or of one part of it, with their photos. `isLenient` is for the trestle, whose stored
 * tables may use the titles of later columns for other things: what cannot be read there is a warning.
 */
export async function readFindings(
  written: WrittenInspection,
  files: SideFiles,
  { isLenient = false } = {},
): Promise<Findings> {
  const { part } = files;
  const read = part?.sharesInspection
    ? await rowsOfPart(written, files, part)
    : await readRows(written, files, isLenient);
  const [rows, known] = [[] as Row[], new Map<string, Photo>()];
  for (const row of read.rows) {
    const [damage, isInspected] = [damageOf(row, isLenient), row.damage !== undefined];
    rows.push({ ...row, ...extentOf(row, isLenient), damage, isInspected, photos: await photosOf(row, files, known) });
  }
  const warnings = [...read.warnings, ...partWarnings(read, part, isLenient)];
  return { date: written.date, by: written.by, rows, warnings, finish: read.finish };
}
