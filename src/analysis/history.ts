import type { InfluenceLine } from "./influence-line.ts";
import { cubicRoots, highestBetween, plus, shifted, ZERO } from "./polynomial.ts";
import type { Heading, Train } from "./vehicle.ts";

/**
 * An effect as a train crosses, exactly. It is a polynomial in the train's travel, of degree 4 at most, which changes
 * only when a load reaches a knot of the influence line. Each run between two such events is a segment.
 * Travel is the first axle's position times the heading, so it always rises.
 */
export interface History {
  count: number;
  /** For each segment, STRIDE numbers: its start, its length, and five coefficients measured from its start. */
  data: Float64Array;
}

export const STRIDE = 7;

/** Events closer than this, in inches, are one: no train stands between them. */
export const SIMULTANEOUS = 1e-8;

/** A peak at a jump in the line is placed this far, in inches, to the side of the jump where it occurs. */
const NUDGE = 5e-9;

export function emptyHistory(): History {
  return { count: 0, data: new Float64Array(256 * STRIDE) };
}

/** What a load meets as it travels along a line: at each knot, its position and the change in the cubic. */
interface Course {
  readonly count: number;
  readonly positions: readonly number[];
  /** Four coefficients to a knot. */
  readonly jumps: readonly number[];
}

/** Many trains run over one line in turn, so its courses are kept until another line is asked for. */
let latest: { readonly line: InfluenceLine; ahead?: Course; back?: Course } | undefined;

export function courseOf(line: InfluenceLine, heading: Heading): Course {
  if (latest?.line !== line) latest = { line };
  return heading === 1 ? (latest.ahead ??= courseAlong(line, 1)) : (latest.back ??= courseAlong(line, -1));
}

function courseAlong({ knots, pieces }: InfluenceLine, heading: Heading): Course {
  const count = knots.length;
  const positions: number[] = [];
  const jumps: number[] = [];
  for (let step = 0; step < count; step++) {
    const i = heading === 1 ? step : count - 1 - step;
    const after = i < count - 1 ? pieces[i]! : ZERO;
    const jump = i > 0 ? plus(after, shifted(pieces[i - 1]!, knots[i]! - knots[i - 1]!), -1) : after;
    positions.push(heading * knots[i]!);
    // Going backward, the jump J(t) is met as -J(-t).
    jumps.push(heading * jump[0], jump[1], heading * jump[2], jump[3]);
  }
  return { count, positions, jumps };
}

// Working storage. This is the engine's innermost loop, so it allocates nothing, not even to destructure.
let nextStep = new Int32Array(64);
let nextEvent = new Float64Array(64);

/** Runs a train along a course, and overwrites `history` with the result. */
export function record({ count, positions, jumps }: Course, train: Train, history: History): void {
  const { loads, offsets, trailing } = train;
  const axles = loads.length;
  const events = count * (axles + (trailing ? 1 : 0));
  if (history.data.length < events * STRIDE) history.data = new Float64Array(2 * events * STRIDE);
  if (nextStep.length < count) [nextStep, nextEvent] = [new Int32Array(2 * count), new Float64Array(2 * count)];
  const { data } = history;
  // Each knot has a queue of loads to meet. Where the axles are far fewer, each of them has a queue of knots instead.
  const isByAxle = !trailing && 2 * axles <= count;
  const queues = isByAxle ? axles : count;
  const stepAt = nextStep;
  const eventAt = nextEvent;
  for (let queue = 0; queue < queues; queue++) {
    stepAt[queue] = 0;
    eventAt[queue] = isByAxle ? positions[0]! + offsets[queue]! : positions[queue]!;
  }

  let c0 = 0;
  let c1 = 0;
  let c2 = 0;
  let c3 = 0;
  let c4 = 0;
  let travel = positions[0]!;
  let written = 0;
  // The next event is in a queue that has begun, or in the first that has not. Of two at once, the earlier knot's is first.
  let behind = 0;
  let ahead = 0;
  for (let event = 0; event < events; event++) {
    let queue = behind;
    let when = eventAt[queue]!;
    for (let other = behind + 1; other <= ahead; other++) {
      const then = eventAt[other]!;
      if (then < when || (then === when && isByAxle && stepAt[other]! < stepAt[queue]!))
        when = eventAt[(queue = other)]!;
    }

    const h = when - travel;
    if (h > SIMULTANEOUS) {
      data[written] = travel;
      data[written + 1] = h;
      data[written + 2] = c0;
      data[written + 3] = c1;
      data[written + 4] = c2;
      data[written + 5] = c3;
      data[written + 6] = c4;
      written += STRIDE;
    }
    travel = when;
    c0 += h * (c1 + h * (c2 + h * (c3 + h * c4)));
    c1 += h * (2 * c2 + h * (3 * c3 + h * 4 * c4));
    c2 += h * (3 * c3 + h * 6 * c4);
    c3 += h * 4 * c4;

    const step = stepAt[queue]!++;
    const load = isByAxle ? queue : step;
    const knot = isByAxle ? step : queue;
    const j = 4 * knot;
    if (load < axles) {
      const P = loads[load]!;
      c0 += P * jumps[j]!;
      c1 += P * jumps[j + 1]!;
      c2 += P * jumps[j + 2]!;
      c3 += P * jumps[j + 3]!;
    } else {
      // A uniform load's effect is the area under the line, so it meets the integral of the jump.
      const w = trailing!.load;
      c1 += w * jumps[j]!;
      c2 += (w * jumps[j + 1]!) / 2;
      c3 += (w * jumps[j + 2]!) / 3;
      c4 += (w * jumps[j + 3]!) / 4;
    }

    if (queue === ahead && ahead < queues - 1) ahead++;
    if (isByAxle && knot + 1 < count) eventAt[queue] = positions[knot + 1]! + offsets[load]!;
    else if (!isByAxle && load + 1 < axles) eventAt[queue] = positions[knot]! + offsets[load + 1]!;
    else if (load + 1 === axles && trailing) eventAt[queue] = positions[knot]! + trailing.offset;
    else behind++;
  }
  history.count = written / STRIDE;
}

/** Adds the part between `from` and `to` of a quartic whose coefficients are measured from the travel `origin`. */
export function append(
  history: History,
  origin: number,
  from: number,
  to: number,
  c0: number,
  c1: number,
  c2: number,
  c3: number,
  c4: number,
): void {
  const at = history.count++ * STRIDE;
  if (history.data.length < at + STRIDE) {
    const larger = new Float64Array(2 * at);
    larger.set(history.data);
    history.data = larger;
  }
  const { data } = history;
  data[at] = origin + from;
  data[at + 1] = to - from;
  data[at + 2] = c0 + from * (c1 + from * (c2 + from * (c3 + from * c4)));
  data[at + 3] = c1 + from * (2 * c2 + from * (3 * c3 + from * 4 * c4));
  data[at + 4] = c2 + from * (3 * c3 + from * 6 * c4);
  data[at + 5] = c3 + from * 4 * c4;
  data[at + 6] = c4;
}

/** The effect at a distance t into the segment whose numbers start at `at`. */
export function effectAt(data: Float64Array, at: number, t: number): number {
  return data[at + 2]! + t * (data[at + 3]! + t * (data[at + 4]! + t * (data[at + 5]! + t * data[at + 6]!)));
}

const isStraight = (data: Float64Array, at: number): boolean =>
  data[at + 4] === 0 && data[at + 5] === 0 && data[at + 6] === 0;

/** The distances into a segment at which the effect turns: where its slope changes sign. */
export function turnsIn(data: Float64Array, at: number): number[] {
  if (isStraight(data, at)) return [];
  return cubicRoots([data[at + 3]!, 2 * data[at + 4]!, 3 * data[at + 5]!, 4 * data[at + 6]!], data[at + 1]!);
}

/** A bound on the size of the effect's second derivative over a segment. */
export function curvatureBound(data: Float64Array, at: number): number {
  const h = data[at + 1]!;
  return 2 * Math.abs(data[at + 4]!) + h * (6 * Math.abs(data[at + 5]!) + 12 * h * Math.abs(data[at + 6]!));
}

/** Where in the data the segment that holds a given travel starts. */
export function segmentAt({ count, data }: History, travel: number): number {
  let low = 0;
  for (let high = count - 1; low < high;) {
    const middle = (low + high + 1) >> 1;
    if (data[middle * STRIDE]! <= travel) low = middle;
    else high = middle - 1;
  }
  return low * STRIDE;
}

/** The greatest and least effect so far, and the travel at each. */
class Range {
  max = 0;
  maxAt = 0;
  min = 0;
  minAt = 0;

  include(value: number, travel: number): void {
    if (value > this.max) {
      this.max = value;
      this.maxAt = travel;
    } else if (value < this.min) {
      this.min = value;
      this.minAt = travel;
    }
  }
}

export function rangeOf({ count, data }: History): Range {
  const range = new Range();
  const end = count * STRIDE;
  for (let at = 0; at < end; at += STRIDE) {
    range.include(data[at + 2]!, data[at]! + NUDGE);
    range.include(effectAt(data, at, data[at + 1]!), data[at]! + data[at + 1]! - NUDGE);
  }

  // A peak within a segment is where the slope is zero. Few segments can reach far enough to need the roots found.
  for (let at = 0; at < end; at += STRIDE) {
    if (isStraight(data, at)) continue;
    const h = data[at + 1]!;
    const first = data[at + 2]!;
    const last = effectAt(data, at, h);
    const bulge = (curvatureBound(data, at) * h * h) / 8;
    const isMonotonic = Math.abs(last - first) >= 4 * bulge;
    if (isMonotonic) continue;
    if (highestBetween(first, last, bulge) <= range.max && -highestBetween(-first, -last, bulge) >= range.min) continue;
    for (const t of turnsIn(data, at)) {
      range.include(effectAt(data, at, t), data[at]! + t);
    }
  }
  return range;
}

interface LocalPeak {
  readonly travel: number;
  readonly value: number;
}

/** Every position at which a train's effect is locally greatest. Each is at an event, or where the slope is zero. */
export function localPeaksOf(course: Course, train: Train, history: History): LocalPeak[] {
  record(course, train, history);
  const { data, count } = history;
  const peaks: LocalPeak[] = [];
  // The effect only rises or only falls from one candidate to the next, so a peak is where it ceases to rise.
  const last = { travel: NaN, value: -Infinity, isRising: false };
  const visit = (at: number, t: number): void => {
    const next = effectAt(data, at, t);
    if (last.isRising && next <= last.value) peaks.push({ travel: last.travel, value: last.value });
    last.isRising = next > last.value;
    last.travel = data[at]! + t;
    last.value = next;
  };
  for (let at = 0; at < count * STRIDE; at += STRIDE) {
    const h = data[at + 1]!;
    visit(at, NUDGE);
    if (!isStraight(data, at)) for (const t of turnsIn(data, at)) visit(at, t);
    visit(at, h - NUDGE);
  }
  if (last.isRising) peaks.push({ travel: last.travel, value: last.value });
  return peaks;
}
