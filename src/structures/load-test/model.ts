import { consistOf } from "../../analysis/consist.ts";
import { required } from "../../calc/lists.ts";
import type { SideFiles } from "../../input/side-files.ts";
import type { NamedVehicle } from "../../provisions/vehicles/rolling-stock.ts";
import { type Readings, readingsOf } from "./readings.ts";
import { type GaugeInput, isExcluded, type TestInput } from "./schema.ts";
import type { Predictor, Station } from "./station.ts";

export interface LoadTest extends Readings {
  readonly input: TestInput;
  /** Just the units that were run. */
  readonly vehicle: NamedVehicle;
  /** For every working gauge but those at supports. */
  readonly stations: ReadonlyMap<GaugeInput, Station>;
}

/** A bridge's load tests, with their files read and their gauges placed in its model. */
export interface LoadTests {
  readonly tests: readonly LoadTest[];
  readonly predictor: Predictor;
}

function vehicleOf({ vehicle, units }: TestInput): NamedVehicle {
  const name = units > 1 ? `${units} × ${vehicle.name}` : vehicle.name;
  return { ...vehicle, ...consistOf([{ vehicle, units }]), name, coupling: undefined };
}

export async function readLoadTests(
  inputs: readonly TestInput[],
  predictor: Predictor,
  files: SideFiles,
): Promise<LoadTests> {
  const tests: LoadTest[] = [];
  for (const [index, input] of inputs.entries()) {
    const key = ["loadTests", index];
    const stations = input.gauges.flatMap((gauge, i) => {
      const { measures } = gauge;
      if (isExcluded(gauge) || measures === "support") return [];
      const member = required(gauge.member, `the member of gauge ${gauge.id}`);
      const station = predictor.station({ ...gauge, member, measures }, (at, message, remedy) => {
        throw files.faultAt([...key, "gauges", i, at], `Gauge ${gauge.id}: ${message}`, remedy);
      });
      return [[gauge, station] as const];
    });
    tests.push({
      input,
      vehicle: vehicleOf(input),
      stations: new Map(stations),
      ...(await readingsOf(input, files, key)),
    });
  }
  return { tests, predictor };
}
