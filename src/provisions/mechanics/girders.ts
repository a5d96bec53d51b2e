import { geometry, statics } from "../shorthand.ts";

export const sectionModulus = geometry("Section modulus", "S", "I / c", "sectionModulus");
export const halfDepth = geometry("Neutral axis to the extreme fiber", "c", "d / 2", "size");
export const netInertia = geometry("Net moment of inertia", "I_n", "I - I_h", "inertia");
export const gyration = geometry("Radius of gyration", "r_y", "sqrt(I_y / A)", "size");
export const clearDepth = geometry("Depth of the web between flanges", "h_w", "d - 2 * t_f", "size");
export const unequalClearDepth = geometry("Depth of the web between flanges", "h_w", "d - t_t - t_b", "size");
export const webArea = geometry("Area of the web", "A_w", "h_w * t_w", "area");
export const thicknessLeft = geometry("Mean thickness of the web that is left", "t'_w", "t_w - A_loss / h_w", "size");

/** The shear stress through a band is V·Q / (I·t). */
export const bandArea = statics("Area that gives the shear stress in the band", "A_v", "I * t / Q", "area");

export const sharedLoad = statics("Dead load on one member", "w_D", "w / n + w_s", "lineLoad");
export const floorLoad = statics("Track, deck and stringers", "w_f", "w + n * w_s", "lineLoad");
export const stringerReaction = statics("Dead load from each side's stringers", "P_D", "w_f * l_t / 2", "force");
export const throughGirderLoad = statics(
  "Dead load on one girder",
  "w_D",
  "(w_f + w_fb * B / l_p) / 2 + w_s",
  "lineLoad",
);

export const momentAt = statics("Dead moment", "M_D", "w * x * (L - x) / 2", "moment");
export const shearAt = statics("Dead shear", "V_D", "w * abs(L / 2 - x)", "force");
export const stringerOffset = geometry("From the girder to the stringers", "a", "(B - s) / 2", "length");
export const floorbeamMoment = statics("Dead moment", "M_D", "P * min(a, x, B - x) + w * x * (B - x) / 2", "moment");
export const floorbeamShear = statics("Dead shear", "V_D", "P + w * B / 2", "force");

export const stress = statics("Stress", "f", "X / Z", "stress");
export const amplifiedStress = statics("Live-load stress", "f_L", "k * X / Z", "stress");
export const stressWithWind = statics("Dead-load and wind stress", "f_D", "(X + W) / Z", "stress");
export const forceWithWind = statics("Dead-load and wind shear", "V_DW", "X + W", "force");
export const amplifiedForce = statics("Live-load force", "P_L", "k * X", "force");
export const totalStress = statics("Dead and live stress", "f", "f_D + f_L", "stress");
export const amplifiedDeflection = statics("Deflection with impact", "Delta_L", "k * X", "deflection");

/** A given greatest effect, carried to another place in proportion to the computed envelope. */
export const inProportion = {
  moment: statics("Moment here", "M", "X * rho", "moment"),
  shear: statics("Shear here", "V", "X * rho", "force"),
  deflection: statics("Deflection here", "Delta", "X * rho", "deflection"),
};

/** A uniform load times the area under an influence line. */
export const fromUniformLoad = {
  moment: statics("Moment", "M", "w * Omega", "moment"),
  shear: statics("Shear", "V", "w * Omega", "force"),
};

export const weightOfAll = statics("Weight of like members", "w", "n * w", "lineLoad");
export const spanReaction = statics("Uniform load, at one end", "R_w", "w * L / 2", "force");
export const floorbeamsAtEnd = statics("Floorbeams, at one end", "R_fb", "n * w * B", "force");
export const givenReaction = statics("Dead reaction", "R", "max(R, n * V)", "force");
