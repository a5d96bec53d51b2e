import { combined } from "../../../analysis/built-up.ts";
import { GEOMETRY } from "../../../calc/citation.ts";
import { sum } from "../../../calc/lists.ts";
import { once } from "../../../calc/once.ts";
import { given, type Term } from "../../../calc/term.ts";
import {
  concreteDeckFactors,
  leverFactor,
  longitudinalStiffness,
  multiplePresence,
} from "../../../provisions/aashto/lrfd-distribution.ts";
import { rigidSection, skewedShear } from "../../../provisions/aashto/lrfd-steel.ts";
import type { Truck } from "../../../provisions/vehicles/trucks.ts";
import { effectiveSpacing, lanesByDeck, leverRule } from "../../highway/distribution.ts";
import { greatest } from "../../highway/greatest.ts";
import type { Placed } from "../../highway/layout.ts";
import { laneDistribution } from "../../highway/lrfr.ts";
import { oneTo } from "../../highway/numbers.ts";
import { type SteelBeam, stretchesOf } from "../../steel-beam/beam.ts";
import type { Stringer } from "../load.ts";
import type { BuiltBridge } from "../schema.ts";
import type { Force } from "./lane-effects.ts";

/** The lanes that one girder carries. */
export interface Shares extends Readonly<Record<Force, (truck: Truck) => Term>> {
  /** Of a wheel over a support, if the deck does not spread it. */
  readonly endWheel: Term | undefined;
}

/** The values that are rated where the bridge file gives none. Each is then a gap. */
export const USUAL_CONCRETE = { strength: 3000, modularRatio: 10 } as const;

const modularRatioOf = ({ deck }: BuiltBridge): Term =>
  given(
    "n",
    "Modular ratio",
    deck.modularRatio ?? USUAL_CONCRETE.modularRatio,
    "number",
    deck.modularRatio ? undefined : { basis: "Default" },
  );

/** Of the stiffest section as built. A slab that is not composite still counts its distance, which is the lower reading. */
function stiffnessOf(bridge: BuiltBridge, beam: SteelBeam): Term {
  const { deck, girders } = bridge;
  const stiffnesses = stretchesOf({ ...beam, bolted: [] }, "as-built").map(({ shape }) => {
    const { area, Ix, y } = combined("Section", shape.parts);
    return longitudinalStiffness({
      n: modularRatioOf(bridge),
      I: given("I", "Moment of inertia of the steel", Ix, "inertia", GEOMETRY),
      A: given("A", "Area of the steel", area, "area", GEOMETRY),
      e_g: given(
        "e_g",
        "From the steel's centroid to the slab's",
        (girders.section.depth + deck.thickness) / 2 - y,
        "size",
        GEOMETRY,
      ),
    });
  });
  return greatest(stiffnesses);
}

/** The wheel lines on an exterior girder, if diaphragms and the slab keep the cross section straight. */
function rigidWheelLines({ lines, road }: BuiltBridge, girder: Placed, trucks: number): Term {
  const centroid = sum(lines, ({ y }) => y) / lines.length;
  const curb = girder.y < centroid ? centroid - road.from : road.to - centroid;
  const offsets = sum(oneTo(trucks), (truck) => curb - (truck - 0.5) * road.width);
  const terms = {
    N_L: given("N_L", "Lanes loaded", trucks, "number", GEOMETRY),
    N_g: given("N_g", "Girders", lines.length, "number", GEOMETRY),
    x: given("x_g", "From the girders' centroid to this one", Math.abs(girder.y - centroid), "distance", GEOMETRY),
    e: given(`e_${trucks}`, "Sum of the trucks' distances from that centroid", offsets, "distance", GEOMETRY),
    I_g: given(
      "I_g",
      "Sum of the squares of the girders' distances",
      sum(lines, ({ y }) => (y - centroid) ** 2),
      "surface",
      GEOMETRY,
    ),
  };
  return rigidSection(terms, { symbol: `W_${trucks}` });
}

function underConcrete(bridge: BuiltBridge, girder: Placed, beam: Stringer): Shares {
  const { deck, road, skew, lines } = bridge;
  const isExterior = girder.member === "exterior girder";
  const terms = {
    S: effectiveSpacing(bridge, girder),
    L: given("L", "Span", beam.length, "distance"),
    t_s: given("t_s", "Slab thickness", deck.thickness, "size"),
    K_g: stiffnessOf(bridge, beam),
  };
  const wheelLines = once((trucks: number) =>
    greatest([
      leverRule(bridge, girder, trucks, `W_${trucks}`),
      ...(isExterior ? [rigidWheelLines(bridge, girder, trucks)] : []),
    ]),
  );
  const lanesFor = (force: Force): Shares[Force] => {
    const tabulated = concreteDeckFactors(force, terms, lines.length);
    return laneDistribution({
      lanes: road.trucks,
      trafficLanes: bridge.lanes,
      girders: lines.length,
      isExterior,
      tabulated,
      wheelLines,
    });
  };
  const square = lanesFor("shear");
  const skewed = once((g: Term) =>
    skewedShear({ ...terms, g, theta: given("theta", "Skew", Math.abs(skew), "angle") }),
  );
  return {
    moment: lanesFor("moment"),
    shear: skew === 0 ? square : (truck) => skewed(square(truck)),
    endWheel: undefined,
  };
}

export function sharesOf(bridge: BuiltBridge, girder: Placed, beam: Stringer): Shares {
  const { type } = bridge.deck;
  if (type === "concrete") return underConcrete(bridge, girder, beam);
  const lanes = lanesByDeck(bridge, type, girder, bridge.lines.length);
  const W = leverRule(bridge, girder, 1, "W_end");
  const title = "Lanes, for an axle over the support";
  return {
    moment: lanes,
    shear: lanes,
    endWheel: leverFactor({ m: multiplePresence(1), W }, { symbol: "g_end", title }),
  };
}
