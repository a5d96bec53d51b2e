import { given } from "../../calc/term.ts";
import { formulasUnder, geometry, statics } from "../shorthand.ts";
import { DISTRIBUTION } from "./lrfd-distribution.ts";
import { lrfd } from "./lrfr.ts";

/* Steel I beams in simple spans. The formulas are those of public programs, and the code's own text was not opened. */

export const STEEL_BENDING = lrfd("appendix A6");
export const COMPOSITE_BENDING = lrfd("composite sections");
export const STEEL_SHEAR = lrfd("web shear");
export const FLANGE_HOLES = lrfd("holes in a tension flange");
const SERVICE_II = lrfd("Service II");
export const BEAM_END = lrfd("appendix D6.5");
export const STEEL_FACTORS = lrfd("resistance factors for steel");
const MATERIALS = lrfd("properties of materials");

export const ELASTIC_MODULUS = given("E", "Modulus of elasticity", 29e6, "modulus", MATERIALS);
export const STEEL_UNIT_WEIGHT = given("gamma_s", "Unit weight of steel", 490 / 1728, "unitWeight", MATERIALS);
export const CONCRETE_WEIGHT = given("gamma_c", "Unit weight of the deck", 150 / 1728, "unitWeight", MATERIALS);

/** Beyond these, the formulas do not hold. */
export const RANGE = {
  yieldStress: 70_000,
  /** D / tw */
  web: 150,
  /** bf / 2tf, in compression */
  flange: 12,
  /** The least Iy of the top flange, over that of the bottom flange. */
  flangeInertia: 0.3,
  /** Dp / Dt, past which a slab crushes before the steel has yielded. */
  ductility: 0.42,
} as const;

const bending = formulasUnder(STEEL_BENDING);

export const beamWeight = statics("Girder", "w_g", "A * gamma_s * (1 + k)", "lineLoad");
export const sharedRailing = statics("Share of the two railings", "w_r", "2 * q_r / N_g", "lineLoad");
export const loadFromMoment = statics("Uniform load that gives the moment", "w", "8 * X / L^2", "lineLoad");
export const loadFromShear = statics("Uniform load that gives the shear", "w", "2 * X / L", "lineLoad");

/* Bending of the steel alone. The top flange is in compression. */

export const plasticMoment = statics("Plastic moment", "M_p", "F_y * Z", "moment");
export const yieldMoment = statics("Yield moment", "M_y", "F_y * S", "moment");

export const webSlenderness = bending("Slenderness of the web", "lambda_w", "2 * D_c / t_w");
/** Editions give from 4.6 to 5.7, and this is the least. */
export const slenderWeb = bending("Limit for a web that is not slender", "lambda_rw", "4.6 * sqrt(E / F_y)");
export const shapeFactor = statics("Shape factor", "k_p", "M_p / min(M_yc, M_yt)");
export const depthRatio = bending("Ratio of the depths in compression", "k_D", "D_c / max(D_cp, D_c)");
export const compactWeb = bending(
  "Limit for a compact web",
  "lambda_pw",
  "k_D * sqrt(E / F_y) / (0.54 * k_p - 0.09)^2",
);
export const webShortfall = bending(
  "How far the web is from compact to slender",
  "k_w",
  "if(lambda_w >= lambda_rw, 1, if(lambda_w <= lambda_pw, 0, (lambda_w - lambda_pw) / (lambda_rw - lambda_pw)))",
);
export const webLimitedMoment = bending(
  "Moment that the web allows",
  "M_w",
  "M_p - k_w * (M_p - min(M_y, M_p))",
  "moment",
);

export const residualYield = bending(
  "Stress at which the top flange starts to yield",
  "F_yr",
  "max(min(0.7, S_xt / S_xc), 0.5) * F_y",
  "steelStress",
);

export const flangeSlenderness = bending("Slenderness of the top flange", "lambda_f", "b / t");
export const compactFlange = bending("Limit for a compact flange", "lambda_pf", "0.38 * sqrt(E / F_y)");
export const flangeCoefficient = bending(
  "Flange buckling coefficient",
  "k_c",
  "min(max(4 / sqrt(D / t_w), 0.35), 0.76)",
);
export const slenderFlange = bending("Limit for a noncompact flange", "lambda_rf", "0.95 * sqrt(E * k_c / F_yr)");
export const flangeBuckling = bending(
  "Local buckling of the top flange",
  "M_f",
  "if(lambda_f <= lambda_pf, M_w, M_w - (M_w - F_yr * S_xc) * (lambda_f - lambda_pf) / (lambda_rf - lambda_pf))",
  "moment",
);

/** For a flange that is one plate, this is bf / √(12·(1 + Dc·tw / (3·bf·tf))). */
export const bucklingRadius = bending(
  "Radius of gyration for lateral buckling",
  "r_t",
  "sqrt(I_yc / (A_fc + D_c * t_w / 3))",
  "size",
);
export const flangeTorsion = geometry(
  "Torsion constant of a flange",
  "J_f",
  "b * t^3 / 3 * (1 - 0.63 * t / b)",
  "inertia",
);
export const torsionConstant = geometry("Torsion constant", "J", "J_t + J_b + D * t_w^3 / 3", "inertia");
export const torsionRatio = bending("Torsion term", "X", "J / (S_xc * h)");
export const plasticLength = bending("Unbraced length for the full moment", "L_p", "1.1 * r_t * sqrt(E / F_y)", "size");
export const elasticLength = bending(
  "Unbraced length for elastic buckling",
  "L_r",
  "1.95 * r_t * (E / F_yr) * sqrt(X) * sqrt(1 + sqrt(1 + 6.76 * (F_yr / (E * X))^2))",
  "size",
);
export const elasticBuckling = bending(
  "Elastic lateral buckling",
  "M_cr",
  "C_b * S_xc * pi^2 * E / (L_b / r_t)^2 * sqrt(1 + 0.078 * X * (L_b / r_t)^2)",
  "moment",
);
export const lateralBuckling = bending(
  "Lateral buckling",
  "M_b",
  "if(L_b <= L_p, M_w, if(L_b <= L_r, C_b * (M_w - (M_w - F_yr * S_xc) * (L_b - L_p) / (L_r - L_p)), M_cr))",
  "moment",
);

const NOMINAL = ["Nominal moment", "M_n"] as const;
export const bracedMoment = bending(...NOMINAL, "min(M_w, M_f, M_t)", "moment");
export const unbracedMoment = bending(...NOMINAL, "min(M_w, M_f, M_b, M_t)", "moment");

/* Bending with a concrete slab. */

const composite = formulasUnder(COMPOSITE_BENDING);
export const compositeMoment = composite(...NOMINAL, "M_p * min(1, 1.07 - 0.7 * D_p / D_t)", "moment");
export const compositeWeb = composite("Limit for a compact web", "lambda_pw", "3.76 * sqrt(E / F_y)");

/** The slab crushes at this part of its strength. */
export const STRESS_BLOCK = 0.85;
/** Creep divides a slab's stiffness by this, under a load that stays. */
export const CREEP = 3;

/* Shear of a web with no stiffeners, whose buckling coefficient is 5. */

const shear = formulasUnder(STEEL_SHEAR);
export const shearSlenderness = shear("Slenderness in shear", "lambda_v", "D / t_w / sqrt(5 * E / F_y)");
export const shearBuckling = shear(
  "Shear buckling over shear yield",
  "C_v",
  "if(lambda_v <= 1.12, 1, if(lambda_v <= 1.4, 1.12 / lambda_v, min(1.57 / lambda_v^2, 0.8)))",
);
export const nominalShear = shear("Nominal shear", "V_n", "C_v * 0.58 * F_y * A_w", "force");

/* Stresses in the flanges. */

const service = formulasUnder(SERVICE_II);
export const serviceStress = service("Stress allowed", "f_R", "0.80 * F_y", "steelStress");
export const compositeServiceStress = service("Stress allowed, composite", "f_R", "0.95 * F_y", "steelStress");

export const drilledFlange = formulasUnder(FLANGE_HOLES)(
  "Stress allowed in a flange with holes",
  "F_n",
  "min(0.84 * A_n / A_g * F_u, F_y)",
  "steelStress",
);

/* A web with no stiffeners, over a bearing that is N long at the beam's end. */

const end = formulasUnder(BEAM_END);
export const webYielding = end("Local yielding of the web", "R_n", "(2.5 * k + N) * F_y * t_w", "force");

/** The bracket would grow as a flange thins, so it keeps the thickness as built, t_f0. */
export const webCrippling = end(
  "Crippling of the web",
  "R_n",
  "0.4 * t_w^2 * (1 + k_N * (t_w / t_f0)^1.5) * sqrt(E * F_y * t_f / t_w)",
  "force",
);
export const bearingTerm = end("Term for the bearing's length", "k_N", "if(N / d <= 0.2, 3 * N / d, 4 * N / d - 0.2)");

export const PHI_CRIPPLING = given("phi_w", "Resistance factor, web crippling", 0.8, "number", STEEL_FACTORS);
export const factoredCrippling = formulasUnder(STEEL_FACTORS)("Factored resistance", "R_r", "phi_w * R_n", "force");

/** Over a support, a timber or corrugated deck spreads no wheel. The heaviest axle P is then shared by the lever rule. */
export const endReaction = statics("Reaction of the girder", "R_L", "g * V + max(g_L - g, 0) * (1 + IM) * P", "force");

/* Distribution under a concrete deck. */

const distribution = formulasUnder(DISTRIBUTION);
export const skewedShear = distribution(
  "Lanes on the girder, at an obtuse corner",
  "g_s",
  "g * (1 + 0.2 * (L * t_s^3 / K_g)^0.3 * tan(theta))",
);

/** `e` is the sum of the trucks' distances from the girders' centroid, and `I_g` that of the squares of the girders'. */
export const rigidSection = distribution(
  "Wheel lines, with a rigid cross section",
  "W",
  "2 * (N_L / N_g + x * e / I_g)",
);
