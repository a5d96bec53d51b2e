import { groupBy } from "../../../calc/lists.ts";
import { given, type Step } from "../../../calc/term.ts";
import type { RepairMethod } from "../../../provisions/colorado/retrofit-options.ts";
import * as steel from "../../../provisions/colorado/steel-beam.ts";
import type { Rating } from "../../../report/rating.ts";
import { lowest } from "../../../report/select.ts";
import { greatest } from "../../highway/distribution.ts";
import type { Model } from "../model/index.ts";
import { type Girder, layoutsOf } from "../model/layout.ts";
import { rateGirders } from "../rating/index.ts";
import { allowedOf } from "../rating/resistance.ts";
import { misfit } from "../schema/index.ts";
import type { Repair, Target } from "../schema/repair.ts";
import { type Retrofit, soffitRetrofit, steelBeam } from "./retrofit.ts";

/** A section that was tried for the target. One that does not fit has no rating. */
export interface Trial {
  readonly retrofit: Retrofit;
  readonly misfit: string | undefined;
  readonly rating: Rating | undefined;
}

type Retrofitting = Repair & { readonly method: RepairMethod };

export interface RepairDesign {
  readonly repair: Retrofitting;
  readonly retrofit: Retrofit;
  /** From the lightest, as far as the first that reaches the target. */
  readonly trials: readonly Trial[];
  readonly missesTarget: boolean;
  /** One for each repaired girder of each span. */
  readonly repaired: readonly { readonly girder: Girder; readonly span: number; readonly length: number }[];
}

const reaches = (rating: Rating | undefined, target: Target): boolean =>
  rating !== undefined && rating.factor.value >= target.ratingFactor;

function trialsFor(model: Model, repair: Repair, target: Target): Trial[] {
  const trials: Trial[] = [];
  for (const section of (repair.sections ?? steel.HOLLOW_SECTIONS).toSorted((a, b) => a.area - b.area)) {
    const retrofit = steelBeam(model.properties, section, repair.shearReading);
    const reason = misfit(section, model.bridge.lines);
    const ratings = reason
      ? []
      : rateGirders(model, { condition: "as-repaired", retrofit }, target.vehicles, target.checks);
    const rating = reason ? undefined : lowest(ratings.filter(({ level }) => level === target.level));
    trials.push({ retrofit, misfit: reason, rating });
    if (reaches(rating, target)) break;
  }
  return trials;
}

export function designRepair(model: Model, repair: Retrofitting): RepairDesign {
  const { method, section, target } = repair;
  const repaired = layoutsOf(model.bridge, "as-repaired").flatMap(({ spans, length, girders }) =>
    spans.flatMap((span) => girders.filter((girder) => girder.isRepaired).map((girder) => ({ girder, span, length }))),
  );
  if (!target) {
    const retrofit =
      method === "hss"
        ? steelBeam(model.properties, section!, repair.shearReading)
        : soffitRetrofit(model.properties, method);
    return { repair, retrofit, trials: [], missesTarget: false, repaired };
  }
  const trials = trialsFor(model, repair, target);
  const factor = ({ rating }: Trial): number => rating?.factor.value ?? -1;
  const best = trials.reduce((a, b) => (factor(b) > factor(a) ? b : a));
  return { repair, retrofit: best.retrofit, trials, missesTarget: !reaches(best.rating, target), repaired };
}

/** What the transformed section of a steel beam rests on. The steel is most stressed beside the soundest timber. */
export function steelChecks(model: Model, { repair, retrofit, repaired }: RepairDesign): Step[] {
  if (!retrofit.steelStress || repaired.length === 0 || model.bridge.code !== "aashto-asr") return [];
  const f_s = greatest(
    groupBy(repaired, ({ girder }) => `${girder.width} ${girder.depth} ${girder.deterioration}`).map(([first]) => {
      const properties = model.propertiesOf(first!.girder);
      const own = retrofit.on(properties);
      return own.steelStress!(allowedOf(properties, "bending", first!.girder.deterioration, own).operating!);
    }),
  );
  return [
    steel.enoughConnections({ N_c: given("N_c", "Connections in each beam", repair.connections!, "number") }),
    steel.staysElastic({ f_s, F_y: steel.STEEL_YIELD }),
  ];
}

export const steelYields = (model: Model, design: RepairDesign): boolean =>
  steelChecks(model, design).some((step) => "passes" in step && !step.passes);
