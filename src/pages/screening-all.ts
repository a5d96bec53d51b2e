import { publishedInputs } from "../portal/published-inputs.ts";
import { allEntries } from "../site/packages.ts";

/** In characters. A bridge with long tables is fetched alone, and only by a route that has it. */
const LONGEST = 20_000;

/** The inputs of many bridges by their fingerprints, so that a long route takes one request. */
export async function GET(): Promise<Response> {
  const inputs: Record<string, string> = {};
  for (const entry of await allEntries()) {
    if (!entry.data.bridge) continue;
    const json = await publishedInputs(entry);
    if (json.length <= LONGEST) inputs[entry.data.bridge.fingerprint] = json;
  }
  return Response.json(inputs);
}
