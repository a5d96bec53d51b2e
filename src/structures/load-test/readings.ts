import { type Sample, thinned } from "../../analysis/trace.ts";
import { itemAt, required, sum, zip } from "../../calc/lists.ts";
import { countOf, suggest } from "../../calc/words.ts";
import { readRecord } from "../../input/record.ts";
import { readingUnit } from "../../input/record-header.ts";
import type { SideFiles } from "../../input/side-files.ts";
import { readTables } from "../../input/table/index.ts";
import type { Path } from "../../input/yaml.ts";
import { type GaugeInput, isExcluded, isStrain, LIMITS, peak, sameName, type TestInput } from "./schema.ts";

/** One gauge in one run. */
export interface Reading {
  /** The reading of greatest size, with its sign. */
  readonly peak: number;
  /** From a record: the history, and what was left of it at the end. */
  readonly history?: { readonly samples: readonly Sample[]; readonly isTimed: boolean; readonly residual: number };
  /** From a record: the mean movement of a deflection's supports, at the moment of its peak. */
  readonly support?: number | undefined;
}

export interface Readings {
  /** A place for each run, which is empty where the gauge is excluded. Gauges that are wholly excluded are not here. */
  readonly byGauge: ReadonlyMap<GaugeInput, readonly (Reading | undefined)[]>;
  readonly weights: readonly number[];
  readonly warnings: readonly string[];
}

interface Source {
  readonly files: SideFiles;
  readonly key: Path;
  readonly byGauge: Map<GaugeInput, (Reading | undefined)[]>;
  readonly warnings: string[];
}

const counts = ({ excluded }: GaugeInput, run: number): boolean => !excluded?.runs?.includes(run + 1);

const PEAK_COLUMNS = {
  gauge: { title: "Gauge", aliases: ["Gage", "Sensor", "Channel", "ID", "Gauge ID", "Gage ID"], isRequired: true },
  unit: { title: "Unit", aliases: ["Units"] },
} as const;
const RUN = /^(?:(?:run|test|pass)\b|(?:run|test|pass)?[ _]?\d+$|peak$|reading$)/i;

async function readPeaks(test: TestInput, name: string, { files, key, byGauge, warnings }: Source): Promise<void> {
  const bytes = await files.read(name, [...key, "peaks"]);
  const read = await readTables(bytes, files.label(name), { columns: PEAK_COLUMNS, readsOthers: true });
  warnings.push(...read.warnings);
  for (const table of read.tables) {
    const others = table.headings.filter((it) => !it.key);
    const runs = others.filter((it) => RUN.test(it.title));
    if (runs.length === 0) {
      throw files.faultAt([...key, "peaks"], `${name} has no column for a run.`, "Head them Run 1, Run 2 and so on.");
    }
    for (const { title } of others.filter((it) => !runs.includes(it))) {
      warnings.push(`${name} has a column "${title}", which is not read.`);
    }
    for (const row of table.rows) {
      const id = table.text(row, "gauge");
      const gauge = test.gauges.find((it) => sameName(it.id, id));
      if (!gauge) {
        const remedy = suggest(
          id,
          test.gauges.map((it) => it.id),
        );
        table.fault(row, "gauge", `is "${id}", which is not among the test's gauges.`, remedy);
      } else if (byGauge.has(gauge)) {
        table.fault(row, "gauge", `is ${id}, which already has its peaks.`, "Give them once.");
      } else if (!isExcluded(gauge)) {
        const own = table.text(row, "unit") || gauge.unit?.name;
        if (own !== undefined && !readingUnit(own)) {
          table.fault(row, "unit", `is "${own}", which is not a unit.`, "Use microstrain, in or mm.");
          continue;
        }
        const readings = runs.map((column, run) => {
          if (!counts(gauge, run)) return undefined;
          const written = table.text(row, column);
          if (written === "") {
            table.fault(
              row,
              column,
              "is empty.",
              "A gap is never read as zero. Exclude the gauge from this run, with the reason.",
            );
          }
          const units = [own, column.unit].flatMap((it) => (it === undefined ? [] : (readingUnit(it)?.name ?? it)));
          if (new Set(units).size > 1)
            table.fault(row, column, `is in ${units[1]}, and the gauge is in ${units[0]}.`, "Give one unit.");
          const found = table.value(row, { ...column, unit: units[0] }, peak);
          if (found && found.isStrain !== isStrain(gauge.measures)) {
            table.fault(
              row,
              column,
              `is not in a unit for a gauge that measures ${gauge.measures}.`,
              "Give each row's unit in a Unit column.",
            );
          }
          return found && { peak: found.value };
        });
        byGauge.set(gauge, readings);
      }
    }
    table.finish();
  }
}

/** The middle value of the first twentieth of a run, and of ten samples at most, so that noise does not set the zero. */
function restingLevel(values: Float64Array, fromEnd: boolean): number {
  const count = Math.min(10, Math.ceil(values.length / 20));
  return itemAt((fromEnd ? values.slice(-count) : values.slice(0, count)).sort(), count >> 1);
}

/** The first value of the greatest size, with its sign. */
function peakIn(values: Float64Array): number {
  let found = 0;
  for (const value of values) if (Math.abs(value) > Math.abs(found)) found = value;
  return found;
}

async function readRecords(test: TestInput, names: readonly string[], source: Source): Promise<void> {
  const { files, key, byGauge, warnings } = source;
  const wanted = test.gauges.filter((it) => !isExcluded(it) && !byGauge.has(it));
  for (const gauge of wanted)
    byGauge.set(
      gauge,
      names.map(() => undefined),
    );
  for (const [run, name] of names.entries()) {
    const gauges = wanted.filter((it) => counts(it, run));
    const bytes = await files.read(name, [...key, "records", run]);
    if (gauges.length === 0) continue;
    const requests = gauges.map(({ id, unit, measures }) => {
      return { column: id, unit, limits: [isStrain(measures) ? LIMITS.strain : LIMITS.movement] };
    });
    const { channels, duration, warnings: gaps } = readRecord(bytes, { file: files.label(name), name }, requests);
    warnings.push(...gaps);
    for (const { values } of channels) {
      const zero = restingLevel(values, false);
      let i = 0;
      for (const value of values) values[i++] = value - zero;
    }
    zip(gauges, channels).forEach(([gauge, { values }]) => {
      const peak = peakIn(values);
      const samples = thinned(
        values,
        (i) => (duration === undefined ? i + 1 : (i * duration) / (values.length - 1)),
        300,
      );
      const under = (gauge.supports ?? []).flatMap(
        (id) => channels[gauges.findIndex((it) => sameName(it.id, id))] ?? [],
      );
      // Each sensor may be wired either way, so a support's own peak is taken as downward.
      const movements = under.map((it) => itemAt(it.values, values.indexOf(peak)) * Math.sign(peakIn(it.values)));
      required(byGauge.get(gauge), `gauge ${gauge.id}`)[run] = {
        peak,
        history: { samples, isTimed: duration !== undefined, residual: restingLevel(values, true) },
        support: movements.length === 2 ? sum(movements) / 2 : undefined,
      };
    });
  }
}

/** Every working gauge's readings, from the bridge file, a table of peaks, or the runs' records. */
export async function readingsOf(test: TestInput, files: SideFiles, key: Path): Promise<Readings> {
  const source: Source = { files, key, byGauge: new Map(), warnings: [] };
  const { byGauge, warnings } = source;
  for (const gauge of test.gauges) {
    if (!gauge.peaks || isExcluded(gauge)) continue;
    byGauge.set(
      gauge,
      gauge.peaks.map(({ value }, run) => (counts(gauge, run) ? { peak: value } : undefined)),
    );
  }
  if (test.peaks) await readPeaks(test, test.peaks, source);
  if (test.records) await readRecords(test, test.records, source);

  const runs = Math.max(0, ...[...byGauge.values()].map((it) => it.length));
  test.gauges.forEach((gauge, index) => {
    if (isExcluded(gauge)) return;
    const refuse = (path: Path, message: string, remedy: string): never => {
      throw files.faultAt([...key, "gauges", index, ...path], `Gauge ${gauge.id} ${message}`, remedy);
    };
    const readings = byGauge.get(gauge) ?? refuse([], `has no row in ${test.peaks}.`, "Add one, or exclude the gauge.");
    if (readings.length < runs) {
      const remedy = "Give a peak for each run. For a run that is excluded, any reading will do.";
      refuse(["peaks"], `has ${countOf(readings.length, "peak")} for ${countOf(runs, "run")}.`, remedy);
    }
    const excludedRuns = gauge.excluded?.runs ?? [];
    if (excludedRuns.some((run) => run > runs) || !readings.some(Boolean)) {
      const remedy = "Name only runs that were made. To exclude the whole gauge, give the reason alone.";
      refuse(["excluded"], `is excluded from run ${excludedRuns.join(", ")}, of ${countOf(runs, "run")}.`, remedy);
    }
  });
  const { runWeights: weights = Array<number>(runs).fill(1) } = test;
  if (weights.length !== runs) {
    const message = `The test has ${countOf(weights.length, "weight")} for ${countOf(runs, "run")}.`;
    throw files.faultAt([...key, "runWeights"], message, "Give one for each run.");
  }
  return { byGauge, weights, warnings };
}
