import type { Found } from "../../../inspection/members.ts";
import type { Findings } from "../../../inspection/read.ts";
import { findingLines, findingsBlocks } from "../../../inspection/tables.ts";
import type { Block } from "../../../report/blocks.ts";
import { isLost } from "../model/decay.ts";
import type { RatedBent } from "../rating/index.ts";
import { type BentMember, isDamage, isUnsized } from "../schema/findings.ts";
import { isTimber, pileNamed } from "../schema/index.ts";

const POSITIONS = "Positions on a pile are down from the cap. Those on the cap are from its end at pile 1.";

function effectOf(
  { bent, states, currentCondition, display }: RatedBent,
  found: Found<BentMember>,
): string | undefined {
  const { member, row } = found;
  if (!isDamage(row)) return undefined;
  if (member.type === "brace") return "Tried as free to sway";
  if (member.type === "cap" && !isTimber(bent.file.cap)) return "Not rated";
  if (isUnsized(found)) return "Not rated until measured";
  if (member.type === "cap") return "Net section";
  const pile = pileNamed(bent, member.label);
  if (states.some((it) => it.pile === pile && it.condition === currentCondition && it.isSpanned))
    return "Spanned by the cap";
  return isLost(pile.decay)
    ? "Wholly lost"
    : `${display.text({ value: pile.decay?.loss ?? 0, measure: "percent" })} lost in all`;
}

export function inspectionBlocks(rated: RatedBent, findings: Findings): Block[] {
  const lines = findingLines(rated.bent, rated.display, (found) => effectOf(rated, found));
  return findingsBlocks(findings, lines, POSITIONS);
}
