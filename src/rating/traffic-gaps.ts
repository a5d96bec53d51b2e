import { itemAt, lastOf } from "../calc/lists.ts";
import { listOf } from "../calc/words.ts";
import { isEmergency, isTruck, type Truck } from "../provisions/vehicles/trucks.ts";
import type { Rating } from "../report/rating.ts";
import { carries, lowest, namesOf, vehicleName } from "../report/select.ts";
import { when } from "../report/when.ts";
import type { VehicleAnswer } from "./answer.ts";
import type { Gap } from "./gap.ts";
import { legalGroupsOf } from "./method.ts";
import type { Run } from "./run.ts";
import { canGovern, type Situation } from "./structure.ts";

/* "No posting is needed" is a statement about all legal traffic, and holds only if the vehicles that were rated cover it. */

/** These are gaps of the whole bridge, whichever of its parts finds them. */
export const TRAFFIC_GAPS = ["equipment", "legal-trucks", "truck-use", "permit-on-posted-bridge"] as const;

const postingGap = (id: (typeof TRAFFIC_GAPS)[number], text: string): Gap => ({ id, text, vehicles: [] });

/** Why the legal trucks that are not listed cannot be taken to pass, if they cannot. */
function unlistedTrucksText(
  run: Run,
  onLowValues: Situation,
  answers: readonly VehicleAnswer[],
  group: readonly Truck[],
): string | undefined {
  const { structure, display } = run;
  const { method, given } = structure;
  const { condition } = onLowValues;
  const unlisted = group.filter((truck) => !run.vehicles.includes(truck));
  const standard = answers.find(({ vehicle }) => vehicle === method.standard);
  if (standard && lastOf(standard.levels).outcome !== "passes")
    return `${standard.vehicle.name} does not pass, so the others may not`;
  if (given.gaps(condition, unlisted).length > 0) return "no forces are given for the others";
  const ratings = run
    .rate(structure.checks(onLowValues).filter(canGovern), condition, unlisted)
    .filter((it) => unlisted.some((truck) => truck.id === it.vehicle && method.posting.levelOf(truck) === it.level));
  if (ratings.length === 0) return "the others cannot be rated";
  const worst = lowest(ratings);
  return carries(worst)
    ? undefined
    : `${vehicleName(unlisted, worst.vehicle)} may rate as low as ${display.text(worst.factor)}`;
}

/** Whether a truck would fail as a legal load, under a method that rates legal loads at a level of their own. */
function failsAsLegal(run: Run, onLowValues: Situation, truck: Truck): boolean {
  const { structure } = run;
  const legal: Truck = { ...truck, use: "legal" };
  const level = structure.method.posting.levelOf(legal);
  if (structure.method.levelsOf(truck).some((it) => it === level)) return false;
  return run
    .rate(structure.checks(onLowValues), onLowValues.condition, [legal])
    .some((it) => it.canGovern && !carries(it));
}

const listsWholeGroup = ({ structure, vehicles }: Run): boolean =>
  legalGroupsOf(structure.method.posting).some((group) => group.every((truck) => vehicles.includes(truck)));

/** Without this gap, a truck that a sign bars would pass as soon as it was called a permit truck. */
export function permitGaps(run: Run, onLowValues: Situation, ratings: readonly Rating[]): Gap[] {
  const { structure, vehicles, asked } = run;
  const favored = (asked ? [asked] : vehicles).filter((vehicle) => {
    const own = ratings.filter((it) => it.vehicle === vehicle.id && it.level === "permit");
    return isTruck(vehicle) && own.length > 0 && own.every(carries) && failsAsLegal(run, onLowValues, vehicle);
  });
  if (favored.length === 0) return [];
  const usual = listsWholeGroup(run) ? [] : itemAt(legalGroupsOf(structure.method.posting), 0);
  const legal = [...new Set([...vehicles, ...usual])].filter(
    (it) => isTruck(it) && it.use === "legal" && !isEmergency(it),
  );
  const isPosted = run
    .rate(structure.checks(onLowValues), onLowValues.condition, legal)
    .some((it) => it.canGovern && !carries(it));
  return when(isPosted, {
    id: "permit-on-posted-bridge",
    text: "The bridge is not shown to carry every legal truck, so a truck that passes only on the more lenient factors for permits is not cleared. Accept this gap if the owner issues permits on a posted bridge.",
    vehicles: favored.map(({ id }) => id),
  });
}

/** What the bridge file's list of vehicles leaves unknown about the posting. */
export function trafficGaps(run: Run, onLowValues: Situation, answers: readonly VehicleAnswer[]): Gap[] {
  const { posting } = run.structure.method;
  const { legalGroups = [] } = posting;
  const [usual] = legalGroupsOf(posting);
  const hasTraffic = answers.some((it) => it.forPosting);
  if (usual === undefined)
    return when(
      !hasTraffic,
      postingGap("equipment", "No car or locomotive is rated. List the line's equipment under vehicles."),
    );

  const unclassed = answers.filter(
    ({ vehicle, passesAt }) =>
      isTruck(vehicle) &&
      vehicle.use === undefined &&
      (passesAt === undefined || failsAsLegal(run, onLowValues, vehicle)),
  );
  const whyUncovered = hasTraffic && !listsWholeGroup(run) && unlistedTrucksText(run, onLowValues, answers, usual);
  const remedy = `Add ${listOf(legalGroups, "or")} to vehicles.`;
  return [
    ...when(!hasTraffic, postingGap("legal-trucks", `No legal truck is rated. ${remedy}`)),
    ...when(
      whyUncovered,
      postingGap("legal-trucks", `Only some of the legal trucks are rated, and ${whyUncovered}. ${remedy}`),
    ),
    ...when(
      unclassed.length,
      postingGap(
        "truck-use",
        `The bridge file does not say whether ${namesOf(unclassed.map((it) => it.vehicle))} may run without a permit. Give use: legal or use: permit.`,
      ),
    ),
  ];
}
