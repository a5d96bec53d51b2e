import { numberText, round } from "../calc/numbers.ts";
import { capitalize, countOf } from "../calc/words.ts";
import { findRollingStock } from "../provisions/vehicles/rolling-stock.ts";
import { findTruck } from "../provisions/vehicles/trucks.ts";
import type { Posting, Verdict } from "../rating/answer.ts";
import type { ResultRating, ResultValue } from "../rating/results.ts";
import { type Block, type Cell, type Column, text, textColumn } from "../report/blocks.ts";
import { conditionText, memberName } from "../report/select.ts";
import { type Change, type Changes, latestOf } from "./changes.ts";

const NONE = "none";
const LONGEST_TEXT = 240;

const ANSWERS: Readonly<Record<string, string>> = {
  close: "Close the bridge",
  restrict: "Post or restrict",
  unknown: "Not determined",
  none: "No restriction",
  fails: "May not cross",
  unscreened: "Not determined",
  limited: "May cross only at the higher rating level",
  passes: "May cross",
  open: "Open",
  accepted: "Accepted by the engineer",
} satisfies Record<Posting | Verdict | "open" | "accepted", string>;

export const answerText = (answer: string | undefined): string => (answer ? (ANSWERS[answer] ?? answer) : "Not stated");

type NameOf = (vehicleId: string) => string;

/** An answer's name is "posting", "gap cap-timber" or a vehicle's id, then a comma and the bridge's condition. */
function answerRow({ name, before, after }: Change<string>, nameOf: NameOf): Cell[] {
  const subject = name.slice(0, name.lastIndexOf(", "));
  const words = subject.startsWith("gap ") ? `Gap: ${subject.slice(4).replace(/[.-]/g, " ")}` : nameOf(subject);
  return [capitalize(words) + name.slice(subject.length), answerText(before), answerText(after)];
}

/** Rounded down, as every rating is. */
export function ratingText(rating: ResultRating | undefined): string {
  if (!rating) return NONE;
  const down = (value: number, decimals: number): string => numberText(round(value, { direction: "down", decimals }));
  return down(rating.ratingFactor, 3) + (rating.cooper === undefined ? "" : ` (E${down(rating.cooper, 1)})`);
}

function ratingRow(change: Change<ResultRating>, nameOf: NameOf): Cell[] {
  const { before, after } = change;
  const { check, condition, level, vehicle, ...subject } = latestOf(change);
  const member = memberName(subject);
  const fails = after !== undefined && after.ratingFactor < 1;
  return [
    `${capitalize(member)}, ${check}`,
    `${nameOf(vehicle)}, ${level} level, ${conditionText(condition)}`,
    ratingText(before),
    fails ? { text: ratingText(after), mark: "fails" } : ratingText(after),
  ];
}

/** The results do not say which values are ratings, so each keeps digits enough that rounding cannot flatter it. */
const valueText = (it: ResultValue | undefined): string =>
  it ? `${numberText(round(it.value, { direction: "nearest" }, 4))} ${it.unit}`.trim() : NONE;
const inputText = (it = NONE): string => (it.length > LONGEST_TEXT ? `${it.slice(0, LONGEST_TEXT)}…` : it);

/** Which inputs changed, and which ratings moved. A table of more than `most` rows says how many it leaves out. */
export function changeBlocks(
  { inputs, answers, ratings, values, warnings, vehicleNames, versions }: Changes,
  most = Infinity,
): Block[] {
  const table = (caption: string, columns: Column[], rows: Cell[][]): Block[] => {
    if (rows.length === 0) return [];
    const left = rows.length - most;
    const note = left > 0 && { note: `And ${countOf(left, "more row")}, which the command spanbook diff lists.` };
    return [{ type: "table", caption, columns, rows: rows.slice(0, most), ...note }];
  };
  const nameOf: NameOf = (id) => vehicleNames.get(id) ?? (findRollingStock(id) ?? findTruck(id))?.name ?? id;
  const numbers = [{ title: "Before" }, { title: "After" }];
  const [was, is] = versions;
  const versionNote = `The earlier results are from Spanbook ${was}, and the later ones from ${is}. A change of version alone can reword a warning or move a number.`;
  return [
    ...(was === is ? [] : [text(versionNote)]),
    ...(inputs.length === 0 ? [text("No input changed.")] : []),
    ...table(
      "Inputs that changed",
      ["Input", "Before", "After"].map(textColumn),
      inputs.map((it) => [it.name, inputText(it.before), inputText(it.after)]),
    ),
    ...table(
      answers.every((it) => it.before === undefined) ? "Answers that were not stated before" : "Answers that changed",
      ["Decision", "Before", "After"].map(textColumn),
      answers.map((it) => answerRow(it, nameOf)),
    ),
    ...(ratings.length === 0 ? [text("No rating moved.")] : []),
    ...table(
      "Rating factors that moved, lowest first",
      [textColumn("Member and check"), textColumn("Vehicle, level and condition"), ...numbers],
      ratings.map((it) => ratingRow(it, nameOf)),
    ),
    ...table(
      "Values that moved",
      [textColumn("Value"), ...numbers],
      values.map((it) => [it.name, valueText(it.before), valueText(it.after)]),
    ),
    ...table(
      "Warnings that changed",
      ["Warning", "Change"].map(textColumn),
      warnings.map((it) => [it.name, it.after ? "New" : "No longer given"]),
    ),
  ];
}
