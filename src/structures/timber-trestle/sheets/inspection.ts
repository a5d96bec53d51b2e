import type { Display } from "../../../calc/display.ts";
import { groupBy, type NonEmpty } from "../../../calc/lists.ts";
import { stepsTo } from "../../../calc/term.ts";
import { capitalize, listOf } from "../../../calc/words.ts";
import { type FindingLine, findingLines, findingsBlocks } from "../../../inspection/tables.ts";
import { COOPER_E80 } from "../../../provisions/vehicles/rolling-stock.ts";
import { type Plan, worksTo, wrapOf } from "../../../repair/plan.ts";
import type { WrapQuantities } from "../../../repair/quantities.ts";
import { plannedFindings, timberTable, wrapTable } from "../../../repair/tables.ts";
import { type Block, type Cell, heading, label, lines, type Table, text, textColumn } from "../../../report/blocks.ts";
import { calculation } from "../../../report/calculation.ts";
import { type Condition, cooperOf, type Rating, type RatingSet } from "../../../report/rating.ts";
import { conditionsOf, lowest } from "../../../report/select.ts";
import { when } from "../../../report/when.ts";
import type { RatedBent } from "../rating/bent.ts";
import { isHelper } from "../rating/helpers.ts";
import { sharesOf } from "../rating/load-path.ts";
import type { Post } from "../schema/bent-members.ts";
import type { Inspection } from "../schema/findings/index.ts";
import type { Member } from "../schema/findings/members.ts";
import { stringersName } from "../schema/index.ts";

/** For each check of each member that the findings change, its normal Cooper rating in each condition. */
function changedRatings(ratings: readonly Rating[]): NonEmpty<Rating>[] {
  const normal = ratings.filter(({ vehicle, level }) => vehicle === COOPER_E80.id && level === "normal");
  const count = conditionsOf(ratings).length;
  return groupBy(normal, ({ member, check }) => `${member}/${check}`).filter(
    (rows) => rows.length < count || rows.some(({ factor }) => Math.abs(factor.value - rows[0].factor.value) > 1e-9),
  );
}

function changeTable(ratings: readonly Rating[], display: Display): Table {
  const conditions = conditionsOf(ratings);
  const order = [...new Set(ratings.map(({ member }) => member))];
  const place = (member: string): number => (member.startsWith("span") ? 0 : Number(/\d+/.exec(member)));
  const changed = changedRatings(ratings).toSorted(
    ([a], [b]) => place(a.member) - place(b.member) || order.indexOf(a.member) - order.indexOf(b.member),
  );
  const inspected = changed.flat().filter(({ condition }) => condition === "as-inspected");
  const strength = inspected.filter((it) => it.canGovern);
  const worst = strength.length > 0 ? lowest(strength) : undefined;
  const rows = changed.map((own): Cell[] => {
    const cellOf = (condition: Condition): Cell => {
      const rating = own.find((it) => it.condition === condition);
      if (!rating)
        return own[0].element === "post" && condition !== "as-built"
          ? { text: "Discounted", mark: "fails" }
          : "Not rated";
      const text = display.bare(cooperOf(rating));
      return rating === worst ? { text, mark: "governs" } : text;
    };
    const { member, check, location = "" } = own.find(({ condition }) => condition === "as-inspected") ?? own[0];
    return [capitalize(member), capitalize(`${check} ${location}`.trim()), ...conditions.map(cellOf)];
  });
  return {
    type: "table",
    caption: "Ratings that the findings change",
    columns: [
      textColumn("Member"),
      textColumn("Check"),
      ...conditions.map((it) => ({ title: capitalize(it.replace("-", " ")), group: "Normal Cooper rating" })),
    ],
    rows,
    note: "All other ratings are the same in every condition. The location shown is where the check rates lowest as inspected, and may differ in the other conditions. The lowest is in bold.",
  };
}

function shareTables(damagedBents: readonly RatedBent[], display: Display): Table[] {
  const percent = (value: number): string => display.text({ value, measure: "percent" });
  return damagedBents.flatMap(({ bent, path }): Table[] => {
    if (path.discounted.length === 0) return [];
    const taken = (post: Post): string =>
      path.discounted.includes(post) ? "None" : percent(Math.max(...Object.values(sharesOf(bent, path, post))));
    const moved = path.cases().filter(({ without }) => without.length > 0);
    const rows = [
      ["As built", ...bent.posts.map(({ share }) => percent(share))],
      ...moved.map(({ without, forces, overWholeFloor, girders }) => [
        `Without ${listOf(without.map(({ number }) => `post ${number}`))}${overWholeFloor ? ", whole floor loaded" : girders ? ", under the girders" : ""}`,
        ...forces.reactions.map(percent),
      ]),
      ["Taken, as inspected", ...bent.posts.map(taken)],
    ];
    const columns = [textColumn("Share of the load"), ...bent.posts.map(({ number }) => ({ title: `Post ${number}` }))];
    return [{ type: "table", caption: `How bent ${bent.number} redistributes its load`, columns, rows }];
  });
}

export function findingsOf({ plan, notInspected }: Inspection, display: Display): FindingLine[] {
  return [...plannedFindings(plan, display), ...findingLines({ found: [], notInspected }, display)];
}

const POSITIONS =
  "Damage is width × height × length. “From” is measured from a stringer's end at the lower-numbered bent, a post's " +
  "foot, or the end of a cap or sill at post 1. A size marked “assumed” was not fully measured, so the member's full size is used.";

/** The findings, what they do to the ratings, and the lowest of each element that they change worked in full. */
export function inspectionBlocks(
  damagedBents: readonly RatedBent[],
  inspection: Inspection,
  rated: RatingSet,
  display: Display,
): Block[] {
  const findings = findingsOf(inspection, display);
  const around = (between: Block[]): Block[] => findingsBlocks(inspection, findings, POSITIONS, between);
  const inAnyCondition = changedRatings(rated.ratings).flat();
  const changed = inAnyCondition.filter(({ condition }) => condition === "as-inspected");
  if (changed.length === 0) return around(when(findings.length, text("The findings change no rating.")));
  const isPartlyRestored = ({ capacity, condition }: Rating): boolean =>
    condition === "as-repaired" &&
    stepsTo([capacity]).some((step) => "symbol" in step && step.symbol === "eta" && step.value < 1);
  const repaired = inAnyCondition.filter(({ condition, canGovern }) => condition === "as-repaired" && canGovern);
  const { works } = inspection.plan;
  const helped = works
    .filter(isHelper)
    .flatMap(({ member: { ply } }) => [ply.firstSpan, ply.lastSpan].map((it) => stringersName(it - 1)));
  const posted = worksTo("posting", works).map(({ member }) => member.name);
  const ofRepairs = [
    inAnyCondition.filter(isPartlyRestored),
    ...[helped, posted].map((names) => repaired.filter(({ member }) => names.includes(member))),
  ];
  const worked = [
    ...groupBy(changed, ({ element }) => element).map(lowest),
    ...new Set(ofRepairs.filter((some) => some.length > 0).map(lowest)),
  ];
  return around([
    changeTable(rated.ratings, display),
    ...shareTables(damagedBents, display),
    text(
      "For each type of member that the findings affect, the lowest rating is worked below. Stresses are on the full section, and the allowable stress is reduced in proportion to the section that remains.",
    ),
    ...worked.flatMap(({ member, element, check, condition }) => [
      heading(`${capitalize(element)}s, ${condition.replace("-", " ")}`),
      ...calculation(rated, { member, check, condition }, display),
    ]),
  ]);
}

export function quantityBlocks(plan: Plan<Member>, display: Display): Block[] {
  const [first] = worksTo("wrap", plan.works);
  const working = ({ area, layeredArea, fabric, filler }: WrapQuantities): Block =>
    lines(stepsTo([area, layeredArea, fabric, filler]), display);
  return [
    heading("Quantities"),
    ...(first
      ? [label(`${capitalize(first.member.name)}, as an example`), working(wrapOf(first)), wrapTable(plan, display)]
      : []),
    ...(plan.works.some(({ pieces }) => pieces.length > 0) ? [timberTable(plan, display)] : []),
  ];
}
