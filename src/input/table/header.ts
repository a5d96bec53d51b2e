import { distance } from "fastest-levenshtein";
import { once } from "../../calc/once.ts";
import { findSimpleUnit } from "../../calc/units.ts";
import { type GridCell, type GridRow, isFilled } from "./grid.ts";

/** A column that a table may have. Letter case, spaces and punctuation in its title do not matter. */
interface ColumnDefinition {
  readonly title: string;
  readonly aliases?: readonly string[];
  readonly isRequired?: boolean;
  /** Whether a table may have several, as Note and Remarks. Their cells are joined by semicolons. */
  readonly isRepeatable?: boolean;
  /** Whether a table may have this title, or one like it, for its own purposes. A cell that cannot be read is then no fault. */
  readonly isLax?: boolean;
}

export type Columns<Key extends string> = Readonly<Record<Key, ColumnDefinition>>;

/** A column as a file has it. */
export interface Heading<Key extends string = string> {
  /** Counted from 0. */
  readonly index: number;
  /** As written, without its unit. */
  readonly title: string;
  readonly unit: string | undefined;
  /** None for a column that is not among those defined. */
  readonly key: Key | undefined;
}

const MARKS = new Map(Object.entries({ '"': "in", "″": "in", "”": "in", "'": "ft", "′": "ft", "’": "ft" }));

const plain = (title: string): string => title.toLowerCase().replace(/[^\p{L}\d]/gu, "");
const namesOf = ({ title, aliases = [] }: ColumnDefinition): string[] => [title, ...aliases].map(plain);

function unitIn(written: string): string | undefined {
  const spelling = written.replace(/^[([]|[)\].]+$/g, "").trim();
  return findSimpleUnit(MARKS.get(spelling) ?? spelling)?.name;
}

function headingOf<Key extends string>(cell: GridCell, index: number, columns: Columns<Key>): Heading<Key> {
  const keyOf = once((title: string): Key | undefined => {
    const name = plain(title);
    return (Object.keys(columns) as Key[]).find((key) => namesOf(columns[key]).includes(name));
  });
  const written = String(cell).slice(0, 200);
  const [, before, inside] = /^(.+?) ?[([（]([^()[\]]*)[)\]）]$/.exec(written) ?? [];
  if (before && inside !== undefined && (unitIn(inside) !== undefined || keyOf(written) === undefined)) {
    return { index, title: before, unit: unitIn(inside) ?? inside, key: keyOf(before) };
  }
  // "Width, in" has a unit. So has "width_in", but only since Width is known: "Gauge N" is not in newtons.
  const [, title = "", joint = "", last = ""] = /^(.+?)(, ?| ?\/ ?| in |[ _-])([^\s,_/-]+)$/.exec(written) ?? [];
  const hasUnit = !keyOf(written) && unitIn(last) !== undefined && (joint.startsWith(",") || keyOf(title));
  if (hasUnit) return { index, title, unit: unitIn(last), key: keyOf(title) };
  return { index, title: written, unit: undefined, key: keyOf(written) };
}

export function headingsOf<Key extends string>({ cells }: GridRow, columns: Columns<Key>): Heading<Key>[] {
  return cells.flatMap((cell, index) => (isFilled(cell) ? headingOf(cell, index, columns) : []));
}

/** What a row of units has under a column that has none. */
const NO_UNIT = /^[([]?(?:[-–—]*|n\/?a|none|text|name|id|no\.?|#|units?:?)[)\]]?$/i;

/** The unit under each heading, if a row is one of units: it has a unit, no number, and nothing that a row must have. */
export function unitsUnder<Key extends string>(
  headings: readonly Heading<Key>[],
  { cells }: GridRow,
  columns: Columns<Key>,
): (string | undefined)[] | undefined {
  const units = cells.map((cell) => unitIn(String(cell)));
  // A heading that is merged down over the units is repeated among them.
  const isData = ({ key, index, title }: Heading<Key>, cell = String(cells[index] ?? "")): boolean =>
    cell !== title && (/\d/.test(cell) || (key !== undefined && !!columns[key].isRequired && !NO_UNIT.test(cell)));
  return units.some(Boolean) && !headings.some((it) => isData(it)) ? units : undefined;
}

/** Whether a title is likelier a misspelling of a column's than another word. */
export function resembles(title: string, column: ColumnDefinition): boolean {
  return (
    !column.isLax &&
    namesOf(column).some((name) => name.length > 3 && distance(plain(title), name) <= (name.length > 4 ? 2 : 1))
  );
}
