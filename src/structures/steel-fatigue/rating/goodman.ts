import type { Citation } from "../../../calc/citation.ts";
import { leastBy } from "../../../calc/lists.ts";
import { once } from "../../../calc/once.ts";
import { type Check, given, type Term } from "../../../calc/term.ts";
import * as goodman from "../../../provisions/cfrp-fatigue/goodman.ts";
import type { Strengths } from "../model/endurance.ts";
import type { Detail } from "../model/index.ts";
import { type Prestress, prestressOf } from "../repair.ts";
import type { FatigueInput, RetrofitInput } from "../schema/index.ts";

/** The Goodman check at one load factor. */
export interface GoodmanCase {
  readonly loadFactor: number;
  readonly mean: Term;
  readonly amplitude: Term;
  readonly checks: readonly Check[];
  readonly safety: Term;
  readonly reach: Check;
  readonly target: Term;
  readonly shift: Term;
  /** What would bring the detail into the safe region. A strip can only lower the mean stress. */
  readonly remedy: "none needed" | "lower the mean" | "lower the amplitude";
  /** Only if the detail has a retrofit, and it is needed and can be enough. */
  readonly prestress: Prestress | undefined;
}

export interface Goodman {
  readonly limit: Term;
  /** At the Fatigue I factor. */
  readonly design: GoodmanCase;
  /** By rising load factor, with the design case among them. */
  readonly study: readonly GoodmanCase[];
}

interface Cycle {
  readonly mean: Term;
  readonly amplitude: Term;
  readonly loadFactor: number;
}

const LOADING: Citation = { basis: "Loading" };

/** The live-load cycles that are known: the principal stresses, or else the extremes of the history. */
function knownCycles({ input, counted, loadFactor: own }: Detail, infiniteLife: number): Cycle[] {
  const loadFactor = own ?? infiniteLife;
  if (input.principalStress) {
    return input.principalStress.map((it) => ({
      mean: given("sigma_m", "Mean principal stress", it.mean, "steelStress"),
      amplitude: given("sigma_a", "Amplitude of principal stress", it.amplitude, "steelStress"),
      // A crossing's factor is that of the stresses that Spanbook computed, and says nothing of these.
      loadFactor: it.loadFactor ?? input.loadFactor ?? infiniteLife,
    }));
  }
  if (!counted?.trace) return [];
  const extremes = {
    high: given("f_max", "Highest stress in the history", counted.trace.max, "steelStress", LOADING),
    low: given("f_min", "Lowest stress in the history", counted.trace.min, "steelStress", LOADING),
  };
  return [{ mean: goodman.meanStress(extremes), amplitude: goodman.stressAmplitude(extremes), loadFactor }];
}

/** The known cycle that is nearest in load factor, scaled, with the dead load added to its mean. */
function cycleAt(loadFactor: number, known: readonly Cycle[], deadLoadStress: number): Cycle {
  const nearest = leastBy(known, (it) => Math.abs(it.loadFactor - loadFactor));
  let { mean, amplitude } = nearest;
  if (nearest.loadFactor !== loadFactor) {
    const factors = {
      gamma: given("gamma_I", "Load factor, Fatigue I", loadFactor, "number", LOADING),
      gamma_0: given("gamma_0", "Load factor in these stresses", nearest.loadFactor, "number", LOADING),
    };
    const scaled = (term: Term, title: string): Term =>
      goodman.scaledStress(
        { ...factors, sigma: { ...term, symbol: `${term.symbol}_0` } },
        { symbol: term.symbol, title },
      );
    [mean, amplitude] = [scaled(mean, "Factored mean stress"), scaled(amplitude, "Factored amplitude")];
  }
  if (deadLoadStress !== 0) {
    const sigma_D = given("sigma_D", "Dead-load stress", deadLoadStress, "steelStress");
    mean = goodman.withDeadLoad({ sigma: { ...mean, symbol: "sigma_m_L" }, sigma_D });
  }
  return { mean, amplitude, loadFactor };
}

function caseOf(cycle: Cycle, strengths: Strengths, limit: Term, retrofit: RetrofitInput | undefined): GoodmanCase {
  const stresses = {
    ...strengths,
    S_ya: goodman.allowedYield(strengths),
    sigma_m: cycle.mean,
    sigma_a: cycle.amplitude,
  };
  const checks = [goodman.goodmanLine(stresses), goodman.yieldLine(stresses)];
  const reach = goodman.withinReach({ ...stresses, limit });
  const target = goodman.targetMean(stresses);
  const shift = goodman.meanShift({ ...stresses, sigma_mf: target });
  const isSafe = checks.every((it) => it.passes);
  // With no shift to make, a detail that fails is yielding in compression, and a strip would make that worse.
  const remedy = isSafe ? "none needed" : reach.passes && shift.value > 0 ? "lower the mean" : "lower the amplitude";
  const prestress = retrofit && remedy === "lower the mean" ? prestressOf(retrofit, shift, stresses) : undefined;
  return { ...cycle, checks, safety: goodman.safetyFactor(stresses), reach, target, shift, remedy, prestress };
}

export function goodmanOf(detail: Detail, strengths: Strengths, { loadFactors }: FatigueInput): Goodman | undefined {
  const { infiniteLife } = loadFactors;
  const known = knownCycles(detail, infiniteLife);
  if (known.length === 0) return undefined;
  const analyzed = known.length > 1 ? known.map((it) => it.loadFactor) : undefined;
  const studied = loadFactors.study ?? analyzed ?? goodman.STUDIED_FACTORS.filter((it) => it > infiniteLife);
  const limit = goodman.amplitudeLimit(strengths);
  const caseAt = once((factor: number) =>
    caseOf(cycleAt(factor, known, detail.deadLoadStress), strengths, limit, detail.input.retrofit),
  );
  const study = [...new Set([infiniteLife, ...studied])].sort((a, b) => a - b).map(caseAt);
  return { limit, design: caseAt(infiniteLife), study };
}
