import { nonEmpty, sum } from "../calc/lists.ts";
import { remembered } from "../calc/once.ts";

interface Priced {
  readonly cost: number;
}

/** A part of a bridge, whose ratings depend on a few of the repairs and on no others. */
export interface Part<Repair extends Priced> {
  readonly repairs: readonly Repair[];
  /** Its rating factors, one for each check, once the repairs in `done` are made. */
  factors(done: ReadonlySet<Repair>): readonly number[];
}

export interface Stage<Repair extends Priced> {
  readonly repair: Repair;
  /** The lowest factor of the part that it was chosen for. None for a repair that changes no rating. */
  readonly part: { readonly before: number; readonly after: number } | undefined;
  /** The bridge's rating factor once this repair and all before it are made. */
  readonly bridge: number;
}

/** Ratings that differ by less than this are equal. */
const SLACK = 1e-9;
/** The search for the cheapest set gives up after trying this many sets of a part's repairs. */
const MOST_TRIALS = 4000;

/** A part's factors, lowest first, each worked out once for each set of its own repairs. */
function withCachedFactors<Repair extends Priced>({ repairs, factors }: Part<Repair>): Part<Repair> {
  const known = new Map<string, number[]>();
  return {
    repairs,
    factors: (done) => {
      const key = repairs.map((repair) => Number(done.has(repair))).join("");
      return remembered(known, key, () => [...factors(done).toSorted((a, b) => a - b), Infinity]);
    },
  };
}

/** Compares by the lowest factor, then by the next, so that a repair counts even where two checks tie. */
function compare(a: readonly number[], b: readonly number[]): number {
  for (const [i, factor] of a.entries()) {
    const difference = factor - (b[i] ?? Infinity);
    if (Math.abs(difference) > SLACK) return difference;
  }
  return 0;
}

const lowestFactor = <Repair extends Priced>(part: Part<Repair>, done: ReadonlySet<Repair>): number =>
  Math.min(...part.factors(done));

/** Each step takes the weakest part that a repair can raise, and the repair that raises it most. */
export function orderByGain<Repair extends Priced>(
  repairs: readonly Repair[],
  allParts: readonly Part<Repair>[],
): Stage<Repair>[] {
  const done = new Set<Repair>();
  const parts = allParts.map(withCachedFactors).map((part) => ({ ...part, lowest: lowestFactor(part, done) }));
  const stages: Stage<Repair>[] = [];
  const make = (repair: Repair, part?: (typeof parts)[number]): void => {
    const change = part && { before: part.lowest, after: lowestFactor(part, new Set([...done, repair])) };
    done.add(repair);
    for (const it of parts) if (it.repairs.includes(repair)) it.lowest = lowestFactor(it, done);
    stages.push({ repair, part: change, bridge: Math.min(...parts.map((it) => it.lowest)) });
  };
  const everything = new Set(repairs);
  const canRise = (part: Part<Repair>): boolean => compare(part.factors(everything), part.factors(done)) > 0;

  for (;;) {
    const part = parts.toSorted((a, b) => a.lowest - b.lowest).find(canRise);
    if (!part) break;
    const own = part.repairs.filter((repair) => done.has(repair));
    const trials = part.repairs
      .filter((repair) => !done.has(repair))
      .map((repair) => ({ repair, factors: part.factors(new Set([...own, repair])) }));
    const [best] = nonEmpty(trials.toSorted((a, b) => compare(b.factors, a.factors) || a.repair.cost - b.repair.cost));
    make(best.repair, part);
  }
  for (const repair of repairs) if (!done.has(repair)) make(repair);
  return stages;
}

export interface Cheapest<Repair extends Priced> {
  readonly repairs: readonly Repair[];
  /** The bridge's rating factor with these repairs. */
  readonly factor: number;
  /** False if there were too many sets to try. No repair can then be left out, but another set may cost less. */
  readonly isProven: boolean;
}

const totalCost = (repairs: readonly Priced[]): number => sum(repairs, (repair) => repair.cost);

/**
 * Goes from part to part, trying every set of each part's repairs. Some repairs also bear on later parts, such as a
 * stringer over two spans. For each choice among those repairs, only the cheapest set so far is kept.
 */
function search<Repair extends Priced>(
  parts: readonly Part<Repair>[],
  passes: (part: Part<Repair>, done: ReadonlySet<Repair>) => boolean,
): Repair[] | "none" | "too many" {
  if (sum(parts, (part) => 2 ** part.repairs.length) > MOST_TRIALS) return "too many";
  const lastUse = new Map(parts.flatMap((part, index) => part.repairs.map((repair) => [repair, index] as const)));
  const decided = new Set<Repair>();
  let ways: Repair[][] = [[]];
  for (const [index, part] of parts.entries()) {
    const open = part.repairs.filter((repair) => !decided.has(repair));
    for (const repair of open) decided.add(repair);
    const shared = [...lastUse].flatMap(([repair, last]) => (last > index && decided.has(repair) ? [repair] : []));
    const subsets = open.reduce<Repair[][]>((sets, repair) => [...sets, ...sets.map((set) => [...set, repair])], [[]]);
    const best = new Map<string, Repair[]>();
    for (const way of ways.flatMap((start) => subsets.map((subset) => [...start, ...subset]))) {
      const done = new Set(way);
      const key = shared.map((repair) => Number(done.has(repair))).join("");
      const rival = best.get(key);
      if ((!rival || totalCost(way) < totalCost(rival) - SLACK) && passes(part, done)) best.set(key, way);
    }
    ways = [...best.values()];
    if (ways.length > MOST_TRIALS) return "too many";
  }
  return ways[0] ?? "none";
}

/** The cheapest repairs that bring every part to a rating factor of `target`, or nothing if none do. */
export function cheapestSet<Repair extends Priced>(
  allParts: readonly Part<Repair>[],
  target: number,
): Cheapest<Repair> | undefined {
  const parts = allParts.map(withCachedFactors);
  const passes = (part: Part<Repair>, done: ReadonlySet<Repair>): boolean => lowestFactor(part, done) >= target - SLACK;
  const resultOf = (done: ReadonlySet<Repair>, isProven: boolean): Cheapest<Repair> | undefined => {
    const factor = Math.min(...parts.map((part) => lowestFactor(part, done)));
    return factor >= target - SLACK ? { repairs: [...done], factor, isProven } : undefined;
  };
  const failing = parts.filter((part) => !passes(part, new Set()));
  const found = search(failing, passes);
  if (found === "none") return undefined;
  if (found !== "too many") return resultOf(new Set(found), true);

  const done = new Set(failing.flatMap((part) => part.repairs));
  for (const repair of [...done].toSorted((a, b) => b.cost - a.cost)) {
    done.delete(repair);
    if (failing.some((part) => part.repairs.includes(repair) && !passes(part, done))) done.add(repair);
  }
  return resultOf(done, false);
}
