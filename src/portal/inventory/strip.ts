import { linearTicks } from "../../figures/axes.ts";
import {
  backedLabel,
  circle,
  escapeXml,
  label,
  labelWidth,
  line,
  type Point,
  polygon,
  rect,
  scale,
} from "../../figures/svg.ts";
import type { Posting } from "../../rating/answer.ts";
import { needsAction, RATING_AXES } from "./chart.ts";
import { POSTINGS } from "./status.ts";
import { comparing, type Listed } from "./view.ts";

export type AtMilepost = Listed & { readonly milepost: number };

const [WIDTH, HEIGHT] = [840, 178];
const [LEFT, RIGHT, TOP, BOTTOM] = [62, WIDTH - 30, 46, 146];
/** A bridge that rates higher is drawn at this factor. */
const HIGHEST = 1.5;
/** On a line with more bridges than this, only those that need a limit are labeled. */
const MOST_LABELED = 20;

/** Each posting has a shape of its own, so that none rests on color. */
function marker([x, y]: Point, posting: Posting): string {
  if (posting === "close") return rect(x - 4.5, y - 4.5, 9, 9, "sb-closed");
  if (posting === "restrict")
    return polygon(
      [
        [x - 5.5, y - 4],
        [x + 5.5, y - 4],
        [x, y + 5.5],
      ],
      "sb-limited",
    );
  return circle([x, y], 4, posting === "none" ? "sb-clear" : "blank");
}

function legend(): string[] {
  let x = LEFT;
  return (Object.entries(POSTINGS) as [Posting, string][]).flatMap(([posting, title]) => {
    const start = x;
    x += labelWidth(title) + 30;
    return [marker([start, 8], posting), label([start + 9, 11.5], title, "start")];
  });
}

/** Round mileposts that cover a range. */
function milepostsOver(least: number, most: number): number[] {
  return linearTicks(least, most, 10).map((tick) => Number(tick.toPrecision(10)));
}

/** Labels the weakest bridges first, and leaves out any label that would cover another or a marker. */
function labels(bridges: readonly AtMilepost[], place: (bridge: AtMilepost) => Point): string[] {
  const taken = bridges.map(place).map(([x, y]) => ({ x, y, halfWidth: 5 }));
  const wanted = bridges.length > MOST_LABELED ? bridges.filter(needsAction) : bridges;
  return wanted.toSorted(comparing()).flatMap((bridge) => {
    const text = `${[...bridge.id].length > 20 ? `${[...bridge.id].slice(0, 19).join("")}…` : bridge.id}: ${bridge.rating ?? "not rated"}`;
    const halfWidth = labelWidth(text) / 2 + 3;
    const [px, py] = place(bridge);
    const x = Math.min(Math.max(px, LEFT - 14 + halfWidth), WIDTH - halfWidth);
    const isFree = (y: number): boolean =>
      y < BOTTOM - 5 && taken.every((it) => Math.abs(it.x - x) >= it.halfWidth + halfWidth || Math.abs(it.y - y) >= 11);
    const y = [py - 12, py + 13].find(isFree);
    if (y === undefined) return [];
    taken.push({ x, y, halfWidth });
    return backedLabel([x, y + 3.5], text, needsAction(bridge) ? "strong" : "");
  });
}

/** A line's bridges by milepost, each at the height of its rating and linked to its package. */
export function stripDiagram(name: string, bridges: readonly AtMilepost[]): string {
  const mileposts = bridges.map((bridge) => bridge.milepost);
  const ticks = milepostsOver(Math.min(...mileposts), Math.max(...mileposts));
  const x = scale(Math.min(...ticks), Math.max(...ticks), LEFT, RIGHT);
  const y = scale(0, HIGHEST, BOTTOM, TOP);
  const place = ({ milepost, factor = 0 }: AtMilepost): Point => [
    x(milepost),
    y(Math.min(Math.max(factor, 0), HIGHEST)),
  ];
  const axis = RATING_AXES[bridges.some((bridge) => bridge.traffic === "highway") ? "highway" : "railway"];

  // The table has the same links, so the keyboard passes these by.
  const link = (bridge: AtMilepost): string => {
    const title = [bridge.id, `milepost ${bridge.milepost}`, bridge.rating, POSTINGS[bridge.posting]].filter(Boolean);
    const content = `<title>${escapeXml(title.join(", "))}</title>${marker(place(bridge), bridge.posting)}`;
    return `<a href="${escapeXml(bridge.url)}" tabindex="-1">${content}</a>`;
  };
  const parts = [
    ...legend(),
    ...[0.5, 1, HIGHEST].flatMap((factor) => [
      line(
        [
          [LEFT - 14, y(factor)],
          [RIGHT + 14, y(factor)],
        ],
        factor === 1 ? "hidden-edge thin" : "grid",
      ),
      label([LEFT - 18, y(factor) + 3], axis.text(factor) + (factor === HIGHEST ? "+" : ""), "end"),
    ]),
    line(
      [
        [LEFT - 14, BOTTOM],
        [RIGHT + 14, BOTTOM],
      ],
      "heavy",
    ),
    ...ticks.flatMap((tick) => [
      line(
        [
          [x(tick), BOTTOM],
          [x(tick), BOTTOM + 6],
        ],
        "thin",
      ),
      label([x(tick), BOTTOM + 17], String(tick)),
    ]),
    label([(LEFT + RIGHT) / 2, BOTTOM + 30], "Milepost", "middle", "faint"),
    ...bridges.map((bridge) => line([[place(bridge)[0], BOTTOM], place(bridge)], "thin")),
    ...labels(bridges, place),
    ...bridges.toSorted(comparing("posting", -1)).map(link),
  ];
  const description = escapeXml(`${name}: ratings by milepost`);
  return `<svg viewBox="0 0 ${WIDTH} ${HEIGHT}" class="sb-drawing" role="group" aria-label="${description}">${parts.join("")}</svg>`;
}
