import type { NonEmpty } from "../../../calc/lists.ts";
import { type Step, stepsTo, type Term } from "../../../calc/term.ts";
import { capitalize } from "../../../calc/words.ts";
import { COOPER_E80 } from "../../../provisions/vehicles/rolling-stock.ts";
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
import { checkBlocks, describeRating } from "../../../report/calculation.ts";
import { cooperOf, type Rating } from "../../../report/rating.ts";
import { byCheck } from "../../../report/select.ts";
import { when } from "../../../report/when.ts";
import { vehicleFigures } from "../../common/vehicles.ts";
import { sectionBlocks } from "../../steel-beam/sheets.ts";
import { capacityFigures } from "../drawings/capacity.ts";
import { generalViews, sectionsToDraw } from "../drawings/index.ts";
import { FORCES, type SteelElement } from "../model/piece.ts";
import { elementsOf, locationsOf, memberIn, type RatedSteel, rateLocations, weakest } from "../rating/index.ts";
import { upliftSpeedOf } from "../rating/speed.ts";
import { fatigueWaiver } from "../rating/waiver.ts";
import type { WebCheck } from "../rating/webs.ts";
import { OPTIONAL_PARTS } from "../schema/connections.ts";
import { stretchTable } from "./along-span.ts";
import { findingsBlocks } from "./findings.ts";
import { alternateBlocks, webBlocks } from "./other-checks.ts";
import { shareTables } from "./shares.ts";
import { highestSpeedTable, speedTable } from "./speed.ts";

function memberTable({ members, display }: RatedSteel): Table {
  const distinct = (values: readonly string[]): string => [...new Set(values)].join(", ");
  return {
    type: "table",
    caption: "Members",
    columns: [
      textColumn("Member"),
      { title: display.heading("Span", "length") },
      textColumn("Made of"),
      { title: display.heading("Yield", "stress") },
      { title: display.heading("Own weight", "lineLoad") },
      { title: "Live-load multiplier" },
    ],
    rows: members.map(({ name, pieces }) => [
      capitalize(name),
      distinct(pieces.map(({ piece }) => display.bare({ value: piece.length, measure: "length" }))),
      capitalize(distinct(pieces.map(({ piece, metal }) => `${piece.keys.construction} ${metal.name}`))),
      distinct(pieces.map(({ metal }) => display.bare(metal.Fy))),
      distinct(pieces.map(({ dead }) => display.bare(dead.ownWeight))),
      distinct(pieces.map(({ multiplier }) => display.bare(multiplier))),
    ]),
    note: "The multiplier adds impact, rocking and any curve's overturning and offset to the static live load.",
  };
}

/** Where tension governs, the rating's own working leaves out the compression flange, which a checker must also see. */
function compressionBlocks(steel: RatedSteel, element: SteelElement): Block[] {
  const [rated, piece] = weakest(steel, element, "moment", COOPER_E80);
  const locations = locationsOf(rated, piece, "moment");
  const rate = (some: typeof locations): NonEmpty<Rating> => rateLocations(rated, "moment", some);
  const compression = rate(locations.filter((place) => place.isCompression));
  if (compression[0].location === rate(locations)[0].location) return [];
  const [normal, maximum] = compression.map((it) => steel.display.text(cooperOf(it)));
  return [
    label("The compression flange"),
    text(
      `${capitalize(describeRating(compression[0]))} rates ${normal} normal and ${maximum} maximum, on these allowable stresses.`,
    ),
    lines(stepsTo(compression.map((it) => it.capacity)), steel.display),
  ];
}

/** The ratings as repaired have a section of their own. */
const asItStands = (steel: RatedSteel): RatedSteel => ({
  ...steel,
  ratings: steel.ratings.filter((it) => it.condition !== "as-repaired"),
});

/** Works checks in turn. The track and deck are worked under Loads, and a dead load or multiplier in the first check that needs it. */
function workedOnce(steel: RatedSteel, trackLoad: Term): (element: string, check: string) => Block[] {
  const loads = steel.members.flatMap(({ pieces }) => pieces.flatMap((it) => [it.multiplier, ...it.dead.loads]));
  const shared = new Set(stepsTo(loads));
  const shown = new Set<Step>(stepsTo([trackLoad]));
  return (element, check) => {
    const blocks = checkBlocks(asItStands(steel), { element, check }, steel.display, shown);
    for (const { defines } of blocks.flatMap((it) => (it.type === "lines" ? it.lines : []))) {
      if (defines && shared.has(defines)) shown.add(defines);
    }
    return blocks;
  };
}

function elementBlocks(steel: RatedSteel, element: SteelElement, trackLoad: Term): Block[] {
  const condition = steel.currentCondition;
  const members = steel.members.filter((it) => it.element === element);
  const stepped = members.flatMap((member) =>
    member.pieces
      .filter((piece) => piece.stretches(condition).length > 1)
      .map((piece) => stretchTable(memberIn(steel, member, condition), piece)),
  );
  const worked = workedOnce(steel, trackLoad);
  return [
    text(
      `The lowest member in each check is worked in full. Forces are for one ${element}, and axle loads for the whole track. ` +
        `Axles are placed from the start of the span, and lengths along the ${element} from its own first support. ` +
        "The weight of the track and deck, w, is worked under Loads, and a member's dead load and live-load multiplier in the first check that needs them.",
    ),
    ...FORCES.flatMap((force) => capacityFigures(steel, force, COOPER_E80, [element])),
    ...stepped,
    ...["bending", "shear", "deflection"].flatMap((check) => [
      heading(capitalize(check)),
      ...worked(element, check),
      ...(check === "bending" ? compressionBlocks(steel, element) : []),
    ]),
  ];
}

function connectionBlocks(steel: RatedSteel, checks: readonly NonEmpty<Rating>[], trackLoad: Term): Block[] {
  const worked = workedOnce(steel, trackLoad);
  return checks.flatMap(([{ element, check }]) => {
    const parts = OPTIONAL_PARTS.filter((it) => it.element === element);
    return parts.flatMap(({ name }) => [heading(`${capitalize(name)} in ${check}`), ...worked(element, check)]);
  });
}

export function sectionsOf(steel: RatedSteel, trackLoad: Term, webs: readonly WebCheck[]): Section[] {
  const { bridge, display } = steel;
  const uplift = upliftSpeedOf(bridge);
  const connections = byCheck(
    asItStands(steel).ratings.filter(({ element }) => OPTIONAL_PARTS.some((it) => it.element === element)),
  );
  const properties = (): Block[] =>
    elementsOf(steel).flatMap((element) => [
      label(`${capitalize(element)}s`),
      ...sectionsToDraw(steel, element).flatMap((it) => sectionBlocks(it.section, it.caption, display)),
    ]);
  const loads = (): Block[] => [
    heading("Track and deck"),
    lines(stepsTo([trackLoad]), display),
    heading("Live loads"),
    ...vehicleFigures(bridge.vehicles, display),
    ...shareTables(steel),
    ...bridge.given.tables(display),
  ];
  const otherChecks = (): Block[] => [
    heading("Web stiffeners"),
    ...webBlocks(steel, webs),
    heading("Alternate live load"),
    ...alternateBlocks(steel),
    heading("Fatigue"),
    text(fatigueWaiver(bridge).text),
  ];
  return [
    {
      name: "geometry",
      title: "Geometry",
      blocks: () => [...generalViews(steel).flatMap(([, draw]) => draw()), memberTable(steel)],
    },
    ...when(bridge.isInspected || bridge.found.length > 0, {
      name: "inspection",
      title: "Inspection findings",
      blocks: () => findingsBlocks(steel),
    }),
    { name: "properties", title: "Section properties", blocks: properties },
    { name: "loads", title: "Loads", blocks: loads },
    ...elementsOf(steel).map((element) => ({
      name: `${element}s`,
      title: `${capitalize(element)}s`,
      blocks: () => elementBlocks(steel, element, trackLoad),
    })),
    ...when(connections.length, {
      name: "connections",
      title: "Rivets, connections and bearing stiffeners",
      blocks: () => connectionBlocks(steel, connections, trackLoad),
    }),
    {
      name: "speed",
      title: "Speed",
      blocks: () => [
        speedTable(steel),
        ...(uplift ? [lines(stepsTo([uplift]), display)] : []),
        highestSpeedTable(steel),
      ],
    },
    { name: "other checks", title: "Stiffeners, alternate load and fatigue", blocks: otherChecks },
  ];
}
