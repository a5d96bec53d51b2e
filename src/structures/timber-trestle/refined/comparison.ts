import { required } from "../../../calc/lists.ts";
import type { Level } from "../../../provisions/arema/rating.ts";
import type { Rating } from "../../../report/rating.ts";
import { lowest } from "../../../report/select.ts";
import { stringersName } from "../schema/index.ts";
import type { RatedPly } from "./rate-plies.ts";
import type { ModelName } from "./schema.ts";

export const MODEL_TITLES: Readonly<Record<ModelName, string>> = {
  "semi-continuous": "semi-continuous",
  "full-semi-continuous": "full semi-continuous",
  parabolic: "parabolic",
};

/** A ply's rating, beside the AREMA average's for the same span, check, vehicle and level. */
export interface Compared extends Rating {
  readonly ply: RatedPly;
  readonly average: Rating;
}

/** Both sagging and hogging are set against the average's bending. */
export function compare(plies: readonly RatedPly[], asBuilt: readonly Rating[]): Compared[] {
  const key = (member: string, check: string, { vehicle, level }: Rating): string =>
    [member, check, vehicle, level].join("/");
  const averages = new Map(asBuilt.map((it) => [key(it.member, it.check, it), it]));
  return plies.flatMap((ply) =>
    ply.ratings.map((it) => {
      const average = averages.get(key(stringersName(ply.span), it.check === "shear" ? "shear" : "bending", it));
      return { ...it, ply, average: required(average, "the chord's average rating") };
    }),
  );
}

export const isLower = ({ factor, average }: Compared): boolean => factor.value < average.factor.value;

export function forVehicle(rows: readonly Compared[], vehicle: string, level: Level = "normal"): Compared[] {
  return rows.filter((it) => it.vehicle === vehicle && it.level === level);
}

export const lowestAverage = (rows: readonly Compared[]): Rating => lowest(rows.map((it) => it.average));

export const byModel = (rows: readonly Compared[]): Map<ModelName, Compared[]> =>
  Map.groupBy(rows, (it) => it.ply.model);
