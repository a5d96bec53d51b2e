import settings from "virtual:spanbook/settings";
import { UserError } from "../calc/error.ts";
import { required } from "../calc/lists.ts";
import { changeBlocks } from "../issue/change-blocks.ts";
import { changesBetween } from "../issue/changes.ts";
import { type IssuedRevision, type Part, refuseOtherBridge } from "../issue/record.ts";
import {
  type Authored,
  baselineOf,
  changedText,
  confirmations,
  openRevision,
  type Standing,
  standingOf,
} from "../issue/status.ts";
import { type Results, resultsOf } from "../rating/results.ts";
import { type Block, heading, text, textColumn } from "../report/blocks.ts";
import { authoredIn } from "./authored.ts";
import type { OpenPackage } from "./context.ts";
import { gatherInputs } from "./inputs.ts";
import type { PackageEntry, Sources } from "./package-fields.ts";
import { readStored } from "./ratings.ts";

/** Only a package with a fault has no sources, and its page shows the fault in place of its sheets. */
const sourcesOf = ({ sources }: PackageEntry): Sources => required(sources, "the package's files");

/** The most rows of each table on the sheet of changes. */
const MOST_CHANGES = 12;

async function changesSince(
  baseline: IssuedRevision,
  { entry }: OpenPackage,
  results: Results | undefined,
): Promise<Block[]> {
  const bridge = entry.bridge && (await readStored(entry.bridge));
  const inputs = await gatherInputs(settings.place, { ...entry, ...sourcesOf(entry) }, bridge);
  const present = { spanbook: settings.version, inputs, results };
  const changes = changesBetween(await openRevision(settings.folder, baseline), present);
  // Where ratings moved, they tell the story, and hundreds of values move with them.
  const values = changes.ratings.length > 0 ? [] : changes.values;
  // The history is in the table above.
  const shown = changes.inputs.filter(({ name }) => !/^revisions?\b/.test(name));
  return [
    heading(`Changes since revision ${baseline.revision}`),
    ...changeBlocks({ ...changes, inputs: shown, values }, MOST_CHANGES),
  ];
}

function historyBlocks({ fields }: OpenPackage, results: Results | undefined): Block[] {
  const blocks: Block[] = [];
  if (fields.revisions?.length) {
    blocks.push({
      type: "table",
      caption: "Revision history",
      columns: ["Rev.", "Date", "Description", "By"].map(textColumn),
      rows: fields.revisions.map(({ revision, date = "", description = "", by = "" }) => [
        revision,
        date,
        description,
        by,
      ]),
    });
  }
  const { confirmed } = confirmations(results, fields.confirmed);
  if (confirmed.length > 0) {
    blocks.push(
      heading("Provisions confirmed"),
      text("The engineer has confirmed these provisions, which the sheets mark as unchecked."),
      { type: "list", items: confirmed.map((it) => ({ text: it })) },
    );
  }
  return blocks;
}

export interface IssueView {
  readonly authored: Authored;
  readonly standings: Readonly<Record<Part, Standing>>;
  /** The history, the confirmed provisions and the changes. A package with none of them has no such section. */
  readonly blocks: readonly Block[];
}

/** What a package's page says of its revisions. `html` is its author's content, rendered. */
export async function issueView(open: OpenPackage, html: string): Promise<IssueView> {
  const { entry, bridge } = open;
  refuseOtherBridge(entry.issued, sourcesOf(entry).folder, bridge?.id);
  const results = bridge && resultsOf(bridge);
  const authored = authoredIn(entry.hasBody ? html : "");
  const present = { ...entry, results, ...authored };
  const standings = {
    package: await standingOf(settings.folder, present, "package"),
    drawings: await standingOf(settings.folder, present, "drawings"),
  };
  for (const standing of Object.values(standings)) {
    if (standing.status !== "changed" || !settings.failOnChange) continue;
    throw new UserError(
      `${sourcesOf(entry).folder}: ${changedText(standing)}`,
      "Issue a new revision, or undo the change. To publish it as a draft, turn failOnChange off.",
    );
  }
  const baseline = baselineOf(entry.issued, standings.package);
  const changes = baseline ? await changesSince(baseline, open, results) : [];
  return { authored, standings, blocks: [...historyBlocks(open, results), ...changes] };
}
