import { z } from "zod";
import type { Display, UnitChoice } from "../../calc/display.ts";
import { UserError } from "../../calc/error.ts";
import { choice, date, group, list, scalar, text, unitOf } from "../../input/fields.ts";
import { orientation } from "../../input/orientation.ts";
import type { SideFiles } from "../../input/side-files.ts";
import { validate } from "../../input/validate.ts";
import { checkWorkload } from "../../input/workload.ts";
import type { YamlFile } from "../../input/yaml.ts";
import type { NamedVehicle } from "../../provisions/vehicles/rolling-stock.ts";
import type { Agency } from "../../rating/agency.ts";
import type { Assembly, RatedKind, Study } from "../../rating/assessment.ts";
import { bridgeRecord } from "../../rating/deliverables/record.ts";
import type { Traffic } from "../../rating/method.ts";
import type { CarriedSpan, NamedSpan, NeighborSpan } from "./carried.ts";
import type { Profiled } from "./profile.ts";

const system = choice(
  ["us", "si"],
  "The system of units that the package is shown in. Inputs may be in any units. Without it, us.",
);

export const units = z
  .union([
    system.transform((it): UnitChoice => ({ system: it })),
    group("A system of units, with exceptions such as stress: ksi.", {
      system: system.default("us"),
      length: unitOf("length", "The unit that spans and heights are shown in.").optional(),
      size: unitOf("size", "The unit that the sizes of cross sections are shown in.").optional(),
      deflection: unitOf("deflection", "The unit that deflections are shown in.").optional(),
      force: unitOf("force", "The unit that forces and weights are shown in.").optional(),
      moment: unitOf("moment", "The unit that moments are shown in.").optional(),
      lineLoad: unitOf("lineLoad", "The unit that loads per length are shown in.").optional(),
      stress: unitOf("stress", "The unit that stresses are shown in.").optional(),
      modulus: unitOf("modulus", "The unit that moduli of elasticity are shown in.").optional(),
    }),
  ])
  .meta({
    description:
      "The units that the package and its results are shown in: us, si, or a system with exceptions, such as { system: us, stress: ksi }. Without it, us.",
  });

export const format = scalar(
  { description: "The version of the file format.", type: "integer", enum: [1] },
  (written) => {
    if (written === "1") return 1;
    throw new UserError(
      `is ${written}, and this version of Spanbook reads format 1.`,
      "Write format: 1, or upgrade Spanbook.",
    );
  },
);

const milepost = scalar(
  {
    description:
      "Where the bridge is along its line, as a plain number of the line's own miles or kilometers, such as 4.3.",
    type: ["number", "string"],
  },
  (written) => {
    if (/^-?(\d{1,5}(\.\d*)?|\.\d+)$/.test(written)) return Number(written);
    throw new UserError(`needs a plain number, and is "${written}".`, "Write it as 4.3, with no unit or prefix.");
  },
);

const snbi = group(
  "The items of the national bridge inventory (SNBI) that a rating cannot supply. The portal's export copies the codes as written.",
  {
    bridgeNumber: text("Item B.ID.01, the bridge number. Without it, the bridge's id.").optional(),
    designLoad: text("Item B.LR.01, the code for the design load.").optional(),
    designMethod: text("Item B.LR.02, the code for the design method.").optional(),
    ratingDate: date("Item B.LR.03, the date of the load rating.").optional(),
    routinePermitLoads: text("Item B.LR.08, the code for routine permit loads.").optional(),
  },
);

export const HEADER = {
  $schema: text("The JSON Schema that an editor should use for this file.").optional(),
  format,
  id: text("The bridge's number, as its owner writes it."),
  name: text("The bridge's name, or the name of what it crosses.").optional(),
  line: text(
    "The railway line or highway route that the bridge carries. The portal lists the bridge under it.",
  ).optional(),
  milepost: milepost.optional(),
  orientation: orientation.optional(),
  snbi: snbi.optional(),
  record: bridgeRecord.optional(),
  units: units.default({ system: "us" }),
  notes: z
    .array(text("A note."))
    .meta({ description: "Your own assumptions, which the package prints with Spanbook's." })
    .default([]),
  acceptedGaps: list(
    "Gaps that you have settled outside Spanbook. They no longer hold back any vehicle, and each reason is printed beside the decision.",
    group("One accepted gap.", {
      id: text("The gap's id, as the summary and the results give it."),
      reason: text("Why the missing check does not govern, and where your calculation can be found."),
    }),
    100,
    0,
  ).default([]),
};

/** The keys that every bridge file has. */
export type Header = z.output<z.ZodObject<typeof HEADER>>;

/** The schema of one kind of bridge file: the common keys, and its own. */
export function bridgeFile<Shape extends z.ZodRawShape>(
  kind: string,
  description: string,
  shape: Shape,
): z.ZodObject<typeof HEADER & { kind: z.ZodType<string, string> } & Shape, z.core.$strict> {
  return group(description, { ...HEADER, kind: choice([kind], description), ...shape });
}

/** What a bridge is described for. */
export interface Circumstances {
  readonly display: Display;
  /** The settings of the project file. */
  readonly agency?: Agency | undefined;
  /** In place of the bridge file's speed, for a kind whose ratings depend on speed. */
  readonly speed?: number | undefined;
  /** For a bent in a bridge of several parts: the spans that it carries, in their order. */
  readonly carried?: readonly NamedSpan[] | undefined;
  /** For a trestle in a bridge of several parts: the steel spans that its end bents carry, or may. */
  readonly neighbors?: readonly NeighborSpan[] | undefined;
}

/** A kind whose spans can rest on another part's bents. */
export interface SpanKind<Vehicle extends NamedVehicle = NamedVehicle> extends RatedKind<Vehicle> {
  readonly spans: readonly CarriedSpan[];
}

/** What a kind that can be a part of a bridge returns. */
export type PartKind = (RatedKind | SpanKind | Assembly) & Profiled;

export interface Describe {
  (circumstances: Circumstances): RatedKind | PartKind | Assembly | Study;
  /** The spans and vehicles that set the work of a rating, where the file's top level does not give them. */
  readonly workload?: object;
}

/** A kind of bridge: its `kind` in a bridge file, and the schema that checks such a file. */
export interface Kind {
  readonly name: string;
  readonly schema: z.ZodType<{ readonly header: Header; load(files: SideFiles): Promise<Describe> }>;
  /** Where every file of the kind is rated for the same traffic. A crossing check for the other then analyzes nothing. */
  readonly traffic?: Traffic;
  /** Where `schema` has several forms, the one that a file is written in, so that only its faults are reported. */
  formOf?(file: YamlFile): Kind;
}

/** A kind that reads the files that its bridge file names. All reading is done in `load`, and `describe` does none. */
export function defineKindWithFiles<Checked extends { readonly header: Header }, Model>(
  identity: Pick<Kind, "name" | "traffic">,
  schema: z.ZodType<Checked>,
  load: (checked: Checked, files: SideFiles) => Model | Promise<Model>,
  describe: (model: Model, circumstances: Circumstances) => ReturnType<Describe>,
): Kind {
  const loading = (checked: Checked): z.output<Kind["schema"]> => ({
    header: checked.header,
    load: async (files) => describe.bind(undefined, await load(checked, files)),
  });
  return { ...identity, schema: schema.transform(loading) };
}

export function defineKind<Model extends { readonly header: Header }>(
  name: string,
  schema: z.ZodType<Model>,
  describe: (model: Model, circumstances: Circumstances) => ReturnType<Describe>,
): Kind {
  return defineKindWithFiles({ name }, schema, (model) => model, describe);
}

/** Checks a file by its kind's schema, and refuses one that would take minutes to rate. */
export function checkFile(kind: Kind, yaml: YamlFile): z.output<Kind["schema"]> {
  const checked = validate((kind.formOf?.(yaml) ?? kind).schema, yaml);
  checkWorkload(checked.header, yaml);
  return checked;
}
