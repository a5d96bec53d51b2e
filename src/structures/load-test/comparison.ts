import type { Citation } from "../../calc/citation.ts";
import type { Display } from "../../calc/display.ts";
import { UserError } from "../../calc/error.ts";
import { required, sum, zip } from "../../calc/lists.ts";
import { type Check, given, type Term } from "../../calc/term.ts";
import * as provisions from "../../provisions/dailey-branch/load-test.ts";
import { COOPER_E80 } from "../../provisions/vehicles/rolling-stock.ts";
import type { LoadTest } from "./model.ts";
import type { Reading } from "./readings.ts";
import { type GaugeInput, sameName } from "./schema.ts";
import type { Prediction, Station } from "./station.ts";

interface ScaledDeflection {
  readonly scale: Term;
  readonly scaled: Term;
  /** What the limit is applied to. */
  readonly amplified: Term;
  readonly limit: Term;
  readonly check: Check;
}

/** One gauge, against the analysis. */
export interface Comparison {
  readonly gauge: GaugeInput;
  readonly station: Station;
  /** The weighted mean of its peaks. A deflection is net of its supports, if they were measured. */
  readonly measured: Term;
  readonly prediction: Prediction;
  readonly ratio: number;
  /** What it would read under Cooper E80, without impact. */
  readonly scaled: number;
  readonly deflection: ScaledDeflection | undefined;
}

const MEASURED: Citation = { basis: "Load test" };
const ANALYSIS: Citation = { basis: "Influence line" };

/** Which way a shear gauge or a sensor of movement reads depends on how it was set, so only its size counts. */
export function peakOf({ measures }: GaugeInput, { peak }: Reading): number {
  return measures === "bending" || measures === "axial" ? peak : Math.abs(peak);
}

export const runsOf = ({ byGauge }: LoadTest, gauge: GaugeInput): readonly (Reading | undefined)[] =>
  required(byGauge.get(gauge), `the readings of gauge ${gauge.id}`);

/** The weighted mean of some value of a gauge, over the runs in which it counts. */
export function meanOf(
  test: LoadTest,
  gauge: GaugeInput,
  value: (reading: Reading, run: number) => number = (reading) => peakOf(gauge, reading),
): number {
  const runs = zip(runsOf(test, gauge), test.weights).flatMap(([reading, weight], run) =>
    reading ? { weight, value: value(reading, run) } : [],
  );
  return sum(runs, (it) => it.weight * it.value) / sum(runs, (it) => it.weight);
}

function measuredDeflection(test: LoadTest, gauge: GaugeInput): Term {
  const gross = given("Delta_m", "Measured deflection, gross", meanOf(test, gauge), "deflection", MEASURED);
  if (!gauge.supports) return gross;
  const under = gauge.supports.map((id) => {
    const support = test.input.gauges.find((it) => sameName(it.id, id));
    return runsOf(test, required(support, `gauge ${id}`));
  });
  const meanPeak = (run: number): number =>
    sum(under, (runs) => Math.abs(required(runs[run], "a support's reading").peak) / 2);
  const movement = meanOf(test, gauge, (reading, run) => reading.support ?? meanPeak(run));
  if (movement > gross.value) {
    throw new UserError(
      `In load test ${test.input.id}, the supports of gauge ${gauge.id} moved further than it did.`,
      "Check the readings, or remove its supports to use the gross deflection.",
    );
  }
  const support = given("Delta_sup", "Mean movement of the supports", movement, "deflection", MEASURED);
  return provisions.netDeflection({ gross, support });
}

function scaledDeflection(
  test: LoadTest,
  station: Station,
  D: Term,
  [tested, cooper]: [Term, Term],
  display: Display,
  speed: number | undefined,
): ScaledDeflection {
  const { limit, moment, amplified: amplify } = required(station.serviceability, "a deflection's limit");
  const predicted = (symbol: string, title: string, { value, measure }: Term): Term =>
    given(symbol, title, value, measure, ANALYSIS);
  const scale = provisions.scaleToCooper({
    M_E: predicted("M_E80", "Moment at the gauge, Cooper E80", moment(COOPER_E80, display)),
    M_t: predicted("M_test", "Moment at the gauge, test vehicle", moment(test.vehicle, display)),
    D_E: predicted("Delta_E80", "Predicted deflection, Cooper E80", cooper),
    D_t: predicted("Delta_test", "Predicted deflection, test vehicle", tested),
  });
  const scaled = provisions.scaledDeflection({ r: scale, D });
  const amplified = amplify?.(scaled, speed) ?? scaled;
  return { scale, scaled, amplified, limit, check: provisions.withinLimit({ D: amplified, limit }) };
}

/** Less than a tenth of a microstrain, or than this many inches, is no reading. */
const NOTHING = 1e-7;

export function compare(test: LoadTest, display: Display, speed?: number): Comparison[] {
  return [...test.stations].map(([gauge, station]) => {
    const prediction = station.predict(test.vehicle, display);
    const [tested, cooper] = [prediction.reading, station.predict(COOPER_E80, display).reading];
    if (Math.abs(tested.value) < NOTHING) {
      throw new UserError(
        `In load test ${test.input.id}, gauge ${gauge.id} is where the analysis predicts no reading.`,
        "Check its member and its position, or exclude it.",
      );
    }
    const isDeflection = gauge.measures === "deflection";
    const measured = isDeflection
      ? measuredDeflection(test, gauge)
      : given("epsilon_m", "Measured strain", meanOf(test, gauge), "strain", MEASURED);
    const deflection = isDeflection
      ? scaledDeflection(test, station, measured, [tested, cooper], display, speed)
      : undefined;
    const ratio = measured.value / tested.value;
    return {
      gauge,
      station,
      measured,
      prediction,
      ratio,
      scaled: deflection?.scaled.value ?? ratio * cooper.value,
      deflection,
    };
  });
}
