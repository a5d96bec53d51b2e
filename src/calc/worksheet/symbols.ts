import type { Expression } from "../expression/tree.ts";
import type { Term } from "../term.ts";
import type { Statement } from "./statements.ts";
import type { Lookup } from "./table.ts";

/** What a name stands for. A function or a shared check keeps the symbols as they were where it was defined. */
type Definition =
  | { readonly kind: "value"; readonly term: Term; readonly isFromCalc: boolean }
  /** The result of a `<Calc>` whose props are code, which is known only as the page is made. */
  | { readonly kind: "computed by code"; readonly place: string }
  | { readonly kind: "table"; readonly lookup: Lookup }
  | {
      readonly kind: "function";
      readonly parameters: readonly string[];
      readonly tree: Expression;
      readonly known: Known;
    }
  | { readonly kind: "check"; readonly statement: Statement & { kind: "shared check" }; readonly known: Known };

/** The symbols at one place in a package. */
export interface Known {
  get(key: string): Definition | undefined;
  keys(): string[];
}

/** A function and a value may share a name. */
export const functionKey = (name: string): string => `${name}()`;

/** Every definition so far, so that the symbols at any earlier place cost nothing to keep. */
export class Symbols {
  private readonly history = new Map<string, { order: number; definition: Definition }[]>();
  private readonly outer: Known | undefined;
  private count = 0;

  constructor(outer?: Known) {
    this.outer = outer;
  }

  define(key: string, definition: Definition): void {
    const definitions = this.history.get(key) ?? [];
    definitions.push({ order: this.count++, definition });
    this.history.set(key, definitions);
  }

  now(): Known {
    const { count, history, outer } = this;
    const get: Known["get"] = (key) =>
      history.get(key)?.findLast(({ order }) => order < count)?.definition ?? outer?.get(key);
    return { get, keys: () => [...new Set([...history.keys(), ...(outer?.keys() ?? [])])].filter(get) };
  }
}
