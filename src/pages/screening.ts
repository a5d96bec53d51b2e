import type { APIContext } from "astro";
import { required } from "../calc/lists.ts";
import { inputsJson } from "../portal/crossing/inputs.ts";
import { throwForAstro } from "../site/errors.ts";
import type { Entry } from "../site/packages.ts";
import { readStored } from "../site/ratings.ts";
import { publishedBridge } from "../structures/published.ts";

export { getStaticPaths } from "./results.ts";

export async function GET({ props }: APIContext<{ entry: Entry }>): Promise<Response> {
  const stored = required(props.entry.data.bridge, `the bridge of ${props.entry.id}`);
  const inputs = await readStored(stored).then(publishedBridge).catch(throwForAstro);
  return new Response(inputsJson(inputs), { headers: { "Content-Type": "application/json" } });
}
