import { CONCRETE_WEIGHT } from "../../provisions/aashto/lrfd-steel.ts";
import type { Gap, MissingInput } from "../../rating/gap.ts";
import type { Situation } from "../../rating/structure.ts";
import { when } from "../../report/when.ts";
import { widthGaps, type WidthInputs, withAssumedWidths } from "../highway/gaps.ts";
import { hasCutOffs } from "../steel-beam/beam.ts";
import { BEAM_INPUTS, lacksLossHeight, withLossesAnywhere } from "../steel-beam/missing-inputs.ts";
import type { Stringer, StringerSpans } from "./load.ts";
import { girdersNamed } from "./model/index.ts";
import type { RatedGirder } from "./rating/girder.ts";
import { endsOf, isThinned } from "./rating/index.ts";
import { deckWeightOf } from "./schema.ts";

/* The low values are Spanbook's own. Lengths are in inches and forces in pounds. */

const PSF = 1 / 144;

export function inputsOf({
  spans,
  deck,
}: StringerSpans): typeof FIXED & Record<"bracing" | "deckWeight", MissingInput> {
  const solid = deck.thickness * CONCRETE_WEIGHT.value;
  return {
    ...FIXED,
    bracing: {
      name: "the unbraced length",
      measure: "distance",
      low: Math.max(...spans),
      lowText: "no bracing between the supports",
      best: 0,
    },
    deckWeight: { name: "the deck's weight", measure: "pressure", low: solid + 15 * PSF, best: solid, isSlight: true },
  };
}

const named = (input: MissingInput): MissingInput => ({ ...input, name: `the ${input.name}` });

const FIXED = {
  bearing: { name: "the bearing's length", measure: "size", low: 2, best: 18 },
  stiffeners: {
    name: "the bearing stiffeners",
    measure: "number",
    low: 0,
    lowText: "no help from the bearing stiffeners",
  },
  strength: { name: "the slab's strength", measure: "stress", low: 2000, best: 6000 },
  modularRatio: { name: "the modular ratio", measure: "number", low: 15, best: 6, isSlight: true },
  allowance: named(BEAM_INPUTS.allowance),
  development: named(BEAM_INPUTS.development),
  holes: named(BEAM_INPUTS.holes),
  lossHeight: named(BEAM_INPUTS.lossHeight),
} as const satisfies Record<string, MissingInput>;

export type StringerInputs = ReturnType<typeof inputsOf> & WidthInputs;

/** The bridge with the values that are tried for its missing inputs. */
export function triedBridge(
  bridge: StringerSpans,
  inputs: StringerInputs,
  assumed: Situation["assumed"],
): StringerSpans {
  const { deck, girders, ...wider } = withAssumedWidths(bridge, inputs, assumed);
  const tried = {
    ...wider,
    deck: {
      ...deck,
      weight: assumed.get(inputs.deckWeight) ?? deck.weight,
      strength: assumed.get(inputs.strength) ?? deck.strength,
      modularRatio: assumed.get(inputs.modularRatio) ?? deck.modularRatio,
    },
    girders: {
      ...girders,
      unbracedLength: assumed.get(inputs.bracing) ?? girders.unbracedLength,
      bearingLength: assumed.get(inputs.bearing) ?? girders.bearingLength,
      weightAllowance: assumed.get(inputs.allowance) ?? girders.weightAllowance,
    },
  };
  return { ...tried, deckWeight: deckWeightOf(tried) };
}

export function triedBeams(
  beams: readonly Stringer[],
  inputs: StringerInputs,
  assumed: Situation["assumed"],
): readonly Stringer[] {
  const [developmentLength, assumedHoles] = [assumed.get(inputs.development), assumed.get(inputs.holes)];
  return beams.map((given) => {
    const beam = assumed.has(inputs.lossHeight) && lacksLossHeight(given) ? withLossesAnywhere(given) : given;
    if ((developmentLength ?? assumedHoles) === undefined) return beam;
    const { keys } = beam;
    const section = { ...keys.section, assumedHoles: assumedHoles ?? 0 };
    return { ...beam, keys: { ...keys, section, developmentLength: developmentLength ?? keys.developmentLength } };
  });
}

const gapIf = (isOpen: unknown, id: string, input: MissingInput, text: string): Gap[] =>
  when(isOpen, { id, text, inputs: [input] });

/** The gaps that bear on the spans' weight, which the bents under the spans have too. */
export function weightGapsOf({ deck, girders }: StringerSpans, inputs: StringerInputs): Gap[] {
  return [
    ...gapIf(
      deck.type === "corrugated-steel" && deck.weight === undefined,
      "deck-weight",
      inputs.deckWeight,
      "The corrugated deck is taken to weigh as much as solid concrete of its depth. Give deck.weight, for the sheet and the fill in its troughs.",
    ),
    ...gapIf(
      girders.weightAllowance === undefined,
      "detail-weight",
      inputs.allowance,
      "Nothing is added to the girders' weight for diaphragms, stiffeners and haunches. Give girders.weightAllowance, or 0% if there are none.",
    ),
  ];
}

export function missingInputGaps(bridge: StringerSpans, inputs: StringerInputs, rated: readonly RatedGirder[]): Gap[] {
  const { deck, girders } = bridge;
  const { coverPlates = [], section, bearingStiffeners } = girders;
  const namesWhere = (test: (girder: RatedGirder) => boolean): string => girdersNamed(bridge, rated.filter(test));
  const corroded =
    bearingStiffeners && namesWhere((it) => endsOf(it).some(({ stretches }) => stretches.some(isThinned)));
  const banded = namesWhere(({ beam }) => lacksLossHeight(beam));
  return [
    ...widthGaps(bridge, inputs),
    ...weightGapsOf(bridge, inputs),
    ...gapIf(
      !deck.composite && girders.unbracedLength === undefined,
      "unbraced-length",
      inputs.bracing,
      "The girders are rated as if their top flanges were held all along. Measure the greatest distance between diaphragms, and give girders.unbracedLength, or 0 ft if the deck holds the flanges.",
    ),
    ...gapIf(
      girders.bearingLength === undefined && (!bearingStiffeners || corroded),
      "bearing-length",
      inputs.bearing,
      "The girders' webs are not rated over their bearings. Measure the shortest bearing, and give girders.bearingLength.",
    ),
    ...gapIf(
      corroded,
      "bearing-stiffeners",
      inputs.stiffeners,
      `A stiffened end of ${corroded} is corroded, and bearing stiffeners are not rated. Check the stiffeners and the web over the bearing.`,
    ),
    ...gapIf(
      deck.composite && deck.strength === undefined,
      "deck-strength",
      inputs.strength,
      "The composite slab's strength is not given. Find it from the plans or from cores, and give deck.strength.",
    ),
    ...gapIf(
      deck.type === "concrete" && deck.modularRatio === undefined,
      "modular-ratio",
      inputs.modularRatio,
      "The slab's stiffness is not given. Give deck.modularRatio, the steel's E over the concrete's.",
    ),
    ...gapIf(
      rated.some(({ beam }) => hasCutOffs(beam)) && girders.developmentLength === undefined,
      "plate-development",
      inputs.development,
      "The cover plates are counted up to their very ends. Find the length that develops a plate, and give girders.developmentLength.",
    ),
    ...gapIf(
      coverPlates.length > 0 && section.uncounted.length > 0 && girders.coverPlateFastening !== "welded",
      "rivet-holes",
      inputs.holes,
      "No holes are deducted for the cover plates. Count the holes in one cross section of a flange and give girders.section.holes, or give girders.coverPlateFastening: welded.",
    ),
    ...gapIf(
      banded,
      "web-loss-height",
      inputs.lossHeight,
      `A band of loss in the web of ${banded} is rated at the foot of the web. Measure its height above the bottom flange, and give it in the findings.`,
    ),
  ];
}

/** `rated` has the girders both as given and on the low values, since either may be out of range. */
export function rangeGaps(bridge: StringerSpans, rated: readonly RatedGirder[]): Gap[] {
  const beyond = rated.flatMap((girder) =>
    girder.stretches().flatMap((it) => it.bending().outOfRange.map((reason) => ({ girder, reason }))),
  );
  const sentences = [...Map.groupBy(beyond, ({ reason }) => reason)].map(
    ([reason, some]) =>
      `There is ${reason} in ${girdersNamed(
        bridge,
        some.map((it) => it.girder),
      )}.`,
  );
  return when(sentences.length, {
    id: "section-range",
    text: `${sentences.join(" ")} Spanbook has no formula for such a section, and its rating in bending may be too high. Check the section's sizes, and rate it by another method.`,
  });
}
