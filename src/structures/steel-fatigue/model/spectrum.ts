import type { OnCycle } from "../../../analysis/rainflow.ts";
import { itemAt, sum } from "../../../calc/lists.ts";
import { damagingRange } from "../../../provisions/cfrp-fatigue/damage.ts";

/** Cycles of one range, or of ranges between two limits. */
interface Band {
  readonly from: number;
  readonly to: number;
  count: number;
  /** The sum of each cycle's count times the cube of its damaging range. It is exact, however wide the band is. */
  cubes: number;
}

export interface Spectrum {
  /** Largest first. */
  readonly bands: readonly Band[];
  /** The width of every band, if there were too many ranges to list. */
  readonly width: number | undefined;
  readonly count: number;
  readonly cubes: number;
}

/** Gives each cycle of live-load stress. One with no `low` is a bare range, whose mean stress is not known. */
export type Cycles = (onCycle: (...cycle: Parameters<OnCycle> | [number, undefined, number]) => void) => void;

interface Counting {
  /** On the live-load stresses. */
  readonly scale: number;
  readonly deadLoadStress: number;
  readonly compressionFactor: number;
  /** The largest range before scaling, and the unit in which bands are round. */
  readonly largest: number;
  readonly unitSize: number;
}

const MOST_ROWS = 20;

function bandWidth(largest: number, unitSize: number): number {
  const rough = largest / unitSize / MOST_ROWS || 1;
  const decade = 10 ** Math.floor(Math.log10(rough));
  return unitSize * decade * ([1, 2, 5].find((multiple) => multiple * decade >= rough) ?? 10);
}

/** Sorts cycles into a table that fits on a sheet, and keeps none of them. */
export function spectrumOf(cycles: Cycles, counting: Counting): Spectrum {
  const { scale, deadLoadStress, compressionFactor, largest, unitSize } = counting;
  const width = bandWidth(largest * scale, unitSize);
  const binned = Array.from({ length: MOST_ROWS + 1 }, (_, i): Band => {
    return { from: i * width, to: (i + 1) * width, count: 0, cubes: 0 };
  });
  const listed = new Map<string, Band>();

  cycles((high, low, count) => {
    const range = scale * (high - (low ?? 0));
    const damaging =
      low === undefined
        ? range
        : damagingRange(deadLoadStress + scale * high, deadLoadStress + scale * low, compressionFactor);
    const cubes = count * damaging * damaging * damaging;
    const band = itemAt(binned, Math.min(Math.max(Math.ceil(range / width - 1e-9) - 1, 0), MOST_ROWS));
    band.count += count;
    band.cubes += cubes;
    if (listed.size > MOST_ROWS) return;
    const key = `${range.toPrecision(9)} ${damaging.toPrecision(9)}`;
    const row = listed.get(key) ?? { from: range, to: range, count: 0, cubes: 0 };
    row.count += count;
    row.cubes += cubes;
    listed.set(key, row);
  });

  const isListed = listed.size <= MOST_ROWS;
  const bands = (isListed ? [...listed.values()] : binned.filter((it) => it.count > 0)).sort((a, b) => b.to - a.to);
  return {
    bands,
    width: isListed ? undefined : width,
    count: sum(bands, (it) => it.count),
    cubes: sum(bands, (it) => it.cubes),
  };
}
