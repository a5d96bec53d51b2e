import { z } from "zod";
import { required } from "../../calc/lists.ts";
import { describeSchema, type Description } from "../../input/validate.ts";
import { formsOfKind } from "./part-file.ts";
import { PART_KEYS, type PartKinds, type Role, SHARED, TAKEN_KEYS, WHOLE_BRIDGE_KEYS, withRoles } from "./schema.ts";

/** A description in which some keys, by their dotted paths, may be left out. */
function withOptional(
  form: Description,
  paths: readonly string[],
): Description & Required<Pick<Description, "properties" | "required">> {
  const below = (key: string): string[] =>
    paths.flatMap((it) => (it.startsWith(`${key}.`) ? it.slice(key.length + 1) : []));
  const properties = Object.entries(form.properties ?? {}).map(([key, it]) => [
    key,
    typeof it === "object" && below(key).length > 0 ? withOptional(it, below(key)) : it,
  ]);
  const stillRequired = (form.required ?? []).filter((key) => !paths.includes(key));
  return { ...form, properties: Object.fromEntries(properties), required: stillRequired };
}

function asPart(form: Description, role: Role): Description {
  const partKeys = describeSchema(z.object(role === "spans" ? { name: PART_KEYS.name } : PART_KEYS));
  const own = withOptional(form, [
    ...WHOLE_BRIDGE_KEYS,
    ...Object.keys(SHARED),
    ...(role === "bent" ? TAKEN_KEYS : []),
  ]);
  const kept = Object.entries(own.properties).filter(([key]) => !WHOLE_BRIDGE_KEYS.includes(key));
  return {
    ...Object.fromEntries(Object.entries(own).filter(([key]) => key !== "$schema")),
    properties: { ...Object.fromEntries(kept), ...partKeys.properties },
    required: ["name", ...own.required],
  };
}

/** The combined kind's own schema leaves each part to its kind. This one tells an editor the keys of each kind of part. */
export function withPartKeys(combined: Description, kinds: PartKinds): Description {
  const forms = withRoles(kinds).flatMap(({ role, kind }) => formsOfKind(kind).map((form) => asPart(form, role)));
  const parts = {
    ...(required(combined.properties, "the keys of a combined bridge").parts as Description),
    items: { anyOf: forms },
  };
  return { ...combined, properties: { ...combined.properties, parts } };
}
