import { required } from "../../calc/lists.ts";
import { countOf } from "../../calc/words.ts";
import { label, line, rect, scale, svg } from "../../figures/svg.ts";
import type { Traffic } from "../../rating/method.ts";
import type { Listed } from "./view.ts";

/** How each kind of traffic's ratings are read. `step` is in rating factor. */
export const RATING_AXES = {
  railway: { title: "Normal Cooper rating", step: 1 / 8, text: (factor) => `E${Math.round(80 * factor)}` },
  highway: { title: "Rating factor, inventory or evaluation", step: 1 / 8, text: (factor) => factor.toFixed(2) },
} satisfies Record<Traffic, { title: string; step: number; text(factor: number): string }>;

export const needsAction = ({ posting }: Listed): boolean => posting === "close" || posting === "restrict";

/** The last bin is open: it holds every factor of 1.75 or more. */
const BINS = 15;
const WIDTH = 320;

/** How many bridges have each rating, with those that need a limit in the darker part of each bar. */
export function ratingChart(rows: readonly Listed[], traffic: Traffic): string {
  const { title, step, text } = RATING_AXES[traffic];
  const bins = Map.groupBy(rows, ({ factor }) =>
    Math.min(Math.max(Math.floor(required(factor, "a rating") / step), 0), BINS - 1),
  );
  const [left, right, top, bottom] = [12, WIDTH - 8, 36, 146];
  const x = scale(0, BINS, left, right);
  const y = scale(0, Math.max(...[...bins.values()].map((bin) => bin.length)), bottom, top);

  const bars = [...bins].flatMap(([bin, own]) => {
    const bar = (count: number, style: string): string =>
      count > 0 ? rect(x(bin) + 2, y(count), x(1) - x(0) - 4, bottom - y(count), style) : "";
    return [
      bar(own.length, "sb-clear"),
      bar(own.filter(needsAction).length, "sb-limited"),
      label([x(bin + 0.5), y(own.length) - 3], String(own.length)),
    ];
  });
  const ticks = Array.from({ length: (BINS + 1) / 2 }, (_, index) => 2 * index).flatMap((bin) => [
    line(
      [
        [x(bin), bottom],
        [x(bin), bottom + 4],
      ],
      "thin",
    ),
    label([x(bin), bottom + 15], text(bin * step) + (bin === BINS - 1 ? "+" : "")),
  ]);
  const counts = [...bins].sort(([a], [b]) => a - b).map(([bin, own]) => `${own.length} from ${text(bin * step)}`);

  return svg(WIDTH, bottom + 32, `${countOf(rows.length, `${traffic} bridge`)} by rating: ${counts.join(", ")}`, [
    rect(left, 3, 9, 9, "sb-limited"),
    label([left + 13, 11], "Post, restrict or close", "start"),
    rect(left + 130, 3, 9, 9, "sb-clear"),
    label([left + 143, 11], "Others", "start"),
    line(
      [
        [x(1 / step), top - 16],
        [x(1 / step), bottom],
      ],
      "hidden-edge thin",
    ),
    ...bars,
    line(
      [
        [left, bottom],
        [right, bottom],
      ],
      "outline",
    ),
    ...ticks,
    label([WIDTH / 2, bottom + 29], title, "middle", "faint"),
  ]);
}
