import { groupBy } from "../../../calc/lists.ts";
import type { Truck } from "../../../provisions/vehicles/trucks.ts";
import type { EndReaction } from "../../../report/chapter.ts";
import type { Condition } from "../../../report/rating.ts";
import { wholeLoad } from "../../highway/dead-load.ts";
import { truckShear } from "../../highway/effects.ts";
import type { LoadedGirder } from "../model/index.ts";
import type { RatedStringers } from "./rated.ts";

/** Over a support the deck spreads no wheel, so a girder takes no less of a lane's reaction than the lever rule gives. */
export function endReactions({ model, design }: RatedStringers, condition: Condition, truck: Truck): EndReaction[] {
  const rated = { condition, retrofit: design?.retrofit };
  const girders = [...model.girders(rated), ...model.girders({ ...rated, method: "lever-rule" })];
  const shareOfLane = ({ live, span }: LoadedGirder): number =>
    live("moment", truck).term.value / span.peak("moment", truck).value;
  return groupBy(girders, (it) => it.girder.member).map((own) => ({
    member: own[0].girder.member,
    dead: Math.max(...own.map(({ deadLoad, span }) => (wholeLoad(deadLoad).value * span.L.value) / 2)),
    live: Math.max(...own.map((it) => shareOfLane(it) * truckShear(it.span.beam, 0, truck).value)),
    basis: "from the geometry, by no less than the lever rule",
  }));
}
