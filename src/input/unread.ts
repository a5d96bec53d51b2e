import { z } from "zod";
import { remembered } from "../calc/once.ts";
import type { Path } from "./yaml.ts";

/*
 * A check across fields runs only once its fields have been read. So that one wrong or missing field does not hide the
 * faults of the others, a file that fails is checked again with UNREAD in that field's place. A check stops as soon as
 * it looks at one, and its own result is then UNREAD. Whatever it finds before that rests on right values alone.
 */

const UNREAD = Symbol("unread");
const STOP = new Error("A value that could not be read was used.");

/** Puts UNREAD at a path of a file's data, which must be a copy. */
export function setAside(data: unknown, path: Path): void {
  const [parent, key] = [valueAt(data, path.slice(0, -1)), path.at(-1)];
  if (key !== undefined && typeof parent === "object" && parent !== null) Reflect.set(parent, key, UNREAD);
}

export function valueAt(data: unknown, path: Path): unknown {
  return path.reduce((value, step) => (value as Record<PropertyKey, unknown> | undefined)?.[step], data);
}

function stop(): never {
  throw STOP;
}

function guard(value: unknown, seen = new Set<object>()): void {
  if (value === UNREAD) stop();
  if (typeof value !== "object" || value === null || seen.has(value)) return;
  seen.add(value);
  for (const [key, property] of Object.entries(Object.getOwnPropertyDescriptors(value))) {
    if (property.value !== UNREAD) guard(property.value, seen);
    else Object.defineProperty(value, key, { get: stop });
  }
}

const made = new WeakMap<z.core.$ZodType, z.core.$ZodType>();

/** The same schema, in which any key or item may be UNREAD. */
export function tolerant(schema: z.core.$ZodType): z.core.$ZodType {
  return remembered(made, schema, () => rebuilt(schema));
}

function rebuilt(schema: z.core.$ZodType): z.core.$ZodType {
  const { def } = (schema as z.core.$ZodTypes)._zod;
  const changed = (parts: object): z.core.$ZodType => z.clone(schema, z.core.util.mergeDefs(def, parts));
  const orUnread = (part: z.core.$ZodType): z.ZodType => z.union([z.symbol(), tolerant(part)]);
  switch (def.type) {
    case "object":
      return changed({ shape: Object.fromEntries(Object.entries(def.shape).map(([key, it]) => [key, orUnread(it)])) });
    case "array":
      return changed({ element: orUnread(def.element) });
    case "union":
      return changed({ options: def.options.map(tolerant) });
    case "pipe":
      return changed({ in: tolerant(def.in), out: tolerant(def.out) });
    case "transform":
      return changed({
        transform: (value: unknown, payload: z.core.ParsePayload) => {
          try {
            guard(value);
            return def.transform(value, payload);
          } catch {
            // It stopped. The file is refused in any case, for the faults that are known.
            return UNREAD;
          }
        },
      });
    default:
      return "innerType" in def ? changed({ innerType: tolerant(def.innerType) }) : schema;
  }
}
