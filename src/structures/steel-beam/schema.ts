import { z } from "zod";
import { checked, choice, count, type Fault, group, list, quantity, text } from "../../input/fields.ts";

type Size = z.ZodType<number, string>;
const thickness = (description: string): Size => quantity("size", description, ["0.1 in", "8 in"], "3/8 in");
const breadth = (description: string): Size => quantity("size", description, ["2 in", "60 in"], "12 in");
const height = (description: string): Size => quantity("size", description, ["6 in", "240 in"], "30.5 in");
const inertia = (description: string): Size => quantity("inertia", description, ["1 in^4", "1e8 in^4"], "4807 in^4");

export const position = (description: string): Size => quantity("length", description, ["0 ft", "400 ft"], `17'-10"`);

const angleKeys = {
  uprightLeg: breadth("The length of the angle's leg that lies against the web."),
  outstandingLeg: breadth("The length of the angle's leg that stands out from the web."),
  thickness: thickness("The thickness of the angle's legs."),
};

const shapeName = text("The name of a rolled shape in the shapes database, such as W21x62.");

const keys = group(
  "The cross section: a rolled shape by name, an I shape by its dimensions, or a web with four angles.",
  {
    name: shapeName.optional(),
    edition: text(
      "The edition of the AISC manual, such as ASD7 or current, where the database lists the shape more than once. Without it, the least section modulus, web and flanges of those rows are rated.",
    ).optional(),
    depth: height("The overall depth of an I shape, without the plates that are listed under coverPlates.").optional(),
    webThickness: thickness("The thickness of an I shape's web.").optional(),
    flangeWidth: breadth("The width of an I shape's flanges.").optional(),
    flangeThickness: thickness("The average thickness of an I shape's flanges.").optional(),
    bottomFlange: group(
      "The bottom flange of an I shape, if it differs from the top flange. It cannot go with area, Ix or Iy.",
      {
        width: breadth("The width of the bottom flange."),
        thickness: thickness("The thickness of the bottom flange."),
      },
    ).optional(),
    area: quantity(
      "area",
      "The gross area of an I shape. Give area, Ix and Iy together. Without them, the properties are computed from three plates.",
      ["2 in^2", "2000 in^2"],
      "30.8 in^2",
    ).optional(),
    Ix: inertia("The gross moment of inertia of an I shape about its horizontal axis.").optional(),
    Iy: inertia("The moment of inertia of an I shape about its vertical axis.").optional(),
    netIx: inertia(
      "The net moment of inertia of an I shape, in place of holes. It needs area, Ix and Iy. The holes that it implies are also deducted from the cover plates.",
    ).optional(),
    web: group("The web plate of a built-up section.", {
      depth: height("The depth of the web plate."),
      thickness: thickness("The thickness of the web plate."),
    }).optional(),
    angles: group("The flange angles of a built-up section, two in each flange.", {
      ...angleKeys,
      backToBack: height(
        "The depth from the backs of the top angles to the backs of the bottom angles. Without it, the web's depth is used.",
      ).optional(),
    }).optional(),
    bottomAngles: group("The two bottom angles, if they differ from the top ones.", angleKeys).optional(),
    holes: group(
      "The rivet or bolt holes in one cross section of one flange. If the two flanges differ, give the greater count.",
      {
        diameter: quantity("size", "The diameter that is deducted for each hole.", ["0.25 in", "2 in"], "1 in"),
        flange: count(
          "The number of holes through the flange or the outstanding legs, and through the cover plates. Write 0 if there are none.",
          12,
          0,
        ).optional(),
        web: count(
          "The number of holes through the upright legs and the web. Write 0 if there are none.",
          4,
          0,
        ).optional(),
      },
    ).optional(),
  },
);

type Keys = z.output<typeof keys>;
type HolePlace = "flange" | "web";
type Holes = Readonly<Record<"diameter" | HolePlace, number>>;

const holesOf = ({ holes }: Keys): Holes | undefined =>
  holes && { diameter: holes.diameter, flange: holes.flange ?? 0, web: holes.web ?? 0 };

export type Side = "top" | "bottom";
export const SIDES: readonly Side[] = ["top", "bottom"];
export const eachSide = <T>(make: (side: Side) => T): Record<Side, T> => ({ top: make("top"), bottom: make("bottom") });

/** An I shape's flange, or the outstanding legs of two angles with the web between them. */
export interface Flange {
  readonly width: number;
  readonly thickness: number;
  /** Only angles have one. */
  readonly uprightLeg?: number;
}

export interface CrossSection {
  /** Over the flanges or the backs of the angles. */
  readonly depth: number;
  /** `y` is the height of its center above the middle of the depth. */
  readonly web: { readonly depth: number; readonly thickness: number; readonly y: number };
  readonly flanges: Readonly<Record<Side, Flange>>;
  /** Of a rolled shape, with its fillets. Its flanges are alike. */
  readonly properties?: { readonly area: number; readonly Ix: number; readonly Iy: number } | undefined;
  /** Of a shape from the database: "W21X62", with its plastic modulus and torsion constant if they are listed. */
  readonly named?: { readonly name: string; readonly Zx: number | undefined; readonly J: number | undefined };
  readonly netIx?: number | undefined;
  readonly holes: Holes | undefined;
  /** Where a riveted or bolted member has holes that the file does not count. */
  readonly uncounted: readonly HolePlace[];
  /** The fraction of the metal in the uncounted places that is assumed to be holes. */
  readonly assumedHoles?: number;
}

/** A section that has yet to be looked up, by `withNamedShapes`. */
export interface NamedSection extends Pick<CrossSection, "holes" | "uncounted"> {
  readonly shapeName: string;
  readonly edition: string | undefined;
}

export const hasAngles = ({ flanges }: CrossSection): boolean => flanges.top.uprightLeg !== undefined;
export const widthOf = ({ flanges }: CrossSection): number => Math.max(flanges.top.width, flanges.bottom.width);
/** Between the flanges, or between the outstanding legs of the angles. */
export const clearDepthOf = ({ depth, flanges }: CrossSection): number =>
  depth - flanges.top.thickness - flanges.bottom.thickness;

const DIMENSIONS = ["depth", "webThickness", "flangeWidth", "flangeThickness"] as const;
const PROPERTIES = ["area", "Ix", "Iy"] as const;
const I_SHAPE = [...DIMENSIONS, "bottomFlange", ...PROPERTIES, "netIx"] as const;
const COUNT_HOLES = "Count the holes in one cross section of one flange.";

function refuseOthers(written: Keys, others: readonly (keyof Keys)[], form: string, fault: Fault): void {
  for (const key of others.filter((it) => written[it] !== undefined))
    fault([key], `does not go with ${form}.`, "Give the section in one way only.");
}

function builtUp(written: Keys, fault: Fault): CrossSection | undefined {
  const { web, angles, bottomAngles } = written;
  const holes = holesOf(written);
  refuseOthers(written, I_SHAPE, "a web and angles", fault);
  if (!web || !angles) {
    fault(
      [web ? "angles" : "web"],
      "is missing.",
      "Give both, or give a welded or rolled shape by its depth, webThickness and flanges.",
    );
    return undefined;
  }
  const { backToBack: depth = web.depth } = angles;
  const flanges = eachSide((side) => {
    const [key, { uprightLeg, outstandingLeg, thickness }] =
      side === "bottom" && bottomAngles ? (["bottomAngles", bottomAngles] as const) : (["angles", angles] as const);
    if (depth < web.depth || depth > web.depth + uprightLeg) {
      fault(["angles", "backToBack"], "does not fit the web.", "It is the web's depth, or a little more.");
    }
    if (2 * uprightLeg >= depth)
      fault([key, "uprightLeg"], "is half of the depth or more.", "Check the leg and the web's depth.");
    if (2 * thickness >= Math.min(uprightLeg, outstandingLeg))
      fault([key, "thickness"], "is half of a leg or more.", "Check it and its unit.");
    if (holes && holes.web * holes.diameter >= uprightLeg - thickness)
      fault(["holes", "web"], "leaves nothing of the upright legs.", COUNT_HOLES);
    return { width: 2 * outstandingLeg + web.thickness, thickness, uprightLeg };
  });
  const uncounted = (["flange", "web"] as const).filter((place) => written.holes?.[place] === undefined);
  return { depth, web: { ...web, y: 0 }, flanges, holes, uncounted };
}

/** A web between two flanges. */
export function plates(
  depth: number,
  webThickness: number,
  top: Flange,
  bottom = top,
): Pick<CrossSection, "depth" | "web" | "flanges"> {
  const y = (bottom.thickness - top.thickness) / 2;
  const web = { depth: depth - top.thickness - bottom.thickness, thickness: webThickness, y };
  return { depth, web, flanges: { top, bottom } };
}

function holesInIShape(written: Keys, fault: Fault): Pick<CrossSection, "holes" | "uncounted"> {
  const holes = holesOf(written);
  if (holes?.web)
    fault(
      ["holes", "web"],
      "is for the upright legs of angles, and this section has none.",
      "Give netIx, or a web and angles.",
    );
  return { holes, uncounted: (holes ?? written.netIx) ? [] : ["flange"] };
}

function iShape(written: Keys, fault: Fault): CrossSection | undefined {
  const { depth, webThickness, flangeWidth, flangeThickness, area, Ix, Iy, netIx, bottomFlange } = written;
  if (bottomFlange) refuseOthers(written, [...PROPERTIES, "netIx"], "a bottomFlange", fault);
  const hasProperties = !bottomFlange && (area ?? Ix ?? Iy ?? netIx) !== undefined;
  const missing = [...DIMENSIONS, ...(hasProperties ? PROPERTIES : [])].filter((key) => written[key] === undefined);
  for (const key of missing) {
    fault(
      [key],
      "is missing.",
      "Give depth, webThickness, flangeWidth and flangeThickness, with all or none of area, Ix and Iy. Or give a web and angles.",
    );
  }
  if (missing.length > 0 || !depth || !webThickness || !flangeWidth || !flangeThickness) return undefined;

  const top = { width: flangeWidth, thickness: flangeThickness };
  const { web, flanges } = plates(depth, webThickness, top, bottomFlange);
  const tooThick = ["is more than a quarter of the depth.", "Check it and its unit."] as const;
  if (top.thickness > depth / 4) fault(["flangeThickness"], ...tooThick);
  if (bottomFlange && bottomFlange.thickness > depth / 4) fault(["bottomFlange", "thickness"], ...tooThick);
  if (web.thickness >= Math.min(top.width, flanges.bottom.width))
    fault(["webThickness"], "is the flange's width or more.", "Check it and its unit.");
  const holes = holesInIShape(written, fault);
  if (written.holes && netIx) fault(["netIx"], "does not go with holes.", "Give one of the two.");
  const properties = hasProperties && area && Ix && Iy ? { area, Ix, Iy } : undefined;
  if (properties) {
    const beyond = "is more than this area could have within these dimensions.";
    if (properties.Ix > (properties.area * depth ** 2) / 4) fault(["Ix"], beyond, "Check Ix, the area and the depth.");
    if (properties.Iy > (properties.area * top.width ** 2) / 12)
      fault(["Iy"], beyond, "Check Iy, the area and the flange's width.");
    if (properties.area <= web.depth * web.thickness)
      fault(["area"], "is no more than the web's alone.", "Check it and the web's thickness.");
    if (netIx && netIx > properties.Ix) fault(["netIx"], "is more than Ix.", "Ix is the gross value.");
  }
  return { depth, web, flanges, properties, netIx, ...holes };
}

/** Refuses holes that take a whole flange. */
export function checkHoles({ holes, flanges, web }: CrossSection, fault: Fault): void {
  if (holes && holes.flange * holes.diameter >= Math.min(flanges.top.width, flanges.bottom.width) - web.thickness)
    fault(["holes", "flange"], "leaves nothing of the flange.", COUNT_HOLES);
}

function resolve(written: Keys, fault: Fault): CrossSection | NamedSection {
  const { name, edition, web, angles, bottomAngles } = written;
  const holes = holesOf(written);
  if (holes && holes.flange + holes.web === 0)
    fault(["holes"], "counts no holes.", "Give flange or web, or remove holes.");
  if (name !== undefined) {
    refuseOthers(written, [...I_SHAPE, "web", "angles", "bottomAngles"], "a name", fault);
    return { shapeName: name, edition, ...holesInIShape(written, fault) };
  }
  if (edition !== undefined) fault(["edition"], "is for a section that has a name.", "Give name, or remove edition.");
  const section = (web || angles || bottomAngles ? builtUp : iShape)(written, fault);
  if (section) checkHoles(section, fault);
  return section ?? z.NEVER;
}

export const crossSection = z
  .union([shapeName.transform(checked((name, fault) => resolve({ name }, fault))), keys.transform(checked(resolve))])
  .meta({ description: keys.description });

export const developmentLength = quantity(
  "length",
  "The length at each cut end of a cover plate that is not counted in the section. Without it, the ratings count a plate to its ends.",
  ["0 ft", "10 ft"],
  "18 in",
);

export const coverPlates = list(
  "The cover plates, listed from the inside out.",
  group("One plate, or a matching pair on the two flanges.", {
    flange: choice(["top", "bottom", "both"], "The flange that the plate covers. Without it, both.").default("both"),
    width: breadth("The width of the plate."),
    thickness: thickness("The thickness of the plate."),
    from: position(
      "Where the plate starts, measured from the member's first support. Without it, the plate starts with the member.",
    ).optional(),
    to: position(
      "Where the plate ends, measured from the member's first support. Without it, the plate ends with the member.",
    ).optional(),
  }),
  20,
  0,
);

export type CoverPlate = z.output<typeof coverPlates>[number];
export const isOnSide = (flange: CoverPlate["flange"], side: Side): boolean => flange === side || flange === "both";

const boltSize = (description: string, example: string): Size =>
  quantity("size", description, ["0.25 in", "2 in"], example);

export const bolts = group("The bolts that fasten the new plates, in rows across the flange.", {
  diameter: boltSize("The diameter of one bolt.", "7/8 in"),
  hole: boltSize("The diameter that is deducted for each bolt hole.", "1 in"),
  perRow: count("The number of bolts in one row.", 12, 2),
  pitch: quantity("size", "The distance from row to row, along the whole plate.", ["1 in", "24 in"], "3 in"),
  capacity: quantity(
    "force",
    "The force allowed on one bolt in a sound flange: the least of its shear, slip and bearing values.",
    ["0.5 kip", "200 kip"],
    "10 kip",
  ),
  reuseHoles: choice(["true", "false"], "Whether the bolts take the place of the flange's rivets. Without it, false.")
    .transform((it) => it === "true")
    .optional(),
});

export type Bolts = z.output<typeof bolts>;
