import { Display } from "../../calc/display.ts";
import { groupBy } from "../../calc/lists.ts";
import { ROUNDOFF } from "../../calc/quantity.ts";
import { countOf } from "../../calc/words.ts";
import { carriesNothing } from "../../inspection/damage.ts";
import { notInspectedGaps, someNames } from "../../inspection/members.ts";
import { MOST_SLENDER } from "../../provisions/nds/column.ts";
import type { Truck } from "../../provisions/vehicles/trucks.ts";
import type { Gap } from "../../rating/gap.ts";
import { lowValuesOf } from "../../rating/missing-inputs.ts";
import type { Restriction } from "../../rating/structure.ts";
import type { Condition } from "../../report/rating.ts";
import { conditionText } from "../../report/select.ts";
import { when } from "../../report/when.ts";
import type { BentAnalysis } from "./analysis.ts";
import { isLopsided, isLost } from "./model/decay.ts";
import type { PileState } from "./rating/index.ts";
import { isCutShort } from "./repair/wraps.ts";
import { damageTo, type InspectedBent, isNew, isUnsized } from "./schema/findings.ts";
import { type Bent, damageIn, decayIn, isTimber } from "./schema/index.ts";
import { about } from "./warnings.ts";

/** The driven capacity has no safe low value, so its gap states the load that a pile must carry. */
function drivenCapacityGap({ trucks }: Bent, states: readonly PileState[], display: Display): Gap {
  const tenth = display.unit("force").size / 10;
  const needed = (some: readonly Truck[]): string => {
    const loads = states.flatMap(({ loads }) => some.map((truck) => loads.dead.value + loads.live(truck).value));
    return display.text({ value: tenth * Math.ceil(Math.max(...loads) / tenth - ROUNDOFF), measure: "force" });
  };
  const legal = trucks.filter(({ use }) => use === "legal");
  const forLegal =
    legal.length > 0 && needed(legal) !== needed(trucks) ? `${needed(legal)} for the legal trucks, or ` : "";
  return {
    id: "driven-capacity",
    text:
      "The piles' capacity in the soil is not given, and often governs sound piles. Find the capacity from the driving records, and give piles.geotechnicalCapacity. " +
      `This check passes if the capacity is at least ${forLegal}${needed(trucks)} for every listed vehicle.`,
  };
}

const LOWER_READING = "To use the more conservative interpretation, give piles.reading: lower.";

/** The gaps that bear on the loads in the frame, and so on the cap as well as the piles. Gaps of one id become one. */
export function frameGaps({ bent: { file }, inputs, carried, spannedIn }: BentAnalysis, condition: Condition): Gap[] {
  const own: Gap[] = [
    ...about(
      spannedIn(condition),
      "the cap is rated to span this damage, which it cannot do at a splice. Check that the cap is one piece across both bays, and then accept this gap.",
    ).map((text) => ({ id: "cap-splice", text, inputs: [inputs.capSplice] })),
    ...when(inputs.lanes.low > file.lanes, {
      id: "lanes",
      text: `The bent is rated for ${countOf(file.lanes, "lane")}, and its roadway holds ${inputs.lanes.low}. Unless traffic is held to fewer, give lanes: ${inputs.lanes.low}.`,
      inputs: [inputs.lanes],
    }),
    ...when(file.piles.depthToFixity === undefined, {
      id: "depth-to-fixity",
      text: "The depth to fixity is not given, and can be more than the default. Find the depth from the soil data, and give piles.depthToFixity.",
      inputs: [inputs.fixity],
    }),
    ...when(file.bearingEccentricity === undefined, {
      id: "bearing-eccentricity",
      text: "The position of the spans' bearings on the cap is not given. Measure from the center of the cap to the center of a bearing, and give bearingEccentricity.",
      inputs: [inputs.eccentricity],
    }),
  ];
  return groupBy([...own, ...carried.flatMap(({ gaps }) => gaps)], ({ id }) => id).map((same) => {
    const inputs = [...new Set(same.flatMap((gap) => gap.inputs ?? []))];
    return same.find((gap) => !gap.inputs?.length) ?? { ...same[0], inputs };
  });
}

function gapsWithLowValues({ bent, frame, wraps, inputs }: BentAnalysis, condition: Condition): Gap[] {
  const { framing, reading } = bent;
  const lopsided = bent.loaded.filter((pile) => !reading.takesRealShape && isLopsided(decayIn(pile, condition)));
  const thin = wraps.filter(({ isThin, weakness }) => condition === "as-repaired" && isThin && !weakness);
  const braces = [...new Set(damageTo(bent, "brace", condition).map(({ member }) => member.label))];
  return [
    ...when(braces.length, {
      id: "damaged-braces",
      text: `The tops of the piles are rated as held in place, although there is damage to the ${someNames(braces)}. Replace the bracing, or show that the bent cannot sway with the bracing damaged.`,
      inputs: [inputs.sway],
    }),
    ...when(framing?.isUniform, {
      id: "uniform-live-load",
      text: "The live load is spread evenly on the cap, but wheels at their real positions can load a pile more heavily. To rate the wheels at their positions, give deck.liveLoad: wheels.",
      inputs: [inputs.wheels],
    }),
    ...when(!reading.amplifiesByTotal, {
      id: "amplification",
      text: `The Illinois report amplifies a pile's bending by the live stress alone. Amplifying by the total stress gives a lower rating, by a provision that has not been checked against the NDS. ${LOWER_READING}`,
      inputs: [inputs.amplification],
    }),
    ...about(
      lopsided,
      `the Illinois report rates the sound wood as a square of its area, and a section with decay on one side is more slender than that square. ${LOWER_READING}`,
    ).map((text) => ({ id: "lopsided-decay", text, inputs: [inputs.shape] })),
    ...about(
      thin.map(({ pile }) => pile),
      "no jacket as thin as this one restored a splice in the tests. Use a glass jacket of the recommended thickness, or give test results.",
    ).map((text) => ({ id: "thin-jacket", text, inputs: [inputs.splice] })),
    ...when(frame?.tipping, {
      id: "cap-tipping",
      text: "A truck can stand beyond the outer pile, where it tends to tip the cap. Check what holds the cap down to the piles.",
      inputs: [inputs.holdDown],
    }),
  ];
}

function inspectionGaps(bent: InspectedBent, condition: Condition): Gap[] {
  const unsized = [
    ...bent.piles.filter((pile) => damageIn(pile, condition).some(({ decay }) => !decay)).map(({ name }) => name),
    ...when(isTimber(bent.file.cap) && damageTo(bent, "cap", condition).some(isUnsized), "the cap"),
  ];
  return [
    ...when(unsized.length, {
      id: "damage-size",
      text: `The ratings leave out damage to ${someNames(unsized)} that was not measured. Give its loss of area, its width and height, or the sound shell around it. For a split pile, give a loss of area that is equivalent to the split.`,
    }),
    ...notInspectedGaps(bent.notInspected.filter(({ member }) => !isNew(bent, member, condition))),
  ];
}

/** What may govern the piles, and is not in their ratings. */
export function pileGaps(analysis: BentAnalysis, condition: Condition, display: Display): Gap[] {
  const { bent, wraps, inputs } = analysis;
  const { spans, piles } = bent.file;
  const tried = [...frameGaps(analysis, condition), ...gapsWithLowValues(analysis, condition)];
  const onLowValues = new Map(lowValuesOf(tried));
  // The limit on slenderness is for the square of equal area, with its top held, in a pile that carries load.
  for (const input of [inputs.shape, inputs.sway, inputs.capSplice]) onLowValues.delete(input);
  const states = [new Map(), onLowValues].flatMap((assumed) => analysis.statesIn(condition, assumed));
  const slender = states.filter(({ column }) => column && column.lambda.value > MOST_SLENDER);
  const texts = {
    "pile-loads": about(
      bent.piles.filter((pile) => !bent.loaded.includes(pile)),
      "not rated, since no loads are given. Add cap and deck to rate every pile.",
    ),
    "slender-piles": about(
      slender.map(({ pile }) => pile),
      `more slender than ${MOST_SLENDER}${piles.depthToFixity === undefined ? " at a depth to fixity that is possible" : ""}, beyond which the column formula does not apply (unchecked). Check such a pile as a braced column, or by another method.`,
    ),
    "earth-pressure": when(
      spans.length === 1 && bent.piles.some(({ exposedLength }) => exposedLength > 0),
      "The piles of an abutment may hold back the fill, and the earth pressure is not applied. Check the piles for bending from earth pressure separately, or confirm that the piles retain no earth.",
    ),
    "short-wrap": about(
      wraps.filter((wrap) => condition === "as-repaired" && isCutShort(wrap)).map(({ pile }) => pile),
      "the cap leaves too little room for the wrap to run its full length past the joint. Move the joint, or run the post up to the cap.",
    ),
  };
  return [
    ...(piles.geotechnicalCapacity === undefined ? [drivenCapacityGap(bent, states, display)] : []),
    ...Object.entries(texts).flatMap(([id, some]) => some.map((text) => ({ id, text }))),
    ...inspectionGaps(bent, condition),
    ...tried,
  ];
}

/** A member that is wholly lost rates zero. A pile with no loads and a cap that is not timber have no rating, and must still bar traffic. */
export function restrictionsOf(bent: InspectedBent, condition: Condition): Restriction[] {
  const { piles, loaded, file } = bent;
  const lost = piles.filter((pile) => !loaded.includes(pile) && isLost(decayIn(pile, condition)));
  const isCapLost = !isTimber(file.cap) && damageTo(bent, "cap", condition).some(({ row }) => carriesNothing(row));
  return [
    ...about(lost, `wholly lost, ${conditionText(condition)}, so no vehicle may cross.`).map((text) => ({ text })),
    ...when(isCapLost, { text: `The cap can carry nothing, ${conditionText(condition)}.`, closes: true }),
  ];
}
