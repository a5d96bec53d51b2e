import { capitalize, countOf } from "../../calc/words.ts";
import { escapeXml } from "../../figures/svg.ts";
import { type Line, linesOf } from "../lines.ts";
import { ratingChart } from "./chart.ts";
import { type AtMilepost, stripDiagram } from "./strip.ts";
import type { Listed } from "./view.ts";

/** With more lines than this in view, each has its strip on its own page only. */
const MOST_STRIPS = 3;

const figure = (style: string, caption: string, content: string): string =>
  `<figure class="${style}"><figcaption>${escapeXml(caption)}</figcaption>${content}</figure>`;

function strip({ name, bridges }: Line<Listed>): string {
  const placed = bridges.filter((bridge): bridge is AtMilepost => bridge.milepost !== undefined);
  if (placed.length === 0) return "";
  const missing = bridges.length - placed.length;
  const caption = `${name}, by milepost${missing > 0 ? ` (${countOf(missing, "bridge")} with no milepost not shown)` : ""}`;
  return figure("sb-strip", caption, `<div class="sb-scroll" tabindex="0">${stripDiagram(name, placed)}</div>`);
}

/** The HTML of the figures for some rows. The build makes it, and the page's script makes it again for each filter. */
export function figuresOf(rows: readonly Listed[]): string {
  const charts = (["railway", "highway"] as const).map((traffic) => {
    const own = rows.filter((row) => row.traffic === traffic);
    return own.length > 0
      ? figure("sb-chart", `${capitalize(traffic)} bridges, by rating`, ratingChart(own, traffic))
      : "";
  });
  const all = linesOf(rows);
  const lines = all.length === 1 ? all : all.filter(({ bridges }) => bridges.length > 1);
  return [...charts, ...(lines.length <= MOST_STRIPS ? lines.map(strip) : [])].join("");
}
