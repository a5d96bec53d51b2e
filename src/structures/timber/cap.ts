import type { CapStatics } from "../../analysis/bent.ts";
import { GEOMETRY } from "../../calc/citation.ts";
import type { Display } from "../../calc/display.ts";
import type { Label } from "../../calc/formula.ts";
import { ROUNDOFF } from "../../calc/quantity.ts";
import { given, type Term } from "../../calc/term.ts";
import { capitalize } from "../../calc/words.ts";
import { capMoment, capShear } from "../../provisions/mechanics/caps.ts";
import { bearingLost } from "../../provisions/mechanics/net-section.ts";
import { type Loss, lossesOf, sizeOf } from "../../repair/member.ts";
import { type Block, type Cell, textColumn } from "../../report/blocks.ts";
import { type DamagedTimber, inches, leftAfter, type Timber } from "./net-section.ts";

/* A timber cap on posts or piles, under a railway or a road. Positions are along the cap, from its center. */

export type CapEffect = "moment" | "shear";

export interface CapLayout {
  readonly depth: number;
  readonly noun: "post" | "pile";
  /** In order, each with its center and half of its breadth. */
  readonly supports: readonly { readonly number: number; readonly center: number; readonly half: number }[];
}

export interface ShearSection {
  readonly at: number;
  readonly location: string;
  /** The number of its support, and which side of the support it is on. */
  readonly beside: number;
  readonly side: number;
}

/** One cap depth from each face of each support, but no farther than halfway to the next. */
export function shearSections({ depth, noun, supports }: CapLayout): ShearSection[] {
  return supports.flatMap(({ number, center, half }, i) =>
    [-1, 1].map((side) => {
      const next = supports[i + side];
      const clear = next ? Math.abs(next.center - center) - half - next.half : Infinity;
      const pair = [number, next?.number ?? 0].sort((a, b) => a - b);
      return {
        ...{ at: center + side * (half + Math.min(depth, clear / 2)), beside: number, side },
        location: next ? `between ${noun}s ${pair.join(" and ")}` : `outside ${noun} ${number}`,
      };
    }),
  );
}

export function placeOf({ noun, supports }: CapLayout, at: number): string {
  const over = supports.find(({ center, half }) => Math.abs(at - center) <= half);
  if (over) return `over ${noun} ${over.number}`;
  const passed = supports.filter(({ center }) => center < at).length;
  return `between ${noun}s ${passed} and ${passed + 1}`;
}

/** The moment or the shear from a load Q, given that from a `unit` load. */
export function capEffect(effect: CapEffect, unit: Term, Q: Term, label: Label): Term {
  return effect === "moment" ? capMoment({ m: unit, Q }, label) : capShear({ v: unit, Q }, label);
}

/** The forces on one side of a section, for a checker to add up. */
export function freeBody(
  { noun }: CapLayout,
  forces: CapStatics,
  at: number,
  effect: CapEffect,
  display: Display,
): Block {
  const size = (value: number): string => display.bare({ value, measure: "size" });
  const part = (value: number): string => display.bare({ value, measure: "number" });
  const isMoment = effect === "moment";
  const rows = forces
    .leftOf(at)
    .map(({ at: x, force, post }): Cell[] => [
      post === undefined ? "Load" : `${capitalize(noun)} ${post + 1}`,
      size(x),
      part(force),
      ...(isMoment ? [size(at - x), size(force * (at - x))] : []),
    ]);
  const sum = forces[effect](at);
  const total: Cell = { text: (isMoment ? size : part)(sum), mark: "governs" };
  return {
    type: "table",
    columns: [
      textColumn(`Left of the section at ${display.text({ value: at, measure: "size" })} from the cap's center`),
      { title: display.heading("At", "size") },
      { title: "Upward force, per unit load" },
      ...(isMoment ? ["Arm", "Moment"].map((title) => ({ title: display.heading(title, "size") })) : []),
    ],
    rows: [...rows, [sum < 0 ? "Sum, taken as positive" : "Sum", "", ...(isMoment ? ["", ""] : []), total]],
  };
}

/** How much of some damage lies between two offsets from the center. Damage with no position is taken to lie there. */
export function lengthWithin(member: Timber, { from, length }: Loss, start: number, end: number): number {
  if (from === undefined) return Math.min(length, end - start);
  const offset = from - sizeOf(member).length / 2;
  const within = Math.min(offset + length, end) - Math.max(offset, start);
  return within > ROUNDOFF ? within : 0;
}

/** A bearing on a cap or sill, of a `length` along the timber, that lies somewhere between two offsets. */
export interface Pad {
  readonly from: number;
  readonly to: number;
  readonly length: number;
  readonly width: number;
}

/** The part of a bearing that the cap's or the sill's own damage leaves. */
export function padLeft(damaged: DamagedTimber, pad: Pad): Term | undefined {
  const under = (loss: Loss): number => Math.min(lengthWithin(damaged.member, loss, pad.from, pad.to), pad.length);
  const parts = lossesOf(damaged.member)
    .filter((loss) => under(loss) > 0)
    .map((loss, index, { length }) =>
      bearingLost(
        {
          c: given("c", "Bearing width", pad.width, "size", GEOMETRY),
          l: given("l", "Bearing length", pad.length, "size", GEOMETRY),
          b_x: inches("b_x", `${capitalize(damaged.member.type)}, damage width`, loss.width),
          L_x: inches("L_x", "Damage under the bearing", under(loss)),
        },
        length > 1 ? { symbol: `r_${index + 1}` } : {},
      ),
    );
  return parts.length > 0 ? leftAfter(damaged, parts) : undefined;
}
