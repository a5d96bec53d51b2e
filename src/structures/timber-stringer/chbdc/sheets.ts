import type { Display, Measured } from "../../../calc/display.ts";
import { groupBy } from "../../../calc/lists.ts";
import { type Step, stepsTo } from "../../../calc/term.ts";
import { capitalize, listOf } from "../../../calc/words.ts";
import type { Run } from "../../../rating/run.ts";
import {
  type Block,
  heading,
  label,
  lines,
  type Section,
  type Table,
  text,
  textColumn,
} from "../../../report/blocks.ts";
import { governing } from "../../../report/select.ts";
import { when } from "../../../report/when.ts";
import { crossSections } from "../../highway/drawings/cross-section.ts";
import type { Framing } from "../../highway/drawings/framing.ts";
import { framingPlans } from "../../highway/drawings/framing-plan.ts";
import { checkSheets } from "../../highway/sheets.ts";
import { truckBlocks } from "../../highway/vehicles.ts";
import { greatestDemand } from "../model/live-load.ts";
import { inspectionSection, strengthText, surveyLines } from "../sheets/inspection.ts";
import { CHECKS, EFFECTS, type SpanForces } from "./model.ts";
import type { CanadianBridge } from "./schema.ts";

/** Spans of one length have the same forces, and are worked once. */
const distinct = (spans: readonly SpanForces[]): SpanForces[] =>
  groupBy(spans, ({ L }) => L.value).map(([first]) => first);

const spanHeading = (spans: readonly SpanForces[], span: SpanForces, display: Display): Block[] =>
  distinct(spans).length > 1 ? [heading(`Spans of ${display.text(span.L)}`)] : [];

function distributionBlocks(bridge: CanadianBridge, spans: readonly SpanForces[], display: Display): Block[] {
  const valueText = (it: Measured | string): string => (typeof it === "string" ? it : display.text(it));
  const limits: Table = {
    type: "table",
    caption: `The bridge is ${bridge.isInRange ? "within" : "outside"} the limits of the Nova Scotia method`,
    columns: ["Parameter", "This bridge", "Limit", "Within it"].map(textColumn),
    rows: bridge.limits.map(({ name, values, range, isMet }) => [
      ...[name, listOf([...new Set(values.map(valueText))]), range].map(capitalize),
      isMet ? "Yes" : { text: "No", mark: "fails" },
    ]),
  };
  const worked = distinct(spans).flatMap((span) => {
    const seen = new Set<Step>();
    const parts = EFFECTS.flatMap((it) => [label(capitalize(it)), lines(stepsTo([span.factors[it]], seen), display)]);
    return [...spanHeading(spans, span, display), ...parts];
  });
  return [
    text("Each factor is the share of one whole truck's effect that the most loaded girder takes."),
    limits,
    ...worked,
    ...when(
      bridge.isInRange,
      text(
        "Table 10 is read on straight lines: 1.00 with no asphalt, 1.08 at 90 mm, 1.15 at 150 mm and 1.25 at 250 mm.",
      ),
    ),
  ];
}

function forceTable({ vehicles }: CanadianBridge, spans: readonly SpanForces[], display: Display): Table {
  const groups = [display.heading("Moment", "moment"), display.heading("Shear", "force")];
  const rows = distinct(spans).flatMap(({ L, dead, live }) => [
    ...(["timber", "surface"] as const).map((part) => [
      display.text(L),
      `Dead, ${part}`,
      ...EFFECTS.flatMap((effect) => ["", display.bare(dead[effect][part])]),
    ]),
    ...vehicles.map((truck) => [
      display.text(L),
      truck.name,
      ...EFFECTS.flatMap((effect) =>
        [live(truck)[effect].lane, live(truck)[effect].term].map((it) => display.bare(it)),
      ),
    ]),
  ]);
  return {
    type: "table",
    caption: "Computed forces, unfactored and without dynamic allowance",
    columns: [
      textColumn("Span"),
      textColumn("Load"),
      ...groups.flatMap((group) => ["Whole truck", "One girder"].map((title) => ({ title, group }))),
    ],
    rows,
  };
}

/** The dead load, and the truck that gives each effect its greatest value, worked in full. */
function forceBlocks(bridge: CanadianBridge, spans: readonly SpanForces[], display: Display): Block[] {
  const worked = distinct(spans).flatMap((span) => [
    ...spanHeading(spans, span, display),
    label("Dead load"),
    lines(stepsTo(EFFECTS.flatMap((effect) => Object.values(span.dead[effect]))), display),
    ...EFFECTS.flatMap((effect) => {
      const worst = greatestDemand(bridge.vehicles.map((truck) => span.live(truck)[effect]));
      return [label(`Live ${effect}`), ...worst.evidence(), lines(stepsTo([worst.term]), display)];
    }),
  ]);
  return [...worked, forceTable(bridge, spans, display), ...bridge.given.tables(display)];
}

/** In each check, the lowest rating in full and then that of every truck. */
function girderBlocks(run: Run): Block[] {
  return Object.values(CHECKS).flatMap((check) => {
    const { vehicle } = governing(run.ratings, { check, condition: run.currentCondition });
    return [heading(capitalize(check)), ...checkSheets(run, check, vehicle)];
  });
}

export function sectionsOf(
  bridge: CanadianBridge,
  spans: readonly SpanForces[],
  framing: Framing,
  run: Run,
): Section[] {
  const { display } = run;
  return [
    {
      name: "geometry",
      title: "Geometry",
      blocks: () => [...crossSections(framing), ...framingPlans(framing)],
    },
    ...inspectionSection(bridge.survey, () => surveyLines(bridge.survey, display, (it) => strengthText(it, display))),
    { name: "loads", title: "Loads", blocks: () => truckBlocks(bridge.vehicles, display) },
    { name: "distribution", title: "Distribution", blocks: () => distributionBlocks(bridge, spans, display) },
    { name: "forces", title: "Girder forces", blocks: () => forceBlocks(bridge, spans, display) },
    ...when(bridge.evaluation, {
      name: "girders",
      title: "Girders",
      blocks: () => girderBlocks(run),
    }),
  ];
}

export function forceSummary(
  bridge: CanadianBridge,
  spans: readonly SpanForces[],
  longest: SpanForces,
  display: Display,
): Block[] {
  const factors = EFFECTS.map((effect) => ({
    label: `${capitalize(effect)} distribution`,
    value: display.text(longest.factors[effect]),
    detail: `Of one truck, on the ${display.text(longest.L)} span${bridge.isInRange ? "" : ", by the lever rule"}`,
  }));
  return [{ type: "headline", items: factors }, forceTable(bridge, spans, display)];
}
