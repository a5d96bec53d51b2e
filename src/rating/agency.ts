import { distance } from "fastest-levenshtein";
import { z } from "zod";
import { AGENCY } from "../calc/citation.ts";
import type { Display } from "../calc/display.ts";
import { exceeds } from "../calc/quantity.ts";
import { listOf } from "../calc/words.ts";
import { faultAt } from "../input/error.ts";
import { checked, choice, type Fault, group, list, quantity, text } from "../input/fields.ts";
import { textOf } from "../input/text.ts";
import { validate } from "../input/validate.ts";
import { parseYaml } from "../input/yaml.ts";
import { CONDITION_FACTORS } from "../provisions/aashto/lrfr.ts";
import type { NamedVehicle } from "../provisions/vehicles/rolling-stock.ts";
import { findTruck, isEmergency, isNotionalRatingLoad } from "../provisions/vehicles/trucks.ts";
import { type Assumption, under } from "../report/chapter.ts";
import { when } from "../report/when.ts";
import { type Method, postedWeight } from "./method.ts";
import { TON } from "./signs.ts";

/* An agency's own rules, from the `agency` of a project file. */

const loadFactor = (of: string, usual: string): z.ZodOptional<z.ZodType<number, string>> =>
  quantity("number", `The load factor for ${of}. Without it, ${usual}.`, ["1", "3"], "1.45").optional();

const conditionFactor = (condition: string, usual: string): z.ZodOptional<z.ZodType<number, string>> =>
  quantity(
    "number",
    `The condition factor for members in ${condition} condition. Without it, ${usual}.`,
    ["0.85", "1"],
    "0.95",
  ).optional();

const conditionFactors = group(
  "Condition factors that replace the AASHTO manual's. A worse condition may not have a higher factor.",
  {
    good: conditionFactor("good", "1.00"),
    fair: conditionFactor("fair", "0.95"),
    poor: conditionFactor("poor", "0.85"),
  },
).transform(
  checked((own, fault: Fault) => {
    const { good, fair, poor } = { ...CONDITION_FACTORS, ...own } as Record<keyof typeof own, number>;
    if (poor > fair || fair > good)
      fault(
        [],
        "gives a worse condition a higher factor.",
        "Give good, fair and poor, each no higher than the one before.",
      );
    return own;
  }),
);

const lrfr = group("The agency's own LRFR factors.", {
  loadFactors: group("Load factors that replace the AASHTO manual's at the strength limit state.", {
    DC: loadFactor("the structure's own weight", "1.25"),
    DW: loadFactor("the wearing surface", "1.50"),
    inventory: loadFactor("a design truck at the inventory level", "1.75"),
    operating: loadFactor("a design truck at the operating level", "1.35"),
    legal: loadFactor("a legal truck, at any volume of traffic", "1.30 to 1.45, by the number of trucks a day"),
    emergency: loadFactor("an emergency vehicle", "the same as for a legal truck"),
    permit: loadFactor(
      "a routine permit, at any volume of traffic",
      "1.15 to 1.40, by the number of trucks a day and the truck's weight per foot",
    ),
  }).optional(),
  conditionFactors: conditionFactors.optional(),
});

/** The most letters that a sign has room for beside a weight. */
const LONGEST_LEGEND = 14;

const signLine = group("One line of the sign.", {
  legend: text(
    `The words on this line of the sign, such as 2-3 AXLES, in up to ${LONGEST_LEGEND} characters. A sign with only one line needs no legend.`,
  ).optional(),
  vehicles: list(
    "The ids of the legal trucks that set the weight on this line. A legal truck that no line names counts on every line.",
    text("A truck's id."),
    100,
    0,
  ).default([]),
}).transform(
  checked(({ legend = "", vehicles }, fault: Fault) => {
    if (legend.length > LONGEST_LEGEND)
      fault(["legend"], "is too long for a sign.", `Keep it to ${LONGEST_LEGEND} characters.`);
    const ids = vehicles.map((id) => id.toLowerCase());
    ids.forEach((id, i) => {
      const truck = findTruck(id);
      if (truck && (truck.use !== "legal" || isEmergency(truck) || isNotionalRatingLoad(truck)))
        fault(
          ["vehicles", i],
          `is ${id}, which never goes on this sign.`,
          "Name only legal trucks. Emergency vehicles have their own sign, and a notional load has none.",
        );
    });
    return { legend: legend.toUpperCase(), vehicles: ids };
  }),
);

const posting = group("The agency's posting policy, for highway bridges in the United States.", {
  level: choice(
    ["operating", "inventory"],
    "The rating level that sets the posting of a bridge rated by allowable stress. Without it, operating.",
  ).optional(),
  equation: choice(
    ["manual", "proportional"],
    "How LRFR posts a legal truck: manual is its weight times (RF − 0.3) / 0.7, and proportional is its weight times RF, which allows more. Without it, manual.",
  ).optional(),
  closeBelow: quantity(
    "tons",
    "The bridge is closed if a legal truck would be posted under this weight, which may be 3 to 20 tons. Without it, 3 tons.",
    ["3 ton", "20 ton"],
    "5 ton",
  ).optional(),
  roundDownTo: quantity(
    "tons",
    "Weights on signs are rounded down to a multiple of this whole number of tons, unless the result would be under 3 tons. Without it, 1 ton.",
    ["1 ton", "10 ton"],
    "5 ton",
  ).optional(),
  sign: list(
    "The lines of the weight limit sign. If every truck that the lines name is rated, those trucks are taken to cover legal traffic for the sign. Without it, one line for single units and one for combinations.",
    signLine,
    6,
  ).optional(),
}).transform(
  checked((policy, fault: Fault) => {
    const { roundDownTo = TON, sign = [] } = policy;
    if (roundDownTo % TON !== 0) fault(["roundDownTo"], "is not a whole number of tons.", "Write it as 5 ton.");
    sign.forEach(({ legend }, i) => {
      if (sign.length > 1 && legend === "") fault(["sign", i], "has no legend.", "Give each line its words.");
    });
    return policy;
  }),
);

export const agencySettings = group("The owner's own rules, for every bridge in this folder and below it.", {
  posting: posting.optional(),
  lrfr: lrfr.optional(),
});

export type Agency = z.output<typeof agencySettings>;
type Policy = NonNullable<Agency["posting"]>;

const withAgency = z.object({ agency: agencySettings });

/** The name that a bridge's files give the settings, and so its fingerprint, its PDF and what the portal publishes. */
export const AGENCY_FILE = "project.agency.yaml";

/**
 * The `agency` of a project file, as a file of its own, so that a new title block changes no bridge's fingerprint.
 * Nothing else in the project file is checked.
 */
export function agencyFileOf(project: Uint8Array | string, file: string): Uint8Array | undefined {
  const isNear = (key: string): boolean => distance(key.toLowerCase(), "agency") <= 1;
  // A project file with no settings is never refused here, whatever its encoding or its syntax.
  const words = typeof project === "string" ? project : new TextDecoder().decode(project).replaceAll("\0", "");
  if (![...words.matchAll(/\b\w{5,7}(?=["']?\s*:)/g)].some(([key]) => isNear(key))) return undefined;
  const yaml = parseYaml(textOf(project, file), file);
  const key = Object.keys(yaml.data ?? {}).find(isNear);
  if (key === undefined) return undefined;
  if (key !== "agency")
    throw faultAt(yaml.locate([key], "key"), `${key} is not a key of a project file.`, "Did you mean agency?");
  validate(withAgency, yaml);
  const { agency } = yaml.data as { agency: unknown };
  return new TextEncoder().encode(`${JSON.stringify({ agency }, null, 2)}\n`);
}

export const readAgency = (content: Uint8Array): Agency =>
  validate(withAgency, parseYaml(textOf(content, AGENCY_FILE), AGENCY_FILE)).agency;

function policyAssumptions({ level, closeBelow, roundDownTo, sign }: Policy, display: Display): Assumption[] {
  const tons = (value: number): string => display.text({ value, measure: "tons" });
  const lines = sign?.map(({ legend, vehicles }) => {
    const names = vehicles.map((id) => findTruck(id)?.name ?? id);
    return `${legend || "one weight"} for ${listOf(names) || "every legal truck"}`;
  });
  return [
    ...when(
      level,
      `The agency posts a rating by allowable stress at the ${level} level. LRFR posts at its legal level.`,
    ),
    ...(closeBelow ? [`The agency closes a bridge that would be posted under ${tons(closeBelow)}.`] : []),
    ...(roundDownTo
      ? [
          `The agency rounds its signs down to a multiple of ${roundDownTo / TON} tons, unless that would be under 3 tons.`,
        ]
      : []),
    ...(lines
      ? [`The agency's sign has ${lines.join("; ")}. A legal truck that no line names counts on every line.`]
      : []),
  ].map((text) => ({ text, clause: AGENCY }));
}

const PROPORTIONAL =
  "The agency posts a truck at its LRFR factor times its weight. That is more than the manual's posting equation allows.";

/** A method with an agency's posting policy. The method's own reasons to close a bridge still hold. */
export function withPolicy(method: Method, policy: Policy): Method {
  const { posting } = method;
  if (!posting.postsByWeight) return method;
  const { level, equation, closeBelow = 0, roundDownTo, sign } = policy;
  const isLenient = equation === "proportional" && posting.postsByWeight.noneAt > 0;
  const rule = { noneAt: isLenient ? 0 : posting.postsByWeight.noneAt, roundDownTo, signLines: sign };
  const isOnSign = (vehicle: NamedVehicle): boolean =>
    posting.levelOf(vehicle) !== undefined && !isEmergency(vehicle) && !isNotionalRatingLoad(vehicle);
  return {
    ...method,
    posting: {
      ...posting,
      postsByWeight: rule,
      levelOf(vehicle) {
        const own = posting.levelOf(vehicle);
        return own === "operating" ? (level ?? own) : own;
      },
      closure(vehicle, rating, display) {
        const factor = rating.factor.value;
        const isTooLight = isOnSign(vehicle) && factor < 1 && exceeds(closeBelow, postedWeight(rule, vehicle, factor));
        const least = display.text({ value: closeBelow, measure: "tons" });
        return (
          posting.closure?.(vehicle, rating, display) ??
          (isTooLight
            ? `${vehicle.name} would be posted under ${least}, the least that the agency keeps open`
            : undefined)
        );
      },
    },
    assumptions: (display) => [
      ...(method.assumptions?.(display) ?? []),
      ...under("Posting and operation", policyAssumptions(policy, display)),
      ...when(isLenient, { text: PROPORTIONAL, clause: AGENCY }),
    ],
    leniencies: [...(method.leniencies ?? []), ...when(isLenient, PROPORTIONAL)],
  };
}
