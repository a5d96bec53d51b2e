import type { Display } from "../calc/display.ts";
import { round, numberText } from "../calc/numbers.ts";
import { capitalize } from "../calc/words.ts";
import { type Table, textColumn } from "../report/blocks.ts";
import { type Hold, type RepairPlan, type Task, TYPES_UPWARD } from "../report/repair-plan.ts";
import { when } from "../report/when.ts";
import { ACTION_NAMES } from "./actions.ts";
import { isRepair } from "./tasks.ts";

/** Mud blocks lie under the other blocks. */
const heightOf = ({ type, member }: Task): number =>
  TYPES_UPWARD.indexOf(type) - (/\bmud block/.test(member) ? 0.5 : 0);
const isInSpan = (task: Task): boolean => heightOf(task) >= TYPES_UPWARD.indexOf("girder");

/** In the order that can be built: bent by bent from the ground up, and each span once both of its bents are done. */
function inBuildOrder(tasks: readonly Task[]): Task[] {
  const stationOf = (task: Task): number => task.bent ?? (task.span ? task.span + 1.5 : isInSpan(task) ? 1e6 : 0);
  return tasks.toSorted((a, b) => stationOf(a) - stationOf(b) || heightOf(a) - heightOf(b));
}

/** Every repair of a bridge in order. A part that is only a bent comes before the parts that it may carry. */
export function workInOrder(plans: readonly RepairPlan[]): (Task & { readonly part: string | undefined })[] {
  const hasSpans = ({ tasks }: RepairPlan): number => Number(tasks.filter(isRepair).some(isInSpan));
  return plans
    .toSorted((a, b) => hasSpans(a) - hasSpans(b))
    .flatMap(({ part, tasks }) => inBuildOrder(tasks.filter(isRepair)).map((task) => ({ ...task, part })));
}

/** Rounded up, in the package's unit of force. */
export const holdNumber = ({ load }: Hold, display: Display): string =>
  numberText(round(display.convert({ value: load, measure: "force" }), { direction: "up", decimals: 1 }));

/** "Hold 4.2 kip under the cap, beside post 2" */
export const holdText = (hold: Hold, display: Display): string =>
  `Hold ${holdNumber(hold, display)}\u00a0${display.unit("force").name} ${hold.at}`;

/** What the loads to hold stand for. */
export function holdNote(plans: readonly RepairPlan[]): string {
  const traffic = plans.some((plan) => plan.traffic !== undefined)
    ? "The load includes no traffic: if the notes on traffic keep the bridge open, the engineer must add that load."
    : "Keep all traffic off the bridge while any member is on jacks or shoring.";
  return `“Load to hold” is the unfactored dead load at each jack or shore, without workers or equipment. ${traffic}`;
}

export function workTable(plans: readonly RepairPlan[], display: Display): Table {
  const work = workInOrder(plans);
  const hasParts = plans.some(({ part }) => part);
  return {
    type: "table",
    caption: "Order of the work",
    columns: [
      { title: "Step" },
      ...[...when(hasParts, "Part"), "Member", "Action", "Jack or shore"].map(textColumn),
      { title: display.heading("Load to hold", "force") },
    ],
    rows: work.map(({ part = "", member, action, hold }, index) => [
      String(index + 1),
      ...when(hasParts, part),
      capitalize(member),
      ACTION_NAMES[action],
      ...(hold ? [capitalize(hold.at), holdNumber(hold, display)] : ["", ""]),
    ]),
    note: [
      "Work on each bent from the ground up, and on a span once its bents are done. Finish each step, and release its shoring, before the next.",
      ...when(
        work.some(({ hold }) => hold),
        holdNote(plans),
      ),
    ].join(" "),
  };
}
