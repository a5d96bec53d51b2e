import { UserError } from "../../src/calc/error.ts";
import { sha256 } from "../../src/issue/record.ts";

/** One of several machines' shares of the printing. The first is 1. */
export interface Shard {
  readonly number: number;
  readonly count: number;
}

export function shardOf(written = process.env.SPANBOOK_SHARD || "1/1"): Shard {
  const [, number = 0, count = 0] = /^\s*(\d{1,4})\s*\/\s*(\d{1,4})\s*$/.exec(written)?.map(Number) ?? [];
  if (number >= 1 && number <= count) return { number, count };
  throw new UserError(
    `"${written}" is not a shard.`,
    'Write the shard option or SPANBOOK_SHARD as "2/4", for the second of four.',
  );
}

/** A name falls to the same shard whatever else is in the site, so that each machine's cache stays of use. */
export const shardNumberOf = (name: string, count: number): number =>
  1 + (Number.parseInt(sha256(name).slice(0, 8), 16) % count);

export const isInShard = (name: string, { number, count }: Shard): boolean => shardNumberOf(name, count) === number;
