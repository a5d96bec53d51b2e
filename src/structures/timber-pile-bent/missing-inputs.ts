import { required } from "../../calc/lists.ts";
import { DEEPER_FIXITY, DEPTH_TO_FIXITY } from "../../provisions/illinois/rating.ts";
import { WEDGE_STRENGTH } from "../../provisions/illinois/wrap.ts";
import type { MissingInput } from "../../rating/gap.ts";
import type { Forces } from "../../rating/given-forces.ts";
import type { Assumed } from "../../rating/missing-inputs.ts";
import type { Situation } from "../../rating/structure.ts";
import type { Condition } from "../../report/rating.ts";
import type { NamedSpan } from "../common/carried.ts";
import { lanesHeldBy, trucksThatFit } from "./model/lanes.ts";
import { carriedLoads } from "./model/spans.ts";
import type { Wrap } from "./repair/wraps.ts";
import type { InspectedBent } from "./schema/findings.ts";
import { type Bent, givenEccentricity } from "./schema/index.ts";

/* A bent with low values put in for what its file leaves open. */

export type BentInputs = Readonly<
  Record<
    | "lanes"
    | "fixity"
    | "eccentricity"
    | "sway"
    | "capSplice"
    | "wheels"
    | "amplification"
    | "shape"
    | "splice"
    | "holdDown",
    MissingInput
  >
>;

/** A reading that is either taken or not, and so has no value that would do. */
const otherReading = (name: string): MissingInput => ({ name, lowText: name, measure: "number", low: 1 });

export function inputsOf({ file, eccentricity }: Bent): BentInputs {
  const lanes = file.deck ? lanesHeldBy(file.deck.roadway) : file.lanes;
  return {
    lanes: { name: "the number of loaded lanes", measure: "number", low: lanes, best: file.lanes, isCount: true },
    fixity: {
      name: "the depth to fixity",
      measure: "distance",
      low: DEEPER_FIXITY,
      best: DEPTH_TO_FIXITY.value,
      isSlight: true,
    },
    eccentricity: {
      name: "the bearing's eccentricity",
      lowText: "the bearings at the edges of the cap",
      measure: "size",
      low: file.bearingEccentricity ?? required(file.cap, "a cap or the bearing's eccentricity").width / 2,
      best: eccentricity.value,
    },
    sway: otherReading("the piles free to sway"),
    capSplice: otherReading("the cap unable to span a damaged pile"),
    wheels: otherReading("the wheels at their real positions"),
    amplification: otherReading("the bending amplified by the total stress"),
    shape: otherReading("the real shape of the sound wood"),
    splice: { name: "the strength that the splice restores", measure: "percent", low: WEDGE_STRENGTH.value, best: 1 },
    holdDown: { name: "an outer pile's hold on the cap", measure: "force", low: 0, best: 200e3 },
  };
}

export function withAssumed(bent: InspectedBent, inputs: BentInputs, assumed: Assumed): InspectedBent {
  const { framing, reading } = bent;
  const e_b = assumed.get(inputs.eccentricity);
  return {
    ...bent,
    eccentricity: e_b === undefined ? bent.eccentricity : givenEccentricity(e_b),
    sways: assumed.has(inputs.sway),
    depthToFixity: assumed.get(inputs.fixity) ?? bent.depthToFixity,
    reading: {
      amplifiesByTotal: reading.amplifiesByTotal || assumed.has(inputs.amplification),
      takesRealShape: reading.takesRealShape || assumed.has(inputs.shape),
    },
    framing: framing && {
      ...framing,
      lanes: assumed.get(inputs.lanes) ?? framing.lanes,
      isUniform: framing.isUniform && !assumed.has(inputs.wheels),
    },
  };
}

/** Under the spans of other parts, which may be tried as heavier, and with a wider road. */
export function withCarried(
  bent: InspectedBent,
  spans: readonly NamedSpan[],
  situation: Pick<Situation, "condition" | "assumed">,
): InspectedBent {
  const { framing } = bent;
  if (spans.length === 0 || !framing) return bent;
  const roads = spans.flatMap((span) => span.roadOn?.(situation.assumed) ?? []);
  const roadway = Math.max(framing.deck.roadway, ...roads.map((it) => it.roadway));
  const lanes = Math.min(Math.max(framing.lanes, ...roads.map((it) => it.lanes)), trucksThatFit(roadway));
  return {
    ...bent,
    spanLoads: carriedLoads(spans, situation),
    framing: { ...framing, lanes, deck: { ...framing.deck, roadway } },
  };
}

export function wrapsWithAssumed(wraps: readonly Wrap[], inputs: BentInputs, assumed: Assumed): readonly Wrap[] {
  const value = assumed.get(inputs.splice);
  if (value === undefined) return wraps;
  return wraps.map((wrap) => (wrap.isThin ? { ...wrap, weakness: { ...WEDGE_STRENGTH, value } } : wrap));
}

/** Given live loads are for the file's lanes, so they grow in proportion where more lanes are tried. */
export function forcesWithAssumed(
  { file, given }: Bent,
  inputs: BentInputs,
  condition: Condition,
  assumed: Assumed,
): Forces {
  const forces = given.in(condition);
  const growth = (assumed.get(inputs.lanes) ?? file.lanes) / file.lanes;
  return {
    ...forces,
    find: (member, load, effect) => {
      const value = forces.find(member, load, effect);
      return value === undefined || load === "dead" ? value : growth * value;
    },
  };
}
