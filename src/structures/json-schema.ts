import { z } from "zod";
import { describeSchema } from "../input/validate.ts";
import { withPartKeys } from "./combined/json-schema.ts";
import { KIND_NAMES, kindsNamed, partKinds } from "./kinds.ts";

const [KINDS, PART_KINDS] = [await kindsNamed(KIND_NAMES), await partKinds()];

/** The JSON Schema of a bridge file, from the definitions that check it, for editors to complete and explain its keys. */
export function bridgeJsonSchema(): object {
  const schema = describeSchema(z.union(KINDS.map((kind) => kind.schema)).meta({ title: "Spanbook bridge file" }));
  return { ...schema, anyOf: schema.anyOf?.map((it) => (it.properties?.parts ? withPartKeys(it, PART_KINDS) : it)) };
}
