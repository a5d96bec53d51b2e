import { leastBy } from "../../../calc/lists.ts";
import { ROUNDOFF } from "../../../calc/quantity.ts";
import type { Pile } from "../schema/index.ts";

/*
 * A damaged pile either carries its share, or the cap spans it. A bent is rated on the better of these, as a trestle's
 * is. Every member keeps the greatest force that it has with the pile there or gone, and the pile that is spanned is
 * still rated as if it were sound. So more damage can never raise the rating.
 */

/** The lowest factor of the cap as a beam, and that of each pile with its bearing, while the cap spans some piles. */
export type PathFactors = (spanned: readonly Pile[]) => { readonly factor: number; readonly pile?: Pile }[];

/** To span a pile only adds to the others' loads, so it can help only if that pile is the weakest. */
export function bestPath(candidates: readonly Pile[], factorsOn: PathFactors): readonly Pile[] {
  let best = { spanned: [] as readonly Pile[], factor: -1 };
  for (let spanned = best.spanned; candidates.length > 0;) {
    const { factor, pile } = leastBy(factorsOn(spanned), (it) => it.factor);
    if (factor > best.factor + ROUNDOFF) best = { spanned, factor };
    if (!pile || !candidates.includes(pile) || spanned.includes(pile)) break;
    spanned = [...spanned, pile];
  }
  return best.spanned;
}
