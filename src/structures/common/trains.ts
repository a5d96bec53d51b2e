import type { z } from "zod";
import { consistOf } from "../../analysis/consist.ts";
import type { Vehicle } from "../../analysis/vehicle.ts";
import { itemAt, required, sum } from "../../calc/lists.ts";
import { countOf, suggest } from "../../calc/words.ts";
import { count, type Fault, group, list, oneOrMore, quantity, text } from "../../input/fields.ts";
import { grouped, MOST_TRAIN_AXLES } from "../../input/limits.ts";
import { carOf } from "../../provisions/vehicles/car.ts";
import {
  findRollingStock,
  libraryId,
  type NamedVehicle,
  ROLLING_STOCK_IDS,
} from "../../provisions/vehicles/rolling-stock.ts";

/* Cars and locomotives by their dimensions, and trains of them. */

export const CAR_KEYS = {
  weight: quantity(
    "force",
    "The gross weight of a car or locomotive, which its axles share equally.",
    ["5 kip", "2000 kip"],
    "263000 lb",
  ),
  length: quantity(
    "length",
    "The length of a car or locomotive, over the pulling faces of its couplers.",
    ["10 ft", "300 ft"],
    `53'-1"`,
  ),
  truckCenters: quantity(
    "length",
    "The distance between the centers of the two trucks, each midway between its end axles. For an eight-axle car on span bolsters, use the bolsters' centers.",
    ["4 ft", "250 ft"],
    `40'-6"`,
  ),
  axleCount: count("The total number of axles of a car or locomotive: 4, 6 or 8.", 8, 4),
  axleSpacing: oneOrMore(
    quantity("length", "A spacing.", ["2 ft", "20 ft"], `5'-10"`),
    "The distance between the axles of one truck. If the spacings differ, list them from the end of the car inward.",
    3,
  ),
  units: count(
    "The greatest number of these cars or locomotives that are coupled. Without it, any number.",
    500,
  ).optional(),
};

/** No two axles are nearer than this, in inches, and no car's end axle is farther than this from the next car's. */
const [NEAREST_AXLES, WIDEST_GAP] = [12, 1200];

export function checkedCar(written: z.output<z.ZodObject<typeof CAR_KEYS>>, fault: Fault): Omit<Vehicle, "consist"> {
  const { axleCount, axleSpacing, units = Infinity } = written;
  const needed = Math.floor(axleCount / 2) - 1;
  if (axleCount % 2 !== 0) fault(["axleCount"], `is ${axleCount}.`, "Give 4, 6 or 8, or list the axles one by one.");
  if (axleSpacing.length !== 1 && axleSpacing.length !== needed) {
    const message = `has ${countOf(axleSpacing.length, "item")}, and a truck of ${needed + 1} axles has ${countOf(needed, "spacing")}.`;
    fault(["axleSpacing"], message, "Give the spacings within one truck only.");
  }
  const truckSpacings = Array.from({ length: needed }, (_, i) => axleSpacing[i] ?? itemAt(axleSpacing, 0));
  const car = carOf({ ...written, truckSpacings });
  const { gap } = required(car.coupling, "a car's coupling");
  if (itemAt(car.spacings, needed) < NEAREST_AXLES)
    fault(["truckCenters"], "is so short that the two trucks would overlap.", "Check it and the axle spacing.");
  if (gap < NEAREST_AXLES || gap > WIDEST_GAP) {
    const message = gap < NEAREST_AXLES ? "is too short to hold the trucks." : "reaches far beyond the trucks.";
    fault(["length"], message, "Give the length over the couplers, and check the truck centers.");
  }
  return { ...car, coupling: { gap, units } };
}

/** The `train` of a rating or of a fatigue crossing. */
export function trainOfUnits<Units extends z.ZodType>(
  description: string,
  units: Units,
): z.ZodArray<z.ZodObject<{ vehicle: z.ZodType<string, string>; units: Units }, z.core.$strict>> {
  const vehicle = text("The id of a locomotive or car from the library, or of one listed under vehicles.");
  return list(description, group("A group of identical locomotives or cars.", { vehicle, units }), 20);
}

/** A vehicle of the bridge file's, or else one from the railway library. */
export function vehicleNamed(name: string, listed: readonly NamedVehicle[]): NamedVehicle | undefined {
  return listed.find(({ id }) => id.toLowerCase() === name.toLowerCase()) ?? findRollingStock(libraryId(name));
}

export interface WrittenTrain extends Omit<NamedVehicle, keyof Vehicle> {
  readonly train: readonly { readonly vehicle: string; readonly units: number }[];
}

export function madeUpTrain(
  { train, ...names }: WrittenTrain,
  listed: readonly NamedVehicle[],
  fault: Fault,
): NamedVehicle {
  const consist = train.flatMap(({ vehicle: name, units }, index) => {
    const vehicle = vehicleNamed(name, listed);
    if (vehicle?.coupling) return { vehicle, units };
    const ids = [...listed.map(({ id }) => id), ...ROLLING_STOCK_IDS].filter(
      (id) => vehicleNamed(id, listed)?.coupling,
    );
    const [which, remedy] = vehicle
      ? ["has no coupling, so it cannot run in a train", "Give its coupling, or run it alone."]
      : ["is no locomotive or car of the library or of vehicles", suggest(name, [...new Set(ids)])];
    fault(["train", index, "vehicle"], `is "${name}", which ${which}.`, remedy);
    return [];
  });
  const axles = sum(consist, ({ vehicle, units }) => units * vehicle.axles.length);
  if (axles > MOST_TRAIN_AXLES) {
    const message = `has ${grouped(axles)} axles, and the limit is ${grouped(MOST_TRAIN_AXLES)}.`;
    fault(["train"], message, "Give fewer units. Only as many as fit on the bridge can change its rating.");
  }
  return { ...names, ...consistOf(axles > MOST_TRAIN_AXLES ? [] : consist), consist };
}
