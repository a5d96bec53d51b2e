import { z } from "zod";
import { UserError } from "../../../calc/error.ts";
import { listOf } from "../../../calc/words.ts";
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
} from "../../../input/fields.ts";
import { LEVELS } from "../../../provisions/aashto/rating.ts";
import { REPAIR_METHODS } from "../../../provisions/colorado/retrofit-options.ts";
import { HOLLOW_SECTIONS, type HollowSection, SHEAR_READINGS } from "../../../provisions/colorado/steel-beam.ts";
import { HS20 } from "../../../provisions/vehicles/trucks.ts";
import { actionList, PLAN_KEYS } from "../../../repair/settings.ts";
import { girderNumbers, spanNumbers } from "../../highway/numbers.ts";
import type { ListedTimber } from "../../highway/timber-findings.ts";
import { trucks } from "../../highway/vehicles.ts";

export const STRENGTH_CHECKS = ["bending", "shear"] as const;

const ACTIONS = ["replace", "helper", "monitor", "none"] as const;

const designation = (name: string): string => name.replace(/^HSS|\s/gi, "").replace(/[×X]/g, "x");
const DESIGNATIONS = HOLLOW_SECTIONS.map(({ name }) => designation(name));

const tabulatedSection = scalar(
  { description: "A hollow steel section from the library.", examples: DESIGNATIONS },
  (name) => {
    const found = HOLLOW_SECTIONS[DESIGNATIONS.indexOf(designation(name))];
    if (found) return found;
    throw new UserError(
      `is "${name}", which is not in the library.`,
      `Use ${listOf(DESIGNATIONS, "or")}. Or give its depth and area.`,
    );
  },
);

const ownSectionKeys = group("A rectangular hollow section of your own.", {
  name: text("The section's name on the sheets. Without it, the name is HSS.").optional(),
  depth: quantity("size", "The vertical depth of the steel section.", ["2 in", "48 in"], "12 in"),
  area: quantity("area", "The cross-sectional area of the steel alone.", ["0.5 in^2", "120 in^2"], "11.1 in^2"),
  width: quantity(
    "size",
    "The width of the steel section, for the drawings and to check that the section fits.",
    ["1 in", "24 in"],
    "8 in",
  ).optional(),
  thickness: quantity(
    "size",
    "The wall thickness of the steel section, for the drawings.",
    ["0.05 in", "1.5 in"],
    "0.291 in",
  ).optional(),
});

function ownSection(written: z.output<typeof ownSectionKeys>, fault: Fault): HollowSection {
  const { depth, width, thickness = 0, area } = written;
  if (width !== undefined && area > (depth * width) / 1.5) {
    fault(["area"], "is too much for a hollow section of this depth and width.", "Give the area of the steel alone.");
  }
  if (2 * thickness >= Math.min(depth, width ?? depth)) {
    fault(["thickness"], "leaves no hollow.", "Give the thickness of one wall.");
  }
  return { ...written, name: written.name ?? "HSS" };
}

const section = z.union([tabulatedSection, ownSectionKeys.transform(checked(ownSection))]);

const target = group(
  "The rating that every girder must reach, given in place of section. Spanbook chooses the lightest steel section that fits and reaches it. LRFR does not take a target.",
  {
    ratingFactor: quantity("number", "The rating factor to reach.", ["0.05", "10"], "1.0"),
    level: choice(LEVELS, "The rating level of the target. Without it, the level is inventory.").default("inventory"),
    vehicles: trucks
      .meta({ description: "The trucks that must reach the target. Without it, the target is for HS20." })
      .default([HS20]),
    checks: oneOrMore(
      choice(STRENGTH_CHECKS, "A check that must reach the target."),
      "The checks that must reach the target. Without it, both bending and shear must.",
      2,
    ).default([...STRENGTH_CHECKS]),
  },
);

export const repairKeys = group("The repair that the as-repaired condition is rated with.", {
  actions: actionList("What is done with single members, in place of the defaults that the findings call for.", {
    action: choice(ACTIONS, "What is to be done. helper is a new girder of the same size beside the old one."),
  }),
  method: choice(
    REPAIR_METHODS,
    "How girders are strengthened: hss is a hollow steel beam beside the girder, cfrp is carbon fiber sheets under it, and lag-bolts is a lag-bolted strip under it.",
  ).optional(),
  girders: girderNumbers(
    "The numbers of the girders to strengthen. Without it, every girder is strengthened.",
  ).optional(),
  spans: spanNumbers("The numbers of the spans to strengthen. Without it, every span is strengthened.").optional(),
  severeGirders: choice(
    ["leave", "replace"],
    "Whether the girders that are taken out, in every span, are replaced in kind. No strengthening method restores such a girder. Without it, they are left out.",
  ).default("leave"),
  section: section
    .meta({
      description:
        "The steel beam for the hss method. Name 8x6x5/16, 12x8x1/4, 12x8x5/16, 12x8x1/2, 12x8x5/8, 16x8x5/16 or 20x12x5/16, or give a depth and an area.",
    })
    .optional(),
  target: target.optional(),
  sections: list(
    "The steel sections to choose from for the target. Without it, Spanbook chooses from its library.",
    section,
    40,
  ).optional(),
  connections: count(
    "The number of evenly spaced rods through each steel beam and its girder. The hss method requires 3 or more.",
    50,
    0,
  ).optional(),
  shearReading: choice(
    SHEAR_READINGS,
    "The unit in which the Colorado report's shear equation for a repaired girder is evaluated. MPa gives 2.7 times the stress that psi gives. Without it, psi is used.",
  ).optional(),
  ...PLAN_KEYS,
});

export type Repair = z.output<typeof repairKeys>;
export type Target = z.output<typeof target>;

/** What is done with one girder, plank or deck. */
export interface Work {
  readonly member: ListedTimber;
  readonly action: (typeof ACTIONS)[number];
  readonly reason: string;
  /** A helper is toward the higher-numbered girders, or the lower. */
  readonly side?: 1 | -1;
}
