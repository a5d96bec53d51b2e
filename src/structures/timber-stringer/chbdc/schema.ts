import type { z } from "zod";
import { supportsOf } from "../../../analysis/beam.ts";
import { type NonEmpty, nonEmpty, sum } from "../../../calc/lists.ts";
import { given, type Term } from "../../../calc/term.ts";
import { checked, choice, count, type Fault, group, oneOrMore, quantity } from "../../../input/fields.ts";
import { inspectionSchema } from "../../../inspection/keys.ts";
import { bearingSpan } from "../../../provisions/nova-scotia/distribution.ts";
import { givenEffectsAs, GivenForces } from "../../../rating/given-forces.ts";
import { bridgeFile, type Header } from "../../common/kind.ts";
import { timberWeight } from "../../highway/timber.ts";
import { trucks } from "../../highway/vehicles.ts";
import type { Survey } from "../survey.ts";
import { type Limit, limitsOf } from "./limits.ts";

const GIVEN_CONVENTION =
  "A force is for one girder, already distributed, and without load factors or dynamic allowance.";

type Field = z.ZodType<number, string>;

const size = (description: string, example: string): Field => quantity("size", description, ["20 mm", "3 m"], example);
const loadFactor = (description: string): Field => quantity("number", description, ["1", "3"], "1.5");
const adjustment = (description: string): Field => quantity("number", description, ["0.3", "2"], "1.0");

const resistance = (description: string): z.ZodType<{ moment: number; shear: number }> =>
  group(description, {
    moment: quantity("moment", "The factored moment resistance.", ["0 kN-m", "5000 kN-m"], "120 kN-m"),
    shear: quantity("force", "The factored shear resistance.", ["0 kN", "5000 kN"], "130 kN"),
  });

const evaluation = group(
  "Your own resistances and factors, which have no defaults. Without it, forces are reported and nothing is rated.",
  {
    resistance: resistance("The factored resistances of one girder, as built."),
    inspectedResistance: resistance(
      "The factored resistances of the weakest girder, for the rating as inspected. They count for no more than the as-built resistances.",
    ).optional(),
    repairedResistance: resistance(
      "The factored resistances of the weakest girder, for the rating as repaired. A repair adds no weight unless givenEffects includes that weight.",
    ).optional(),
    U: group("The resistance adjustment factors.", {
      moment: adjustment("The resistance adjustment factor for moment."),
      shear: adjustment("The resistance adjustment factor for shear."),
    }),
    deadLoadFactors: group("The dead load factors.", {
      timber: loadFactor("The load factor on the weight of the girders and the deck."),
      surface: loadFactor("The load factor on the asphalt and on deck.otherLoad."),
    }),
    liveLoadFactor: loadFactor("The live load factor."),
    dynamicAllowance: quantity("percent", "The dynamic load allowance.", ["0%", "60%"], "21%"),
  },
);

const keys = bridgeFile(
  "timber-stringer",
  "A Canadian timber girder bridge, by the Nova Scotia distribution factors.",
  {
    code: choice(["chbdc"], "The code that the bridge is rated by."),
    spans: oneOrMore(
      quantity("length", "The length of one span.", ["0.5 m", "100 m"], "6.4 m"),
      "The length of each simple span.",
      50,
    ),
    spansAre: choice(
      ["bearing", "clear"],
      "Whether the spans are measured between bearings or are clear spans. A clear span is multiplied by 1.035. Without it, the spans are between bearings.",
    ).default("bearing"),
    lanes: count("The number of traffic lanes.", 12),
    skew: quantity(
      "angle",
      "The skew of the supports, measured from square. Without it, the bridge is square.",
      ["0 deg", "89 deg"],
      "20 deg",
    ).default(0),
    deck: group("The timber deck.", {
      type: choice(
        ["plank", "nail-laminated", "glulam"],
        "How the deck is made. The type changes no factor, and glulam draws a warning.",
      ),
      thickness: size("The thickness of the timber deck.", "100 mm"),
      otherLoad: quantity(
        "pressure",
        "The weight of gravel, railings and the like, per area of deck. It takes the surface load factor. Without it, there is no such load.",
        ["0 kPa", "30 kPa"],
        "0.5 kPa",
      ).default(0),
    }),
    girders: group("The timber girders, which are the same in every span.", {
      count: count("The number of girders in a span.", 100, 3),
      spacing: oneOrMore(
        size("The spacing of the girders, center to center.", "450 mm"),
        "The spacing of the girders, center to center. Give one value, or list each spacing as measured.",
        99,
      ),
      width: size("The width of one girder.", "200 mm"),
      depth: size("The depth of one girder.", "450 mm"),
    }),
    timberWeight,
    asphaltWeight: quantity(
      "unitWeight",
      "The unit weight of asphalt. Without it, 23.5 kN/m^3 is used.",
      ["15 kN/m^3", "30 kN/m^3"],
      "23.5 kN/m^3",
    ).optional(),
    distribution: group("How a truck is shared among the girders.", {
      method: choice(
        ["nova-scotia"],
        "The distribution method. Without it, nova-scotia is used, which is the only method.",
      ).default("nova-scotia"),
      condition: choice(["good", "fair to good", "fair", "poor"], "The bridge's overall condition."),
      asphalt: quantity(
        "size",
        "The thickness of the asphalt, which adds weight and also spreads the wheel loads. Do not count gravel. Without it, there is no asphalt.",
        ["0 mm", "1 m"],
        "120 mm",
      ).default(0),
      purpose: choice(
        ["evaluation", "design"],
        "The purpose sets the multilane factor for two lanes: 0.85 for evaluation, or 0.90 for design. Without it, the purpose is evaluation.",
      ).default("evaluation"),
    }),
    evaluation: evaluation.optional(),
    inspection: inspectionSchema.optional(),
    givenEffects: givenEffectsAs(GIVEN_CONVENTION).optional(),
    vehicles: trucks,
  },
);

const inSi = keys.extend({ units: keys.shape.units.unwrap().default({ system: "si" }) }).meta(keys.meta() ?? {});
type Written = z.output<typeof inSi>;

export interface CanadianSpan {
  /** The member that stands for the span's most loaded girder. */
  readonly member: string;
  readonly L: Term;
}

export interface CanadianBridge extends Omit<Written, "spans"> {
  readonly header: Header;
  readonly spans: readonly CanadianSpan[];
  /** The average spacing of the girders. */
  readonly spacing: number;
  /** The girders' positions across the bridge, from the first. */
  readonly offsets: NonEmpty<number>;
  /** The method's limits, each beside what this bridge has. */
  readonly limits: readonly Limit[];
  readonly isInRange: boolean;
  readonly given: GivenForces;
  /** None until the files are loaded. */
  readonly survey?: Survey | undefined;
}

function resolve(file: Written, fault: Fault): CanadianBridge {
  const { girders, evaluation: factors } = file;
  const spans = file.spans.map((value, i) => ({
    member: file.spans.length > 1 ? `span ${i + 1} girder` : "girder",
    L:
      file.spansAre === "clear"
        ? bearingSpan({ L_clear: given("L_clear", "Clear span", value, "distance") })
        : given("L", "Bearing span", value, "distance"),
  }));
  if (girders.spacing.length > 1 && girders.spacing.length !== girders.count - 1)
    fault(["girders", "spacing"], `has ${girders.spacing.length} items.`, `Give one, or all ${girders.count - 1}.`);
  const spacing = sum(girders.spacing) / girders.spacing.length;
  const limits = limitsOf(file, spans, spacing);

  const offsets = nonEmpty(
    supportsOf(Array.from({ length: girders.count - 1 }, (_, i) => girders.spacing[i] ?? spacing)),
  );
  if (file.givenEffects && !factors) fault(["givenEffects"], "has nothing to be rated against.", "Add evaluation.");
  const rateable = {
    members: new Map(spans.map(({ member }) => [member, ["moment", "shear"] as const])),
    vehicles: file.vehicles.map((truck) => truck.id),
    hasRepair: factors?.repairedResistance !== undefined,
    convention: GIVEN_CONVENTION,
  };
  const effects = new GivenForces(file.givenEffects, rateable, fault);
  const isInRange = limits.every((it) => it.isMet);
  return { ...file, header: file, spans, spacing, offsets, limits, isInRange, given: effects };
}

export const canadianSchema = inSi.transform(checked(resolve));
