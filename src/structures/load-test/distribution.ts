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
  readonly name: string;
  /** How many share the load, with gauges or without. */
  readonly members: number;
  readonly shares: readonly Share[];
}

/**
 * Each member's load is taken as its assumed share times its ratio of measured to predicted, which allows for members
 * that differ in stiffness. Those without a gauge are left their assumed shares, and the others divide the rest.
 */
export function distributionsOf(comparisons: readonly Comparison[]): Distribution[] {
  const usable = comparisons.filter((it) => it.station.sharing && it.ratio > 0);
  const placeOf = ({ gauge, station }: Comparison): string =>
    `${station.sharing!.name} ${gauge.measures} ${Math.round(station.at ?? 0)}`;
  return groupBy(usable, placeOf).flatMap((together) => {
    const members = groupBy(together, (it) => it.station.member).map((gauges) => ({
      member: gauges[0]!.station.member,
      gauges,
      ratio: sum(gauges.map((it) => it.ratio)) / gauges.length,
      assumed: gauges[0]!.station.sharing!.share,
    }));
    if (members.length < 2) return [];
    const scale = sum(members.map((it) => it.assumed)) / sum(members.map((it) => it.assumed * it.ratio));
    const first = together[0]!;
    const shares = members.map((it) => ({ ...it, measured: scale * it.assumed * it.ratio }));
    return { first, name: first.station.sharing!.name, members: first.station.sharing!.members, shares };
  });
}
