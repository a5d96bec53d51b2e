import { DISTRIBUTION } from "../../../provisions/aashto/lrfd-distribution.ts";
import { TIMBER_SHEAR } from "../../../provisions/aashto/lrfd-timber.ts";
import * as aashto from "../../../provisions/aashto/timber-stringers.ts";
import * as wheels from "../../../provisions/aashto/wheel-loads.ts";
import {
  FANOUS_ADJUSTMENT,
  FANOUS_RANGE,
  FANOUS_RANGE_CLAUSE,
  FANOUS_TABLE,
} from "../../../provisions/colorado/fanous.ts";
import type { Assumption } from "../../../report/chapter.ts";
import { when } from "../../../report/when.ts";
import { divisorOf, isWidelySpaced, methodsFor, tabulatedDeck } from "../model/distribution.ts";
import { deckModulusOf, DIVISIONS, STEP } from "../model/grillage.ts";
import type { Model } from "../model/index.ts";
import { layoutsOf } from "../model/layout.ts";
import { GRILLAGE } from "../model/live-load.ts";

export const UNEVEN: Assumption = {
  text:
    "The girders differ in spacing or size. In S/D, S is the mean of a girder's two bays, and no less than the span's average. " +
    "It is raised for a girder that is stiffer than its neighbors or than the span's average, and is not lowered for a smaller one. The sections for shear are those of the shallowest girder.",
  clause: wheels.UNEVEN_GIRDERS,
};

function laneAssumptions({ bridge }: Model): Assumption[] {
  const byTable = `Interior girders take the greater of one lane's S/D and several lanes', for a ${tabulatedDeck(bridge)} deck. Exterior girders, and spacings past the table's, take the lever rule with multiple presence. An exterior girder takes no less than S/D, which is conservative.`;
  return [
    {
      text:
        bridge.distribution.method === "lever-rule"
          ? "Trucks are distributed by the lever rule, with multiple presence."
          : byTable,
      clause: DISTRIBUTION,
    },
    {
      text: "No girder takes less than an equal share of the trucks abreast. No credit or penalty is taken for a skew.",
    },
    {
      text: "Live shear is the mean of 60% of one wheel line's shear and the distributed shear. A bearing takes the distributed reaction.",
      clause: TIMBER_SHEAR,
    },
  ];
}

export function grillageText({ bridge, display }: Model): string {
  const E = display.text({ value: deckModulusOf(bridge), measure: "modulus" });
  return (
    `The grillage has the girders, and strips of deck no wider than L/${DIVISIONS} that are parallel to the supports and ` +
    `continuous across the bridge, with E = ${E}. Nothing resists twist, the deck and girders are not composite, and shear ` +
    `deformation is neglected. Wheels are point loads. Trucks are tried every ${display.text({ value: STEP, measure: "size" })} ` +
    "across the roadway for each girder and effect, with the moment taken at the strips near midspan and the deflection at midspan. A girder that no truck can load takes S/D. Loose, split or butted deck pieces would spread the load less."
  );
}

export function distributionAssumptions(model: Model): Assumption[] {
  const { bridge, display } = model;
  const { method } = bridge.distribution;
  if (bridge.code === "aashto-lrfr") return laneAssumptions(model);
  if (method === "grillage") return [{ text: grillageText(model), clause: GRILLAGE }];

  const D = divisorOf(bridge);
  const layouts = layoutsOf(bridge, "as-inspected");
  const range = (limits: readonly number[]): string =>
    limits.map((value) => display.text({ value, measure: "distance" })).join(" to ");
  const isWide = layouts.some(({ girders }) => girders.some((it) => isWidelySpaced(bridge, it)));
  const widest = display.text({ value: wheels.widestSpacing(bridge.lanes), measure: "distance" });
  const ofCode: Assumption[] = [
    method === "lever-rule"
      ? {
          text: "Wheels are distributed by the lever rule. A girder that no wheel reaches takes S/D.",
          clause: wheels.LEVER_RULE,
        }
      : {
          text: "Interior girders take S/D wheel lines, and exterior girders the lever rule.",
          clause: wheels.WHEEL_FRACTION,
        },
    { text: `D in S/D is ${display.text(D)}, for one wheel line.`, clause: D.clause },
    { text: "An exterior girder takes no less than S/D, which is conservative.", clause: wheels.EXTERIOR_MINIMUM },
    ...when(isWide && method === "aashto-standard", {
      text: `Where the average spacing exceeds ${widest}, the greater of S/D and the lever rule is used.`,
      clause: wheels.WIDE_SPACING,
    }),
  ];
  const ofFanous: Assumption[] = [
    {
      text: "Wheels are distributed by the Fanous equations, for the worse of one lane and several.",
      clause: FANOUS_TABLE,
    },
    {
      text: "The Fanous factor is adjusted as γs·m·(a·LDF + b). The report lists a and b, and omits them from its equation. Without them, the factor is often higher.",
      clause: FANOUS_ADJUSTMENT,
    },
    {
      text:
        `The report gives the equations no range. They are used alone for spans of ${range(FANOUS_RANGE.span)}, spacings of ${range(FANOUS_RANGE.spacing)}, ` +
        `a deck of at least ${display.text({ value: FANOUS_RANGE.thinnestDeck, measure: "size" })}, an overhang of up to half the spacing, and no lost girder.`,
      clause: FANOUS_RANGE_CLAUSE,
    },
    ...(layouts.some((it) => methodsFor(bridge, method, it).includes("grillage"))
      ? [{ text: grillageText(model), clause: GRILLAGE }]
      : []),
  ];
  return [
    ...(method === "fanous" ? ofFanous : ofCode),
    { text: "No girder takes less than an equal share of the trucks abreast, in moment or in shear." },
    ...when(bridge.repair?.method, {
      text: "In a span that also has unrepaired girders, a repaired girder is stiffer and draws more of the wheel load, by the ratio that the grillage finds for its HS20 moment. The load on the unrepaired girders is not reduced.",
    }),
    {
      text: `Live shear is the mean of 60% of one wheel line's shear and the distributed shear${method === "fanous" ? ", and no less than the distributed shear" : ""}.`,
      clause: aashto.LIVE_SHEAR,
    },
    {
      text: `Deflection uses the same distribution factor as moment.${bridge.skew === 0 ? "" : " No credit or penalty is taken for the skew."}`,
    },
  ];
}
