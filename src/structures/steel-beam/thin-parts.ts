import { combined, inertiaAbout } from "../../analysis/built-up.ts";
import { adjacentPairs, type NonEmpty, required, sum } from "../../calc/lists.ts";
import { clearDepthOf, type Side, SIDES } from "./schema.ts";
import { type Shape, SIGN } from "./shape.ts";

/* Where a cross section is thinnest. Losses that overlap are added. */

/** Sizes closer than this, in inches, are one. */
const SAME_SIZE = 1e-6;

/** A part of the depth that all of the shear must pass through, and that is thinner than the web as built. */
export interface Band {
  readonly part: string;
  readonly depth: number;
  readonly thickness: number;
}

/** For each thickness that the losses leave in the web, the depth that is so thin or thinner. */
function webBands({ base, lost }: Shape): Band[] {
  const own = lost.filter(({ loss }) => loss.part === "web");
  const rectangles = own.flatMap((it) => it.rectangles);
  if (own.some(({ loss }) => loss.isAnywhere)) {
    // Bands that could be anywhere could overlap, or lie side by side.
    const depth = Math.min(
      sum(rectangles, (it) => it.height),
      clearDepthOf(base),
    );
    return [{ part: "web's thinned band", depth, thickness: base.web.thickness - sum(rectangles, (it) => it.width) }];
  }
  const edges = rectangles.flatMap(({ y, height }) => [y - height / 2, y + height / 2]).sort((a, b) => a - b);
  const strips = adjacentPairs(edges).flatMap(([bottom, top]) => {
    const [depth, middle] = [top - bottom, (top + bottom) / 2];
    const loss = sum(rectangles, ({ y, height, width }) => (Math.abs(y - middle) < height / 2 ? width : 0));
    return depth > SAME_SIZE && loss > 0 ? { depth, loss } : [];
  });
  return [...new Set(strips.map((it) => it.loss))].map((loss) => ({
    part: "web's thinned band",
    depth: sum(strips, (it) => (it.loss > loss - SAME_SIZE ? it.depth : 0)),
    thickness: base.web.thickness - loss,
  }));
}

/** The upright legs of a flange's two angles carry the shear between the web and that flange. */
function legBands(shape: Shape): Band[] {
  const { base, lost } = shape;
  return SIDES.flatMap((side) => {
    const rectangles = lost.filter(({ loss }) => loss.part === `${side} angle`).flatMap((it) => it.rectangles);
    const thickness = legsLeft(shape, side);
    if (rectangles.length === 0 || thickness >= base.web.thickness) return [];
    return { part: `${side} angles`, depth: Math.max(...rectangles.map((it) => it.height)), thickness };
  });
}

export const bandsOf = (shape: Shape): Band[] => [...webBands(shape), ...legBands(shape)];

/** A strip along the edge of a flange, and its thickness where it joins the rest. */
export interface Edge {
  readonly width: number;
  readonly thickness: number;
}

/** A flange's whole outstand, and then each narrower edge where it thins. A loss is taken to lie all on one side. */
export function edgesOf(shape: Shape, side: Side): NonEmpty<Edge> {
  const { base, plates, losses } = shape;
  const layers = [base.flanges[side], ...plates[side]];
  const widest = Math.max(...layers.map((it) => it.width));
  const outstand = (widest - base.web.thickness) / 2;
  const setBack = ({ width }: { width: number }): number => (widest - width) / 2;
  const own = losses.filter(({ part }) => part === `${side} flange`);
  const reaches = own.map((loss) => Math.min(loss.width ?? Infinity, outstand));
  const edgeOf = (width: number): Edge => {
    const built = sum(layers, (it) => (setBack(it) < width - SAME_SIZE ? it.thickness : 0));
    const lost = sum(own, (it) => ((it.width ?? Infinity) > width - SAME_SIZE ? it.thickness : 0));
    return { width, thickness: Math.max(built - lost, 0) };
  };
  const narrower = [...layers.map(setBack), ...reaches].filter((it) => it > SAME_SIZE && it < outstand);
  return [edgeOf(outstand), ...narrower.map(edgeOf)];
}

/** "the web is cut through", if the losses leave a section that cannot act as a beam. */
export function severance(shape: Shape): string | undefined {
  const { parts, holes, flanges, flangeArea, lost } = shape;
  if (lost.length === 0) return undefined;
  const band = bandsOf(shape).find(({ thickness }) => thickness < SAME_SIZE);
  if (band) return band.part.endsWith("angles") ? `the ${band.part} are cut through` : "the web is cut through";
  const gone = SIDES.find((side) => {
    const left = [...flanges[side], ...lost.filter(({ loss }) => loss.part.startsWith(side)).map((it) => it.part)];
    return (
      Math.min(
        flangeArea[side],
        sum(left, (it) => it.area),
        sum(left, (it) => it.Iy),
      ) < SAME_SIZE
    );
  });
  if (gone) return `the ${gone} flange is cut through`;
  const { y, Ix, Iy } = combined("Section", parts);
  return Math.min(Iy, Ix + inertiaAbout(holes, y)) > SAME_SIZE ? undefined : "nothing is left of the net section";
}

/** The least thickness of the web: at any height, or behind the upright legs of one flange's angles. */
export function webLeft(shape: Shape, behind?: Side): number {
  const { base, lost } = shape;
  if (!behind) return Math.max(0, Math.min(base.web.thickness, ...webBands(shape).map((it) => it.thickness)));
  const toe = base.depth / 2 - required(base.flanges[behind].uprightLeg, "the flange's angles");
  const bands = lost
    .filter(({ loss }) => loss.part === "web")
    .flatMap(({ loss, rectangles }) =>
      rectangles.filter(({ y, height }) => loss.isAnywhere || SIGN[behind] * y + height / 2 > toe + SAME_SIZE),
    );
  return Math.max(0, base.web.thickness - sum(bands, (it) => it.width));
}

/** The thickness of the upright legs of one flange's two angles, together. */
export function legsLeft({ base, lost }: Shape, side: Side): number {
  const gone = lost.filter(({ loss }) => loss.part === `${side} angle`).flatMap((it) => it.rectangles);
  return Math.max(0, 2 * base.flanges[side].thickness - sum(gone, (it) => it.width));
}
