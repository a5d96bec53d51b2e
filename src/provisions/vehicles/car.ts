import type { Vehicle } from "../../analysis/vehicle.ts";
import { sum } from "../../calc/lists.ts";

/** A car or locomotive on two like trucks, as its builder describes it. */
interface CarDimensions {
  readonly weight: number;
  /** Over the pulling faces of the couplers. */
  readonly length: number;
  /** A truck's center is taken midway between its end axles. */
  readonly truckCenters: number;
  /** Between the axles of one truck, from the end of the car inward. */
  readonly truckSpacings: readonly number[];
}

/** The car's weight is shared equally by its axles, and any number of cars may be coupled. */
export function carOf({ weight, length, truckCenters, truckSpacings }: CarDimensions): Omit<Vehicle, "consist"> {
  const wheelbase = sum(truckSpacings);
  const count = 2 * (truckSpacings.length + 1);
  return {
    axles: Array<number>(count).fill(weight / count),
    spacings: [...truckSpacings, truckCenters - wheelbase, ...truckSpacings.toReversed()],
    coupling: { gap: length - truckCenters - wheelbase, units: Infinity },
  };
}
