import { STATICS } from "../../calc/citation.ts";
import type { Display } from "../../calc/display.ts";
import { listOf } from "../../calc/words.ts";
import { TIMBER_WEIGHT } from "../../provisions/aashto/timber-stringers.ts";
import { PILE_IMPACT } from "../../provisions/illinois/loads.ts";
import {
  DEPTH_TO_FIXITY,
  illinois,
  OPERATING_INCREASE,
  REGRESSION,
  TOTAL_AMPLIFICATION,
} from "../../provisions/illinois/rating.ts";
import { WRAP_REACH } from "../../provisions/illinois/wrap.ts";
import { COLUMN_STABILITY } from "../../provisions/nds/column.ts";
import { type Assumption, under } from "../../report/chapter.ts";
import { when } from "../../report/when.ts";
import { truckAssumptions } from "../highway/vehicles.ts";
import { isLopsided, isLost } from "./model/decay.ts";
import { LEAST_LIVE_SHARE, pileGain } from "./model/index.ts";
import type { InspectedBent } from "./schema/findings.ts";
import { roadwayOf } from "./model/lanes.ts";
import { eccentricitiesOf } from "./rating/capacity.ts";
import type { RatedBent } from "./rating/index.ts";
import { type Bent, isTimber } from "./schema/index.ts";

export function exclusionsOf({ bent: { file, framing }, carried }: RatedBent): string[] {
  return [
    ...when(carried.length === 0, "The spans. The bridge's rating may be lower than this bent's."),
    ...when(!isTimber(file.cap), file.cap ? "The cap, which is concrete or steel." : "The cap."),
    ...when(
      framing && isTimber(framing.cap) && framing.stringers.length === 0,
      "The crushing of the cap under stringers, since deck.stringers is not given.",
    ),
    ...when(isTimber(file.cap), "The twisting of the cap by live load, and any splice in the cap."),
    "The bracing, and the bent's connections.",
    "Braking, wind, stream flow, ice, earth pressure, and tension in the piles.",
    "The design of shoring.",
  ];
}

function methodAssumptions(bent: InspectedBent, display: Display): Assumption[] {
  const { file, piles } = bent;
  const { depthToFixity, factors, geotechnicalCapacity } = file.piles;
  const isLower = file.piles.reading === "lower";
  const hasLopsided = piles.some(({ decay }) => isLopsided(decay));
  const unity = (["Ct", "Cu", "Ccs", "Csp"] as const).filter((name) => factors[name] === 1);
  return [
    {
      text:
        "A pile's effective length is its exposed length plus the depth to fixity" +
        `${depthToFixity === undefined ? `, by default ${display.text(DEPTH_TO_FIXITY)}` : ""}. Bracing does not shorten it.`,
      clause: illinois("2.1"),
    },
    {
      text: `A pile is rated as a square column of its sound area, over its whole length.${isLower && hasLopsided ? " For a lopsided section, the square's side is reduced to match the real shape's least radius of gyration." : ""}`,
      clause: COLUMN_STABILITY,
    },
    {
      topic: "Materials",
      text: `The piles' duration factor is 0.9 for dead load and 1.15 for live load.${unity.length > 0 ? ` These factors are taken as 1: ${listOf(unity)}.` : ""}`,
      clause: illinois("Table 2-1"),
    },
    ...when(file.bearingEccentricity === undefined, {
      topic: "Loads",
      text: `By default, each span bears at the middle of its half of the cap, ${display.text(bent.eccentricity)} from the center.${file.repair?.frp ? " The wrap is designed for a bearing at the cap's edge." : ""}`,
    }),
    eccentricitiesOf(bent).dead
      ? {
          topic: "Loads",
          text:
            "The spans' dead loads on the bent do not balance. All of a pile's dead load acts at the eccentricity of the spans' reaction. " +
            "The live load acts at 60% of the bearing's eccentricity for equal spans, rising with the imbalance to 100% for a single span. The Illinois report includes neither eccentricity.",
          clause: STATICS,
        }
      : {
          topic: "Loads",
          text: "The greatest live load acts at 60% of the bearing's eccentricity, and the dead load at the pile's center.",
          clause: illinois("eq. 2.7"),
        },
    {
      text: isLower
        ? "The bending is amplified by the total axial stress, which gives a lower rating than the report's live stress alone."
        : "The bending is amplified by the live stress alone, as in the report. The rating on the total axial stress is printed beside it.",
      clause: TOTAL_AMPLIFICATION,
    },
    {
      text:
        "The Illinois method is ambiguous in two places, and the conservative interpretation is used in both: the allowable bending stress includes the column factor, " +
        "and the concentric rating holds dead and live load each to its own allowable stress.",
      clause: illinois("eq. 2.6"),
    },
    ...when(
      bent.found.some(({ member }) => member.type === "pile"),
      {
        topic: "Damage",
        text:
          "A pile is rated on the greatest loss at any section, where findings that overlap or have no position are added. " +
          "A hollow pile is rated as a solid one of its shell's area, which is on the safe side. Any other loss with no recorded position is taken as a sector.",
      },
    ),
    ...when(
      piles.some(({ decay }) => decay),
      {
        topic: "Damage",
        text:
          "Decay is taken to be on the side toward the load. A sector is 120° wide unless its angle is given, and a half or a sector widens if its loss needs more. " +
          "Piles that are not listed are sound.",
        clause: illinois("3.2"),
      },
    ),
    ...when(hasLopsided, {
      topic: "Damage",
      text: "The shift of a decayed section's centroid adds to the eccentricity of both dead and live load. The Illinois report does not include this shift.",
      clause: STATICS,
    }),
    ...when(
      piles.some(({ decay }) => isLost(decay)),
      {
        topic: "Damage",
        text: "A pile that has lost more than 99% rates zero, unless a timber cap of known grade is rated to span it. An outer pile is never spanned, nor is any pile where loads are given.",
      },
    ),
    ...when(factors.operating === undefined, {
      topic: "Rating method",
      text: "At the operating level, the piles' reference stresses are 1.33 times as high, and the buckling stress is the same.",
      clause: OPERATING_INCREASE.clause,
    }),
    ...when(geotechnicalCapacity !== undefined, {
      text: "The geotechnical capacity is the same at both levels and in every condition.",
    }),
    ...when(file.impact === undefined, {
      topic: "Loads",
      text: "No impact is applied to timber piles.",
      clause: PILE_IMPACT,
    }),
  ];
}

function frameAssumptions({ bent, frame, carried, vehicles, states, display }: RatedBent): Assumption[] {
  const { framing, file, piles } = bent;
  if (!framing || !frame) return [];
  const width = display.text({ value: roadwayOf(framing).width, measure: "length" });
  const skew = display.text({ value: file.skew, measure: "angle" });
  return [
    {
      text: `The spans are simple, with a skew of ${skew}. The cap is a continuous beam pinned to elastic piles.`,
    },
    {
      topic: "Loads",
      text:
        framing.stringers.length > 0
          ? "The spans' weight is spread evenly over the deck. That weight and the wheels reach the stringers by the lever rule, and the stringers load the cap."
          : "The spans' weight is spread evenly on the cap, as under a slab or closely spaced stringers. Give deck.stringers where they are farther apart than the piles.",
    },
    ...when(frame.atEdges, {
      topic: "Loads",
      text: "The railings are also tried at the deck's edges, by the lever rule. Each pile, and each place in a timber cap, takes the greater dead load: with the railings at the edges, or spread evenly.",
    }),
    ...when(carried.length === 0, {
      topic: "Loads",
      text: "The railings are spread with the rest of deck.weight, which understates the load that a heavy parapet puts on the outer piles and the cap's ends. For such a parapet, rate the bent with its spans as a combined bridge, or give the piles' loads.",
    }),
    framing.isUniform
      ? {
          topic: "Loads",
          text: "Every lane is loaded, and the live load is spread evenly on the cap. The real load on an outer pile can be higher.",
          clause: illinois("2.1"),
        }
      : {
          topic: "Loads",
          text:
            `A truck's wheel lines are 6 ft apart. Each truck is ${width} wide, and up to one for each lane ` +
            "stands anywhere between the curbs, and the piles take no reduction for several lanes.",
        },
    ...when(
      piles.some(({ decay }) => decay),
      {
        topic: "Damage",
        text: "Decay never reduces the force in a member. Each pile takes its load as if it were sound, and every force is found with each other pile sound or decayed, whichever is worse.",
      },
    ),
    ...when(
      states.some(({ isSpanned }) => isSpanned),
      {
        topic: "Damage",
        text: "Where that gives the bent a higher rating, a damaged pile is taken out and the cap spans it. The bent is never rated higher than it would be with that pile sound.",
      },
    ),
    ...when(
      piles.some((pile) => vehicles.some((truck) => pileGain(bent, frame, pile, truck) > 0)),
      {
        text: "The piles do not hold the cap down. Where a truck's full weight lifts the cap off a pile of the sound bent, the extra load on the other piles is added to their live load.",
      },
    ),
    ...when(
      states.some(
        ({ loads: { shares } }) =>
          shares && (shares.deck === 0 || shares.cap === 0 || shares.live.effect <= LEAST_LIVE_SHARE),
      ),
      {
        text: "A load that lifts a pile is given no credit, and every pile is rated for at least 1% of a lane.",
      },
    ),
    ...when(file.timberWeight === undefined, {
      topic: "Loads",
      text: `By default, the piles weigh ${display.text(TIMBER_WEIGHT)}.`,
      clause: TIMBER_WEIGHT.clause,
    }),
  ];
}

function repairAssumptions({ file }: Bent, display: Display): Assumption[] {
  if (!file.repair?.frp) return [];
  return [
    {
      text:
        "Posting removes the decay within the length of the new post, and any decay with no recorded position, and the wrap restores no more than the as-built capacity. The evidence is " +
        "14 glass-wrapped splices, which reached 0.91 to 1.35 of their earlier strength in short-term tests on 4 ft specimens.",
      clause: illinois("Table 5-2"),
    },
    {
      text: "The elastic design of the wrap uses the wood's modulus for stability, and the live load's eccentricity.",
      clause: illinois("4.4"),
    },
    {
      text: `The wrap runs ${display.text({ value: WRAP_REACH, measure: "length" })} past each joint, which is half a test specimen. The report gives no bond length.`,
    },
    ...when(file.repair.postLength === undefined, {
      text: "The post's length is not given, so the quantities are for a nominal length. Set repair.postLength from the extent of the decay.",
    }),
  ];
}

export function assumptionsOf(rated: RatedBent): Assumption[] {
  const { bent, display } = rated;
  return [
    ...methodAssumptions(bent, display),
    ...frameAssumptions(rated),
    ...under("Repairs", [
      ...repairAssumptions(bent, display),
      ...when(bent.replaced.length, {
        text: `A replacement member has the size and grade that the bridge file gives. A new pile is driven to the same capacity, and unless the findings give its whole length it is priced with ${display.text({ value: REGRESSION.embedment, measure: "length" })} in the ground.`,
      }),
    ]),
    ...truckAssumptions(bent.trucks, display),
  ];
}
