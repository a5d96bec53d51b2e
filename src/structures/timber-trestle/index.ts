import { defineKindWithFiles } from "../common/kind.ts";
import { readLoadTests } from "../load-test/model.ts";
import { trestlePredictor } from "./load-test.ts";
import { loadInspection } from "./schema/findings/index.ts";
import { trestleSchema } from "./schema/index.ts";
import { trestleStructure } from "./structure.ts";

export const timberTrestle = defineKindWithFiles(
  { name: "timber-trestle", traffic: "railway" },
  trestleSchema,
  async (trestle, files) => ({
    trestle,
    inspection: await loadInspection(trestle, files),
    tests: trestle.loadTests && (await readLoadTests(trestle.loadTests, trestlePredictor(trestle), files)),
  }),
  trestleStructure,
);
