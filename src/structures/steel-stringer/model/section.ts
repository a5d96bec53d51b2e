import { combined, partOf, type Rectangle } from "../../../analysis/built-up.ts";
import { plasticSection, type PlasticSection } from "../../../analysis/plastic-section.ts";
import { sum } from "../../../calc/lists.ts";
import { plateEdge } from "../../steel-beam/bolted-plate.ts";
import { type Side, SIDES } from "../../steel-beam/schema.ts";
import { type Shape, SIGN } from "../../steel-beam/shape.ts";
import { bandsOf, type Edge, edgesOf } from "../../steel-beam/thin-parts.ts";

/*
 * What LRFD needs of a section, beyond its elastic properties. Some losses would make a section look better, as a loss
 * in the bottom flange does by raising the neutral axis. Each property here takes only the losses that make it worse.
 */

/** What a rolled shape's fillets and tapers add to each flange: no more than its area, its Ix or its Zx allows. */
function filletsOf({ base: { properties, named, depth, web, flanges } }: Shape): Rectangle[] {
  if (!properties) return [];
  const { width, thickness } = flanges.top;
  const arm = (depth - thickness) / 2;
  const flange = (side: Side, across: number): Rectangle => ({
    width: across,
    height: thickness,
    x: 0,
    y: SIGN[side] * arm,
  });
  const plates = [{ width: web.thickness, height: web.depth, x: 0, y: 0 }, ...SIDES.map((side) => flange(side, width))];
  const { area, Ix } = partOf("Plates", plates);
  const added = Math.min(
    properties.area - area,
    (properties.Ix - Ix) / arm ** 2,
    ((named?.Zx ?? Infinity) - plasticSection(plates).modulus) / arm,
  );
  return SIDES.map((side) => flange(side, added / (2 * thickness)));
}

/** A slab lies on the top flange, with no haunch. `width` is that of the steel that stands for the slab. */
export const slabOn = ({ base }: Shape, width: number, thickness: number): Rectangle => ({
  ...{ width, height: thickness },
  ...{ x: 0, y: (base.depth + thickness) / 2 },
});

export function plasticOf(shape: Shape, slab?: Rectangle): PlasticSection {
  const { metal, lost } = shape.outline;
  return plasticSection([...metal, ...filletsOf(shape), ...lost.map((it) => ({ ...it, width: -it.width }))], slab);
}

/** The shape with a slab among its parts, for its elastic properties. */
export function withSlab(shape: Shape, slab: Rectangle, name: string): Shape {
  return {
    ...shape,
    parts: [partOf(name, [slab]), ...shape.parts],
    withLosses: (losses) => withSlab(shape.withLosses(losses), slab, name),
    oldSteel: () => withSlab(shape.oldSteel(), slab, name),
  };
}

/** With its neutral axis at its lowest, and so the most web in compression. */
export const withTopLosses = (shape: Shape): Shape =>
  shape.withLosses(shape.losses.filter(({ part }) => part === "top flange"));

/** The depth of the web above a height. */
export function webAbove({ base: { web } }: Shape, y: number): number {
  return Math.min(Math.max(web.y + web.depth / 2 - y, 0), web.depth);
}

/** The least thickness of the web, anywhere above a height. */
export function thinnestWeb(shape: Shape, above = -Infinity): number {
  const losses = shape.lost.filter(
    ({ loss, rectangles }) => loss.part === "web" && rectangles.some((band) => band.y + band.height / 2 > above),
  );
  const bands = bandsOf(shape.withLosses(losses.map((it) => it.loss)));
  return Math.min(shape.base.web.thickness, ...bands.map((it) => it.thickness));
}

/** One flange with its cover plates, less what it has lost. */
export function flangeOf(shape: Shape, side: Side): { area: number; Iy: number; y: number } {
  const parts = [
    ...shape.flanges[side],
    ...shape.lost.filter(({ loss }) => loss.part === `${side} flange`).map((it) => it.part),
  ];
  return {
    area: sum(parts, (it) => it.area),
    Iy: sum(parts, (it) => it.Iy),
    y: combined("Flange", shape.flanges[side]).y,
  };
}

/** The mean thickness that is left of a flange, with no credit for its plates. */
export function flangeLeft(shape: Shape, side: Side): number {
  const { width, thickness } = shape.base.flanges[side];
  return Math.min(thickness, shape.oldSteel().flangeArea[side] / width);
}

/** The most slender of the top flange's half width, its thinned edges, and the edge of a bolted plate. */
export function slenderestEdge(shape: Shape): Edge {
  const [whole, ...edges] = edgesOf(shape, "top");
  const plates = shape.repair.acting.filter(({ side }) => side === "top").map((it) => plateEdge(it, shape.base));
  return [...edges, ...plates].reduce((a, b) => (b.width * a.thickness > a.width * b.thickness ? b : a), {
    ...whole,
    width: whole.width + shape.base.web.thickness / 2,
  });
}
