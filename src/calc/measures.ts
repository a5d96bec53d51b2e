import type { Dimension } from "./dimension.ts";
import type { Rounding } from "./numbers.ts";
import { once } from "./once.ts";
import { parseUnit, type Unit } from "./units.ts";

interface MeasureDefinition {
  readonly us: string;
  readonly si: string;
  readonly rounding?: Rounding;
  /** Written before the number in running text. */
  readonly prefix?: string;
}

const DOWN: Rounding = { direction: "down" };

/**
 * What a quantity is for, which decides its unit on a sheet: a span and a stringer's depth are both lengths,
 * but one is in feet and the other in inches. The first measure of each dimension is its default.
 */
export const MEASURES = {
  number: { us: "", si: "" },
  percent: { us: "%", si: "%" },
  ratingFactor: { us: "", si: "", rounding: { ...DOWN, decimals: 3 } },
  cooperRating: { us: "", si: "", rounding: { ...DOWN, decimals: 1 }, prefix: "E" },
  cooperLoad: { us: "", si: "", rounding: { direction: "up", decimals: 1 }, prefix: "E" },
  /** A dimension of the structure, which running text gives in feet and inches. */
  length: { us: "ft", si: "m" },
  /** A computed position along the structure, in decimals. */
  distance: { us: "ft", si: "m" },
  size: { us: "in", si: "mm" },
  deflection: { us: "in", si: "mm" },
  area: { us: "in^2", si: "mm^2" },
  sectionModulus: { us: "in^3", si: "mm^3" },
  inertia: { us: "in^4", si: "mm^4" },
  force: { us: "kip", si: "kN" },
  allowedWeight: { us: "kip", si: "kN", rounding: { ...DOWN, decimals: 0 } },
  /** Of steel that is bought. */
  steelWeight: { us: "lb", si: "kN" },
  moment: { us: "kip-ft", si: "kN-m" },
  lineLoad: { us: "plf", si: "kN/m" },
  stress: { us: "psi", si: "MPa" },
  modulus: { us: "ksi", si: "MPa" },
  rigidity: { us: "kip-in^2", si: "kN-m^2" },
  unitWeight: { us: "pcf", si: "kN/m^3" },
  speed: { us: "mph", si: "km/h" },
  steelStress: { us: "ksi", si: "MPa" },
  heavyLineLoad: { us: "klf", si: "kN/m" },
  pressure: { us: "psf", si: "kPa" },
  surface: { us: "ft^2", si: "m^2" },
  liquid: { us: "gal", si: "L" },
  /** A truck's allowed gross weight. */
  tons: { us: "ton", si: "kN", rounding: { ...DOWN, decimals: 1 } },
  strain: { us: "µε", si: "µε" },
  hours: { us: "h", si: "h" },
  /** A remaining life. */
  years: { us: "yr", si: "yr", rounding: DOWN },
  money: { us: "", si: "", rounding: { direction: "nearest", decimals: 2 }, prefix: "$" },
  angle: { us: "deg", si: "deg" },
} as const satisfies Record<string, MeasureDefinition>;

export type MeasureName = keyof typeof MEASURES;

/** A named measure, which follows the package's units, or one fixed unit. */
export type Measure = MeasureName | Unit;

export function definitionOf(measure: Measure): MeasureDefinition {
  return typeof measure === "string" ? MEASURES[measure] : { us: measure.name, si: measure.name };
}

const dimensionOfName = once((name: MeasureName) => parseUnit(MEASURES[name].us).dimension);

export function dimensionOf(measure: Measure): Dimension {
  return typeof measure === "string" ? dimensionOfName(measure) : measure.dimension;
}
