import { GEOMETRY } from "../../../calc/citation.ts";
import { isNonEmpty, itemAt, type NonEmpty, sum } from "../../../calc/lists.ts";
import { exceeds } from "../../../calc/quantity.ts";
import { given, type Term } from "../../../calc/term.ts";
import { someNames } from "../../../inspection/members.ts";
import * as repairs from "../../../provisions/mechanics/timber-repairs.ts";
import type { Gap } from "../../../rating/gap.ts";
import type { Piece } from "../../../repair/actions.ts";
import { lossesOf } from "../../../repair/member.ts";
import type { Work } from "../../../repair/plan.ts";
import { timberVolume } from "../../../repair/quantities.ts";
import { when } from "../../../report/when.ts";
import { lengthWithin } from "../../timber/cap.ts";
import { stringerOffsets } from "../model/layout.ts";
import { type Effects, reactionsOn } from "../model/reactions.ts";
import { type Bent, bentAt } from "../schema/bent-members.ts";
import { bentOf, type Member, type Stringer } from "../schema/findings/members.ts";
import type { Analysis, SpanLocation } from "./checks.ts";
import type { Damaged } from "./damage/remaining.ts";

/* A helper stringer gives back what its stringer has lost, and adds its weight to its spans and their bents. */

export type Helper = Work<Stringer> & { readonly offset: number; readonly pieces: NonEmpty<Piece> };

export const isHelper = (work: Work<Member>): work is Helper =>
  work.action === "helper" && work.member.ply !== undefined && work.offset !== undefined && isNonEmpty(work.pieces);

export const widthOf = ({ pieces }: Helper): number => pieces[0].size.width;

export const restsOn = ({ member: { ply } }: Helper, { number }: Bent): boolean =>
  ply.firstSpan <= number && number <= ply.lastSpan + 1;

/** The analysis with the weight of some helpers, and of their corbels, on one bent. */
export function withHelpersOn(analysis: Analysis, bent: Bent, helpers: readonly Helper[]): Analysis {
  if (helpers.length === 0) return analysis;
  const volume = sum(helpers, ({ member, pieces }) => {
    const { firstSpan } = member.ply;
    const isBeside = (span: number): boolean => span === bent.number || span === bent.number - 1;
    const borne = pieces.filter(({ type }, index) => type === "stringer" && isBeside(firstSpan + index));
    const corbel = bent.corbels ? timberVolume({ ...bent.corbels, width: pieces[0].size.width }) : 0;
    return sum(borne, ({ size }) => timberVolume(size) / 2) + corbel;
  });
  const own = reactionsOn(analysis.reactions, bent);
  const V = given("V_h", "Helpers' timber on the bent", volume, "sectionModulus", GEOMETRY);
  const heavier = (load: Effects): Effects => ({
    ...load,
    dead: repairs.reactionWithHelpers({ R: load.dead, V, gamma: analysis.chord.timberWeight }),
  });
  const shared = own.shared && { shared: { ...own.shared, ofChords: heavier(own.shared.ofChords) } };
  return {
    ...analysis,
    reactions: analysis.reactions.with(bent.number - 1, { ...own, ...shared, total: heavier(own.total) }),
  };
}

/** What is left of a stringer together with its helper, if it has one among `helpers`. */
export function withHelper({ chord }: Analysis, number: number, kappa: Term, helpers: readonly Helper[]): Term {
  const helper = helpers.find(({ member }) => member.number === number);
  if (!helper) return kappa;
  const b_h = given("b_h", `Width of stringer ${number}'s helper`, widthOf(helper), "size");
  return repairs.partWithHelper(
    { kappa, b_h, b: chord.b },
    { symbol: `kappa_h${number}`, title: `Stringer ${number}, with its helper` },
  );
}

/**
 * A location in one chord with its helpers. `leftWith` gives the part of the chord that is left with some of them.
 * The helpers' own weight is put on the old stringers too, which is the lower reading.
 */
export function helpedLocation(
  { chord }: Analysis,
  place: SpanLocation,
  helpers: readonly Helper[],
  leftWith: (helpers: readonly Helper[]) => Term | undefined,
): { readonly place: SpanLocation; readonly left: Term | undefined } {
  const [left, underDead] = [leftWith(helpers), leftWith(helpers.filter((it) => it.isJacked))];
  // With nothing left to carry the dead load, a chord that is not jacked has already come down.
  if (!place.dead || helpers.length === 0 || underDead?.value === 0)
    return { place, left: underDead?.value === 0 ? underDead : left };
  const b_h = given("b_hs", "Width of the helpers under the rail", sum(helpers, widthOf), "size");
  const f_D = repairs.deadWithHelpers({
    f_D: place.dead as Term,
    b_h,
    d: chord.d,
    gamma: chord.timberWeight,
    w: chord.w,
  });
  if (!left || !underDead || underDead.value >= left.value) return { place: { ...place, dead: f_D }, left };
  const kappa_D = { ...underDead, symbol: "kappa_D", title: "Part left to carry the dead load" };
  return { place: { ...place, dead: repairs.deadInOldStringers({ f_D, kappa: left, kappa_D }) }, left };
}

/**
 * A cap is rated with its loads where they were built. That will not do for a helper that is far from its stringer, or
 * that sits on damage to the cap which no other load may reach.
 */
export function helperGaps({ trestle }: Analysis, helpers: readonly Helper[], damaged: readonly Damaged[]): Gap[] {
  const { perRail, width } = trestle.stringers;
  const badlySeated = helpers.filter((helper) => {
    const { member, offset } = helper;
    const half = widthOf(helper) / 2;
    const own = itemAt(stringerOffsets(trestle, bentAt(trestle, member.ply.firstSpan)), member.ply.number - 1);
    const isUnder = ({ member: cap }: Damaged): boolean =>
      cap.type === "cap" &&
      restsOn(helper, bentOf(trestle, cap)) &&
      lossesOf(cap).some((loss) => lengthWithin(cap, loss, offset - half, offset + half) > 0);
    return exceeds(Math.abs(offset - own), (perRail * width) / 2 + half) || damaged.some(isUnder);
  });
  return when(badlySeated.length, {
    id: "helper-seat",
    text:
      `The helper of ${someNames(badlySeated.map(({ member }) => member.name))} sits on a damaged cap, or far from its stringer. ` +
      "Check the caps and posts with the load where the helper puts it, or replace the stringer instead.",
  });
}
