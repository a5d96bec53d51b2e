import { groupBy } from "../../calc/lists.ts";
import { orDefault } from "../../calc/term.ts";
import { capitalize, listOf } from "../../calc/words.ts";
import * as arema from "../../provisions/arema/steel.ts";
import { BEARING_STIFFENERS } from "../../provisions/arema/steel-connections.ts";
import * as loads from "../../provisions/arema/steel-loads.ts";
import { BALLAST_SPREAD, TIE_LENGTH } from "../../provisions/arema/timber.ts";
import { type Assumption, under } from "../../report/chapter.ts";
import { when } from "../../report/when.ts";
import { SUBSTRUCTURE } from "../common/carried.ts";
import { vehicleAssumptions } from "../common/vehicles.ts";
import { weightAssumptions } from "../railway/deck.ts";
import { hasCutOffs } from "../steel-beam/beam.ts";
import { metalOf } from "./model/metal.ts";
import type { Piece } from "./model/piece.ts";
import type { RatedSteel } from "./rating/index.ts";
import { lacksFloor } from "./rating/missing-inputs.ts";
import { FULL_SPEED, RAIL_HEIGHT } from "./rating/multiplier.ts";
import { fatigueWaiver } from "./rating/waiver.ts";
import type { WebCheck } from "./rating/webs.ts";
import { OPTIONAL_PARTS } from "./schema/connections.ts";
import type { SteelBridge } from "./schema/index.ts";
import type { BeamKeys } from "./schema/keys.ts";
import { loadedWidth, type UnevenBeams } from "./schema/under-deck.ts";

/** "girders and stringers", or nothing if no piece has such keys. */
function elementsWith({ pieces }: SteelBridge, test: (keys: BeamKeys, piece: Piece) => boolean): string {
  return listOf([...new Set(pieces.filter((piece) => test(piece.keys, piece)).map(({ element }) => `${element}s`))]);
}

function unevenText({ rules }: UnevenBeams, hasFloor: boolean): string {
  const by = { "lever-rule": "the lever rule", rigid: "a rigid deck on beams of equal stiffness" };
  return (
    `Each ${hasFloor ? "stringer" : "girder"} takes its share of the rails' loads, of their couple and of the deck by ${listOf(
      rules.map((it) => by[it]),
      "or",
    )}` +
    `${rules.length > 1 ? ", whichever is more. This is conservative" : ", as the bridge file asks"}. No beam is rated on less than an equal share. ` +
    "A live force on these sheets, or in givenEffects, is that of an equal share, and the live-load multiplier adds the rest." +
    (hasFloor ? " A floorbeam is rated under two equal loads that bend it at least as much as the stringers do." : "")
  );
}

function analysis({
  bridge: {
    file,
    floor,
    underDeck: { uneven },
  },
  display,
}: RatedSteel): Assumption[] {
  return [
    {
      text: `Every span is simply supported and carries one track. ${uneven ? "No" : "The members under the track share it equally, and no"} credit is taken for the deck spreading an axle.`,
    },
    ...(uneven ? [{ text: unevenText(uneven, floor !== undefined) }] : []),
    ...when(uneven || (floor?.stringers ?? file.girders).count > 2, {
      text:
        `${uneven ? "" : `The ${floor ? "stringers" : "girders"} are evenly spaced. `}Only the beams within the deck's loaded width of ${display.text({ value: loadedWidth(file.deck), measure: "length" })} share the track. ` +
        (file.deck.ballast
          ? `That is a tie of ${display.text(orDefault(file.deck.ballast.tieLength, TIE_LENGTH))}, plus twice the ballast under it.`
          : "That is the length of the ties."),
      ...(file.deck.ballast && { clause: BALLAST_SPREAD }),
    }),
    ...when(floor && !floor.isFrame, {
      text: "Stringers and floorbeams are simple spans between centers, and the girders are loaded at the floorbeams.",
    }),
    ...when(floor?.isFrame, {
      text:
        "Moments and shears come from a grid frame of each span, with rigid joints, shear deformation, the torsion of open sections without warping, and the stiffness as built. The bearings do not hold the girders against twisting. " +
        "The connections must be able to carry its moments. Stringers are also rated in hogging, with the bottom flange unbraced. " +
        "Deflections remain those of simple spans, and no dead-load effect is taken below the simple span's.",
    }),
    ...when(floor, {
      text:
        "A girder's end shear is its whole reaction, and a floorbeam's end shear is taken all along it. Both assumptions are conservative. " +
        "The floor's weight is spread evenly along the girders.",
    }),
    {
      text:
        "A member is divided wherever its section changes. Each length is rated on the greatest dead load and the greatest live load anywhere in it, " +
        "so a cut-off is rated on the smaller section.",
    },
  ];
}

function sections({ bridge, display }: RatedSteel, webs: readonly WebCheck[]): Assumption[] {
  const any = (test: Parameters<typeof elementsWith>[1]): string => elementsWith(bridge, test);
  const bare = any((keys) => keys.weightAllowance === undefined);
  const unbraced = any((keys) => keys.unbracedLength === undefined);
  const slender = new Set(webs.filter((it) => it.forRating).map((it) => it.member.name));
  const unspaced = any((keys, { member }) => keys.stiffenerSpacing === undefined && slender.has(member));
  const undeveloped = any((keys, piece) => keys.developmentLength === undefined && hasCutOffs(piece));
  return [
    {
      topic: "Loads",
      text: `Steel weighs ${display.text(loads.STEEL_WEIGHT)}, on each member's heaviest section.${bare && ` Nothing is added for the stiffeners, bracing and rivets of the ${bare}.`}`,
      clause: loads.STEEL_WEIGHT.clause,
    },
    ...when(
      any((keys) => (keys.section.holes ?? keys.section.netIx) !== undefined),
      {
        text: "Tension is taken on the net moment of inertia, with the holes of both flanges deducted about the gross neutral axis. Compression is taken on the gross section. Holes in an angle's upright leg are evenly spaced. The holes that a net Ix implies also run through the cover plates.",
        clause: arema.NET_SECTION,
      },
    ),
    ...when(undeveloped, {
      text: `The cover plates of the ${undeveloped} count in full up to their given ends, with no length for development.`,
    }),
    ...when(unbraced, { text: `The top flanges of the ${unbraced} are braced only at their ends.` }),
    {
      text: "Shear is taken on the web between the flanges. The radius of gyration is that of the whole section, or of the compression flange and the web on its side of the neutral axis, if that is less.",
      clause: arema.NORMAL_STRESSES,
    },
    ...when(
      any((keys) => keys.stiffenerSpacing !== undefined),
      {
        text: "Where a web needs stiffeners, its shear stress at both levels is also held to what their spacing permits, which is conservative. Stiffeners farther apart than the web is deep, or than 96 in, are not counted.",
        clause: arema.STIFFENERS,
      },
    ),
    ...when(unspaced, {
      text: `The stiffeners of the ${unspaced} are taken to be close enough for the web's full allowable shear.`,
      clause: arema.STIFFENERS,
    }),
    ...when(
      bridge.pieces.some((it) => it.losses.length > 0),
      {
        topic: "Damage",
        text:
          "As inspected, each measured loss is deducted at the face and tips of a flange, at the heel of an angle, and at the foot of a web unless its height is given. " +
          "A thinned band of web is rated on the shear that flows through it. A thinned edge of a compression flange is taken to lie on one side, and is rated for buckling. " +
          "The weight and the extreme fibers stay as built, and no loss raises a rating.",
      },
    ),
  ];
}

function metals({ bridge, display }: RatedSteel): Assumption[] {
  return groupBy(bridge.pieces, ({ keys }) => JSON.stringify(keys.steel)).map(([piece]) => {
    const { name, Fy, k, E } = metalOf(piece.keys.steel);
    return {
      text: `${capitalize(name)} yields at ${display.text(Fy)}, with a modulus of ${display.text(E)}. The basic stress is 0.55 of yield for the normal rating, and ${k.value} for the maximum rating.`,
      clause: k.clause,
    };
  });
}

function liveLoad({ bridge, speed: value, display }: RatedSteel): Assumption[] {
  const { file, floor } = bridge;
  const speed = display.text({ value, measure: "speed" });
  const rail = display.text({ value: RAIL_HEIGHT, measure: "size" });
  const plane = floor
    ? "the top of the stringers, or for girders and floorbeams the bottom of the floor"
    : "the top of the girders";
  return [
    {
      text:
        `${file.speed === undefined && value === FULL_SPEED ? `No speed is given, so the ratings are for ${speed}, with full impact` : `The ratings hold at ${speed} or less`}. ` +
        "A lower speed reduces only the vertical impact. Impact is for equipment without hammer blow, so steam locomotives are not covered." +
        (floor
          ? " Stringers and floorbeams take the impact of the shortest panel, or of the floorbeam if it is shorter."
          : ""),
      clause: loads.SPEED_REDUCTION,
    },
    {
      text:
        file.rocking === undefined
          ? `Rocking is a couple of 20% of the wheel load on rails 5 ft apart, which is 100/S percent on members S ft apart.${floor ? " Floorbeams take the girders' spacing." : ""}`
          : `Rocking is ${display.text({ value: file.rocking, measure: "percent" })} on every member, as the bridge file gives it.`,
      clause: loads.IMPACT,
    },
    ...when(file.deck.ballast, {
      text: "The ballasted deck takes 0.9 of the vertical impact, and all of the rocking.",
      clause: loads.BALLASTED_IMPACT,
    }),
    ...when(!file.curve, {
      text: `The track is straight${"trackCenter" in file.girders && file.girders.trackCenter !== undefined ? "" : ", and centered on the bridge"}.`,
    }),
    ...when(file.curve, {
      text: "Centrifugal force is 0.00117 V²D percent of each axle, 8 ft above the rail. Every member takes its overturning or that of the superelevation, whichever is more.",
      clause: loads.CENTRIFUGAL,
    }),
    ...when(file.curve, {
      text: "The track's offset is at least half the curve's middle ordinate over the span. It moves the axles, their vertical impact and the whole deck's weight toward one side, all along the span. Every member is rated as if it were on that side.",
    }),
    ...when(file.wind !== undefined, {
      text: "Wind acts on the train 8 ft above the rail. Its overturning is added to the dead load, with no increase in the allowable stresses.",
      clause: loads.WIND,
    }),
    ...when((file.curve ?? file.wind) !== undefined, {
      text: `Lateral forces are resisted at ${plane}. The rail stands ${rail} above the ties.`,
    }),
    {
      topic: "Analysis",
      text: `Deflection under live load and impact is limited to 1/640 of the member's span at both levels. It includes bending of the gross section, and shear of the web with a modulus of ${display.text(arema.SHEAR_MODULUS)}.`,
      clause: arema.DEFLECTION,
    },
  ];
}

export function assumptionsOf(steel: RatedSteel, webs: readonly WebCheck[]): Assumption[] {
  const { bridge, display } = steel;
  return [
    ...analysis(steel),
    ...under("Materials", metals(steel)),
    ...weightAssumptions(bridge.file.deck, bridge.file.timberWeight, display),
    ...under(
      "Loads",
      when(lacksFloor(bridge.file.deck), {
        text: `The floor under the ballast has no weight in the ratings, since neither planks nor floorWeight is given.`,
      }),
    ),
    ...sections(steel, webs),
    ...connectionAssumptions(bridge),
    ...under("Loads", liveLoad(steel)),
    { text: fatigueWaiver(bridge).text, clause: arema.FATIGUE_WAIVER },
    ...vehicleAssumptions(bridge.vehicles),
    ...under(
      "Loads",
      when(bridge.file.givenEffects, {
        text:
          "Where the section changes, a given force is scaled in proportion to the computed envelope." +
          (bridge.file.curve
            ? " A given live load is that of a straight, centered track, and the curve's effects are added to it. A given dead load must include any offset."
            : ""),
      }),
    ),
  ];
}

/** The parts that a member could describe, and that some member does not. */
export function undescribedParts({ pieces }: SteelBridge): string[] {
  return OPTIONAL_PARTS.filter(({ key, isPossibleIn }) => pieces.some((it) => isPossibleIn(it) && !it.keys[key])).map(
    ({ name, key }) => (pieces.some((it) => it.keys[key]) ? `the ${name} that are not described` : name),
  );
}

function connectionAssumptions(bridge: SteelBridge): Assumption[] {
  const any = (key: keyof BeamKeys): boolean => bridge.pieces.some((it) => it.keys[key]);
  const { rivets } = bridge.file;
  return [
    ...when(rivets && OPTIONAL_PARTS.some(({ key }) => any(key)), {
      topic: "Materials",
      text:
        `Rivets are rated on the stresses that the bridge file gives, and on their nominal diameter. ${rivets?.maximum ? "" : "The bridge file gives no stresses for the maximum rating, so the normal stresses are used at both levels, and the maximum rating may be low. "}` +
        "A rivet bears on the thinnest metal that corrosion has left around it.",
    }),
    ...when(any("flangeRivets"), {
      text:
        "Flange rivets carry the shear flow VQ/I, with Q as built and I as inspected. Under the deck, the top rivets also carry the dead load and the heaviest wheel, over the given length and with the member's own impact. " +
        "The resultants of the dead and the live load are added, which is conservative.",
    }),
    ...when(any("endConnection"), {
      text: "An end connection is two angles whose rivets share the end shear equally. A floorbeam's web bears the reactions of the stringers on both of its faces. The angles are rated in shear on their gross section.",
    }),
    ...when(any("bearingStiffeners"), {
      text:
        "Bearing stiffeners are a column with up to 25 thicknesses of the web, three quarters as long as the web is deep. On the side toward the member's end, only the web that the bridge file gives is counted. A stiffener's width is counted only up to 0.43 t √(E/Fy). " +
        "Their stresses are those of the normal rating at both levels, so the maximum rating may be low.",
      clause: BEARING_STIFFENERS,
    }),
  ];
}

export function exclusionsOf(bridge: SteelBridge): string[] {
  const { file, pieces } = bridge;
  const unrated = [
    "ties",
    ...undescribedParts(bridge),
    "splices",
    "the rivets of cover plates",
    "welds",
    "bracing",
    "bearings",
  ];
  return [
    `${capitalize(listOf(unrated))}. A web is not rated for crushing at a support, unless its bearing stiffeners are.`,
    ...when(
      pieces.some((it) => it.keys.endConnection),
      "In end connections: eccentricity, prying, block shear, copes and fatigue.",
    ),
    SUBSTRUCTURE.exclusion,
    `Longitudinal forces, ${file.wind ? "wind on the span itself" : "wind"}, and the stresses that lateral forces cause in the bracing and flanges.`,
  ];
}
