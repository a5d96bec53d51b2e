import type { CapLoad } from "../../../analysis/bent.ts";
import { groupBy } from "../../../calc/lists.ts";
import type { Bent, Framing, Stringers } from "../schema/index.ts";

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
  readonly stretch: number;
  /** One for each span. Spans that are alike have the same one. */
  readonly supports: readonly DeckSupport[];
  /** Of both spans together. */
  readonly weight: readonly CapLoad[];
}

export const scaled = (loads: readonly CapLoad[], factor: number): CapLoad[] =>
  loads.map((load) => ({ ...load, force: factor * load.force }));

/** The deck is hinged over each stringer, so a load goes to the two nearest by the lever rule. */
function onStringers({ offsets, width }: Stringers, stretch: number, half: number): DeckSupport {
  const stringers = offsets.map((y) => stretch * y);
  const onStringer = (i: number, force: number): CapLoad => {
    return { from: stringers[i]! - width / 2, to: stringers[i]! + width / 2, force };
  };
  const lever = (at: number): [stringer: number, share: number][] => {
    const i = Math.min(
      Math.max(
        stringers.findLastIndex((x) => x <= at),
        0,
      ),
      stringers.length - 2,
    );
    const share = (at - stringers[i]!) / (stringers[i + 1]! - stringers[i]!);
    return [
      [i, 1 - share],
      [i + 1, share],
    ];
  };
  const shares = stringers.map(() => 0);
  const edges = [-half, ...stringers.filter((x) => Math.abs(x) < half), half];
  edges.slice(1).forEach((to, strip) => {
    const from = edges[strip]!;
    for (const [i, share] of lever((from + to) / 2)) shares[i]! += (share * (to - from)) / (2 * half);
  });
  return {
    stringers,
    weight: shares.map((share, i) => onStringer(i, share)),
    wheel: (at) => lever(at).flatMap(([i, share]) => (Math.abs(share) > 1e-12 ? onStringer(i, share) : [])),
  };
}

export function deckLoads({ file }: Bent, { deck, stringers }: Framing, capEnd: number): DeckLoads {
  const stretch = 1 / Math.cos(file.skew);
  const half = (stretch * deck.width) / 2;
  const allAlong: DeckSupport = {
    stringers: [],
    weight: [{ from: -Math.min(half, capEnd), to: Math.min(half, capEnd), force: 1 }],
    wheel: (at) => [{ from: at, to: at, force: 1 }],
  };
  const weights = file.spans.map((L, i) => L * (deck.weight[i] ?? deck.weight[0]!));
  const whole = weights.reduce((a, b) => a + b);
  const layouts = groupBy([...weights.keys()], (i) => `${stringers[i]?.offsets} ${stringers[i]?.width}`).map(
    (spans) => {
      const own = stringers[spans[0]!];
      const share = spans.reduce((sum, i) => sum + weights[i]!, 0) / whole;
      return { spans, share, support: own ? onStringers(own, stretch, half) : allAlong };
    },
  );
  return {
    stretch,
    supports: weights.map((_, i) => layouts.find(({ spans }) => spans.includes(i))!.support),
    weight: layouts.flatMap(({ support, share }) => scaled(support.weight, share)),
  };
}
