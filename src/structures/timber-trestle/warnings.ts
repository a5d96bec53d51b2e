import { ROUNDOFF } from "../../calc/quantity.ts";
import { capitalize } from "../../calc/words.ts";
import { hasLosses, lossesOf } from "../../repair/member.ts";
import { worksTo } from "../../repair/plan.ts";
import { minor, type Warning } from "../../report/chapter.ts";
import { when } from "../../report/when.ts";
import { lengthWithin } from "../timber/cap.ts";
import { memberNames } from "./gaps.ts";
import { capLoads, onAssumedSpacing } from "./model/bent.ts";
import { loadedLosses, padOf } from "./rating/bearings.ts";
import type { RatedBent } from "./rating/bent.ts";
import type { Analysis } from "./rating/checks.ts";
import { isMostlyLost, wrapCredit } from "./rating/damage/remaining.ts";
import { continuityOf, strayedSpans } from "./rating/damage/stringers.ts";
import { longestBearing } from "./rating/stringers.ts";
import type { InspectedTrestle } from "./repair/goals.ts";
import { bentsText } from "./schema/bents.ts";
import type { Member } from "./schema/findings/members.ts";

/** What the bridge file leaves assumed, whether or not there is an inspection. */
export function warningsOf(analysis: Analysis): Warning[] {
  const { trestle, chord } = analysis;
  const { stringers, bents, spans } = trestle;
  const overlong = bents.filter((bent) => (bent.bearingLength ?? 0) > longestBearing(trestle, bent) + ROUNDOFF);
  const isButted =
    stringers.continuity === "staggered" &&
    spans.length > 1 &&
    (!chord.continuous || spans.some((_, i) => continuityOf(analysis, i + 1, [])));
  const unspaced = bents.filter(onAssumedSpacing);
  const idle = bents.filter((bent) => bent.posts.some((post) => post.share === 0));
  return [
    ...when(!stringers.timber.E, minor("The stringers are not rated in deflection, because their timber has no E.")),
    ...when(
      unspaced.length,
      `The post shares of ${bentsText(unspaced)} are based on an assumed post spacing. Measure the spacing, and give posts.spacing.`,
    ),
    ...when(
      overlong.length,
      `The bearingLength of ${bentsText(overlong)} is longer than the cap allows for each stringer end, so the length that the cap allows is used.`,
    ),
    ...when(
      isButted,
      "The bridge file calls the chords staggered, but at some bents fewer than half of a chord's stringers run through. Continuity is credited only for the stringers that run through.",
    ),
    ...when(
      idle.length,
      `The cap lifts off some posts of ${bentsText(idle)}. As built, those posts carry no load, and are not rated.`,
    ),
  ];
}

/** The damaged caps and sills that no load reaches. With no spacing for the posts, that cannot be known. */
function withUnloadedDamage(analysis: Analysis, members: readonly Member[]): Member[] {
  return members.filter((member) => {
    const bent = analysis.trestle.bents[(member.bent ?? 0) - 1];
    if (!bent || analysis.spacings.has(bent) || (member.type !== "cap" && member.type !== "sill")) return false;
    if (member.type === "cap" && bent.posts.length > 0) return loadedLosses(analysis, [bent], member).length === 0;
    const pads =
      bent.posts.length > 0 ? bent.posts.map((post) => padOf(post, [bent])) : capLoads(analysis.trestle, bent);
    return lossesOf(member).every((loss) => pads.every(({ from, to }) => lengthWithin(member, loss, from, to) === 0));
  });
}

export function inspectionWarnings(
  { analysis, inspection }: InspectedTrestle,
  damagedBents: readonly RatedBent[],
): Warning[] {
  const { trestle } = analysis;
  const { plan, warnings } = inspection;
  const members = plan.works.map(({ member }) => member);
  const damaged = members.filter((member) => member.type !== "brace" && hasLosses(member));
  const discounted = damagedBents.flatMap(({ path }) => path.discounted);
  const unspanned = damaged.filter(
    (member) =>
      member.type === "post" &&
      isMostlyLost(member) &&
      damagedBents.some((it) => it.bent.number === member.bent && !it.canSpan),
  );
  const uncredited = worksTo("wrap", plan.works).flatMap(({ member }) => {
    const { regained, filler } = wrapCredit(member, plan.system);
    return (regained ?? filler) ? [] : member;
  });
  const idle = worksTo("helper", plan.works).flatMap(({ member }) => (hasLosses(member) ? [] : member));
  const unloaded = withUnloadedDamage(analysis, damaged);
  const unsized = damaged.filter((member) => lossesOf(member).some((loss) => loss.isAssumed));
  const strayed = members.filter(
    (it) => it.ply && it.findings.some((finding) => strayedSpans(it, finding, trestle).length > 0),
  );
  return [
    ...when(
      discounted.length,
      `As inspected, no load is counted on ${memberNames(discounted)}, because of the damage. The cap is checked as a beam that carries that load to the other posts.`,
    ),
    ...when(
      unspanned.length,
      `As inspected, over half of the section of ${memberNames(unspanned)} is lost, and the remaining timber is rated for the post's full share of the load. To move that load to the other posts, give both cap.timber and posts.spacing for the bent, so that the cap can be checked as a beam between them.`,
    ),
    ...when(
      uncredited.length,
      `${capitalize(memberNames(uncredited))}: no timber is left, so a wrap is given no credit. Replace the member instead, or give repair.wrap.fillerStress.`,
    ),
    ...when(
      idle.length,
      minor(
        `A helper stringer is credited only with the strength that the damaged stringer has lost, and no loss is deducted from ${memberNames(idle)}. Only the helper's weight is counted.`,
      ),
    ),
    ...when(
      unsized.length,
      `The damage to ${memberNames(unsized)} is not fully measured. Each missing dimension is taken as the member's full size.`,
    ),
    ...when(
      unloaded.length,
      `The damage to ${memberNames(unloaded)} is not under a post or chord, so it does not lower the rating. Check its position in the "From" column.`,
    ),
    ...when(
      strayed.length,
      `The "From" column puts the damage to ${memberNames(strayed)} outside the span where the finding lists it. The damage is deducted in both places.`,
    ),
    ...warnings,
  ];
}
