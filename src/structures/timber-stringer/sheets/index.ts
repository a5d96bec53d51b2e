import { required } from "../../../calc/lists.ts";
import { type Step, stepsTo, type Term } from "../../../calc/term.ts";
import { capitalize } from "../../../calc/words.ts";
import { type Block, heading, label, lines, type Section, type Table, textColumn } from "../../../report/blocks.ts";
import { when } from "../../../report/when.ts";
import { wholeLoad } from "../../highway/dead-load.ts";
import { deckSection } from "../../highway/deck/sheets.ts";
import { crossSections } from "../../highway/drawings/cross-section.ts";
import { framingPlans } from "../../highway/drawings/framing-plan.ts";
import { MEMBERS } from "../../highway/layout.ts";
import { truckBlocks } from "../../highway/vehicles.ts";
import { framingOf } from "../drawings/framing.ts";
import { isUneven } from "../model/distribution.ts";
import type { Model } from "../model/index.ts";
import type { Properties } from "../model/properties.ts";
import type { RatedStringers } from "../rating/rated.ts";
import { distributionBlocks } from "./distribution.ts";
import { girderBlocks } from "./girders.ts";
import { findingLinesOf, inspectionSection } from "./inspection.ts";
import { reliabilityBlocks } from "./reliability.ts";
import { repairBlocks } from "./repair.ts";

function geometry({ model, currentCondition: condition }: RatedStringers): Block[] {
  const framing = framingOf(model, condition);
  const hasTable = isUneven(model.bridge) || model.bridge.lines.some(({ notch }) => notch > 0);
  return [...crossSections(framing), ...framingPlans(framing), ...when(hasTable, sizeTable(model))];
}

function sizeTable({ bridge: { lines: girders }, display }: Model): Table {
  const size = (value: number): string => display.bare({ value, measure: "size" });
  return {
    type: "table",
    caption: "Girders as built",
    columns: [
      textColumn("Girder"),
      ...["Width", "Depth", "Notch", "To the next"].map((it) => ({ title: display.heading(it, "size") })),
    ],
    rows: girders.map(({ number, y, width, depth, notch }, i) => {
      const next = girders[i + 1];
      return [String(number), ...[width, depth].map(size), notch > 0 ? size(notch) : "", next ? size(next.y - y) : ""];
    }),
  };
}

function materials({ bridge, properties, sizes, display }: Model): Block[] {
  const { E, F_b, F_v } = properties;
  const level = bridge.code === "aashto-asr" ? "operating" : "inventory";
  const seen = new Set<Step>();
  const ofEach = (title: string, terms: (size: Properties) => Term[]): Block[] =>
    sizes.flatMap((it) => [
      label(sizes.length > 1 ? `${title}, ${display.sizes(it.b.value, it.d.value)}` : title),
      lines(stepsTo(terms(it), seen), display),
    ]);
  return [
    ...ofEach("Section", ({ S, I }) => [S, I]),
    label("Timber"),
    lines(stepsTo([F_b[level], F_v[level], ...(E ? [E] : [])]), display),
    ...(bridge.code === "aashto-asr" ? ofEach("Adjustment factors", ({ C_b, C_v }) => [C_b, C_v]) : []),
  ];
}

function loads(model: Model): Block[] {
  const { bridge, display } = model;
  const girders = model.girders({ condition: "as-built" });
  const seen = new Set<Step>();
  return [
    heading("Dead load, as built"),
    ...MEMBERS.flatMap((member) => {
      const { deadLoad, name } = required(
        girders.find(({ girder }) => girder.member === member),
        `an ${member}`,
      );
      const terms = bridge.code === "aashto-asr" ? [wholeLoad(deadLoad)] : [deadLoad.DC, deadLoad.DW];
      return [label(isUneven(bridge) ? capitalize(name) : `An ${member}`), lines(stepsTo(terms, seen), display)];
    }),
    heading("Live loads"),
    ...truckBlocks(bridge.trucks, display),
    ...bridge.given.tables(display),
  ];
}

export function sectionsOf(rated: RatedStringers): Section[] {
  const { model, plan } = rated;
  const { code, survey } = model.bridge;
  return [
    { name: "geometry", title: "Geometry", blocks: () => geometry(rated) },
    ...inspectionSection(survey, () => findingLinesOf(rated)),
    { name: "materials", title: "Materials", blocks: () => materials(model) },
    { name: "loads", title: "Loads", blocks: () => loads(model) },
    { name: "distribution", title: "Distribution", blocks: () => distributionBlocks(model) },
    { name: "girders", title: "Girders", blocks: () => girderBlocks(rated) },
    ...deckSection(rated),
    ...(plan ? [{ name: "repair", title: "Repair", blocks: () => repairBlocks(rated, plan) }] : []),
    ...when(code === "aashto-asr", {
      name: "reliability",
      title: "Reliability",
      blocks: () => reliabilityBlocks(rated),
    }),
  ];
}
