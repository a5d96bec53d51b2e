import type { Display } from "../calc/display.ts";
import type { NamedVehicle } from "../provisions/vehicles/rolling-stock.ts";
import { bySeriousness, serious } from "../report/chapter.ts";
import { statedOnce } from "../report/stated-once.ts";
import type { AcceptedGap, Decision } from "./answer.ts";
import { type RatedKind, structureWarnings } from "./assessment.ts";
import { decideAlone, decideTogether, runsOf } from "./whole-bridge.ts";
import { leniencies } from "./wording.ts";

/* The crossing check: the decision for one vehicle on the bridge as it stands, with nothing that only a package needs. */

export interface Screened {
  /** It has an answer for the one vehicle, and its posting means nothing. */
  readonly decision: Decision;
  /** Most serious first. The open gaps are in the decision. */
  readonly warnings: readonly string[];
  readonly display: Display;
}

export function screenStructures(
  structures: readonly RatedKind[],
  vehicle: NamedVehicle,
  display: Display,
  accepted: readonly AcceptedGap[],
): Screened {
  const parts = runsOf(structures, display, vehicle).map((run) => ({ ...run, alone: decideAlone(run, accepted) }));
  const { decision } = decideTogether(parts);
  const warnings = statedOnce(
    parts.map((run) => ({ name: run.structure.part ?? "", run })),
    ({ run }) => [
      ...(run.structure.cautions?.(run.asked ?? vehicle, run.currentCondition) ?? []),
      ...structureWarnings(run),
    ],
  );
  return {
    decision,
    display,
    warnings: [...decision.reasons, ...bySeriousness([...warnings, ...leniencies(parts).map(serious)])],
  };
}
