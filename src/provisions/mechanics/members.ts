import { geometry, statics } from "../shorthand.ts";

export const rectangleArea = geometry("Area", "A", "b * d", "area");
export const circleArea = geometry("Area", "A", "pi * D^2 / 4", "area");
export const rectangleModulus = geometry("Section modulus", "S", "b * d^2 / 6", "sectionModulus");
export const rectangleInertia = geometry("Moment of inertia", "I", "b * d^3 / 12", "inertia");

export const uniformMoment = statics("Moment at midspan", "M", "w * L^2 / 8", "moment");
export const uniformShear = statics("Shear at a distance from the support", "V", "w * (L / 2 - x)", "force");
export const uniformReaction = statics("End reaction", "R", "w * L / 2", "force");

export const axialStress = statics("Axial stress", "f", "P / A", "stress");
export const flexuralStress = statics("Bending stress", "f_b", "M / S", "stress");
export const flexuralRigidity = statics("Flexural rigidity", "EI", "E * I", "rigidity");
