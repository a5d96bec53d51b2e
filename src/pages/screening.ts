import type { APIContext } from "astro";
import { publishedInputs } from "../portal/published-inputs.ts";
import type { Entry } from "../site/packages.ts";

export { getStaticPaths } from "./results.ts";

export async function GET({ props }: APIContext<{ entry: Entry }>): Promise<Response> {
  return new Response(await publishedInputs(props.entry), { headers: { "Content-Type": "application/json" } });
}
