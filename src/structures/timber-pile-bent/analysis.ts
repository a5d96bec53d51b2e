import type { Display } from "../../calc/display.ts";
import { lastOf, nonEmpty, required } from "../../calc/lists.ts";
import { keeping, once } from "../../calc/once.ts";
import { LEVELS } from "../../provisions/aashto/rating.ts";
import type { Truck } from "../../provisions/vehicles/trucks.ts";
import type { Method } from "../../rating/method.ts";
import { AASHTO_ASR } from "../../rating/methods/aashto-asr.ts";
import type { Assumed } from "../../rating/missing-inputs.ts";
import { rateCheck } from "../../rating/run.ts";
import type { MemberCheck, Situation } from "../../rating/structure.ts";
import type { Condition } from "../../report/rating.ts";
import type { NamedSpan } from "../common/carried.ts";
import { asBeam, capChecks, type CapState, onPile } from "./cap/checks.ts";
import { BEARING_LENGTH, stressesOf } from "./cap/inputs.ts";
import type { CapLocation } from "./cap/locations.ts";
import { capModel } from "./cap/model.ts";
import {
  type BentInputs,
  forcesWithAssumed,
  inputsOf,
  withAssumed,
  withCarried,
  wrapsWithAssumed,
} from "./missing-inputs.ts";
import { type BentModel, bentModel, frameLoads, type FrameLoads, lossesIn } from "./model/index.ts";
import { pileChecks, type PileState, statesOf, tippingCheck } from "./rating/index.ts";
import { bestPath } from "./rating/load-path.ts";
import { type Wrap, wrapsOf } from "./repair/wraps.ts";
import { capIn, type InspectedBent } from "./schema/findings.ts";
import { decayIn, type Pile } from "./schema/index.ts";

/** A bent in any condition, with any values for its missing inputs. */
export interface BentAnalysis {
  /** As built, under the spans that it carries. */
  readonly bent: InspectedBent;
  readonly frame: FrameLoads | undefined;
  readonly inputs: BentInputs;
  readonly wraps: readonly Wrap[];
  readonly carried: readonly NamedSpan[];
  /** The piles that the cap spans. */
  spannedIn(condition: Condition): readonly Pile[];
  statesIn(condition: Condition, assumed?: Assumed): PileState[];
  pileChecks(situation: Situation): MemberCheck[];
  capChecks(situation: Situation): MemberCheck[];
}

const NOTHING: Assumed = new Map();

function factorsOf(method: Method<Truck>, checks: readonly MemberCheck[], truck: Truck, level: string): number[] {
  const ratings = checks.flatMap((check) => rateCheck(method, check, "as-inspected", [truck]));
  return ratings.filter((it) => it.level === level).map(({ factor }) => factor.value);
}

export function analysisOf(
  bent: InspectedBent,
  carried: readonly NamedSpan[],
  capMethod: Method<Truck>,
  display: Display,
): BentAnalysis {
  const inputs = inputsOf(bent);
  const bentIn = (condition: Condition, assumed: Assumed): InspectedBent =>
    withCarried(withAssumed(bent, inputs, assumed), carried, { condition, assumed });
  // A wrap is designed for the greatest eccentricity that is possible.
  const wraps = wrapsOf(bentIn("as-built", new Map([[inputs.eccentricity, inputs.eccentricity.low]])));

  const [models, frames] = [keeping<BentModel>(Infinity), keeping<FrameLoads>(Infinity)];
  const frameOf = (tried: InspectedBent): FrameLoads | undefined => {
    const { framing, depthToFixity, spanLoads } = tried;
    if (!framing) return undefined;
    const model = [depthToFixity, framing.lanes, framing.isUniform, framing.deck.roadway].join();
    const key = [
      model,
      ...spanLoads.flatMap(({ whole, railings }) => [whole.value, railings?.weight, railings?.deckWidth]),
    ].join();
    const unloaded = models(model, () => bentModel(tried, framing, display));
    return frames(key, () => frameLoads(tried, unloaded));
  };
  const capModelOf = once((model: BentModel) => capModel(bent, model));

  const statesOn = (spanned: readonly Pile[], condition: Condition, assumed: Assumed): PileState[] => {
    const tried = bentIn(condition, assumed);
    const forces = forcesWithAssumed(bent, inputs, condition, assumed);
    return statesOf(tried, frameOf(tried), wrapsWithAssumed(wraps, inputs, assumed), { condition, forces }, spanned);
  };
  const capOn = (spanned: readonly Pile[], condition: Condition, assumed: Assumed): CapState | undefined => {
    const [tried, stresses] = [bentIn(condition, assumed), stressesOf(bent, condition, assumed)];
    const frame = stresses && frameOf(tried);
    if (!frame) return undefined;
    return {
      ...{ bent: tried, frame, stresses, condition, spanned, display, model: capModelOf(frame.model) },
      losses: lossesIn(bent, condition, spanned),
      damaged: capIn(bent, condition),
      forces: forcesWithAssumed(bent, inputs, condition, assumed),
      stringers: frame.framing.stringers.map((row) => ({
        ...row,
        bearingLength: row.bearingLength ?? assumed.get(BEARING_LENGTH),
      })),
    };
  };

  // Every truck loads the bent through one reaction, so one truck serves to compare load paths.
  const truck = bent.trucks.find(({ use }) => use === "legal") ?? bent.trucks[0];
  const ofPiles = (states: readonly PileState[], level: string): number =>
    Math.min(
      ...factorsOf(
        AASHTO_ASR,
        states.flatMap((state) => pileChecks(bent, state)),
        truck,
        level,
      ),
    );
  const ofCap = (locations: readonly CapLocation[]): number =>
    Math.min(
      ...factorsOf(
        capMethod,
        [{ member: "cap", element: "cap", check: "load path", locations }],
        truck,
        lastOf(nonEmpty(capMethod.levelsOf(truck))),
      ),
    );
  const spannedIn = once((condition: Condition): readonly Pile[] => {
    // Given loads are for a bent whose piles all carry load. Without an outer pile, a truck could tip the cap.
    if (!bent.file.cap?.timber || bent.file.givenEffects) return [];
    return bestPath(
      bent.piles.slice(1, -1).filter((pile) => decayIn(pile, condition)),
      (spanned) => {
        const cap = required(capOn(spanned, condition, NOTHING), "a graded cap");
        return [
          { factor: ofCap([...asBeam(cap, "moment"), ...asBeam(cap, "shear")]) },
          ...statesOn(spanned, condition, NOTHING).map((state) => ({
            pile: state.pile,
            factor: Math.min(ofPiles([state], "operating"), ofCap([onPile(cap, state.pile)])),
          })),
        ];
      },
    );
  });
  const pathIn = (condition: Condition, assumed: Assumed): readonly Pile[] =>
    assumed.has(inputs.capSplice) ? [] : spannedIn(condition);
  const statesIn = (condition: Condition, assumed = NOTHING): PileState[] =>
    statesOn(pathIn(condition, assumed), condition, assumed);

  const built = bentIn("as-built", NOTHING);
  return {
    ...{ bent: built, frame: frameOf(built), inputs, wraps, carried, spannedIn, statesIn },
    pileChecks: ({ condition, assumed }) => {
      const [frame, holdDown] = [frameOf(bentIn(condition, assumed)), assumed.get(inputs.holdDown)];
      const states = statesIn(condition, assumed);
      const carrying = states.filter(({ isSpanned }) => !isSpanned);
      // A pile that is spanned has ratings only where it would govern the piles if it were sound.
      const isRated = (state: PileState): boolean =>
        !state.isSpanned ||
        assumed.size > 0 ||
        LEVELS.some((level) => ofPiles([state], level) < ofPiles(carrying, level));
      return [
        ...states.filter(isRated).flatMap((state) => pileChecks(bent, state)),
        ...(frame?.tipping && holdDown !== undefined ? [tippingCheck(bent, frame, frame.tipping(holdDown))] : []),
      ];
    },
    capChecks: ({ condition, assumed }) => {
      const cap = capOn(pathIn(condition, assumed), condition, assumed);
      return cap ? capChecks(cap) : [];
    },
  };
}
