import { consistOf } from "../../../analysis/consist.ts";
import { passageOf } from "../../../analysis/passage.ts";
import { rainflow, repeating, reversalsOf } from "../../../analysis/rainflow.ts";
import { limitsOf, thinned } from "../../../analysis/trace.ts";
import { STATICS } from "../../../calc/citation.ts";
import { formula } from "../../../calc/formula.ts";
import { itemAt, required } from "../../../calc/lists.ts";
import { given, type Term } from "../../../calc/term.ts";
import { suggest } from "../../../calc/words.ts";
import type { SideFiles } from "../../../input/side-files.ts";
import type { Path } from "../../../input/yaml.ts";
import { FATIGUE_IMPACT, FATIGUE_LOAD, FATIGUE_TRUCK, FINITE_LIFE } from "../../../provisions/aashto/fatigue.ts";
import { type NamedVehicle, ROLLING_STOCK_IDS } from "../../../provisions/vehicles/rolling-stock.ts";
import { findTruck } from "../../../provisions/vehicles/trucks.ts";
import { vehicleNamed } from "../../common/trains.ts";
import type { CrossingInput } from "../schema/loading.ts";
import type { Crossing, Loading, Place } from "./loading.ts";
import type { Cycles } from "./spectrum.ts";

/** Stops at a key of the crossing. */
type Refuse = (path: Path, message: string, remedy: string) => never;

/** The structure that the details are on: where a crossing's detail lies, and the file's own vehicles. */
export interface Host {
  place(crossing: CrossingInput, refuse: Refuse): Place;
  readonly vehicles: readonly NamedVehicle[];
}

const flangeStress = (sign: string): ReturnType<typeof formula> =>
  formula({
    title: "Stress",
    symbol: "f",
    expression: `${sign}gamma * g * (1 + IM) * M / S`,
    measure: "steelStress",
    clause: STATICS,
  });
const STRESS_IN = { bottom: flangeStress(""), top: flangeStress("-") };

/** A reversal under this part of the largest range is roundoff. */
const NOISE = 1e-7;

function partsOf({ vehicle, units, train }: CrossingInput, host: Host, refuse: Refuse): Crossing["parts"] {
  const listed = train ?? [{ vehicle: required(vehicle, "the crossing's vehicle"), units }];
  return listed.map((part, index) => {
    const path = [...(train ? ["train", index] : []), "vehicle"];
    const { units = 1 } = part;
    const found = vehicleNamed(part.vehicle, host.vehicles) ?? findTruck(part.vehicle.toLowerCase());
    if (!found) {
      const ids = new Set([FATIGUE_TRUCK, ...ROLLING_STOCK_IDS, ...host.vehicles.map((it) => it.id)]);
      return refuse(path, `There is no vehicle named ${part.vehicle}.`, suggest(part.vehicle, [...ids]));
    }
    if (!found.coupling && (listed.length > 1 || units > 1)) {
      refuse(path, `${found.id} has no coupling, so it cannot run in a train.`, "Run it alone.");
    }
    // A lone locomotive is usual at the head of a train. A lone car is more likely a count that was left out.
    const runsInTrains = train ? found.coupling?.units === Infinity : found.coupling !== undefined;
    return { vehicle: found, units, isLoneCar: part.units === undefined && runsInTrains };
  });
}

function impactOf({ impact }: CrossingInput, place: Place, isFatigueTruck: boolean, refuse: Refuse): Term {
  if (impact !== undefined) return given("IM", "Impact", impact, "percent");
  if (isFatigueTruck) return given("IM", "Dynamic load allowance", FATIGUE_IMPACT, "percent", FATIGUE_LOAD);
  return place.impact ?? refuse([], "Only the fatigue truck has an impact of its own.", "Add one, as in impact: 20%.");
}

/** One passage follows another, so every cycle closes. */
function cyclesOf(stresses: readonly number[]): Cycles {
  const { max, min } = limitsOf(stresses);
  const gate = NOISE * (max - min);
  const reversals = repeating(reversalsOf(stresses, gate), gate);
  return (onCycle) => rainflow(reversals, onCycle);
}

/** Runs a vehicle both ways. `damageOf` picks the way whose cycles are kept; the extremes are those of either way. */
export function crossingLoading(
  input: CrossingInput,
  host: Host,
  truckFactor: number,
  damageOf: (loading: Loading) => number,
  { files, key }: { files: SideFiles; key: Path },
): Loading {
  const refuse: Refuse = (path, message, remedy) => {
    throw files.faultAt([...key, ...path], message, remedy);
  };
  const parts = partsOf(input, host, refuse);
  const place = host.place(input, refuse);
  const isFatigueTruck = itemAt(parts, 0).vehicle.id === FATIGUE_TRUCK;
  const passages = ([1, -1] as const).map((heading) => passageOf(place.moment, consistOf(parts), heading));
  const moments = limitsOf(passages.flat().map(([, moment]) => moment));
  if (moments.max - moments.min < 1) {
    refuse(["at"], "The detail is at a simple support, where there is no moment.", "Check at.");
  }

  const terms = {
    gamma: isFatigueTruck
      ? given("gamma_II", "Load factor, Fatigue II", truckFactor, "number", FINITE_LIFE)
      : given("gamma", "Load factor, for real loads", 1, "number", { basis: "Unfactored" }),
    g: place.share ?? given("g", "Member's share, already included in the moments", 1, "number", { basis: "Analysis" }),
    IM: impactOf(input, place, isFatigueTruck, refuse),
    S:
      input.sectionModulus === undefined
        ? place.sectionModulus
        : given("S", "Section modulus at the detail", input.sectionModulus, "sectionModulus"),
  };
  const stressOf = (symbol: string, title: string, moment: number, label?: { symbol: string; title: string }): Term => {
    const value = Math.abs(moment) < NOISE * (moments.max - moments.min) ? 0 : moment;
    return STRESS_IN[input.flange](
      { ...terms, M: given(symbol, title, value, "moment", { basis: "Analysis" }) },
      label,
    );
  };
  const labels = [
    { symbol: "f_max", title: "Highest live-load stress" },
    { symbol: "f_min", title: "Lowest live-load stress" },
  ];
  if (input.flange === "top") labels.reverse();
  const extremes = [
    stressOf("M_max", "Greatest moment", moments.max, labels[0]),
    stressOf("M_min", "Least moment", moments.min, labels[1]),
  ];
  const perMoment = stressOf("M", "Moment", moments.max - moments.min).value / (moments.max - moments.min);
  const { max, min } = limitsOf(extremes.map((it) => it.value));
  const deadLoadStress = place.deadMoment && (Math.sign(perMoment) * place.deadMoment) / terms.S.value;
  const loadFactor = isFatigueTruck ? truckFactor : undefined;

  const [forward, back] = passages.map((passage): Loading => {
    const stresses = passage.map(([, moment]) => moment * perMoment);
    return {
      largest: max - min,
      trace: { samples: thinned(stresses, (index) => itemAt(passage, index)[0]), axis: "travel", max, min },
      crossing: { input, place, deadLoadStress, parts, loadFactor, impact: terms.IM, extremes },
      cycles: cyclesOf(stresses),
    };
  }) as [Loading, Loading];
  return damageOf(back) > damageOf(forward) * (1 + NOISE) ? back : forward;
}
