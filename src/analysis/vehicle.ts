import { sum } from "../calc/lists.ts";

/** A locomotive, car or truck. Loads are whole axles: per track or per lane. */
export interface Vehicle {
  /** From the front. */
  readonly axles: readonly number[];
  /** Between each axle and the next. */
  readonly spacings: readonly number[];
  /** A uniform load that starts `gap` behind the last axle and has no end. */
  readonly trailing?: { readonly load: number; readonly gap: number } | undefined;
  /** Like units, up to `units` of them, with `gap` from the last axle of one to the first of the next. */
  readonly coupling?: { readonly gap: number; readonly units: number } | undefined;
  /** For a train of locomotives and cars: what it is made of, from the front. Its axles are then those of the whole train. */
  readonly consist?: readonly LikeUnits[] | undefined;
}

/** So many of one locomotive or car, coupled. */
export interface LikeUnits<Unit extends Vehicle = Vehicle> {
  readonly vehicle: Unit;
  readonly units: number;
}

/** 1 travels toward rising positions, and -1 back. */
export type Heading = 1 | -1;

/** So many units of a vehicle, as one rigid set of loads. Offsets are measured back from the first axle. */
export interface Train {
  readonly units: number;
  /** For a cut of a longer train: where in that train its first unit is, counted from 1. */
  readonly firstUnit?: number;
  readonly loads: readonly number[];
  readonly offsets: readonly number[];
  readonly trailing: { readonly load: number; readonly offset: number } | undefined;
  /** The directions of travel that differ: only one, if the train is the same from both ends. */
  readonly headings: readonly Heading[];
}

/** Where a train stands. */
export interface Placement {
  readonly train: Train;
  readonly heading: Heading;
  /** The position of its first axle. */
  readonly front: number;
}

interface PointLoad {
  readonly at: number;
  readonly load: number;
}

export interface UniformLoad {
  readonly from: number;
  readonly to: number;
  readonly load: number;
}

export interface Loading {
  /** By rising position. */
  readonly points: readonly PointLoad[];
  readonly uniform: UniformLoad | undefined;
}

export function weightOf(vehicle: Vehicle): number {
  return sum(vehicle.axles);
}

/** Over the couplers, or over the axles if the vehicle does not couple. */
export function lengthOf(vehicle: Vehicle): number {
  return sum(vehicle.spacings) + (vehicle.coupling?.gap ?? 0);
}

const built = new WeakMap<Vehicle, Train[]>();

export function trainOf(vehicle: Vehicle, units = 1): Train {
  const trains = built.get(vehicle) ?? [];
  built.set(vehicle, trains);
  return (trains[units] ??= couple(vehicle, units));
}

function couple(vehicle: Vehicle, units: number): Train {
  const { axles, spacings, trailing } = vehicle;
  const loads: number[] = [];
  const offsets: number[] = [];
  for (let unit = 0; unit < units; unit++) {
    loads.push(...axles);
    offsets.push(unit * lengthOf(vehicle));
    for (const spacing of spacings) offsets.push(offsets.at(-1)! + spacing);
  }
  const isPalindrome = (values: readonly number[]): boolean => values.every((value, i) => value === values.at(-1 - i));
  return {
    units,
    loads,
    offsets,
    trailing: trailing && { load: trailing.load, offset: offsets.at(-1)! + trailing.gap },
    headings: !trailing && isPalindrome(axles) && isPalindrome(spacings) ? [1] : [1, -1],
  };
}

/**
 * Trains of one unit, two, and so on, up to as many as can stand on a length of track.
 * The longest is not always the worst: on a continuous beam, a car in the next span relieves this one.
 */
export function trainsOn(vehicle: Vehicle, length: number): Train[] {
  const { coupling } = vehicle;
  const most = coupling ? Math.min(coupling.units, Math.floor((length - coupling.gap) / lengthOf(vehicle)) + 2) : 1;
  return Array.from({ length: Math.max(most, 1) }, (_, index) => trainOf(vehicle, index + 1));
}

/** The loads that a placed train puts between two positions. */
export function loadingOf({ train, heading, front }: Placement, from: number, to: number): Loading {
  const points: PointLoad[] = [];
  const { offsets, loads } = train;
  for (let axle = 0, count = offsets.length; axle < count; axle++) {
    const at = front - heading * offsets[axle]!;
    if (heading === 1 ? at < from : at > to) break;
    if (at >= from && at <= to) points.push({ at, load: loads[axle]! });
  }
  if (heading === 1) points.reverse();
  if (!train.trailing) return { points, uniform: undefined };

  const edge = Math.min(Math.max(front - heading * train.trailing.offset, from), to);
  const uniform = { from: heading === 1 ? from : edge, to: heading === 1 ? edge : to, load: train.trailing.load };
  return { points, uniform: uniform.to > uniform.from ? uniform : undefined };
}
