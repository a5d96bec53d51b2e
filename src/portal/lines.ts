import { groupBy } from "../calc/lists.ts";

/** A bridge's place. */
export interface Placed {
  readonly id: string;
  readonly line?: string | undefined;
  readonly milepost?: number | undefined;
}

export interface Line<T> {
  /** Its name in addresses. */
  readonly key: string;
  readonly name: string;
  /** By milepost. */
  readonly bridges: readonly T[];
}

export const compareText = new Intl.Collator("en", { numeric: true }).compare;

/** Names that differ only in case, spacing or punctuation are one line, so that a slip leaves no bridge off it. */
export function lineKey(name: string): string {
  const words = name
    .normalize("NFKC")
    .toLowerCase()
    .match(/[\p{L}\p{M}]+|\p{N}+/gu);
  return [...(words?.join("-") ?? "line")].slice(0, 60).join("");
}

/** By line, milepost and number. What has no line or no milepost comes last. */
export function alongLines(a: Placed, b: Placed): number {
  return (
    Number(a.line === undefined) - Number(b.line === undefined) ||
    (a.line === b.line ? 0 : compareText(lineKey(a.line ?? ""), lineKey(b.line ?? ""))) ||
    (a.milepost ?? Number.MAX_VALUE) - (b.milepost ?? Number.MAX_VALUE) ||
    compareText(a.id, b.id)
  );
}

export function linesOf<T extends Placed>(bridges: readonly T[]): Line<T>[] {
  const placed = bridges.filter((bridge): bridge is T & { line: string } => bridge.line !== undefined);
  return groupBy(placed, (bridge) => lineKey(bridge.line))
    .map((own) => own.sort(alongLines))
    .map((own) => ({ key: lineKey(own[0].line), bridges: own, name: own[0].line }))
    .sort((a, b) => compareText(a.key, b.key));
}
