import { lastOf, mapNonEmpty } from "../../calc/lists.ts";
import { capitalize, listOf } from "../../calc/words.ts";
import { LEVELS } from "../../provisions/aashto/rating.ts";
import { HS20 } from "../../provisions/vehicles/trucks.ts";
import { minor, serious, type Warning } from "../../report/chapter.ts";
import { conditionText, lowest, select } from "../../report/select.ts";
import { when } from "../../report/when.ts";
import type { RatedBent } from "./rating/index.ts";
import type { Wrap } from "./repair/wraps.ts";
import { damageIn, type Pile } from "./schema/index.ts";

/** A message about some piles, if there are any. */
export function about(piles: readonly Pile[], message: string): string[] {
  const names = listOf([...new Set(piles.map((pile) => pile.name))]);
  return when(piles.length > 0, `${capitalize(names)}: ${message}`);
}

function repairWarnings(wraps: readonly Wrap[]): string[] {
  const wrapped = (test: (wrap: Wrap) => boolean): Pile[] => wraps.filter(test).map((wrap) => wrap.pile);
  return [
    ...about(
      wrapped(({ pile }) => damageIn(pile, "as-repaired").some(({ isUndersize }) => !isUndersize)),
      "the new post does not replace all of the damaged length, so the repaired pile is rated with the damage that remains. Set repair.aboveGround and repair.postLength to cover the damage, and give the damage's length.",
    ),
    ...about(
      wrapped((wrap) => wrap.isThin && !wrap.weakness),
      "the jacket is thinner than any glass FRP jacket that was tested on a splice. Two thinner glass jackets, tested in compression alone, reached 0.71 and 0.82 of the earlier strength. Thin CFRP over a mortar wedge reached half the strength, so do not fill a cavity with mortar under the jacket.",
    ),
    ...about(
      wrapped((wrap) => wrap.weakness !== undefined),
      "thin CFRP over a mortar wedge reached half the strength in the tests, so the repaired stresses are halved. Use glass, or cut back to sound wood.",
    ),
  ];
}

/** Readings that differ by no more than this are not warned of. */
const NOTABLE = 1.05;

type Warned = Pick<RatedBent, "bent" | "wraps" | "readings" | "currentCondition" | "display">;

function readingWarnings({ bent, readings, currentCondition, display }: Warned): string[] {
  if (bent.file.piles.reading === "lower") return [];
  const differing = LEVELS.flatMap((level) => {
    const factors = mapNonEmpty(readings, ({ ratings }) => lowest(select(ratings, { level })).factor);
    const [report, ...lower] = factors;
    if (report.value <= NOTABLE * lastOf(factors).value) return [];
    const [total, real] = lower.map((factor) => display.text(factor));
    return (
      `${capitalize(conditionText(currentCondition))}, the eccentric ${level} factor for ${bent.trucks[0].name} is ${display.text(report)} by the Illinois report's equation 2.6. ` +
      `With the bending amplified by the total stress, the factor is ${total} (unchecked)${real ? `, and with the real shape of the decayed sections as well, the factor is ${real}` : ""}. ` +
      "Any posted weights are based on the report's equation."
    );
  });
  return differing.slice(-1);
}

export function warningsOf(rated: Warned): Warning[] {
  const { bent, wraps } = rated;
  const { trucks, framing, file } = bent;
  return [
    ...readingWarnings(rated).map(serious),
    ...repairWarnings(wraps).map(serious),
    ...(bent.findings?.warnings ?? []),
    ...when(
      framing && framing.deck.liveLoad === "uniform" && !framing.isUniform,
      "deck.liveLoad is uniform, and a timber cap is too flexible to spread the live load evenly. The piles are rated with the trucks at their wheel lines.",
    ),
    ...(framing && framing.lanes < file.lanes
      ? [
          minor(
            `The roadway is too narrow for ${file.lanes} trucks abreast, so the bent is rated for ${framing.lanes}.`,
          ),
        ]
      : []),
    ...when(
      trucks[0] !== HS20,
      minor(`No HS20 loads are given, so the bent's rating is stated for ${trucks[0].name}.`),
    ),
  ];
}
