import { itemAt, type NonEmpty, nonEmpty, required, zip } from "../../../../calc/lists.ts";
import { type Bent, bentAt } from "../bent-members.ts";
import type { Trestle } from "../index.ts";
import type { Row } from "./words.ts";

/** One piece of stringer. Spans are counted from 1, and positions from the center of bent 1. */
export interface Ply {
  readonly number: number;
  readonly firstSpan: number;
  readonly lastSpan: number;
  readonly start: number;
  readonly end: number;
}

/** The bents at which a line of stringers has its joints. */
export type Joints = "even" | "odd" | "all";

export interface PlyLayout {
  /** For each stringer, from number 1. */
  readonly joints: readonly Joints[];
  /** The stringers whose joints neither the bridge file nor a measured length shows. */
  readonly assumed: readonly number[];
}

type Layout = Pick<Trestle, "bents" | "spans" | "stringers">;

/** The rail, 1 or 2, that a stringer is under. */
export const railOf = ({ stringers }: Layout, number: number): number => Math.ceil(number / stringers.perRail);

/** The bents that a piece of stringer bears on. */
export const bentsUnder = ({ bents }: Layout, { firstSpan, lastSpan }: Ply): NonEmpty<Bent> =>
  nonEmpty(bents.slice(firstSpan - 1, lastSpan + 1));

export const spanOf = ({ span }: Row): number => required(span, "a stringer's span");

export function plyAt(trestle: Layout, joints: Joints, number: number, span: number): Ply {
  const { bents, spans } = trestle;
  const isJoint = (bent: number): boolean =>
    joints === "all" || bent === 1 || bent === bents.length || (bent % 2 === 0) === (joints === "even");
  const [firstSpan, lastSpan] = [isJoint(span) ? span : span - 1, isJoint(span + 1) ? span : span + 1];
  const [left, right] = [bentAt(trestle, firstSpan), bentAt(trestle, lastSpan + 1)];
  const start = left.x - (firstSpan === 1 ? left.cap.width / 2 : 0);
  return { number, firstSpan, lastSpan, start, end: right.x + (lastSpan === spans.length ? right.cap.width / 2 : 0) };
}

/** Every piece of one line of stringers. */
export function pliesOf(trestle: Layout, { joints }: PlyLayout, number: number): Ply[] {
  return trestle.spans
    .map((_, index) => plyAt(trestle, itemAt(joints, number - 1), number, index + 1))
    .filter((ply, index) => ply.firstSpan === index + 1);
}

/** The penalty on a layout of joints that a row rules out, and the credit where two like rows fall on one piece. */
const [CONTRADICTS, AGREES] = [1000, 6];

/** How badly a layout fits the rows of one line, in inches of measured length. */
function misfit(trestle: Layout, joints: Joints, rows: readonly Row[]): number {
  const sizeOf = (row: Row): string => [row.length, row.damageWidth, row.damageHeight, row.damageLength].join();
  return rows.reduce((sum, row) => {
    const { firstSpan, lastSpan, start, end } = plyAt(trestle, joints, 0, spanOf(row));
    const others = rows.filter((it) => it.span !== row.span && spanOf(it) >= firstSpan && spanOf(it) <= lastSpan);
    const reach = (row.from ?? 0) + (row.damageLength ?? 0);
    const isImpossible = row.damage.isRepeat ? others.length === 0 : !row.length && reach > end - start;
    const hasTwin = /\d/.test(sizeOf(row)) && others.some((other) => sizeOf(other) === sizeOf(row));
    return (
      sum +
      Math.abs((row.length ?? end - start) - (end - start)) +
      (isImpossible ? CONTRADICTS : 0) -
      (hasTwin ? AGREES : 0)
    );
  }, 0);
}

/** Where each line's joints are: as the bridge file says, or as measured lengths show, or opposite its neighbor's. */
export function layoutOf(trestle: Layout, rows: readonly Row[]): PlyLayout {
  const { perRail, continuity, jointsAtBent2: butted } = trestle.stringers;
  const numbers = Array.from({ length: 2 * perRail }, (_, index) => index + 1);
  if (butted) return { joints: numbers.map((it) => (butted.includes(it) ? "even" : "odd")), assumed: [] };

  const choices: Joints[] = continuity === "simple" ? ["all", "even", "odd"] : ["even", "odd"];
  const shown = numbers.map((number): Joints | undefined => {
    const own = rows.filter(({ member }) => member.number === number);
    const fits = choices.map((joints) => misfit(trestle, joints, own));
    const best = zip(choices, fits).flatMap(([joints, fit]) => (fit < Math.min(...fits) + 1 ? joints : []));
    return continuity === "simple" || best.length === 1 ? best[0] : undefined;
  });
  const joints = numbers.map((number): Joints => {
    const gap = (other: number): number =>
      Math.abs(other - number) + (railOf(trestle, other) === railOf(trestle, number) ? 0 : 100);
    const [nearest = 1] = numbers.filter((it) => shown[it - 1]).toSorted((a, b) => gap(a) - gap(b));
    const known = shown[nearest - 1] ?? "even";
    return (number - nearest) % 2 === 0 ? known : known === "even" ? "odd" : "even";
  });
  return { joints, assumed: trestle.spans.length > 1 ? numbers.filter((number) => !shown[number - 1]) : [] };
}
