import type { Display } from "../../../../calc/display.ts";
import { groupBy, itemAt, type NonEmpty, required, zip } from "../../../../calc/lists.ts";
import { capitalize, listOf } from "../../../../calc/words.ts";
import { lengthText } from "../../../../figures/lengths.ts";
import { isSlight } from "../../../../inspection/damage.ts";
import { nameOf as fullName } from "../../../../inspection/members.ts";
import { TAPE } from "../../../../inspection/read.ts";
import { type Finding, type InspectedMember, MEMBER_TYPES, type Size } from "../../../../repair/member.ts";
import { sizeText } from "../../../../repair/tables.ts";
import { DIMENSIONS, isDerived, lossOf, placeInSection } from "../../../timber/loss.ts";
import { type Bent, bentAt } from "../bent-members.ts";
import type { Trestle } from "../index.ts";
import { declaredSize, numberOf, usualSize } from "./locate.ts";
import { type Ply, plyAt, type PlyLayout, spanOf } from "./plies.ts";
import type { Row } from "./words.ts";

export interface TrestleFinding extends Finding {
  /** The spans that a stringer's finding was listed in. */
  readonly spans: readonly number[];
  /** Whether its size was worked out from a percent, a thickness or a shell. */
  readonly isDerived: boolean;
}

interface ListedMember extends InspectedMember {
  /** Within its span or bent: "post 2". */
  readonly label: string;
  readonly number: number | undefined;
  /** The number of its bent. A stringer has none, and a brace need not. */
  readonly bent: number | undefined;
  readonly findings: readonly TrestleFinding[];
}

export interface Stringer extends ListedMember {
  readonly ply: Ply;
  readonly size: Size;
}

export type Member = Stringer | (ListedMember & { readonly ply: undefined });

/** The bent of any member but a stringer or a brace. */
export const bentOf = (trestle: Trestle, { bent }: Member): Bent => bentAt(trestle, required(bent, "a member's bent"));

interface Context {
  readonly trestle: Trestle;
  readonly layout: PlyLayout;
  readonly display: Display;
  warn(warning: string): void;
}

/** A stringer may run this far past the centers of its bents. */
const OVERHANG = 30;

const nameOf = ({ span, bent, member: { label } }: Row): string => fullName({ span, bent, label });

type MeasuredSize = Readonly<Record<"width" | "depth" | "length", number | undefined>>;

/** Where rows differ, the least section and the greatest length are taken. */
function measuredSize(rows: NonEmpty<Row>, { warn }: Context): MeasuredSize {
  const [width, depth, length] = DIMENSIONS.map(([key]) => {
    const values = rows.flatMap((row) => row[key] ?? []);
    const [least, most] = [Math.min(...values), Math.max(...values)];
    if (most - least > TAPE) {
      const taken = key === "length" ? "greatest" : "least";
      warn(
        `${capitalize(nameOf(rows[0]))} has more than one ${key}, in ${listOf(rows.map((row) => row.source))}. The ${taken} is taken.`,
      );
    }
    return values.length === 0 ? undefined : key === "length" ? most : least;
  });
  return { width, depth, length };
}

/** The size as measured, with the `declared` size for what was not measured. */
function completed({ width, depth, length }: MeasuredSize, declared: Size): Size {
  if (declared.isRound) {
    const diameter = Math.min(width ?? depth ?? declared.width, depth ?? Infinity);
    return { width: diameter, depth: diameter, length: length ?? declared.length, isRound: true };
  }
  return { width: width ?? declared.width, depth: depth ?? declared.depth, length: length ?? declared.length };
}

/** Where a stringer's damage is listed in both of its spans, the second row adds only its span, its note and its photos. */
function findingsOf(rows: NonEmpty<Row>, size: Size | undefined, context: Context): TrestleFinding[] {
  const keyOf = (row: Row): string =>
    JSON.stringify([
      row.damage.defects,
      placeInSection(row),
      row.damageWidth,
      row.damageHeight,
      row.damageLength,
      row.loss,
      row.thicknessLost,
      row.shell,
    ]);
  const repeats = (row: Row, [first, ...others]: NonEmpty<Row>): boolean =>
    others.length === 0 &&
    row.span !== first.span &&
    keyOf(row) === keyOf(first) &&
    (row.from ?? first.from) === first.from;
  const groups: [Row, ...Row[]][] = [];
  // Rows are paired in an order of their own, so that the table's order does not matter.
  const byPosition = (a: Row, b: Row): number =>
    (a.from ?? Infinity) - (b.from ?? Infinity) || (a.span ?? 0) - (b.span ?? 0);
  for (const row of rows.filter(({ damage }) => !damage.isRepeat).toSorted(byPosition)) {
    const alike = groups.find((others) => repeats(row, others));
    if (alike) alike.push(row);
    else groups.push([row]);
  }
  const [copy] = groupBy(groups.flat(), (row) => `${keyOf(row)} ${row.span} ${row.from}`).filter(
    ([first, second]) => second && first.damageWidth,
  );
  if (copy) {
    context.warn(
      `${capitalize(nameOf(copy[0]))} has the same damage in ${listOf(copy.map((row) => row.source))}. Each is deducted, so remove any that is a copy.`,
    );
  }
  const references = rows.filter(({ damage }) => damage.isRepeat);
  if (groups.length === 0) {
    const message = `${nameOf(rows[0])} refers to another row, and no other row is for the same piece.`;
    rows[0].fault("member", message, "List its damage, or check the span and stringers.jointsAtBent2.");
  }
  return groups.map((alike, index) => {
    const all = [...alike, ...(index === 0 ? references : [])];
    return {
      defects: alike[0].damage.defects,
      loss: lossOf(alike[0], { name: nameOf(alike[0]), type: alike[0].member.type, size }, context.display),
      isDerived: isDerived(alike[0]),
      note: [
        ...new Set(
          all.flatMap(({ severity, note }) => [severity ? `${capitalize(severity)}.` : [], note || []].flat()),
        ),
      ].join(" "),
      photos: [...new Set(all.flatMap(({ photos }) => photos))],
      action: [...new Set(all.flatMap(({ action }) => action ?? []))].join(" "),
      spans: [...new Set([...alike, ...references].flatMap(({ span }) => span ?? []))],
    };
  });
}

function stringerSize(rows: NonEmpty<Row>, { start, end }: Ply, context: Context): Size {
  const [first] = rows;
  const { trestle, display, warn } = context;
  const size = completed(measuredSize(rows, context), { ...trestle.stringers, length: end - start });
  if (Math.abs(size.length - (end - start)) > OVERHANG) {
    const [measured, laid] = [size.length, end - start].map((length) => lengthText(length, display));
    warn(
      `${capitalize(nameOf(first))} is listed as ${measured} long, and is ${laid} between its joints. Check ${first.source}.`,
    );
  }
  return size;
}

/** The size of any member but a stringer. */
function sizeOf(rows: NonEmpty<Row>, context: Context): Size | undefined {
  const [first] = rows;
  const { trestle, display, warn } = context;
  const bent = first.bent === undefined ? undefined : bentAt(trestle, first.bent);
  const [measured, declared] = [measuredSize(rows, context), bent && declaredSize(bent, first)];
  if (declared) return completed(measured, declared);
  const size = completed(measured, usualSize(trestle, bent, first));
  if (!Object.values(measured).includes(undefined)) return size;
  if (rows.some(({ damage }) => damage.defects.includes("missing"))) {
    warn(
      `${capitalize(nameOf(first))} is missing and has no size. The plan orders ${sizeText(size, display)}: give the size that is needed.`,
    );
    return size;
  }
  if (!rows.some((row) => isDerived(row) && row.damage.defects.every(isSlight))) return undefined;
  warn(
    `${capitalize(nameOf(first))} has a measured loss and no size. It is rated as ${sizeText(size, display)}: give its size.`,
  );
  return size;
}

function memberOf(rows: NonEmpty<Row>, ply: Ply | undefined, context: Context): Member {
  const [first] = rows;
  const sized = ply ? { ply, size: stringerSize(rows, ply, context) } : { ply, size: sizeOf(rows, context) };
  const { type, label, number } = first.member;
  return {
    name: nameOf(first),
    type,
    label,
    number,
    bent: first.bent,
    span: ply?.lastSpan ?? first.span,
    ...sized,
    isMeasured: rows.some((row) => DIMENSIONS.some(([key]) => row[key])),
    findings: findingsOf(rows, sized.size, context),
  };
}

/** The members that the rows name, each once, in order along the trestle with the stringers first. */
export function membersOf(rows: readonly Row[], context: Context): Member[] {
  const { trestle, layout, display } = context;
  const plyOf = (row: Row): Ply | undefined => {
    if (row.member.type !== "stringer") return undefined;
    const number = numberOf(row.member);
    return plyAt(trestle, itemAt(layout.joints, number - 1), number, spanOf(row));
  };
  const members = groupBy(rows, (row) => nameOf({ ...row, span: plyOf(row)?.firstSpan ?? row.span })).flatMap((own) => {
    // Blocks lie in courses that are each numbered from 1, so two of one number and two sizes are two blocks.
    const sizes = groupBy(own, ({ width, depth }) => `${width} ${depth}`);
    if (own[0].member.type !== "block" || sizes.length === 1 || own.some(({ width, depth }) => !width || !depth)) {
      return memberOf(own, plyOf(own[0]), context);
    }
    return sizes.map((alike) => {
      const block = memberOf(alike, undefined, context);
      return {
        ...block,
        name: `${block.name} (${display.sizes(...[alike[0].width, alike[0].depth].map((it) => required(it, "a block's size")))})`,
      };
    });
  });
  const rank = ({ ply, bent, type, label, number = 0 }: Member): number[] => [
    ply ? 0 : 1,
    ply?.firstSpan ?? bent ?? trestle.bents.length + 1,
    MEMBER_TYPES.indexOf(type) + (label.startsWith("mud") ? 0.5 : 0),
    number,
  ];
  return members.toSorted(
    (a, b) =>
      zip(rank(a), rank(b))
        .map(([ofA, ofB]) => ofA - ofB)
        .find(Boolean) ?? 0,
  );
}
