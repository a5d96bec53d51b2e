import type { Display } from "../../calc/display.ts";
import { listOf } from "../../calc/words.ts";
import { type Defect, IN_MATERIAL, STEEL_PLACES } from "../../inspection/damage.ts";
import { type Found, type ListedMember, type MemberForm, nameOf } from "../../inspection/members.ts";
import type { Row } from "../../inspection/read.ts";
import type { Gap } from "../../rating/gap.ts";
import type { Restriction } from "../../rating/structure.ts";
import type { MemberLabel } from "../../report/chapter.ts";
import { when } from "../../report/when.ts";
import { SAME_PLACE, type SteelBeam, stretchesOf } from "./beam.ts";
import { hasAngles } from "./schema.ts";
import { type Extent, type Loss, sizeOfPart, type Shape } from "./shape.ts";

/* What the rows of an inspection mean for steel. */

/** A member that findings can name. A beam's `nameOf` is the name of its `SteelBeam`. */
export interface SteelMember extends ListedMember {
  /** For a rated part of a beam, such as its stiffeners: the beam's name. */
  readonly of?: string;
  /** Whether it is a part that has no rating, such as a bearing. */
  readonly isUnrated?: boolean;
}

export type SteelFinding = Found<SteelMember>;

export const BEAM_FORM: MemberForm = {
  material: "steel",
  reads: ["thicknessLost", "loss", "damageWidth", "above", "from"],
  places: STEEL_PLACES,
};

export const isMeasured = ({ thicknessLost, loss }: Row): boolean => (thicknessLost ?? loss) !== undefined;

/** For `matchFindings`: any other part may be named in the inspector's own words, unless a loss in it would have to be rated. */
export function unratedPart(_: MemberLabel, row: Row): SteelMember | undefined {
  if (isMeasured(row) && !row.damage.defects.some((it) => OUT_OF_SERVICE[it])) return undefined;
  const isTimber = row.damage.defects.some((it) => IN_MATERIAL.steel[it] === false);
  const form: MemberForm = { ...BEAM_FORM, material: isTimber ? "timber" : "steel" };
  return { span: row.span, bent: row.bent, label: row.member, form, isUnrated: true };
}

const OUT_OF_SERVICE: Partial<Record<Defect, string>> = {
  ...{ crack: "cracked", severed: "severed", buckled: "buckled", missing: "missing", unsafe: "unsafe" },
};

/** "cracked", if the member can carry nothing. Of a part such as its rivets, a percentage may be missing or severed. */
export function outOfServiceOf({ member, row }: SteelFinding): string | undefined {
  const isCounted = (defect: Defect): boolean =>
    member.of !== undefined && row.loss !== undefined && (defect === "missing" || defect === "severed");
  return row.damage.defects.map((it) => !isCounted(it) && OUT_OF_SERVICE[it]).find(Boolean) || undefined;
}

/** Whether a row is more than a note. Only such rows give a bridge the as-inspected condition. */
export const isStated = (row: Row): boolean => !row.isUnnamed || isMeasured(row);

/** Where a finding lies. One with a length and no position could be anywhere, and is taken to be everywhere. */
export function extentOf({ from = 0, to = Infinity }: Row, { length }: SteelBeam): Extent {
  return { from: Math.min(from, length), to: Math.min(to, length) };
}

/** Refuses a measured loss that does not lie on its beam. */
export function checkExtent({ from = 0, to, fault }: Row, { name, length }: SteelBeam): boolean {
  const isBeyond = Math.max(from, to ?? 0) > length + SAME_PLACE;
  const isEmpty = (to ?? length) - from <= 2 * SAME_PLACE;
  if (isBeyond)
    fault(
      from > length ? "from" : "to",
      `the damage is beyond the end of ${name}.`,
      "Measure from the center of its first support.",
    );
  else if (isEmpty) fault("to", "the damage's end is not beyond its start.", "Give where the damage starts and ends.");
  return !isBeyond && !isEmpty;
}

function isValidLoss(row: Row, beam: SteelBeam): boolean {
  const { place, above, loss, thicknessLost } = row;
  const refuse = (...fault: Parameters<Row["fault"]>): false => (row.fault(...fault), false);
  if (place?.endsWith("angle") && !hasAngles(beam.keys.section))
    return refuse("place", `${beam.name} is not built up with angles.`, "Use web, top flange or bottom flange.");
  if (above !== undefined && place !== "web")
    return refuse(
      "above",
      "the height above the bottom flange is for a loss in the web.",
      "Remove it, or give the place as web.",
    );
  if (loss !== undefined && thicknessLost !== undefined)
    return refuse("loss", "the loss is given both as a percentage and as a thickness.", "Give one of the two.");
  return checkExtent(row, beam);
}

/** The sections as built that an extent reaches. */
const shapesIn = (beam: SteelBeam, extent: Extent): Shape[] =>
  stretchesOf(beam, "as-built").flatMap(({ from, to, shape }) => (from < extent.to && to > extent.from ? shape : []));

/** A loss with no place is taken from the web, from both flanges and from every angle. A percentage is of the part's thickness. */
function lossesOf(row: Row, beam: SteelBeam): (Loss & Extent)[] {
  const { place, thicknessLost, loss = 0, damageWidth: width, above } = row;
  const extent = extentOf(row, beam);
  const legs = hasAngles(beam.keys.section) ? STEEL_PLACES.filter((it) => it.endsWith("angle")) : [];
  const everywhere = [...STEEL_PLACES.filter((it) => !it.endsWith("angle")), ...legs, ...legs];
  return (place ? [place as Loss["part"]] : everywhere).flatMap((part) => {
    const built = (): number => Math.max(...shapesIn(beam, extent).map((it) => sizeOfPart({ part }, it).thickness));
    const thickness = thicknessLost ?? loss * built();
    return thickness > 0 && width !== 0 ? { part, thickness, width, above, ...extent } : [];
  });
}

/** The beams, each with the damage that the findings give it. An impossible loss is reported as a fault of its row. */
export function withFindings<Beam extends SteelBeam>(beams: readonly Beam[], found: readonly SteelFinding[]): Beam[] {
  const byName = Map.groupBy(found, ({ member }) => (member.isUnrated ? "" : nameOf(member)));
  return beams.map((sound) =>
    (byName.get(sound.name) ?? []).reduce((beam, { member, row }) => {
      const outOfService = outOfServiceOf({ member, row });
      if (outOfService) return { ...beam, outOfService };
      if (!isMeasured(row) || !isValidLoss(row, beam)) return beam;
      return { ...beam, losses: [...beam.losses, ...lossesOf(row, beam)] };
    }, sound),
  );
}

/** Whether a loss is thicker or wider than its part is anywhere along it. Only what is there is deducted. */
function isOversize(beam: SteelBeam, loss: Loss & Extent): boolean {
  return shapesIn(beam, loss)
    .map((shape) => sizeOfPart(loss, shape))
    .some(
      ({ thickness, width }) =>
        Math.max(loss.thickness - thickness, (loss.width ?? 0) + (loss.above ?? 0) - width) > SAME_PLACE,
    );
}

export function lossWarnings(beams: readonly SteelBeam[]): string[] {
  const names = beams.filter((beam) => beam.losses.some((loss) => isOversize(beam, loss))).map((it) => it.name);
  return when(
    names.length,
    `A loss in ${listOf(names)} is larger than the part that it is in, and is cut down to fit. Check its size.`,
  );
}

/** What a finding does to the rating, in a few words. */
export function effectOf({ member, row }: SteelFinding, display: Display): string | undefined {
  const { place, thicknessLost, loss = 0, damageWidth, above } = row;
  const outOfService = outOfServiceOf({ member, row });
  if (outOfService) return `Out of service: ${outOfService}.`;
  if (!isMeasured(row)) return undefined;
  const size = (value: number): string => display.text({ value, measure: "size" });
  const amount = thicknessLost === undefined ? display.text({ value: loss, measure: "percent" }) : size(thicknessLost);
  if (member.of) return `Rated with a loss of ${amount}.`;
  const where = `${damageWidth === undefined ? "all" : size(damageWidth)} of ${place ? `the ${place}` : "every part"}`;
  return `Rated with a loss of ${amount} over ${where}${above ? `, ${size(above)} above the bottom flange` : ""}.`;
}

/** Matches the words unless "no" or "not" comes shortly before them. */
const affirmed = ({ source }: RegExp): RegExp =>
  new RegExp(String.raw`(?<!\b(?:no|not|without|free of)\b[^.,;]{0,30})\b(?:${source})`, "i");

const CRACK = affirmed(/crack|fractur/);
const BREAK = affirmed(/severed|broken|buckled|torn\b|(?:rusted|corroded|cut) (?:right )?through/);
const SECTION_LOSS = affirmed(
  /section loss|loss of section|thinned|perforat|knife.edge|(?<!(?:rivet|bolt|drain|weep) )holes? (?:in|through)\b/,
);
const LOOSE = affirmed(/loose|missing|sheared/);
const COLLAPSE = affirmed(/collapsed|washed out|undermined/);

/** Whether a finding tells of corrosion with no size, or its note tells of damage that its other columns do not record. */
function hasUnratedDamage({ member, row }: SteelFinding): boolean {
  if (outOfServiceOf({ member, row })) return false;
  const { note = "", damage } = row;
  const isRated = !member.isUnrated || /girder|stringer|floor ?beam/i.test(member.label);
  const isSteel = isRated || /brac|cross.frame/i.test(member.label);
  const isCorroded = damage.defects.includes("corrosion");
  const isLoss = isCorroded || SECTION_LOSS.test(note) || (member.of !== undefined && LOOSE.test(note));
  const isCorrodedPart = isCorroded && /rivet|stiffener|connection|flange|\bweb\b/i.test(member.label);
  return (
    COLLAPSE.test(note) ||
    (isSteel && CRACK.test(note)) ||
    (!isMeasured(row) && ((isSteel && BREAK.test(note)) || (isRated && isLoss) || isCorrodedPart))
  );
}

/** Damage that no check takes in. */
export function unratedDamageGaps(found: readonly SteelFinding[]): Gap[] {
  const names = [...new Set(found.filter(hasUnratedDamage).map(({ member }) => nameOf(member)))];
  return when(names.length, {
    id: "unrated-damage",
    text: `The findings on ${listOf(names)} tell of damage that is not rated. Measure the thickness that is lost, or give the damage as cracked, severed or buckled, or accept this gap if the member still has its strength.`,
  });
}

/** A rated member that is out of service rates zero. Any other part has no rating, and closes the bridge here. */
export function outOfServiceRestrictions(found: readonly SteelFinding[]): Restriction[] {
  return found.flatMap(({ member, row }) => {
    const defect = member.isUnrated && outOfServiceOf({ member, row });
    return defect
      ? { text: `A part of the bridge is out of service: ${nameOf(member)} (${defect}).`, closes: true }
      : [];
  });
}
