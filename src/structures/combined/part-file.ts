import { itemAt } from "../../calc/lists.ts";
import { once } from "../../calc/once.ts";
import { valueAt } from "../../input/unread.ts";
import { describeSchema, type Description } from "../../input/validate.ts";
import type { Path, YamlFile } from "../../input/yaml.ts";
import type { Kind } from "../common/kind.ts";
import { SHARED, WHOLE_BRIDGE_KEYS, type WrittenPart } from "./schema.ts";

/* A part is read as a bridge file of its own kind, so that it is checked and rated exactly as it would be alone. */

type Keys = Readonly<Record<string, unknown>>;

const isKeys = (value: unknown): value is Keys => typeof value === "object" && value !== null && !Array.isArray(value);

/** What a kind's file may hold, in each of its forms. */
export const formsOfKind: (kind: Kind) => Description[] = once(({ schema }: Kind) => {
  const description = describeSchema(schema);
  return description.anyOf ?? [description];
});

const takes = (kind: Kind, key: string): boolean => formsOfKind(kind).some((form) => form.properties?.[key]);

/** A part's keys as they are written. */
export const writtenKeys = (whole: YamlFile, { index }: WrittenPart): Keys =>
  itemAt((whole.data as { parts: Keys[] }).parts, index);

/** The shared keys that a part takes from the top of the file. The LRFR evaluation goes only with its code, and the keys
 * under `repair` join those of any part that is inspected or repaired. */
export function inheritedKeys(whole: YamlFile, part: WrittenPart): string[] {
  const [top, own] = [whole.data as Keys, writtenKeys(whole, part)];
  const isLrfr = /lrfr/i.test(String(own.code ?? top.code));
  const isWanted = (key: string): boolean =>
    key === "repair"
      ? "repair" in own || "inspection" in own || "inspection" in top
      : !(key in own) && (key !== "evaluation" || isLrfr);
  return Object.keys(SHARED).filter((key) => key in top && takes(part.kind, key) && isWanted(key));
}

/** The part as a file of its own, whose faults have their lines in the whole file. `supplied` keys replace written ones. */
export function partFile(whole: YamlFile, part: WrittenPart, supplied: Keys = {}): YamlFile {
  const [top, own] = [whole.data as Keys, writtenKeys(whole, part)];
  const fromTop = [...WHOLE_BRIDGE_KEYS, ...inheritedKeys(whole, part)];
  const entries = [
    ...Object.entries(top).filter(([key]) => fromTop.includes(key)),
    ...Object.entries(own).filter(([key]) => key !== "carries"),
  ];
  const repair = isKeys(top.repair) && isKeys(own.repair) && { repair: { ...top.repair, ...own.repair } };
  const isFromTop = (path: Path): boolean =>
    fromTop.includes(String(path[0])) &&
    valueAt(own, path.slice(0, 2)) === undefined &&
    valueAt(top, path.slice(0, repair && path[0] === "repair" ? 2 : 1)) !== undefined;
  return {
    data: { ...Object.fromEntries(entries), ...repair, ...supplied },
    locate: (path, place) => whole.locate(isFromTop(path) ? path : ["parts", part.index, ...path], place),
  };
}
