import { GEOMETRY, STATICS } from "../../../calc/citation.ts";
import { total } from "../../../calc/formula.ts";
import { zip } from "../../../calc/lists.ts";
import { given, type Term } from "../../../calc/term.ts";
import * as lrfd from "../../../provisions/aashto/lrfd-steel.ts";
import { stress } from "../../../provisions/mechanics/girders.ts";
import type { LrfrLocation } from "../../../rating/methods/aashto-lrfr.ts";
import { deadStress, type Fiber, fibersOf, partLeftByJack } from "../../steel-beam/bolted-plate.ts";
import type { Side } from "../../steel-beam/schema.ts";
import { isGiven, PARTS, sectionOf, type SteelSection } from "../../steel-beam/section.ts";
import type { Shape } from "../../steel-beam/shape.ts";
import { partsTable } from "../../steel-beam/sheets.ts";
import { slabOn, withSlab } from "../model/section.ts";
import type { Slab } from "./bending.ts";
import { deadForces, liveForce, type RatedGirder, type RatedStretch, worstPlace } from "./girder.ts";

/* Elastic stresses. A composite girder is built without shoring, so the steel alone carries itself and the slab. */

/** The stresses at the face of a flange, or of a plate that is bolted to it. */
export interface FiberStresses extends Pick<LrfrLocation, "dead" | "live"> {
  /** "bottom flange" */
  readonly part: string;
}

/** With a slab of 1/n of its width, and of 1/3n for a long-term load. */
export function compositeSection(
  { shape }: SteelSection,
  { width, thickness, modularRatio }: Slab,
  creep = 1,
): SteelSection {
  const name = `Slab, at 1/${creep > 1 ? creep : ""}n of its width`;
  return sectionOf(withSlab(shape, slabOn(shape, width / (creep * modularRatio), thickness), name));
}

/** The neutral axis may lie above a fiber at the top. Its stress is added as compression even so. */
function compositeFibers(section: SteelSection, slab: Slab, side: Side, creep: number): Fiber[] {
  const [symbol, title] = creep > 1 ? ["S_LT", "long-term"] : ["S_ST", "short-term"];
  const named = ({ value }: Term, mark = "", words = ""): Term =>
    given(symbol + mark, `Composite section modulus, ${title}${words}`, Math.abs(value), "sectionModulus", PARTS);
  return fibersOf(compositeSection(section, slab, creep), side, false).map((it) => ({
    ...it,
    modulus: named(it.modulus),
    oldModulus: it.oldModulus && named(it.oldModulus, "0", ", without the bolted plate"),
  }));
}

const inKsi = (term: Term): Term => ({ ...term, measure: "steelStress" });

export function stressesIn(girder: RatedGirder, stretch: RatedStretch, side: Side): FiberStresses[] {
  const {
    beam,
    display,
    setting: { slab },
  } = girder;
  const { section } = stretch;
  const at = worstPlace(beam, "moment", stretch);
  const { early, railing, DW, whole } = deadForces(girder, "moment", at);
  const bare = fibersOf(section, side, false);
  const withCreep = (creep: number): Fiber[] => (slab ? compositeFibers(section, slab, side, creep) : bare);
  const { acting } = section.shape.repair;
  const isJacked = acting.length > 0 && acting.every((it) => it.isJacked);

  return zip(bare, zip(withCreep(lrfd.CREEP), withCreep(1))).map(([fiber, [longTerm, shortTerm]]) => {
    // A jack under a composite girder lifts the stiffer section, so the old steel is given no relief.
    const rho =
      isJacked && (!slab || fiber.plate)
        ? partLeftByJack((x) => x * (beam.length - x), beam.length, stretch)
        : undefined;
    const from = (X: Term, on: Fiber): Term => inKsi(deadStress(on, X, rho, X.symbol.replace("M", "f")));
    const DC = (): Term =>
      slab && railing
        ? total([from(early, fiber), from(railing, longTerm)], {
            title: "Stress from the structure",
            symbol: "f_DC",
            measure: "steelStress",
            clause: STATICS,
          })
        : from("DC" in whole ? whole.DC : whole, fiber);
    const tabulated = [...new Set([fiber, longTerm, shortTerm].map((it) => it.section))].filter(
      (it) => !isGiven(it.shape),
    );
    return {
      part: `${side} ${fiber.plate ? "bolted plate" : "flange"}`,
      dead: DW ? { DC: DC(), DW: from(DW, longTerm) } : DC(),
      live: (truck) => {
        const { term: X, segments, evidence } = liveForce(girder, "moment", at, truck);
        return {
          term: inKsi(stress({ X, Z: shortTerm.modulus }, { symbol: "f_L", title: "Live-load stress" })),
          // What a jack leaves of the dead moment does not fall off as the dead moment does.
          segments: rho ? undefined : segments,
          evidence: () => [...tabulated.map((it) => partsTable(it, display)), ...evidence()],
        };
      },
    };
  });
}

/** The stress allowed in a bottom flange, if it has holes. */
export function drilledStress({ holes, flangeArea }: Shape, F_y: Term, Fu: number | undefined): Term | undefined {
  const drilled = holes.find(({ y }) => y < 0);
  if (!drilled) return undefined;
  return lrfd.drilledFlange({
    A_n: given("A_n", "Net area of the bottom flange", Math.max(flangeArea.bottom + drilled.area, 0), "area", GEOMETRY),
    A_g: given("A_g", "Gross area of the bottom flange", flangeArea.bottom, "area", GEOMETRY),
    F_u: Fu
      ? given("F_u", "Tensile strength", Fu, "steelStress")
      : given("F_u", "Tensile strength, taken as the yield stress", F_y.value, "steelStress", { basis: "Default" }),
    F_y,
  });
}
