import { z } from "zod";
import { choice } from "../../input/fields.ts";
import { validate } from "../../input/validate.ts";
import { defineKindWithFiles, type Kind } from "../common/kind.ts";
import { CODES } from "../highway/codes.ts";
import { loadCanadian } from "./chbdc/findings.ts";
import { canadianSchema } from "./chbdc/schema.ts";
import { canadianStructure } from "./chbdc/structure.ts";
import { stringerSchema } from "./schema/index.ts";
import { loadStringers, stringerStructure } from "./structure.ts";

const identity = { name: "timber-stringer", traffic: "highway" } as const;
const american = defineKindWithFiles(identity, stringerSchema, loadStringers, stringerStructure);
const canadian = defineKindWithFiles(identity, canadianSchema, loadCanadian, canadianStructure);

const preamble = z.object({
  code: choice([...CODES, "chbdc"], "The code that the bridge is rated by: aashto-asr, aashto-lrfr or chbdc."),
});

/** One kind in two forms. A file's `code` says which it is written in. */
export const timberStringer: Kind = {
  ...identity,
  schema: z.union([american.schema, canadian.schema]),
  formOf: (file) => (validate(preamble, file).code === "chbdc" ? canadian : american),
};
