import { statics } from "../shorthand.ts";

/* A plate that is bolted to a loaded beam. No code gives these: they are statics. The force allowed on a bolt is an input. */

export const plateForce = statics("Force to develop in the plate", "T_p", "F * b_p * t_p", "force");

/** A bolt may be held to its bearing on the flange, which falls with the flange's thickness. */
export const boltInThinFlange = statics(
  "Force allowed on a bolt in the corroded flange",
  "P'_b",
  "P_b * t / t_0",
  "force",
);
export const rowsToDevelop = statics("Rows of bolts that develop the plate", "n_r", "ceil(T_p / (m * P_b))", "number");
export const developmentLength = statics("Length at each end that is not counted", "L_d", "n_r * p", "size");
export const boltForce = statics("Force on one bolt", "P", "V * Q * p / (I * m)", "force");

/** Z_0 is the modulus of the old steel alone, and Z that of the same fiber with the plate. */
export const lockedStress = statics("Dead-load stress, all on the old steel", "f_D", "X / Z_0", "stress");
export const jackedStress = statics(
  "Dead-load stress, after jacking",
  "f_D",
  "rho * X / min(Z_0, Z) + (1 - rho) * X / Z",
  "stress",
);
export const withWind = statics("Dead-load and wind stress", "f_D", "f + W / Z", "stress");

/** One force at midspan that takes away the dead moment there. */
export const jackingForce = statics("Force on the jack", "P_j", "4 * M_D / L", "force");
