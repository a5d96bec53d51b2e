import { defineKindWithFiles } from "../common/kind.ts";
import { loadBent } from "./schema/findings.ts";
import { bentSchema } from "./schema/index.ts";
import { bentStructure } from "./structure.ts";

export const timberPileBent = defineKindWithFiles(
  { name: "timber-pile-bent", traffic: "highway" },
  bentSchema,
  loadBent,
  bentStructure,
);
