import { adjacentPairs } from "../../../calc/lists.ts";
import { ROUNDOFF } from "../../../calc/quantity.ts";
import type { Term } from "../../../calc/term.ts";
import type { TimberEffect } from "../../../provisions/aashto/lrfd-timber.ts";
import { LEAST_PART_IN_PLACE } from "../../../provisions/mechanics/net-section.ts";
import { type Loss, lossesOf, type Size } from "../../../repair/member.ts";
import type { FoundTimber } from "../../highway/timber-findings.ts";
import { remaining, type Timber } from "../../timber/net-section.ts";

/* What measured damage leaves of a girder, and where along its span. */

/** The damage to a girder or a piece of deck. It is plain data, so that girders that are alike can be grouped. */
export interface Damage {
  readonly number: number | undefined;
  readonly built: Size;
  readonly size: Size;
  readonly losses: readonly (Loss & { readonly isNotch?: boolean })[];
}

export function damageOf(timber: FoundTimber | undefined): Damage | undefined {
  if (!timber) return undefined;
  const { listed, size, findings } = timber;
  if (lossesOf(timber).length === 0 && size.width >= listed.built.width && size.depth >= listed.built.depth)
    return undefined;
  const losses = findings.flatMap(({ loss, defects }) =>
    loss ? { ...loss, isNotch: defects.join() === "notch" } : [],
  );
  return { number: listed.number, built: listed.built, size, losses };
}

/** The part of its strength that a girder has at a section. */
export interface NetSection {
  /** None, where the girder is whole. */
  readonly left: Term | undefined;
  /** From the nearer support. None, for the section where the check is made on a sound girder. */
  readonly x: number | undefined;
}

export function partLeft(
  { number, built, size }: Omit<Damage, "losses">,
  check: TimberEffect,
  losses: readonly Loss[],
): Term | undefined {
  const label = `girder ${number}`;
  const member: Timber = {
    name: label,
    label,
    number,
    type: "stringer",
    span: undefined,
    bent: undefined,
    size,
    isMeasured: true,
    findings: [],
  };
  return remaining({ member, size }, check, losses, built);
}

/** Damage within this of a bearing's center, in inches, may be over the cap. */
const NEAR_BEARING = 12;

/**
 * Damage with no position is at every section. Each stretch of other damage is rated at its point nearest midspan in
 * bending, and nearest a support in shear. In the middle third it takes the whole moment.
 */
export function netSections(damage: Damage, check: TimberEffect, bearingLength = 0): NetSection[] {
  const { built, size, losses } = damage;
  const [L, overrun] = [built.length, (size.length - built.length) / 2];
  const within = (start: number, end: number): Loss[] =>
    losses.filter(
      ({ from, length }) => from === undefined || (from < end - ROUNDOFF && from + length > start + ROUNDOFF),
    );
  if (check === "bearing") {
    const reach = overrun + Math.max(bearingLength / 2, NEAR_BEARING);
    // A notched girder bears on the notch's own face.
    return [within(0, reach), within(size.length - reach, size.length)].map((near) => ({
      left: partLeft(
        damage,
        check,
        losses.filter((it) => near.includes(it) && !it.isNotch),
      ),
      x: undefined,
    }));
  }
  const stops = [
    ...new Set(losses.flatMap(({ from, length }) => (from === undefined ? [] : [from, from + length]))),
  ].sort((a, b) => a - b);
  const stretches = adjacentPairs(stops).map(([start, end]): NetSection => {
    const [first, last] = [start - overrun, end - overrun];
    const x =
      check === "bending" ? Math.max(Math.min(last, L - first), L / 24) : Math.max(Math.min(first, L - last), 0);
    return {
      left: partLeft(damage, check, within(start, end)),
      x: check === "bending" && x >= L / 3 ? undefined : x,
    };
  });
  return [{ left: partLeft(damage, check, within(0, 0)), x: undefined }, ...stretches.filter(({ left }) => left)];
}

/** No truck's moment at x from a support is more than 8x/L of its greatest, so a girder needs less bending strength there. */
export function isMostlyLost(damage: Damage, bearingLength?: number): boolean {
  return (["bending", "shear", "bearing"] as const).some((check) =>
    netSections(damage, check, bearingLength).some(({ left, x }) => {
      const needed = check === "bending" && x !== undefined ? Math.min((8 * x) / damage.built.length, 1) : 1;
      return left !== undefined && left.value < LEAST_PART_IN_PLACE * needed - ROUNDOFF;
    }),
  );
}
