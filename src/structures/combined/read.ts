import { z } from "zod";
import { Display } from "../../calc/display.ts";
import { adjacentPairs, required } from "../../calc/lists.ts";
import { once } from "../../calc/once.ts";
import { exceeds } from "../../calc/quantity.ts";
import { firstFaults, InputError, type Problem } from "../../input/error.ts";
import type { Fault } from "../../input/fields.ts";
import type { SideFiles } from "../../input/side-files.ts";
import { valueAt } from "../../input/unread.ts";
import { nameOf } from "../../input/validate.ts";
import { checkWorkload } from "../../input/workload.ts";
import { checkEveryPartRead } from "../../inspection/read.ts";
import type { CarriedSpan } from "../common/carried.ts";
import { checkFile, type Circumstances, type Header, type PartKind, type SpanKind } from "../common/kind.ts";
import { type Layout, layoutOf, type PlacedBent, type PlacedSpan } from "./layout.ts";
import { inheritedKeys, partFile, writtenKeys } from "./part-file.ts";
import { type CombinedFile, SHARED, TAKEN_KEYS, type WrittenPart } from "./schema.ts";

/* The spans are read first, and then the bents, which take some of their keys from the spans. */

export interface ReadPart {
  readonly header: Header;
  describe(circumstances: Circumstances): PartKind;
}

export interface CombinedBridge extends CombinedFile {
  readOf(part: WrittenPart): ReadPart;
  readonly layout: Layout;
  /** Every span with the vehicles, to count the work of a rating. */
  readonly workload: object;
}

const crossings = z.object({ spans: z.array(z.number()), vehicles: z.unknown() });

function stringersOf({ beams, seat }: CarriedSpan): Record<string, unknown> | undefined {
  if (!seat) return undefined;
  return {
    count: String(beams.length),
    spacing: adjacentPairs(beams).map(([left, right]) => `${right - left} in`),
    width: `${seat.width} in`,
    ...(seat.bearingLength && { bearingLength: `${seat.bearingLength} in` }),
  };
}

/** Where two spans differ, the bent is rated for the wider road and the greater number of lanes. */
function keysUnder(spans: readonly CarriedSpan[], deck: unknown, fault: Fault): Record<string, unknown> {
  const roads = spans.flatMap(({ road }) => road ?? []);
  if (roads.length < spans.length) fault([], "names a railway span.", "Put a railway span on a timber-trestle.");
  const greatest = (key: "lanes" | "deckWidth" | "roadway"): number => Math.max(...roads.map((it) => it[key]));
  const skews = roads.map(({ skew }) => Math.abs(skew));
  if (exceeds(Math.max(...skews), Math.min(...skews)))
    fault([], "names two spans whose skews differ.", "Give both spans the skew of this bent.");
  const weightOf = (span: CarriedSpan): number => {
    const { DC, DW } = span.deadReaction({ condition: "as-built", assumed: new Map() });
    return (2 * (DC.value + (DW?.value ?? 0))) / (span.length * greatest("deckWidth"));
  };
  return {
    spans: spans.map(({ length }) => `${length} in`),
    lanes: String(greatest("lanes")),
    skew: `${(Math.max(...skews) * 180) / Math.PI} deg`,
    deck: {
      ...(typeof deck === "object" && deck),
      width: `${greatest("deckWidth")} in`,
      roadway: `${greatest("roadway")} in`,
      weight: spans.map((span) => `${weightOf(span)} psi`),
      ...(spans.every(({ seat }) => seat) && { stringers: spans.map(stringersOf) }),
    },
  };
}

export async function readParts(file: CombinedFile, files: SideFiles): Promise<CombinedBridge> {
  const [{ parts, header }, { yaml }] = [file, files];
  const problems: Problem[] = [];
  const fault: Fault = (path, message, remedy) =>
    void problems.push({ ...yaml.locate(path), message: `${nameOf(path)} ${message}`, remedy });
  const stopAtFaults = (): void => {
    // A fault in a shared key is found by every part.
    const distinct = new Map(problems.map((it) => [JSON.stringify(it), it]));
    if (distinct.size > 0) throw firstFaults([...distinct.values()]);
  };

  const read = new Map<WrittenPart, ReadPart>();
  const readOf = (part: WrittenPart): ReadPart => required(read.get(part), part.name);
  const among = parts.map(({ name }) => name);
  const readPart = async (part: WrittenPart, supplied?: Record<string, unknown>): Promise<void> => {
    const own = partFile(yaml, part, supplied);
    const sharesInspection = inheritedKeys(yaml, part).includes("inspection");
    try {
      const { header, load } = checkFile(part.kind, own);
      const describe = await load(files.forPart(own, { name: part.name, among, sharesInspection }));
      read.set(part, { header, describe: describe as ReadPart["describe"] });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      problems.push(...error.problems);
    }
  };

  for (const key of Object.keys(SHARED)) {
    if (valueAt(yaml.data, [key]) !== undefined && !parts.some((part) => inheritedKeys(yaml, part).includes(key)))
      fault([key], "is not used by any part.", "Remove it, or remove it from the parts that give their own.");
  }
  for (const part of parts) if (part.role !== "bent") await readPart(part);
  stopAtFaults();

  const each = new Map([...read].map(([part, { header }]) => [part, crossings.parse(header)]));
  const workload = { ...[...each.values()][0], spans: [...each.values()].flatMap(({ spans }) => spans) };
  checkWorkload(workload, yaml);
  const layout = layoutOf(parts, new Map([...each].map(([part, { spans }]) => [part, spans.length])), fault);
  stopAtFaults();

  const display = new Display(header.units);
  const spansOf = once((part: WrittenPart) => (readOf(part).describe({ display }) as Partial<SpanKind>).spans);
  const suppliedTo = ({ part, carried }: PlacedBent): Record<string, unknown> => {
    const here: Fault = (path, ...rest) => fault(["parts", part.index, ...(path.length ? path : ["carries"])], ...rest);
    const own = writtenKeys(yaml, part);
    for (const path of TAKEN_KEYS.map((it) => it.split(".")).filter((it) => valueAt(own, it) !== undefined))
      here(path, "comes from the spans that the bent carries.", "Remove it.");
    const spanAt = ({ part, index }: PlacedSpan): CarriedSpan[] => spansOf(part)?.slice(index, index + 1) ?? [];
    if (carried.some((it) => it.part.role === "trestle"))
      here([], "names a trestle's span, which has bents of its own.", "Remove this bent.");
    return keysUnder(carried.flatMap(spanAt), own.deck, here);
  };
  const supplied = layout.bents.map((bent) => (bent.carried.length > 0 ? suppliedTo(bent) : {}));
  stopAtFaults();
  for (const [i, { part }] of layout.bents.entries()) await readPart(part, supplied[i]);
  stopAtFaults();
  await checkEveryPartRead(files);
  return { ...file, readOf, layout, workload };
}
