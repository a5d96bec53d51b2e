import { curvatureBound, type History, STRIDE } from "./history.ts";
import { appendSegment } from "./section-history.ts";
import { type SpanRun, SpanStates } from "./span-states.ts";

/*
 * The fast way to a span's envelopes. The train is run once, for the span's end moments. Statics then gives each
 * section's effects with the train stopped between segments, and only segments that could hold a peak are worked out.
 * Every test here is a bound, so it passes over nothing that could govern.
 */

/** What is already known to be reached at a section. */
interface Reached {
  momentMax: number;
  momentMin: number;
  shearMax: number;
  shearMin: number;
}

// Math.max and Math.min branch, and in these loops the processor would guess wrong half the time.
const larger = (a: number, b: number): number => (a + b + Math.abs(a - b)) / 2;
const smaller = (a: number, b: number): number => (a + b - Math.abs(a - b)) / 2;

/** Draws the limits in by their roundoff, so that the segment that sets one is kept and an effect of zero is not. */
function loosened({ momentMax, momentMin, shearMax, shearMin }: Reached): Reached {
  const moment = 1e-9 * (momentMax - momentMin);
  const shear = 1e-9 * (shearMax - shearMin);
  return {
    momentMax: Math.max(momentMax - moment, moment),
    momentMin: Math.min(momentMin + moment, -moment),
    shearMax: Math.max(shearMax - shear, shear),
    shearMin: Math.min(shearMin + shear, -shear),
  };
}

export class SectionSweep {
  private readonly run: SpanRun;
  /** At the section in hand, and at the end of the block of sections that it is in. */
  private readonly states: SpanStates;
  private readonly atBlockEnd: SpanStates;
  private readonly allStops: number[];
  /** The weight of the first so many axles. */
  private readonly weights: number[] = [0];
  /** How far each segment's effect can stray from the chord between its stops, if no axle crosses the section. */
  private readonly momentSags: Float64Array;
  private readonly shearSags: Float64Array;
  private readonly bounds: Float64Array;
  private blockStart = 0;
  /** The segments that can govern somewhere in the block, and their stops. */
  private segments: number[] = [];
  private stops: number[] = [];

  constructor(run: SpanRun) {
    const { near, far, train, L } = run;
    this.run = run;
    this.states = new SpanStates(run);
    this.atBlockEnd = new SpanStates(run);
    this.allStops = [...this.states.front.keys()];
    this.atBlockEnd.moveTo(0, this.allStops);
    for (const load of train.loads) this.weights.push(this.weights.at(-1)! + load);

    this.bounds = new Float64Array(4 * near.count);
    this.momentSags = new Float64Array(near.count);
    this.shearSags = new Float64Array(near.count);
    for (let segment = 0, at = 0; segment < near.count; segment++, at += STRIDE) {
      const h = near.data[at + 1]!;
      const edge = this.states.front[segment]! - (train.trailing?.offset ?? Infinity);
      const w = edge + h > 0 && edge < L ? train.trailing!.load : 0;
      const curvature = Math.max(curvatureBound(near.data, at), curvatureBound(far.data, at));
      this.momentSags[segment] = ((curvature + w) * h * h) / 8;
      this.shearSags[segment] = ((2 * curvature + w) * h * h) / (8 * L) + (w * h) / 4;
    }
  }

  /**
   * Starts the next block of sections, which ends at x, and sets aside the segments that cannot govern in it.
   * Under downward loads shear falls along a span and moment is concave, so their values at its two ends bound it.
   */
  startBlock(x: number): void {
    const { moments: M1, shears: V1, ahead, front } = this.atBlockEnd;
    const [M0, V0, wereAhead] = [M1.slice(), V1.slice(), ahead.slice()];
    const width = x - this.blockStart;
    this.atBlockEnd.moveTo(x, this.allStops);
    this.blockStart = x;

    const highest = new Float64Array(M1.length);
    const reached = { momentMax: 0, momentMin: 0, shearMax: 0, shearMin: 0 };
    for (let stop = 0; stop < M1.length; stop++) {
      highest[stop] = larger(M0[stop]!, M1[stop]!) + ((V0[stop]! - V1[stop]!) * width) / 4;
      reached.momentMax = larger(reached.momentMax, smaller(M0[stop]!, M1[stop]!));
      reached.momentMin = smaller(reached.momentMin, highest[stop]!);
      reached.shearMax = larger(reached.shearMax, V1[stop]!);
      reached.shearMin = smaller(reached.shearMin, V0[stop]!);
    }

    const { momentMax, momentMin, shearMax, shearMin } = loosened(reached);
    this.segments = [];
    this.stops = [];
    for (let a = 0, b = 1; b < M1.length; a = b++) {
      const crossing = this.weights[wereAhead[b]!]! - this.weights[ahead[a]!]!;
      const peak = this.momentSags[a]! + (crossing * (front[b]! - front[a]!)) / 4;
      const shearSag = this.shearSags[a]!;
      const canGovern =
        larger(highest[a]!, highest[b]!) + peak > momentMax ||
        smaller(smaller(M0[a]!, M1[a]!), smaller(M0[b]!, M1[b]!)) - this.momentSags[a]! < momentMin ||
        larger(V0[a]! + this.weights[wereAhead[b]!]! - this.weights[wereAhead[a]!]!, V0[b]!) + shearSag > shearMax ||
        smaller(V1[a]!, V1[b]! - this.weights[ahead[b]!]! + this.weights[ahead[a]!]!) - shearSag < shearMin;
      if (!canGovern) continue;
      if (this.segments.at(-1) !== a - 1) this.stops.push(a);
      this.stops.push(b);
      this.segments.push(a);
    }
  }

  /**
   * Writes the parts of a section's two histories that can go beyond what is `known`.
   * Sections must come in rising order, and lie within the block and strictly between the supports.
   */
  advanceTo(x: number, moment: History, shear: History, known: Reached): void {
    const { run, segments, bounds } = this;
    const { momentMax, momentMin, shearMax, shearMin } = loosened(this.bound(x, known));
    moment.count = shear.count = 0;
    for (let i = 0; i < segments.length; i++) {
      if (bounds[4 * i]! > momentMax || bounds[4 * i + 1]! < momentMin)
        appendSegment(moment, run, segments[i]!, "moment", x);
      if (bounds[4 * i + 2]! > shearMax || bounds[4 * i + 3]! < shearMin)
        appendSegment(shear, run, segments[i]!, "shear", x);
    }
  }

  /** Writes the most and least that each segment's moment and shear can be at x, and gives what is surely reached. */
  private bound(x: number, known: Reached): Reached {
    const { segments, bounds, momentSags, shearSags } = this;
    const { moments: M, shears: V, ahead, front } = this.states;
    const { loads, offsets } = this.run.train;
    this.states.moveTo(x, this.stops);
    let momentMax = 0;
    let momentMin = 0;
    let shearMax = 0;
    let shearMin = 0;
    for (let i = 0; i < segments.length; i++) {
      const a = segments[i]!;
      const b = a + 1;
      let mostM = larger(M[a]!, M[b]!);
      const leastM = M[a]! + M[b]! - mostM;
      let mostV = larger(V[a]!, V[b]!);
      let leastV = V[a]! + V[b]! - mostV;
      let sagM = momentSags[a]!;
      let sagV = shearSags[a]!;
      if (ahead[b] === ahead[a]! + 1) {
        // An axle that crosses the section puts a peak in the moment, and a step in the shear.
        const P = loads[ahead[a]!]!;
        const before = x - (front[a]! - offsets[ahead[a]!]!);
        const along = before / (front[b]! - front[a]!);
        const underStep = V[a]! + along * (V[b]! - V[a]! - P);
        mostM = larger(mostM, M[a]! + along * (M[b]! - M[a]!) + P * before * (1 - along));
        mostV = larger(mostV, underStep + P);
        leastV = smaller(leastV, underStep);
      } else if (ahead[b] !== ahead[a]) {
        // Several cross in one segment. That is rare, and it is simply worked out.
        sagM = sagV = Number.MAX_VALUE;
      }

      bounds[4 * i] = mostM + sagM;
      bounds[4 * i + 1] = leastM - sagM;
      bounds[4 * i + 2] = mostV + sagV;
      bounds[4 * i + 3] = leastV - sagV;
      if (mostM - sagM > momentMax) momentMax = mostM - sagM;
      if (leastM < momentMin) momentMin = leastM;
      if (mostV - sagV > shearMax) shearMax = mostV - sagV;
      if (leastV + sagV < shearMin) shearMin = leastV + sagV;
    }
    return {
      momentMax: larger(momentMax, known.momentMax),
      momentMin: smaller(momentMin, known.momentMin),
      shearMax: larger(shearMax, known.shearMax),
      shearMin: smaller(shearMin, known.shearMin),
    };
  }
}
