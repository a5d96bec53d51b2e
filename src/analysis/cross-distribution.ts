import { sum } from "../calc/lists.ts";

/* The shares that beams side by side take of a unit load across them. `places` are in order, and there are two or more. */

type Distribution = (places: readonly number[], at: number) => number[];

/** The cross member is a simple span between each two beams, and a cantilever beyond the outer ones. */
export const byLeverRule: Distribution = (places, at) => {
  const left = Math.min(
    Math.max(
      places.findLastIndex((it) => it <= at),
      0,
    ),
    places.length - 2,
  );
  const part = (at - places[left]!) / (places[left + 1]! - places[left]!);
  return places.map((_, i) => (i === left ? 1 - part : i === left + 1 ? part : 0));
};

/** The cross member stays straight, on beams that are equally stiff. */
export const byRigidRule: Distribution = (places, at) => {
  const center = sum(places) / places.length;
  const inertia = sum(places, (it) => (it - center) ** 2);
  return places.map((it) => 1 / places.length + ((at - center) * (it - center)) / inertia);
};
