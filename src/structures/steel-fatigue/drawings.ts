import type { Display } from "../../calc/display.ts";
import { goodmanDiagram, snDiagram } from "../../figures/fatigue-diagrams.ts";
import { histogram, historyChart } from "../../figures/history-charts.ts";
import { sizesText } from "../../figures/lengths.ts";
import type { Detail } from "../../repair/drawing-set/details.ts";
import type { NoteList } from "../../report/set-part.ts";
import { stripRetrofit } from "../../figures/strip-retrofit.ts";
import { CATEGORIES } from "../../provisions/aashto/fatigue.ts";
import { type Figure, figure } from "../../report/blocks.ts";
import type { Strengths } from "./model/endurance.ts";
import type { Fatigue } from "./model/index.ts";
import type { Evaluation } from "./rating/index.ts";
import { categoryText } from "./rating/life.ts";

/** Each gives one figure of a detail, or none if the detail has nothing to show in it. */
type Draw = (evaluation: Evaluation, display: Display, strengths?: Strengths) => Figure[];

export const historyFigure: Draw = ({ detail }, display) => {
  const trace = detail.counted?.trace;
  if (!trace) return [];
  const caption = `Detail ${detail.id}: history of live-load stress${trace.axis === "travel" ? ", in the direction that does more damage" : ""}`;
  const travel = display.unit("distance");
  const along = {
    seconds: { title: "Time (s)", size: 1 },
    samples: { title: "Sample", size: 1 },
    travel: { title: display.heading("Distance traveled", "distance"), size: travel.size },
  }[trace.axis];
  const series = [{ name: detail.id, samples: trace.samples }];
  return [figure(caption, historyChart({ caption, title: "Stress", measure: "steelStress", along, series }, display))];
};

export const histogramFigure: Draw = ({ detail, life }, display) => {
  if (!life || life.asGiven.spectrum.bands.length < 2) return [];
  const { bands, cubes } = life.asGiven.spectrum;
  const caption = `Detail ${detail.id}: cycles by stress range, and their shares of the damage`;
  const bars = bands.map((band) => ({ ...band, share: cubes > 0 ? band.cubes / cubes : 0 }));
  return [figure(caption, histogram(bars, caption, display))];
};

export const snFigure: Draw = ({ detail, life }, display) => {
  if (!life || life.inService.range.value === 0) return [];
  const { A, threshold, inService, finite, largest } = life;
  const caption = `Detail ${detail.id} on the S-N curve of category ${categoryText(detail)}`;
  const range = inService.range.value;
  const view = {
    name: categoryText(detail),
    constant: A.value,
    threshold: threshold?.value,
    others: Object.values(CATEGORIES).filter((it) => it !== CATEGORIES[detail.input.category]),
    largest: largest.value,
    range,
    demand: finite?.cycles.value,
  };
  return [figure(caption, snDiagram(view, caption, display))];
};

export const goodmanFigure: Draw = ({ detail, goodman }, display, strengths) => {
  if (!goodman || !strengths) return [];
  const isShifted = goodman.study.some((it) => it.prestress);
  const caption = `Detail ${detail.id}: modified Goodman diagram${isShifted ? ", before and after the retrofit" : ""}, by load factor`;
  const view = {
    yield: strengths.S_y.value,
    tensile: strengths.S_ut.value,
    endurance: strengths.S_e.value,
    safety: strengths.n.value,
    points: goodman.study.map((it) => ({
      name: String(it.loadFactor),
      mean: it.mean.value,
      amplitude: it.amplitude.value,
      after: it.prestress && it.target.value,
      isDesign: it === goodman.design,
    })),
  };
  return [figure(caption, goodmanDiagram(view, caption, display))];
};

export const retrofitFigure: Draw = ({ detail, goodman }, display) => {
  const { retrofit } = detail.input;
  const prestress = goodman?.design.prestress;
  if (!retrofit || !prestress) return [];
  const caption = `Detail ${detail.id}: prestressed CFRP strip. The clamps, the holders and the strip's length are schematic`;
  return [figure(caption, stripRetrofit({ ...retrofit, force: prestress.jacking.value }, caption, display))];
};

/** The installation of the Arkansas report. */
export const STRIP_NOTES: NoteList = {
  title: "Prestressed CFRP strips (A)",
  items: [
    "Mark each detail on site with the engineer. If the steel is cracked, stop: the strip is designed for steel that is not.",
    "Grind the steel bright where the holders go. A holder that is bonded to a corroded surface can come off under the prestress.",
    "Bond the holders on each side of the detail with epoxy, and let the epoxy cure.",
    "Grip the strip in its clamps, set the clamps in the holders, and draw them apart with their bolts until the strip has the tension shown.",
    "The clamps and the holders are drawn schematically. Submit their sizes, and the way that the tension is measured, for the engineer's approval.",
  ],
};

export function stripDetails(evaluations: readonly Evaluation[], display: Display): Detail[] {
  return evaluations.flatMap((it) => {
    const figures = retrofitFigure(it, display);
    const strip = it.detail.input.retrofit?.strip;
    const sizes = strip
      ? sizesText(display, strip.width, strip.thickness, ...(strip.length ? [strip.length] : []))
      : "size not given";
    return figures.length > 0 ? { members: [`detail ${it.detail.id}`], material: `CFRP strip, ${sizes}`, figures } : [];
  });
}

const FIGURES: ReadonlyMap<string, Draw> = new Map([
  ["s-n", snFigure],
  ["goodman", goodmanFigure],
  ["history", historyFigure],
  ["histogram", histogramFigure],
  ["retrofit", retrofitFigure],
]);

/** "goodman web-gap" is that detail's figure, and "goodman" that of the most damaged detail that has one. */
export function drawingsOf(
  { strengths }: Fatigue,
  ranked: readonly Evaluation[],
  display: Display,
): Map<string, () => Figure[]> {
  const drawings = new Map<string, () => Figure[]>();
  for (const [name, draw] of FIGURES) {
    const figuresOf = (it: Evaluation): Figure[] => draw(it, display, strengths);
    drawings.set(name, () => ranked.values().flatMap(figuresOf).take(1).toArray());
    for (const it of ranked) drawings.set(`${name} ${it.detail.id}`, () => figuresOf(it));
  }
  return drawings;
}
