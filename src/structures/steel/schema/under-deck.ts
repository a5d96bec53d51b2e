import { z } from "zod";
import { supportsOf } from "../../../analysis/beam.ts";
import { byLeverRule, byRigidRule } from "../../../analysis/cross-distribution.ts";
import { itemAt, type NonEmpty, nonEmpty, sum, zip } from "../../../calc/lists.ts";
import { given, orDefault } from "../../../calc/term.ts";
import { countOf } from "../../../calc/words.ts";
import type { Fault } from "../../../input/fields.ts";
import { ballastSpread, TIE_LENGTH } from "../../../provisions/arema/timber.ts";
import type { Deck } from "../../railway/deck.ts";
import { type CrossSection, widthOf } from "../../steel-beam/schema.ts";

/** The beams under a track that share its load. */
export interface BeamGroup {
  readonly count: number;
  /** Between the centers of the groups under the rails. For beams at unequal spacings, see `floorbeamSpacing`. */
  readonly spacing: number;
  readonly uneven?: UnevenBeams | undefined;
}

/** Beams at unequal spacings. */
export interface UnevenBeams {
  /** From the center of the track to each beam that lies under the deck. */
  readonly places: readonly number[];
  /** The line of the first beam under the deck. */
  readonly first: number;
  readonly rules: readonly DistributionRule[];
}

export const DISTRIBUTIONS = { "lever-rule": byLeverRule, rigid: byRigidRule } as const;
export type DistributionRule = keyof typeof DISTRIBUTIONS;

/** From the center of the track to each rail, in inches. */
export const RAILS = [-30, 30] as const;

export interface SpacingKeys {
  readonly count: number;
  readonly spacing?: number | undefined;
  readonly spacings?: readonly number[] | undefined;
  readonly trackCenter?: number | undefined;
  readonly distribution?: DistributionRule | undefined;
}

/** With `spacings`, its `spacing` is from the first beam to the last, and `places` are from the center of the track. */
export type PlacedBeams = Omit<SpacingKeys, "spacing"> & {
  readonly spacing: number;
  readonly places?: readonly number[];
};

export function withPlaces<Keys extends SpacingKeys>(keys: Keys, fault: Fault): Omit<Keys, "spacing"> & PlacedBeams {
  const { count, spacing, spacings, trackCenter } = keys;
  if (!spacings) {
    if (spacing === undefined)
      fault(["spacing"], "is missing.", "Add it, or give spacings for beams that are not evenly spaced.");
    for (const key of (["trackCenter", "distribution"] as const).filter((it) => keys[it] !== undefined))
      fault([key], "is for beams that are given by their spacings.", "Give spacings, or remove it.");
    return spacing === undefined ? z.NEVER : { ...keys, spacing };
  }
  if (spacing !== undefined) fault(["spacing"], "does not go with spacings.", "Give one of the two.");
  if (spacings.length !== count - 1)
    fault(
      ["spacings"],
      `has ${countOf(spacings.length, "item")} for ${count} beams.`,
      "Give one for each space between two beams.",
    );
  const width = sum(spacings);
  return { ...keys, spacing: width, places: supportsOf(spacings).map((it) => it - (trackCenter ?? width / 2)) };
}

/** The length of an open deck's ties. Ballast spreads the load beyond each end of a tie by the depth under it. */
export function loadedWidth({ ties, ballast }: Deck): number {
  if (!ballast) return ties?.length ?? 0;
  const h = given("h", "Depth of ballast", ballast.depth, "size");
  return Math.min(ballast.width, ballastSpread({ L: orDefault(ballast.tieLength, TIE_LENGTH), h }).value);
}

/** From the center of the track to each beam. Without `spacings`, more than two are evenly spaced, and no closer than their flanges allow. */
export function placesOf({
  count,
  spacing,
  places,
  section,
}: PlacedBeams & { readonly section: CrossSection }): NonEmpty<number> {
  const pitch = Math.max((2 * spacing) / count, widthOf(section));
  return nonEmpty(places ?? Array.from({ length: count }, (_, i) => (i - (count - 1) / 2) * pitch));
}

/** Each beam's share of an axle. */
export function axleShares(places: readonly number[], rule: DistributionRule): number[] {
  const ofRail = (rail: number): number[] => DISTRIBUTIONS[rule](places, rail);
  return zip(ofRail(RAILS[0]), ofRail(RAILS[1])).map(([left, right]) => (left + right) / 2);
}

/**
 * The spacing of two equal loads that bend a floorbeam as much as the stringers do where they bend it most. Those two
 * loads then bend it at least as much everywhere.
 */
function floorbeamSpacing({ places, rules }: UnevenBeams): number {
  const spacings = rules.flatMap((rule) => {
    const loads = zip(places, axleShares(places, rule));
    return places.map((x) => 4 * sum(loads, ([at, share]) => share * Math.max(x - at, 0)) - 2 * x);
  });
  return Math.max(0, Math.min(...spacings));
}

/** Beams beyond the loaded width carry no train. The faults' paths start within the group's keys. */
export function beamsUnderDeck(
  deck: Deck,
  group: PlacedBeams & { readonly section: CrossSection },
  fault: Fault,
): BeamGroup {
  const [{ count, spacing, distribution }, all] = [group, placesOf(group)];
  const isLoaded = (place: number): boolean => Math.abs(place) < loadedWidth(deck) / 2 + 1e-6;
  const places = all.filter(isLoaded);
  if (!group.places) {
    const under = places.length || 2;
    return under === count
      ? { count, spacing }
      : { count: under, spacing: Math.min(spacing, ((itemAt(all, 1) - all[0]) * under) / 2) };
  }
  if (!(Math.min(...places) < 0 && Math.max(...places) > 0)) {
    fault(
      ["spacings"],
      "leaves no beam under the deck on one side of the track's center.",
      "Check the spacings, the track's center and the deck's width.",
    );
    return { count, spacing };
  }
  const uneven = {
    places,
    first: all.findIndex(isLoaded),
    rules: distribution ? [distribution] : (["lever-rule", "rigid"] as const),
  };
  return { count: places.length, spacing: floorbeamSpacing(uneven), uneven };
}
