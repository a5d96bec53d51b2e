import { STATICS } from "../../calc/citation.ts";
import { formula } from "../../calc/formula.ts";
import { formulasUnder, geometry, statics } from "../shorthand.ts";
import { arema } from "../sources.ts";

/* The manual's rules here are second-hand, and are for the normal rating only. The bridge file gives the stresses of rivets. */

export const BEARING_STIFFENERS = arema("bearing stiffeners");
const COLUMNS = arema("axial compression");

/** The slenderness kl/r, times √(Fy/E), up to which a column takes the full stress. */
export const SHORT_COLUMN = 0.629;

/** `lambda` is kl/r. */
export const columnStress = formula({
  title: "Allowable stress, as a column",
  symbol: "F_a",
  expression:
    `if(lambda <= ${SHORT_COLUMN} / sqrt(F_y / E), 0.55 * F_y, ` +
    "if(lambda <= 5.034 / sqrt(F_y / E), 0.6 * F_y - (17500 * F_y / E)^1.5 * lambda * 1 psi, 0.514 * pi^2 * E / lambda^2))",
  measure: "stress",
  clause: COLUMNS,
});

export const plateSlenderness = formula({
  title: "Slenderness of the plate between its bolts",
  symbol: "lambda",
  expression: "0.75 * p * sqrt(12) / t_p",
  measure: "number",
  clause: COLUMNS,
});

const stiffener = formulasUnder(BEARING_STIFFENERS);

export const stiffenerWidth = stiffener(
  "Width of a stiffener that counts",
  "b_e",
  "min(b, 0.43 * t * sqrt(E / F_y))",
  "size",
);
/** Half of the 25 thicknesses lie on the side toward the end, where the web may stop short of them. */
export const webInColumn = stiffener("Length of web in the column", "l_w", "12.5 * t_w + min(12.5 * t_w, e)", "size");
export const columnSlenderness = stiffener("Slenderness of the column", "lambda", "0.75 * h_w / sqrt(I / A)", "number");
/** A stiffener bears only as far out as the flange reaches, which is `b_o` from the web. */
export const stiffenerBearing = stiffener(
  "Allowed in bearing on the flange",
  "P_p",
  "0.83 * F_y * 2 * n * max(min(b_e, b_o) - c, 0 in) * t",
  "force",
);

export const columnArea = geometry("Area of the column", "A_c", "2 * n * b_e * t + l_w * t_w", "area");
export const columnInertia = geometry(
  "Its moment of inertia, about the web",
  "I_c",
  "n * t * (2 * b_e + t_w)^3 / 12",
  "inertia",
);
export const thicknessLeft = geometry("Thickness that is left", "t'", "max(t * (1 - r) - t_x, 0 in)", "size");
export const rivetsLeft = geometry("Rivets that are left", "n'", "n * (1 - r)", "number");

export const columnLoad = statics("Allowed on the column", "P_a", "F_a * A", "force");
/** `m` is the number of shear planes. */
export const rivetShear = statics("Allowed in shear", "P_v", "n * m * pi * d^2 / 4 * F", "force");
export const rivetBearing = statics("Allowed in bearing", "P_p", "n * d * t * F", "force");
export const angleShear = statics("Allowed in shear on the two angles", "P_v", "2 * L * t * F", "force");

export const flangeRivetForce = statics("Force on one rivet", "P", "p * V * Q / I", "force");
/** `q` is the load per length that the deck puts straight onto the flange. */
export const loadedRivetForce = statics("Force on one rivet", "P", "p * sqrt((V * Q / I)^2 + q^2)", "force");
export const wheelLoad = formula({
  title: "Wheel load, per length of flange",
  symbol: "q_L",
  expression: "W / l",
  measure: "lineLoad",
  clause: STATICS,
});
export const bothPanels = statics("Reaction of the stringers on both faces", "P", "beta * V", "force");
export const withEndFloorbeam = statics("Dead reaction, with the end floorbeam", "P_D", "V + R", "force");
