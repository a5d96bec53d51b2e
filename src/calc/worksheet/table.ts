import { NUMBER } from "../dimension.ts";
import { UserError, within } from "../error.ts";
import { type MathFunction, requireAlike, requireDimension, requireNumber } from "../expression/functions.ts";
import { isNonEmpty, itemAt, lastOf, type NonEmpty, nonEmpty, sum } from "../lists.ts";
import { parseQuantity, type Quantity, ROUNDOFF } from "../quantity.ts";
import { parseUnit, type Unit } from "../units.ts";
import { countOf } from "../words.ts";

/** How a table is read between its rows, as the note under it says. */
export const READINGS = {
  linear: "Read on straight lines between the rows.",
  stepped: "Read at the last entry that is at or below the value.",
  exact: "Read only at the values listed.",
} as const;
export type Reading = keyof typeof READINGS;

/** A table as it was written. A two-way table has its second argument across its first row, after a corner cell. */
export interface WrittenTable {
  readonly name: string;
  readonly reading: Reading;
  readonly isTwoWay: boolean;
  readonly rows: readonly (readonly string[])[];
}

interface Cell extends Quantity {
  readonly written: string;
  readonly unit: Unit;
}

/** A cell is text if it is in quotation marks, or starts with a letter or a #. */
function cellOf(written: string): Cell {
  const text = /^"(.*)"$/.exec(written)?.[1] ?? (/^[\p{L}#]/u.test(written) ? written : undefined);
  if (text === undefined) return { ...parseQuantity(written), written };
  return { value: 0, dimension: NUMBER, text, written, unit: parseUnit("") };
}

function requireUsable(keys: readonly Cell[], { name, reading }: WrittenTable, noun: string): NonEmpty<Cell> {
  const isListed = reading === "exact" || keys.every((key) => key.text !== undefined);
  if (!isNonEmpty(keys) || (!isListed && keys.length < 2))
    throw new UserError(`Table ${name} needs two ${noun}s or more.`, `Add a ${noun}.`);
  const seen = new Set<string>();
  keys.forEach((key, index) => {
    if (!isListed || (key.text ?? keys[0].text) === undefined) requireAlike(`list in table ${name}`, keys[0], key);
    const identity = key.text ?? key.value.toPrecision(11);
    if (isListed && seen.has(identity)) throw new UserError(`Table ${name} lists ${key.written} twice.`, "Keep one.");
    seen.add(identity);
    const previous = keys[index - 1];
    if (!isListed && previous && key.value <= previous.value)
      throw new UserError(
        `In table ${name}, ${noun} ${index + 1} is out of order.`,
        `List the ${noun}s by rising value.`,
      );
  });
  return keys;
}

/** The entries that a value is read from, each with its weight. */
function locate(keys: NonEmpty<Cell>, x: Quantity, { name, reading }: WrittenTable): [index: number, weight: number][] {
  const [first, last] = [keys[0], lastOf(keys)];
  if (first.text === undefined) requireDimension(name, x, first.dimension);
  const slack = Math.abs(x.value) * ROUNDOFF;
  const same = keys.findIndex((key) => key.text === x.text && Math.abs(key.value - x.value) <= slack);
  if (same >= 0) return [[same, 1]];
  if (reading === "exact" || first.text !== undefined) {
    const listed = keys.slice(0, 16).map((key) => key.written);
    throw new UserError(
      `Table ${name} has no entry for ${x.text ?? "this value"}.`,
      `Add one, or use one such as ${listed.join(", ")}.`,
    );
  }
  if (x.value < first.value || x.value > last.value)
    throw new UserError(
      `Table ${name} runs from ${first.written} to ${last.written}, and is read outside that.`,
      "Extend the table, or limit the value with min or max.",
    );
  const below = keys.findLastIndex((key) => key.value < x.value);
  if (reading === "stepped") return [[below, 1]];
  const [low, high] = [itemAt(keys, below), itemAt(keys, below + 1)];
  const along = (x.value - low.value) / (high.value - low.value);
  return [
    [below, 1 - along],
    [below + 1, along],
  ];
}

/** A table that a formula reads as a function. It is never read beyond its ends. */
export interface Lookup {
  readonly read: MathFunction;
  /** The unit of the table's values. */
  readonly unit: Unit;
  readonly keyUnits: readonly Unit[];
}

export function lookupOf(table: WrittenTable): Lookup {
  const { name, isTwoWay, rows } = table;
  const width = isTwoWay ? (rows[0]?.length ?? 0) : 2;
  const cells = rows.map((row, index) =>
    within(`Row ${index + 1} of table ${name}`, () => {
      if (row.length === width) return row.slice(isTwoWay && index === 0 ? 1 : 0).map(cellOf);
      throw new UserError(`It has ${countOf(row.length, "cell")}, and needs ${width}.`, "Fill every cell.");
    }),
  );
  const topRow = isTwoWay ? (cells.shift() ?? []) : undefined;
  const leftColumn = cells.flatMap((row) => row.slice(0, 1));
  const down = requireUsable(leftColumn, table, "row");
  const across = topRow && requireUsable(topRow, table, "column");
  const values = cells.map((row) => row.slice(1));
  const [first] = nonEmpty(values.flat());
  for (const cell of values.flat())
    if ((cell.text ?? first.text) === undefined) requireAlike(`list in table ${name}`, first, cell);

  const read: MathFunction = (args) => {
    const [x, y] = args;
    if (!x || args.length !== (across ? 2 : 1))
      throw new UserError(
        `${name} takes ${across ? "two values" : "one value"}, not ${args.length}.`,
        "Check the commas.",
      );
    const columns = across && y ? locate(across, y, table) : [[0, 1] as const];
    const parts = locate(down, x, table).flatMap(([row, a]) =>
      columns.map(([column, b]) => ({ cell: itemAt(itemAt(values, row), column), weight: a * b })),
    );
    const { text, dimension } = itemAt(parts, 0).cell;
    if (text !== undefined && parts.length === 1) return { value: 0, dimension, text };
    return { value: sum(parts, ({ cell, weight }) => weight * requireNumber(cell).value), dimension };
  };
  return { read, unit: first.unit, keyUnits: [down[0].unit, ...(across ? [across[0].unit] : [])] };
}
