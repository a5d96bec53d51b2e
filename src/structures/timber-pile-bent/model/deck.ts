import type { CapLoad } from "../../../analysis/bent.ts";
import { adjacentPairs, groupBy, itemAt, sum } from "../../../calc/lists.ts";
import type { Bent, Framing, Stringers } from "../schema/index.ts";
import type { SpanLoad } from "./spans.ts";

/* How the spans' loads reach the cap. Positions are along the cap, from its center, and each load is 1 in all. */

export interface DeckSupport {
  /** None where the deck bears all along the cap. */
  readonly stringers: readonly number[];
  /** With stringers, a load for each in their order. */
  readonly weight: readonly CapLoad[];
  wheel(at: number): CapLoad[];
}

export interface DeckLoads {
  /** A distance square to the road is this many times as long along the cap. */
  readonly skewFactor: number;
  /** One for each span. Spans that are alike have the same one. */
  readonly supports: readonly DeckSupport[];
  /** Of both spans together. */
  readonly weight: readonly CapLoad[];
}

export const scaled = (loads: readonly CapLoad[], factor: number): CapLoad[] =>
  loads.map((load) => ({ ...load, force: factor * load.force }));

/** The deck is hinged over each stringer, so a load goes to the two nearest by the lever rule. */
function onStringers({ offsets, width }: Stringers, skewFactor: number, half: number): DeckSupport {
  const stringers = offsets.map((y) => skewFactor * y);
  const bays = adjacentPairs(stringers);
  const onStringer = (x: number, force: number): CapLoad => ({ from: x - width / 2, to: x + width / 2, force });
  const lever = (at: number): [stringer: number, share: number][] => {
    const [left, right] = bays.findLast(([x]) => x <= at) ?? itemAt(bays, 0);
    const share = (at - left) / (right - left);
    return [
      [left, 1 - share],
      [right, share],
    ];
  };
  const strips = adjacentPairs([-half, ...stringers.filter((x) => Math.abs(x) < half), half]);
  const parts = strips.flatMap(([from, to]) =>
    lever((from + to) / 2).map(([x, share]) => ({ x, force: (share * (to - from)) / (2 * half) })),
  );
  const weightOn = (x: number): number => sum(parts, (part) => (part.x === x ? part.force : 0));
  return {
    stringers,
    weight: stringers.map((x) => onStringer(x, weightOn(x))),
    wheel: (at) => lever(at).flatMap(([x, share]) => (Math.abs(share) > 1e-12 ? onStringer(x, share) : [])),
  };
}

export function deckLoads({ file }: Bent, { deck, stringers }: Framing, capEnd: number): DeckLoads {
  const skewFactor = 1 / Math.cos(file.skew);
  const half = (skewFactor * deck.width) / 2;
  const allAlong: DeckSupport = {
    stringers: [],
    weight: [{ from: -Math.min(half, capEnd), to: Math.min(half, capEnd), force: 1 }],
    wheel: (at) => [{ from: at, to: at, force: 1 }],
  };
  const spans = file.spans.map((L, i) => ({
    weight: L * (deck.weight[i] ?? itemAt(deck.weight, 0)),
    row: stringers[i],
  }));
  const weightOf = (some: typeof spans): number => sum(some, ({ weight }) => weight);
  const layouts = groupBy(spans, ({ row }) => `${row?.offsets} ${row?.width}`).map((alike) => {
    const [{ row }] = alike;
    return {
      alike,
      share: weightOf(alike) / weightOf(spans),
      support: row ? onStringers(row, skewFactor, half) : allAlong,
    };
  });
  return {
    skewFactor,
    // A bent has two spans at most, so grouping keeps their order.
    supports: layouts.flatMap(({ alike, support }) => alike.map(() => support)),
    weight: layouts.flatMap(({ support, share }) => scaled(support.weight, share)),
  };
}

/** The weight of one span, with its railings at the deck's edges and the rest spread evenly. */
export function withRailingsAtEdges(
  { skewFactor, supports }: DeckLoads,
  span: number,
  { whole, railings }: SpanLoad,
): readonly CapLoad[] {
  const { weight, wheel } = itemAt(supports, span);
  if (!railings?.weight) return weight;
  const [part, edge] = [railings.weight / whole.value, (skewFactor * railings.deckWidth) / 2];
  return [...scaled(weight, 1 - part), ...scaled([-edge, edge].flatMap(wheel), part / 2)];
}
