import { posix } from "node:path";
import { UserError } from "../../src/calc/error.ts";
import { countOf } from "../../src/calc/words.ts";
import { answerText, ratingText } from "../../src/issue/change-blocks.ts";
import { ISSUED_FOLDER, type IssuedRevision, readRevisions, RECORD_FILE } from "../../src/issue/record.ts";
import { hasFallen, type Movement, MOVEMENTS, ratioOf, rerating, type Rerating } from "../../src/issue/rerating.ts";
import { openRevision } from "../../src/issue/status.ts";
import type { Posting } from "../../src/rating/answer.ts";
import { resultsOf } from "../../src/rating/results.ts";
import { type Block, text, textColumn } from "../../src/report/blocks.ts";
import { conditionText } from "../../src/report/select.ts";
import { when } from "../../src/report/when.ts";
import { rateBridge } from "../../src/structures/bridge.ts";
import { attachedBridge } from "../issue/rate-again.ts";
import { findContent } from "../site-files.ts";
import { terminalText } from "./terminal.ts";

interface Row extends Rerating {
  readonly revision: IssuedRevision;
  readonly postings?: readonly [issued: Posting | undefined, today: Posting | undefined];
  /** Why the package could not be rated again. */
  readonly fault?: string;
}

const MOVEMENT_TEXTS: Readonly<Record<Movement, string>> = {
  unrated: "Cannot be rated again",
  worse: "An answer is worse",
  unconfirmed: "Check the PDF's answer",
  lower: "A rating is lower",
  other: "Moved, and is no worse",
  same: "No change",
};

/** The last issued revision of each package under a folder. A drawing set counts only where no package was issued. */
async function lastRevisions(folder: string): Promise<IssuedRevision[]> {
  const records = await findContent(folder, `${ISSUED_FOLDER}/*/${RECORD_FILE}`);
  const packages = new Set(records.map((file) => posix.join(folder.replaceAll("\\", "/"), file, "../../..")));
  const histories = await Array.fromAsync(packages, (it) => readRevisions("", it));
  return histories.flatMap((issued) => issued.findLast(({ part }) => part === "package") ?? issued.at(-1) ?? []);
}

/** Rates the inputs that the PDF carries, so that a later edit of the bridge file cannot hide what the upgrade moved. */
async function rowOf(revision: IssuedRevision): Promise<Row> {
  try {
    const { inputs, results: issued } = await openRevision("", revision);
    const bridge = await attachedBridge(inputs);
    if (!bridge || !issued) return { revision, movement: "same" };
    const today = resultsOf(rateBridge(bridge));
    return { revision, ...rerating(issued, today), postings: [issued.decision?.posting, today.decision?.posting] };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return { revision, movement: "unrated", fault: error.message };
  }
}

function worstFirst(a: Row, b: Row): number {
  const ratio = ({ governing }: Row): number => (governing ? ratioOf(governing) : 1);
  return MOVEMENTS.indexOf(a.movement) - MOVEMENTS.indexOf(b.movement) || ratio(a) - ratio(b);
}

function movedTable(rows: readonly Row[]): Block {
  return {
    type: "table",
    columns: [
      ...["Bridge", "Revision", "What moved"].map(textColumn),
      ...["As issued", "Today"].map((title) => ({ ...textColumn(title), group: "Decision" })),
      ...["As issued", "Today", "Of"].map((title) => ({ ...textColumn(title), group: "Rating that fell most" })),
    ],
    rows: rows.map(({ revision, movement, postings, governing }) => [
      revision.bridge ?? revision.package,
      revision.folder,
      MOVEMENT_TEXTS[movement],
      ...[0, 1].map((i) => (postings ? answerText(postings[i]) : "")),
      ...(governing && hasFallen(governing)
        ? [
            ratingText(governing.before),
            ratingText(governing.after),
            `${governing.after.vehicle}, ${governing.after.level}, ${conditionText(governing.after.condition)}`,
          ]
        : ["", "", ""]),
    ]),
    note: "To see all that moved in one bridge, run: spanbook diff REVISION BRIDGE-FILE",
  };
}

/** Rates every issued package under a folder again, and lists the ones whose results have moved. */
export async function rerate(folder: string): Promise<{ text: string; status: number }> {
  const revisions = await lastRevisions(folder);
  if (revisions.length === 0)
    throw new UserError(`There is no issued package under ${folder}.`, "Give the site's content folder.");
  const rows = await Array.fromAsync(revisions, rowOf);
  const moved = rows.filter(({ movement }) => movement !== "same").sort(worstFirst);
  const faults = moved.flatMap(({ revision, fault }) => when(fault, `${revision.folder}: ${fault}`));
  const blocks = [
    text(
      `Rated ${countOf(rows.length, "issued package")} again. ${moved.length > 0 ? `${moved.length} ${moved.length > 1 ? "need" : "needs"} a look, worst first.` : "No rating or decision has moved."}`,
    ),
    text("The inputs are those attached to each issued PDF. Later edits to a bridge's files are not compared."),
    ...when(moved.length, movedTable(moved)),
    ...when<Block>(faults.length, { type: "warning", title: "Not rated again", items: faults }),
  ];
  return { text: `${terminalText(blocks)}\n`, status: moved.length > 0 ? 2 : 0 };
}
