import { GEOMETRY } from "../../calc/citation.ts";
import { carOf } from "./car.ts";
import type { NamedVehicle } from "./rolling-stock.ts";

/*
 * The cars that a railway bridge's capacity is stated in. They are a yardstick, and no builder's cars: four equal axles,
 * spaced at each end as on the library's 286,000 lb hopper car, and any number coupled.
 */

/** Between the two axles of a truck. */
export const TRUCK_WHEELBASE = 70;

/** From an end axle to the pulling face of the coupler. */
export const END_OVERHANG = 40.5;

/** Over the couplers. */
export const CAR_LENGTHS = [30, 35, 42, 50, 60, 75].map((feet) => 12 * feet);

/** A rating factor times this weight is the weight that a car may have. Any other trial weight would give the same answer. */
export const TRIAL_WEIGHT = 286_000;

export const TABLE_CARS: readonly NamedVehicle[] = CAR_LENGTHS.map((length) => ({
  // No id from a bridge file ends in a space, so a car never takes the given forces of a listed vehicle.
  id: `car of ${length} in `,
  name: `${length / 12} ft cars`,
  clause: GEOMETRY,
  ...carOf({
    weight: TRIAL_WEIGHT,
    length,
    truckCenters: length - 2 * END_OVERHANG - TRUCK_WHEELBASE,
    truckSpacings: [TRUCK_WHEELBASE],
  }),
}));
