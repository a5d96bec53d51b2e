import { Beam } from "../../../analysis/beam.ts";
import { type InfluenceLine, neglecting, superpose } from "../../../analysis/influence-line.ts";
import { type ChordSpan, chordSpan, highestAlong, type Ply } from "../../../analysis/staggered-chord.ts";
import type { Citation } from "../../../calc/citation.ts";
import type { Display } from "../../../calc/display.ts";
import { itemAt, type NonEmpty, required } from "../../../calc/lists.ts";
import { once } from "../../../calc/once.ts";
import { given, type Term } from "../../../calc/term.ts";
import { listOf } from "../../../calc/words.ts";
import { timberShearStress } from "../../../provisions/arema/timber-refined.ts";
import { flexuralStress } from "../../../provisions/mechanics/members.ts";
import type { NamedVehicle } from "../../../provisions/vehicles/rolling-stock.ts";
import { EFFECT_MEASURES } from "../../../rating/given-forces.ts";
import { AREMA_METHOD, type RailwayLocation } from "../../../rating/methods/arema.ts";
import { rateCheck } from "../../../rating/run.ts";
import type { Rating } from "../../../report/rating.ts";
import { type LiveEffect, loadPositionBlock } from "../../common/load-position.ts";
import type { Chord } from "../model/chord.ts";
import { greatestOn } from "../model/effects.ts";
import type { Effects } from "../model/reactions.ts";
import { ENDS } from "../model/span-effects.ts";
import { allowableBending, increased, stressLocation } from "../rating/locations.ts";
import type { Trestle } from "../schema/index.ts";
import { chordModel, type ChordPly, plyChords } from "./plies.ts";
import { type ModelName, MODELS, type Refined } from "./schema.ts";

export const PLY_CHECKS = ["sagging", "hogging", "shear"] as const;
type PlyCheck = (typeof PLY_CHECKS)[number];

/** One stringer of one span in one model, with its mirror image if that is the same. */
export interface RatedPly {
  readonly model: ModelName;
  /** Counted from 0. */
  readonly span: number;
  readonly stringers: NonEmpty<number>;
  readonly E: number;
  readonly ratings: readonly Rating[];
}

const GRILLAGE: Citation = { basis: "Grillage of the chord" };

/** The effect in one member of a model, at one place. */
interface Place {
  readonly check: PlyCheck;
  readonly location?: string;
  /** Under a unit uniform load. */
  readonly uniform: number;
  live(vehicle: NamedVehicle): LiveEffect;
}

function placesOf(
  chord: Chord,
  beam: Beam,
  model: ChordSpan,
  span: number,
  member: number,
  over: number | undefined,
): Place[] {
  const [start, length] = [itemAt(beam.supports, span), itemAt(beam.spans, span)];
  const under = (line: InfluenceLine, at: number, vehicle: NamedVehicle, sign = 1): LiveEffect =>
    greatestOn({ beam, firstBent: 1 }, line, start + at, vehicle, sign);
  const moment = once((at: number) => model.line(member, "moment", at));

  const sagging: Place = {
    check: "sagging",
    uniform: Math.max(0, highestAlong(length, (at) => ({ value: model.uniform(member, "moment", at) })).value),
    live: once((vehicle) => highestAlong(length, (at) => under(moment(at), at, vehicle))),
  };
  const hogging = (over === undefined ? [] : [over]).map((bent): Place => {
    const at = bent === span + 1 ? 0 : length;
    return {
      check: "hogging",
      location: `over bent ${bent}`,
      uniform: -model.uniform(member, "moment", at),
      live: once((vehicle) => under(moment(at), at, vehicle, -1)),
    };
  });
  const shear = ENDS.map((end): Place => {
    const sign = end === 0 ? 1 : -1;
    const section = itemAt(chord.simpleSpans, span).ends[end] + sign * chord.shearSection.value;
    const support = itemAt(beam.supports, span + end);
    const at = section - start;
    const line = neglecting(model.line(member, "shear", at), Math.min(support, section), Math.max(support, section));
    return {
      check: "shear",
      location: `at bent ${span + 1 + end}`,
      uniform: sign * model.uniform(member, "shear", at),
      live: once((vehicle) => under(line, at, vehicle, sign)),
    };
  });
  return [sagging, ...hogging, ...shear];
}

/** A ply's own part of the effect at a place. */
function effectsAt({ check, uniform, live }: Place, fraction: number, w: Term, display: Display): Effects {
  const [effect, symbol] = check === "shear" ? (["shear", "V"] as const) : (["moment", "M"] as const);
  const [name, measure] = [check === "shear" ? check : `${check} moment`, EFFECT_MEASURES[effect]];
  const term = (load: "Dead" | "Live", value: number): Term =>
    given(`${symbol}_${load[0]}`, `${load} ${name}, one stringer`, fraction * value, measure, GRILLAGE);
  return {
    dead: term("Dead", w.value * uniform),
    live: (vehicle) => {
      const whole = live(vehicle);
      const view: LiveEffect["view"] = () => {
        const it = whole.view();
        return it && { ...it, line: superpose([[fraction, it.line]]) };
      };
      const own = { value: fraction * whole.value, view };
      return {
        term: term("Live", whole.value),
        evidence: () => [loadPositionBlock(`Greatest ${name}`, own, measure, display)],
      };
    },
  };
}

/** "span 1 stringers 3 and 6" */
function plyName(span: number, stringers: readonly number[]): string {
  return `span ${span + 1} stringer${stringers.length > 1 ? "s" : ""} ${listOf(stringers.map(String))}`;
}

/** Every stringer of every span, as built, in each of the models that the file asks for. */
export function ratePlies(trestle: Trestle, refined: Refined, chord: Chord, display: Display): RatedPly[] {
  const { b, d, S, w } = chord;
  const beam = required(chord.continuous, "the continuous chord");
  const { Fb, Fv } = trestle.stringers.timber;
  const [bending, shear] = [allowableBending(Fb, d), increased(Fv, "Allowable shear stress")];
  const checkLocationOf = (place: Place, fraction: number): RailwayLocation => {
    const effects = effectsAt(place, fraction, w, display);
    const stress =
      place.check === "shear"
        ? stressLocation(shear, effects, "f_v", (V, label) => timberShearStress({ V, b, d }, label))
        : stressLocation(bending, effects, "f_b", (M, label) => flexuralStress({ M, S }, label));
    return { ...stress, location: place.location };
  };

  const rateChord = (model: ModelName, plies: readonly ChordPly[]): RatedPly[] => {
    const { definition, partOf } = chordModel(trestle, refined, model, plies, beam.supports);
    return trestle.spans.flatMap((_, span) => {
      const analyzed = chordSpan(definition, span);
      const continuousOver = (ply: Ply): number | undefined =>
        [span + 1, span + 2].find((it) => it > 1 && it < trestle.bents.length && !ply.isButtedAt(it - 1));
      const places = definition.plies.map((ply, member) =>
        placesOf(chord, beam, analyzed, span, member, continuousOver(ply)),
      );

      return plies.map((ply): RatedPly => {
        const { stringers, moduli } = ply;
        const { member, fraction } = partOf(ply, span);
        const ratings = [...Map.groupBy(itemAt(places, member), (place) => place.check)].flatMap(([check, some]) =>
          rateCheck(
            AREMA_METHOD,
            {
              member: plyName(span, stringers),
              element: "ply",
              check,
              locations: some.map((place) => checkLocationOf(place, fraction)),
            },
            "as-built",
            trestle.vehicles,
          ),
        );
        return { model, span, stringers, E: itemAt(moduli, span), ratings };
      });
    });
  };
  const chords = plyChords(trestle, refined);
  return MODELS.filter((model) => refined.models.includes(model)).flatMap((model) =>
    chords.flatMap((plies) => rateChord(model, plies)),
  );
}
