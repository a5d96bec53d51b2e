import { sum } from "../calc/lists.ts";
import { keeping } from "../calc/once.ts";
import { Frame } from "./frame/index.ts";
import type { FrameLoad } from "./frame/model.ts";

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

/** How far the cap settles at each post, with some of them bearing. */
function settlements({ cap, posts, loads }: BentDefinition, bearing: ReadonlySet<ElasticPost>): number[] {
  const nodes = posts.map(({ at }) => ({ x: at }));
  const section = { E: 1, G: 1, I: cap.rigidity, shearArea: cap.shearRigidity };
  const members = nodes.slice(1).map((end, i) => ({ name: "the cap", start: nodes[i]!, end, section }));
  const supports = posts.map((post, i) => ({
    node: nodes[i]!,
    springs: { z: bearing.has(post) ? post.stiffness : 0 },
  }));

  // A load on an overhang reaches the outer post as a force and a moment.
  const edges = [-Infinity, ...nodes.map(({ x }) => x), Infinity];
  const applied = loads.flatMap((load) =>
    edges.slice(1).flatMap((right, i): FrameLoad[] => {
      const part = partOf(load, edges[i]!, right);
      if (!part) return [];
      const { from, to, force } = part;
      const member = members[i - 1];
      if (!member) {
        const node = nodes[Math.max(i - 1, 0)]!;
        return [
          { node, force },
          { node, force: force * (node.x - (from + to) / 2), along: "ry" },
        ];
      }
      const { x } = member.start;
      return to > from
        ? [{ member, uniform: force / (to - from), from: from - x, to: to - x }]
        : [{ member, force, at: from - x }];
    }),
  );
  const solution = new Frame({ type: "grillage", members, supports }).solve(applied);
  return nodes.map((node) => solution.value({ node, displacement: "z" }));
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

/** The bents of one railroad are built to a few standard plans, so the same bent is often solved again. */
const solvedBefore = keeping<readonly number[] | undefined>(2000);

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
      const part = partOf(load, -Infinity, at);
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
  const { cap, posts, loads } = bent;
  const key = [
    [cap.rigidity, cap.shearRigidity],
    posts.map(({ at, stiffness }) => [at, stiffness]),
    loads.map(({ from, to, force }) => [from, to, force]),
  ];
  const reactions = solvedBefore(JSON.stringify(key), () => reactionsOf(bent));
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
