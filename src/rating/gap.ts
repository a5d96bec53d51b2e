import type { Measure } from "../calc/measures.ts";

/** An input that every such bridge has and the file leaves out, with the safe value that it is tried at. */
export interface MissingInput {
  /** As it reads in "This check passes if the stiffener spacing is no more than 28 in". */
  readonly name: string;
  readonly measure: Measure;
  /** The value that gives the lowest rating. For a spacing, it is the greatest. */
  readonly low: number;
  /** The most favorable value, if the rating only rises on the way to it. The value that would do is found between the two. */
  readonly best?: number | undefined;
  readonly isCount?: boolean;
  /** The low value in words, where its number would say little: "an unstiffened web". */
  readonly lowText?: string;
  /** Whether it lowers every rating a little. It then opens a gap only if the other inputs cannot close theirs without it. */
  readonly isSlight?: boolean;
}

/** A check that may govern, and that cannot be made on what the bridge file gives. */
export interface Gap {
  /** What the engineer accepts it by. Users store it, so it never changes. */
  readonly id: string;
  /** What is not known, and what to measure or give. */
  readonly text: string;
  /** A vehicle that passes on their low values has passed. With no inputs, the gap lets no vehicle pass. */
  readonly inputs?: readonly MissingInput[];
  /** The ids of the vehicles that it holds back, if not all. With none, it leaves only the posting undetermined. */
  readonly vehicles?: readonly string[];
  /** The one level that it holds back, if not all. */
  readonly level?: string;
}
