import { type LikeUnits, type Vehicle, weightOf } from "../../analysis/vehicle.ts";
import type { Citation } from "../../calc/citation.ts";
import { greatestBy } from "../../calc/lists.ts";
import { listOf } from "../../calc/words.ts";
import { arema, DAILEY_BRANCH, uncheckedClause } from "../sources.ts";

/** A vehicle with its name, and where its loads come from. */
export interface NamedVehicle extends Vehicle {
  readonly id: string;
  readonly name: string;
  /** For the head of a narrow column, where the name is long. */
  readonly shortName?: string;
  readonly clause: Citation;
  /** What the engineer should know of how well its loads and spacings are confirmed. */
  readonly note?: string;
  readonly consist?: readonly LikeUnits<NamedVehicle>[] | undefined;
}

const kips = (...values: number[]): number[] => values.map((value) => value * 1000);
const feet = (...values: number[]): number[] => values.map((value) => value * 12);

/** Two 2-8-0 locomotives and their train. Every Cooper load is the same one, scaled. */
function cooper(number: number): NamedVehicle {
  const locomotive = [40, 80, 80, 80, 80, 52, 52, 52, 52].map((axle) => (axle * number) / 80);
  const spacings = [8, 5, 5, 5, 9, 5, 6, 5];
  return {
    id: `cooper-e${number}`,
    name: `Cooper E${number}`,
    axles: kips(...locomotive, ...locomotive),
    spacings: feet(...spacings, 8, ...spacings),
    trailing: { load: (number * 100) / 12, gap: 5 * 12 },
    clause: arema("7-2.3.3 and 15-1.3.3", "1.2.3.1 and appendix 1"),
  };
}

export const COOPER_E80 = cooper(80);

/** The report's figures of these vehicles were not available. */
function fitted(section: string): Pick<NamedVehicle, "clause" | "note"> {
  return {
    clause: uncheckedClause(DAILEY_BRANCH, section),
    note: "Its axle spacings are fitted to the forces in the Dailey Branch report, within 2%, and not read from a drawing.",
  };
}

const ROLLING_STOCK: readonly NamedVehicle[] = [
  COOPER_E80,
  {
    id: "arema-alternate",
    name: "AREMA alternate live load",
    shortName: "Alternate load",
    axles: kips(100, 100, 100, 100),
    spacings: feet(5, 6, 5),
    clause: arema("alternate live load"),
    note: "Its loads and spacings agree in public sources, and were not checked against the manual.",
  },
  {
    id: "hopper-286k",
    name: "286,000 lb hopper car",
    shortName: "286 kip car",
    axles: kips(71.5, 71.5, 71.5, 71.5),
    spacings: [70, 283, 70],
    coupling: { gap: 81, units: Infinity },
    ...fitted("1.2.3.2"),
  },
  {
    id: "gp38",
    name: "EMD GP38 locomotive",
    shortName: "GP38",
    axles: kips(62.5, 62.5, 62.5, 62.5),
    spacings: feet(9, 25, 9),
    coupling: { gap: 194, units: 2 },
    ...fitted("1.2.3.3"),
    note: "Its axle spacings are a lessor's published dimensions, which fit the forces in the Dailey Branch report within 2%.",
  },
  {
    id: "wm82",
    name: "WM 82 (EMD BL2) locomotive",
    shortName: "WM 82",
    axles: kips(58, 58, 58, 58),
    spacings: feet(9, 26, 9),
    coupling: { gap: 166, units: 2 },
    ...fitted("1.2.3.4"),
  },
];

export const ROLLING_STOCK_IDS = ROLLING_STOCK.map((vehicle) => vehicle.id);

/** "Cooper E-80" is cooper-e80. */
export const libraryId = (name: string): string =>
  name
    .toLowerCase()
    .replace(/[\s_]+/g, "-")
    .replace(/-e-(?=\d)/, "-e");

export function findRollingStock(id: string): NamedVehicle | undefined {
  const number = /^cooper-e([1-9]\d{1,2})$/.exec(id)?.[1];
  return ROLLING_STOCK.find((vehicle) => vehicle.id === id) ?? (number ? cooper(Number(number)) : undefined);
}

/** "2 × EMD GP38 locomotive and 40 × 286,000 lb hopper car" */
export function consistText(parts: readonly LikeUnits<NamedVehicle>[]): string {
  return listOf(parts.map(({ vehicle, units }) => (vehicle.coupling ? `${units} × ${vehicle.name}` : vehicle.name)));
}

/** "up to 2 coupled", or what a train is made of. */
export function couplingText({ coupling, consist }: NamedVehicle): string {
  if (consist) return consistText(consist);
  if (!coupling) return "alone";
  return coupling.units === Infinity ? "any number coupled" : `up to ${coupling.units} coupled`;
}

/** The unit whose weight and length stand for a train's. Any other vehicle stands for itself. */
export function heaviestUnit(vehicle: NamedVehicle): NamedVehicle {
  const units = vehicle.consist?.map((it) => it.vehicle) ?? [vehicle];
  return greatestBy(units, weightOf);
}
