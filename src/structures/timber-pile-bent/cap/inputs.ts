import type { Citation } from "../../../calc/citation.ts";
import { given, type Term } from "../../../calc/term.ts";
import type { TimberEffect } from "../../../provisions/aashto/lrfd-timber.ts";
import type { Gap, MissingInput } from "../../../rating/gap.ts";
import type { Assumed } from "../../../rating/missing-inputs.ts";
import type { Condition } from "../../../report/rating.ts";
import { when } from "../../../report/when.ts";
import { capIn, damageTo, type InspectedBent } from "../schema/findings.ts";
import { isTimber } from "../schema/index.ts";
import { hasLosses } from "../../../repair/member.ts";

/* What a timber cap's file may leave out, and the values that are tried in its place. */

export type CapStresses = Readonly<Record<TimberEffect, Term>>;

const stress = (key: string, low: number, best: number): MissingInput => ({
  name: `the cap's ${key}`,
  measure: "stress",
  low,
  best,
});

const [FB, FCP] = [stress("Fb", 750, 3000), stress("Fcp", 335, 1500)];

/** Shear stresses for allowable stress may be from the older tables, which are about half of today's reference values. */
const INPUTS = {
  "aashto-asr": { Fb: FB, Fv: stress("Fv", 70, 400), Fcp: FCP },
  "aashto-lrfr": { Fb: FB, Fv: stress("Fv", 125, 400), Fcp: FCP },
} as const;

export const BEARING_LENGTH: MissingInput = {
  name: "the stringers' bearing length",
  measure: "size",
  low: 4,
  best: 12,
};

const LOW_VALUE: Citation = { basis: "Low value" };

/** None for a cap that is not timber. A cap with no grade has stresses only in a trial, or once it is damaged. */
export function stressesOf(bent: InspectedBent, condition: Condition, assumed: Assumed): CapStresses | undefined {
  const { cap, code } = bent.file;
  if (!cap || !isTimber(cap) || !(cap.timber || assumed.has(FB) || hasLosses(capIn(bent, condition)?.member)))
    return undefined;
  const of = (key: "Fb" | "Fv" | "Fcp", symbol: string, title: string): Term => {
    const input = INPUTS[code][key];
    return cap.timber
      ? given(symbol, title, cap.timber[key], "stress")
      : given(symbol, `${title}, assumed`, assumed.get(input) ?? input.low, "stress", LOW_VALUE);
  };
  return {
    bending: of("Fb", "F_b", "Bending stress"),
    shear: of("Fv", "F_v", "Shear stress"),
    bearing: of("Fcp", "F_c_perp", "Bearing stress"),
  };
}

export function capGaps(bent: InspectedBent, condition: Condition): Gap[] {
  const { framing, file } = bent;
  if (!framing || !isTimber(framing.cap))
    return when(damageTo(bent, "cap", condition).length, {
      id: "cap-damage",
      text: "The inspection found damage to the cap, which is not rated here. Rate the cap separately, or replace it.",
    });
  const onLowValues = hasLosses(capIn(bent, condition)?.member) ? " The damaged cap is rated on low values." : "";
  return [
    ...when(!framing.cap.timber, {
      id: "cap-timber",
      text: `The cap is timber, and its stresses are not given.${onLowValues} Grade the cap, and give cap.timber.`,
      inputs: Object.values(INPUTS[file.code]),
    }),
    ...when(
      framing.stringers.some(({ bearingLength }) => bearingLength === undefined),
      {
        id: "cap-bearing",
        text: "The length that the stringers bear on the cap is not given, so the cap is not rated under them. Measure it, and give the stringers' bearingLength.",
        inputs: [BEARING_LENGTH],
      },
    ),
  ];
}
