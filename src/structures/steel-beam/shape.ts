import { type Part, partOf, type Rectangle } from "../../analysis/built-up.ts";
import { mapNonEmpty, type NonEmpty, required, sum } from "../../calc/lists.ts";
import { capitalize } from "../../calc/words.ts";
import { STEEL_PLACES } from "../../inspection/damage.ts";
import {
  type Bolts,
  clearDepthOf,
  type CoverPlate,
  type CrossSection,
  eachSide,
  type Flange,
  isOnSide,
  type Side,
  SIDES,
} from "./schema.ts";

export const SIGN = { top: 1, bottom: -1 } as const;

/** A member's cross section at one place. Heights are measured from the middle of the depth, without cover plates. */
export interface Shape {
  readonly base: CrossSection;
  /** The gross section, less what has corroded. */
  readonly parts: readonly Part[];
  readonly holes: readonly Part[];
  readonly outline: Readonly<Record<"metal" | "holes" | "lost" | "added", readonly Rectangle[]>>;
  /** The extreme fibers, as built and with any bolted plate that counts. */
  readonly fiber: Readonly<Record<Side, number>>;
  /** The cover plates that it was built with. */
  readonly plates: Readonly<Record<Side, readonly CoverPlate[]>>;
  readonly repair: Repair;
  readonly losses: readonly Loss[];
  /** Without any of the web, and less what has corroded. */
  readonly flangeArea: Readonly<Record<Side, number>>;
  readonly webLoss: number;
  /** Each flange as built, without any of the web. */
  readonly flanges: Readonly<Record<Side, readonly Part[]>>;
  /** What each of the losses takes. */
  readonly lost: readonly { readonly loss: Loss; readonly part: Part; readonly rectangles: readonly Rectangle[] }[];
  withLosses(losses: readonly Loss[]): Shape;
  /** With the holes for its bolted plates, and without the plates. */
  oldSteel(): Shape;
}

/** The bolted plates whose holes pass through a section, and the plates that count there. */
interface Repair {
  readonly drilled: readonly BoltedPlate[];
  readonly acting: readonly BoltedPlate[];
}

interface Group {
  readonly name: string;
  readonly rectangles: readonly Rectangle[];
}

const areaOf = (rectangles: readonly Rectangle[]): number => sum(rectangles, (it) => it.width * it.height);
const mirrored = (rectangle: Rectangle): Rectangle[] => [rectangle, { ...rectangle, x: -rectangle.x }];

/** The level plates of a flange, from the inside out. */
function layersOf({ depth, flanges }: CrossSection, plates: readonly Flange[], side: Side): NonEmpty<Rectangle> {
  const flange = flanges[side];
  let reach = depth / 2 - flange.thickness;
  return mapNonEmpty([flange, ...plates], ({ width, thickness }) => {
    reach += thickness;
    return { width, height: thickness, x: 0, y: SIGN[side] * (reach - thickness / 2) };
  });
}

function flangeOf(base: CrossSection, layers: NonEmpty<Rectangle>, side: Side): Group[] {
  const [{ depth, web }, flange] = [base, base.flanges[side]];
  const { uprightLeg } = flange;
  const [first, ...covers] = layers;
  const plates = covers.map((it, i) => ({ name: `${capitalize(side)} cover plate ${i + 1}`, rectangles: [it] }));
  if (!uprightLeg) return [{ name: `${capitalize(side)} flange`, rectangles: [first] }, ...plates];
  const [t, leg] = [flange.thickness, (flange.width - web.thickness) / 2];
  const upright = {
    width: t,
    height: uprightLeg - t,
    x: (web.thickness + t) / 2,
    y: (SIGN[side] * (depth - t - uprightLeg)) / 2,
  };
  const outstanding = { ...first, width: leg, x: (web.thickness + leg) / 2 };
  return [
    { name: `${capitalize(side)} angles`, rectangles: [...mirrored(outstanding), ...mirrored(upright)] },
    ...plates,
  ];
}

/** Holes are spaced evenly across the flange, and up the upright legs. */
function holesOf({ holes, depth, web, flanges }: CrossSection, layers: readonly Rectangle[], side: Side): Rectangle[] {
  if (!holes) return [];
  const { uprightLeg = 0, ...flange } = flanges[side];
  const across = Array.from({ length: holes.flange }, (_, i) => flange.width * ((i + 0.5) / holes.flange - 0.5));
  const gage = (uprightLeg - flange.thickness) / (holes.web + 1);
  return [
    ...across.flatMap((x) => layers.map((layer) => ({ ...layer, width: holes.diameter, x }))),
    ...Array.from({ length: holes.web }, (_, i) => ({
      width: web.thickness + 2 * flange.thickness,
      height: holes.diameter,
      x: 0,
      y: SIGN[side] * (depth / 2 - flange.thickness - (i + 1) * gage),
    })),
  ];
}

/** The holes that a net Ix implies, as one width through the flange and all of its cover plates. */
function holesFromNetInertia({ properties, netIx }: CrossSection, layers: NonEmpty<Rectangle>): Rectangle[] {
  if (netIx === undefined) return [];
  const { height, y } = layers[0];
  const width = (required(properties, "the gross Ix").Ix - netIx) / (2 * height * (y ** 2 + height ** 2 / 12));
  return layers.map((layer, i) => ({ ...layer, width: i === 0 ? width : Math.min(width, layer.width) }));
}

/** The metal that is tried as holes, where the file does not count them. */
function assumedHolesOf(base: CrossSection, layers: readonly Rectangle[], side: Side): Rectangle[] {
  const { depth, web, uncounted, assumedHoles = 0 } = base;
  const { uprightLeg = 0, ...flange } = base.flanges[side];
  const height = uprightLeg - flange.thickness;
  const y = SIGN[side] * ((depth - height) / 2 - flange.thickness);
  const metal = { flange: layers, web: [{ width: web.thickness + 2 * flange.thickness, height, x: 0, y }] };
  return uncounted.flatMap((place) => metal[place]).map((it) => ({ ...it, width: assumedHoles * it.width }));
}

/** The holes that are deducted and not drawn. */
const undrawnHolesOf = (base: CrossSection, layers: NonEmpty<Rectangle>, side: Side): Rectangle[] => [
  ...holesFromNetInertia(base, layers),
  ...assumedHolesOf(base, layers, side),
];

/** The bolts of a row are spaced evenly across the narrower of the plate and the flange. */
export function boltLines({ width, side, bolts: { perRow } }: BoltedPlate, base: CrossSection): number[] {
  const room = Math.min(width, base.flanges[side].width);
  return Array.from({ length: perRow }, (_, i) => room * ((i + 0.5) / perRow - 0.5));
}

export const outerBoltLine = (plate: BoltedPlate, base: CrossSection): number => Math.max(...boltLines(plate, base));

/** The holes of one row of bolts. Where the bolts replace rivets, only what they add to the rivets' holes is new. */
function boltHoles(
  plate: BoltedPlate,
  base: CrossSection,
  old: NonEmpty<Rectangle>,
  added: readonly Rectangle[],
): Rectangle[] {
  const { hole, perRow, reuseHoles } = plate.bolts;
  const rivets = sum([...holesOf(base, old, plate.side), ...undrawnHolesOf(base, old, plate.side)], (it) =>
    it.y === old[0].y ? it.width : 0,
  );
  const reused = reuseHoles && base.holes ? base.holes.flange * base.holes.diameter : 0;
  const width = Math.min(hole * perRow - reused, base.flanges[plate.side].width - base.web.thickness - rivets) / perRow;
  return boltLines(plate, base)
    .flatMap((x) => [...old.map((it) => ({ ...it, x, width })), ...added.map((it) => ({ ...it, x, width: hole }))])
    .filter((it) => it.width > 0);
}

/** A loss in the web is measured from the bottom flange. */
export const sideOf = ({ part }: Pick<Loss, "part">): Side => (part.startsWith("top") ? "top" : "bottom");

/** The width and thickness of the part that a loss is in. */
export function sizeOfPart(
  loss: Pick<Loss, "part">,
  { base, plates }: Pick<Shape, "base" | "plates">,
): { width: number; thickness: number } {
  if (loss.part === "web") return { width: clearDepthOf(base), thickness: base.web.thickness };
  const { uprightLeg = 0, ...flange } = base.flanges[sideOf(loss)];
  if (loss.part.endsWith("angle")) return { width: uprightLeg - flange.thickness, thickness: flange.thickness };
  const layers = [flange, ...plates[sideOf(loss)]];
  return { width: Math.max(...layers.map((it) => it.width)), thickness: sum(layers, (it) => it.thickness) };
}

/** A loss is at the outer face and tips of a flange, at the heel of an angle, and at the foot of a web unless its height is given. */
function lostTo(loss: Loss, shape: Pick<Shape, "base" | "plates">, layers: readonly Rectangle[]): Rectangle[] {
  const [{ depth, web }, flange] = [shape.base, shape.base.flanges[sideOf(loss)]];
  const [sign, room] = [SIGN[sideOf(loss)], sizeOfPart(loss, shape)];
  const reach = Math.min(loss.width ?? Infinity, room.width);
  const [width, foot] = [Math.min(loss.thickness, room.thickness), depth / 2 - flange.thickness];
  if (loss.part === "web") {
    const above = Math.min(loss.isAnywhere ? Infinity : (loss.above ?? 0), room.width - reach);
    return [{ width, height: reach, x: 0, y: above + reach / 2 - foot }];
  }
  if (loss.part.endsWith("angle"))
    return [
      { width, height: reach, x: web.thickness / 2 + flange.thickness - width / 2, y: sign * (foot - reach / 2) },
    ];
  let left = loss.thickness;
  return layers.toReversed().flatMap((layer) => {
    const [height, width] = [Math.min(left, layer.height), Math.min(reach, layer.width) / 2];
    left -= height;
    const y = layer.y + (sign * (layer.height - height)) / 2;
    return height > 0 ? mirrored({ width, height, x: (layer.width - width) / 2, y }) : [];
  });
}

export function shapeOf(
  base: CrossSection,
  covers: readonly CoverPlate[],
  losses: readonly Loss[],
  repair: Repair,
): Shape {
  const plates = eachSide((side) => covers.filter(({ flange }) => isOnSide(flange, side)));
  const layers = eachSide((side) => layersOf(base, plates[side], side));
  const acting = eachSide((side) => repair.acting.filter((it) => it.side === side));
  const added = eachSide((side) => layersOf(base, [...plates[side], ...acting[side]], side).slice(layers[side].length));
  const flanges = eachSide((side) => [
    ...flangeOf(base, layers[side], side),
    ...added[side].map((it) => ({ name: `${capitalize(side)} bolted plate`, rectangles: [it] })),
  ]);
  const holes = eachSide((side) => [
    ...holesOf(base, layers[side], side),
    ...repair.drilled.filter((it) => it.side === side).flatMap((it) => boltHoles(it, base, layers[side], added[side])),
  ]);
  const web = { name: "Web", rectangles: [{ width: base.web.thickness, height: base.web.depth, x: 0, y: base.web.y }] };
  const metal = [...flanges.top.toReversed(), web, ...flanges.bottom];
  const lost = losses.map((loss) => {
    const rectangles = lostTo(loss, { base, plates }, layers[sideOf(loss)]);
    return { loss, rectangles, part: partOf(`Loss, ${loss.part}`, rectangles, -1) };
  });
  const lostFrom = (isIn: (loss: Loss) => boolean): number =>
    areaOf(lost.filter((it) => isIn(it.loss)).flatMap((it) => it.rectangles));

  const parts = (groups: readonly Group[]): Part[] => groups.map(({ name, rectangles }) => partOf(name, rectangles));
  const { properties } = base;
  const gross = properties
    ? [
        ...parts(flanges.top.slice(1).toReversed()),
        { name: base.named?.name ?? "Given shape", y: 0, ...properties },
        ...parts(flanges.bottom.slice(1)),
      ]
    : parts(metal);
  const shape: Shape = {
    base,
    plates,
    repair,
    losses,
    parts: [...gross, ...lost.map((it) => it.part)],
    flanges: eachSide((side) => {
      const [own, ...plateParts] = parts(flanges[side]) as [Part, ...Part[]];
      if (!properties) return [own, ...plateParts];
      // A given shape's fillets and tapers belong to its flanges.
      const { area, Iy } = partOf(web.name, web.rectangles);
      return [{ ...own, area: (properties.area - area) / 2, Iy: (properties.Iy - Iy) / 2 }, ...plateParts];
    }),
    lost,
    withLosses: (others) => shapeOf(base, covers, others, repair),
    oldSteel: () => (repair.acting.length > 0 ? shapeOf(base, covers, losses, { ...repair, acting: [] }) : shape),
    holes: SIDES.flatMap((side) => {
      const all = [...holes[side], ...undrawnHolesOf(base, layers[side], side)].filter((it) => it.width > 0);
      return all.length > 0 ? partOf(`Holes, ${side} flange${base.netIx ? ", from the net Ix" : ""}`, all, -1) : [];
    }),
    outline: {
      metal: metal.flatMap((it) => it.rectangles),
      holes: [...holes.top, ...holes.bottom],
      lost: lost.flatMap((it) => it.rectangles),
      added: [...added.top, ...added.bottom],
    },
    fiber: eachSide(
      (side) => SIGN[side] * (base.depth / 2 + sum([...plates[side], ...acting[side]], (it) => it.thickness)),
    ),
    flangeArea: eachSide(
      (side) => areaOf(flanges[side].flatMap((it) => it.rectangles)) - lostFrom((it) => it.part.startsWith(side)),
    ),
    webLoss: lostFrom((it) => it.part === "web"),
  };
  return shape;
}

/** Metal that has corroded away. An angle is the upright leg of one angle. */
export interface Loss {
  readonly part: (typeof STEEL_PLACES)[number];
  readonly thickness: number;
  /** Across a flange, or up a web or leg. Without it, all the way. */
  readonly width?: number | undefined;
  /** In a web: the height of its lower edge above the bottom flange. */
  readonly above?: number | undefined;
  /** Whether a band of the web is being tried at its worst height, because the file gives none. */
  readonly isAnywhere?: boolean;
}

/** From the beam's first support. */
export interface Extent {
  readonly from: number;
  readonly to: number;
}

/** A cover plate that is bolted on as a repair. It is rated as the beam's own metal. */
export interface BoltedPlate extends Extent {
  readonly side: Side;
  readonly width: number;
  readonly thickness: number;
  readonly bolts: Bolts;
  /** The length at each end that is drilled, and in which the plate is not counted. */
  readonly development: number;
  /** Whether the beam is jacked at midspan while it is bolted. */
  readonly isJacked: boolean;
}
