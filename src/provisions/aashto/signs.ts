import { FHWA, MUTCD, uncheckedClause } from "../sources.ts";

/** The numbers are from a public transcription of the manual's table of regulatory signs, and not from the manual. */
export const SIGN_NUMBERS = { oneLimit: "R12-1", byVehicle: "R12-5", emergency: "R12-7", closed: "R11-2" } as const;
export const SIGNS = uncheckedClause(MUTCD, "weight limit signs");

export const EMERGENCY_SIGN = uncheckedClause(FHWA, "emergency vehicle posting");

/** The lines of the emergency vehicles' sign, with the pounds that each vehicle may put there when it rates 1. */
export const EMERGENCY_LINES = [
  { legend: "SINGLE AXLE", loads: { ev2: 33_500 } },
  { legend: "TANDEM", loads: { ev3: 62_000 } },
  { legend: "GROSS", loads: { ev2: 57_500, ev3: 86_000 } },
] as const;
