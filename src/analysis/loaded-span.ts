import type { Loading } from "./vehicle.ts";

/** The greatest value in a span, and its distance from the left support. */
export interface SectionPeak {
  readonly value: number;
  readonly at: number;
}

/** One span under standing loads and known end moments, solved by statics and Macaulay's method. */
export class LoadedSpan {
  private readonly start: number;
  private readonly length: number;
  private readonly loading: Loading;
  private readonly leftMoment: number;
  private readonly leftShear: number;

  constructor(start: number, length: number, loading: Loading, leftMoment: number, rightMoment: number) {
    this.start = start;
    this.length = length;
    this.loading = loading;
    this.leftMoment = leftMoment;
    this.leftShear = (rightMoment - leftMoment + this.loadIntegral(length, 1)) / length;
  }

  moment(x: number): number {
    return this.leftMoment + this.leftShear * x - this.loadIntegral(x, 1);
  }

  /** Under downward loads the moment peaks at an end, under an axle, or where the shear is zero in a uniform load. */
  peakMoment(): SectionPeak {
    const { points, uniform } = this.loading;
    let peak = this.higher({ value: this.leftMoment, at: 0 }, this.length);
    for (let i = 0; i < points.length; i++) peak = this.higher(peak, points[i]!.at - this.start);
    if (uniform) {
      // The shear is read at the load's middle, since an axle may stand right on its edge.
      const middle = (uniform.from + uniform.to) / 2 - this.start;
      const reach = (this.leftShear - this.loadIntegral(middle, 0)) / uniform.load;
      if (Math.abs(reach) < (uniform.to - uniform.from) / 2) peak = this.higher(peak, middle + reach);
    }
    return peak;
  }

  /** The greatest downward deflection, times EI. */
  peakDeflection(): SectionPeak {
    const { length, leftMoment, leftShear } = this;
    const bending = (x: number): number => x * x * (leftMoment / 2 + (leftShear * x) / 6) - this.loadIntegral(x, 3);
    const endSlope = bending(length) / length;

    // The moment falls away on both sides of its peak, so Newton's method from there closes on the level point
    // without overshoot. If it leaves the sagging zone, the span has no low point.
    let at = this.peakMoment().at;
    for (let i = 0; i < 50 && at >= 0 && at <= length; i++) {
      const moment = this.moment(at);
      if (moment <= 0) break;
      const slope = endSlope - at * (leftMoment + (leftShear * at) / 2) + this.loadIntegral(at, 2);
      const step = slope / moment;
      at += step;
      if (Math.abs(step) < length * 1e-5) return { value: Math.max(0, endSlope * at - bending(at)), at };
    }
    return { value: 0, at: 0 };
  }

  private higher(peak: SectionPeak, at: number): SectionPeak {
    const value = this.moment(at);
    return value > peak.value ? { value, at } : peak;
  }

  /** The load to the left of x, integrated `order` times: its force, its moment, and so on to EI times deflection. */
  private loadIntegral(x: number, order: 0 | 1 | 2 | 3): number {
    const { points, uniform } = this.loading;
    const position = this.start + x;
    let sum = 0;
    // The points are in order along the span.
    for (let i = 0; i < points.length && points[i]!.at < position; i++)
      sum += points[i]!.load * bracket(position - points[i]!.at, order);
    if (!uniform) return sum;
    return (
      sum + uniform.load * (bracket(position - uniform.from, order + 1) - bracket(position - uniform.to, order + 1))
    );
  }
}

/** Macaulay's bracket: ⟨d⟩ⁿ / n! */
function bracket(d: number, n: number): number {
  if (d <= 0) return 0;
  return n === 0 ? 1 : n === 1 ? d : n === 2 ? (d * d) / 2 : n === 3 ? (d * d * d) / 6 : (d * d * d * d) / 24;
}
