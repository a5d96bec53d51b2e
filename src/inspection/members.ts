import { countOf, listOf, suggest } from "../calc/words.ts";
import type { Gap } from "../rating/gap.ts";
import type { MemberLabel } from "../report/chapter.ts";
import { when } from "../report/when.ts";
import { COLUMNS } from "./columns.ts";
import { DEFECTS, IN_MATERIAL, type Material, type Place, plainWords } from "./damage.ts";
import { MEASURED, type Measurement } from "./keys.ts";
import type { Row } from "./read.ts";

/** What findings can say of one type of member. Anything else in a row is refused, so that none of it is dropped. */
export interface MemberForm {
  readonly material: Material;
  /** `from` stands for `to` and `damageLength` too. */
  readonly reads: readonly (Measurement | "severity")[];
  readonly places: readonly Place[];
}

export interface ListedMember extends MemberLabel {
  readonly form: MemberForm;
}

/** "span 2 stringer 3" */
export function nameOf({ span, bent, label }: MemberLabel): string {
  return `${span ? `span ${span} ` : bent ? `bent ${bent} ` : ""}${label}`;
}

/** A member's name as an inspector wrote it, in plain words, apart from the span or bent that it starts with. */
export function splitName(written: string): MemberLabel {
  const words = plainWords(written)
    .replace(/\bno\.|[#,_\s–-]+/g, " ")
    .replace(/ +/g, " ")
    .trim();
  const [prefix = "", place, at] = /^(span|bent) ?(\d+) /.exec(words) ?? [];
  const label = words.slice(prefix.length);
  return { span: place === "span" ? Number(at) : undefined, bent: place === "bent" ? Number(at) : undefined, label };
}

/** The row with its defects named for the member's material. A column or place that the member cannot have is refused. */
export function inForm(row: Row, name: string, { material, reads, places }: MemberForm): Row {
  const own = IN_MATERIAL[material];
  const foreign = row.damage.defects.find((it) => own[it] === false);
  if (foreign)
    row.fault("damage", `${name} is ${material}, and cannot have ${foreign}.`, "Check the member and the damage.");
  else if (row.isUnnamed && material !== "steel")
    row.fault("damage", `${name} has no damage.`, "Name the damage, or write sound.");
  if (row.place && !places.includes(row.place)) {
    const remedy = places.length > 0 ? `Use ${listOf(places, "or")}, or leave it blank.` : "Leave it blank.";
    row.fault("place", `${name} has no place "${row.place}".`, remedy);
  }
  const read = [...reads, ...(reads.includes("from") ? ["to", "damageLength"] : [])];
  const stray = [...MEASURED, "severity" as const].find((key) => row[key] !== undefined && !read.includes(key));
  if (stray) {
    const titles = reads.map((key) => COLUMNS[key].title);
    const remedy = `Put it in the note.${titles.length > 0 ? ` This member is rated from ${listOf(titles)}.` : ""}`;
    row.fault(stray, `${COLUMNS[stray].title} does not apply to ${name}.`, remedy);
  }
  const defects = row.damage.defects.map((it) => own[it] || it);
  return { ...row, damage: { ...row.damage, defects: DEFECTS.filter((it) => defects.includes(it)) } };
}

/** A finding, with the member that it is about. */
export interface Found<Member extends MemberLabel = MemberLabel> {
  readonly member: Member;
  readonly row: Row;
}

/** An inspector may write any word of a group, such as girder for stringer, if the bridge uses only one of the group. */
const NOUN_GROUPS = [/\b(girder|stringer|beam)\b/, /\b(pile|post)\b/];

const spaced = (label: string): string =>
  label.replace(/floor beam/, "floorbeam").replace(/(?<=\p{L}) ?0*(?=\d)/gu, " ");

function memberFinder<Member extends ListedMember>(members: readonly Member[]): (name: MemberLabel) => Member[] {
  const byLabel = Map.groupBy(members, ({ label }) => spaced(splitName(label).label));
  const ownNouns = NOUN_GROUPS.flatMap((group) => {
    const [noun, other] = new Set(members.flatMap(({ label }) => group.exec(label)?.[0] ?? []));
    return noun && !other ? { group, noun } : [];
  });
  const inOwnWords = (label: string): string =>
    ownNouns.reduce((text, { group, noun }) => text.replace(group, noun), spaced(label));
  return ({ span, bent, label }) =>
    (byLabel.get(inOwnWords(label)) ?? []).filter(
      (it) => (!it.span || (span ?? it.span) === it.span) && (!it.bent || (bent ?? it.bent) === it.bent),
    );
}

/** Finds the one member that the bridge file names, as a finding would name it. */
export function memberNamed<Member extends ListedMember>(
  members: readonly Member[],
): (written: string) => Member | undefined {
  const find = memberFinder(members);
  return (written) => {
    const [member, other] = find(splitName(written));
    return other ? undefined : member;
  };
}

/**
 * Each row with its member, in the rows' order. `unlisted` may make a member of a name that the list cannot hold, such
 * as a brace or a numbered plank. A row for any other name is refused. A member that is listed with no span or bent
 * takes a row with one, as a label.
 */
export function matchFindings<Member extends ListedMember>(
  rows: readonly Row[],
  members: readonly Member[],
  unlisted?: (name: MemberLabel, row: Row) => Member | undefined,
): { readonly found: Found<Member>[]; readonly notInspected: Found<Member>[] } {
  const find = memberFinder(members);
  let onlyBent: number | undefined;
  const all = rows.flatMap((row): Found<Member> | [] => {
    const refuse = (...fault: Parameters<Row["fault"]>): [] => (row.fault(...fault), []);
    const written = splitName(row.member);
    const name = { label: written.label, span: row.span ?? written.span, bent: row.bent ?? written.bent };
    const twice = (["span", "bent"] as const).find((key) => name[key] !== (written[key] ?? name[key]));
    if (twice) return refuse(twice, `${name.label} is in two ${twice}s at once.`, `Give the ${twice} once.`);
    const [listed, other] = find(name);
    const member = listed && !other ? listed : unlisted?.(name, row);
    const key = listed?.span ? "span" : "bent";
    if (!member && other) return refuse(key, `${name.label} has no ${key}.`, `Give the ${key} in every row.`);
    if (!member) return refuse("member", `there is no ${nameOf(name)}.`, suggest(nameOf(name), members.map(nameOf)));
    if (row.damage.isRepeat)
      return refuse("damage", `${nameOf(member)} refers to another row.`, "Write its damage out.");
    if (member === listed && !member.span && !member.bent && name.bent) {
      onlyBent ??= name.bent;
      if (onlyBent !== name.bent)
        return refuse(
          "bent",
          `the bent is ${name.bent}, and an earlier row's is ${onlyBent}.`,
          "Give each bent its own findings.",
        );
    }
    return { member, row: inForm(row, nameOf(member), member.form) };
  });
  const found = all.filter(({ row }) => row.isInspected);
  const seen = new Set(found.map(({ member }) => nameOf(member)));
  return { found, notInspected: all.filter(({ member }) => !seen.has(nameOf(member))) };
}

const MOST_NAMED = 8;

/** "a, b and c", or the first few and how many more. */
export function someNames(names: readonly string[]): string {
  const more = names.length - MOST_NAMED;
  return listOf([...names.slice(0, MOST_NAMED), ...(more > 0 ? [`${more} more`] : [])]);
}

/** A member whose row was left blank is rated as built, and no vehicle passes on that rating. */
export function notInspectedGaps(members: readonly { readonly member: MemberLabel }[]): Gap[] {
  const names = [...new Set(members.map(({ member }) => nameOf(member)))];
  return when(names.length, {
    id: "not-inspected",
    text:
      `The findings leave the damage blank for ${countOf(names.length, "member")}, rated here as built: ${someNames(names)}. ` +
      "Inspect each one, and give its damage or write sound.",
  });
}
