import { type InfluenceLine, ordinate } from "./influence-line.ts";
import { type Cubic, cubicAt, plus, ZERO } from "./polynomial.ts";

/** A length of a beam, up to `to`, with one bending rigidity EI and one shear rigidity GA. */
export interface Step {
  readonly to: number;
  readonly bending: number;
  readonly shear: number;
}

/**
 * The deflection at `at` of a simple span from 0 whose section changes in steps, in bending and shear.
 * By reciprocity it is the shape under a unit load there, whose curvature is integrated exactly.
 */
export function steppedDeflection(steps: readonly Step[], at: number): InfluenceLine {
  const L = steps.at(-1)!.to;
  const knots = [...new Set([0, at, ...steps.map((step) => step.to)])].sort((a, b) => a - b);
  let [deflection, rotation] = [0, 0];
  const unsupported = knots.slice(1).map((to, i): Cubic => {
    const from = knots[i]!;
    const { bending, shear } = steps.find((step) => step.to >= to)!;
    const V = from < at ? 1 - at / L : -at / L;
    const M = from < at ? V * from : -V * (L - from);
    const piece: Cubic = [deflection, rotation + V / shear, -M / (2 * bending), -V / (6 * bending)];
    const h = to - from;
    deflection = cubicAt(piece, h);
    rotation -= (M * h + (V * h * h) / 2) / bending;
    return piece;
  });
  // A rigid turn brings the far end back to its support.
  return { knots, pieces: unsupported.map((piece, i) => plus(piece, [knots[i]!, 1, 0, 0], -deflection / L)) };
}

/** Straight lines between ordinates. */
export function polygonalLine(knots: readonly number[], ordinates: readonly number[]): InfluenceLine {
  const slope = (i: number): number => (ordinates[i + 1]! - ordinates[i]!) / (knots[i + 1]! - knots[i]!);
  return { knots, pieces: knots.slice(1).map((_, i): Cubic => [ordinates[i]!, slope(i), 0, 0]) };
}

/** A simple span's line when the load reaches it only through floorbeams, the first and last of them on its supports. */
export function throughFloorbeams(line: InfluenceLine, floorbeams: readonly number[]): InfluenceLine {
  return polygonalLine(
    floorbeams,
    floorbeams.map((x, i) => (i === 0 || i === floorbeams.length - 1 ? 0 : ordinate(line, x))),
  );
}

/** The same line times a factor, and moved along the track. */
export function placedLine({ knots, pieces }: InfluenceLine, factor: number, shift = 0): InfluenceLine {
  return { knots: knots.map((knot) => knot + shift), pieces: pieces.map((piece) => plus(ZERO, piece, factor)) };
}
