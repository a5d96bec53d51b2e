import type { Display } from "../calc/display.ts";
import { groupBy, type NonEmpty, required } from "../calc/lists.ts";
import type { Measure } from "../calc/measures.ts";
import { capitalize } from "../calc/words.ts";
import { type Cell, type Table, textColumn } from "./blocks.ts";
import type { Rating, RatingSet } from "./rating.ts";
import { byCheck, carries, conditionText, lowest, memberName, select, type Selection, vehicleName } from "./select.ts";

/** A rating factor, marked if it is under 1. */
export function factorCell(rating: Rating, display: Display): Cell {
  const text = display.bare(rating.factor);
  return carries(rating) ? text : { text, mark: "fails" };
}

/** A Cooper rating, or another vehicle's factor. */
export function ratingCell(rating: Rating, display: Display): Cell {
  return rating.cooper ? display.bare(rating.cooper) : factorCell(rating, display);
}

const EFFECT_TITLES = new Map<Measure, string>([
  ["deflection", "Deflection"],
  ["moment", "Moment"],
  ["force", "Force"],
]);

function checkTable(all: NonEmpty<Rating>, vehicles: RatingSet["vehicles"], display: Display): Table {
  const { part, element, check, vehicle: lead, capacity, level: firstLevel } = all[0];
  const ofLead = all.filter((rating) => rating.vehicle === lead);
  const levels = [...new Set(ofLead.map((rating) => rating.level))];
  // By LRFR, legal and permit trucks have levels of their own, so each other vehicle is shown at its own first level.
  const others = vehicles.flatMap((vehicle) => {
    const level = all.find((rating) => rating.vehicle === vehicle.id)?.level;
    return vehicle.id === lead || level === undefined ? [] : { ...vehicle, level };
  });
  const isCooper = all[0].cooper !== undefined;
  const hasDead = all[0].dead !== undefined;
  const manyConditions = all.some((rating) => rating.condition !== all[0].condition);
  const governing = lowest(ofLead);
  const effect = display.heading(EFFECT_TITLES.get(capacity.measure) ?? "Stress", capacity.measure);

  const rows = groupBy(all, (rating) => `${rating.member}/${rating.condition}`).map((ratings): Cell[] => {
    const at = (vehicle: string, level: string): Rating =>
      required(
        ratings.find((it) => it.vehicle === vehicle && it.level === level),
        `the ${level} rating for ${vehicle}`,
      );
    const { member, condition, dead, live, capacity } = at(lead, firstLevel);
    const governs = member === governing.member && condition === governing.condition;
    const strong = (text: string): Cell => (governs ? { text, mark: "governs" } : text);
    return [
      strong(capitalize(member) + (manyConditions ? `, ${conditionText(condition)}` : "")),
      display.bare(capacity),
      ...(dead ? [display.bare(dead)] : []),
      display.bare(live),
      ...levels
        .map((level) => at(lead, level))
        .map((it) => (it.cooper ? strong(display.bare(it.cooper)) : factorCell(it, display))),
      ...others.map(({ id, level }) => factorCell(at(id, level), display)),
    ];
  });

  return {
    type: "table",
    caption: capitalize(`${memberName({ part, member: element })} ${check}, every member`),
    columns: [
      textColumn("Member"),
      ...["Allowed", ...(hasDead ? ["Dead"] : []), "Live"].map((title) => ({ title, group: effect })),
      ...levels.map((level) => ({ title: capitalize(level), group: isCooper ? "Cooper rating" : "Rating factor" })),
      ...others.map(({ name, shortName, level }) => ({ title: shortName ?? name, group: `Rating factor, ${level}` })),
    ],
    rows,
    note: `“Allowed” is at the ${firstLevel} level, and “Live” is the effect of ${vehicleName(vehicles, lead)}. The lowest member is in bold.`,
  };
}

/** A table for each selected check, with a row for each member. */
export function ratingTables(bridge: RatingSet, selection: Selection, display: Display): Table[] {
  return byCheck(select(bridge.ratings, selection)).map((ratings) => checkTable(ratings, bridge.vehicles, display));
}
