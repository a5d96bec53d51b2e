import { lengthOf, weightOf } from "../analysis/vehicle.ts";
import { Display } from "../calc/display.ts";
import { itemAt, required } from "../calc/lists.ts";
import { capitalize, listOf } from "../calc/words.ts";
import { couplingText, heaviestUnit, type NamedVehicle } from "../provisions/vehicles/rolling-stock.ts";
import { isTruck } from "../provisions/vehicles/trucks.ts";
import { type Block, type Cell, type Column, type Table, text, textColumn } from "../report/blocks.ts";
import { describeRating } from "../report/calculation.ts";
import type { Chapter } from "../report/chapter.ts";
import type { Condition, Rating } from "../report/rating.ts";
import { factorCell, ratingCell } from "../report/rating-table.ts";
import { byCheck, conditionText, lowest, memberName, reaches, select } from "../report/select.ts";
import { when } from "../report/when.ts";
import { answerFor, type Decided, type Decisions, type LevelAnswer } from "./answer.ts";
import { signBlocks } from "./deliverables/sign-sheets.ts";
import { inLevelOrder, type Traffic } from "./method.ts";
import {
  allowedWeight,
  decisionSentences,
  decisionTitle,
  mayCrossCell,
  ratingAboveInventory,
  statedRatings,
} from "./wording.ts";

/* The summary of ratings, for every method. */

type Undecided = Omit<Decided, keyof Decisions>;

const levelsOf = ({ structure, vehicles }: Undecided): string[] =>
  inLevelOrder(vehicles.flatMap((vehicle) => structure.method.levelsOf(vehicle)));

/** The lowest of some ratings, or a blank cell if there is none. */
const lowestCell = (ratings: readonly Rating[], display: Display): Cell =>
  ratings.length > 0 ? ratingCell(lowest(ratings), display) : "";

function headline({ decision, structure: { method, speed }, display }: Decided): Block[] {
  const stated = statedRatings(decision, method);
  if (!stated) return [];
  const circumstances = [
    conditionText(decision.condition),
    ...(speed ? [`at ${display.text({ value: speed.value, measure: "speed" })}`] : []),
    ...when(decision.isProvisional, "provisional"),
  ];
  const items = stated.ratings.map((rating) => {
    const weight = !rating.cooper && allowedWeight(stated.vehicle, rating, method);
    const load = rating.cooper ? "" : `${stated.vehicle.name}${weight ? `, ${display.text(weight)}` : ""}. `;
    return {
      label: `${capitalize(rating.level)} rating, ${circumstances.join(", ")}`,
      value: display.text(rating.cooper ?? rating.factor),
      detail: load + capitalize(describeRating(rating)),
    };
  });
  return [{ type: "headline", items }];
}

const WEIGHT_NOTES: Readonly<Record<Traffic, string>> = {
  railway:
    "“Heaviest” is the greatest gross weight allowed for a car or locomotive with the same length, axle spacings and weight distribution. " +
    "Length is over the couplers, or over the axles for a load with no couplers. The weight of Cooper E80 is that of both locomotives, " +
    "and its trailing load scales with them. “Infrequently” means that the vehicle is within the maximum rating but not shown to be within the normal rating.",
  highway: "“Heaviest” is the rating factor times the truck's weight, rounded down.",
};

export function vehicleTable(run: Decided): Table {
  const { decision, display } = run;
  const { method } = run.structure;
  const [levels, isRailway] = [levelsOf(run), method.traffic === "railway"];
  // Where vehicles do not share their levels, each has one weight, at the level that decides for it.
  const isOneWeight = levels.length > 2;
  const rows = decision.vehicles.map((answer): Cell[] => {
    const { vehicle, forPosting } = answer;
    const ratings = levels.map((level) => answer.levels.find((it) => it.level === level)?.rating);
    const deciding = forPosting?.rating ?? (isOneWeight ? ratingAboveInventory(answer) : ratings.find(Boolean));
    const weighed = isOneWeight ? [deciding] : ratings;
    const weights = weighed.map((rating) => rating && allowedWeight(vehicle, rating, method));
    return [
      vehicle.name + (vehicle.coupling || vehicle.consist ? `, ${couplingText(vehicle)}` : ""),
      weights.some(Boolean)
        ? display.bare({ value: weightOf(heaviestUnit(vehicle)), measure: display.unit(method.weightMeasure) })
        : "",
      isTruck(vehicle)
        ? (vehicle.use ?? "not given")
        : display.bare({ value: lengthOf(heaviestUnit(vehicle)), measure: "length" }),
      ...ratings.map((rating) => (rating ? factorCell(rating, display) : "")),
      ...weights.map((weight) => (weight ? display.bare(weight) : "")),
      deciding ? capitalize(`${memberName(deciding)}, ${deciding.check}`) : "",
      mayCrossCell(answer, method),
    ];
  });
  const atLevels = (group: string): Column[] => levels.map((level) => ({ title: levelTitle(level), group }));
  const heaviest = display.heading("Heaviest", method.weightMeasure);
  const postedAt = decision.vehicles.find((it) => it.forPosting)?.forPosting?.level;
  const notes = [
    WEIGHT_NOTES[method.traffic],
    ...when(
      decision.vehicles.some(({ vehicle }) => vehicle.consist),
      "A train's weights and length are those of its heaviest unit, and its other units scale with that one.",
    ),
    ...when(
      !isRailway && !method.posting.postsByWeight,
      "That weight is not a posting limit, which the code sets by a separate rule.",
    ),
    ...when(
      isOneWeight,
      "That weight is at the level that decides the truck's posting, or at the operating or permit level for a truck that is not posted.",
    ),
    ...when(
      decision.vehicles.some((it) => it.levels.length > 2),
      "The parts of the bridge are rated by different methods, so each column covers only the parts that are rated at that level.",
    ),
    ...when(method.posting.postsByWeight?.noneAt, "The code's posting equation gives a lower weight for the signs."),
    ...when(
      !isRailway && levels.length === 2 && postedAt,
      `A legal truck needs no posting if it passes at the ${postedAt} level.`,
    ),
    ...when(
      !isRailway &&
        decision.vehicles.some(({ verdict, passesAt }) => verdict === "limited" && passesAt === "operating"),
      "“At operating” means that the truck passes at the operating level only.",
    ),
    ...when(decision.isProvisional, "The ratings are provisional: information that is still missing could lower them."),
  ];
  return {
    type: "table",
    caption: `Rating of each vehicle, ${conditionText(decision.condition)}`,
    columns: [
      textColumn("Vehicle"),
      { title: display.heading("Weight", method.weightMeasure) },
      isRailway ? { title: display.heading("Length", "length") } : textColumn("Use"),
      ...atLevels("Rating factor"),
      ...(isOneWeight ? [{ title: heaviest }] : atLevels(heaviest)),
      textColumn("Governed by"),
      textColumn("May cross"),
    ],
    rows,
    note: notes.join(" "),
  };
}

const SHORT_TITLES: Readonly<Record<string, string>> = { inventory: "Inv.", operating: "Oper." };
const levelTitle = (level: string): string => SHORT_TITLES[level] ?? capitalize(level);

/** The highest speed of each vehicle. `topNote` follows a speed that is the greatest one tried. */
export function speedLimitTable({ decision, structure, display }: Decided, topNote: string): Omit<Table, "note"> {
  const { top } = required(structure.speed, "the speed that the bridge is rated at");
  const cell = ({ speeds }: LevelAnswer): Cell => {
    const { asGiven, sure } = required(speeds, "a vehicle's highest speed");
    if (sure === 0) return { text: asGiven === 0 ? "May not cross" : "Not determined", mark: "fails" };
    return display.text({ value: sure, measure: "speed" }) + (reaches(sure, top) ? topNote : "");
  };
  return {
    type: "table",
    caption: `Highest speed at which each vehicle may cross, ${conditionText(decision.condition)}`,
    columns: [textColumn("Equipment"), { title: "In regular service" }, { title: "At infrequent intervals" }],
    rows: decision.vehicles.map(({ vehicle, levels }) => [vehicle.name, ...levels.map(cell)]),
  };
}

/** A column for each level in each condition. */
function byCondition(
  run: Undecided,
  conditions: readonly Condition[],
): { columns: Column[]; cells(ratings: readonly Rating[]): Cell[] } {
  const pairs = conditions.flatMap((condition) => levelsOf(run).map((level) => ({ condition, level })));
  return {
    columns: pairs.map(({ condition, level }) => ({
      title: levelTitle(level),
      group: capitalize(conditionText(condition)),
    })),
    cells: (ratings) =>
      pairs.map(({ condition, level }) =>
        lowestCell(
          ratings.filter((it) => it.condition === condition && it.level === level),
          run.display,
        ),
      ),
  };
}

/** Each vehicle's lowest of some `ratings`, with the bridge's conditions side by side. */
function conditionTable(run: Undecided, caption: string, ratings: readonly Rating[]): Table {
  const { columns, cells } = byCondition(run, run.conditions);
  const rows = run.vehicles.map(({ id, name }) => [name, ...cells(ratings.filter((it) => it.vehicle === id))]);
  return { type: "table", caption, columns: [textColumn("Vehicle"), ...columns], rows };
}

/** One check with a row for each vehicle, for a bridge that has too many vehicles for columns. */
export function checkByVehicle(run: Undecided, check: string): Table {
  const ratings = select(run.ratings, { check });
  return conditionTable(
    run,
    `${capitalize(itemAt(ratings, 0).element)} ${check}: the lowest rating factor for each vehicle`,
    ratings,
  );
}

/** Beyond this many vehicles, their equivalent loads would not fit across a sheet. */
const MOST_EQUIVALENTS = 5;

function checkTable(run: Decided, stated: NamedVehicle): Table {
  const { ratings, currentCondition, display } = run;
  const compared = run.vehicles
    .filter(({ id }) => ratings.some((it) => it.vehicle === id && it.equivalentCooper))
    .slice(0, MOST_EQUIVALENTS);
  const { columns, cells } = byCondition(run, compared.length > 0 ? [currentCondition] : run.conditions);
  const overall = answerFor(run.decision, stated.id).levels[0];
  const rows = byCheck(ratings).flatMap((all): Cell[][] => {
    const now = all.filter((it) => it.condition === currentCondition && it.level === overall.level);
    if (now.length === 0) return [];
    const lowestFor = ({ id }: NamedVehicle): Rating => lowest(now.filter((it) => it.vehicle === id));
    const worst = lowestFor(stated);
    const names = [`${worst.element} ${worst.check}`, `${memberName(worst)} ${worst.location ?? ""}`.trim()].map(
      capitalize,
    );
    return [
      [
        ...names.map((text): Cell => (worst === overall.rating ? { text, mark: "governs" } : text)),
        ...cells(all.filter((it) => it.vehicle === stated.id)),
        ...compared.map((vehicle) =>
          display.bare(required(lowestFor(vehicle).equivalentCooper, "an equivalent Cooper load")),
        ),
      ],
    ];
  });
  const advisory = [...new Set(ratings.filter((it) => !it.canGovern).map((it) => it.check))];
  const notes = [
    `“Lowest member” is the member that rates lowest ${conditionText(currentCondition)}.`,
    ...when(advisory.length, `${capitalize(listOf(advisory))} is shown for information, and does not set the rating.`),
    ...when(compared.length, "Each equivalent load is at the member where that vehicle rates lowest."),
  ];
  return {
    type: "table",
    caption: `Lowest ${stated.name} rating of each check`,
    columns: [
      textColumn("Check"),
      textColumn("Lowest member"),
      ...columns,
      ...compared.map(({ name }) => ({ title: name, group: "Equivalent Cooper load" })),
    ],
    rows,
    note: notes.join(" "),
  };
}

/** The ratings behind the answer: in each condition, and check by check. */
export function detailTables(run: Decided): Table[] {
  const stated = statedRatings(run.decision, run.structure.method);
  if (!stated) return [];
  return [
    ...(run.conditions.length > 1
      ? [
          conditionTable(
            run,
            "Ratings in each condition",
            run.ratings.filter((it) => it.canGovern),
          ),
        ]
      : []),
    checkTable(run, stated.vehicle),
  ];
}

/** The answer, the ratings that it rests on, and what the structure's own chapter adds. */
export function answerBlocks(run: Decided, chapter: Required<Chapter>): Block[] {
  const { decision, structure } = run;
  const items = decisionSentences(run, chapter.keyPoints);
  const title = `${decisionTitle(decision, structure.method)} (${conditionText(decision.condition)})`;
  return [
    { type: "warning", title, items, isClear: decision.posting === "none" },
    ...headline(run),
    ...when(run.ratings.length, vehicleTable(run)),
    ...signBlocks(run),
    ...chapter.summary(),
    text(`Not rated in this package: ${listOf(structure.notRated)}.`),
  ];
}
