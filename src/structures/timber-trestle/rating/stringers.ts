import { GEOMETRY } from "../../../calc/citation.ts";
import { itemAt } from "../../../calc/lists.ts";
import { given, type Term } from "../../../calc/term.ts";
import * as arema from "../../../provisions/arema/timber.ts";
import type { RailwayLocation } from "../../../rating/methods/arema.ts";
import { givenEffect, lessContinuous } from "../model/effects.ts";
import { type Effects, mapEffects, reactionsOn } from "../model/reactions.ts";
import { ENDS } from "../model/span-effects.ts";
import type { Bent } from "../schema/bent-members.ts";
import { stringersName, type Trestle } from "../schema/index.ts";
import { sharedBearingLength } from "./bearings.ts";
import type { Analysis, SpanLocation, TrestleCheck } from "./checks.ts";
import { allowableBending, increased, orGiven, stressLocation } from "./locations.ts";
import { FCP, ownOrTried } from "./missing-inputs.ts";

/** The farthest that a stringer's end can bear on a bent: to its center, or over the whole of an end cap. */
export function longestBearing({ bents }: Trestle, { number, cap, corbels }: Bent): number {
  return Math.max(cap.width / (number === 1 || number === bents.length ? 1 : 2), (corbels?.length ?? 0) / 2);
}

function bearingLength({ trestle, chord, reactions }: Analysis, bent: Bent): Term {
  const { bearingLength: own, number } = bent;
  if (reactionsOn(reactions, bent).shared)
    return given("l_b", "Bearing length, beside the girders", sharedBearingLength(bent), "size", GEOMETRY);
  if (own !== undefined) return given("l_b", "Bearing length", Math.min(own, longestBearing(trestle, bent)), "size");
  const c = chord.capWidth(bent);
  return number === 1 || number === trestle.bents.length ? c : arema.halfCap({ c });
}

/** The part of a staggered chord's continuity that a span has as built, and has now. Each is absent if the span has full continuity. */
interface Continuity {
  readonly built: Term | undefined;
  readonly now: Term | undefined;
}

/** The stringers of a span, counted from 0, in bending, horizontal shear, bearing and deflection. */
export function stringerChecks(analysis: Analysis, span: number, continuity: Continuity): TrestleCheck[] {
  const { trestle, chord, reactions, forces, assumed } = analysis;
  const { b, d, S } = chord;
  const sharing = { dead: chord.n, live: chord.nLive };
  const { Fb, Fv, Fcp: own } = trestle.stringers.timber;
  const Fcp = ownOrTried(own, FCP.stringer, assumed);
  const { length: L, bents } = itemAt(chord.simpleSpans, span);
  const member = stringersName(span);
  const effects = analysis.spanEffects(span);
  const rate = (check: string, locations: SpanLocation[]): TrestleCheck => ({
    member,
    element: "stringer",
    check,
    canGovern: check !== "deflection",
    locations,
  });

  /** Continuity adds shear beside a bent, so the average is still checked where some of it is lost. */
  const casesOf = (effect: "moment" | "shear", average: Effects): Effects[] => {
    const { built, now } = continuity;
    const whole = orGiven(forces, member, effect, average);
    if (!now) return [whole];
    const partial = mapEffects(average, (term) => lessContinuous(effect, term, now));
    return [
      whole,
      orGiven(now.value === built?.value ? forces : forces.withoutAsBuilt([member]), member, effect, partial),
    ];
  };

  const bendingLocations = (): RailwayLocation[] =>
    casesOf("moment", effects.moment).map((moment) =>
      stressLocation(allowableBending(Fb, d), moment, "f_b", (M, label, load) =>
        arema.bendingStress({ M, n: sharing[load], S }, label),
      ),
    );
  const shearLocations = (): SpanLocation[] =>
    ENDS.flatMap((end) =>
      casesOf("shear", effects.shear(end)).map((shear) => ({
        ...stressLocation(increased(Fv, "Allowable shear stress"), shear, "f_v", (V, label, load) =>
          arema.shearStress({ V, n: sharing[load], b, d }, label),
        ),
        location: `at bent ${span + 1 + end}`,
        end,
      })),
    );
  const bearingLocations = (ofStringers: Term): SpanLocation[] =>
    ENDS.flatMap((end) => {
      const index = span + end;
      const bent = bents[end];
      const seat = bent.corbels ? "corbel" : "cap";
      const ofSeat = ownOrTried((bent.corbels ?? bent.cap).timber?.Fcp, FCP[seat], assumed);
      const capacity =
        ofSeat && ofSeat.value < ofStringers.value
          ? increased(ofSeat, `Allowable bearing stress, in the softer ${seat}`)
          : increased(ofStringers, "Allowable bearing stress");
      const place = (reaction: Effects, l: Term, location: string): SpanLocation => ({
        ...stressLocation(capacity, reaction, "f_perp", (R, label, load) =>
          arema.bearingStress({ R, n: sharing[load], b, l }, label),
        ),
        location: `${location} bent ${index + 1}`,
        end,
      });
      const ends = place(
        orGiven(forces, member, "reaction", effects.reaction(end)),
        bearingLength(analysis, bent),
        "at",
      );
      const { continuous } = reactionsOn(reactions, bent);
      const isInterior = index > 0 && index < trestle.spans.length;
      return continuous && isInterior ? [ends, place(continuous, chord.capWidth(bent), "over")] : [ends];
    });
  const deflectionLocations = (): RailwayLocation[] => {
    const limit = arema.deflectionLimit({ L });
    const live: RailwayLocation["live"] = (vehicle) =>
      givenEffect(forces, member, "deflection", vehicle) ?? effects.deflection(vehicle);
    return [{ capacity: { normal: limit, maximum: limit }, dead: undefined, live }];
  };

  return [
    rate("bending", bendingLocations()),
    rate("shear", shearLocations()),
    rate("bearing", Fcp ? bearingLocations(Fcp) : []),
    rate("deflection", chord.rigidity ? deflectionLocations() : []),
  ];
}
