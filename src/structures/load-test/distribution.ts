import { groupBy, sum } from "../../calc/lists.ts";
import type { Comparison } from "./comparison.ts";

interface Share {
  readonly member: string;
  readonly gauges: readonly Comparison[];
  /** The mean of its gauges' ratios of measured to predicted. */
  readonly ratio: number;
  readonly assumed: number;
  readonly measured: number;
}

/** How members side by side shared one effect at one place. */
export interface Distribution {
  /** The first of its gauges, which says what was measured and where. */
  readonly first: Comparison;
  /** How many share the load, with gauges or without. */
  readonly members: number;
  readonly shares: readonly Share[];
}

/**
 * Each member's load is taken as its assumed share times its ratio of measured to predicted, which allows for members
 * that differ in stiffness. Members without a gauge are left their assumed shares, and the others divide the rest.
 */
export function distributionsOf(comparisons: readonly Comparison[]): Distribution[] {
  const usable = comparisons.flatMap((comparison) => {
    const { gauge, station, ratio } = comparison;
    if (!station.sharing || !(ratio > 0)) return [];
    const place = `${station.sharing.name} ${gauge.measures} ${Math.round(station.at ?? 0)}`;
    return { ...station.sharing, comparison, place, member: station.member };
  });
  return groupBy(usable, ({ place }) => place).flatMap((together) => {
    const members = groupBy(together, ({ member }) => member).map((own) => ({
      member: own[0].member,
      gauges: own.map(({ comparison }) => comparison),
      ratio: sum(own, ({ comparison }) => comparison.ratio) / own.length,
      assumed: own[0].share,
    }));
    if (members.length < 2) return [];
    const scale = sum(members.map((it) => it.assumed)) / sum(members.map((it) => it.assumed * it.ratio));
    const shares = members.map((it) => ({ ...it, measured: scale * it.assumed * it.ratio }));
    return { first: together[0].comparison, members: together[0].members, shares };
  });
}
