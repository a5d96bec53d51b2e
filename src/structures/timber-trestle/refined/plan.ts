import { adjacentPairs, lastOf, nonEmpty } from "../../../calc/lists.ts";
import { bubble } from "../../../figures/drafting.ts";
import { label, line, rect, scale, SHEET_WIDTH, svg } from "../../../figures/svg.ts";
import { type Figure, figure } from "../../../report/blocks.ts";
import type { Trestle } from "../schema/index.ts";
import { isButted } from "./plies.ts";

const [LEFT, RIGHT, TOP, ROW, GAP] = [74, SHEET_WIDTH - 14, 26, 10, 8];
/** The joints repeat every two spans, so a long trestle is shown by its start. */
const MOST_SPANS_DRAWN = 12;

/** The stringers from above, with their joints and the bolts between them. */
export function plyPlan({ bents, stringers }: Trestle): Figure {
  const n = stringers.perRail;
  const shown = nonEmpty(bents.slice(0, MOST_SPANS_DRAWN + 1));
  const x = scale(0, lastOf(shown).x, LEFT, RIGHT);
  const top = (row: number): number => TOP + row * ROW + (row >= n ? GAP : 0);
  const upright = (at: number, from: number, to: number, style: string): string =>
    line(
      [
        [x(at), from],
        [x(at), to],
      ],
      style,
    );

  const timbers = Array.from({ length: 2 * n }, (_, row) => {
    const ends = shown
      .filter((_, i) => i === 0 || i === shown.length - 1 || isButted(stringers, row + 1, i + 1))
      .map((it) => x(it.x));
    return [
      label([LEFT - 8, top(row) + 8], row === 0 ? "Stringer 1" : String(row + 1), "end"),
      ...adjacentPairs(ends).map(([start, end]) => rect(start + 2, top(row) + 1, end - start - 4, ROW - 2, "timber")),
    ];
  });
  const bolts = adjacentPairs(shown).flatMap(([left, right]) =>
    [0, n].map((row) => upright((left.x + right.x) / 2, top(row) - 2, top(row) + n * ROW + 2, "outline")),
  );
  const title = `Joints of the stringers${shown.length < bents.length ? ` in spans 1 to ${MOST_SPANS_DRAWN}` : ""}`;
  return figure(
    `${title}, and the bolt through each chord at midspan. Widths are not to scale`,
    svg(SHEET_WIDTH, top(2 * n) + 6, title, [
      label([LEFT - 14, 13.5], "Bent", "end", "faint"),
      ...shown.flatMap((bent) => [
        upright(bent.x, 18, top(2 * n) + 4, "center"),
        bubble([x(bent.x), 10], String(bent.number)),
      ]),
      ...timbers.flat(),
      ...bolts,
    ]),
  );
}
