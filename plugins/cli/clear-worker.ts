/* One thread of `spanbook clear`. */
import { parentPort, workerData } from "node:worker_threads";
import { type Job, screenInTurn } from "./screen-files.ts";

void screenInTurn(workerData as Job, (outcome) => parentPort?.postMessage(outcome));
