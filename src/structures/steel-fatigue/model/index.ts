import type { Display } from "../../../calc/display.ts";
import { UserError } from "../../../calc/error.ts";
import type { SideFiles } from "../../../input/side-files.ts";
import type { Path } from "../../../input/yaml.ts";
import type { NamedVehicle } from "../../../provisions/vehicles/rolling-stock.ts";
import type { DetailInput, FatigueInput, Traffic } from "../schema/index.ts";
import { crossingLoading, type Host } from "./crossing.ts";
import { type Strengths, strengthsOf } from "./endurance.ts";
import { countedLoading, type Loading, recordedLoading, type Source } from "./loading.ts";
import { type Spectrum, spectrumOf } from "./spectrum.ts";

export const modulusOf = ({ steel }: FatigueInput): number => steel?.E ?? 29e6;

export interface Counted extends Source {
  /** The cycles as they were given or computed. */
  readonly spectrum: Spectrum;
  /** The same at the Fatigue II factor, if the given cycles include a different load factor. */
  readonly refactored: Spectrum | undefined;
}

export interface Detail {
  readonly input: DetailInput;
  readonly id: string;
  readonly isCorrosive: boolean;
  readonly traffic: Traffic | undefined;
  readonly deadLoadStress: number;
  /** A record or a crossing with no dead load. No part of its cycles is known to be in compression. */
  readonly isMeanUnknown: boolean;
  /** The factor that its stresses include, if they are the fatigue truck's. Otherwise they are those of real traffic. */
  readonly loadFactor: number | undefined;
  /** None for a detail that has only the Goodman check. */
  readonly counted: Counted | undefined;
}

/** A fatigue evaluation's input, with its records read and its cycles counted. */
export interface Fatigue {
  readonly input: FatigueInput;
  readonly strengths: Strengths | undefined;
  readonly details: readonly Detail[];
}

/** Where the fatigue keys are, and what the file around them gives. */
interface FileContext {
  readonly files: SideFiles;
  readonly key: Path;
  readonly host: Host;
  readonly display: Display;
}

function detailOf(input: DetailInput, fatigue: FatigueInput, context: FileContext, recorded?: Loading): Detail {
  const { files, key, host, display } = context;
  const { compressionFactor, loadFactors } = fatigue;
  const unitSize = display.unit("steelStress").size;
  const deadOf = (it: Source | undefined): number => input.deadLoadStress ?? it?.crossing?.deadLoadStress ?? 0;
  const isMeanUnknown = (it: Source | undefined): boolean =>
    it?.trace !== undefined && (input.deadLoadStress ?? it.crossing?.deadLoadStress) === undefined;
  const spectrumAt = (it: Loading, scale = 1): Spectrum =>
    spectrumOf(it.cycles, {
      scale,
      deadLoadStress: deadOf(it),
      compressionFactor: isMeanUnknown(it) ? 1 : compressionFactor,
      largest: it.largest,
      unitSize,
    });

  const place = { files, key: [...key, "crossing"] };
  const loading =
    (input.cycles && countedLoading(input.cycles)) ??
    (input.crossing &&
      crossingLoading(input.crossing, host, loadFactors.finiteLife, (it) => spectrumAt(it).cubes, place)) ??
    recorded;
  const loadFactor = input.loadFactor ?? loading?.crossing?.loadFactor;
  const scale = loadFactors.finiteLife / (loadFactor ?? loadFactors.finiteLife);

  let counted: Counted | undefined;
  if (loading) {
    const { cycles, ...source } = loading;
    const spectrum = spectrumAt({ cycles, ...source });
    if (input.history && spectrum.count === 0) {
      const remedy = "Check the column and the gate. A gauge that reads nothing says nothing of the detail.";
      throw files.faultAt([...key, "history"], `${input.history.file} holds no cycle above the gate.`, remedy);
    }
    counted = { ...source, spectrum, refactored: scale === 1 ? undefined : spectrumAt(loading, scale) };
  }
  const isCorrosive = (input.setting ?? fatigue.setting) === "corrosive";
  return {
    input,
    id: input.id,
    isCorrosive,
    traffic: input.traffic ?? fatigue.traffic,
    loadFactor,
    deadLoadStress: deadOf(loading),
    isMeanUnknown: isMeanUnknown(loading),
    counted,
  };
}

export async function loadFatigue(input: FatigueInput, context: FileContext): Promise<Fatigue> {
  const { files, key } = context;
  let strengths: Strengths | undefined;
  try {
    strengths = strengthsOf(input);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    throw files.faultAt([...key, "enduranceLimit"], error.message, error.remedy ?? "");
  }
  // One at a time, so that only one long record is in memory as numbers.
  const details: Detail[] = [];
  for (const [index, detail] of input.details.entries()) {
    const own = [...key, "details", index];
    const recorded =
      detail.history && (await recordedLoading(detail.history, modulusOf(input), files, [...own, "history"]));
    details.push(detailOf(detail, input, { ...context, key: own }, recorded));
  }
  return { input, strengths, details };
}

/** The same details, with their crossings run again on another host. */
export function withCrossingsRun(fatigue: Fatigue, context: FileContext): Fatigue {
  const details = fatigue.details.map((it, index) =>
    it.input.crossing ? detailOf(it.input, fatigue.input, { ...context, key: [...context.key, "details", index] }) : it,
  );
  return { ...fatigue, details };
}

/** The vehicles that crossings run, each once. */
export function vehiclesOf({ details }: Fatigue): NamedVehicle[] {
  return [...new Set(details.flatMap((it) => it.counted?.crossing?.parts.map((part) => part.vehicle) ?? []))];
}
