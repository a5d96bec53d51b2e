import type { Display } from "../../calc/display.ts";
import { groupBy, zip } from "../../calc/lists.ts";
import { BEAM_PLACES, carriesNothing } from "../../inspection/damage.ts";
import { hasMeasuredLoss, leastMeasured, LOSSES } from "../../inspection/measured.ts";
import { type Found, type ListedMember, type MemberForm, nameOf, someNames } from "../../inspection/members.ts";
import type { Row } from "../../inspection/read.ts";
import type { Finding, Size } from "../../repair/member.ts";
import { when } from "../../report/when.ts";
import { lossOf } from "../timber/loss.ts";
import type { Timber } from "../timber/net-section.ts";

/* The findings in a timber of a highway span: a girder, a plank, or a whole deck. */

export const TIMBER_FORM: MemberForm = {
  material: "timber",
  reads: ["width", "depth", "length", "from", ...LOSSES],
  places: BEAM_PLACES,
};

/** A girder or a plank has a number, and a whole deck has none. */
export type ListedTimber = ListedMember & { readonly span: number; readonly built: Size } & (
    | { readonly type: "stringer"; readonly number: number }
    | { readonly type: "deck"; readonly number: number | undefined }
  );

export interface FoundTimber extends Timber {
  readonly listed: ListedTimber;
  /** The least that was measured, or else as built. */
  readonly size: Size;
  readonly rows: readonly Row[];
}

/** Wear is at the top. A notch, or a thickness that is lost, is at the face where it costs most unless its place is given. */
function inSection(row: Row, { type }: ListedTimber, size: Size): Row {
  const { defects } = row.damage;
  const isAtFace = defects.includes("notch") || row.thicknessLost !== undefined;
  return {
    ...row,
    place: row.place ?? (defects.includes("worn") ? "top" : isAtFace ? "bottom" : undefined),
    // Damage to a deck may be wider than the strip that carries a wheel.
    damageWidth: type === "deck" && row.damageWidth ? Math.min(row.damageWidth, size.width) : row.damageWidth,
  };
}

function foundTimber(listed: ListedTimber, rows: readonly Row[], display: Display): FoundTimber {
  const { built, span, label, number } = listed;
  const size = {
    width: leastMeasured(rows, "width") ?? built.width,
    depth: leastMeasured(rows, "depth") ?? built.depth,
    length: Math.max(built.length, ...rows.map((row) => row.length ?? 0)),
  };
  const timber = { name: nameOf(listed), type: "stringer", size } as const;
  const findings = rows.map((row): Finding => {
    const { defects } = row.damage;
    // A class of deterioration stands in for a size.
    const isClassed = (row.severity ?? "none") !== "none" && !hasMeasuredLoss(row) && !carriesNothing(row);
    const loss = isClassed ? undefined : lossOf(inSection(row, listed, size), timber, display);
    return { defects, loss, note: row.note ?? "", action: row.action ?? "", photos: row.photos };
  });
  return {
    ...timber,
    listed,
    label,
    number,
    span,
    bent: undefined,
    isMeasured: rows.some((row) => row.width ?? row.depth),
    rows,
    findings,
  };
}

/** Each timber that has findings, with all of them. */
export function foundTimbers(found: readonly Found<ListedTimber>[], display: Display): FoundTimber[] {
  return groupBy(found, ({ member }) => nameOf(member)).map((own) =>
    foundTimber(
      own[0].member,
      own.map(({ row }) => row),
      display,
    ),
  );
}

export function unsizedWarnings(timbers: readonly FoundTimber[]): string[] {
  const isUnsized = ({ rows, findings }: FoundTimber): boolean =>
    zip(findings, rows).some(([{ loss }, row]) => loss && !hasMeasuredLoss(row) && !carriesNothing(row));
  const unsized = timbers.filter(isUnsized).map(({ name }) => name);
  return when(
    unsized.length,
    `The damage to ${someNames(unsized)} has no size, so it is taken to run through the whole section. Measure it.`,
  );
}
