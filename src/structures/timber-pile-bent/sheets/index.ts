import type { Display } from "../../../calc/display.ts";
import { required } from "../../../calc/lists.ts";
import { LEVELS } from "../../../provisions/aashto/rating.ts";
import { checkByVehicle } from "../../../rating/summary.ts";
import { type Block, heading, type Section } from "../../../report/blocks.ts";
import { calculation } from "../../../report/calculation.ts";
import { governing } from "../../../report/select.ts";
import { truckBlocks } from "../../highway/vehicles.ts";
import { bentElevation } from "../drawings/bent.ts";
import { decayedSections } from "../drawings/decay.ts";
import { CHECK_TITLES, type PileState, type RatedBent } from "../rating/index.ts";
import { inspectionBlocks } from "./inspection.ts";
import { checksIn, columnTable, loadBlocks, pileTable, readingBlocks } from "./piles.ts";
import { sensitivityBlocks } from "./sensitivity.ts";

/** The pile with the lowest eccentric rating for the first truck, as it stands. */
function weakestOf({ bent, ratings, states, currentCondition: condition }: RatedBent): PileState {
  const selection = { vehicle: bent.trucks[0].id, level: "inventory", check: "compression-bending" };
  const { member } = governing(
    ratings.filter(({ location }) => !location),
    { ...selection, condition },
  );
  const weakest = states.find((state) => state.pile.name === member && state.condition === condition);
  return required(weakest, member);
}

/** Each check of the lowest pile as it stands, and then every pile. */
function pileBlocks(rated: RatedBent, display: Display): Block[] {
  const { bent, ratings, currentCondition: condition } = rated;
  return [
    ...checksIn(ratings).flatMap((check) => [
      heading(`${CHECK_TITLES[check]} rating`),
      ...calculation(rated, { check, condition, vehicle: bent.trucks[0].id }, display),
      ...(bent.trucks.length > 1 ? [checkByVehicle(rated, check)] : []),
    ]),
    heading("Interpretations of the eccentric rating"),
    ...readingBlocks(rated, weakestOf(rated).pile),
    heading("Pile by pile"),
    ...LEVELS.map((level) => pileTable(rated, level)),
  ];
}

export function sectionsOf(rated: RatedBent, display: Display): Section[] {
  const { bent, states } = rated;
  const { findings } = bent;
  const weakest = weakestOf(rated);
  return [
    {
      name: "geometry",
      title: "Geometry and condition",
      blocks: () => [
        bentElevation(bent, undefined, display),
        ...decayedSections(bent, display),
        columnTable(states, display),
      ],
    },
    ...(findings ? [{ name: "inspection", title: "Inspection", blocks: () => inspectionBlocks(rated, findings) }] : []),
    {
      name: "loads",
      title: "Pile loads",
      blocks: () => [...truckBlocks(bent.trucks, display), ...loadBlocks(rated, weakest)],
    },
    { name: "piles", title: "Piles", blocks: () => pileBlocks(rated, display) },
    {
      name: "sensitivity",
      title: "Effect of decay and length",
      blocks: () => sensitivityBlocks(bent, weakest, display),
    },
  ];
}
