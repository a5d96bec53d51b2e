import { execFileSync } from "node:child_process";
import { COMMAND, run } from "../support/site.ts";

export const seconds = (time) => `${(time / 1000).toFixed(1)} s`;

/** The resident memory of every process that this one has started, however far down, in bytes. It needs `ps`. */
function memoryBelow() {
  const rows = execFileSync("ps", ["-A", "-o", "pid=,ppid=,rss="], { encoding: "utf8" })
    .trim()
    .split("\n")
    .map((line) => line.trim().split(/\s+/).map(Number));
  const below = (parent) =>
    rows.reduce((sum, [id, of, kilobytes]) => sum + (of === parent ? 1024 * kilobytes + below(id) : 0), 0);
  return below(process.pid);
}

/** Runs `astro build`. Gives its output, its time from start to exit, and its peak memory, sampled twice a second. */
export async function measuredBuild(site) {
  let memory = 0;
  const sampling = setInterval(() => (memory = Math.max(memory, memoryBelow())), 500);
  const start = performance.now();
  const output = await site.built().finally(() => clearInterval(sampling));
  return { output, time: performance.now() - start, memory };
}

/** A user's shell, which has no cache of compiled code unless the command makes one. */
export const SHELL = { ...process.env, NODE_COMPILE_CACHE: undefined };

/** Runs `spanbook` in a folder. Gives what it printed, and its time from start to exit. */
export async function timedCommand({ root }, ...args) {
  const start = performance.now();
  const { status, stdout, output } = await run(process.execPath, [COMMAND, ...args], root, SHELL);
  if (status === 1) throw new Error(output);
  return { stdout, time: performance.now() - start };
}
