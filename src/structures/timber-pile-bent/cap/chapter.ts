import { STATICS } from "../../../calc/citation.ts";
import { itemAt, required } from "../../../calc/lists.ts";
import { capitalize, listOf } from "../../../calc/words.ts";
import { DISTRIBUTION } from "../../../provisions/aashto/lrfd-distribution.ts";
import { CONDITION_AND_SYSTEM, DYNAMIC } from "../../../provisions/aashto/lrfr.ts";
import { NO_IMPACT, OPERATING_STRESS } from "../../../provisions/aashto/timber-stringers.ts";
import { NET_SECTION } from "../../../provisions/mechanics/net-section.ts";
import type { Truck } from "../../../provisions/vehicles/trucks.ts";
import type { DecidedRun } from "../../../rating/answer.ts";
import { checkByVehicle } from "../../../rating/summary.ts";
import { type Block, heading, text } from "../../../report/blocks.ts";
import { calculation } from "../../../report/calculation.ts";
import type { Assumption, Chapter } from "../../../report/chapter.ts";
import { when } from "../../../report/when.ts";
import type { BentAnalysis } from "../analysis.ts";
import type { FrameLoads } from "../model/index.ts";
import { eccentricitiesOf } from "../rating/capacity.ts";
import type { InspectedBent } from "../schema/findings.ts";
import { CAP_CHECKS } from "./checks.ts";

function codeAssumptions({ file: { code, impact } }: InspectedBent): Assumption[] {
  if (code === "aashto-asr")
    return [
      {
        topic: "Rating method",
        text: "The cap's stresses are 1.33 times as high at the operating level.",
        clause: OPERATING_STRESS,
      },
      ...when(impact === undefined, {
        topic: "Loads",
        text: "No impact is applied to the timber cap.",
        clause: NO_IMPACT,
      }),
    ];
  return [
    {
      topic: "Loads",
      text: "The cap is rated for each number of trucks abreast, up to the design lanes, with its factor for multiple presence. A special permit takes one lane, without that factor.",
      clause: DISTRIBUTION,
    },
    { topic: "Rating method", text: "The cap's system factor is 1.", clause: CONDITION_AND_SYSTEM },
    ...when(impact === undefined, {
      topic: "Loads",
      text: "The timber cap takes no dynamic load allowance, whatever the spans are made of.",
      clause: DYNAMIC,
    }),
  ];
}

function capAssumptions(bent: InspectedBent, { framing }: FrameLoads): Assumption[] {
  const { service, factors } = framing.cap;
  const own = Object.keys(factors);
  return [
    {
      text:
        "The cap is one piece of sawn timber, continuous over the centers of the piles. Its shear is taken one depth from each pile's face. " +
        "In each bay, the greatest dead and live effects are added, wherever each falls.",
    },
    {
      topic: "Materials",
      text: `The cap is in ${service} service, and its size factor is computed. No other adjustment is made${own.length > 0 ? `, apart from ${listOf(own)} of the bridge file` : ""}.`,
    },
    ...codeAssumptions(bent),
    {
      text: eccentricitiesOf(bent).dead
        ? "The dead load's eccentricity twists the cap, which adds to its shear, and presses it harder on one edge of each pile. The live load is taken on the cap's center line."
        : "The spans balance, so their dead load is on the cap's center line. The live load is taken there too.",
      clause: STATICS,
    },
    ...when(bent.damagedCap, {
      topic: "Damage",
      text:
        "Each moment and shear in the cap is rated on the worst damaged section of its bay, or over a pile of both bays. " +
        "Damage with no recorded position is taken to be in every bay and on every bearing. The damage does not reduce the cap's stiffness in the frame analysis.",
      clause: NET_SECTION,
    }),
  ];
}

/** What a package says of a timber cap. It has no sheets if the cap has no rating as it stands. */
export function capChapter(run: DecidedRun<Truck>, analysis: BentAnalysis): Chapter {
  const [bent, frame] = [analysis.bent, required(analysis.frame, "the frame of a bent with a cap")];
  const { currentCondition: condition, vehicles, display } = run;
  const ratings = run.ratings.filter(({ element }) => element === "cap");
  const checks = CAP_CHECKS.filter((check) => ratings.some((it) => it.check === check && it.condition === condition));
  const blocks = (): Block[] => [
    text(
      "The cap is a beam on elastic piles. Each effect is found for a unit load, with the trucks where they make it greatest, and is then multiplied by the load.",
    ),
    ...(bent.file.code === "aashto-lrfr" ? frame.reaction(itemAt(vehicles, 0)).evidence() : []),
    ...checks.flatMap((check) => [
      heading(capitalize(check)),
      ...calculation({ ...run, ratings }, { check, condition }, display),
      checkByVehicle(run, check),
    ]),
  ];
  return {
    assumptions: capAssumptions(bent, frame),
    sections: when(checks.length, { name: "cap", title: "Cap", blocks }),
  };
}
