import type { z } from "zod";
import { UserError } from "../../calc/error.ts";
import { isNonEmpty, type NonEmpty } from "../../calc/lists.ts";
import { countOf, listOf } from "../../calc/words.ts";
import { faultAt } from "../../input/error.ts";
import { type Fault, oneOrMore, scalar } from "../../input/fields.ts";
import type { SideFiles } from "../../input/side-files.ts";
import type { Path } from "../../input/yaml.ts";
import type { Assumption } from "../../report/chapter.ts";
import { when } from "../../report/when.ts";
import { checkHoles, type CrossSection, type NamedSection, plates } from "./schema.ts";
import { type ListedShape, readShapes, REQUIRED, shapesCsv, spellingOf } from "./shapes-database.ts";

/* Sections that a bridge file gives by name. */

const databaseFile = scalar({ description: "A CSV or xlsx file." }, (written) => {
  const path = written.replaceAll("\\", "/");
  if (/^[^/:][^:]*\.(csv|xlsx)$/i.test(path)) return path;
  throw new UserError(
    `is "${written}", which is not a path from the bridge file's folder to a CSV or xlsx file.`,
    "Write it as ../../aisc-shapes.csv.",
  );
});

/** The key `shapes` of a bridge file. */
export const shapesDatabase: z.ZodType<string[]> = oneOrMore(
  databaseFile,
  "Your copy of the AISC shapes database, or a list of the current and the historic one. It may lie above the bridge file's folder.",
  2,
);

/** Checked keys, once their named sections have been looked up. */
export type WithShapes<T> = T extends NamedSection
  ? never
  : T extends { readonly section?: unknown } | readonly { readonly section?: unknown }[] | { readonly shapes?: unknown }
    ? { [Key in keyof T]: WithShapes<T[Key]> }
    : T;

/** What a package must say of its named sections. */
export interface ShapeNotes {
  readonly assumptions: readonly Assumption[];
  readonly warnings: readonly string[];
}

/** A listed property over that of three plates. Fillets and tapered flanges keep within these, and no channel or tee does. */
const LIKELY = { A: [0.9, 1.15], Ix: [0.85, 1.15], Iy: [0.6, 1.25], Zx: [0.85, 1.15], J: [0.7, 3] } as const;

function checkRow(row: ListedShape): void {
  const { d, bf, tw, tf, name, place } = row;
  const lacking = REQUIRED.filter((key) => row[key] === 0);
  if (lacking.length > 0) {
    const remedy = "Only I shapes can be named. Mend the row, or give the section by its dimensions.";
    throw faultAt(place, `The row of ${name} has no number for ${listOf(lacking, "or")}.`, remedy);
  }
  const h = d - 2 * tf;
  const ofPlates = {
    A: 2 * bf * tf + h * tw,
    Ix: (bf * d ** 3 - (bf - tw) * h ** 3) / 12,
    Iy: (2 * tf * bf ** 3 + h * tw ** 3) / 12,
    Zx: bf * tf * (d - tf) + (tw * h ** 2) / 4,
    J: (2 * bf * tf ** 3 + h * tw ** 3) / 3,
  };
  const unlikely = (Object.keys(LIKELY) as (keyof typeof LIKELY)[]).filter((key) => {
    const ratio = row[key] / ofPlates[key];
    return row[key] > 0 && !(ratio >= LIKELY[key][0] && ratio <= LIKELY[key][1]);
  });
  if (unlikely.length === 0 && Math.min(h, bf - tw) > 0) return;
  throw faultAt(
    place,
    `The row of ${name} is not that of an I shape, in inches: its dimensions do not agree with ${listOf(unlikely.map((key) => `${key} = ${row[key]}`)) || "one another"}.`,
    "Use the database in US units. Give a channel, a tee or a shape whose row is wrong by its dimensions.",
  );
}

/** No row is the weakest in every way, so this has the least section modulus, web and flange of any, and the most weight. */
function weakestOf(rows: NonEmpty<ListedShape>): Omit<CrossSection, "holes" | "uncounted"> {
  const least = (value: (row: ListedShape) => number): number => Math.min(...rows.map(value));
  const [depth, flange] = [least((it) => it.d), { width: least((it) => it.bf), thickness: least((it) => it.tf) }];
  const web = least(({ d, tf, tw }) => tw * Math.min(1, (d - 2 * tf) / (depth - 2 * flange.thickness)));
  return {
    ...plates(depth, web, flange),
    properties: { area: -least((it) => -it.A), Ix: least((it) => it.Ix * (depth / it.d)), Iy: least((it) => it.Iy) },
    named: { name: rows[0].name, Zx: least((it) => it.Zx) || undefined, J: least((it) => it.J) || undefined },
  };
}

const editionsOf = (rows: readonly ListedShape[]): string[] => [...new Set(rows.map((it) => it.edition))].sort();

function rowsFor({ shapeName, edition }: NamedSection, listed: readonly ListedShape[], fault: Fault): ListedShape[] {
  const wanted = spellingOf(shapeName);
  const named = listed.filter(({ name }) => spellingOf(name) === wanted);
  const rows = named.filter((it) => edition === undefined || spellingOf(it.edition) === spellingOf(edition));
  if (named.length === 0) {
    const series = listed.filter(({ name }) => spellingOf(name).split("X")[0] === wanted.split("X")[0]);
    const names = [...new Set(series.map((it) => it.name))];
    const remedy =
      names.length > 0 ? `Of that depth, it has ${listOf(names)}.` : "Write it as the database does, as in W21x62.";
    fault([], `is ${shapeName}, which is not in the shapes database.`, remedy);
  } else if (rows.length === 0)
    fault(["edition"], `is ${edition}, which has no ${shapeName}.`, `Use ${listOf(editionsOf(named), "or")}.`);
  rows.forEach(checkRow);
  return rows.toSorted((a, b) => (a.name < b.name ? -1 : 1));
}

function notesOn(found: readonly NonEmpty<ListedShape>[]): ShapeNotes {
  const labelOf = (rows: NonEmpty<ListedShape>): string => `${rows[0].name} (${editionsOf(rows).join(", ")})`;
  const warnings = found.flatMap((rows) => {
    const kinds = new Set(rows.map(({ A, d, bf, tw, tf, Ix, Iy }) => [A, d, bf, tw, tf, Ix, Iy].join())).size;
    const remedy = editionsOf(rows).length > 1 ? "Give section.edition to choose one" : "Measure the beam";
    return when(
      kinds > 1,
      `The shapes database has ${countOf(kinds, "different shape")} named ${labelOf(rows)}. The weakest is rated: the least section modulus, web and flanges of any, with the greatest weight. ${remedy}.`,
    );
  });
  const text = `The properties of ${listOf([...new Set(found.map(labelOf))])} are from the engineer's copy of the AISC shapes database. The rows that are used are attached.`;
  return { assumptions: [{ topic: "Materials", text }], warnings: [...new Set(warnings)] };
}

/** Whether a side file holds the rows that were taken from a database. */
export const isShapesExtract = (name: string): boolean => /^shapes-used(-\d+)?\.csv$/.test(name);

/** Replaces each named section, at any depth. A value with no named section is returned unchanged. */
function replaced(value: unknown, path: Path, lookUp: (section: NamedSection, path: Path) => unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (path.at(-1) === "section") return "shapeName" in value ? lookUp(value as NamedSection, path) : value;
  const isList = Array.isArray(value);
  if (!isList && Object.getPrototypeOf(value) !== Object.prototype) return value;
  const changes = Object.entries(value).flatMap(([key, item]) => {
    const other = replaced(item, [...path, isList ? Number(key) : key], lookUp);
    return other === item ? [] : [[key, other]];
  });
  return changes.length > 0 ? Object.assign(isList ? [...value] : { ...value }, Object.fromEntries(changes)) : value;
}

/**
 * Looks up every `section` of a checked file that is a name. The databases stay out of the package: the rows that are
 * used are kept as a side file, which stands in for them wherever they cannot be read, as in a browser or an issued PDF.
 */
export async function withNamedShapes<File extends { readonly shapes?: readonly string[] | undefined }>(
  written: File,
  files: SideFiles,
): Promise<{ file: WithShapes<File>; notes: ShapeNotes }> {
  const paths: Path[] = [];
  replaced(written, [], (_, path) => paths.push(path));
  if (!isNonEmpty(paths)) return { file: written as WithShapes<File>, notes: { assumptions: [], warnings: [] } };
  if (!written.shapes) {
    const remedy = "Give shapes, the path to your copy of the AISC shapes database, or give the section's dimensions.";
    throw files.faultAt(paths[0], "The section is a name, and the bridge file names no shapes database.", remedy);
  }

  const { part } = files;
  const extract = `shapes-used${part ? `-${part.among.indexOf(part.name) + 1}` : ""}.csv`;
  const listed: ListedShape[][] = [];
  for (const { name, bytes } of await files.readShared(written.shapes, ["shapes"], extract))
    listed.push(await readShapes(bytes, files.label(name)));

  const [all, found] = [listed.flat(), [] as NonEmpty<ListedShape>[]];
  const file = files.checked((fault) =>
    replaced(written, [], (named, path) => {
      const here: Fault = (below, ...rest) => fault([...path, ...below], ...rest);
      const rows = rowsFor(named, all, here);
      if (!isNonEmpty(rows)) return named;
      const section = { ...weakestOf(rows), holes: named.holes, uncounted: named.uncounted };
      checkHoles(section, here);
      found.push(rows);
      return section;
    }),
  );
  files.contents.set(extract, shapesCsv(found.flat()));
  return { file: file as WithShapes<File>, notes: notesOn(found) };
}
