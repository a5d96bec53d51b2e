import type { Display } from "../../../calc/display.ts";
import { zip } from "../../../calc/lists.ts";
import { capitalize } from "../../../calc/words.ts";
import { hatch } from "../../../figures/drafting.ts";
import { drawing } from "../../../figures/drawing.ts";
import { circle, label, line, type Point, polygon, SHEET_WIDTH } from "../../../figures/svg.ts";
import { figure, type Figure } from "../../../report/blocks.ts";
import { when } from "../../../report/when.ts";
import { type Decay, isLost, soundSection } from "../model/decay.ts";
import type { Bent } from "../schema/index.ts";

function hollow(center: Point, radius: number): string[] {
  const rim = Array.from({ length: 36 }, (_, i): Point => [
    center[0] + radius * Math.cos((i * Math.PI) / 18),
    center[1] + radius * Math.sin((i * Math.PI) / 18),
  ]);
  return [circle(center, radius, "blank fine"), ...hatch(rim, "thin")];
}

/** One section, with the decay on the right, toward the load. */
function decaySection([cx, cy]: Point, k: number, diameter: number, decay: Decay): string[] {
  const { core, shift } = soundSection(diameter, decay);
  const [R, r] = [(k * diameter) / 2, k * core.value];
  const at = (radius: number, angle: number): Point => [cx + radius * Math.cos(angle), cy + radius * Math.sin(angle)];
  const arc = (radius: number, steps: number): Point[] =>
    Array.from({ length: steps + 1 }, (_, i) => at(radius, decay.angle * (i / steps - 0.5)));
  const rays = Math.ceil((decay.angle * R) / 5);
  const centroid = cx - k * (shift?.value ?? 0);
  return [
    circle([cx, cy], R, "cut"),
    polygon([...arc(R, 60), ...arc(r, 60).reverse()], "blank fine"),
    ...zip(arc(r, rays), arc(R, rays)).map((ray) => line(ray, "thin")),
    ...(decay.central ? hollow([cx, cy], R * Math.sqrt(decay.central)) : []),
    ...when(!isLost(decay), circle([centroid, cy], 2, "solid")),
  ];
}

const PER_ROW = 4;

/** Cross sections to one scale, each under its name. */
export function decayFigure(
  caption: string,
  sections: readonly { name: string; diameter: number; decay: Decay }[],
  display: Display,
): Figure {
  const [pitch, rowHeight] = [SHEET_WIDTH / PER_ROW, 146];
  const k = 88 / Math.max(...sections.map((it) => it.diameter));
  const start = (SHEET_WIDTH - pitch * (Math.min(sections.length, PER_ROW) - 1)) / 2;
  const size = (value: number): string => display.text({ value, measure: "size" });
  const parts = sections.flatMap(({ name, diameter, decay }, i) => {
    const [cx, top] = [start + pitch * (i % PER_ROW), rowHeight * Math.floor(i / PER_ROW)];
    const { core, shift } = soundSection(diameter, decay);
    const angle = decay.profile === "sector" ? ` of ${display.text({ value: decay.angle, measure: "angle" })}` : "";
    return [
      label([cx, top + 11], name, "middle", "strong"),
      ...decaySection([cx, top + 61], k, diameter, decay),
      label(
        [cx, top + 118],
        `${capitalize(decay.profile)}${angle}, ${display.text({ value: decay.loss, measure: "percent" })} lost`,
      ),
      label(
        [cx, top + 129],
        decay.profile === "hollow"
          ? `Shell ${size((diameter / 2) * (1 - Math.sqrt(decay.loss)))}`
          : core.value > 1e-3
            ? `Core radius ${size(core.value)}`
            : "No core",
        "middle",
        "faint",
      ),
      ...(shift ? [label([cx, top + 140], `Centroid shifts ${size(shift.value)}`, "middle", "faint")] : []),
    ];
  });
  const full = `${caption}. Hatched wood is lost, and the dot is the centroid of the rest.`;
  const height = rowHeight * Math.ceil(sections.length / PER_ROW);
  const losses = sections.map(
    ({ name, decay }) => `${name}: ${display.text({ value: decay.loss, measure: "percent" })} lost.`,
  );
  const description = `${full} ${losses.join(" ")}`;
  return figure(full, drawing({ width: SHEET_WIDTH, height, description, scale: k, display }, parts));
}

/** The sections of the piles that are decayed, if any are. */
export function decayedSections({ piles }: Bent, display: Display): Figure[] {
  const decayed = piles.flatMap(({ name, diameter, decay }) =>
    decay ? [{ name: capitalize(name), diameter, decay }] : [],
  );
  return decayed.length > 0 ? [decayFigure("The decayed sections", decayed, display)] : [];
}
