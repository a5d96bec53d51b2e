import type { InfluenceLine } from "../../analysis/influence-line.ts";
import type { Display } from "../../calc/display.ts";
import { itemAt } from "../../calc/lists.ts";
import { given } from "../../calc/term.ts";
import { lookupName, suggest } from "../../calc/words.ts";
import * as arema from "../../provisions/arema/timber.ts";
import * as test from "../../provisions/dailey-branch/load-test.ts";
import { axialStress } from "../../provisions/mechanics/members.ts";
import type { NamedVehicle } from "../../provisions/vehicles/rolling-stock.ts";
import type { Demand } from "../../rating/structure.ts";
import { when } from "../../report/when.ts";
import type { PlacedGauge, Predictor, Refuse, Station } from "../load-test/station.ts";
import { type Chord, chordOf } from "./model/chord.ts";
import { greatestOn, liveEffect, type Model } from "./model/effects.ts";
import { sectionOf } from "./model/post.ts";
import { reactionsAt } from "./model/reactions.ts";
import type { Bent, Post } from "./schema/bent-members.ts";
import { stringersName, type Trestle } from "./schema/index.ts";

function postStation(chord: Chord, bent: Bent, post: Post, { measures }: PlacedGauge, refuse: Refuse): Station {
  const { name, share, timber } = post;
  if (measures !== "axial") refuse("measures", `Only axial strain is predicted in ${name}.`, "Use axial.");
  const E = timber.E ?? refuse("member", `The timber of ${name} has no E.`, "Add E to its timber.");
  const { A } = sectionOf(post);
  const p = given("p", "Share of the bent's load", share, "percent");
  return {
    member: name,
    at: undefined,
    sharing: { name: `bent ${bent.number} posts`, members: bent.posts.length, share },
    predict: (vehicle, display) => {
      const { term: R, evidence } = reactionsAt(chord, bent.number - 1, display).total.live(vehicle);
      const P = arema.postLiveLoad({ p, R });
      return {
        reading: test.compressiveStrain({ f: axialStress({ P, A }, { symbol: "f_c" }), E }),
        effect: P,
        evidence,
      };
    },
  };
}

function stringerStation(trestle: Trestle, chord: Chord, span: number, gauge: PlacedGauge, refuse: Refuse): Station {
  const { member, measures, face } = gauge;
  if (measures === "axial")
    return refuse("measures", `${member} carries no axial load.`, "Use bending, shear or deflection.");
  const E = trestle.stringers.timber.E ?? refuse("member", "The stringers' timber has no E.", "Add E to their timber.");
  const { beam, length: L, ends, bents } = itemAt(chord.simpleSpans, span);
  const [start, end] = ends;
  const x = gauge.at === undefined ? (start + end) / 2 : bents[0].x + gauge.at;
  if (x < start || x > end) {
    refuse(
      "at",
      `The position is over a cap, or beyond span ${span + 1}.`,
      "Measure from the center of the span's first bent.",
    );
  }

  const greatest = (effect: "moment" | "shear" | "deflection", vehicle: NamedVehicle, display: Display): Demand => {
    const sign = effect === "shear" && x > (start + end) / 2 ? -1 : 1;
    const lineOf = ({ beam: it }: Model, index: number): InfluenceLine =>
      it[effect](index, x - itemAt(it.supports, index));
    const simple: Model = { beam, firstBent: span + 1 };
    const continuous: Model | undefined = chord.continuous && { beam: chord.continuous, firstBent: 1 };
    const models = {
      simple: greatestOn(simple, lineOf(simple, 0), x, vehicle, sign),
      continuous: continuous && greatestOn(continuous, lineOf(continuous, span), x, vehicle, sign),
    };
    return liveEffect(effect, models, display);
  };

  const common = { member, at: x - bents[0].x };
  if (measures === "deflection") {
    return {
      ...common,
      predict: (vehicle, display) => {
        const { term, evidence } = greatest("deflection", vehicle, display);
        return { reading: term, evidence };
      },
      serviceability: {
        limit: arema.deflectionLimit({ L }),
        moment: (vehicle, display) => greatest("moment", vehicle, display).term,
      },
    };
  }
  const { nLive: n, b, d, S } = chord;
  const G = arema.shearModulus({ r: arema.SHEAR_MODULUS_RATIO, E });
  return {
    ...common,
    sharing: { name: stringersName(span), members: 2 * chord.n.value, share: 1 / (2 * n.value) },
    predict: (vehicle, display) => {
      const { term: effect, evidence } = greatest(measures === "bending" ? "moment" : "shear", vehicle, display);
      const reading =
        measures === "bending"
          ? test.BENDING_STRAIN[face]({ f: arema.bendingStress({ M: effect, n, S }), E })
          : test.shearStrain({ f: arema.shearStress({ V: effect, n, b, d }), G });
      return { reading, effect, evidence };
    },
  };
}

export function trestlePredictor(trestle: Trestle): Predictor {
  const { bents, spans, stringers } = trestle;
  const chord = chordOf(trestle);
  const stations = new Map<string, Predictor["station"]>();
  spans.forEach((_, span) => {
    for (let number = 1; number <= 2 * stringers.perRail; number++) {
      stations.set(`span ${span + 1} stringer ${number}`, (gauge, refuse) =>
        stringerStation(trestle, chord, span, gauge, refuse),
      );
    }
  });
  for (const bent of bents) {
    for (const post of bent.posts)
      stations.set(post.name, (gauge, refuse) => postStation(chord, bent, post, gauge, refuse));
  }

  return {
    station: (gauge, refuse) => {
      const member = lookupName(gauge.member);
      const station = stations.get(member);
      if (station) return station({ ...gauge, member }, refuse);
      return refuse(
        "member",
        `There is no stringer or post named "${gauge.member}".`,
        suggest(member, [...stations.keys()]),
      );
    },
    assumptions: (measured) => [
      {
        text:
          "Test predictions take every member as sound, with the rating's modulus and shares. The moment or shear beside a " +
          "stringer's gauge is that of the whole track. A position is from the center of the span's first bent.",
      },
      ...when(measured.has("shear"), {
        text: `A shear strain is predicted at mid-depth, with a shear modulus of ${arema.SHEAR_MODULUS_RATIO.value} E, which is the mean for southern pine.`,
        clause: arema.SHEAR_MODULUS,
      }),
    ],
  };
}
