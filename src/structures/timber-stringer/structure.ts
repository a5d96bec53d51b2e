import type { GirderEffect } from "../../analysis/deck-grillage.ts";
import { remembered } from "../../calc/once.ts";
import type { Term } from "../../calc/term.ts";
import type { SideFiles } from "../../input/side-files.ts";
import type { Truck } from "../../provisions/vehicles/trucks.ts";
import { AASHTO_ASR } from "../../rating/methods/aashto-asr.ts";
import type { Situation } from "../../rating/structure.ts";
import type { Prices } from "../../repair/prices.ts";
import { loadPrices } from "../../repair/settings.ts";
import { isRepair } from "../../repair/tasks.ts";
import type { Condition } from "../../report/rating.ts";
import { type CarriedSpan, SUBSTRUCTURE } from "../common/carried.ts";
import type { Circumstances, SpanKind } from "../common/kind.ts";
import { materialText } from "../common/materials.ts";
import { type Profiled, spansProfile } from "../common/profile.ts";
import { carriedDeck, deadReactionOf } from "../highway/carried.ts";
import { withDeckDamage } from "../highway/deck/findings.ts";
import { deckChecks } from "../highway/deck/rating.ts";
import { TWO_LANES, withAssumedWidths } from "../highway/gaps.ts";
import { lrfrFor } from "../highway/lrfr.ts";
import { truckWithId } from "../highway/vehicles.ts";
import { stringerChapter } from "./chapter.ts";
import { gapsOf, type Inputs, inputsOf, withAssumed } from "./gaps.ts";
import { Model } from "./model/index.ts";
import { girderStates, layoutsOf } from "./model/layout.ts";
import { checksOf, girderChecks } from "./rating/index.ts";
import { designRepair } from "./repair/index.ts";
import { planOf } from "./repair/plan.ts";
import type { Retrofit } from "./repair/retrofit.ts";
import { damagedDeck, worksOf } from "./repair/works.ts";
import type { StringerBridge } from "./schema/index.ts";
import { readSurvey } from "./survey.ts";
import { warningsOf } from "./warnings.ts";

type Loaded = StringerBridge & { readonly prices: Prices };

export async function loadStringers(checked: StringerBridge, files: SideFiles): Promise<Loaded> {
  const bridge = { ...checked, survey: checked.inspection && (await readSurvey(checked, checked.inspection, files)) };
  return { ...bridge, works: worksOf(bridge, files), prices: await loadPrices(bridge.repair, files) };
}

function spansOnBents(model: Model, inputs: Inputs, retrofit: Retrofit | undefined): CarriedSpan[] {
  const { bridge } = model;
  const { spans, lines, girders, repair } = bridge;
  const deck = carriedDeck(bridge, inputs);
  const weightsIn = (condition: Condition, span: number): Term[] =>
    girderStates(bridge, condition, span).flatMap((it) => model.ownLoads(it, retrofit));
  return spans.map((length, i) => ({
    ...{ ...deck, length },
    seat: { width: Math.min(...lines.map(({ width }) => width)), bearingLength: girders.bearingLength },
    hasRepair: repair !== undefined && weightsIn("as-repaired", i + 1).length > lines.length,
    deadReaction: ({ condition, assumed }) =>
      deadReactionOf(withAssumedWidths(bridge, inputs, assumed), length, weightsIn(condition, i + 1)),
  }));
}

export function stringerStructure(bridge: Loaded, circumstances: Circumstances): SpanKind<Truck> & Profiled {
  const { code, trucks, repair, spans, works, lines } = bridge;
  const { Fb, Fv, Fcp } = bridge.girders.timber;
  const { display } = circumstances;
  const method = code === "aashto-asr" ? AASHTO_ASR : lrfrFor(bridge.evaluation ?? {}, circumstances);
  const model = new Model(bridge, display, method);
  const design = repair?.method && designRepair(model, { ...repair, method: repair.method });
  const retrofit = design?.retrofit;
  const inputs = inputsOf(bridge);

  const models = new Map<string, Model>();
  const modelOn = (assumed: Situation["assumed"]): Model => {
    const values = [TWO_LANES, ...Object.values(inputs)].map((it) => assumed.get(it));
    if (values.every((it) => it === undefined)) return model;
    const key = values.join();
    return remembered(models, key, () => new Model(withAssumed(bridge, inputs, assumed), display, method, model));
  };
  return {
    description: `${spans.length}-span timber girder highway bridge`,
    materials: materialText("Timber girders", { Fb, Fv, Fcp }, display),
    method,
    vehicles: trucks,
    isInspected: bridge.isInspected,
    hasRepair: design !== undefined || [...works.values()].some(isRepair),
    given: bridge.given,
    // A given force stands for the greatest of a member's girders.
    computedForce: (member, condition, vehicle, effect) => {
      const truck = truckWithId(trucks, vehicle);
      const girders = model.girders({ condition, retrofit }).filter((it) => it.girder.member === member);
      return Math.max(...girders.map((it) => it.live(effect as GirderEffect, truck).term.value));
    },
    notRated: ["the railings", SUBSTRUCTURE.notRated],
    checks: ({ condition, forces, assumed }) => {
      const tried = modelOn(assumed);
      // Given forces are for the real deck, whatever the file leaves out, but only for the lanes that it gives.
      const asGiven = modelOn(new Map([...assumed].filter(([input]) => input !== TWO_LANES)));
      return [
        ...girderChecks(tried, { condition, retrofit }, checksOf(model, assumed), forces, { asGiven, assumed }),
        ...deckChecks(
          tried.bridge,
          withDeckDamage(layoutsOf(bridge, condition), damagedDeck(bridge, condition)),
          assumed,
        ),
      ];
    },
    profile: spansProfile(spans, {
      material: "timber",
      depth: Math.max(...lines.map((it) => it.depth)),
      deckDepth: bridge.deck.thickness,
    }),
    spans: spansOnBents(model, inputs, retrofit),
    gaps: (condition) => gapsOf(model, design, inputs, condition),
    cautions: (_, condition) => warningsOf({ model, design: undefined, conditions: [condition] }),
    chapter: (run) => stringerChapter({ ...run, model, design, plan: planOf(model, design, bridge.prices) }),
  };
}
