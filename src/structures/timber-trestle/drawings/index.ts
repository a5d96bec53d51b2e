import type { Display } from "../../../calc/display.ts";
import type { Figure } from "../../../report/blocks.ts";
import type { Rating } from "../../../report/rating.ts";
import { lowest } from "../../../report/select.ts";
import type { EnvelopeSubject } from "../../common/envelopes.ts";
import { vehicleFigures } from "../../common/vehicles.ts";
import type { Chord } from "../model/chord.ts";
import type { Trestle } from "../schema/index.ts";
import { bentSection } from "./bent-section.ts";
import { elevations } from "./elevation.ts";

export function drawingsOf(
  trestle: Trestle,
  ratings: readonly Rating[],
  display: Display,
): Map<string, () => Figure[]> {
  const { bents } = trestle;
  const weakestBent = (): Figure[] => {
    const posts = ratings.filter((rating) => rating.element === "post");
    const weakest = posts.length > 0 ? lowest(posts).member : undefined;
    return [
      bentSection(trestle, bents.find((bent) => bent.posts.some((post) => post.name === weakest)) ?? bents[0], display),
    ];
  };
  return new Map([
    ["elevation", () => elevations(trestle, display)],
    ["bent", weakestBent],
    ["vehicles", () => vehicleFigures(trestle.vehicles, display)],
    ...bents.map((bent) => [`bent ${bent.number}`, () => [bentSection(trestle, bent, display)]] as const),
  ]);
}

export function envelopeSubject({ bents }: Trestle, { continuous, simpleSpans, rigidity }: Chord): EnvelopeSubject {
  return {
    models: [
      ...(continuous ? [{ name: "Continuous chord", beams: [continuous] }] : []),
      { name: "Simple spans", beams: simpleSpans.map((span) => span.beam) },
    ],
    effects: ["moment", "shear", ...(rigidity ? (["deflection"] as const) : [])],
    stations: bents.map(({ x, number }) => ({ x, name: String(number) })),
    stationTitle: "Bent",
    basis: "for the whole track",
  };
}
