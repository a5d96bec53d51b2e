import { sum } from "../calc/lists.ts";
import { courseOf, emptyHistory, localPeaksOf } from "./history.ts";
import { area, type InfluenceLine } from "./influence-line.ts";
import { type Extreme, extremes } from "./moving-load.ts";
import { type Cubic, cubicAt, cubicRoots, plus, shifted, ZERO } from "./polynomial.ts";
import { type Placement, trainOf, type UniformLoad, type Vehicle } from "./vehicle.ts";

/** Axles of which one spacing may be anything from its listed value to `most`. */
export interface AxleSet extends Pick<Vehicle, "axles" | "spacings"> {
  readonly variable?: { readonly index: number; readonly most: number } | undefined;
}

/** A gain under this fraction is roundoff, so ties go to the shortest spacing. */
const NOISE = 1e-9;

const history = emptyHistory();

export function negated({ knots, pieces }: InfluenceLine): InfluenceLine {
  return { knots, pieces: pieces.map((piece) => plus(ZERO, piece, -1)) };
}

/** The line where it is above zero, and zero elsewhere. */
export function positivePart(line: InfluenceLine): InfluenceLine {
  const knots: number[] = [];
  const pieces: Cubic[] = [];
  line.pieces.forEach((piece, i) => {
    const h = line.knots[i + 1]! - line.knots[i]!;
    const cuts = [0, ...cubicRoots(piece, h).filter((t) => t > 1e-7 * h && t < (1 - 1e-7) * h), h];
    cuts.slice(1).forEach((to, j) => {
      const from = cuts[j]!;
      knots.push(line.knots[i]! + from);
      pieces.push(cubicAt(piece, (from + to) / 2) > 0 ? shifted(piece, from) : ZERO);
    });
  });
  return { knots: [...knots, line.knots.at(-1)!], pieces };
}

/** The runs of a `positivePart` from one zero to the next. On a beam, no run passes a support that does not move. */
export function lobesOf({ knots, pieces }: InfluenceLine): InfluenceLine[] {
  const lobes: { knots: number[]; pieces: Cubic[] }[] = [];
  pieces.forEach((piece, i) => {
    if (piece === ZERO) return;
    const middle = cubicAt(piece, (knots[i + 1]! - knots[i]!) / 2);
    const continues = lobes.at(-1)?.knots.at(-1) === knots[i] && piece[0] > 1e-6 * middle;
    if (!continues) lobes.push({ knots: [knots[i]!], pieces: [] });
    lobes.at(-1)!.knots.push(knots[i + 1]!);
    lobes.at(-1)!.pieces.push(piece);
  });
  return lobes;
}

/** A uniform load on every one of some lobes, and its effect. */
export function patternLoad(lobes: readonly InfluenceLine[], load: number): { value: number; patches: UniformLoad[] } {
  return {
    value: load * sum(lobes, (lobe) => area(lobe)),
    patches: lobes.map(({ knots }) => ({ from: knots[0]!, to: knots.at(-1)!, load })),
  };
}

/** The rigid groups of a set with a variable spacing. */
interface Groups {
  readonly longest: Vehicle | undefined;
  readonly ahead: Vehicle;
  readonly behind: Vehicle;
}

/** A vehicle's train is built once, so each set keeps its groups. */
const groups = new WeakMap<AxleSet, Groups>();

function groupsOf(set: AxleSet, { index, most }: NonNullable<AxleSet["variable"]>): Groups {
  const { axles, spacings } = set;
  if (!groups.has(set)) {
    groups.set(set, {
      longest: Number.isFinite(most) ? { axles, spacings: spacings.with(index, most) } : undefined,
      ahead: { axles: axles.slice(0, index + 1), spacings: spacings.slice(0, index) },
      behind: { axles: axles.slice(index + 1), spacings: spacings.slice(index + 1) },
    });
  }
  return groups.get(set)!;
}

/**
 * The exact greatest effect of some axles, at any spacing. The worst spacing is either at one end of its range, or it
 * lets the axles ahead of it and those behind it each stand where their own effect is locally greatest.
 */
export function greatestOfAxles(line: InfluenceLine, set: AxleSet): Extreme {
  const { axles, spacings, variable } = set;
  let best = extremes(line, set).max;
  if (!variable) return best;
  const { index, most } = variable;
  const { longest, ahead, behind } = groupsOf(set, variable);
  const beats = (value: number): boolean => value > best.value * (1 + NOISE) + NOISE;
  const stretched = longest && extremes(line, longest).max;
  if (stretched && beats(stretched.value)) best = stretched;

  const length = sum(ahead.spacings);
  for (const heading of [1, -1] as const) {
    const course = courseOf(line, heading);
    const rears = localPeaksOf(course, trainOf(behind), history);
    for (const front of localPeaksOf(course, trainOf(ahead), history)) {
      for (const rear of rears) {
        const spacing = front.travel - length - rear.travel;
        if (spacing <= spacings[index]! || spacing >= most || !beats(front.value + rear.value)) continue;
        const train = trainOf({ axles, spacings: spacings.with(index, spacing) });
        const placement: Placement = { train, heading, front: heading * front.travel };
        best = { value: front.value + rear.value, placement };
      }
    }
  }
  return best;
}
