import { GEOMETRY } from "../calc/citation.ts";
import { total } from "../calc/formula.ts";
import { isNonEmpty, mapNonEmpty, type NonEmpty, sum } from "../calc/lists.ts";
import { given, type Term } from "../calc/term.ts";
import * as wrap from "../provisions/dailey-branch/wrap.ts";
import { INSPECTION } from "../provisions/mechanics/net-section.ts";
import { type InspectedMember, type Loss, lossesOf, type Size } from "./member.ts";
import type { WrapSystem } from "./settings.ts";

/** A length of a member that is wrapped. It has no position if the damage has none. */
export interface Stretch {
  readonly from: number | undefined;
  readonly length: number;
}

export interface WrapQuantities {
  readonly stretches: readonly Stretch[];
  readonly length: number;
  readonly courses: number;
  readonly area: Term;
  readonly layeredArea: Term;
  readonly fabric: Term;
  readonly filler: Term;
}

/** A round pile is bought as the square that holds it. */
export const timberVolume = ({ width, depth, length }: Size): number => width * depth * length;

/** A stringer is wrapped from end to end, so that it keeps one size. */
function stretchesOf(member: InspectedMember, { length: whole }: Size): NonEmpty<Stretch> {
  const losses = lossesOf(member);
  const placed: [number, number][] = [];
  const located = losses.flatMap(({ from, length }) => (from === undefined ? [] : { from, length }));
  for (const { from, length } of located.toSorted((a, b) => a.from - b.from)) {
    const [start, end] = [Math.max(0, from - wrap.WRAP_MARGIN), Math.min(whole, from + length + wrap.WRAP_MARGIN)];
    const last = placed.at(-1);
    if (last && start <= last[1]) last[1] = Math.max(last[1], end);
    else placed.push([start, end]);
  }
  const stretches: Stretch[] = [
    ...placed.map(([start, end]) => ({ from: start, length: end - start })),
    ...losses.flatMap(({ from, length }) =>
      from === undefined ? { from, length: length + 2 * wrap.WRAP_MARGIN } : [],
    ),
  ];
  const length = sum(stretches, (it) => it.length);
  const isWhole = member.type === "stringer" || length === 0 || length >= whole;
  return isWhole || !isNonEmpty(stretches) ? [{ from: 0, length: whole }] : stretches;
}

/** The total under the terms' own symbol. A single term is its own total, so that its line is not printed twice. */
function totalOf(terms: NonEmpty<Term>): Term {
  const [{ symbol, title, measure }] = terms;
  return terms.length === 1 ? terms[0] : total(terms, { symbol, title: `${title}, in all`, measure, clause: GEOMETRY });
}

function fillerOf(losses: readonly Loss[], size: Size): Term {
  const whole = timberVolume(size) * (size.isRound ? Math.PI / 4 : 1);
  if (!isNonEmpty(losses)) return given("V_f", "Filler", 0, "liquid", GEOMETRY);
  const filler = totalOf(
    mapNonEmpty(losses, ({ width, height, length }) =>
      wrap.fillerVolume({
        b_x: given("b_x", "Damage width", width, "size", INSPECTION),
        d_x: given("d_x", "Damage height", height, "size", INSPECTION),
        L_x: given("L_x", "Damage length", length, "size", INSPECTION),
      }),
    ),
  );
  return filler.value > whole ? given("V_f", "Filler: the whole member", whole, "liquid", GEOMETRY) : filler;
}

/** What it would take to wrap and fill a member. */
export function wrapQuantities(member: InspectedMember, size: Size, system: WrapSystem): WrapQuantities {
  const side = (symbol: string, title: string, value: number): Term => given(symbol, title, value, "size", INSPECTION);
  const p = size.isRound
    ? wrap.roundPerimeter({ D: side("D", "Diameter", size.width) })
    : wrap.sawnPerimeter({ b: side("b", "Width", size.width), d: side("d", "Depth", size.depth) });
  const n = given("n", "Layers", system.layers, "number", { basis: "Wrap system" });
  const W = given("W", "Width of the roll", system.rollWidth, "size", n.clause);
  const s = given("s", "Overlap", system.overlap, "size", n.clause);

  const stretches = stretchesOf(member, size);
  const lengths = mapNonEmpty(stretches, ({ length }) =>
    given("L_w", "Length wrapped", length, "size", wrap.WRAP_METHOD),
  );
  const L_w = totalOf(lengths);
  const m = totalOf(mapNonEmpty(lengths, (length) => wrap.wrapCourses({ L_w: length, W, s })));
  const area = wrap.wrapArea({ p, L_w });
  return {
    stretches,
    length: L_w.value,
    courses: m.value,
    area,
    layeredArea: wrap.layeredArea({ n, A_w: area }),
    fabric: wrap.fabricArea({ n, m, W, p, s }),
    filler: fillerOf(lossesOf(member), size),
  };
}
