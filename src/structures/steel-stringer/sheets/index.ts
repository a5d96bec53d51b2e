import { greatestBy, groupBy } from "../../../calc/lists.ts";
import { type Step, stepsTo, type Term } from "../../../calc/term.ts";
import { capitalize, listOf } from "../../../calc/words.ts";
import { type FindingLine, findingLines, findingsBlocks } from "../../../inspection/tables.ts";
import { type Block, type Figure, heading, label, lines, type Section, text } from "../../../report/blocks.ts";
import { deckSection } from "../../highway/deck/sheets.ts";
import { crossSections } from "../../highway/drawings/cross-section.ts";
import { framingPlans } from "../../highway/drawings/framing-plan.ts";
import { truckBlocks } from "../../highway/vehicles.ts";
import { extentText } from "../../steel-beam/beam.ts";
import { sectionFigure } from "../../steel-beam/drawing.ts";
import { effectOf } from "../../steel-beam/findings.ts";
import { plateElevation } from "../../steel-beam/repair-drawing.ts";
import type { SteelSection } from "../../steel-beam/section.ts";
import { sectionBlocks } from "../../steel-beam/sheets.ts";
import { stringerFraming } from "../drawings.ts";
import { isDeckPiece } from "../load.ts";
import { girdersNamed } from "../model/index.ts";
import type { RatedSpans } from "../rated.ts";
import type { RatedGirder } from "../rating/girder.ts";
import { stringerBlocks } from "./girders.ts";

function geometry({ bridge, currentCondition, display }: RatedSpans): Block[] {
  const framing = stringerFraming(bridge, currentCondition, display);
  return [...crossSections(framing), ...framingPlans(framing)];
}

/** Each section that the girders were built with, and where it is. */
export function builtSections({ girdersIn, display }: RatedSpans): [SteelSection, string][] {
  const longest = greatestBy(girdersIn("as-built"), ({ beam }) => beam.length);
  const alike = groupBy(longest.stretches(), ({ shape }) => JSON.stringify(shape.plates));
  return alike.map((some) => [
    some[0].section,
    alike.length > 1 ? `Section from ${listOf(some.map((it) => extentText(it, display)))}` : "Section of a girder",
  ]);
}

function loads({ bridge, girdersIn, display }: RatedSpans): Block[] {
  const seen = new Set<Step>();
  const girders = groupBy(girdersIn("as-built"), ({ member, dead }) => `${member} ${dead.DC.value.toPrecision(9)}`);
  return [
    heading("Dead load, as built"),
    ...girders.flatMap((alike) => [
      label(capitalize(girdersNamed(bridge, alike))),
      lines(stepsTo([alike[0].dead.DC, alike[0].dead.DW], seen), display),
    ]),
    heading("Live loads"),
    ...truckBlocks(bridge.trucks, display),
    ...bridge.given.tables(display),
  ];
}

function distribution({ bridge, girdersIn, vehicles, display }: RatedSpans): Block[] {
  // Only a special permit is distributed in another way.
  const trucks = [bridge.trucks[0], ...vehicles.filter((it) => it.permit).slice(0, 1)];
  const factorsOf = ({ shares }: RatedGirder): Term[] => [
    ...trucks.flatMap((truck) => [shares.moment(truck), shares.shear(truck)]),
    ...(shares.endWheel && bridge.girders.bearingLength ? [shares.endWheel] : []),
  ];
  const girders = groupBy(girdersIn("as-built"), (it) =>
    factorsOf(it)
      .map(({ value }) => value.toPrecision(9))
      .join(),
  );
  return [
    text("A distribution factor is the number of lanes that one girder carries."),
    ...girders.flatMap((alike) => {
      const [{ shares }, seen, name] = [alike[0], new Set<Step>(), capitalize(girdersNamed(bridge, alike))];
      if (shares.moment === shares.shear) return [label(name), lines(stepsTo(factorsOf(alike[0])), display)];
      return (["moment", "shear"] as const).flatMap((force) => [
        label(`${name}, in ${force}`),
        lines(stepsTo(trucks.map(shares[force]), seen), display),
      ]);
    }),
  ];
}

export const findingLinesOf = ({ bridge, display }: RatedSpans): FindingLine[] =>
  findingLines(bridge.states["as-inspected"], display, (finding) =>
    isDeckPiece(finding.member) ? undefined : effectOf(finding, display),
  );

/** Each corroded girder from the side, and its section where the most is lost. */
export function corrosionFigures({ girdersIn, display }: RatedSpans): Figure[] {
  return girdersIn("as-inspected")
    .filter(({ beam }) => beam.losses.length > 0)
    .flatMap(({ beam, name, stretches }) => {
      const [thinnest] = stretches()
        .filter(({ shape }) => shape.losses.length > 0)
        .sort((a, b) => a.section.A.value - b.section.A.value);
      return [
        plateElevation({ ...beam, name }, undefined, display),
        ...(thinnest
          ? [sectionFigure(thinnest.section, `Section of ${name}, ${extentText(thinnest, display)}`, display)]
          : []),
      ];
    });
}

const POSITIONS =
  "“From” is measured from the center of a girder's first support, and from a plank's end at girder 1. A member that is not listed is taken as sound.";

export function stringerSections(rated: RatedSpans): Section[] {
  const { bridge, display } = rated;
  const { findings } = bridge;
  const inspection =
    findings && (() => findingsBlocks(findings, findingLinesOf(rated), POSITIONS, corrosionFigures(rated)));
  return [
    { name: "geometry", title: "Geometry", blocks: () => geometry(rated) },
    {
      name: "materials",
      title: "Sections",
      blocks: () => builtSections(rated).flatMap((it) => sectionBlocks(...it, display)),
    },
    ...(inspection ? [{ name: "inspection", title: "Inspection", blocks: inspection }] : []),
    { name: "loads", title: "Loads", blocks: () => loads(rated) },
    { name: "distribution", title: "Distribution", blocks: () => distribution(rated) },
    { name: "girders", title: "Girders", blocks: () => stringerBlocks(rated) },
    ...deckSection(rated),
  ];
}
