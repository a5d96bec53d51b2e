import { ANGLE, combine, type Dimension, FORCE, LENGTH, NUMBER, TEMPERATURE, TIME } from "./dimension.ts";
import { UserError } from "./error.ts";
import { suggest } from "./words.ts";

/**
 * A unit, as a multiple of the base units: pound-force, inch, second and radian.
 * Every plain number in the engine is in base units.
 */
export interface Unit {
  /** The standard spelling, as results files give it: "kip-ft", "in^4", "". */
  readonly name: string;
  readonly size: number;
  readonly dimension: Dimension;
}

// Exact by definition (NIST SP 811, appendix B).
const METER = 1 / 0.0254;
const NEWTON = 1 / 4.4482216152605;
const PASCAL = NEWTON / METER ** 2;

const STRESS: Dimension = [1, -2, 0, 0, 0];
const LINE_LOAD: Dimension = [1, -1, 0, 0, 0];
const UNIT_WEIGHT: Dimension = [1, -3, 0, 0, 0];
const VOLUME: Dimension = [0, 3, 0, 0, 0];
const SPEED: Dimension = [0, 1, -1, 0, 0];

const DEFINITIONS: readonly (readonly [name: string, size: number, dimension: Dimension, ...aliases: string[]])[] = [
  ["in", 1, LENGTH, "inch", "inches"],
  ["ft", 12, LENGTH, "foot", "feet"],
  ["yd", 36, LENGTH, "yard", "yards"],
  ["mi", 63_360, LENGTH, "mile", "miles"],
  ["mm", METER / 1000, LENGTH, "millimeter", "millimeters", "millimetre", "millimetres"],
  ["cm", METER / 100, LENGTH],
  ["m", METER, LENGTH, "meter", "meters", "metre", "metres"],
  ["km", METER * 1000, LENGTH],
  ["lb", 1, FORCE, "lbs", "lbf", "pound", "pounds"],
  ["kip", 1000, FORCE, "kips", "k"],
  ["ton", 2000, FORCE, "tons"],
  ["N", NEWTON, FORCE],
  ["kN", NEWTON * 1e3, FORCE],
  ["MN", NEWTON * 1e6, FORCE],
  ["psi", 1, STRESS],
  ["ksi", 1000, STRESS],
  ["psf", 1 / 144, STRESS],
  ["ksf", 1000 / 144, STRESS],
  ["Pa", PASCAL, STRESS],
  ["kPa", PASCAL * 1e3, STRESS],
  ["MPa", PASCAL * 1e6, STRESS],
  ["GPa", PASCAL * 1e9, STRESS],
  ["plf", 1 / 12, LINE_LOAD],
  ["klf", 1000 / 12, LINE_LOAD],
  ["pcf", 1 / 1728, UNIT_WEIGHT],
  ["kcf", 1000 / 1728, UNIT_WEIGHT],
  ["gal", 231, VOLUME, "gallon", "gallons"],
  ["L", METER ** 3 / 1000, VOLUME, "liter", "liters"],
  ["s", 1, TIME, "sec", "second", "seconds"],
  ["min", 60, TIME, "minute", "minutes"],
  ["h", 3600, TIME, "hr", "hour", "hours"],
  ["day", 86_400, TIME, "days"],
  ["week", 7 * 86_400, TIME, "weeks"],
  ["yr", 365 * 86_400, TIME, "year", "years"],
  ["µε", 1e-6, NUMBER, "με", "microstrain", "ue"],
  ["mph", 63_360 / 3600, SPEED],
  ["deg", Math.PI / 180, ANGLE, "°", "degree", "degrees"],
  ["rad", 1, ANGLE],
  // A temperature is held as degrees above its own scale's zero. See worksheet/result-unit.ts for a change of scale.
  ["degF", 1, TEMPERATURE, "°F"],
  ["degC", 1.8, TEMPERATURE, "°C"],
  ["deltaF", 1, TEMPERATURE],
  ["deltaC", 1.8, TEMPERATURE],
  ["%", 0.01, NUMBER, "percent"],
];

const SPELLINGS = new Map<string, Unit>();
for (const [name, size, dimension, ...aliases] of DEFINITIONS) {
  for (const spelling of [name, ...aliases]) {
    const unit = { name, size, dimension };
    SPELLINGS.set(spelling, unit);
    // Case is forgiven, except where it carries the meaning: "mN" is not "MN", and "M" is not a meter.
    if (spelling.length > 1 && name !== "MN") SPELLINGS.set(spelling.toLowerCase(), unit);
  }
}

export const UNIT_SPELLINGS = DEFINITIONS.flatMap(([name, , , ...aliases]) => [name, ...aliases]);

/** One named unit, such as "kip", or nothing if there is none of that name. */
export function findSimpleUnit(spelling: string): Unit | undefined {
  return SPELLINGS.get(spelling) ?? (spelling.length > 1 ? SPELLINGS.get(spelling.toLowerCase()) : undefined);
}

const FACTOR = /\s*([-*·⋅/]?)\s*([A-Za-z]+|°[FC]|[°%]|[µμ]ε)\.?(?:\^(-?\d+(?:\.\d+)?)|([234²³⁴]))?/y;
const HIGHEST_POWER = 24;
const NO_UNIT: Unit = { name: "", size: 1, dimension: NUMBER };
const parsed = new Map([["", NO_UNIT]]);

/** Reads a unit such as "kip-ft", "lb/ft^3" or "in⁴". Factors after a slash all divide. */
export function parseUnit(text: string): Unit {
  const known = parsed.get(text);
  if (known) return known;
  if (text === "kNm") return parseUnit("kN-m");
  const [, per] = /^1? ?\/ ?(°?[A-Za-z]+)$/.exec(text) ?? [];
  if (per) {
    const { name, size, dimension } = parseUnit(per);
    return { name: `${name}^-1`, size: 1 / size, dimension: combine(NUMBER, dimension, -1) };
  }

  let unit = NO_UNIT;
  let sign = 1;
  for (FACTOR.lastIndex = 0; FACTOR.lastIndex < text.length;) {
    const match = FACTOR.exec(text);
    if (!match || (unit.name === "" && match[1] !== "")) {
      throw new UserError(`"${text}" is not a unit.`, "Write units as kip-ft, lb/ft^3 or kN/m.");
    }
    const [, joint, spelling = "", caret, digit] = match;
    const factor = findSimpleUnit(spelling);
    if (!factor) throw unknownUnit(spelling);
    const exponent = Number(caret ?? digit?.normalize("NFKC") ?? 1);
    if (joint === "/") sign = -1;
    const separator = unit.name === "" ? "" : joint === "/" ? "/" : "-";
    unit = {
      name: unit.name + separator + factor.name + (exponent === 1 ? "" : `^${exponent}`),
      size: unit.size * factor.size ** (sign * exponent),
      dimension: combine(unit.dimension, factor.dimension, sign * exponent),
    };
    if (
      ![exponent, ...unit.dimension].every((it) => Math.abs(it) <= HIGHEST_POWER) ||
      !(Math.abs(Math.log10(unit.size)) < 100)
    ) {
      throw new UserError(`"${text}" has too high a power for a unit.`, "Check the exponents.");
    }
  }
  parsed.set(text, unit);
  return unit;
}

/** Reads a unit in an author's calculation, where a unit stands among operators and kN/m^2*m can be read two ways. */
export function unambiguousUnit(text: string): Unit {
  const [, above, below, factor] = /^([^/]+)\/([^*·⋅]+)[*·⋅](.+)$/.exec(text) ?? [];
  if (factor === undefined) return parseUnit(text);
  throw new UserError(
    `"${text}" could be (${above}/${below}) × ${factor}, or ${above}/(${below} × ${factor}).`,
    `Write ${above}-${factor}/${below} for the first, or ${above}/${below}/${factor} for the second.`,
  );
}

function unknownUnit(spelling: string): UserError {
  const names = DEFINITIONS.map(([name]) => name);
  const isMass = /^(kg|t|tonnes?)$/i.test(spelling);
  const remedy = isMass ? "Give the weight as a force, in kN or kip." : suggest(spelling, names);
  return new UserError(`"${spelling}" is not a known unit.`, remedy);
}
