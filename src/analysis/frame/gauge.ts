import { type Cubic, cubicArea, cubicAt, plus, type Split, ZERO } from "../polynomial.ts";
import { type Element, MOMENTS, TENSION, TORQUE } from "./element.ts";
import { AXES, type FrameLoad, type Response } from "./model.ts";

/** How a response at a section is read: from the member's end displacements, and from the loads on the member. */
export interface SectionGauge {
  readonly ends: readonly number[];
  /** The response with both nodes held, to a load along an axis of the frame. */
  held(along: number): Split;
}

export type MemberLoad = Extract<FrameLoad, { member: unknown }>;

/** A distance along a member, which may pass an end by roundoff alone. */
function onMember({ length }: Element, at: number): number {
  if (!(Math.abs(at - length / 2) <= length * (0.5 + 1e-9)))
    throw new RangeError(`${at} is off a member of ${length}.`);
  return Math.min(Math.max(at, 0), length);
}

export function sectionGauge(element: Element, response: Extract<Response, { member: unknown }>): SectionGauge {
  const { length: L, axes, flexibility, shearFlexibility } = element;
  const a = onMember(element, response.at);
  const b = L - a;
  // The simple span's own shear, moment and EI times deflection.
  const shear: Split = { at: a, before: [0, -1 / L, 0, 0], after: [1, -1 / L, 0, 0] };
  const moment: Split = { at: a, before: [0, b / L, 0, 0], after: [a, -a / L, 0, 0] };
  const sag: Split = {
    at: a,
    before: [0, (b * (L * L - b * b)) / (6 * L), 0, -b / (6 * L)],
    after: [-(a ** 3) / 6, (a * (2 * L * L + a * a)) / (6 * L), -a / 2, a / (6 * L)],
  };

  const basic = [0, 0, 0, 0, 0, 0];
  const simple: [axis: number, weight: number, effect: Split][] = [];
  const endMoments = (axis: 1 | 2, start: number, end: number): void => void basic.splice(MOMENTS[axis], 2, start, end);
  if ("displacement" in response) {
    const along = AXES.indexOf(response.displacement);
    simple.push([0, axes[0][along]! * flexibility[0], moment]);
    for (const axis of [1, 2] as const) {
      const bending = axes[axis][along]! * flexibility[axis];
      endMoments(axis, (bending * a * b * (L + b)) / (6 * L), (bending * a * b * (L + a)) / (6 * L));
      simple.push([axis, bending, sag], [axis, axes[axis][along]! * shearFlexibility[axis], moment]);
    }
  } else if (response.force === "torsion") basic[TORQUE] = 1;
  else if (response.force === "axial") {
    basic[TENSION] = 1;
    simple.push([0, 1, shear]);
  } else {
    const axis = response.force === "shear" || response.force === "moment" ? 2 : 1;
    const isShear = response.force === "shear" || response.force === "lateralShear";
    endMoments(axis, isShear ? -1 / L : b / L, isShear ? 1 / L : a / L);
    simple.push([axis, 1, isShear ? shear : moment]);
  }

  const forces = element.forces(basic);
  const ends = element.endForces(forces);
  if ("displacement" in response) {
    ends[AXES.indexOf(response.displacement)]! += b / L;
    ends[AXES.indexOf(response.displacement) + 6]! += a / L;
  }
  const held = (along: number): Split => {
    const fixing = plus(ZERO, element.rotationWork(forces, along), -1);
    const side = (name: "before" | "after"): Cubic =>
      simple.reduce((sum, [axis, weight, effect]) => plus(sum, effect[name], weight * axes[axis]![along]!), fixing);
    return { at: a, before: side("before"), after: side("after") };
  };
  return { ends, held };
}

export const axisOf = ({ along = "z" }: Pick<MemberLoad, "along">): number => AXES.indexOf(along);

/** The effect of a load, from that of a unit load. A point load right at the section counts as past it. */
export function effectOf(element: Element, load: MemberLoad, { at, before, after }: Split): number {
  if ("force" in load) return load.force * cubicAt(load.at < at ? before : after, onMember(element, load.at));
  const [from, to] = [onMember(element, load.from ?? 0), onMember(element, load.to ?? element.length)];
  const cut = Math.min(Math.max(at, from), to);
  const total = cubicArea(before, cut) - cubicArea(before, from) + cubicArea(after, to) - cubicArea(after, cut);
  return load.uniform * total;
}
