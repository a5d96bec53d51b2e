import { lastOf } from "../../calc/lists.ts";
import { capitalize, countOf, listOf } from "../../calc/words.ts";
import { FEWEST_BEAMS_PER_LANE } from "../../provisions/colorado/steel-beam.ts";
import { describeRating } from "../../report/calculation.ts";
import { minor, serious, type Warning } from "../../report/chapter.ts";
import { when } from "../../report/when.ts";
import { MEMBERS } from "../highway/layout.ts";
import { numbered, oneTo } from "../highway/numbers.ts";
import { isSteelInboard } from "./drawings/framing.ts";
import { outsideFanousRange } from "./model/distribution.ts";
import type { Model } from "./model/index.ts";
import { exceptionsFor, girderStates, girdersWhere, layoutsOf } from "./model/layout.ts";
import type { RatedStringers } from "./rating/rated.ts";
import type { RepairDesign } from "./repair/index.ts";
import { surveyWarnings } from "./sheets/inspection.ts";

function damageWarnings({ bridge }: Model): Warning[] {
  const collapsed = layoutsOf(bridge, "as-inspected")
    .filter(({ girders }) => girders.some((it) => it.isOut))
    .flatMap(({ spans }) => spans);
  const disputed = girdersWhere(bridge, "as-inspected", ({ number, deterioration }, span) =>
    exceptionsFor(bridge, span, number).some((it) => it !== deterioration),
  );
  return [
    ...when(
      collapsed.length,
      serious(`As inspected, too few girders remain in ${numbered("span", collapsed)} to carry any load.`),
    ),
    ...when(disputed, `The bridge file gives more than one deterioration for ${disputed}. The worst is rated.`),
  ];
}

function fanousWarnings({ bridge, properties }: Model): Warning[] {
  if (bridge.distribution.method !== "fanous") return [];
  const reasons = new Set(layoutsOf(bridge, "as-inspected").flatMap((it) => outsideFanousRange(bridge, it)));
  return [
    serious("The Fanous equations were fitted to glued-laminated bridges. Confirm that they suit this one."),
    ...when(
      reasons.size,
      `The bridge is outside the range of the Fanous equations, because of ${listOf([...reasons])}. Outside that range, each girder takes the greater of the Fanous load and ` +
        (properties.E ? "the grillage's." : "the lever rule's. Give girders.timber.E to use the grillage instead."),
    ),
  ];
}

function repairWarnings(model: Model, design: RepairDesign): Warning[] {
  const { bridge, display } = model;
  const { repair, retrofit, missed, repaired } = design;
  const counts = layoutsOf(bridge, "as-repaired").map(({ spans, girders }) => {
    return { spans, chosen: girders.filter((it) => it.isRepaired).length };
  });
  const sparse = counts.filter(({ chosen }) => chosen > 0 && chosen < FEWEST_BEAMS_PER_LANE * bridge.lanes);
  return [
    ...when(
      repaired.length === 0,
      "The repair strengthens no girder, since every girder that it names is severely damaged.",
    ),
    ...when(
      bridge.code === "aashto-lrfr",
      `The Colorado report rates ${retrofit.name} only by allowable stress, so LRFR gives this repair no credit. The girders still carry its weight.`,
    ),
    ...(missed
      ? [
          `No section reaches the target of ${missed.target.ratingFactor}. The best, ${retrofit.name}, is used, and gives ${display.text(missed.rating.factor)}: ${describeRating(missed.rating)}.`,
        ]
      : []),
    ...when(
      retrofit.section && sparse.length > 0,
      `${capitalize(
        numbered(
          "span",
          sparse.flatMap(({ spans }) => spans),
        ),
      )}: fewer than ${FEWEST_BEAMS_PER_LANE} steel beams for each lane, which is the least that was studied.`,
    ),
    ...when(
      oneTo(bridge.spans.length)
        .map((span) => girderStates(bridge, "as-repaired", span))
        .some((states) => lastOf(states).isRepaired && !isSteelInboard(states, retrofit.section?.width ?? 0)),
      minor(
        `Two steel beams do not fit in the last bay, so the beam for girder ${bridge.lines.length} is drawn on the girder's outer side. Check that the cap is long enough to carry the beam.`,
      ),
    ),
    ...when(
      repair.method === "lag-bolts",
      "Lag bolts lowered the strength of the girders that were tested. Lag bolts only add stiffness.",
    ),
    ...when(
      repair.shearReading === "MPa",
      serious(
        "The repaired shear stress is evaluated in MPa. That gives about 2.7 times the stress of the report's worked examples.",
      ),
    ),
  ];
}

/** Members that no given force is for, beside others that have some. */
function mixtureWarnings({ bridge: { givenEffects } }: Model): Warning[] {
  const computed = MEMBERS.filter((member) => givenEffects?.rows.every((row) => row.member.toLowerCase() !== member));
  return computed.map((member) =>
    minor(`${capitalize(member)}: no forces are given, so they are computed from the geometry.`),
  );
}

export function warningsOf({
  model,
  design,
  conditions,
}: Pick<RatedStringers, "model" | "design" | "conditions">): Warning[] {
  const { bridge } = model;
  const { code, lanes, road, evaluation } = bridge;
  const left = conditions.includes("as-repaired") && girdersWhere(bridge, "as-repaired", (it) => it.isOut);
  return [
    ...damageWarnings(model),
    ...surveyWarnings(bridge.survey),
    ...when(
      left,
      `Still carrying no load after the repair: ${left}. Only a new girder or a helper restores a girder that is too damaged to count. Add either under repair.actions.`,
    ),
    ...when(
      evaluation?.condition === "good" &&
        girdersWhere(bridge, "as-inspected", (it) => it.damage ?? it.deterioration !== "none"),
      serious("The condition is given as good, and the inspection found damaged girders. Check evaluation.condition."),
    ),
    ...when(
      code === "aashto-asr" && !model.properties.E,
      minor("The girders are not rated in deflection, because their timber has no E."),
    ),
    ...when(
      road.trucks < lanes,
      serious(
        `The roadway holds only ${countOf(road.trucks, "truck")} abreast, though it has ${lanes} lanes. The lever rule and the grillage use only the trucks that fit.`,
      ),
    ),
    ...fanousWarnings(model),
    ...(design ? repairWarnings(model, design) : []),
    ...mixtureWarnings(model),
  ];
}
