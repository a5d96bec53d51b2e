import { groupBy, mapNonEmpty, nonEmpty, type NonEmpty, required } from "../../calc/lists.ts";
import { numbered, oneTo } from "./numbers.ts";
import type { GirderLine, Superstructure } from "./superstructure.ts";

/* Which girders carry the load in each span. A `State` is what a kind knows of one girder in one condition. */

export const MEMBERS = ["interior girder", "exterior girder"] as const;
export type Member = (typeof MEMBERS)[number];

/** A girder that carries load. The outermost ones are exterior, whatever their numbers. */
export type Placed<State extends GirderLine = GirderLine> = State & {
  readonly member: Member;
  /** To the next girder that carries load, on each side. */
  readonly before: number | undefined;
  readonly after: number | undefined;
};

/** Spans that are alike in one condition. */
export interface Layout<State extends GirderLine = GirderLine> {
  readonly spans: readonly number[];
  readonly length: number;
  readonly girders: NonEmpty<Placed<State>>;
  /** The damaged girders that are taken out. */
  readonly lost: readonly State[];
}

type Spans = Pick<Superstructure, "spans">;

/** With fewer sound girders there is no bridge to share the load. The damaged ones then stay where they are, to be rated at zero. */
const FEWEST_GIRDERS = 3;

export function placed<State extends GirderLine>(states: readonly State[]): NonEmpty<Placed<State>> {
  const all = nonEmpty(states.toSorted((a, b) => a.number - b.number));
  return mapNonEmpty(all, (state, i) => {
    const [before, after] = [all[i - 1], all[i + 1]].map((other) => other && Math.abs(other.y - state.y));
    return { ...state, member: i > 0 && i < all.length - 1 ? "interior girder" : "exterior girder", before, after };
  });
}

/** Spans are alike if their lengths and their girders' states are, so a state is plain data. */
export function layoutsFrom<State extends GirderLine & { readonly isOut: boolean }>(
  { spans }: Spans,
  statesOf: (span: number) => readonly State[],
): Layout<State>[] {
  const each = spans.map((length, i) => ({ span: i + 1, length, states: statesOf(i + 1) }));
  return groupBy(each, ({ length, states }) => JSON.stringify([length, states])).map((alike) => {
    const { length, states } = alike[0];
    const out = states.filter((it) => it.isOut);
    const lost = states.length - out.length < FEWEST_GIRDERS ? [] : out;
    const girders = placed(states.filter((it) => !lost.includes(it)));
    return { spans: alike.map(({ span }) => span), length, girders, lost };
  });
}

export const layoutOfSpan = <L extends Layout>(layouts: readonly L[], span: number): L =>
  required(
    layouts.find(({ spans }) => spans.includes(span)),
    "a layout for every span",
  );

/** The girders that carry load and the lost ones, in their order across the bridge. */
export const everyGirder = <State extends GirderLine>({ girders, lost }: Layout<State>): State[] =>
  [...girders, ...lost].sort((a, b) => a.number - b.number);

/**
 * The sets of girders that one girder may share the load with. The first set leaves out every other lost girder.
 * A broken girder may still carry load, and that can load another girder more, such as a girder under an overhang.
 * Two lost girders are put back one at a time. Of more, those on each side are put back together.
 */
export function arrangementsFor<State extends GirderLine>(
  { girders, lost }: Layout<State>,
  own: State,
): NonEmpty<NonEmpty<Placed<State>>> {
  if (lost.length === 0) return [girders];
  const others = lost.filter((it) => it !== own);
  const groups = groupBy(others, ({ number }) => String(others.length > 2 ? number < own.number : number));
  const putBack = groups.reduce<NonEmpty<State[]>>(
    (sets, group) => [...sets, ...sets.map((set) => [...set, ...group])],
    [lost.filter((it) => it === own)],
  );
  return mapNonEmpty(putBack, (set) => placed<State>([...girders, ...set]));
}

/** " of spans 2 and 3", or nothing on a bridge of one span. */
export const ofSpans = (bridge: Spans, spans: readonly number[]): string =>
  bridge.spans.length > 1 ? ` of ${numbered("span", spans)}` : "";

export const placeName = (bridge: Spans, girders: readonly number[], spans: readonly number[]): string =>
  numbered("girder", girders) + ofSpans(bridge, spans);

/** "girders 3 to 6 of span 2; girder 4 of span 3", or nothing if no span has any. */
export function girdersText(bridge: Spans, numbersIn: (span: number) => readonly number[]): string {
  const each = oneTo(bridge.spans.length).map((span) => ({ span, numbers: numbersIn(span) }));
  return groupBy(each, ({ numbers }) => numbers.join())
    .filter(([first]) => first.numbers.length > 0)
    .map((alike) =>
      placeName(
        bridge,
        alike[0].numbers,
        alike.map(({ span }) => span),
      ),
    )
    .join("; ");
}
