import { GEOMETRY } from "../../../calc/citation.ts";
import { greatestBy, type NonEmpty, nonEmpty } from "../../../calc/lists.ts";
import { given, orDefault, type Term } from "../../../calc/term.ts";
import {
  detailedSteelWeight,
  offsetDeckLoad,
  STEEL_WEIGHT,
  steelWeight,
} from "../../../provisions/arema/steel-loads.ts";
import { TIMBER_WEIGHT } from "../../../provisions/arema/weights.ts";
import * as mechanics from "../../../provisions/mechanics/girders.ts";
import { deckLoads, totalDeadLoad } from "../../railway/deck.ts";
import { heaviestArea } from "../../steel-beam/beam.ts";
import type { Floor, SteelBridge } from "../schema/index.ts";
import { type Force, panelsBeside, type Piece, piecesIn } from "./piece.ts";
import { transverseShareOf } from "./transverse-share.ts";

/** A piece's dead load as a simple span. */
export interface DeadLoad {
  readonly ownWeight: Term;
  /** What the stringers carry, themselves included, per length of track. Only in a floor system. */
  readonly floorLoad: Term | undefined;
  /** The loads that the effects come from. */
  readonly loads: NonEmpty<Term>;
  /** A magnitude. */
  effect(force: Force, at: number): Term;
}

export function trackLoad({ file }: SteelBridge): Term {
  return totalDeadLoad(deckLoads(file.deck, orDefault(file.timberWeight, TIMBER_WEIGHT)));
}

const MARKS = { girder: "g", stringer: "s", floorbeam: "fb" } as const;

/** The heaviest section, as built, over the whole length. */
function weightOf(piece: Piece): Term {
  const { element, keys } = piece;
  const mark = MARKS[element];
  const A = given(`A_${mark}`, `Area of the ${element}, at its heaviest`, heaviestArea(piece), "area", GEOMETRY);
  const label = { symbol: `w_${mark}`, title: `Weight of one ${element}` };
  if (keys.weightAllowance === undefined) return steelWeight({ A, gamma: STEEL_WEIGHT }, label);
  const p = given(`p_${mark}`, "Allowance for details", keys.weightAllowance, "percent");
  return detailedSteelWeight({ A, gamma: STEEL_WEIGHT, p }, label);
}

/** The greatest weight per length among some pieces. Only a girder or a plated piece is taken to differ from the first. */
export function heaviestWeight(pieces: readonly Piece[]): Term {
  const differing = pieces.filter((it, i) => i === 0 || it.bolted || it.element === "girder");
  return greatestBy(differing.map(weightOf), (it) => it.value);
}

export function lengthTerm({ element, length }: Piece): Term {
  return given(element === "floorbeam" ? "B" : "L", `Span of the ${element}`, length, "length");
}

const placeTerm = (at: number): Term => given("x", "From the support", at, "distance", GEOMETRY);
const countTerm = (count: number, plural: string): Term => given("n", `${plural} under the track`, count, "number");

function uniform(piece: Piece, w: Term): Pick<DeadLoad, "loads" | "effect"> {
  const L = lengthTerm(piece);
  return {
    loads: [w],
    effect: (force, at) => (force === "moment" ? mechanics.momentAt : mechanics.shearAt)({ w, L, x: placeTerm(at) }),
  };
}

function onFloorbeam(piece: Piece, floor: Floor, w_f: Term, w: Term): Pick<DeadLoad, "loads" | "effect"> {
  const { from, to } = panelsBeside(piece);
  const l_t = given("l_t", "Half of the panels beside it", (to - from) / 2, "length", GEOMETRY);
  const [P, B] = [mechanics.stringerReaction({ w_f, l_t }), lengthTerm(piece)];
  const a = mechanics.stringerOffset({
    B,
    s: given(
      "s_s",
      floor.underDeck.uneven ? "Spacing of two stringers that bend it as much" : "Stringer spacing",
      floor.underDeck.spacing,
      "length",
    ),
  });
  return {
    loads: [P, w],
    effect: (force, at) =>
      force === "moment"
        ? mechanics.floorbeamMoment({ P, a, B, w, x: placeTerm(at) })
        : mechanics.floorbeamShear({ P, w, B }),
  };
}

export function deadLoadOf(bridge: SteelBridge, piece: Piece, centered: Term): DeadLoad {
  const { floor, underDeck } = bridge;
  const k_e = transverseShareOf(bridge, piece).dead;
  const w = k_e ? offsetDeckLoad({ k_e, w: centered }) : centered;
  const ownWeight = weightOf(piece);
  if (!floor) {
    const shared = mechanics.sharedLoad({ w, n: countTerm(underDeck.count, "Girders"), w_s: ownWeight });
    return { ownWeight, floorLoad: undefined, ...uniform(piece, shared) };
  }
  const n = countTerm(floor.stringers.count, "Stringers");
  const w_s = piece.element === "stringer" ? ownWeight : heaviestWeight(piecesIn(bridge, piece.span, "stringer"));
  const w_f = mechanics.floorLoad({ w, n, w_s });
  const common = { ownWeight, floorLoad: w_f };
  if (piece.element === "stringer") {
    const sharing = underDeck.count === n.value ? n : countTerm(underDeck.count, "Loaded stringers");
    return { ...common, ...uniform(piece, mechanics.sharedLoad({ w, n: sharing, w_s })) };
  }
  if (piece.element === "floorbeam") return { ...common, ...onFloorbeam(piece, floor, w_f, ownWeight) };

  const floorbeams = nonEmpty(piecesIn(bridge, piece.span, "floorbeam"));
  const l_p = given("l_p", "Mean panel length", piece.length / (piece.panelPoints.length - 1), "length", GEOMETRY);
  const load = mechanics.throughGirderLoad({
    w_f,
    w_fb: heaviestWeight(floorbeams),
    B: lengthTerm(floorbeams[0]),
    l_p,
    w_s: ownWeight,
  });
  return { ...common, ...uniform(piece, load) };
}
