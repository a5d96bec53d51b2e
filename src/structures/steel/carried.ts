import { GEOMETRY, STATICS } from "../../calc/citation.ts";
import { total } from "../../calc/formula.ts";
import { groupBy, isNonEmpty, lastOf, type NonEmpty, sum } from "../../calc/lists.ts";
import { given, type Term } from "../../calc/term.ts";
import { floorbeamsAtEnd, givenReaction, spanReaction, weightOfAll } from "../../provisions/mechanics/girders.ts";
import { GIVEN } from "../../rating/given-forces.ts";
import type { Condition } from "../../report/rating.ts";
import { when } from "../../report/when.ts";
import type { CarriedSpan } from "../common/carried.ts";
import { heaviestWeight, lengthTerm, trackLoad } from "./model/dead-load.ts";
import { girdersIn, type Piece, piecesIn } from "./model/piece.ts";
import type { SteelSpans } from "./rating/members.ts";
import { bridgeWithAssumed, weightGaps } from "./rating/missing-inputs.ts";
import type { SteelBridge } from "./schema/index.ts";
import { axleShares, type DistributionRule, placesOf } from "./schema/under-deck.ts";

/** The lines of girders or stringers across a span. */
const countTerm = (pieces: NonEmpty<Piece>): Term =>
  given("n", `Number of ${pieces[0].element}s`, pieces.filter((it) => it.panel === 0).length, "number");

/** The floorbeams' weight that reaches the heavier end, in floorbeams, by the lever rule. */
function floorbeamReactions(bridge: SteelBridge, span: number): Term[] {
  return groupBy(piecesIn(bridge, span, "floorbeam"), (it) => it.member).map((alike, i) => {
    const toFarEnd = sum(alike, ({ station, panelPoints }) => station / lastOf(panelPoints));
    const count = Math.max(toFarEnd, alike.length - toFarEnd);
    const [kind, mark] = i === 0 ? ["Floorbeams", "fb"] : ["End floorbeams", "fe"];
    return floorbeamsAtEnd(
      {
        n: given(`n_${mark}`, `${kind} that one end carries`, count, "number", GEOMETRY),
        w: heaviestWeight(alike),
        B: lengthTerm(alike[0]),
      },
      { symbol: `R_${mark}`, title: `${kind}, at one end` },
    );
  });
}

/** The weight of a span at its heavier end. A dead shear from another program is used where it is more. */
function deadReaction(bridge: SteelBridge, span: number, condition: Condition): Term {
  const girders = girdersIn(bridge, span);
  const steel = [girders, piecesIn(bridge, span, "stringer")].flatMap((pieces) => {
    if (!isNonEmpty(pieces)) return [];
    const w = heaviestWeight(pieces);
    return weightOfAll({ n: countTerm(pieces), w }, { symbol: `${w.symbol}_all`, title: `All ${pieces[0].element}s` });
  });
  const line = { symbol: "w_span", title: "Track, deck and steel", measure: "lineLoad", clause: STATICS } as const;
  const uniform = spanReaction({ w: total([trackLoad(bridge), ...steel], line), L: lengthTerm(girders[0]) });
  const floorbeams = floorbeamReactions(bridge, span);
  const label = { symbol: "R_span", title: "Dead reaction of the steel span" };
  const computed = floorbeams.length
    ? total([uniform, ...floorbeams], { ...label, measure: "force", clause: STATICS })
    : { ...uniform, ...label };

  const shear = bridge.given.in(condition).find(girders[0].member, "dead", "shear");
  if (shear === undefined) return computed;
  const V = given("V_D", "Dead shear in one girder", shear, "force", GIVEN);
  return givenReaction({ R: { ...computed, symbol: "R_c" }, n: countTerm(girders), V }, label);
}

/** A bearing cannot pull on its cap. A girder that would lift is left out, so that the others still balance the train. */
function sharesInBearing(places: readonly number[], rule: DistributionRule): number[] {
  const shares = axleShares(places, rule);
  const least = Math.min(...shares);
  if (least >= 0) return shares;
  const lifted = shares.indexOf(least);
  return sharesInBearing(places.toSpliced(lifted, 1), rule).toSpliced(lifted, 0, 0);
}

/** Evenly spaced girders under the deck share the train equally. */
function bearingsOf({ file, floor, pieces, underDeck }: SteelBridge): NonNullable<CarriedSpan["bearings"]> {
  const { count } = file.girders;
  const [loaded, uneven] = floor ? [count] : [underDeck.count, underDeck.uneven];
  const rules = uneven
    ? uneven.rules.map((rule) => sharesInBearing(uneven.places, rule))
    : [Array<number>(loaded).fill(1 / loaded)];
  const first = uneven?.first ?? (count - loaded) / 2;
  return {
    width: Math.min(
      ...pieces
        .filter((it) => it.element === "girder")
        .map(({ keys }) => keys.bearingPlateWidth ?? keys.section.flanges.bottom.width),
    ),
    shares: rules.map((own) => Array.from({ length: count }, (_, i) => own[i - first] ?? 0)),
  };
}

const unratedLoadsOf = ({ file }: SteelBridge): string[] => [
  ...when("stringers" in file && file.endFloorbeams === "none", "the bearings of its end stringers"),
  ...when(file.curve, "the offset and the centrifugal force of its curve"),
];

/** Each span, as the bent under one of its ends knows it. */
export function carriedSpans(spansIn: (condition: Condition) => SteelSpans): CarriedSpan[] {
  const { bridge, members } = spansIn("as-built");
  const gaps = weightGaps(bridge, members);
  const inputs = gaps.flatMap((gap) => gap.inputs ?? []);
  return bridge.file.spans.map((length, span) => ({
    length,
    beams: placesOf(bridge.file.girders),
    bearings: bearingsOf(bridge),
    unratedLoads: unratedLoadsOf(bridge),
    hasRepair: spansIn("as-repaired").bridge.pieces.some((it) => it.span === span && it.bolted),
    gaps,
    deadReaction: ({ condition, assumed }) => {
      const own = new Map([...assumed].filter(([input]) => inputs.includes(input)));
      return { DC: deadReaction(bridgeWithAssumed(spansIn(condition).bridge, own), span, condition) };
    },
  }));
}
