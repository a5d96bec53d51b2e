import type { Measured } from "../../calc/display.ts";
import { itemAt, leastBy } from "../../calc/lists.ts";
import { capitalize, countOf } from "../../calc/words.ts";
import { isNotionalRatingLoad } from "../../provisions/vehicles/trucks.ts";
import type { Decided, Posting } from "../../rating/answer.ts";
import type { RatedBridge } from "../../rating/assessment.ts";
import type { RailwayLimits } from "../../rating/deliverables/railway-limits.ts";
import { methodsText } from "../../rating/deliverables/form.ts";
import type { Traffic } from "../../rating/method.ts";
import { gapSubject, postedWeights, statedRatings, trafficSentences } from "../../rating/wording.ts";
import { TOTALS } from "../../repair/project.ts";
import type { Condition } from "../../report/rating.ts";
import { memberName } from "../../report/select.ts";
import { when } from "../../report/when.ts";
import { type SnbiItems, snbiItems } from "./snbi.ts";
import type { IssueStatus } from "./status.ts";

interface LevelRating {
  readonly level: string;
  readonly ratingFactor: number;
  readonly cooper?: number | undefined;
  /** As the sheets print it: "E78.9", "0.581". */
  readonly text: string;
}

/** What the inventory says of a bridge. It is plain data that depends on the bridge's files alone. */
interface BridgeFacts {
  readonly id: string;
  readonly name?: string | undefined;
  readonly kind: string;
  readonly description: string;
  readonly line?: string | undefined;
  readonly milepost?: number | undefined;
  readonly fingerprint: string;
  readonly traffic?: Traffic | undefined;
  readonly condition?: Condition | undefined;
  /** The load that the rating is stated in. */
  readonly vehicle?: string | undefined;
  /** The name of each method that rates it. */
  readonly method?: string | undefined;
  /** What a steel span is rated at: "10 mph". */
  readonly speed?: string | undefined;
  /** Its lowest rating at each level, for the bridge as it stands. */
  readonly ratings: readonly LevelRating[];
  readonly governs?: string | undefined;
  readonly posting: Posting;
  /** What the posting allows or bars, or why it is in doubt. */
  readonly limit?: string | undefined;
  readonly warnings: number;
  readonly snbi?: SnbiItems | undefined;
  /** The totals of its repair plan, by their names among its values. */
  readonly repair?: Readonly<Record<string, Measured>> | undefined;
}

/** What the inventory says of the package that holds it. */
export interface PackageFacts {
  readonly title: string;
  readonly project?: string | undefined;
  readonly issue: IssueStatus;
  /** The checks in its author's own calculations that fail. */
  readonly failedChecks?: readonly string[];
  /** The latest issued revision. */
  readonly revision?: string | undefined;
  readonly urls: {
    readonly page: string;
    readonly pdf?: string | undefined;
    readonly results?: string | undefined;
    readonly revisions?: string | undefined;
  };
}

export interface InventoryRow extends Omit<BridgeFacts, "fingerprint">, PackageFacts {
  readonly fingerprint?: string;
  /** For a railway bridge that is on a line. */
  readonly limits?: RailwayLimits | undefined;
}

/** The decision in a few words. */
function limitText({ decision, structure: { method }, display }: Decided): string {
  const { posting, gaps } = decision;
  if (posting === "none")
    return method.traffic === "railway" ? "For the equipment rated" : "For the legal trucks rated";
  if (posting === "unknown") {
    const [first, ...others] = gaps.map(gapSubject);
    return [first, ...when(others.length, `The package lists ${countOf(others.length, "more open gap")}.`)].join(" ");
  }
  const limits = postedWeights(decision, method).flatMap(({ vehicle, limit }) =>
    isNotionalRatingLoad(vehicle) ? [] : limit,
  );
  if (posting === "close" || limits.length === 0) return trafficSentences(decision, method, display).join(" ");
  return `Lowest limit ${display.text(leastBy(limits, (it) => it.value))}${gaps.length > 0 ? ", provisional" : ""}`;
}

function repairOf({ values }: RatedBridge): BridgeFacts["repair"] {
  const totals = TOTALS.flatMap(({ name }) => {
    const total = values[name];
    return total ? [[name, { value: total.value, measure: total.measure }] as const] : [];
  });
  return totals.length === TOTALS.length ? Object.fromEntries(totals) : undefined;
}

export function bridgeFacts(bridge: RatedBridge): BridgeFacts {
  const { id, name, kind, line, milepost, fingerprint, display } = bridge;
  const description = capitalize(bridge.description);
  const facts = { id, name, kind, description, line, milepost, fingerprint, warnings: bridge.warnings.length };
  const { run } = bridge;
  const stated = run && statedRatings(run.decision, run.structure.method);
  if (!stated) return { ...facts, ratings: [], posting: "unknown" };

  const {
    decision,
    structure: { method, speed },
  } = run;
  const governing = itemAt(stated.ratings, 0);
  return {
    ...facts,
    traffic: method.traffic,
    method: methodsText(run),
    snbi: snbiItems(bridge, run),
    condition: decision.condition,
    vehicle: stated.vehicle.name,
    ratings: stated.ratings.map(({ level, factor, cooper }) => {
      return { level, ratingFactor: factor.value, cooper: cooper?.value, text: display.text(cooper ?? factor) };
    }),
    governs: capitalize(`${memberName(governing)}, ${governing.check}`),
    speed: speed && display.text({ value: speed.value, measure: "speed" }),
    repair: repairOf(bridge),
    posting: decision.posting,
    limit: limitText(run),
  };
}

/** A package of the author's own calculations has no bridge, and is listed by its title. */
export function inventoryRow(bridge: BridgeFacts | undefined, held: PackageFacts): InventoryRow {
  const none = { id: held.title, kind: "calculations", description: "", ratings: [], warnings: 0 };
  return { ...(bridge ?? { ...none, posting: "unknown" }), ...held };
}
