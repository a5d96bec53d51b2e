/** Where trucks may stand across a bridge. Positions are measured square to the girders. */
export interface Roadway {
  /** The faces of the curbs. */
  readonly from: number;
  readonly to: number;
  /** The most trucks abreast. */
  readonly trucks: number;
  /** The width that each occupies, with its wheels in the middle. */
  readonly width: number;
  readonly gauge: number;
}

const SLACK = 1e-6;

/**
 * The centerlines worth trying, rising: a truck against a curb, a wheel on one of the `marks`, any trucks beside those,
 * and every `step` between. Without a step, they hold the worst case of any line that peaks only at the marks.
 */
export function truckPositions(road: Roadway, marks: readonly number[], step = Infinity): number[] {
  const [first, last] = [road.from + road.width / 2, road.to - road.width / 2];
  const anchors = [first, last, ...marks.flatMap((y) => [y - road.gauge / 2, y + road.gauge / 2])];
  const abreast = Array.from({ length: 2 * road.trucks - 1 }, (_, i) => (i + 1 - road.trucks) * road.width);
  const even = road.width / Math.ceil(road.width / step);
  const stepped = Array.from({ length: Math.floor((last - first) / even) }, (_, i) => first + (i + 1) * even);
  return [...anchors.flatMap((y) => abreast.map((offset) => y + offset)), ...stepped]
    .filter((y) => y >= first - SLACK && y <= last + SLACK)
    .sort((a, b) => a - b)
    .filter((y, i, all) => i === 0 || y - all[i - 1]! > SLACK);
}

// Working storage, since a search asks again and again. For each choice of trucks: their sum, and the choice before the last.
let [sums, befores, bests] = [new Float64Array(), new Int32Array(), new Int32Array()];
const NONE = -1;

/** The trucks abreast whose `effects`, one for each position, have the greatest sum, as centerlines. At least one is chosen, and no other that adds nothing. */
export function worstAbreast(road: Roadway, positions: readonly number[], effects: readonly number[]): number[] {
  const count = positions.length;
  let most = 0;
  for (let i = 0; i < count; i++) most = Math.max(most, Math.abs(effects[i]!));
  const noise = 1e-9 * most;
  const size = road.trucks * count;
  if (sums.length < size) [sums, befores, bests] = [new Float64Array(size), new Int32Array(size), new Int32Array(size)];

  // Choice `pass * count + i` has its last truck at position i. Its entry in `bests` is the best choice of up to so
  // many trucks that stand at or before that position.
  for (let choice = 0; choice < size;) {
    const earlier = choice - count;
    for (let i = 0, clear = -1; i < count; i++, choice++) {
      while (clear + 1 < count && positions[clear + 1]! <= positions[i]! - road.width + SLACK) clear++;
      const before =
        earlier >= 0 && clear >= 0 && sums[bests[earlier + clear]!]! > noise ? bests[earlier + clear]! : NONE;
      let known = earlier >= 0 ? bests[earlier + i]! : NONE;
      if (i > 0 && (known === NONE || sums[bests[choice - 1]!]! > sums[known]! + noise)) known = bests[choice - 1]!;
      sums[choice] = effects[i]! + (before === NONE ? 0 : sums[before]!);
      befores[choice] = before;
      bests[choice] = known !== NONE && sums[choice]! <= sums[known]! + noise ? known : choice;
    }
  }
  const chosen: number[] = [];
  for (let choice = bests[size - 1] ?? NONE; choice !== NONE; choice = befores[choice]!)
    chosen.unshift(positions[choice % count]!);
  return chosen;
}

/** Trucks are put abreast wherever each has this much of the roadway, in inches. */
export const NARROWEST_LANE = 9 * 12;
