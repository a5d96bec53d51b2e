import type { Display } from "../../../calc/display.ts";
import { leastBy } from "../../../calc/lists.ts";
import type { Check } from "../../../calc/term.ts";
import { type Block, type Cell, type Table, textColumn } from "../../../report/blocks.ts";
import type { GoodmanCase } from "../rating/goodman.ts";
import { type Evaluation, hasLife } from "../rating/index.ts";
import { categoryText, isNearlyUsedUp, type Life } from "../rating/life.ts";
import { loadingWarnings } from "../warnings.ts";

const NONE = "–";

function verdict(check: Check | undefined): Cell {
  if (!check) return NONE;
  return check.passes ? { text: "Passes", mark: "passes" } : { text: "Fails", mark: "fails" };
}

function lifeText(evaluation: Evaluation, { isUnlimited, years }: Life, display: Display): string {
  if (isUnlimited) return loadingWarnings(evaluation).length > 0 ? "Not shown" : "Unlimited";
  if (!years) return "Finite";
  return years.remaining.value === 0 ? "Used up" : display.text(years.remaining);
}

function lifeTable(ranked: readonly Evaluation[], display: Display): Table[] {
  const rows = ranked.flatMap((evaluation, index): Cell[][] => {
    const { detail, life } = evaluation;
    if (!life) return [];
    const left = lifeText(evaluation, life, display);
    return [
      [
        String(index + 1),
        detail.id,
        categoryText(detail),
        display.text(life.inService.damage),
        display.bare(life.largest),
        life.threshold ? display.bare(life.threshold) : "None",
        !life.infinite?.passes ? "No" : loadingWarnings(evaluation).length > 0 ? "Not shown" : verdict(life.infinite),
        isNearlyUsedUp(life) && life.finite?.check.passes ? "See the life left" : verdict(life.finite?.check),
        isNearlyUsedUp(life) ? { text: left, mark: "fails" } : left,
      ],
    ];
  });
  if (rows.length === 0) return [];
  const isFactored = ranked.some((it) => it.detail.loadFactor !== undefined);
  return [
    {
      type: "table",
      caption: "Fatigue of details, ranked by damage",
      columns: [
        { title: "Rank" },
        textColumn("Detail"),
        textColumn("Category"),
        { title: "Damage per passage" },
        { title: display.heading("Largest range", "steelStress") },
        { title: display.heading("Threshold", "steelStress") },
        textColumn("Infinite life"),
        textColumn("Finite life"),
        { title: "Life left" },
      ],
      rows,
      note:
        "A detail is expected to crack when its damage adds up to 1." +
        (isFactored
          ? " For the fatigue truck, damage is at the Fatigue II factor, and the largest range at the Fatigue I factor."
          : ""),
    },
  ];
}

export function goodmanColumns(display: Display): Table["columns"] {
  return [
    { title: display.heading("Mean", "steelStress") },
    { title: display.heading("Amplitude", "steelStress") },
    { title: "Factor of safety" },
    { title: display.heading("Shift in mean", "steelStress") },
    { title: display.heading("Prestress", "force") },
    { title: display.heading("To apply", "force") },
    textColumn("Result"),
  ];
}

export function goodmanCells(
  { mean, amplitude, safety, shift, prestress, remedy }: GoodmanCase,
  { isCorrosive }: Evaluation["detail"],
  display: Display,
): Cell[] {
  const results: Record<GoodmanCase["remedy"], Cell> = {
    "none needed": isCorrosive ? "Safe once protected" : { text: "Safe as it is", mark: "passes" },
    "lower the mean": !prestress
      ? { text: "Mean must come down", mark: "fails" }
      : prestress.strip?.check.passes === false
        ? { text: "Strip is overstressed", mark: "fails" }
        : prestress.yieldAtJacking.passes
          ? `This face is safe once prestressed${isCorrosive ? " and protected" : ""}. The other gains ${display.text(prestress.farFace)} of tension`
          : { text: "Yields before losses", mark: "fails" },
    "lower the amplitude": { text: "Amplitude must come down", mark: "fails" },
  };
  return [
    ...[mean, amplitude, safety].map((it) => display.bare(it)),
    remedy === "lower the mean" ? display.bare(shift) : NONE,
    ...[prestress?.force, prestress?.jacking].map((it) => (it ? display.bare(it) : NONE)),
    results[remedy],
  ];
}

function goodmanTable(ranked: readonly Evaluation[], display: Display): Table[] {
  const cases = ranked.flatMap(({ detail, goodman }) => (goodman ? [{ detail, design: goodman.design }] : []));
  if (cases.length === 0) return [];
  return [
    {
      type: "table",
      caption: "Goodman check, and the prestress that each detail needs",
      columns: [textColumn("Detail"), ...goodmanColumns(display)],
      rows: cases.map(({ detail, design }) => [detail.id, ...goodmanCells(design, detail, display)]),
      note:
        "The force to apply allows for losses. Prestress lowers the mean stress and leaves the range as it was, so it adds " +
        "nothing to the life by the S-N curve. The Goodman check is of the base metal, and does not stand in for that curve.",
    },
  ];
}

function headline(ranked: readonly Evaluation[], display: Display): Block {
  const left = (it: Evaluation & { readonly life: Life }): number => {
    if (!it.life.isUnlimited) return it.life.years?.remaining.value ?? -1;
    return loadingWarnings(it).length > 0 ? Number.MAX_VALUE : Infinity;
  };
  const counted = ranked.filter(hasLife);
  const [worst] = counted;
  const shortest = worst && leastBy(counted, left);
  const [weakest] = ranked
    .flatMap(({ detail, goodman }) => (goodman ? { detail, safety: goodman.design.safety } : []))
    .sort((a, b) => a.safety.value - b.safety.value);
  const items = [
    worst && {
      label: "Most damaged detail",
      value: worst.detail.id,
      detail: worst.detail.input.name ?? `Category ${categoryText(worst.detail)}`,
    },
    shortest && {
      label: "Shortest life left",
      value: lifeText(shortest, shortest.life, display),
      detail: left(shortest) === Infinity ? "At every detail" : `At ${shortest.detail.id}, by its S-N curve`,
    },
    weakest && {
      label: "Lowest Goodman factor of safety",
      value: display.text(weakest.safety),
      detail: `At ${weakest.detail.id}, before any retrofit`,
    },
  ];
  return { type: "headline", items: items.filter((it) => it !== undefined) };
}

export function summaryOf(ranked: readonly Evaluation[], display: Display): Block[] {
  return [headline(ranked, display), ...lifeTable(ranked, display), ...goodmanTable(ranked, display)];
}
