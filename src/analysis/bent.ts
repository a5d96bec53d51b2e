import { UserError } from "../calc/error.ts";
import { sum } from "../calc/lists.ts";
import { Skyline } from "./frame/skyline.ts";

/* A bent is a cap on elastic posts. Positions are along the cap, from its center. */

interface ElasticPost {
  readonly at: number;
  /** EA/h, on the section that is left. Zero for a post that is lost. */
  readonly stiffness: number;
}

/** A downward force, spread evenly between two positions. They are the same for a point load. */
export interface CapLoad {
  readonly from: number;
  readonly to: number;
  readonly force: number;
}

interface BentDefinition {
  /** `shearRigidity` is G times the shear area. Without it, the cap deforms in bending alone. */
  readonly cap: { readonly rigidity: number; readonly shearRigidity?: number | undefined };
  /** In order along the cap, each at its own place. */
  readonly posts: readonly ElasticPost[];
  readonly loads: readonly CapLoad[];
}

interface CapPeak {
  readonly at: number;
  readonly value: number;
}

/** A force on the cap, upward positive, at its center of action. */
interface CapForce {
  readonly at: number;
  readonly force: number;
  /** The post that gives it, counted from 0. None for a load. */
  readonly post?: number;
}

export interface CapStatics {
  /** The forces to the left of a section, from which its shear and moment follow by statics. */
  leftOf(at: number): CapForce[];
  shear(at: number): number;
  moment(at: number): number;
}

export interface BentForces extends CapStatics {
  /** The compression in each post. Zero in one that is lost, or that the cap lifts off. */
  readonly reactions: readonly number[];
  /** The greatest and the least moment in the cap. */
  readonly sagging: CapPeak;
  readonly hogging: CapPeak;
}

const ROUNDOFF = 1e-9;

/** Gauss's two points, as parts of a length. Their mean is exact for a cubic. */
const GAUSS_POINTS = [-1, 1].map((side) => (1 + side / Math.sqrt(3)) / 2);

/** A Timoshenko beam's deflection at a part `t` of its length, for a unit settlement or turn of each end. */
function endShapes(t: number, length: number, phi: number): number[] {
  const [across, sheared] = [t * t * (3 - 2 * t) + phi * t, (phi * t * (1 - t)) / 2];
  const turns = [t * (1 - t) ** 2 + sheared, -t * t * (1 - t) - sheared].map((it) => length * it);
  return [1 + phi - across, turns[0]!, across, turns[1]!].map((it) => it / (1 + phi));
}

/**
 * How far the cap settles at each post, with some of them bearing. The unknowns are each post's settlement and turn.
 * A rating tries dozens of layouts, for which `Frame` would be several times as slow.
 */
function settlements({ cap, posts, loads }: BentDefinition, bearing: ReadonlySet<ElasticPost>): number[] {
  const forces = new Float64Array(2 * posts.length);
  const matrix = new Skyline(Int32Array.from(forces, (_, row) => Math.max(0, row - 2 - (row % 2))));
  const loadsBetween = (left: number, right: number): CapLoad[] => loads.flatMap((it) => partOf(it, left, right) ?? []);
  posts.forEach((post, i) => {
    const [first, next] = [2 * i, posts[i + 1]];
    if (bearing.has(post)) matrix.add(first, first, post.stiffness);
    const overhanging = [i === 0 ? loadsBetween(-Infinity, post.at) : [], next ? [] : loadsBetween(post.at, Infinity)];
    for (const { from, to, force } of overhanging.flat()) {
      forces[first]! += force;
      forces[first + 1]! += force * ((from + to) / 2 - post.at);
    }
    if (!next) return;
    const L = next.at - post.at;
    const phi = (12 * cap.rigidity) / ((cap.shearRigidity ?? Infinity) * L ** 2);
    const [near, far, scale] = [(4 + phi) * L ** 2, (2 - phi) * L ** 2, cap.rigidity / (L ** 3 * (1 + phi))];
    [[12], [6 * L, near], [-12, -6 * L, 12], [6 * L, far, -6 * L, near]].forEach((terms, row) =>
      terms.forEach((term, column) => matrix.add(first + row, first + column, scale * term)),
    );
    for (const { from, to, force } of loadsBetween(post.at, next.at))
      for (const point of GAUSS_POINTS)
        endShapes((from + point * (to - from) - post.at) / L, L, phi).forEach(
          (shape, row) => (forces[first + row]! += (force / 2) * shape),
        );
  });
  matrix.factor(() => {
    throw new UserError("The bent is a mechanism: its cap can move with nothing to resist it.", "Check its posts.");
  });
  matrix.solve(forces);
  return posts.map((_, i) => forces[2 * i]!);
}

/** The part of a load from one position up to another, if there is any. */
export function partOf(load: CapLoad, left: number, right: number): CapLoad | undefined {
  if (load.to - load.from < ROUNDOFF) {
    return load.from >= left && load.from < right ? { ...load, to: load.from } : undefined;
  }
  const [from, to] = [Math.max(load.from, left), Math.min(load.to, right)];
  return to - from > ROUNDOFF ? { from, to, force: (load.force * (to - from)) / (load.to - load.from) } : undefined;
}

/** A post cannot pull on the cap. Changing the first post that is wrong, each time, cannot cycle (Murty's rule). */
function reactionsOf(bent: BentDefinition): number[] | undefined {
  const { posts, loads } = bent;
  const postsLeft = posts.filter((post) => post.stiffness > 0);
  const total = sum(loads, (load) => load.force);
  if (total === 0) return postsLeft.length < 2 ? undefined : posts.map(() => 0);
  const center = sum(loads, ({ from, to, force }) => (force * (from + to)) / 2) / total;
  if (postsLeft.length < 2 || center < postsLeft[0]!.at || center > postsLeft.at(-1)!.at) return undefined;

  const bearing = new Set(postsLeft);
  for (;;) {
    const forces = settlements(bent, bearing).map((settlement, i) => settlement * posts[i]!.stiffness);
    const wrong = posts.find((post, i) => (bearing.has(post) ? -forces[i]! : forces[i]!) > ROUNDOFF * total);
    if (!wrong) return forces.map((force) => (force > ROUNDOFF * total ? force : 0));
    if (!bearing.delete(wrong)) bearing.add(wrong);
  }
}

export function capStatics(
  posts: readonly Pick<ElasticPost, "at">[],
  reactions: readonly number[],
  loads: readonly CapLoad[],
): CapStatics {
  const leftOf = (at: number): CapForce[] =>
    [
      ...posts.map((it, post) => ({ at: it.at, force: reactions[post]!, post })).filter((it) => it.at < at),
      ...loads
        .flatMap((load) => partOf(load, -Infinity, at) ?? [])
        .map(({ from, to, force }) => ({ at: (from + to) / 2, force: -force })),
    ].sort((a, b) => a.at - b.at);
  /** Adds up the same forces, each times a `weight` from its position, without listing them. */
  const total = (at: number, weight: (x: number) => number): number => {
    let sum = 0;
    posts.forEach((post, i) => (sum += post.at < at ? reactions[i]! * weight(post.at) : 0));
    for (const load of loads) {
      const part = load.to < at ? load : partOf(load, -Infinity, at);
      if (part) sum -= part.force * weight((part.from + part.to) / 2);
    }
    return sum;
  };
  const shear = (at: number): number => total(at, () => 1);
  const moment = (at: number): number => total(at, (x) => at - x);

  return { leftOf, shear, moment };
}

/**
 * The forces in a bent whose posts are springs at their centers, in compression only.
 * There are none if it cannot stand: with fewer than two posts left, or with the load's center outside them.
 */
export function analyzeBent(bent: BentDefinition): BentForces | undefined {
  const { posts, loads } = bent;
  const reactions = reactionsOf(bent);
  if (!reactions) return undefined;

  const { leftOf, shear, moment } = capStatics(posts, reactions, loads);

  // Between breaks the shear is straight, so the moment peaks at a break or where the shear is zero.
  const breaks = [...posts.map(({ at }) => at), ...loads.flatMap(({ from, to }) => [from, to])].sort((a, b) => a - b);
  const levels = breaks.slice(1).flatMap((to, i) => {
    const from = breaks[i]!;
    const [middle, last] = [shear((from + to) / 2), shear(to)];
    const at = to + (last * (to - from)) / 2 / (middle - last);
    return at > from && at < to ? [at] : [];
  });
  const moments = [...breaks, ...levels].map((at) => ({ at, value: moment(at) }));
  const tie = ROUNDOFF * Math.max(...moments.map(({ value }) => Math.abs(value)));
  const peak = (sign: number): CapPeak => moments.reduce((a, b) => (sign * (b.value - a.value) > tie ? b : a));
  return { reactions, leftOf, shear, moment, sagging: peak(1), hogging: peak(-1) };
}
