import { type InfluenceLine, superpose } from "./influence-line.ts";
import { type Cubic, plus, shifted, type Split, ZERO } from "./polynomial.ts";

/*
 * Signs, throughout the analysis: loads and deflections are positive downward, reactions upward, and a sagging
 * moment is positive. Shear is positive where the part to the left of the section is pushed up.
 * Spans and supports are counted from 0.
 */

interface BeamDefinition {
  /** The position of each support, rising. */
  readonly supports: readonly number[];
  readonly continuity: "simple" | "continuous";
  /** EI, the same in every span. Only deflections depend on it. */
  readonly rigidity?: number | undefined;
}

/** A support moment dies away by half or more at each span. Lines end where it has fallen to this fraction. */
const NEGLIGIBLE = 1e-6;

/** A line of spans on rigid pin supports. Influence lines come in closed form from the three-moment equation. */
export class Beam {
  readonly supports: readonly number[];
  readonly spans: readonly number[];
  readonly rigidity: number;
  readonly isContinuous: boolean;
  /** The pivots of the three-moment equations, eliminated from the left end and from the right. */
  private readonly leftPivots: number[] = [];
  private readonly rightPivots: number[] = [];

  constructor({ supports, continuity, rigidity = 1 }: BeamDefinition) {
    this.supports = supports;
    this.spans = supports.slice(1).map((x, i) => x - supports[i]!);
    this.rigidity = rigidity;
    this.isContinuous = continuity === "continuous" && this.spans.length > 1;

    const last = this.spans.length;
    // An end support has no moment, as if its pivot were infinite.
    this.leftPivots[0] = this.rightPivots[last] = Infinity;
    for (let i = 1, j = last - 1; i < last; i++, j--) {
      this.leftPivots[i] = this.diagonal(i) - this.spans[i - 1]! ** 2 / this.leftPivots[i - 1]!;
      this.rightPivots[j] = this.diagonal(j) - this.spans[j]! ** 2 / this.rightPivots[j + 1]!;
    }
  }

  /** The moment at a distance `at` from the span's left support. */
  moment(span: number, at: number): InfluenceLine {
    const along = at / this.spans[span]!;
    return this.line(span, 1 - along, along, { at, before: [0, 1 - along, 0, 0], after: [at, -along, 0, 0] });
  }

  shear(span: number, at: number): InfluenceLine {
    const slope = 1 / this.spans[span]!;
    return this.line(span, -slope, slope, { at, before: [0, -slope, 0, 0], after: [1, -slope, 0, 0] });
  }

  deflection(span: number, at: number): InfluenceLine {
    const L = this.spans[span]!;
    const [a, b, k] = [at, L - at, 1 / (6 * this.rigidity * L)];
    return this.line(span, k * a * b * (L + b), k * a * b * (L + a), {
      at,
      before: [0, k * b * (L * L - b * b), 0, -k * b],
      after: [-k * a ** 3 * L, k * a * (2 * L * L + a * a), -3 * k * a * L, k * a],
    });
  }

  /** The reaction at a support, from the spans on both sides of it. */
  reaction(support: number): InfluenceLine {
    const sides: [number, InfluenceLine][] = [];
    if (support > 0) sides.push([-1, this.shear(support - 1, this.spans[support - 1]!)]);
    if (support < this.spans.length) sides.push([1, this.shear(support, 0)]);
    return superpose(sides);
  }

  /** The moments at a span's two ends. The lines have the same knots, among which are the span's supports. */
  endMoments(span: number): [left: InfluenceLine, right: InfluenceLine] {
    return [this.line(span, 1, 0), this.line(span, 0, 1)];
  }

  private diagonal(support: number): number {
    return 2 * (this.spans[support - 1]! + this.spans[support]!);
  }

  /** The factor from the value at one support of a span to that at the other, going left or right. */
  private carryOver(span: number, side: "left" | "right"): number {
    return -this.spans[span]! / (side === "left" ? this.leftPivots[span]! : this.rightPivots[span + 1]!);
  }

  /** The diagonal of the inverse of the three-moment equations. */
  private flexibility(support: number): number {
    if (!this.isContinuous || support === 0 || support === this.spans.length) return 0;
    return 1 / (this.leftPivots[support]! + this.rightPivots[support]! - this.diagonal(support));
  }

  /** `left` times the line of the span's left end moment, plus `right` times that of its right, plus the simple span's `local` line. */
  private line(span: number, left: number, right: number, local?: Split): InfluenceLine {
    // By reciprocity, the line is the beam's deflected shape under these moments at its supports.
    const [ownLeft, ownRight] = [left * this.flexibility(span), right * this.flexibility(span + 1)];
    const atLeft = ownLeft + ownRight * this.carryOver(span, "left");
    const atRight = ownRight + ownLeft * this.carryOver(span, "right");
    const knots: number[] = [];
    const pieces: Cubic[] = [];
    const add = (x: number, piece: Cubic): void => {
      knots.push(x);
      pieces.push(piece);
    };

    for (let i = span - 1, decay = 1; this.isContinuous && i >= 0 && Math.abs(decay) > NEGLIGIBLE; i--) {
      const near = atLeft * decay;
      decay *= this.carryOver(i, "left");
      add(this.supports[i]!, this.shape(i, atLeft * decay, near));
    }
    knots.reverse();
    pieces.reverse();

    const start = this.supports[span]!;
    const shape = this.shape(span, atLeft, atRight);
    const { at, before, after } = local ?? { at: 0, before: ZERO, after: ZERO };
    if (at > 0) add(start, plus(shape, before));
    if (at < this.spans[span]!) add(start + at, shifted(plus(shape, after), at));

    let i = span + 1;
    for (let decay = 1; this.isContinuous && i < this.spans.length && Math.abs(decay) > NEGLIGIBLE; i++) {
      const near = atRight * decay;
      decay *= this.carryOver(i, "right");
      add(this.supports[i]!, this.shape(i, near, atRight * decay));
    }
    knots.push(this.supports[i]!);
    return { knots, pieces };
  }

  /** The load terms of the three-moment equation for a unit load in a span, weighted at its two supports. */
  private shape(span: number, left: number, right: number): Cubic {
    const L = this.spans[span]!;
    return [0, -L * (2 * left + right), 3 * left, (right - left) / L];
  }
}

/** The positions of the supports of spans laid end to end from 0. */
export function supportsOf(spans: readonly number[]): number[] {
  const supports = [0];
  for (const span of spans) supports.push(supports.at(-1)! + span);
  return supports;
}
