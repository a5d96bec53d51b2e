/** Coefficients, constant first. */
export type Cubic = readonly [number, number, number, number];

/** An effect of a unit load within a member: a cubic on each side of a section, both measured from the start. */
export interface Split {
  readonly at: number;
  readonly before: Cubic;
  readonly after: Cubic;
}

export const ZERO: Cubic = [0, 0, 0, 0];

export function cubicAt([c0, c1, c2, c3]: Cubic, t: number): number {
  return c0 + t * (c1 + t * (c2 + t * c3));
}

/** The integral from 0 to t. */
export function cubicArea([c0, c1, c2, c3]: Cubic, t: number): number {
  return t * (c0 + t * (c1 / 2 + t * (c2 / 3 + (t * c3) / 4)));
}

/** The same curve, measured from t = h. */
export function shifted(c: Cubic, h: number): Cubic {
  return [c[0] + h * (c[1] + h * (c[2] + h * c[3])), c[1] + h * (2 * c[2] + 3 * h * c[3]), c[2] + 3 * h * c[3], c[3]];
}

/** a + k·b */
export function plus(a: Cubic, b: Cubic, k = 1): Cubic {
  return [a[0] + k * b[0], a[1] + k * b[1], a[2] + k * b[2], a[3] + k * b[3]];
}

/** The top of the parabola through two values that bows above their chord by `sag` at its middle. */
export function highestBetween(first: number, last: number, sag: number): number {
  const rise = Math.abs(last - first);
  return rise >= 4 * sag ? Math.max(first, last) : Math.min(first, last) + sag + rise / 2 + (rise * rise) / (16 * sag);
}

/** The real roots of a + b·t + c·t² strictly between 0 and h, in rising order. */
function quadraticRoots(a: number, b: number, c: number, h: number): number[] {
  // This form loses no digits as c tends to zero. A root that does not exist comes out infinite or NaN.
  const q = -(b + (b < 0 ? -1 : 1) * Math.sqrt(b * b - 4 * a * c)) / 2;
  const first = a / q;
  const second = q / c;
  if (!(first > 0 && first < h)) return second > 0 && second < h ? [second] : [];
  return second > 0 && second < h ? [Math.min(first, second), Math.max(first, second)] : [first];
}

/** Where a cubic changes sign strictly between 0 and h. */
export function cubicRoots(c: Cubic, h: number): number[] {
  if (c[3] === 0) return quadraticRoots(c[0], c[1], c[2], h);
  const roots: number[] = [];
  const turns = quadraticRoots(c[1], 2 * c[2], 3 * c[3], h);
  for (let i = 0, from = 0; i <= turns.length; i++) {
    const to = i < turns.length ? turns[i]! : h;
    if (cubicAt(c, from) * cubicAt(c, to) < 0) roots.push(bracketedRoot(c, from, to));
    from = to;
  }
  return roots;
}

/** Newton's method, falling back on bisection whenever a step leaves the bracket. */
function bracketedRoot(c: Cubic, low: number, high: number): number {
  const rises = cubicAt(c, low) < 0;
  const tolerance = (high - low) * 1e-10;
  let t = (low + high) / 2;
  for (let i = 0; i < 60; i++) {
    const value = cubicAt(c, t);
    if (value < 0 === rises) low = t;
    else high = t;
    const newton = t - value / (c[1] + t * (2 * c[2] + 3 * t * c[3]));
    if (Math.abs(newton - t) <= tolerance) break;
    t = newton > low && newton < high ? newton : (low + high) / 2;
  }
  return t;
}
