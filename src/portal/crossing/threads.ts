/** A thread must load the engine and warm up, which takes about as long as screening this many bridges. */
const BRIDGES_FOR_A_THREAD = 25;
/** Each holds an engine of its own in memory. */
const MOST_THREADS = 8;

/** How many threads a crossing check runs on. */
export const threadsFor = (bridges: number, cores: number): number =>
  Math.max(1, Math.min(cores, MOST_THREADS, Math.floor(bridges / BRIDGES_FOR_A_THREAD)));
