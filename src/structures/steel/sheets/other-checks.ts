import { itemAt, required } from "../../../calc/lists.ts";
import { stepsTo } from "../../../calc/term.ts";
import { capitalize } from "../../../calc/words.ts";
import { LEVELS } from "../../../provisions/arema/rating.ts";
import { findRollingStock } from "../../../provisions/vehicles/rolling-stock.ts";
import { atEachLevel } from "../../../rating/methods/arema.ts";
import { type Block, type Cell, lines, type Table, text, textColumn } from "../../../report/blocks.ts";
import { factorCell } from "../../../report/rating-table.ts";
import { byCheck, lowest, select } from "../../../report/select.ts";
import type { RatedSteel } from "../rating/index.ts";
import { roundedDown, type WebCheck } from "../rating/webs.ts";

/** The alternate live load beside Cooper E80, whether or not the bridge file lists it. */
export function alternateBlocks(steel: RatedSteel): Block[] {
  const { structure, currentCondition: condition, display } = steel;
  const alternate = required(findRollingStock("arema-alternate"), "the alternate live load");
  const ratings = steel.rate(structure.checks(steel.situation(condition)), condition, [alternate]);
  const rows = byCheck(ratings).map((all): Cell[] => {
    const { normal, maximum } = atEachLevel((level) => lowest(select(all, { vehicle: alternate.id, level })));
    const cooper = required(normal.equivalentCooper, "the equivalent Cooper load");
    return [
      capitalize(`${normal.element} ${normal.check}`),
      display.bare(cooper),
      factorCell(normal, display),
      factorCell(maximum, display),
      cooper.value > 80 ? "Alternate" : "Cooper E80",
    ];
  });
  const columns = [
    textColumn("Check"),
    { title: "Equivalent Cooper load" },
    ...LEVELS.map((level) => ({ title: capitalize(level), group: "Rating factor" })),
    textColumn("Heavier load"),
  ];
  const note =
    "The load is four axles of 100 kip, spaced 5, 6 and 5 ft, with the same impact. The load has not been checked against the AREMA manual. Its forces are computed, unless the bridge file gives them.";
  return [
    text(
      "The alternate live load is a design load that exceeds Cooper E80 on short members. It does not change the Cooper rating.",
    ),
    { type: "table", caption: "The alternate live load", columns, rows, note },
  ];
}

export function webBlocks({ display }: RatedSteel, webs: readonly WebCheck[]): Block[] {
  const stiffened = webs.filter((it) => !it.needsNone.passes);
  const worked = stiffened.find((it) => it.isClose?.passes === false) ?? stiffened[0];
  const verdict = ({ needsNone, isClose, lacksSpacing }: WebCheck): Cell => {
    if (needsNone.passes) return "None needed";
    if (!isClose || (lacksSpacing && isClose.passes)) return { text: "Spacing not given", mark: "fails" };
    return isClose.passes ? { text: "Close enough", mark: "passes" } : { text: "Too far apart", mark: "fails" };
  };
  const size = (title: string, group: string): { title: string; group: string } => ({
    title,
    group: display.heading(group, "size"),
  });
  const table: Table = {
    type: "table",
    caption: "Web stiffeners",
    columns: [
      textColumn("Member"),
      size("Actual", "Web depth"),
      size("Unstiffened", "Web depth"),
      ...["Normal", "Maximum", "Equipment", "Actual"].map((title) => size(title, "Clear spacing")),
      textColumn("For the equipment"),
    ],
    rows: webs.map((it) => [
      capitalize(it.member.name),
      ...[it.depth, it.unstiffenedDepth].map((term) => display.bare(term)),
      ...LEVELS.map((level) => (it.forRating ? display.bare(roundedDown(it.forRating[level], display)) : "")),
      ...[roundedDown(it.limit, display), it.spacing].map((term) => (term && it.forRating ? display.bare(term) : "")),
      verdict(it),
    ]),
    note:
      "“Normal” and “Maximum” are the widest spacings that give each rating's full allowable shear. “For the equipment” is the widest spacing for " +
      "the stress from dead load and the heaviest listed vehicle, with impact. All three are rounded down.",
  };
  if (!worked) return [lines(stepsTo([itemAt(webs, 0).needsNone]), display), table];
  // The stress is worked under the member's own shear check.
  const { stress, unstiffenedDepth, depth, limit, isClose, forRating } = worked;
  const { normal, maximum } = required(forRating, "the spacings for a slender web");
  const rated = stepsTo([depth, unstiffenedDepth, normal, maximum]);
  const seen = new Set([
    ...rated,
    ...stepsTo(Object.values(required(stress.derivation, "the stress's working").scope.variables)),
  ]);
  return [
    text(
      `${capitalize(worked.member.name)}: the web is deeper than it may be without stiffeners. It reaches its full allowable shear only within these spacings.`,
    ),
    lines(rated, display),
    text(
      `The spacing is also checked for the listed equipment alone: ${worked.vehicle.name}, at the bridge's speed. Stiffeners that meet this spacing may still be too far apart for the Cooper ratings.`,
    ),
    lines(stepsTo([isClose ?? limit], seen), display),
    table,
  ];
}
