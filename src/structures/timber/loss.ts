import type { Display } from "../../calc/display.ts";
import { lengthText } from "../../figures/lengths.ts";
import { carriesNothing, isSlight } from "../../inspection/damage.ts";
import { type Row, TAPE } from "../../inspection/read.ts";
import type { InspectedMember, Loss } from "../../repair/member.ts";

/* From a row of findings to the box of timber that is lost. */

type MeasuredRow = Omit<Row, "member">;
type Measured = Pick<InspectedMember, "name" | "type" | "size">;

export const DIMENSIONS = [
  ["width", "damageWidth", "wide"],
  ["depth", "damageHeight", "high"],
  ["length", "damageLength", "long"],
] as const;

export const placeInSection = ({ place, damage, shell }: MeasuredRow): Loss["place"] =>
  (place as Loss["place"]) ?? (damage.isHeartRot || shell !== undefined ? "heart" : undefined);

/** A split near a beam's face does not remove a layer from that face. It parts the wood at an unknown depth. */
const withSplitAnywhere = (row: MeasuredRow, { type }: Measured): MeasuredRow =>
  type !== "post" && row.damage.defects.includes("split") && row.place !== "heart" ? { ...row, place: undefined } : row;

/**
 * Whether all that a row measures is a loss of 0%, or a shell that leaves no hollow. A shell that is over half of the
 * width and under half of the depth was measured from the top or the bottom, and does leave one.
 */
function measuresNoLoss(row: MeasuredRow, { size }: Measured): boolean {
  const { shell, loss, thicknessLost, damageWidth, damageHeight } = row;
  if (carriesNothing(row) || loss || (damageWidth ?? damageHeight ?? thicknessLost) !== undefined) return false;
  if (shell === undefined || !size) return loss === 0;
  const [narrow, wide] = [Math.min(size.width, size.depth), Math.max(size.width, size.depth)];
  return 2 * shell >= wide || (2 * shell >= narrow && 2 * shell <= narrow + TAPE);
}

/**
 * The part of a beam's width that is taken out, through its whole depth, for the loss of a part of its area. That
 * costs as much, in bending and in shear, as a layer at a face or a hollow of the beam's own proportions.
 */
const widthOfLoss = (part: number): number => Math.max(Math.sqrt(part), 1 - (1 - part) ** 3);

/** How `lossOf` reads a loss that has no width and height, for the assumptions of a package that has one. */
export const DERIVED_LOSS =
  "A percent lost from a beam is taken as a strip through its whole depth, wide enough to cost as much in bending and shear as that area would in any one place. Measuring the damage's width and height may raise the rating. " +
  "In a post it is a layer at a face, unless it is placed in the heart. A thickness lost is a layer across the whole width, and a shell leaves a rectangular hollow.";

export const isDerived = ({ loss, thicknessLost, shell }: MeasuredRow): boolean =>
  (loss ?? thicknessLost ?? shell) !== undefined;

/** The row with a loss that was measured as a shell, a thickness or a percent written as a width and a height. */
function inSizes(row: MeasuredRow, { type, size }: Measured): MeasuredRow {
  const { shell, thicknessLost, loss, damage } = row;
  if (!size || damage.defects.length === 0) return row;
  if (carriesNothing(row)) return { ...row, damageWidth: size.width, damageHeight: size.depth };
  const hollow = (side: number): number | undefined =>
    shell === undefined || 2 * shell >= side ? undefined : side - 2 * shell;
  let damageWidth = row.damageWidth ?? (thicknessLost ? undefined : hollow(size.width));
  let damageHeight = row.damageHeight ?? hollow(size.depth);
  if (thicknessLost) damageHeight = Math.max(damageHeight ?? 0, Math.min(thicknessLost, size.depth));
  if (loss) {
    const area = loss * size.width * size.depth * (size.isRound ? Math.PI / 4 : 1);
    if (type !== "post" && (damageWidth ?? damageHeight) === undefined)
      return { ...row, damageWidth: size.width * widthOfLoss(loss), damageHeight: size.depth };
    const across = placeInSection(row) === "heart" ? Math.sqrt(loss) : 1;
    damageWidth ??= damageHeight ? Math.min(size.width, area / damageHeight) : size.width * across;
    damageHeight = Math.max(damageHeight ?? 0, Math.min(size.depth, area / (damageWidth || size.width)));
    damageWidth = Math.max(damageWidth, Math.min(size.width, area / damageHeight));
  }
  return { ...row, damageWidth, damageHeight };
}

/** A size that is left blank is the member's own. */
export function lossOf(written: MeasuredRow, member: Measured, display: Display): Loss | undefined {
  const { name, size } = member;
  if (measuresNoLoss(written, member)) return undefined;
  const row = inSizes(withSplitAnywhere(written, member), member);
  const { defects, isRepeat } = row.damage;
  const isSized = DIMENSIONS.some(([, key]) => row[key]);
  if (defects.length === 0 && isSized && !isRepeat) {
    row.fault("damage", `${name} is sound, and has damage with a size.`, "Name the damage, or remove its size.");
  }
  if (defects.length === 0 || (!isSized && defects.every(isSlight))) return undefined;
  if (!size) {
    row.fault("width", `${name} has no size, here or in the bridge file.`, "Give its width, depth and length.");
    return undefined;
  }

  const from = row.from;
  for (const [dimension, key, word] of DIMENSIONS) {
    const text = (value: number): string =>
      dimension === "length" ? lengthText(value, display) : display.sizes(value);
    const measured = row[key];
    if (measured !== undefined && measured > size[dimension] + TAPE) {
      const message = `the damage is larger than ${name}: it is ${text(measured)} ${word}, and the member's ${dimension} is ${text(size[dimension])}.`;
      row.fault(key, message, `Check both sizes, and their marks: 6' is feet and 6" is inches.`);
      return undefined;
    }
    // A split may have no opening, but it has a length and runs some way across the section.
    const isHairline = defects.includes("split") && dimension !== "length" && row.damageWidth !== row.damageHeight;
    if (measured === 0 && !isHairline) {
      row.fault(
        key,
        `the damage to ${name} is ${text(0)} ${word}.`,
        "Give its size, or leave it blank for the member's own.",
      );
    }
  }
  if (from !== undefined && (from >= size.length || from + (row.damageLength ?? 0) > size.length + TAPE)) {
    const message = `the damage runs past the end of ${name}, which is ${lengthText(size.length, display)} long.`;
    row.fault("from", message, "Measure from the member's start to the start of the damage.");
  }
  return {
    width: Math.min(row.damageWidth ?? Infinity, size.width),
    height: Math.min(row.damageHeight ?? Infinity, size.depth),
    length: Math.min(row.damageLength ?? Infinity, size.length - (from ?? 0)),
    from,
    place: placeInSection(row),
    isAssumed: !carriesNothing(row) && DIMENSIONS.some(([, key]) => row[key] === undefined),
  };
}
