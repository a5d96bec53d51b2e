import type { Display, Measured } from "../../../calc/display.ts";
import { groupBy } from "../../../calc/lists.ts";
import { listOf } from "../../../calc/words.ts";
import { LEVELS } from "../../../provisions/arema/rating.ts";
import { CHORD_MODELS, PARABOLIC_DISTRIBUTION, PARABOLIC_SHARES } from "../../../provisions/arema/timber-refined.ts";
import { COOPER_E80, type NamedVehicle } from "../../../provisions/vehicles/rolling-stock.ts";
import type { Run } from "../../../rating/run.ts";
import { type Block, heading, text } from "../../../report/blocks.ts";
import { calculation, describeRating } from "../../../report/calculation.ts";
import { cooperOf } from "../../../report/rating.ts";
import { type Assumption, type Chapter, serious, type Warning } from "../../../report/chapter.ts";
import { carries, lowest, select } from "../../../report/select.ts";
import { when } from "../../../report/when.ts";
import type { Chord } from "../model/chord.ts";
import type { Trestle } from "../schema/index.ts";
import { byModel, compare, type Compared, forVehicle, isLower, lowestAverage, MODEL_TITLES } from "./comparison.ts";
import { plyPlan } from "./plan.ts";
import { ratePlies } from "./rate-plies.ts";
import type { ModelName, Refined } from "./schema.ts";
import { fullTable, modelTable, plyTable } from "./tables.ts";

const DESCRIPTIONS: Readonly<Record<ModelName, string>> = {
  "semi-continuous":
    "In the semi-continuous model, the stringers with the same joints are one member, and the bolt makes both members deflect alike.",
  "full-semi-continuous":
    "In the full semi-continuous model, each stringer is a member with an equal load, and the bolt stays straight but may tilt.",
  parabolic:
    "The parabolic model has a member for each stringer and a bolt that may tilt, with unequal shares of a wheel.",
};

function assumptionsOf(refined: Refined, display: Display): Assumption[] {
  const shares = (refined.shares ?? PARABOLIC_SHARES).map((value) => display.text({ value, measure: "percent" }));
  const parabolic: Assumption = {
    text: `In the parabolic model, the stringers of a chord take ${listOf(shares)} of a wheel load, from the outside in.`,
    ...(!refined.shares && { clause: PARABOLIC_DISTRIBUTION }),
  };
  return [
    {
      text:
        "The refined chord models are for comparison, as built. Each stringer runs over two spans of the continuous chord, " +
        "and a bolt joins each chord at midspan.",
      clause: CHORD_MODELS,
    },
    {
      text:
        "In those models the bolt is rigid, stringers have no stiffness in torsion, hogging is taken at the center of the " +
        "bent with no credit for corbels, and a measured modulus does not change the allowable stresses.",
    },
    ...when(refined.models.includes("parabolic"), parabolic),
  ];
}

function warningsOf(all: readonly Compared[], { vehicles }: Trestle, display: Display): string[] {
  const lower = forVehicle(all, COOPER_E80.id).filter(isLower);
  const warnings: string[] = [];
  if (lower.length > 0) {
    const worst = lowest(lower);
    warnings.push(
      "The bridge is rated on the AREMA average of each chord, but in the refined models some individual stringers rate lower, as built. The lowest is " +
        `${display.text(cooperOf(worst))} against ${display.text(cooperOf(worst.average))}: ${describeRating(worst)}, ` +
        `in the ${MODEL_TITLES[worst.ply.model]} model.`,
    );
  }
  for (const { id, name } of vehicles.slice(1)) {
    const level = LEVELS.findLast(
      (it) => carries(lowestAverage(forVehicle(all, id, it))) && !carries(lowest(forVehicle(all, id, it))),
    );
    if (!level) continue;
    const factor = display.text(lowest(forVehicle(all, id, level)).factor);
    warnings.push(
      `As built, the ${name} is within the ${level} rating of the AREMA average, but not of a single stringer in a refined model. That stringer's rating factor is ${factor}.`,
    );
  }
  return warnings;
}

function valuesOf(all: readonly Compared[], { vehicles }: Trestle): Record<string, Measured> {
  const values: Record<string, Measured> = {};
  for (const [model, rows] of byModel(all)) {
    for (const level of LEVELS) {
      const name = (what: string, end = "cooper"): string =>
        `refined.${model}.${what}.${level === "normal" ? "" : "maximum."}${end}`;
      const cooper = forVehicle(rows, COOPER_E80.id, level);
      for (const some of groupBy(cooper, (it) => it.check)) values[name(some[0].check)] = cooperOf(lowest(some));
      for (const { id } of vehicles) values[name(id, "ratingFactor")] = lowest(forVehicle(rows, id, level)).factor;
      for (const rating of cooper) {
        const { ply, check } = rating;
        for (const it of ply.stringers) values[name(`span${ply.span + 1}.stringer${it}.${check}`)] = cooperOf(rating);
      }
    }
  }
  return values;
}

function blocksOf(all: readonly Compared[], trestle: Trestle, display: Display): Block[] {
  const descriptions = [...byModel(all).keys()].map((model) => DESCRIPTIONS[model]);
  const { ply, check } = lowest(forVehicle(all, COOPER_E80.id));
  return [
    text(`These models are for comparison: the bridge is rated on the AREMA average. ${descriptions.join(" ")}`),
    plyPlan(trestle),
    modelTable(all, trestle.vehicles, display),
    plyTable(all, display),
    heading(`The lowest stringer, in the ${MODEL_TITLES[ply.model]} model`),
    text("Axle loads are for the whole track, and the ordinates give the effect in one stringer."),
    ...calculation({ ratings: ply.ratings, vehicles: trestle.vehicles }, { check }, display),
  ];
}

/** The refined chord models, compared with the bridge's ratings. A ply's rating never joins the bridge's ratings. */
export function refinedChapter(trestle: Trestle, chord: Chord, { ratings: rated, display }: Run): Chapter | undefined {
  const { refined } = trestle.stringers;
  if (!refined) return undefined;
  const ratings = select(rated, { condition: "as-built" });
  const all = compare(ratePlies(trestle, refined, chord, display), ratings);
  return {
    values: valuesOf(all, trestle),
    warnings: warningsOf(all, trestle, display).map(serious),
    assumptions: assumptionsOf(refined, display),
    sections: [{ name: "refined", title: "Refined chord models", blocks: () => blocksOf(all, trestle, display) }],
    downloads: new Map([["stringer-ratings.csv", () => fullTable(all, display)]]),
  };
}

/** For a crossing check: the highest level at which a single stringer in a refined model does not carry the vehicle. */
export function refinedCautions(trestle: Trestle, chord: Chord, vehicle: NamedVehicle, display: Display): Warning[] {
  const { refined } = trestle.stringers;
  if (!refined) return [];
  const ratings = ratePlies({ ...trestle, vehicles: [vehicle] }, refined, chord, display).flatMap((it) => it.ratings);
  const short = LEVELS.map((level) => lowest(select(ratings, { level }))).findLast((it) => !carries(it));
  if (!short) return [];
  return [
    serious(
      `The bridge is rated on the AREMA average of each chord. As built, the ${vehicle.name} is not within the ${short.level} rating of a single stringer in a refined model. That stringer's rating factor is ${display.text(short.factor)}.`,
    ),
  ];
}
