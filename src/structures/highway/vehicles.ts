import { z } from "zod";
import { weightOf } from "../../analysis/vehicle.ts";
import { BRIDGE_FILE } from "../../calc/citation.ts";
import type { Display } from "../../calc/display.ts";
import { UserError } from "../../calc/error.ts";
import { groupBy, itemAt, required } from "../../calc/lists.ts";
import { countOf, listOf, suggest } from "../../calc/words.ts";
import { vehicleDiagram } from "../../figures/vehicle.ts";
import { checked, choice, count, type Fault, group, list, quantity, scalar } from "../../input/fields.ts";
import { findRollingStock } from "../../provisions/vehicles/rolling-stock.ts";
import { findTruck, SPECIAL_PERMITS, type Truck, TRUCK_GROUPS, TRUCKS } from "../../provisions/vehicles/trucks.ts";
import { type Figure, figure, type Table, textColumn } from "../../report/blocks.ts";
import { type Assumption, under } from "../../report/chapter.ts";
import { AXLE_KEYS, checkAxles, withoutRepeats } from "../common/vehicles.ts";

export const TRUCK_NAMES = [...TRUCK_GROUPS.keys(), ...TRUCKS.map((truck) => truck.id)];

/** A truck of the library, or the trucks of one of its groups. */
export function libraryTrucks(name: string): Truck | readonly Truck[] | undefined {
  return findTruck(name.toLowerCase()) ?? TRUCK_GROUPS.get(name.toLowerCase());
}

const libraryTruck = scalar({ description: "A truck from the library, or a group.", examples: TRUCK_NAMES }, (id) => {
  const found = libraryTrucks(id);
  if (found) return found;
  const what = findRollingStock(id.toLowerCase())
    ? "a railway vehicle, and this is a highway bridge"
    : "not in the library";
  throw new UserError(
    `is "${id}", which is ${what}.`,
    `${suggest(id, TRUCK_NAMES)} Or give its id, axles and spacings.`,
  );
});

/** The keys that only a truck has. */
export const TRUCK_KEYS = {
  variableSpacing: group("One axle spacing that varies. List its shortest length under spacings.", {
    afterAxle: count("The number of the axle ahead of the variable spacing, counted from the front.", 199),
    upTo: quantity("length", "The greatest length of the variable spacing.", ["1 ft", "300 ft"], "30 ft"),
  }).optional(),
  lane: group("A lane load that is also tried, in place of the truck.", {
    load: quantity("lineLoad", "The uniform load per lane.", ["50 plf", "20 klf"], "640 plf"),
    forMoment: quantity("force", "The concentrated load for moment.", ["0.1 kip", "500 kip"], "18 kip"),
    forShear: quantity("force", "The concentrated load for shear.", ["0.1 kip", "500 kip"], "26 kip"),
  }).optional(),
};

const ownTruckKeys = group("A truck of your own.", {
  ...AXLE_KEYS,
  ...TRUCK_KEYS,
  use: choice(
    ["design", "legal", "permit"],
    "What the truck is rated as. Legal trucks decide the posting. Without it, a truck that fails leaves the posting undetermined.",
  ).optional(),
  permit: choice(
    SPECIAL_PERMITS,
    "A special permit, which LRFR rates on one lane. Without it, a permit is routine.",
  ).optional(),
});

export function ownTruck(written: z.output<typeof ownTruckKeys>, fault: Fault): Truck {
  const { id, axles, spacings, variableSpacing, lane, use, permit } = written;
  checkAxles(written, fault);
  const variable = variableSpacing && { index: variableSpacing.afterAxle - 1, most: variableSpacing.upTo };
  if (variable && variable.index >= spacings.length) {
    fault(["variableSpacing", "afterAxle"], "has no axle behind it.", "Count the axles from 1, at the front.");
  } else if (variable && variable.most <= itemAt(spacings, variable.index)) {
    fault(["variableSpacing", "upTo"], "is no longer than the listed spacing.", "List the shortest under spacings.");
  }
  if (lane && lane.forShear < lane.forMoment) {
    fault(["lane", "forShear"], "is less than forMoment.", "Check that the two are not exchanged.");
  }
  if (permit && use !== "permit") fault(["permit"], "is only for a permit truck.", "Add use: permit, or remove it.");
  return { id, name: written.name ?? id, axles, spacings, variable, lane, use, permit, clause: BRIDGE_FILE };
}

/** The `vehicles` of a highway bridge. */
export const trucks = list(
  "The trucks to rate: names or groups from the library, or your own.",
  z.union([libraryTruck, ownTruckKeys.transform(checked(ownTruck))]),
  100,
).transform(checked(withoutRepeats<Truck>));

export const truckWithId = (listed: readonly Truck[], id: string): Truck =>
  required(
    listed.find((it) => it.id === id),
    `the truck ${id}`,
  );

function howItRuns({ name, spacings, variable, lane, notional }: Truck, display: Display): string[] {
  const force = (value: number): string => display.text({ value, measure: "force" });
  const lineLoad = (value: number): string => display.text({ value, measure: "lineLoad" });
  const length = (value: number): string => display.text({ value, measure: "length" });
  const parts = [
    variable &&
      `the spacing behind axle ${variable.index + 1} varies, for the worst effect, from ${length(itemAt(spacings, variable.index))} to ${length(variable.most)}`,
    lane &&
      `a lane load of ${lineLoad(lane.load)}, with ${force(lane.forMoment)} for moment (twice, for hogging) or ${force(lane.forShear)} for shear, is also checked in place of the truck`,
    notional &&
      `a tandem of two ${force(itemAt(notional.tandem.axles, 0))} axles is also checked in place of the truck; either acts with a lane load of ${lineLoad(notional.laneLoad)}; ` +
        "axles that relieve an effect are neglected; and at an interior support, 90% of two trucks and the lane load is also tried",
  ].filter((part) => part !== undefined);
  return parts.length > 0 ? [`${name}: ${parts.join("; ")}.`] : [];
}

/** How the trucks are run, and how well each is confirmed. Trucks with the same source and note share a line. */
export function truckAssumptions(listed: readonly Truck[], display: Display): Assumption[] {
  const alike = groupBy(listed, ({ clause, note, use }) => JSON.stringify([clause, note ?? use]));
  return under("Loads", [
    { text: "One truck stands in a lane at a time, and runs in both directions." },
    ...alike.map((some): Assumption => {
      const { clause, note, use } = some[0];
      const names = listOf(some.map((truck) => truck.name));
      return {
        text: `${names}. ${note ?? `The axles are from the bridge file, and are rated as ${use ?? "permit"} loading.`}`,
        clause,
      };
    }),
    ...listed.flatMap((truck) => howItRuns(truck, display).map((text) => ({ text, clause: truck.clause }))),
  ]);
}

export function truckFigures(listed: readonly Truck[], display: Display): Figure[] {
  return listed.map((truck) => {
    const size = `${display.text({ value: weightOf(truck), measure: "force" })} on ${countOf(truck.axles.length, "axle")}`;
    const caption = `${truck.name}: ${size}${truck.variable ? ", at its shortest axle spacing" : ""}`;
    return figure(caption, vehicleDiagram(truck, truck.name, display));
  });
}

/** Beyond this many, trucks are tabulated and only the first is drawn. */
const MOST_DRAWN = 4;

/** The trucks, for a package's section on loads. */
export function truckBlocks(listed: readonly Truck[], display: Display): (Figure | Table)[] {
  if (listed.length <= MOST_DRAWN) return truckFigures(listed, display);
  const distance = (value: number): string => display.bare({ value, measure: "distance" });
  const table: Table = {
    type: "table",
    caption: "Trucks",
    columns: [
      textColumn("Truck"),
      { title: display.heading("Weight", "force") },
      textColumn(display.heading("Axles, from the front", "force")),
      textColumn(display.heading("Spacings", "distance")),
    ],
    rows: listed.map(({ name, axles, spacings, variable }) => [
      name,
      display.bare({ value: weightOf({ axles, spacings }), measure: "force" }),
      axles.map((value) => display.bare({ value, measure: "force" })).join(", "),
      spacings
        .map((it, i) => distance(it) + (i === variable?.index ? ` to ${distance(variable.most)}` : ""))
        .join(", "),
    ]),
  };
  return [...truckFigures(listed.slice(0, 1), display), table];
}
