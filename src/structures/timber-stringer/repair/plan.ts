import { unitText } from "../../../calc/display.ts";
import { groupBy, itemAt, sum } from "../../../calc/lists.ts";
import type { Measure } from "../../../calc/measures.ts";
import { nameOf } from "../../../inspection/members.ts";
import { CFRP_SHEETS, STEEL_STRIP } from "../../../provisions/colorado/retrofit-options.ts";
import { HARDWARE } from "../../../provisions/colorado/steel-beam.ts";
import type { Prices } from "../../../repair/prices.ts";
import { isRepair, repairPlanOf, taskOf } from "../../../repair/tasks.ts";
import { type Table, textColumn } from "../../../report/blocks.ts";
import type { RepairPlan, Supply, Task } from "../../../report/repair-plan.ts";
import { when } from "../../../report/when.ts";
import { deadLoadOf, wholeLoad } from "../../highway/dead-load.ts";
import { deckTask } from "../../highway/deck/findings.ts";
import { layoutOfSpan } from "../../highway/layout.ts";
import type { Model } from "../model/index.ts";
import { girderName, girderNumbered, layoutsOf } from "../model/layout.ts";
import type { Work } from "../schema/repair.ts";
import type { RepairDesign } from "./index.ts";

/** A line of the table of quantities. It is priced if it has a supply. */
interface Piece {
  readonly title: string;
  readonly amount: number;
  /** Without it, the pieces are counted. */
  readonly measure?: Measure;
  readonly supply?: Supply;
}

/** The spacings along the girder on bridge F-22-V, in inches. The bolts were also set at 16 in. */
export const SPACING = { wraps: 20, bolts: 9 } as const;

export const U_WRAP_WIDTH = 6;

/** The wraps or bolts along a girder, with one at each end. */
export const countAlong = (length: number, spacing: number): number => Math.ceil(length / spacing) + 1;

const forSpan = ({ display }: Model, name: string, length: number): string =>
  `${name}, for a ${display.text({ value: length, measure: "length" })} span`;

function retrofitPieces(
  model: Model,
  { repair, retrofit, steel }: RepairDesign,
  { girder, length }: RepairDesign["repaired"][number],
): Piece[] {
  const { display } = model;
  const size = (value: number): string => display.text({ value, measure: "size" });
  const fasteners = (title: string, amount: number): Piece => ({ title, amount, supply: "fastener" });
  const added = retrofit.on(model.propertiesOf(girder)).addedLoad?.value ?? 0;
  const weight: Piece = { title: "Steel, by weight", amount: length * added, measure: "force", supply: "steel" };
  if (repair.method === "cfrp") {
    const amount = length * CFRP_SHEETS.layers.value * Math.min(girder.width, CFRP_SHEETS.width.value);
    return [
      { title: "CFRP sheet on the soffit, all layers", amount, measure: "surface", supply: "laminate" },
      fasteners(
        `CFRP U-wrap, ${size(U_WRAP_WIDTH)} wide, at ${size(SPACING.wraps)}`,
        countAlong(length, SPACING.wraps),
      ),
    ];
  }
  if (!steel) {
    const strip = display.sizes(Math.min(girder.width, STEEL_STRIP.width.value), STEEL_STRIP.thickness.value);
    const bolts = fasteners(`Lag bolt, ${size(0.75)}, at ${size(SPACING.bolts)}`, countAlong(length, SPACING.bolts));
    return [{ title: forSpan(model, `Steel strip, ${strip}`, length), amount: 1 }, weight, bolts];
  }
  const packing = girder.depth - girder.notch - steel.beam.section.depth;
  return [
    { title: forSpan(model, retrofit.name, length), amount: 1 },
    { title: "Steel, by length", amount: length, measure: "distance" },
    weight,
    ...when(packing > 0, fasteners(`Bearing block with shims, ${size(packing)} high in all`, 2)),
    fasteners(`Threaded rod, ${size(HARDWARE.rod)}`, steel.connections),
    {
      title: `Nut with plate washer, ${display.sizes(HARDWARE.washer, HARDWARE.washer)}`,
      amount: 2 * steel.connections,
    },
  ];
}

export function workPiece(model: Model, { member, action }: Work): Piece {
  const { display, bridge } = model;
  const { width, depth, length } = member.built;
  if (member.type === "stringer")
    return {
      title: forSpan(
        model,
        `${action === "helper" ? "Helper" : "New timber"} girder, ${display.sizes(width, depth)}`,
        length,
      ),
      amount: 1,
    };
  if (member.number)
    return {
      title: `New plank, ${display.sizes(width, depth)} × ${display.text({ value: length, measure: "length" })}`,
      amount: 1,
    };
  return {
    title: `New deck, ${display.sizes(depth)} thick`,
    amount: length * itemAt(bridge.spans, member.span - 1),
    measure: "surface",
  };
}

export function quantityTable(model: Model, design: RepairDesign | undefined): Table {
  const { bridge, display } = model;
  const pieces = [
    ...(design?.repaired.flatMap((it) => retrofitPieces(model, design, it)) ?? []),
    ...[...bridge.works.values()].filter(isRepair).map((it) => workPiece(model, it)),
  ];
  return {
    type: "table",
    caption: "Quantities",
    columns: [textColumn("Item"), { title: "Quantity" }, textColumn("Unit")],
    rows: groupBy(pieces, ({ title }) => title).map((alike) => {
      const [{ title, measure }, value] = [alike[0], sum(alike, ({ amount }) => amount)];
      return measure
        ? [title, display.bare({ value, measure }), unitText(display.unit(measure))]
        : [title, String(value), "each"];
    }),
    note: "Lengths are between bearings. Add the bearing lengths and waste when ordering.",
  };
}

function workTask({ bridge }: Model, { member, action, reason }: Work, prices: Prices): Task {
  const { span, built } = member;
  const work = { member: nameOf(member), action, reason };
  if (member.type === "deck") return deckTask(bridge, member, work, prices);
  if (!isRepair(work)) return taskOf({ ...work, type: "stringer", span, quantities: [] }, prices);
  // The deck is held off the girder while the new timber goes in.
  const { girders } = layoutOfSpan(layoutsOf(bridge, "as-repaired"), span);
  const w = wholeLoad(deadLoadOf(bridge, girderNumbered(girders, member.number), []));
  const hold = { load: w.value * built.length, at: `in all, under the deck along ${member.label}` };
  const timber = { supply: "timber", title: "Timber", amount: built.width * built.depth * built.length } as const;
  return taskOf({ ...work, type: "stringer", span, hold, quantities: [timber] }, prices);
}

function retrofitTasks(model: Model, design: RepairDesign, prices: Prices): Task[] {
  return design.repaired.map((it) => {
    const quantities = retrofitPieces(model, design, it).flatMap(({ title, amount, supply }) =>
      supply ? { title, amount, supply } : [],
    );
    const member = girderName(it.span, it.girder.number);
    const reason = `The bridge file's repair: ${design.retrofit.name}.`;
    return taskOf(
      { member, type: "stringer", span: it.span, action: design.repair.method, reason, quantities },
      prices,
    );
  });
}

const AS_IN_COLORADO = { steel: { text: "ASTM A500 grade C", source: "CDOT-2023-06" } };

/** None, if nothing is to be done or watched. */
export function planOf(model: Model, design: RepairDesign | undefined, prices: Prices): RepairPlan | undefined {
  const { works, repair } = model.bridge;
  const retrofits = design ? retrofitTasks(model, design, prices) : [];
  const tasks = [...[...works.values()].map((it) => workTask(model, it, prices)), ...retrofits];
  return tasks.length > 0 || design
    ? repairPlanOf(tasks, prices, repair, design?.retrofit.section && AS_IN_COLORADO)
    : undefined;
}
