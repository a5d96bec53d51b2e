import { sum } from "../calc/lists.ts";

/* Cross sections as sums of parts. x runs across from the web's center, and y upward from any datum. */

/** Placed by its center. */
export interface Rectangle {
  readonly width: number;
  readonly height: number;
  readonly x: number;
  readonly y: number;
}

/** A plate, a pair of angles or a rolled shape. A hole or a loss has a negative area and inertia. */
export interface Part {
  readonly name: string;
  readonly area: number;
  /** Of its centroid. */
  readonly y: number;
  /** About its own centroid. */
  readonly Ix: number;
  /** About the web's center. */
  readonly Iy: number;
}

/** The moment of inertia about a level axis. */
export function inertiaAbout(parts: readonly Part[], axis: number): number {
  return sum(parts, ({ Ix, area, y }) => Ix + area * (y - axis) ** 2);
}

export function combined(name: string, parts: readonly Part[]): Part {
  const area = sum(parts, (part) => part.area);
  const y = sum(parts, (part) => part.area * part.y) / area;
  return { name, area, y, Ix: inertiaAbout(parts, y), Iy: sum(parts, (part) => part.Iy) };
}

/** Rectangles as one part. With a `sign` of -1, they are taken away. */
export function partOf(name: string, rectangles: readonly Rectangle[], sign: 1 | -1 = 1): Part {
  return combined(
    name,
    rectangles.map(({ width, height, x, y }) => {
      const area = sign * width * height;
      return { name, area, y, Ix: (area * height ** 2) / 12, Iy: area * (width ** 2 / 12 + x ** 2) };
    }),
  );
}

/** St. Venant's constant of an open section whose thin plates twist separately. */
export function torsionConstant(rectangles: readonly Rectangle[]): number {
  return sum(rectangles, ({ width, height }) => (Math.max(width, height) * Math.min(width, height) ** 3) / 3);
}
