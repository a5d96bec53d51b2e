/* Filtering and sorting. The build and the page's script share it, so it imports nothing of the engine. */
import type { Posting } from "../../rating/answer.ts";
import type { Traffic } from "../../rating/method.ts";
import { alongLines, compareText, lineKey, type Placed } from "../lines.ts";
import type { InventoryRow } from "./row.ts";
import { ISSUE_STATUSES, type IssueStatus, POSTINGS } from "./status.ts";

/** The little that filters and figures need of a row. */
export interface Listed extends Placed {
  readonly name?: string | undefined;
  readonly kind: string;
  readonly traffic?: Traffic | undefined;
  /** At the level for everyday traffic, rounded down, so that it is under a limit whenever it prints so. */
  readonly factor?: number | undefined;
  readonly rating?: string | undefined;
  readonly posting: Posting;
  readonly issue: IssueStatus;
  readonly url: string;
}

export function listed({
  id,
  name,
  line,
  milepost,
  kind,
  traffic,
  ratings,
  posting,
  issue,
  urls,
}: InventoryRow): Listed {
  const [first] = ratings;
  const factor = first && Math.floor(first.ratingFactor * 1e5 + 1e-6) / 1e5;
  return { id, name, line, milepost, kind, traffic, factor, rating: first?.text, posting, issue, url: urls.page };
}

const below = (limit: number) => (factor: number | undefined) => factor !== undefined && factor < limit;

export const RATING_BANDS: Readonly<Record<string, { title: string; holds(factor: number | undefined): boolean }>> = {
  "under-0.5": { title: "Under 0.50 (E40)", holds: below(0.5) },
  "under-0.75": { title: "Under 0.75 (E60)", holds: below(0.75) },
  "under-1": { title: "Under 1.00 (E80)", holds: below(1) },
  "from-1": { title: "1.00 (E80) or more", holds: (factor) => factor !== undefined && factor >= 1 },
  unrated: { title: "Not rated", holds: (factor) => factor === undefined },
};

const folded = (text: string): string => text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();

/** By the names that they have in the form and in the page's address. */
const FILTERS = {
  bridge: (row, words) => {
    const text = folded(`${row.id} ${row.name ?? ""}`);
    return folded(words)
      .split(/\s+/)
      .every((word) => text.includes(word));
  },
  line: (row, key) => row.line !== undefined && lineKey(row.line) === key,
  kind: (row, kind) => row.kind === kind,
  rating: (row, band) => RATING_BANDS[band]?.holds(row.factor) ?? false,
  posting: (row, posting) => row.posting === posting,
  issue: (row, issue) => row.issue === issue,
} satisfies Record<string, (row: Listed, wanted: string) => boolean>;

export function filtered<T extends Listed>(rows: readonly T[], wanted: URLSearchParams): T[] {
  const tests = Object.entries(FILTERS).flatMap(([name, test]) => {
    const value = wanted.get(name);
    return value ? { test, value } : [];
  });
  return rows.filter((row) => tests.every(({ test, value }) => test(row, value)));
}

const byRank = (ranked: object, a: string, b: string): number =>
  Object.keys(ranked).indexOf(a) - Object.keys(ranked).indexOf(b);

export const ORDERS = {
  bridge: (a, b) => compareText(a.id, b.id),
  line: alongLines,
  kind: (a, b) => compareText(a.kind, b.kind),
  rating: (a, b) => (a.factor ?? 0) - (b.factor ?? 0),
  posting: (a, b) => byRank(POSTINGS, a.posting, b.posting),
  issue: (a, b) => byRank(ISSUE_STATUSES, a.issue, b.issue),
} satisfies Record<string, (a: Listed, b: Listed) => number>;
export type Order = keyof typeof ORDERS;

/** Among equals the weakest comes first. What has no rating is neither weak nor strong, and comes last. */
export function comparing(order: Order = "rating", sign: 1 | -1 = 1): (a: Listed, b: Listed) => number {
  return (a, b) =>
    (order === "rating" ? 0 : sign * ORDERS[order](a, b)) ||
    Number(a.factor === undefined) - Number(b.factor === undefined) ||
    (order === "rating" ? sign : 1) * ORDERS.rating(a, b) ||
    ORDERS.bridge(a, b);
}
