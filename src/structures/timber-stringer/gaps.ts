import { exceeds } from "../../calc/quantity.ts";
import { listOf } from "../../calc/words.ts";
import { mayBeOpening } from "../../inspection/measured.ts";
import { nameOf, notInspectedGaps } from "../../inspection/members.ts";
import { divisor } from "../../provisions/aashto/wheel-loads.ts";
import type { Gap, MissingInput } from "../../rating/gap.ts";
import type { Situation } from "../../rating/structure.ts";
import type { Condition } from "../../report/rating.ts";
import { when } from "../../report/when.ts";
import { deckGaps } from "../highway/deck/rating.ts";
import { atWidest, widthGaps, type WidthInputs, widthInputsOf, withAssumedWidths } from "../highway/gaps.ts";
import { BEARING_LENGTH, BEARING_STRESS, PART_LEFT } from "./missing-inputs.ts";
import { methodsFor } from "./model/distribution.ts";
import type { Model } from "./model/index.ts";
import { girderName, girdersWhere, layoutsOf } from "./model/layout.ts";
import { type RepairDesign, steelYields } from "./repair/index.ts";
import type { StringerBridge } from "./schema/index.ts";

/* The low values are Spanbook's own. Lengths are in inches and forces in pounds. */

/** The inputs that change the girders' loads. */
export type Inputs = WidthInputs & {
  readonly deckModulus: MissingInput;
  readonly divisor: MissingInput & { readonly best: number };
};

export function inputsOf(bridge: StringerBridge): Inputs {
  const { deck, girders, lanes, distribution } = bridge;
  const { E = Infinity } = girders.timber;
  const tabulated = divisor(deck.type, deck.thickness, lanes).value;
  return {
    ...widthInputsOf(bridge),
    deckModulus: { name: "the deck's E", measure: "modulus", low: Math.min(800e3, E), best: E, isSlight: true },
    divisor: { name: "the divisor", measure: "distance", low: tabulated, best: distribution.divisor ?? tabulated },
  };
}

/** The bridge with the values that are tried for its `inputs`, and for its lanes. */
export function withAssumed(bridge: StringerBridge, inputs: Inputs, assumed: Situation["assumed"]): StringerBridge {
  const tried = withAssumedWidths(bridge, inputs, assumed);
  const { deck, distribution, lanes } = tried;
  const own = assumed.get(inputs.divisor) ?? distribution.divisor;
  return {
    ...tried,
    deck: { ...deck, E: assumed.get(inputs.deckModulus) ?? deck.E },
    distribution: {
      ...distribution,
      // A divisor for one lane does not hold for two.
      divisor: own && lanes > bridge.lanes ? Math.min(own, divisor(deck.type, deck.thickness, lanes).value) : own,
    },
  };
}

function bearingGaps({ girders }: StringerBridge): Gap[] {
  const inputs = [
    ...when(girders.bearingLength === undefined, BEARING_LENGTH),
    ...when(girders.timber.Fcp === undefined, BEARING_STRESS),
  ];
  const remedies = inputs.map((it) =>
    it === BEARING_LENGTH
      ? "the least length that a girder rests on its cap as girders.bearingLength"
      : "the timber's stress across the grain as girders.timber.Fcp",
  );
  return when(inputs.length, {
    id: "bearing",
    text: `The girders are not rated in bearing. Give ${listOf(remedies)}.`,
    inputs,
  });
}

export function gapsOf(model: Model, design: RepairDesign | undefined, inputs: Inputs, condition: Condition): Gap[] {
  const { bridge, display } = model;
  const { code, deck, distribution, survey, works } = bridge;
  const layouts = layoutsOf(bridge, condition);
  const widest = atWidest(bridge, inputs);
  const isGrillage = layouts.some((it) => methodsFor(widest, distribution.method, it).includes("grillage"));
  const classed = code === "aashto-lrfr" && girdersWhere(bridge, condition, (it) => it.deterioration !== "none");
  const isRenewed = (name: string): boolean =>
    condition === "as-repaired" && ["replace", "helper"].includes(works.get(name)?.action ?? "");
  const split = girdersWhere(bridge, condition, ({ number }, span) => {
    const name = girderName(span, number);
    return condition !== "as-built" && !isRenewed(name) && survey?.timbers.get(name)?.rows.some(mayBeOpening);
  });
  const distance = (value: number): string => display.text({ value, measure: "distance" });
  return [
    ...notInspectedGaps(
      condition === "as-built" ? [] : (survey?.notInspected ?? []).filter(({ member }) => !isRenewed(nameOf(member))),
    ),
    ...when(split, {
      id: "damage-size",
      text: `The width of a split in ${split} is so small that it may be the split's opening. Give as its damage width how far the split goes into the girder, or accept this gap if that is what was given.`,
    }),
    ...when(classed, {
      id: "deterioration",
      text: `Deterioration is given only as a class for ${classed}. The Colorado report's factors for its classes are for allowable stress, so LRFR does not use them. Measure the damage, and give its size in the findings in place of the class.`,
      inputs: [PART_LEFT],
    }),
    ...when(condition === "as-repaired" && design && steelYields(model, design), {
      id: "steel-yield",
      text: "The steel beams would yield at the operating moment, so the transformed section overstates the repaired rating. Choose a shallower section, or check the repair by another method.",
    }),
    ...deckGaps(bridge, layouts),
    ...bearingGaps(bridge),
    ...widthGaps(bridge, inputs),
    ...when(exceeds(inputs.divisor.best, inputs.divisor.low), {
      id: "divisor",
      text: `The divisor of ${distance(inputs.divisor.best)} is above the table's ${distance(inputs.divisor.low)}. The divisor is for one wheel line, so a divisor for a whole lane must be halved. Correct the divisor, or accept this gap and cite the evidence for the higher value.`,
      inputs: [inputs.divisor],
    }),
    ...when(isGrillage && deck.E === undefined, {
      id: "deck-modulus",
      text: "The grillage takes the deck to be as stiff as the girders' timber, and a softer deck spreads the wheels less. Give deck.E.",
      inputs: [inputs.deckModulus],
    }),
  ];
}
