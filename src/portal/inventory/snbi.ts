import { itemAt } from "../../calc/lists.ts";
import { round } from "../../calc/numbers.ts";
import { isEmergency, isTruck } from "../../provisions/vehicles/trucks.ts";
import type { DecidedBridge, VehicleAnswer } from "../../rating/answer.ts";
import type { RatedBridge } from "../../rating/assessment.ts";
import { type Sign, signsOf } from "../../rating/signs.ts";
import { ratingAboveInventory } from "../../rating/wording.ts";
import type { CsvCell } from "../../report/csv.ts";
import type { Rating } from "../../report/rating.ts";
import { lowest } from "../../report/select.ts";

/* The items of the Specifications for the National Bridge Inventory. Their codes were taken second-hand. */

export const RATING_ITEMS = ["B.ID.01", ...[1, 2, 3, 4, 5, 6, 7, 8].map((number) => `B.LR.0${number}`)];
export const POSTING_ITEMS = [1, 2, 3, 4].map((number) => `B.EP.0${number}`);

type Items = Record<string, CsvCell>;

export interface SnbiItems {
  readonly rating: Items;
  /** One for each legal load. */
  readonly postings: readonly Items[];
}

const itemsOf = (names: readonly string[], values: readonly CsvCell[]): Items =>
  Object.fromEntries(names.map((name, i) => [name, values[i]]));

const factorOf = (rating: Rating | undefined): number | undefined =>
  rating && round(rating.factor.value, { direction: "down", decimals: 2 }).value;

/** AASHTO's and FHWA's loads have codes. A State's own are left as their names, for the State to code. */
const configurationOf = ({ vehicle }: VehicleAnswer): string =>
  "source" in vehicle.clause ? vehicle.name.replace(/^Type /, "") : vehicle.name;

const EMERGENCY_TYPES: Readonly<Record<string, string>> = { "SINGLE AXLE": "A", TANDEM: "D", GROSS: "G" };

/** A load's posting types and their tons, from the signs that are final. */
function postingOf({ vehicle }: VehicleAnswer, signs: readonly Sign[]): CsvCell[] {
  const sign = signs.find(
    ({ lines, doubts }) => doubts.length === 0 && lines.some((it) => it.vehicles.includes(vehicle)),
  );
  if (!sign) return [];
  const lines = sign.lines.filter(({ vehicles }) => vehicles.includes(vehicle));
  if (isEmergency(vehicle))
    return [lines.map(({ legend }) => EMERGENCY_TYPES[legend]).join("|"), lines.map(({ tons }) => tons).join("|")];
  return [sign.lines.length === 1 ? "G" : "T", String(Math.min(...lines.map(({ tons }) => tons)))];
}

/** None unless the inventory has a code for the method. A bridge of several methods is reported by the one that governs. */
export function snbiItems({ id, snbi = {} }: RatedBridge, run: DecidedBridge): SnbiItems | undefined {
  const { decision, parts, structure } = run;
  const legal = decision.vehicles.filter(({ vehicle }) => isTruck(vehicle) && vehicle.use === "legal");
  // These are at the operating or legal level, whichever level the agency posts at.
  const ratings = legal.flatMap((it) => ratingAboveInventory(it) ?? []);
  const controlling = ratings.length > 0 ? lowest(ratings) : undefined;
  const governing = parts.find(({ ratings }) => ratings.some((it) => it.factor === controlling?.factor));
  const { method } = (governing ?? itemAt(parts, 0)).structure;
  if (method.snbiCode === undefined) return undefined;
  // A bent whose loads are all given may have no rating for the standard load.
  const design = decision.vehicles.find(({ vehicle }) => vehicle.id === method.standard?.id)?.levels;
  const { bridgeNumber = id, designLoad, designMethod, ratingDate, routinePermitLoads } = snbi;
  const { signs } = signsOf(decision, structure.method);
  return {
    rating: itemsOf(RATING_ITEMS, [
      ...[bridgeNumber, designLoad, designMethod, ratingDate?.replaceAll("-", ""), method.snbiCode],
      ...[design?.[0]?.rating, design?.[1]?.rating, controlling].map(factorOf),
      routinePermitLoads,
    ]),
    postings: legal.map((answer) =>
      itemsOf(POSTING_ITEMS, [
        configurationOf(answer),
        factorOf(ratingAboveInventory(answer)),
        ...postingOf(answer, signs),
      ]),
    ),
  };
}
