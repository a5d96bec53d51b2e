import { lastOf, nonEmpty, sum } from "../../calc/lists.ts";
import { blankTableChapter } from "../../inspection/tables.ts";
import type { Truck } from "../../provisions/vehicles/trucks.ts";
import type { Figure, Table } from "../../report/blocks.ts";
import { type Chapter, joinChapters } from "../../report/chapter.ts";
import { when } from "../../report/when.ts";
import { wholeLoad } from "../highway/dead-load.ts";
import { crossSections } from "../highway/drawings/cross-section.ts";
import { framingPlans } from "../highway/drawings/framing-plan.ts";
import { simpleSpanEnvelopes } from "../highway/envelopes.ts";
import { MEMBERS } from "../highway/layout.ts";
import { unsizedWarnings } from "../highway/timber-findings.ts";
import { truckFigures } from "../highway/vehicles.ts";
import { sectionFigure } from "../steel-beam/drawing.ts";
import { lossWarnings } from "../steel-beam/findings.ts";
import { exclusionsOf, stringerAssumptions } from "./assumptions.ts";
import { stringerFraming } from "./drawings.ts";
import { listedStringers } from "./load.ts";
import { girdersNamed } from "./model/index.ts";
import type { RatedSpans } from "./rated.ts";
import { staticForce } from "./rating/girder.ts";
import { stringerRepairChapter } from "./repair.ts";
import { girderRatingsTable } from "./sheets/girders.ts";
import { builtSections, corrosionFigures, stringerSections } from "./sheets/index.ts";

export function steelStringerWarnings({
  bridge,
  girdersIn,
  currentCondition,
  conditions,
}: Pick<RatedSpans, "bridge" | "girdersIn" | "currentCondition" | "conditions">): string[] {
  const girders = conditions.flatMap((it) => (it === "as-built" && it !== currentCondition ? [] : girdersIn(it)));
  const bare =
    bridge.deck.composite &&
    girdersNamed(
      bridge,
      girders.filter((it) => it.stretches().some(({ bending }) => !bending().isComposite)),
    );
  return [
    ...when(
      bare,
      `In ${bare}, the steel is rated in bending without the slab. The composite section is not compact or not ductile, or its formula gives less than the steel alone.`,
    ),
    ...lossWarnings(bridge.states["as-inspected"].beams),
    ...unsizedWarnings(bridge.states["as-inspected"].timbers),
    ...bridge.shapeNotes.warnings,
    ...(bridge.findings?.warnings ?? []),
  ];
}

function drawingsOf(rated: RatedSpans): Map<string, () => Figure[]> {
  const { bridge, conditions, display } = rated;
  const framing = stringerFraming(bridge, lastOf(nonEmpty(conditions)), display);
  const isCorroded = bridge.states["as-inspected"].beams.some(({ losses }) => losses.length > 0);
  return new Map<string, () => Figure[]>([
    ["cross-section", () => crossSections(framing)],
    ["plan", () => framingPlans(framing)],
    ["sections", () => builtSections(rated).map((it) => sectionFigure(...it, display))],
    ...when<[string, () => Figure[]]>(isCorroded, ["corrosion", () => corrosionFigures(rated)]),
    ["vehicles", () => truckFigures(bridge.trucks, display)],
  ]);
}

export function steelStringerChapter(rated: RatedSpans): Chapter {
  const { bridge, display, girdersIn } = rated;
  const { spans } = bridge;
  return joinChapters(
    {
      values: { length: { value: sum(spans), measure: "length" } },
      warnings: steelStringerWarnings(rated),
      assumptions: stringerAssumptions(rated),
      exclusions: exclusionsOf(bridge),
      sections: stringerSections(rated),
      drawings: drawingsOf(rated),
      downloads: new Map<string, () => Table>([["girder-ratings.csv", () => girderRatingsTable(rated)]]),
      reactions: (condition, truck) =>
        MEMBERS.map((member) => {
          const own = girdersIn(condition).filter((it) => it.member === member);
          const dead = Math.max(...own.map((it) => (wholeLoad(it.dead).value * it.beam.length) / 2));
          return { member, dead, live: Math.max(...own.map((it) => staticForce(it, "shear", truck as Truck))) };
        }),
      envelopes: simpleSpanEnvelopes({ spans, basis: "for one whole lane, without the dynamic allowance" }, display),
    },
    blankTableChapter(() => listedStringers(bridge), display),
    bridge.repair && stringerRepairChapter(rated),
  );
}
