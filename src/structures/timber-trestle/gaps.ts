import { ROUNDOFF } from "../../calc/quantity.ts";
import { WIDEST_OPENING } from "../../inspection/measured.ts";
import { someNames } from "../../inspection/members.ts";
import type { Gap, MissingInput } from "../../rating/gap.ts";
import { hasLosses, lossesOf, type MemberType } from "../../repair/member.ts";
import type { WrapSystem } from "../../repair/settings.ts";
import { when } from "../../report/when.ts";
import { remaining } from "../timber/net-section.ts";
import { hasSill, loadedLosses } from "./rating/bearings.ts";
import type { Analysis } from "./rating/checks.ts";
import { blocksOf, courseName } from "./rating/courses.ts";
import { type Damaged, isMostlyLost } from "./rating/damage/remaining.ts";
import {
  BLOCK_COUNT,
  CAP_FB,
  CAP_FV,
  FCP,
  FILLER_STRESS,
  LENGTH_FACTOR,
  POST_MODULUS,
} from "./rating/missing-inputs.ts";
import { belongsTo } from "./rating/parts.ts";
import type { Bent } from "./schema/bent-members.ts";
import { bentsText } from "./schema/bents.ts";
import { bentOf, type Member } from "./schema/findings/members.ts";

export const memberNames = (members: readonly Pick<Member, "name">[]): string =>
  someNames(members.map(({ name }) => name));

/** The timbers that are crushed across the grain, and whose grade the file leaves out. */
function timberGaps({ trestle }: Analysis, damaged: readonly Member[]): Gap[] {
  const { bents, stringers } = trestle;
  const timberGap = (
    type: "cap" | "sill" | "corbel" | "block",
    isThere: (bent: Bent) => unknown,
    remedy: string,
  ): Gap[] => {
    const key = type === "corbel" || type === "block" ? (`${type}s` as const) : type;
    const isListed = (bent: Bent): boolean =>
      type !== "block" && damaged.some((it) => it.type === type && it.bent === bent.number);
    const ungraded = bents.filter((bent) => !bent[key]?.timber && (isThere(bent) || isListed(bent)));
    const onLowest = damaged.filter((it) => it.type === type && ungraded.includes(bentOf(trestle, it)));
    const asBeam = type === "cap" && ungraded.some((bent) => bent.posts.length > 0) ? [CAP_FB, CAP_FV] : [];
    return when(ungraded.length, {
      id: `${type}-timber`,
      text:
        `The timber of the ${key} is not given for ${bentsText(ungraded)}. ` +
        (onLowest.length > 0 ? `The damage to ${memberNames(onLowest)} is rated on the lowest grade. ` : "") +
        remedy,
      inputs: [...asBeam, FCP[type]],
    });
  };
  return [
    ...timberGap("cap", () => true, "Grade the timber, and give cap.timber."),
    ...timberGap(
      "sill",
      hasSill,
      "Grade the timber, and give the sill with its timber, or sill: none where there is no sill.",
    ),
    ...timberGap("corbel", (bent) => bent.corbels, "Grade the timber, and give the corbels with their timber."),
    ...timberGap("block", (bent) => bent.blocks, "Grade the timber, and give blocks.timber."),
    ...when(!stringers.timber.Fcp, {
      id: "stringer-bearing",
      text: "The stringers are not rated in bearing, because their timber has no Fcp. Give Fcp, or a species and grade.",
      inputs: [FCP.stringer],
    }),
  ];
}

function spacingGaps({ spacings }: Analysis): Gap[] {
  return when(spacings.size, {
    id: "post-spacing",
    text:
      `The spacing of the posts is not given for ${bentsText([...spacings.keys()].toSorted((a, b) => a.number - b.number))}, ` +
      "so the posts are checked at even spacings from the closest to the widest possible. Measure the spacing, and give posts.spacing.",
    inputs: [...new Set(spacings.values())].flatMap(({ closest, widest }) => [closest, widest]),
  });
}

/**
 * The damage that makes a timber on blocks act as a beam, or that weakens it as one: a block that has lost over half of
 * its bearing, or over half of the section of the sill, or of a cap with no posts. A wrap changes neither.
 */
export function weakeningOverBlocks(analysis: Analysis, all: readonly Damaged[]): Member[] {
  return all.flatMap(({ member, size }) => {
    const bent = analysis.trestle.bents[(member.bent ?? 0) - 1];
    if (!bent) return [];
    const isOverHalf = (mode: "axial" | "bearing", losses = lossesOf(member)): boolean =>
      (remaining({ member, size }, mode, losses, size)?.value ?? 1) < 0.5 - ROUNDOFF;
    if (member.type === "block") return when(isOverHalf("bearing"), member);
    const isLowest = member.type === "sill" || (member.type === "cap" && bent.posts.length === 0);
    const isOnBlocks = bent.blocks ?? all.some((it) => it.member.type === "block" && it.member.bent === bent.number);
    return when(isLowest && isOnBlocks && isOverHalf("axial", loadedLosses(analysis, [bent], member)), member);
  });
}

/** A splice carries no moment, so a bent with over half of its piles posted relies on its bracing to stand upright. */
const isMostlyPosted = ({ number, posts }: Bent, damaged: readonly Damaged[]): boolean =>
  2 * damaged.filter(({ isPosted, member }) => isPosted && member.bent === number).length > posts.length;

function damageGaps(
  analysis: Analysis,
  all: readonly Damaged[],
  damaged: readonly Member[],
  system?: WrapSystem,
): Gap[] {
  const { bents } = analysis.trestle;
  const ofType = (type: MemberType): Member[] => damaged.filter((it) => it.type === type);
  const braces = ofType("brace").filter((it) => bents.some((bent) => bent.posts.length > 0 && belongsTo(bent, it)));
  const uncounted = ofType("block").filter((it) => !blocksOf(bentOf(analysis.trestle, it), courseName(it)));
  const mayBuckle = bents.filter((bent) =>
    bent.posts.some(
      ({ timber, name }) =>
        !timber.E &&
        !timber.Emin &&
        (all.some((it) => it.member.name === name) || braces.some((it) => belongsTo(bent, it))),
    ),
  );
  const split = [...ofType("stringer"), ...ofType("cap")].filter(({ findings }) =>
    findings.some(({ defects, loss }) => defects.includes("split") && loss && loss.width < WIDEST_OPENING),
  );
  const posted = bents.filter((bent) => isMostlyPosted(bent, all));
  const mostlyFiller = all.filter(
    ({ member, regained }) => system?.restores === undefined && regained && isMostlyLost(member),
  );
  const gap = (
    id: string,
    members: readonly Member[],
    textFor: (names: string) => string,
    input?: MissingInput,
  ): Gap[] => when(members.length, { id, text: textFor(memberNames(members)), ...(input && { inputs: [input] }) });
  return [
    ...gap(
      "damaged-braces",
      braces,
      (names) =>
        `The posts are rated as braced, although there is damage to ${names}. Replace the bracing, or show by an analysis that the bent cannot sway.`,
      LENGTH_FACTOR,
    ),
    ...gap(
      "damage-size",
      split,
      (names) =>
        `The width of a split in ${names} is so small that it may be the split's opening. Give as its damage width how far the split goes into the timber, or accept this gap if that is what was given.`,
    ),
    ...when(posted.length, {
      id: "posted-bent",
      text: `Over half of the posts of ${bentsText(posted)} are spliced, and a splice resists no sideways load. Check that the bracing holds the bent upright without the spliced posts, or replace some posts in full.`,
    }),
    ...gap(
      "damaged-blocks",
      uncounted,
      (names) =>
        `The ratings leave out the damage to ${names}, because the bridge file does not describe that course of blocks. Count the blocks, and give them as blocks.`,
      BLOCK_COUNT,
    ),
    ...gap(
      "span-over-blocks",
      weakeningOverBlocks(analysis, all),
      (names) =>
        `A sill or cap that lies on blocks is not rated as a beam between the blocks, and that check may govern because of the damage to ${names}. Replace that timber, or check the span between the sound blocks by hand.`,
    ),
    ...when(mayBuckle.length, {
      id: "post-modulus",
      text: `The posts of ${bentsText(mayBuckle)} may be slender enough to buckle as inspected, and their timber has no modulus. Give E or Emin.`,
      inputs: [POST_MODULUS],
    }),
    ...gap(
      "wrap-filler",
      mostlyFiller.map(({ member }) => member),
      (names) =>
        `Over half of the section of ${names} will be filler, whose strength is not given. Give repair.wrap.fillerStress, or replace the timber.`,
      FILLER_STRESS,
    ),
  ];
}

/** The checks that the file leaves unmade, with the members in the state given. */
export function gapsOf(analysis: Analysis, all: readonly Damaged[], system?: WrapSystem): Gap[] {
  const damaged = all.map(({ member }) => member).filter(hasLosses);
  return [...timberGaps(analysis, damaged), ...spacingGaps(analysis), ...damageGaps(analysis, all, damaged, system)];
}
