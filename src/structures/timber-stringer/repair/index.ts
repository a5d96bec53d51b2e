import { greatestBy, groupBy, required } from "../../../calc/lists.ts";
import { given, type Step } from "../../../calc/term.ts";
import type { RepairMethod } from "../../../provisions/colorado/retrofit-options.ts";
import * as steel from "../../../provisions/colorado/steel-beam.ts";
import type { Rating } from "../../../report/rating.ts";
import { lowest } from "../../../report/select.ts";
import { greatest } from "../../highway/greatest.ts";
import type { Model } from "../model/index.ts";
import { type Girder, layoutsOf } from "../model/layout.ts";
import { rateGirders } from "../rating/index.ts";
import { allowedOf } from "../rating/resistance.ts";
import { misfit } from "../schema/index.ts";
import type { Repair, Target } from "../schema/repair.ts";
import { type Retrofit, soffitRetrofit, steelBeam, type SteelBeamRetrofit } from "./retrofit.ts";

/** A section that was tried for the target. One that does not fit has no rating. */
type Trial = { readonly retrofit: SteelBeamRetrofit } & (
  { readonly rating: Rating; readonly misfit?: undefined } | { readonly rating?: undefined; readonly misfit: string }
);

type Retrofitting = Repair & { readonly method: RepairMethod };

export interface RepairDesign {
  readonly repair: Retrofitting;
  readonly retrofit: Retrofit;
  /** The same `retrofit`, if it is a steel beam, and the number of rods in each beam. */
  readonly steel: { readonly beam: SteelBeamRetrofit; readonly connections: number } | undefined;
  /** From the lightest, as far as the first that reaches the target. */
  readonly trials: readonly Trial[];
  /** If no section reaches the target, the rating of the best section. */
  readonly missed: { readonly target: Target; readonly rating: Rating } | undefined;
  /** One for each repaired girder of each span. */
  readonly repaired: readonly { readonly girder: Girder; readonly span: number; readonly length: number }[];
}

const reaches = (rating: Rating, target: Target): boolean => rating.factor.value >= target.ratingFactor;

function trialsFor(model: Model, repair: Repair, target: Target): Trial[] {
  const trials: Trial[] = [];
  for (const section of (repair.sections ?? steel.HOLLOW_SECTIONS).toSorted((a, b) => a.area - b.area)) {
    const retrofit = steelBeam(model.properties, section, repair.shearReading);
    const reason = misfit(section, model.bridge.lines);
    if (reason) {
      trials.push({ retrofit, misfit: reason });
      continue;
    }
    const ratings = rateGirders(model, { condition: "as-repaired", retrofit }, target.vehicles, target.checks);
    const rating = lowest(ratings.filter(({ level }) => level === target.level));
    trials.push({ retrofit, rating });
    if (reaches(rating, target)) break;
  }
  return trials;
}

export function designRepair(model: Model, repair: Retrofitting): RepairDesign {
  const { method, section, target } = repair;
  const repaired = layoutsOf(model.bridge, "as-repaired").flatMap(({ spans, length, girders }) =>
    spans.flatMap((span) => girders.filter((girder) => girder.isRepaired).map((girder) => ({ girder, span, length }))),
  );
  const design = { repair, repaired, trials: [], missed: undefined };
  if (method !== "hss") return { ...design, retrofit: soffitRetrofit(model.properties, method), steel: undefined };

  // The schema requires the connections, and either a section or a target that some section fits.
  const connections = required(repair.connections, "the number of connections");
  if (!target) {
    const beam = steelBeam(model.properties, required(section, "a section"), repair.shearReading);
    return { ...design, retrofit: beam, steel: { beam, connections } };
  }
  const trials = trialsFor(model, repair, target);
  const fitting = trials.filter((it) => it.rating !== undefined);
  const { retrofit: beam, rating } = greatestBy(fitting, (it) => it.rating.factor.value);
  const missed = reaches(rating, target) ? undefined : { target, rating };
  return { ...design, retrofit: beam, steel: { beam, connections }, trials, missed };
}

/** What the transformed section of a steel beam rests on. The steel is most stressed beside the soundest timber. */
export function steelChecks(model: Model, design: RepairDesign): Step[] {
  const { repaired } = design;
  if (!design.steel || repaired.length === 0 || model.bridge.code !== "aashto-asr") return [];
  const { beam, connections } = design.steel;
  const f_s = greatest(
    groupBy(repaired, ({ girder }) => `${girder.width} ${girder.depth} ${girder.deterioration}`).map(([first]) => {
      const properties = model.propertiesOf(first.girder);
      const own = beam.on(properties);
      return own.steelStress(allowedOf(properties, "bending", first.girder.deterioration, own).operating);
    }),
  );
  return [
    steel.enoughConnections({ N_c: given("N_c", "Connections in each beam", connections, "number") }),
    steel.staysElastic({ f_s, F_y: steel.STEEL_YIELD }),
  ];
}

export const steelYields = (model: Model, design: RepairDesign): boolean =>
  steelChecks(model, design).some((step) => "passes" in step && !step.passes);
