import type { Citation } from "../../../calc/citation.ts";
import type { Display } from "../../../calc/display.ts";
import { required } from "../../../calc/lists.ts";
import { parseQuantity } from "../../../calc/quantity.ts";
import { type Check, given, type Term } from "../../../calc/term.ts";
import { parseUnit } from "../../../calc/units.ts";
import * as aashto from "../../../provisions/aashto/fatigue.ts";
import * as miner from "../../../provisions/cfrp-fatigue/damage.ts";
import type { Counted, Detail } from "../model/index.ts";
import type { Spectrum } from "../model/spectrum.ts";
import type { FatigueInput, Traffic } from "../schema/index.ts";

/** What a spectrum does to a detail. Counts and damage are for one passage. */
export interface Damage {
  readonly spectrum: Spectrum;
  readonly cycles: Term;
  readonly range: Term;
  readonly damage: Term;
}

interface FiniteLife {
  readonly cycles: Term;
  readonly resistance: Term;
  readonly check: Check;
}

/** A detail's evaluation by its category's S-N curve. */
export interface Life {
  readonly A: Term;
  /** None in a corrosive setting. */
  readonly threshold: Term | undefined;
  readonly largest: Term;
  readonly infinite: Check | undefined;
  /** Of the stresses as they were given. */
  readonly asGiven: Damage;
  /** At the level that lives are found from. It is the same, unless the stresses include another load factor. */
  readonly inService: Damage;
  readonly finite: FiniteLife | undefined;
  /** None without traffic, or where the life has no limit. */
  readonly years: { readonly total: Term; readonly remaining: Term } | undefined;
  readonly isUnlimited: boolean;
}

/** A life this short is within the scatter of the estimate. */
const SHORT_LIFE = parseQuantity("10 yr").value;

export const isNearlyUsedUp = ({ years }: Life): boolean => years !== undefined && years.remaining.value < SHORT_LIFE;

const TABLE: Citation = { basis: "Table above" };

function passagesOf({ record }: Counted, T: Term | undefined): Term | undefined {
  const { passages = 1, duration } = record?.input ?? {};
  if (duration !== undefined)
    return miner.passagesRecorded({ T: required(T, "the traffic"), t: given("t", "Time recorded", duration, "hours") });
  return passages === 1 ? undefined : given("p", "Passages in the record", passages, "number");
}

function damageOf(spectrum: Spectrum, A: Term, p: Term | undefined, suffix = ""): Damage {
  const S = given(`Q${suffix}`, "Sum of each count times its damaging range cubed", spectrum.cubes, A.measure, TABLE);
  const n = given(p ? "n_rec" : "n", `Cycles in ${p ? "the record" : "one passage"}`, spectrum.count, "number", TABLE);
  const label = { symbol: `D${suffix}`, title: "Damage of one passage" };
  return {
    spectrum,
    cycles: p ? miner.perPassage({ x: n, p }, { symbol: "n", title: "Cycles in one passage" }) : n,
    range: miner.effectiveRange({ S, n }, { symbol: `Δf_eff${suffix}` }),
    damage: p
      ? miner.perPassage(
          { x: miner.damage({ S, A }, { symbol: `D_rec${suffix}`, title: "Damage in the record" }), p },
          label,
        )
      : miner.damage({ S, A }, label),
  };
}

function finiteLifeOf({ cycles: n, range }: Damage, A: Term, T: Term, { designLife }: Traffic): FiniteLife {
  const clause = designLife === aashto.DESIGN_LIFE ? aashto.FINITE_LIFE : undefined;
  const cycles = aashto.designCycles({ Y: given("Y_d", "Design life", designLife, parseUnit("yr"), clause), n, T });
  const resistance = aashto.finiteResistance({ A, N: cycles });
  return { cycles, resistance, check: aashto.finiteLife({ f: range, F: resistance }) };
}

function yearsOf(D: Term, T: Term, { age, growth }: Traffic): Life["years"] {
  const total = miner.totalLife({ T, D });
  const left = miner.remainingLife({ Y: total, a: given("a", "Age", age, parseUnit("yr")) });
  const g = given("g", "Yearly growth in traffic", growth, "percent");
  return { total, remaining: growth > 0 && left.value > 0 ? miner.lifeWithGrowth({ Y: left, g }) : left };
}

export function lifeOf(detail: Detail, counted: Counted, { loadFactors }: FatigueInput, display: Display): Life {
  const { input, traffic, loadFactor, isCorrosive } = detail;
  const category = aashto.CATEGORIES[input.category];
  const cubed = parseUnit(`${display.unit("steelStress").name}^3`);
  const A = given(
    "A",
    `Constant, category ${categoryText(detail)}`,
    category.constant,
    cubed,
    aashto.DETAIL_CATEGORIES,
  );
  const threshold = isCorrosive
    ? undefined
    : given(
        "ΔF_TH",
        `Threshold, category ${categoryText(detail)}`,
        category.threshold,
        "steelStress",
        aashto.DETAIL_CATEGORIES,
      );

  const f = given("Δf_max", "Largest range, with all of its compression", counted.largest, "steelStress", {
    basis: "Loading",
  });
  const largest =
    loadFactor === undefined || loadFactor === loadFactors.infiniteLife
      ? f
      : aashto.factoredRange({
          gamma: given("gamma_I", "Load factor, Fatigue I", loadFactors.infiniteLife, "number", aashto.INFINITE_LIFE),
          gamma_0: given("gamma_0", "Load factor in the stresses above", loadFactor, "number", { basis: "Loading" }),
          f,
        });
  const infinite = threshold && aashto.infiniteLife({ f: largest, F: threshold });

  const T = traffic && given("ADT", "Passages a day", traffic.perDay, "number");
  const p = passagesOf(counted, T);
  const asGiven = damageOf(counted.spectrum, A, p);
  const inService = counted.refactored ? damageOf(counted.refactored, A, p, "_II") : asGiven;
  const isUnlimited = infinite?.passes === true || inService.damage.value === 0;
  return {
    A,
    threshold,
    largest,
    infinite,
    asGiven,
    inService,
    isUnlimited,
    finite: T && !isUnlimited ? finiteLifeOf(inService, A, T, traffic) : undefined,
    years: T && !isUnlimited ? yearsOf(inService.damage, T, traffic) : undefined,
  };
}

export function categoryText({ input }: Detail): string {
  return input.category.replace("'", "′");
}
