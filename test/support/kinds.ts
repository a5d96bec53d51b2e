import { KIND_NAMES, kindsNamed } from "../../src/structures/kinds.ts";
import { RAILWAY } from "./combined.ts";
import { FATIGUE } from "./fatigue.ts";
import { BENT } from "./pile-bent.ts";
import { DECK_GIRDER, THROUGH_GIRDER } from "./steel.ts";
import { STEEL_STRINGERS } from "./steel-stringers.ts";
import { STRINGERS } from "./stringers.ts";
import { TRESTLE } from "./trestle.ts";

export const BEAM = {
  format: 1,
  kind: "beam",
  id: "B",
  spans: ["50 ft", "60 ft"],
  continuity: "continuous",
  vehicles: ["cooper-e80"],
};

/** A small bridge of each kind, by the kind's name. */
export const SAMPLES = Object.fromEntries(
  [TRESTLE, DECK_GIRDER, THROUGH_GIRDER, STRINGERS, STEEL_STRINGERS, BENT, RAILWAY, FATIGUE, BEAM].map((bridge) => [
    bridge.kind,
    bridge,
  ]),
);

export const KINDS = await kindsNamed(KIND_NAMES);
