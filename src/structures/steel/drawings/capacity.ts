import { capitalize } from "../../../calc/words.ts";
import { plot, type Series } from "../../../figures/plot.ts";
import type { Point } from "../../../figures/svg.ts";
import type { Level } from "../../../provisions/arema/rating.ts";
import type { NamedVehicle } from "../../../provisions/vehicles/rolling-stock.ts";
import { EFFECT_MEASURES } from "../../../rating/given-forces.ts";
import { type Figure, figure } from "../../../report/blocks.ts";
import { conditionText } from "../../../report/select.ts";
import type { Force } from "../model/piece.ts";
import { elementsOf, locationsIn, type RatedSteel, weakest } from "../rating/index.ts";
import { forcesIn, type MemberInCondition } from "../rating/locations.ts";
import type { AnalyzedPiece } from "../rating/members.ts";

const DIVISIONS = 48;

/** One piece's greatest force under a vehicle, with dead load and impact, against what each stretch may carry. */
function capacityFigure(rated: MemberInCondition, piece: AnalyzedPiece, force: Force, vehicle: NamedVehicle): Figure {
  const { condition, display } = rated;
  const { length, name } = piece.piece;
  const stretches = piece.stretches(condition);
  const action = force === "moment" ? "sagging" : "shear";
  const capacities = stretches.map((it) => ({
    ...it,
    locations: locationsIn(rated, piece, force, it).filter((place) => place.action === action),
  }));
  const capacity = (level: Level): Point[] =>
    capacities.flatMap(({ from, to, locations }) => {
      const allowed = Math.min(...locations.map((it) => it.capacity[level].value * it.resisting.value));
      return [from, to].map((x): Point => [x, allowed]);
    });
  const demandAt = (x: number): Point => {
    const { dead, wind, live } = forcesIn(rated, piece, action, { from: x, to: x });
    return [x, dead.value + (wind?.value ?? 0) + piece.multiplier.value * live(vehicle).value];
  };

  const steps = [...piece.lines.corners, ...stretches.map((it) => it.to)].flatMap((x) => [x - 1e-3, x + 1e-3]);
  const places = [...Array.from({ length: DIVISIONS }, (_, i) => (i * length) / DIVISIONS), 1e-3, length, ...steps];
  const demand = places
    .filter((x) => x >= 0 && x <= length)
    .sort((a, b) => a - b)
    .map(demandAt);
  const series: Series[] = [
    { name: "Demand", style: "solid", curves: [demand], isFilled: true },
    { name: "Normal capacity", style: "dashed", curves: [capacity("normal")] },
    { name: "Maximum capacity", style: "dotted", curves: [capacity("maximum")] },
  ];
  const marks =
    stretches.length > 1 ? [0, ...stretches.map((it) => it.to)] : [0, 0.25, 0.5, 0.75, 1].map((it) => it * length);
  const unit = display.unit("distance");
  const stations = marks.map((x) => ({ x, name: (x / unit.size).toFixed(1) }));
  return figure(
    `${capitalize(name)}, ${conditionText(condition)}: ${force === "moment" ? "sagging moment" : force} from dead load and ${vehicle.name} with impact, against capacity`,
    plot(
      { title: capitalize(force), measure: EFFECT_MEASURES[force], series, stations, stationTitle: unit.name },
      display,
    ),
  );
}

/** Demand against capacity, for the weakest piece of each element. */
export function capacityFigures(
  steel: RatedSteel,
  force: Force,
  vehicle: NamedVehicle,
  elements = elementsOf(steel),
): Figure[] {
  return elements.map((element) => capacityFigure(...weakest(steel, element, force, vehicle), force, vehicle));
}
