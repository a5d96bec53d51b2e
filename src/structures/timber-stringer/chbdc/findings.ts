import { lastOf } from "../../../calc/lists.ts";
import type { Term } from "../../../calc/term.ts";
import type { SideFiles } from "../../../input/side-files.ts";
import type { FoundTimber } from "../../highway/timber-findings.ts";
import { least } from "../../timber/net-section.ts";
import { damageOf, isMostlyLost, partLeft } from "../model/damage.ts";
import { readSurvey, severityOf, type Surveyed } from "../survey.ts";
import type { Effect } from "./model.ts";
import type { CanadianBridge } from "./schema.ts";

/* The Canadian form rates one girder of each span, so the span's weakest girder is taken to be its most loaded. */

export const surveyedOf = ({ header, spans, girders, deck, offsets, spacing }: CanadianBridge): Surveyed => ({
  ...{ header, deck, deckWidth: lastOf(offsets) + spacing },
  spans: spans.map(({ L }) => L.value),
  lines: offsets.map((_, i) => ({ number: i + 1, width: girders.width, depth: girders.depth })),
});

export async function loadCanadian(bridge: CanadianBridge, files: SideFiles): Promise<CanadianBridge> {
  return { ...bridge, survey: bridge.inspection && (await readSurvey(surveyedOf(bridge), bridge.inspection, files)) };
}

export const timbersOf = ({ survey }: CanadianBridge, type: FoundTimber["listed"]["type"]): FoundTimber[] =>
  [...(survey?.timbers.values() ?? [])].filter(({ listed }) => listed.type === type);

/** The least part of its resistance that measured damage leaves to a girder of one span, wherever that damage is. */
export function weakestIn(bridge: CanadianBridge, span: number, effect: Effect): Term | undefined {
  const parts = timbersOf(bridge, "stringer").flatMap((timber) => {
    const damage = timber.span === span && damageOf(timber);
    return (damage && partLeft(damage, effect === "moment" ? "bending" : "shear", damage.losses)) || [];
  });
  return parts.length > 0 ? least(parts) : undefined;
}

/** The girders that put the bridge in poor condition, whatever its file calls it. */
export const poorGirders = (bridge: CanadianBridge): string[] =>
  timbersOf(bridge, "stringer").flatMap((timber) => {
    const damage = damageOf(timber);
    return severityOf(timber) === "severe" || (damage && isMostlyLost(damage)) ? timber.name : [];
  });
