import { resolve } from "node:path";
import { UserError } from "../../src/calc/error.ts";
import { countOf, suggest } from "../../src/calc/words.ts";
import * as answer from "../../src/portal/crossing/answer.ts";
import { crossingOf, type Question } from "../../src/portal/crossing/request.ts";
import { alongLines } from "../../src/portal/lines.ts";
import type { Verdict } from "../../src/rating/answer.ts";
import { type Block, text, textColumn } from "../../src/report/blocks.ts";
import { bridgeFilesAt } from "./bridge-files.ts";
import { type ScreenedFile, screenFiles } from "./screen-files.ts";
import { printable, terminalText } from "./terminal.ts";

export interface ClearOptions extends Omit<Question, "units"> {
  readonly line?: string | undefined;
  readonly json?: boolean | undefined;
}

/** The command's exit status for each answer. 1 is for bad input. */
const STATUS: Readonly<Record<Verdict, number>> = { passes: 0, limited: 2, unscreened: 3, fails: 4 };

type Row = answer.Screening & Omit<ScreenedFile, "screening">;

/** A person at a terminal sees each answer as it arrives. A program gets only the whole answer. */
function showArrival({ id, screening }: ScreenedFile): void {
  if (screening && process.stderr.isTTY) process.stderr.write(printable(`${id}: ${answer.verdictText(screening)}\n`));
}

function rowBlocks(rows: readonly Row[]): Block[] {
  const warnings = rows.flatMap((row) => row.warnings.map((warning) => `${row.id}: ${warning}`));
  const table: Block = {
    type: "table",
    columns: ["Bridge", "Milepost", "Answer", "Rating factors", "Governed by"].map(textColumn),
    rows: rows.map((row) => [
      row.id,
      String(row.milepost ?? ""),
      answer.verdictText(row),
      answer.factorTexts(row).join(", "),
      answer.causeText(row),
    ]),
  };
  return warnings.length > 0 ? [table, { type: "warning", title: "Warnings", items: warnings }] : [table];
}

/** Screens the bridges in some files and folders for one vehicle. */
export async function clear(
  paths: readonly string[],
  options: ClearOptions,
): Promise<{ text: string; status: number }> {
  if (paths.length === 0) {
    throw new UserError(
      "clear needs a bridge file or a folder of them.",
      "Run it as: spanbook clear content --vehicle hopper-286k --speed 25mph",
    );
  }
  const crossing = crossingOf(options);
  const files = new Map((await bridgeFilesAt(paths)).map((file) => [resolve(file), file]));
  const all = (await screenFiles([...files.values()], options, showArrival)).sort(alongLines);
  const bridges = all.flatMap(({ screening, ...place }): Row[] => (screening ? [{ ...place, ...screening }] : []));
  if (options.line !== undefined && bridges.length === 0) {
    const lines = new Set(all.flatMap(({ line }) => line ?? []));
    throw new UserError(`No bridge is on the line "${options.line}".`, suggest(options.line, [...lines]));
  }

  const unplaced = options.line === undefined ? 0 : all.filter(({ line }) => line === undefined).length;
  const notice =
    answer.SCREENING_NOTICE + (unplaced > 0 ? ` It leaves out ${countOf(unplaced, "bridge")} with no line.` : "");
  const verdict = answer.overallVerdict(bridges);
  const vehicle = crossing.description;
  const printed = options.json
    ? JSON.stringify({ format: 1, notice, vehicle, verdict, bridges }, null, 2)
    : terminalText([text(vehicle), text(answer.overallText(bridges)), ...rowBlocks(bridges), text(notice)]);
  return { text: `${printed}\n`, status: STATUS[verdict] };
}
