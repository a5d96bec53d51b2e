import { Beam } from "../../../analysis/beam.ts";
import { GEOMETRY } from "../../../calc/citation.ts";
import { adjacentPairs, lastOf, mapNonEmpty, type NonEmpty, nonEmpty, zip } from "../../../calc/lists.ts";
import { once } from "../../../calc/once.ts";
import { ROUNDOFF } from "../../../calc/quantity.ts";
import { given, orDefault, type Term } from "../../../calc/term.ts";
import {
  chordRigidity,
  loadedStringers,
  shearSection,
  simpleSpan,
  SUPPORT_INSET,
} from "../../../provisions/arema/timber.ts";
import { chordLoad, TIMBER_WEIGHT } from "../../../provisions/arema/weights.ts";
import { rectangleInertia, rectangleModulus } from "../../../provisions/mechanics/members.ts";
import { deckLoads, totalDeadLoad } from "../../railway/deck.ts";
import type { Bent } from "../schema/bent-members.ts";
import type { Trestle } from "../schema/index.ts";
import { loadedWidth, pitchOf } from "./layout.ts";

interface SimpleSpan {
  readonly bents: readonly [left: Bent, right: Bent];
  /** Center to center of the bents. */
  readonly centers: Term;
  readonly length: Term;
  /** The positions of its supports. */
  readonly ends: readonly [left: number, right: number];
  readonly beam: Beam;
}

/** The two chords as they are analyzed: their section, their dead load, and their simple and continuous models. */
export interface Chord {
  readonly n: Term;
  /** The stringers under each rail that share its live load: `n` itself, unless some lie outside the loaded width. */
  readonly nLive: Term;
  readonly b: Term;
  readonly d: Term;
  readonly S: Term;
  /** Of both chords, if the modulus is known. */
  readonly rigidity: Term | undefined;
  /** From a simple span's support to the section where shear is taken. */
  readonly shearSection: Term;
  readonly timberWeight: Term;
  readonly deadLoad: Term;
  /** The dead load as the calculations quote it, without its working. */
  readonly w: Term;
  capWidth(bent: Bent): Term;
  readonly simpleSpans: NonEmpty<SimpleSpan>;
  /** Simple spans between the centers of the bents, for their reactions. */
  readonly onCenters: Beam;
  /** A staggered chord's second model. */
  readonly continuous: Beam | undefined;
}

export function chordOf(trestle: Trestle): Chord {
  const { spans, stringers, bents, deck, timberWeight } = trestle;
  const n = given("n", "Stringers under each rail", stringers.perRail, "number");
  const b = given("b", "Stringer width", stringers.width, "size");
  const d = given("d", "Stringer depth", stringers.depth, "size");
  const pitch = Math.max(...bents.map((bent) => pitchOf(trestle, bent, 2 * n.value, b.value)));
  const loaded = loadedStringers({
    n,
    B: loadedWidth(trestle),
    s: given("s", "Stringer spacing", pitch, "size", GEOMETRY),
  });
  const nLive = loaded.value < n.value - ROUNDOFF ? loaded : n;
  const { E } = stringers.timber;
  const rigidity =
    E && chordRigidity({ n: nLive, E, I: rectangleInertia({ b, d }, { title: "Moment of inertia, one stringer" }) });
  const gamma = orDefault(timberWeight, TIMBER_WEIGHT);
  const deadLoad = totalDeadLoad([...deckLoads(deck, gamma), chordLoad({ n, b, d, gamma }, { symbol: "w_chord" })]);

  const beamOn = (supports: readonly number[], continuity: "simple" | "continuous"): Beam =>
    new Beam({ supports, continuity, rigidity: rigidity?.value });
  const capWidth = once(({ number, cap }: Bent) =>
    given(`c_${number}`, `Cap width, bent ${number}`, cap.width, "size"),
  );
  const simpleSpans = mapNonEmpty(nonEmpty(zip(spans, adjacentPairs(bents))), ([span, [left, right]]): SimpleSpan => {
    const L = given(`L_${left.number}`, `Span ${left.number}, center to center`, span, "length");
    const length = simpleSpan({ L, c_1: capWidth(left), c_2: capWidth(right) });
    const start = left.x + left.cap.width / 2 - SUPPORT_INSET;
    const ends = [start, start + length.value] as const;
    return { bents: [left, right], centers: L, length, ends, beam: beamOn(ends, "simple") };
  });

  const centers = bents.map((bent) => bent.x);
  const chordSupports = [simpleSpans[0].ends[0], ...centers.slice(1, -1), lastOf(simpleSpans).ends[1]];
  const isAllButted = spans.length === 2 && new Set(stringers.jointsAtBent2).size === 2 * n.value;
  const isStaggered = stringers.continuity === "staggered" && spans.length > 1 && !isAllButted;
  return {
    n,
    nLive,
    b,
    d,
    S: rectangleModulus({ b, d }, { title: "Section modulus, one stringer" }),
    rigidity,
    shearSection: shearSection({ d }),
    timberWeight: gamma,
    deadLoad,
    w: given("w", deadLoad.title, deadLoad.value, "lineLoad", { basis: "Dead load" }),
    capWidth,
    simpleSpans,
    onCenters: beamOn(centers, "simple"),
    continuous: isStaggered ? beamOn(chordSupports, "continuous") : undefined,
  };
}
