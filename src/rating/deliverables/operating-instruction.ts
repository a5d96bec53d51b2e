import type { Display } from "../../calc/display.ts";
import { groupBy, itemAt } from "../../calc/lists.ts";
import { numberText, round } from "../../calc/numbers.ts";
import { capitalize, countOf, listOf } from "../../calc/words.ts";
import { lengthText } from "../../figures/lengths.ts";
import { CAR_LENGTHS, END_OVERHANG, TRUCK_WHEELBASE } from "../../provisions/vehicles/table-cars.ts";
import {
  type Block,
  type Cell,
  type Column,
  type Fact,
  label,
  type LooseSheet,
  type Table,
  text,
  textColumn,
} from "../../report/blocks.ts";
import { when } from "../../report/when.ts";
import type { RatedBridge } from "../assessment.ts";
import { type Equipment, isClosed, lowestLimit, type RailwayLimits } from "./railway-limits.ts";
import {
  bridgeNames,
  limitAlong,
  type LimitAlong,
  MOST_NAMED,
  type RailwayBridge,
  refusalCell,
  speedText,
  weightCell,
  weightUnitOf,
} from "./railway-wording.ts";

/* One page for the people who run the trains, over one bridge or over a line. It gives no provisional figure. */

const LEVEL_TITLES = ["In regular service", "Infrequently, by permission"];

const placeText = ({ id, milepost }: RailwayBridge): string =>
  milepost === undefined ? `bridge ${id}` : `bridge ${id} (milepost ${milepost})`;

function speedSentences(bridges: readonly RailwayBridge[], display: Display): string[] {
  const limited = bridges.flatMap((it) => (it.limits?.speed === undefined ? [] : { ...it, speed: it.limits.speed }));
  if (limited.length === 0)
    return ["The rating sets no speed limit. The timetable's speeds and any slow orders apply."];
  const bySpeed = Map.groupBy(
    limited.toSorted((a, b) => a.speed - b.speed),
    ({ speed }) => speedText(speed, display),
  );
  return [
    ...[...bySpeed].map(([speed, some]) => `Do not exceed ${speed} on ${listOf(some.map(placeText))}.`),
    "A lower speed in the timetable or in a slow order still applies.",
  ];
}

function carTable(bridges: readonly RailwayBridge[], isLine: boolean, display: Display): Table {
  const rows = CAR_LENGTHS.map((length, i): Cell[] => {
    // A row is for every longer car too, and on a continuous span a longer car can be a little worse.
    const limitAt = (level: number): LimitAlong =>
      limitAlong(bridges, ({ weights }) => lowestLimit(weights.slice(i).map((it) => itemAt(it, level))));
    return [
      `${lengthText(length, display)} or longer`,
      ...LEVEL_TITLES.map((_, level) => weightCell(limitAt(level).limit, display)),
      ...when(isLine, bridgeNames(limitAt(0).setBy)),
    ];
  });
  const group = `Maximum gross weight of each car (${weightUnitOf(display).name})`;
  return {
    type: "table",
    columns: [
      textColumn("Shortest car in the train, over couplers"),
      ...LEVEL_TITLES.map((title): Column => ({ title, group })),
      ...when(isLine, textColumn("Regular service is limited by")),
    ],
    // Of rows that say the same, the first covers the rest.
    rows: rows.filter((row, i) => JSON.stringify(row.slice(1, 3)) !== JSON.stringify(rows[i - 1]?.slice(1, 3))),
    note:
      "Find the row for the shortest car in the train. No car may be heavier than that row allows. The table is for cars with four " +
      `evenly loaded axles: at least ${lengthText(TRUCK_WHEELBASE, display)} apart in each truck, at least ` +
      `${lengthText(END_OVERHANG, display)} from the coupler faces, and at least ${lengthText(2 * END_OVERHANG, display)} between the trucks.`,
  };
}

function mayCrossCell(
  bridges: readonly RailwayBridge[],
  { key }: Equipment,
  level: number,
  isLine: boolean,
  display: Display,
): Cell {
  const speedOn = ({ equipment }: RailwayLimits): Equipment["speeds"][number] | undefined =>
    equipment.find((it) => it.key === key)?.speeds[level];
  const { limit, setBy } = limitAlong(bridges, speedOn);
  const refusal = refusalCell(limit);
  if (refusal) return isLine ? { ...refusal, text: `${refusal.text}: ${bridgeNames(setBy)}` } : refusal;
  if (limit.sure === Infinity) return { text: "Yes", mark: "passes" };
  const slow = bridges.filter((bridge) => limitAlong([bridge], speedOn).limit.sure < Infinity);
  const where = slow.length > MOST_NAMED ? "every bridge" : bridgeNames(slow);
  return { text: `Only at ${speedText(limit.sure, display)} or less${isLine ? ` on ${where}` : ""}`, mark: "governs" };
}

function equipmentTables(bridges: readonly RailwayBridge[], isLine: boolean, display: Display): Table[] {
  const unit = weightUnitOf(display);
  const listed = groupBy(
    bridges.flatMap(({ limits }) => limits?.equipment ?? []),
    ({ key }) => key,
  ).map(([first]) => first);
  return when(listed.length, {
    type: "table",
    columns: [
      textColumn("Equipment"),
      { title: `Weight (${unit.name})` },
      { title: display.heading("Length", "length") },
      ...LEVEL_TITLES.map(textColumn),
    ],
    rows: listed.map((it) => [
      it.name,
      numberText(round(it.weight / unit.size, { direction: "nearest", decimals: 0 })),
      display.bare({ value: it.length, measure: "length" }),
      ...LEVEL_TITLES.map((_, level) => mayCrossCell(bridges, it, level, isLine, display)),
    ]),
    note: "Weight and length are those of one car or locomotive, and for a train, those of its heaviest. Different kinds of equipment were rated together only in the trains that are named here.",
  } as const);
}

const BARRED = [
  "Anything that this sheet shows as barred or as not determined.",
  "Cars that are heavier or shorter than the table allows, or whose axles are closer.",
  "Locomotives, cranes, work equipment and cars of more than four axles that are not named on this sheet.",
  "Any infrequent move, until the bridge engineer has given permission and its conditions.",
];

const SCOPE =
  "This sheet limits weight and speed only. It does not give clearances, and the track may allow less. It does not hold during " +
  "repairs, or after damage or a new finding: ask the bridge engineer. See 49 CFR 237.71 and 237.73.";

function instructionBlocks(bridges: readonly RailwayBridge[], isLine: boolean, display: Display): Block[] {
  const closed = bridges.filter(({ limits }) => limits && isClosed(limits));
  if (closed.length > 0) {
    const items = [
      `No train, locomotive, car or work equipment may cross ${listOf(closed.map(placeText), "or")}.`,
      ...when(
        isLine,
        "For moves that do not reach a closed bridge, use the instruction for each bridge that is crossed.",
      ),
      "This instruction holds until the bridge engineer issues a new one.",
    ];
    return [
      { type: "warning", title: isLine ? "The line is closed to through traffic" : "The bridge is closed", items },
    ];
  }

  const unrated = bridges.filter(({ limits }) => !limits);
  const [cars, equipment] = [carTable(bridges, isLine, display), equipmentTables(bridges, isLine, display)];
  const clears = (level: number): boolean =>
    [
      ...cars.rows.map((row) => itemAt(row, 1 + level)),
      ...equipment.flatMap(({ rows }) => rows.map((row) => itemAt(row, 3 + level))),
    ].some((cell) => typeof cell === "string" || ("mark" in cell && cell.mark !== "fails"));
  const [isAnyRegular, isAny] = [clears(0), clears(1)];
  return [
    {
      type: "warning",
      title: isAnyRegular
        ? "Only what this sheet allows may cross"
        : `Nothing is cleared to cross${isAny ? " in regular service" : ""}`,
      items: [
        ...when(unrated.length, `There is no load rating for ${listOf(unrated.map(placeText))}.`),
        ...(isAny
          ? speedSentences(bridges, display)
          : ["Every move needs a rating of its own from the bridge engineer."]),
      ],
    },
    label("Freight cars"),
    cars,
    ...when(equipment.length, label("Named equipment")),
    ...equipment,
    { type: "warning", title: "Barred", items: BARRED },
    text(SCOPE),
  ];
}

const TITLE = "Operating instruction";

/** The track owner issues an instruction, and fills these in by hand. */
const ISSUED_BY: readonly Fact[] = [
  { label: "Issued by", value: undefined },
  { label: "In effect from", value: undefined },
];

/** A railway bridge's one sheet. Any other bridge has none. */
export function bridgeInstructions(bridge: RatedBridge): LooseSheet[] {
  const { id, name, line, milepost, description, record, display, railwayLimits } = bridge;
  if (!railwayLimits) return [];
  const facts: Fact[] = [
    { label: "Bridge", value: name ? `${id}, ${name}` : id, isWide: true },
    { label: "Line", value: line },
    { label: "Milepost", value: milepost?.toString() },
    { label: "Location", value: record?.location, isWide: true },
    { label: "Structure", value: capitalize(description), isWide: true },
    { label: "Inspection date", value: record?.inspectionDate, isWide: true },
    ...ISSUED_BY,
  ];
  const blocks = instructionBlocks([{ id, milepost, limits: railwayLimits() }], false, display);
  return [{ name: "operating-instruction", title: TITLE, facts, blocks }];
}

/** `unplaced` counts the site's railway bridges that name no line, and so could be on this one. */
export function lineInstruction(
  line: string,
  bridges: readonly RailwayBridge[],
  unplaced: number,
  display: Display,
): LooseSheet {
  const mileposts = bridges.flatMap(({ milepost }) => milepost ?? []);
  const extent = [...new Set([Math.min(...mileposts), Math.max(...mileposts)])].join(" to ");
  const facts: Fact[] = [
    { label: "Line", value: line, isWide: true },
    { label: "Bridges", value: String(bridges.length) },
    { label: "Mileposts", value: mileposts.length === bridges.length ? extent : undefined },
    ...ISSUED_BY,
  ];
  const covers =
    `It covers only ${bridges.length === 1 ? "bridge" : "bridges"} ${listOf(bridges.map(({ id }) => id))}.` +
    (unplaced > 0 ? ` It leaves out ${countOf(unplaced, "railway bridge")} whose line is not recorded.` : "");
  const validity = text(`This instruction is not in effect until the track owner signs and dates it. ${covers}`);
  return {
    name: "operating-instruction",
    title: TITLE,
    facts,
    blocks: [...instructionBlocks(bridges, true, display), validity],
  };
}
