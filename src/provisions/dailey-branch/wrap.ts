import { GEOMETRY } from "../../calc/citation.ts";
import { formula } from "../../calc/formula.ts";
import { DAILEY_BRANCH, daileyBranch, uncheckedClause } from "../sources.ts";

export const WRAP_METHOD = daileyBranch("appendix 2");
export const REPAIR_CHOICE = daileyBranch("6.1 and 6.2");
/** The report reviews tests of wrapped timber, and gives no rule for rating it. */
export const WRAP_CREDIT = uncheckedClause(DAILEY_BRANCH, "credit for a wrap");

/** A wrap runs this far past each end of the damage. */
export const WRAP_MARGIN = 6;
/** The least radius of a wrapped corner, which the report takes from ACI 440.2R-08. */
export const CORNER_RADIUS = 0.5;

/** The part of its lost capacity that a member regains, as read from the piles and the worst beam of Table 13. */
export const REGAINED = { inCompression: 1, asBeam: 0.3 } as const;

const perimeter = { title: "Perimeter", symbol: "p", measure: "size", clause: GEOMETRY } as const;
export const sawnPerimeter = formula({ ...perimeter, expression: "2 * (b + d)" });
export const roundPerimeter = formula({ ...perimeter, expression: "pi * D" });

export const wrapArea = formula({
  title: "Area of one layer",
  symbol: "A_w",
  expression: "p * L_w",
  measure: "surface",
  clause: WRAP_METHOD,
});

export const layeredArea = formula({
  title: "Area of all layers",
  symbol: "A_all",
  expression: "n * A_w",
  measure: "surface",
  clause: WRAP_METHOD,
});

export const wrapCourses = formula({
  title: "Courses of fabric",
  symbol: "m",
  expression: "max(ceil((L_w - s) / (W - s)), 1)",
  measure: "number",
  clause: GEOMETRY,
});

export const fabricArea = formula({
  title: "Fabric, with overlaps",
  symbol: "A_f",
  expression: "n * m * W * (p + s)",
  measure: "surface",
  clause: GEOMETRY,
});

export const fillerVolume = formula({
  title: "Filler",
  symbol: "V_f",
  expression: "b_x * d_x * L_x",
  measure: "liquid",
  clause: WRAP_METHOD,
});

/** The wrap system of the report's appendix 2. The coating is from the field repair that the system follows. */
export const WRAP_MATERIALS = {
  source: "Parra-Luckert (2016)",
  fabric: "E-glass fabric.",
  resin: "Phenolic adhesive with a formaldehyde hardener, over a phenolic primer. Mix and cure as the maker directs.",
  filler: "Four parts of phenolic primer to one of sawdust, by volume.",
  coating: "A coating against ultraviolet light, on the cured wrap.",
} as const;
