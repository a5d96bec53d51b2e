import { Display } from "../../calc/display.ts";
import type { SideFiles } from "../../input/side-files.ts";
import { loadPrices } from "../../repair/settings.ts";
import { defineKindWithFiles } from "../common/kind.ts";
import { fatigueStudy, type FatigueStudy } from "./chapter.ts";
import { placeOnGirder } from "./model/girder.ts";
import { loadFatigue } from "./model/index.ts";
import { type FatigueFile, fatigueFile } from "./schema/index.ts";

async function load(file: FatigueFile, files: SideFiles): Promise<FatigueStudy> {
  const host = { place: placeOnGirder(file.girder), vehicles: file.vehicles };
  const fatigue = await loadFatigue(file, { files, key: [], host, display: new Display(file.units) });
  return { header: file, fatigue, repair: file.repair, prices: await loadPrices(file.repair, files) };
}

export const steelFatigue = defineKindWithFiles({ name: "steel-fatigue" }, fatigueFile, load, fatigueStudy);
