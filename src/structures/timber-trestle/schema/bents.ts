import { itemAt, type NonEmpty, nonEmpty, required, sum } from "../../../calc/lists.ts";
import { countOf, listOf } from "../../../calc/words.ts";
import type { Fault } from "../../../input/fields.ts";
import type { Path } from "../../../input/yaml.ts";
import { MOST_SLENDER } from "../../../provisions/nds/column.ts";
import { modeled } from "../model/bent.ts";
import type { Track } from "../model/layout.ts";
import { isSlender, slendernessOf } from "../model/post.ts";
import type { Bent, Post, SawnTimber } from "./bent-members.ts";
import { POST_KEYS, type PostKeys, type TrestleFile } from "./keys.ts";
import { addsUpToWhole } from "./limits.ts";

export const capName = ({ number }: Bent): string => `bent ${number} cap`;

const MOST_NAMED = 12;

/** "bents 2 and 3" */
export function bentsText(bents: readonly Bent[]): string {
  if (bents.length > MOST_NAMED) return countOf(bents.length, "bent");
  return `bent${bents.length > 1 ? "s" : ""} ${listOf(bents.map((bent) => String(bent.number)))}`;
}

type Written = TrestleFile["bents"];
type Exception = Written["exceptions"][number] & { readonly path: Path };
type PostsKeys = Exclude<Written["typical"]["posts"], "none">;

/** Later keys win. A diameter replaces a width and depth, and the other way about. */
function overlay<T extends PostKeys>(base: T, change: PostKeys): T {
  const merged = { ...base };
  if (change.diameter !== undefined) merged.width = merged.depth = undefined;
  if (change.width !== undefined || change.depth !== undefined) merged.diameter = undefined;
  return Object.assign(merged, change);
}

function resolvePost(
  keys: PostKeys,
  bent: number,
  number: number,
  share: number,
  report: (message: string, remedy: string) => void,
): Post[] {
  const { width, depth, diameter, height, unbracedLength, timber } = keys;
  const section =
    diameter !== undefined ? { diameter } : width !== undefined && depth !== undefined ? { width, depth } : undefined;
  if (diameter !== undefined && (width ?? depth) !== undefined)
    report("has both a diameter and a side.", "Give a diameter, or a width and depth.");
  if (!section) report("has no size.", "Give a width and depth, or a diameter.");
  if (height === undefined) report("has no height.", "Add height.");
  if (!timber) report("has no timber.", "Add timber, with a species and grade or with Fc.");
  if (!section || height === undefined || !timber) return [];

  const post = { name: `bent ${bent} post ${number}`, bent, number, section, height, unbracedLength, share, timber };
  const { value: slenderness } = slendernessOf(post);
  const ratio = slenderness.toFixed(1);
  if (slenderness > MOST_SLENDER) {
    report(
      `gives L/d = ${ratio}, and the column formula ends at ${MOST_SLENDER}.`,
      "Give the unbracedLength between its braces.",
    );
  } else if (!timber.E && !timber.Emin && isSlender(post)) {
    report(`gives L/d = ${ratio}, at which buckling needs a modulus.`, "Add E or Emin to its timber.");
  }
  return [post];
}

function checkLayout(
  { count, shares, spacing }: PostsKeys,
  cap: SawnTimber,
  report: (message: string, remedy: string) => void,
): boolean {
  if (count === undefined) report("has no count.", "Add count: the number of posts in the bent.");
  if (count === undefined) return false;

  if (shares && shares.length !== count) {
    report(`has ${countOf(shares.length, "share")} for ${countOf(count, "post")}.`, "Give one share for each post.");
  } else if (shares && !addsUpToWhole(shares)) {
    report(
      `has shares that add up to ${(100 * sum(shares)).toFixed(1)}%.`,
      "Give each as a part of the whole bent's load, so that they add up to 100%.",
    );
  }
  if (spacing && spacing.length !== 1 && spacing.length !== count - 1) {
    report(
      `has ${countOf(spacing.length, "spacing")} for ${countOf(count, "post")}.`,
      `Give one for all, or ${count - 1}.`,
    );
  } else if (spacing && sum(spacingsOf(spacing, count)) > cap.length) {
    report("has posts spaced wider than the cap is long.", "Check spacing, and the cap's length.");
  }
  return (shares?.length ?? count) === count;
}

function spacingsOf(spacing: readonly number[], count: number): number[] {
  return Array.from({ length: count - 1 }, (_, i) => spacing[i] ?? itemAt(spacing, 0));
}

function resolveBent(
  number: number,
  x: number,
  typical: Written["typical"],
  track: Track,
  exceptions: readonly Exception[],
  fault: Fault,
): Bent {
  let { cap, corbels, sill, blocks, bearingLength, swayBraces, groundBelowCap } = typical;
  let keys: PostsKeys = typical.posts === "none" ? {} : typical.posts;
  let hasPosts = typical.posts !== "none";
  let postsPath: Path = ["bents", "typical", "posts"];
  for (const exception of exceptions) {
    cap = Object.assign({ ...cap }, exception.cap);
    corbels = exception.corbels ?? corbels;
    sill = exception.sill ?? sill;
    blocks = exception.blocks ?? blocks;
    bearingLength = exception.bearingLength ?? bearingLength;
    swayBraces = exception.swayBraces ?? swayBraces;
    groundBelowCap = exception.groundBelowCap ?? groundBelowCap;
    if (exception.posts === undefined) continue;
    hasPosts = exception.posts !== "none";
    if (exception.posts !== "none") [keys, postsPath] = [overlay(keys, exception.posts), [...exception.path, "posts"]];
  }

  const count = hasPosts ? keys.count : 0;
  for (const { post = [], path } of exceptions) {
    const absent = count !== undefined && post.find((it) => it > count);
    if (absent)
      fault(
        [...path, "post"],
        `is ${absent}, and bent ${number} has ${countOf(count, "post")}.`,
        "Number the posts from 1.",
      );
  }
  const isLaidOut = hasPosts && checkLayout(keys, cap, (message, remedy) => fault(postsPath, message, remedy));
  const shares = isLaidOut ? (keys.shares ?? new Array<number>(required(count, "the count of posts")).fill(0)) : [];
  const posts = shares.flatMap((share, index) => {
    const own = exceptions.filter((exception) => exception.post?.includes(index + 1));
    const merged = own.reduce<PostKeys>(overlay, keys);
    return resolvePost(merged, number, index + 1, share, (message, remedy) =>
      fault(own.at(-1)?.path ?? postsPath, message, remedy),
    );
  });

  // The typical sill goes with the typical posts. A bent with no posts has a sill only if it is given one.
  const hasSill = hasPosts || typical.posts === "none" || exceptions.some((exception) => exception.sill);
  const bent: Bent = {
    number,
    x,
    cap: { ...cap },
    corbels: corbels === "none" ? undefined : corbels,
    sill: sill === "none" || !hasSill ? undefined : sill,
    blocks: blocks === "none" ? undefined : blocks,
    absent: (["corbel", "sill", "block"] as const).filter((_, i) => [corbels, sill, blocks][i] === "none"),
    bearingLength,
    swayBraces,
    groundBelowCap,
    posts,
    spacings: isLaidOut && keys.spacing ? spacingsOf(keys.spacing, posts.length) : undefined,
    hasGivenShares: keys.shares !== undefined,
    isModeled: false,
  };
  const isWhole = isLaidOut && posts.length === count;
  return isWhole ? modeled(track, bent, (message, remedy) => fault(postsPath, message, remedy)) : bent;
}

function checkException({ path, ...exception }: Exception, bentCount: number, fault: Fault): void {
  const absent = exception.bent.find((number) => number > bentCount);
  if (absent)
    fault([...path, "bent"], `is ${absent}, and the trestle has ${bentCount} bents.`, "Number the bents from 1.");
  const postKeys = POST_KEYS.filter((key) => exception[key] !== undefined);
  if (!exception.post && postKeys.length > 0) {
    fault(
      path,
      `gives ${listOf(postKeys)} with no post.`,
      "Add post, or put those keys under posts to change the whole bent.",
    );
  }
  if (exception.post && postKeys.length === 0)
    fault(path, "names a post and changes nothing in it.", `Add ${listOf(POST_KEYS, "or")}.`);
}

/** Each bent as it is, from the typical bent and the exceptions to it. */
export function resolveBents(file: TrestleFile, positions: readonly number[], fault: Fault): NonEmpty<Bent> {
  const written = file.bents;
  const bents = positions.map((x) => ({ x, exceptions: new Array<Exception>() }));
  written.exceptions.forEach((keys, index) => {
    const exception = { ...keys, path: ["bents", "exceptions", index] };
    checkException(exception, positions.length, fault);
    for (const number of exception.bent) bents[number - 1]?.exceptions.push(exception);
  });
  return nonEmpty(bents.map(({ x, exceptions }, i) => resolveBent(i + 1, x, written.typical, file, exceptions, fault)));
}
