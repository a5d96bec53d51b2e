import { z } from "zod";
import { UserError } from "../../../calc/error.ts";
import { suggest } from "../../../calc/words.ts";
import { checked, choice, count, group, list, oneOrMore, quantity, scalar, text } from "../../../input/fields.ts";
import { inspectionSchema } from "../../../inspection/keys.ts";
import { METALS } from "../../../provisions/arema/steel.ts";
import { givenEffectsAs } from "../../../rating/given-forces.ts";
import { bridgeFile } from "../../common/kind.ts";
import { vehicles } from "../../common/vehicles.ts";
import { loadTests } from "../../load-test/schema.ts";
import { deck, timberUnitWeight } from "../../railway/deck.ts";
import { shapesDatabase, type WithShapes } from "../../steel-beam/named-shapes.ts";
import { steelRepair } from "../../steel-beam/repair.ts";
import { coverPlates, crossSection, developmentLength } from "../../steel-beam/schema.ts";
import { category, fatigueSchema } from "../../steel-fatigue/schema/index.ts";
import { bearingStiffeners, endConnection, flangeRivets, rivetStresses } from "./connections.ts";
import { withPlaces } from "./under-deck.ts";

const MOST_SPANS = 100;
const MOST_PANELS = 40;

export const FASTEST_SPEED = "125 mph";

export const GIVEN_CONVENTION =
  "Each is the greatest in one girder, stringer or floorbeam, not the whole track's, without impact.";

const METAL_NAMES = Object.keys(METALS) as (keyof typeof METALS)[];

/** A name may also be written in words, as in "open hearth steel". */
const historicMetal = scalar({ description: "A historic metal.", enum: METAL_NAMES }, (written) => {
  const spelled = written
    .toLowerCase()
    .split(/[\s_\p{Pd}]+/u)
    .join("-")
    .replace(/-steel$/, "");
  const name = METAL_NAMES.find((it) => it === spelled);
  if (name) return name;
  throw new UserError(
    `cannot be "${written}".`,
    `${suggest(written, METAL_NAMES)} Give any other metal by its yield stress, as in { name: A36, Fy: 36 ksi }.`,
  );
});

const steel = z
  .union([
    historicMetal,
    group("A metal of your own.", {
      name: text("The name of the metal, such as A36.").optional(),
      Fy: quantity("stress", "The yield stress.", ["15 ksi", "110 ksi"], "36 ksi"),
      k: quantity(
        "number",
        "The basic allowable stress of the maximum rating, as a fraction of Fy. Without it, 0.8.",
        ["0.55", "0.8"],
        "0.8",
      ).optional(),
      E: quantity(
        "modulus",
        "The modulus of elasticity. Without it, 29,000 ksi.",
        ["20000 ksi", "32000 ksi"],
        "29000 ksi",
      ).optional(),
    }),
  ])
  .meta({
    description:
      "The member's metal. Name a historic metal, or give the yield stress of any other, as in { name: A36, Fy: 36 ksi }.",
  });

/** What girders, stringers and floorbeams all have. */
const beam = group("A steel member.", {
  steel,
  construction: choice(
    ["rolled", "welded", "riveted", "bolted"],
    "How the member is made. A rolled or welded member may use the larger of two compression formulas.",
  ),
  section: crossSection,
  coverPlates: coverPlates.optional(),
  developmentLength: developmentLength.optional(),
  unbracedLength: quantity(
    "length",
    "The distance between lateral supports of the top flange. Without it, the member's length is used.",
    ["0 ft", "400 ft"],
    "10 ft",
  ).optional(),
  stiffenerSpacing: quantity(
    "size",
    "The greatest clear distance between web stiffeners, which limits the shear stress in a web that needs stiffeners. Stiffeners farther apart than the web is deep, or than 96 in, are not counted.",
    ["6 in", "400 in"],
    "48 in",
  ).optional(),
  weightAllowance: quantity(
    "percent",
    "The weight of stiffeners, bracing and rivets, as a percentage of the member's weight. Without it, nothing is added.",
    ["0%", "60%"],
    "10%",
  ).optional(),
  flangeRivets: flangeRivets.optional(),
  endConnection: endConnection.optional(),
  bearingStiffeners: bearingStiffeners.optional(),
  bearingPlateWidth: quantity(
    "size",
    "The width across the track of a girder's bearing plate, where a trestle's cap carries the girder. Without it, the width of the bottom flange is used.",
    ["4 in", "60 in"],
    "20 in",
  ).optional(),
});

export type BeamKeys = WithShapes<z.output<typeof beam>>;
export const BEAM_KEYS = Object.keys(beam.shape) as (keyof BeamKeys)[];
const [girder, floorMember] = [
  beam.omit({ endConnection: true }),
  beam.omit({ bearingStiffeners: true, bearingPlateWidth: true }),
];

const exceptions = list(
  "The girders that differ from the rest. Each key in an exception replaces that whole key, and a later exception overrides an earlier one.",
  group("One exception.", {
    span: oneOrMore(
      count("A span's number.", MOST_SPANS),
      "The number of the span whose girders differ, or a list of numbers.",
      MOST_SPANS,
    ),
    girder: oneOrMore(
      count("A girder's number.", 12),
      "The number of the girder that differs, or a list of numbers. Without it, the exception applies to every girder of the span.",
      12,
    ).optional(),
    ...girder.partial().shape,
  }),
  10 * MOST_SPANS,
  0,
).default([]);

const underTrack = {
  count: count(
    "The number of beams side by side under the track. With spacing, the beams that lie under the deck share its load equally.",
    12,
    2,
  ),
  spacing: quantity(
    "length",
    "The spacing of two beams, center to center. With more than two, give the distance between the centers of the groups under the two rails.",
    ["1 ft", "20 ft"],
    `6'-6"`,
  ).optional(),
  spacings: list(
    "The distances between unevenly spaced beams, in place of spacing: from beam 1 to beam 2, and so on.",
    quantity("length", "The distance between two beams, center to center.", ["6 in", "20 ft"], `2'-6"`),
    11,
  ).optional(),
  distribution: choice(
    ["lever-rule", "rigid"],
    "How the deck distributes the rails' loads to beams that have spacings. Without it, each beam takes the greater of its two shares.",
  ).optional(),
};

const trackCenter = quantity(
  "length",
  "The distance from girder 1 to the center of the track, for girders that have spacings. Without it, the track is midway between the outer girders.",
  ["0 ft", "40 ft"],
  `3'-9"`,
).optional();

const shared = {
  spans: list(
    "The length of each simple span, center to center of bearings.",
    quantity("length", "The length of one span.", ["5 ft", "400 ft"], `17'-10 1/2"`),
    MOST_SPANS,
  ),
  speed: quantity(
    "speed",
    "The speed that the bridge is rated at. A speed below 60 mph reduces the vertical impact. Without it, 60 mph.",
    ["0 mph", FASTEST_SPEED],
    "10 mph",
  ).optional(),
  shapes: shapesDatabase.optional(),
  rivets: rivetStresses.optional(),
  deck,
  timberWeight: timberUnitWeight,
  rocking: quantity(
    "percent",
    "The rocking effect, as one percentage for every member. Without it, 100/S percent on members S ft apart.",
    ["0%", "100%"],
    "20%",
  ).optional(),
  curve: group("The curve that the track is on. Without it, the track is straight.", {
    degree: quantity("angle", "The degree of curve.", ["0.01 deg", "30 deg"], "4 deg"),
    superelevation: quantity(
      "size",
      "The superelevation of the outer rail. Without it, the ratings take the rails as level, and 8 in is tried as a gap.",
      ["0 in", "8 in"],
      "2 in",
    ).optional(),
    offset: quantity(
      "size",
      "The greatest distance from the center of the bridge to the center of the track. At least half of the curve's middle ordinate over the span is used.",
      ["0 in", "36 in"],
      "3 in",
    ).optional(),
  }).optional(),
  wind: quantity(
    "lineLoad",
    "The wind load on the side of the train, per length of track. Its overturning is added to the dead load. Without it, no wind is applied.",
    ["10 plf", "2000 plf"],
    "300 plf",
  ).optional(),
  fatigueWaiver: group(
    "The facts that decide whether the fatigue check is waived. A waiver needs under 5 million gross tons a year of mixed traffic, and no detail below category D.",
    {
      annualTonnage: quantity(
        "number",
        "The greatest traffic in any year, past or expected, in million gross tons.",
        ["0", "500"],
        "1.5",
      ),
      worstDetail: category("The lowest detail category on the bridge."),
      traffic: choice(
        ["mixed", "unit-trains"],
        "The type of traffic. Use unit-trains for unit trains or frequent unusual loads. Without it, mixed.",
      ).default("mixed"),
    },
  ).optional(),
  fatigue: fatigueSchema.optional(),
  loadTests: loadTests.optional(),
  inspection: inspectionSchema.optional(),
  repair: steelRepair.optional(),
  vehicles,
  givenEffects: givenEffectsAs(GIVEN_CONVENTION).optional(),
};

export const deckGirderFile = bridgeFile(
  "steel-deck-girder",
  "Steel girders under a railroad track, rated by AREMA chapter 15.",
  {
    ...shared,
    girders: group("The girders of every span.", { ...underTrack, trackCenter, ...girder.shape, exceptions }).transform(
      checked(withPlaces),
    ),
  },
);

const panelCount = count("The number of equal panels in a span.", MOST_PANELS, 2);
const panelLengths = list(
  "The lengths of the panels of one span.",
  quantity("length", "The length of one panel, between floorbeams.", ["1 ft", "60 ft"], "12 ft"),
  MOST_PANELS,
  2,
);

export const throughGirderFile = bridgeFile(
  "steel-through-girder",
  "Two steel girders beside a railroad track, with floorbeams and stringers, rated by AREMA chapter 15.",
  {
    ...shared,
    girders: group("The two girders of every span.", {
      count: count("The number of girders, which is always 2.", 2, 2).default(2),
      spacing: quantity(
        "length",
        "The spacing of the girders, center to center, which is the span of the floorbeams.",
        ["8 ft", "40 ft"],
        `17'-6"`,
      ),
      ...girder.shape,
      exceptions,
    }),
    panels: oneOrMore<number | number[]>(
      z.union([panelCount, panelLengths]),
      "The number of equal panels in a span, or a list of the panels' lengths. Give one entry for all spans, or a list with an entry for each span.",
      MOST_SPANS,
    ),
    stringers: group("The stringers of every panel.", { ...underTrack, ...floorMember.shape }).transform(
      checked(withPlaces),
    ),
    floorbeams: group("The floorbeams, numbered from 1 at the start of each span.", floorMember.shape),
    endFloorbeams: z
      .union([
        choice(["none"], "The end stringers rest on the abutments and piers.").transform(() => "none" as const),
        group("The keys that differ from those of the other floorbeams.", floorMember.partial().shape),
      ])
      .meta({
        description:
          "The keys of the end floorbeams that differ from those of the other floorbeams. Write none where the end stringers rest on the abutment.",
      })
      .optional(),
    floorModel: choice(
      ["simple", "frame"],
      "How the floor is analyzed. With simple, every member is a simple span. With frame, each span is one grid with rigid joints. Without it, simple.",
    ).default("simple"),
  },
);

/** As it is written, before its named sections are looked up. */
export type WrittenSteelFile = z.output<typeof deckGirderFile | typeof throughGirderFile>;
export type ThroughGirderFile = WithShapes<z.output<typeof throughGirderFile>>;
export type SteelFile = WithShapes<WrittenSteelFile>;
export type Curve = NonNullable<SteelFile["curve"]>;
