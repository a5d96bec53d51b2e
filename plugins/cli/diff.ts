import { existsSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { UserError } from "../../src/calc/error.ts";
import { carriedBy, loadPdf } from "../../src/issue/attachments.ts";
import { changeBlocks } from "../../src/issue/change-blocks.ts";
import { changesBetween, type Snapshot } from "../../src/issue/changes.ts";
import { readRevision, RECORD_FILE } from "../../src/issue/record.ts";
import { openRevision } from "../../src/issue/status.ts";
import { resultsOf } from "../../src/rating/results.ts";
import { readBridgeFile, readUserFile } from "../../src/site/files.ts";
import { bridgeInputs } from "../../src/site/inputs.ts";
import { rateBridge } from "../../src/structures/bridge.ts";
import { attachedBridge } from "../issue/rate-again.ts";
import { VERSION } from "../version.ts";
import { terminalText } from "./terminal.ts";

interface Side extends Snapshot {
  /** Whether it has the fields and the MDX of a package, as a bridge file does not. */
  readonly isPackage: boolean;
}

async function readPdf(path: string): Promise<Side> {
  const bytes = await readUserFile(path, path);
  const carried = await loadPdf(bytes)
    .then(carriedBy)
    .catch((cause: unknown) => {
      throw cause instanceof UserError ? new UserError(`${path}: ${cause.message}`, cause.remedy, { cause }) : cause;
    });
  if (carried.part === "volume") throw new UserError(`${path} is a volume.`, "Give the PDF of one package.");
  return { ...carried, isPackage: true };
}

/** A PDF's results are those that it carries. A bridge file is rated now. */
async function readSide(path: string): Promise<Side> {
  if (/\.pdf$/i.test(path)) return readPdf(path);
  if (existsSync(path) && statSync(path).isDirectory()) {
    if (existsSync(join(path, RECORD_FILE)))
      return { ...(await openRevision("", await readRevision("", path))), isPackage: true };
    throw new UserError(
      `${path} is not an issued revision.`,
      "Give a revision's folder, such as issued/rev-A, a bridge file or a PDF.",
    );
  }
  const bridge = await readBridgeFile(path, path);
  const results = resultsOf(rateBridge(bridge));
  return { spanbook: VERSION, inputs: bridgeInputs(bridge, basename(path)), results, isPackage: false };
}

/** What a package has that a bridge file can be compared with. */
async function bridgeAlone(side: Side): Promise<Side> {
  const bridge = await attachedBridge(side.inputs);
  if (!bridge)
    throw new UserError(
      "A package with no bridge cannot be compared with a bridge file.",
      "Compare it with another package.",
    );
  return { ...side, inputs: bridgeInputs(bridge, basename(bridge.file)) };
}

export async function diff(first: string, second: string): Promise<string> {
  const [from, to] = [await readSide(first), await readSide(second)];
  const isMixed = from.isPackage !== to.isPackage;
  const [before, after] = isMixed ? [await bridgeAlone(from), await bridgeAlone(to)] : [from, to];
  return `${terminalText([
    { type: "heading", title: `From ${first} to ${second}` },
    ...(isMixed
      ? [{ type: "text", text: "Only the bridge files, and the files that they name, are compared." } as const]
      : []),
    ...changeBlocks(changesBetween(before, after)),
  ])}\n`;
}
