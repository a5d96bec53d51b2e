import { once } from "../calc/once.ts";
import type { PartKinds } from "./combined/schema.ts";
import type { Kind } from "./common/kind.ts";

/**
 * Every kind of bridge, by its name. A new kind costs a folder, and a line here. A kind's code is loaded when a file
 * first needs it, since loading them all takes longer than rating a small bridge.
 */
const LOADERS = {
  "timber-trestle": async () => (await import("./timber-trestle/index.ts")).timberTrestle,
  "steel-deck-girder": async () => (await import("./steel/index.ts")).steelDeckGirder,
  "steel-through-girder": async () => (await import("./steel/index.ts")).steelThroughGirder,
  "timber-stringer": async () => (await import("./timber-stringer/index.ts")).timberStringer,
  "steel-stringer": async () => (await import("./steel-stringer/index.ts")).steelStringer,
  "timber-pile-bent": async () => (await import("./timber-pile-bent/index.ts")).timberPileBent,
  combined: async () => (await import("./combined/index.ts")).combinedOf(await partKinds()),
  "steel-fatigue": async () => (await import("./steel-fatigue/index.ts")).steelFatigue,
  beam: async () => (await import("./beam/index.ts")).beam,
};

type KindName = keyof typeof LOADERS;

export const KIND_NAMES = Object.keys(LOADERS) as KindName[];

export const kindNamed = once((name: KindName): Promise<Kind> => LOADERS[name]());

export const kindsNamed = (names: readonly KindName[]): Promise<Kind[]> => Promise.all(names.map(kindNamed));

/** The kinds that can be parts of one bridge, by what each is to its neighbors. */
export async function partKinds(): Promise<PartKinds> {
  return {
    trestle: await kindsNamed(["timber-trestle"]),
    spans: await kindsNamed(["steel-deck-girder", "steel-through-girder", "timber-stringer", "steel-stringer"]),
    bent: await kindsNamed(["timber-pile-bent"]),
  };
}
