import { greatestBy } from "../calc/lists.ts";
import { Frame } from "./frame/index.ts";
import type { FrameLoad, FrameMember, FrameNode, FrameSupport } from "./frame/model.ts";
import type { InfluenceLine } from "./influence-line.ts";

/** One line of timbers along a chord. Spans and supports are counted from 0. */
export interface Ply {
  /** Across the chord, rising from one ply to the next. */
  readonly offset: number;
  /** Its parts of a moving load and of a uniform load on the chord. */
  readonly liveShare: number;
  readonly deadShare: number;
  rigidity(span: number): number;
  isButtedAt(support: number): boolean;
}

export interface ChordDefinition {
  readonly supports: readonly number[];
  readonly plies: readonly Ply[];
  /**
   * A stiff bolt joins the plies at each midspan. A level one makes them deflect alike. A tilting one only keeps them
   * in a straight line, since the plies have no stiffness in torsion.
   */
  readonly bolt: "level" | "tilting";
}

/** One span of a chord. Sections are measured from its left support. */
export interface ChordSpan {
  line(ply: number, force: "moment" | "shear", at: number): InfluenceLine;
  /** Under a unit uniform load on the whole chord. */
  uniform(ply: number, force: "moment" | "shear", at: number): number;
}

/** A span is modeled with this many on each side, so the cost is linear. Those beyond change it by about 0.01%. */
const NEIGHBORS = 5;
/** The bolt's EI, over a ply's. With its short length, this makes it rigid. */
const STIFF = 100;

/** A span of a chord of plies with staggered joints, as a grillage on rigid supports. */
export function chordSpan({ supports, plies, bolt }: ChordDefinition, span: number): ChordSpan {
  const first = Math.max(0, span - NEIGHBORS);
  const stations = supports.slice(first, span + NEIGHBORS + 2);
  const xs = stations.flatMap((x, i) => (i === 0 ? [x] : [(stations[i - 1]! + x) / 2, x]));
  const nodes = plies.map(({ offset }) => xs.map((x): FrameNode => ({ x, y: offset })));

  // Each ply has two members to a span, so that its even nodes are on the supports.
  const lines = plies.map((ply, p) =>
    xs.slice(1).map((_, i): FrameMember => {
      const own = first + Math.floor(i / 2);
      return {
        name: `ply ${p + 1} of span ${own + 1}`,
        start: nodes[p]![i]!,
        end: nodes[p]![i + 1]!,
        section: { E: 1, I: ply.rigidity(own) },
        releases: i % 2 === 0 && ply.isButtedAt(own) ? { start: ["moment"] } : undefined,
      };
    }),
  );
  const section = { E: STIFF, I: plies[0]!.rigidity(span) };
  const bolts = nodes
    .slice(1)
    .flatMap((row, p) =>
      row.flatMap((end, i) => (i % 2 === 1 ? [{ name: "a chord bolt", start: nodes[p]![i]!, end, section }] : [])),
    );
  const held = nodes.flatMap((row) =>
    row.map((node, i): FrameSupport => ({ node, fixed: i % 2 === 0 ? ["z", "rx"] : bolt === "level" ? ["rx"] : [] })),
  );
  const frame = new Frame({ type: "grillage", members: [...lines.flat(), ...bolts], supports: held });

  const paths = plies.map((ply, p) => ({ members: lines[p]!, weight: ply.liveShare }));
  const underUniform = frame.solve(
    plies.flatMap((ply, p) => lines[p]!.map((member): FrameLoad => ({ member, uniform: ply.deadShare }))),
  );
  const half = (supports[span + 1]! - supports[span]!) / 2;
  const locate = (ply: number, at: number): { member: FrameMember; at: number } => {
    const side = at > half ? 1 : 0;
    return { member: lines[ply]![2 * (span - first) + side]!, at: at - side * half };
  };
  return {
    line: (ply, force, at) => frame.influence({ ...locate(ply, at), force }).line(paths),
    uniform: (ply, force, at) => underUniform.value({ ...locate(ply, at), force }),
  };
}

const DIVISIONS = 16;
const HALVINGS = 4;
/** A hump this near the highest on the grid may pass it between sections. */
const CONTENDER = 0.98;

/** The greatest of an envelope along a span: on a grid, and then closing in on each hump that could be the highest. */
export function highestAlong<T extends { readonly value: number }>(length: number, valueAt: (at: number) => T): T {
  const grid = Array.from({ length: DIVISIONS + 1 }, (_, i) => valueAt((length * i) / DIVISIONS));
  let highest = greatestBy(grid, (it) => it.value);
  const least = CONTENDER * highest.value;
  grid.forEach((start, i) => {
    if (start.value < least) return;
    let [best, center] = [start, i];
    for (let step = 0.5; step >= 0.5 ** HALVINGS; step /= 2) {
      for (const next of [center - step, center + step].filter((it) => it > 0 && it < DIVISIONS)) {
        const trial = valueAt((length * next) / DIVISIONS);
        if (trial.value > best.value) [best, center] = [trial, next];
      }
    }
    if (best.value > highest.value) highest = best;
  });
  return highest;
}
