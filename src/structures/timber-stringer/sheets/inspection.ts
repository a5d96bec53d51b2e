import type { Display } from "../../../calc/display.ts";
import { required } from "../../../calc/lists.ts";
import { nameOf } from "../../../inspection/members.ts";
import { type FindingLine, findingLines, findingsBlocks } from "../../../inspection/tables.ts";
import type { Section } from "../../../report/blocks.ts";
import { when } from "../../../report/when.ts";
import { deckLeft } from "../../highway/deck/findings.ts";
import { type FoundTimber, unsizedWarnings } from "../../highway/timber-findings.ts";
import { damageOf, isMostlyLost, netSections } from "../model/damage.ts";
import type { RatedStringers } from "../rating/rated.ts";
import { severityOf, type Survey } from "../survey.ts";

/** "Strength left: 73% in bending, 90% in shear" */
export function strengthText(timber: FoundTimber, display: Display, bearingLength?: number): string | undefined {
  const damage = damageOf(timber);
  if (!damage) return undefined;
  const parts = (["bending", "shear", "bearing"] as const).flatMap((check) => {
    const lefts =
      timber.listed.type === "stringer"
        ? netSections(damage, check, bearingLength).map(({ left }) => left)
        : when(check !== "bearing", deckLeft(timber, check === "bending" ? check : "shear"));
    const value = Math.floor(100 * Math.min(1, ...lefts.flatMap((it) => it?.value ?? [])) + 1e-9) / 100;
    return when(value < 1, `${display.text({ value, measure: "percent" })} in ${check}`);
  });
  return parts.length > 0 ? `Strength left: ${parts.join(", ")}` : undefined;
}

export const surveyLines = (
  survey: Survey | undefined,
  display: Display,
  effectOf: (timber: FoundTimber) => string | undefined,
): FindingLine[] =>
  survey
    ? findingLines(survey, display, ({ member }) =>
        effectOf(required(survey.timbers.get(nameOf(member)), "a finding's timber")),
      )
    : [];

export function findingLinesOf({ model: { bridge }, display }: RatedStringers): FindingLine[] {
  const { bearingLength } = bridge.girders;
  return surveyLines(bridge.survey, display, (timber) => {
    const damage = timber.listed.type === "stringer" && damageOf(timber);
    const isOut = severityOf(timber) === "severe" || (damage && isMostlyLost(damage, bearingLength));
    return isOut ? "Taken out" : strengthText(timber, display, bearingLength);
  });
}

const POSITIONS =
  "“From” is measured from a girder's end at the lower-numbered support, and from a plank's end at girder 1. A size that is left blank is taken as the member's own. " +
  "A member that is not listed is taken as sound, unless the bridge file says otherwise.";

export function inspectionSection(survey: Survey | undefined, linesOf: () => FindingLine[]): Section[] {
  if (!survey) return [];
  const blocks: Section["blocks"] = () => findingsBlocks(survey, linesOf(), POSITIONS);
  return [{ name: "inspection", title: "Inspection", blocks }];
}

export function surveyWarnings(survey: Survey | undefined): string[] {
  return survey ? [...survey.warnings, ...unsizedWarnings([...survey.timbers.values()])] : [];
}
