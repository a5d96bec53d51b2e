import type { Display } from "../../../calc/display.ts";
import { isNonEmpty, lastOf, required } from "../../../calc/lists.ts";
import { type Step, stepsTo, type Term } from "../../../calc/term.ts";
import { capitalize } from "../../../calc/words.ts";
import { type Level, LEVELS } from "../../../provisions/aashto/rating.ts";
import type { Truck } from "../../../provisions/vehicles/trucks.ts";
import { type Block, type Cell, label, lines, type Table, text, textColumn } from "../../../report/blocks.ts";
import type { Condition, Rating } from "../../../report/rating.ts";
import { factorCell } from "../../../report/rating-table.ts";
import { conditionText, lowest, select } from "../../../report/select.ts";
import { wheelFigure } from "../drawings/bent.ts";
import type { UnitEffects } from "../model/envelope.ts";
import { type FrameLoads, LEAST_LIVE_SHARE } from "../model/index.ts";
import { CHECK_TITLES, type PileCheck, type PileState, type RatedBent, type RatedReading } from "../rating/index.ts";
import type { Pile } from "../schema/index.ts";

export const checksIn = (ratings: readonly Rating[]): PileCheck[] => [
  ...new Set(ratings.map(({ check }) => check as PileCheck)),
];

const sharesOf = ({ loads }: PileState): UnitEffects => required(loads.shares, "a pile's shares of the frame's loads");

/** The three ratings of each pile side by side, in each condition. */
export function pileTable({ bent, ratings: all, states, conditions, display }: RatedBent, level: Level): Table {
  const truck = bent.trucks[0];
  const ratings = select(all, { vehicle: truck.id, level });
  const checks = checksIn(ratings);
  const isBrief = conditions.length > 1;
  const cells = (member: string, condition: Condition): Cell[] => {
    const rows = ratings.filter((it) => it.member === member && it.condition === condition);
    if (!isNonEmpty(rows) || rows[0].location) return checks.map(() => "–");
    return rows.map((rating) => {
      const cell = factorCell(rating, display);
      return rating === lowest(rows) && typeof cell === "string" ? { text: cell, mark: "governs" } : cell;
    });
  };
  const titleOf = (check: PileCheck): string =>
    isBrief
      ? { compression: "Conc.", "compression-bending": "Ecc.", geotechnical: "Geot." }[check]
      : CHECK_TITLES[check];
  return {
    type: "table",
    caption: `${capitalize(level)} rating factors of each pile, for ${truck.name}`,
    columns: [
      textColumn("Pile"),
      textColumn("Decay"),
      ...conditions.flatMap((it) =>
        checks.map((check) => ({ title: titleOf(check), group: capitalize(conditionText(it)) })),
      ),
    ],
    rows: bent.loaded.map(({ name, number, decay }) => [
      String(number),
      decay ? `${capitalize(decay.profile)}, ${display.text({ value: decay.loss, measure: "percent" })}` : "None",
      ...conditions.flatMap((condition) => cells(name, condition)),
    ]),
    note:
      "Concentric is compression alone, and eccentric is compression with bending. The lowest of a pile's ratings governs." +
      (states.some(({ isSpanned }) => isSpanned) ? " A dash marks a pile that the cap spans." : ""),
  };
}

/** The eccentric rating on each reading, and for the `worked` pile the lines in which the lower readings differ. */
export function readingBlocks({ bent, readings, currentCondition, display }: RatedBent, worked: Pile): Block[] {
  const columns = readings.flatMap(({ title, ratings }) => LEVELS.map((level) => ({ title, level, ratings })));
  const factorOn = ({ ratings }: RatedReading): Term =>
    lowest(select(ratings, { member: worked.name, level: "inventory" })).factor;
  const carrying = bent.loaded.filter(({ name }) => readings[0].ratings.some(({ member }) => member === name));
  const keyOf = (step: Step): string => ("symbol" in step ? `${step.symbol} ${step.value}` : "");
  const isLower = bent.file.piles.reading === "lower";
  const used = isLower ? lastOf(readings) : readings[0];
  const shown = new Set(stepsTo([factorOn(used)]).map(keyOf));
  return [
    text(
      "Equation 2.6 of the Illinois report amplifies the bending by the live stress alone, whereas the NDS is understood to use the total axial stress (not checked against the NDS). " +
        (readings.length > 2
          ? "The report also treats a section with decay on one side as a square of the same area, which is less slender than the real shape. "
          : "") +
        (isLower
          ? "The ratings use the most conservative interpretation."
          : "The ratings follow the report, but a vehicle passes only if it passes under every interpretation."),
    ),
    {
      type: "table",
      caption: `Eccentric rating factors under each interpretation, for ${bent.trucks[0].name}, ${conditionText(currentCondition)}`,
      columns: [textColumn("Pile"), ...columns.map(({ title, level }) => ({ title: capitalize(level), group: title }))],
      rows: carrying.map(({ name, number }) => [
        String(number),
        ...columns.map(({ ratings, level }) => factorCell(lowest(select(ratings, { member: name, level })), display)),
      ]),
    },
    ...readings.flatMap((reading) => {
      const steps = stepsTo([factorOn(reading)]).filter((step) => !shown.has(keyOf(step)));
      const title = `${reading.title}: the lines that change for ${worked.name}, at the inventory level`;
      return steps.length > 0 ? [label(title), lines(steps, display)] : [];
    }),
  ];
}

export function columnTable(states: readonly PileState[], display: Display): Table {
  const isShown = ({ pile, condition }: PileState): boolean =>
    condition === "as-built" || (condition === "as-inspected" && pile.decay !== undefined);
  return {
    type: "table",
    caption: "The piles as columns",
    columns: [
      textColumn("Pile"),
      textColumn("Condition"),
      { title: display.heading("Diameter", "size") },
      { title: display.heading("Exposed", "length") },
      { title: display.heading("Sound area", "area") },
      { title: "Slenderness" },
      { title: display.heading("Buckling", "stress") },
      { title: display.heading("Eccentricity", "size") },
    ],
    rows: states
      .filter(isShown)
      .map(({ pile, condition, column, isSpanned }) => [
        String(pile.number),
        capitalize(conditionText(condition)),
        display.bare({ value: pile.diameter, measure: "size" }),
        display.bare({ value: pile.exposedLength, measure: "length" }),
        ...(column && !isSpanned
          ? [column.A, column.lambda, column.F_cE, column.e].map((term) => display.bare(term))
          : [isSpanned ? "Spanned" : "None", "", "", ""]),
      ]),
  };
}

/** A row for each pile, with the same columns in each condition. A pile that the cap spans has dashes. */
function byPileAndCondition(
  { bent, states, conditions }: RatedBent,
  titles: readonly string[],
  cellsOf: (state: PileState) => string[],
): Pick<Table, "columns" | "rows"> {
  const shown = (state: PileState): string[] => (state.isSpanned ? titles.map(() => "–") : cellsOf(state));
  return {
    columns: [
      textColumn("Pile"),
      ...conditions.flatMap((it) => titles.map((title) => ({ title, group: capitalize(conditionText(it)) }))),
    ],
    rows: bent.loaded.map((pile) => [String(pile.number), ...states.filter((it) => it.pile === pile).flatMap(shown)]),
  };
}

function shareTable(rated: RatedBent): Table {
  const cellsOf = (state: PileState): string[] => {
    const { deck, cap, live } = sharesOf(state);
    return [deck, cap, Math.max(live.effect, LEAST_LIVE_SHARE)].map((value) =>
      rated.display.bare({ value, measure: "number" }),
    );
  };
  return {
    type: "table",
    caption: "Each pile's share of the loads on the cap",
    ...byPileAndCondition(rated, ["Deck", "Cap", "Lanes"], cellsOf),
    note:
      "The shares of the deck and of the cap each sum to 1, or to more where there is decay or uplift, for which no pile's share is reduced." +
      (rated.frame?.atEdges
        ? " Each share of the deck is the greater of two: with the railings at the deck's edges, or spread evenly."
        : ""),
  };
}

function loadTable(rated: RatedBent): Table {
  const [{ display }, [truck]] = [rated, rated.bent.trucks];
  const cellsOf = ({ loads }: PileState): string[] => [loads.dead, loads.live(truck)].map((it) => display.bare(it));
  const caption = display.heading("Axial loads on the piles", "force");
  return { type: "table", caption, ...byPileAndCondition(rated, ["Dead", truck.name], cellsOf) };
}

function reactionTable(trucks: readonly Truck[], { reaction }: FrameLoads, display: Display): Table {
  return {
    type: "table",
    caption: "Reaction of one lane on the bent, without impact",
    columns: [textColumn("Truck"), { title: display.heading("Reaction", "force") }],
    rows: trucks.map((truck) => [truck.name, display.bare(reaction(truck).term)]),
  };
}

/** The loads on every pile, with those on the `worked` one in full. */
export function loadBlocks(rated: RatedBent, worked: PileState): Block[] {
  const { bent, frame, display } = rated;
  const { pile, condition, loads } = worked;
  const truck = bent.trucks[0];
  const seen = new Set<Step>();
  const working = [
    label(`Dead load on ${pile.name}, ${conditionText(condition)}`),
    lines(stepsTo([loads.dead], seen), display),
    label(`Live load on ${pile.name}, ${truck.name}`),
    lines(stepsTo([loads.live(truck)], seen), display),
  ];
  if (!frame) return [...bent.given.tables(display), ...(bent.file.impact ? working : [])];

  const { live } = sharesOf(worked);
  return [
    text("The spans' reactions load the cap, which a plane frame analysis shares among the piles."),
    ...frame.reaction(truck).evidence(),
    ...(live.wheels.length > 0 ? [wheelFigure(frame, live, `load on ${pile.name}`, "number", display)] : []),
    ...working,
    shareTable(rated),
    ...(rated.vehicles.length > 1 ? [reactionTable(rated.vehicles, frame, display)] : []),
    ...bent.given.tables(display),
    loadTable(rated),
  ];
}
