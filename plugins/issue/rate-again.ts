import { posix } from "node:path";
import { UserError } from "../../src/calc/error.ts";
import { countOf } from "../../src/calc/words.ts";
import { earlierFingerprintsOf, type FileContent, isBytes } from "../../src/input/fingerprint.ts";
import type { Carried } from "../../src/issue/attachments.ts";
import { movedNumbers } from "../../src/issue/changes.ts";
import type { Inputs } from "../../src/issue/inputs.ts";
import { AGENCY_FILE } from "../../src/rating/agency.ts";
import type { RatedBridge } from "../../src/rating/assessment.ts";
import { type Results, resultsOf } from "../../src/rating/results.ts";
import { type Bridge, rateBridge, readBridge } from "../../src/structures/bridge.ts";
import { computeAgain, MOST_NAMED } from "./compute-again.ts";

/** Reads the attached bridge file, with the attached files, the digests of its photos, and nothing else. */
export async function attachedBridge({ files, bridge }: Inputs): Promise<Bridge | undefined> {
  if (bridge === undefined) return undefined;
  const attached = (path: string): FileContent => {
    const content = files.get(path);
    if (content) return content;
    throw new UserError(`${path} is not attached.`);
  };
  const text = attached(bridge);
  if (!isBytes(text)) throw new UserError(`${bridge} is not attached.`);
  const pathOf = (name: string): string => posix.join(posix.dirname(bridge), name);
  return readBridge(text, bridge, (name) => attached(pathOf(name)), files.get(pathOf(AGENCY_FILE)));
}

/** Rates a PDF's inputs and computes its fences again, and says how that differs from its results, if it does. */
export async function rateAgain(carried: Carried): Promise<string[]> {
  const { inputs, results } = carried;
  let bridge: Bridge | undefined, rated: RatedBridge | undefined, again: Results | undefined;
  try {
    bridge = await attachedBridge(inputs);
    rated = bridge && rateBridge(bridge);
    again = rated && resultsOf(rated);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return [`The attached inputs cannot be rated: ${error.message}`];
  }
  const isOfBridge =
    bridge?.fingerprint === results?.fingerprint ||
    (bridge && results && earlierFingerprintsOf(bridge.text, bridge.sideFiles).includes(results.fingerprint));
  if (!isOfBridge) return ["The attached results are of another bridge file."];
  const moved = movedNumbers(results, again);
  if (moved.length === 0) return computeAgain(carried, rated);
  return [
    `Rated again, the attached inputs give other results, in ${countOf(moved.length, "number")}.`,
    ...moved
      .slice(0, MOST_NAMED)
      .map(({ name, before, after }) => `${name}: ${before ?? "none"} in the PDF, and ${after ?? "none"} now.`),
  ];
}
