import type { InfluenceLine } from "../../../analysis/influence-line.ts";
import { rainflow, repeating, reversalsOf } from "../../../analysis/rainflow.ts";
import { limitsOf, type Sample, thinned } from "../../../analysis/trace.ts";
import { NUMBER, sameDimension } from "../../../calc/dimension.ts";
import type { Display } from "../../../calc/display.ts";
import { itemAt } from "../../../calc/lists.ts";
import type { Term } from "../../../calc/term.ts";
import { readRecord } from "../../../input/record.ts";
import type { SideFiles } from "../../../input/side-files.ts";
import type { Path } from "../../../input/yaml.ts";
import type { NamedVehicle } from "../../../provisions/vehicles/rolling-stock.ts";
import type { DetailInput } from "../schema/index.ts";
import type { CrossingInput, HistoryInput } from "../schema/loading.ts";
import type { Cycles } from "./spectrum.ts";

/** A history of live-load stress, as far as it is kept once counted. */
interface Trace {
  readonly samples: readonly Sample[];
  readonly axis: "seconds" | "samples" | "travel";
  readonly max: number;
  readonly min: number;
}

export interface Recorded {
  readonly input: HistoryInput;
  readonly column: string;
  readonly length: number;
  /** In seconds, as the bridge file or the record's own clock gives it. */
  readonly duration: number | undefined;
  /** The compression that the record starts or ends at, which is the gauge's zero and was taken out. */
  readonly offset: number;
  /** Given if the readings are strains. */
  readonly modulus: number | undefined;
  readonly warnings: readonly string[];
}

/** Where a detail is, on a member that vehicles can be run over. */
export interface Place {
  readonly moment: InfluenceLine;
  /** The part of each axle that the member carries, unless the line allows for that. */
  readonly share: Term | undefined;
  readonly sectionModulus: Term;
  /** For a crossing that gives none. */
  readonly impact?: Term;
  readonly deadMoment?: number;
  /** "a girder with 1 simple span of 76′-0″" */
  describe(display: Display): string;
}

export interface Crossing {
  readonly input: CrossingInput;
  readonly place: Place;
  /** The member's own, if it is known. */
  readonly deadLoadStress: number | undefined;
  readonly parts: readonly { readonly vehicle: NamedVehicle; readonly units: number; readonly isLoneCar: boolean }[];
  /** The fatigue truck stands for all traffic, and is factored. Any other vehicle is itself. */
  readonly loadFactor: number | undefined;
  readonly impact: Term;
  /** The working of the highest and lowest stress. */
  readonly extremes: readonly Term[];
}

/** Where a detail's cycles come from. */
export interface Source {
  readonly largest: number;
  readonly trace?: Trace;
  readonly record?: Recorded;
  readonly crossing?: Crossing;
}

/** A source with its cycles, which are let go as soon as they have been sorted. */
export interface Loading extends Source {
  readonly cycles: Cycles;
}

/** No steel in a bridge is stressed so far, and loggers' codes for a lost reading (7999, -9999) lie beyond. */
const LIMITS = ["200 ksi", "7000 µε"];

export function countedLoading(listed: NonNullable<DetailInput["cycles"]>): Loading {
  return {
    largest: Math.max(...listed.map((it) => it.range)),
    cycles: (onCycle) => {
      for (const { range, count, mean } of listed) {
        if (mean === undefined) onCycle(range, undefined, count);
        else onCycle(mean + range / 2, mean - range / 2, count);
      }
    },
  };
}

export async function recordedLoading(input: HistoryInput, E: number, files: SideFiles, key: Path): Promise<Loading> {
  const { file, column, unit, gate, residue } = input;
  const bytes = await files.read(file, [...key, "file"]);
  const { channels, duration, warnings } = readRecord(bytes, { file: files.label(file), name: file }, [
    { column, mayBeNumber: true, unit, limits: LIMITS },
  ]);
  const { name, values, unit: readIn } = itemAt(channels, 0);
  const modulus = sameDimension(readIn.dimension, NUMBER) ? E : undefined;

  const [{ length }, scale] = [values, modulus ?? 1];
  // Compression at rest is taken out. Tension at rest may be the dead load, so it stays. Both choices give more tension.
  const offset = Math.min(scale * itemAt(values, 0), scale * itemAt(values, length - 1), 0);
  let next = 0;
  if (scale !== 1 || offset < 0) for (const value of values) values[next++] = scale * value - offset;
  const { max, min } = limitsOf(values);
  const samples = thinned(values, (index) => (duration === undefined ? index + 1 : (index * duration) / (length - 1)));
  // A swing that equals the gate is noise, whatever the conversion of units rounds it to.
  const margin = gate * (1 + 1e-9);
  const turns = reversalsOf(values, margin);
  const reversals = residue === "closed" ? repeating(turns, margin) : turns;
  return {
    largest: max - min,
    trace: { samples, axis: duration === undefined ? "samples" : "seconds", max, min },
    record: { input, column: name, length, duration: input.duration ?? duration, offset, modulus, warnings },
    cycles: (onCycle) => rainflow(reversals, onCycle),
  };
}
