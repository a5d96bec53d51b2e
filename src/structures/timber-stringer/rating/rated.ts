import type { Truck } from "../../../provisions/vehicles/trucks.ts";
import type { DecidedRun } from "../../../rating/answer.ts";
import type { RepairPlan } from "../../../report/repair-plan.ts";
import type { Model } from "../model/index.ts";
import type { RepairDesign } from "../repair/index.ts";

/** What the sheets are made from. */
export interface RatedStringers extends DecidedRun<Truck> {
  readonly model: Model;
  /** None, unless the repair has a method. */
  readonly design: RepairDesign | undefined;
  readonly plan: RepairPlan | undefined;
}
