import type { z } from "zod";
import { UserError } from "../../../calc/error.ts";
import { listOf } from "../../../calc/words.ts";
import { checked, choice, type Fault, group, list, oneOrMore, quantity, scalar, text } from "../../../input/fields.ts";
import { CATEGORIES, type Category, DESIGN_LIFE, LOAD_FACTORS } from "../../../provisions/aashto/fatigue.ts";
import { COMPRESSION_FACTOR } from "../../../provisions/cfrp-fatigue/damage.ts";
import { PRESTRESS_LOSS, STRIP_ALLOWED } from "../../../provisions/cfrp-fatigue/goodman.ts";
import { PLAN_KEYS } from "../../../repair/settings.ts";
import { bridgeFile } from "../../common/kind.ts";
import { vehicles } from "../../common/vehicles.ts";
import { enduranceLimit } from "./endurance.ts";
import { crossing, cycles, girder, history, stress } from "./loading.ts";

const CATEGORY_NAMES = Object.keys(CATEGORIES) as Category[];

export const category = (description: string): z.ZodType<Category, string> =>
  scalar({ description, examples: CATEGORY_NAMES }, (written) => {
    const name = written.toUpperCase().replace(/ ?[′’´`]|[- ]?PRIME/, "'");
    const found = CATEGORY_NAMES.find((it) => it === name);
    if (found) return found;
    throw new UserError(`cannot be "${written}".`, `Use ${listOf(CATEGORY_NAMES, "or")}.`);
  });

const loadFactor = (description: string, example: string): z.ZodType<number, string> =>
  quantity("number", description, ["0.1", "5"], example);

const setting = choice(
  ["protected", "corrosive"],
  "The steel's exposure. A corrosive setting removes the threshold, so that every range does damage. A detail's own setting overrides the bridge's. Without either, protected.",
);

const traffic = group(
  "The traffic, which is needed to give lives in years. A detail's own traffic overrides the bridge's.",
  {
    perDay: quantity(
      "number",
      "The number of passages a day: trucks in one lane, or trains.",
      ["0.001", "100000"],
      "1200",
    ),
    age: quantity("years", "How long the detail has carried traffic.", ["0 yr", "300 yr"], "48 yr"),
    growth: quantity(
      "percent",
      "The yearly growth in traffic from now on. Without it, 0%.",
      ["0%", "20%"],
      "2%",
    ).default(0),
    designLife: quantity(
      "years",
      "The design life for the finite-life check. Without it, 75 yr.",
      ["1 yr", "300 yr"],
      "75 yr",
    ).default(DESIGN_LIFE),
  },
);

const retrofit = group("A prestressed CFRP strip across the detail, to lower its mean stress.", {
  method: choice(["prestressed-cfrp"], "The kind of retrofit."),
  webThickness: quantity("size", "The thickness of the web that the strip is fixed to.", ["0.1 in", "4 in"], "0.5 in"),
  width: quantity("size", "The width of the piece of web that one strip compresses.", ["0.25 in", "48 in"], "2 in"),
  standoff: quantity("size", "The distance from the web's face to the strip.", ["0 in", "6 in"], "0.5 in"),
  losses: quantity(
    "percent",
    "The percentage of the prestress that is lost, which raises the force to apply. Without it, 10%.",
    ["0%", "60%"],
    "10%",
  ).default(PRESTRESS_LOSS),
  strip: group("The size and strength of the CFRP strip. With it, the strip's stress is checked.", {
    width: quantity("size", "The width of the strip.", ["0.1 in", "48 in"], "2 in"),
    thickness: quantity("size", "The thickness of the strip.", ["0.005 in", "1 in"], "0.047 in"),
    length: quantity("size", "The length of the strip, for the estimate.", ["2 in", "240 in"], "24 in").optional(),
    strength: quantity(
      "steelStress",
      "The guaranteed tensile strength of the strip.",
      ["20 ksi", "1200 ksi"],
      "400 ksi",
    ),
    allowed: quantity(
      "percent",
      "The percentage of the strip's strength that may be used. Without it, 50%.",
      ["5%", "100%"],
      "50%",
    ).default(STRIP_ALLOWED),
  }).optional(),
});

const principalStress = oneOrMore(
  group("The cycle of the greatest principal stress.", {
    mean: stress("The mean stress, positive in tension.", "15.92 ksi"),
    amplitude: stress("The stress amplitude, which is half of the range.", "16.88 ksi", "0.001 ksi"),
    loadFactor: loadFactor("The load factor that these stresses include.", "1.5").optional(),
  }),
  "The cycle of principal stress for the Goodman check, or a list with a cycle for each load factor that was analyzed. Without it, the check takes the extremes of the detail's history.",
  20,
);

const detailKeys = group(
  "A detail that may crack. Give it one loading (cycles, history or crossing), or only a principalStress.",
  {
    id: text("A short name for the detail, which is used in the results."),
    name: text("What the detail is, and where it is.").optional(),
    category: category("The AASHTO detail category: A, B, B', C, C', D, E or E'."),
    setting: setting.optional(),
    traffic: traffic.optional(),
    cycles: cycles.optional(),
    history: history.optional(),
    crossing: crossing.optional(),
    loadFactor: loadFactor(
      "The load factor that the given stresses include, if they are the fatigue truck's. Without it, they are taken as the stresses of real traffic.",
      "1.5",
    ).optional(),
    deadLoadStress: stress(
      "The dead-load stress, which is added to every stress of the detail. Without it, a record takes no credit for compression, and nor does a crossing of a girder whose dead load is not known.",
      "9 ksi",
    ).optional(),
    principalStress: principalStress.optional(),
    retrofit: retrofit.optional(),
  },
);

export type DetailInput = z.output<typeof detailKeys>;

function checkDetail(detail: DetailInput, fault: Fault): DetailInput {
  const [loading, another] = (["cycles", "history", "crossing"] as const).filter((key) => detail[key] !== undefined);
  if (another) fault([another], `cannot go with ${loading}.`, "Give a detail one loading.");
  if (!loading && !detail.principalStress) {
    fault([], "has no loading.", "Give it cycles, history or crossing.");
  }
  if (detail.crossing && detail.loadFactor !== undefined) {
    fault(["loadFactor"], "cannot go with crossing.", "Remove it. The fatigue truck is factored by loadFactors.");
  }
  if (detail.retrofit && detail.cycles && !detail.principalStress) {
    fault(["retrofit"], "needs the detail's mean stress.", "Add principalStress, with its mean and amplitude.");
  }
  detail.principalStress?.forEach((cycle, index, all) => {
    if (all.length > 1 && cycle.loadFactor === undefined) {
      fault(["principalStress", index], "needs its loadFactor.", "In a list, say which factor each cycle includes.");
    } else if (all.findIndex((it) => it.loadFactor === cycle.loadFactor) < index) {
      fault(["principalStress", index], "repeats a loadFactor.", "List each once.");
    }
  });
  return detail;
}

function withoutRepeats(details: DetailInput[], fault: Fault): DetailInput[] {
  details.forEach(({ id }, index) => {
    if (details.findIndex((other) => other.id.toLowerCase() === id.toLowerCase()) < index) {
      fault([index, "id"], `repeats ${id}.`, "Give each detail an id of its own.");
    }
  });
  return details;
}

/** The keys of a fatigue evaluation: at the top of a `steel-fatigue` file, or under `fatigue` in a steel span's. */
const FATIGUE_KEYS = {
  steel: group("The steel's strengths, for the Goodman check.", {
    Fy: quantity("steelStress", "The yield strength.", ["20 ksi", "300 ksi"], "50 ksi"),
    Fu: quantity("steelStress", "The tensile strength.", ["30 ksi", "350 ksi"], "65 ksi"),
    E: quantity(
      "modulus",
      "The modulus of elasticity, which turns strain into stress. Without it, 29,000 ksi.",
      ["20000 ksi", "35000 ksi"],
      "29000 ksi",
    ).optional(),
  }).optional(),
  enduranceLimit: enduranceLimit.optional(),
  safetyFactor: quantity(
    "number",
    "The factor of safety that is required on the Goodman line and the yield lines. Without it, 1.",
    ["1", "5"],
    "1.2",
  ).default(1),
  setting: setting.default("protected"),
  traffic: traffic.optional(),
  compressionFactor: quantity(
    "percent",
    "The percentage of a range in compression that does damage. Without it, 60%.",
    ["0%", "100%"],
    "100%",
  ).default(COMPRESSION_FACTOR),
  loadFactors: group(
    "The load factors on the fatigue truck. The defaults are those of the 2012 AASHTO specification.",
    {
      infiniteLife: loadFactor("The Fatigue I load factor, for infinite life. Without it, 1.5.", "1.75").default(
        LOAD_FACTORS.infiniteLife,
      ),
      finiteLife: loadFactor("The Fatigue II load factor, for finite life. Without it, 0.75.", "0.8").default(
        LOAD_FACTORS.finiteLife,
      ),
      study: list(
        "The load factors at which the Goodman check is repeated. Without it, the factors in a list of principal stresses are used, or else factors up to 2.",
        loadFactor("A load factor.", "2"),
        20,
        0,
      ).optional(),
    },
  ).prefault({}),
  details: list("The details to evaluate.", detailKeys.transform(checked(checkDetail)), 200).transform(
    checked(withoutRepeats),
  ),
};

export type FatigueInput = z.output<z.ZodObject<typeof FATIGUE_KEYS>>;
export type Traffic = z.output<typeof traffic>;
export type RetrofitInput = z.output<typeof retrofit>;

/** Checks across the keys. */
function checkFatigue<Input extends FatigueInput>(input: Input, fault: Fault): Input {
  const { steel, enduranceLimit, details } = input;
  if (steel && steel.Fu < steel.Fy) fault(["steel", "Fu"], "is less than Fy.", "Check both strengths.");
  if (enduranceLimit !== undefined && !steel) fault(["enduranceLimit"], "needs steel.", "Add steel, with Fy and Fu.");
  if (steel && typeof enduranceLimit === "number" && enduranceLimit >= steel.Fu) {
    fault(["enduranceLimit"], "is not less than Fu.", "Check it. It is half of Fu at most.");
  }
  details.forEach((detail, index) => {
    const needsGoodman = (["principalStress", "retrofit"] as const).find((key) => detail[key]);
    if (needsGoodman && enduranceLimit === undefined) {
      fault(["details", index, needsGoodman], "needs the endurance limit.", "Add steel and enduranceLimit.");
    }
    if (detail.history?.duration !== undefined && !(detail.traffic ?? input.traffic)) {
      fault(["details", index, "history", "duration"], "needs traffic.", "Add traffic, with perDay and age.");
    }
  });
  return input;
}

/** The `fatigue` key of a steel span's bridge file. */
export const fatigueSchema = group("Details to evaluate for fatigue.", FATIGUE_KEYS).transform(checked(checkFatigue));

export const fatigueFile = bridgeFile(
  "steel-fatigue",
  "The fatigue of steel details, and their retrofit with prestressed CFRP.",
  {
    ...FATIGUE_KEYS,
    girder: girder.optional(),
    repair: group("How the retrofits are made and priced.", PLAN_KEYS).optional(),
    vehicles: vehicles.meta({ description: "Vehicles of your own, for crossings to name." }).default([]),
  },
)
  .transform(checked(checkFatigue))
  .transform((file) => ({ ...file, header: file }));

export type FatigueFile = z.output<typeof fatigueFile>;
