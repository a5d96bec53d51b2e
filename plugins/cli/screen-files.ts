import { once } from "node:events";
import { availableParallelism } from "node:os";
import { extname } from "node:path";
import { setImmediate } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import { UserError } from "../../src/calc/error.ts";
import { required } from "../../src/calc/lists.ts";
import type { Screening } from "../../src/portal/crossing/answer.ts";
import { crossingOf, type Question } from "../../src/portal/crossing/request.ts";
import { otherTraffic, screenFile } from "../../src/portal/crossing/screen.ts";
import { threadsFor } from "../../src/portal/crossing/threads.ts";
import { lineKey, type Placed } from "../../src/portal/lines.ts";
import { bridgeFileOpener } from "../../src/site/files.ts";
import { placeIfOtherTraffic } from "../../src/structures/bridge.ts";

/** A bridge that was read. One that is not on the line that was asked about has no screening. */
export interface ScreenedFile extends Placed {
  readonly file: string;
  readonly screening: Screening | undefined;
}

/** What came of the file at an index. */
type Outcome = { readonly index: number } & ({ readonly bridge: ScreenedFile } | { readonly fault: string });

export interface Job {
  readonly files: readonly string[];
  readonly question: Question & { readonly line?: string | undefined };
  /** How many files the threads have taken, in memory that they share. */
  readonly taken: Int32Array;
}

/** Takes the next file that no thread has taken, until there is none. */
export async function screenInTurn({ files, question, taken }: Job, report: (outcome: Outcome) => void): Promise<void> {
  const crossing = crossingOf(question);
  const open = bridgeFileOpener();
  const isAsked = (line: string | undefined): boolean =>
    question.line === undefined || (line !== undefined && lineKey(line) === lineKey(question.line));
  const screened = async (file: string): Promise<ScreenedFile> => {
    const { yaml, check } = await open(file);
    const other = await placeIfOtherTraffic(yaml, crossing.traffic);
    const bridge = other ? undefined : await check();
    const { id, line, milepost } = other ?? required(bridge, "the bridge").header;
    const place = { id, line, milepost, file };
    if (!isAsked(line)) return { ...place, screening: undefined };
    return { ...place, screening: bridge ? await screenFile(bridge, crossing) : otherTraffic(crossing) };
  };
  for (;;) {
    // The other threads' answers arrive only between tasks.
    await setImmediate();
    const index = Atomics.add(taken, 0, 1);
    const file = files[index];
    if (file === undefined) return;
    try {
      report({ index, bridge: await screened(file) });
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      report({ index, fault: error.report });
    }
  }
}

/** Reads and screens every file, on all cores. If any is wrong there is no answer, since that bridge may be on the route. */
export async function screenFiles(
  files: readonly string[],
  question: Job["question"],
  onScreened: (bridge: ScreenedFile) => void,
): Promise<ScreenedFile[]> {
  const job: Job = { files, question, taken: new Int32Array(new SharedArrayBuffer(4)) };
  const outcomes: Outcome[] = [];
  const report = (outcome: Outcome): void => {
    outcomes.push(outcome);
    if ("bridge" in outcome) onScreened(outcome.bridge);
  };
  const script = new URL(`clear-worker${extname(import.meta.url)}`, import.meta.url);
  const workers = Array.from({ length: threadsFor(files.length, availableParallelism()) - 1 }, () =>
    new Worker(script, { workerData: job }).on("message", report),
  );
  try {
    await Promise.all([screenInTurn(job, report), ...workers.map((worker) => once(worker, "exit"))]);
  } finally {
    for (const worker of workers) void worker.terminate();
  }
  // A thread that ended early must not leave a bridge out of a route's answer.
  if (outcomes.length !== files.length) throw new Error(`Only ${outcomes.length} of ${files.length} files were read.`);
  outcomes.sort((a, b) => a.index - b.index);
  const faults = outcomes.flatMap((it) => ("fault" in it ? it.fault : []));
  if (faults.length > 0) throw new UserError(faults.join("\n\n"));
  return outcomes.flatMap((it) => ("bridge" in it ? it.bridge : []));
}
