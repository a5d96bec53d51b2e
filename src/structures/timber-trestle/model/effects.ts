import type { Beam } from "../../../analysis/beam.ts";
import { area, type InfluenceLine } from "../../../analysis/influence-line.ts";
import { extremes } from "../../../analysis/moving-load.ts";
import type { SpanPeak } from "../../../analysis/span-peak.ts";
import type { Citation } from "../../../calc/citation.ts";
import type { Display } from "../../../calc/display.ts";
import { itemAt, required } from "../../../calc/lists.ts";
import { given, type Term } from "../../../calc/term.ts";
import { averaged, partlyAveraged } from "../../../provisions/arema/timber.ts";
import type { NamedVehicle } from "../../../provisions/vehicles/rolling-stock.ts";
import { EFFECT_MEASURES, type EffectName, type Forces, GIVEN } from "../../../rating/given-forces.ts";
import type { Demand } from "../../../rating/structure.ts";
import type { Block } from "../../../report/blocks.ts";
import { type LiveEffect, loadPositionBlock } from "../../common/load-position.ts";

/*
 * Effects on the whole track, as terms: from the simple and the continuous model, their average, or the given forces.
 */

const MOVING_LOAD: Citation = { basis: "Influence line" };
const THREE_MOMENT: Citation = { basis: "Three-moment equation" };
const SYMBOLS: Readonly<Record<EffectName, string>> = {
  moment: "M",
  shear: "V",
  reaction: "R",
  axial: "P",
  deflection: "Delta",
};

/** A beam, and the number of the bent at its first support. */
export interface Model {
  readonly beam: Beam;
  readonly firstBent: number;
}

function supportsIn({ beam, firstBent }: Model): { x: number; name: string }[] {
  return beam.supports.map((x, i) => ({ x, name: `bent ${firstBent + i}` }));
}

/** A vehicle's greatest effect on an influence line. With a `sign` of -1, the most negative effect is taken. */
export function greatestOn(
  model: Model,
  line: InfluenceLine,
  section: number,
  vehicle: NamedVehicle,
  sign = 1,
): LiveEffect {
  const { value, placement } = extremes(line, vehicle)[sign > 0 ? "max" : "min"];
  return { value: sign * value, view: () => placement && { line, placement, section, supports: supportsIn(model) } };
}

export function fromPeak(model: Model, span: number, effect: "moment" | "deflection", peak: SpanPeak): LiveEffect {
  const { beam } = model;
  const { value, at, placement } = peak;
  const section = itemAt(beam.supports, span) + at;
  return {
    value,
    view: () => placement && { line: beam[effect](span, at), placement, section, supports: supportsIn(model) },
  };
}

export function uniformOn(line: InfluenceLine, load: Term, sign = 1): number {
  return sign * load.value * area(line);
}

interface Models<Simple, Continuous> {
  readonly simple?: Simple | undefined;
  readonly continuous?: Continuous | undefined;
}

function labelOf(
  effect: EffectName,
  load: "Dead" | "Live",
  model?: "simple" | "continuous",
): { symbol: string; title: string } {
  return {
    symbol: `${SYMBOLS[effect]}_${load[0]}${model ? `_${model[0]}` : ""}`,
    title: `${load} ${effect === "axial" ? "load on the post" : effect}${model ? `, ${model}` : ""}`,
  };
}

function combined(effect: EffectName, load: "Dead" | "Live", { simple, continuous }: Models<Term, Term>): Term {
  if (!simple || !continuous) return required(simple ?? continuous, "a model of the chord");
  const { symbol, title } = labelOf(effect, load);
  return averaged[EFFECT_MEASURES[effect]]({ simple, continuous }, { symbol, title: `${title}, average` });
}

/** An average of the two models, with only a part `omega` of the credit for continuity. */
export function lessContinuous(effect: "moment" | "shear", average: Term, omega: Term): Term {
  const label = { symbol: average.symbol, title: average.title.replace("average", "partly continuous") };
  const { scope } = required(average.derivation, "the two effects that were averaged");
  return partlyAveraged[EFFECT_MEASURES[effect]]({ ...scope.variables, omega }, label);
}

function analyzed(effect: EffectName, label: { symbol: string; title: string }, value: number, clause: Citation): Term {
  return given(label.symbol, label.title, value, EFFECT_MEASURES[effect], clause);
}

/** The dead-load effect. The simple span's is a formula, which is handed the label that it should take. */
export function deadEffect(
  effect: EffectName,
  models: Models<(label: { symbol: string; title: string }) => Term, number>,
): Term {
  const { simple, continuous } = models;
  return combined(effect, "Dead", {
    simple: simple?.(labelOf(effect, "Dead", "simple")),
    continuous:
      continuous === undefined
        ? undefined
        : analyzed(effect, labelOf(effect, "Dead", "continuous"), continuous, THREE_MOMENT),
  });
}

export function liveEffect(effect: EffectName, models: Models<LiveEffect, LiveEffect>, display: Display): Demand {
  const termOf = (model: "simple" | "continuous"): Term | undefined =>
    models[model] && analyzed(effect, labelOf(effect, "Live", model), models[model].value, MOVING_LOAD);
  const positionBlocks = (model: "simple" | "continuous", title: string): Block[] =>
    models[model] ? [loadPositionBlock(title, models[model], EFFECT_MEASURES[effect], display)] : [];
  return {
    term: combined(effect, "Live", { simple: termOf("simple"), continuous: termOf("continuous") }),
    evidence: () => [
      ...positionBlocks("simple", `Greatest ${effect}, simple`),
      ...positionBlocks("continuous", `Greatest ${effect}, continuous`),
    ],
  };
}

/** The effect that the bridge file gives for a member, if it gives one. */
export function givenEffect(
  forces: Forces,
  member: string,
  effect: EffectName,
  vehicle?: NamedVehicle,
): Demand | undefined {
  const value = forces.find(member, vehicle?.id ?? "dead", effect);
  if (value === undefined) return undefined;
  return { term: analyzed(effect, labelOf(effect, vehicle ? "Live" : "Dead"), value, GIVEN), evidence: () => [] };
}
