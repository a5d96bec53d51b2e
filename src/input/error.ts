import { UserError } from "../calc/error.ts";
import { lastOf, type NonEmpty, nonEmpty } from "../calc/lists.ts";
import { FAULTS_LISTED } from "./limits.ts";

export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/** One thing wrong in a file. */
export interface Problem extends Place {
  readonly message: string;
  readonly remedy: string;
}

/** Everything that was found wrong in a file, in the order of its lines. */
export class InputError extends UserError {
  readonly problems: NonEmpty<Problem>;

  constructor(problems: readonly Problem[]) {
    const sorted = problems.toSorted((a, b) => a.line - b.line || a.column - b.column);
    const texts = sorted.map((it) => `${it.file}:${it.line}:${it.column}  ${it.message}\n${it.remedy}`);
    super([...new Set(texts)].join("\n\n"));
    this.problems = nonEmpty(sorted);
  }
}

/** A single fault. Without a line, it is one of the whole file. */
export function faultAt(place: Partial<Place> & Pick<Place, "file">, message: string, remedy: string): InputError {
  return new InputError([{ line: 1, column: 1, ...place, message, remedy }]);
}

/** As many of a file's problems as anyone would read, and a word that there are more. */
export function firstFaults(problems: readonly Problem[], most = FAULTS_LISTED): InputError {
  if (problems.length <= most) return new InputError(problems);
  const listed = new InputError(problems.slice(0, most)).problems;
  const more = { message: `There are more than these ${most} faults.`, remedy: "Mend these, and run again." };
  return new InputError([...listed, { ...lastOf(listed), ...more }]);
}
