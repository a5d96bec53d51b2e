import type { Display } from "../../../../calc/display.ts";
import { groupBy } from "../../../../calc/lists.ts";
import { capitalize, listOf } from "../../../../calc/words.ts";
import { isSlight } from "../../../../inspection/damage.ts";
import { nameOf as fullName } from "../../../../inspection/members.ts";
import { TAPE } from "../../../../inspection/read.ts";
import { type Finding, type InspectedMember, MEMBER_TYPES, type Size } from "../../../../repair/member.ts";
import { lengthText, sizeText } from "../../../../repair/tables.ts";
import { DIMENSIONS, isDerived, lossOf, placeInSection } from "../../../timber/loss.ts";
import type { Trestle } from "../index.ts";
import { declaredSize, usualSize } from "./locate.ts";
import { type Ply, plyAt, type PlyLayout } from "./plies.ts";
import type { Row } from "./words.ts";

export interface TrestleFinding extends Finding {
  /** The spans that a stringer's finding was listed in. */
  readonly spans: readonly number[];
  /** Whether its size was worked out from a percent, a thickness or a shell. */
  readonly isDerived: boolean;
}

export interface Member extends InspectedMember {
  /** Within its span or bent: "post 2". */
  readonly label: string;
  readonly number: number | undefined;
  /** The number of its bent. A stringer has none, and a brace need not. */
  readonly bent: number | undefined;
  readonly ply: Ply | undefined;
  readonly findings: readonly TrestleFinding[];
}

interface Context {
  readonly trestle: Trestle;
  readonly layout: PlyLayout;
  readonly display: Display;
  warn(warning: string): void;
}

/** A stringer may run this far past the centers of its bents. */
const OVERHANG = 30;

const nameOf = ({ span, bent, member: { label } }: Row): string => fullName({ span, bent, label });

/** The size as measured. Where rows differ, the least section and the greatest length are taken. */
function sizeOf(rows: readonly Row[], declared: Size | undefined, { warn }: Context): Size | undefined {
  const [width, depth, length] = DIMENSIONS.map(([key]) => {
    const values = rows.flatMap((row) => row[key] ?? []);
    const [least, most] = [Math.min(...values), Math.max(...values)];
    if (most - least > TAPE) {
      const taken = key === "length" ? "greatest" : "least";
      warn(
        `${capitalize(nameOf(rows[0]!))} has more than one ${key}, in ${listOf(rows.map((row) => row.source))}. The ${taken} is taken.`,
      );
    }
    return values.length === 0 ? undefined : key === "length" ? most : least;
  });
  if (declared?.isRound) {
    const diameter = Math.min(width ?? depth ?? declared.width, depth ?? Infinity);
    return { width: diameter, depth: diameter, length: length ?? declared.length, isRound: true };
  }
  const size = { width: width ?? declared?.width, depth: depth ?? declared?.depth, length: length ?? declared?.length };
  return Object.values(size).includes(undefined) ? undefined : (size as Size);
}

/** A stringer's row that says again what its other span's does adds only its span, its note and its photos. */
function findingsOf(rows: readonly Row[], size: Size | undefined, context: Context): TrestleFinding[] {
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
  const repeats = (row: Row, [first, ...others]: readonly Row[]): boolean =>
    others.length === 0 &&
    row.span !== first!.span &&
    keyOf(row) === keyOf(first!) &&
    (row.from ?? first!.from) === first!.from;
  const groups: Row[][] = [];
  // Rows are paired in an order of their own, so that the table's order does not matter.
  const byPosition = (a: Row, b: Row): number =>
    (a.from ?? Infinity) - (b.from ?? Infinity) || (a.span ?? 0) - (b.span ?? 0);
  for (const row of rows.filter(({ damage }) => !damage.isRepeat).toSorted(byPosition)) {
    const twins = groups.find((others) => repeats(row, others));
    if (twins) twins.push(row);
    else groups.push([row]);
  }
  const [copy] = groupBy(groups.flat(), (row) => `${keyOf(row)} ${row.span} ${row.from}`).filter(
    ([first, second]) => second && first!.damageWidth,
  );
  if (copy) {
    context.warn(
      `${capitalize(nameOf(copy[0]!))} has the same damage in ${listOf(copy.map((row) => row.source))}. Each is deducted, so remove any that is a copy.`,
    );
  }
  const pointers = rows.filter(({ damage }) => damage.isRepeat);
  if (groups.length === 0) {
    const message = `${nameOf(rows[0]!)} refers to another row, and no other row is for the same piece.`;
    rows[0]!.fault("member", message, "List its damage, or check the span and stringers.jointsAtBent2.");
  }
  return groups.map((twins, index) => {
    const all = [...twins, ...(index === 0 ? pointers : [])];
    return {
      defects: twins[0]!.damage.defects,
      loss: lossOf(twins[0]!, { name: nameOf(twins[0]!), type: twins[0]!.member.type, size }, context.display),
      isDerived: isDerived(twins[0]!),
      note: [
        ...new Set(
          all.flatMap(({ severity, note }) => [severity ? `${capitalize(severity)}.` : [], note || []].flat()),
        ),
      ].join(" "),
      photos: [...new Set(all.flatMap(({ photos }) => photos))],
      action: [...new Set(all.flatMap(({ action }) => action ?? []))].join(" "),
      spans: [...new Set([...twins, ...pointers].flatMap(({ span }) => span ?? []))],
    };
  });
}

function memberOf(rows: readonly Row[], ply: Ply | undefined, context: Context): Member {
  const [first] = rows as [Row];
  const { trestle, display, warn } = context;
  const bent = first.bent === undefined ? undefined : trestle.bents[first.bent - 1];
  const { width, depth } = trestle.stringers;
  const declared = ply ? { width, depth, length: ply.end - ply.start } : bent && declaredSize(bent, first);
  let size = sizeOf(rows, declared, context);
  if (!size && rows.some(({ damage }) => damage.defects.includes("missing"))) {
    size = sizeOf(rows, usualSize(trestle, bent, first), context)!;
    warn(
      `${capitalize(nameOf(first))} is missing and has no size. The plan orders ${sizeText(size, display)}: give the size that is needed.`,
    );
  }
  if (!size && rows.some((row) => isDerived(row) && row.damage.defects.every(isSlight))) {
    size = sizeOf(rows, usualSize(trestle, bent, first), context)!;
    warn(
      `${capitalize(nameOf(first))} has a measured loss and no size. It is rated as ${sizeText(size, display)}: give its size.`,
    );
  }
  if (ply && Math.abs(size!.length - declared!.length) > OVERHANG) {
    const [measured, laid] = [size!, declared!].map(({ length }) => lengthText(length, display));
    warn(
      `${capitalize(nameOf(first))} is listed as ${measured} long, and is ${laid} between its joints. Check ${first.source}.`,
    );
  }
  const { type, label, number } = first.member;
  return {
    name: nameOf(first),
    type,
    label,
    number,
    bent: first.bent,
    span: ply?.lastSpan ?? first.span,
    ply,
    size,
    isMeasured: rows.some((row) => DIMENSIONS.some(([key]) => row[key])),
    findings: findingsOf(rows, size, context),
  };
}

/** The members that rows speak of, each once, in order along the trestle with the stringers first. */
export function membersOf(rows: readonly Row[], context: Context): Member[] {
  const { trestle, layout, display } = context;
  const plyOf = ({ member: { type, number }, span }: Row): Ply | undefined =>
    type === "stringer" ? plyAt(trestle, layout.joints[number! - 1]!, number!, span!) : undefined;
  const members = groupBy(rows, (row) => nameOf({ ...row, span: plyOf(row)?.firstSpan ?? row.span })).flatMap((own) => {
    // Blocks lie in courses that are each numbered from 1, so two of one number and two sizes are two blocks.
    const sizes = groupBy(own, ({ width, depth }) => `${width} ${depth}`);
    if (own[0]!.member.type !== "block" || sizes.length === 1 || own.some(({ width, depth }) => !width || !depth)) {
      return memberOf(own, plyOf(own[0]!), context);
    }
    return sizes.map((alike) => {
      const block = memberOf(alike, undefined, context);
      return { ...block, name: `${block.name} (${display.sizes(alike[0]!.width!, alike[0]!.depth!)})` };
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
      rank(a)
        .map((it, i) => it - rank(b)[i]!)
        .find(Boolean) ?? 0,
  );
}
