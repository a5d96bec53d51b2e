import { adjacentPairs, required } from "../../../calc/lists.ts";
import { once } from "../../../calc/once.ts";
import { exceeds } from "../../../calc/quantity.ts";
import { suggest } from "../../../calc/words.ts";
import type { SideFiles } from "../../../input/side-files.ts";
import { defectsText } from "../../../inspection/damage.ts";
import { memberNamed, nameOf, splitName } from "../../../inspection/members.ts";
import { defectsOf, hasLosses } from "../../../repair/member.ts";
import type { Condition } from "../../../report/rating.ts";
import { plankNamed } from "../../highway/deck/findings.ts";
import { clearDistance } from "../../highway/superstructure.ts";
import type { FoundTimber, ListedTimber } from "../../highway/timber-findings.ts";
import { girderName, girderStates } from "../model/layout.ts";
import type { StringerBridge } from "../schema/index.ts";
import type { Work } from "../schema/repair.ts";
import { membersOf, severityOf } from "../survey.ts";

function byFindings(timber: FoundTimber): Work | [] {
  const [defects, severity] = [defectsOf(timber), severityOf(timber) ?? "none"];
  if (defects.length === 0 && severity === "none") return [];
  const found = `Found: ${defects.length > 0 ? defectsText(defects) : "deterioration"}`;
  if (hasLosses(timber))
    return { member: timber.listed, action: "replace", reason: `${found}, with a loss of section.` };
  if (severity === "moderate" || severity === "severe")
    return { member: timber.listed, action: "replace", reason: `${found}, ${severity}.` };
  return { member: timber.listed, action: "monitor", reason: `${found}, with no loss of section measured.` };
}

function chosenWorks(bridge: StringerBridge, members: ReadonlyMap<string, ListedTimber>, files: SideFiles): Work[] {
  const { lines } = bridge;
  const roomIn = once<number, number[]>(() => adjacentPairs(lines).map((pair) => clearDistance(...pair)));
  const [seen, listed] = [new Set<string>(), memberNamed([...members.values()])];
  return (bridge.repair?.actions ?? []).map(({ member: written, action, reason }, i) => {
    const fault = (message: string, remedy: string): Error =>
      files.faultAt(
        ["repair", "actions", i, "member"],
        `repair.actions[${i + 1}] is for "${written}", ${message}`,
        remedy,
      );
    const member = listed(written) ?? plankNamed(bridge, splitName(written));
    if (!member) throw fault("and there is no such member.", suggest(written, [...members.keys()]));
    if (seen.has(nameOf(member))) throw fault("which already has an action.", "Remove one of the two.");
    seen.add(nameOf(member));
    if (action !== "helper") return { member, action, reason };
    if (member.type === "deck") throw fault("and only a girder can have a helper.", "Use replace.");

    // A helper goes in the wider bay, or else toward the middle of the bridge.
    const [room, at, { width }] = [roomIn(member.span), member.number - 1, member.built];
    const [before, after] = [room[at - 1] ?? 0, room[at] ?? 0];
    const side = exceeds(after, before) || (!exceeds(before, after) && 2 * at < lines.length) ? 1 : -1;
    if (exceeds(width, Math.max(before, after)))
      throw fault("which has no room beside it for a helper.", "Use replace.");
    room[side > 0 ? at : at - 1] = (side > 0 ? after : before) - width;
    return { member, action, reason, side };
  });
}

/**
 * The work on each member, by its name. The findings set the work, unless the repair has a method.
 * `severeGirders` overrides the findings, and the engineer's actions override both.
 */
export function worksOf(bridge: StringerBridge, files: SideFiles): Map<string, Work> {
  const { repair, survey, spans } = bridge;
  if (!repair && !survey) return new Map();
  const members = new Map(membersOf(bridge).map((it) => [nameOf(it), it]));
  const severe = (repair?.severeGirders === "replace" ? spans : []).flatMap((_, i) =>
    girderStates(bridge, "as-inspected", i + 1)
      .filter((it) => it.isOut)
      .map(({ number }): Work => ({
        member: required(members.get(girderName(i + 1, number)), "every girder among the members"),
        action: "replace",
        reason: "Severely damaged.",
      })),
  );
  const found = repair?.method ? [] : [...(survey?.timbers.values() ?? [])].flatMap(byFindings);
  const all = new Map(
    [...found, ...severe, ...chosenWorks(bridge, members, files)].map((it) => [nameOf(it.member), it]),
  );
  const isInNewDeck = ({ type, number, span }: ListedTimber): boolean =>
    type === "deck" && number !== undefined && all.get(`span ${span} deck`)?.action === "replace";
  return new Map([...all].filter(([, { member }]) => !isInNewDeck(member)));
}

/** The pieces of deck that have findings in a condition. */
export function damagedDeck({ survey, works }: StringerBridge, condition: Condition): FoundTimber[] {
  const isRenewed = ({ name, span }: FoundTimber): boolean =>
    condition === "as-repaired" && [name, `span ${span} deck`].some((it) => works.get(it)?.action === "replace");
  return condition === "as-built"
    ? []
    : [...(survey?.timbers.values() ?? [])].filter((it) => it.listed.type === "deck" && !isRenewed(it));
}
