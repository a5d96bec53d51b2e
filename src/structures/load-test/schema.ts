import { z } from "zod";
import { LENGTH, NUMBER, sameDimension } from "../../calc/dimension.ts";
import { UserError } from "../../calc/error.ts";
import { parseQuantity } from "../../calc/quantity.ts";
import { suggest } from "../../calc/words.ts";
import {
  checked,
  choice,
  count,
  type Fault,
  group,
  list,
  oneOrMore,
  quantity,
  scalar,
  text,
} from "../../input/fields.ts";
import { readingUnitKey } from "../../input/record.ts";
import { sideFile } from "../../input/side-files.ts";
import { AXLE_KEYS, libraryVehicle, ownVehicle } from "../common/vehicles.ts";

const MOST_RUNS = 12;

const QUANTITIES = ["bending", "shear", "axial", "deflection", "support"] as const;
export type Quantity = (typeof QUANTITIES)[number];

export const isStrain = (quantity: Quantity): boolean => quantity !== "deflection" && quantity !== "support";

/** The largest readings that could be real. Loggers' codes for a lost reading lie beyond them. */
export const LIMITS = { strain: "7000 µε", movement: "24 in" } as const;

export interface Peak {
  readonly value: number;
  readonly isStrain: boolean;
}

export const peak = scalar(
  { description: "A strain or a movement, with its unit.", examples: ["91 microstrain"] },
  (written): Peak => {
    const remedy = "Write it as 91 microstrain or 0.042 in.";
    if (!/\d/.test(written))
      throw new UserError(`is "${written}", which is not a reading.`, `${remedy} Exclude a gauge that failed.`);
    const { value, unit } = parseQuantity(written);
    const isStrain = sameDimension(unit.dimension, NUMBER);
    if (unit.name === "" || !(isStrain || sameDimension(unit.dimension, LENGTH))) {
      throw new UserError(`needs a strain or a length, and is "${written}".`, remedy);
    }
    const limit = isStrain ? LIMITS.strain : LIMITS.movement;
    if (Math.abs(value) <= parseQuantity(limit).value) return { value, isStrain };
    throw new UserError(`is ${written}, which is beyond ${limit}.`, "Check its unit. Exclude a gauge that failed.");
  },
);

const reason = text("Why the readings are not used.");

const gaugeKeys = group("A strain gauge, or a sensor of movement.", {
  id: text("The gauge's name, as the table of peaks or the logger's record has it."),
  member: text(
    "The member that the gauge is on. On steel: span 1 girder 2, span 1 floorbeam 3 or span 1 panel 2 stringer 1. On a trestle: span 1 stringer 3 or bent 2 post 1. A support gauge needs none.",
  ).optional(),
  measures: choice(
    QUANTITIES,
    "What the gauge measures: a strain in bending or shear, a post's axial strain, a deflection, or the movement of a support.",
  ),
  at: quantity(
    "length",
    "The distance to the gauge from the center of the member's first support or bent. A shear gauge needs it. Without it, midspan.",
    ["0 ft", "2000 ft"],
    "30 in",
  ).optional(),
  face: choice(
    ["bottom", "top"],
    "The face that a bending gauge is on. The gauge is taken to be at the extreme fiber. Without it, bottom.",
  ).default("bottom"),
  peaks: oneOrMore(
    peak,
    "The gauge's greatest reading in each run. Without it, the readings come from the test's peaks or records.",
    MOST_RUNS,
  ).optional(),
  unit: readingUnitKey("The unit of the gauge's readings, where the table or the record gives none.").optional(),
  supports: list(
    "For a deflection gauge, the ids of the two support gauges whose mean is subtracted from it. Without them, the deflection includes the supports' movement.",
    text("A gauge's id."),
    2,
    2,
  ).optional(),
  excluded: z
    .union([
      reason.transform((it) => ({ reason: it, runs: undefined })),
      group("Some runs only.", {
        reason,
        runs: oneOrMore(
          count("A run, from 1.", MOST_RUNS),
          "The numbers of the runs to leave out, counted from 1.",
          MOST_RUNS,
        ),
      }),
    ])
    .meta({
      description:
        "Why a failed gauge is left out of every run, or the reason and the runs to leave out. The reason is printed.",
    })
    .optional(),
});

export type GaugeInput = z.output<typeof gaugeKeys>;

export const isExcluded = ({ excluded }: GaugeInput): boolean => excluded !== undefined && excluded.runs === undefined;

export const sameName = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

function checkGauge(gauge: GaugeInput, fault: Fault): GaugeInput {
  const { member, measures, peaks, supports, at } = gauge;
  if (member === undefined && measures !== "support" && !isExcluded(gauge)) {
    fault([], "does not say which member it is on.", "Add member, as in span 1 girder 2.");
  }
  if (measures === "shear" && at === undefined && !isExcluded(gauge)) {
    fault([], "measures shear, and does not say where.", "Add at, from the center of the member's first support.");
  }
  if (supports && measures !== "deflection") fault(["supports"], "is only for a deflection.", "Remove it.");
  if (peaks?.some((it) => it.isStrain !== isStrain(measures))) {
    fault(
      ["peaks"],
      `needs ${isStrain(measures) ? "strains" : "lengths"}, since the gauge measures ${measures}.`,
      "Check both.",
    );
  }
  return gauge;
}

const testKeys = group("One vehicle, run slowly over the bridge one or more times.", {
  id: text("A short name for the test, which the results use."),
  date: text("The date of the test.").optional(),
  vehicle: z
    .union([libraryVehicle, group("The vehicle, as it was weighed.", AXLE_KEYS).transform(checked(ownVehicle))])
    .meta({
      description:
        "The test vehicle: an id from the library, or its axles and spacings. It is taken to crawl, with no impact.",
    }),
  units: count("The number of units of a library vehicle that were coupled in the test. Without it, 1.", 20).default(1),
  peaks: sideFile(
    "The name of a CSV or xlsx table of peak readings, with a row for each gauge and a column for each run.",
  ).optional(),
  records: oneOrMore(
    sideFile("A logger's CSV file."),
    "The names of the logger's records: one file for each run, with a column for each gauge.",
    MOST_RUNS,
  ).optional(),
  runWeights: list(
    "The weight of each run in the mean of a gauge's readings, for up to 12 runs. Without it, the runs count equally.",
    quantity("number", "A weight.", ["0.01", "100"], "2"),
    MOST_RUNS,
  ).optional(),
  gauges: list(
    "The test's strain gauges and movement sensors, up to 300.",
    gaugeKeys.transform(checked(checkGauge)),
    300,
  ),
});

export type TestInput = z.output<typeof testKeys>;

function checkRepeats(items: readonly { id: string }[], path: string[], fault: Fault): void {
  items.forEach(({ id }, index) => {
    if (items.findIndex((it) => sameName(it.id, id)) < index) {
      fault([...path, index, "id"], `repeats ${id}.`, "Give each an id of its own.");
    }
  });
}

function checkTest(test: TestInput, fault: Fault): TestInput {
  const { gauges, peaks, records, vehicle, units } = test;
  checkRepeats(gauges, ["gauges"], fault);
  if (peaks && records) fault(["records"], "cannot go with peaks.", "Keep one of them.");
  if (units > 1 && !vehicle.coupling)
    fault(["units"], `cannot be ${units}, since ${vehicle.id} has no coupling.`, "List every axle.");
  if (gauges.every((it) => isExcluded(it) || it.measures === "support")) {
    fault(["gauges"], "has none that can be compared.", "Add a gauge of strain or deflection that worked.");
  }
  gauges.forEach((gauge, index) => {
    if (isExcluded(gauge)) return;
    if (!gauge.peaks && !peaks && !records) {
      fault(["gauges", index], "has no readings.", "Give its peaks, or give the test a table of peaks or its records.");
    }
    const usable = gauges.filter((it) => it.measures === "support" && !it.excluded).map((it) => it.id);
    gauge.supports?.forEach((id, i) => {
      if (usable.some((it) => sameName(it, id))) return;
      const remedy = `${suggest(id, usable)} Without supports, the gross deflection is used.`;
      fault(
        ["gauges", index, "supports", i],
        `is ${id}, which is not a support gauge that worked in every run.`,
        remedy,
      );
    });
  });
  return test;
}

/** The `loadTests` key of a railway bridge's file. */
export const loadTests = list(
  "Load tests, to compare with the analysis. They never change a rating.",
  testKeys.transform(checked(checkTest)),
  20,
).transform(
  checked((tests: TestInput[], fault: Fault) => {
    checkRepeats(tests, [], fault);
    return tests;
  }),
);
