import type { Citation } from "../../calc/citation.ts";
import { type Formula, formula } from "../../calc/formula.ts";
import type { Measure } from "../../calc/measures.ts";
import { once } from "../../calc/once.ts";

/*
 * What is left of a damaged timber, as a part of its sound capacity. No code gives these: they are statics on the net
 * section. A member is b wide and d deep, and its damage is b_x wide and d_x high.
 */

export const NET_SECTION: Citation = { basis: "Net section" };
export const INSPECTION: Citation = { basis: "Inspection" };

const lost = (title: string, expression: string): Formula =>
  formula({ title, symbol: "r", expression, measure: "number", clause: NET_SECTION });

export const areaLost = lost("Fraction of the area lost", "b_x * d_x / (b * d)");
export const roundAreaLost = lost("Fraction of the area lost", "4 * b_x * d_x / (pi * b^2)");
export const widthLost = lost("Fraction of the width lost", "b_x / b");

/** The strip that holds the damage is left shallower, and bends by itself beside the sound strip. */
export const stiffnessLostAtFace = lost("Fraction lost, at a face", "b_x / b * (1 - (1 - d_x / d)^3)");

export const netCentroid = formula({
  title: "Damaged face to the net section's centroid",
  symbol: "y",
  expression: "(b * d^2 - b_x * d_x^2) / (2 * (b * d - b_x * d_x))",
  measure: "size",
  clause: NET_SECTION,
});

export const netInertia = formula({
  title: "Moment of inertia, net",
  symbol: "I_n",
  expression: "(b * d^3 - b_x * d_x^3) / 3 - (b * d - b_x * d_x) * y^2",
  measure: "inertia",
  clause: NET_SECTION,
});

/** Shallow damage at a face takes more of the section modulus than of the stiffness. The depth clear of it always remains. */
export const modulusLostAtFace = lost("Fraction lost, at a face", "1 - max(6 * I / (y * b * d^2), (1 - d_x / d)^2)");

/** Damage across the whole width parts the beam into two shallow ones. */
export const stiffnessLostAcross = lost("Fraction lost, across the heart", "1 - (1 - d_x / d)^3 / 4");
export const stiffnessLostAtHeart = lost("Fraction lost, at the heart", "b_x * d_x^3 / (b * d^3)");

/*
 * Shear is greatest where a section is narrow, so damage at a face costs more than its area. What is left is the
 * stronger of two rectangles: the sound strip beside the damage, or the whole width clear of it.
 */
export const shearLostAtTop = lost("Fraction lost, at the top", "min(b_x / b, d_x / d)");
/** Damage at the bottom acts as a notch. */
export const shearLostAtBottom = lost("Fraction lost, at the bottom", "min(b_x / b, 1 - (1 - d_x / d)^3)");

/** L_x is the length of the damage that lies under a bearing of length l and width c. */
export const bearingLost = lost("Fraction of the bearing lost", "min(b_x, c) * L_x / (c * l)");

/** The end of a post bears with an area A on a timber of width c. */
export const postEndLost = lost("Fraction of the post's end lost", "b_x * min(d_x, c) / A");

const measured = (expression: string): Formula =>
  formula({ title: "Measured over built size", symbol: "mu", expression, measure: "number", clause: NET_SECTION });

export const measuredArea = measured("b * d / (b_0 * d_0)");
export const measuredStiffness = measured("b * d^3 / (b_0 * d_0^3)");
export const measuredWidth = measured("b / b_0");

const left = { title: "Part left", symbol: "kappa", measure: "number", clause: NET_SECTION } as const;

export const partLeft = formula({ ...left, expression: "1 - r" });
export const nothingLeft = formula({ ...left, expression: "max(1 - r, 0)" });
export const partOfBuilt = formula({ ...left, expression: "min(mu * kappa, 1)" });

/** Two timbers bear on each other only where both are sound. Their losses are taken not to overlap. */
export const partOfBoth = formula({ ...left, expression: "max(kappa_1 + kappa_2 - 1, 0)" });

/*
 * A post that has lost a part r of its area at a face is loaded off the center of what is left. The loss is spread over
 * the whole face, where it costs most, and f_c/F_c + f_b/F_b is held to 1. For a rectangle, f_b/f_c = 6e/d, which is
 * then 3r/(1 − r). A circle's kern is three quarters as wide.
 */
export const partOffCenter = formula({ ...left, expression: "kappa / (1 + 3 * r / (1 - r) * F_c / F_b)" });
export const roundPartOffCenter = formula({ ...left, expression: "kappa / (1 + 4 * r / (1 - r) * F_c / F_b)" });

/** Euler's effective length, over its height, of a post that is held at one end and free to sway at the other. */
export const SWAY_LENGTH_FACTOR = 2;

/** Filler takes the place of lost timber up to its own design stress. */
export const fillerCredit = formula({
  title: "Fraction of the loss regained",
  symbol: "eta",
  expression: "min(F_f / F, 1)",
  measure: "number",
  clause: NET_SECTION,
});

export const partRegained = formula({ ...left, expression: "kappa + eta * (1 - kappa)" });

/** A timber at the edge of the loaded width had only a part w of a share to lose. */
export const partAtEdge = formula({ ...left, expression: "1 - w * (1 - kappa)" });

/** Timbers side by side take the load in proportion to what is left of each. */
export const partOfGroup = formula({ ...left, expression: "(n - m + kappa) / n" });
export const nothingOfGroup = formula({ ...left, expression: "max((n - m + kappa) / n, 0)" });

/** For a capacity in any measure: a stress, a force, a moment or a deflection. */
export const reducedCapacity = once((measure: Measure) =>
  formula({ title: "Allowed on the full section", symbol: "F", expression: "kappa * F", measure, clause: NET_SECTION }),
);
export const reducedStress = reducedCapacity("stress");

/** A highway girder with less than this part of its strength is taken out, and its neighbors carry its load. */
export const LEAST_PART_IN_PLACE = 0.5;

const resistance = {
  title: "Resistance of the net section",
  symbol: "R",
  expression: "kappa * R",
  clause: NET_SECTION,
};

export const netResistance = {
  moment: formula({ ...resistance, measure: "moment" }),
  shear: formula({ ...resistance, measure: "force" }),
};
