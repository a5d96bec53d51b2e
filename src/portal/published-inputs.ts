import { required } from "../calc/lists.ts";
import { throwForAstro } from "../site/errors.ts";
import { type Entry, keptFor } from "../site/packages.ts";
import { readStored } from "../site/ratings.ts";
import { publishedBridge } from "../structures/published.ts";
import { inputsJson } from "./crossing/inputs.ts";

/** What the crossing check needs of a package's bridge, as JSON. */
export function publishedInputs(entry: Entry): Promise<string> {
  const stored = required(entry.data.bridge, `the bridge of ${entry.id}`);
  return keptFor(entry, "screening", () =>
    readStored(stored).then(publishedBridge).then(inputsJson).catch(throwForAstro),
  );
}
