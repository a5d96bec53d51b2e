import { lookupName, suggest } from "../../calc/words.ts";
import type { Fault } from "../../input/fields.ts";
import type { WrittenPart } from "./schema.ts";

/*
 * Which spans rest on which bents. The spans follow each other in the order of their parts. Support 0 is at the start
 * of the first span, and support n at the end of the last.
 */

export interface PlacedSpan {
  readonly part: WrittenPart;
  /** Within its part, from 0. */
  readonly index: number;
  /** "Main span", or "Approach span 2" */
  readonly name: string;
}

export interface PlacedBent {
  readonly part: WrittenPart;
  readonly support: number;
  /** None for a bent that gives its own spans and deck. */
  readonly carried: readonly PlacedSpan[];
}

/** A span of another kind beside a trestle's end bent. */
export interface Neighbor {
  readonly trestle: WrittenPart;
  readonly end: "first" | "last";
  readonly support: number;
  readonly span: PlacedSpan;
  /** Undefined where the bridge file does not say. */
  readonly isCarried: boolean | undefined;
}

export interface Layout {
  readonly spans: readonly PlacedSpan[];
  readonly bents: readonly PlacedBent[];
  readonly neighbors: readonly Neighbor[];
}

const carriesNone = ({ carries }: WrittenPart): boolean =>
  carries?.length === 1 && carries.every((name) => lookupName(name) === "none");
const namesIn = (part: WrittenPart): readonly string[] => (carriesNone(part) ? [] : (part.carries ?? []));
const answersTo = ({ part, index, name }: PlacedSpan, written: string): boolean =>
  [name, `${part.name} span ${index + 1}`].some((it) => lookupName(it) === lookupName(written));

function neighborsOf(trestle: WrittenPart, spans: readonly PlacedSpan[], fault: Fault): Neighbor[] {
  const supports = {
    first: spans.findIndex(({ part }) => part === trestle),
    last: spans.findLastIndex(({ part }) => part === trestle) + 1,
  };
  const isNamed = (span: PlacedSpan, name: string): boolean =>
    answersTo(span, name) || lookupName(span.part.name) === lookupName(name);
  const neighbors = (["first", "last"] as const).flatMap((end): Neighbor[] => {
    const support = supports[end];
    const span = spans[end === "first" ? support - 1 : support];
    if (!span) return [];
    return [{ trestle, end, support, span, isCarried: trestle.carries?.some((name) => isNamed(span, name)) }];
  });
  for (const name of namesIn(trestle).filter((it) => !neighbors.some(({ span }) => isNamed(span, it))))
    fault([], `names "${name}", which is not beside an end of this trestle.`, "List the parts in their order.");
  return neighbors;
}

function spansNamed(bent: WrittenPart, spans: readonly PlacedSpan[], fault: Fault): PlacedSpan[] {
  const named = namesIn(bent).flatMap((name) => {
    const span = spans.find((it) => answersTo(it, name));
    if (!span) {
      const names = spans.map((it) => it.name);
      fault([], `names "${name}", which is not one span of the bridge.`, suggest(name, names));
    }
    return span ?? [];
  });
  const [first, second] = named.map((it) => spans.indexOf(it));
  if (first !== undefined && second !== undefined && Math.abs(second - first) !== 1)
    fault([], "names two spans that do not meet.", "Name the span on each side, and list the parts in their order.");
  return spans.filter((it) => named.includes(it));
}

/** Puts each bent under the ends of the spans that it names. One that names a single span takes an end that is still free. */
function placedBents(
  parts: readonly WrittenPart[],
  spans: readonly PlacedSpan[],
  faultIn: (part: WrittenPart) => Fault,
): PlacedBent[] {
  const named = parts.map((part) => ({ part, carried: spansNamed(part, spans, faultIn(part)) }));
  const placed: PlacedBent[] = [];
  for (const { part, carried } of named.toSorted((a, b) => b.carried.length - a.carried.length)) {
    const asListed = spans.filter((it) => it.part.index < part.index).length;
    const start = spans.findIndex((span) => carried.includes(span));
    const isOuter = (support: number): number => Number(support === 0 || support === spans.length);
    const ends = (asListed <= start ? [start, start + 1] : [start + 1, start]).sort((a, b) => isOuter(b) - isOuter(a));
    const isFree = (support: number): boolean =>
      !placed.some((it) => it.support === support && it.carried.some((span) => carried.includes(span)));
    const support = (carried.length === 0 ? [asListed] : carried.length === 1 ? ends : [start + 1]).find(isFree);
    if (support === undefined)
      faultIn(part)([], "names a span whose end is already on another bent.", "Check what each bent carries.");
    else placed.push({ part, support, carried });
  }
  return placed.sort((a, b) => a.part.index - b.part.index);
}

/** `counts` has the number of spans in each part that has any. */
export function layoutOf(
  parts: readonly WrittenPart[],
  counts: ReadonlyMap<WrittenPart, number>,
  fault: Fault,
): Layout {
  const spans = parts.flatMap((part) => {
    const length = counts.get(part) ?? 0;
    return Array.from({ length }, (_, index): PlacedSpan => {
      return { part, index, name: length > 1 ? `${part.name} span ${index + 1}` : part.name };
    });
  });
  const faultIn =
    ({ index }: WrittenPart): Fault =>
    (_, ...rest) =>
      fault(["parts", index, "carries"], ...rest);
  const neighbors = parts.flatMap((it) => (it.role === "trestle" ? neighborsOf(it, spans, faultIn(it)) : []));
  for (const { trestle, span, isCarried } of neighbors) {
    if (isCarried && span.part.role === "trestle")
      faultIn(trestle)([], "names another trestle.", "Describe trestles that share a bent as one part.");
  }
  const bents = parts.filter(({ role }) => role === "bent");
  return { spans, neighbors, bents: placedBents(bents, spans, faultIn) };
}

/** The span beside a bent's support that the bent does not carry, and that no other bent does. */
export function unclaimedBeside({ spans, bents }: Layout, { support, carried }: PlacedBent): PlacedSpan | undefined {
  const here = bents.filter((it) => it.support === support);
  const beside = spans.slice(Math.max(support - 1, 0), support + 1);
  return carried.length === 1 ? beside.find((span) => !here.some((it) => it.carried.includes(span))) : undefined;
}

/** The supports at which a span's end rests on nothing that the bridge file rates. */
export function unratedSupports({ spans, bents, neighbors }: Layout): number[] {
  const isRated = (span: PlacedSpan | undefined, support: number): boolean =>
    !span ||
    span.part.role === "trestle" ||
    bents.some((it) => it.support === support && (it.carried.length === 0 || it.carried.includes(span))) ||
    neighbors.some((it) => it.support === support && it.isCarried);
  return Array.from({ length: spans.length + 1 }, (_, i) => i).filter(
    (i) => !isRated(spans[i - 1], i) || !isRated(spans[i], i),
  );
}
