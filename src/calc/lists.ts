/* Lists whose types say what they hold, and the few things that every layer does with a list. */

export type NonEmpty<T> = readonly [T, ...T[]];

export const isNonEmpty = <T>(items: readonly T[]): items is NonEmpty<T> => items.length > 0;

export function mapNonEmpty<T, U>(items: NonEmpty<T>, change: (item: T, index: number) => U): NonEmpty<U> {
  return items.map(change) as [U, ...U[]];
}

export const lastOf = <T>(items: NonEmpty<T>): T => items[items.length - 1] as T;

/** For what no type can prove. A missing value is Spanbook's own fault, and stops the rating before it can use one. */
export function required<T>(value: T | undefined | null, what: string): T {
  if (value === undefined || value === null) throw new Error(`Spanbook expected to find ${what}.`);
  return value;
}

/** The item at an index that is known to be in range. A negative index is out of range. */
export function itemAt<T>(items: ArrayLike<T>, index: number): T {
  if (!(index >= 0 && index < items.length)) throw new Error(`A list of ${items.length} has no item ${index}.`);
  return items[index] as T;
}

/** A list that is known to hold something, as where it enters from a schema that requires one item. */
export function nonEmpty<T>(items: readonly T[]): NonEmpty<T> {
  if (!isNonEmpty(items)) throw new Error("Spanbook expected a list with at least one item.");
  return items;
}

/** Each item with the item at the same place in a second list, which must be at least as long. */
export function zip<A, B>(first: readonly A[], second: ArrayLike<B>): [A, B][] {
  return first.map((item, index) => [item, itemAt(second, index)]);
}

/** Each item with the next: [a, b], [b, c]. */
export const adjacentPairs = <T>(items: readonly T[]): [T, T][] => zip(items.slice(0, -1), items.slice(1));

/** In the order of each group's first item. */
export function groupBy<T>(items: Iterable<T>, key: (item: T) => unknown): [T, ...T[]][] {
  return [...Map.groupBy(items, key).values()] as [T, ...T[]][];
}

export function sum(values: readonly number[]): number;
export function sum<T>(items: readonly T[], valueOf: (item: T, index: number) => number): number;
export function sum<T>(items: readonly T[], valueOf?: (item: T, index: number) => number): number {
  return items.reduce((total, item, index) => total + (valueOf ? valueOf(item, index) : (item as number)), 0);
}

/** The first of the items with the greatest value. The list must hold one. */
export function greatestBy<T>(items: readonly T[], valueOf: (item: T) => number): T {
  const values = items.map((item) => valueOf(item));
  return itemAt(
    items,
    values.reduce((best, value, index) => (value > (values[best] as number) ? index : best), 0),
  );
}

/** The first of the items with the least value. The list must hold one. */
export const leastBy = <T>(items: readonly T[], valueOf: (item: T) => number): T =>
  greatestBy(items, (item) => -valueOf(item));
