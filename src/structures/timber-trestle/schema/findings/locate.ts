import { itemAt, required } from "../../../../calc/lists.ts";
import { countOf } from "../../../../calc/words.ts";
import type { Size } from "../../../../repair/member.ts";
import type { MemberLabel } from "../../../../report/chapter.ts";
import { when } from "../../../../report/when.ts";
import { sizeOf } from "../../model/post.ts";
import { type Bent, bentAt, type Post } from "../bent-members.ts";
import type { Trestle } from "../index.ts";
import type { Row } from "./words.ts";

/** Where the bridge file gives no count, a number above this is a slip. */
const MOST_IN_A_BENT = 40;

/** How many members of a row's type its bent has, as far as the bridge file says. */
function countIn(bent: Bent, { member: { type } }: Row): number {
  if (type === "post") return bent.posts.length;
  if (type === "sill" || type === "corbel" || type === "block") if (bent.absent.includes(type)) return 0;
  return (
    (type === "corbel" ? bent.corbels?.count : type === "block" ? bent.blocks?.count : undefined) ?? MOST_IN_A_BENT
  );
}

/** The row with its span or its bent, or nothing if it names a member that the trestle does not have. */
export function located(trestle: Trestle, row: Row): Row[] {
  const { spans, bents, stringers } = trestle;
  const { type, label, number = 1 } = row.member;
  const refuse = (...fault: Parameters<Row["fault"]>): Row[] => (row.fault(...fault), []);
  const key = type === "stringer" || (type === "brace" && !(row.bent ?? row.member.bent)) ? "span" : "bent";
  const [at, most] = [row[key] ?? row.member[key], key === "span" ? spans.length : bents.length];

  if (row.damage.isRepeat && type !== "stringer") {
    return refuse("damage", `${label} refers to another row, as only a stringer may.`, "Write its damage out.");
  }
  if (at === undefined && type === "brace") return [row];
  if (at === undefined) return refuse(key, `${label} has no ${key}.`, `Give the ${key} in every row.`);
  if (at !== (row.member[key] ?? at))
    return refuse(key, `${label} is in two ${key}s at once.`, `Give the ${key} once.`);
  const absent = `there is no ${key} ${at} ${label}`;
  if (at < 1 || at > most) {
    return refuse(key, `${absent}: the trestle has ${countOf(most, key)}.`, `Number the ${key}s from 1.`);
  }
  const count = type === "stringer" ? 2 * stringers.perRail : type === "brace" ? 1 : countIn(bentAt(trestle, at), row);
  if (number > count) {
    const has = count === 0 ? `no ${type}s` : count === MOST_IN_A_BENT ? `at most ${count}` : countOf(count, type);
    return refuse("member", `${absent}: that ${key} has ${has}.`, "Check the row against the bridge file.");
  }
  return [{ ...row, span: undefined, bent: undefined, [key]: at }];
}

/** The number of a stringer, a post, a corbel or a block. */
export const numberOf = ({ number }: { readonly number: number | undefined }): number =>
  required(number, "a member's number");

export const postOf = ({ posts }: Bent, member: { readonly number: number | undefined }): Post =>
  itemAt(posts, numberOf(member) - 1);

/** The size that the bridge file gives a member of a bent, if it gives one. */
export function declaredSize(bent: Bent, { member }: Row): Size | undefined {
  const { type, label } = member;
  if (type === "post") return sizeOf(postOf(bent, member));
  if (type === "block") return label.startsWith("block") ? bent.blocks : undefined;
  return { cap: bent.cap, sill: bent.sill, corbel: bent.corbels, stringer: undefined, brace: undefined }[type];
}

/** A size to order for a member that is missing, and so could not be measured. */
export function usualSize({ bents, stringers }: Trestle, bent: Bent | undefined, { member: { type } }: Row): Size {
  const { width, depth, length } = (bent ?? bents[0]).cap;
  if (type === "brace") return { width: 8, depth: 4, length: 240 };
  if (type === "corbel") return { width: stringers.width, depth: 12, length: 48 };
  return type === "block" ? { width: 12, depth: 12, length: 36 } : { width, depth, length };
}

/** The members that the bridge file describes, in the order of a walk along the trestle. */
export function listedMembers({ bents, spans, stringers }: Trestle): MemberLabel[] {
  const numbered = (noun: string, count = 0): string[] => Array.from({ length: count }, (_, i) => `${noun} ${i + 1}`);
  return bents.flatMap((bent) => {
    const labels = [
      ...numbered("corbel", bent.corbels?.count),
      "cap",
      ...numbered("post", bent.posts.length),
      ...when(bent.sill, "sill"),
      ...numbered("block", bent.blocks?.count),
    ];
    const plies = numbered("stringer", bent.number <= spans.length ? 2 * stringers.perRail : 0);
    return [
      ...labels.map((label) => ({ bent: bent.number, label })),
      ...plies.map((label) => ({ span: bent.number, label })),
    ];
  });
}
