import { required } from "../../../../calc/lists.ts";
import { suggest } from "../../../../calc/words.ts";
import { splitName } from "../../../../inspection/members.ts";
import type { Row as AnyRow } from "../../../../inspection/read.ts";
import { BRACE } from "../../../../inspection/rows.ts";
import { MEMBER_TYPES, type MemberType } from "../../../../repair/member.ts";

/** A member as an inspector names it. */
interface MemberName {
  readonly type: MemberType;
  /** "post 2", "mud block 5", "north sway brace" */
  readonly label: string;
  readonly number: number | undefined;
  readonly span: number | undefined;
  readonly bent: number | undefined;
}

export interface Row extends Omit<AnyRow, "member"> {
  readonly member: MemberName;
}

const NOUNS = new Map<string, readonly [type: MemberType, noun?: string]>([
  ...MEMBER_TYPES.map((type) => [type, [type]] as const),
  ["ply", ["stringer"]],
  ["pile", ["post"]],
  ["cap beam", ["cap"]],
  ["blocking", ["block"]],
  ["mud block", ["block", "mud block"]],
]);

/** The row with its member's name read, or nothing if no trestle has such a member. */
export function withMemberName(row: AnyRow): Row[] {
  const { span, bent, label: rest } = splitName(row.member);
  const as = (type: MemberType, label: string, number?: number): Row[] => [
    { ...row, member: { span, bent, type, label, number } },
  ];
  const refuse = (reason: string, remedy: string): Row[] => (
    row.fault("member", `Member is "${row.member}", ${reason}.`, remedy),
    []
  );
  if (BRACE.test(rest))
    return as("brace", /\b(brace|bracing|girt)\b/.test(rest) ? rest : rest.replace(/\b(sway|sash)\b/, "$1 brace"));
  const [, word = "", digits] = required(/^(.*?) ?(\d+)?$/.exec(rest), "a member's name");
  const [type, noun = type] = NOUNS.get(word) ?? [];
  if (!type) return refuse("which is not a kind of member", `${suggest(word, MEMBER_TYPES)} Name one member to a row.`);
  if (type === "cap" || type === "sill") {
    return Number(digits ?? 1) === 1
      ? as(type, type)
      : refuse(`and a bent has one ${type}`, `Write ${type}, and give the bent.`);
  }
  if (!Number(digits)) return refuse("which needs a number from 1", `Write it as ${noun} 1.`);
  return as(type, `${noun} ${Number(digits)}`, Number(digits));
}
