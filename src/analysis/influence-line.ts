import { type Cubic, cubicArea, cubicAt, plus, shifted, ZERO } from "./polynomial.ts";

/**
 * The effect at one place of a unit load at any position: a cubic between each pair of knots, and zero outside them.
 * It may jump at a knot, as shear does.
 */
export interface InfluenceLine {
  /** Rising. There is one more knot than there are pieces. */
  readonly knots: readonly number[];
  /** Each is measured from the knot at its left. */
  readonly pieces: readonly Cubic[];
}

/** The piece that runs rightward from x, measured from x. */
function pieceFrom({ knots, pieces }: InfluenceLine, x: number): Cubic {
  const index = knots.findLastIndex((knot) => knot <= x);
  const piece = pieces[index];
  return piece ? shifted(piece, x - knots[index]!) : ZERO;
}

export function ordinate(line: InfluenceLine, x: number): number {
  return cubicAt(pieceFrom(line, x), 0);
}

/** The effect of a unit uniform load between two positions, or everywhere. */
export function area({ knots, pieces }: InfluenceLine, from = -Infinity, to = Infinity): number {
  return pieces.reduce((sum, piece, i) => {
    const along = (x: number): number => Math.min(Math.max(x, knots[i]!), knots[i + 1]!) - knots[i]!;
    return sum + cubicArea(piece, along(to)) - cubicArea(piece, along(from));
  }, 0);
}

/** The first and the last piece whose ordinates reach about a given fraction of the greatest. */
export function piecesReaching({ knots, pieces }: InfluenceLine, fraction: number): [first: number, last: number] {
  const sizes = pieces.map((piece, i) => {
    const third = (knots[i + 1]! - knots[i]!) / 3;
    const size = (thirds: number): number => Math.abs(cubicAt(piece, thirds * third));
    return Math.max(size(0), size(1), size(2), size(3));
  });
  const least = fraction * sizes.reduce((a, b) => Math.max(a, b), 0);
  return [sizes.findIndex((size) => size >= least), sizes.findLastIndex((size) => size >= least)];
}

/** The length of line that `piecesReaching` spans. */
export function reachOf(line: InfluenceLine, fraction: number): number {
  const [first, last] = piecesReaching(line, fraction);
  return line.knots[last + 1]! - line.knots[first]!;
}

function onKnots(positions: readonly number[], pieceAt: (x: number) => Cubic): InfluenceLine {
  const knots = [...new Set(positions)].sort((a, b) => a - b);
  return { knots, pieces: knots.slice(0, -1).map(pieceAt) };
}

/** A sum of lines, each times its weight. */
export function superpose(terms: readonly (readonly [weight: number, line: InfluenceLine])[]): InfluenceLine {
  return onKnots(
    terms.flatMap(([, line]) => line.knots),
    (x) => terms.reduce((sum, [weight, line]) => plus(sum, pieceFrom(line, x), weight), ZERO),
  );
}

/** The same line, with loads between two positions neglected. */
export function neglecting(line: InfluenceLine, from: number, to: number): InfluenceLine {
  return onKnots([...line.knots, from, to], (x) => (x >= from && x < to ? ZERO : pieceFrom(line, x)));
}
