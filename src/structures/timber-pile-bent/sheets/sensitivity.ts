import type { Display } from "../../../calc/display.ts";
import { required, zip } from "../../../calc/lists.ts";
import { capitalize } from "../../../calc/words.ts";
import { plot, type Plot, type Series } from "../../../figures/plot.ts";
import type { Point } from "../../../figures/svg.ts";
import { REGRESSION, screeningFactor } from "../../../provisions/illinois/rating.ts";
import { HS20 } from "../../../provisions/vehicles/trucks.ts";
import { AASHTO_ASR } from "../../../rating/methods/aashto-asr.ts";
import { rateCheck } from "../../../rating/run.ts";
import { type Block, figure, type Figure, type Table, text, textColumn } from "../../../report/blocks.ts";
import { conditionText } from "../../../report/select.ts";
import { decayFigure } from "../drawings/decay.ts";
import { type Decay, decayOf } from "../model/decay.ts";
import { columnOf } from "../rating/capacity.ts";
import { CHECK_TITLES, type PileCheck, pileChecks, type PileState } from "../rating/index.ts";
import type { Bent } from "../schema/index.ts";
import { PROFILES } from "../schema/keys.ts";

const STYLES = ["solid", "dashed", "dotted"] as const;

/** The pile's inventory factors for the first truck, under its present loads, with another decay or length. */
function factorsOf(
  bent: Bent,
  state: PileState,
  decay: Decay | undefined,
  exposedLength = state.pile.exposedLength,
): Map<string, number> {
  const column = columnOf(bent, { diameter: state.pile.diameter, exposedLength }, decay);
  const ratings = pileChecks(bent, { ...state, column }).flatMap((check) =>
    rateCheck(AASHTO_ASR, check, state.condition, bent.trucks.slice(0, 1)),
  );
  return new Map(ratings.filter((it) => it.level === "inventory").map((it) => [it.check, it.factor.value]));
}

const ECCENTRIC: PileCheck = "compression-bending";

const factorOf = (check: PileCheck, factors: ReadonlyMap<string, number>): number =>
  required(factors.get(check), `the ${check} rating`);

function factorPlot(
  caption: string,
  view: Pick<Plot, "series" | "stations" | "stationTitle">,
  display: Display,
): Figure {
  const title = "Inventory rating factor";
  return figure(caption, plot({ title, measure: "ratingFactor", ...view, description: caption }, display));
}

function lossPlot(bent: Bent, state: PileState, display: Display): Figure {
  const found = state.decay;
  const now = factorsOf(bent, state, found);
  const series = zip(PROFILES, STYLES).map(([profile, style]): Series => {
    const losses = Array.from({ length: 41 }, (_, step) => step / 50);
    const curve = losses.map((loss): Point => [
      loss,
      factorOf(ECCENTRIC, factorsOf(bent, state, decayOf(profile, loss))),
    ]);
    const isHere = (found?.profile ?? "ring").replace("hollow", "ring") === profile && (found?.loss ?? 0) <= 0.8;
    return {
      name: capitalize(profile),
      style,
      curves: [curve],
      marks: isHere ? [[found?.loss ?? 0, factorOf(ECCENTRIC, now)]] : [],
    };
  });
  const stations = Array.from({ length: 9 }, (_, i) => ({ x: i / 10, name: `${10 * i}%` }));
  const soil = now.has("geotechnical")
    ? ` The geotechnical factor stays at ${display.text({ value: factorOf("geotechnical", now), measure: "ratingFactor" })}.`
    : "";
  const caption = `Eccentric rating of ${state.pile.name} for ${bent.trucks[0].name}, against the loss of area in each profile.${soil}`;
  return factorPlot(caption, { series, stations, stationTitle: "Loss" }, display);
}

function lengthPlot(bent: Bent, state: PileState, display: Display): Figure {
  const { pile, condition, decay } = state;
  const unit = display.unit("distance");
  const decade = 10 ** Math.floor(Math.log10(Math.max(pile.exposedLength, 120) / unit.size / 5));
  const step =
    unit.size *
    decade *
    ([1, 2, 5].find((it) => 8 * it * decade * unit.size >= 1.5 * Math.max(pile.exposedLength, 120)) ?? 10);
  const stations = Array.from({ length: 9 }, (_, i) => ({
    x: i * step,
    name: display.bare({ value: i * step, measure: "distance" }),
  }));
  const runs = Array.from({ length: 41 }, (_, i) => (i * step) / 5)
    .filter((length) => length + bent.depthToFixity > 0)
    .map((length) => ({ length, factors: factorsOf(bent, state, decay, length) }));
  const now = factorsOf(bent, state, decay);
  const checks = ([ECCENTRIC, "compression", "geotechnical"] as const).filter((check) => now.has(check));
  const series = zip(checks, STYLES).map(([check, style]): Series => ({
    name: CHECK_TITLES[check],
    style,
    curves: [runs.map(({ length, factors }): Point => [length, factorOf(check, factors)])],
    marks: check === ECCENTRIC ? [[pile.exposedLength, factorOf(check, now)]] : [],
  }));
  const caption = `Ratings of ${pile.name} for ${bent.trucks[0].name}, ${conditionText(condition)}, against its exposed length in ${unit.name}, as scour would change it.`;
  return factorPlot(caption, { series, stations, stationTitle: "Length" }, display);
}

function profileFigure({ pile }: PileState, display: Display): Figure {
  const sections = PROFILES.map((profile, i) => ({
    name: `Profile ${"I".repeat(i + 1)}`,
    diameter: pile.diameter,
    decay: decayOf(profile, 0.3),
  }));
  return decayFigure("The three profiles of decay, at one loss", sections, display);
}

/** The report's regression beside this package's method, where the bent is like those that it was fitted to. */
function screeningTable(bent: Bent, state: PileState, display: Display): Table[] {
  const [{ spans, skew }, eccentricity] = [bent.file, bent.eccentricity.value];
  const { exposedLength, diameter, name } = state.pile;
  if (bent.trucks[0] !== HS20 || spans.length < 2 || Math.abs(diameter - 12) > 0.5) return [];
  const factor = (value: number): string => display.bare({ value, measure: "ratingFactor" });
  const rows = REGRESSION.cases.flatMap(({ profile, loss, beta }) => {
    const screened = screeningFactor(beta, { span: Math.max(...spans), eccentricity, exposedLength, skew });
    if (screened === undefined) return [];
    const own = factorOf(ECCENTRIC, factorsOf(bent, state, decayOf(profile, loss)));
    return [[loss === 0 ? "Sound" : `${capitalize(profile)}, ${100 * loss}% lost`, factor(screened), factor(own)]];
  });
  const table: Table = {
    type: "table",
    caption: "Screening: the eccentric HS20 factor by the Illinois report's regression",
    columns: [
      textColumn("Section"),
      { title: "Regression, Table 3-2" },
      { title: `${capitalize(name)}, by this package` },
    ],
    rows,
    note: "The regression is for seven 12 in red oak piles under a concrete deck, on forces that are not published. It is not a rating of this bent.",
  };
  return rows.length > 0 ? [table] : [];
}

export function sensitivityBlocks(bent: Bent, state: PileState, display: Display): Block[] {
  return [
    text(
      `${capitalize(state.pile.name)} has the lowest eccentric rating. Its loads are held as they are, while its decay or its length varies.`,
    ),
    profileFigure(state, display),
    lossPlot(bent, state, display),
    ...(state.column ? [lengthPlot(bent, state, display)] : []),
    ...screeningTable(bent, state, display),
  ];
}
