import { Display } from "../../../calc/display.ts";
import { mapNonEmpty } from "../../../calc/lists.ts";
import { exceeds } from "../../../calc/quantity.ts";
import { suggest } from "../../../calc/words.ts";
import type { SideFiles } from "../../../input/side-files.ts";
import { BEAM_PLACES, carriesNothing, isSlight, PILE_PLACES, PLACES } from "../../../inspection/damage.ts";
import { MEASURED } from "../../../inspection/keys.ts";
import { hasMeasuredLoss, leastMeasured, LOSSES, mayBeOpening } from "../../../inspection/measured.ts";
import {
  type Found,
  type ListedMember,
  matchFindings,
  type MemberForm,
  splitName,
} from "../../../inspection/members.ts";
import { type Findings, readFindings, type Row, TAPE } from "../../../inspection/read.ts";
import { BRACE } from "../../../inspection/rows.ts";
import type { Finding } from "../../../repair/member.ts";
import type { Prices } from "../../../repair/prices.ts";
import { loadPrices } from "../../../repair/settings.ts";
import type { Condition } from "../../../report/rating.ts";
import { when } from "../../../report/when.ts";
import { lossOf } from "../../timber/loss.ts";
import type { DamagedTimber } from "../../timber/net-section.ts";
import { decayOf, hollowOf, type PileDamage } from "../model/decay.ts";
import { type Bent, isTimber, type Pile, withDamage } from "./index.ts";
import type { Profile } from "./keys.ts";

export interface BentMember extends ListedMember {
  readonly type: "pile" | "cap" | "brace";
}

export interface InspectedBent extends Bent {
  readonly findings: Findings | undefined;
  readonly found: readonly Found<BentMember>[];
  readonly notInspected: readonly Found<BentMember>[];
  /** The members that the repair replaces, by their labels. */
  readonly replaced: readonly string[];
  /** A timber cap, as it was found. */
  readonly damagedCap: DamagedTimber | undefined;
  readonly prices: Prices;
}

const OF_TIMBER = ["width", "depth", "length", "from", ...LOSSES] as const;
const PILE: MemberForm = { material: "timber", reads: [...OF_TIMBER, "angle"], places: PILE_PLACES };
const BEAM: MemberForm = { material: "timber", reads: OF_TIMBER, places: BEAM_PLACES };
const LEAST_STEEL_MODULUS = 10e6;

export function membersOf({ piles, file: { cap } }: Bent): BentMember[] {
  const material = cap && cap.E > LEAST_STEEL_MODULUS ? "steel" : "timber";
  return [
    ...piles.map(({ name }) => ({ label: name, type: "pile", form: PILE }) as const),
    { label: "cap", type: "cap", form: isTimber(cap) ? BEAM : { material, reads: MEASURED, places: PLACES } },
    { label: "bracing", type: "brace", form: BEAM },
  ];
}

/** Whether a finding takes anything from its member. */
export const isDamage = (row: Row): boolean => hasMeasuredLoss(row) || !row.damage.defects.every(isSlight);

/** Damage that cannot be rated. A split in a pile takes no area, so only the engineer can say what it costs. */
export function isUnsized({ member, row }: Found<BentMember>): boolean {
  if (!isDamage(row) || carriesNothing(row)) return false;
  return member.type === "pile" && row.damage.defects.includes("split")
    ? row.loss === undefined
    : !hasMeasuredLoss(row) || mayBeOpening(row);
}

/** Where a row measures a loss in several ways, the greatest holds. `D` is the pile's diameter as it was measured. */
function damageOf(found: Found<BentMember>, pile: Pile, D: number): PileDamage[] {
  const { row } = found;
  const { damage, shell, thicknessLost = 0, damageWidth, damageHeight, loss = 0, angle, from } = row;
  if (!isDamage(row)) return [];
  if (damage.defects.length === 0)
    row.fault("damage", `${pile.name} is sound, and has damage with a size.`, "Name the damage, or remove its size.");
  const tooLarge = (["damageWidth", "damageHeight", "thicknessLost", "shell"] as const).find(
    (key) => (row[key] ?? 0) > D + TAPE,
  );
  if (tooLarge)
    row.fault(
      tooLarge,
      `the damage is larger than the diameter of ${pile.name}.`,
      `Check both sizes, and their marks: 6' is feet and 6" is inches.`,
    );
  const stretch = { from, length: row.damageLength ?? Infinity };
  if (carriesNothing(row)) return [{ ...stretch, decay: decayOf("ring", 1) }];

  const isInside = damage.isHollow || damage.isHeartRot || shell !== undefined;
  const place = row.place ?? (angle ? "sector" : thicknessLost ? "ring" : isInside ? "heart" : "sector");
  if (angle && place !== "sector")
    row.fault("angle", `an angle does not go with the place "${place}".`, "Remove it, or make the place sector.");
  const profile = (place === "heart" ? "ring" : place) as Profile;
  const circle = (diameter: number): number => (Math.max(diameter, 0) / pile.diameter) ** 2;
  const under = D - 2 * thicknessLost;
  const hollow = shell === undefined ? 0 : circle((profile === "ring" ? under : D) - 2 * shell);
  const skin = ((circle(D) - circle(under)) * decayOf(profile, 0, angle).angle) / (2 * Math.PI);
  const box =
    (damageWidth ?? damageHeight) === undefined
      ? 0
      : (4 * (damageWidth ?? D) * (damageHeight ?? D)) / (Math.PI * pile.diameter ** 2);
  const rest = Math.min(Math.max(skin, loss * circle(D) - hollow, box - hollow), 1);
  return [
    ...when(isUnsized(found), undefined),
    ...when(hollow > 0, hollowOf(hollow)),
    ...when(rest > 0, place === "heart" && !skin ? hollowOf(rest) : decayOf(profile, rest, angle)),
  ].map((decay) => ({ ...stretch, decay }));
}

function pileDamage(pile: Pile, found: readonly Found<BentMember>[]): PileDamage[] {
  const rows = found.map(({ row }) => row);
  const D = Math.min(pile.diameter, leastMeasured(rows, "width") ?? Infinity, leastMeasured(rows, "depth") ?? Infinity);
  const undersize = {
    decay: decayOf("ring", 1 - (D / pile.diameter) ** 2),
    from: undefined,
    length: Infinity,
    isUndersize: true,
  };
  return [
    ...pile.damage,
    ...when(exceeds(pile.diameter, D + TAPE), undersize),
    ...found.flatMap((it) => damageOf(it, pile, D)),
  ];
}

function damagedCap({ file: { cap, units } }: Bent, found: readonly Found<BentMember>[]): DamagedTimber | undefined {
  if (!cap || !isTimber(cap) || found.length === 0) return undefined;
  const rows = found.map(({ row }) => row);
  // Positions are taken on the cap of the bridge file, which is centered on the piles.
  const odd = rows.find(({ length = cap.length }) => Math.abs(length - cap.length) > cap.depth);
  odd?.fault("length", "the cap's length is not that of the bridge file.", "Correct it, or correct cap.length.");
  const size = {
    width: leastMeasured(rows, "width") ?? cap.width,
    depth: leastMeasured(rows, "depth") ?? cap.depth,
    length: cap.length,
  };
  const timber = {
    name: "the cap",
    label: "cap",
    type: "cap",
    number: undefined,
    bent: undefined,
    span: undefined,
    size,
  } as const;
  const display = new Display(units);
  const findings = found.map((it): Finding => {
    const { damage, note = "", action = "", photos } = it.row;
    return {
      defects: damage.defects,
      loss: carriesNothing(it.row) || hasMeasuredLoss(it.row) ? lossOf(it.row, timber, display) : undefined,
      note,
      action,
      photos,
    };
  });
  return { member: { ...timber, isMeasured: rows.some(({ width, depth }) => width ?? depth), findings }, size };
}

function replacedIn(bent: Bent, members: readonly BentMember[], files: SideFiles): string[] {
  const labels = members.map(({ label }) => label);
  const replaced = (bent.file.repair?.replace ?? []).map((written, i, { length }) => {
    const refusal = (message: string, remedy: string): Error =>
      files.faultAt(["repair", "replace", ...when(length > 1, i)], `repair.replace ${message}`, remedy);
    const { label } = splitName(written);
    if (!labels.includes(label))
      throw refusal(`names "${written}", which is not a member of the bent.`, suggest(label, labels));
    if (bent.piles.some(({ name, post }) => name === label && post))
      throw refusal(`names ${label}, which is also posted.`, "Choose one repair.");
    if (label === "cap" && !bent.file.cap)
      throw refusal("names the cap, which the bridge file does not describe.", "Give cap and deck.");
    return label;
  });
  return [...new Set(replaced)];
}

/** Reads the findings and the prices, and puts the damage on the members. */
export async function loadBent(bent: Bent, files: SideFiles): Promise<InspectedBent> {
  const { inspection, repair } = bent.file;
  const members = membersOf(bent);
  const findings = inspection && (await readFindings(inspection, files));
  const { found, notInspected } = matchFindings(findings?.rows ?? [], members, ({ label }): BentMember | undefined =>
    BRACE.test(label) ? { label, type: "brace", form: BEAM } : undefined,
  );
  const foundIn = (label: string): Found<BentMember>[] => found.filter(({ member }) => member.label === label);
  const [damaged, cap] = [
    mapNonEmpty(bent.piles, (pile) => ({ pile, damage: pileDamage(pile, foundIn(pile.name)) })),
    damagedCap(bent, foundIn("cap")),
  ];
  findings?.finish();

  const replaced = replacedIn(bent, [...members, ...found.map(({ member }) => member)], files);
  const piles = mapNonEmpty(damaged, ({ pile, damage }) => withDamage(pile, damage, replaced.includes(pile.name)));
  return {
    ...{ ...bent, piles, findings, found, notInspected, replaced, damagedCap: cap },
    loaded: piles.filter(({ name }) => bent.loaded.some((pile) => pile.name === name)),
    prices: await loadPrices(repair, files),
  };
}

/** Whether a member is new in a condition. To replace the bracing is to replace every brace. */
export function isNew(
  { replaced }: InspectedBent,
  { label, type }: Pick<BentMember, "label" | "type">,
  condition: Condition,
): boolean {
  const isReplaced = replaced.includes(label) || (type === "brace" && replaced.includes("bracing"));
  return condition === "as-built" || (condition === "as-repaired" && isReplaced);
}

/** The findings of damage that the cap or the braces have in a condition. */
export function damageTo(bent: InspectedBent, type: "cap" | "brace", condition: Condition): Found<BentMember>[] {
  return bent.found.filter(
    ({ member, row }) => member.type === type && isDamage(row) && !isNew(bent, member, condition),
  );
}

export const capIn = (bent: InspectedBent, condition: Condition): DamagedTimber | undefined =>
  isNew(bent, { label: "cap", type: "cap" }, condition) ? undefined : bent.damagedCap;
