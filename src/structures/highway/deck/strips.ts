import { Beam } from "../../../analysis/beam.ts";
import { livePeak } from "../../../analysis/span-peak.ts";
import { GEOMETRY, STATICS } from "../../../calc/citation.ts";
import { total } from "../../../calc/formula.ts";
import { adjacentPairs, itemAt, lastOf, sum } from "../../../calc/lists.ts";
import { given, type Term } from "../../../calc/term.ts";
import * as decks from "../../../provisions/aashto/timber-decks.ts";
import { uniformMoment, uniformShear } from "../../../provisions/mechanics/members.ts";
import { when } from "../../../report/when.ts";
import { MOVING_LOAD } from "../effects.ts";
import { firstGreatest } from "../greatest.ts";
import { everyGirder, type Layout } from "../layout.ts";
import { numbered } from "../numbers.ts";
import { clearDistance, type GirderLine, type Superstructure } from "../superstructure.ts";

/* The bays and cantilevers of a deck that may govern. */

export type DeckCheck = "bending" | "shear";

export interface Strip {
  /** "between girders 3 and 4" */
  readonly name: string;
  readonly L: Term;
  readonly isContinuous: boolean;
  readonly hasRailing: boolean;
  /** The wheels' arm in bending, and their share in shear. None, if no wheel has that effect. */
  readonly wheels: Readonly<Record<DeckCheck, Term | undefined>>;
  /** The effect of a uniform load `w`, and of a load `Q` at a free end. */
  dead(check: DeckCheck, w: Term, Q: Term, symbol: string): Term;
}

const c = decks.TIRE_WIDTH;

/** From the first wheel of the trucks abreast to each of their wheels, with the first wheel on the inside or the outside of its truck. */
function wheelOffsets({ road }: Superstructure, isInside = false): number[] {
  const all = Array.from({ length: 2 * road.trucks }, (_, i) => (i >> 1) * road.width + (i % 2) * road.gauge);
  return isInside ? all.slice(1).map((it) => it - road.gauge) : all;
}

/** The total of the wheels' arms or shares. A single wheel's term is used as it is. */
function ofAllWheels(terms: readonly Term[], symbol: string): Term | undefined {
  const [first, second] = terms;
  return first && second
    ? total(terms, { title: "All the wheels", symbol, measure: first.measure, clause: STATICS })
    : first;
}

/** A distance square to the girders, as a length of deck that is laid parallel to the supports. */
const alongDeck = ({ skew }: Superstructure, title: string, distance: number): Term =>
  given("l", skew === 0 ? title : `${title}, along the skew`, Math.max(distance, 0) / Math.cos(skew), "size", GEOMETRY);

type Pair = readonly [GirderLine, GirderLine];

const spanBetween = (bridge: Superstructure, t: Term, [first, second]: Pair): Term =>
  decks.deckSpan({
    l: alongDeck(bridge, "Clear distance between the girders", clearDistance(first, second)),
    b_g: given("b_g", "Mean width of the two girders", (first.width + second.width) / 2, "size", GEOMETRY),
    t,
  });

function bay(bridge: Superstructure, t: Term, [first, second]: Pair, isContinuous: boolean): Strip {
  const L = spanBetween(bridge, t, [first, second]);
  const x = decks.deckShearSection({ t, L });
  const [c_m, c_v] = [decks.tireOnSpan({ c, L }), decks.tirePastSection({ c, L, x })];

  // Only a wide bay holds more than one wheel. The others are taken as point loads, which overstates their moment.
  const offsets = wheelOffsets(bridge);
  const wheels = { axles: offsets.map(() => 1), spacings: adjacentPairs(offsets).map(([from, to]) => to - from) };
  const added = {
    arm:
      L.value > Math.min(...wheels.spacings)
        ? livePeak(new Beam({ supports: [0, L.value], continuity: "simple" }), 0, wheels, "moment").value - L.value / 4
        : 0,
    share: Math.max(
      ...[offsets, wheelOffsets(bridge, true)].map((row) =>
        sum(row.slice(1), (it) => Math.max(L.value - x.value - c.value / 2 - it, 0) / L.value),
      ),
    ),
  };
  const others = (symbol: string, value: number, measure: Term["measure"]): Term[] =>
    when(value > 1e-9, given(symbol, "Added by the other wheels in the bay", value, measure, MOVING_LOAD));
  return {
    name: `between girders ${first.number} and ${second.number}`,
    ...{ L, isContinuous, hasRailing: false },
    wheels: {
      bending: ofAllWheels([decks.spanArm({ c, c_m, L }), ...others("m_2", added.arm, "size")], "m_all"),
      shear: ofAllWheels([decks.spanShare({ c, c_v, L, x }), ...others("r_2", added.share, "number")], "r_all"),
    },
    dead: (check, w, _, symbol) => (check === "bending" ? uniformMoment : uniformShear)({ w, L, x }, { symbol }),
  };
}

/** The deck from a girder to a free end that is `reach` from its center. The outer tire stops `clear` short of that end. */
function cantilever(
  bridge: Superstructure,
  t: Term,
  girder: GirderLine,
  reach: number,
  clear: number,
): Omit<Strip, "name" | "hasRailing"> {
  const L = decks.cantileverLength({
    l: alongDeck(bridge, "From the girder's face to the free end", reach - girder.width / 2),
    b_g: given("b_g", "Width of the girder", girder.width, "size"),
    t,
  });
  const x = decks.deckShearSection({ t, L });
  const reaches = wheelOffsets(bridge).map((offset, i) =>
    given(
      `a_${i + 1}`,
      `From the support to the outer edge of tire ${i + 1}`,
      L.value - clear - offset,
      "size",
      GEOMETRY,
    ),
  );
  const past = (section: number): Term[] => reaches.filter(({ value }) => value > section + 1e-6);
  return {
    ...{ L, isContinuous: false },
    wheels: {
      bending: ofAllWheels(
        past(0).map((a, i) => decks.cantileverArm({ a, c }, { symbol: `m_${i + 1}` })),
        "m_all",
      ),
      shear: ofAllWheels(
        past(x.value).map((a, i) => decks.cantileverShare({ a, c, x }, { symbol: `r_${i + 1}` })),
        "r_all",
      ),
    },
    dead: (check, w, Q, symbol) =>
      (check === "bending" ? decks.cantileverMoment : decks.cantileverShear)({ w, L, Q }, { symbol }),
  };
}

/**
 * The longest bay as built, each bay over lost girders, and the overhangs. A lost exterior girder may still hold up the
 * deck, so the bays beside it are kept. `hasJoint` tries a butt joint over each lost girder, which leaves two cantilevers.
 */
export function stripsOf(bridge: Superstructure, t: Term, layout: Layout, hasJoint: boolean): Strip[] {
  const { overhang, road, lines } = bridge;
  const { girders, lost } = layout;
  const all = everyGirder(layout);
  const longest = firstGreatest(adjacentPairs(all), (pair) => spanBetween(bridge, t, pair).value);
  const wide = adjacentPairs(all.filter((it, i) => !lost.includes(it) || i === 0 || i === all.length - 1)).filter(
    ([a, b]) => b.number - a.number > 1,
  );
  const joints = (hasJoint ? wide : []).flatMap(([a, b]) =>
    [[a, itemAt(all, b.number - 2)] as const, [b, itemAt(all, a.number)] as const].map(([from, to]) => ({
      ...cantilever(bridge, t, from, Math.abs(to.y - from.y), 0),
      name: `from girder ${from.number} to a joint over girder ${to.number}`,
      hasRailing: false,
    })),
  );
  const toTire = road.from + overhang + decks.WHEEL_TO_CURB - c.value / 2;
  const overhangs = [girders[0], lastOf(girders)].map((girder, i) => ({
    ...cantilever(bridge, t, girder, overhang + (i === 0 ? girder.y : lastOf(lines).y - girder.y), toTire),
    name: `on the overhang at ${numbered("girder", [girder.number])}`,
    hasRailing: true,
  }));
  return [
    bay(bridge, t, longest, all.length > 3),
    ...wide.map((pair) => bay(bridge, t, pair, false)),
    ...joints,
    ...overhangs,
  ];
}
