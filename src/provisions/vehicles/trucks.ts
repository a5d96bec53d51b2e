import type { AxleSet } from "../../analysis/truck.ts";
import type { Source } from "../../calc/citation.ts";
import { required } from "../../calc/lists.ts";
import { parseUnit } from "../../calc/units.ts";
import { CDOT, CHBDC, FHWA, LRFD, MBE, STANDARD_SPECIFICATIONS, uncheckedClause } from "../sources.ts";
import type { NamedVehicle } from "./rolling-stock.ts";

/** What a truck's rating is for. Legal trucks, among them emergency vehicles, decide a bridge's posting. */
type TruckUse = "design" | "legal" | "permit" | "fatigue";

/** Permits for a limited number of crossings. Any other permit is routine. */
export const SPECIAL_PERMITS = ["escorted", "single-trip", "multiple-trip"] as const;
export type SpecialPermit = (typeof SPECIAL_PERMITS)[number];

/** A highway vehicle, per lane. Its `spacings` are the shortest that it has. */
export interface Truck extends NamedVehicle, AxleSet {
  /** None for a truck of the user's own, if the bridge file does not say. */
  readonly use: TruckUse | undefined;
  readonly permit?: SpecialPermit | undefined;
  /** A uniform load with one concentrated load, which is tried in place of the truck. */
  readonly lane?: { readonly load: number; readonly forMoment: number; readonly forShear: number } | undefined;
  /** HL-93's other parts: the tandem that is tried in place of the truck, and the lane load that goes with either. */
  readonly notional?: { readonly tandem: AxleSet; readonly pair: AxleSet; readonly laneLoad: number } | undefined;
}

export const isTruck = (vehicle: NamedVehicle): vehicle is Truck => "use" in vehicle;

/** The share of two design trucks and their lane load that HL-93 takes over an interior support. */
export const PAIR_SHARE = 0.9;

const scaled = (unit: string) => (values: readonly number[]) => values.map((it) => it * parseUnit(unit).size);
const [kips, feet, kilonewtons, meters] = [scaled("kip"), scaled("ft"), scaled("kN"), scaled("m")];

const AGREED = "The loads and spacings agree in two or more public sources.";
const SINGLE = "The loads and spacings are from one public source.";
const COLORADO = "The loads and spacings are from one public source. CDOT-2023-06 agrees where it gives a total.";

type Row = readonly [id: string, name: string, axles: number[], spacings: number[], more?: Partial<Truck>];

/** No code's own text was opened for any truck, so each is unchecked, with a note of what does confirm it. */
function family(source: Source, title: string, use: TruckUse, note: string, rows: readonly Row[]): Truck[] {
  const clause = uncheckedClause(source, title);
  const [loads, lengths] = source === CHBDC ? [kilonewtons, meters] : [kips, feet];
  return rows.map(([id, name, axles, spacings, more]) => {
    return { id, name, axles: loads(axles), spacings: lengths(spacings), use, clause, note, ...more };
  });
}

const LANE = { load: 640 / 12, forMoment: 18_000, forShear: 26_000 };
const H15_LANE = { load: 480 / 12, forMoment: 13_500, forShear: 19_500 };
const REAR_SPACING = { index: 1, most: 30 * 12 };
const HL93_PARTS: Truck["notional"] = {
  tandem: { axles: kips([25, 25]), spacings: feet([4]) },
  pair: {
    axles: kips([8, 32, 32, 8, 32, 32]).map((axle) => PAIR_SHARE * axle),
    spacings: feet([14, 14, 50, 14, 14]),
    variable: { index: 2, most: Infinity },
  },
  laneLoad: LANE.load,
};

const DESIGN = [
  ...family(STANDARD_SPECIFICATIONS, "H and HS loading", "design", AGREED, [
    ["hs20", "HS20", [8, 32, 32], [14, 14], { variable: REAR_SPACING, lane: LANE }],
    ["h20", "H20", [8, 32], [14], { lane: LANE, note: SINGLE }],
    ["h15", "H15", [6, 24], [14], { lane: H15_LANE, note: "It is 75% of H20, which is from one public source." }],
  ]),
  ...family(LRFD, "design live load", "design", AGREED, [
    ["hl93", "HL-93", [8, 32, 32], [14, 14], { variable: REAR_SPACING, notional: HL93_PARTS }],
  ]),
  ...family(LRFD, "fatigue load", "fatigue", `${AGREED} Its 15% dynamic allowance is not included.`, [
    ["fatigue-truck", "Fatigue truck", [8, 32, 32], [14, 30]],
  ]),
];

const ROUTINE = family(MBE, "legal loads", "legal", AGREED, [
  ["type-3", "Type 3", [16, 17, 17], [15, 4]],
  ["type-3s2", "Type 3S2", [10, 15.5, 15.5, 15.5, 15.5], [11, 4, 22, 4]],
  ["type-3-3", "Type 3-3", [12, 12, 12, 16, 14, 14], [15, 4, 15, 16, 4]],
]);

const HAULING = family(MBE, "legal loads", "legal", AGREED, [
  ["su4", "SU4", [12, 8, 17, 17], [10, 4, 4]],
  ["su5", "SU5", [12, 8, 8, 17, 17], [10, 4, 4, 4]],
  ["su6", "SU6", [11.5, 8, 8, 17, 17, 8], [10, 4, 4, 4, 4]],
  ["su7", "SU7", [11.5, 8, 8, 17, 17, 8, 8], [10, 4, 4, 4, 4, 4]],
]);

const NRL = family(MBE, "legal loads", "legal", AGREED, [
  ["nrl", "NRL", [6, 8, 8, 17, 17, 8, 8, 8], [6, 4, 4, 4, 4, 4, 4], { variable: { index: 0, most: 14 * 12 } }],
]);

const EMERGENCY = family(FHWA, "emergency vehicles", "legal", AGREED, [
  ["ev2", "EV2", [24, 33.5], [15]],
  ["ev3", "EV3", [24, 31, 31], [15, 4]],
]);

const COLORADO_LEGAL = family(CDOT, "rating loads", "legal", COLORADO, [
  ["colorado-type-3", "Colorado Type 3", [14, 20, 20], [13.5, 4]],
  ["colorado-type-3s2", "Colorado Type 3S2", [12, 20, 20, 16.5, 16.5], [12, 4, 25, 4]],
  ["colorado-type-3-2", "Colorado Type 3-2", [12, 20, 20, 16.5, 16.5], [14, 4, 16, 16]],
  ["colorado-interstate-type-3", "Colorado Interstate Type 3", [12, 18, 18], [13.5, 4]],
  ["colorado-interstate-type-3s2", "Colorado Interstate Type 3S2", [10, 15, 15, 18, 18], [12, 4, 25, 4]],
  ["colorado-interstate-type-3-2", "Colorado Interstate Type 3-2", [12, 18, 18, 15, 15], [14, 4, 16, 16]],
]);

const COLORADO_PERMIT = family(CDOT, "rating loads", "permit", COLORADO, [
  ["colorado-permit", "Colorado Permit", [27, 25, 25, 25, 25, 21.68, 21.68, 21.68], [14, 4, 12, 4, 35, 4, 4]],
  ["colorado-modified-tandem", "Colorado Modified Tandem", [25, 25, 25, 25], [4, 12, 4]],
]);

const CANADIAN = family(CHBDC, "CL-625 trucks", "legal", SINGLE, [
  ["cl1-625", "CL1-625", [50, 125, 125, 175, 150], [3.6, 1.2, 6.6, 6.6], { note: AGREED }],
  ["cl2-625", "CL2-625", [50, 125, 125, 175], [3.6, 1.2, 6.6]],
  ["cl3-625", "CL3-625", [50, 125, 125], [3.6, 1.2]],
]);

export const TRUCKS: readonly Truck[] = [
  DESIGN,
  ROUTINE,
  HAULING,
  NRL,
  EMERGENCY,
  COLORADO_LEGAL,
  COLORADO_PERMIT,
  CANADIAN,
].flat();

export function findTruck(id: string): Truck | undefined {
  return TRUCKS.find((truck) => truck.id === id);
}

export const HS20 = required(findTruck("hs20"), "HS20");
export const HL93 = required(findTruck("hl93"), "HL-93");

export const isEmergency = (vehicle: NamedVehicle): boolean => EMERGENCY.some((it) => it === vehicle);

/** The NRL stands for SU4 to SU7, and is no truck that a sign could name. */
export const isNotionalRatingLoad = (vehicle: NamedVehicle): boolean => vehicle === NRL[0];

const LEGAL_TRUCKS = [...ROUTINE, ...HAULING, ...COLORADO_LEGAL];

/** The ids of the library's legal trucks, by the line of a sign that they go on. */
export const COMBINATIONS = LEGAL_TRUCKS.map(({ id }) => id).filter((id) => /type-3(s2|-2|-3)$/.test(id));
export const SINGLE_UNITS = LEGAL_TRUCKS.map(({ id }) => id).filter((id) => !COMBINATIONS.includes(id));

const LEGAL_IN_COLORADO = [...COLORADO_LEGAL, ...NRL, ...HAULING, ...EMERGENCY];

/** Names that stand for several trucks. The NRL stands for the Colorado report's "Hauling Vehicle A", whose length it has. */
export const TRUCK_GROUPS: ReadonlyMap<string, readonly Truck[]> = new Map([
  ["aashto-legal", [...ROUTINE, ...HAULING]],
  ["emergency", EMERGENCY],
  ["colorado-legal", LEGAL_IN_COLORADO],
  ["colorado", [HS20, HL93, ...LEGAL_IN_COLORADO, ...COLORADO_PERMIT]],
  ["cl-625", CANADIAN],
]);
