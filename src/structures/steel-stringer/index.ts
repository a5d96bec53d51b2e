import { defineKindWithFiles, type Kind } from "../common/kind.ts";
import { loadBridge } from "./load.ts";
import { steelStringerFile } from "./schema.ts";
import { steelStringerStructure } from "./structure.ts";

export const steelStringer: Kind = defineKindWithFiles(
  { name: "steel-stringer", traffic: "highway" },
  steelStringerFile.transform((header) => ({ header })),
  ({ header }, files) => loadBridge(header, files),
  steelStringerStructure,
);
