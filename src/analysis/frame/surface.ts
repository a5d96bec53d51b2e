import { type InfluenceLine, piecesReaching } from "../influence-line.ts";
import { type Cubic, plus, shifted, type Split, ZERO } from "../polynomial.ts";
import type { Assembly } from "./assembly.ts";
import { axisOf, effectOf, type SectionGauge } from "./gauge.ts";
import type { Axis, FrameLoad, FrameMember, FrameNode, Freedom, LoadPath } from "./model.ts";

/** A section that a response is read at, with its weight in the response. */
export interface Reading {
  readonly member: FrameMember;
  readonly weight: number;
  readonly gauge: SectionGauge;
}

/** A part of an influence line, measured from its own start. */
interface Segment {
  readonly from: number;
  readonly to: number;
  readonly cubic: Cubic;
}

/** A line ends where it has died away to this fraction of its greatest ordinate. */
const NEGLIGIBLE = 1e-9;

function lineOf(segments: readonly Segment[]): InfluenceLine {
  const knots = [...new Set(segments.flatMap(({ from, to }) => [from, to]))].sort((a, b) => a - b);
  if (knots.length < 2) throw new Error("A load path has no length along the direction of travel.");
  const indexOf = new Map(knots.map((knot, i) => [knot, i]));
  const pieces = knots.slice(1).map(() => ZERO);
  for (const { from, to, cubic } of segments) {
    for (let i = indexOf.get(from)!; knots[i]! < to; i++)
      pieces[i] = plus(pieces[i]!, shifted(cubic, knots[i]! - from));
  }
  const [first, last] = piecesReaching({ knots, pieces }, NEGLIGIBLE);
  return { knots: knots.slice(first, last + 2), pieces: pieces.slice(first, last + 1) };
}

/** One response to a unit load anywhere on the frame. By reciprocity it is a deflected shape, and costs one solution. */
export class InfluenceSurface {
  private readonly assembly: Assembly;
  private readonly shape: Float64Array;
  private readonly readings: readonly Reading[];

  constructor(assembly: Assembly, shape: Float64Array, readings: readonly Reading[]) {
    this.assembly = assembly;
    this.shape = shape;
    this.readings = readings;
  }

  /** The response to a unit load on a node. */
  at(node: FrameNode, along: Freedom = "z"): number {
    return this.shape[this.assembly.freedom(node, along)]!;
  }

  /** The response to any loads, with no further solution. */
  under(loads: readonly FrameLoad[]): number {
    return loads.reduce((total, load) => {
      if ("node" in load) return total + load.force * this.at(load.node, load.along);
      const element = this.assembly.element(load.member);
      return this.within(load.member, axisOf(load)).reduce((sum, part) => sum + effectOf(element, load, part), total);
    }, 0);
  }

  /** The exact line of a load that is shared among some paths. Its position is its coordinate along `travel`. */
  line(paths: readonly LoadPath[], travel: Axis = "x"): InfluenceLine {
    const segments = paths.flatMap((path) => {
      const own =
        "nodes" in path
          ? this.betweenNodes(path.nodes, path.along, travel)
          : path.members.flatMap((member) => this.alongMember(member, axisOf(path), travel));
      return own.map(({ from, to, cubic }) => ({ from, to, cubic: plus(ZERO, cubic, path.weight ?? 1) }));
    });
    return lineOf(segments.filter(({ from, to }) => to > from));
  }

  /** The parts whose sum is the response to a unit load within a member. */
  private within(member: FrameMember, along: number): Split[] {
    const element = this.assembly.element(member);
    const ends = element.freedoms.map((freedom) => this.shape[freedom]!);
    const parts: Split[] = [{ at: 0, before: ZERO, after: element.shape(ends, along) }];
    for (const { member: own, weight, gauge } of this.readings) {
      if (own !== member) continue;
      const { at, before, after } = gauge.held(along);
      parts.push({ at, before: plus(ZERO, before, weight), after: plus(ZERO, after, weight) });
    }
    return parts;
  }

  private alongMember(member: FrameMember, along: number, travel: Axis): Segment[] {
    const { length } = this.assembly.element(member);
    const [start, end] = [member.start[travel] ?? 0, member.end[travel] ?? 0];
    const rate = length / (end - start);
    const position = (at: number): number => (at === length ? end : start + at / rate);
    const segment = (cubic: Cubic, near: number, far: number): Segment => {
      const [first, last] = rate > 0 ? [near, far] : [far, near];
      const [c0, c1, c2, c3] = shifted(cubic, first);
      return { from: position(first), to: position(last), cubic: [c0, c1 * rate, c2 * rate ** 2, c3 * rate ** 3] };
    };
    return this.within(member, along).flatMap(({ at, before, after }) => [
      segment(before, 0, at),
      segment(after, at, length),
    ]);
  }

  private betweenNodes(nodes: readonly FrameNode[], along: Axis | undefined, travel: Axis): Segment[] {
    const points = nodes.map((node) => [node[travel] ?? 0, this.at(node, along)] as const).sort(([a], [b]) => a - b);
    return points.slice(1).map(([to, last], i) => {
      const [from, first] = points[i]!;
      return { from, to, cubic: [first, (last - first) / (to - from), 0, 0] };
    });
  }
}
