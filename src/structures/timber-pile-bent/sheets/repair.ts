import type { Display } from "../../../calc/display.ts";
import { groupBy, isNonEmpty, type NonEmpty, sum } from "../../../calc/lists.ts";
import { type Step, stepsTo } from "../../../calc/term.ts";
import { capitalize, listOf } from "../../../calc/words.ts";
import { planBlocks, taskTable } from "../../../repair/chapter.ts";
import { type Block, heading, label, lines, type Table, text, textColumn } from "../../../report/blocks.ts";
import type { RepairPlan } from "../../../report/repair-plan.ts";
import { wrapDetail } from "../drawings/wrap-detail.ts";
import type { Wrap } from "../repair/wraps.ts";
import type { Bent } from "../schema/index.ts";

/** Piles whose wraps are the same share one calculation and one detail. */
export const alike = (wraps: readonly Wrap[]): NonEmpty<Wrap>[] =>
  groupBy(wraps, ({ pile, top, bottom, joints }) => [pile.diameter, top, bottom, ...joints].join());

export const namesOf = (wraps: readonly Wrap[]): string =>
  `${wraps.length > 1 ? "piles" : "pile"} ${listOf(wraps.map(({ pile }) => String(pile.number)))}`;

export function quantityTable(wraps: readonly Wrap[], display: Display): Table {
  const row = (name: string, some: readonly Wrap[], layers: string): string[] => {
    return [
      name,
      layers,
      display.bare({ value: sum(some, ({ post }) => post.top - post.bottom), measure: "distance" }),
      display.bare({ value: sum(some, ({ length }) => length.value), measure: "distance" }),
      display.bare({ value: sum(some, ({ fabric }) => fabric.value), measure: "surface" }),
      display.bare({ value: sum(some, ({ mortar }) => mortar.value), measure: "liquid" }),
      String(sum(some, ({ joints }) => joints.length)),
    ];
  };
  return {
    type: "table",
    caption: "Quantities",
    columns: [
      textColumn("Member"),
      { title: "Layers" },
      { title: display.heading("New post", "distance") },
      { title: display.heading("Wrap", "distance") },
      { title: display.heading("Fabric", "surface") },
      { title: display.heading("Mortar", "liquid") },
      { title: "Drift pins" },
    ],
    rows: [
      ...wraps.map((wrap) => row(capitalize(wrap.pile.name), [wrap], display.bare(wrap.layers))),
      ...(wraps.length > 1 ? [row("Total", wraps, "")] : []),
    ],
    note: "Net quantities, with no laps or waste. Resin is as the fabric's maker directs.",
  };
}

function shellAdvice(shell: number): string {
  return shell > 0
    ? "Apply the mortar shell, and let it set. It rounds the surface, keeps creosote out of the resin, and restored the stiffness in the tests."
    : "No mortar shell is specified. Add one if the pile is uneven, creosoted or badly decayed: the weakest glass-wrapped splice in the tests, 9% short, was on an uneven pile with none.";
}

export function procedure({ file }: Bent, wraps: NonEmpty<Wrap>): string[] {
  return [
    "Close the bridge to traffic, and shore the cap for the pile's dead load. Post one pile at a time.",
    ...(wraps.some(({ bottom }) => bottom < 0) ? ["Dig down below the end of the wrap, and keep the pile dry."] : []),
    "Cut the pile square, to sound wood. If decay runs past a cut, stop and tell the engineer.",
    "Fit the new post tight, and align each joint with a steel drift pin at its center or with nails at its sides.",
    ...(file.repair?.cavity === "mortar-wedge" ? ["Fill the cavity at the joint with mortar."] : []),
    "Sand the surface that is to be wrapped.",
    shellAdvice(wraps[0].shell),
    "Lay up the FRP by hand, with fibers both along the pile and around it.",
    "Remove the shoring and reopen the bridge only once the resin has cured.",
  ];
}

function postingBlocks(bent: Bent, wraps: NonEmpty<Wrap>, display: Display): Block[] {
  const designs = alike(wraps).flatMap((some) => {
    const [wrap] = some;
    const seen = new Set<Step>();
    const part = (title: string, results: Step[]): Block[] => [label(title), lines(stepsTo(results, seen), display)];
    return [
      heading(`Wrap of ${namesOf(some)}`),
      ...part("Elastic method", [wrap.elastic]),
      ...part("Recommended ratio", [wrap.recommended]),
      ...part("Jacket", [wrap.layers, wrap.ratio]),
      ...part("Quantities, for one pile", [wrap.fabric, wrap.mortar]),
      wrapDetail(wrap, namesOf(some), display),
    ];
  });
  return [
    text(
      `Post ${namesOf(wraps)}: cut out the decayed length, and fit new timber. A posted joint carries no moment by itself, ` +
        "so it is wrapped in FRP. The jacket is sized by two methods, and takes the greater number of layers.",
    ),
    ...designs,
    heading("Quantities and procedure"),
    quantityTable(wraps, display),
    { type: "list", items: procedure(bent, wraps).map((step) => ({ text: step })) },
  ];
}

export function repairBlocks(
  bent: Bent,
  wraps: readonly Wrap[],
  plans: readonly RepairPlan[],
  display: Display,
): Block[] {
  return [
    taskTable(plans),
    ...(isNonEmpty(wraps) ? postingBlocks(bent, wraps, display) : []),
    ...planBlocks(plans, display),
  ];
}
