import type { Display, Measured } from "../../../calc/display.ts";
import { greatestBy, mapNonEmpty, sum } from "../../../calc/lists.ts";
import { exceeds } from "../../../calc/quantity.ts";
import { listOf } from "../../../calc/words.ts";
import { sizesText } from "../../../figures/lengths.ts";
import { blankTableChapter } from "../../../inspection/tables.ts";
import { CHBDC } from "../../../provisions/sources.ts";
import type { Truck } from "../../../provisions/vehicles/trucks.ts";
import type { DecidedRun } from "../../../rating/answer.ts";
import { type Chapter, joinChapters, serious, type Warning } from "../../../report/chapter.ts";
import { when } from "../../../report/when.ts";
import { crossSections } from "../../highway/drawings/cross-section.ts";
import type { Framing } from "../../highway/drawings/framing.ts";
import { framingPlans } from "../../highway/drawings/framing-plan.ts";
import { simpleSpanEnvelopes } from "../../highway/envelopes.ts";
import { greatest } from "../../highway/greatest.ts";
import { truckFigures } from "../../highway/vehicles.ts";
import { SOUND } from "../drawings/framing.ts";
import { surveyWarnings } from "../sheets/inspection.ts";
import { membersOf } from "../survey.ts";
import { assumptionsOf, EXCLUSIONS } from "./assumptions.ts";
import { surveyedOf } from "./findings.ts";
import { EFFECTS, type SpanForces } from "./model.ts";
import type { CanadianBridge } from "./schema.ts";
import { forceSummary, sectionsOf } from "./sheets.ts";

function canadianFraming(
  { header, spans, skew, girders, deck, distribution, offsets }: CanadianBridge,
  display: Display,
): Framing {
  const { width, depth } = girders;
  const drawn = mapNonEmpty(offsets, (y, i) => ({ number: i + 1, y, width, depth, mark: SOUND }));
  return {
    ...{ display, skew, orientation: header.orientation, girdersOf: () => drawn },
    girderNote: `Girder, ${sizesText(display, width, depth)}`,
    spans: spans.map(({ L }) => L.value),
    deck: { ...deck, surface: distribution.asphalt, overhang: width / 2 },
  };
}

function forceValues(
  bridge: CanadianBridge,
  spans: readonly SpanForces[],
  longest: SpanForces,
): Record<string, Measured> {
  const values: Record<string, Measured> = {};
  for (const effect of EFFECTS) {
    values[`distribution.${effect}`] = longest.factors[effect];
    if (spans.length > 1)
      spans.forEach((it, i) => (values[`span${i + 1}.distribution.${effect}`] = it.factors[effect]));
    const { timber, surface } = longest.dead[effect];
    values[`dead.${effect}`] = { value: timber.value + surface.value, measure: timber.measure };
    for (const truck of bridge.vehicles)
      values[`${truck.id}.${effect}`] = greatest(spans.map((span) => span.live(truck)[effect].term));
  }
  return values;
}

export function canadianWarnings(bridge: CanadianBridge, trucks: readonly Truck[]): Warning[] {
  const { evaluation } = bridge;
  const otherTrucks = trucks.filter(({ clause }) => !("source" in clause) || clause.source !== CHBDC);
  return [
    ...surveyWarnings(bridge.survey),
    ...when(
      bridge.deck.type === "glulam",
      serious("The deck is glulam, and the Nova Scotia paper does not say that its factors hold for a glulam deck."),
    ),
    ...when(
      bridge.isInRange && otherTrucks.length > 0,
      `The factors were fitted to the CL3-625 truck, and are also used here for ${listOf(otherTrucks.map((it) => it.name))}.`,
    ),
    ...when(
      EFFECTS.some(
        (it) =>
          evaluation?.inspectedResistance && exceeds(evaluation.inspectedResistance[it], evaluation.resistance[it]),
      ),
      "An inspected resistance is above the as-built one, so the as-built one is used. Check both resistances.",
    ),
  ];
}

export function canadianChapter(bridge: CanadianBridge, spans: readonly SpanForces[], run: DecidedRun<Truck>): Chapter {
  const { display } = run;
  const framing = canadianFraming(bridge, display);
  const longest = greatestBy(spans, ({ L }) => L.value);
  const lengths = spans.map(({ L }) => L.value);
  return joinChapters(
    blankTableChapter(() => membersOf(surveyedOf(bridge)), display),
    {
      values: {
        ...forceValues(bridge, spans, longest),
        length: { value: sum(lengths), measure: "length" },
      },
      warnings: canadianWarnings(bridge, run.vehicles),
      assumptions: assumptionsOf(bridge, display),
      exclusions: EXCLUSIONS,
      summary: () => forceSummary(bridge, spans, longest, display),
      sections: sectionsOf(bridge, spans, framing, run),
      drawings: new Map([
        ["cross-section", () => crossSections(framing)],
        ["plan", () => framingPlans(framing)],
        ["vehicles", () => truckFigures(bridge.vehicles, display)],
      ]),
      envelopes: simpleSpanEnvelopes(
        { spans: lengths, basis: "for the whole truck, without dynamic allowance" },
        display,
      ),
    },
  );
}
