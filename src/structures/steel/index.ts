import type { z } from "zod";
import { Display } from "../../calc/display.ts";
import { SideFiles } from "../../input/side-files.ts";
import { defineKindWithFiles, type Kind } from "../common/kind.ts";
import { readLoadTests } from "../load-test/model.ts";
import { withNamedShapes } from "../steel-beam/named-shapes.ts";
import { loadFatigue, withCrossingsRun } from "../steel-fatigue/model/index.ts";
import { steelModel } from "./model/index.ts";
import { speedOf } from "./rating/multiplier.ts";
import { loadRepair } from "./repair.ts";
import { inspected } from "./schema/findings.ts";
import { steelBridge } from "./schema/index.ts";
import { deckGirderFile, throughGirderFile, type WrittenSteelFile } from "./schema/keys.ts";
import { type LoadedSteel, steelStructure } from "./structure.ts";
import { checkWaiver, fatigueHost } from "./studies/fatigue.ts";
import { steelPredictor } from "./studies/load-test.ts";

async function load({ header }: { header: WrittenSteelFile }, files: SideFiles): Promise<LoadedSteel> {
  const { file, notes } = await withNamedShapes(header, files);
  const sound = files.checked((fault) => steelBridge(file, notes, fault));
  const { bridge, record } = await inspected(sound, files);
  const { fatigue, loadTests, units } = file;
  const model = steelModel(bridge);
  checkWaiver(bridge, files);
  const context = { files, key: ["fatigue"], host: fatigueHost(model, speedOf(bridge)), display: new Display(units) };
  const loaded = fatigue && (await loadFatigue(fatigue, context));
  return {
    model,
    record,
    repair: await loadRepair(sound, bridge, files),
    fatigueOn:
      loaded &&
      ((host, speed) =>
        host === model && speed === speedOf(bridge)
          ? loaded
          : withCrossingsRun(loaded, { ...context, host: fatigueHost(host, speed) })),
    tests: loadTests && (await readLoadTests(loadTests, steelPredictor(model), files)),
  };
}

const steelKind = (name: string, schema: z.ZodType<WrittenSteelFile>): Kind =>
  defineKindWithFiles(
    { name, traffic: "railway" },
    schema.transform((header) => ({ header })),
    load,
    steelStructure,
  );

export const steelDeckGirder = steelKind("steel-deck-girder", deckGirderFile);
export const steelThroughGirder = steelKind("steel-through-girder", throughGirderFile);
