import { type Dimension, LENGTH, NUMBER, sameDimension, spellDimension, TEMPERATURE } from "../dimension.ts";
import { Display } from "../display.ts";
import { UserError } from "../error.ts";
import { type Scope, variableIn } from "../expression/evaluate.ts";
import type { Expression, Operator } from "../expression/tree.ts";
import { dimensionOf, type Measure, type MeasureName } from "../measures.ts";
import type { Quantity } from "../quantity.ts";
import type { Term } from "../term.ts";
import { parseUnit, type Unit } from "../units.ts";

/* The unit of a result whose author named none. */

const SI = /\b(?:[mck]?m|[kM]?N|[kMG]?Pa|L)\b/;
const US = /\b(?:in|ft|yd|mi|lb|kip|ton|[pk](?:si|sf|lf|cf)|gal|mph)\b/;
/** The units of a span, as opposed to those of a cross section. */
const OF_SPANS = /\b(?:ft|yd|mi|[pk][lsc]f|k?m|kPa)\b/;

/** For each system, the usual units at the scale of a span and of a cross section, in the order that they are tried. */
const USUAL = {
  us: {
    span: "ft in ft^2 ft^3 in^4 kip lb kip-ft lb-ft klf plf kip/in psf psi ksi pcf",
    section: "in in^2 in^3 in^4 kip lb kip-in lb-in kip/in lb/in psi ksi pcf",
  },
  si: {
    span: "m mm m^2 m^3 mm^4 kN N kN-m N-m kN/m kN/mm kPa MPa kN/m^3",
    section: "mm mm^2 mm^3 mm^4 kN N kN-m N-m kN/mm N/mm MPa kN/m^3",
  },
};

/** How many powers of ten a number is from those that read well. Hundreds of klf are a spring, and no load. */
function awkwardness(value: number, unit: Unit): number {
  const size = Math.log10(Math.abs(value) / unit.size);
  return value === 0 ? 0 : Math.max(0, -size, size - (unit.name === "klf" ? 2 : 4));
}

/**
 * A result takes the unit of an operand of its own dimension, and otherwise a usual one of its operands' system.
 * `isChosen` says that the package's frontmatter has set the `display`, which then comes first.
 */
export function resultMeasure(
  { value, dimension }: Quantity,
  operands: readonly Measure[],
  display: Display,
  isChosen: boolean,
): Measure {
  if (sameDimension(dimension, NUMBER)) return "number";
  const fits = (measure: Measure): boolean => sameDimension(dimensionOf(measure), dimension);
  const chosen = (Object.keys(display.choice) as (MeasureName | "system")[]).flatMap((name) =>
    name !== "system" && display.choice[name] && fits(name) ? [display.choice[name]] : [],
  );
  const units = operands.map((it) => display.unit(it));
  const uses = (pattern: RegExp): boolean => units.some(({ name }) => pattern.test(name));
  const system = isChosen || uses(SI) === uses(US) ? display.choice.system : uses(SI) ? "si" : "us";
  const own = units.filter((unit) => fits(unit) && !(system === "si" ? US : SI).test(unit.name));

  const lengths = units.filter((unit) => unit.dimension[0] === 0 && unit.dimension[1] > 0);
  const hasSection = lengths.some(({ name }) => !OF_SPANS.test(name));
  // A moment or a line load is at the scale of any span among its operands. An area or a stress is so only if all are.
  const isOfSpan = dimension[0] !== 0 && Math.abs(dimension[1]) === 1 ? uses(OF_SPANS) : uses(OF_SPANS) && !hasSection;
  const usual = USUAL[system][isOfSpan ? "span" : "section"].split(" ").map(parseUnit).filter(fits);
  const isLength = sameDimension(dimension, LENGTH);
  const isFarOff = own.every((unit) => awkwardness(value, unit) > (isLength && OF_SPANS.test(unit.name) ? 0 : 2));
  const candidates = chosen.length > 0 && (isChosen || own.length === 0) ? chosen : isFarOff ? [...own, ...usual] : own;
  const [best] = candidates.toSorted((a, b) => awkwardness(value, a) - awkwardness(value, b));
  if (best) return best;
  const fallback = new Display({ system }).measureFor(dimension);
  if (typeof fallback === "string") return new Display({ system }).unit(fallback);
  return isOfSpan ? fallback : sectionUnit(dimension, system);
}

function sectionUnit(dimension: Dimension, system: "us" | "si"): Unit {
  const base = system === "us" ? ["kip", "in", "s", "rad", "deltaF"] : ["kN", "mm", "s", "rad", "deltaC"];
  return parseUnit(spellDimension(dimension, base));
}

/*
 * A temperature in degF or degC is held as degrees above that scale's zero. So within one scale it serves as a reading
 * or as a change alike. Only a change of scale must know which it is, and a change is then in deltaF or deltaC.
 */

export const isReading = (measure: Measure): measure is Unit =>
  typeof measure !== "string" && /^deg[FC]$/.test(measure.name);

export const asChange = ({ name }: Unit): Unit => parseUnit(name.replace("deg", "delta"));

export function requireOneScale(operands: readonly Measure[]): void {
  if (new Set(operands.filter(isReading).map(({ name }) => name)).size < 2) return;
  throw new UserError(
    "The formula has both °F and °C. As a reading 20 °C is 68 °F, and as a change it is 36 °F.",
    "Convert a reading on a line of its own, as T_F = T -> degF. Write a change in deltaF or deltaC.",
  );
}

/** How many readings a formula adds up to: none for T_2 - T_1, and one for T_1 + DeltaT. */
function readingsIn(node: Expression, scope: Scope<Term>): number {
  const count = (child: Expression): number => readingsIn(child, scope);
  if (node.type === "literal") return Number(isReading(node.unit));
  if (node.type === "variable") return Number(isReading(variableIn(scope, node.name).measure));
  if (node.type === "negate") return node.operand.type === "literal" ? count(node.operand) : -count(node.operand);
  if (node.type === "binary" && node.operator === "+") return count(node.left) + count(node.right);
  if (node.type === "binary" && node.operator === "-") return count(node.left) - count(node.right);
  if (node.type === "binary") return Number(count(node.left) !== 0 || count(node.right) !== 0);
  if (node.type === "if") return count(node.then) || count(node.otherwise);
  if (node.type !== "call") return 0;
  return node.expansion ? count(node.expansion) : Number(node.name in (scope.tables ?? {}) || node.args.some(count));
}

/** A symbol such as DeltaT is a change, whatever its unit. */
export const namesChange = (symbol: string): boolean => /^(?:[Dd]elta|Δ|dT)/.test(symbol);

/** A temperature's formula and unit. A reading that changes its scale gains the 32 °F between their zeros. */
export function asTemperature(
  symbol: string,
  tree: Expression,
  { scope, measures }: { scope: Scope<Term>; measures: readonly Measure[] },
  wanted: Unit,
  isNamed: boolean,
): { tree: Expression; measure: Unit } {
  const scale = measures.find(isReading);
  const isChange = namesChange(symbol) || (isNamed && !isReading(wanted)) || readingsIn(tree, scope) === 0;
  if (!sameDimension(wanted.dimension, TEMPERATURE) || isChange || !scale) return { tree, measure: asChange(wanted) };
  if (!isNamed || wanted.name === scale.name) return { tree, measure: scale };
  const lone = tree.type === "negate" ? tree.operand : tree;
  if (lone.type !== "literal" && lone.type !== "variable") requireOneScale([scale, wanted]);
  const degrees = (amount: number, { name }: Pick<Unit, "name">): Expression => ({
    type: "literal",
    amount,
    unit: parseUnit(name),
  });
  const join = (left: Expression, operator: Operator, right: Expression): Expression => ({
    type: "binary",
    operator,
    left,
    right,
  });
  const freezing = degrees(32, { name: "degF" });
  // The ratio is one, and is there so that the line reads as the familiar formula.
  const converted =
    scale.name === "degF"
      ? join(join(tree, "-", freezing), "*", join(degrees(5, wanted), "/", degrees(9, scale)))
      : join(join(tree, "*", join(degrees(9, wanted), "/", degrees(5, scale))), "+", freezing);
  return { tree: converted, measure: wanted };
}
